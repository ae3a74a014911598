// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {RelayedTarget} from "../RelayedTarget.sol";
import {Request} from "../Request.sol";
import {TrustedMeta} from "../TrustedMeta.sol";

/// For tests on a real node: the target that the rule set describes. A method returns its arguments, and its name
/// is its effect: `convert`, `revert`, or any other for a plain return.
contract EchoTarget is RelayedTarget {
    address private immutable host;

    /// One for each time that a method has run.
    event Ran(address indexed client, bytes32 indexed callId);

    error NotHost();
    error Reverted();

    constructor(TrustedMeta trustedMeta_, uint256 reward) RelayedTarget(trustedMeta_) {
        host = msg.sender;
        trustedMeta_.registerTarget(reward);
    }

    function suspect(address relay) external {
        require(msg.sender == host, NotHost());
        trustedMeta.suspect(relay);
    }

    function _run(Request calldata request, address) internal override returns (bytes memory, bool) {
        bytes32 method = keccak256(bytes(request.method));
        require(method != keccak256("revert"), Reverted());
        emit Ran(request.client, request.callId);
        return (request.args, method == keccak256("convert"));
    }
}
