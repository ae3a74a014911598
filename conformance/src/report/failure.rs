//! A failure, as a report holds it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Failure {
    pub kind: Kind,
    /// What went wrong, in words that are the same for every case of one bug.
    pub cause: String,
    /// `cause` and a checksum of the whole reply: how a known failure must fail.
    pub fingerprint: String,
    /// What the bug may be, more broadly than `cause`: a check that the adapter skips, a refusal
    /// that it makes up, or the cause itself. With two, either bug would explain the failure.
    #[serde(rename = "signs")]
    pub symptoms: Vec<String>,
    /// The case's steps, up to the one that failed.
    pub steps: Vec<String>,
    /// What is wrong, where `diff` does not say it all.
    pub message: String,
    /// What the adapter said beside its refusals at that step.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub said: Vec<String>,
    /// The rules that bear on the difference.
    pub notes: Vec<Note>,
    /// Lines that only the reference has, after `-`, and that only the adapter has, after `+`.
    pub diff: Vec<String>,
    /// The end of the adapter's log.
    pub log: String,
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

impl Failure {
    /// A failure that no reply explains.
    pub fn of_expectation(cause: &str, message: String) -> Self {
        Self { cause: cause.into(), message, ..Self::default() }
    }

    /// Whether a bug with these symptoms would explain this failure.
    pub fn shows(&self, symptoms: &[String]) -> bool {
        symptoms.iter().all(|symptom| self.symptoms.contains(symptom))
    }
}
