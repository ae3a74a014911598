//! What a fuzzing run has done and found. It is saved as it goes, so that a killed run can go on.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use refstep_vectors::output::write_whole;
use refstep_vectors::{Document, FORMAT};
use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::report::{Failure, Finding, Shard, Status, Summary};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Journal {
    format: u64,
    /// As text, since a plain number is below 2^53.
    pub seed: String,
    /// The name that the adapter gave.
    pub adapter: String,
    /// The suites that cases are drawn from. With others, a number would be another case.
    pub suites: Vec<String>,
    /// How many of this shard's cases have been judged with none left out.
    pub done: u64,
    /// The verdicts of those cases.
    pub summary: Summary,
    pub findings: Vec<Finding>,
    /// Verdicts that came ahead of an earlier case's, by their place in the shard.
    #[serde(skip)]
    ahead: BTreeMap<u64, Status>,
}

impl Journal {
    pub fn new(seed: u64, adapter: &str, suites: Vec<String>) -> Self {
        Self { format: FORMAT, seed: seed.to_string(), adapter: adapter.to_owned(), suites, ..Self::default() }
    }

    /// It is hidden, so that `refstep run` on the folder sees only vectors.
    pub fn path(folder: &Path, shard: Shard) -> PathBuf {
        folder.join(format!(".fuzz-{}-of-{}.json", shard.number, shard.of))
    }

    pub fn open(path: &Path) -> Result<Self> {
        Ok(Document::open(path)?.read()?)
    }

    pub fn save(&self, path: &Path) -> Result<()> {
        Ok(write_whole(path, &crate::adapter::protocol::line(&refstep_engine::data::write(self)))?)
    }

    /// Counts the verdict of the case at `place`. A second verdict for it is always a failure.
    pub fn count(&mut self, place: u64, status: Status) {
        if place < self.done {
            self.summary.passed = self.summary.passed.saturating_sub(1);
            return self.summary.add(status);
        }
        self.ahead.insert(place, status);
        while let Some(status) = self.ahead.remove(&self.done) {
            self.summary.add(status);
            self.done += 1;
        }
    }

    /// All verdicts so far.
    pub fn total(&self) -> Summary {
        let mut total = self.summary;
        self.ahead.values().for_each(|status| total.add(*status));
        // A finding that outlived a killed run counts, even if its case is judged again.
        total.failed = total.failed.max(self.findings.len() as u64);
        total
    }

    /// The finding that accounts for a failure.
    pub fn finding(&mut self, ruleset: &str, failure: &Failure) -> Option<&mut Finding> {
        self.findings
            .iter_mut()
            .find(|finding| finding.ruleset == ruleset && !finding.flaky && failure.shows(&finding.symptoms))
    }
}
