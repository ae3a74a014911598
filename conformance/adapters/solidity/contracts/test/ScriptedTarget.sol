// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {RelayedTarget} from "../RelayedTarget.sol";
import {Request} from "../Request.sol";
import {TrustedMeta} from "../TrustedMeta.sol";

enum Effect {
    Return,
    Convert,
    Revert
}

/// For tests only: a target whose every method returns its arguments and has the effect that a step states.
contract ScriptedTarget is RelayedTarget {
    bool private immutable checksSignatures;
    Effect private transient effect;

    error Scripted();

    constructor(TrustedMeta trustedMeta_, bool checksSignatures_) RelayedTarget(trustedMeta_) {
        checksSignatures = checksSignatures_;
    }

    /// Holds until the transaction ends.
    function script(Effect effect_) external {
        effect = effect_;
    }

    /// Calls a registered target from an address other than the Trusted Meta contract's.
    function callDirectly(Request calldata request) external {
        trustedMeta.termsOf(request.target);
        this.onRelayedCall(request, msg.sender);
    }

    function _isSigned(Request calldata request) internal view override returns (bool) {
        return !checksSignatures || super._isSigned(request);
    }

    function _run(Request calldata request, address) internal view override returns (bytes memory, bool) {
        require(effect != Effect.Revert, Scripted());
        return (request.args, effect == Effect.Convert);
    }
}
