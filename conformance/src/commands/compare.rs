//! `refstep compare`.

use std::path::{Path, PathBuf};

use refstep_engine::data::DataError;
use refstep_vectors::output::Generated;
use refstep_vectors::{Source, Suite, Version};

use super::describe::Description;
use crate::campaign::compare::{Change, Difference, changes};
use crate::campaign::generate::named_suite;
use crate::error::{Error, Exit, Result};
use crate::text::print;

/// Show what changes between two versions, with a smallest case for each change
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep compare trusted-meta-1 my-v2.yaml --markdown")]
pub struct Args {
    /// A shipped version's name, or a version file
    old: String,
    /// The same, of the same rule set
    new: String,
    /// Show a case for each rule at which the versions part, in place of one for each parameter
    #[arg(long)]
    all: bool,
    /// Print Markdown, for a proposal
    #[arg(long)]
    markdown: bool,
    /// Write the cases here as vectors of both versions, with the text as changes.md
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// How many random cases of each version are searched
    #[arg(long, value_name = "N", default_value_t = 5000)]
    cases: u64,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        let old = find(&self.old)?;
        let new = find(&self.new)?;
        if old.rule_set.name != new.rule_set.name {
            return Err(Error::new(format!("{} and {} are of different rule sets", old.id(), new.id())));
        }
        let mut changes = changes(&old, &new, self.cases)?;
        changes.iter_mut().try_for_each(|change| change.find_condition(&new, self.cases))?;
        let description = |changes: &[Change], markdown| {
            Description { old: &old, new: &new, searched: self.cases, all: self.all, markdown }.of(changes)
        };
        // The vectors are numbered in the order in which they were found.
        let suites = [&old, &new].map(|version| vectors(version, &changes));
        changes.iter_mut().try_for_each(|change| change.find_smallest(&old, &new))?;
        if let Some(out) = &self.out {
            let files = suites.into_iter().filter(|suite| !suite.cases.is_empty());
            let markdown = Generated::markdown(&out.join("changes.md"), &description(&changes, true));
            Generated::write_all(
                &files.map(|suite| Generated::new(&suite, out)).chain([markdown]).collect::<Vec<_>>(),
            )?;
        }
        print(description(&changes, self.markdown)).map(|_| Exit::Passed)
    }
}

/// Each case that `version` defines, with that version's results.
fn vectors(version: &Version, changes: &[Change]) -> Suite {
    let cases = changes.iter().filter(|change| change.condition.is_none()).flat_map(|change| {
        change.differences.iter().enumerate().filter_map(|(index, Difference { case, .. })| {
            let mut adopted = case.clone();
            adopted.pre = version.reference.adopt(&case.pre).ok()?;
            let play = adopted.replay(version, case.steps.len(), refstep_engine::Detail::Rules).ok()?;
            Some(refstep_vectors::Case::from_play(&format!("{}-{}", change.parameter, index + 1), &case.about, play))
        })
    });
    named_suite(version, "compared", cases.collect())
}

/// A shipped version by its name, or a version file.
pub fn find(name: &str) -> Result<Version> {
    let is_meant = |version: &&Version| {
        let short = name.strip_prefix(version.rule_set.name).and_then(|rest| rest.strip_prefix('/')).unwrap_or(name);
        version.names().any(|own| own == short)
    };
    match Version::shipped().iter().find(is_meant) {
        Some(shipped) => Ok(shipped.clone()),
        None if Path::new(name).exists() || Source::has_ending(Path::new(name)) => Ok(Version::open(Path::new(name))?),
        None => {
            Err(DataError::unknown("version", name, Version::shipped().iter().map(|version| version.name.as_str()))
                .into())
        }
    }
}
