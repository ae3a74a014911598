//! What a rule set provides.

use std::borrow::Cow;
use std::fmt::Debug;

use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::data::{DataError, Value};
use crate::dice::{Dice, Scope, Theme};
use crate::signing::Key;
use crate::trace::Trace;
use crate::{Extension, Extensions, Payload, Rule, Signatures};

/// The outcome of a step that was not refused.
pub const OK: &str = "ok";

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
    pub(crate) const fn new(name: &'static str, outputs: &'static [&'static str]) -> Self {
        Self { name, outputs }
    }
}

/// `ok`, or the name of a refusal. It is open, because an implementation may report any name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct Outcome(pub Cow<'static, str>);

impl Default for Outcome {
    fn default() -> Self {
        OK.into()
    }
}

impl From<&'static str> for Outcome {
    fn from(name: &'static str) -> Self {
        Self(Cow::Borrowed(name))
    }
}

/// Why a step did not succeed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// A check failed, with this outcome. The state is as it was.
    Refused(&'static str),
    /// The version does not say what happens, for this reason. The state may be half changed.
    /// A reason that starts with "this version" means that another version does say.
    Undefined(&'static str),
}

/// Stops with [`Stop::Undefined`] if `condition` holds.
pub fn undefined_if(condition: bool, reason: &'static str) -> Result<(), Stop> {
    if condition { Err(Stop::Undefined(reason)) } else { Ok(()) }
}

/// Everything that a step works with.
pub struct Context<'a, R: RuleSet> {
    pub params: &'a R::Params,
    pub state: &'a mut R::State,
    pub trace: &'a mut Trace,
    pub signatures: &'a mut Signatures,
}

/// Every invariant that was found broken, each with where or how.
#[derive(Debug, Default)]
pub struct Violations(pub Vec<(&'static Rule, String)>);

impl Violations {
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
    const NAME: &'static str;
    /// The text of each shipped version file, each after the one that it extends.
    const VERSIONS: &'static [&'static str];
    /// The shipped versions that came after the first release. Each is chosen only where it is declared or named.
    const LATER_VERSIONS: &'static [&'static str] = &[];
    /// Further names of shipped versions, each before the version's own.
    const OTHER_NAMES: &'static [(&'static str, &'static str)] = &[];
    const EXTENSIONS: &'static [&'static Extension] = &[];
    const OPERATIONS: &'static [Operation];
    /// The types of action that its operations carry.
    const ACTIONS: &'static [&'static str] = &[];
    /// The outputs that stand inside those of its operations.
    const INNER_OUTPUTS: &'static [&'static str] = &[];
    /// Refusals, each before another name that stands for it.
    const SECOND_NAMES: &'static [(&'static str, &'static str)] = &[];
    /// Every outcome but `ok`.
    const REFUSALS: &'static [&'static str];
    const RULES: &'static &'static [&'static Rule];

    const THEMES: &'static [Theme];

    type Params: Data;
    type State: Data;
    type Op: Data;
    /// An outcome, and the outputs of any operation.
    type Output: Data + From<Outcome>;

    /// Refuses parameters for which the rules make no sense.
    fn check_params(params: &Self::Params) -> Result<(), DataError>;

    /// Why a check cannot fail, or an effect cannot take place, under these parameters.
    fn unreachable(params: &Self::Params, rule: &Rule) -> Option<&'static str>;

    /// The aliases that a scenario's name brings, each with its address.
    fn aliases(key: &Key, address: Option<&str>) -> Result<Vec<(String, String)>, DataError>;

    /// Gives a state that was just read its one form: no zero balances, for example.
    fn normalize(state: &mut Self::State);

    /// Gives a state of another version the fields that this one needs, so that the two can be compared.
    fn adopt(_params: &Self::Params, _state: &mut Self::State) {}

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

    /// Turns the symbolic signatures of a starting state into bytes.
    fn seal_state(_params: &Self::Params, _state: &mut Self::State, _signatures: &mut Signatures) {}

    /// Turns the symbolic signatures of `op` into bytes, for `state` as it is now.
    fn seal(params: &Self::Params, state: &Self::State, op: &mut Self::Op, signatures: &mut Signatures);

    /// The names that the generator's addresses go by, each before its address.
    fn cast(params: &Self::Params) -> Vec<(String, String)>;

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

    /// The rules.
    fn apply(context: &mut Context<Self>, op: &Self::Op) -> Result<Self::Output, Stop>;

    /// The invariants of a state.
    fn check_state(params: &Self::Params, state: &Self::State, found: &mut Violations);

    /// The invariants across a step that was not refused.
    fn check_step(step: &Transition<Self>, found: &mut Violations);
}

/// A step that has been applied.
pub struct Transition<'a, R: RuleSet> {
    pub params: &'a R::Params,
    pub before: &'a R::State,
    pub op: &'a R::Op,
    pub output: &'a R::Output,
    pub after: &'a R::State,
}

/// Declares a rule set's refusals: an enum, the name of each variant, and `REFUSALS` with all names.
macro_rules! refusals {
    ($(#[$doc:meta])* $type:ident { $($variant:ident $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        pub enum $type {
            $(#[serde(rename = $name)] $variant,)*
        }

        impl From<$type> for &'static str {
            fn from(refusal: $type) -> Self {
                match refusal {
                    $($type::$variant => $name,)*
                }
            }
        }

        pub const REFUSALS: &[&str] = &[$($name),*];
    };
}
pub(crate) use refusals;

/// Declares enums whose variants are plain names in files, such as the readings of a parameter.
macro_rules! readings {
    ($($type:ident { $($variant:ident),* })*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[serde(rename_all = "snake_case")]
        pub enum $type { $($variant),* }
    )*};
}
pub(crate) use readings;
