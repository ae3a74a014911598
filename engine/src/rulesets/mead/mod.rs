//! Nine Chronicles' fees and pledges: NCIP-15, and what shipped.

mod action;
mod admission;
mod bencodex;
mod bencodex_reader;
mod block;
mod codec;
mod crowd;
mod excerpt;
mod explain;
mod extensions;
mod fee;
mod generator;
mod growth;
mod guild;
mod invariants;
mod keys;
mod ledger;
mod moves;
mod op;
mod params;
mod phase;
mod pledge;
mod refill;
mod reward;
mod rules;
mod seal;
mod signature;
mod signed_generator;
mod state;
mod stories;
mod submit;
#[cfg(test)]
mod tests;
mod units;
mod wire;
mod wire_action;
mod wire_generator;
mod wire_growth;
mod wire_reader;

use self::ledger::Machine;
use self::op::{Op, Output};
use self::params::{GuildJoining, Params};
use self::state::State;
use crate::data::{Bytes, DataError, Mode, Value, read};
use crate::kit::{
    Context, Dice, Explanation, Extension, Extensions, Operation, Payload, Rule, RuleSet, Scope, Signatures, Stop,
    Theme, Transition, Turn, Violations, undefined_if,
};

const BY_TRANSACTIONS: &str =
    "many releases lie between, and lib9c migrates its guilds by transactions that this rule set does not have";

pub struct Mead;

impl RuleSet for Mead {
    const NAME: &'static str = "mead";
    const VERSIONS: &'static [&'static str] = &[
        include_str!("versions/lib9c-v200030.yaml"),
        include_str!("versions/lib9c-1.20.yaml"),
        include_str!("versions/lib9c-1.36.yaml"),
        include_str!("versions/ncip-15.yaml"),
    ];
    const LATER_VERSIONS: &'static [&'static str] = &["lib9c-1.36"];
    const UNSTATED_UPGRADES: &'static [(&'static str, &'static str)] = &[
        ("ncip-15", "it is a text, to which no network upgraded"),
        ("lib9c-1.20", BY_TRANSACTIONS),
        ("lib9c-1.36", BY_TRANSACTIONS),
    ];
    const OUTPUTS_ARE_WHOLE: bool = false;
    const EXTENSIONS: &'static [&'static Extension] =
        &[&extensions::CORNERS, &extensions::GUILDS, &extensions::KEYS, &extensions::MIGRATION, &extensions::SIGNED];
    const ACTIONS: &'static [&'static str] = op::ACTIONS;
    const INNER_OUTPUTS: &'static [&'static str] = &["gas_used", "fee"];
    // Libplanet overflows while it makes its GasLimitExceededException. The state is the same either way.
    const SECOND_NAMES: &'static [(&'static str, &'static str)] = &[("overflow", "gas_limit_exceeded")];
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

    fn adopt(params: &Params, state: &mut State) {
        state.phase = params.phases.then(|| state.phase.unwrap_or(state::Phase::FillIn));
        if params.guild_joining == GuildJoining::Never {
            state.guild = None;
        } else if !params.guild_pays_gas {
            state.guild_mut().paid_for.clear();
        }
    }

    fn upgrade(old: &Params, new: &Params, _: &mut State) -> Result<(), Stop> {
        undefined_if(old.phases != new.phases, "nothing says in which phase a chain is that gains or loses phases")?;
        let loses_guild = old.guild_joining != GuildJoining::Never && new.guild_joining == GuildJoining::Never;
        undefined_if(loses_guild, "nothing says what becomes of the guild")
    }

    fn needs(state: &State) -> Extensions {
        extensions::of_state(state)
    }

    fn add_fields(with: &Extensions, names: &[(String, String)], request: &mut Payload) -> Result<(), String> {
        if with.has(&extensions::KEYS) { keys::add_keys(names, request) } else { Ok(()) }
    }

    fn takes_any_refusal(params: &Params, op: &str, refusal: &str) -> bool {
        codec::takes_any_refusal(params, op, refusal)
    }

    fn humanize(value: &mut Value) {
        units::humanize(value);
    }

    fn explain(params: &Params, state: Option<State>, input: &Value) -> Result<Explanation<State, Op>, DataError> {
        explain::transaction(params, state, &read::<Bytes>(input, Mode::Concrete)?)
    }

    fn seal(params: &Params, state: &State, op: &mut Op, signatures: &mut Signatures) {
        seal::seal(params, state, op, signatures);
    }

    fn named_accounts(params: &Params) -> Vec<(String, String)> {
        generator::names(params)
    }

    fn draw_state(params: &Params, scope: &Scope, dice: &mut Dice) -> State {
        generator::state(params, scope, dice)
    }

    fn draw_op(params: &Params, state: &State, scope: &Scope, name: &str, dice: &mut Dice) -> Option<Op> {
        generator::op(params, state, scope, name, dice)
    }

    fn grow(params: &Params, state: &mut State, scope: &Scope, entries: usize, turn: &Turn) {
        growth::grow(params, state, scope, entries, turn);
    }

    fn empty_state(params: &Params) -> Option<State> {
        let mut state = State::default();
        state.phase = params.phases.then_some(state::Phase::FillIn);
        Some(state)
    }

    fn draw_move(
        params: &Params,
        state: &State,
        scope: &Scope,
        name: &str,
        turn: &Turn,
        dice: &mut Dice,
    ) -> Option<Op> {
        match name.strip_suffix(":large") {
            Some(op) => wire_generator::op(params, op, Some(turn.size), dice),
            None => moves::op(params, state, scope, name, turn, dice),
        }
    }

    fn sizes(state: &State, note: &mut dyn FnMut(usize)) {
        excerpt::sizes(state, note);
    }

    fn excerpts(step: &Transition<Self>) -> Option<[State; 2]> {
        excerpt::excerpts(step)
    }

    fn apply(context: &mut Context<Self>, op: &Op) -> Result<Output, Stop> {
        context.trace.needs_if(matches!(op, Op::Submit { .. }), &extensions::SIGNED);
        context.trace.enabled(&rules::ENABLED, op.into(), &context.params.disabled, op::Exception::Disabled)?;
        let mut machine = Machine::new(context.params, context.state, context.trace);
        op.transactions().iter().try_for_each(|transaction| machine.check_defined(transaction))?;
        match op {
            Op::Evaluate { proposer, transactions } => machine.evaluate(*proposer, transactions),
            Op::Block { proposer, votes, transactions, listed } => {
                machine.block(*proposer, votes, transactions, listed.as_deref())
            }
            Op::Admit { transaction } => machine.admit(transaction).map(|()| Output::default()),
            Op::ValidateBlock { transactions } => machine.validate_block(transactions).map(|()| Output::default()),
            Op::Propose { pending } => machine.propose(pending),
            Op::AdvancePhase {} => machine.advance_phase(),
            Op::DecodeBencodex { bytes } => machine.decode_bencodex(bytes),
            Op::EncodeBencodex { value } => machine.encode_bencodex(value),
            Op::DecodeTransaction { bytes } => machine.decode_transaction(bytes),
            Op::EncodeTransaction { transaction } => machine.encode_transaction(transaction),
            Op::SignTransaction { transaction, private_key } => machine.sign_transaction(transaction, private_key),
            Op::VerifyTransaction { bytes } => machine.verify_transaction(bytes, context.signatures),
            Op::CurrencyHash { currency } => machine.currency_hash(currency),
            Op::Submit { proposer, bytes } => machine.submit(*proposer, bytes.bytes(), context.signatures),
        }
    }

    fn check_state(params: &Params, state: &State, found: &mut Violations) {
        invariants::check_state(params, state, found);
    }

    fn check_step(step: &Transition<Self>, found: &mut Violations) {
        invariants::check_step(step, found);
    }
}
