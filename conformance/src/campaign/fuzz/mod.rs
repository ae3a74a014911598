//! Differential fuzzing: random cases go through the pipeline, and each new cause of failure becomes a finding.

mod reached;
mod resume;
mod worker;

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use refstep_engine::{Script, Signatures};

use self::reached::Reached;
pub use self::resume::{JournalFile, take_over};
use self::worker::Fuzzer;
use crate::adapter::Job;
use crate::campaign::cases::Cases;
use crate::campaign::findings::{Findings, Origin};
use crate::campaign::pipeline::{Limits, Pipeline};
use crate::error::Result;
use crate::judge::Sample;
use crate::report::Shard;
use crate::text::{count, notice};
use crate::threads::lock;

/// How often the journal is saved and the progress shown.
const TICK: Duration = Duration::from_secs(1);
/// How often progress is printed where there is no terminal.
const TICKS_A_LINE: u64 = 60;
/// A common crash must not end the night.
const FAULTS_IN_A_ROW: usize = 50;

const STOPPED: &str = "how the adapter would have ended after the cases of a run that was stopped";

/// The random cases of one shard.
pub struct Drawn<'a> {
    pub cases: &'a Cases,
    pub shard: Shard,
    /// The first case number that is not drawn, in any shard.
    pub end: u64,
}

pub struct Fuzz<'a> {
    drawn: &'a Drawn<'a>,
    findings: &'a Findings<'a>,
    pub evidence: Mutex<Sample>,
    start: Instant,
    /// The place in this shard of the first case of this run, and of the next.
    first: u64,
    next: AtomicU64,
    ticks: AtomicU64,
    reached: Reached,
}

impl Origin for Drawn<'_> {
    fn recall(&self, indexes: &[u64]) -> Result<Vec<Job>> {
        let signatures = &mut Signatures::remembered();
        indexes.iter().map(|number| self.cases.drawing(*number).job(signatures)).collect()
    }

    fn script(&self, job: &Job) -> Result<Option<Script>> {
        self.cases.drawing(job.index).script(&mut Signatures::remembered()).map(Some)
    }

    fn name(&self, job: &Job) -> String {
        format!("{}-{}-{}", job.suite.version.name, self.cases.seed, job.index)
    }

    fn place(&self, index: u64) -> u64 {
        index / self.shard.of
    }
}

impl<'a> Fuzz<'a> {
    /// A run that goes on from the journal of `findings`.
    pub fn new(drawn: &'a Drawn<'a>, findings: &'a Findings<'a>) -> Self {
        let first = lock(&findings.journal).done;
        Self {
            drawn,
            findings,
            evidence: Mutex::default(),
            start: Instant::now(),
            first,
            next: first.into(),
            ticks: 0.into(),
            reached: Reached::new(drawn.cases.targets.iter().map(|target| &target.suite.version)),
        }
    }

    pub fn run(&self, pipeline: &mut Pipeline, jobs: usize, time: Option<Duration>) -> Result<()> {
        let deadline = time.and_then(|time| self.start.checked_add(time));
        let limits = Limits { faults_in_a_row: FAULTS_IN_A_ROW, deadline };
        let worker = || Fuzzer { fuzz: self, signatures: Signatures::remembered() };
        // Each journal that is saved on the way says so, since a kill leaves no time to.
        let is_first_stop = lock(&self.findings.journal).unchecked.insert(STOPPED.to_owned());
        let ended = self.findings.save().and_then(|()| pipeline.drive(jobs, limits, worker));
        if is_first_stop && ended.is_ok() {
            lock(&self.findings.journal).unchecked.remove(STOPPED);
        }
        self.findings.progress.finish_and_clear();
        ended.and(self.findings.save())
    }

    pub fn status(&self) -> String {
        let (reached, reachable) = self.reached.count();
        let journal = lock(&self.findings.journal);
        let rate = (journal.judged() - self.first) as f64 / self.start.elapsed().as_secs_f64();
        let findings = count(journal.distinct().len(), "finding");
        format!("{} cases, {rate:.0} cases/s, {reached} of {reachable} rules reached, {findings}", journal.judged())
    }

    fn tick(&self) -> Result<()> {
        let tick = self.start.elapsed().div_duration_f64(TICK) as u64;
        let last = self.ticks.fetch_max(tick, Ordering::Relaxed);
        if last >= tick {
            return Ok(());
        }
        if self.findings.progress.is_hidden() && last / TICKS_A_LINE < tick / TICKS_A_LINE {
            notice("progress", &self.status());
        }
        self.findings.progress.set_message(self.status());
        self.findings.save()
    }
}
