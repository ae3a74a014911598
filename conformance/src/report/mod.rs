//! What a run found, and the forms in which it is shown.

mod failure;
pub mod github;
pub mod html;
pub mod junit;
mod matrix;
pub mod merge;
mod plot;
mod reach;
mod shard;
mod summary;
pub mod terminal;

use std::borrow::Cow;
use std::hash::Hash;
use std::path::PathBuf;

use indexmap::IndexMap;
use itertools::Itertools;
use refstep_vectors::FORMAT;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::failure::{Blame, Failure, Kind, Note};
pub use self::reach::{CorpusSize, Reach};
pub use self::shard::Shard;
pub use self::summary::{Skips, Status, Summary};
use crate::error::{Error, Exit};
use crate::text::count;

/// How the ID of a failure starts that belongs to no one case.
pub const OF_ADAPTER: &str = "adapter/";

/// The result of a run. `--json` writes it as it is.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Report {
    pub format: u64,
    pub summary: Summary,
    #[serde(default)]
    pub adapter: Identity,
    #[serde(default)]
    pub shard: Shard,
    /// A checksum of the cases of all shards together, by which the shards of one run know each other.
    #[serde(default)]
    pub selection: String,
    /// Whether any refusal was taken for any other.
    #[serde(default)]
    pub loose_errors: bool,
    /// Why the run ended before all its cases were judged.
    pub stopped: Option<String>,
    /// Other versions or readings that explain failures.
    #[serde(default)]
    pub diagnosis: Vec<String>,
    /// The cases and versions that were left out because the adapter does not ask for them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub not_chosen: Vec<String>,
    /// The outputs that the adapter leaves out, and whatever else could not be checked.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub not_checked: Vec<String>,
    /// What the user should bring up to date. None of it fails the run.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notices: Vec<String>,
    /// For `fuzz` and `explore`, why cases were skipped.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub skips: Vec<Skips>,
    /// Vectors of generated cases that were counted as known, but might show another fault.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub like_known: Vec<PathBuf>,
    /// For `fuzz`, what the cases of each shard have reached.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub reach: Vec<Reach>,
    /// Whether `refstep report` made it of other reports.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub merged: bool,
    /// For `fuzz` and `explore`, only the findings.
    pub cases: Vec<CaseReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub findings: Option<Vec<Finding>>,
    /// Why the run cannot count as a pass, whatever its cases say.
    #[serde(rename = "error")]
    #[schemars(with = "Option<String>")]
    pub problem: Option<Error>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Identity {
    pub name: String,
    pub version: String,
    /// For `fuzz` and for a shard: a checksum of the adapter's files, arguments and greeting.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub build: String,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct CaseReport {
    pub id: String,
    pub status: Status,
    /// The first step that went wrong, from 0.
    pub step: Option<usize>,
    /// The rules that bear on a failure; for any other case, all that decide its steps.
    #[serde(default)]
    pub rules: Vec<Cow<'static, str>>,
    /// Why it was skipped, or what the list of known failures says of it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub failure: Option<Box<Failure>>,
    /// A command that shows the failure again.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rerun: Option<String>,
}

/// One cause of failure.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Finding {
    pub ruleset: String,
    pub cause: String,
    /// As the `signs` of a failure.
    #[serde(rename = "signs")]
    pub symptoms: Vec<String>,
    /// The number of the case that showed it first.
    pub case: u64,
    /// How many cases have shown it.
    pub count: u64,
    /// Whether the case passed, or failed otherwise, when it was sent again.
    pub flaky: bool,
    /// Its vector, and the steps in that.
    pub file: PathBuf,
    pub steps: usize,
    /// The vectors of its failure's `other_cases`, in order.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub other_files: Vec<PathBuf>,
    /// The vectors of findings that this one accounts for, since it has only some of their `signs`, or shares a mark.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub alike_files: Vec<PathBuf>,
    pub report: CaseReport,
}

impl Report {
    pub fn new(adapter: Identity, shard: Shard, cases: Vec<CaseReport>) -> Self {
        let mut report = Self { format: FORMAT, adapter, shard, cases, ..Self::default() };
        report.summary = report.listed();
        report
    }

    /// The verdicts of the cases that it lists.
    pub fn listed(&self) -> Summary {
        Summary::of(self.cases.iter().map(|case| case.status))
    }

    /// Each reason for a skip, the most common first.
    pub fn all_skips(&self) -> Vec<Skips> {
        let groups = self.groups(Status::Skipped, |case| &case.reason);
        let listed = groups
            .iter()
            .filter_map(|group| Some(Skips { reason: group.first()?.reason.clone()?, count: group.len() as u64 }));
        listed.chain(self.skips.clone()).sorted_by_key(|skips| std::cmp::Reverse(skips.count)).collect()
    }

    /// What to say before all else, if most cases were skipped.
    pub fn mostly_skipped(&self) -> Option<String> {
        let Summary { skipped, .. } = self.summary;
        let total = self.summary.total();
        (skipped > total / 2).then(|| format!("{skipped} of {total} cases were skipped, so most were not checked"))
    }

    /// The report of a run that did not start.
    pub fn of_error(error: Error) -> Self {
        let mut report = Self::new(Identity::default(), Shard::WHOLE, Vec::new());
        report.stop(error);
        report
    }

    /// Records that the run ended early.
    pub fn stop(&mut self, why: Error) {
        self.stopped = Some(why.to_string());
        self.problem = Some(why);
    }

    /// Gives each failure the command that shows it again. For a flaky one there is none.
    pub fn set_reruns(&mut self, rerun: impl Fn(&CaseReport, &Failure) -> Option<String>) {
        for case in &mut self.cases {
            let failure = case.failure.as_deref().filter(|failure| failure.blame != Some(Blame::Flaky));
            case.rerun = failure.and_then(|failure| rerun(case, failure));
        }
    }

    /// Why the run is no pass, unless a failed case says it all.
    pub fn objection(&self) -> Option<String> {
        let none_passed = || match self.summary.total() {
            _ if self.exit() != Exit::NotJudged => None,
            0 if self.shard != Shard::WHOLE => {
                Some(format!("shard {} holds no case; its report merges with the others all the same", self.shard))
            }
            _ => Some("no case passed, so nothing is shown to work".into()),
        };
        self.problem.as_ref().map(Error::to_string).or_else(none_passed)
    }

    /// What a reader must know, so as not to take the verdicts for more than they are.
    pub fn caveats(&self) -> Vec<String> {
        let skipped = self.mostly_skipped();
        let all = [
            (skipped.is_some(), skipped.unwrap_or_default()),
            (self.shard != Shard::WHOLE, format!("this is only shard {}", self.shard)),
            (
                self.summary.flaky > 0,
                format!("{} marked as flaky, which cannot fail", count(self.summary.flaky as usize, "case")),
            ),
            (self.summary.excluded > 0, format!("{} excluded", count(self.summary.excluded as usize, "case"))),
            (self.loose_errors, "any refusal was taken for any other (--loose-errors)".to_owned()),
            (self.findings.is_some(), "of generated cases, only the findings are listed".to_owned()),
            (!self.not_chosen.is_empty(), format!("not chosen: {}", self.not_chosen.join("; "))),
            (!self.not_checked.is_empty(), format!("not checked: {}", self.not_checked.join("; "))),
            (!self.notices.is_empty(), self.notices.join("; ")),
        ];
        all.into_iter()
            .filter(|(applies, _)| *applies)
            .map(|(_, caveat)| format!("{}: {caveat}", self.title()))
            .collect()
    }

    /// The adapter's name and version.
    pub fn title(&self) -> String {
        format!("{} {}", self.adapter.name, self.adapter.version).trim().to_owned()
    }

    /// The verdict on the whole run, in a word or two.
    pub fn verdict(&self) -> &'static str {
        match self.exit() {
            Exit::Passed => "passes",
            Exit::Failed => "fails",
            Exit::NotJudged | Exit::Interrupted => "not judged",
        }
    }

    /// The cases of one status, grouped by `key`, in order of first appearance. The first of each
    /// group is the easiest to read: the one that shows its rules in the fewest steps.
    pub fn groups<'a, K: Eq + Hash>(
        &'a self,
        status: Status,
        key: impl Fn(&'a CaseReport) -> K,
    ) -> Vec<Vec<&'a CaseReport>> {
        let mut groups: IndexMap<K, Vec<&CaseReport>> = IndexMap::new();
        for case in self.cases.iter().filter(|case| case.status == status) {
            groups.entry(key(case)).or_default().push(case);
        }
        let length = |case: &&CaseReport| {
            let failure = case.failure.as_ref()?;
            Some((failure.blame == Some(Blame::Unproved), failure.notes.is_empty(), failure.length()))
        };
        groups.values_mut().for_each(|group| group.sort_by_key(length));
        groups.into_values().collect()
    }

    /// The failed cases, grouped by rule set and cause. Findings are grouped already.
    pub fn causes(&self) -> Vec<Vec<&CaseReport>> {
        self.groups(Status::Failed, |case| {
            let is_flaky = case.failure.as_ref().is_some_and(|failure| failure.blame == Some(Blame::Flaky));
            (case.id.split('/').next(), case.cause(), is_flaky, self.findings.as_ref().map(|_| &case.id))
        })
    }

    pub fn exit(&self) -> Exit {
        match &self.problem {
            Some(Error::Interrupted) => Exit::Interrupted,
            Some(Error::Other(_)) if self.stopped.is_some() && self.summary.failed > 0 => Exit::Failed,
            Some(_) => Exit::NotJudged,
            None if self.summary.failed > 0 => Exit::Failed,
            None if self.summary.passed == 0 => Exit::NotJudged,
            None => Exit::Passed,
        }
    }
}

impl Finding {
    pub fn blame(&self) -> Blame {
        let stated = self.report.failure.as_ref().and_then(|failure| failure.blame);
        stated.unwrap_or(if self.flaky { Blame::Flaky } else { Blame::Proved })
    }

    /// Its vectors, in the order in which they are to run.
    pub fn files(&self) -> Vec<PathBuf> {
        self.other_files.iter().chain([&self.file]).cloned().collect()
    }
}

impl CaseReport {
    pub fn passed(id: String) -> Self {
        Self { id, status: Status::Passed, step: None, rules: Vec::new(), reason: None, failure: None, rerun: None }
    }

    /// A failure that belongs to no vector.
    pub fn of_failure(id: &str, failure: Failure) -> Self {
        let mut case = Self::passed(id.to_owned());
        case.fail(failure);
        case
    }

    /// Whether it is of the adapter as a whole, and of no one case.
    pub fn is_of_adapter(&self) -> bool {
        self.id.starts_with(OF_ADAPTER)
    }

    /// What went wrong, in a few words.
    pub fn cause(&self) -> &str {
        self.failure.as_ref().map_or("failed", |failure| &failure.cause)
    }

    pub fn set_status(&mut self, status: Status, reason: &str) {
        self.status = status;
        self.reason = Some(reason.to_owned());
    }

    pub fn fail(&mut self, failure: Failure) {
        self.status = Status::Failed;
        self.failure = Some(Box::new(failure));
    }

    /// Turns a skip into a failure, as `--no-skips` asks.
    pub fn forbid_skip(&mut self) {
        if let Some(reason) = self.reason.take_if(|_| self.status == Status::Skipped) {
            self.fail(Failure::of_expectation(
                &format!("skipped: {reason}"),
                format!("skipped, which --no-skips forbids: {reason}"),
            ));
        }
    }
}
