//! What becomes of a generated case that fails, in `fuzz` and `explore` alike. It is written as a vector at once,
//! then replayed alone, and then shrunk.

mod files;
mod journal;
mod keeping;
mod kinship;
mod shrinking;
mod trial;

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use indicatif::ProgressBar;
use refstep_engine::Script;

pub use self::journal::Journal;
use crate::adapter::Job;
use crate::adapter::protocol::Fault;
use crate::error::Result;
use crate::judge::{Doubt, Failing, Policy, Proof, Replays, Resemblance, Sameness, Verdict};
use crate::report::{Blame, CaseReport, Failure, Finding, Report, Shard, Status};
use crate::threads::lock;

/// Where the vectors go of cases that count as known.
const LIKE_KNOWN: &str = "like-known";

/// After this many known faults in one case, its further steps are not tried.
const MOST_EXCUSED: usize = 9;

/// How many vectors there are of each variant of a known fault.
pub type Variants = Mutex<HashMap<String, usize>>;

/// Where generated cases come from.
pub trait Origin: Sync {
    /// As [`Recall`](crate::judge::Recall).
    fn recall(&self, indexes: &[u64]) -> Result<Vec<Job>>;

    /// A case in the form that can be shrunk, if it is to be.
    fn script(&self, job: &Job) -> Result<Option<Script>>;

    /// The name of a case's vector file, without its ending.
    fn name(&self, job: &Job) -> String;

    /// A case's place among those of this run.
    fn place(&self, index: u64) -> u64;
}

pub struct Findings<'a> {
    origin: &'a dyn Origin,
    pub policy: &'a Policy,
    folder: &'a Path,
    pub journal: Mutex<Journal>,
    /// Where the journal is saved, if anywhere.
    pub journal_file: Option<PathBuf>,
    /// Wrong replies past this many findings are kept, but neither replayed nor shrunk.
    pub most: usize,
    pub progress: ProgressBar,
    /// The symptoms that failures have had at first sight, each after its rule set.
    sighted: Mutex<HashSet<(&'static str, Vec<String>)>>,
    /// The symptoms of the [`Replays::asides`] that have been sent again.
    asides: Mutex<HashSet<Vec<String>>>,
    pub variants: Arc<Variants>,
    /// Held while a failure is proved and shrunk, so that two jobs do not both take up one cause.
    settling: Mutex<()>,
}

impl<'a> Findings<'a> {
    pub fn new(origin: &'a dyn Origin, policy: &'a Policy, folder: &'a Path, journal: Journal, most: usize) -> Self {
        Self {
            origin,
            policy,
            folder,
            journal: journal.into(),
            journal_file: None,
            most,
            progress: ProgressBar::hidden(),
            sighted: Mutex::default(),
            asides: Mutex::default(),
            variants: Arc::default(),
            settling: Mutex::default(),
        }
    }

    pub fn save(&self) -> Result<()> {
        self.save_as(&lock(&self.journal))
    }

    pub fn report(&self, shard: Shard) -> Report {
        lock(&self.journal).clone().into_report(self.policy, shard, self.most)
    }

    pub fn count(&self, index: u64, status: Status, reason: &str) {
        lock(&self.journal).count(self.origin.place(index), status, reason);
    }

    pub fn count_pass(&self, index: u64) {
        lock(&self.journal).count_pass(self.origin.place(index), index);
    }

    /// Puts a failure on disk, unless one that looked the same is there or is listed.
    pub fn sighted(&self, failing: &Failing) -> Result<()> {
        let failure = failing.failure();
        let version = &failing.job.suite.version;
        let is_new = lock(&self.sighted).insert((version.rule_set.name, failure.symptoms.clone()));
        if is_new && self.policy.known.resemblance(version, &failure) == Resemblance::None {
            self.keep(failing, false)?;
        }
        Ok(())
    }

    /// Returns the status of the case.
    pub fn settle(&self, doubt: &Doubt, replays: &mut Replays) -> Result<Status> {
        let mut left = None;
        let mut excused = 0;
        let status = loop {
            let doubt = left.as_ref().unwrap_or(doubt);
            let mut found = Failing { blame: Blame::Proved, ..doubt.unproved() };
            // Those of the steps that are left have been found, and a second search would forget what the first has met.
            if left.is_none() {
                replays.find_symptoms(&doubt.job, &mut found.mismatch)?;
            }
            let status = match self.look_into(doubt, &found, replays)? {
                Some(Status::Known) if self.is_unsteady(doubt, replays)? => Status::Failed,
                Some(status) => status,
                // It is not counted, so that a resumed run takes it up.
                None => return Ok(Status::Failed),
            };
            self.withdraw(&doubt.unproved())?;
            // A known fault excuses its own step only.
            left = if status == Status::Known { trial::rest(&found, replays)? } else { None };
            excused += 1;
            if left.take_if(|_| excused == MOST_EXCUSED).is_some() {
                let what = format!("the steps of a case after {MOST_EXCUSED} of them have met a known fault");
                lock(&self.journal).unchecked.insert(what);
            }
            if left.is_none() {
                break status;
            }
        };
        let status = if self.keep_one_offs(replays)? { Status::Failed } else { status };
        self.count(doubt.job.index, status, "the adapter skipped the case when it was sent again");
        Ok(status)
    }

    /// `None` if there are enough findings. The failure then stays as it was first kept.
    fn look_into(&self, doubt: &Doubt, found: &Failing, replays: &mut Replays) -> Result<Option<Status>> {
        if let Some(status) = self.account_for(found)? {
            return Ok(Some(status));
        }
        let unproved = Failing { blame: Blame::Unproved, ..found.clone() };
        self.keep(&unproved, false)?;
        let _alone = lock(&self.settling);
        // A crash or a hang belongs to no case until it is replayed, so that is always done.
        let is_taken_up = !unproved.has_owner() || lock(&self.journal).settled() < self.most;
        match self.account_for(found)? {
            None if is_taken_up => match self.investigate(doubt, replays)? {
                // With fewer steps it had a wrong reply that is not listed, and that has not come again.
                Status::Known if found.mismatch.is_difference() && replays.asides.is_empty() => {
                    self.keep_new(&Failing { blame: Blame::Flaky, ..found.clone() }).map(|()| Some(Status::Failed))
                }
                status => Ok(Some(status)),
            },
            None => {
                let (ruleset, failure) = (found.job.suite.version.rule_set.name, unproved.failure());
                let first = lock(&self.journal).finding(ruleset, &failure, Blame::Unproved).map(|first| first.case);
                Ok((first != Some(found.job.index)).then_some(Status::Failed))
            }
            status => Ok(status),
        }
    }

    /// Whether a case that would count as known gets different replies. One that does not come alone is kept.
    fn is_unsteady(&self, doubt: &Doubt, replays: &mut Replays) -> Result<bool> {
        let Some(other) = replays.other_reply(doubt)? else { return Ok(false) };
        let mut is_kept = false;
        for doubt in [doubt, &other] {
            let proof = replays.prove(doubt, Sameness::WholeReply, &|indexes| self.origin.recall(indexes))?;
            is_kept |= self.keep_unexplained(&proof)?;
        }
        Ok(is_kept)
    }

    /// Keeps the failure that a replay has not shown again, and tells whether there is one.
    fn keep_unexplained(&self, proof: &Proof) -> Result<bool> {
        let Some(failing) = &proof.unexplained else { return Ok(false) };
        self.keep_new(failing).map(|()| true)
    }

    /// Keeps each of the [`Replays::asides`] that does not come again alone, and tells whether there is one.
    fn keep_one_offs(&self, replays: &mut Replays) -> Result<bool> {
        let mut is_kept = false;
        for (job, mismatch) in std::mem::take(&mut replays.asides) {
            let symptoms = Failure::new(&job.suite, &job.case, &mismatch).symptoms;
            if lock(&self.asides).insert(symptoms) {
                let aside = Doubt { id: replays.instance.new_id(), job, mismatch };
                if !replays.alone(&aside, Sameness::Symptoms)?.1 {
                    self.keep_new(&Failing::new(aside.job, aside.mismatch, Blame::Flaky))?;
                    is_kept = true;
                }
            }
        }
        Ok(is_kept)
    }

    /// Keeps and announces a failure that nothing accounts for.
    fn keep_new(&self, failing: &Failing) -> Result<()> {
        if self.account_for(failing)?.is_none() { self.keep(failing, true) } else { Ok(()) }
    }

    /// Records a failure of which no more can be found out.
    pub fn record(&self, failing: &Failing) -> Result<()> {
        let status = match self.account_for(failing)? {
            Some(status) => self.withdraw(failing).map(|()| status)?,
            None => self.keep(failing, true).map(|()| Status::Failed)?,
        };
        if failing.has_owner() {
            self.count(failing.job.index, status, "");
        }
        Ok(())
    }

    pub fn record_bad_exit(&self, fault: &Fault) -> Result<()> {
        lock(&self.journal).bad_exit = Some(CaseReport::of_bad_exit(fault));
        self.save()
    }

    fn investigate(&self, doubt: &Doubt, replays: &mut Replays) -> Result<Status> {
        let recall = &|indexes: &[u64]| self.origin.recall(indexes);
        let mut proof = replays.prove(doubt, Sameness::Symptoms, recall)?;
        // What was seen is no listed fault, so one that shows alone does not explain it.
        if proof.unexplained.is_none() && self.is_listed(&doubt.job, &proof.alone) {
            proof = replays.prove(doubt, Sameness::WholeReply, recall)?;
        }
        self.keep_unexplained(&proof)?;
        let status = match proof.alone {
            Verdict::Passed => Status::Passed,
            Verdict::Skipped(_) => Status::Skipped,
            Verdict::Failed(mismatch) => {
                self.take_up(&Failing::new(doubt.job.clone(), *mismatch, Blame::Proved), replays)?
            }
        };
        Ok(if proof.unexplained.is_some_and(|failing| failing.has_owner()) { Status::Failed } else { status })
    }

    fn is_listed(&self, job: &Job, verdict: &Verdict) -> bool {
        let Verdict::Failed(mismatch) = verdict else { return false };
        let failure = Failure::new(&job.suite, &job.case, mismatch);
        self.policy.known.resemblance(&job.suite.version, &failure) != Resemblance::None
    }

    fn take_up(&self, proved: &Failing, replays: &mut Replays) -> Result<Status> {
        if let Some(status) = self.account_for(proved)? {
            return Ok(status);
        }
        self.keep(proved, false)?;
        let mut strays = Vec::new();
        let shrink = |script| shrinking::shrink(proved, script, &self.policy.known, &mut strays, replays);
        let smallest = self.origin.script(&proved.job)?.and_then(shrink);
        self.keep(smallest.as_ref().unwrap_or(proved), true)?;
        for stray in &strays {
            if self.account_for(&Failing { blame: Blame::Proved, ..stray.unproved() })?.is_none() {
                self.keep(&stray.unproved(), false)?;
                let (alone, is_same) = replays.alone(stray, Sameness::Symptoms)?;
                if !is_same {
                    self.keep_new(&Failing { blame: Blame::Flaky, ..stray.unproved() })?;
                }
                if let Some(alone) = alone.mismatch() {
                    self.keep_new(&Failing::new(stray.job.clone(), alone, Blame::Proved))?;
                }
                self.withdraw(&stray.unproved())?;
            }
        }
        Ok(Status::Failed)
    }

    /// The status of a failure that a listed fault or an earlier finding accounts for.
    fn account_for(&self, failing: &Failing) -> Result<Option<Status>> {
        let failure = failing.failure();
        let version = &failing.job.suite.version;
        let can_be_known = matches!(failing.blame, Blame::Proved | Blame::Unproved);
        match self.policy.known.resemblance(version, &failure) {
            Resemblance::None => {}
            resemblance if can_be_known => {
                return self.keep_like_known(failing, &failure, resemblance).map(|()| Some(Status::Known));
            }
            _ => {}
        }
        let blame = if failing.blame == Blame::Unproved { Blame::Proved } else { failing.blame };
        let mut journal = lock(&self.journal);
        let drafts = journal.drafts.clone();
        // A finding that a killed run had not finished is taken up again.
        let finding = journal.finding(version.rule_set.name, &failure, blame);
        let finished = finding.filter(|finding| finding.case != failing.job.index || !drafts.contains(&finding.file));
        if let Some(finding) = finished {
            finding.count += 1;
            return Ok(Some(Status::Failed));
        }
        // A case that has a vector by now is taken to its end.
        let is_kept = |finding: &Finding| finding.case == failing.job.index && finding.blame() == Blame::Proved;
        let is_open = blame == Blame::Proved && !journal.findings.iter().any(is_kept);
        let kin =
            is_open.then(|| kinship::well_known(&journal.findings, version.rule_set.name, &failure.marks)).flatten();
        Ok(kin.and_then(|kin| journal.findings.get_mut(kin)).map(|finding| finding.count += 1).map(|()| Status::Failed))
    }
}
