//! `refstep diff`.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};

use refstep_vectors::{FileError, decode};

use super::judging::Judging;
use super::options::{Asked, Vectors};
use super::rerun;
use crate::adapter::PLACES;
use crate::adapter::protocol::{Greeting, Line, Reply};
use crate::campaign::run::Run;
use crate::error::{Exit, Result};
use crate::report::terminal::progress_bar;
use crate::report::{CaseReport, Failure, Report};
use crate::text::{clip, count, notice};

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
        let is_place = |id: &String| id.parse().is_ok_and(|id: u64| id <= PLACES);
        let has_only_places = !replies.is_empty() && replies.keys().all(is_place);
        while let Some(job) = run.next_job()? {
            let id =
                if has_only_places { job.index + 1 } else { job.exported_id(asked.of(job.suite.version.rule_set)) };
            let missing = || Reply::breach(format!("the reply with id {id} is missing from the results file"));
            let reply = replies.remove(&id.to_string()).map_or_else(missing, |(_, reply)| reply);
            let reply = greeting.skip_reason(&job.suite.version, &job.case).map_or(reply, Reply::Unsupported);
            run.record_verdict(&job, policy.judge.verdict(job.request(), reply));
        }
        let unknown = replies.into_iter().map(|(id, (line, _))| {
            (
                line,
                format!("unknown id {}; give `diff` the vectors, filters and --with that `export` had", clip(&id, 40)),
            )
        });
        for (line, message) in malformed.into_iter().chain(unknown) {
            let failure = Failure::of_expectation("a reply belongs to no case", message);
            run.record_extra(CaseReport::of_failure(&format!("{}:{line}", self.results.display()), failure));
        }
        let mut report = run.finish(Ok(()));
        if has_only_places {
            let what =
                "which requests the replies answer, since their ids are only places, as an older `export` gave them";
            report.not_checked.push(what.to_owned());
        }
        self.judging.write_list(&run, &mut report);
        let again = rerun::whole(&[]);
        report.set_reruns(|_, _| Some(again.clone()));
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
                    let greeting =
                        Greeting::read(&message).map_err(|error| FileError::new(path, error).on_line(line))?;
                    if results.greeting.as_ref().is_some_and(|first| *first != greeting) {
                        let cause = "this greeting differs from an earlier one; keep each build's results in a file of their own";
                        return Err(FileError::new(path, cause).on_line(line));
                    }
                    results.greeting = Some(greeting);
                }
                Line::Reply(id, reply) => {
                    let repeated = |(first, earlier): &mut (usize, Reply)| {
                        *earlier =
                            Reply::breach(format!("id {id} is repeated: lines {first} and {line} both reply to it"))
                    };
                    results.replies.entry(id.to_string()).and_modify(repeated).or_insert((line, reply));
                }
                Line::Malformed(message) => results.malformed.push((line, message)),
                Line::Log | Line::StrayError(_) => logs += 1,
                Line::Blank => {}
            }
        }
        if logs > 0 {
            notice("warning", &format!("{}: passed over {} with no reply", path.display(), count(logs, "line")));
        }
        Ok(results)
    }
}
