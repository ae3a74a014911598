//! What counts as a pass: the flags and the known failures.

use super::{Judge, KnownFailures};
use crate::adapter::protocol::Greeting;

/// What counts as a pass.
#[derive(Default)]
pub struct Policy {
    pub judge: Judge,
    pub known: KnownFailures,
    pub no_skips: bool,
    /// Whether every failure is replayed alone, however long that takes.
    pub replays_all: bool,
}

impl Policy {
    /// The same, once the adapter has greeted.
    #[must_use]
    pub fn for_adapter(self, greeting: &Greeting) -> Self {
        Self { judge: Judge { greeting: greeting.clone(), ..self.judge }, ..self }
    }
}
