// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

/// The relays that may deliver calls. A relay is in the pool exactly when its weight is not zero.
struct Pool {
    /// In ascending order, which `select` needs.
    address[] members;
    uint256 totalWeight;
    mapping(address relay => uint256) weightOf;
    mapping(address relay => bool) evicted;
}

using Pools for Pool global;

library Pools {
    event RelayEvicted(address indexed relay);

    function add(Pool storage pool, address relay, uint256 weight) internal {
        address[] storage members = pool.members;
        uint256 place = members.length;
        members.push();
        for (; place > 0 && members[place - 1] > relay; place--) {
            members[place] = members[place - 1];
        }
        members[place] = relay;
        setWeight(pool, relay, weight);
    }

    function setWeight(Pool storage pool, address relay, uint256 weight) internal {
        pool.totalWeight = pool.totalWeight - pool.weightOf[relay] + weight;
        pool.weightOf[relay] = weight;
    }

    /// Evicts every relay whose chance of being drawn is under 1 / (divisor * n), by the pool as it was on entry.
    function evictOnce(Pool storage pool, uint256 divisor) internal returns (bool evictedAny) {
        address[] storage members = pool.members;
        uint256 size = members.length;
        uint256 totalWeight = pool.totalWeight;
        uint256 kept = 0;
        for (uint256 i = 0; i < size; i++) {
            address relay = members[i];
            if (pool.weightOf[relay] * divisor * size < totalWeight) {
                setWeight(pool, relay, 0);
                pool.evicted[relay] = true;
                emit RelayEvicted(relay);
            } else {
                if (kept != i) members[kept] = relay;
                kept++;
            }
        }
        for (uint256 i = kept; i < size; i++) {
            members.pop();
        }
        return kept < size;
    }

    /// Draws up to `count` relays by weight, without replacement.
    function select(Pool storage pool, bytes32 seed, uint256 count) internal view returns (address[] memory drawn) {
        address[] memory members = pool.members;
        uint256[] memory weights = new uint256[](members.length);
        for (uint256 i = 0; i < members.length; i++) {
            weights[i] = pool.weightOf[members[i]];
        }
        uint256 weightLeft = pool.totalWeight;
        drawn = new address[](count < members.length ? count : members.length);
        for (uint256 draw = 0; draw < drawn.length; draw++) {
            uint256 point = uint256(keccak256(abi.encode(seed, draw))) % weightLeft;
            uint256 i = 0;
            uint256 runningSum = weights[0];
            while (runningSum <= point) runningSum += weights[++i];
            drawn[draw] = members[i];
            weightLeft -= weights[i];
            weights[i] = 0;
        }
    }
}
