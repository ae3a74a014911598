//! Which real code has passed which vectors.

mod record;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use itertools::Itertools;
use refstep_engine::data::Table;
use refstep_vectors::{Case, Source};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::record::Recording;
use crate::adapter::Job;
use crate::adapter::protocol::line;
use crate::checksum::Checksum;
use crate::error::Result;

/// What one real implementation has passed. `refstep run --record` writes it.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Record {
    format: u64,
    /// The adapter's name.
    implementation: String,
    /// The release of the real code.
    release: String,
    /// What the code ran on, and what was replaced to make it run.
    host: String,
    /// The outputs that were not checked.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    omits: Vec<String>,
    /// By suite and name, the checksum of each case that it passed.
    passed: Table<String, Table<String, String>>,
}

/// A real implementation that has passed a case as it is now.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct Witness {
    implementation: String,
    release: String,
    host: String,
    omits: Vec<String>,
}

/// The shipped records, and any that the user gives.
#[derive(Default)]
pub struct Records(Vec<Record>);

/// How many of a version's vectors real code has passed.
#[derive(Default, Serialize)]
pub struct Tally {
    vectors: usize,
    confirmed: usize,
    /// By implementation and release.
    by: BTreeMap<String, BTreeMap<String, usize>>,
}

/// Of all that a case sends and expects. Its name, its description and its rules' IDs may change freely.
pub fn checksum(case: &Case) -> String {
    let steps = case.steps.iter().flat_map(|step| [&step.op, &step.expect]);
    checksum_of([&case.pre].into_iter().chain(steps).chain([&case.post]))
}

pub fn checksum_of<'a>(parts: impl Iterator<Item = &'a refstep_engine::data::Value>) -> String {
    Checksum::of(parts.map(|part| String::from_utf8_lossy(&line(part)).into_owned()))
}

impl Records {
    pub fn open(own: &[PathBuf]) -> Result<Self> {
        let sources = Source::evidence().into_iter().chain(Source::find(own, &[])?);
        Ok(Self(sources.map(|source| source.open()?.read()).collect::<Result<_, _>>()?))
    }

    pub fn witnesses(&self, job: &Job) -> Vec<Witness> {
        if job.suite.version.is_altered() {
            return Vec::new();
        }
        let suite = job.suite.id();
        let checksum = checksum(&job.case);
        let has_passed =
            |record: &&Record| record.passed.get(&suite).and_then(|cases| cases.get(&job.case.name)) == Some(&checksum);
        self.0.iter().filter(has_passed).map(Record::witness).sorted().dedup().collect()
    }
}

impl Record {
    fn witness(&self) -> Witness {
        let Self { implementation, release, host, omits, .. } = self;
        Witness {
            implementation: implementation.clone(),
            release: release.clone(),
            host: host.clone(),
            omits: omits.clone(),
        }
    }
}

impl Witness {
    pub fn describe(&self) -> String {
        let omitted =
            if self.omits.is_empty() { String::new() } else { format!("; not checked: {}", self.omits.join(", ")) };
        format!("{} {} ({}){omitted}", self.implementation, self.release, self.host)
    }
}

impl Tally {
    pub fn add(&mut self, witnesses: &[Witness]) {
        self.vectors += 1;
        self.confirmed += usize::from(!witnesses.is_empty());
        let releases: BTreeSet<_> = witnesses.iter().map(|one| (&one.implementation, &one.release)).collect();
        for (implementation, release) in releases {
            *self.by.entry(implementation.clone()).or_default().entry(release.clone()).or_default() += 1;
        }
    }

    pub fn describe(&self) -> String {
        let Self { vectors, confirmed, .. } = self;
        let by = if self.by.is_empty() { String::new() } else { format!(": {}", self.implementations()) };
        format!("{confirmed} of {vectors} vectors confirmed by real code{by}")
    }

    /// The Markdown table of these versions' tallies.
    pub fn table<'a>(tallies: impl Iterator<Item = (&'a str, &'a Self)>) -> String {
        let rows = tallies.map(|(version, tally)| {
            let by = if tally.by.is_empty() { "none".to_owned() } else { tally.implementations().replace('|', "\\|") };
            format!("| `{version}` | {} | {} | {by} |\n", tally.vectors, tally.confirmed)
        });
        format!("| version | vectors | confirmed | by |\n|---|---|---|---|\n{}", rows.collect::<String>())
    }

    /// Releases that have passed equally many stand together.
    fn implementations(&self) -> String {
        let mut groups: BTreeMap<(&str, usize), Vec<&str>> = BTreeMap::new();
        for (implementation, releases) in &self.by {
            for (release, passed) in releases {
                groups.entry((implementation, *passed)).or_default().push(release);
            }
        }
        groups.iter().map(|((name, passed), releases)| format!("{name} {} ({passed})", releases.join(", "))).join("; ")
    }
}
