//! Differential fuzzing: generated cases go through the pipeline, and each new cause of failure is
//! shrunk and written as a vector.

mod journal;
mod reached;

mod triage;
mod worker;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use indicatif::ProgressBar;
use itertools::Itertools;
use refstep_engine::Signatures;
use refstep_vectors::output::Generated;

pub use self::journal::Journal;
use self::reached::Reached;
use self::triage::Failing;
use self::worker::Fuzzer;
use crate::adapter::Job;
use crate::campaign::cases::Cases;
use crate::campaign::pipeline::Pipeline;
use crate::error::Result;
use crate::judge::{Policy, Sample, Verdict};
use crate::report::{CaseReport, Failure, Finding, Shard};
use crate::text::{count, notice};
use crate::threads::lock;

/// How often the journal is saved and the progress shown.
const TICK: Duration = Duration::from_secs(1);
/// How often progress is printed where there is no terminal.
const TICKS_A_LINE: u64 = 60;
/// When a run ends.
pub struct Limits {
    /// The first case number that is not drawn, in any shard.
    pub cases: u64,
    pub time: Duration,
    pub findings: usize,
}

pub struct Fuzz<'a> {
    pub cases: &'a Cases,
    pub policy: &'a Policy,
    pub limits: Limits,
    pub shard: Shard,
    pub out: &'a Path,
    pub progress: ProgressBar,
    pub evidence: &'a Mutex<Sample>,
}

struct Running<'a> {
    fuzz: Fuzz<'a>,
    start: Instant,
    /// The place in this shard of the first case of this run, and of the next.
    first: u64,
    next: AtomicU64,
    ticks: AtomicU64,
    journal: Mutex<Journal>,
    reached: Reached,
    /// Held while a finding is shrunk, so that two jobs do not both take up one cause.
    shrinking: Mutex<()>,
}

impl Fuzz<'_> {
    /// Runs on from `journal`. Returns it, a line on the run's progress, and how the run ended.
    pub fn run(self, mut pipeline: Pipeline, jobs: usize, journal: Journal) -> (Journal, String, Result<()>) {
        // A common crash must not end the night.
        pipeline.patience = 50;
        let first = journal.done;
        let start = Instant::now();
        let running = Running {
            reached: Reached::new(self.cases.targets.iter().map(|target| &target.suite.version)),
            fuzz: self,
            start,
            first,
            next: first.into(),
            ticks: 0.into(),
            journal: journal.into(),
            shrinking: Mutex::default(),
        };
        let worker = || Fuzzer { running: &running, signatures: Signatures::remembered() };
        let ended = running.save().and_then(|()| pipeline.drive(jobs, worker));
        running.fuzz.progress.finish_and_clear();
        let ended = ended.and(running.save());
        let status = running.status();
        (lock(&running.journal).clone(), status, ended)
    }
}

impl Running<'_> {
    fn save(&self) -> Result<()> {
        lock(&self.journal).save(&Journal::path(self.fuzz.out, self.fuzz.shard))
    }

    fn status(&self) -> String {
        let (reached, reachable) = self.reached.count();
        let journal = lock(&self.journal);
        let rate = (journal.done - self.first) as f64 / self.start.elapsed().as_secs_f64();
        format!(
            "{} cases, {rate:.0} cases/s, {reached} of {reachable} rules reached, {}",
            journal.done,
            count(journal.findings.len(), "finding")
        )
    }

    fn tick(&self) -> Result<()> {
        let tick = self.start.elapsed().div_duration_f64(TICK) as u64;
        let last = self.ticks.fetch_max(tick, Ordering::Relaxed);
        if last >= tick {
            return Ok(());
        }
        if self.fuzz.progress.is_hidden() && last / TICKS_A_LINE < tick / TICKS_A_LINE {
            notice("progress", &self.status());
        }
        self.fuzz.progress.set_message(self.status());
        self.save()
    }

    /// Writes a finding's vector, and puts it in the journal, over any earlier form of it.
    fn record(&self, job: &Job, failing: &Failing, flaky: bool) -> Result<()> {
        let Failing { case, mismatch, failure } = failing;
        let version = &job.suite.version;
        // A case with fewer symptoms shows the bug of an earlier finding more plainly, and takes its place.
        let is_replaced = |earlier: &&Finding| {
            !flaky
                && !earlier.flaky
                && earlier.report.id.starts_with(&format!("{}/", version.id()))
                && failure.symptoms.iter().all(|symptom| earlier.symptoms.contains(symptom))
        };
        let number = lock(&self.journal).findings.iter().find(is_replaced).map_or(job.index, |earlier| earlier.case);
        let name = format!("{}-{}-{number}", version.name, self.fuzz.cases.seed);
        let mut case = case.clone();
        case.name = slug(&failure.cause);
        case.about = format!("{}{}", if flaky { "Flaky: it did not fail this way again. " } else { "" }, failure.cause);
        let suite = job.suite.with_case(&name, case.clone());
        let file: PathBuf = self.fuzz.out.join(format!("{name}.yaml"));
        Generated::write_all(&[Generated::at(&suite, file.clone())])?;

        let steps = case.steps.len();
        let mut report = CaseReport::new(
            &Job { index: job.index, suite: Arc::new(suite), case },
            Verdict::Failed(Box::new(mismatch.clone())),
        );
        report.reason = flaky.then(|| "flaky: the case did not fail this way when it was sent again".to_owned());
        let finding = Finding {
            ruleset: version.rule_set.name.into(),
            cause: failure.cause.clone(),
            symptoms: failure.symptoms.clone(),
            case: number,
            count: 1,
            flaky,
            file,
            steps,
            report,
        };
        let mut journal = lock(&self.journal);
        match journal.findings.iter_mut().find(|earlier| earlier.file == finding.file) {
            Some(earlier) => *earlier = Finding { count: earlier.count, ..finding },
            None => journal.findings.push(finding),
        }
        drop(journal);
        self.save()
    }

    /// Counts a failure under the finding that accounts for it, if there is one.
    fn is_found(&self, job: &Job, failure: &Failure) -> bool {
        let mut journal = lock(&self.journal);
        // A case that a killed run found, but had not counted, is shrunk again.
        journal
            .finding(job.suite.version.rule_set.name, failure)
            .filter(|finding| finding.case != job.index)
            .map(|finding| finding.count += 1)
            .is_some()
    }
}

/// A case's name from any text.
fn slug(text: &str) -> String {
    let words = text.split('(').next().unwrap_or_default().split(|character: char| !character.is_ascii_alphanumeric());
    let mut slug = words.filter(|word| !word.is_empty()).join("-").to_ascii_lowercase();
    slug.truncate(70);
    if slug.contains('-') { slug } else { format!("fails-{slug}") }
}
