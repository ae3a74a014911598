//! The names of earlier releases.

/// Now `LoadedCases`. The compiler cannot warn of a trait's second name.
pub use crate::LoadedCases as Rehearsal;
use crate::data::DataError;
use crate::{AnyRuleSet, RuleEvent, find_rule_set};

/// A rule set, before a version is chosen.
#[deprecated(note = "use `AnyRuleSet`")]
pub type Family = AnyRuleSet;

/// One entry of a trace.
#[deprecated(note = "use `RuleEvent`")]
pub type Touch = RuleEvent;

/// Finds a rule set by its name.
#[deprecated(note = "use `find_rule_set`")]
pub fn rule_set(name: &str) -> Result<&'static AnyRuleSet, DataError> {
    find_rule_set(name)
}
