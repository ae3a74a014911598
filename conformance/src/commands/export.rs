//! `refstep export`.

use std::path::PathBuf;

use refstep_vectors::output::write_whole;

use super::options::Vectors;
use crate::error::{Exit, Result};
use crate::text::print;

/// Write the requests of vectors as JSON Lines, for `refstep diff` to check the replies
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep export --only datacap/actors-v8 > requests.jsonl")]
pub struct Args {
    #[command(flatten)]
    vectors: Vectors,
    /// Write to this file [default: stdout]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        // Nothing is written until all is read, so that a bad file leaves no part of an export.
        let mut lines = Vec::new();
        self.vectors.select()?.each(|job| {
            lines.extend(job.request().line(job.index + 1));
            Ok(true)
        })?;
        match &self.out {
            Some(path) => write_whole(path, &lines)?,
            None => drop(print(lines)?),
        }
        Ok(Exit::Passed)
    }
}
