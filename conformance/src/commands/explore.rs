//! `refstep explore`.

use std::path::PathBuf;
use std::sync::Mutex;

use refstep_vectors::{Scenario, Source, Version};

use super::adapter::AdapterChoice;
use super::judging::Judging;
use super::rerun;
use crate::campaign::explore::{Checker, Exploration, Transitions};
use crate::campaign::findings::{Findings, Journal};
use crate::campaign::pipeline::{Limits, Pipeline};
use crate::campaign::run::learn_known;
use crate::campaign::select::{Audience, Pattern, check_declared, chosen_versions};
use crate::error::{Error, Exit, Result};
use crate::report::{Report, Shard};
use crate::text::{print, say};
use crate::threads::lock;

/// Failures past this many causes are only counted.
const MAX_FINDINGS: usize = 1000;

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
        let pipeline = &mut Pipeline::start(chosen.build()?)?;
        let greeting = pipeline.greeting().clone();
        let mut policy = policy.for_adapter(&greeting);
        let mut audience = Audience::new(&greeting);
        versions.retain(|version| audience.chooses_version(version, &self.only));
        let uncovered = check_declared(&self.only, &versions, &greeting, policy.no_skips)?;
        let undeclared = greeting.undeclared(&versions);
        versions.retain(|version| greeting.support(version).is_ok());
        let notices = learn_known(&mut policy, &mut |run| run.against(pipeline, 1), versions.iter(), &self.out)?;

        let transitions = &Mutex::new(Transitions::new(self.explorations(&scenarios, &versions)?, audience));
        let findings = &Findings::new(transitions, &policy, &self.out, Journal::default(), MAX_FINDINGS);
        let ended = pipeline.drive(self.adapter.jobs.into(), Limits::default(), || Checker { transitions, findings });
        let explored = lock(transitions);
        let mut report = findings.report(Shard::WHOLE);
        // These counts would read as work done.
        let counts = explored.explorations.iter().filter(|_| report.mostly_skipped().is_none());
        let shown = say(&counts.map(|explored| format!("{explored}\n")).collect::<String>());
        report.not_chosen = explored.audience.left_out();
        report.not_checked.extend(undeclared.into_iter().chain(uncovered));
        self.adapter.add_caveats(&chosen, &mut report);
        report.notices.extend(notices);
        rerun::set_for_findings(&mut report, &self.only, &self.adapter, &self.judging, &rerun::whole(&[]));
        if let Err(error) = ended.and(shown) {
            report.stop(error);
        }
        Ok(report)
    }
}
