// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {ITarget} from "../ITarget.sol";
import {Parameters} from "../Parameters.sol";
import {Request} from "../Request.sol";
import {TrustedMeta} from "../TrustedMeta.sol";
import {LoadableTrustedMeta} from "./LoadableTrustedMeta.sol";
import {Effect, ScriptedTarget} from "./ScriptedTarget.sol";

/// For tests only: takes from a step what a deployment takes from the chain.
contract ScriptedTrustedMeta is LoadableTrustedMeta {
    /// Runs the methods of every target, since a case may put one where no code can be, such as at a precompile.
    ScriptedTarget public immutable scriptedTarget;
    uint256 private transient statedGasUsed;
    uint256 private transient statedGasPrice;

    constructor(Parameters memory parameters, bool checksSignatures) TrustedMeta(parameters) {
        scriptedTarget = new ScriptedTarget(this, checksSignatures);
    }

    /// No ether moves: the EVM would stop a transfer past 2^256 before the contract could refuse it.
    function fundStated(address target, uint256 amount) external {
        _fund(target, amount);
    }

    function relayCallStated(Request calldata request, uint256 gasUsed, uint256 gasPrice, Effect effect)
        external
        returns (uint256 paid)
    {
        statedGasUsed = gasUsed;
        statedGasPrice = gasPrice;
        scriptedTarget.script(effect);
        return relayCall(request);
    }

    function _meter(Request calldata, uint256) internal view override returns (uint256, uint256) {
        return (statedGasUsed, statedGasPrice);
    }

    function _codeOf(address) internal view override returns (ITarget) {
        return scriptedTarget;
    }
}
