//! The rule sets of this program: the shipped ones, unless it has chosen its own.

use std::sync::OnceLock;

use crate::data::DataError;
use crate::rulesets::{datacap, mead, relay};
use crate::untyped::AnyRuleSet;

/// The shipped rule sets.
pub static RULE_SETS: &[AnyRuleSet] =
    &[AnyRuleSet::of::<datacap::DataCap>(), AnyRuleSet::of::<mead::Mead>(), AnyRuleSet::of::<relay::Relay>()];

static CHOSEN: OnceLock<&[AnyRuleSet]> = OnceLock::new();

/// Makes these the rule sets of this process. It returns false, and does nothing, once any have been used.
#[must_use]
pub fn choose_rule_sets(own: &'static [AnyRuleSet]) -> bool {
    CHOSEN.set(own).is_ok()
}

/// The rule sets of this process.
pub fn rule_sets() -> &'static [AnyRuleSet] {
    CHOSEN.get_or_init(|| RULE_SETS)
}

/// Finds one of them by its name.
pub fn find_rule_set(name: &str) -> Result<&'static AnyRuleSet, DataError> {
    let found = rule_sets().iter().find(|rule_set| rule_set.name == name);
    found.ok_or_else(|| DataError::unknown("rule set", name, rule_sets().iter().map(|rule_set| rule_set.name)))
}
