//! One job of a fuzzing run: it draws cases and judges the replies.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use refstep_engine::{Feature, Features, Signatures};
use refstep_vectors::Suite;

use super::{Drawn, Fuzz};
use crate::adapter::Job;
use crate::adapter::protocol::{Expected, Fault, Reply, Written};
use crate::campaign::cases::Drawing;
use crate::campaign::corpus::Input;
use crate::campaign::findings::Origin;
use crate::campaign::pipeline::{Next, Route, Worker};
use crate::error::{Error, Result};
use crate::judge::{Doubt, Failing, Judge, Mismatch, Replays, Verdict};
use crate::report::Status;
use crate::threads::lock;

/// An oracle that skips this many cases in a row takes none.
const SKIPS_IN_A_ROW: usize = 1000;

pub(super) struct Fuzzer<'a> {
    fuzz: &'a Fuzz<'a>,
    signatures: Signatures,
    /// What its cases have reached, by the number of their version.
    features: HashMap<usize, Features>,
    /// What was new to it in the cases under way, by their number. It counts once they have a reply.
    news: HashMap<u64, (usize, Vec<Feature>, Input)>,
}

impl<'a> Fuzzer<'a> {
    pub fn new(fuzz: &'a Fuzz<'a>) -> Self {
        Self { fuzz, signatures: Signatures::remembered(), features: HashMap::new(), news: HashMap::new() }
    }

    /// The next case that has an answer, in the form that `play` gives it.
    fn next<T>(&mut self, play: impl Fn(&Drawing, &mut Signatures, &mut Features) -> Result<T>) -> Result<Option<T>> {
        let mut reason = String::new();
        for _ in 0..SKIPS_IN_A_ROW {
            match self.draw(&play) {
                Err(Error::Unanswered(why)) => reason = why,
                drawn => return drawn,
            }
        }
        Err(Error::new(format!("{SKIPS_IN_A_ROW} cases in a row have no answer, the last since {reason}")))
    }

    fn draw<T>(&mut self, play: impl Fn(&Drawing, &mut Signatures, &mut Features) -> Result<T>) -> Result<Option<T>> {
        let Drawn { cases, shard, end } = self.fuzz.drawn;
        if lock(&self.fuzz.findings.journal).settled() >= self.fuzz.findings.most {
            return Ok(None);
        }
        let place = self.fuzz.next.fetch_add(1, Ordering::SeqCst);
        let number = place.saturating_mul(shard.of).saturating_add(shard.number - 1);
        if number >= *end {
            return Ok(None);
        }
        let drawing = cases.drawing(number);
        let version = drawing.target.version_number;
        let features = self.features.entry(version).or_default();
        let job = play(&drawing, &mut self.signatures, features);
        let fresh = features.take_fresh();
        if let Err(Error::Unanswered(reason)) = &job {
            fresh.iter().for_each(|feature| features.remove(*feature));
            self.fuzz.findings.count(number, Status::Skipped, reason);
        }
        let job = job?;
        if !fresh.is_empty() {
            let input = Input { bytes: features.trim(&drawing.input.bytes).into(), ..drawing.input };
            self.news.insert(number, (version, fresh, input));
        }
        Ok(Some(job))
    }
}

/// A case under way. Nearly all pass, and any other is drawn again from its number.
pub(super) struct Sent {
    number: u64,
    suite: Arc<Suite>,
    expected: Expected,
}

impl Worker for Fuzzer<'_> {
    type Kept = Sent;

    const DOUBTS: usize = 1;

    fn judge(&self) -> &Judge {
        &self.fuzz.findings.policy.judge
    }

    fn next_job(&mut self) -> Result<Option<Job>> {
        self.next(|drawing, signatures, features| drawing.job_noting(signatures, features))
    }

    fn next_as_text(&mut self) -> Result<Option<Next<Sent>>> {
        let greeting = &self.fuzz.findings.policy.judge.greeting;
        self.next(|drawing, signatures, features| {
            let (number, suite) = (drawing.number, &drawing.target.suite);
            if greeting.of(suite.version.rule_set).asks_for_fields(suite.version.rule_set) {
                return drawing.job_noting(signatures, features).map(Next::Job);
            }
            let transcript = drawing.transcribe(signatures, features)?;
            let kept = Sent { number, suite: Arc::clone(suite), expected: transcript.reply.into() };
            Ok(Next::Written {
                index: number,
                written: Written { suite: Arc::clone(suite), text: transcript.request },
                kept,
            })
        })
    }

    fn expected(&self, sent: &Sent) -> Option<Expected> {
        Some(sent.expected.clone())
    }

    /// Cases are drawn within what the adapter declares.
    fn route(&self, _: &Job) -> Route {
        Route::Ahead
    }

    fn keep(&mut self, Job { index, suite, case }: Job) -> Sent {
        Sent { number: index, suite, expected: Expected::of(&case) }
    }

    fn job(&mut self, sent: &Sent) -> Result<Job> {
        self.fuzz.drawn.cases.drawing(sent.number).job(&mut self.signatures)
    }

    fn recall(&self, indexes: &[u64]) -> Result<Vec<Job>> {
        self.fuzz.drawn.recall(indexes)
    }

    fn take_reply(&mut self, sent: &Sent, reply: Reply) -> Result<Option<Mismatch>> {
        let Fuzz { findings, evidence, .. } = self.fuzz;
        self.fuzz.tick()?;
        let news = self.news.remove(&sent.number);
        if let Reply::Unsupported(reason) = &reply {
            if let Some((version, fresh, _)) = news {
                let features = self.features.entry(version).or_default();
                fresh.into_iter().for_each(|feature| features.remove(feature));
            }
            findings.count(sent.number, Status::Skipped, reason);
            return Ok(None);
        }
        if let Some((version, fresh, input)) = news {
            self.fuzz.add_features(sent.number, version, &fresh, input)?;
        }
        if !sent.expected.is_met_by(&reply, &sent.suite.version) || lock(evidence).samples(sent.number) {
            let job = self.job(sent)?;
            match self.judge().verdict(job.request(), reply) {
                Verdict::Failed(mismatch) => return Ok(Some(*mismatch)),
                verdict => lock(evidence).add(&job, &verdict),
            }
        }
        findings.count_pass(sent.number);
        Ok(None)
    }

    fn sighted(&mut self, failing: &Failing) -> Result<()> {
        self.fuzz.findings.sighted(failing)
    }

    fn explained(&mut self, failing: &Failing) -> Result<()> {
        self.fuzz.findings.withdraw(failing)
    }

    fn settle(&mut self, doubt: &Doubt, replays: &mut Replays) -> Result<()> {
        if self.fuzz.findings.settle(doubt, replays)? == Status::Failed {
            lock(&self.fuzz.evidence).add(&doubt.job, &Verdict::Failed(Box::new(doubt.mismatch.clone())));
        }
        Ok(())
    }

    fn record(&mut self, failing: &Failing) -> Result<()> {
        self.fuzz.findings.record(failing)
    }

    fn record_bad_exit(&mut self, fault: &Fault) -> Result<()> {
        self.fuzz.findings.record_bad_exit(fault)
    }

    fn record_unchecked(&mut self, what: String) {
        lock(&self.fuzz.findings.journal).unchecked.insert(what);
    }
}
