//! One job of a run of vectors: it judges the replies, and has each failure replayed.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use super::Run;
use crate::adapter::Job;
use crate::adapter::protocol::{Expected, Fault, Reply};
use crate::campaign::pipeline::{Route, Worker};
use crate::error::Result;
use crate::judge::{Doubt, Entry, Failing, Judge, Mismatch, Replays, Sameness, Verdict};
use crate::report::{Blame, CaseReport};
use crate::text::count;
use crate::threads::lock;

/// Each replay starts a process. After this much of that, a cause that is proved is not replayed further.
const REPLAY_TIME: Duration = Duration::from_secs(15);
/// A cause is proved once this many of its cases have failed alone, and none has passed.
const ENOUGH: usize = 3;

/// What the replays so far have cost and shown.
#[derive(Default)]
pub struct Replayed {
    time: Duration,
    /// By cause: how many cases have failed alone, or `None` if one has not.
    proved: HashMap<String, Option<usize>>,
    spared: usize,
}

impl Replayed {
    pub fn notice(&self) -> Option<String> {
        let why = "since others of the same cause had failed alone; --replay-all replays every one";
        (self.spared > 0).then(|| format!("{} not replayed alone, {why}", count(self.spared, "failure")))
    }

    fn spares(&mut self, cause: &str) -> bool {
        let is_spared = self.time > REPLAY_TIME && self.proved.get(cause).copied().flatten() >= Some(ENOUGH);
        self.spared += usize::from(is_spared);
        is_spared
    }

    fn add(&mut self, cause: String, is_proved: bool, time: Duration) {
        let proved = self.proved.entry(cause).or_insert(Some(0));
        *proved = proved.filter(|_| is_proved).map(|cases| cases + 1);
        self.time += time;
    }
}

impl Run<'_> {
    /// Replays a failure in a fresh process, and records what that shows.
    fn prove(&self, doubt: &Doubt, sameness: Sameness, replays: &mut Replays) -> Result<()> {
        let start = Instant::now();
        let proof = replays.prove(doubt, sameness, &|indexes| self.recall(indexes))?;
        lock(&self.replayed).add(doubt.unproved().failure().cause, proof.unexplained.is_none(), start.elapsed());
        proof.unexplained.iter().for_each(|failing| self.record_failing(failing));
        match proof.alone {
            _ if proof.unexplained.is_some_and(|failing| failing.has_owner()) => {}
            Verdict::Failed(mismatch) => {
                self.record_failing(&Failing::new(doubt.job.clone(), *mismatch, Blame::Proved))
            }
            verdict => self.record_verdict(&doubt.job, verdict),
        }
        Ok(())
    }
}

impl Worker for &Run<'_> {
    type Kept = Job;

    const DOUBTS: usize = 256;

    fn judge(&self) -> &Judge {
        &self.policy.judge
    }

    fn next_job(&mut self) -> Result<Option<Job>> {
        Run::next_job(self)
    }

    fn route(&self, job: &Job) -> Route {
        match (self.policy.known.get(&job.id()), self.judge().greeting.skip_reason(&job.suite.version, &job.case)) {
            (Some(Entry::Excluded(reason)), _) => Route::Skip(reason.clone()),
            (_, Some(reason)) => Route::Skip(reason),
            (Some(Entry::Flaky(_)), None) => Route::Apart,
            // Among others, a listed crash could be taken for the cause of another, and would hide a bad exit.
            (Some(entry), None) if entry.loses_process() => Route::First,
            _ if lock(&self.selection).starts_sequence(job) => Route::First,
            _ => Route::Ahead,
        }
    }

    fn expected(&self, job: &Job) -> Option<Expected> {
        Some(Expected::of(&job.case))
    }

    fn keep(&mut self, job: Job) -> Job {
        job
    }

    fn job(&mut self, job: &Job) -> Result<Job> {
        Ok(job.clone())
    }

    fn recall(&self, indexes: &[u64]) -> Result<Vec<Job>> {
        let mut again = lock(&self.selection).again();
        Job::pick(indexes, || again.next_job())
    }

    fn take_reply(&mut self, job: &Job, reply: Reply) -> Result<Option<Mismatch>> {
        match self.judge().verdict(job.request(), reply) {
            Verdict::Failed(mismatch) => return Ok(Some(*mismatch)),
            verdict => self.record_verdict(job, verdict),
        }
        Ok(None)
    }

    fn settle(&mut self, doubt: &Doubt, replays: &mut Replays) -> Result<()> {
        let mut failing = doubt.unproved();
        let first = failing.failure();
        let listed = match self.policy.known.get(&doubt.job.id()) {
            Some(Entry::Fails { fingerprint, .. }) => Some(fingerprint),
            _ => None,
        };
        let Some(listed) = listed else {
            if self.policy.replays_all || !failing.has_owner() || !lock(&self.replayed).spares(&first.cause) {
                return self.prove(doubt, Sameness::AnyFailure, replays);
            }
            replays.find_first_step(&doubt.job, &mut failing.mismatch, false)?;
            return self.record(&failing);
        };
        if first.likeness.vague_fingerprint.is_some() {
            return self.prove(doubt, Sameness::WholeReply, replays);
        }
        // A whole reply that is as listed blames nothing new, and needs no fresh process.
        replays.find_first_step(&doubt.job, &mut failing.mismatch, false)?;
        if !first.fits(listed) && !failing.failure().fits(listed) {
            return self.prove(doubt, Sameness::WholeReply, replays);
        }
        if !self.policy.known.is_of_first_release(&doubt.job.id())
            && let Some(other) = replays.other_reply(doubt)?
        {
            return self.prove(&other, Sameness::WholeReply, replays);
        }
        self.record_verdict(&doubt.job, Verdict::Failed(Box::new(failing.mismatch)));
        Ok(())
    }

    fn record(&mut self, failing: &Failing) -> Result<()> {
        self.record_failing(failing);
        Ok(())
    }

    fn record_bad_exit(&mut self, fault: &Fault) -> Result<()> {
        self.record_extra(CaseReport::of_bad_exit(fault));
        Ok(())
    }

    fn record_unchecked(&mut self, what: String) {
        lock(&self.unchecked).insert(what);
    }
}
