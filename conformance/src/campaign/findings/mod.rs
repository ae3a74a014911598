//! What becomes of a generated case that fails, in `fuzz` and `explore` alike. It is written as a vector at once,
//! then replayed alone, and then shrunk.

mod files;
mod journal;
mod shrinking;
mod trial;

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use indicatif::ProgressBar;
use refstep_engine::Script;
use refstep_engine::data::write;
use refstep_vectors::output::{read_own, write_synced};

use self::files::Files;
pub use self::journal::Journal;
use crate::adapter::Job;
use crate::adapter::protocol::{Fault, line};
use crate::error::Result;
use crate::judge::{Doubt, Failing, Policy, Proof, Replays, Resemblance, Sameness, Verdict};
use crate::report::{Blame, CaseReport, Failure, Finding, Report, Shard, Status};
use crate::text::notice;
use crate::threads::lock;

/// Where the vectors go of cases that count as known.
const LIKE_KNOWN: &str = "like-known";
/// How many of those are kept of each variant, and in all. Half of the room is for variants that no listed case has.
const OF_A_VARIANT: usize = 2;
const MAX_LIKE_KNOWN: usize = 400;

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
    /// How many vectors there are of each variant of a known fault.
    variants: Mutex<HashMap<String, usize>>,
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
            variants: Mutex::default(),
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

    /// Takes back what was kept of a failure at first sight.
    pub fn withdraw(&self, failing: &Failing) -> Result<()> {
        let mut journal = lock(&self.journal);
        let Some(place) = journal.findings.iter().position(|finding| is_first_form(finding, failing)) else {
            return Ok(());
        };
        let files = journal.findings.remove(place).files();
        self.drop_drafts(&mut journal, &files)
    }

    /// Returns the status of the case.
    pub fn settle(&self, doubt: &Doubt, replays: &mut Replays) -> Result<Status> {
        let mut left = None;
        let status = loop {
            let doubt = left.as_ref().unwrap_or(doubt);
            let mut found = Failing { blame: Blame::Proved, ..doubt.unproved() };
            replays.find_symptoms(&doubt.job, &mut found.mismatch)?;
            let status = match self.look_into(doubt, &found, replays)? {
                Some(Status::Known) if self.is_unsteady(doubt, replays)? => Status::Failed,
                Some(status) => status,
                // It is not counted, so that a resumed run takes it up.
                None => return Ok(Status::Failed),
            };
            self.withdraw(&doubt.unproved())?;
            // A known fault excuses its own step only.
            left = if status == Status::Known { trial::rest(&found, replays)? } else { None };
            if left.is_none() {
                break status;
            }
        };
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
            None if is_taken_up => self.investigate(doubt, replays).map(Some),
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
        if self.account_for(failing)?.is_none() {
            self.keep(failing, true)?;
        }
        Ok(true)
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
                let alone = replays.alone(stray, Sameness::AnyFailure)?.0.mismatch();
                let blame = if alone.is_some() { Blame::Proved } else { Blame::Flaky };
                let failing = Failing::new(stray.job.clone(), alone.unwrap_or_else(|| stray.mismatch.clone()), blame);
                if self.account_for(&failing)?.is_none() {
                    self.keep(&failing, true)?;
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
        Ok(finished.map(|finding| finding.count += 1).map(|()| Status::Failed))
    }

    fn keep_like_known(&self, failing: &Failing, failure: &Failure, resemblance: Resemblance) -> Result<()> {
        let mut journal = lock(&self.journal);
        journal.unchecked.extend(failure.hides());
        let room = if resemblance == Resemblance::Full { MAX_LIKE_KNOWN / 2 } else { MAX_LIKE_KNOWN };
        let mut variants = lock(&self.variants);
        let variant = format!("{} {} {}", failing.job.suite.version.id(), failure.cause, failure.likeness.variant);
        let kept = variants.entry(variant).or_default();
        if *kept >= OF_A_VARIANT || journal.like_known.len() >= room {
            return Ok(());
        }
        *kept += 1;
        let mut files = Files { folder: &self.folder.join(LIKE_KNOWN), drafts: Vec::new() };
        // The name is part of the ID, which must not be that of a finding in the folder above.
        let file = files.write(&format!("{}-{LIKE_KNOWN}", self.origin.name(&failing.job)), failing)?.file;
        if !journal.like_known.contains(&file) {
            journal.like_known.push(file);
        }
        Ok(())
    }

    /// Writes a finding and puts it in the journal, in place of any earlier form of it. One that `is_final` is announced.
    fn keep(&self, failing: &Failing, is_final: bool) -> Result<()> {
        let mut journal = lock(&self.journal);
        let symptoms = failing.failure().symptoms;
        let is_same = |finding: &Finding| {
            finding.case == failing.job.index && finding.blame() == failing.blame && finding.symptoms == symptoms
        };
        let place = journal.findings.iter().position(is_same);
        let place = place.or_else(|| journal.findings.iter().position(|finding| is_first_form(finding, failing)));
        let earlier = place.and_then(|place| journal.findings.get(place)).cloned();
        let old_files = earlier.as_ref().map(Finding::files).unwrap_or_default();

        let drafts = old_files.iter().filter(|file| journal.drafts.contains(file)).cloned().collect();
        let mut files = Files { folder: self.folder, drafts };
        let written = files.write(&self.origin.name(&failing.job), failing);
        let mut finding = written.inspect_err(|_| journal.add_unwritten(failing.report()))?;
        finding.count = earlier.map_or(1, |earlier| earlier.count);
        let new_files = finding.files();
        let news = format!("{} in {}: {}", finding.cause, failing.job.suite.version.id(), finding.file.display());
        match place.and_then(|place| journal.findings.get_mut(place)) {
            Some(earlier) => *earlier = finding,
            None => journal.findings.push(finding),
        }
        journal.drafts.retain(|draft| !files.drafts.contains(draft));
        // An unproved one may yet be settled by a resumed run.
        let stays_draft = |draft: &PathBuf| !is_final || failing.blame == Blame::Unproved || !new_files.contains(draft);
        journal.drafts.extend(files.drafts.into_iter().filter(stays_draft));
        self.drop_drafts(&mut journal, &old_files)?;
        if is_final && failing.blame != Blame::Unproved {
            self.progress.suspend(|| notice("found", &news));
        }
        Ok(())
    }

    /// Saves the journal, and then deletes those of the `old` files that are drafts, unedited and of no finding.
    fn drop_drafts(&self, journal: &mut Journal, old: &[PathBuf]) -> Result<()> {
        let in_use: Vec<PathBuf> = journal.findings.iter().flat_map(Finding::files).collect();
        let is_spare = |draft: &mut PathBuf| old.contains(draft) && !in_use.contains(draft);
        let spare: Vec<PathBuf> = journal.drafts.extract_if(.., is_spare).collect();
        self.save_as(journal)?;
        // One that cannot be deleted is only a vector too many.
        spare.iter().filter(|file| read_own(file).is_some()).for_each(|file| drop(std::fs::remove_file(file)));
        Ok(())
    }

    fn save_as(&self, journal: &Journal) -> Result<()> {
        let Some(path) = &self.journal_file else { return Ok(()) };
        Ok(write_synced(path, &line(&write(journal)))?)
    }
}

/// Whether a finding is what was kept of this failure before it was replayed.
fn is_first_form(finding: &Finding, failing: &Failing) -> bool {
    let is_fault = failing.mismatch.fault().is_some();
    finding.blame() == Blame::Unproved
        && finding.case == failing.job.index
        && finding.report.is_of_adapter() == is_fault
}
