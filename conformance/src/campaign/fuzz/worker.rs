//! One job of a fuzzing run: it draws cases, judges the replies, and takes up each new failure.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use refstep_engine::{Detail, Rule, Signatures};
use refstep_vectors::{Case, Suite};

use super::triage::{Failing, Triage};
use super::{Fuzz, Running};
use crate::adapter::Job;
use crate::adapter::protocol::{Greeting, Reply};
use crate::campaign::pipeline::{Asker, Worker};
use crate::error::Result;
use crate::judge::{Expected, Verdict};
use crate::report::Status;
use crate::text::notice;
use crate::threads::lock;

/// Flaky failures past this many are counted, but not written.
const MAX_FLAKY: usize = 10;

pub(super) struct Fuzzer<'a> {
    pub running: &'a Running<'a>,
    pub signatures: Signatures,
}

/// A case under way. Nearly all pass, and any other is drawn again from its number.
pub(super) struct Sent {
    number: u64,
    suite: Arc<Suite>,
    rules: Vec<&'static Rule>,
    expected: Expected,
}

impl Worker for Fuzzer<'_> {
    type Kept = Sent;

    fn next_job(&mut self) -> Result<Option<Job>> {
        let Fuzz { limits, shard, .. } = &self.running.fuzz;
        let is_over = self.running.start.elapsed() >= limits.time
            || lock(&self.running.journal).findings.len() >= limits.findings;
        let place = if is_over { u64::MAX } else { self.running.next.fetch_add(1, Ordering::Relaxed) };
        let number = place.saturating_mul(shard.of).saturating_add(shard.number - 1);
        (number < limits.cases).then(|| self.draw(number)).transpose()
    }

    /// Cases are drawn within what the adapter declares.
    fn skip_reason(_: &Job, _: &Greeting) -> Option<String> {
        None
    }

    fn keep(&mut self, Job { index, suite, case }: Job) -> Sent {
        let rules = case.steps.iter().flat_map(|step| &step.rules).copied().collect();
        Sent { number: index, suite, rules, expected: Expected::new(&case) }
    }

    fn judge(&mut self, sent: &Sent, reply: Reply, asker: &mut Asker) -> Result<()> {
        let Running { fuzz, reached, journal, .. } = self.running;
        let status = match reply {
            Reply::Unsupported(_) => Status::Skipped,
            _ if sent.expected.is_met_by(&reply, &sent.suite.version) && !lock(fuzz.evidence).samples(sent.number) => {
                Status::Passed
            }
            _ => self.judge_in_full(sent.number, reply, asker)?,
        };
        if status != Status::Skipped {
            reached.add(&sent.suite.version, &sent.rules);
        }
        lock(journal).count(sent.number / fuzz.shard.of, status);
        self.running.tick()
    }
}

impl Fuzzer<'_> {
    fn draw(&mut self, number: u64) -> Result<Job> {
        let drawing = self.running.fuzz.cases.drawing(number);
        let case = Case::from_play("case", "", drawing.play(Detail::Decisions, &mut self.signatures)?);
        Ok(Job { index: number, suite: Arc::clone(&drawing.target.suite), case })
    }

    fn judge_in_full(&mut self, number: u64, reply: Reply, asker: &mut Asker) -> Result<Status> {
        let Fuzz { policy, evidence, .. } = &self.running.fuzz;
        let job = &self.draw(number)?;
        let verdict = policy.judge.verdict(job.request(), reply);
        let status = match &verdict {
            Verdict::Passed => Status::Passed,
            Verdict::Skipped(_) => Status::Skipped,
            Verdict::Failed(mismatch) => {
                let mut triage = Triage { suite: &job.suite, judge: &policy.judge, asker };
                let failing = triage.examine(&job.case, (**mismatch).clone())?;
                if policy.known.explains(&job.suite.version, &failing.failure) {
                    Status::Known
                } else {
                    self.investigate(job, failing, triage)?
                }
            }
        };
        if status != Status::Known {
            lock(evidence).add(job, &verdict);
        }
        Ok(status)
    }

    fn investigate(&mut self, job: &Job, failing: Failing, mut triage: Triage) -> Result<Status> {
        let running = self.running;
        if running.is_found(job, &failing.failure) {
            return Ok(Status::Failed);
        }
        let _alone = lock(&running.shrinking);
        let (findings, flaky) = {
            let findings = &lock(&running.journal).findings;
            (findings.len(), findings.iter().filter(|finding| finding.flaky).count())
        };
        if running.is_found(job, &failing.failure) || findings >= running.fuzz.limits.findings {
            return Ok(Status::Failed);
        }
        // Asking again may take a whole timeout, but a kill meanwhile loses nothing: the case is not
        // counted yet, so a resumed run draws it again.
        if triage.try_case(&failing.case)?.is_some_and(|again| again.failure.symptoms == failing.failure.symptoms) {
            running.record(job, &failing, false)?;
            let script = running.fuzz.cases.drawing(job.index).script(&mut self.signatures)?;
            let smallest = triage.shrink(script, failing, &mut self.signatures)?;
            running.record(job, &smallest, false)?;
            running.fuzz.progress.suspend(|| {
                notice(
                    "found",
                    &format!("{} in {}, at case {}", smallest.failure.cause, job.suite.version.id(), job.index),
                )
            });
        } else if flaky < MAX_FLAKY {
            running.record(job, &failing, true)?;
        }
        Ok(Status::Failed)
    }
}
