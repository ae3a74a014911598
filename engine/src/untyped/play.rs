//! A case as the reference played it.

use crate::data::{DataError, Mode, Value};
use crate::kit::{Detail, Extensions, Rule, RuleEvent, Signatures};

/// How to play a case.
pub struct Setup<'a> {
    /// Whether names and symbolic signatures are allowed.
    pub mode: Mode<'a>,
    /// How much of each step to trace.
    pub detail: Detail,
    /// How to sign and verify.
    pub signatures: &'a mut Signatures,
}

/// A case as the reference played it, with every value in its canonical form.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Play {
    /// The starting state.
    pub pre: Value,
    /// The steps.
    pub steps: Vec<Played>,
    /// The final state.
    pub post: Value,
    /// The extensions that an adapter must ask for to get this case.
    pub needs: Extensions,
}

/// One step of a [`Play`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Played {
    /// The operation.
    pub op: Value,
    /// Its outcome and outputs.
    pub result: Value,
    /// Its trace.
    #[deprecated(note = "use `events()`")]
    pub touches: Vec<RuleEvent>,
}

#[expect(deprecated, reason = "the field has its old name")]
impl Played {
    pub(crate) fn new<'e>(op: Value, result: Value, events: impl IntoIterator<Item = &'e RuleEvent>) -> Self {
        Self { op, result, touches: events.into_iter().cloned().collect() }
    }

    /// Forgets the trace, which no longer tells how the result came about.
    pub fn forget_events(&mut self) {
        self.touches.clear();
    }

    /// What happened to each rule that the step reached, in order.
    pub fn events(&self) -> &[RuleEvent] {
        &self.touches
    }

    /// The checks that failed and the effects that took place, each once, in order.
    pub fn rules(&self) -> Vec<&'static Rule> {
        let mut rules: Vec<&'static Rule> = Vec::new();
        for entry in self.events().iter().filter(|entry| entry.decided()) {
            if rules.iter().all(|rule| rule.index != entry.rule.index) {
                rules.push(entry.rule);
            }
        }
        rules
    }
}

/// Why a case could not be played.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum PlayError {
    /// The case is malformed, or its starting state breaks an invariant.
    #[error(transparent)]
    Data(#[from] DataError),
    /// The version leaves a step undefined.
    #[error("step {step} is undefined: {reason}")]
    Undefined {
        /// The step, from 0.
        step: usize,
        /// What is undefined.
        reason: &'static str,
    },
    /// A step broke an invariant. This is a bug in the reference.
    #[error("step {step} {how}; this is a bug in the reference")]
    Broken {
        /// The step, from 0.
        step: usize,
        /// The invariants, and how they broke.
        how: String,
    },
    /// The implementation that answers in the reference's place does not take this case, for this reason.
    #[error("{0}")]
    Unanswered(String),
    /// That implementation has failed so that none of its answers can be trusted.
    #[error("{0}")]
    Oracle(String),
}
