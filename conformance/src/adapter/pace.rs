//! How long replies may gather in the pipe. An adapter flushes each, and to wake two threads for each
//! would cost more than to judge it.

use std::time::{Duration, Instant};

/// The pace is measured over this many replies.
const SAMPLE: u32 = 64;
/// With fewer requests than this under way, somebody is waiting for one of them.
const FEW: usize = 16;
const LONGEST: Duration = Duration::from_millis(2);

#[derive(Default)]
pub struct Pace {
    /// When the sample began, and its replies so far.
    sample: Option<(Instant, u32)>,
    per_reply: Duration,
}

impl Pace {
    pub fn replied(&mut self) {
        let (start, replies) = self.sample.get_or_insert_with(|| (Instant::now(), 0));
        *replies += 1;
        if *replies == SAMPLE {
            self.per_reply = start.elapsed() / SAMPLE;
            self.sample = None;
        }
    }

    /// The time for a quarter of the `outstanding` requests, so that the adapter never runs dry.
    pub fn pause(&self, outstanding: usize) -> Duration {
        if outstanding < FEW { Duration::ZERO } else { (self.per_reply * (outstanding / 4) as u32).min(LONGEST) }
    }
}
