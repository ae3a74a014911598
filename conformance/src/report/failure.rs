//! A failure, as a report holds it.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Failure {
    pub kind: Kind,
    /// What went wrong, in words that are the same for every case of one bug.
    pub cause: String,
    /// `cause` and a checksum of the whole reply or of the last words: how a known failure must fail.
    pub fingerprint: String,
    /// What a replay in a fresh process has shown.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blame: Option<Blame>,
    /// For a leak, the fewest earlier cases found after which it fails. For a failure of no one case, those under way.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_cases: Vec<String>,
    /// What the bug may be, more broadly than `cause`: a check that the adapter skips, a refusal
    /// that it makes up, or the cause itself. With two, either bug would explain the failure.
    #[serde(rename = "signs")]
    pub symptoms: Vec<String>,
    /// What it has in common with other failures of its bug. Two that share one count as one finding.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub marks: Vec<String>,
    /// The case's steps, up to the one that failed. Of over 64, only the last.
    pub steps: Vec<String>,
    /// How many steps come before those.
    #[serde(skip_serializing_if = "is_zero")]
    pub steps_left_out: usize,
    /// What is large in the case, in words.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub size: Vec<String>,
    /// What shrinking could not make small, such as "49 entries in `earnings`". With one less, it did not fail so.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub needs: Vec<String>,
    /// What is wrong, where `diff` does not say it all.
    pub message: String,
    /// What the adapter said beside its refusals at that step.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub said: Vec<String>,
    /// The rules that bear on the difference.
    pub notes: Vec<Note>,
    /// The implementation that gave the expected answer, if that is not the reference.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub oracle: Option<String>,
    /// Lines that only the reference has, after `-`, and that only the adapter has, after `+`.
    pub diff: Vec<String>,
    /// The end of the adapter's log.
    pub log: String,
    #[serde(skip)]
    pub likeness: Likeness,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Blame {
    /// The case fails alone.
    Proved,
    /// It passes alone, and fails after other cases.
    Leak,
    /// It has not failed in this way again.
    Flaky,
    /// It has not been replayed.
    Unproved,
}

/// What else tells a failure from a listed one. No report holds it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Likeness {
    /// The fingerprint that the first release gave it, where that took no account of what the adapter said.
    pub vague_fingerprint: Option<String>,
    /// The fingerprint without what came with fewer steps, which the first release did not count.
    pub whole_fingerprint: String,
    /// Whether the case fails in another way with fewer steps.
    pub has_shorter: bool,
    /// The fields that differ, roughly by how much, and on which side of a limit.
    pub variant: String,
    /// The fields that differ, unless the outcome does.
    pub fields: BTreeSet<String>,
    /// For a wrong number: how far it is off, and that as a share of the right one.
    pub error: Option<(f64, f64)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// A step's outcome or outputs differ.
    Result,
    /// The state differs.
    State,
    /// The adapter replied `error`.
    Error,
    Crash,
    Hang,
    /// The reply is missing or malformed.
    Protocol,
    /// The reply may be right, but the run's flags or known failures do not allow it.
    #[default]
    Expectation,
}

/// A rule as one step saw it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Note {
    pub rule: String,
    pub sentence: String,
    pub source: String,
    /// Whether it is a check that the reference passed, and whose refusal the adapter gave.
    pub suspected: bool,
    pub arithmetic: Vec<String>,
}

fn is_zero(number: &usize) -> bool {
    *number == 0
}

impl Failure {
    /// How many steps the case has, up to the one that failed.
    pub fn length(&self) -> usize {
        self.steps_left_out.saturating_add(self.steps.len())
    }

    /// "only from 49 entries in `earnings`", if it needs anything large.
    pub fn condition(&self) -> Option<String> {
        (!self.needs.is_empty()).then(|| format!("only from {}", self.needs.join(" and ")))
    }

    /// A failure that no reply explains.
    pub fn of_expectation(cause: &str, message: String) -> Self {
        Self { cause: cause.into(), message, ..Self::default() }
    }

    /// Whether a list of known failures can hold it: its case alone fails so.
    pub fn can_be_listed(&self) -> bool {
        !self.fingerprint.is_empty() && !matches!(self.blame, Some(Blame::Leak | Blame::Flaky))
    }

    /// Adds a sentence to its message.
    pub fn remark(&mut self, sentence: &str) {
        let gap = if self.message.is_empty() { "" } else { "; " };
        self.message += &format!("{gap}{sentence}");
    }

    /// Whether a bug with these symptoms would explain this failure.
    pub fn shows(&self, symptoms: &[String]) -> bool {
        symptoms.iter().all(|symptom| self.symptoms.contains(symptom))
    }
}
