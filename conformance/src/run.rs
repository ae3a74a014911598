//! Runs vectors, and turns verdicts into a report.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use indicatif::ProgressBar;
use refstep_vectors::Version;

use crate::adapter::Adapter;
use crate::error::{Error, Result};
use crate::judge::{Failure, Judge, Verdict};
use crate::known::KnownFailures;
use crate::pipeline::{Asker, Job, Pipeline, Worker};
use crate::protocol::{Greeting, Reply, Request};
use crate::report::{CaseReport, Report, Status};
use crate::select::{Pattern, Selection, Shard};
use crate::versions::diagnosis::Evidence;

/// What counts as a pass.
#[derive(Default)]
pub struct Policy {
    pub judge: Judge,
    pub known: KnownFailures,
    pub no_skips: bool,
}

impl Policy {
    /// Runs the shipped vectors of those `versions` that have known failures, to see what the faults
    /// look like in generated cases. A list that is out of date would excuse new bugs, so it is an error.
    pub fn learn_known<'a>(
        &mut self,
        adapter: &dyn Adapter,
        versions: impl Iterator<Item = &'a Version>,
    ) -> Result<()> {
        let mut versions: Vec<String> = versions.map(|version| format!("{}/", version.id())).collect();
        versions.dedup();
        versions.retain(|version| self.known.ids().any(|id| id.starts_with(version)));
        let only: Vec<Pattern> = versions.iter().filter_map(|version| version.parse().ok()).collect();
        let selection =
            Some(&only).filter(|only| !only.is_empty()).and_then(|only| Selection::new(&[], only, Shard::WHOLE).ok());
        let Some(selection) = selection else { return Ok(()) };
        let report = Run::new(selection, self, ProgressBar::hidden()).against(Pipeline::start(adapter)?, 1);
        // A listed case that is not shipped, such as an earlier finding, has no rules in the report.
        let is_outdated = |case: &&CaseReport| {
            case.status == Status::Failed && !case.rules.is_empty() && self.known.get(&case.id).is_some()
        };
        if let Some(case) = report.cases.iter().find(is_outdated) {
            return Err(Error::new(format!(
                "the known failure {} now passes or fails in another way; see `refstep run`, and mend the list",
                case.id
            )));
        }
        report.cases.iter().filter(|case| case.status == Status::Known).for_each(|case| self.known.learn(case));
        Ok(())
    }
}

/// A run of vectors, under way.
pub struct Run<'a> {
    policy: &'a Policy,
    selection: Mutex<Selection>,
    cases: Mutex<BTreeMap<u64, CaseReport>>,
    evidence: Mutex<Evidence>,
    progress: ProgressBar,
}

pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'a> Run<'a> {
    pub fn new(selection: Selection, policy: &'a Policy, progress: ProgressBar) -> Self {
        progress.set_length(selection.progress.1);
        Self { policy, selection: Mutex::new(selection), cases: Mutex::default(), evidence: Mutex::default(), progress }
    }

    /// Runs every case against an adapter.
    pub fn against(self, pipeline: Pipeline, jobs: usize) -> Report {
        let greeting = pipeline.greeting().clone();
        let ended = pipeline.drive(jobs, || &self);
        self.finish(&greeting, Vec::new(), ended)
    }

    pub fn next_job(&self) -> Result<Option<Job>> {
        let mut selection = lock(&self.selection);
        self.progress.set_position(selection.progress.0);
        selection.next_job()
    }

    /// Records the verdict of a reply. Finding the step that went wrong may `ask` further questions.
    pub fn judge(&self, job: &Job, reply: Reply, ask: impl FnMut(Request) -> Result<Reply>) -> Result<()> {
        let version = &job.suite.version;
        let mut verdict = self.policy.judge.verdict(version, &job.case, reply);
        let found = match &mut verdict {
            Verdict::Failed(mismatch) => Judge::find_step(version, &job.case, mismatch, ask),
            _ => Ok(()),
        };
        self.record(job, verdict);
        found
    }

    pub fn record(&self, job: &Job, verdict: Verdict) {
        if self.policy.known.get(&job.id()).is_none() {
            lock(&self.evidence).add(job, &verdict);
        }
        let mut case = CaseReport::new(job, verdict);
        if let Some((reason, fingerprint)) = self.policy.known.get(&case.id) {
            match &mut case.failure {
                Some(failure) if failure.fingerprint == fingerprint => {
                    (case.status, case.reason) = (Status::Known, Some(reason))
                }
                Some(failure) => {
                    let gap = if failure.message.is_empty() { "" } else { "; " };
                    failure.message += &format!(
                        "{gap}this known failure now fails in another way: it was `{fingerprint}`, and is `{}`",
                        failure.fingerprint
                    );
                }
                None if case.status == Status::Passed => {
                    case.fail(Failure::of_expectation(
                        "a known failure passes",
                        format!("this known failure now passes; take it off the list: {reason}"),
                    ));
                }
                None => {}
            }
        }
        let mut cases = lock(&self.cases);
        if cases.get(&job.index).is_none_or(|earlier| earlier.status != Status::Failed) {
            cases.insert(job.index, case);
        }
        if !self.progress.is_hidden() {
            self.progress.set_message(format!("{} cases", cases.len()));
        }
    }

    /// The report, with `extra` failures that belong to no vector. `ended` says how the run ended.
    pub fn finish(self, greeting: &Greeting, mut extra: Vec<CaseReport>, ended: Result<()>) -> Report {
        self.progress.finish_and_clear();
        let mut selection = lock(&self.selection);
        let ended = ended.and_then(|()| {
            for id in self.policy.known.ids() {
                if !selection.has_case(id)? {
                    let failure = Failure::of_expectation(
                        "a known failure names no case",
                        "this known failure names no case of the suite; take it off the list".into(),
                    );
                    extra.push(CaseReport::of_failure(id, failure));
                }
            }
            Ok(())
        });
        let mut cases: Vec<CaseReport> = std::mem::take(&mut *lock(&self.cases)).into_values().collect();
        let first_skip = cases
            .first()
            .and_then(|case| case.reason.clone())
            .filter(|_| cases.iter().all(|case| case.status == Status::Skipped));
        if self.policy.no_skips && first_skip.is_none() {
            cases.iter_mut().for_each(CaseReport::forbid_skip);
        }
        cases.extend(extra);
        let mut report = Report::new(greeting, selection.shard, cases);
        report.selection = selection.checksum.finish();
        report.diagnosis = lock(&self.evidence).diagnose();
        let unjudged = match first_skip {
            Some(reason) => Err(Error::new(format!(
                "no case ran: every one was skipped as unsupported, the first because {reason}"
            ))),
            None => Ok(()),
        };
        match ended {
            Ok(()) => report.problem = selection.check_patterns().and(unjudged).err(),
            Err(error) => report.stop(error),
        }
        report
    }
}

impl Worker for &Run<'_> {
    fn next_job(&mut self) -> Result<Option<Job>> {
        Run::next_job(self)
    }

    fn judge(&mut self, job: &Job, reply: Reply, asker: &mut Asker) -> Result<()> {
        Run::judge(self, job, reply, |request| asker.ask(request))
    }
}
