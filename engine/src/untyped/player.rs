//! Plays the steps of a case as they are drawn, and leaves out those that it may not hold.

use super::audit::Audit;
use super::typed_version::TypedVersion;
use super::{Features, PlayError};
use crate::kit::{Context, Extensions, RuleEvent, RuleSet, Scope};

/// Sees a case as it is drawn. Each `*_drawn` comes before signatures are sealed.
pub trait Observer<R: RuleSet> {
    fn state_drawn(&mut self, _state: &R::State) {}
    fn started(&mut self, _state: &R::State) {}
    fn op_drawn(&mut self, _op: &R::Op) {}
    /// The last operation is left out, as undefined or out of scope.
    fn dropped(&mut self) {}
    fn played(&mut self, _op: &R::Op, _output: &R::Output, _refused: bool, _events: &[RuleEvent]) {}
    fn ended(&mut self, _state: &R::State, _needs: Extensions) {}
}

impl<R: RuleSet> Observer<R> for () {}

pub struct Player<'a, R: RuleSet> {
    pub context: Context<'a, R>,
    pub scope: &'a Scope,
    /// The steps so far.
    pub steps: usize,
    audit: Audit<'a, R>,
    observer: &'a mut dyn Observer<R>,
    features: Option<&'a mut Features>,
    needs: Extensions,
}

impl<'a, R: RuleSet> Player<'a, R> {
    /// Starts from the state of `context`, as it was drawn.
    pub fn new(
        version: &'a TypedVersion<R>,
        context: Context<'a, R>,
        scope: &'a Scope,
        observer: &'a mut dyn Observer<R>,
        mut features: Option<&'a mut Features>,
    ) -> Result<Self, PlayError> {
        observer.state_drawn(context.state);
        version.check_start(context.state).map_err(|error| error.under("pre"))?;
        R::seal_state(context.params, context.state, context.signatures);
        observer.started(context.state);
        features.iter_mut().for_each(|features| features.note_state::<R>(context.state));
        let (audit, needs) = (Audit::new(version, context.state), R::needs(context.state));
        Ok(Self { context, scope, steps: 0, audit, observer, features, needs })
    }

    /// Plays `op`, and tells whether the case has it.
    pub fn play(&mut self, mut op: R::Op) -> Result<bool, PlayError> {
        let Self { context, scope, .. } = self;
        self.observer.op_drawn(&op);
        R::seal(context.params, context.state, &mut op, context.signatures);
        let applied = TypedVersion::apply(context, &op);
        let events = context.trace.events();
        let is_in_scope = context.trace.needs().first_not_in(&scope.extensions).is_none()
            && (scope.signatures || !events.iter().any(|entry| entry.decided() && entry.rule.needs_signatures));
        let Some((output, refused)) = applied.ok().filter(|_| is_in_scope) else {
            self.audit.restore(context.state);
            self.observer.dropped();
            return Ok(false);
        };
        let checked = self.audit.step((&op, &output, refused), context.state, context.signatures);
        checked.map_err(|how| PlayError::Broken { step: self.steps, how })?;
        self.observer.played(&op, &output, refused, events);
        self.features.iter_mut().for_each(|features| features.note_step(events, self.steps, self.audit.entries));
        self.needs.extend(context.trace.needs().iter());
        self.steps += 1;
        Ok(true)
    }

    /// Ends a case that has `used` this many bytes.
    pub fn finish(mut self, used: usize) -> Result<(), PlayError> {
        let state = &*self.context.state;
        self.audit.settle(state).map_err(|how| PlayError::Broken { step: self.steps.saturating_sub(1), how })?;
        if let Some(features) = self.features {
            features.note_state::<R>(state);
            features.used = used;
        }
        self.observer.ended(state, self.needs);
        Ok(())
    }
}
