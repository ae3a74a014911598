//! Rule sets with their types erased: all that the other crates see of them.

mod audit;
mod coverage;
mod crossing;
mod director;
mod drawing;
mod features;
mod loaded;
mod mutation;
mod overlay;
mod play;
mod player;
mod reference;
mod rule_set;
mod schema;
#[cfg(test)]
mod tests;
mod transcript;
mod typed_version;

pub use self::coverage::Coverage;
pub use self::crossing::Crossing;
pub use self::drawing::{Draw, Reach, Script};
pub use self::features::{Feature, FeatureKind, Features};
pub use self::loaded::LoadedCases;
pub use self::overlay::Overlay;
pub use self::play::{Play, PlayError, Played, Setup};
pub use self::reference::{Reference, StateVisitor};
pub use self::rule_set::AnyRuleSet;
pub use self::transcript::Transcript;
