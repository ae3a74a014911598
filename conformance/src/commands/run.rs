//! `refstep run`.

use std::path::PathBuf;

use super::options::{AdapterChoice, Judging, Vectors};
use crate::campaign::evidence::Recording;
use crate::campaign::pipeline::Pipeline;
use crate::campaign::run::Run;
use crate::campaign::select::id_as_asked;
use crate::error::{Exit, Result};
use crate::report::Report;
use crate::report::terminal::progress_bar;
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
    /// Record the cases that pass as evidence, for `explain` and `rules`
    #[arg(long, value_name = "FILE", requires = "host", conflicts_with = "loose_errors", help_heading = "Evidence")]
    record: Option<PathBuf>,
    /// What the implementation runs on, and what was replaced to make it run
    #[arg(long, value_name = "TEXT", requires = "record", help_heading = "Evidence")]
    host: Option<String>,
    /// The implementation's release [default: the `version` of its greeting]
    #[arg(long, value_name = "TEXT", requires = "record", help_heading = "Evidence")]
    release: Option<String>,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        let inputs = [self.adapter.files(), self.vectors.paths.clone(), Vec::from_iter(self.record.clone())];
        self.judging.conclude(inputs.concat(), || self.check())
    }

    fn check(&self) -> Result<Report> {
        let chosen = self.adapter.choose()?;
        let policy = self.judging.policy(chosen.known_failures.as_deref())?;
        let selection = self.vectors.select()?;
        let pipeline = Pipeline::start(chosen.build()?)?;
        let greeting = pipeline.greeting();
        let recording = self.record.as_deref().zip(self.host.as_deref());
        let release = self.release.as_deref().unwrap_or(&greeting.version);
        let recording = recording.map(|(path, host)| Recording::start(path, greeting, release, host)).transpose()?;
        let policy = policy.for_adapter(greeting);
        let run = Run::new(selection.for_adapter(greeting), &policy, progress_bar());
        let run = run.keeping(recording.as_ref().map(|recording| &recording.passed));
        let mut report = run.against(pipeline, self.adapter.jobs.into());
        if let Some(recording) = recording.filter(|_| report.problem.is_none()) {
            report.problem = recording.finish(&report).err();
        }
        let vectors = self.vectors.words();
        let adapter = self.adapter.words();
        report.set_reruns(|case| {
            let id = id_as_asked(&case.id, &self.vectors.filter.only).unwrap_or_else(|| case.id.clone());
            Some(format!("{} run{vectors} --only {} {adapter}", super::program::name(), shell_words([id.as_str()])))
        });
        Ok(report)
    }
}
