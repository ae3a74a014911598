//! `refstep rules`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use refstep_engine::{AnyRuleSet, Coverage, Detail, Rule, find_rule_set, rule_sets};
use refstep_vectors::{Case, Version};
use serde::Serialize;

use super::catalogue::{VersionCoverage, kind, markdown};
use super::options::Vectors;
use super::output::{check_not_data, write_json};
use crate::campaign::evidence::{Records, Tally};
use crate::campaign::strength::Strength;
use crate::error::{Error, Exit, Result};
use crate::text::{print, printable};

/// List the rules, how well vectors cover them, what real code has confirmed and, with PATH or --only, the mutants caught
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
    /// Print only how many vectors real code has confirmed, as a Markdown table
    #[arg(long, conflicts_with_all = ["json", "markdown"])]
    confirmed: bool,
    /// Records of `run --record`, beside those that come with refstep; may repeat
    #[arg(long, value_name = "PATH")]
    evidence: Vec<PathBuf>,
}

#[derive(Serialize)]
struct Catalogue {
    rules: Vec<Entry>,
    versions: Vec<VersionCoverage>,
    /// By version, where vectors are named.
    mutants: BTreeMap<String, Score>,
    /// By version.
    evidence: BTreeMap<String, Tally>,
}

#[derive(Serialize)]
struct Score {
    caught: usize,
    survivors: Vec<String>,
}

#[derive(Serialize)]
struct Entry {
    id: &'static str,
    ruleset: &'static str,
    kind: &'static str,
    sentence: String,
    source: &'static str,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        self.json.iter().try_for_each(|path| check_not_data(path, |_| false))?;
        if let Some(name) = &self.markdown {
            print(markdown(find_rule_set(name)?))?;
            return Ok(Exit::Passed);
        }
        let mut seen: BTreeMap<String, (Version, Coverage, Vec<Case>)> = BTreeMap::new();
        let is_scored = !self.vectors.paths.is_empty() || !self.vectors.filter.only.is_empty();
        let records = Records::open(&self.evidence)?;
        let mut evidence = BTreeMap::<String, Tally>::new();
        self.vectors.select()?.each(|job| {
            let version = &job.suite.version;
            evidence.entry(version.id()).or_default().add(&records.witnesses(&job));
            if self.confirmed || version.upgrade_from.is_some() {
                return Ok(());
            }
            let play = job
                .case
                .replay(version, job.case.steps.len(), Detail::Rules)
                .map_err(|error| Error::new(format!("{}: {error}", job.id())))?;
            let (_, coverage, cases) =
                seen.entry(version.id()).or_insert_with(|| (version.clone(), Coverage::default(), Vec::new()));
            play.steps.iter().for_each(|step| coverage.add(step.events()));
            cases.extend(is_scored.then_some(job.case));
            Ok(())
        })?;
        if self.confirmed {
            let mut rows: Vec<_> = evidence.iter().map(|(id, tally)| (id.as_str(), tally)).collect();
            rows.sort_by_key(|(id, _)| Version::shipped().iter().position(|version| version.id() == *id));
            return print(Tally::table(rows.into_iter())).map(|_| Exit::Passed);
        }
        let rule_sets = rule_sets()
            .iter()
            .filter(|rule_set| seen.values().any(|(version, ..)| version.rule_set.name == rule_set.name));
        let entry = |rule_set: &AnyRuleSet, rule: &Rule| Entry {
            id: rule.id,
            ruleset: rule_set.name,
            kind: kind(rule),
            sentence: rule.sentence(None),
            source: rule.source,
        };
        let scored = seen.iter().filter(|_| is_scored);
        let strengths: BTreeMap<&String, Strength> = scored
            .map(|(id, (version, _, cases))| Ok((id, Strength::of(version, cases.iter())?)))
            .collect::<Result<_>>()?;
        let score = |Strength { mutants, survivors, .. }: &Strength| Score {
            caught: mutants - survivors.len(),
            survivors: survivors.iter().map(ToString::to_string).collect(),
        };
        let catalogue = Catalogue {
            mutants: strengths.iter().map(|(id, strength)| ((*id).clone(), score(strength))).collect(),
            rules: rule_sets.flat_map(|rule_set| rule_set.rules().iter().map(|rule| entry(rule_set, rule))).collect(),
            versions: seen.values().map(|(version, coverage, _)| VersionCoverage::new(version, coverage)).collect(),
            evidence,
        };
        if let Some(path) = &self.json {
            return write_json(path, &catalogue).map(|()| Exit::Passed);
        }
        let mut text: String =
            catalogue.rules.iter().map(|rule| format!("{}  {}  {}\n", rule.id, rule.kind, rule.sentence)).collect();
        for (id, version) in seen.keys().zip(&catalogue.versions) {
            let tally = catalogue.evidence.get(id).map(Tally::describe).unwrap_or_default();
            text += &format!("\n{}  {}\n", version.describe(), printable(&tally));
            text.extend(strengths.get(id).map(Strength::describe));
            text.extend(version.unreachable.iter().map(|(id, reason)| format!("  not reachable: {id} ({reason})\n")));
        }
        print(text).map(|_| Exit::Passed)
    }
}
