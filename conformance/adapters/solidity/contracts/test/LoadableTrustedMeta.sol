// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {TrustedMeta} from "../TrustedMeta.sol";
import {Run} from "../Window.sol";

/// For tests only: anyone may set the whole state and read it back.
abstract contract LoadableTrustedMeta is TrustedMeta {
    struct Holding {
        address relay;
        uint256 amount;
    }

    struct StoredResult {
        address client;
        bytes32 callId;
        bytes returned;
    }

    struct TargetState {
        address target;
        uint256 balance;
        uint256 reward;
        Run[] window;
        StoredResult[] results;
    }

    struct State {
        bool anyRegistration;
        uint64 lastRegistration;
        Holding[] weights;
        address[] evicted;
        Holding[] earnings;
        TargetState[] targets;
    }

    struct ResultKey {
        address client;
        bytes32 callId;
    }

    struct TargetKeys {
        address target;
        ResultKey[] results;
    }

    /// The contract must be as it was deployed, and the state valid.
    function load(State calldata state) external {
        anyRegistration = state.anyRegistration;
        lastRegistration = state.lastRegistration;
        for (uint256 i = 0; i < state.weights.length; i++) {
            Holding calldata weight = state.weights[i];
            pool.add(weight.relay, weight.amount);
        }
        for (uint256 i = 0; i < state.evicted.length; i++) {
            pool.evicted[state.evicted[i]] = true;
        }
        for (uint256 i = 0; i < state.earnings.length; i++) {
            Holding calldata earned = state.earnings[i];
            earnings[earned.relay] = earned.amount;
            held += earned.amount;
        }
        for (uint256 i = 0; i < state.targets.length; i++) {
            _loadTarget(state.targets[i]);
        }
    }

    /// A mapping cannot be listed, so the caller names the keys to look under. Those that hold nothing are left out.
    function dump(address[] calldata relays, TargetKeys[] calldata keys) external view returns (State memory state) {
        state.anyRegistration = anyRegistration;
        state.lastRegistration = lastRegistration;
        state.weights = _dumpWeights();
        state.evicted = _dumpEvicted(relays);
        state.earnings = _dumpEarnings(relays);
        state.targets = _dumpTargets(keys);
    }

    function _loadTarget(TargetState calldata state) private {
        Target storage target = targets[state.target];
        target.exists = true;
        target.balance = state.balance;
        target.reward = state.reward;
        held += state.balance;
        Run[] calldata runs = state.window;
        for (uint256 i = 0; i < runs.length; i++) {
            if (runs[i].count > 0) target.window.append(runs[i], windowSize);
        }
        StoredResult[] calldata results = state.results;
        for (uint256 i = 0; i < results.length; i++) {
            StoredResult calldata result = results[i];
            target.results[result.client][result.callId] = Result(true, result.returned);
        }
    }

    function _dumpWeights() private view returns (Holding[] memory weights) {
        weights = new Holding[](pool.members.length);
        for (uint256 i = 0; i < weights.length; i++) {
            address relay = pool.members[i];
            weights[i] = Holding(relay, pool.weightOf[relay]);
        }
    }

    function _dumpEvicted(address[] calldata relays) private view returns (address[] memory found) {
        found = new address[](relays.length);
        uint256 count = 0;
        for (uint256 i = 0; i < relays.length; i++) {
            if (pool.evicted[relays[i]]) found[count++] = relays[i];
        }
        assembly ("memory-safe") {
            mstore(found, count)
        }
    }

    function _dumpEarnings(address[] calldata relays) private view returns (Holding[] memory found) {
        found = new Holding[](relays.length);
        uint256 count = 0;
        for (uint256 i = 0; i < relays.length; i++) {
            uint256 amount = earnings[relays[i]];
            if (amount != 0) found[count++] = Holding(relays[i], amount);
        }
        assembly ("memory-safe") {
            mstore(found, count)
        }
    }

    function _dumpTargets(TargetKeys[] calldata keys) private view returns (TargetState[] memory found) {
        found = new TargetState[](keys.length);
        uint256 count = 0;
        for (uint256 i = 0; i < keys.length; i++) {
            Target storage target = targets[keys[i].target];
            if (!target.exists) continue;
            StoredResult[] memory results = _dumpResults(target, keys[i].results);
            found[count++] = TargetState(keys[i].target, target.balance, target.reward, _dumpWindow(target), results);
        }
        assembly ("memory-safe") {
            mstore(found, count)
        }
    }

    function _dumpWindow(Target storage target) private view returns (Run[] memory runs) {
        runs = new Run[](target.window.runs);
        for (uint256 i = 0; i < runs.length; i++) {
            runs[i] = target.window.runAt(i, windowSize);
        }
    }

    function _dumpResults(Target storage target, ResultKey[] calldata keys)
        private
        view
        returns (StoredResult[] memory found)
    {
        found = new StoredResult[](keys.length);
        uint256 count = 0;
        for (uint256 i = 0; i < keys.length; i++) {
            ResultKey calldata key = keys[i];
            Result storage result = target.results[key.client][key.callId];
            if (result.exists) found[count++] = StoredResult(key.client, key.callId, result.returned);
        }
        assembly ("memory-safe") {
            mstore(found, count)
        }
    }
}
