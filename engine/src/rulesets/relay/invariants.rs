//! What holds in every relay state, and across every step.

use super::Relay;
use super::call::check_rate_limit;
use super::eviction::line;
use super::op::Op;
use super::params::{Eviction, Params};
use super::rules::*;
use super::state::{AMOUNT_BITS, LIMIT, State};
use crate::data::Amount;
use crate::kit::{Detail, Trace, Transition, Violations};

pub fn check_state(params: &Params, state: &State, found: &mut Violations) {
    let State { time, relays, .. } = state;
    let line = if params.eviction == Eviction::Cascade { line(params, relays) } else { 0 };
    for (relay, weight) in relays.iter() {
        found.require(&VALID_WEIGHTS, (1..LIMIT).contains(&weight), || format!("{relay} has the weight {weight}"));
        found.require(&NONE_UNDER_LINE, u128::from(weight) >= line, || {
            format!("{relay} has the weight {weight}, and the line is {line}")
        });
        found.require(&POOL_OR_EVICTED, !state.evicted.contains(&relay), || format!("{relay} is both"));
    }
    let latest = state.last_registration.unwrap_or(0).max(*time);
    found.require(&VALID_TIMES, latest < LIMIT, || format!("a time is {latest}"));
    let funds: Amount = state.amounts().sum();
    found.require(&VALID_FUNDS, !state.amounts().any(Amount::is_negative), || {
        "a balance or earnings are negative".into()
    });
    found.require(&VALID_FUNDS, funds.bits() <= AMOUNT_BITS && funds == state.funds, || {
        format!("together they are {funds}")
    });

    for (address, target) in state.targets.iter() {
        let window = &target.window;
        let reward = &target.reward;
        found.require(&VALID_FUNDS, reward.fits(AMOUNT_BITS), || format!("the reward of {address} is {reward}"));
        found
            .require(&WINDOW_LENGTH, window.length() <= params.window, || format!("{address} has {}", window.length()));
        found.require(&VALID_TIMES, window.runs().map(|run| run.time).chain([*time]).is_sorted(), || {
            format!("the window of {address}")
        });
        // The products are safe only in a state that is valid so far.
        if found.0.is_empty() && relays.size() > 0 {
            let passes = |(relay, weight)| {
                check_rate_limit(params, relays, weight, window.count(&relay), &mut Trace::new(Detail::None)).is_ok()
            };
            found.require(&SOME_RELAY_PASSES, relays.iter().any(passes), || format!("none does for {address}"));
        }
    }
}

pub fn check_step(step: &Transition<Relay>, found: &mut Violations) {
    let Transition { before, after, op, .. } = step;
    let funded = if let Op::Fund { amount, .. } = op { &before.funds + &amount.0 } else { before.funds.clone() };
    found.require(&FUNDS_CONSERVED, after.amounts().sum::<Amount>() == funded, || format!("they should be {funded}"));
    found.require(&POOL_SURVIVES, after.relays.size() > 0 || before.relays.size() == 0, || "it is empty".into());
    if let Op::RegisterRelay { relay } = op {
        found
            .require(&REGISTRATION_EVICTS_NONE, after.evicted == before.evicted, || format!("registering {relay} did"));
    }
    for (address, target) in before.targets.iter() {
        let now = after.targets.get(address);
        for (client, by_id) in target.results.iter() {
            let stay =
                by_id.iter().all(|(call_id, result)| now.and_then(|now| now.result(client, call_id)) == Some(result));
            found.require(&RESULTS_STAY, stay, || format!("one of {client} at {address} did"));
        }
    }
}
