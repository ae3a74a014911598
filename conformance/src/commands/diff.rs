//! `refstep diff`.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};

use refstep_vectors::{FileError, decode};

use super::options::{Asked, Judging, Vectors};
use crate::adapter::protocol::{Greeting, Line, Reply};
use crate::campaign::run::Run;
use crate::error::{Exit, Result};
use crate::report::terminal::progress_bar;
use crate::report::{CaseReport, Failure, Report};
use crate::text::{clip, count, notice, shell_words};

/// The largest results file. It is held in memory.
const MAX_BYTES: u64 = 128 << 20;

/// Check a file of replies to `refstep export`, given the same vectors, filters and --with
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep export | ./my-adapter > results.jsonl\n  refstep diff results.jsonl")]
pub struct Args {
    /// The replies, one JSON object a line; `-` for stdin
    results: PathBuf,
    #[command(flatten)]
    vectors: Vectors,
    #[command(flatten)]
    asked: Asked,
    #[command(flatten)]
    judging: Judging,
}

#[derive(Default)]
struct Results {
    greeting: Option<Greeting>,
    /// By id as written: the line, and the reply.
    replies: BTreeMap<String, (usize, Reply)>,
    /// Lines that cannot be read, and why.
    malformed: Vec<(usize, String)>,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        self.judging.conclude([vec![self.results.clone()], self.vectors.paths.clone()].concat(), || self.check())
    }

    fn check(&self) -> Result<Report> {
        let policy = self.judging.policy(None)?;
        let asked = self.asked.greeting()?;
        let Results { greeting, mut replies, malformed } = Results::read(&self.results)?;
        let greeting = greeting.unwrap_or_else(|| asked.clone());
        let policy = policy.for_adapter(&greeting);
        let run = Run::new(self.vectors.select()?.for_adapter(&asked), &policy, progress_bar());
        while let Some(job) = run.next_job()? {
            let id = job.index + 1;
            let missing = || Reply::breach(format!("the reply with id {id} is missing from the results file"));
            let reply = replies.remove(&id.to_string()).map_or_else(missing, |(_, reply)| reply);
            let reply = greeting.skip_reason(&job.suite.version, &job.case).map_or(reply, Reply::Unsupported);
            run.record(&job, policy.judge.verdict(job.request(), reply));
        }
        let unknown = replies.into_iter().map(|(id, (line, _))| {
            (
                line,
                format!("unknown id {}; give `diff` the vectors, filters and --with that `export` had", clip(&id, 40)),
            )
        });
        let stray = malformed.into_iter().chain(unknown).map(|(line, message)| {
            CaseReport::of_failure(
                &format!("{}:{line}", self.results.display()),
                Failure::of_expectation("a reply belongs to no case", message),
            )
        });
        let mut report = run.finish(&greeting, stray.collect(), Ok(()));
        let explain = |id| format!("{} explain {id}{}", super::program::name(), self.vectors.words());
        report.set_reruns(|case| (!case.rules.is_empty()).then(|| explain(shell_words([case.id.as_str()]))));
        Ok(report)
    }
}

impl Results {
    fn read(path: &Path) -> Result<Self, FileError> {
        let unreadable = |error| FileError::new(path, format!("cannot be read: {error}"));
        let source: Box<dyn Read> = if path == Path::new("-") {
            Box::new(std::io::stdin())
        } else {
            Box::new(std::fs::File::open(path).map_err(unreadable)?)
        };
        // Memory that is never written costs nothing, and growing would copy.
        let mut bytes = Vec::with_capacity(MAX_BYTES as usize + 1);
        if source.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)? as u64 > MAX_BYTES {
            return Err(FileError::new(path, format!("is over the limit of {} MB; use --shard", MAX_BYTES >> 20)));
        }
        let text = decode(&bytes)
            .map_err(|error| FileError::new(path, &error).on_line(error.place.map_or(1, |(line, _)| line)))?;
        let mut results = Self::default();
        let mut logs = 0;
        for (line, text) in (1..).zip(text.split_terminator(if text.contains('\n') { '\n' } else { '\r' })) {
            match Line::parse(text) {
                Line::Hello(message) => {
                    results.greeting =
                        Some(Greeting::read(&message).map_err(|error| FileError::new(path, error).on_line(line))?)
                }
                Line::Reply(id, reply) => {
                    let repeated = |(first, earlier): &mut (usize, Reply)| {
                        *earlier =
                            Reply::breach(format!("id {id} is repeated: lines {first} and {line} both reply to it"))
                    };
                    results.replies.entry(id.to_string()).and_modify(repeated).or_insert((line, reply));
                }
                Line::Malformed(message) => results.malformed.push((line, message)),
                Line::Log => logs += 1,
                Line::Blank => {}
            }
        }
        if logs > 0 {
            notice("warning", &format!("{}: passed over {} with no reply", path.display(), count(logs, "line")));
        }
        Ok(results)
    }
}
