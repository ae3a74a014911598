//! The record of what happened to each rule in a step, and what numbers it saw.

use std::cmp::Ordering;

use super::sabotage::Sabotage;
use super::{Dividend, Extension, Extensions, Quantity, Rule, Stop};

/// How much a trace records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Detail {
    /// Nothing.
    None,
    /// The checks that failed, and the effects.
    Decisions,
    /// Also the checks that passed.
    Rules,
    /// Also the comparisons that were within one of their limit.
    Boundaries,
    /// Also the arithmetic, in words.
    Arithmetic,
}

/// What happened to a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Event {
    /// The check passed.
    Passed,
    /// The check failed.
    Failed,
    /// The effect took place.
    Applied,
    /// The rule compared a value with a limit.
    Compared,
    /// The value was one under the limit.
    Under,
    /// The value was the limit.
    On,
    /// The value was one over the limit.
    Over,
}

/// One entry of a trace.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RuleEvent {
    /// The rule.
    pub rule: &'static Rule,
    /// What happened to it.
    pub event: Event,
    /// For a check, the outcome that its failure gives.
    pub refusal: &'static str,
    /// The output of the step that the rule worked on, and the index in it if that is a list.
    pub part: Option<(&'static str, Option<usize>)>,
    /// The numbers that the rule saw.
    pub note: Option<Box<str>>,
}

impl RuleEvent {
    /// Whether the rule shaped the result: a check that failed, or an effect.
    pub fn decided(&self) -> bool {
        matches!(self.event, Event::Failed | Event::Applied)
    }
}

/// Collects the events of one step.
pub struct Trace {
    detail: Detail,
    events: Vec<RuleEvent>,
    part: Option<(&'static str, Option<usize>)>,
    note: Option<Box<str>>,
    needs: Extensions,
    /// There is one only while mutants are played.
    pub(crate) sabotage: Option<Box<Sabotage>>,
}

impl Trace {
    /// An empty trace that records this much.
    pub fn new(detail: Detail) -> Self {
        Self { detail, events: Vec::new(), part: None, note: None, needs: Extensions::default(), sabotage: None }
    }

    /// Forgets the last step.
    pub fn clear(&mut self) {
        self.events.clear();
        self.part = None;
        self.note = None;
        self.needs = Extensions::default();
        self.sabotage.iter_mut().for_each(|sabotage| sabotage.begin_step());
    }

    /// If `condition` holds, the step is only for adapters that ask for `extension`.
    #[inline]
    pub fn needs_if(&mut self, condition: bool, extension: &'static Extension) {
        if condition {
            self.needs.add(extension);
        }
    }

    /// The extensions that the step needs so far.
    pub fn needs(&self) -> &Extensions {
        &self.needs
    }

    /// What has happened to rules in the step so far.
    pub fn events(&self) -> &[RuleEvent] {
        &self.events
    }

    /// The events from now on work on this output of the step, or on this item of it.
    pub fn enter(&mut self, output: &'static str, index: Option<usize>) {
        self.part = Some((output, index));
    }

    /// Gives the next check or effect its arithmetic.
    #[inline]
    pub fn saw(&mut self, note: impl FnOnce() -> String) -> &mut Self {
        if self.detail == Detail::Arithmetic {
            self.note = Some(note().into());
        }
        self
    }

    /// A check: the step is refused with `refusal` unless it `holds`.
    #[inline]
    pub fn require(&mut self, rule: &'static Rule, holds: bool, refusal: impl Into<&'static str>) -> Result<(), Stop> {
        let refusal = refusal.into();
        if let Some(sabotage) = &mut self.sabotage {
            return sabotage.check(rule, holds, refusal, true);
        }
        self.record(rule, if holds { Event::Passed } else { Event::Failed }, refusal);
        if holds { Ok(()) } else { Err(Stop::Refused(refusal)) }
    }

    /// A check that something was `found`.
    #[inline]
    pub fn present<T>(
        &mut self,
        rule: &'static Rule,
        found: Option<T>,
        refusal: impl Into<&'static str>,
    ) -> Result<T, Stop> {
        let refusal = refusal.into();
        if let Some(sabotage) = &mut self.sabotage {
            sabotage.check(rule, found.is_some(), refusal, false)?;
        }
        self.record(rule, if found.is_some() { Event::Passed } else { Event::Failed }, refusal);
        found.ok_or(Stop::Refused(refusal))
    }

    /// A check that the operation `name` is not among those that a version has switched off.
    #[inline]
    pub fn enabled(
        &mut self,
        rule: &'static Rule,
        name: &str,
        disabled: &[String],
        refusal: impl Into<&'static str>,
    ) -> Result<(), Stop> {
        if disabled.is_empty() {
            Ok(())
        } else {
            self.require(rule, disabled.iter().all(|other| other != name), refusal)
        }
    }

    /// A check that `value >= limit`.
    #[inline]
    pub fn at_least<T: Quantity>(
        &mut self,
        rule: &'static Rule,
        value: &T,
        limit: &T,
        refusal: impl Into<&'static str>,
    ) -> Result<(), Stop> {
        let is_under = self.is_under(rule, value, limit);
        self.saw_comparison(value, limit).require(rule, !is_under, refusal)
    }

    /// A check that `value <= limit`.
    #[inline]
    pub fn at_most<T: Quantity>(
        &mut self,
        rule: &'static Rule,
        value: &T,
        limit: &T,
        refusal: impl Into<&'static str>,
    ) -> Result<(), Stop> {
        let is_over = self.is_over(rule, value, limit);
        self.saw_comparison(value, limit).require(rule, !is_over, refusal)
    }

    /// An effect took place. If it writes, [`applies`](Self::applies) also lets a mutant leave it out.
    #[inline]
    pub fn effect(&mut self, rule: &'static Rule) {
        self.sabotage.iter_mut().for_each(|sabotage| sabotage.settle());
        self.record(rule, Event::Applied, "");
    }

    /// An effect takes place, and its writes go under `if`. Only a mutant ever gets `false`.
    #[inline]
    #[must_use]
    pub fn applies(&mut self, rule: &'static Rule) -> bool {
        self.record(rule, Event::Applied, "");
        self.sabotage.as_mut().is_none_or(|sabotage| sabotage.applies(rule))
    }

    /// Writes are undone, as `rule` says, and that goes under `if`. Only a mutant ever gets `false`.
    #[inline]
    #[must_use]
    pub fn undoes(&mut self, rule: &'static Rule) -> bool {
        self.sabotage.as_mut().is_none_or(|sabotage| sabotage.undoes(rule))
    }

    /// Whether `value < limit`, where `rule` turns.
    #[inline]
    pub fn is_under<T: Quantity>(&mut self, rule: &'static Rule, value: &T, limit: &T) -> bool {
        self.is_on(Ordering::Less, rule, value, limit)
    }

    /// Whether `value > limit`, where `rule` turns.
    #[inline]
    pub fn is_over<T: Quantity>(&mut self, rule: &'static Rule, value: &T, limit: &T) -> bool {
        self.is_on(Ordering::Greater, rule, value, limit)
    }

    /// Like [`is_under`](Self::is_under), where the `answer` is at hand and the value and the limit take work to find.
    #[inline]
    pub fn is_under_as<T: Quantity>(
        &mut self,
        rule: &'static Rule,
        answer: bool,
        value_and_limit: impl FnOnce() -> (T, T),
    ) -> bool {
        if self.detail < Detail::Boundaries && self.sabotage.is_none() {
            return answer;
        }
        let (value, limit) = value_and_limit();
        self.is_under(rule, &value, &limit)
    }

    /// A quotient that `rule` rounds down.
    #[inline]
    pub fn divide<T: Dividend>(&mut self, rule: &'static Rule, dividend: &T, divisor: &T) -> T {
        match &mut self.sabotage {
            Some(sabotage) => sabotage.divide(rule, dividend, divisor),
            None => dividend.over(divisor),
        }
    }

    /// Records how near `value` is to the `limit` at which `rule` turns.
    #[inline]
    pub fn boundary<T: Quantity>(&mut self, rule: &'static Rule, value: &T, limit: &T) {
        if self.detail >= Detail::Boundaries {
            let event = match value.gap(limit) {
                Some(-1) => Event::Under,
                Some(0) => Event::On,
                Some(1) => Event::Over,
                _ => Event::Compared,
            };
            self.events.push(RuleEvent { rule, event, refusal: "", part: self.part, note: None });
        }
    }

    /// Like [`boundary`](Self::boundary), for a value and a limit that take work to find.
    #[inline]
    pub fn boundary_of<T: Quantity>(&mut self, rule: &'static Rule, value_and_limit: impl FnOnce() -> (T, T)) {
        if self.detail >= Detail::Boundaries {
            let (value, limit) = value_and_limit();
            self.boundary(rule, &value, &limit);
        }
    }

    /// A place to [`roll_back`](Self::roll_back) to.
    pub fn mark(&self) -> usize {
        self.events.len()
    }

    /// Forgets the effects since `mark`, which were undone. The checks stay.
    pub fn roll_back(&mut self, mark: usize) {
        let mark = mark.min(self.events.len());
        self.events.extract_if(mark.., |entry| entry.event == Event::Applied).for_each(drop);
    }

    #[inline]
    fn is_on<T: Quantity>(&mut self, side: Ordering, rule: &'static Rule, value: &T, limit: &T) -> bool {
        self.boundary(rule, value, limit);
        match &mut self.sabotage {
            Some(sabotage) => sabotage.compare(rule, value, limit, side),
            None => value.cmp(limit) == side,
        }
    }

    #[inline]
    fn saw_comparison<T: Quantity>(&mut self, value: &T, limit: &T) -> &mut Self {
        if self.note.is_some() {
            return self;
        }
        self.saw(|| match value.cmp(limit) {
            Ordering::Less => format!("{value} < {limit}"),
            Ordering::Equal => format!("{value} = {limit}"),
            Ordering::Greater => format!("{value} > {limit}"),
        })
    }

    #[inline]
    fn record(&mut self, rule: &'static Rule, event: Event, refusal: &'static str) {
        if self.detail >= if event == Event::Passed { Detail::Rules } else { Detail::Decisions } {
            self.events.push(RuleEvent { rule, event, refusal, part: self.part, note: self.note.take() });
        }
    }
}
