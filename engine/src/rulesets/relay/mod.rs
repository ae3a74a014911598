//! Trusted Meta: relays that deliver clients' signed calls, drawn and policed by weight.

mod call;
mod crowd;
mod eviction;
mod excerpt;
mod generator;
mod growth;
mod intent;
mod invariants;
mod op;
mod params;
mod pool;
mod registration;
mod rules;
mod seal;
mod selection;
mod signature;
mod state;
mod stories;
#[cfg(test)]
mod tests;
mod window;

use self::op::{Op, Output};
use self::params::Params;
use self::state::State;
use crate::data::DataError;
use crate::kit::{
    Context, Dice, Operation, Rule, RuleSet, Scope, Signatures, Stop, Theme, Transition, Turn, Violations,
};

pub struct Relay;

type Machine<'a> = Context<'a, Relay>;

impl RuleSet for Relay {
    const NAME: &'static str = "relay";
    const VERSIONS: &'static [&'static str] = &[include_str!("versions/trusted-meta-1.yaml")];
    const OPERATIONS: &'static [Operation] = op::OPERATIONS;
    const REFUSALS: &'static [&'static str] = op::REFUSALS;
    const RULES: &'static &'static [&'static Rule] = &rules::CATALOGUE;
    const THEMES: &'static [Theme] = generator::THEMES;

    type Params = Params;
    type State = State;
    type Op = Op;
    type Output = Output;

    fn check_params(params: &Params) -> Result<(), DataError> {
        params.check()
    }

    fn unreachable(params: &Params, rule: &Rule) -> Option<&'static str> {
        params.unreachable(rule)
    }

    fn normalize(state: &mut State) {
        state.normalize();
    }

    /// The paper has no upgrade. A window that shrinks loses its oldest records, as it does when it slides.
    fn upgrade(_: &Params, new: &Params, state: &mut State) -> Result<(), Stop> {
        state.targets.values_mut().for_each(|target| target.window.keep_latest(new.window));
        Ok(())
    }

    fn seal(params: &Params, _: &State, op: &mut Op, signatures: &mut Signatures) {
        seal::seal(params, op, signatures);
    }

    fn named_accounts(_: &Params) -> Vec<(String, String)> {
        generator::names()
    }

    fn draw_state(params: &Params, _: &Scope, dice: &mut Dice) -> State {
        generator::state(params, dice)
    }

    fn draw_op(params: &Params, state: &State, scope: &Scope, name: &str, dice: &mut Dice) -> Option<Op> {
        Some(generator::op(params, state, scope, name, dice))
    }

    fn grow(params: &Params, state: &mut State, _: &Scope, entries: usize, turn: &Turn) {
        growth::grow(params, state, entries, turn);
    }

    fn empty_state(_: &Params) -> Option<State> {
        Some(State::default())
    }

    fn draw_move(
        params: &Params,
        state: &State,
        scope: &Scope,
        name: &str,
        turn: &Turn,
        dice: &mut Dice,
    ) -> Option<Op> {
        stories::op(params, state, scope, name, turn, dice)
    }

    fn sizes(state: &State, note: &mut dyn FnMut(usize)) {
        excerpt::sizes(state, note);
    }

    fn excerpts(step: &Transition<Self>) -> Option<[State; 2]> {
        Some(excerpt::excerpts(step))
    }

    fn apply(machine: &mut Machine, op: &Op) -> Result<Output, Stop> {
        machine.trace.enabled(&rules::ENABLED, op.into(), &machine.params.disabled, op::Refusal::Disabled)?;
        match op {
            Op::Advance { seconds } => machine.advance(*seconds),
            Op::RegisterRelay { relay } => machine.register_relay(*relay),
            Op::RegisterTarget { target, reward } => machine.register_target(*target, &reward.0),
            Op::Fund { target, amount } => machine.fund(target, &amount.0),
            Op::Call(call) => machine.call(call),
            Op::DirectCall { target, .. } => machine.direct_call(target),
            Op::Result { target, client, call_id } => machine.result(target, client, call_id),
            Op::Suspect { target, relay } => machine.suspect(target, *relay),
            Op::Select { seed, count } => Ok(machine.select(seed, *count)),
        }
    }

    fn check_state(params: &Params, state: &State, found: &mut Violations) {
        invariants::check_state(params, state, found);
    }

    fn check_step(step: &Transition<Self>, found: &mut Violations) {
        invariants::check_step(step, found);
    }
}
