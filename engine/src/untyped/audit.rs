//! Checks the invariants across each step of a case, at a cost that does not grow with the state.
//!
//! A small state is checked whole at every step. Of a large one, each step has the part checked that it may touch,
//! and the whole is checked at intervals that grow with it, and at the end. A twin of the state takes every step
//! that is not refused, so it stands in for a copy of the state before, and shows what a refusal left behind.

use super::typed_version::TypedVersion;
use crate::kit::{Context, Detail, RuleSet, Signatures, Trace, Transition, Violations};

/// The most entries of a state that is checked whole at every step.
const SMALL_STATE: usize = 64;
/// A larger one is checked whole once in as many steps as it has of this many entries.
const ENTRIES_A_STEP: usize = 8;

const LEFT_A_TRACE: &str = "was refused but changed the state";

pub struct Audit<'a, R: RuleSet> {
    version: &'a TypedVersion<R>,
    /// The state before the next step.
    twin: R::State,
    /// Its entries, when it was last checked whole.
    pub entries: usize,
    /// The steps since then.
    pending: usize,
}

impl<'a, R: RuleSet> Audit<'a, R> {
    /// Starts from a state that keeps the invariants.
    pub fn new(version: &'a TypedVersion<R>, state: &R::State) -> Self {
        Self { version, twin: state.clone(), entries: entries::<R>(state), pending: 0 }
    }

    /// Checks a step that has led to `after`. An error says how the invariants broke.
    pub fn step(
        &mut self,
        (op, output, refused): (&R::Op, &R::Output, bool),
        after: &R::State,
        signatures: &mut Signatures,
    ) -> Result<(), String> {
        let step = Transition { params: &self.version.params, before: &self.twin, op, output, after };
        if self.entries <= SMALL_STATE {
            if self.check(&step, refused)? {
                self.twin.clone_from(after);
                self.entries = entries::<R>(after);
            }
            return Ok(());
        }
        self.pending += 1;
        let parts = R::excerpts(&step);
        match &parts {
            Some([before, after]) => self.check_across(&Transition { before, after, ..step }, refused)?,
            None => self.check_across(&step, refused)?,
        }
        if !refused {
            let trace = &mut Trace::new(Detail::None);
            let twin = &mut Context::<R> { params: &self.version.params, state: &mut self.twin, trace, signatures };
            // Whatever else it gives shows as a difference between the two states.
            let _ = TypedVersion::apply(twin, op);
        }
        if parts.is_none() || self.pending * ENTRIES_A_STEP >= self.entries { self.settle(after) } else { Ok(()) }
    }

    /// Checks the whole of `state`, unless nothing has happened since that was done.
    pub fn settle(&mut self, state: &R::State) -> Result<(), String> {
        let steps = std::mem::take(&mut self.pending);
        if steps == 0 {
            return Ok(());
        }
        self.entries = entries::<R>(state);
        let mut found = Violations::default();
        R::check_state(&self.version.params, state, &mut found);
        match self.version.describe(&found).or_else(|| (*state != self.twin).then(|| LEFT_A_TRACE.to_owned())) {
            Some(how) if steps > 1 => Err(format!("or one of the {} before it {how}", steps - 1)),
            how => how.map_or(Ok(()), Err),
        }
    }

    /// Takes back what a step that is left out has written.
    pub fn restore(&self, state: &mut R::State) {
        if *state != self.twin {
            state.clone_from(&self.twin);
        }
    }

    /// Checks a step and the state after it, and tells whether it changed that.
    fn check(&self, step: &Transition<R>, refused: bool) -> Result<bool, String> {
        let has_changed = !refused && step.before != step.after;
        let mut found = Violations::default();
        if has_changed {
            R::check_state(step.params, step.after, &mut found);
        }
        self.version.describe(&found).map_or_else(|| self.check_across(step, refused), Err).map(|()| has_changed)
    }

    fn check_across(&self, step: &Transition<R>, refused: bool) -> Result<(), String> {
        if refused {
            return if step.before == step.after { Ok(()) } else { Err(LEFT_A_TRACE.to_owned()) };
        }
        let mut found = Violations::default();
        R::check_step(step, &mut found);
        self.version.describe(&found).map_or(Ok(()), Err)
    }
}

fn entries<R: RuleSet>(state: &R::State) -> usize {
    let mut entries = 0;
    R::sizes(state, &mut |size| entries += size);
    entries
}
