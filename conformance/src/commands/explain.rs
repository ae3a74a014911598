//! `refstep explain`.

use std::path::PathBuf;

use refstep_engine::data::{DataError, Value};
use refstep_engine::{AnyRuleSet, Detail, Event, Rule, rule_sets};
use refstep_vectors::Version;
use serde::Serialize;

use super::output::{check_not_data, write_json};
use crate::adapter::Job;
use crate::campaign::evidence::{Records, Witness};
use crate::campaign::select::{Pattern, Selection};
use crate::error::{Error, Exit, Result};
use crate::judge::diff_lines;
use crate::report::terminal::note_lines;
use crate::report::{Note, Shard};
use crate::summary::{WHOLE, abridged, history};
use crate::text::{clip, count, operation, print, printable, with_names};

/// A longer case shows its change of state only at the end.
const MAX_STEPS_WITH_STATE: usize = 200;
/// Of a longer case, the text shows the steps at either end; and of more lines of one kind, the first.
const MAX_SHOWN: usize = 60;

/// Show a case step by step with its arithmetic, or show a rule
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  refstep explain datacap/actors-v8/story\n  refstep explain DATACAP-REMOVE")]
pub struct Args {
    /// A case's ID or the start of it, or a rule's ID
    id: String,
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
}

#[derive(Serialize)]
struct ExplainedCase {
    id: String,
    about: String,
    /// The extensions that an adapter must ask for to get it.
    needs: Vec<&'static str>,
    /// The real code that has passed it.
    confirmed_by: Vec<Witness>,
    pre: Value,
    steps: Vec<ExplainedStep>,
    post: Value,
    /// Where the vector does not agree with the reference.
    disagreements: Vec<String>,
}

#[derive(Serialize)]
struct ExplainedStep {
    op: Value,
    /// The checks that passed, each with its numbers.
    passed: Vec<String>,
    decided: Vec<Note>,
    result: Value,
    changes: Vec<String>,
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
        let (lines, exit) = if self.id.contains('/') { self.cases()? } else { (self.rule()?, Exit::Passed) };
        if self.json.is_none() {
            print(lines.iter().map(|line| printable(line) + "\n").collect::<String>())?;
        }
        Ok(exit)
    }

    fn select(&self, pattern: &str) -> Result<Selection> {
        Selection::new(&self.paths, &[pattern.parse::<Pattern>()?.given_as("the ID")], Shard::WHOLE)
    }

    /// It fails if the reference disagrees with a vector.
    fn cases(&self) -> Result<(Vec<String>, Exit)> {
        let mut cases = Vec::new();
        let mut lines = Vec::new();
        let records = Records::open(&self.evidence)?;
        self.select(&self.id)?.each(|job| {
            let case = ExplainedCase::new(&job, &records)?;
            lines.extend(case.lines(&job, self.full).iter().map(|line| with_names(line, &job.suite.names)));
            cases.push(case);
            Ok(())
        })?;
        lines.pop();
        let exit = if cases.iter().all(|case| case.disagreements.is_empty()) { Exit::Passed } else { Exit::Failed };
        self.json.as_deref().map_or(Ok(()), |path| write_json(path, &cases)).map(|()| (lines, exit))
    }

    fn rule(&self) -> Result<Vec<String>> {
        let all = || rule_sets().iter().flat_map(|rule_set| rule_set.rules().iter().map(move |rule| (rule_set, *rule)));
        let found: Option<(&AnyRuleSet, &Rule)> = all().find(|(_, rule)| rule.id.eq_ignore_ascii_case(&self.id));
        let (rule_set, rule) =
            found.ok_or_else(|| DataError::unknown("rule", &self.id, all().map(|(_, rule)| rule.id)))?;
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

impl ExplainedCase {
    fn new(job: &Job, records: &Records) -> Result<Self> {
        let Job { suite, case, .. } = job;
        let replay = |steps, detail| {
            case.replay(&suite.version, steps, detail).map_err(|error| Error::new(format!("{}: {error}", job.id())))
        };
        let play = replay(case.steps.len(), Detail::Arithmetic)?;
        let mut steps = Vec::new();
        let mut disagreements = Vec::new();
        let mut state = suite.version.rule_set.humanize(&play.pre);
        for (index, (played, step)) in play.steps.into_iter().zip(&case.steps).enumerate() {
            let mut changes = Vec::new();
            if case.steps.len() <= MAX_STEPS_WITH_STATE || index + 1 == case.steps.len() {
                let after = suite.version.rule_set.humanize(&replay(index + 1, Detail::None)?.post);
                changes = diff_lines(&std::mem::replace(&mut state, after.clone()), &after);
            }
            if played.result != step.expect {
                disagreements.push(format!("step {index} of the vector expects {}", step.expect));
            }
            let passed = played.events().iter().filter(|entry| entry.event == Event::Passed);
            let passed = passed.map(|entry| {
                format!("{}  {}", entry.rule.id, entry.note.as_deref().unwrap_or_default()).trim_end().to_owned()
            });
            let decided = Note::all(played.events().iter().filter(|entry| entry.decided()), suite);
            steps.push(ExplainedStep {
                passed: passed.collect(),
                decided,
                op: played.op,
                result: played.result,
                changes,
            });
        }
        disagreements
            .extend(diff_lines(&play.post, &case.post).iter().map(|line| format!("the vector's `post` has {line}")));
        Ok(Self {
            id: job.id(),
            about: case.about.clone(),
            needs: case.needs.iter().map(|extension| extension.name).collect(),
            confirmed_by: records.witnesses(job),
            pre: play.pre,
            steps,
            post: play.post,
            disagreements,
        })
    }

    fn lines(&self, Job { suite, case, .. }: &Job, is_full: bool) -> Vec<String> {
        let show =
            |value: &Value| suite.version.rule_set.humanize(&if is_full { value.clone() } else { abridged(value) });
        let some = |mut lines: Vec<String>| {
            let rest = lines.split_off(if is_full || lines.len() <= MAX_SHOWN { lines.len() } else { WHOLE }).len();
            lines.into_iter().chain((rest > 0).then(|| format!("  … and {rest} more lines; --full shows them")))
        };
        let hidden =
            if is_full || self.steps.len() <= MAX_SHOWN { 0..0 } else { WHOLE / 2..self.steps.len() - WHOLE / 2 };
        let mut lines = vec![self.id.clone(), format!("  about: {}", self.about)];
        lines.extend((!self.needs.is_empty()).then(|| format!("  for adapters with: {}", self.needs.join(", "))));
        lines.extend(self.confirmed_by.iter().map(|witness| format!("  confirmed by {}", witness.describe())));
        lines.extend(self.confirmed_by.is_empty().then(|| "  not confirmed by real code".to_owned()));
        lines.push("pre".to_owned());
        lines.extend(show(&self.pre).entries().iter().map(|(key, value)| format!("  {key}: {value}")));
        for (index, step) in self.steps.iter().enumerate() {
            if let Some(steps) = case.steps.get(hidden.clone()).filter(|_| hidden.contains(&index)) {
                lines.extend((index == hidden.start).then(|| format!("… {}; --full shows them", history(steps))));
                continue;
            }
            lines.push(format!("step {index}: {}", operation(&step.op, suite)));
            lines.extend(some(step.passed.iter().map(|check| format!("  passes {check}")).collect()));
            lines.extend(step.decided.iter().flat_map(note_lines).map(|line| format!("  {line}")));
            lines.push(format!("  result: {}", show(&step.result)));
            lines.extend(some(step.changes.iter().map(|line| format!("  {line}")).collect()));
        }
        lines.extend(self.disagreements.iter().map(|line| format!("DISAGREES: {line}")));
        lines.push(String::new());
        if is_full { lines } else { lines.iter().map(|line| clip(line, 4000)).collect() }
    }
}
