//! What a trace does in place of its usual work while it plays a mutant, or looks for the mutants of a case.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::mutant::{Catalogued, Flaw, Mutant};
use super::{Dividend, OK, Quantity, Rule, Stop};

/// The widths that a number is narrowed to.
const WIDTHS: [u32; 3] = [32, 64, 128];
/// A mutant that makes this many calls in one step has hung.
const MOST_CALLS: u32 = 1_000_000;

#[derive(Default)]
pub struct Sabotage {
    /// With none, it only takes notes.
    mutant: Option<Mutant>,
    /// The mutants whose place the case has come to.
    pub met: BTreeSet<Mutant>,
    /// Those that would have acted there.
    pub stirred: BTreeSet<Mutant>,
    /// Whether a check that was put off did not meet the one that it changes places with. The play then says nothing.
    pub is_moot: bool,
    /// The checks that have passed since the last effect, each with its refusal; `None` for one that the step needs.
    passed: Vec<Option<(&'static Rule, &'static str)>>,
    /// The refusal of a check that has been put off.
    put_off: Option<&'static str>,
    calls: u32,
}

impl Sabotage {
    pub fn of(mutant: Mutant) -> Self {
        Self { mutant: Some(mutant), ..Self::default() }
    }

    /// Ends a step, or a run of checks.
    pub fn settle(&mut self) {
        self.is_moot |= self.put_off.take().is_some();
        self.passed.clear();
    }

    pub fn begin_step(&mut self) {
        self.settle();
        self.calls = 0;
    }

    /// A check without which the step `can_go_on`, or else one that it needs, such as that an entry exists.
    #[cold]
    pub fn check(
        &mut self,
        rule: &'static Rule,
        holds: bool,
        refusal: &'static str,
        can_go_on: bool,
    ) -> Result<(), Stop> {
        if let Some(first) = self.put_off.take() {
            self.is_moot |= self.mutant.is_none_or(|mutant| mutant.flaw != Flaw::After(Catalogued(rule)));
            return Err(Stop::Refused(if holds { first } else { refusal }));
        }
        let earlier = self.passed.last().copied().flatten();
        let earlier = earlier.filter(|(other, its)| other.index < rule.index && *its != refusal);
        self.met.extend(earlier.map(|(other, _)| Mutant::new(other, Flaw::After(Catalogued(rule)))));
        if self.acts(rule, Flaw::Skipped, !holds) {
            return if can_go_on { Ok(()) } else { Err(Stop::Refused(OK)) };
        }
        match self.mutant.filter(|mutant| mutant.rule == Catalogued(rule)).map(|mutant| mutant.flaw) {
            _ if holds => self.passed.push(can_go_on.then_some((rule, refusal))),
            Some(Flaw::After(_)) if can_go_on => self.put_off = Some(refusal),
            Some(Flaw::KeepsWrites) if can_go_on => {}
            _ => {
                self.passed.clear();
                return Err(Stop::Refused(refusal));
            }
        }
        Ok(())
    }

    /// Whether an effect that writes takes place.
    #[cold]
    pub fn applies(&mut self, rule: &'static Rule) -> bool {
        self.met.extend(self.passed.iter().flatten().map(|(check, _)| Mutant::new(check, Flaw::KeepsWrites)));
        self.settle();
        !self.acts(rule, Flaw::Dropped, true)
    }

    /// Whether writes are undone.
    #[cold]
    pub fn undoes(&mut self, rule: &'static Rule) -> bool {
        !self.acts(rule, Flaw::KeepsWrites, true)
    }

    /// Whether `value` is on this `side` of `limit`.
    #[cold]
    pub fn compare<T: Quantity>(&mut self, rule: &'static Rule, value: &T, limit: &T, side: Ordering) -> bool {
        let answer = value.cmp(limit) == side;
        let turn = i8::from(side == Ordering::Greater);
        let mut is_flipped = self.acts(rule, Flaw::LimitUp, value.gap(limit) == Some(turn));
        is_flipped |= self.acts(rule, Flaw::LimitDown, value.gap(limit) == Some(turn - 1));
        for bits in WIDTHS {
            let (left, right) = (value.low_bits(bits), limit.low_bits(bits));
            if left.is_some() || right.is_some() {
                let narrowed = left.as_ref().unwrap_or(value).cmp(right.as_ref().unwrap_or(limit)) == side;
                is_flipped |= self.acts(rule, Flaw::Narrowed(bits), narrowed != answer);
            }
        }
        answer != is_flipped
    }

    #[cold]
    pub fn divide<T: Dividend>(&mut self, rule: &'static Rule, dividend: &T, divisor: &T) -> T {
        let (down, up) = (dividend.over(divisor), dividend.over_rounded_up(divisor));
        if self.acts(rule, Flaw::RoundedUp, up != down) {
            return up;
        }
        let narrowed = |bits| dividend.low_bits(bits).filter(|_| self.acts(rule, Flaw::Narrowed(bits), true));
        WIDTHS.into_iter().find_map(narrowed).map_or(down, |low| low.over(divisor))
    }

    /// Whether to misbehave at the place of this flaw, where that `matters`.
    fn acts(&mut self, rule: &'static Rule, flaw: Flaw, matters: bool) -> bool {
        let here = Mutant::new(rule, flaw);
        self.calls += 1;
        match self.mutant {
            Some(_) if self.calls > MOST_CALLS => std::panic::resume_unwind(Box::new("the mutant hangs")),
            Some(mutant) => return matters && mutant == here,
            None => self.met.insert(here),
        };
        self.stirred.extend(matters.then_some(here));
        false
    }
}
