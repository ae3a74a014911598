//! Rule sets with their types erased: all that the other crates see of them.

mod coverage;
mod drawing;
mod loaded;
mod play;
mod reference;
mod rule_set;
mod schema;
mod typed_version;

pub use self::coverage::Coverage;
pub use self::drawing::{Draw, Reach, Script};
pub use self::loaded::LoadedCases;
pub use self::play::{Play, PlayError, Played, Setup};
pub use self::reference::Reference;
pub use self::rule_set::AnyRuleSet;
