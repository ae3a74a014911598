//! Runs vectors, and turns verdicts into a report.

mod listed;
mod worker;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Mutex;

use indicatif::ProgressBar;

pub use self::listed::{learn_known, write_known};
use self::worker::Replayed;
use super::evidence;
use super::pipeline::{Limits, Pipeline};
use super::select::{Presence, Selection, is_of_finding};
use crate::adapter::Job;
use crate::error::{Error, Result};
use crate::judge::revisions::Change;
use crate::judge::{Entry, Failing, Outdated, Policy, Sample, Verdict};
use crate::report::{Blame, CaseReport, Failure, Report, Shard, Status};
use crate::text::count;
use crate::threads::lock;

/// A run of vectors, under way.
pub struct Run<'a> {
    policy: &'a Policy,
    selection: Mutex<Selection>,
    cases: Mutex<BTreeMap<u64, CaseReport>>,
    /// The failures that belong to no vector.
    extra: Mutex<Vec<CaseReport>>,
    unchecked: Mutex<BTreeSet<String>>,
    evidence: Mutex<Sample>,
    replayed: Mutex<Replayed>,
    /// The listed cases whose entries should be written anew.
    outdated: Mutex<BTreeMap<Outdated, BTreeSet<String>>>,
    /// The checksum of each case that has passed, if the run is to be recorded.
    passed: Option<&'a Mutex<BTreeMap<String, String>>>,
    progress: ProgressBar,
}

impl<'a> Run<'a> {
    pub fn new(selection: Selection, policy: &'a Policy, progress: ProgressBar) -> Self {
        progress.set_length(selection.progress.1);
        Self {
            policy,
            selection: Mutex::new(selection),
            cases: Mutex::default(),
            extra: Mutex::default(),
            unchecked: Mutex::default(),
            evidence: Mutex::default(),
            replayed: Mutex::default(),
            outdated: Mutex::default(),
            passed: None,
            progress,
        }
    }

    /// Also keeps the checksum of each case that passes, by its ID.
    #[must_use]
    pub fn keeping(self, passed: Option<&'a Mutex<BTreeMap<String, String>>>) -> Self {
        Self { passed, ..self }
    }

    /// Runs every case against an adapter.
    pub fn against(&self, pipeline: &mut Pipeline, jobs: usize) -> Report {
        let jobs = if lock(&self.selection).has_sequences() { 1 } else { jobs };
        self.finish(pipeline.drive(jobs, Limits::default(), || self))
    }

    pub fn next_job(&self) -> Result<Option<Job>> {
        let mut selection = lock(&self.selection);
        self.progress.set_position(selection.progress.0);
        selection.next_job()
    }

    /// Records a verdict that no replay has a part in.
    pub fn record_verdict(&self, job: &Job, verdict: Verdict) {
        self.sample(job, &verdict);
        self.add(job, CaseReport::new(job, verdict));
    }

    pub fn record_failing(&self, failing: &Failing) {
        if !failing.has_owner() {
            return self.record_extra(failing.report());
        }
        if matches!(failing.blame, Blame::Proved | Blame::Unproved) {
            self.sample(&failing.job, &Verdict::Failed(Box::new(failing.mismatch.clone())));
        }
        self.add(&failing.job, failing.report());
    }

    /// Records a failure that belongs to no vector.
    pub fn record_extra(&self, case: CaseReport) {
        let mut extra = lock(&self.extra);
        if extra.iter().all(|other| !case.is_of_adapter() || other.id != case.id) {
            extra.push(case);
        }
    }

    /// The report. `ended` says how the run ended.
    pub fn finish(&self, ended: Result<()>) -> Report {
        self.progress.finish_and_clear();
        let mut selection = lock(&self.selection);
        let ended = ended.and_then(|()| self.check_listed_cases(&mut selection));
        let mut cases: Vec<CaseReport> = std::mem::take(&mut *lock(&self.cases)).into_values().collect();
        // A shard may well have only such cases, and the merged report then judges.
        let is_all_skipped = selection.shard == Shard::WHOLE && cases.iter().all(|case| case.status == Status::Skipped);
        let first_skip = cases.first().and_then(|case| case.reason.clone()).filter(|_| is_all_skipped);
        if self.policy.no_skips && first_skip.is_none() {
            cases.iter_mut().for_each(CaseReport::forbid_skip);
        }
        cases.append(&mut lock(&self.extra));
        let mut report = self.policy.judge.greeting.report(selection.shard, cases);
        report.selection = selection.checksum.finish();
        report.diagnosis = lock(&self.evidence).diagnose();
        report.not_chosen = selection.not_chosen();
        report.not_checked.extend(lock(&self.unchecked).clone().into_iter().chain(selection.not_checked()));
        report.notices = selection.notice().into_iter().chain(self.notices()).collect();
        let unjudged = first_skip.map(|reason| {
            Error::new(format!("no case ran: every one was skipped as unsupported, the first because {reason}"))
        });
        match ended {
            Ok(()) => report.problem = selection.check_patterns().err().or(unjudged),
            Err(error) => report.stop(error),
        }
        report
    }

    /// Once the run has ended: whether a case is there, selected or not.
    pub fn presence(&self, id: &str) -> Result<Presence> {
        lock(&self.selection).presence(id)
    }

    fn sample(&self, job: &Job, verdict: &Verdict) {
        if self.policy.known.get(&job.id()).is_none() {
            lock(&self.evidence).add(job, verdict);
        }
    }

    fn add(&self, job: &Job, mut case: CaseReport) {
        if let Some(passed) = self.passed.filter(|_| case.status == Status::Passed && !job.suite.version.is_altered()) {
            lock(passed).insert(case.id.clone(), evidence::checksum(&job.case));
        }
        if let Some(outdated) = self.policy.known.apply(job, &mut case) {
            lock(&self.outdated).entry(outdated).or_default().insert(case.id.clone());
        }
        let was_among_others = || !self.policy.known.get(&case.id).is_some_and(Entry::loses_process);
        if let Some(failure) = case.failure.as_ref().filter(|_| case.status == Status::Known && was_among_others()) {
            lock(&self.unchecked).extend(failure.hides());
        }
        let mut cases = lock(&self.cases);
        if cases.get(&job.index).is_none_or(|earlier| earlier.status != Status::Failed) {
            cases.insert(job.index, case);
        }
        if !self.progress.is_hidden() {
            self.progress.set_message(format!("{} cases", cases.len()));
        }
    }

    fn check_listed_cases(&self, selection: &mut Selection) -> Result<()> {
        for id in self.policy.known.ids() {
            if self.policy.known.change(id) == Some(Change::Withdrawn) {
                lock(&self.outdated).entry(Outdated::Changed).or_default().insert(id.to_owned());
            } else if selection.presence(id)? == Presence::UnknownSuite && is_of_finding(id) {
                lock(&self.unchecked)
                    .insert("the known failures that name findings, whose files are not in this run".into());
            } else if selection.presence(id)? != Presence::There {
                let message = "this known failure names no case of the suite; take it off the list".into();
                self.record_extra(CaseReport::of_failure(
                    id,
                    Failure::of_expectation("a known failure names no case", message),
                ));
            }
        }
        Ok(())
    }

    fn notices(&self) -> Vec<String> {
        let notice = |(outdated, ids): (&Outdated, &BTreeSet<String>)| {
            let why = match outdated {
                Outdated::Changed => "that refstep has since corrected, changed or withdrawn",
                Outdated::Vague => "in an old form, which would excuse another crash or error too",
            };
            let cases = count(ids.len(), "case");
            let remedy = "bring the list up to date with --write-known-failures";
            Some(format!("the known failures name {cases} {why}, such as {}; {remedy}", ids.first()?))
        };
        lock(&self.outdated).iter().filter_map(notice).chain(lock(&self.replayed).notice()).collect()
    }
}
