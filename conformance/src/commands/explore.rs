//! `refstep explore`.

use std::path::PathBuf;
use std::sync::Mutex;

use refstep_vectors::output::Generated;
use refstep_vectors::{Scenario, Source, Suite, Version};

use super::options::{AdapterChoice, Judging};
use crate::error::{Error, Exit, Result};
use crate::explore::{Checker, Exploration};
use crate::pipeline::Pipeline;
use crate::report::Report;
use crate::run::lock;
use crate::select::{Pattern, Shard, check_declared, shipped_versions};
use crate::text::{print, shell_words};

/// Try every sequence of a few moves: check the invariants and, given an adapter, every transition
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep explore --only datacap/actors-v8 --depth 5 -- ./my-adapter")]
pub struct Args {
    /// A scenario file of one case, whose steps are the moves [default: those that come with refstep]
    #[arg(value_name = "FILE")]
    moves: Option<PathBuf>,
    /// Only the versions whose ID, <ruleset>/<version>, starts with this or matches this glob; may repeat
    #[arg(long, value_name = "PREFIX|GLOB")]
    only: Vec<Pattern>,
    /// Explore this version, in place of the shipped ones
    #[arg(long, value_name = "FILE", conflicts_with = "only")]
    version_file: Option<PathBuf>,
    /// The most moves in a row
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u8).range(1..))]
    depth: u8,
    /// Where a vector goes for each cause of failure
    #[arg(long, value_name = "DIR", default_value = "findings")]
    out: PathBuf,
    #[command(flatten)]
    adapter: AdapterChoice,
    #[command(flatten)]
    judging: Judging,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        let sources = self
            .moves
            .as_ref()
            .map_or_else(|| Ok(Source::explorations()), |path| Source::find(std::slice::from_ref(path), &[]))?;
        let scenarios = sources.iter().map(|source| Scenario::read(source.open()?)).collect::<Result<Vec<_>, _>>()?;
        let mut selected = match &self.version_file {
            Some(path) => vec![Version::open(path)?],
            None => shipped_versions(&self.only)?,
        };
        let chosen = self.adapter.is_given().then(|| self.adapter.choose()).transpose()?;
        if chosen.is_none() && self.judging.wants_report() {
            return Err(Error::new("a report is of an adapter; give one, such as `--adapter reference`"));
        }
        let mut policy =
            self.judging.policy_for_generated(chosen.as_ref().and_then(|chosen| chosen.known_failures.as_deref()))?;
        let adapter = chosen.as_ref().map(|chosen| chosen.build()).transpose()?;
        let pipeline = adapter.map(Pipeline::start).transpose()?;
        if let Some((adapter, pipeline)) = adapter.zip(pipeline.as_ref()) {
            check_declared(&self.only, &selected, pipeline.greeting(), policy.no_skips)?;
            selected.retain(|version| pipeline.greeting().support(version).is_ok());
            policy.learn_known(adapter, selected.iter())?;
        }

        let (mut versions, mut explorations) = (Vec::new(), Vec::new());
        for version in &selected {
            for scenario in scenarios.iter().filter(|scenario| scenario.family.name == version.family.name) {
                explorations.push(Exploration::new(scenario, version, self.depth.into())?);
                versions.push(version.id());
            }
        }
        if explorations.is_empty() {
            return Err(Error::new("nothing to explore: no version is both selected and declared by the adapter"));
        }
        let checker = Checker { explorations: explorations.into(), policy: &policy, found: Mutex::default() };
        let greeting = pipeline.as_ref().map(|pipeline| pipeline.greeting().clone());
        let ended = match pipeline {
            Some(pipeline) => pipeline.drive(self.adapter.jobs.into(), || &checker),
            None => lock(&checker.explorations).iter_mut().try_for_each(|exploration| {
                std::iter::from_fn(|| exploration.next_job().transpose()).try_for_each(|job| job.map(drop))
            }),
        };
        for (id, explored) in versions.iter().zip(lock(&checker.explorations).iter()) {
            print(format!(
                "{id}: {} states and {} transitions to depth {}, and {} undefined\n",
                explored.states(),
                explored.transitions,
                self.depth,
                explored.undefined
            ))?;
        }
        let Some(greeting) = greeting else {
            return ended.and_then(|()| print("every invariant holds\n")).map(|_| Exit::Passed);
        };

        let (summary, failures) = std::mem::take(&mut *lock(&checker.found));
        let mut files = Vec::new();
        for (case, job) in &failures {
            let name = format!("{}-{}", job.suite.version.name, job.case.name);
            let names = job.suite.names.iter().map(|(address, name)| (name.as_str(), address.as_str()));
            let path = self.out.join(format!("{name}.yaml"));
            Generated::write_all(&[Generated::at(
                &Suite::new(&job.suite.version, &name, names, vec![job.case.clone()]),
                path.clone(),
            )])?;
            files.push((case.id.clone(), path));
        }
        let mut report = Report::new(&greeting, Shard::WHOLE, failures.into_iter().map(|(case, _)| case).collect());
        report.summary = summary;
        if let Err(error) = ended {
            report.stop(error);
        }
        self.judging.conclude(&report, &|case| {
            let file = files.iter().find(|(id, _)| *id == case.id);
            file.map_or(String::new(), |(_, path)| {
                format!("refstep run {} {}", shell_words([&*path.to_string_lossy()]), self.adapter.words())
            })
        })
    }
}
