//! The marks of a wrong reply: what it has in common with other failures of its bug, whatever their operation.

use itertools::Itertools;
use refstep_engine::data::{Segment, Value};
use refstep_engine::{Event, OK, RuleEvent};

use super::difference::{Difference, shape};

/// `events` are all of the step at fault, and `bearing` those that bear on the difference.
pub fn marks(difference: &Difference, is_state: bool, events: &[RuleEvent], bearing: &[&RuleEvent]) -> Vec<String> {
    let marks = if difference.is_outcome() && !is_state {
        of_outcome(difference, bearing)
    } else {
        let place = shape(&difference.path);
        let whole = if is_state { "the state's" } else { "the result's" };
        let place = format!("{whole} {}", place.split('.').next().unwrap_or_default());
        causes(events).iter().map(|cause| format!("{place}, after {cause}")).collect()
    };
    marks.into_iter().unique().collect()
}

/// The check that was skipped, and the checks that may have been failed in its place.
fn of_outcome(difference: &Difference, bearing: &[&RuleEvent]) -> Vec<String> {
    let refusal = |outcome: Option<&Value>| outcome.map(ToString::to_string).filter(|outcome| outcome != OK);
    let of = |event| bearing.iter().filter(move |entry| entry.event == event).map(|entry| entry.rule.id);
    let mut marks = Vec::from_iter(refusal(difference.expected).and(of(Event::Failed).next()).map(str::to_owned));
    if let Some(got) = refusal(difference.got) {
        marks.push(of(Event::Passed).next_back().map_or_else(|| format!("{got} from no check"), str::to_owned));
        marks.extend(of(Event::Passed).map(|rule| format!("{got} near {rule}")));
    }
    marks
}

/// The last effect on each output of a step, and whether anything in it was refused.
fn causes(events: &[RuleEvent]) -> Vec<&'static str> {
    let effects = events.iter().rev().filter(|entry| entry.event == Event::Applied);
    // What a step does before it hands on to another call is the same for any call.
    let has_parts = effects.clone().any(|entry| entry.part.is_some());
    let effects = effects.filter(|entry| entry.part.is_some() == has_parts);
    let last = effects.unique_by(|entry| entry.part.map(|(output, _)| output)).map(|entry| entry.rule.id);
    last.chain(events.iter().any(|entry| entry.event == Event::Failed).then_some("a refusal")).collect()
}

/// The events that bear on a difference: checks that failed, checks that the adapter seems to have
/// failed, and effects.
pub fn bearing<'a>(events: &'a [RuleEvent], difference: &Difference, is_state: bool) -> Vec<&'a RuleEvent> {
    let is_here = |entry: &&RuleEvent| match (entry.part, difference.path.0.as_slice()) {
        (Some((output, None)), [Segment::Key(key), ..]) => key == output,
        (Some((output, Some(index))), [Segment::Key(key), Segment::Index(at), ..]) => key == output && index == *at,
        _ => false,
    };
    let narrow = !is_state && events.iter().any(|entry| is_here(&entry));
    let refusal = difference.got.and_then(Value::as_str).filter(|_| difference.is_outcome());
    let of = |event| events.iter().filter(move |entry| entry.event == event && (!narrow || is_here(entry)));
    of(Event::Failed)
        .chain(of(Event::Passed).filter(|entry| Some(entry.refusal) == refusal))
        .chain(of(Event::Applied))
        .collect()
}
