//! A report as text.

use console::Style;
use indexmap::IndexMap;
use indicatif::{ProgressBar, ProgressStyle};
use itertools::Itertools;

use super::{CaseReport, Failure, Note, Report, Skips, Status};
use crate::text::{clip, count, printable};

/// Failures past this many causes are only counted.
pub const MAX_BLOCKS: usize = 30;

const MAX_SKIP_LINES: usize = 5;

/// A progress bar on stderr, if that is a terminal.
pub fn progress_bar() -> ProgressBar {
    let style =
        ProgressStyle::with_template("{bar:30} {elapsed} {wide_msg}").unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(0).with_style(style)
}

/// All but the summary: a block for each cause of failure and each known fault, and the skips.
pub fn render(report: &Report) -> String {
    let (mut text, skips) = match report.mostly_skipped() {
        Some(sentence) => (format!("MOSTLY SKIPPED {sentence}\n{}\n", skip_lines(report)), String::new()),
        None => (String::new(), skip_lines(report)),
    };
    let mut block = |label: &str, group: &[&CaseReport]| {
        let Some(case) = group.first() else { return };
        let style = if case.status == Status::Failed { Style::new().red().bold() } else { Style::new().yellow() };
        text += &format!("{} {}\n", style.apply_to(label), printable(&case.id));
        text.extend(describe(group, report).iter().map(|line| format!("  {}\n", paint(line))));
        text.push('\n');
    };
    for group in report.groups(Status::Known, |case| &case.reason) {
        block("KNOWN", &group);
    }
    let causes = report.causes();
    for group in causes.iter().take(MAX_BLOCKS) {
        block("FAIL", group);
    }
    if let Some(rest) = causes.get(MAX_BLOCKS..).filter(|rest| !rest.is_empty()) {
        text += &format!(
            "and {} with {}; --json lists all\n",
            count(rest.iter().map(Vec::len).sum(), "more failure"),
            count(rest.len(), "other cause")
        );
    }
    text.extend(report.diagnosis.iter().map(|sentence| format!("DIAGNOSIS {}\n", printable(sentence))));
    text += &skips;
    for (label, status) in [("FLAKY", Status::Flaky), ("EXCLUDED", Status::Excluded)] {
        for group in report.groups(status, |case| &case.reason) {
            let reason = group.first().and_then(|case| case.reason.as_deref()).unwrap_or_default();
            let failed = group.iter().filter(|case| case.failure.is_some()).count();
            let failed = if status == Status::Flaky { format!(", of which {failed} failed") } else { String::new() };
            text += &format!("{label} {}{failed}: {}\n", count(group.len(), "case"), printable(reason));
        }
    }
    for (label, parts) in [("NOT CHOSEN", &report.not_chosen), ("NOT CHECKED", &report.not_checked)] {
        if !parts.is_empty() {
            text += &format!("{label} {}\n", printable(&parts.join("; ")));
        }
    }
    text.extend(report.reach.iter().take(MAX_SKIP_LINES).map(|reach| format!("REACHED {reach}\n")));
    text.extend(report.notices.iter().map(|notice| format!("NOTICE {}\n", printable(notice))));
    text
}

fn skip_lines(report: &Report) -> String {
    let skips = report.all_skips();
    let line = |skips: &Skips| {
        format!("SKIP {}: {}\n", count(skips.count as usize, "case"), printable(&clip(&skips.reason, 200)))
    };
    let mut text: String = skips.iter().take(MAX_SKIP_LINES).map(line).collect();
    if let Some(rest) = skips.get(MAX_SKIP_LINES..).filter(|rest| !rest.is_empty()) {
        let cases = count(rest.iter().map(|skips| skips.count as usize).sum(), "more case");
        let reasons = count(rest.len(), "other reason");
        text += &format!("SKIP {cases} for {reasons}; --json lists all, and --only chooses fewer\n");
    }
    if !skips.is_empty() {
        text.extend(whole_suites(report).map(|suites| format!("WHOLE {}\n", printable(&suites))));
    }
    text
}

/// The suites of which every case has passed, and which `--no-skips` can therefore take.
fn whole_suites(report: &Report) -> Option<String> {
    let mut passes: IndexMap<&str, bool> = IndexMap::new();
    for case in &report.cases {
        let suite = case.id.rsplit_once('/').map_or("", |(suite, _)| suite);
        *passes.entry(suite).or_insert(true) &= case.status == Status::Passed;
    }
    passes.retain(|_, passes| *passes);
    let more = if passes.len() > MAX_SKIP_LINES { ", …" } else { "" };
    let some = passes.keys().take(MAX_SKIP_LINES).join(", ");
    (!passes.is_empty()).then(|| format!("all chosen cases pass in {}: {some}{more}", count(passes.len(), "suite")))
}

/// The printable lines that explain the first of some cases that fail alike, and count the others.
pub fn describe(group: &[&CaseReport], report: &Report) -> Vec<String> {
    let Some((case, others)) = group.split_first() else { return Vec::new() };
    let mut lines = Vec::from_iter(case.reason.clone());
    lines.extend(failure_lines(case, &report.adapter.name));
    lines.extend(case.rerun.iter().map(|command| format!("rerun: {command}")));
    let finding = report.findings.iter().flatten().find(|finding| finding.report.id == case.id);
    if let Some(alike) = finding.map(|finding| &finding.alike_files).filter(|files| !files.is_empty()) {
        let files: Vec<_> = alike.iter().take(MAX_SKIP_LINES).map(|file| file.display().to_string()).collect();
        let more = if alike.len() > files.len() { ", …" } else { "" };
        lines.push(format!("likely the same bug, so run these too after a fix: {}{more}", files.join(", ")));
    }
    if !others.is_empty() {
        let likeness = if case.status == Status::Known { "known fault" } else { "cause" };
        lines.push(format!("and {} with this {likeness}", count(others.len(), "more case")));
    }
    lines.iter().map(|line| printable(line)).collect()
}

/// One line for each implementation, with its verdicts.
pub fn side_by_side(reports: &[Report]) -> String {
    let titles: Vec<String> = reports.iter().map(|report| printable(&report.title())).collect();
    let width = titles.iter().map(|title| title.chars().count()).max().unwrap_or(0);
    titles.iter().zip(reports).map(|(title, report)| format!("{title:width$}   {}\n", report.summary)).collect()
}

fn failure_lines(case: &CaseReport, adapter: &str) -> Vec<String> {
    let Some(failure @ Failure { steps, message, notes, diff, said, log, size, .. }) = case.failure.as_deref() else {
        return Vec::new();
    };
    let mut lines = Vec::from_iter(failure.condition());
    lines.extend(size.iter().cloned());
    lines.extend(case.step.zip(steps.last()).map(|(index, step)| format!("step {index}: {step}")));
    lines.extend(notes.iter().take(8).flat_map(note_lines));
    lines.extend(message.lines().enumerate().map(
        |(index, line)| {
            if index == 0 { line.to_owned() } else { format!("| {line}") }
        },
    ));
    let width = diff.iter().map(|line| line.chars().count()).filter(|length| *length <= 70).max().unwrap_or(0);
    lines.extend(diff.iter().map(|line| match line.chars().next() {
        Some('-') => format!("{line:width$}   {}", failure.oracle.as_deref().unwrap_or("reference")),
        Some('+') => format!("{line:width$}   {adapter}"),
        _ => line.clone(),
    }));
    lines.extend(said.iter().map(|message| format!("{adapter} says: {message}")));
    if !log.is_empty() {
        lines.push("the end of its stderr:".to_owned());
        lines.extend(log.lines().map(|line| format!("| {line}")));
    }
    lines
}

pub fn note_lines(note: &Note) -> Vec<String> {
    let lead = if note.suspected { "the adapter may be failing this check, which passes: " } else { "" };
    let head = format!("{lead}{}  {}  ({})", note.rule, note.sentence, note.source);
    [head].into_iter().chain(note.arithmetic.iter().map(|numbers| format!("  {numbers}"))).collect()
}

fn paint(line: &str) -> String {
    match line.get(..2) {
        Some("- ") => console::style(line).green().to_string(),
        Some("+ ") => console::style(line).red().to_string(),
        _ => line.to_owned(),
    }
}
