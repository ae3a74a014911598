//! Vectors and random cases against a Rust function, in process.

mod function;
mod fuzzing;

use std::cell::RefCell;
use std::fmt;
use std::path::PathBuf;

use indicatif::ProgressBar;
use serde_json::{Value, json};

use self::function::{Boxed, Function};
pub use self::fuzzing::FuzzTarget;
use crate::adapter::protocol::{Greeting, SIGNATURES, Support};
use crate::campaign::pipeline::drive_here;
use crate::campaign::run::{Run, write_known};
use crate::campaign::select::{Pattern, Selection};
use crate::error::{Exit, Result};
use crate::judge::{Judge, KnownFailures, Policy};
use crate::report::{Report, Shard, Status, Summary, terminal};
use crate::text::notice;

/// What an implementation makes of a case. An error, like a panic, fails that case.
type Answered = Result<Answer, Box<dyn std::error::Error>>;

/// Runs vectors or random cases against a function, with no adapter program. It judges as `refstep run` and
/// `refstep fuzz` do.
///
/// ```
/// use refstep::{Answer, Check, json};
///
/// // An implementation that knows one operation: the time moves on.
/// Check::new().only("relay/trusted-meta-1").ops(["advance"]).assert(|case| {
///     let (mut state, mut results) = (case.pre.clone(), Vec::new());
///     for step in &case.steps {
///         let time = state["time"].as_u64().ok_or("no time")?;
///         state["time"] = json!(time + step["seconds"].as_u64().ok_or("no seconds")?);
///         results.push(json!({"outcome": "ok"}));
///     }
///     Ok(Answer::new(results, state))
/// });
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "nothing is checked until `assert` or `run` is called"]
pub struct Check {
    paths: Vec<PathBuf>,
    only: Vec<String>,
    /// What a greeting would declare, for all rule sets together.
    support: Support,
    known_failures: Option<PathBuf>,
    no_skips: bool,
    loose_errors: bool,
    fuzzing: fuzzing::Settings,
}

/// A case to answer, as an adapter gets it. Amounts are decimal strings, and bytes are `0x` hex.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// The rule set, such as `relay`.
    pub ruleset: String,
    /// The version, such as `trusted-meta-1`.
    pub version: String,
    /// All of the version's parameters.
    pub params: Value,
    /// With the extension `upgrades`, the `version` and the `params` that hold until the step `upgrade`; else null.
    pub from: Value,
    /// The starting state.
    pub pre: Value,
    /// The operations to apply in order. There may be none.
    pub steps: Vec<Value>,
    /// With the extension `keys`, the private key of each signer by its address; else null.
    pub keys: Value,
}

/// An implementation's reply to a [`Case`].
#[derive(Clone, Debug)]
pub struct Answer(Value);

/// The verdicts of a [`Check`]. It displays as `refstep run` prints it.
#[derive(Clone, Debug)]
#[must_use = "a failure shows only if `is_pass` is asked"]
pub struct Outcome {
    report: Report,
    /// The vectors, unless they are the shipped ones.
    paths: Vec<PathBuf>,
}

impl Check {
    /// A check of all the vectors that come with refstep.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes only the cases whose ID starts with this, or matches this glob. It may be called again.
    pub fn only(mut self, pattern: impl Into<String>) -> Self {
        self.only.push(pattern.into());
        self
    }

    /// Takes the vectors in this file or folder, in place of the shipped ones. It may be called again.
    pub fn vectors(mut self, path: impl Into<PathBuf>) -> Self {
        self.paths.push(path.into());
        self
    }

    /// Skips the cases that have an operation other than these.
    pub fn ops(mut self, ops: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.support.ops.get_or_insert_default().extend(ops.into_iter().map(Into::into));
        self
    }

    /// Skips the cases whose result depends on a bad signature, or on signing.
    pub fn without_signatures(mut self) -> Self {
        self.support.without = vec![SIGNATURES.to_owned()];
        self
    }

    /// Skips the cases that have an action of another type than these.
    pub fn actions(mut self, types: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.support.actions.get_or_insert_default().extend(types.into_iter().map(Into::into));
        self
    }

    /// Asks for these extensions, such as `corners` or `messages`, as an adapter's greeting does.
    pub fn with(mut self, extensions: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.support.with.extend(extensions.into_iter().map(Into::into));
        self
    }

    /// Lets answers leave these outputs out. They are then not checked, and the report says so.
    pub fn omits(mut self, outputs: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.support.omits.extend(outputs.into_iter().map(Into::into));
        self
    }

    /// Expects the cases in this file to fail, each as it says.
    pub fn known_failures(self, path: impl Into<PathBuf>) -> Self {
        Self { known_failures: Some(path.into()), ..self }
    }

    /// Fails a case that is skipped.
    pub fn no_skips(self) -> Self {
        Self { no_skips: true, ..self }
    }

    /// Takes any refusal for any other.
    pub fn loose_errors(self) -> Self {
        Self { loose_errors: true, ..self }
    }

    /// Runs this many random cases in place of vectors. Each bug is shrunk, and written as a vector.
    ///
    /// ```
    /// use refstep::{Answer, Check, json};
    ///
    /// // It takes every wait for a second.
    /// let folder = tempfile::tempdir().unwrap();
    /// let outcome = Check::new().only("relay").ops(["advance"]).fuzz(50).findings(folder.path()).run(|case| {
    ///     let mut state = case.pre.clone();
    ///     state["time"] = json!(state["time"].as_u64().ok_or("no time")? + case.steps.len() as u64);
    ///     Ok(Answer::new(case.steps.iter().map(|_| json!({"outcome": "ok"})), state))
    /// });
    /// assert!(outcome.to_string().contains("RELAY-ADVANCE") && outcome.findings().all(|file| file.exists()));
    /// ```
    pub fn fuzz(mut self, cases: u64) -> Self {
        self.fuzzing.cases = Some(cases);
        self
    }

    /// Draws the random cases from this seed, in place of 1.
    pub fn seed(mut self, seed: u64) -> Self {
        self.fuzzing.seed = seed;
        self
    }

    /// Bounds the random cases, as `refstep fuzz --max-size` does.
    pub fn max_size(mut self, size: usize) -> Self {
        self.fuzzing.max_size = size;
        self
    }

    /// Writes findings to this folder, in place of `findings`.
    pub fn findings(mut self, folder: impl Into<PathBuf>) -> Self {
        self.fuzzing.findings = folder.into();
        self
    }

    /// Keeps a corpus in this folder, as `refstep fuzz --corpus` does.
    pub fn corpus(mut self, folder: impl Into<PathBuf>) -> Self {
        self.fuzzing.corpus = Some(folder.into());
        self
    }

    /// Takes its cases from the inputs of another fuzzer.
    pub fn fuzz_target(self) -> FuzzTarget {
        FuzzTarget::new(self)
    }

    /// Runs the check.
    ///
    /// # Panics
    ///
    /// With the report, unless at least one case passes and none fails.
    #[track_caller]
    pub fn assert(&self, implementation: impl FnMut(&Case) -> Answered) {
        let outcome = self.run(implementation);
        assert!(outcome.is_pass(), "\n{outcome}");
    }

    /// Runs the check, and leaves the verdicts to the caller. A case that fails is asked again, also
    /// with fewer steps, to find the first that went wrong.
    ///
    /// ```
    /// use refstep::{Answer, Check};
    ///
    /// let outcome = Check::new().only("relay/trusted-meta-1/funding").run(|case| {
    ///     Ok(Answer::new(case.steps.iter().map(|_| refstep::json!({"outcome": "ok"})), case.pre.clone()))
    /// });
    /// assert!(!outcome.is_pass() && outcome.summary().failed > 0);
    /// assert!(outcome.to_string().contains("RELAY-FUND"));
    /// ```
    pub fn run(&self, implementation: impl FnMut(&Case) -> Answered) -> Outcome {
        let shared = &RefCell::new(implementation);
        self.outcome(Box::new(move || Box::new(move |case: &Case| shared.borrow_mut()(case))), false)
    }

    /// Like [`run`](Self::run), for an implementation that keeps something between cases, such as a cache. `make`
    /// gives a fresh one, on which each failure is replayed alone. If it then passes, the outcome says after which
    /// earlier cases it fails.
    ///
    /// ```
    /// use refstep::{Answer, Check};
    ///
    /// let outcome = Check::new().only("relay/trusted-meta-1/funding").run_fresh(|| {
    ///     let mut is_first = true;
    ///     move |_: &refstep::Case| match std::mem::take(&mut is_first) {
    ///         true => Ok(Answer::unsupported("not yet")),
    ///         false => Err("the ledger is still open".into()),
    ///     }
    /// });
    /// assert!(outcome.to_string().contains("leaks state"));
    /// ```
    pub fn run_fresh<F: FnMut(&Case) -> Answered>(&self, mut make: impl FnMut() -> F) -> Outcome {
        self.outcome(Box::new(move || Box::new(make())), true)
    }

    fn outcome<'a>(&self, make: Box<dyn FnMut() -> Boxed<'a> + 'a>, is_fresh: bool) -> Outcome {
        let report = || {
            let function = self.function(make, is_fresh)?;
            if let Some(cases) = self.fuzzing.cases {
                return fuzzing::run(self, cases, &function);
            }
            let policy = self.policy(function.greeting.clone())?;
            let selection = Selection::new(&self.paths, &self.patterns()?, Shard::WHOLE)?;
            let run = Run::new(selection.for_adapter(&function.greeting), &policy, ProgressBar::hidden());
            Ok(run.finish(drive_here(&function, &run)))
        };
        Outcome { report: report().unwrap_or_else(Report::of_error), paths: self.paths.clone() }
    }

    fn function<'a>(&self, make: Box<dyn FnMut() -> Boxed<'a> + 'a>, is_fresh: bool) -> Result<Function<'a>> {
        let greeting = Greeting::of_every_version("yours", "", &self.support)?;
        Ok(Function { greeting, make: RefCell::new(make), is_fresh })
    }

    fn policy(&self, greeting: Greeting) -> Result<Policy> {
        let known = self.known_failures.as_deref().map(KnownFailures::open).transpose()?.unwrap_or_default();
        let judge = Judge { loose_errors: self.loose_errors, greeting };
        Ok(Policy { judge, known, no_skips: self.no_skips, replays_all: true })
    }

    fn patterns(&self) -> Result<Vec<Pattern>> {
        Ok(self.only.iter().map(|pattern| pattern.parse()).collect::<Result<_, _>>()?)
    }
}

impl Answer {
    /// One result for each step, and the final state in the shape of `pre`.
    pub fn new(results: impl IntoIterator<Item = Value>, post: Value) -> Self {
        Self(json!({"type": "result", "results": Vec::from_iter(results), "post": post}))
    }

    /// The implementation cannot take this case, which is then skipped.
    pub fn unsupported(reason: impl Into<String>) -> Self {
        Self(json!({"type": "unsupported", "reason": reason.into()}))
    }
}

impl Outcome {
    /// Whether at least one case passed, none failed, and nothing else went wrong.
    pub fn is_pass(&self) -> bool {
        self.report.exit() == Exit::Passed
    }

    /// How many cases had each verdict.
    pub fn summary(&self) -> Summary {
        self.report.summary
    }

    /// The IDs of the cases that failed.
    pub fn failed(&self) -> impl Iterator<Item = &str> {
        self.report.cases.iter().filter(|case| case.status == Status::Failed).map(|case| case.id.as_str())
    }

    /// The vector of each finding, if the check fuzzed.
    pub fn findings(&self) -> impl Iterator<Item = &std::path::Path> {
        self.report.findings.iter().flatten().map(|finding| finding.file.as_path())
    }

    /// Writes the list for [`Check::known_failures`] with which this check would pass. An earlier
    /// list at `path` keeps its reasons.
    pub fn write_known_failures(&self, path: impl AsRef<std::path::Path>) -> std::io::Result<()> {
        let write = || -> Result<()> {
            self.report.problem.clone().map_or(Ok(()), Err)?;
            let mut all = Selection::new(&self.paths, &[], Shard::WHOLE)?;
            if !self.paths.is_empty() {
                all.each(|_| Ok(()))?;
            }
            let notices = write_known(path.as_ref(), &self.report, |id| all.presence(id))?;
            notices.iter().for_each(|sentence| notice("notice", sentence));
            Ok(())
        };
        write().map_err(|error| std::io::Error::other(error.to_string()))
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&terminal::render(&self.report))?;
        self.report
            .objection()
            .iter()
            .try_for_each(|objection| writeln!(f, "error: {}", crate::text::printable(objection)))?;
        self.report.summary.fmt(f)
    }
}
