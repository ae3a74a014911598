//! `refstep run`.

use super::options::{AdapterChoice, Judging, Vectors};
use crate::error::{Exit, Result};
use crate::pipeline::Pipeline;
use crate::report::Report;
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
        self.judging.conclude([self.adapter.files(), self.vectors.paths.clone()].concat(), || self.check())
    }

    fn check(&self) -> Result<Report> {
        let chosen = self.adapter.choose()?;
        let policy = self.judging.policy(chosen.known_failures.as_deref())?;
        let selection = self.vectors.select()?;
        let pipeline = Pipeline::start(chosen.build()?)?;
        let mut report = Run::new(selection, &policy, progress_bar()).against(pipeline, self.adapter.jobs.into());
        let (vectors, adapter) = (self.vectors.words(), self.adapter.words());
        report.set_reruns(|case| {
            Some(format!("refstep run{vectors} --only {} {adapter}", shell_words([case.id.as_str()])))
        });
        Ok(report)
    }
}
