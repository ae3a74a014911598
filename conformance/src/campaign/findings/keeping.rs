//! Keeps the files of findings and the journal in step, so that a kill at any moment loses neither.

use std::path::PathBuf;

use refstep_engine::data::write;
use refstep_vectors::output::{read_own, write_synced};

use super::files::Files;
use super::{Findings, Journal, LIKE_KNOWN};
use crate::adapter::protocol::line;
use crate::error::Result;
use crate::judge::{Failing, Resemblance};
use crate::report::{Blame, Failure, Finding};
use crate::text::notice;
use crate::threads::lock;

/// How many vectors of known cases are kept of each variant, and in all. Half of the room is for variants that no
/// listed case has.
const OF_A_VARIANT: usize = 2;
const MAX_LIKE_KNOWN: usize = 400;

impl Findings<'_> {
    /// Takes back what was kept of a failure at first sight.
    pub fn withdraw(&self, failing: &Failing) -> Result<()> {
        let mut journal = lock(&self.journal);
        let Some(place) = journal.findings.iter().position(|finding| is_first_form(finding, failing)) else {
            return Ok(());
        };
        let files = journal.findings.remove(place).files();
        self.drop_drafts(&mut journal, &files)
    }

    pub(super) fn keep_like_known(&self, failing: &Failing, failure: &Failure, resemblance: Resemblance) -> Result<()> {
        let mut journal = lock(&self.journal);
        journal.unchecked.extend(failure.hides());
        let room = if resemblance == Resemblance::Full { MAX_LIKE_KNOWN / 2 } else { MAX_LIKE_KNOWN };
        let mut variants = lock(&self.variants);
        let variant = format!("{} {} {}", failing.job.suite.version.id(), failure.cause, failure.likeness.variant);
        let in_all = journal.like_known.len().max(variants.values().sum());
        if in_all >= room || variants.get(&variant).is_some_and(|kept| *kept >= OF_A_VARIANT) {
            return Ok(());
        }
        *variants.entry(variant).or_default() += 1;
        let mut files = Files { folder: &self.folder.join(LIKE_KNOWN), drafts: Vec::new() };
        // The name is part of the ID, which must not be that of a finding in the folder above.
        let file = files.write(&format!("{}-{LIKE_KNOWN}", self.origin.name(&failing.job)), failing)?.file;
        if !journal.like_known.contains(&file) {
            journal.like_known.push(file);
        }
        Ok(())
    }

    /// Writes a finding and puts it in the journal, in place of any earlier form of it. One that `is_final` is announced.
    pub(super) fn keep(&self, failing: &Failing, is_final: bool) -> Result<()> {
        let mut journal = lock(&self.journal);
        let symptoms = failing.failure().symptoms;
        let is_same = |finding: &Finding| {
            finding.case == failing.job.index && finding.blame() == failing.blame && finding.symptoms == symptoms
        };
        let place = journal.findings.iter().position(is_same);
        let place = place.or_else(|| journal.findings.iter().position(|finding| is_first_form(finding, failing)));
        let earlier = place.and_then(|place| journal.findings.get(place)).cloned();
        let old_files = earlier.as_ref().map(Finding::files).unwrap_or_default();

        let drafts = old_files.iter().filter(|file| journal.drafts.contains(file)).cloned().collect();
        let mut files = Files { folder: self.folder, drafts };
        let written = files.write(&self.origin.name(&failing.job), failing);
        let mut finding = written.inspect_err(|_| journal.add_unwritten(failing.report()))?;
        finding.count = earlier.map_or(1, |earlier| earlier.count);
        let new_files = finding.files();
        let condition = finding.report.failure.as_ref().and_then(|failure| failure.condition());
        let cause = [finding.cause.clone()].into_iter().chain(condition).collect::<Vec<_>>().join(", ");
        let news = format!("{cause} in {}: {}", failing.job.suite.version.id(), finding.file.display());
        match place.and_then(|place| journal.findings.get_mut(place)) {
            Some(earlier) => *earlier = finding,
            None => journal.findings.push(finding),
        }
        journal.drafts.retain(|draft| !files.drafts.contains(draft));
        // An unproved one may yet be settled by a resumed run.
        let stays_draft = |draft: &PathBuf| !is_final || failing.blame == Blame::Unproved || !new_files.contains(draft);
        journal.drafts.extend(files.drafts.into_iter().filter(stays_draft));
        self.drop_drafts(&mut journal, &old_files)?;
        if is_final && failing.blame != Blame::Unproved {
            self.progress.suspend(|| notice("found", &news));
        }
        Ok(())
    }

    /// Saves the journal, and then deletes those of the `old` files that are drafts, unedited and of no finding.
    fn drop_drafts(&self, journal: &mut Journal, old: &[PathBuf]) -> Result<()> {
        let in_use: Vec<PathBuf> = journal.findings.iter().flat_map(Finding::files).collect();
        let is_spare = |draft: &mut PathBuf| old.contains(draft) && !in_use.contains(draft);
        let spare: Vec<PathBuf> = journal.drafts.extract_if(.., is_spare).collect();
        self.save_as(journal)?;
        // One that cannot be deleted is only a vector too many.
        spare.iter().filter(|file| read_own(file).is_some()).for_each(|file| drop(std::fs::remove_file(file)));
        Ok(())
    }

    pub(super) fn save_as(&self, journal: &Journal) -> Result<()> {
        let Some(path) = &self.journal_file else { return Ok(()) };
        Ok(write_synced(path, &line(&write(journal)))?)
    }
}

/// Whether a finding is what was kept of this failure before it was replayed.
fn is_first_form(finding: &Finding, failing: &Failing) -> bool {
    let is_fault = failing.mismatch.fault().is_some();
    finding.blame() == Blame::Unproved
        && finding.case == failing.job.index
        && finding.report.is_of_adapter() == is_fault
}
