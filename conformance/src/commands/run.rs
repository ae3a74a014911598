//! `refstep run`.

use super::options::{AdapterChoice, Judging, Vectors};
use crate::error::{Exit, Result};
use crate::pipeline::Pipeline;
use crate::report::terminal::progress_bar;
use crate::run::Run;
use crate::text::shell_words;

/// Run vectors against an adapter
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep run --only datacap/actors-v8 --json report.json -- ./my-adapter")]
pub struct Args {
    #[command(flatten)]
    vectors: Vectors,
    #[command(flatten)]
    adapter: AdapterChoice,
    #[command(flatten)]
    judging: Judging,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        let chosen = self.adapter.choose()?;
        let policy = self.judging.policy(chosen.known_failures.as_deref())?;
        let selection = self.vectors.select()?;
        let pipeline = Pipeline::start(chosen.build()?)?;
        let report = Run::new(selection, &policy, progress_bar()).against(pipeline, self.adapter.jobs.into());
        self.judging.conclude(&report, &|case| {
            format!(
                "refstep run{} --only {} {}",
                self.vectors.words(),
                shell_words([case.id.as_str()]),
                self.adapter.words()
            )
        })
    }
}
