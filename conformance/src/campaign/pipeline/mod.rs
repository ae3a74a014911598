//! The one flow of every command: cases from some source go to the adapter, and replies come back.

mod pump;

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Instant;

use refstep_engine::data::write;

use self::pump::Pump;
use crate::adapter::protocol::{Expected, Fault, Greeting, Reply, Written, line};
use crate::adapter::{Adapter, Instance, Job};
use crate::checksum::Checksum;
use crate::error::Result;
use crate::judge::{Doubt, Failing, Judge, Mismatch, Replays};

/// What one job's thread does with its instance of the adapter.
pub trait Worker {
    /// What is kept of a job until its reply comes.
    type Kept;

    /// How many failures gather before the flow stops to settle them.
    const DOUBTS: usize;

    fn judge(&self) -> &Judge;

    fn next_job(&mut self) -> Result<Option<Job>>;

    /// The same, for an adapter that takes text.
    fn next_as_text(&mut self) -> Result<Option<Next<Self::Kept>>> {
        Ok(self.next_job()?.map(Next::Job))
    }

    /// The right reply, if one that has just this text need not be read.
    fn expected(&self, _kept: &Self::Kept) -> Option<Expected> {
        None
    }

    /// How a job is to be asked.
    fn route(&self, job: &Job) -> Route {
        let skip_reason = self.judge().greeting.skip_reason(&job.suite.version, &job.case);
        skip_reason.map_or(Route::Ahead, Route::Skip)
    }

    fn keep(&mut self, job: Job) -> Self::Kept;

    /// The job of which this was kept.
    fn job(&mut self, kept: &Self::Kept) -> Result<Job>;

    /// As [`Recall`](crate::judge::Recall).
    fn recall(&self, indexes: &[u64]) -> Result<Vec<Job>>;

    /// Counts a reply that passes or skips. Any other is left in doubt, and its mismatch is returned.
    fn take_reply(&mut self, kept: &Self::Kept, reply: Reply) -> Result<Option<Mismatch>>;

    /// Hears of a failure at once, before the adapter is asked anything more about it.
    fn sighted(&mut self, _failing: &Failing) -> Result<()> {
        Ok(())
    }

    /// Hears that a failure of no one case has turned out to be one that is recorded by now.
    fn explained(&mut self, _failing: &Failing) -> Result<()> {
        Ok(())
    }

    /// Finds out what it needs of a failure, and records it.
    fn settle(&mut self, doubt: &Doubt, replays: &mut Replays) -> Result<()>;

    /// Records a failure of which no more can be found out.
    fn record(&mut self, failing: &Failing) -> Result<()>;

    fn record_bad_exit(&mut self, fault: &Fault) -> Result<()>;

    /// Records `what` could not be checked.
    fn record_unchecked(&mut self, what: String);
}

pub enum Next<Kept> {
    Job(Job),
    /// One that goes ahead, and is made a job only if it fails.
    Written {
        index: u64,
        written: Written,
        kept: Kept,
    },
}

pub enum Route {
    /// Along with others, ahead of their replies.
    Ahead,
    /// As the first of a fresh process, with no other under way.
    First,
    /// Alone in a fresh process, so that all that happens there is its own.
    Apart,
    /// Not at all, for this reason.
    Skip(String),
}

/// An adapter, started and greeted.
pub struct Pipeline<'a> {
    adapter: &'a (dyn Adapter + Sync),
    first: Instance<'a>,
}

/// When a flow ends before its source is dry.
#[derive(Clone, Copy)]
pub struct Limits {
    /// After this many crashes and hangs in a row.
    pub faults_in_a_row: usize,
    /// At this time. What is under way then has a moment to end.
    pub deadline: Option<Instant>,
}

impl Default for Limits {
    fn default() -> Self {
        Self { faults_in_a_row: 5, deadline: None }
    }
}

impl<'a> Pipeline<'a> {
    pub fn start(adapter: &'a (dyn Adapter + Sync)) -> Result<Self> {
        Ok(Self { adapter, first: Instance::start(adapter)? })
    }

    pub fn greeting(&self) -> &Greeting {
        &self.first.greeting
    }

    /// A checksum of the adapter's code and greeting.
    pub fn build(&self) -> String {
        let mut checksum = Checksum::default();
        checksum.add(self.adapter.build());
        checksum.add(line(&write(self.greeting())));
        checksum.finish()
    }

    /// Drives `jobs` workers until their source is dry, or one of them cannot go on.
    pub fn drive<W: Worker>(&mut self, jobs: usize, limits: Limits, worker: impl Fn() -> W + Sync) -> Result<()> {
        let adapter = self.adapter;
        let greeting = &self.first.greeting.clone();
        let stop = &AtomicBool::new(false);
        let work = &|instance: &mut Instance| {
            Pump::new(instance, worker(), limits).run(stop).inspect_err(|_| stop.store(true, Ordering::Relaxed))
        };
        thread::scope(|scope| {
            let start = || scope.spawn(move || work(&mut Instance::unstarted(adapter, greeting.clone())));
            let others: Vec<_> = (1..jobs).map(|_| start()).collect();
            let own = work(&mut self.first);
            let joined =
                others.into_iter().map(|other| other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            joined.fold(own, Result::and)
        })
    }
}

/// The same flow for an adapter that cannot leave its thread.
pub fn drive_here(adapter: &dyn Adapter, worker: impl Worker) -> Result<()> {
    Pump::new(&mut Instance::start(adapter)?, worker, Limits::default()).run(&AtomicBool::new(false))
}
