//! Reports as JUnit XML.

use std::collections::BTreeMap;

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::terminal::describe;
use super::{CaseReport, Report, Skips, Status};
use crate::error::{Error, Result};
use crate::text::printable;

/// A test for each case, and one in error for whatever else keeps a run from being a pass.
pub fn render(reports: &[Report]) -> Result<String> {
    let mut suites: BTreeMap<String, Vec<TestCase>> = BTreeMap::new();
    for report in reports {
        let prefix = if reports.len() > 1 { format!("{}: ", report.title()) } else { String::new() };
        let mut add = |suite: &str, name: &str, status| {
            let suite = printable(&format!("{prefix}{suite}"));
            let mut test = TestCase::new(printable(name), status);
            test.set_classname(&suite);
            suites.entry(suite).or_default().push(test);
        };
        for case in &report.cases {
            add(case.id.rsplit_once('/').map_or("refstep", |(suite, _)| suite), &case.id, status(case, report));
        }
        if report.summary != report.listed() {
            // Of generated cases, only the findings are listed.
            let mut status =
                if report.summary.passed > 0 { TestCaseStatus::success() } else { TestCaseStatus::skipped() };
            status.set_message(report.summary.to_string());
            add("refstep", "generated cases without a finding", status);
        }
        for Skips { reason, count } in &report.skips {
            let mut status = TestCaseStatus::skipped();
            status.set_message(printable(reason));
            add("refstep", &format!("{count} skipped: {reason}"), status);
        }
        if let Some(objection) = report.objection() {
            let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
            status.set_message(printable(&objection));
            add("refstep", "the run as a whole", status);
        }
    }
    let caveats: Vec<String> = reports.iter().flat_map(Report::caveats).map(|caveat| printable(&caveat)).collect();
    let mut xml = quick_junit::Report::new("refstep");
    for (name, tests) in suites {
        let mut suite = TestSuite::new(name);
        suite.add_test_cases(tests).add_properties(caveats.iter().map(|caveat| ("caveat", caveat.as_str())));
        xml.add_test_suite(suite);
    }
    xml.to_string().map_err(|error| Error::new(format!("cannot write JUnit: {error}")))
}

fn status(case: &CaseReport, report: &Report) -> TestCaseStatus {
    let reason = case.reason.as_deref().unwrap_or_default();
    let (mut status, message) = match case.status {
        Status::Passed => return TestCaseStatus::success(),
        Status::Failed => (TestCaseStatus::non_success(NonSuccessKind::Failure), case.cause().to_owned()),
        Status::Skipped => (TestCaseStatus::skipped(), reason.to_owned()),
        Status::Known => (TestCaseStatus::skipped(), format!("known failure: {reason}")),
        Status::Flaky => (TestCaseStatus::skipped(), format!("marked as flaky: {reason}")),
        Status::Excluded => (TestCaseStatus::skipped(), format!("excluded: {reason}")),
    };
    status.set_message(printable(&message));
    if case.failure.is_some() {
        status.set_description(describe(&[case], report).join("\n"));
    }
    status
}
