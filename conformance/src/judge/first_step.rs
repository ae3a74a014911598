//! The first step that went wrong, found by asking for the case again with fewer steps.

use refstep_engine::Detail;
use refstep_vectors::Case;

use super::difference::differing_fields;
use super::words::Words;
use super::{Mismatch, Replays, Sameness, What};
use crate::adapter::Job;
use crate::adapter::protocol::{FaultKind, Request};
use crate::error::Result;

/// Past this many steps, the first that went wrong is found by halving.
const TRY_EVERY_PREFIX: usize = 32;

/// What is sought among a case's first steps.
struct Search<'a> {
    job: &'a Job,
    /// The numbers of steps to try. With one more, it is known to show.
    lengths: std::ops::Range<usize>,
    shows: &'a dyn Fn(&Mismatch) -> bool,
}

/// The questions about one case.
struct Probes<'a, 'b, 'c> {
    replays: &'a mut Replays<'b, 'c>,
    must_prove: bool,
    /// Each failure that they have met, after the number of steps.
    failed: Vec<(usize, Mismatch)>,
}

impl Replays<'_, '_> {
    /// Moves `mismatch` to the first step that went wrong. With none, the starting state is at fault.
    /// If it `must_prove` that, a fresh process has to agree.
    pub fn find_first_step(&mut self, job: &Job, mismatch: &mut Mismatch, must_prove: bool) -> Result<()> {
        let mut probes = Probes { replays: self, must_prove, failed: Vec::new() };
        probes.find_step(job, mismatch)?;
        let failed = probes.failed;
        let is_aside = |found: &Mismatch| !found.is_difference() && !Sameness::Symptoms.holds(job, mismatch, found);
        let asides = failed.iter().filter(|(_, found)| is_aside(found));
        self.asides
            .extend(asides.filter_map(|(length, found)| Some((job.with_case(prefix(job, *length)?), found.clone()))));
        // No step is no part of the case: it only tells whether the starting state is at fault.
        let others =
            failed.into_iter().filter(|(length, found)| *length > 0 && !accounts_for(mismatch, *length, found));
        mismatch.shorter = others.min_by_key(|(length, _)| *length).map(|(length, mut found)| {
            found.step = found.step.or(length.checked_sub(1));
            (length, Box::new(found))
        });
        Ok(())
    }

    /// Finds the step as far as the failure's symptoms depend on it. Those of a crash or an error that has words do not.
    pub fn find_symptoms(&mut self, job: &Job, mismatch: &mut Mismatch) -> Result<()> {
        let words = match &mismatch.what {
            What::Error(message) => Words::of_error(message),
            What::Fault(fault) if fault.kind == FaultKind::Crash => Words::of_crash(&fault.log),
            _ => Words::default(),
        };
        if words.for_any_case().is_empty() { self.find_first_step(job, mismatch, false) } else { Ok(()) }
    }
}

impl Probes<'_, '_, '_> {
    fn find_step(&mut self, job: &Job, mismatch: &mut Mismatch) -> Result<()> {
        let all = job.case.steps.len();
        let is_state = |found: &Mismatch| matches!(found.what, What::State { .. });
        let lengths = match (&mismatch.what, mismatch.step) {
            (What::State { .. }, _) => {
                mismatch.step = all.checked_sub(1);
                0..all
            }
            (What::Error(_), _) => return self.find_fault(job, mismatch, 0),
            (What::Fault(fault), _) if fault.kind == FaultKind::Crash => {
                return self.find_fault(job, mismatch, 0);
            }
            // An adapter that never flushes would take a further timeout to show that.
            (What::Fault(fault), _) if fault.kind == FaultKind::Hang => {
                return self.find_fault(job, mismatch, 1);
            }
            // The state may have gone wrong before a result did.
            (_, Some(step @ 1..)) if self.probe(job, step)?.is_some_and(|found| is_state(&found)) => 0..step + 1,
            _ => 0..0,
        };
        if let Some((length, found)) = self.shortest(&Search { job, lengths, shows: &is_state })? {
            mismatch.step = length.checked_sub(1);
            mismatch.what = found.what;
            mismatch.said = found.said;
        }
        self.find_state_after(job, mismatch)
    }

    /// Notes where the state is wrong after a step whose result is, since another fault may lie there.
    fn find_state_after(&mut self, job: &Job, mismatch: &mut Mismatch) -> Result<()> {
        let (What::Result { .. }, Some(step)) = (&mismatch.what, mismatch.step) else { return Ok(()) };
        let Some(start) = prefix(job, step + 1) else { return Ok(()) };
        let is_last = step + 1 == job.case.steps.len();
        let shorter = if is_last { None } else { self.probe(job, step + 1)? };
        let reply = if is_last { Some(&mismatch.reply) } else { shorter.as_ref().map(|shorter| &shorter.reply) };
        let wrong = reply.and_then(|reply| reply.get("post")).map(|post| differing_fields(&start.post, post));
        mismatch.wrong_after = wrong.unwrap_or_default();
        Ok(())
    }

    /// Finds the step of a crash, a hang or an error, and anything that goes wrong before it.
    fn find_fault(&mut self, job: &Job, mismatch: &mut Mismatch, fewest: usize) -> Result<()> {
        let all = job.case.steps.len();
        let is_same = |found: &Mismatch| Sameness::Symptoms.holds(job, mismatch, found);
        let found = self.shortest(&Search { job, lengths: fewest..all, shows: &is_same })?;
        mismatch.step = found.map_or(all, |(length, _)| length).checked_sub(1);
        let Some(before @ 1..) = mismatch.step else { return Ok(()) };
        if let Some((mut earlier, start)) =
            self.probe(job, before)?.filter(Mismatch::is_difference).zip(prefix(job, before))
        {
            self.find_step(&job.with_case(start), &mut earlier)?;
            mismatch.earlier = Some(Box::new(earlier));
        }
        Ok(())
    }

    fn shortest(&mut self, search: &Search) -> Result<Option<(usize, Mismatch)>> {
        let found = self.scan(search, false)?;
        let Some((length, first)) = found.as_ref().filter(|_| self.must_prove) else { return Ok(found) };
        self.replays.instance.renew()?;
        let is_hang = first.fault().is_some_and(|fault| fault.kind == FaultKind::Hang);
        if is_hang || self.probe(search.job, *length)?.is_some_and(|again| (search.shows)(&again)) {
            return Ok(found);
        }
        // The questions have disturbed each other, so each gets a process of its own.
        self.scan(search, true)
    }

    fn scan(
        &mut self,
        Search { job, lengths, shows }: &Search,
        is_each_fresh: bool,
    ) -> Result<Option<(usize, Mismatch)>> {
        let mut left = lengths.clone();
        let mut found = None;
        while !left.is_empty() {
            let length = match lengths.len() {
                ..=TRY_EVERY_PREFIX => left.start,
                // In a case that has been cut already, it is the last step, which one question shows.
                _ if left == *lengths => left.end - 1,
                _ => left.start.midpoint(left.end),
            };
            if is_each_fresh {
                self.replays.instance.renew()?;
            }
            match self.probe(job, length)? {
                Some(mismatch) if shows(&mismatch) => {
                    left.end = length;
                    found = Some((length, mismatch));
                }
                Some(other) if other.fault().is_some_and(|fault| fault.kind == FaultKind::Hang) => break,
                _ => left.start = length + 1,
            }
        }
        Ok(found)
    }

    /// How the first `length` steps of the case fail, if they do.
    fn probe(&mut self, job: &Job, length: usize) -> Result<Option<Mismatch>> {
        let Some(case) = prefix(job, length) else { return Ok(None) };
        let request = Request::new(&job.suite, &case);
        let found = self.replays.judge.verdict(request, self.replays.instance.ask(request)?).mismatch();
        self.failed.extend(found.iter().map(|found| (length, found.clone())));
        Ok(found)
    }
}

/// Whether the failure of a `whole` case accounts for the one `found` in its first `length` steps.
fn accounts_for(whole: &Mismatch, length: usize, found: &Mismatch) -> bool {
    let is_like = |known: &Mismatch| {
        known.step.is_none_or(|step| step < length) && known.is_difference() == found.is_difference()
    };
    is_like(whole) || whole.earlier.as_deref().is_some_and(is_like)
}

/// The first steps of a case, with the state after them. `None` if the reference disagrees with the vector there.
fn prefix(job: &Job, length: usize) -> Option<Case> {
    let start = Case::from_play(&job.case.name, "", job.case.replay(&job.suite.version, length, Detail::None).ok()?);
    start.steps.iter().zip(&job.case.steps).all(|(played, written)| played.expect == written.expect).then_some(start)
}
