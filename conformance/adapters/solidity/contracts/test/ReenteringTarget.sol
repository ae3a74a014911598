// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Answer, ITarget} from "../ITarget.sol";
import {Request} from "../Request.sol";
import {TrustedMeta} from "../TrustedMeta.sol";

/// For tests only: suspects the relay in the middle of its call, and returns the refusal.
contract ReenteringTarget is ITarget {
    constructor(TrustedMeta trustedMeta) {
        trustedMeta.registerTarget(0);
    }

    function onRelayedCall(Request calldata, address relay) external returns (Answer, bytes memory) {
        try TrustedMeta(msg.sender).suspect(relay) {
            return (Answer.Converted, "");
        } catch (bytes memory refusal) {
            return (Answer.Converted, refusal);
        }
    }
}
