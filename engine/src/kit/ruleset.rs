//! What a rule set provides.

use std::fmt::Debug;

use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{
    Dice, Explanation, Extension, Extensions, Key, Outcome, Payload, Rule, Scope, Signatures, Stop, Theme, Trace, Turn,
};
use crate::data::{DataError, Value};

/// Why a rule set explains no real bytes.
pub const NO_WIRE_FORMAT: &str = "this rule set has no wire format";

/// The name of an operation and of its outputs.
#[derive(Debug)]
#[non_exhaustive]
pub struct Operation {
    /// The value of `op`.
    pub name: &'static str,
    /// The fields beside `outcome` in a result that is not a refusal.
    pub outputs: &'static [&'static str],
}

impl Operation {
    /// An operation with these outputs.
    pub const fn new(name: &'static str, outputs: &'static [&'static str]) -> Self {
        Self { name, outputs }
    }
}

/// Everything that a step works with.
#[non_exhaustive]
pub struct Context<'a, R: RuleSet> {
    /// The version's parameters.
    pub params: &'a R::Params,
    /// The state, which a refused step must leave as it was.
    pub state: &'a mut R::State,
    /// Every check and effect goes through this.
    pub trace: &'a mut Trace,
    /// All signing and verifying goes through this.
    pub signatures: &'a mut Signatures,
}

/// Every invariant that was found broken, each with where or how.
#[derive(Debug, Default)]
pub struct Violations(pub Vec<(&'static Rule, String)>);

impl Violations {
    /// Notes `how` the invariant is broken, unless it `holds`.
    #[inline]
    pub fn require(&mut self, invariant: &'static Rule, holds: bool, how: impl FnOnce() -> String) {
        if !holds {
            self.0.push((invariant, how()));
        }
    }
}

/// What files and messages can hold.
pub trait Data: Clone + Debug + PartialEq + Serialize + DeserializeOwned + JsonSchema + Send + Sync {}

impl<T: Clone + Debug + PartialEq + Serialize + DeserializeOwned + JsonSchema + Send + Sync> Data for T {}

/// A state, operations on it, and invariants.
pub trait RuleSet: Sized + 'static {
    /// The name that files and case IDs use.
    const NAME: &'static str;
    /// The text of each shipped version file, each after the one that it extends.
    const VERSIONS: &'static [&'static str];
    /// The shipped versions that came after the first release. Each is chosen only where it is declared or named.
    const LATER_VERSIONS: &'static [&'static str] = &[];
    /// Further names of shipped versions, each before the version's own.
    const OTHER_NAMES: &'static [(&'static str, &'static str)] = &[];
    /// Shipped versions whose upgrade from the one that they extend is not stated, each with the reason.
    const UNSTATED_UPGRADES: &'static [(&'static str, &'static str)] = &[];
    /// Whether an output that is read from a file has all that [`check_step`](Self::check_step) looks at.
    const OUTPUTS_ARE_WHOLE: bool = true;
    /// What an adapter may ask for.
    const EXTENSIONS: &'static [&'static Extension] = &[];
    /// Each operation, with its outputs.
    const OPERATIONS: &'static [Operation];
    /// The types of action that its operations carry.
    const ACTIONS: &'static [&'static str] = &[];
    /// The outputs that stand inside those of its operations.
    const INNER_OUTPUTS: &'static [&'static str] = &[];
    /// Refusals, each before another name that stands for it.
    const SECOND_NAMES: &'static [(&'static str, &'static str)] = &[];
    /// Every outcome but `ok`.
    const REFUSALS: &'static [&'static str];
    /// The `CATALOGUE` that [`catalogue!`](crate::catalogue) declares.
    const RULES: &'static &'static [&'static Rule];

    /// The mixes of operations that generated cases have.
    const THEMES: &'static [Theme];

    /// What differs between versions.
    type Params: Data;
    /// What a case starts with and ends with.
    type State: Data;
    /// A step: an enum whose serde name is `op`.
    type Op: Data;
    /// An outcome, and the outputs of any operation.
    type Output: Data + From<Outcome>;

    /// Refuses parameters for which the rules make no sense.
    fn check_params(_params: &Self::Params) -> Result<(), DataError> {
        Ok(())
    }

    /// Why a check cannot fail, or an effect cannot take place, under these parameters.
    fn unreachable(_params: &Self::Params, _rule: &Rule) -> Option<&'static str> {
        None
    }

    /// The aliases that a scenario's name brings, each with its address. By default, the name stands
    /// for the Ethereum address that is given, or else for that of its key.
    fn aliases(key: &Key, address: Option<&str>) -> Result<Vec<(String, String)>, DataError> {
        let address = address.map_or_else(|| Ok(key.address()), str::parse).map_err(DataError::new)?;
        Ok(vec![(key.to_string(), address.to_string())])
    }

    /// Gives a state that was just read its one form: no zero balances, for example.
    fn normalize(_state: &mut Self::State) {}

    /// Gives a state of another version the fields that this one needs, so that the two can be compared.
    fn adopt(_params: &Self::Params, _state: &mut Self::State) {}

    /// What an upgrade from the parameters `old` to `new` does to a state. By default, nothing. If the state then breaks
    /// an invariant of `new`, the upgrade is undefined.
    fn upgrade(_old: &Self::Params, _new: &Self::Params, _state: &mut Self::State) -> Result<(), Stop> {
        Ok(())
    }

    /// The extensions that an adapter must ask for to load this state.
    fn needs(_state: &Self::State) -> Extensions {
        Extensions::default()
    }

    /// Adds the fields of the extensions `with` to a request. `names` has each address before its name.
    /// An error says why the case cannot have them.
    fn add_fields(_with: &Extensions, _names: &[(String, String)], _request: &mut Payload) -> Result<(), String> {
        Ok(())
    }

    /// Takes the fields that `add_fields` has added out of a request.
    fn remove_fields(_request: &mut Value) {}

    /// Rewrites the parts of a reply that are in a raw form which this rule set accepts.
    fn read_raw(_case: &Payload, _results: &mut [Value], _post: &mut Value) -> Result<(), DataError> {
        Ok(())
    }

    /// Whether any other refusal of the operation `op` stands for `refusal`.
    fn takes_any_refusal(_params: &Self::Params, _op: &str, _refusal: &str) -> bool {
        false
    }

    /// Rewrites a state, an operation or a result for people, such as amounts in their usual unit.
    fn humanize(_value: &mut Value) {}

    /// Explains a transaction or a message from a real network, in `state` if one is given.
    fn explain(
        _params: &Self::Params,
        _state: Option<Self::State>,
        _input: &Value,
    ) -> Result<Explanation<Self::State, Self::Op>, DataError> {
        Err(DataError::new(NO_WIRE_FORMAT))
    }

    /// Turns the symbolic signatures of a starting state into bytes.
    fn seal_state(_params: &Self::Params, _state: &mut Self::State, _signatures: &mut Signatures) {}

    /// Turns the symbolic signatures of `op` into bytes, for `state` as it is now.
    fn seal(_params: &Self::Params, _state: &Self::State, _op: &mut Self::Op, _signatures: &mut Signatures) {}

    /// The names that the generator's addresses go by, each before its address.
    fn named_accounts(_params: &Self::Params) -> Vec<(String, String)> {
        Vec::new()
    }

    /// A valid state that is already deep.
    fn draw_state(params: &Self::Params, scope: &Scope, dice: &mut Dice) -> Self::State;

    /// An operation of this name, aimed at the edges of `state`. It may turn out undefined.
    fn draw_op(
        params: &Self::Params,
        state: &Self::State,
        scope: &Scope,
        name: &str,
        dice: &mut Dice,
    ) -> Option<Self::Op>;

    /// Readies a drawn state for a large case: gives it what the stories need, such as funds, and makes some of its
    /// tables `entries` long. The members in them are those of a story's first rounds.
    fn grow(_params: &Self::Params, _state: &mut Self::State, _scope: &Scope, _entries: usize, _turn: &Turn) {}

    /// The state that a chain starts with, for long cases that build all that they need.
    fn empty_state(_params: &Self::Params) -> Option<Self::State> {
        None
    }

    /// The step of a story's or a batch's move, if it has one now. By default, an ordinary step of its operation.
    fn draw_move(
        params: &Self::Params,
        state: &Self::State,
        scope: &Scope,
        name: &str,
        _turn: &Turn,
        dice: &mut Dice,
    ) -> Option<Self::Op> {
        Self::draw_op(params, state, scope, name.split(':').next()?, dice)
    }

    /// Calls `note` with the size of each table of a state, always in the same order.
    fn sizes(_state: &Self::State, _note: &mut dyn FnMut(usize)) {}

    /// The states before and after a step, each cut down to the entries that the step may touch, for
    /// [`check_step`](Self::check_step) to see in place of large ones. With `None`, it sees the whole.
    fn excerpts(_step: &Transition<Self>) -> Option<[Self::State; 2]> {
        None
    }

    /// The rules.
    fn apply(context: &mut Context<Self>, op: &Self::Op) -> Result<Self::Output, Stop>;

    /// The invariants of a state.
    fn check_state(_params: &Self::Params, _state: &Self::State, _found: &mut Violations) {}

    /// The invariants across a step that was not refused.
    fn check_step(_step: &Transition<Self>, _found: &mut Violations) {}
}

/// A step that has been applied.
#[non_exhaustive]
pub struct Transition<'a, R: RuleSet> {
    /// The version's parameters.
    pub params: &'a R::Params,
    /// The state before it.
    pub before: &'a R::State,
    /// Its operation.
    pub op: &'a R::Op,
    /// Its result.
    pub output: &'a R::Output,
    /// The state after it.
    pub after: &'a R::State,
}

/// Declares enums whose variants are plain names in files, such as the readings of a parameter.
#[macro_export]
macro_rules! readings {
    ($($type:ident { $($variant:ident),* })*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[serde(rename_all = "snake_case")]
        pub enum $type { $($variant),* }
    )*};
}
