//! The flags that say what counts as a pass.

use std::path::{Path, PathBuf};

use super::output::is_stdout;
use super::reports::Reports;
use crate::campaign::run::{Run, write_known};
use crate::error::{Error, Exit, Result};
use crate::judge::{Judge, KnownFailures, Policy};
use crate::report::Report;
use crate::text::{notice, path_word};

#[derive(clap::Args)]
#[command(next_help_heading = "Verdicts and reports")]
pub struct Judging {
    /// Cases that are expected to fail, are flaky or are excluded [default: the adapter's list in refstep.yaml]
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Fail a case that is skipped
    #[arg(long)]
    no_skips: bool,
    /// Take any refusal for any other
    #[arg(long)]
    loose_errors: bool,
    /// Write the cases that fail as a known-failure list
    #[arg(long, value_name = "FILE")]
    write_known_failures: Option<PathBuf>,
    #[command(flatten)]
    pub reports: Reports,
}

impl Judging {
    pub fn policy(&self, configured: Option<&Path>) -> Result<Policy> {
        let listed = self.known_failures.as_deref().or(configured);
        let is_new = |path: &&Path| self.write_known_failures.is_some() && !path.exists();
        let known = listed.filter(|path| !is_new(path)).map(KnownFailures::open).transpose()?.unwrap_or_default();
        Ok(Policy {
            judge: Judge { loose_errors: self.loose_errors, ..Judge::default() },
            known,
            no_skips: self.no_skips,
            // A list holds only what a case does alone.
            replays_all: self.write_known_failures.is_some(),
        })
    }

    /// The policy for cases that are in no suite, and so cannot be put on a list.
    pub fn policy_for_generated(&self, configured: Option<&Path>) -> Result<Policy> {
        if self.write_known_failures.is_some() {
            return Err(Error::new(
                "only vectors can be listed; use `refstep run --write-known-failures` on the findings",
            ));
        }
        self.policy(configured)
    }

    /// The flags that judge a reply in the same way again.
    pub fn words(&self) -> Vec<String> {
        let flags = [(self.no_skips, "--no-skips"), (self.loose_errors, "--loose-errors")];
        flags.iter().filter(|(is_given, _)| *is_given).map(|(_, flag)| (*flag).to_owned()).collect()
    }

    /// The flag that names the same list again.
    pub fn list_words(&self) -> Vec<String> {
        self.known_failures.iter().flat_map(|path| ["--known-failures".to_owned(), path_word(path)]).collect()
    }

    /// Writes the list for a run that has ended, if that is asked for.
    pub fn write_list(&self, run: &Run, report: &mut Report) {
        let Some(path) = self.write_known_failures.as_deref() else { return };
        if report.problem.is_some() {
            return notice("warning", &format!("{} is not written, since the run is not whole", path.display()));
        }
        match write_known(path, report, |id| run.presence(id)) {
            Ok(notices) => {
                report.notices.extend(notices);
                notice("wrote", &format!("{}; give it as --known-failures", path.display()));
            }
            Err(error) => report.problem = Some(error),
        }
    }

    /// Runs `check`, whose files are `inputs`, and writes its report wherever that is wanted.
    pub fn conclude(&self, mut inputs: Vec<PathBuf>, check: impl FnOnce() -> Result<Report>) -> Result<Exit> {
        inputs.extend([&self.known_failures, &self.write_known_failures].into_iter().flatten().cloned());
        self.reports.claim_stdout(self.write_known_failures.as_deref().is_some_and(is_stdout))?;
        self.reports.publish(&inputs, false, || Ok(vec![Report { loose_errors: self.loose_errors, ..check()? }]))
    }
}
