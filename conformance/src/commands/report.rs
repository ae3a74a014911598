//! `refstep report`.

use std::path::PathBuf;

use super::reports::Reports;
use crate::error::{Exit, Result};
use crate::report::merge;

/// Merge the shards of a run, or set implementations side by side
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  refstep report shard-*.json --json whole.json --junit whole.xml\n  refstep report go.json rust.json --html report.html"
)]
pub struct Args {
    /// Reports that --json wrote
    #[arg(value_name = "JSON", required = true)]
    paths: Vec<PathBuf>,
    /// Merge shards even if different builds of the adapter ran them
    #[arg(long)]
    allow_mixed_builds: bool,
    #[command(flatten)]
    reports: Reports,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        self.reports.claim_stdout(false)?;
        self.reports.publish(&self.paths, true, || merge::read(&self.paths, self.allow_mixed_builds))
    }
}
