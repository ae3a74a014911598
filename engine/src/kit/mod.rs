//! What any rule set is made of: the trait, its rules, the trace, dice and keys.
//!
//! A rule set implements [`RuleSet`] with this module and [`data`](crate::data) alone, whether it is
//! one of refstep's or in a crate of your own.

mod catalogue;
mod crowd;
mod dice;
pub mod ethereum;
mod explanation;
mod extension;
mod mutant;
mod outcome;
mod profile;
mod quantity;
mod ruleset;
mod sabotage;
mod scope;
mod signing;
mod story;
mod trace;

pub use self::catalogue::{Kind, Rule, dashed};
pub use self::crowd::{CROWD, crowd_bytes, crowd_key};
pub use self::dice::Dice;
pub use self::explanation::{Explanation, Fact};
pub use self::extension::{Extension, Extensions, Payload, UPGRADE, UPGRADES};
pub use self::mutant::{Catalogued, Flaw, Mutant};
pub use self::outcome::{OK, Outcome, Stop, not_in_version_if, undefined_if};
pub use self::profile::{MAX_SIZE, Profile, SMALL, Shape};
pub use self::quantity::{Dividend, Quantity};
pub use self::ruleset::{Context, Data, NO_WIRE_FORMAT, Operation, RuleSet, Transition, Violations};
pub(crate) use self::sabotage::Sabotage;
pub use self::scope::{Scope, Theme};
pub use self::signing::{Key, Sealed, Signatures, negate_s, recover};
pub use self::story::{Batch, Cast, Story, Turn};
pub use self::trace::{Detail, Event, RuleEvent, Trace};
pub use crate::{catalogue, readings, refusals};
