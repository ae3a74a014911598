//! A client's call on its way through a relay, and its result.

use super::Machine;
use super::op::{Call, Effect, Output, Refusal};
use super::params::Params;
use super::pool::Pool;
use super::rules::*;
use super::signature::Signed;
use super::state::Target;
use super::window::Run;
use crate::data::{Amount, Fixed, Lookup};
use crate::kit::ethereum::Address;
use crate::kit::{Signatures, Stop, Trace};

impl Machine<'_> {
    pub(super) fn call(&mut self, call: &Call) -> Result<Output, Stop> {
        let Self { params, state, trace, signatures, .. } = self;
        let weight = trace.present(&CALLER_IN_POOL, state.relays.weight(&call.relay), Refusal::UnknownRelay)?;
        let target = trace.present(&TARGET_KNOWN, state.targets.get_mut(&call.target), Refusal::UnknownTarget)?;
        check_pipeline(Some(call.relay), trace)?;
        trace.require(&REPLAY, target.result(&call.client, &call.call_id).is_none(), Refusal::DuplicateCall)?;
        check_rate_limit(params, &state.relays, weight, target.window.count(&call.relay), trace)?;
        let paid = &call.gas_price.0 * call.gas_used + &target.reward;
        check_funded(call, target, &paid, trace)?;
        check_signature(params, call, signatures, trace)?;
        trace.require(&TARGET_RETURNS, call.effect != Effect::Revert, Refusal::TargetReverted)?;

        pay(call, target, &paid, &mut state.earnings, trace);
        record(params, call, target, state.time, trace);
        if call.effect == Effect::Convert {
            self.convert(call.relay, weight)?;
        }
        Ok(Output { paid: Some(paid), ..Output::default() })
    }

    pub(super) fn direct_call(&mut self, target: &Address) -> Result<Output, Stop> {
        self.trace.require(&TARGET_KNOWN, self.state.targets.contains_key(target), Refusal::UnknownTarget)?;
        check_pipeline(None, self.trace)?;
        Ok(Output::default())
    }

    pub(super) fn result(&mut self, target: &Address, client: &Address, call_id: &Fixed<32>) -> Result<Output, Stop> {
        let target = self.trace.present(&TARGET_KNOWN, self.state.targets.get(target), Refusal::UnknownTarget)?;
        let returns = self.trace.present(&RESULT_KNOWN, target.result(client, call_id), Refusal::UnknownCall)?;
        self.trace.effect(&RESULT);
        Ok(Output { returns: Some(returns.clone()), ..Output::default() })
    }
}

fn check_pipeline(relay: Option<Address>, trace: &mut Trace) -> Result<(), Stop> {
    trace.require(&THROUGH_PIPELINE, relay.is_some(), Refusal::OutsidePipeline)
}

/// A relay may hold a little more of a target's window than its weight entitles it to. This is the
/// paper's `cr_i < er_i * (1 + max_cr)` with the time span cancelled.
pub fn check_rate_limit(params: &Params, pool: &Pool, weight: u64, count: u64, trace: &mut Trace) -> Result<(), Stop> {
    let sum = pool.sum();
    let window = params.window;
    let percent = 100 + params.tolerance_percent;
    let used = u128::from(count) * sum * 100;
    let allowed = u128::from(weight) * u128::from(window) * u128::from(percent);
    let is_within = trace.is_under_as(&RATE_LIMIT, used < allowed, || (count.into(), allowed.div_ceil(sum * 100)));
    trace.saw(|| format!("{count} * {sum} * 100 = {used}, against {weight} * {window} * {percent} = {allowed}"));
    trace.require(&RATE_LIMIT, is_within, Refusal::RateLimited)
}

/// The fewest records of a window at which a relay of this weight is over its limit, or else the window's length.
pub fn rate_limit(params: &Params, pool: &Pool, weight: u64) -> u64 {
    let allowed = u128::from(weight) * u128::from(params.window) * u128::from(100 + params.tolerance_percent);
    allowed.div_ceil(pool.sum() * 100).min(params.window.into()) as u64
}

fn check_funded(call: &Call, target: &Target, paid: &Amount, trace: &mut Trace) -> Result<(), Stop> {
    trace.saw(|| format!("{}, and the balance is {}", describe_payment(call, target, paid), target.balance));
    trace.at_most(&FUNDED, paid, &target.balance, Refusal::Underfunded)
}

fn check_signature(params: &Params, call: &Call, signatures: &mut Signatures, trace: &mut Trace) -> Result<(), Stop> {
    let signed = Signed::of(params, call);
    let is_valid = signed.verify(call.signature.bytes(), signatures)?;
    trace.saw(|| format!("the digest is {}", Fixed(signed.digest())));
    trace.require(&SIGNATURE, is_valid, Refusal::BadSignature)
}

fn pay(call: &Call, target: &mut Target, paid: &Amount, earnings: &mut Lookup<Address, Amount>, trace: &mut Trace) {
    trace.saw(|| describe_payment(call, target, paid));
    if trace.applies(&PAYMENT) && !paid.is_zero() {
        target.balance -= paid;
        *earnings.entry(call.relay).or_default() += paid;
    }
}

/// Keeps the call's result, and counts the call in the target's window.
fn record(params: &Params, call: &Call, target: &mut Target, time: u64, trace: &mut Trace) {
    if trace.applies(&RECORD) {
        target.results.entry(call.client).or_default().insert(call.call_id, call.args.clone());
        target.window.push(Run { relay: call.relay, time, count: 1 });
    }
    if trace.is_over(&WINDOW_SLIDES, &target.window.length(), &params.window)
        && let Some(oldest) = target.window.oldest()
        && trace.saw(|| format!("a record of {oldest} goes")).applies(&WINDOW_SLIDES)
    {
        target.window.pop();
    }
}

fn describe_payment(call: &Call, target: &Target, paid: &Amount) -> String {
    format!("{} * {} + {} = {paid}", call.gas_used, call.gas_price.0, target.reward)
}
