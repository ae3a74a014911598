//! `refstep fuzz`.

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use refstep_engine::kit::MAX_SIZE;
use refstep_vectors::{FileError, Version};

use super::adapter::AdapterChoice;
use super::judging::Judging;
use super::options::Filter;
use super::rerun;
use crate::campaign::findings::{Findings, Journal};
use crate::campaign::fuzz::{Drawn, Fuzz, JournalFile, Offer, take_over};
use crate::campaign::oracle::Role;
use crate::campaign::pipeline::Pipeline;
use crate::campaign::run::learn_known;
use crate::checksum::Checksum;
use crate::error::{Error, Exit, Result};
use crate::report::{Report, Shard};
use crate::text::{notice, say};

const DEFAULT_CASES: u64 = 10_000;

/// Run random cases against an adapter, and write each bug found as a small vector
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep fuzz --only relay --time 8h --jobs 4 --corpus corpus -- ./my-adapter")]
pub struct Args {
    #[command(flatten)]
    filter: Filter,
    /// Without --corpus, the same seed gives the same cases [default: a random one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many cases, in all shards together [default: 10000, or no limit with --time]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    cases: Option<u64>,
    /// How long to run, shrinking included, such as 90s, 20m or 8h
    #[arg(long, value_name = "TIME", value_parser = duration)]
    time: Option<Duration>,
    /// Stop after this many findings
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = clap::value_parser!(u16).range(1..))]
    max_findings: u16,
    /// Keep the cases that reach something new in this folder, start from them, and change them into new ones
    #[arg(long, value_name = "DIR")]
    corpus: Option<PathBuf>,
    /// The most entries of a table and rounds of a history; under 16, every case is small
    #[arg(long, value_name = "N", default_value_t = MAX_SIZE as u64, value_parser = clap::value_parser!(u64).range(1..=MAX_SIZE as u64))]
    max_size: u64,
    /// Where findings go
    #[arg(long, value_name = "DIR", default_value = "findings")]
    out: PathBuf,
    /// Go on from where the last run into --out stopped, if there was one
    #[arg(long)]
    resume: bool,
    /// Fuzz this version, in place of the shipped ones
    #[arg(long, value_name = "FILE")]
    version_file: Option<PathBuf>,
    /// Compare with this adapter in place of the reference: its name in refstep.yaml, or its command in quotes
    #[arg(long, value_name = "NAME")]
    against: Option<String>,
    /// The version to ask that adapter in [default: each case's, or else the only one that it declares]
    #[arg(long, value_name = "VERSION", requires = "against")]
    against_version: Option<String>,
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
        let Filter { only, shard } = &self.filter;
        let policy = self.judging.policy_for_generated(chosen.known_failures.as_deref())?;
        let own = self.version_file.as_deref().map(Version::open).transpose()?;
        let file = JournalFile::claim(&self.out, *shard, self.resume)?;
        let earlier = if self.resume { file.read()? } else { None };
        let seed = self.seed(earlier.as_ref())?;

        let pipeline = &mut Pipeline::start(chosen.build()?)?;
        let start_oracle = |name: &String| self.adapter.choose_other(name)?.into_oracle(Role::Fuzzing);
        let oracle = self.against.as_ref().map(start_oracle).transpose()?;
        let mut policy = policy.for_adapter(pipeline.greeting());
        let greeting = oracle.as_ref().map_or(pipeline.greeting().clone(), |one| one.shared_with(pipeline.greeting()));
        for (name, support) in policy.judge.greeting.rulesets.iter_mut() {
            support.omits = greeting.rulesets.get(name).map(|shared| shared.omits.clone()).unwrap_or_default();
        }
        let offer = Offer {
            only,
            greeting: &greeting,
            no_skips: policy.no_skips,
            own: own.as_ref(),
            earlier: earlier.as_ref(),
        };
        let (mut cases, mut caveats) = offer.cases(seed, self.max_size as usize)?;

        let build = pipeline.build();
        let mut selection = Checksum::of([cases.checksum()?, policy.known.checksum()]);
        if let Some(oracle) = &oracle {
            caveats.not_checked.extend(cases.answer_by(oracle, self.against_version.as_deref())?);
            let sources = cases.versions().filter_map(|version| version.answers_from.as_ref());
            selection = Checksum::of([&selection, &oracle.build].into_iter().chain(sources));
        }
        let terms =
            Checksum::of([&build, &selection, &format!("{} {}", policy.judge.loose_errors, chosen.allows_bad_exit())]);
        let mut journal = Journal::new(seed, &greeting.name, terms, cases.suites());
        if earlier.as_ref().is_some_and(|earlier| !earlier.has_cases_of(&journal)) {
            let cause = "is of a run with another seed, filter or adapter; give the same, or leave --resume out";
            return Err(FileError::new(&file.path, cause).into());
        }
        say(&format!("seed {seed}\n"))?;
        let notices = &mut caveats.notices;
        notices.extend(learn_known(&mut policy, &mut |run| run.against(pipeline, 1), cases.versions(), &self.out)?);
        match earlier {
            Some(earlier) if earlier.terms == journal.terms && earlier.has_all_files() => journal = earlier,
            Some(earlier) => {
                // --cases promises those very cases, while a run that only time ends is better off with new ones.
                journal.done = if self.last_case().is_some() { 0 } else { earlier.done };
                notices.extend(take_over(&mut journal, earlier, &policy, pipeline)?);
                file.set_aside()?;
            }
            None if self.resume => notices.extend(file.unclaimed_vectors(*shard)),
            None => file.set_aside()?,
        }
        if let Some(folder) = &self.corpus {
            journal.leave_open_cases(*shard);
            notices.extend(cases.learn_from(folder, *shard, journal.done)?);
        }
        let passed_before = journal.total().passed;

        let drawn = Drawn { cases: &cases, shard: *shard, end: self.last_case().unwrap_or(u64::MAX) };
        let mut findings = Findings::new(&drawn, &policy, &self.out, journal, self.max_findings.into());
        findings.journal_file = Some(file.path.clone());
        findings.progress = spinner();
        let fuzz = Fuzz::new(&drawn, &findings);
        let ended = fuzz.run(pipeline, self.adapter.jobs.into(), self.time);
        let ended = ended.and(oracle.iter().try_for_each(|oracle| oracle.finish()));
        notice("done", &fuzz.status());

        let mut report = fuzz.report();
        // A diagnosis tells how the adapter departs from the reference.
        report.diagnosis.retain(|_| oracle.is_none());
        report.adapter.build = build;
        report.selection = selection;
        caveats.add_to(&mut report);
        self.adapter.add_caveats(&chosen, &mut report);
        if passed_before > 0 && report.summary.passed <= passed_before && report.summary.failed == 0 {
            let cause = "no case ran and passed, beyond those of the earlier run; raise --cases, or leave --resume out";
            report.problem = Some(Error::new(cause));
        }
        let seed_words = if self.seed.is_none() { vec!["--seed".to_owned(), seed.to_string()] } else { Vec::new() };
        rerun::set_for_findings(&mut report, only, &self.adapter, &self.judging, &rerun::whole(&seed_words));
        if let Err(error) = ended {
            report.stop(error);
        }
        Ok(report)
    }

    fn seed(&self, earlier: Option<&Journal>) -> Result<u64> {
        let seed = self.seed.or_else(|| earlier?.seed.parse().ok());
        if seed.is_none() && self.filter.shard != Shard::WHOLE {
            return Err(Error::new("--shard needs --seed, the same for every shard"));
        }
        Ok(seed.unwrap_or_else(|| RandomState::new().hash_one(0) >> 32))
    }

    /// The number of cases after which the run ends, unless only its time ends it.
    fn last_case(&self) -> Option<u64> {
        self.cases.or(self.time.is_none().then_some(DEFAULT_CASES))
    }
}

fn spinner() -> ProgressBar {
    let style =
        ProgressStyle::with_template("{elapsed} {wide_msg}").unwrap_or_else(|_| ProgressStyle::default_spinner());
    ProgressBar::new_spinner().with_style(style)
}
