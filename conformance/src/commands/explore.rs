//! `refstep explore`.

use std::path::PathBuf;
use std::sync::Mutex;

use refstep_vectors::output::Generated;
use refstep_vectors::{Scenario, Source, Version};

use super::options::{AdapterChoice, Judging};
use crate::adapter::Job;
use crate::campaign::explore::{Checker, Exploration};
use crate::campaign::pipeline::Pipeline;
use crate::campaign::run::learn_known;
use crate::campaign::select::{Audience, Pattern, check_declared, chosen_versions, id_as_asked};
use crate::error::{Error, Exit, Result};
use crate::report::{CaseReport, Report, Shard};
use crate::text::print;
use crate::threads::lock;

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
        if self.adapter.is_given() {
            let own = [&self.moves, &self.version_file].into_iter().flatten().cloned();
            return self.judging.conclude(own.chain(self.adapter.files()).collect(), || self.check());
        }
        if self.judging.reports.are_wanted() {
            return Err(Error::new("a report is of an adapter; give one, such as `--adapter reference`"));
        }
        let scenarios = self.scenarios()?;
        let mut versions = self.versions()?;
        // A user's moves were perhaps written before a later version was there.
        versions.retain(|version| {
            !version.is_later() || self.moves.is_none() || self.only.iter().any(|pattern| pattern.names(version))
        });
        let mut explorations = self.explorations(&scenarios, &versions)?;
        for exploration in &mut explorations {
            while exploration.next_job()?.is_some() {}
        }
        print(
            explorations.iter().map(|explored| format!("{explored}\n")).collect::<String>() + "every invariant holds\n",
        )?;
        Ok(Exit::Passed)
    }

    fn scenarios(&self) -> Result<Vec<Scenario>> {
        let sources = match &self.moves {
            Some(path) => Source::find(std::slice::from_ref(path), &[])?,
            None => Source::explorations(),
        };
        Ok(sources.iter().map(|source| Scenario::read(source.open()?)).collect::<Result<_, _>>()?)
    }

    fn versions(&self) -> Result<Vec<Version>> {
        chosen_versions(self.version_file.as_deref(), &self.only)
    }

    fn explorations<'a>(&self, scenarios: &'a [Scenario], versions: &[Version]) -> Result<Vec<Exploration<'a>>> {
        let mut explorations = Vec::new();
        for version in versions {
            for scenario in scenarios.iter().filter(|scenario| scenario.rule_set.name == version.rule_set.name) {
                explorations.push(Exploration::new(scenario, version, self.depth.into())?);
            }
        }
        if explorations.is_empty() {
            return Err(Error::new("nothing to explore: no version is both selected and declared by the adapter"));
        }
        Ok(explorations)
    }

    fn check(&self) -> Result<Report> {
        let scenarios = self.scenarios()?;
        let mut versions = self.versions()?;
        let chosen = self.adapter.choose()?;
        let policy = self.judging.policy_for_generated(chosen.known_failures.as_deref())?;
        let adapter = chosen.build()?;
        let pipeline = Pipeline::start(adapter)?;
        let greeting = pipeline.greeting().clone();
        let mut policy = policy.for_adapter(&greeting);
        let mut audience = Audience::new(&greeting);
        versions.retain(|version| audience.chooses_version(version, &self.only));
        check_declared(&self.only, &versions, &greeting, policy.no_skips)?;
        versions.retain(|version| greeting.support(version).is_ok());
        learn_known(&mut policy, adapter, versions.iter())?;

        let explorations = self.explorations(&scenarios, &versions)?.into();
        let checker = Checker { explorations, policy: &policy, audience: audience.into(), found: Mutex::default() };
        let ended = pipeline.drive(self.adapter.jobs.into(), || &checker);
        print(lock(&checker.explorations).iter().map(|explored| format!("{explored}\n")).collect::<String>())?;

        let (summary, failures) = std::mem::take(&mut *lock(&checker.found));
        let cases = failures.into_iter().map(|(case, job)| Ok(CaseReport { rerun: Some(self.keep(&job)?), ..case }));
        let mut report = greeting.report(Shard::WHOLE, cases.collect::<Result<_>>()?);
        report.summary = summary;
        report.findings = Some(Vec::new());
        report.not_chosen = lock(&checker.audience).left_out();
        if let Err(error) = ended {
            report.stop(error);
        }
        Ok(report)
    }

    /// Writes a failed transition as a vector, and returns the command that runs it.
    fn keep(&self, job: &Job) -> Result<String> {
        let name = format!("{}-{}", job.suite.version.name, job.case.name);
        let path = self.out.join(format!("{name}.yaml"));
        Generated::write_all(&[Generated::at(&job.suite.with_case(&name, job.case.clone()), path.clone())])?;
        Ok(self.adapter.command_to_run(&path, id_as_asked(&format!("{}/", job.suite.version.id()), &self.only)))
    }
}
