//! Which rules a body of cases has reached.

use crate::kit::{Event, Kind, Rule, RuleEvent};

/// The events seen for each rule of one catalogue.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Coverage(Vec<u8>);

impl Coverage {
    /// Adds the events of a step.
    pub fn add(&mut self, events: &[RuleEvent]) {
        for entry in events {
            self.set(entry.rule.index, 1 << entry.event as u8);
        }
    }

    /// Whether `event` has happened to `rule`.
    pub fn has(&self, rule: &Rule, event: Event) -> bool {
        self.0.get(rule.index).is_some_and(|events| events & (1 << event as u8) != 0)
    }

    /// Whether an effect has taken place, or a check has both passed and failed.
    pub fn covers(&self, rule: &Rule) -> bool {
        match rule.kind {
            Kind::Check => self.has(rule, Event::Passed) && self.has(rule, Event::Failed),
            Kind::Effect | Kind::Invariant => self.has(rule, Event::Applied),
        }
    }

    fn set(&mut self, index: usize, events: u8) {
        if self.0.len() <= index {
            self.0.resize(index + 1, 0);
        }
        if let Some(seen) = self.0.get_mut(index) {
            *seen |= events;
        }
    }
}
