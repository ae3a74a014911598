//! Plays a case as a generator draws it, one step at a time, so that each step sees the state.

use super::typed_version::TypedVersion;
use super::{Coverage, Play, PlayError, Played};
use crate::data::{Value, write};
use crate::kit::{Context, Detail, Dice, Extensions, RuleEvent, RuleSet, Scope, Signatures, Trace};

/// The most steps in a generated case.
const MAX_STEPS: u64 = 8;

/// How to draw a case.
pub struct Draw<'a> {
    /// The generator's choices. Any bytes give a valid case; 2,048 are enough for the longest.
    pub bytes: &'a [u8],
    /// What the case may hold.
    pub scope: &'a Scope,
    /// How to sign and verify.
    pub signatures: &'a mut Signatures,
}

/// A case before it is played: signatures are still symbolic, so it can be changed and stay right.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Script {
    /// The starting state.
    pub pre: Value,
    /// The operations.
    pub steps: Vec<Value>,
}

impl Script {
    /// A script of these steps from `pre`.
    pub fn new(pre: Value, steps: Vec<Value>) -> Self {
        Self { pre, steps }
    }
}

/// What generated cases have reached.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reach {
    /// The rules.
    pub coverage: Coverage,
    /// The steps played.
    pub steps: u64,
    /// Those that were not refused.
    pub succeeded: u64,
}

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

impl<R: RuleSet> TypedVersion<R> {
    pub(crate) fn draw_for(
        &self,
        draw: Draw,
        detail: Detail,
        observer: &mut impl Observer<R>,
    ) -> Result<(), PlayError> {
        let Draw { bytes, scope, signatures } = draw;
        let params = &self.params;
        let dice = &mut Dice::new(bytes);
        let length = dice.range(1, MAX_STEPS) as usize;
        let mut state = R::draw_state(params, scope, dice);
        observer.state_drawn(&state);
        self.check_start(&state).map_err(|error| error.under("pre"))?;
        R::seal_state(params, &mut state, signatures);
        observer.started(&state);
        let mut needs = R::needs(&state);
        let mut context = Context::<R> { params, state: &mut state, trace: &mut Trace::new(detail), signatures };
        // A copy of the state serves for as long as no step changes that.
        let mut step = 0;
        let mut unchanged = None;
        for _ in 0..length * 2 {
            if step == length || (step > 0 && dice.is_spent()) {
                break;
            }
            let name = dice.weighted(scope.ops.iter().copied());
            let Some(mut op) = name.and_then(|name| R::draw_op(params, context.state, scope, name, dice)) else {
                continue;
            };
            observer.op_drawn(&op);
            R::seal(params, context.state, &mut op, context.signatures);
            let before = unchanged.take().unwrap_or_else(|| context.state.clone());
            let applied = Self::apply(&mut context, &op);
            let events = context.trace.events();
            let is_in_scope = context.trace.needs().first_not_in(&scope.extensions).is_none()
                && (scope.signatures || !events.iter().any(|entry| entry.decided() && entry.rule.needs_signatures));
            match applied {
                Ok((output, refused)) if is_in_scope => {
                    let has_changed = self
                        .check_step(&before, &op, &output, refused, context.state)
                        .map_err(|how| PlayError::Broken { step, how })?;
                    observer.played(&op, &output, refused, events);
                    needs.extend(context.trace.needs().iter());
                    step += 1;
                    unchanged = (!has_changed).then_some(before);
                }
                _ => {
                    *context.state = before;
                    observer.dropped();
                }
            }
        }
        observer.ended(&state, needs);
        Ok(())
    }
}

impl<R: RuleSet> Observer<R> for Script {
    fn state_drawn(&mut self, state: &R::State) {
        self.pre = write(state);
    }

    fn op_drawn(&mut self, op: &R::Op) {
        self.steps.push(write(op));
    }

    fn dropped(&mut self) {
        self.steps.pop();
    }
}

impl<R: RuleSet> Observer<R> for Play {
    fn started(&mut self, state: &R::State) {
        self.pre = write(state);
    }

    fn played(&mut self, op: &R::Op, output: &R::Output, _: bool, events: &[RuleEvent]) {
        self.steps.push(Played::new(write(op), write(output), events));
    }

    fn ended(&mut self, state: &R::State, needs: Extensions) {
        self.post = write(state);
        self.needs = needs;
    }
}

impl<R: RuleSet> Observer<R> for Reach {
    fn played(&mut self, _: &R::Op, _: &R::Output, refused: bool, events: &[RuleEvent]) {
        self.coverage.add(events);
        self.steps += 1;
        self.succeeded += u64::from(!refused);
    }
}
