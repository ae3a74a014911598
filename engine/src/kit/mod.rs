//! What any rule set is made of: the trait, its rules, the trace, dice and keys.
//!
//! A rule set implements [`RuleSet`] with this module and [`data`](crate::data) alone, whether it is
//! one of refstep's or in a crate of your own.

mod catalogue;
mod dice;
pub mod ethereum;
mod extension;
mod outcome;
mod ruleset;
mod signing;
mod trace;

pub use self::catalogue::{Kind, Rule, dashed};
pub use self::dice::{Dice, Scope, Theme};
pub use self::extension::{Extension, Extensions, Payload};
pub use self::outcome::{OK, Outcome, Stop, not_in_version_if, undefined_if};
pub use self::ruleset::{Context, Data, Operation, RuleSet, Transition, Violations};
pub use self::signing::{Key, Sealed, Signatures, negate_s, recover};
pub use self::trace::{Detail, Event, Quantity, RuleEvent, Trace};
pub use crate::{catalogue, readings, refusals};
