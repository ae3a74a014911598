//! `refstep explain`.

mod case;
mod input;
mod real;

use std::path::PathBuf;

use refstep_engine::data::DataError;
use refstep_engine::{AnyRuleSet, Rule, rule_sets};
use refstep_vectors::Version;
use serde::Serialize;

use self::case::ExplainedCase;
use super::output::{check_not_data, check_not_input, is_stdout, write_json};
use crate::campaign::evidence::Records;
use crate::campaign::select::{Pattern, Selection};
use crate::error::{Exit, Result};
use crate::report::Shard;
use crate::text::{count, print, printable, with_names};

const EXAMPLES: &str = "\
Examples:
  refstep explain datacap/actors-v8/story
  refstep explain DATACAP-REMOVE
  refstep explain --transaction tx.hex
  refstep explain --message removal.json --state state.yaml --version actors-v9";

/// Show a case step by step with its arithmetic, a rule, or a real transaction or message
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A case's ID or the start of it, or a rule's ID
    #[arg(required_unless_present = "input", conflicts_with_all = ["input", "state", "version", "out"])]
    id: Option<String>,
    /// Vector files or folders [default: the vectors that come with refstep]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Write JSON in place of text, to a file or to stdout
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "-")]
    json: Option<PathBuf>,
    /// Show every step and entry of a large case
    #[arg(long)]
    full: bool,
    /// Records of `run --record`, beside those that come with refstep; may repeat
    #[arg(long, value_name = "PATH")]
    evidence: Vec<PathBuf>,
    #[command(flatten)]
    real: real::Args,
}

#[derive(Serialize)]
struct ExplainedRule {
    id: &'static str,
    sentence: String,
    source: &'static str,
    /// The versions that cannot reach it, each with the reason.
    unreachable: Vec<(String, &'static str)>,
    /// The cases that it decides.
    cases: Vec<String>,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        self.json.iter().try_for_each(|path| check_not_data(path, |_| false))?;
        self.json.iter().try_for_each(|path| check_not_input(path, &self.real.inputs()))?;
        let (lines, exit) = match &self.id {
            Some(id) if id.contains('/') => self.cases(id)?,
            Some(id) => (self.rule(id)?, Exit::Passed),
            None => (self.real.explain(self.json.as_deref(), self.full)?, Exit::Passed),
        };
        if self.json.is_none() && !self.real.out.as_deref().is_some_and(is_stdout) {
            print(lines.iter().map(|line| printable(line) + "\n").collect::<String>())?;
        }
        Ok(exit)
    }

    fn select(&self, pattern: &str) -> Result<Selection> {
        Selection::new(&self.paths, &[pattern.parse::<Pattern>()?.given_as("the ID")], Shard::WHOLE)
    }

    /// It fails if the reference disagrees with a vector.
    fn cases(&self, id: &str) -> Result<(Vec<String>, Exit)> {
        let mut cases = Vec::new();
        let mut lines = Vec::new();
        let records = Records::open(&self.evidence)?;
        self.select(id)?.each(|job| {
            let case = ExplainedCase::new(&job, &records)?;
            let shown = [case.heading(), case.lines(&job, self.full)].concat();
            lines.extend(shown.iter().map(|line| with_names(line, &job.suite.names)));
            cases.push(case);
            Ok(())
        })?;
        lines.pop();
        let exit = if cases.iter().all(|case| case.disagreements.is_empty()) { Exit::Passed } else { Exit::Failed };
        self.json.as_deref().map_or(Ok(()), |path| write_json(path, &cases)).map(|()| (lines, exit))
    }

    fn rule(&self, id: &str) -> Result<Vec<String>> {
        let all = || rule_sets().iter().flat_map(|rule_set| rule_set.rules().iter().map(move |rule| (rule_set, *rule)));
        let found: Option<(&AnyRuleSet, &Rule)> = all().find(|(_, rule)| rule.id.eq_ignore_ascii_case(id));
        let (rule_set, rule) = found.ok_or_else(|| DataError::unknown("rule", id, all().map(|(_, rule)| rule.id)))?;
        let mut cases = Vec::new();
        self.select(rule_set.name)?.each(|job| {
            cases.extend(job.case.steps.iter().any(|step| step.rules.contains(&rule)).then(|| job.id()));
            Ok(())
        })?;
        let unreachable = Version::all_of(rule_set)
            .filter_map(|version| Some((version.name.clone(), version.reference.unreachable(rule)?)));
        let explained = ExplainedRule {
            id: rule.id,
            sentence: rule.sentence(None),
            source: rule.source,
            unreachable: unreachable.collect(),
            cases,
        };

        let mut lines = vec![format!("{}  {}", rule.id, explained.sentence), format!("  source: {}", rule.source)];
        lines.extend(
            explained.unreachable.iter().map(|(version, reason)| format!("  not reachable in {version}: {reason}")),
        );
        lines.push(format!("  decides {}", count(explained.cases.len(), "case")));
        lines.extend(explained.cases.iter().take(5).map(|id| format!("    {id}")));
        self.json.as_deref().map_or(Ok(()), |path| write_json(path, &explained)).map(|()| lines)
    }
}
