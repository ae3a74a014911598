//! Commands that show a failure again.

use std::path::PathBuf;

use super::adapter::AdapterChoice;
use super::judging::Judging;
use crate::campaign::select::{Pattern, id_as_asked};
use crate::report::Report;
use crate::text::{path_word, shell_words};

/// The flags that write files. A rerun must not replace what the run itself wrote.
const WRITING: [&str; 7] = ["--json", "--junit", "--html", "--write-known-failures", "--record", "--host", "--release"];

/// `run` on these vector files, or else on the shipped ones, with `only` these patterns and further `flags`.
pub fn run(paths: &[PathBuf], only: impl IntoIterator<Item = String>, flags: &[String]) -> String {
    let paths = paths.iter().map(|path| path_word(path));
    let only = only.into_iter().flat_map(|pattern| ["--only".to_owned(), pattern]);
    line(["run".to_owned()].into_iter().chain(paths).chain(only).chain(flags.to_vec()))
}

/// This very command with `further` flags, but without `--resume` and those that write files.
pub fn whole(further: &[String]) -> String {
    let mut given = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    let mut words: Vec<String> = given.next().into_iter().chain(further.to_vec()).collect();
    while let Some(word) = given.next() {
        match word.split_once('=').map_or(word.as_str(), |(flag, _)| flag) {
            "--" => words.extend([word].into_iter().chain(given.by_ref())),
            "--resume" => {}
            flag if WRITING.contains(&flag) && flag == word => drop(given.next()),
            flag if WRITING.contains(&flag) => {}
            _ => words.push(word),
        }
    }
    line(words)
}

/// Gives each finding the command that runs its vectors, and any other failure the `whole` command.
pub fn set_for_findings(
    report: &mut Report,
    only: &[Pattern],
    adapter: &AdapterChoice,
    judging: &Judging,
    whole: &str,
) {
    let flags = [judging.words(), adapter.words()].concat();
    let findings = report.findings.clone().unwrap_or_default();
    report.set_reruns(|case, _| {
        let Some(finding) = findings.iter().find(|finding| finding.report.id == case.id) else {
            return Some(whole.to_owned());
        };
        // A version that was asked for by another name is sent under that name again.
        let version = finding.report.id.split_inclusive('/').take(2).collect::<String>();
        Some(run(&finding.files(), id_as_asked(&version, only).filter(|_| finding.other_files.is_empty()), &flags))
    });
}

fn line(words: impl IntoIterator<Item = String>) -> String {
    let words: Vec<String> = words.into_iter().collect();
    format!("{} {}", super::program::name(), shell_words(words.iter().map(String::as_str)))
}
