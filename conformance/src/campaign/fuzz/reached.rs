//! The rules that have decided a step of some judged case.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};

use refstep_engine::{Kind, Rule};
use refstep_vectors::Version;

/// By a version's name and a rule's index. What the version cannot reach has no flag.
pub struct Reached(BTreeMap<String, Vec<Option<AtomicBool>>>);

impl Reached {
    pub fn new<'a>(versions: impl Iterator<Item = &'a Version>) -> Self {
        let flags = |version: &Version| {
            let is_reachable =
                |rule: &Rule| rule.kind != Kind::Invariant && version.reference.unreachable(rule).is_none();
            version.rule_set.rules().iter().map(|rule| is_reachable(rule).then(AtomicBool::default)).collect()
        };
        Self(versions.map(|version| (version.name.clone(), flags(version))).collect())
    }

    pub fn add(&self, version: &Version, rules: &[&Rule]) {
        let Some(flags) = self.0.get(&version.name) else { return };
        let unset = rules
            .iter()
            .filter_map(|rule| flags.get(rule.index)?.as_ref())
            .filter(|flag| !flag.load(Ordering::Relaxed));
        unset.for_each(|flag| flag.store(true, Ordering::Relaxed));
    }

    /// How many rules are reached, and how many could be, in all versions together.
    pub fn count(&self) -> (usize, usize) {
        let flags = self.0.values().flatten().flatten();
        (flags.clone().filter(|flag| flag.load(Ordering::Relaxed)).count(), flags.count())
    }
}
