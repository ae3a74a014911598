//! `--write-known-failures`: a list is brought up to date with a run.

use std::collections::HashSet;
use std::path::Path;

use refstep_engine::data::write;
use refstep_vectors::{FORMAT, yaml};

use super::{Entry, Fault, KnownFailures, PASSES, describe};
use crate::error::Result;
use crate::judge::revisions::{self, Change};
use crate::report::{CaseReport, Status};

pub struct Update {
    pub text: String,
    /// The IDs that are no longer listed.
    pub taken_off: Vec<String>,
    /// Each reason that cases have left because their cause has changed, with their IDs.
    pub moved: Vec<(String, Vec<String>)>,
}

impl KnownFailures {
    /// The list at `path`, or an empty one if nothing has been written there.
    pub fn open_to_update(path: &Path) -> Result<Self> {
        let has_list = path.metadata().is_ok_and(|metadata| metadata.is_file() && metadata.len() > 0);
        if has_list { Self::open(path) } else { Ok(Self::default()) }
    }

    /// The list that these cases would pass with. Reasons and marks stay, as do cases that did not run,
    /// unless they are `gone`.
    pub fn updated(&self, cases: &[CaseReport], gone: &[String]) -> Update {
        let mut list = Self { format: FORMAT, revision: revisions::CURRENT, ..self.clone() };
        let is_marked = |id: &str| matches!(self.get(id), Some(Entry::Flaky(_) | Entry::Excluded(_)));
        let ran: Vec<&CaseReport> =
            cases.iter().filter(|case| has_lasting_verdict(case) && !is_marked(&case.id)).collect();
        ran.iter().for_each(|case| list.put(case, self));

        let stays = |id: &String| self.change(id) != Some(Change::Withdrawn) && !gone.contains(id);
        list.failures.iter_mut().for_each(|fault| fault.cases.retain(|id, _| stays(id)));
        list.failures.retain(|fault| !fault.cases.is_empty());
        for groups in [&mut list.flaky, &mut list.excluded] {
            groups.iter_mut().for_each(|marked| marked.cases.retain(stays));
            groups.retain(|marked| !marked.cases.is_empty());
        }
        // An entry that was not tried again is as old as it was.
        let ran: HashSet<&str> = ran.iter().map(|case| case.id.as_str()).collect();
        let ages = list.failing_ids().filter(|id| !ran.contains(id)).map(|id| (id.to_owned(), self.revision_of(id)));
        list.older = ages.filter(|(_, revision)| *revision < revisions::CURRENT).collect();
        let kept: HashSet<&str> = list.ids().collect();
        Update {
            text: yaml::write(&write(&list)),
            taken_off: self.ids().filter(|id| !kept.contains(id)).map(str::to_owned).collect(),
            moved: self.failures.iter().filter_map(|fault| list.moved_from(fault)).collect(),
        }
    }

    /// The words of an `earlier` fault, and those of its cases that now stand under other words.
    fn moved_from(&self, earlier: &Fault) -> Option<(String, Vec<String>)> {
        let words = |fault: &Fault| describe(&fault.reason, &fault.upstream);
        let others = self.failures.iter().filter(|fault| words(fault) != words(earlier));
        let ids = others.flat_map(|fault| fault.cases.keys()).filter(|id| earlier.cases.get(*id).is_some());
        Some((words(earlier), Vec::from_iter(ids.cloned()))).filter(|(_, ids)| !ids.is_empty())
    }

    /// A case keeps its `earlier` reason only while it has the same cause.
    fn put(&mut self, case: &CaseReport, earlier: &Self) {
        let listed = self
            .failures
            .iter_mut()
            .enumerate()
            .find_map(|(place, fault)| Some((place, fault.cases.remove(&case.id)?)));
        let Some(failure) = case.failure.as_deref().filter(|failure| failure.can_be_listed()) else { return };
        let same_fault = listed.filter(|(_, fingerprint)| {
            failure.fits(fingerprint)
                || failure.fits_vaguely(fingerprint)
                || fingerprint.starts_with(&format!("{} #", failure.cause))
                || earlier.change(&case.id).is_some()
        });
        let place = same_fault
            .map(|(place, _)| place)
            .or_else(|| self.failures.iter().position(|fault| fault.reason == failure.cause));
        if place.is_none() {
            self.failures.push(Fault { reason: failure.cause.clone(), ..Fault::default() });
        }
        let place = place.unwrap_or(self.failures.len() - 1);
        if let Some(fault) = self.failures.get_mut(place) {
            fault.cases.insert(case.id.clone(), failure.fingerprint.clone());
        }
    }
}

/// Whether the case has passed, though perhaps against the list, or has failed in a way that a list can hold.
fn has_lasting_verdict(case: &CaseReport) -> bool {
    case.status != Status::Excluded
        && case.status != Status::Skipped
        && case.failure.as_ref().is_none_or(|failure| failure.can_be_listed() || failure.cause == PASSES)
}
