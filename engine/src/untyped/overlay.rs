//! A reference whose cases are played in another way, and which is the same in all else.

use std::sync::Arc;

use super::{Draw, Features, LoadedCases, Play, PlayError, Reach, Reference, Script, Setup, StateVisitor};
use crate::data::{DataError, Mode, Value};
use crate::kit::{Detail, Rule, Signatures};

/// Another way to play the cases of a version.
pub trait Overlay: Send + Sync + 'static {
    /// The reference that reads, draws and signs.
    fn under(&self) -> &dyn Reference;

    /// As [`Reference::play`].
    fn play(&self, pre: &Value, steps: &[Value], setup: Setup) -> Result<Play, PlayError>;

    /// What becomes of a case that the reference has drawn.
    fn drawn(&self, play: Play) -> Result<Play, PlayError> {
        Ok(play)
    }

    /// As [`Reference::start`].
    fn start(&self, state: &Value) -> Result<Value, DataError> {
        self.under().start(state)
    }

    /// As [`Reference::op`].
    fn op(&self, op: &Value) -> Result<Value, DataError> {
        self.under().op(op)
    }

    /// The reference that it makes.
    fn into_reference(self) -> Arc<dyn Reference>
    where
        Self: Sized,
    {
        Arc::new(Overlaid(Box::new(self)))
    }
}

struct Overlaid(Box<dyn Overlay>);

impl Overlaid {
    fn replay(&self, pre: &Value, steps: &[Value], signatures: &mut Signatures) -> Result<Play, PlayError> {
        self.0.play(pre, steps, Setup { mode: Mode::Concrete, detail: Detail::None, signatures })
    }
}

impl Reference for Overlaid {
    fn params(&self) -> &Value {
        self.0.under().params()
    }

    fn unreachable(&self, rule: &Rule) -> Option<&'static str> {
        self.0.under().unreachable(rule)
    }

    fn state(&self, state: &Value, mode: Mode) -> Result<Value, DataError> {
        self.0.under().state(state, mode)
    }

    fn start(&self, state: &Value) -> Result<Value, DataError> {
        self.0.start(state)
    }

    fn adopt(&self, state: &Value) -> Result<Value, DataError> {
        self.0.under().adopt(state)
    }

    fn op(&self, op: &Value) -> Result<Value, DataError> {
        self.0.op(op)
    }

    fn result(&self, result: &Value, mode: Mode) -> Result<Value, DataError> {
        self.0.under().result(result, mode)
    }

    fn takes_any_refusal(&self, op: &str, refusal: &str) -> bool {
        self.0.under().takes_any_refusal(op, refusal)
    }

    fn play(&self, pre: &Value, steps: &[Value], setup: Setup) -> Result<Play, PlayError> {
        self.0.play(pre, steps, setup)
    }

    fn named_accounts(&self) -> Vec<(String, String)> {
        self.0.under().named_accounts()
    }

    fn draw(&self, draw: Draw, detail: Detail) -> Result<Play, PlayError> {
        self.0.drawn(self.0.under().draw(draw, detail)?)
    }

    fn draw_noting(&self, draw: Draw, features: &mut Features) -> Result<Play, PlayError> {
        self.0.drawn(self.0.under().draw_noting(draw, features)?)
    }

    fn note(&self, draw: Draw, features: &mut Features) -> Result<(), PlayError> {
        self.0.under().note(draw, features)
    }

    fn draw_script(&self, draw: Draw, script: &mut Script) -> Result<(), PlayError> {
        self.0.under().draw_script(draw, script)
    }

    fn exercise(&self, draw: Draw, reach: &mut Reach) -> Result<(), PlayError> {
        self.0.under().exercise(draw, reach)
    }

    fn load(&self, scripts: &[Script]) -> Result<Box<dyn LoadedCases + '_>, PlayError> {
        self.0.under().load(scripts)
    }

    /// A state is that of the case's first steps, so it is played only if it is asked for.
    fn each_state(
        &self,
        pre: &Value,
        steps: &[Value],
        signatures: &mut Signatures,
        visit: &mut StateVisitor,
    ) -> Result<(), PlayError> {
        let (signatures, failure) = (std::cell::RefCell::new(signatures), std::cell::OnceCell::new());
        for index in 0..steps.len() {
            visit(index, &|| {
                let played = self.replay(pre, steps.get(..=index).unwrap_or(steps), &mut signatures.borrow_mut());
                played.map(|play| play.post).map_err(|error| failure.set(error)).unwrap_or_default()
            });
        }
        failure.into_inner().map_or(Ok(()), Err)
    }

    fn answer(
        &self,
        pre: &Value,
        steps: &[Value],
        signatures: &mut Signatures,
    ) -> Result<(Vec<Value>, Value), PlayError> {
        let play = self.replay(pre, steps, signatures)?;
        Ok((play.steps.into_iter().map(|step| step.result).collect(), play.post))
    }
}
