// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

/// Which of the two numbers in a suspicion is rounded down.
enum SuspicionRounding {
    LossDown,
    WeightDown
}

/// Whether an eviction, which moves the line, can cause another.
enum Eviction {
    Cascade,
    SinglePass
}

/// What a deployment fixes for good. docs/rules/relay.md gives the paper's values.
struct Parameters {
    uint56 window;
    uint64 firstWeight;
    uint64 tolerancePercent;
    uint64 conversionBonus;
    uint64 suspicionPercent;
    uint64 evictionDivisor;
    uint64 registrationInterval;
    SuspicionRounding suspicionRounding;
    Eviction eviction;
}
