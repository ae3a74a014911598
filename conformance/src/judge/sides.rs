//! A difference from an oracle's answer: which of the two the reference sides with, and at which rule.

use refstep_engine::data::{Mode, Value};
use refstep_engine::{Detail, Event, OK, Setup, Signatures};
use refstep_vectors::{Case, Suite};

use super::difference::Difference;
use super::marks::{bearing, marks};
use super::{Mismatch, What};
use crate::report::{Failure, Note};

/// Starts a mark that may or may not be the cause. Such a failure joins a finding, but does not link two.
pub const PERHAPS: &str = "perhaps ";

/// Tells the failure by how one side departs from the reference, whose rules are the only ones with names.
pub fn take_sides(failure: &mut Failure, suite: &Suite, case: &Case, mismatch: &Mismatch) {
    failure.oracle = suite.version.answers_from.clone();
    let (Some(oracle), What::Result { expected, got } | What::State { expected, got }) =
        (failure.oracle.clone(), &mismatch.what)
    else {
        return;
    };
    let is_state = matches!(mismatch.what, What::State { .. });
    let ops: Vec<Value> = case.steps.iter().take(failure.length()).map(|step| step.op.clone()).collect();
    let setup = Setup { mode: Mode::Concrete, detail: Detail::Arithmetic, signatures: &mut Signatures::real() };
    let Ok(play) = suite.version.own_reference().play(&case.pre, &ops, setup) else { return };
    let Some(played) = mismatch.step.and_then(|step| play.steps.get(step)) else { return };
    let own = if is_state { &play.post } else { &played.result };
    let (side, other) = match () {
        () if own == expected => (oracle.as_str(), got),
        () if own == got => ("the adapter", expected),
        () => ("neither", got),
    };
    failure.remark(&format!("the reference, in {}, sides with {side}", suite.version.name));

    let difference = Difference::first(own, other);
    let events = bearing(played.events(), &difference, is_state);
    let are_of_adapter = events.iter().copied().filter(|entry| entry.decided() || own != got);
    failure.notes = Note::all(are_of_adapter, suite);
    failure.marks = marks(&difference, is_state, played.events(), &events);
    if difference.is_outcome() && !is_state {
        let refusal = |outcome: Option<&Value>| outcome.map(Value::to_string).filter(|outcome| outcome != OK);
        let failed = events.iter().find(|entry| entry.event == Event::Failed).map(|entry| entry.rule.id);
        let skipped = refusal(difference.expected).and(failed).map(|rule| format!("one skips {rule}"));
        let made_up = refusal(difference.got).map(|outcome| format!("one gives {outcome}"));
        let lead = if skipped.is_some() && made_up.is_some() { PERHAPS } else { "" };
        failure.marks = skipped.into_iter().chain(made_up).map(|mark| format!("{lead}{mark}")).collect();
        failure.symptoms = vec![failure.marks.join(", ")];
    }
}
