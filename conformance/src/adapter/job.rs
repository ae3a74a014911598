//! A case on its way to an adapter.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use refstep_vectors::{Case, Suite};
use sha2::{Digest, Sha256};

use super::protocol::{Request, Support};
use crate::error::{Error, Result};

/// An exported id below this is of the first release, and only a place.
pub const PLACES: u64 = 100_000;

#[derive(Clone, Debug)]
pub struct Job {
    /// Its place in the order of its source.
    pub index: u64,
    /// Its version and names; `cases` is empty.
    pub suite: Arc<Suite>,
    pub case: Case,
}

impl Job {
    /// The jobs at these places of a source, which gives them by ascending place.
    pub fn pick(indexes: &[u64], mut next: impl FnMut() -> Result<Option<Self>>) -> Result<Vec<Self>> {
        let wanted: BTreeSet<u64> = indexes.iter().copied().collect();
        let mut found = BTreeMap::new();
        while found.len() < wanted.len() {
            let job = next()?.ok_or_else(|| Error::new("the cases have changed during the run"))?;
            found.extend(wanted.contains(&job.index).then_some((job.index, job)));
        }
        Ok(indexes.iter().filter_map(|index| found.get(index).cloned()).collect())
    }

    pub fn id(&self) -> String {
        format!("{}/{}", self.suite.id(), self.case.name)
    }

    /// Its id in a file of requests. The last five digits are its place, from 1. Those before them are a checksum of
    /// the request, so that a reply to another version or case has another id. It fits 31 bits.
    pub fn exported_id(&self, support: &Support) -> u64 {
        let digest = Sha256::new().chain_update(self.id()).chain_update(self.request().line(0, support)).finalize();
        let checksum = digest.iter().fold(0, |rest, byte| (rest * 256 + u64::from(*byte)) % 20_000);
        (1 + checksum) * PLACES + self.index + 1
    }

    /// Another case of the same suite, in its place.
    pub fn with_case(&self, case: Case) -> Self {
        Self { index: self.index, suite: Arc::clone(&self.suite), case }
    }

    pub fn request(&self) -> Request<'_> {
        Request::new(&self.suite, &self.case)
    }
}
