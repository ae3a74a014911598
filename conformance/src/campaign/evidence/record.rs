//! `run --record`: a run becomes evidence.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Mutex;

use refstep_engine::data::write;
use refstep_vectors::output::write_whole;
use refstep_vectors::{Document, FORMAT, FileError, yaml};

use super::Record;
use crate::adapter::config::REFERENCE;
use crate::adapter::protocol::Greeting;
use crate::error::{Error, Result};
use crate::report::{Report, Status};
use crate::text::{count, notice};
use crate::threads::lock;

/// A run that is being recorded.
pub struct Recording<'a> {
    path: &'a Path,
    record: Record,
    /// By ID, the checksum of each case that has passed so far.
    pub passed: Mutex<BTreeMap<String, String>>,
}

impl<'a> Recording<'a> {
    /// A record at `path` must be of the same code on the same host. It keeps the cases that do not run now.
    pub fn start(path: &'a Path, greeting: &Greeting, release: &str, host: &str) -> Result<Self> {
        if greeting.name == REFERENCE {
            return Err(Error::new("the reference is no evidence for itself; record an adapter over real code"));
        }
        if release.trim().is_empty() || host.trim().is_empty() {
            return Err(Error::new("a record needs a --host, and a --release unless the greeting has a `version`"));
        }
        let mut record = Record {
            format: FORMAT,
            implementation: greeting.name.clone(),
            release: release.to_owned(),
            host: host.to_owned(),
            omits: greeting.rulesets.values().flat_map(|support| support.omits.clone()).collect(),
            passed: Default::default(),
        };
        if path.metadata().is_ok_and(|metadata| metadata.len() > 0) {
            let earlier: Record = Document::open(path)?.read().map_err(|mut error| {
                error.cause += " (--record replaces only an earlier record; choose another file)";
                error
            })?;
            if earlier.witness() != record.witness() {
                let cause =
                    format!("is the record of {}; choose another file, or delete it", earlier.witness().describe());
                return Err(FileError::new(path, cause).into());
            }
            record.passed = earlier.passed;
        }
        Ok(Self { path, record, passed: Mutex::default() })
    }

    pub fn finish(mut self, report: &Report) -> Result<()> {
        let passed = lock(&self.passed);
        for case in report.cases.iter().filter(|case| case.status != Status::Skipped) {
            let Some((suite, name)) = case.id.rsplit_once('/') else { continue };
            let cases = self.record.passed.entry(suite.to_owned()).or_default();
            match passed.get(&case.id).filter(|_| case.status == Status::Passed) {
                Some(checksum) => cases.insert(name.to_owned(), checksum.clone()),
                None => cases.remove(name),
            };
        }
        self.record.passed.retain(|_, cases| !cases.is_empty());
        write_whole(self.path, yaml::write(&write(&self.record)).as_bytes())?;
        let cases = self.record.passed.values().map(|cases| cases.len()).sum();
        notice("wrote", &format!("{}, with {}", self.path.display(), count(cases, "passed case")));
        Ok(())
    }
}
