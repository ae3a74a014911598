//! Whether a generated case, which no list can name, fails by a listed fault.

use refstep_vectors::Version;

use super::KnownFailures;
use crate::report::{CaseReport, Failure, Kind};

/// An error is another fault's if it is over this many times any listed one, both in size and as a share.
const LARGER: f64 = 2.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Resemblance {
    /// No listed fault explains it.
    None,
    /// It has a listed fault's symptoms, but differs from each listed case in some way.
    Some,
    /// Nothing that refstep sees tells it from a listed case.
    Full,
}

impl KnownFailures {
    /// Takes note of how a listed case fails.
    pub fn learn(&mut self, case: &CaseReport) {
        self.seen.extend(case.failure.as_deref().map(|failure| (case.id.clone(), failure.clone())));
    }

    /// Whether a listed case has been seen to fail as listed.
    pub fn has_seen(&self, id: &str) -> bool {
        self.seen.iter().any(|(seen, _)| seen == id)
    }

    pub fn resemblance(&self, version: &Version, failure: &Failure) -> Resemblance {
        let version = format!("{}/", version.id());
        let seen = self.seen.iter().filter(|(id, _)| id.starts_with(&version)).map(|(_, seen)| seen);
        // All crashes that say nothing have one cause, so only their symptoms tell them apart.
        let has_cause = |cause: &str| matches!(failure.kind, Kind::Result | Kind::State) && cause == failure.cause;
        let alike: Vec<&Failure> =
            seen.filter(|seen| failure.shows(&seen.symptoms) || has_cause(&seen.cause)).collect();
        if alike.is_empty() {
            let listed = self.failures.iter().flat_map(|fault| fault.cases.iter());
            let mut unseen = listed.filter(|(id, _)| id.starts_with(&version) && !self.has_seen(id));
            let is_named = unseen
                .any(|(_, fingerprint)| fingerprint.rsplit_once(" #").is_some_and(|(cause, _)| cause == failure.cause));
            return if is_named { Resemblance::Some } else { Resemblance::None };
        }
        let is_larger = |seen: &&Failure| match (failure.likeness.error, seen.likeness.error) {
            (Some((by, share)), Some((listed_by, listed_share))) => {
                by.abs() > LARGER * listed_by.abs() && share > LARGER * listed_share
            }
            _ => false,
        };
        let is_listed = |field| alike.iter().any(|seen| seen.likeness.fields.contains(field));
        if alike.iter().all(is_larger) || !failure.likeness.fields.iter().all(is_listed) {
            Resemblance::None
        } else if alike.iter().any(|seen| seen.likeness.variant == failure.likeness.variant) {
            Resemblance::Full
        } else {
            Resemblance::Some
        }
    }
}
