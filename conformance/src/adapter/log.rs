//! The end of what an adapter has logged.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use itertools::Itertools;

use crate::text::clip;
use crate::threads::lock;

/// Enough to reach back over a stack trace to its first line.
const BYTES: usize = 64 << 10;

#[derive(Clone, Default)]
pub struct Log(Arc<Mutex<VecDeque<u8>>>);

impl Log {
    pub fn add(&self, bytes: &[u8]) {
        let mut log = lock(&self.0);
        log.extend(bytes.get(bytes.len().saturating_sub(BYTES)..).unwrap_or_default());
        let excess = log.len().saturating_sub(BYTES);
        log.drain(..excess);
    }

    pub fn clear(&self) {
        lock(&self.0).clear();
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(lock(&self.0).make_contiguous()).lines().map(|line| clip(line, 300)).join("\n")
    }
}
