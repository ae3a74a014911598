//! A target's latest calls. Adding, dropping and counting take the same time at any length.

use std::collections::VecDeque;

use indexmap::map::Entry;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::data::Lookup;
use crate::kit::ethereum::Address;

/// `count` equal records in a row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Run {
    pub relay: Address,
    #[serde(default)]
    pub time: u64,
    pub count: u64,
}

/// No run is empty, and no two neighbours could be one.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Window {
    runs: VecDeque<Run>,
    counts: Lookup<Address, u64>,
    length: u64,
}

impl Window {
    pub fn runs(&self) -> impl DoubleEndedIterator<Item = &Run> + ExactSizeIterator {
        self.runs.iter()
    }

    pub fn length(&self) -> u64 {
        self.length
    }

    /// How many of the records are this relay's.
    /// The relay of the oldest record.
    pub fn oldest(&self) -> Option<Address> {
        self.runs.front().map(|run| run.relay)
    }

    pub fn count(&self, relay: &Address) -> u64 {
        self.counts.get(relay).copied().unwrap_or(0)
    }

    /// Sums saturate only in a state that the invariants then refuse.
    pub fn push(&mut self, run: Run) {
        match self.runs.back_mut() {
            _ if run.count == 0 => return,
            Some(last) if (last.relay, last.time) == (run.relay, run.time) => {
                last.count = last.count.saturating_add(run.count)
            }
            _ => self.runs.push_back(run),
        }
        let count = self.counts.entry(run.relay).or_default();
        *count = count.saturating_add(run.count);
        self.length = self.length.saturating_add(run.count);
    }

    /// Drops the oldest record, and returns its relay.
    pub fn keep_latest(&mut self, records: u64) {
        let mut spare = self.length.saturating_sub(records);
        let shortened = self.runs.iter().map(|run| {
            let gone = spare.min(run.count);
            spare -= gone;
            Run { count: run.count - gone, ..*run }
        });
        *self = shortened.collect();
    }

    pub fn pop(&mut self) -> Option<Address> {
        let oldest = self.runs.front_mut()?;
        let relay = oldest.relay;
        oldest.count -= 1;
        self.runs.pop_front_if(|oldest| oldest.count == 0);
        if let Entry::Occupied(mut count) = self.counts.entry(relay) {
            *count.get_mut() -= 1;
            if *count.get() == 0 {
                count.swap_remove();
            }
        }
        self.length -= 1;
        Some(relay)
    }
}

impl FromIterator<Run> for Window {
    fn from_iter<I: IntoIterator<Item = Run>>(runs: I) -> Self {
        let mut window = Self::default();
        runs.into_iter().for_each(|run| window.push(run));
        window
    }
}

impl Serialize for Window {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.runs.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Window {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Vec::<Run>::deserialize(deserializer)?.into_iter().collect())
    }
}
