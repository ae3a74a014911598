//! Flags that several commands share.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::reports::Reports;
use crate::adapter::protocol::{Greeting, Support};
use crate::adapter::{Adapter, Program, ProgramAdapter, ReferenceAdapter, config};
use crate::campaign::select::{Pattern, Selection};
use crate::error::{Error, Exit, Result};
use crate::judge::{Judge, KnownFailures, Policy};
use crate::report::{Report, Shard};
use crate::text::{notice, shell_words};
use crate::threads;

#[derive(clap::Args)]
pub struct Vectors {
    /// Vector files or folders [default: the vectors that come with refstep]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub filter: Filter,
}

#[derive(clap::Args)]
pub struct Filter {
    /// Only the cases whose ID starts with this, or matches this glob; may repeat
    #[arg(long, value_name = "PREFIX|GLOB")]
    pub only: Vec<Pattern>,
    /// Only the K-th of N parts of the cases
    #[arg(long, value_name = "K/N", default_value = "1/1", hide_default_value = true)]
    pub shard: Shard,
}

impl Vectors {
    pub fn select(&self) -> Result<Selection> {
        Selection::new(&self.paths, &self.filter.only, self.filter.shard)
    }

    /// The paths as a shell would take them, each after a space.
    pub fn words(&self) -> String {
        self.paths.iter().map(|path| format!(" {}", shell_words([&*path.to_string_lossy()]))).collect()
    }
}

/// What an adapter would ask for, where no adapter is there to greet.
#[derive(clap::Args)]
pub struct Asked {
    /// Extensions, as an adapter's greeting asks for them, such as `corners,keys`
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    with: Vec<String>,
}

impl Asked {
    pub fn greeting(&self) -> Result<Greeting> {
        let all = Support { with: self.with.clone(), ..Support::default() };
        Greeting::of_every_version("results", "", &all).map_err(|error| Error::new(format!("--with: {}", error.cause)))
    }
}

const USUAL_TIMEOUT: Duration = Duration::from_secs(10);

#[derive(clap::Args)]
#[command(next_help_heading = "Adapter")]
pub struct AdapterChoice {
    /// An adapter from refstep.yaml, or `reference`
    #[arg(long, value_name = "NAME", conflicts_with = "command")]
    adapter: Option<String>,
    /// The file that names adapters [default: the nearest refstep.yaml]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// How long one case may take [default: the adapter's `timeout` in refstep.yaml, or 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// How many instances of the adapter run at once
    #[arg(long, short, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub jobs: u16,
    /// The adapter's program and its arguments
    #[arg(last = true, value_name = "COMMAND")]
    command: Vec<String>,
}

/// An adapter that has been looked up, but not built yet.
pub struct Chosen {
    adapter: Box<dyn Adapter>,
    build: Vec<Program>,
    pub known_failures: Option<PathBuf>,
}

impl AdapterChoice {
    pub fn choose(&self) -> Result<Chosen> {
        let program = |program, own: Option<Duration>| {
            Box::new(ProgramAdapter { program, timeout: self.timeout.or(own).unwrap_or(USUAL_TIMEOUT) })
        };
        match (self.adapter.as_deref(), Program::new(&self.command, None)) {
            (Some(config::REFERENCE), _) => {
                Ok(Chosen { adapter: Box::new(ReferenceAdapter), build: Vec::new(), known_failures: None })
            }
            (Some(name), _) => {
                let config::NamedAdapter { build, command, known_failures, timeout } =
                    config::adapter(name, self.config.as_deref())?;
                Ok(Chosen { adapter: program(command, timeout), build, known_failures })
            }
            (None, Some(command)) => {
                Ok(Chosen { adapter: program(command, None), build: Vec::new(), known_failures: None })
            }
            (None, None) => Err(Error::new(
                "no adapter: give `-- COMMAND ARGS…`, or `--adapter NAME` from refstep.yaml, or `--adapter reference`",
            )),
        }
    }

    /// The files that choosing the adapter reads: the config, the known failures that it names, and any on its command line.
    pub fn files(&self) -> Vec<PathBuf> {
        let known = self.choose().ok().and_then(|chosen| chosen.known_failures);
        let own = self.command.iter().map(PathBuf::from).filter(|path| path.is_file());
        self.config.clone().or_else(config::nearest).into_iter().chain(known).chain(own).collect()
    }

    pub fn is_given(&self) -> bool {
        self.adapter.is_some() || !self.command.is_empty()
    }

    /// The command that runs a vector file, or `only` one of its cases, against this adapter.
    pub fn command_to_run(&self, file: &Path, only: Option<String>) -> String {
        let file = file.to_string_lossy();
        let only = only.iter().flat_map(|id| ["--only", id]);
        format!("{} run {} {}", super::program::name(), shell_words([&*file].into_iter().chain(only)), self.words())
    }

    /// The flags that choose this adapter again.
    pub fn words(&self) -> String {
        let config = self.config.as_ref().map(|path| path.to_string_lossy());
        let config = config.iter().flat_map(|path| ["--config", path]);
        match &self.adapter {
            Some(name) => shell_words(config.chain(["--adapter", name])),
            None => format!("-- {}", shell_words(self.command.iter().map(String::as_str))),
        }
    }
}

impl Chosen {
    /// Runs the build commands. From here on, a signal ends the run in good order.
    pub fn build(&self) -> Result<&dyn Adapter> {
        threads::catch_interrupts();
        self.build.iter().try_for_each(Program::build)?;
        Ok(&*self.adapter)
    }
}

fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or_else(|| "write a number of seconds above 0".to_owned())
}

#[derive(clap::Args)]
#[command(next_help_heading = "Verdicts and reports")]
pub struct Judging {
    /// Cases that are expected to fail, each in a stated way [default: the adapter's in refstep.yaml]
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Fail a case that is skipped
    #[arg(long)]
    no_skips: bool,
    /// Take any refusal for any other
    #[arg(long)]
    loose_errors: bool,
    /// Write the cases that fail as a known-failure list
    #[arg(long, value_name = "FILE")]
    write_known_failures: Option<PathBuf>,
    #[command(flatten)]
    pub reports: Reports,
}

impl Judging {
    pub fn policy(&self, configured: Option<&Path>) -> Result<Policy> {
        let listed = self.known_failures.as_deref().or(configured);
        let is_new = |path: &&Path| self.write_known_failures.is_some() && !path.exists();
        let known = listed.filter(|path| !is_new(path)).map(KnownFailures::open).transpose()?.unwrap_or_default();
        Ok(Policy {
            judge: Judge { loose_errors: self.loose_errors, ..Judge::default() },
            known,
            no_skips: self.no_skips,
        })
    }

    /// The policy for cases that are in no suite, and so cannot be put on a list.
    pub fn policy_for_generated(&self, configured: Option<&Path>) -> Result<Policy> {
        if self.write_known_failures.is_some() {
            return Err(Error::new(
                "only vectors can be listed; use `refstep run --write-known-failures` on the findings",
            ));
        }
        self.policy(configured)
    }

    /// Runs `check`, whose files are `inputs`, and writes its report wherever that is wanted.
    pub fn conclude(&self, mut inputs: Vec<PathBuf>, check: impl FnOnce() -> Result<Report>) -> Result<Exit> {
        inputs.extend([&self.known_failures, &self.write_known_failures].into_iter().flatten().cloned());
        self.reports.publish(&inputs, false, || {
            let mut report = Report { loose_errors: self.loose_errors, ..check()? };
            if let Some(path) = self.write_known_failures.as_deref().filter(|_| report.problem.is_none()) {
                report.problem = KnownFailures::update(path, &report.cases).err();
                if report.problem.is_none() {
                    notice("wrote", &format!("{}; give it as --known-failures", path.display()));
                }
            }
            Ok(vec![report])
        })
    }
}
