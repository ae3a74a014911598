//! Random cases against a Rust function, in process: a run of them, or one for each input of another fuzzer.

use std::cell::RefCell;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock};

use refstep_engine::Signatures;
use refstep_engine::kit::MAX_SIZE;

use super::function::{Function, ask};
use super::{Answered, Case, Check, Outcome};
use crate::campaign::cases::Cases;
use crate::campaign::findings::{Findings, Journal, Variants};
use crate::campaign::fuzz::{Caveats, Drawn, Fuzz, Offer};
use crate::campaign::pipeline::drive_here;
use crate::campaign::run::{Run, learn_known};
use crate::error::{Error, Result};
use crate::judge::{Failing, Policy, Verdict};
use crate::report::{Blame, Report, Shard, Skips, Status, Summary};
use crate::threads::lock;

/// Past this many findings, a run ends.
const MOST_FINDINGS: usize = 100;

/// How a [`Check`] fuzzes.
#[derive(Clone, Debug)]
pub struct Settings {
    /// Without it, the check runs vectors.
    pub cases: Option<u64>,
    pub seed: u64,
    pub max_size: usize,
    pub findings: PathBuf,
    pub corpus: Option<PathBuf>,
}

impl Default for Settings {
    fn default() -> Self {
        Self { cases: None, seed: 1, max_size: MAX_SIZE, findings: "findings".into(), corpus: None }
    }
}

/// What stays the same from case to case.
struct Ready {
    policy: Policy,
    cases: Cases,
    caveats: Caveats,
    /// The variants of known faults of which a vector has been kept, in all runs together.
    variants: Arc<Variants>,
}

impl Ready {
    fn new(check: &Check, function: &Function) -> Result<Self> {
        if !check.paths.is_empty() {
            return Err(Error::new("a check takes vectors or random cases, not both; make two checks"));
        }
        let (mut policy, only) = (check.policy(function.greeting.clone())?, check.patterns()?);
        let greeting = &function.greeting;
        let offer = Offer { only: &only, greeting, no_skips: policy.no_skips, own: None, earlier: None };
        let (cases, mut caveats) = offer.cases(check.fuzzing.seed, check.fuzzing.max_size)?;
        let run = &mut |run: &Run| run.finish(drive_here(function, run));
        caveats.notices = learn_known(&mut policy, run, cases.versions(), &check.fuzzing.findings)?;
        Ok(Self { policy, cases, caveats, variants: Arc::default() })
    }

    /// The report of what `work` does with the first `end` of `cases`.
    fn run(&self, cases: &Cases, end: u64, check: &Check, work: impl FnOnce(&Fuzz) -> Result<()>) -> Report {
        let journal = Journal::new(cases.seed, &self.policy.judge.greeting.name, String::new(), cases.suites());
        let drawn = Drawn { cases, shard: Shard::WHOLE, end };
        let mut findings = Findings::new(&drawn, &self.policy, &check.fuzzing.findings, journal, MOST_FINDINGS);
        findings.variants = Arc::clone(&self.variants);
        let fuzz = Fuzz::new(&drawn, &findings);
        let ended = work(&fuzz);
        let mut report = fuzz.report();
        self.caveats.clone().add_to(&mut report);
        for (case, finding) in report.cases.iter_mut().zip(report.findings.iter().flatten()) {
            case.rerun = Some(format!("the same check, with `.vectors({:?})` in place of fuzzing", finding.file));
        }
        ended.err().into_iter().for_each(|error| report.stop(error));
        report
    }
}

/// The report of a check that fuzzes `cases` cases.
pub fn run(check: &Check, cases: u64, function: &Function) -> Result<Report> {
    let mut ready = Ready::new(check, function)?;
    if let Some(folder) = &check.fuzzing.corpus {
        ready.caveats.notices.extend(ready.cases.learn_from(folder, Shard::WHOLE, 0)?);
    }
    Ok(ready.run(&ready.cases, cases, check, |fuzz| fuzz.run_here(function)))
}

/// Checks one case for each input of a fuzzer of your own, such as cargo-fuzz. That fuzzer is then guided by the
/// coverage of your code. A failure is shrunk and written as a vector, as any other finding is.
///
/// ```
/// use std::sync::LazyLock;
///
/// use refstep::{Answer, Check, FuzzTarget, json};
///
/// static TARGET: LazyLock<FuzzTarget> = LazyLock::new(|| Check::new().only("relay").ops(["advance"]).fuzz_target());
///
/// // In a cargo-fuzz target, this stands in `fuzz_target!(|bytes: &[u8]| …)`.
/// TARGET.assert(b"any bytes at all", |case| {
///     let mut state = case.pre.clone();
///     let seconds = case.steps.iter().filter_map(|step| step["seconds"].as_u64());
///     state["time"] = json!(seconds.chain(case.pre["time"].as_u64()).sum::<u64>());
///     Ok(Answer::new(case.steps.iter().map(|_| json!({"outcome": "ok"})), state))
/// });
/// ```
pub struct FuzzTarget {
    check: Check,
    ready: OnceLock<Result<Ready>>,
    signatures: Mutex<Signatures>,
}

impl FuzzTarget {
    pub(super) fn new(check: Check) -> Self {
        Self { check, ready: OnceLock::new(), signatures: Signatures::remembered().into() }
    }

    /// Checks the case of `bytes`. Any bytes give one.
    ///
    /// # Panics
    ///
    /// With the report, if the case fails or the check cannot be made. A case that is skipped or known does not.
    #[track_caller]
    pub fn assert(&self, bytes: &[u8], implementation: impl FnMut(&Case) -> Answered) {
        // cargo-fuzz ends the process at any panic, which would be before the finding is written.
        let hook = cfg!(fuzzing).then(|| {
            let hook = std::panic::take_hook();
            std::panic::set_hook(Box::new(|_| ()));
            hook
        });
        let outcome = self.run(bytes, implementation);
        hook.into_iter().for_each(std::panic::set_hook);
        assert!(outcome.report.problem.is_none() && outcome.summary().failed == 0, "\n{outcome}");
    }

    /// Checks the case of `bytes`, and leaves the verdict to the caller.
    pub fn run(&self, bytes: &[u8], mut implementation: impl FnMut(&Case) -> Answered) -> Outcome {
        let report = self.report(bytes, &mut implementation);
        Outcome { report: report.unwrap_or_else(Report::of_error), paths: Vec::new() }
    }

    fn report(&self, bytes: &[u8], implementation: &mut dyn FnMut(&Case) -> Answered) -> Result<Report> {
        let shared = &RefCell::new(implementation);
        let function =
            || self.check.function(Box::new(move || Box::new(move |case: &Case| shared.borrow_mut()(case))), false);
        let ready = self.ready.get_or_init(|| Ready::new(&self.check, &function()?)).as_ref().map_err(Clone::clone)?;
        let drawing = ready.cases.of_input(bytes);
        let job = drawing.job(&mut lock(&self.signatures))?;
        let judge = &ready.policy.judge;
        let reply = ask(*shared.borrow_mut(), job.request(), &judge.greeting);
        let mismatch = match judge.verdict(job.request(), reply) {
            Verdict::Passed => return Ok(Report { summary: Summary::of([Status::Passed]), ..Report::default() }),
            Verdict::Skipped(reason) => return Ok(skipped(&reason)),
            Verdict::Failed(mismatch) => *mismatch,
        };
        let cases = ready.cases.only(drawing.input);
        let report = ready.run(&cases, 1, &self.check, |fuzz| fuzz.run_here(&function()?));
        if report.summary.failed + report.summary.known > 0 {
            return Ok(report);
        }
        // A failure that does not come again is a failure all the same.
        let flaky = Failing::new(job, mismatch, Blame::Flaky);
        Ok(ready.run(&cases, 1, &self.check, |fuzz| fuzz.record(&flaky)))
    }
}

fn skipped(reason: &str) -> Report {
    let mut report = Report { summary: Summary::of([Status::Skipped]), ..Report::default() };
    Skips::add(&mut report.skips, reason, 1);
    report
}
