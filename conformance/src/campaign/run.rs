//! Runs vectors, and turns verdicts into a report.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Mutex;

use indicatif::ProgressBar;
use itertools::Itertools;
use refstep_vectors::Version;

use super::evidence;
use super::pipeline::{Asker, Pipeline, Worker};
use super::select::{Pattern, Selection};
use crate::adapter::protocol::{Greeting, Reply, Request};
use crate::adapter::{Adapter, Job};
use crate::error::{Error, Result};
use crate::judge::revisions::Change;
use crate::judge::{Policy, Sample, Verdict};
use crate::report::{CaseReport, Failure, Report, Shard, Status};
use crate::text::count;
use crate::threads::lock;

/// A run of vectors, under way.
pub struct Run<'a> {
    policy: &'a Policy,
    selection: Mutex<Selection>,
    cases: Mutex<BTreeMap<u64, CaseReport>>,
    evidence: Mutex<Sample>,
    /// The listed cases whose entries are from before a change of theirs, and no longer fit.
    outdated: Mutex<BTreeSet<String>>,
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
            evidence: Mutex::default(),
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
        let mut verdict = self.policy.judge.verdict(job.request(), reply);
        let found = match &mut verdict {
            Verdict::Failed(mismatch) => self.policy.judge.find_step(job.request(), mismatch, ask),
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
        if let Some(passed) = self.passed.filter(|_| case.status == Status::Passed && !job.suite.version.is_altered()) {
            lock(passed).insert(case.id.clone(), evidence::checksum(&job.case));
        }
        if let Some((reason, fingerprint)) = self.policy.known.get(&case.id) {
            match &mut case.failure {
                Some(failure) if failure.fingerprint == fingerprint => {
                    (case.status, case.reason) = (Status::Known, Some(reason))
                }
                failure if case.status != Status::Skipped && self.policy.known.predates(job) => {
                    if failure.is_some() {
                        case.status = Status::Known;
                        case.reason = Some(reason);
                    }
                    lock(&self.outdated).insert(case.id.clone());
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
                if self.policy.known.change(id) == Some(Change::Withdrawn) {
                    lock(&self.outdated).insert(id.to_owned());
                } else if !selection.has_case(id)? {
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
        let mut report = greeting.report(selection.shard, cases);
        report.selection = selection.checksum.finish();
        report.diagnosis = lock(&self.evidence).diagnose();
        report.not_chosen = selection.not_chosen();
        report.notices = selection.notice().into_iter().chain(self.notice_of_outdated()).collect();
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

    fn notice_of_outdated(&self) -> Option<String> {
        let outdated = lock(&self.outdated);
        Some(format!(
            "the known failures name {} that refstep has since corrected, changed or withdrawn, such as {}; \
             bring the list up to date with --write-known-failures",
            count(outdated.len(), "case"),
            outdated.first()?
        ))
    }
}

impl Worker for &Run<'_> {
    type Kept = Job;

    fn next_job(&mut self) -> Result<Option<Job>> {
        Run::next_job(self)
    }

    fn keep(&mut self, job: Job) -> Job {
        job
    }

    fn judge(&mut self, job: &Job, reply: Reply, asker: &mut Asker) -> Result<()> {
        Run::judge(self, job, reply, |request| asker.ask(request))
    }
}

/// Runs the shipped vectors of those `versions` that have known failures, to see what the faults
/// look like in generated cases. A list that is out of date would excuse new bugs, so it is an error.
pub fn learn_known<'a>(
    policy: &mut Policy,
    adapter: &dyn Adapter,
    versions: impl Iterator<Item = &'a Version>,
) -> Result<()> {
    let versions = versions.map(|version| format!("{}/", version.id())).dedup();
    let listed = versions.filter(|version| policy.known.ids().any(|id| id.starts_with(version)));
    let only: Vec<Pattern> = listed.filter_map(|version| version.parse().ok()).collect();
    let selection =
        Some(&only).filter(|only| !only.is_empty()).and_then(|only| Selection::new(&[], only, Shard::WHOLE).ok());
    let Some(selection) = selection else { return Ok(()) };
    let report = Run::new(selection.for_adapter(&policy.judge.greeting), policy, ProgressBar::hidden())
        .against(Pipeline::start(adapter)?, 1);
    // A listed case that is not shipped, such as an earlier finding, has no rules in the report.
    let is_outdated = |case: &&CaseReport| {
        case.status == Status::Failed && !case.rules.is_empty() && policy.known.get(&case.id).is_some()
    };
    if let Some(case) = report.cases.iter().find(is_outdated) {
        return Err(Error::new(format!(
            "the known failure {} now passes or fails in another way; see `refstep run`, and mend the list",
            case.id
        )));
    }
    report.cases.iter().filter(|case| case.status == Status::Known).for_each(|case| policy.known.learn(case));
    Ok(())
}
