//! Filecoin's verified registry with FIP-0028's DataCap removal, and its root multisig.

mod actors;
mod address;
mod crowd;
mod delivery;
mod excerpt;
mod explain;
mod extensions;
mod generator;
mod growth;
mod intent;
mod invariants;
mod lotus;
mod message;
mod multisig;
mod op;
mod params;
mod raw;
mod registry;
mod removal;
mod rules;
mod seal;
mod signature;
mod signers;
mod state;
mod stories;
#[cfg(test)]
mod tests;
mod upgrade;
mod wire;
mod wire_reader;

use self::address::Id;
use self::intent::Signer;
use self::op::{Message, Output};
use self::params::Params;
use self::state::State;
use crate::data::{DataError, Value};
use crate::kit::{
    Context, Dice, Explanation, Extension, Extensions, Key, Operation, Payload, Rule, RuleSet, Scope, Signatures, Stop,
    Theme, Transition, Turn, Violations,
};

pub struct DataCap;

type Machine<'a> = Context<'a, DataCap>;

impl RuleSet for DataCap {
    const NAME: &'static str = "datacap";
    const VERSIONS: &'static [&'static str] = &[
        include_str!("versions/actors-v6.yaml"),
        include_str!("versions/actors-v7.yaml"),
        include_str!("versions/fip-0028.yaml"),
        include_str!("versions/actors-v8.yaml"),
        include_str!("versions/actors-v9.yaml"),
        include_str!("versions/actors-v10.yaml"),
        include_str!("versions/actors-v18.yaml"),
        include_str!("versions/fip-0118.yaml"),
    ];
    const LATER_VERSIONS: &'static [&'static str] = &["actors-v10", "fip-0118"];
    const OTHER_NAMES: &'static [(&'static str, &'static str)] = &[
        ("actors-v11", "actors-v18"),
        ("actors-v12", "actors-v18"),
        ("actors-v13", "actors-v18"),
        ("actors-v14", "actors-v18"),
        ("actors-v15", "actors-v18"),
        ("actors-v16", "actors-v18"),
        ("actors-v17", "actors-v18"),
    ];
    const UNSTATED_UPGRADES: &'static [(&'static str, &'static str)] = upgrade::UNSTATED;
    const EXTENSIONS: &'static [&'static Extension] =
        &[&extensions::ACTORS, &extensions::CORNERS, &extensions::MESSAGES];
    const OPERATIONS: &'static [Operation] = op::OPERATIONS;
    const REFUSALS: &'static [&'static str] = op::REFUSALS;
    const RULES: &'static &'static [&'static Rule] = &rules::CATALOGUE;
    const THEMES: &'static [Theme] = generator::THEMES;

    type Params = Params;
    type State = State;
    type Op = Message;
    type Output = Output;

    fn check_params(params: &Params) -> Result<(), DataError> {
        params.check()
    }

    fn unreachable(params: &Params, rule: &Rule) -> Option<&'static str> {
        params.unreachable(rule)
    }

    /// A name is an ID, by default one from 1000 to 1999 that its key picks.
    fn aliases(key: &Key, address: Option<&str>) -> Result<Vec<(String, String)>, DataError> {
        let derived = || Id(1000 + key.public().iter().fold(0, |sum, byte| (sum * 256 + u64::from(*byte)) % 1000));
        let id = address.map_or_else(|| Ok(derived()), str::parse).map_err(DataError::new)?;
        Ok(vec![
            (key.to_string(), id.to_string()),
            (format!("{key}.key"), Signer::secp256k1(key.clone()).address.to_string()),
            (format!("{key}.bls"), Signer::bls(key.clone()).address.to_string()),
        ])
    }

    fn normalize(state: &mut State) {
        state.normalize();
    }

    fn upgrade(old: &Params, new: &Params, state: &mut State) -> Result<(), Stop> {
        upgrade::upgrade(old, new, state)
    }

    fn needs(state: &State) -> Extensions {
        extensions::of_state(state)
    }

    fn add_fields(with: &Extensions, _: &[(String, String)], request: &mut Payload) -> Result<(), String> {
        if with.has(&extensions::MESSAGES) {
            raw::add_messages(request).map_err(|error| error.to_string())
        } else {
            Ok(())
        }
    }

    fn remove_fields(request: &mut Value) {
        raw::remove_messages(request);
    }

    fn read_raw(case: &Payload, results: &mut [Value], post: &mut Value) -> Result<(), DataError> {
        raw::read_reply(case, results, post)
    }

    fn explain(params: &Params, state: Option<State>, input: &Value) -> Result<Explanation<State, Message>, DataError> {
        explain::message(params, state, input)
    }

    fn seal_state(params: &Params, state: &mut State, signatures: &mut Signatures) {
        seal::seal_state(params, state, signatures);
    }

    fn seal(params: &Params, state: &State, message: &mut Message, signatures: &mut Signatures) {
        seal::seal(params, state, &mut message.call, signatures);
    }

    fn named_accounts(_: &Params) -> Vec<(String, String)> {
        generator::names()
    }

    fn draw_state(params: &Params, scope: &Scope, dice: &mut Dice) -> State {
        generator::state(params, scope, dice)
    }

    fn draw_op(params: &Params, state: &State, scope: &Scope, name: &str, dice: &mut Dice) -> Option<Message> {
        generator::message(params, state, scope, name, dice)
    }

    fn grow(params: &Params, state: &mut State, scope: &Scope, entries: usize, turn: &Turn) {
        growth::grow(params, state, scope, entries, turn);
    }

    fn empty_state(_: &Params) -> Option<State> {
        Some(generator::empty_state())
    }

    fn draw_move(
        params: &Params,
        state: &State,
        scope: &Scope,
        name: &str,
        turn: &Turn,
        dice: &mut Dice,
    ) -> Option<Message> {
        stories::message(params, state, scope, name, turn, dice)
    }

    fn sizes(state: &State, note: &mut dyn FnMut(usize)) {
        excerpt::sizes(state, note);
    }

    fn excerpts(step: &Transition<Self>) -> Option<[State; 2]> {
        Some(excerpt::excerpts(step))
    }

    fn apply(machine: &mut Machine, message: &Message) -> Result<Output, Stop> {
        machine.apply(message)
    }

    fn check_state(params: &Params, state: &State, found: &mut Violations) {
        invariants::check_state(params, state, found);
    }

    fn check_step(step: &Transition<Self>, found: &mut Violations) {
        invariants::check_step(step, found);
    }
}
