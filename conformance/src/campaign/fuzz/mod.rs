//! Differential fuzzing: random cases go through the pipeline, and each new cause of failure becomes a finding.

mod offer;
mod progress;
mod resume;
mod worker;

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use refstep_engine::{Feature, Features, Script, Signatures};

pub use self::offer::{Caveats, Offer};
use self::progress::Progress;
pub use self::resume::{JournalFile, take_over};
use self::worker::Fuzzer;
use crate::adapter::{Adapter, Job};
use crate::campaign::cases::Cases;
use crate::campaign::corpus::Input;
use crate::campaign::findings::{Findings, Origin};
use crate::campaign::pipeline::{Limits, Pipeline, drive_here};
use crate::error::Result;
use crate::judge::{Failing, Sample};
use crate::report::{CorpusSize, Reach, Report, Shard};
use crate::text::{count, notice};
use crate::threads::lock;

/// How often the journal is saved and the progress shown.
const TICK: Duration = Duration::from_secs(1);
/// How often progress is printed where there is no terminal.
const TICKS_A_LINE: u64 = 60;
/// How often the corpus is looked at for what other runs have added.
const TICKS_A_LOOK: u64 = 5;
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
    evidence: Mutex<Sample>,
    start: Instant,
    /// The place in this shard of the first case of this run, and of the next.
    first: u64,
    next: AtomicU64,
    ticks: AtomicU64,
    progress: Mutex<Progress>,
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
        let corpus = drawn.cases.corpus.as_ref().map(|corpus| CorpusSize { loaded: corpus.loaded() as u64, added: 0 });
        Self {
            progress: Progress::new(Reach { shard: drawn.shard, corpus, ..Reach::default() }).into(),
            drawn,
            findings,
            evidence: Mutex::default(),
            start: Instant::now(),
            first,
            next: first.into(),
            ticks: 0.into(),
        }
    }

    pub fn run(&self, pipeline: &mut Pipeline, jobs: usize, time: Option<Duration>) -> Result<()> {
        let deadline = time.and_then(|time| self.start.checked_add(time));
        let limits = Limits { faults_in_a_row: FAULTS_IN_A_ROW, deadline };
        let worker = || Fuzzer::new(self);
        // Each journal that is saved on the way says so, since a kill leaves no time to.
        let is_first_stop = lock(&self.findings.journal).unchecked.insert(STOPPED.to_owned());
        let ended = self.findings.save().and_then(|()| pipeline.drive(jobs, limits, worker));
        if is_first_stop && ended.is_ok() {
            lock(&self.findings.journal).unchecked.remove(STOPPED);
        }
        self.findings.progress.finish_and_clear();
        ended.and(self.findings.save())
    }

    /// The same for an adapter that cannot leave its thread.
    pub fn run_here(&self, adapter: &dyn Adapter) -> Result<()> {
        drive_here(adapter, Fuzzer::new(self))
    }

    /// Keeps a failure that was met outside the run.
    pub fn record(&self, failing: &Failing) -> Result<()> {
        self.findings.record(failing)
    }

    pub fn report(&self) -> Report {
        let cases = lock(&self.findings.journal).judged() - self.first;
        let reach = Reach { cases, ..lock(&self.progress).reach.clone() };
        let mut report = self.findings.report(self.drawn.shard);
        if let Some(unsent) = reach
            .corpus
            .and_then(|size| size.loaded.checked_sub(cases))
            .filter(|_| reach.corpus.is_some_and(|size| size.loaded > 0))
        {
            report.notices.push(format!(
                "the run ended with {unsent} of the corpus's cases still to go, and drew no new one; give it more"
            ));
        }
        report.seed = Some(self.drawn.cases.seed.to_string());
        report.diagnosis = lock(&self.evidence).diagnose();
        Report { reach: vec![reach], ..report }
    }

    /// Counts the `features` of a case that has had a reply. If the corpus lacks one, it gets the case's `input`.
    fn add_features(&self, number: u64, version: usize, features: &[Feature], input: Input) -> Result<()> {
        let cases = lock(&self.findings.journal).judged() - self.first + 1;
        let is_news = lock(&self.progress).add(version, features, cases);
        let corpus = self.drawn.cases.corpus.as_ref().filter(|corpus| is_news && corpus.replayed(number).is_none());
        let Some(corpus) = corpus else { return Ok(()) };
        lock(&self.progress).count_addition();
        corpus.add(input, || self.next.load(Ordering::SeqCst))
    }

    /// Takes in the inputs that other runs have added to the corpus.
    fn share(&self) -> Result<()> {
        let Some(corpus) = &self.drawn.cases.corpus else { return Ok(()) };
        for input in corpus.news()? {
            let (drawing, features) = (self.drawn.cases.with(input, 0), &mut Features::default());
            drawing.note(features)?;
            if lock(&self.progress).learn(drawing.target.version_number, &features.take_fresh()) {
                corpus.adopt(drawing.input, || self.next.load(Ordering::SeqCst));
            }
        }
        Ok(())
    }

    pub fn status(&self) -> String {
        let (reached, reachable) = lock(&self.progress).rules(&self.drawn.cases.targets);
        let features = lock(&self.progress).status();
        let journal = lock(&self.findings.journal);
        let rate = (journal.judged() - self.first) as f64 / self.start.elapsed().as_secs_f64();
        let findings = count(journal.distinct().len(), "finding");
        format!(
            "{} cases, {rate:.0} cases/s, {reached} of {reachable} rules reached, {features}, {findings}",
            journal.judged()
        )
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
        if last / TICKS_A_LOOK < tick / TICKS_A_LOOK {
            self.share()?;
        }
        self.findings.progress.set_message(self.status());
        self.findings.save()
    }
}
