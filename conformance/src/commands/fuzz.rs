//! `refstep fuzz`.

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use refstep_vectors::{FileError, Version};

use super::options::{AdapterChoice, Filter, Judging};
use crate::campaign::cases::Cases;
use crate::campaign::checksum::Checksum;
use crate::campaign::fuzz::{Fuzz, Journal, Limits};
use crate::campaign::pipeline::Pipeline;
use crate::campaign::run::learn_known;
use crate::campaign::select::{Audience, as_asked, check_declared, id_as_asked};
use crate::error::{Error, Exit, Result};
use crate::report::{CaseReport, Failure, Report, Shard};
use crate::text::{count, notice, print};
use crate::threads::lock;

const DEFAULT_CASES: u64 = 10_000;

/// Run random cases against an adapter, and write each bug found as a small vector
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep fuzz --only relay --time 8h --jobs 4 --out findings -- ./my-adapter")]
pub struct Args {
    #[command(flatten)]
    filter: Filter,
    /// The same seed gives the same cases [default: a random one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many cases, in all shards together [default: 10000, or no limit with --time]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    cases: Option<u64>,
    /// How long to run, such as 90s, 20m or 8h
    #[arg(long, value_name = "TIME", value_parser = duration)]
    time: Option<Duration>,
    /// Stop after this many findings
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = clap::value_parser!(u16).range(1..))]
    max_findings: u16,
    /// Where findings go
    #[arg(long, value_name = "DIR", default_value = "findings")]
    out: PathBuf,
    /// Go on from where the last run into --out stopped, if there was one
    #[arg(long)]
    resume: bool,
    /// Fuzz this version, in place of the shipped ones
    #[arg(long, value_name = "FILE")]
    version_file: Option<PathBuf>,
    #[command(flatten)]
    adapter: AdapterChoice,
    #[command(flatten)]
    judging: Judging,
}

fn duration(text: &str) -> Result<Duration, String> {
    let parsed = text.parse().map(Duration::from_secs).or_else(|_| humantime::parse_duration(text));
    parsed.ok().filter(|time| !time.is_zero()).ok_or_else(|| "write a time above 0, such as 90s, 20m or 8h".to_owned())
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        self.judging
            .conclude(self.adapter.files().into_iter().chain(self.version_file.clone()).collect(), || self.check())
    }

    fn check(&self) -> Result<Report> {
        let chosen = self.adapter.choose()?;
        let shard = self.filter.shard;
        let policy = self.judging.policy_for_generated(chosen.known_failures.as_deref())?;
        let own = self.version_file.as_deref().map(Version::open).transpose()?;
        let path = Journal::path(&self.out, shard);
        let earlier = (self.resume && path.exists()).then(|| Journal::open(&path)).transpose()?;
        let seed = self.seed.or_else(|| earlier.as_ref()?.seed.parse().ok());
        if seed.is_none() && shard != Shard::WHOLE {
            return Err(Error::new("--shard needs --seed, the same for every shard"));
        }
        let seed = seed.unwrap_or_else(|| RandomState::new().hash_one(0) >> 32);

        let adapter = chosen.build()?;
        let pipeline = Pipeline::start(adapter)?;
        let greeting = pipeline.greeting().clone();
        let mut policy = policy.for_adapter(&greeting);
        let mut audience = Audience::new(&greeting);
        let only = &self.filter.only;
        // A run goes on with the versions that it began with.
        let was_drawn = |version: &Version| {
            let start = format!("{}/", version.id());
            earlier.as_ref().is_none_or(|earlier| earlier.suites.iter().any(|suite| suite.starts_with(&start)))
        };
        let mut shipped: Vec<_> = Version::shipped().iter().map(|version| as_asked(version, only)).collect();
        shipped.retain(|version| {
            let is_wanted =
                own.is_none() && (only.is_empty() || only.iter().any(|only| only.may_match_under(&version.id())));
            let is_named = only.iter().any(|only| only.names(version));
            !version.is_later()
                || (is_wanted && (is_named || was_drawn(version)) && audience.chooses_version(version, only))
        });
        let cases = Cases::new(seed, own.as_ref().map_or(&shipped, std::slice::from_ref), only, &greeting)?;
        check_declared(only, &shipped, &greeting, policy.no_skips)?;
        cases.targets.iter().for_each(|target| audience.draws_from(&target.suite.version));
        let fresh = Journal::new(seed, &greeting.name, cases.targets.iter().map(|target| target.suite.id()).collect());
        if earlier.as_ref().is_some_and(|earlier| {
            (&earlier.seed, &earlier.adapter, &earlier.suites) != (&fresh.seed, &fresh.adapter, &fresh.suites)
        }) {
            return Err(FileError::new(
                &path,
                "is of a run with another seed, filter or adapter; give the same, or leave --resume out",
            )
            .into());
        }
        print(format!("seed {seed}\n"))?;
        learn_known(&mut policy, adapter, cases.targets.iter().map(|target| &target.suite.version))?;
        let resumed_at = earlier.as_ref().map(|earlier| earlier.done);

        let limits = Limits {
            cases: self.cases.unwrap_or(if self.time.is_some() { u64::MAX } else { DEFAULT_CASES }),
            time: self.time.unwrap_or(Duration::MAX),
            findings: self.max_findings.into(),
        };
        let progress = ProgressBar::new_spinner().with_style(
            ProgressStyle::with_template("{elapsed} {wide_msg}").unwrap_or_else(|_| ProgressStyle::default_spinner()),
        );
        let evidence = &std::sync::Mutex::default();
        let fuzz = Fuzz { evidence, cases: &cases, policy: &policy, limits, shard, out: &self.out, progress };
        let (journal, status, ended) = fuzz.run(pipeline, self.adapter.jobs.into(), earlier.unwrap_or(fresh));
        notice("done", &status);

        let mut report =
            greeting.report(shard, journal.findings.iter().map(|finding| finding.report.clone()).collect());
        report.summary = journal.total();
        report.diagnosis = lock(evidence).diagnose();
        if policy.no_skips && report.summary.skipped > 0 && report.summary.passed > 0 {
            let message =
                format!("{} skipped, which --no-skips forbids", count(report.summary.skipped as usize, "case"));
            report.cases.push(CaseReport::of_failure("skipped", Failure::of_expectation("skipped", message)));
            report.summary.failed += std::mem::take(&mut report.summary.skipped);
        }
        if resumed_at == Some(journal.done) && report.summary.failed == 0 {
            report.problem = Some(Error::new(
                "no case ran: the earlier run had done them all; raise --cases, or leave --resume out",
            ));
        }
        report.not_chosen = audience.left_out();
        report.selection = Checksum::of([&journal.seed].into_iter().chain(&journal.suites));
        report.set_reruns(|case| {
            let finding = journal.findings.iter().find(|finding| finding.report.id == case.id)?;
            Some(self.adapter.command_to_run(&finding.file, id_as_asked(&case.id, only)))
        });
        report.seed = Some(journal.seed);
        report.findings = Some(journal.findings);
        if let Err(error) = ended {
            report.stop(error);
        }
        Ok(report)
    }
}
