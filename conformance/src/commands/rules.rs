//! `refstep rules`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use refstep_engine::{Coverage, Detail, Family, Kind, RULE_SETS, Rule, rule_set};
use refstep_vectors::Version;
use serde::Serialize;

use super::options::{Vectors, write_json};
use crate::error::{Error, Exit, Result};
use crate::text::print;

/// List the rules, and how well vectors cover them
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep rules --only datacap/actors-v8")]
pub struct Args {
    #[command(flatten)]
    vectors: Vectors,
    /// Write JSON in place of text, to a file or to stdout
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "-")]
    json: Option<PathBuf>,
    /// Print the parameters and rules of a rule set as Markdown
    #[arg(long, value_name = "RULESET", conflicts_with_all = ["json", "paths", "only"])]
    markdown: Option<String>,
}

#[derive(Serialize)]
struct Catalogue {
    rules: Vec<Entry>,
    versions: Vec<VersionCoverage>,
}

#[derive(Serialize)]
struct Entry {
    id: &'static str,
    ruleset: &'static str,
    kind: &'static str,
    sentence: String,
    source: &'static str,
}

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
        for rule in version.family.rules().iter().filter(|rule| rule.kind != Kind::Invariant) {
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

impl Args {
    pub fn run(self) -> Result<Exit> {
        if let Some(name) = &self.markdown {
            print(markdown(rule_set(name)?))?;
            return Ok(Exit::Passed);
        }
        let mut seen: BTreeMap<String, (Version, Coverage)> = BTreeMap::new();
        self.vectors.select()?.each(|job| {
            let version = &job.suite.version;
            let play = job
                .case
                .replay(version, job.case.steps.len(), Detail::Rules)
                .map_err(|error| Error::new(format!("{}: {error}", job.id())))?;
            let (_, coverage) = seen.entry(version.id()).or_insert_with(|| (version.clone(), Coverage::default()));
            play.steps.iter().for_each(|step| coverage.add(&step.touches));
            Ok(true)
        })?;
        let families =
            RULE_SETS.iter().filter(|family| seen.values().any(|(version, _)| version.family.name == family.name));
        let entry = |family: &Family, rule: &Rule| Entry {
            id: rule.id,
            ruleset: family.name,
            kind: kind(rule),
            sentence: rule.sentence(None),
            source: rule.source,
        };
        let catalogue = Catalogue {
            rules: families.flat_map(|family| family.rules().iter().map(|rule| entry(family, rule))).collect(),
            versions: seen.values().map(|(version, coverage)| VersionCoverage::new(version, coverage)).collect(),
        };
        if let Some(path) = &self.json {
            return write_json(path, &catalogue).map(|()| Exit::Passed);
        }
        let mut text: String =
            catalogue.rules.iter().map(|rule| format!("{}  {}  {}\n", rule.id, rule.kind, rule.sentence)).collect();
        for version in &catalogue.versions {
            text += &format!("\n{}", version.describe());
            text.extend(version.unreachable.iter().map(|(id, reason)| format!("  not reachable: {id} ({reason})\n")));
        }
        print(text).map(|_| Exit::Passed)
    }
}

fn kind(rule: &Rule) -> &'static str {
    match rule.kind {
        Kind::Check => "check",
        Kind::Effect => "effect",
        _ => "invariant",
    }
}

/// The part of a rule set's page that comes from its catalogue and version files.
fn markdown(family: &Family) -> String {
    let versions: Vec<&Version> = Version::all_of(family).collect();
    let row = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
    let mut text = String::from("## Parameters\n\n");
    text += &row(["name".to_owned()]
        .into_iter()
        .chain(versions.iter().map(|version| format!("`{}`", version.name)))
        .collect());
    text += &format!("{}|\n", "|---".repeat(versions.len() + 1));
    for (name, _) in versions.iter().take(1).flat_map(|version| version.params().entries()) {
        let values =
            versions.iter().map(|version| version.params().get(name).map_or(String::new(), ToString::to_string));
        text += &row([format!("`{name}`")].into_iter().chain(values).collect());
    }
    text += "\n## Rules\n\nAn operation's checks run in the order of this table; the first that fails names the outcome.\n\n";
    text += "| ID | kind | rule | source |\n|---|---|---|---|\n";
    for rule in family.rules() {
        text += &row(vec![format!("`{}`", rule.id), kind(rule).into(), rule.sentence(None), rule.source.into()]);
    }
    let mut unreachable = String::new();
    for version in &versions {
        let mut by_reason: BTreeMap<&str, Vec<String>> = BTreeMap::new();
        for (id, reason) in VersionCoverage::new(version, &Coverage::default()).unreachable {
            by_reason.entry(reason).or_default().push(format!("`{id}`"));
        }
        unreachable.extend(
            by_reason
                .into_iter()
                .map(|(reason, ids)| row(vec![format!("`{}`", version.name), reason.into(), ids.join(", ")])),
        );
    }
    if !unreachable.is_empty() {
        text +=
            &format!("\n## What a version cannot reach\n\n| version | because | rules |\n|---|---|---|\n{unreachable}");
    }
    text
}
