//! A failure that needs earlier cases: the search for the fewest of them.

use std::time::{Duration, Instant};

use super::history::Again;
use super::{Failing, Mismatch, Recall, Replays, Sameness, Sent};
use crate::adapter::{Event, Job};
use crate::error::Result;
use crate::report::Blame;

/// After this many searches in vain, a failure that does not show alone is taken for flaky at once.
const MAX_SEARCHES: usize = 5;
/// When a search starts no further replay.
const TIME: Duration = Duration::from_secs(60);
/// The most replays that go to making a sequence shorter.
const MAX_TRIES: usize = 64;
/// How many earlier cases are sent at a time.
const AHEAD: usize = 32;

/// The failure that a replay is to show.
struct Sought<'a> {
    first: &'a Mismatch,
    sameness: Sameness,
}

impl Replays<'_, '_> {
    /// Settles a failure that none of the `suspects` shows alone: it is a leak, or else flaky. `None` if there are none.
    pub fn seek_leak(
        &mut self,
        suspects: &[Again],
        first: &Mismatch,
        sameness: Sameness,
        recall: Recall,
    ) -> Result<Option<Failing>> {
        let Some(((_, last), others)) = suspects.split_last() else { return Ok(None) };
        let sameness = if matches!(sameness, Sameness::AnyFailure) { Sameness::Symptoms } else { sameness };
        let leak = match self.instance.starts_afresh() {
            true => self.search(suspects, &Sought { first, sameness }, recall)?,
            false => None,
        };
        let flaky =
            || Failing { job: last.clone(), mismatch: first.clone(), blame: Blame::Flaky, others: jobs(others) };
        Ok(Some(leak.unwrap_or_else(flaky)))
    }

    fn search(&mut self, suspects: &[Again], sought: &Sought, recall: Recall) -> Result<Option<Failing>> {
        let known = self.leaks.sequence.clone();
        if let [(_, job)] = suspects
            && known.last().is_some_and(|(_, last)| last.index < job.index)
            && let Some((_, mismatch)) = self.replay(&known, suspects, sought)?
        {
            return Ok(Some(Failing { job: job.clone(), mismatch, blame: Blame::Leak, others: jobs(&known) }));
        }
        let is_suspect = |sent: &Sent| suspects.iter().any(|(id, _)| *id == sent.id);
        let before: Vec<Sent> = self.history.iter().copied().take_while(|sent| !is_suspect(sent)).collect();
        if before.is_empty() || self.leaks.searches >= MAX_SEARCHES {
            return Ok(None);
        }
        self.leaks.searches += 1;
        let end = Instant::now() + TIME;
        let mut length = 0;
        while length < before.len() && Instant::now() < end {
            length = (length * 8).clamp(1, before.len());
            let latest = before.get(before.len() - length..).unwrap_or_default();
            let indexes: Vec<u64> = latest.iter().map(|sent| sent.index).collect();
            let mut earlier: Vec<Again> = latest.iter().map(|sent| sent.id).zip(recall(&indexes)?).collect();
            if let Some((place, _)) = self.replay(&earlier, suspects, sought)? {
                earlier.extend(suspects.iter().take(place).cloned());
                return self.shorten(earlier, suspects.get(place..=place).unwrap_or_default(), sought, end);
            }
        }
        Ok(None)
    }

    /// Takes earlier cases out, in ever smaller runs. What is left must show the failure twice more.
    fn shorten(
        &mut self,
        mut earlier: Vec<Again>,
        victim: &[Again],
        sought: &Sought,
        end: Instant,
    ) -> Result<Option<Failing>> {
        let mut tries = 0;
        let mut run = earlier.len().div_ceil(2);
        while run > 0 {
            let mut start = 0;
            while start < earlier.len() && run < earlier.len() && tries < MAX_TRIES && Instant::now() < end {
                let mut fewer = earlier.clone();
                fewer.drain(start..earlier.len().min(start + run));
                tries += 1;
                match self.replay(&fewer, victim, sought)? {
                    Some(_) => earlier = fewer,
                    None => start += run,
                }
            }
            run = if run == 1 { 0 } else { run.div_ceil(2) };
        }
        let shown = self.replay(&earlier, victim, sought)?.and(self.replay(&earlier, victim, sought)?);
        let Some(((_, mismatch), (_, job))) = shown.zip(victim.first()) else { return Ok(None) };
        let others = jobs(&earlier);
        self.leaks.sequence = earlier;
        Ok(Some(Failing { job: job.clone(), mismatch, blame: Blame::Leak, others }))
    }

    /// In a fresh process: all of `earlier`, and then one suspect at a time. Gives the place of the first that fails so.
    fn replay(&mut self, earlier: &[Again], suspects: &[Again], sought: &Sought) -> Result<Option<(usize, Mismatch)>> {
        self.instance.renew()?;
        for some in earlier.chunks(AHEAD) {
            some.iter().try_for_each(|(id, job)| self.instance.send(*id, job.request()))?;
            for _ in some {
                if let Event::Lost(_) = self.instance.receive()? {
                    return Ok(None);
                }
            }
        }
        for (place, (id, job)) in suspects.iter().enumerate() {
            match self.ask_again(*id, job, sought.first, place + 1 == suspects.len())?.mismatch() {
                Some(again) if sought.sameness.holds(job, sought.first, &again) => return Ok(Some((place, again))),
                Some(other) if other.fault().is_some() => break,
                _ => {}
            }
        }
        Ok(None)
    }
}

fn jobs(cases: &[Again]) -> Vec<Job> {
    cases.iter().map(|(_, job)| job.clone()).collect()
}
