//! A case step by step, with its arithmetic.

use refstep_engine::data::Value;
use refstep_engine::{Detail, Event};
use serde::Serialize;

use crate::adapter::Job;
use crate::campaign::evidence::{Records, Witness};
use crate::error::{Error, Result};
use crate::judge::diff_lines;
use crate::report::Note;
use crate::report::terminal::note_lines;
use crate::summary::{WHOLE, abridged, history};
use crate::text::{clip, operation};

/// A longer case shows its change of state only at the end.
const MAX_STEPS_WITH_STATE: usize = 200;
/// Of a longer case, the text shows the steps at either end; and of more lines of one kind, the first.
const MAX_SHOWN: usize = 60;

#[derive(Serialize)]
pub struct ExplainedCase {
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
    pub disagreements: Vec<String>,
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

impl ExplainedCase {
    pub fn new(job: &Job, records: &Records) -> Result<Self> {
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

    /// What the case is, and who has confirmed it.
    pub fn heading(&self) -> Vec<String> {
        let mut lines = vec![self.id.clone(), format!("  about: {}", self.about)];
        lines.extend((!self.needs.is_empty()).then(|| format!("  for adapters with: {}", self.needs.join(", "))));
        lines.extend(self.confirmed_by.iter().map(|witness| format!("  confirmed by {}", witness.describe())));
        lines.extend(self.confirmed_by.is_empty().then(|| "  not confirmed by real code".to_owned()));
        lines
    }

    pub fn lines(&self, Job { suite, case, .. }: &Job, is_full: bool) -> Vec<String> {
        let show =
            |value: &Value| suite.version.rule_set.humanize(&if is_full { value.clone() } else { abridged(value) });
        let some = |mut lines: Vec<String>| {
            let rest = lines.split_off(if is_full || lines.len() <= MAX_SHOWN { lines.len() } else { WHOLE }).len();
            lines.into_iter().chain((rest > 0).then(|| format!("  … and {rest} more lines; --full shows them")))
        };
        let hidden =
            if is_full || self.steps.len() <= MAX_SHOWN { 0..0 } else { WHOLE / 2..self.steps.len() - WHOLE / 2 };
        let mut lines = vec!["pre".to_owned()];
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
