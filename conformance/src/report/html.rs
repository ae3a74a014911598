//! Reports as one HTML page that needs no other file. The template escapes all that it is given.

use askama::Template;
use refstep_engine::rule_sets;

use super::matrix::Matrix;
use super::plot::Plot;
use super::terminal::describe;
use super::{CaseReport, Report, Skips, Status};
use crate::error::{Error, Exit, Result};
use crate::text::{count, printable};

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    reports: &'a [Report],
    matrices: Vec<Matrix<'a>>,
    causes: Vec<Cause>,
    /// Each with the implementation, the count and the reason.
    skips: Vec<(String, String, String)>,
}

/// Cases of one implementation that fail alike.
struct Cause {
    run: usize,
    title: String,
    status: &'static str,
    cause: String,
    cases: Vec<Shown>,
}

struct Shown {
    id: String,
    rules: String,
    /// Each line with its class.
    lines: Vec<(&'static str, String)>,
}

pub fn render(reports: &[Report]) -> Result<String> {
    let mut causes = Vec::new();
    let mut skips = Vec::new();
    for (run, report) in reports.iter().enumerate() {
        let title = printable(&report.title());
        for group in report.causes().into_iter().chain(report.groups(Status::Known, |case| &case.reason)) {
            let Some(first) = group.first() else { continue };
            causes.push(Cause {
                run,
                title: title.clone(),
                status: if first.status == Status::Known { "known" } else { "failed" },
                cause: printable(
                    first.reason.as_deref().filter(|_| first.status == Status::Known).unwrap_or(first.cause()),
                ),
                cases: group.iter().map(|case| Shown::new(case, report)).collect(),
            });
        }
        for Skips { reason, count: cases } in report.all_skips() {
            skips.push((title.clone(), count(cases as usize, "case"), printable(&reason)));
        }
        for (mark, status) in [("flaky", Status::Flaky), ("excluded", Status::Excluded)] {
            for group in report.groups(status, |case| &case.reason) {
                let reason = group.first().and_then(|case| case.reason.as_deref()).unwrap_or_default();
                skips.push((title.clone(), count(group.len(), &format!("{mark} case")), printable(reason)));
            }
        }
    }
    causes.sort_by_key(|cause| cause.status);
    let matrices = rule_sets().iter().filter_map(|rule_set| Matrix::new(rule_set, reports)).collect();
    Page { reports, matrices, causes, skips }
        .render()
        .map_err(|error| Error::new(format!("cannot write HTML: {error}")))
}

impl Page<'_> {
    fn plot(report: &Report) -> Option<Plot> {
        Plot::new(&report.reach)
    }

    fn verdict(report: &Report) -> (&'static str, &'static str) {
        (if report.exit() == Exit::Passed { "passed" } else { "failed" }, report.verdict())
    }
}

impl Shown {
    fn new(case: &CaseReport, report: &Report) -> Self {
        // The description starts at the step that failed.
        let steps = case.failure.iter().flat_map(|failure| (failure.steps_left_out..=usize::MAX).zip(&failure.steps));
        let earlier = steps.filter(|(index, _)| case.step != Some(*index));
        let earlier = earlier.map(|(index, step)| ("earlier", printable(&format!("step {index}: {step}"))));
        let unexplained =
            CaseReport { reason: case.reason.clone().filter(|_| case.status != Status::Known), ..case.clone() };
        let described = describe(&[&unexplained], report).into_iter().map(|line| match line.get(..2) {
            Some("- ") => ("reference", line),
            Some("+ ") => ("adapter", line),
            _ => ("plain", line),
        });
        Self { id: printable(&case.id), rules: case.rules.join(" "), lines: earlier.chain(described).collect() }
    }
}
