//! Where reports go: the terminal, files, and GitHub Actions.

use std::fs::OpenOptions;
use std::io::Write;
use std::path::{Path, PathBuf};

use itertools::Itertools;
use refstep_engine::data::Value;
use refstep_vectors::FileError;

use super::output::{check_not_data, check_not_input, is_stdout, whole, write_json, write_out};
use crate::error::{Error, Exit, Result};
use crate::report::{Report, Summary, github, html, junit, terminal};
use crate::text::{notice, printable, say, take_stdout};

#[derive(clap::Args)]
pub struct Reports {
    /// Write the report as JSON
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Write the report as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write the report as one HTML page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
}

impl Reports {
    pub fn are_wanted(&self) -> bool {
        self.files().next().is_some()
    }

    /// If a document goes to stdout, keeps all else off that. `is_claimed` says that one which is no report does.
    pub fn claim_stdout(&self, is_claimed: bool) -> Result<()> {
        match self.files().filter(|file| is_stdout(file)).count() + usize::from(is_claimed) {
            0 => {}
            1 => take_stdout(),
            _ => return Err(Error::new("stdout takes one document; give `-` to only one flag")),
        }
        Ok(())
    }

    /// Shows and writes what `make` gives, and ends stdout with the summary. If `make` fails or
    /// never ends, the files say so, since an earlier run's would pass for this one's.
    pub fn publish(
        &self,
        inputs: &[PathBuf],
        is_merge: bool,
        make: impl FnOnce() -> Result<Vec<Report>>,
    ) -> Result<Exit> {
        self.check_files(inputs, is_merge)?;
        let is_earlier = |file: &Path| file.is_file() && !is_stdout(file);
        self.write_where(is_earlier, &[Report::of_error(Error::new("the run has not ended"))])?;
        let made = make().and_then(|reports| match reports.len() {
            2.. if self.json.is_some() => Err(Error::new(
                "--json holds one run, and these reports are of several; merge each alone, or use --html or --junit",
            )),
            _ => Ok(reports),
        });
        let reports = made.inspect_err(|error| {
            let reports = [Report::of_error(error.clone())];
            if let Err(unwritten) = self.write(&reports).and(tell_github(&reports)) {
                notice("error", &unwritten.to_string());
            }
        })?;
        let shown = reports.iter().try_for_each(|report| {
            let details = terminal::render(report);
            let has_heading = reports.len() > 1 && !details.is_empty();
            say(&if has_heading { format!("== {}\n{details}", printable(&report.title())) } else { details })
        });
        // The run may have put a finding where a report was to go.
        let is_free = self.check_files(inputs, is_merge).map_err(Error::from);
        let written = is_free.and_then(|()| self.write(&reports)).and(tell_github(&reports));
        reports.iter().filter_map(Report::objection).for_each(|objection| notice("error", &objection));
        if reports.len() > 1 {
            say(&terminal::side_by_side(&reports))?;
        }
        say(&format!("{}\n", reports.iter().map(|report| report.summary).sum::<Summary>()))?;
        shown.and(written).map(|()| reports.iter().map(Report::exit).max().unwrap_or(Exit::NotJudged))
    }

    fn files(&self) -> impl Iterator<Item = &Path> {
        [&self.json, &self.junit, &self.html].into_iter().flatten().map(PathBuf::as_path)
    }

    /// Refuses a report that would take the place of anything but an earlier one.
    fn check_files(&self, inputs: &[PathBuf], is_merge: bool) -> Result<(), FileError> {
        let is_shard = |report: &Value| {
            report.get("shard").and_then(|shard| shard.get("of")).is_some_and(|of| *of != Value::Number(1))
        };
        let has_verdicts = |report: &Value| report.get("adapter").and_then(|adapter| adapter.text("name")) != Some("");
        for (place, file) in
            self.files().enumerate().filter(|(_, file)| !is_stdout(file) && (file.is_file() || !file.exists()))
        {
            check_not_input(file, inputs)?;
            let is_json = self.json.as_deref() == Some(file);
            let is_report = |found: &Value| found.get("summary").is_some() && found.get("cases").is_some();
            // A run's own report is an input of `report`, if the flag has lost its value.
            let is_input = |found: &Value| {
                is_shard(found) || (found.get("merged").is_none() && has_verdicts(found) && stands_before(file, inputs))
            };
            check_not_data(file, |found| is_json && is_report(found) && !(is_merge && is_input(found)))?;
            if self.files().take(place).any(|other| whole(other) == whole(file)) {
                return Err(FileError::new(file, "is given for two reports; give each its own path"));
            }
        }
        Ok(())
    }

    /// Writes all that can be written, and returns the first error.
    fn write(&self, reports: &[Report]) -> Result<()> {
        self.write_where(|_| true, reports)
    }

    fn write_where(&self, is_wanted: impl Fn(&Path) -> bool, reports: &[Report]) -> Result<()> {
        let [json, junit, html] =
            [&self.json, &self.junit, &self.html].map(|file| file.as_deref().filter(|file| is_wanted(file)));
        let json = json.zip(reports.first()).map(|(path, report)| write_json(path, report));
        let junit = junit.map(|path| write_out(path, &junit::render(reports)?));
        let html = html.map(|path| write_out(path, &html::render(reports)?));
        [json, junit, html].into_iter().flatten().collect()
    }
}

/// Whether the word after `file` on the command line is one of `inputs`, as when a glob follows a flag.
fn stands_before(file: &Path, inputs: &[PathBuf]) -> bool {
    std::env::args_os().map(PathBuf::from).tuple_windows().any(|(word, next)| word == file && inputs.contains(&next))
}

fn tell_github(reports: &[Report]) -> Result<()> {
    if let Some(path) = std::env::var_os("GITHUB_STEP_SUMMARY").filter(|path| !path.is_empty()) {
        let file = OpenOptions::new().create(true).append(true).open(&path);
        // The verdict does not depend on a summary that nobody asked for by name.
        if let Err(error) = file.and_then(|mut file| file.write_all(github::summary(reports).as_bytes())) {
            notice("warning", &format!("GITHUB_STEP_SUMMARY: {} cannot be written: {error}", path.display()));
        }
    }
    if std::env::var_os("GITHUB_ACTIONS").is_some_and(|value| value == "true") {
        say(&github::annotations(reports))?;
    }
    Ok(())
}
