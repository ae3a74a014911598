//! The contracts' interfaces.

use alloy_sol_types::{SolError, sol};

sol! {
    // TrustedMeta
    enum SuspicionRounding { LossDown, WeightDown }
    enum Eviction { Cascade, SinglePass }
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
    struct Request { address target; string method; bytes args; bytes32 callId; address client; bytes signature; }

    function registerRelay() returns (uint256 weight);
    function registerTarget(uint256 reward);
    function fund(address target);
    function relayCall(Request request) returns (uint256 paid);
    function suspect(address relay) returns (uint256 weight);
    function withdraw(address to) returns (uint256 amount);
    function select(bytes32 seed, uint256 count) returns (address[] relays);
    function resultOf(address target, address client, bytes32 callId) returns (bytes returned);
    function weightOf(address relay) returns (uint256 weight);

    error AlreadyRegistered();
    error Evicted();
    error TooSoon();
    error UnknownTarget();
    error Overflow();
    error UnknownRelay();
    error DuplicateCall();
    error RateLimited();
    error Underfunded();
    error BadSignature();
    error TargetReverted();
    error UnknownCall();
    error InvalidParameters();

    // RelayedTarget
    function onRelayedCall(Request request, address relay);
    error OutsidePipeline();

    // LoadableTrustedMeta
    struct Run { address relay; uint40 time; uint56 count; }
    struct Holding { address relay; uint256 amount; }
    struct StoredResult { address client; bytes32 callId; bytes returned; }
    struct TargetState { address target; uint256 balance; uint256 reward; Run[] window; StoredResult[] results; }
    struct State {
        bool anyRegistration;
        uint64 lastRegistration;
        Holding[] weights;
        address[] evicted;
        Holding[] earnings;
        TargetState[] targets;
    }
    struct ResultKey { address client; bytes32 callId; }
    struct TargetKeys { address target; ResultKey[] results; }

    function load(State state);
    function dump(address[] relays, TargetKeys[] keys) returns (State state);

    // ScriptedTrustedMeta and ScriptedTarget
    enum Effect { Return, Convert, Revert }

    function scriptedTarget() returns (address target);
    function fundStated(address target, uint256 amount);
    function relayCallStated(Request request, uint256 gasUsed, uint256 gasPrice, Effect effect) returns (uint256 paid);
    function callDirectly(Request request);
}

const OUTCOMES: [([u8; 4], &str); 13] = [
    (AlreadyRegistered::SELECTOR, "already_registered"),
    (Evicted::SELECTOR, "evicted"),
    (TooSoon::SELECTOR, "too_soon"),
    (UnknownTarget::SELECTOR, "unknown_target"),
    (Overflow::SELECTOR, "overflow"),
    (UnknownRelay::SELECTOR, "unknown_relay"),
    (DuplicateCall::SELECTOR, "duplicate_call"),
    (RateLimited::SELECTOR, "rate_limited"),
    (Underfunded::SELECTOR, "underfunded"),
    (BadSignature::SELECTOR, "bad_signature"),
    (TargetReverted::SELECTOR, "target_reverted"),
    (UnknownCall::SELECTOR, "unknown_call"),
    (OutsidePipeline::SELECTOR, "outside_pipeline"),
];

/// The outcome that a revert with `data` stands for, if any.
pub fn outcome(data: &[u8]) -> Option<&'static str> {
    OUTCOMES.iter().find(|(selector, _)| data == selector).map(|&(_, name)| name)
}
