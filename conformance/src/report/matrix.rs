//! Verdicts by rule, for each implementation and version.

use std::collections::BTreeMap;

use refstep_engine::{AnyRuleSet, Kind, Rule};
use refstep_vectors::Version;

use super::{Report, Status, Summary};

/// One rule set's rules, against the implementations that ran any of its cases.
pub struct Matrix<'a> {
    pub rule_set: &'static AnyRuleSet,
    pub columns: Vec<Column<'a>>,
    pub rows: Vec<Row>,
}

/// One implementation in one version.
pub struct Column<'a> {
    /// The report's place among those shown.
    pub run: usize,
    pub title: String,
    pub version: &'a str,
    by_rule: BTreeMap<&'a str, Summary>,
}

pub struct Row {
    pub rule: &'static Rule,
    pub cells: Vec<Cell>,
}

/// The cases of one column that a rule decides. A failure counts only for the rules that bear on it.
pub struct Cell {
    pub summary: Summary,
    pub unreachable: Option<&'static str>,
}

impl<'a> Matrix<'a> {
    /// `None` if no case of the rule set ran.
    pub fn new(rule_set: &'static AnyRuleSet, reports: &'a [Report]) -> Option<Self> {
        let columns: Vec<Column> =
            reports.iter().enumerate().flat_map(|(run, report)| Column::all(rule_set, run, report)).collect();
        let rows = rule_set.rules().iter().filter(|rule| rule.kind != Kind::Invariant).map(|rule| {
            let cell = |column: &Column| Cell {
                summary: column.by_rule.get(rule.id).copied().unwrap_or_default(),
                unreachable: Version::find(rule_set, column.version)
                    .ok()
                    .and_then(|version| version.reference.unreachable(rule)),
            };
            Row { rule, cells: columns.iter().map(cell).collect() }
        });
        let rows = rows.collect();
        (!columns.is_empty()).then_some(Self { rule_set, columns, rows })
    }
}

impl<'a> Column<'a> {
    fn all(rule_set: &AnyRuleSet, run: usize, report: &'a Report) -> Vec<Self> {
        let mut versions: BTreeMap<&str, (bool, BTreeMap<&str, Summary>)> = BTreeMap::new();
        for case in &report.cases {
            let mut parts = case.id.split('/');
            let Some(version) = parts.next().filter(|name| *name == rule_set.name).and(parts.next()) else { continue };
            let (has_run, by_rule) = versions.entry(version).or_default();
            *has_run |= case.status != Status::Skipped;
            // Neither kind of marked case has been checked.
            let status =
                if matches!(case.status, Status::Flaky | Status::Excluded) { Status::Skipped } else { case.status };
            case.rules.iter().for_each(|rule| by_rule.entry(rule).or_default().add(status));
        }
        let ran = versions.into_iter().filter(|(_, (has_run, _))| *has_run);
        ran.map(|(version, (_, by_rule))| Self { run, title: report.title(), version, by_rule }).collect()
    }
}

impl Cell {
    /// The worst that happened, as a word.
    pub fn state(&self) -> &'static str {
        match self.summary {
            Summary { failed: 1.., .. } => "failed",
            Summary { known: 1.., .. } => "known",
            Summary { passed: 1.., skipped: 1.., .. } => "partial",
            Summary { passed: 1.., .. } => "passed",
            _ if self.unreachable.is_some() => "unreachable",
            _ => "unchecked",
        }
    }

    /// What the cell shows. It does not rely on colour.
    pub fn label(&self) -> String {
        let Summary { passed, failed, skipped, known, .. } = self.summary;
        match self.state() {
            "failed" => format!("{failed} failed"),
            "known" => format!("{known} known"),
            "partial" => format!("✓ {passed}, {skipped} skipped"),
            "passed" => format!("✓ {passed}"),
            "unreachable" => "·".to_owned(),
            _ => "not checked".to_owned(),
        }
    }
}
