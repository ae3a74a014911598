//! The implementation under test, as a program or in process.

mod child;
pub mod config;
mod job;
mod lines;
mod local;
mod pace;
mod process;
pub mod protocol;

use std::time::Duration;

pub use child::Program;
pub use job::Job;
pub use lines::{Lines, Piece};
pub use local::{ReferenceAdapter, reference_greeting};

use self::protocol::{Greeting, Reply, Request};
use crate::error::Result;

/// Something that can be started, once for each job.
pub trait Adapter: Sync {
    fn connect(&self) -> Result<Box<dyn Link + '_>>;
}

/// One running instance of an adapter. Each request gets exactly one [`Event::Reply`].
pub trait Link: Send {
    fn greeting(&self) -> &Greeting;

    /// Sends a request without waiting, and returns its id. Ids count up from 1.
    fn send(&mut self, request: Request) -> u64;

    /// Waits for the next event. A request must be outstanding.
    fn receive(&mut self) -> Result<Event>;

    /// Ends the instance, and returns what it said after its last reply.
    fn finish(&mut self) -> Vec<Event>;
}

#[derive(Debug)]
pub enum Event {
    Reply(u64, Reply),
    /// A breach of the protocol that fails a request which has been answered.
    Retraction(u64, String),
}

/// An adapter that is a program.
pub struct ProgramAdapter {
    pub program: Program,
    /// How long one case may take.
    pub timeout: Duration,
}

impl Adapter for ProgramAdapter {
    fn connect(&self) -> Result<Box<dyn Link + '_>> {
        Ok(Box::new(process::ProcessLink::start(self)?))
    }
}
