//! Verdicts, and their counts.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How many cases had each verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Summary {
    /// Those that gave what the reference gives.
    pub passed: u64,
    /// Those that did not.
    pub failed: u64,
    /// Those that the implementation does not take.
    pub skipped: u64,
    /// Those that failed as the list of known failures says.
    pub known: u64,
    /// Those that the list marks as flaky, however they ended.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub flaky: u64,
    /// Those that the list excludes, which were not run.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub excluded: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Passed,
    Failed,
    Skipped,
    Known,
    Flaky,
    Excluded,
}

/// How many cases were skipped for one reason.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Skips {
    pub reason: String,
    pub count: u64,
}

fn is_zero(count: &u64) -> bool {
    *count == 0
}

impl Summary {
    pub(crate) fn of(statuses: impl IntoIterator<Item = Status>) -> Self {
        let mut summary = Self::default();
        statuses.into_iter().for_each(|status| summary.add(status));
        summary
    }

    pub(crate) fn add(&mut self, status: Status) {
        *match status {
            Status::Passed => &mut self.passed,
            Status::Failed => &mut self.failed,
            Status::Skipped => &mut self.skipped,
            Status::Known => &mut self.known,
            Status::Flaky => &mut self.flaky,
            Status::Excluded => &mut self.excluded,
        } += 1;
    }

    pub(crate) fn counts(self) -> [u64; 6] {
        [self.passed, self.failed, self.skipped, self.known, self.flaky, self.excluded]
    }

    pub(crate) fn total(self) -> u64 {
        self.counts().into_iter().fold(0, u64::saturating_add)
    }
}

impl std::iter::Sum for Summary {
    fn sum<I: Iterator<Item = Self>>(summaries: I) -> Self {
        summaries.fold(Self::default(), |sum, next| Self {
            passed: sum.passed.saturating_add(next.passed),
            failed: sum.failed.saturating_add(next.failed),
            skipped: sum.skipped.saturating_add(next.skipped),
            known: sum.known.saturating_add(next.known),
            flaky: sum.flaky.saturating_add(next.flaky),
            excluded: sum.excluded.saturating_add(next.excluded),
        })
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} passed, {} failed, {} skipped", self.passed, self.failed, self.skipped)?;
        let rarer = [(self.known, "known"), (self.flaky, "flaky"), (self.excluded, "excluded")];
        rarer.iter().filter(|(count, _)| *count > 0).try_for_each(|(count, word)| write!(f, ", {count} {word}"))
    }
}

impl Skips {
    /// Reasons past this many are counted as one, since an adapter may word each in its own way.
    const MOST: usize = 100;

    /// Counts further cases under their reason.
    pub fn add(all: &mut Vec<Self>, reason: &str, count: u64) {
        let is_new = all.iter().all(|skips| skips.reason != reason);
        let reason = if is_new && all.len() >= Self::MOST { "other reasons" } else { reason };
        match all.iter_mut().find(|skips| skips.reason == reason) {
            Some(skips) => skips.count = skips.count.saturating_add(count),
            None => all.push(Self { reason: reason.to_owned(), count }),
        }
    }
}
