//! The list of known failures as a whole: trying its entries before generated cases, and writing it.

use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use itertools::Itertools;
use refstep_vectors::output::write_synced;
use refstep_vectors::{Source, Version};

use super::Run;
use crate::campaign::select::{Pattern, Presence, Selection};
use crate::error::{Error, Result};
use crate::judge::revisions::Change;
use crate::judge::{KnownFailures, Policy};
use crate::report::{Report, Shard, Status};
use crate::text::{count, print};

/// Runs the listed cases of these `versions`, shipped or among the `findings`, to see what their faults look like.
/// A stale entry would excuse new bugs, so it is an error. Returns notices.
pub fn learn_known<'a>(
    policy: &mut Policy,
    run: &mut dyn FnMut(&Run) -> Report,
    versions: impl Iterator<Item = &'a Version>,
    findings: &Path,
) -> Result<Vec<String>> {
    let versions: Vec<String> = versions.map(|version| format!("{}/", version.id())).dedup().collect();
    let is_used = |id: &str| versions.iter().any(|version| id.starts_with(version));
    let mut shipped = Selection::default();
    let mut only = Vec::new();
    let mut files = Vec::new();
    for id in policy.known.ids().filter(|id| policy.known.change(id) != Some(Change::Withdrawn)) {
        let is_wanted = is_used(id) && policy.known.failing_ids().contains(id);
        match shipped.presence(id)? {
            Presence::Missing => {
                return Err(Error::new(format!("the known failure {id} names no case; take it off the list")));
            }
            Presence::There if is_wanted => only.push(id.parse::<Pattern>()?),
            Presence::UnknownSuite if is_wanted => files.extend(file_of(id, findings)),
            _ => {}
        }
    }
    let mut notices = Vec::new();
    // A listed case that is skipped is no error here.
    let no_skips = std::mem::take(&mut policy.no_skips);
    for (files, only) in [(Vec::new(), only), (files.into_iter().unique().collect(), Vec::new())] {
        if !files.is_empty() || !only.is_empty() {
            let selection = Selection::new(&files, &only, Shard::WHOLE)?.for_adapter(&policy.judge.greeting);
            let report = run(&Run::new(selection, policy, ProgressBar::hidden()));
            check_entries(&report, &policy.known)?;
            report.cases.iter().filter(|case| case.status == Status::Known).for_each(|case| policy.known.learn(case));
            notices.extend(report.notices);
        }
    }
    policy.no_skips = no_skips;
    let untried: Vec<&str> =
        policy.known.failing_ids().filter(|id| is_used(id) && !policy.known.has_seen(id)).collect();
    notices.extend(untried.first().map(|first| {
        format!(
            "{} could not be seen to fail, such as {first}; cases of the same cause count as known",
            count(untried.len(), "known failure")
        )
    }));
    Ok(notices)
}

/// The file under `folder` that has the name of the case's suite.
fn file_of(id: &str, folder: &Path) -> Option<PathBuf> {
    let suite = id.split('/').nth(2)?;
    let sources = Source::find(&[folder.to_owned()], &[]).ok()?;
    sources
        .iter()
        .filter_map(Source::path)
        .find(|path| path.file_stem().is_some_and(|stem| stem == suite))
        .map(Path::to_owned)
}

fn check_entries(report: &Report, known: &KnownFailures) -> Result<()> {
    // An entry whose case was not found has no rules in the report.
    let failed = report.cases.iter().filter(|case| case.status == Status::Failed);
    let mut tried = failed
        .filter(|case| !case.rules.is_empty() || case.failure.as_ref().is_some_and(|failure| failure.blame.is_some()));
    if let Some(case) = tried.find(|case| known.get(&case.id).is_some()) {
        let remedy = "see `refstep run`, and mend the list";
        return Err(Error::new(format!("the known failure {} now passes or fails in another way; {remedy}", case.id)));
    }
    if let Some(case) = report.cases.iter().find(|case| case.is_of_adapter()) {
        return Err(Error::new(format!("while the known failures were tried, {}; see `refstep run`", case.cause())));
    }
    match &report.problem {
        Some(stop) if report.stopped.is_some() && report.summary.total() > 0 => Err(stop.clone()),
        Some(Error::Interrupted) => Err(Error::Interrupted),
        _ => Ok(()),
    }
}

/// Brings the list at `path` up to date with a run, and tells what has been taken off it or could not be checked.
pub fn write_known(
    path: &Path,
    report: &Report,
    mut presence: impl FnMut(&str) -> Result<Presence>,
) -> Result<Vec<String>> {
    let earlier = KnownFailures::open_to_update(path)?;
    let mut gone = Vec::new();
    let mut unknown = Vec::new();
    for id in earlier.ids() {
        match presence(id)? {
            Presence::There => {}
            // The run has failed for it, and would again.
            Presence::UnknownSuite if report.cases.iter().all(|case| case.id != id) => unknown.push(id.to_owned()),
            _ => gone.push(id.to_owned()),
        }
    }
    let update = earlier.updated(&report.cases, &gone);
    if path == Path::new("-") {
        print(&update.text)?;
    } else {
        write_synced(path, update.text.as_bytes())?;
    }
    let tell = |ids: &[String], what: &str| {
        Some(format!("{} {what}, such as {}", count(ids.len(), "listed case"), ids.first()?))
    };
    let stale = tell(&update.taken_off, "taken off the known failures as stale");
    let moved =
        update.moved.iter().filter_map(|(reason, ids)| tell(ids, &format!("with a new cause, moved from `{reason}`")));
    Ok(stale.into_iter().chain(moved).chain(tell(&unknown, "kept, though in no suite of this run")).collect())
}
