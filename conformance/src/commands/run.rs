//! `refstep run`.

use std::path::PathBuf;

use super::adapter::AdapterChoice;
use super::judging::Judging;
use super::options::Vectors;
use super::rerun;
use crate::campaign::evidence::Recording;
use crate::campaign::pipeline::Pipeline;
use crate::campaign::run::Run;
use crate::campaign::select::id_as_asked;
use crate::error::{Exit, Result};
use crate::report::terminal::progress_bar;
use crate::report::{CaseReport, Failure, Report, Shard};

/// A rerun of more cases than this is the whole run.
const MAX_RERUN_CASES: usize = 50;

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
    /// Replay every failure alone, even where many have one cause and that takes long
    #[arg(long)]
    replay_all: bool,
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
        let mut policy = self.judging.policy(chosen.known_failures.as_deref())?;
        policy.replays_all |= self.replay_all;
        let selection = self.vectors.select()?;
        let mut pipeline = Pipeline::start(chosen.build()?)?;
        let greeting = &pipeline.greeting().clone();
        let build = (selection.shard != Shard::WHOLE).then(|| pipeline.build());
        let recording = self.record.as_deref().zip(self.host.as_deref());
        let release = self.release.as_deref().unwrap_or(&greeting.version);
        let recording = recording.map(|(path, host)| Recording::start(path, greeting, release, host)).transpose()?;
        let policy = policy.for_adapter(greeting);
        let run = Run::new(selection.for_adapter(greeting), &policy, progress_bar());
        let run = run.keeping(recording.as_ref().map(|recording| &recording.passed));
        let mut report = run.against(&mut pipeline, self.adapter.jobs.into());
        report.adapter.build = build.unwrap_or_default();
        self.adapter.add_caveats(&chosen, &mut report);
        self.judging.write_list(&run, &mut report);
        if let Some(recording) = recording.filter(|_| report.problem.is_none()) {
            report.problem = recording.finish(&report).err();
        }
        report.set_reruns(|case, failure| Some(self.rerun(case, failure)));
        Ok(report)
    }

    fn rerun(&self, case: &CaseReport, failure: &Failure) -> String {
        let ids = failure.other_cases.iter().chain((!case.is_of_adapter()).then_some(&case.id));
        // A skip, a stale entry or a bad exit may not show in a run of one case.
        let is_of_whole_run = failure.fingerprint.is_empty() && failure.other_cases.is_empty();
        if is_of_whole_run || failure.other_cases.len() > MAX_RERUN_CASES {
            return rerun::whole(&[]);
        }
        let only = ids.map(|id| id_as_asked(id, &self.vectors.filter.only).unwrap_or_else(|| id.clone()));
        let flags = [self.judging.list_words(), self.judging.words(), self.adapter.words()].concat();
        rerun::run(&self.vectors.paths, only, &flags)
    }
}
