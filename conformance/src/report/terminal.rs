//! A report as text.

use console::Style;
use indicatif::{ProgressBar, ProgressStyle};

use super::{CaseReport, Report, Status};
use crate::judge::{Failure, Note};
use crate::text::{clip, count, printable};

/// Failures past this many causes are only counted.
const MAX_BLOCKS: usize = 30;

/// A progress bar on stderr, if that is a terminal.
pub fn progress_bar() -> ProgressBar {
    let style =
        ProgressStyle::with_template("{bar:30} {elapsed} {wide_msg}").unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(0).with_style(style)
}

/// The cases of one status, grouped by `key`, in order of first appearance.
pub fn groups<'a, K: PartialEq>(
    report: &'a Report,
    status: Status,
    key: impl Fn(&'a CaseReport) -> K,
) -> Vec<Vec<&'a CaseReport>> {
    let mut groups: Vec<(K, Vec<&CaseReport>)> = Vec::new();
    for case in report.cases.iter().filter(|case| case.status == status) {
        let key = key(case);
        match groups.iter_mut().find(|(other, _)| *other == key) {
            Some((_, group)) => group.push(case),
            None => groups.push((key, vec![case])),
        }
    }
    groups.into_iter().map(|(_, group)| group).collect()
}

/// The failed cases, grouped by rule set and cause. Findings are grouped already.
pub fn causes(report: &Report) -> Vec<Vec<&CaseReport>> {
    groups(report, Status::Failed, |case| {
        let cause = case.failure.as_ref().map(|failure| &failure.cause);
        (case.id.split('/').next(), cause, report.findings.as_ref().map(|_| &case.id))
    })
}

/// All but the summary: a block for each cause of failure and each known fault, and the skips.
pub fn render(report: &Report, rerun: &dyn Fn(&CaseReport) -> String) -> String {
    let mut text = String::new();
    let mut block = |label: &str, group: &[&CaseReport], likeness: &str| {
        // The case that shows its rules in the fewest steps is the easiest to read.
        let length =
            |case: &CaseReport| case.failure.as_ref().map(|failure| (failure.notes.is_empty(), failure.steps.len()));
        let Some(case) = group.iter().min_by_key(|case| length(case)) else { return };
        let style = if case.status == Status::Failed { Style::new().red().bold() } else { Style::new().yellow() };
        text += &format!("{} {}\n", style.apply_to(label), printable(&case.id));
        let mut lines = Vec::from_iter(case.reason.clone());
        lines.extend(describe(case, &report.adapter.name));
        lines
            .extend(Some(rerun(case)).filter(|command| !command.is_empty()).map(|command| format!("rerun: {command}")));
        if group.len() > 1 {
            lines.push(format!("and {} {likeness}", count(group.len() - 1, "more case")));
        }
        text.extend(lines.iter().map(|line| format!("  {}\n", paint(&printable(line)))));
        text.push('\n');
    };
    for group in groups(report, Status::Known, |case| &case.reason) {
        block("KNOWN", &group, "with this known fault");
    }
    let causes = causes(report);
    for group in causes.iter().take(MAX_BLOCKS) {
        block("FAIL", group, "with this cause");
    }
    if let Some(rest) = causes.get(MAX_BLOCKS..).filter(|rest| !rest.is_empty()) {
        text += &format!(
            "and {} with {}; --json lists all\n",
            count(rest.iter().map(Vec::len).sum(), "more failure"),
            count(rest.len(), "other cause")
        );
    }
    text.extend(report.diagnosis.iter().map(|sentence| format!("DIAGNOSIS {}\n", printable(sentence))));
    for group in groups(report, Status::Skipped, |case| &case.reason).iter().take(MAX_BLOCKS) {
        let reason = group.first().and_then(|case| case.reason.as_deref()).unwrap_or_default();
        text += &format!("SKIP {}: {}\n", count(group.len(), "case"), printable(&clip(reason, 200)));
    }
    text
}

/// The lines that explain a failed case. They still hold whatever the adapter or a file said.
pub fn describe(case: &CaseReport, adapter: &str) -> Vec<String> {
    let Some(Failure { steps, message, notes, diff, log, .. }) = case.failure.as_deref() else { return Vec::new() };
    let mut lines = Vec::from_iter(case.step.zip(steps.last()).map(|(index, step)| format!("step {index}: {step}")));
    lines.extend(notes.iter().take(8).flat_map(note_lines));
    // A line that starts with `::` would be a command to a CI runner.
    lines.extend(message.lines().enumerate().map(|(index, line)| {
        if index == 0 && !line.trim_start().starts_with(':') { line.to_owned() } else { format!("| {line}") }
    }));
    let width = diff.iter().map(|line| line.chars().count()).filter(|length| *length <= 70).max().unwrap_or(0);
    lines.extend(diff.iter().map(|line| match line.chars().next() {
        Some('-') => format!("{line:width$}   reference"),
        Some('+') => format!("{line:width$}   {adapter}"),
        _ => line.clone(),
    }));
    if !log.is_empty() {
        lines.push("the end of its stderr:".to_owned());
        lines.extend(log.lines().map(|line| format!("| {line}")));
    }
    lines
}

pub fn note_lines(note: &Note) -> Vec<String> {
    let lead = if note.suspected { "passes, but has the adapter's refusal: " } else { "" };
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
