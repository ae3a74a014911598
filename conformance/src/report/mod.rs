//! What a run found, and the forms in which it is shown.

pub mod terminal;

use std::borrow::Cow;
use std::fmt;

use refstep_vectors::FORMAT;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Exit};
use crate::fuzz::Finding;
use crate::judge::{Failure, Verdict};
use crate::pipeline::Job;
use crate::protocol::Greeting;
use crate::select::Shard;

/// The result of a run. `--json` writes it as it is.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Report {
    pub format: u64,
    pub summary: Summary,
    pub adapter: Identity,
    pub shard: Shard,
    /// Why the run ended before all its cases were judged.
    pub stopped: Option<String>,
    /// Other versions or readings that explain failures.
    #[serde(default)]
    pub diagnosis: Vec<String>,
    /// For `fuzz` and `explore`, only the findings.
    pub cases: Vec<CaseReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub findings: Option<Vec<Finding>>,
    /// Why the run cannot count as a pass, whatever its cases say.
    #[serde(rename = "error", skip_deserializing, serialize_with = "message")]
    pub problem: Option<Error>,
}

fn message<S: serde::Serializer>(problem: &Option<Error>, serializer: S) -> Result<S::Ok, S::Error> {
    problem.as_ref().map(Error::to_string).serialize(serializer)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Identity {
    pub name: String,
    pub version: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    pub passed: u64,
    pub failed: u64,
    pub skipped: u64,
    pub known: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Passed,
    Failed,
    Skipped,
    Known,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CaseReport {
    pub id: String,
    pub status: Status,
    /// The first step that went wrong, from 0.
    pub step: Option<usize>,
    /// The rules that bear on a failure; for any other case, all that decide its steps.
    pub rules: Vec<Cow<'static, str>>,
    /// Why it was skipped, or is known to fail.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub failure: Option<Box<Failure>>,
}

impl Report {
    pub fn new(greeting: &Greeting, shard: Shard, cases: Vec<CaseReport>) -> Self {
        let mut summary = Summary::default();
        cases.iter().for_each(|case| summary.add(case.status));
        let adapter = Identity { name: greeting.name.clone(), version: greeting.version.clone() };
        Self {
            format: FORMAT,
            summary,
            adapter,
            shard,
            stopped: None,
            diagnosis: Vec::new(),
            cases,
            seed: None,
            findings: None,
            problem: None,
        }
    }

    /// Records that the run ended early.
    pub fn stop(&mut self, why: Error) {
        self.stopped = Some(why.to_string());
        self.problem = Some(why);
    }

    pub fn exit(&self) -> Exit {
        match &self.problem {
            Some(Error::Interrupted) => Exit::Interrupted,
            Some(Error::Other(_)) if self.stopped.is_some() && self.summary.failed > 0 => Exit::Failed,
            Some(_) => Exit::NotJudged,
            None if self.summary.failed > 0 => Exit::Failed,
            None if self.summary.passed == 0 => Exit::NotJudged,
            None => Exit::Passed,
        }
    }
}

impl Summary {
    pub fn add(&mut self, status: Status) {
        *match status {
            Status::Passed => &mut self.passed,
            Status::Failed => &mut self.failed,
            Status::Skipped => &mut self.skipped,
            Status::Known => &mut self.known,
        } += 1;
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} passed, {} failed, {} skipped", self.passed, self.failed, self.skipped)?;
        if self.known > 0 { write!(f, ", {} known", self.known) } else { Ok(()) }
    }
}

impl CaseReport {
    pub fn new(job: &Job, verdict: Verdict) -> Self {
        let mut case =
            Self { id: job.id(), status: Status::Passed, step: None, rules: Vec::new(), reason: None, failure: None };
        match verdict {
            Verdict::Passed => {}
            Verdict::Skipped(reason) => (case.status, case.reason) = (Status::Skipped, Some(reason)),
            Verdict::Failed(mismatch) => {
                let failure = Failure::new(&job.suite, &job.case, &mismatch);
                case.rules = failure.notes.iter().map(|note| note.rule.clone().into()).collect();
                case.step = mismatch.step;
                case.fail(failure);
            }
        }
        if case.rules.is_empty() {
            let steps =
                job.case.steps.iter().enumerate().filter(|(index, _)| case.step.is_none_or(|step| step == *index));
            case.rules = steps.flat_map(|(_, step)| &step.rules).map(|rule| rule.id.into()).collect();
            case.rules.sort();
            case.rules.dedup();
        }
        case
    }

    /// A failure that belongs to no vector.
    pub fn of_failure(id: &str, failure: Failure) -> Self {
        Self {
            id: id.to_owned(),
            status: Status::Failed,
            step: None,
            rules: Vec::new(),
            reason: None,
            failure: Some(Box::new(failure)),
        }
    }

    pub fn fail(&mut self, failure: Failure) {
        (self.status, self.failure) = (Status::Failed, Some(Box::new(failure)));
    }

    /// Turns a skip into a failure, as `--no-skips` asks.
    pub fn forbid_skip(&mut self) {
        if let Some(reason) = self.reason.take_if(|_| self.status == Status::Skipped) {
            self.fail(Failure::of_expectation(
                &format!("skipped: {reason}"),
                format!("skipped, which --no-skips forbids: {reason}"),
            ));
        }
    }
}
