//! What a run of generated cases has done and found. `fuzz` saves it as it goes, so that a killed run can go on.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use refstep_vectors::FORMAT;
use serde::{Deserialize, Serialize};

use super::{LIKE_KNOWN, kinship};
use crate::judge::Policy;
use crate::report::{Blame, CaseReport, Failure, Finding, Report, Shard, Skips, Status, Summary};
use crate::text::count;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Journal {
    format: u64,
    /// As text, since a plain number is below 2^53.
    pub seed: String,
    /// The name that the adapter gave.
    pub adapter: String,
    /// A checksum of the adapter's build and of all else that a verdict depends on. The first release kept none.
    #[serde(default)]
    pub terms: String,
    /// The suites that cases are drawn from. With others, a number would be another case.
    pub suites: Vec<String>,
    /// The place in this shard of the first case that has not been judged.
    pub done: u64,
    /// The verdicts of the cases before it, as far as they were judged on these terms.
    summary: Summary,
    #[serde(default)]
    skips: Vec<Skips>,
    pub findings: Vec<Finding>,
    /// How the adapter has ended, if ever that was badly.
    #[serde(default)]
    pub bad_exit: Option<CaseReport>,
    #[serde(default)]
    pub like_known: Vec<PathBuf>,
    /// The files that this run has made for findings that are not settled yet. No other file is ever replaced.
    #[serde(default)]
    pub drafts: Vec<PathBuf>,
    /// What could not be checked of the cases that it counts.
    #[serde(default)]
    pub unchecked: BTreeSet<String>,
    /// The failures whose vectors could not be written. The report has them all the same.
    #[serde(skip)]
    unwritten: Vec<CaseReport>,
    /// Verdicts that came ahead of an earlier case's, by their place in the shard. A skip has its reason.
    #[serde(skip)]
    ahead: BTreeMap<u64, (Status, String)>,
}

impl Journal {
    pub fn new(seed: u64, adapter: &str, terms: String, suites: Vec<String>) -> Self {
        Self { format: FORMAT, seed: seed.to_string(), adapter: adapter.to_owned(), terms, suites, ..Self::default() }
    }

    /// Whether a number is the same case in both.
    pub fn has_cases_of(&self, other: &Self) -> bool {
        self.seed == other.seed && self.adapter == other.adapter && self.suites == other.suites
    }

    /// Makes its paths those of `folder`, which may have been moved or be named in another way.
    pub fn move_to(&mut self, folder: &Path) {
        let put_in = |folder: &Path, file: &mut PathBuf| *file = folder.join(file.file_name().unwrap_or_default());
        let files =
            self.findings.iter_mut().flat_map(|finding| finding.other_files.iter_mut().chain([&mut finding.file]));
        files.chain(&mut self.drafts).for_each(|file| put_in(folder, file));
        self.like_known.iter_mut().for_each(|file| put_in(&folder.join(LIKE_KNOWN), file));
        self.like_known.retain(|file| file.exists());
    }

    /// Goes on after the cases whose findings a killed run has left open. With a corpus, their numbers would now be
    /// other cases, and a pass of those would say nothing of them.
    pub fn leave_open_cases(&mut self, shard: Shard) {
        let open = self.findings.iter().filter(|finding| self.drafts.contains(&finding.file));
        self.done = open.map(|finding| finding.case / shard.of + 1).fold(self.done, u64::max);
        self.drafts.clear();
    }

    pub fn has_all_files(&self) -> bool {
        self.findings.iter().flat_map(Finding::files).all(|file| file.exists())
    }

    /// How many cases have a verdict.
    pub fn judged(&self) -> u64 {
        self.done + self.ahead.len() as u64
    }

    /// Counts the verdict of the case at `place`. A second verdict takes the place of a pass.
    pub fn count(&mut self, place: u64, status: Status, reason: &str) {
        if place < self.done {
            if status != Status::Passed {
                self.summary.passed = self.summary.passed.saturating_sub(1);
                self.summary.add(status);
            }
            return;
        }
        if self.ahead.get(&place).is_none_or(|(earlier, _)| *earlier != Status::Failed) {
            self.ahead.insert(place, (status, reason.to_owned()));
        }
        while let Some((status, reason)) = self.ahead.remove(&self.done) {
            self.add(status, &reason);
            self.done += 1;
        }
    }

    /// Counts a right reply. If a killed run saw that case fail, and could not replay it, its finding is flaky.
    pub fn count_pass(&mut self, place: u64, case: u64) {
        let is_open = |finding: &&mut Finding| {
            finding.case == case && finding.blame() == Blame::Unproved && !finding.report.is_of_adapter()
        };
        let Some(finding) = self.findings.iter_mut().find(is_open) else {
            return self.count(place, Status::Passed, "");
        };
        finding.flaky = true;
        finding.report.failure.iter_mut().for_each(|failure| failure.take_for_flaky());
        self.drafts.retain(|draft| *draft != finding.file);
        self.count(place, Status::Failed, "");
    }

    pub fn add_unwritten(&mut self, case: CaseReport) {
        self.unwritten.retain(|other| other.id != case.id);
        self.unwritten.push(case);
    }

    /// All verdicts so far.
    pub fn total(&self) -> Summary {
        let ahead = Summary::of(self.ahead.values().map(|(status, _)| *status));
        let mut total: Summary = [self.summary, ahead].into_iter().sum();
        let of_adapter = self.findings.iter().filter(|finding| finding.report.is_of_adapter());
        total.failed += of_adapter.map(|finding| finding.count).sum::<u64>();
        // A finding that outlived a killed run counts, even if its case is judged again.
        let listed = self.findings.len() + self.unwritten.len();
        total.failed = total.failed.max(listed as u64) + u64::from(self.bad_exit.is_some());
        total
    }

    /// How many findings are settled.
    pub fn settled(&self) -> usize {
        self.findings.iter().filter(|finding| finding.blame() != Blame::Unproved).count()
    }

    /// The finding that accounts for a failure that has this blame.
    pub fn finding(&mut self, ruleset: &str, failure: &Failure, blame: Blame) -> Option<&mut Finding> {
        let accounts = |finding: &&mut Finding| {
            finding.ruleset == ruleset && finding.blame() == blame && failure.shows(&finding.symptoms)
        };
        self.findings.iter_mut().find(accounts)
    }

    /// One finding for each bug.
    pub fn distinct(&self) -> Vec<Finding> {
        kinship::distinct(&self.findings)
    }

    /// Once the `most` findings are settled, a notice tells of the others.
    pub(super) fn into_report(mut self, policy: &Policy, shard: Shard, most: usize) -> Report {
        let (greeting, no_skips) = (&policy.judge.greeting, policy.no_skips);
        let is_listed = |finding: &Finding| self.settled() < most || finding.blame() != Blame::Unproved;
        let (findings, surplus): (Vec<_>, Vec<_>) = self.distinct().into_iter().partition(is_listed);
        let cases = findings.iter().map(|finding| finding.report.clone());
        let cases = cases.chain(self.unwritten.clone()).chain(self.bad_exit.clone());
        let mut report = Report { summary: self.total(), ..greeting.report(shard, cases.collect()) };
        std::mem::take(&mut self.ahead).into_values().for_each(|(status, reason)| self.add(status, &reason));
        let Summary { passed, skipped, .. } = report.summary;
        if no_skips && skipped > 0 && (passed > 0 || shard != Shard::WHOLE) {
            let message = format!("{} skipped, which --no-skips forbids", count(skipped as usize, "case"));
            report.cases.push(CaseReport::of_failure("skipped", Failure::of_expectation("skipped", message)));
            report.summary.failed += std::mem::take(&mut report.summary.skipped);
        }
        report.not_checked.extend(self.unchecked);
        report.notices.extend(surplus.first().map(|first| {
            let failures = count(surplus.len(), "more failure");
            format!("{failures} came past the limit on findings, kept unshrunk, such as {}", first.file.display())
        }));
        report.notices.extend(self.like_known.first().and_then(|file| file.parent()).map(|folder| {
            let vectors = count(self.like_known.len(), "vector");
            format!("a new fault cannot be told from a known one that looks the same, so {} has {vectors} of cases that were counted as known; check them", folder.display())
        }));
        Report { skips: self.skips, like_known: self.like_known, findings: Some(findings), ..report }
    }

    fn add(&mut self, status: Status, reason: &str) {
        self.summary.add(status);
        if status == Status::Skipped {
            Skips::add(&mut self.skips, reason, 1);
        }
    }
}
