//! Mutants: the ways in which the engine misbehaves on purpose, to measure what vectors would catch.

use std::cmp::Ordering;
use std::fmt;

use super::Rule;

/// One rule with one flaw.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Mutant {
    /// The rule.
    pub rule: Catalogued,
    /// What is wrong with it.
    pub flaw: Flaw,
}

/// What a mutant does wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Flaw {
    /// The check never fails.
    Skipped,
    /// The limit of a comparison is one higher.
    LimitUp,
    /// The limit of a comparison is one lower.
    LimitDown,
    /// The check comes after this one, in place of before it.
    After(Catalogued),
    /// The effect does not take place.
    Dropped,
    /// A refusal keeps what the step has written, or would go on to write.
    KeepsWrites,
    /// A quotient is rounded up.
    RoundedUp,
    /// The numbers of a comparison, or a dividend, keep only this many bits.
    Narrowed(u32),
}

/// A rule, which compares by its place in the catalogue.
#[derive(Clone, Copy, Debug, derive_more::Deref)]
pub struct Catalogued(pub &'static Rule);

impl Mutant {
    /// `rule` with this flaw.
    pub fn new(rule: &'static Rule, flaw: Flaw) -> Self {
        Self { rule: Catalogued(rule), flaw }
    }

    /// A name for a case that catches it, such as `rate-limit-one-higher`.
    pub fn slug(&self) -> String {
        let short = |rule: Catalogued| rule.id.split_once('-').map_or(rule.id, |(_, rest)| rest).to_lowercase();
        let flaw = match self.flaw {
            Flaw::Skipped => "skipped".to_owned(),
            Flaw::LimitUp => "one-higher".to_owned(),
            Flaw::LimitDown => "one-lower".to_owned(),
            Flaw::After(other) => format!("after-{}", short(other)),
            Flaw::Dropped => "dropped".to_owned(),
            Flaw::KeepsWrites => "keeps-writes".to_owned(),
            Flaw::RoundedUp => "rounded-up".to_owned(),
            Flaw::Narrowed(bits) => format!("in-{bits}-bits"),
        };
        format!("{}-{flaw}", short(self.rule))
    }
}

impl fmt::Display for Mutant {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} ", self.rule.id)?;
        match self.flaw {
            Flaw::Skipped => write!(f, "is skipped"),
            Flaw::LimitUp => write!(f, "has its limit one higher"),
            Flaw::LimitDown => write!(f, "has its limit one lower"),
            Flaw::After(other) => write!(f, "is checked after {}", other.id),
            Flaw::Dropped => write!(f, "does not take place"),
            Flaw::KeepsWrites => write!(f, "keeps the writes of a refused step"),
            Flaw::RoundedUp => write!(f, "rounds up"),
            Flaw::Narrowed(bits) => write!(f, "keeps {bits} bits"),
        }
    }
}

impl Ord for Catalogued {
    fn cmp(&self, other: &Self) -> Ordering {
        self.index.cmp(&other.index)
    }
}

impl PartialOrd for Catalogued {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Catalogued {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

impl Eq for Catalogued {}
