//! Stored reports: each run's shards put together.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use itertools::Itertools;
use refstep_engine::data::DataError;
use refstep_vectors::{Document, FileError};

use super::{Report, Shard, Skips, Status};
use crate::error::{Error, Exit, Result};
use crate::text::count;

/// One report for each run that `paths` hold. A run that lacks a shard has that as its problem.
pub fn read(paths: &[PathBuf], allows_mixed_builds: bool) -> Result<Vec<Report>> {
    let mut runs: Vec<Vec<(&Path, Report)>> = Vec::new();
    let mut seen = HashSet::new();
    for path in paths {
        if !seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())) {
            return Err(FileError::new(path, "is given twice; give each shard once").into());
        }
        let report = open(path)?;
        // A shard that stopped early has not seen the whole selection, and so may be of any.
        let is_alike = |(_, other): &(&Path, Report)| {
            let is_same_selection =
                other.selection == report.selection || other.stopped.is_some() || report.stopped.is_some();
            other.title() == report.title() && other.shard.of == report.shard.of && is_same_selection
        };
        match runs.iter_mut().find(|run| report.shard != Shard::WHOLE && run.iter().all(is_alike)) {
            Some(run) => match run.iter().find(|(_, other)| other.shard == report.shard) {
                Some((other, _)) => {
                    let cause =
                        format!("is shard {}, and so is {}; give each shard once", report.shard, other.display());
                    return Err(FileError::new(path, cause).into());
                }
                None => run.push((path, report)),
            },
            None => runs.push(vec![(path, report)]),
        }
    }
    let titles: Vec<_> = runs.iter().filter_map(|run| Some(run.first()?.1.title())).collect();
    let merged = runs.into_iter().filter_map(|run| {
        let mixed = mixed_builds(&run);
        let (path, mut report) = merge(run)?;
        match mixed {
            Some(sentence) if allows_mixed_builds || report.exit() != Exit::Passed => report.notices.push(sentence),
            Some(sentence) => {
                let remedy = "run every shard on one build, or give --allow-mixed-builds";
                report.problem = Some(Error::new(format!("{sentence}; {remedy}")));
            }
            None => {}
        }
        let namesakes = titles.iter().filter(|other| **other == report.title()).count();
        if namesakes > 1 {
            report.adapter.version += &format!(" ({})", path.display());
        }
        Some(report)
    });
    Ok(merged.collect())
}

fn open(path: &Path) -> Result<Report, FileError> {
    let document = Document::open(path)?;
    let report: Report = document.read().map_err(|mut error| {
        error.cause += " (`refstep run --json FILE` writes a report)";
        error
    })?;
    let mut pairs = report.listed().counts().into_iter().zip(report.summary.counts());
    let refuse = |field, cause: &str| Err(document.locate(DataError::new(cause).under(field)));
    if !report.shard.is_valid() {
        return refuse("shard", "`number` must be from 1 to `of`");
    }
    // Generated cases are counted, but not listed.
    let is_generated = report.findings.is_some();
    if pairs.any(|(listed, stated)| listed > stated || (!is_generated && listed < stated)) {
        return refuse("summary", "it does not agree with `cases`; the file has been edited");
    }
    Ok(report)
}

/// Tells of two shards that different builds of the adapter have run. A report of the first release does not say.
fn mixed_builds(shards: &[(&Path, Report)]) -> Option<String> {
    let stated = shards.iter().filter(|(_, report)| !report.adapter.build.is_empty());
    let ((one, _), (other, _)) = stated.tuple_windows().find(|((_, a), (_, b))| a.adapter.build != b.adapter.build)?;
    Some(format!(
        "{} and {} are of different builds of the adapter, so neither build has had every case",
        one.display(),
        other.display()
    ))
}

/// The shards of one run as one report, with the path of the first.
fn merge(mut shards: Vec<(&Path, Report)>) -> Option<(&Path, Report)> {
    shards.sort_by_key(|(_, report)| report.shard.number);
    let present: HashSet<u64> = shards.iter().map(|(_, report)| report.shard.number).collect();
    let mut shards = shards.into_iter();
    let (path, mut whole) = shards.next()?;
    let of = whole.shard.of;
    let mut ids: HashSet<String> = whole.cases.iter().map(|case| case.id.clone()).collect();
    for (_, mut shard) in shards {
        // A known failure that names no case fails in every shard.
        let listed = shard.cases.len();
        shard.cases.retain(|case| ids.insert(case.id.clone()) || case.status != Status::Failed || case.is_of_adapter());
        shard.summary.failed -= (listed - shard.cases.len()) as u64;
        whole.summary = [whole.summary, shard.summary].into_iter().sum();
        if whole.loose_errors != shard.loose_errors {
            shard.notices.push("only some of the shards were run with --loose-errors".to_owned());
        }
        whole.loose_errors |= shard.loose_errors;
        whole.cases.extend(shard.cases);
        whole.findings = whole.findings.map(|findings| [findings, shard.findings.unwrap_or_default()].concat());
        whole.reach.extend(shard.reach);
        whole.like_known.extend(shard.like_known);
        shard.skips.iter().for_each(|skips| Skips::add(&mut whole.skips, &skips.reason, skips.count));
        add_new(&mut whole.diagnosis, shard.diagnosis);
        add_new(&mut whole.not_chosen, shard.not_chosen);
        add_new(&mut whole.not_checked, shard.not_checked);
        add_new(&mut whole.notices, shard.notices);
        whole.stopped = whole.stopped.or(shard.stopped);
        whole.problem = whole.problem.or(shard.problem);
    }
    whole.cases.sort_by(|a, b| a.id.cmp(&b.id));
    whole.shard = Shard::WHOLE;
    whole.merged = true;
    let missing = (1..=of).filter(|number| !present.contains(number));
    let missing = missing.take(20).map(|number| Shard { number, of }).join(", ");
    if !missing.is_empty() {
        whole.stopped = None;
        whole.problem = Some(Error::new(format!(
            "{} missing beside {}: {missing}; every shard must have the same adapter, vectors, filters and seed",
            count(of as usize - present.len(), "shard"),
            path.display()
        )));
    }
    Some((path, whole))
}

fn add_new(sentences: &mut Vec<String>, mut others: Vec<String>) {
    others.retain(|sentence| !sentences.contains(sentence));
    sentences.extend(others);
}
