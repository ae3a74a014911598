//! Blame is proved: a failure is its case's only if it shows again with that case alone in a fresh process.

use super::words::{Words, in_general};
use super::{Failing, Judge, Leaks, Mismatch, Recall, Sent, Verdict, What};
use crate::adapter::protocol::{Fault, FaultKind, Reply};
use crate::adapter::{Instance, Job};
use crate::error::Result;
use crate::report::{Blame, Failure};

/// A case that has failed among others.
pub struct Doubt {
    pub id: u64,
    pub job: Job,
    pub mismatch: Mismatch,
}

/// When a replay counts as showing a failure again.
#[derive(Clone, Copy)]
pub enum Sameness {
    AnyFailure,
    Symptoms,
    /// For a listed case, whose known fault must not stand in for another.
    WholeReply,
}

/// What replaying a case has shown.
pub struct Proof {
    /// Its verdict alone, with the first step that goes wrong.
    pub alone: Verdict,
    /// The failure that was first seen, if that did not show alone.
    pub unexplained: Option<Failing>,
}

/// Asks further questions of an adapter that has no request outstanding.
pub struct Replays<'a, 'b> {
    pub instance: &'a mut Instance<'b>,
    pub judge: &'a Judge,
    /// What the process that failed had been sent, oldest first.
    pub history: &'a [Sent],
    pub leaks: &'a mut Leaks,
    /// Other crashes, hangs and errors that cases with fewer steps have met, for the caller to take.
    pub asides: Vec<(Job, Mismatch)>,
}

impl Doubt {
    pub fn unproved(&self) -> Failing {
        Failing::new(self.job.clone(), self.mismatch.clone(), Blame::Unproved)
    }
}

impl Sameness {
    pub fn holds(self, job: &Job, first: &Mismatch, again: &Mismatch) -> bool {
        // Where an error arises is found apart, and a shorter case must compare with a longer one.
        let failure = |mismatch: &Mismatch| {
            let step = mismatch.step.filter(|_| !matches!(mismatch.what, What::Error(_)));
            Failure::new(&job.suite, &job.case, &Mismatch { step, ..mismatch.clone() })
        };
        match (self, first.fault(), again.fault()) {
            (Self::AnyFailure, ..) => true,
            (_, Some(first), Some(again)) => explains(again, first),
            (Self::WholeReply, ..) => failure(first).fits_as_a_whole(&failure(again).likeness.whole_fingerprint),
            (Self::Symptoms, ..) => failure(first).symptoms == failure(again).symptoms,
        }
    }
}

/// Whether a fault that came `again` is the one that came `first`, whose log may have other cases' lines too.
fn explains(again: &Fault, first: &Fault) -> bool {
    let has_words = || {
        let headline = Words::of_crash(&again.log).for_any_case();
        let is_last = || Words::of_crash(&first.log).for_any_case() == headline;
        headline.is_empty() || is_last() || first.log.lines().any(|line| in_general(line) == headline)
    };
    match (again.kind, first.kind) {
        (FaultKind::Crash, FaultKind::Crash) => again.message == first.message && has_words(),
        (again, first) => again == first,
    }
}

impl Replays<'_, '_> {
    pub fn prove(&mut self, doubt: &Doubt, sameness: Sameness, recall: Recall) -> Result<Proof> {
        let (alone, is_explained) = self.alone(doubt, sameness)?;
        let suspects = [(doubt.id, doubt.job.clone())];
        let unexplained =
            if is_explained { None } else { self.seek_leak(&suspects, &doubt.mismatch, sameness, recall)? };
        Ok(Proof { alone, unexplained })
    }

    /// Asks the same process again for a case whose reply a listed fault would excuse, and gives any other wrong reply.
    pub fn other_reply(&mut self, Doubt { id, job, mismatch: first }: &Doubt) -> Result<Option<Doubt>> {
        if !first.is_difference() {
            return Ok(None);
        }
        let again = self.judge.verdict(job.request(), self.instance.ask(job.request())?).mismatch();
        let other = again.filter(|again| !Sameness::WholeReply.holds(job, first, again));
        Ok(other.map(|mismatch| Doubt { id: *id, job: job.clone(), mismatch }))
    }

    /// The verdict of a case in a fresh process, and whether that shows the failure again.
    pub fn alone(&mut self, doubt: &Doubt, sameness: Sameness) -> Result<(Verdict, bool)> {
        let Doubt { id, job, mismatch: first } = doubt;
        let was_alone = matches!(self.history, [sent] if sent.id == *id);
        let is_hang = first.fault().is_some_and(|fault| fault.kind == FaultKind::Hang);
        // It has hung twice, and a third timeout would tell no more.
        let mut verdict = match was_alone && is_hang && self.leaks.is_retrying {
            true => Verdict::Failed(Box::new(first.clone())),
            false => self.instance.renew().and_then(|()| self.ask_again(*id, job, first, true))?,
        };
        let Verdict::Failed(again) = &mut verdict else { return Ok((verdict, false)) };
        let is_same = sameness.holds(job, first, again);
        self.find_first_step(job, again, true)?;
        Ok((verdict, is_same))
    }

    /// The verdict of a case that has failed before, with what the adapter logs for it. After the last case of a
    /// replay, the process may be ended to hear all that it says.
    pub(super) fn ask_again(&mut self, id: u64, job: &Job, first: &Mismatch, is_last: bool) -> Result<Verdict> {
        self.instance.take_log()?;
        self.instance.send(id, job.request())?;
        let mut reply = self.instance.reply()?;
        // What follows the reply may be what was wrong.
        if is_last && first.fault().is_some_and(|fault| fault.kind == FaultKind::Protocol) {
            reply = self.instance.breach_after_all()?.map_or(reply, Reply::breach);
        }
        let mut verdict = self.judge.verdict(job.request(), reply);
        if let Verdict::Failed(again) = &mut verdict
            && again.fault().is_none()
        {
            again.log = self.instance.take_log()?;
        }
        Ok(verdict)
    }
}
