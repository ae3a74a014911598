//! Known failures: cases that an implementation is expected to fail, each in one exact way.

mod resemblance;
mod update;

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use refstep_engine::data::{DataError, Table};
use refstep_vectors::Document;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::resemblance::Resemblance;
use super::revisions::{self, Change};
use super::takes_any_refusal;
use crate::adapter::Job;
use crate::checksum::Checksum;
use crate::error::Result;
use crate::report::{CaseReport, Failure, Kind, Status};

/// The cause with which a listed case fails by passing.
const PASSES: &str = "a known failure passes";

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct KnownFailures {
    format: u64,
    /// The revision of the shipped vectors that the list was written for.
    #[serde(default = "first_revision")]
    revision: u64,
    #[serde(default)]
    failures: Vec<Fault>,
    /// Cases that run, but count as flaky however they end.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    flaky: Vec<Marked>,
    /// Cases that do not run.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    excluded: Vec<Marked>,
    /// The cases whose entries are of an earlier revision, since they did not run when the list was last written.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    older: BTreeMap<String, u64>,
    #[serde(skip)]
    entries: HashMap<String, Entry>,
    /// How each listed case has been seen to fail as listed, after its ID.
    #[serde(skip)]
    seen: Vec<(String, Failure)>,
}

fn first_revision() -> u64 {
    revisions::FIRST
}

/// One fault of the implementation.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
struct Fault {
    /// What the fault is.
    reason: String,
    /// Where it is tracked or was fixed.
    #[serde(skip_serializing_if = "Option::is_none")]
    upstream: Option<String>,
    /// The ID of each case that it fails, and the fingerprint of the failure.
    #[serde(default)]
    cases: Table<String, String>,
}

/// Cases that are set apart for one reason.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
struct Marked {
    reason: String,
    /// Where it is tracked.
    #[serde(skip_serializing_if = "Option::is_none")]
    upstream: Option<String>,
    /// Their IDs.
    cases: Vec<String>,
}

/// What the list says of one case. Each kind has the reason.
#[derive(Clone, Debug)]
pub enum Entry {
    Fails { reason: String, fingerprint: String },
    Flaky(String),
    Excluded(String),
}

impl Entry {
    /// Whether its cause is a crash, a hang or an unreadable line, after which the process is of no more use.
    pub fn loses_process(&self) -> bool {
        let causes = ["the adapter ", "the reply ", "an `error` reply "];
        matches!(self, Self::Fails { fingerprint, .. } if causes.iter().any(|cause| fingerprint.starts_with(cause)))
    }
}

/// Why an entry should be written anew, though it does not fail the run.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outdated {
    /// refstep has corrected, changed or withdrawn its case.
    Changed,
    /// It would fit another crash or error too.
    Vague,
}

impl KnownFailures {
    pub fn open(path: &Path) -> Result<Self> {
        let document = Document::open(path)?;
        let mut known: Self = document.read().map_err(|mut error| {
            error.cause += " (`refstep run --write-known-failures FILE` writes such a file)";
            error
        })?;
        known.entries = known.index().map_err(|error| document.locate(error))?;
        Ok(known)
    }

    pub fn get(&self, id: &str) -> Option<&Entry> {
        self.entries.get(id)
    }

    /// A checksum of the failures that it excuses.
    pub fn checksum(&self) -> String {
        Checksum::of(
            self.failures.iter().flat_map(|fault| fault.cases.iter()).flat_map(|(id, fingerprint)| [id, fingerprint]),
        )
    }

    /// Every listed case, of whatever kind.
    pub fn ids(&self) -> impl Iterator<Item = &str> {
        let marked = self.flaky.iter().chain(&self.excluded).flat_map(|marked| &marked.cases);
        self.failing_ids().chain(marked.map(String::as_str))
    }

    pub fn failing_ids(&self) -> impl Iterator<Item = &str> {
        self.failures.iter().flat_map(|fault| fault.cases.keys()).map(String::as_str)
    }

    /// Gives a case the verdict that follows from its entry, if it has one. Tells if the entry is out of date.
    pub fn apply(&self, job: &Job, case: &mut CaseReport) -> Option<Outdated> {
        let (reason, fingerprint) = match self.get(&case.id)? {
            Entry::Excluded(reason) => {
                case.set_status(Status::Excluded, reason);
                return None;
            }
            _ if case.status == Status::Skipped => return None,
            Entry::Flaky(reason) => {
                case.set_status(Status::Flaky, reason);
                return None;
            }
            Entry::Fails { reason, fingerprint } => (reason, fingerprint),
        };
        let outdated = match &mut case.failure {
            Some(failure) if failure.fits(fingerprint) => None,
            Some(failure) if failure.fits_vaguely(fingerprint) => Some(Outdated::Vague),
            Some(failure) if !failure.can_be_listed() => return None,
            Some(failure) if self.is_of_first_release(&case.id) && failure.fits_as_a_whole(fingerprint) => {
                failure.likeness.has_shorter.then_some(Outdated::Vague)
            }
            Some(_) if self.predates(job) => Some(Outdated::Changed),
            None if self.predates(job) => return Some(Outdated::Changed),
            Some(failure) => {
                let now = failure.fingerprint.clone();
                failure.remark(&format!(
                    "this known failure now fails in another way: it was `{fingerprint}`, and is `{now}`"
                ));
                return None;
            }
            None => {
                let message = format!("this known failure now passes; take it off the list: {reason}");
                case.fail(Failure::of_expectation(PASSES, message));
                return None;
            }
        };
        case.set_status(Status::Known, reason);
        outdated
    }

    /// What has happened to a case since the list was written.
    pub fn change(&self, id: &str) -> Option<Change> {
        revisions::since(self.revision_of(id), id)
    }

    /// Whether an entry was written when only the first reply to a case was judged.
    pub fn is_of_first_release(&self, id: &str) -> bool {
        self.revision_of(id) == revisions::FIRST
    }

    /// Whether a listed case has changed, or is judged differently, since the list was written.
    fn predates(&self, job: &Job) -> bool {
        let is_of_first = self.is_of_first_release(&job.id());
        let is_judged_anew = |step| is_of_first && takes_any_refusal(&job.suite.version, step);
        self.change(&job.id()).is_some() || job.case.steps.iter().any(is_judged_anew)
    }

    fn revision_of(&self, id: &str) -> u64 {
        self.older.get(id).copied().unwrap_or(self.revision)
    }

    fn index(&self) -> Result<HashMap<String, Entry>, DataError> {
        let mut entries = HashMap::new();
        let mut add = |id: &String, entry| match entries.insert(id.clone(), entry) {
            Some(_) => Err(DataError::new(format!("{id} is listed twice; keep one"))),
            None => Ok(()),
        };
        for (place, Fault { reason, upstream, cases }) in self.failures.iter().enumerate() {
            for (id, fingerprint) in cases.iter() {
                let entry = Entry::Fails { reason: describe(reason, upstream), fingerprint: fingerprint.clone() };
                add(id, entry).map_err(|error| error.under(id).under("cases").at(place).under("failures"))?;
            }
        }
        let kinds = [("flaky", &self.flaky, Entry::Flaky as fn(_) -> _), ("excluded", &self.excluded, Entry::Excluded)];
        for (field, groups, entry) in kinds {
            for (place, Marked { reason, upstream, cases }) in groups.iter().enumerate() {
                if reason.trim().is_empty() {
                    return Err(DataError::new("say why these cases are set apart")
                        .under("reason")
                        .at(place)
                        .under(field));
                }
                for (index, id) in cases.iter().enumerate() {
                    let added = add(id, entry(describe(reason, upstream)));
                    added.map_err(|error| error.at(index).under("cases").at(place).under(field))?;
                }
            }
        }
        Ok(entries)
    }
}

impl Failure {
    /// Whether it is the failure that has this fingerprint. The checksum decides, since a cause may be worded anew.
    pub fn fits(&self, fingerprint: &str) -> bool {
        self.can_be_listed() && checksum(&self.fingerprint) == checksum(fingerprint)
    }

    /// Whether it would fit, but for what came with fewer steps.
    pub fn fits_as_a_whole(&self, fingerprint: &str) -> bool {
        checksum(&self.likeness.whole_fingerprint).is_some_and(|whole| Some(whole) == checksum(fingerprint))
    }

    pub fn checksum(&self) -> &str {
        checksum(&self.fingerprint).unwrap_or_default()
    }

    /// What is not checked if this failure is excused.
    pub fn hides(&self) -> Option<String> {
        let what = "how the adapter would have ended after the cases that came before a known crash or hang";
        matches!(self.kind, Kind::Crash | Kind::Hang).then(|| what.to_owned())
    }

    /// Whether it fits a fingerprint of the first release, which says too little of a crash or an error.
    pub fn fits_vaguely(&self, fingerprint: &str) -> bool {
        self.can_be_listed() && self.likeness.vague_fingerprint.as_deref() == Some(fingerprint)
    }
}

fn checksum(fingerprint: &str) -> Option<&str> {
    fingerprint.rsplit_once(" #").map(|(_, checksum)| checksum)
}

fn describe(reason: &str, upstream: &Option<String>) -> String {
    upstream.as_ref().map_or(reason.to_owned(), |upstream| format!("{reason} ({upstream})"))
}
