// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Answer, ITarget} from "./ITarget.sol";
import {Eviction, Parameters, SuspicionRounding} from "./Parameters.sol";
import {Pool} from "./Pool.sol";
import {Request} from "./Request.sol";
import {Window} from "./Window.sol";

/// Stands between relays, which pay for clients' transactions, and prefunded targets, which pay the relays back.
/// It has no owner. The rules are those of docs/rules/relay.md.
contract TrustedMeta {
    struct Result {
        bool exists;
        bytes returned;
    }

    struct Target {
        bool exists;
        uint256 balance;
        uint256 reward;
        Window window;
        mapping(address client => mapping(bytes32 callId => Result)) results;
    }

    /// What `gasleft` cannot see: the transaction's base cost, the fixed part of its data, and the payment itself.
    uint256 private constant UNMETERED_GAS = 21_000 + 3_600 + 11_000;
    uint256 private constant GAS_PER_DATA_BYTE = 16;
    /// What filling a blank storage slot costs more than changing one.
    uint256 private constant BLANK_SLOT_GAS = 17_100;

    uint256 public immutable windowSize;
    uint256 public immutable firstWeight;
    uint256 public immutable tolerancePercent;
    uint256 public immutable conversionBonus;
    uint256 public immutable suspicionPercent;
    uint256 public immutable evictionDivisor;
    uint256 public immutable registrationInterval;
    SuspicionRounding public immutable suspicionRounding;
    Eviction public immutable eviction;

    Pool internal pool;
    mapping(address => Target) internal targets;
    mapping(address relay => uint256) public earnings;
    /// All balances and earnings together.
    uint256 public held;
    /// Whether `lastRegistration` means anything: 0 is a time.
    bool public anyRegistration;
    uint64 public lastRegistration;
    bool private transient busy;

    event RelayRegistered(address indexed relay, uint256 weight);
    event TargetRegistered(address indexed target, uint256 reward);
    event Funded(address indexed target, uint256 amount);
    event Relayed(address indexed target, address indexed client, bytes32 indexed callId, address relay, uint256 paid);
    event Suspected(address indexed target, address indexed relay, uint256 weight);
    event Withdrawn(address indexed relay, address to, uint256 amount);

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
    error Reentered();
    error TransferFailed();

    /// Guards every change of state. A target runs between a call's checks and its effects; were it let back in, it
    /// could use the call id twice, or evict the relay that is about to gain weight.
    modifier exclusive() {
        require(!busy, Reentered());
        busy = true;
        _;
        busy = false;
    }

    constructor(Parameters memory parameters) {
        require(parameters.window >= 1 && parameters.firstWeight >= 1, InvalidParameters());
        require(parameters.tolerancePercent >= 1 && parameters.suspicionPercent <= 99, InvalidParameters());
        require(parameters.evictionDivisor >= 2, InvalidParameters());
        windowSize = parameters.window;
        firstWeight = parameters.firstWeight;
        tolerancePercent = parameters.tolerancePercent;
        conversionBonus = parameters.conversionBonus;
        suspicionPercent = parameters.suspicionPercent;
        evictionDivisor = parameters.evictionDivisor;
        registrationInterval = parameters.registrationInterval;
        suspicionRounding = parameters.suspicionRounding;
        eviction = parameters.eviction;
    }

    /// The sender joins the pool with its mean weight.
    function registerRelay() external exclusive returns (uint256 weight) {
        require(pool.weightOf[msg.sender] == 0, AlreadyRegistered());
        require(!pool.evicted[msg.sender], Evicted());
        require(!anyRegistration || block.timestamp >= lastRegistration + registrationInterval, TooSoon());

        uint256 size = pool.members.length;
        weight = size == 0 ? firstWeight : pool.totalWeight / size;
        pool.add(msg.sender, weight);
        anyRegistration = true;
        lastRegistration = uint64(block.timestamp);
        emit RelayRegistered(msg.sender, weight);
    }

    /// The sender becomes a target, which pays `reward` a call on top of gas.
    function registerTarget(uint256 reward) external exclusive {
        Target storage target = targets[msg.sender];
        require(!target.exists, AlreadyRegistered());

        target.exists = true;
        target.reward = reward;
        emit TargetRegistered(msg.sender, reward);
    }

    /// Anyone may prefund a target. The ether leaves only as a relay's earnings.
    function fund(address target) external payable {
        _fund(target, msg.value);
    }

    /// The sender, a relay, delivers a client's request and earns its gas and the target's reward.
    function relayCall(Request calldata request) public exclusive returns (uint256 paid) {
        uint256 gasAtStart = gasleft();
        uint256 weight = _weightInPool(msg.sender);
        Target storage target = _registered(request.target);
        Result storage result = target.results[request.client][request.callId];
        require(!result.exists, DuplicateCall());
        _checkRateLimit(target.window.recordsOf[msg.sender], weight);

        // The price is known only once the work is done, and `Underfunded` comes before the target's refusals.
        // So the work goes first, and a refusal below undoes it.
        (bool reverted, Answer answer, bytes memory returned) = _invoke(request);
        if (!reverted && answer != Answer.BadSignature) {
            result.exists = true;
            result.returned = returned;
            target.window.record(msg.sender, windowSize);
            if (answer == Answer.Converted) _reweigh(msg.sender, weight + conversionBonus);
        }
        paid = _pay(target, request, gasAtStart);
        require(answer != Answer.BadSignature, BadSignature());
        require(!reverted, TargetReverted());
        emit Relayed(request.target, request.client, request.callId, msg.sender, paid);
    }

    /// The sender, a target, takes weight from a relay. Returns what is left, also if that evicts the relay.
    function suspect(address relay) external exclusive returns (uint256 weight) {
        _registered(msg.sender);
        weight = _weightInPool(relay);

        if (suspicionRounding == SuspicionRounding.LossDown) {
            weight -= weight * suspicionPercent / 100;
        } else {
            weight = weight * (100 - suspicionPercent) / 100;
            if (weight == 0) weight = 1;
        }
        emit Suspected(msg.sender, relay, weight);
        _reweigh(relay, weight);
    }

    /// Sends all of the sender's earnings to `to`. An evicted relay may still do so.
    function withdraw(address payable to) external exclusive returns (uint256 amount) {
        amount = earnings[msg.sender];
        earnings[msg.sender] = 0;
        held -= amount;
        emit Withdrawn(msg.sender, to, amount);
        (bool sent,) = to.call{value: amount}("");
        require(sent, TransferFailed());
    }

    /// The relays that a client should try, in order. The client picks `seed` at random.
    function select(bytes32 seed, uint256 count) external view returns (address[] memory relays) {
        return pool.select(seed, count);
    }

    function resultOf(address target, address client, bytes32 callId) external view returns (bytes memory returned) {
        Result storage result = _registered(target).results[client][callId];
        require(result.exists, UnknownCall());
        return result.returned;
    }

    function termsOf(address target) external view returns (uint256 balance, uint256 reward) {
        Target storage registered = _registered(target);
        return (registered.balance, registered.reward);
    }

    /// Zero for a relay outside the pool.
    function weightOf(address relay) external view returns (uint256) {
        return pool.weightOf[relay];
    }

    function _fund(address target, uint256 amount) internal exclusive {
        Target storage funded = _registered(target);
        require(amount <= type(uint256).max - held, Overflow());

        held += amount;
        funded.balance += amount;
        emit Funded(target, amount);
    }

    /// The gas that the relay is paid for, and its price. Only signed bytes count, so padding the data earns nothing.
    function _meter(Request calldata request, uint256 gasAtStart)
        internal
        view
        virtual
        returns (uint256 gasUsed, uint256 gasPrice)
    {
        gasUsed = UNMETERED_GAS + GAS_PER_DATA_BYTE * (bytes(request.method).length + request.args.length);
        if (earnings[msg.sender] == 0) gasUsed += BLANK_SLOT_GAS;
        return (gasUsed + gasAtStart - gasleft(), tx.gasprice);
    }

    function _codeOf(address target) internal view virtual returns (ITarget) {
        return ITarget(target);
    }

    /// The paper's `cr_i < er_i * (1 + max_cr)`, with the time span cancelled and the divisions multiplied out.
    function _checkRateLimit(uint256 records, uint256 weight) private view {
        require(records * pool.totalWeight * 100 < weight * windowSize * (100 + tolerancePercent), RateLimited());
    }

    /// Returns whether the target reverted, and else its answer and what the method returned.
    function _invoke(Request calldata request) private returns (bool, Answer, bytes memory) {
        try _codeOf(request.target).onRelayedCall(request, msg.sender) returns (Answer answer, bytes memory returned) {
            return (false, answer, returned);
        } catch {
            return (true, Answer.Returned, "");
        }
    }

    function _pay(Target storage target, Request calldata request, uint256 gasAtStart) private returns (uint256 paid) {
        uint256 balance = target.balance;
        uint256 reward = target.reward;
        (uint256 gasUsed, uint256 gasPrice) = _meter(request, gasAtStart);
        // Compared by division, since the price of the call need not fit in 256 bits.
        require(reward <= balance, Underfunded());
        require(gasUsed == 0 || gasPrice <= (balance - reward) / gasUsed, Underfunded());

        paid = gasUsed * gasPrice + reward;
        target.balance = balance - paid;
        earnings[msg.sender] += paid;
    }

    /// Sets a relay's weight, then evicts the relays that are under the line.
    function _reweigh(address relay, uint256 weight) private {
        pool.setWeight(relay, weight);
        bool evictedAny = pool.evictOnce(evictionDivisor);
        while (evictedAny && eviction == Eviction.Cascade) evictedAny = pool.evictOnce(evictionDivisor);
    }

    function _registered(address account) private view returns (Target storage target) {
        target = targets[account];
        require(target.exists, UnknownTarget());
    }

    function _weightInPool(address relay) private view returns (uint256 weight) {
        weight = pool.weightOf[relay];
        require(weight != 0, UnknownRelay());
    }
}
