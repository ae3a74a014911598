//! The one flow of every command: cases from some source go to the adapter, and replies come back.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use crate::adapter::protocol::{FaultKind, Greeting, Reply, Request};
use crate::adapter::{Adapter, Event, Job, Link};
use crate::error::{Error, Result};
use crate::threads;

/// How many cases are sent ahead of their replies.
const AHEAD: usize = 32;
/// How many answered cases are kept, in case the adapter answers one again. The repeat of an older
/// one fails the newest in its place.
const RECENT: usize = 2 * AHEAD;

/// What one job's thread does with its instance of the adapter.
pub trait Worker {
    /// What is kept of a job until its reply comes.
    type Kept;

    fn next_job(&mut self) -> Result<Option<Job>>;

    /// Why the adapter cannot be asked this job.
    fn skip_reason(job: &Job, greeting: &Greeting) -> Option<String> {
        greeting.skip_reason(&job.suite.version, &job.case)
    }

    fn keep(&mut self, job: Job) -> Self::Kept;

    /// Judges a reply. It is called again for a job whose reply the adapter repeats.
    fn judge(&mut self, job: &Self::Kept, reply: Reply, asker: &mut Asker) -> Result<()>;
}

/// Asks the adapter further questions while other cases are under way.
pub struct Asker<'a> {
    link: Box<dyn Link + 'a>,
    /// What arrived for other requests meanwhile.
    set_aside: VecDeque<Event>,
}

impl Asker<'_> {
    pub fn greeting(&self) -> &Greeting {
        self.link.greeting()
    }

    pub fn ask(&mut self, request: Request) -> Result<Reply> {
        let id = self.link.send(request);
        loop {
            match self.link.receive()? {
                Event::Reply(answered, reply) if answered == id => return Ok(reply),
                other => self.set_aside.push_back(other),
            }
        }
    }
}

/// Instances of an adapter, started and greeted.
pub struct Pipeline<'a> {
    adapter: &'a dyn Adapter,
    first: Box<dyn Link + 'a>,
    /// How many crashes and hangs in a row end the run.
    pub patience: usize,
}

impl<'a> Pipeline<'a> {
    pub fn start(adapter: &'a dyn Adapter) -> Result<Self> {
        Ok(Self { adapter, first: adapter.connect()?, patience: 5 })
    }

    pub fn greeting(&self) -> &Greeting {
        self.first.greeting()
    }

    /// Drives `jobs` workers until their source is dry, or one of them cannot go on.
    pub fn drive<W: Worker>(self, jobs: usize, worker: impl Fn() -> W + Sync) -> Result<()> {
        let Self { adapter, first, patience } = self;
        let stop = &AtomicBool::new(false);
        let work = &|link: Result<Box<dyn Link + 'a>>| {
            let ended = link.and_then(|link| pump(link, &mut worker(), patience, stop));
            ended.inspect_err(|_| stop.store(true, Ordering::Relaxed))
        };
        thread::scope(|scope| {
            let others: Vec<_> = (1..jobs).map(|_| scope.spawn(move || work(adapter.connect()))).collect();
            let own = work(Ok(first));
            let joined =
                others.into_iter().map(|other| other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            joined.fold(own, Result::and)
        })
    }
}

fn pump<W: Worker>(link: Box<dyn Link + '_>, worker: &mut W, patience: usize, stop: &AtomicBool) -> Result<()> {
    let asker = &mut Asker { link, set_aside: VecDeque::new() };
    let mut sent = VecDeque::<(u64, W::Kept)>::new();
    let mut recent = VecDeque::<(u64, W::Kept)>::new();
    let mut is_dry = false;
    let mut is_finished = false;
    let mut faults_in_a_row = 0;
    while !stop.load(Ordering::Relaxed) {
        while !is_dry && sent.len() < AHEAD {
            if threads::is_interrupted() {
                return Err(Error::Interrupted);
            }
            match worker.next_job()? {
                None => is_dry = true,
                Some(job) => match W::skip_reason(&job, asker.greeting()) {
                    Some(reason) => {
                        let job = worker.keep(job);
                        worker.judge(&job, Reply::Unsupported(reason), asker)?;
                    }
                    None => sent.push_back((asker.link.send(job.request()), worker.keep(job))),
                },
            }
        }
        let event = match asker.set_aside.pop_front() {
            Some(event) => event,
            None if !sent.is_empty() => asker.link.receive()?,
            None if is_finished => break,
            None => {
                asker.set_aside.extend(asker.link.finish());
                is_finished = true;
                continue;
            }
        };
        match event {
            Event::Reply(id, reply) => {
                let Some((_, job)) = sent.iter().position(|(sent, _)| *sent == id).and_then(|index| sent.remove(index))
                else {
                    continue;
                };
                let is_down = matches!(&reply, Reply::Fault(fault) if fault.kind != FaultKind::Protocol);
                faults_in_a_row = if is_down { faults_in_a_row + 1 } else { 0 };
                worker.judge(&job, reply, asker)?;
                recent.truncate(RECENT - 1);
                recent.push_front((id, job));
                if faults_in_a_row >= patience {
                    return Err(Error::new(format!(
                        "stopped: the adapter crashed or hung on {patience} cases in a row"
                    )));
                }
            }
            Event::Retraction(id, message) => {
                match recent.iter().find(|(answered, _)| *answered == id).or(recent.front()).or(sent.front()) {
                    Some((_, job)) => worker.judge(job, Reply::breach(message), asker)?,
                    None => return Err(Error::new(message)),
                }
            }
        }
    }
    Ok(())
}
