//! The relay rule catalogue.

use crate::kit::catalogue;

const ARCHITECTURE: &str = "Trusted Meta, \"General architecture\"";
const PROTECTION: &str = "Trusted Meta, \"Protection against fraud and attacks\"";
const OURS: &str = "our decision";

catalogue! {
    "RELAY";

    check ENABLED, OURS, "The version does not list the operation under `disabled`. Else disabled.";

    effect ADVANCE, OURS, "The time moves on by `seconds`.";

    // Registration and funds.
    check NEW_RELAY, OURS, "`register_relay`: the relay is not in the pool. Else already_registered.";
    check NOT_EVICTED, OURS, "`register_relay`: the relay has not been evicted. Else evicted.";
    check REGISTRATION_INTERVAL, PROTECTION, "`register_relay`: at least {registration_interval} seconds have passed since the last registration, if there was one. Else too_soon.";
    effect FIRST_WEIGHT, PROTECTION, "A relay that joins an empty pool gets the weight {first_weight}. `last_registration` becomes the time.";
    effect AVERAGE_WEIGHT, PROTECTION, "Any other relay gets the pool's weight sum over its size, rounded down. `last_registration` becomes the time.";
    check NEW_TARGET, OURS, "`register_target`: the target is not registered. Else already_registered.";
    effect REGISTER_TARGET, ARCHITECTURE, "The target starts with its reward, a balance of 0 and an empty window.";
    check CALLER_IN_POOL, ARCHITECTURE, "`call`: the relay is in the pool. Else unknown_relay.";
    check TARGET_KNOWN, ARCHITECTURE, "`fund`, `call`, `direct_call`, `result`, `suspect`: the target is registered. Else unknown_target.";
    check FUNDS_FIT, OURS, "`fund`: all balances and earnings together stay below 2^256. Else overflow.";
    effect FUND, ARCHITECTURE, "The amount is added to the target's balance.";

    // Calls.
    check THROUGH_PIPELINE, ARCHITECTURE, "A call reaches its target through a relay. `direct_call` does not, so it gives outside_pipeline whatever its signature.";
    check REPLAY, OURS, "`call`: the target has no result for this client and call id. Else duplicate_call.";
    check RATE_LIMIT, PROTECTION, "`call`: the relay's records in this target's window * the weight sum * 100 < its weight * {window} * (100 + {tolerance_percent}). Else rate_limited.";
    check FUNDED, ARCHITECTURE, "`call`: the target's balance is at least `gas_used * gas_price + reward`. Else underfunded.";
    signature SIGNATURE, ARCHITECTURE, "`call`: the signature is the client's, by EIP-712, with `v` 27 or 28 and a low `s`. Else bad_signature.";
    check TARGET_RETURNS, OURS, "`call`: the target's method does not revert. Else target_reverted, and nobody is paid.";
    effect PAYMENT, ARCHITECTURE, "`gas_used * gas_price + reward` moves from the target's balance to the relay's earnings.";
    effect RECORD, PROTECTION, "The relay and the time join the target's window, and `args` is stored as the result for this client and call id.";
    effect WINDOW_SLIDES, PROTECTION, "Past {window} records the oldest goes. An evicted relay's records stay until then.";
    effect CONVERSION, PROTECTION, "A conversion adds {conversion_bonus} to the relay's weight. Eviction follows.";
    check RESULT_KNOWN, ARCHITECTURE, "`result`: the target has a result for this client and call id. Else unknown_call.";
    effect RESULT, ARCHITECTURE, "The stored bytes are returned.";

    // Weights.
    check SUSPECT_IN_POOL, OURS, "`suspect`: the relay is in the pool. Else unknown_relay.";
    effect SUSPICION, PROTECTION, "A suspicion takes {suspicion_percent}% of the weight. With `loss_down` the loss is rounded down; with `weight_down` the rest is, to no less than 1. Eviction follows.";
    effect EVICTION, PROTECTION, "Every relay whose weight * {eviction_divisor} * the pool's size < the weight sum moves to `evicted`, all at once and for good.";
    effect CASCADE, OURS, "With `eviction: cascade`, eviction repeats with the new sum and size until no relay is under the line.";
    effect SELECT, ARCHITECTURE, "Up to `count` relays are drawn without replacement. Draw k, from 0, takes r = keccak256(seed ‖ uint256(k)) mod the weight left, and picks the first relay left, by ascending address, whose running weight sum exceeds r.";

    invariant VALID_WEIGHTS, OURS, "Every weight is at least 1 and below 2^40.";
    invariant NONE_UNDER_LINE, PROTECTION, "With `eviction: cascade`, no relay of the pool is under the eviction line.";
    invariant POOL_OR_EVICTED, OURS, "No relay is both in the pool and evicted.";
    invariant WINDOW_LENGTH, PROTECTION, "No window has more than {window} records.";
    invariant VALID_TIMES, OURS, "Times are below 2^40. A window's times never fall, and are not past `time`.";
    invariant VALID_FUNDS, OURS, "No amount is negative. Each reward, and all balances and earnings together, are below 2^256.";
    invariant SOME_RELAY_PASSES, OURS, "For every target, some relay of a pool that is not empty passes the rate limit.";
    invariant FUNDS_CONSERVED, OURS, "Balances plus earnings change only by `fund`.";
    invariant POOL_SURVIVES, OURS, "No step empties the pool.";
    invariant RESULTS_STAY, ARCHITECTURE, "A stored result never changes.";
    invariant REGISTRATION_EVICTS_NONE, OURS, "Registering a relay evicts none.";
}
