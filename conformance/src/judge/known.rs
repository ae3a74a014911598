//! Known failures: cases that an implementation is expected to fail, each in one exact way.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::Path;

use refstep_engine::data::{DataError, Table, write};
use refstep_vectors::output::write_whole;
use refstep_vectors::{Document, FORMAT, Version, yaml};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::revisions::{self, Change};
use super::takes_any_refusal;
use crate::adapter::Job;
use crate::error::Result;
use crate::report::{CaseReport, Failure, Kind, Status};

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct KnownFailures {
    format: u64,
    /// The revision of the shipped vectors that the list was written for.
    #[serde(default = "first_revision")]
    revision: u64,
    failures: Vec<Fault>,
    /// The cases whose entries are of an earlier revision, since they did not run when the list was last written.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    older: BTreeMap<String, u64>,
    /// For each case, its place in `failures`.
    #[serde(skip)]
    index: HashMap<String, usize>,
    /// The ID and the symptoms of each listed case that has been seen to fail as listed.
    #[serde(skip)]
    symptoms: Vec<(String, Vec<String>)>,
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

impl KnownFailures {
    pub fn open(path: &Path) -> Result<Self> {
        let document = Document::open(path)?;
        let mut known: Self = document.read().map_err(|mut error| {
            error.cause += " (`refstep run --write-known-failures FILE` writes such a file)";
            error
        })?;
        for (place, fault) in known.failures.iter().enumerate() {
            if let Some(id) = fault.cases.keys().find(|id| known.index.insert((*id).clone(), place).is_some()) {
                let error = DataError::new("this case is listed twice; keep one").under(id).under("cases");
                return Err(document.locate(error.at(place).under("failures")).into());
            }
        }
        Ok(known)
    }

    /// The reason and the fingerprint of a listed case.
    pub fn get(&self, id: &str) -> Option<(String, &str)> {
        let fault = self.failures.get(*self.index.get(id)?)?;
        Some((fault.describe(), fault.cases.get(id)?))
    }

    /// What has happened to a case since the list was written.
    pub fn change(&self, id: &str) -> Option<Change> {
        revisions::since(self.revision_of(id), id)
    }

    fn revision_of(&self, id: &str) -> u64 {
        self.older.get(id).copied().unwrap_or(self.revision)
    }

    /// Whether a listed case has changed, or is judged differently, since the list was written.
    pub fn predates(&self, job: &Job) -> bool {
        let is_of_first = self.revision_of(&job.id()) == revisions::FIRST;
        let is_judged_anew = |step| is_of_first && takes_any_refusal(&job.suite.version, step);
        self.change(&job.id()).is_some() || job.case.steps.iter().any(is_judged_anew)
    }

    /// Takes note of how a listed case fails.
    pub fn learn(&mut self, case: &CaseReport) {
        self.symptoms.extend(case.failure.as_ref().map(|failure| (case.id.clone(), failure.symptoms.clone())));
    }

    /// Whether a fault that is listed for this version accounts for a generated case's failure.
    pub fn explains(&self, version: &Version, failure: &Failure) -> bool {
        let version = format!("{}/", version.id());
        let cause = format!("{} #", failure.cause);
        let mut listed = self.failures.iter().flat_map(|fault| fault.cases.iter());
        // All crashes have one cause, so only their symptoms tell them apart.
        let has_cause = failure.kind != Kind::Crash
            && listed.any(|(id, fingerprint)| id.starts_with(&version) && fingerprint.starts_with(&cause));
        has_cause || self.symptoms.iter().any(|(id, symptoms)| id.starts_with(&version) && failure.shows(symptoms))
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.failures.iter().flat_map(|fault| fault.cases.keys()).map(String::as_str)
    }

    /// Writes the list that these cases would pass with. Of an earlier list at `path`, the reasons stay,
    /// as do cases that did not run.
    pub fn update(path: &Path, cases: &[CaseReport]) -> Result<()> {
        let has_earlier = path.metadata().is_ok_and(|metadata| metadata.len() > 0);
        let earlier = if has_earlier { Self::open(path)? } else { Self::default() };
        let mut failures = earlier.failures.clone();
        for case in cases.iter().filter(|case| case.status != Status::Skipped) {
            let listed = earlier.index.get(&case.id).copied();
            if let Some(fault) = listed.and_then(|place| failures.get_mut(place)) {
                fault.cases.remove(&case.id);
            }
            let Some(failure) = case.failure.as_ref().filter(|failure| !failure.fingerprint.is_empty()) else {
                continue;
            };
            let place = listed
                .or_else(|| failures.iter().position(|fault| fault.reason == failure.cause))
                .unwrap_or_else(|| {
                    failures.push(Fault { reason: failure.cause.clone(), ..Fault::default() });
                    failures.len() - 1
                });
            if let Some(fault) = failures.get_mut(place) {
                fault.cases.insert(case.id.clone(), failure.fingerprint.clone());
            }
        }
        for fault in &mut failures {
            fault.cases.retain(|id, _| earlier.change(id) != Some(Change::Withdrawn));
        }
        failures.retain(|fault| !fault.cases.is_empty());
        // An entry that was not tried again is as old as it was.
        let ran: HashSet<&str> =
            cases.iter().filter(|case| case.status != Status::Skipped).map(|case| &*case.id).collect();
        let untried = failures.iter().flat_map(|fault| fault.cases.keys()).filter(|id| !ran.contains(id.as_str()));
        let ages = untried.map(|id| (id.clone(), earlier.revision_of(id)));
        let older = ages.filter(|(_, revision)| *revision < revisions::CURRENT).collect();
        let list = Self { format: FORMAT, revision: revisions::CURRENT, failures, older, ..Self::default() };
        let text = yaml::write(&write(&list));
        Ok(write_whole(path, text.as_bytes())?)
    }
}

impl Fault {
    fn describe(&self) -> String {
        self.upstream.as_ref().map_or(self.reason.clone(), |upstream| format!("{} ({upstream})", self.reason))
    }
}
