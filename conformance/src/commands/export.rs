//! `refstep export`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use refstep_engine::Detail;
use refstep_vectors::output::{Existing, Generated, write_whole};
use refstep_vectors::{Case, FileError, Suite};

use super::options::{Asked, Vectors};
use super::output::{check_not_data, check_not_input, is_stdout};
use crate::campaign::select::{Selection, is_of_finding};
use crate::error::{Error, Exit, Result};
use crate::text::{count, notice, print, printable};

/// Write the requests of vectors as JSON Lines, for `refstep diff` to check the replies; or the vectors themselves
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  refstep export --only datacap/actors-v8 > requests.jsonl\n  refstep export --format json --out vectors"
)]
pub struct Args {
    #[command(flatten)]
    vectors: Vectors,
    #[command(flatten)]
    asked: Asked,
    /// What to write
    #[arg(long, default_value = "requests")]
    format: Format,
    /// The file for requests [default: stdout], or the folder for vector files
    #[arg(long, value_name = "PATH", required_if_eq_any = [("format", "json"), ("format", "yaml")])]
    out: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// One request a line, with no expectations
    Requests,
    /// Vector files, as <ruleset>/<version>/<suite>.json
    Json,
    /// Vector files, as <ruleset>/<version>/<suite>.yaml
    Yaml,
}

impl Args {
    /// Nothing is written until all is read, so that a bad file leaves no part of an export.
    pub fn run(self) -> Result<Exit> {
        match (self.format, &self.out) {
            (Format::Requests, _) | (_, None) => self.requests(),
            (_, Some(folder)) => self.files(folder),
        }
        .map(|()| Exit::Passed)
    }

    fn requests(&self) -> Result<()> {
        if let Some(out) = &self.out {
            check_not_input(out, &self.vectors.paths).and_then(|()| check_not_data(out, |_| false))?;
        }
        let mut lines = Vec::new();
        let greeting = self.asked.greeting()?;
        let mut selection = self.vectors.select()?.for_adapter(&greeting);
        selection.each(|job| {
            let support = greeting.of(job.suite.version.rule_set);
            lines.extend(job.request().line(job.exported_id(support), support));
            Ok(())
        })?;
        let is_written = match self.out.as_deref().filter(|path| !is_stdout(path)) {
            Some(path) => write_whole(path, &lines).map(|()| true)?,
            None => print(lines)?,
        };
        if is_written {
            tell_of_left_out(&selection);
        }
        Ok(())
    }

    fn files(&self, folder: &Path) -> Result<()> {
        let mut suites: BTreeMap<String, Suite> = BTreeMap::new();
        // A program of the user's own may read the files, so they hold nothing newer than it asks for.
        let mut selection = self.vectors.select()?.for_adapter(&self.asked.greeting()?);
        selection.each(|job| {
            let suite = suites.entry(job.suite.id()).or_insert_with(|| Suite::clone(&job.suite));
            if suite.version.params() != job.suite.version.params() {
                return Err(Error::new(format!("two files of {} have different `params`; rename one", suite.id())));
            }
            suite.cases.push(job.case);
            Ok(())
        })?;
        for suite in suites.values_mut() {
            renew(suite, selection.corrected())?;
        }
        let file = if self.format == Format::Json { Generated::json } else { Generated::new };
        let files: Vec<_> = suites.values().map(|suite| file(suite, folder)).collect();
        files.iter().try_for_each(|file| check_not_input(&file.path, &self.vectors.paths))?;
        let is_taken = |(id, file): &(&String, &Generated)| is_of_finding(id) && file.existing() == Existing::Stale;
        if let Some((_, file)) = suites.keys().zip(&files).find(is_taken) {
            return Err(FileError::new(&file.path, "holds another finding; choose another --out").into());
        }
        Generated::write_all(&files)?;
        tell_of_left_out(&selection);
        let cases = count(suites.values().map(|suite| suite.cases.len()).sum(), "vector");
        print(format!(
            "wrote {cases} in {} under {}\n",
            count(suites.len(), "file"),
            printable(&folder.to_string_lossy())
        ))
        .map(drop)
    }
}

/// The new file has today's parameters, so its `corrected` cases get today's results.
fn renew(suite: &mut Suite, corrected: &[String]) -> Result<()> {
    let suite_id = suite.id();
    for case in &mut suite.cases {
        let id = format!("{suite_id}/{}", case.name);
        if corrected.contains(&id) {
            let play = case.replay(&suite.version, case.steps.len(), Detail::Rules).map_err(|error| {
                Error::new(format!("{id} has no result any more: {error}; take it out of its file, or out of --only"))
            })?;
            *case = Case::from_play(&case.name, &case.about, play);
            notice("corrected", &id);
        }
    }
    Ok(())
}

fn tell_of_left_out(selection: &Selection) {
    let left_out = selection.not_chosen();
    if !left_out.is_empty() {
        notice("not chosen", &format!("{}; see --with", left_out.join("; ")));
    }
}
