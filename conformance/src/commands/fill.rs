//! `refstep fill`.

use std::collections::HashSet;
use std::path::PathBuf;

use indexmap::IndexMap;
use itertools::Itertools;
use refstep_engine::Signatures;
use refstep_vectors::limits::FILE_BYTES;
use refstep_vectors::output::{Existing, Generated};
use refstep_vectors::{FileError, Rejected, Scenario, Source, Version};

use super::adapter::AdapterChoice;
use crate::error::{Error, Exit, Result};
use crate::text::{count, notice, print, printable};

/// Turn scenarios into vectors, and check the reference, or an adapter that answers in its place, against what they state
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep fill vectors/scenarios --out vectors")]
pub struct Args {
    /// Scenario files or folders
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Where <ruleset>/<version>/<suite>.yaml goes
    #[arg(long, value_name = "DIR", default_value = "vectors")]
    out: PathBuf,
    /// Write nothing, and fail if a vector file is missing or stale
    #[arg(long)]
    check: bool,
    /// Fill for this version, in place of the shipped ones
    #[arg(long, value_name = "FILE")]
    version_file: Option<PathBuf>,
    #[command(flatten)]
    adapter: AdapterChoice,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        let own = self.version_file.as_deref().map(Version::open).transpose()?;
        let versions = own.as_ref().map_or(Version::shipped(), std::slice::from_ref);
        let oracle = self.adapter.oracle()?;
        let versions = oracle.as_ref().map_or(Ok(versions.iter().collect()), |oracle| oracle.declared(versions))?;
        let mut files = Vec::new();
        let mut rejected = Vec::new();
        let mut cases = 0;
        let mut paths = HashSet::new();
        let signatures = &mut Signatures::remembered();
        for source in Source::find(&self.paths, &[])? {
            let scenario = Scenario::read(source.open()?)?;
            for version in versions.iter().filter(|version| version.rule_set.name == scenario.rule_set.name) {
                let player = |version: &Version| match &oracle {
                    Some(oracle) => oracle.version(version, version, scenario.addresses()),
                    None => version.clone(),
                };
                let filled = scenario.fill_as(version, player, signatures);
                oracle.iter().try_for_each(|oracle| oracle.check())?;
                rejected.extend(filled.rejected);
                if filled.suite.cases.is_empty() {
                    continue;
                }
                cases += filled.suite.cases.len();
                let file = Generated::new(&filled.suite, &self.out);
                if file.text.len() > FILE_BYTES {
                    let cause = format!("would be over the limit of {} MB; split the scenario file", FILE_BYTES >> 20);
                    return Err(FileError::new(&file.path, cause).into());
                }
                if !paths.insert(file.path.clone()) {
                    return Err(FileError::new(
                        &file.path,
                        "two scenario files would both be filled to this; rename one",
                    )
                    .into());
                }
                files.push(file);
            }
        }
        oracle.iter().try_for_each(|oracle| oracle.finish())?;
        if !rejected.is_empty() {
            return Ok(reject(&rejected));
        }
        if files.is_empty() {
            return Err(Error::new("nothing to fill: no scenario there applies"));
        }
        let total = format!("{} in {}", count(cases, "vector"), count(files.len(), "file"));
        if !self.check {
            Generated::write_all(&files)?;
            print(format!("filled {total} under {}\n", printable(&self.out.display().to_string())))?;
            return Ok(Exit::Passed);
        }
        let stale: Vec<_> = files.iter().filter(|file| file.existing() != Existing::Same).collect();
        for file in &stale {
            print(format!("stale: {}\n", printable(&file.path.display().to_string())))?;
        }
        print(format!("checked {total}: {} stale\n", stale.len()))?;
        Ok(if stale.is_empty() { Exit::Passed } else { Exit::Failed })
    }
}

/// Shows each problem once, with the cases that have it.
fn reject(rejected: &[Rejected]) -> Exit {
    let mut problems: IndexMap<String, Vec<&str>> = IndexMap::new();
    for case in rejected {
        problems.entry(case.error.to_string()).or_default().push(&case.id);
    }
    for (error, ids) in problems.iter().take(50) {
        let versions = ids.iter().filter_map(|id| id.split('/').nth(1)).join(", ");
        let name = ids.first().and_then(|id| id.rsplit('/').next()).unwrap_or_default();
        notice("error", &format!("{error}\ncase {name}, in {versions}"));
    }
    notice("error", &format!("{} did not fill; nothing was written", count(rejected.len(), "case")));
    if rejected.iter().any(|case| case.malformed) { Exit::NotJudged } else { Exit::Failed }
}
