//! Cases that start in one version and go on in the next.

use std::sync::Arc;

use super::{Overlay, Play, PlayError, Played, Reference, Setup};
use crate::data::{DataError, Segment, Value};
use crate::kit::{OK, UPGRADE, UPGRADES};

/// Plays the steps before `{op: upgrade}` in `old`, and those after it in `new`.
pub struct Crossing {
    /// The version that a case starts in.
    pub old: Arc<dyn Reference>,
    /// The one that it crosses to.
    pub new: Arc<dyn Reference>,
}

pub fn is_upgrade(op: &Value) -> bool {
    op.text("op") == Some(UPGRADE)
}

impl Overlay for Crossing {
    fn under(&self) -> &dyn Reference {
        &*self.new
    }

    fn play(&self, pre: &Value, steps: &[Value], setup: Setup) -> Result<Play, PlayError> {
        let Setup { mode, detail, signatures } = setup;
        let step = steps.iter().position(is_upgrade).unwrap_or(steps.len());
        let (before, rest) = steps.split_at(step);
        let mut play = self.old.play(pre, before, Setup { mode, detail, signatures })?;
        play.needs.add(&UPGRADES);
        let Some((upgrade, after)) = rest.split_first() else { return Ok(play) };
        let upgrade = self.op(upgrade).map_err(|error| error.at(step).under("steps"))?;
        if let Some(second) = after.iter().position(is_upgrade) {
            return Err(DataError::new("a case has one `upgrade`").at(step + 1 + second).under("steps").into());
        }
        let state =
            self.new.upgrade(self.old.params(), &play.post).map_err(|reason| PlayError::Undefined { step, reason })?;
        let later = self.new.play(&state, after, Setup { mode, detail, signatures });
        let later = later.map_err(|error| moved_on(error, step + 1))?;
        play.steps.push(Played::new(upgrade, Value::map([("outcome", OK.into())]), []));
        play.steps.extend(later.steps);
        play.needs.extend(later.needs.iter());
        Ok(Play { post: later.post, ..play })
    }

    fn start(&self, state: &Value) -> Result<Value, DataError> {
        self.old.start(state)
    }

    fn op(&self, op: &Value) -> Result<Value, DataError> {
        match op.entries().iter().find(|(key, _)| key != "op") {
            _ if !is_upgrade(op) => self.new.op(op),
            Some((key, _)) => Err(DataError::new("`upgrade` has no field; take it out").under(key)),
            None => Ok(op.clone()),
        }
    }
}

/// The same error, of a step that has this many before it.
fn moved_on(mut error: PlayError, before: usize) -> PlayError {
    match &mut error {
        PlayError::Undefined { step, .. } | PlayError::Broken { step, .. } => *step += before,
        PlayError::Data(error) => {
            if let [_, Segment::Index(step), ..] = error.path.0.as_mut_slice() {
                *step += before;
            }
        }
        PlayError::Unanswered(_) | PlayError::Oracle(_) => {}
    }
    error
}
