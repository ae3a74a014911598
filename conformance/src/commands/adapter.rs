//! The flags that choose an adapter.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use crate::adapter::{Adapter, Program, ProgramAdapter, ReferenceAdapter, config};
use crate::campaign::oracle::{Oracle, Role};
use crate::error::{Error, Result};
use crate::report::Report;
use crate::signals;
use crate::text::path_word;

const USUAL_TIMEOUT: Duration = Duration::from_secs(10);
/// A runtime may be slow to start however quick its cases are.
const USUAL_START_TIMEOUT: Duration = Duration::from_secs(20);

#[derive(clap::Args)]
#[command(next_help_heading = "Adapter")]
pub struct AdapterChoice {
    /// An adapter from refstep.yaml, or `reference`
    #[arg(long, value_name = "NAME", conflicts_with = "command")]
    adapter: Option<String>,
    /// The file that names adapters [default: the nearest refstep.yaml]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// How long one case may take, and each further 64 KB of it [default: the adapter's `timeout` in refstep.yaml, or 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// How long the adapter may take to greet [default: its `start_timeout`, or the longer of 20 and the timeout]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    start_timeout: Option<Duration>,
    /// Let the adapter end with any exit status after its last reply
    #[arg(long)]
    allow_bad_exit: bool,
    /// How many instances of the adapter run at once
    #[arg(long, short, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub jobs: u16,
    /// The adapter's program and its arguments
    #[arg(last = true, value_name = "COMMAND")]
    command: Vec<String>,
}

/// An adapter that has been looked up, but not built yet.
pub struct Chosen {
    /// `None` for the reference.
    program: Option<ProgramAdapter>,
    build: Vec<Program>,
    pub known_failures: Option<PathBuf>,
}

impl AdapterChoice {
    pub fn choose(&self) -> Result<Chosen> {
        self.look_up(self.adapter.as_deref(), &self.command)
    }

    /// Another adapter with the same limits: by its name or, with a space or a slash in it, by its command.
    pub fn choose_other(&self, name: &str) -> Result<Chosen> {
        if !name.contains([' ', '/', '\\']) {
            return self.look_up(Some(name), &[]);
        }
        let command = shlex::split(name).ok_or_else(|| Error::new(format!("`{name}` lacks a closing quote")))?;
        self.look_up(None, &command)
    }

    /// The adapter as an oracle for vectors, if one is given.
    pub fn oracle(&self) -> Result<Option<Arc<Oracle>>> {
        self.is_given().then(|| self.choose()?.into_oracle(Role::Vectors)).transpose()
    }

    fn look_up(&self, name: Option<&str>, command: &[String]) -> Result<Chosen> {
        let named = match (name, Program::new(command, None)) {
            (Some(config::REFERENCE), _) => {
                return Ok(Chosen { program: None, build: Vec::new(), known_failures: None });
            }
            (Some(name), _) => config::adapter(name, self.config.as_deref())?,
            (None, Some(command)) => config::NamedAdapter::plain(command),
            (None, None) => {
                return Err(Error::new(
                    "no adapter: give `-- COMMAND ARGS…`, or `--adapter NAME` from refstep.yaml, or `--adapter reference`",
                ));
            }
        };
        let timeout = self.timeout.or(named.timeout).unwrap_or(USUAL_TIMEOUT);
        let program = ProgramAdapter {
            program: named.command,
            timeout,
            start_timeout: self.start_timeout.or(named.start_timeout).unwrap_or(timeout.max(USUAL_START_TIMEOUT)),
            allows_bad_exit: self.allow_bad_exit || named.allows_bad_exit,
        };
        Ok(Chosen { program: Some(program), build: named.build, known_failures: named.known_failures })
    }

    /// The files that running the adapter reads: the config, the known failures that it names, and those of its command.
    pub fn files(&self) -> Vec<PathBuf> {
        let mut files = Vec::from_iter(self.config.clone().or_else(config::nearest));
        if let Ok(Chosen { program, known_failures, .. }) = self.choose() {
            files.extend(known_failures.into_iter().chain(program.iter().flat_map(ProgramAdapter::files)));
        }
        files
    }

    pub fn is_given(&self) -> bool {
        self.adapter.is_some() || !self.command.is_empty()
    }

    /// Tells in a report what these flags leave open.
    pub fn add_caveats(&self, chosen: &Chosen, report: &mut Report) {
        if chosen.allows_bad_exit() {
            report.not_checked.push("how the adapter ends, since a bad exit is allowed".to_owned());
        }
        if self.jobs > 1 && report.summary.failed > 0 {
            let cause = "failures were replayed beside the other jobs' processes";
            report.notices.push(format!("{cause}; if those share a file or a port, run again with --jobs 1"));
        }
    }

    /// The flags that choose this adapter again, with the same limits. They end a command.
    pub fn words(&self) -> Vec<String> {
        let mut words = Vec::new();
        for (flag, time) in [("--timeout", self.timeout), ("--start-timeout", self.start_timeout)] {
            words.extend(time.iter().flat_map(|time| [flag.to_owned(), time.as_secs_f64().to_string()]));
        }
        words.extend(self.allow_bad_exit.then(|| "--allow-bad-exit".to_owned()));
        match &self.adapter {
            Some(name) => {
                words.extend(self.config.iter().flat_map(|path| ["--config".to_owned(), path_word(path)]));
                words.extend(["--adapter".to_owned(), name.clone()]);
            }
            None => words.extend(["--".to_owned()].into_iter().chain(self.command.clone())),
        }
        words
    }
}

impl Chosen {
    /// Runs the build commands. From here on, a signal ends the run in good order.
    pub fn build(&self) -> Result<&(dyn Adapter + Sync)> {
        signals::catch_interrupts();
        self.build.iter().try_for_each(Program::build)?;
        Ok(self.program.as_ref().map_or(&ReferenceAdapter, |program| program))
    }

    pub fn into_oracle(self, role: Role) -> Result<Arc<Oracle>> {
        self.build()?;
        match self.program {
            Some(program) => Oracle::start(Arc::new(program), role),
            None => Oracle::start(Arc::new(ReferenceAdapter), role),
        }
    }

    pub fn allows_bad_exit(&self) -> bool {
        self.program.as_ref().is_some_and(|program| program.allows_bad_exit)
    }
}

fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or_else(|| "write a number of seconds above 0".to_owned())
}
