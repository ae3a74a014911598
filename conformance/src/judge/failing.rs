//! A failure, with what replaying it has shown.

use super::{Mismatch, Verdict};
use crate::adapter::Job;
use crate::adapter::protocol::Fault;
use crate::report::{Blame, CaseReport, Failure, Kind, OF_ADAPTER};
use crate::text::{count, last_lines};

const LEAK: &str = "the adapter leaks state between cases";
const UNPROVED: &str = "not replayed alone";
const FLAKY: &str = "it did not fail so in a fresh process: the adapter is flaky, or leaks state";
/// How many other cases a message names.
const NAMED: usize = 5;

#[derive(Clone)]
pub struct Failing {
    pub job: Job,
    pub mismatch: Mismatch,
    pub blame: Blame,
    /// The cases that went to the same process before `job`, and have a part in the failure or may have.
    pub others: Vec<Job>,
}

impl Failing {
    pub fn new(job: Job, mismatch: Mismatch, blame: Blame) -> Self {
        Self { job, mismatch, blame, others: Vec::new() }
    }

    /// A wrong reply is its case's. A crash or a hang is nobody's until a replay shows whose it is.
    pub fn has_owner(&self) -> bool {
        self.mismatch.fault().is_none() || matches!(self.blame, Blame::Proved | Blame::Leak)
    }

    pub fn failure(&self) -> Failure {
        self.report().failure.map(|failure| *failure).unwrap_or_default()
    }

    pub fn report(&self) -> CaseReport {
        let mut case = CaseReport::new(&self.job, Verdict::Failed(Box::new(self.mismatch.clone())));
        let mut failure = case.failure.take().map(|failure| *failure).unwrap_or_default();
        failure.blame = Some(self.blame);
        failure.other_cases = self.others.iter().map(Job::id).collect();
        match self.blame {
            _ if !self.has_owner() => {
                failure
                    .other_cases
                    .push(std::mem::replace(&mut case.id, format!("{OF_ADAPTER}near-case-{}", self.job.index)));
                let tried = match self.blame {
                    Blame::Flaky => {
                        "it did not happen again in a fresh process, so the adapter is flaky or leaks state"
                    }
                    _ => "the run ended before a replay could show which case it was",
                };
                failure.remark(&format!("{tried}\nunder way: {}", some_of(&failure.other_cases)));
                failure.steps.clear();
                failure.fingerprint.clear();
            }
            Blame::Proved => {}
            Blame::Unproved => failure.remark(UNPROVED),
            Blame::Flaky => failure.remark(FLAKY),
            Blame::Leak => {
                let sentence = format!("{LEAK}: this case fails so only after {}", some_of(&failure.other_cases));
                failure.message = format!("{sentence}\n{}\n{}", failure.cause, failure.message).trim_end().to_owned();
                failure.cause = LEAK.to_owned();
                failure.symptoms = vec![format!("{LEAK}: {}", what_leaks(&failure))];
                failure.notes.clear();
            }
        }
        // No step or rule of the case is at fault.
        if !self.has_owner() || self.blame == Blame::Leak {
            case.step = None;
            case.rules.clear();
        }
        case.fail(failure);
        case
    }
}

impl Failure {
    /// Turns one that was not replayed into one that did not show again.
    pub fn take_for_flaky(&mut self) {
        self.blame = Some(Blame::Flaky);
        self.message = self.message.replacen(UNPROVED, FLAKY, 1);
    }
}

impl CaseReport {
    /// Of an adapter that has answered every case, and then ended badly.
    pub fn of_bad_exit(fault: &Fault) -> Self {
        let failure = Failure::of_expectation("the adapter ends badly", fault.message.clone());
        let failure = Failure { kind: Kind::Crash, log: last_lines(&fault.log), ..failure };
        Self::of_failure(&format!("{OF_ADAPTER}bad-exit"), failure)
    }
}

/// What tells one leak from another. Each spoils many operations, so those do not.
fn what_leaks(failure: &Failure) -> String {
    match failure.kind {
        Kind::Result => "a wrong result".to_owned(),
        Kind::State => {
            let parts = failure.likeness.fields.iter().filter_map(|field| field.split('.').next());
            format!("wrong state in {}", parts.min().unwrap_or_default())
        }
        _ => failure.symptoms.join("; "),
    }
}

fn some_of(ids: &[String]) -> String {
    match ids.split_at_checked(NAMED).filter(|(_, rest)| !rest.is_empty()) {
        Some((named, rest)) => format!("{} and {}", named.join(", "), count(rest.len(), "more case")),
        None => ids.join(", "),
    }
}
