//! The implementation under test, as a program or in process.

mod build;
mod child;
pub mod config;
mod group;
mod instance;
mod job;
mod lines;
mod local;
mod log;
mod pace;
mod process;
mod program;
pub mod protocol;

use std::path::PathBuf;
use std::time::{Duration, Instant};

pub use self::instance::Instance;
pub use self::job::{Job, PLACES};
pub use self::lines::{Lines, Piece};
pub use self::local::{LocalLink, ReferenceAdapter, reference_greeting};
pub use self::program::Program;
use self::protocol::{Expected, Fault, Greeting, Reply, Request, Written};
use crate::error::Result;

/// Something that can be started, as often as is needed.
pub trait Adapter {
    fn connect(&self, deadline: Option<Instant>) -> Result<Box<dyn Link + '_>>;

    /// Whether each start forgets all that came before.
    fn starts_afresh(&self) -> bool {
        true
    }

    /// Whether requests and replies pass as text.
    fn takes_text(&self) -> bool {
        false
    }

    /// A checksum of its code, as far as that can be found.
    fn build(&self) -> String {
        String::new()
    }
}

/// One started adapter. Dropping it ends it.
pub trait Link {
    fn greeting(&self) -> &Greeting;

    /// Sends a request without waiting.
    fn send(&mut self, id: u64, request: Request);

    /// The same, only for an adapter that [takes text](Adapter::takes_text).
    fn send_written(&mut self, _id: u64, _written: &Written) {}

    /// Lets the reply to the request just sent come as [`Reply::AsExpected`], if it is this one.
    fn expect(&mut self, _expected: Expected) {}

    /// Waits for the next event. A request must be outstanding.
    fn receive(&mut self, deadline: Option<Instant>) -> Result<Event>;

    /// The end of what it has logged since this was last called.
    fn take_log(&mut self) -> String {
        String::new()
    }

    /// Lets it end by itself. No request may be outstanding.
    fn finish(&mut self) -> Result<Ending> {
        Ok(Ending::default())
    }
}

#[derive(Debug)]
pub enum Event {
    Reply(u64, Reply),
    /// A breach of the protocol that concerns a request which has been answered.
    Breach(u64, String),
    /// The adapter has crashed, hung or lost its way. No outstanding request will be answered.
    Lost(Fault),
}

/// What an adapter did after its last reply.
#[derive(Default)]
pub struct Ending {
    /// As in [`Event::Breach`].
    pub breaches: Vec<(u64, String)>,
    pub bad_exit: Option<Fault>,
    /// Whether it did not exit in time, so that its status says nothing.
    pub has_lingered: bool,
}

/// An adapter that is a program.
pub struct ProgramAdapter {
    pub program: Program,
    /// How long one case may take.
    pub timeout: Duration,
    /// How long it may take to greet.
    pub start_timeout: Duration,
    /// Whether any exit status will do after its last reply.
    pub allows_bad_exit: bool,
}

impl ProgramAdapter {
    /// The files that its command names.
    pub fn files(&self) -> Vec<PathBuf> {
        build::files(&self.program)
    }
}

impl Adapter for ProgramAdapter {
    fn connect(&self, deadline: Option<Instant>) -> Result<Box<dyn Link + '_>> {
        Ok(Box::new(process::ProcessLink::start(self, deadline)?))
    }

    fn takes_text(&self) -> bool {
        true
    }

    fn build(&self) -> String {
        build::checksum(&self.program)
    }
}
