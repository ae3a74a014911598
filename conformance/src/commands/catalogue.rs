//! The rule catalogue: how far cases cover it, and its page in the manual.

use std::collections::BTreeMap;

use itertools::Itertools;
use refstep_engine::{AnyRuleSet, Coverage, Kind, Rule};
use refstep_vectors::Version;
use serde::Serialize;

/// How far some cases cover a version's checks and effects.
#[derive(Serialize)]
pub struct VersionCoverage {
    version: String,
    pub covered: Vec<&'static str>,
    pub uncovered: Vec<&'static str>,
    /// Each with the reason.
    pub unreachable: BTreeMap<&'static str, &'static str>,
}

impl VersionCoverage {
    pub fn new(version: &Version, coverage: &Coverage) -> Self {
        let mut sorted =
            Self { version: version.id(), covered: Vec::new(), uncovered: Vec::new(), unreachable: BTreeMap::new() };
        for rule in version.rule_set.rules().iter().filter(|rule| rule.kind != Kind::Invariant) {
            match version.reference.unreachable(rule) {
                _ if coverage.covers(rule) => sorted.covered.push(rule.id),
                Some(reason) => drop(sorted.unreachable.insert(rule.id, reason)),
                None => sorted.uncovered.push(rule.id),
            }
        }
        sorted
    }

    pub fn describe(&self) -> String {
        let reachable = self.covered.len() + self.uncovered.len();
        let mut text = format!("{}: {} of {reachable} reachable rules covered\n", self.version, self.covered.len());
        text.extend(self.uncovered.iter().map(|id| format!("  not covered: {id}\n")));
        text
    }
}

pub fn kind(rule: &Rule) -> &'static str {
    match rule.kind {
        Kind::Check => "check",
        Kind::Effect => "effect",
        _ => "invariant",
    }
}

/// The part of a rule set's page that comes from its catalogue and version files.
pub fn markdown(rule_set: &AnyRuleSet) -> String {
    let versions: Vec<&Version> = Version::all_of(rule_set).collect();
    let row = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
    let mut text = String::from("## Parameters\n\n");
    text += &format!("| name | {} |\n", versions.iter().map(|version| format!("`{}`", version.name)).join(" | "));
    text += &format!("{}|\n", "|---".repeat(versions.len() + 1));
    for (name, _) in versions.iter().take(1).flat_map(|version| version.params().entries()) {
        let values =
            versions.iter().map(|version| version.params().get(name).map_or(String::new(), ToString::to_string));
        text += &row([format!("`{name}`")].into_iter().chain(values).collect());
    }
    for extension in rule_set.extensions.iter().filter(|extension| !extension.params.is_empty()) {
        let names = extension.params.iter().map(|name| format!("`{name}`")).join(", ");
        text += &format!("\nOnly an adapter with `{}` gets {names}.\n", extension.name);
    }
    text += "\n## Rules\n\nAn operation's checks run in the order of this table; the first that fails names the outcome.\n\n";
    text += "| ID | kind | rule | source |\n|---|---|---|---|\n";
    for rule in rule_set.rules() {
        text += &row(vec![format!("`{}`", rule.id), kind(rule).into(), rule.sentence(None), rule.source.into()]);
    }
    let mut unreachable = String::new();
    for version in &versions {
        let mut by_reason: BTreeMap<&str, Vec<String>> = BTreeMap::new();
        for (id, reason) in VersionCoverage::new(version, &Coverage::default()).unreachable {
            by_reason.entry(reason).or_default().push(format!("`{id}`"));
        }
        for (reason, ids) in by_reason {
            unreachable += &row(vec![format!("`{}`", version.name), reason.into(), ids.join(", ")]);
        }
    }
    if !unreachable.is_empty() {
        text +=
            &format!("\n## What a version cannot reach\n\n| version | because | rules |\n|---|---|---|\n{unreachable}");
    }
    text
}
