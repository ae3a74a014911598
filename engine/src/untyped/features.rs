//! What cases have reached, finer than rules: a fuzzer keeps the cases that add to it.

use std::collections::HashSet;

use foldhash::fast::FixedState;

use crate::kit::{Event, Profile, Rule, RuleEvent, RuleSet};

/// The kinds of feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum FeatureKind {
    /// A check passed or failed, or an effect took place.
    Rule,
    /// A value was one under its limit, on it, or one over it.
    Boundary,
    /// One rule decided right after another, in one step or across two.
    Pair,
    /// A table had a size of some class; or a rule decided at such a size of the state, that late in a case, or
    /// that often in one step. A class goes from one power of two to the next.
    Size,
}

/// One thing that a case can reach in one version.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Feature(FeatureKind, [u16; 3]);

impl Feature {
    /// Its kind.
    pub fn kind(self) -> FeatureKind {
        self.0
    }
}

/// What a feature of size is about.
#[derive(Clone, Copy)]
enum Measure {
    Table,
    State,
    History,
    Repeats,
}

/// The features that the cases of one version have reached.
#[derive(Clone, Debug, Default)]
pub struct Features {
    seen: HashSet<Feature, FixedState>,
    fresh: Vec<Feature>,
    /// How many bytes at the start of its input the last case has used.
    pub(crate) used: usize,
    /// The last rule that decided in this case.
    last: Option<u16>,
    /// The rules that decided in this step, each with how often.
    repeats: Vec<(u16, usize)>,
}

impl Features {
    /// Adds a feature, and tells whether it is new.
    pub fn insert(&mut self, feature: Feature) -> bool {
        self.seen.insert(feature)
    }

    /// Whether a check has failed, or an effect has taken place.
    pub fn has_decided(&self, rule: &Rule) -> bool {
        let feature = |event: Event| Feature(FeatureKind::Rule, [rule.index as u16, event as u16, 0]);
        self.seen.contains(&feature(Event::Failed)) || self.seen.contains(&feature(Event::Applied))
    }

    /// Takes a feature out, so that the next case that reaches it adds it again.
    pub fn remove(&mut self, feature: Feature) {
        self.seen.remove(&feature);
    }

    /// The input of the last case, without the bytes that it has not used.
    pub fn trim(&self, input: &[u8]) -> Vec<u8> {
        let (choices, profile) = input.split_at(input.len().saturating_sub(Profile::BYTES));
        [choices.get(..self.used).unwrap_or(choices), profile].concat()
    }

    /// The features that cases have added since the last call, in the order in which they came.
    pub fn take_fresh(&mut self) -> Vec<Feature> {
        std::mem::take(&mut self.fresh)
    }

    /// Notes the state at the start or the end of a case.
    pub(crate) fn note_state<R: RuleSet>(&mut self, state: &R::State) {
        let mut table = 0;
        R::sizes(state, &mut |size| {
            self.note_size(Measure::Table, table, size);
            table += 1;
        });
        self.last = None;
    }

    /// Notes the events of the step `step`, in a state of this many entries.
    pub(crate) fn note_step(&mut self, events: &[RuleEvent], step: usize, entries: usize) {
        let mut repeats = std::mem::take(&mut self.repeats);
        for entry in events {
            let rule = entry.rule.index as u16;
            match entry.event {
                Event::Compared => {}
                Event::Under | Event::On | Event::Over => {
                    self.note(FeatureKind::Boundary, [rule, entry.event as u16, 0])
                }
                _ => self.note(FeatureKind::Rule, [rule, entry.event as u16, 0]),
            }
            if !entry.decided() {
                continue;
            }
            if let Some(last) = self.last.replace(rule) {
                self.note(FeatureKind::Pair, [last, rule, 0]);
            }
            match repeats.iter_mut().find(|(other, _)| *other == rule) {
                Some((_, times)) => *times += 1,
                None => repeats.push((rule, 1)),
            }
        }
        for (rule, times) in repeats.drain(..) {
            for (measure, size) in
                [(Measure::Repeats, times), (Measure::State, entries / 32), (Measure::History, step / 8)]
            {
                if size > usize::from(matches!(measure, Measure::Repeats)) {
                    self.note_size(measure, rule, size);
                }
            }
        }
        self.repeats = repeats;
    }

    fn note_size(&mut self, measure: Measure, subject: u16, size: usize) {
        let class = size.checked_ilog2().map_or(0, |bits| bits + 1);
        self.note(FeatureKind::Size, [measure as u16, subject, class as u16]);
    }

    fn note(&mut self, kind: FeatureKind, parts: [u16; 3]) {
        if self.seen.insert(Feature(kind, parts)) {
            self.fresh.push(Feature(kind, parts));
        }
    }
}
