//! One job's flow. Cases go ahead of their replies. When something fails, the flow drains, and the worker has
//! the adapter to itself. When a process is lost, its cases go to the next one singly, to show whose fault it was.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::{Limits, Next, Route, Worker};
use crate::adapter::protocol::{Fault, FaultKind, Reply};
use crate::adapter::{Event, Instance, Job};
use crate::error::{Error, Result};
use crate::judge::{Doubt, Failing, Leaks, Mismatch, Replays, Sameness, Sent};
use crate::report::Blame;
use crate::signals;
use crate::text::count;

/// How many cases are sent ahead of their replies.
const AHEAD: usize = 32;
/// The same after a long run with no failure, so that a large case on one side does not leave the other idle.
const FAR_AHEAD: usize = 1024;
/// How many answered cases are kept, in case the adapter answers one again. The repeat of an older
/// one is put down to the newest.
const RECENT: usize = 2 * AHEAD;
/// How far back the cause of a leak is sought.
const HISTORY: usize = 8192;
/// Before a deadline, or past [`AHEAD`], no more cases go ahead than the adapter answers in this time.
const LEAD: Duration = Duration::from_millis(250);

pub struct Pump<'a, 'b, W: Worker> {
    instance: &'a mut Instance<'b>,
    worker: W,
    limits: Limits,
    start: Instant,
    answered: u64,
    /// How many were answered before the last failure.
    answered_before_failure: u64,
    /// The cases that await a reply, and the latest that have had one, each after its id.
    sent: VecDeque<(u64, W::Kept)>,
    recent: VecDeque<(u64, W::Kept)>,
    /// The cases that go to the adapter before any new one.
    waiting: VecDeque<(u64, Job)>,
    /// One that waits for a fresh process.
    held: Option<(Route, Job)>,
    /// What the present process has been sent.
    history: VecDeque<Sent>,
    doubts: VecDeque<Doubt>,
    loss: Option<Loss>,
    leaks: Leaks,
    faults_in_a_row: usize,
    is_dry: bool,
}

/// A process that was lost with several cases under way, while it is not known by whose fault.
struct Loss {
    failing: Failing,
    suspects: Vec<(u64, Job)>,
    history: Vec<Sent>,
}

impl<'a, 'b, W: Worker> Pump<'a, 'b, W> {
    pub fn new(instance: &'a mut Instance<'b>, worker: W, limits: Limits) -> Self {
        instance.deadline = limits.deadline.and_then(|deadline| deadline.checked_add(Instance::OVERTIME));
        Self {
            instance,
            worker,
            limits,
            start: Instant::now(),
            answered: 0,
            answered_before_failure: 0,
            sent: VecDeque::new(),
            recent: VecDeque::new(),
            waiting: VecDeque::new(),
            held: None,
            history: VecDeque::new(),
            doubts: VecDeque::new(),
            loss: None,
            leaks: Leaks::default(),
            faults_in_a_row: 0,
            is_dry: false,
        }
    }

    /// However it ends, each failure that has been seen is recorded.
    pub fn run(mut self, stop: &AtomicBool) -> Result<()> {
        let mut ended = self.flow(stop);
        if let Err(Error::OutOfTime) = ended {
            let unjudged = self.sent.len() + self.waiting.len();
            let unanswered =
                if unjudged > 0 { format!(" with {} unanswered", count(unjudged, "case")) } else { String::new() };
            self.worker.record_unchecked(format!("how the adapter ends, since the time ran out{unanswered}"));
            ended = Ok(());
        }
        let ended = ended.and(self.hear_breaches());
        if self.instance.misdeeds.has_lingered {
            self.worker.record_unchecked("how the adapter ends, since it did not exit when its stdin closed".into());
        }
        let open = self.doubts.iter().map(Doubt::unproved).chain(self.loss.take().map(|loss| loss.failing));
        let recorded = open.into_iter().try_for_each(|failing| self.worker.record(&failing));
        let bad_exit = self.instance.misdeeds.bad_exit.take();
        ended.and(recorded).and(bad_exit.map_or(Ok(()), |fault| self.worker.record_bad_exit(&fault)))
    }

    fn flow(&mut self, stop: &AtomicBool) -> Result<()> {
        while !stop.load(Ordering::Relaxed) {
            self.hear_breaches()?;
            self.fill()?;
            if !self.sent.is_empty() {
                self.receive()?;
            } else if !self.doubts.is_empty() {
                self.settle()?;
            } else if self.loss.is_some() {
                self.settle_loss()?;
            } else if let Some((route, job)) = self.held.take() {
                self.start_afresh()?;
                if let Route::Apart = route { self.ask_apart(job)? } else { self.ask_first(job)? }
            } else {
                self.instance.renew()?;
                if self.instance.misdeeds.breaches.is_empty() {
                    break;
                }
            }
        }
        Ok(())
    }

    fn fill(&mut self) -> Result<()> {
        let window = self.window();
        // While a loss is looked into, each failure is settled before the next case goes.
        let most_doubts = if self.loss.is_some() { 1 } else { W::DOUBTS };
        while self.sent.len() < window && self.doubts.len() < most_doubts {
            signals::check(None)?;
            let Some((id, next)) = self.next()? else { break };
            self.submit(id, next)?;
        }
        Ok(())
    }

    fn submit(&mut self, id: u64, next: Next<W::Kept>) -> Result<()> {
        // A restart may fail, and the case is then not judged.
        let (index, kept) = match next {
            Next::Job(job) => self.instance.submit(id, job.request()).map(|()| (job.index, self.worker.keep(job)))?,
            Next::Written { index, written, kept } => {
                self.instance.submit_written(id, &written).map(|()| (index, kept))?
            }
        };
        if let Some(expected) = self.instance.takes_text().then(|| self.worker.expected(&kept)).flatten() {
            self.instance.expect(expected)?;
        }
        if self.history.len() == HISTORY {
            self.history.pop_front();
        }
        self.history.push_back(Sent { id, index });
        self.sent.push_back((id, kept));
        Ok(())
    }

    /// How many cases may be under way.
    fn window(&self) -> usize {
        if self.loss.is_some() {
            return 1;
        }
        let in_time = (self.answered as f64 * LEAD.div_duration_f64(self.start.elapsed())) as usize;
        let trusted = (self.answered - self.answered_before_failure) as usize / 4;
        let least = if self.limits.deadline.is_some() { 2 } else { AHEAD };
        let most = if self.instance.takes_text() { trusted.clamp(AHEAD, FAR_AHEAD) } else { AHEAD };
        in_time.clamp(least, most)
    }

    fn next(&mut self) -> Result<Option<(u64, Next<W::Kept>)>> {
        if let Some((id, job)) = self.waiting.pop_front() {
            return Ok(Some((id, Next::Job(job))));
        }
        while !self.is_dry && self.loss.is_none() && self.held.is_none() {
            signals::check(None)?;
            let next = match self.limits.deadline {
                Some(deadline) if Instant::now() >= deadline => None,
                _ if self.instance.takes_text() => self.worker.next_as_text()?,
                _ => self.worker.next_job()?.map(Next::Job),
            };
            self.is_dry = next.is_none();
            let Some(Next::Job(job)) = next else { return Ok(next.map(|written| (self.instance.new_id(), written))) };
            match self.worker.route(&job) {
                Route::Ahead => return Ok(Some((self.instance.new_id(), Next::Job(job)))),
                route @ (Route::First | Route::Apart) => self.held = Some((route, job)),
                Route::Skip(reason) => {
                    let kept = self.worker.keep(job);
                    self.worker.take_reply(&kept, Reply::Unsupported(reason))?;
                }
            }
        }
        Ok(None)
    }

    fn receive(&mut self) -> Result<()> {
        match self.instance.receive()? {
            Event::Reply(id, reply) => {
                self.faults_in_a_row = 0;
                self.answered += 1;
                let place = self.sent.iter().position(|(sent, _)| *sent == id);
                place.and_then(|place| self.sent.remove(place)).map_or(Ok(()), |(id, kept)| self.judge(id, kept, reply))
            }
            Event::Lost(fault) => self.lose(fault),
            Event::Breach(..) => Ok(()),
        }
    }

    fn judge(&mut self, id: u64, kept: W::Kept, reply: Reply) -> Result<()> {
        if let Some(mismatch) = self.worker.take_reply(&kept, reply)? {
            let job = self.worker.job(&kept)?;
            self.doubt(Doubt { id, job, mismatch })?;
        }
        self.recent.truncate(RECENT - 1);
        self.recent.push_front((id, kept));
        Ok(())
    }

    fn doubt(&mut self, doubt: Doubt) -> Result<()> {
        self.answered_before_failure = self.answered;
        let failing = doubt.unproved();
        self.doubts.push_back(doubt);
        self.worker.sighted(&failing)
    }

    fn hear_breaches(&mut self) -> Result<()> {
        for (id, message) in std::mem::take(&mut self.instance.misdeeds.breaches) {
            let meant = self.recent.iter().find(|(answered, _)| *answered == id);
            let Some((id, kept)) = meant.or(self.recent.front()).or(self.sent.front()) else {
                return Err(Error::new(message));
            };
            let fault = Fault { kind: FaultKind::Protocol, message, log: String::new() };
            let doubt = Doubt { id: *id, job: self.worker.job(kept)?, mismatch: Mismatch::of_fault(fault) };
            if self.doubts.iter().all(|other| other.id != doubt.id || other.mismatch.fault().is_none()) {
                self.doubt(doubt)?;
            }
        }
        Ok(())
    }

    fn lose(&mut self, fault: Fault) -> Result<()> {
        self.answered_before_failure = self.answered;
        let mut suspects = Vec::new();
        for (id, kept) in std::mem::take(&mut self.sent) {
            suspects.push((id, self.worker.job(&kept)?));
        }
        let Some(((id, job), others)) = suspects.split_last() else { return Ok(()) };
        let is_down = fault.kind != FaultKind::Protocol;
        let mismatch = Mismatch::of_fault(fault);
        if others.is_empty() {
            self.faults_in_a_row += usize::from(is_down);
            let explained = self.loss.take_if(|loss| Sameness::Symptoms.holds(job, &loss.failing.mismatch, &mismatch));
            self.leaks.is_retrying = explained.is_some();
            self.doubt(Doubt { id: *id, job: job.clone(), mismatch })?;
            self.settle()?;
            self.leaks.is_retrying = false;
            explained.map_or(Ok(()), |loss| self.worker.explained(&loss.failing))?;
        } else {
            let others = others.iter().map(|(_, job)| job.clone()).collect();
            let failing = Failing { job: job.clone(), mismatch, blame: Blame::Unproved, others };
            suspects.iter().rev().for_each(|suspect| self.waiting.push_front(suspect.clone()));
            let loss = self.loss.insert(Loss { failing, suspects, history: self.history.iter().copied().collect() });
            self.worker.sighted(&loss.failing)?;
            self.settle()?;
        }
        self.history.clear();
        if self.faults_in_a_row >= self.limits.faults_in_a_row {
            return Err(Error::new(format!(
                "stopped: the adapter crashed or hung on {} cases in a row",
                self.faults_in_a_row
            )));
        }
        Ok(())
    }

    /// Hands each doubt to the worker. If that takes another process, the flow goes on in a fresh one.
    fn settle(&mut self) -> Result<()> {
        let ends = self.instance.ends;
        let judge = self.worker.judge().clone();
        while let Some(doubt) = self.doubts.front() {
            let history = self.history.make_contiguous();
            let replays = &mut Replays {
                instance: self.instance,
                judge: &judge,
                history,
                leaks: &mut self.leaks,
                asides: Vec::new(),
            };
            self.worker.settle(doubt, replays)?;
            self.doubts.pop_front();
        }
        if self.instance.ends != ends || !self.instance.is_accountable() {
            self.start_afresh()?;
        }
        Ok(())
    }

    /// Every suspect has been answered singly, and none has shown the fault.
    fn settle_loss(&mut self) -> Result<()> {
        let Some(Loss { failing, suspects, history }) = &self.loss else { return Ok(()) };
        let worker = &self.worker;
        let replays = &mut Replays {
            instance: self.instance,
            judge: worker.judge(),
            history,
            leaks: &mut self.leaks,
            asides: Vec::new(),
        };
        let settled =
            replays.seek_leak(suspects, &failing.mismatch, Sameness::Symptoms, &|indexes| worker.recall(indexes))?;
        settled.map_or(Ok(()), |settled| self.worker.record(&settled))?;
        self.worker.explained(failing)?;
        self.loss = None;
        self.start_afresh()
    }

    fn ask_first(&mut self, job: Job) -> Result<()> {
        let id = self.instance.new_id();
        self.submit(id, Next::Job(job))?;
        while !self.sent.is_empty() {
            self.receive()?;
        }
        Ok(())
    }

    fn ask_apart(&mut self, job: Job) -> Result<()> {
        let reply = self.instance.ask(job.request())?;
        let kept = self.worker.keep(job.clone());
        if let Some(mut mismatch) = self.worker.take_reply(&kept, reply)? {
            if mismatch.fault().is_none() {
                mismatch.log = self.instance.take_log()?;
            }
            self.worker.record(&Failing::new(job, mismatch, Blame::Proved))?;
        } else if let Some(fault) = self.instance.finish()?.bad_exit {
            self.worker.record(&Failing::new(job, Mismatch::of_fault(fault), Blame::Proved))?;
        }
        self.start_afresh()
    }

    fn start_afresh(&mut self) -> Result<()> {
        self.history.clear();
        self.instance.renew()
    }
}
