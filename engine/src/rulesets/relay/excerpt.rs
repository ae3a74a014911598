//! The part of a large state that one step may touch.

use super::Relay;
use super::op::Op;
use super::state::{State, Target};
use crate::kit::Transition;

pub fn sizes(state: &State, note: &mut dyn FnMut(usize)) {
    let targets = || state.targets.values();
    note(state.relays.size());
    note(state.evicted.len());
    note(state.earnings.len());
    note(state.targets.len());
    note(targets().map(|target| target.window.runs().len()).sum());
    note(targets().map(|target| target.results.len()).sum());
    note(targets().flat_map(|target| target.results.values()).map(|by_id| by_id.len()).sum());
}

pub fn excerpts(step: &Transition<Relay>) -> [State; 2] {
    let (relay, target, result) = match step.op {
        Op::Advance { .. } | Op::Select { .. } => (None, None, None),
        Op::RegisterRelay { relay } => (Some(relay), None, None),
        Op::RegisterTarget { target, .. } | Op::Fund { target, .. } => (None, Some(target), None),
        Op::Call(call) => (Some(&call.relay), Some(&call.target), Some((&call.client, &call.call_id))),
        Op::DirectCall { target, client, call_id, .. } | Op::Result { target, client, call_id } => {
            (None, Some(target), Some((client, call_id)))
        }
        Op::Suspect { target, relay } => (Some(relay), Some(target), None),
    };
    // The lightest is the first to be evicted, and the heaviest the last.
    let pool = &step.before.relays;
    let relays = [relay.copied(), pool.lightest().map(|(_, relay)| relay), pool.heaviest()];
    [step.before, step.after].map(|state| {
        let relays = || relays.into_iter().flatten();
        let mut part = State { time: state.time, last_registration: state.last_registration, ..State::default() };
        part.relays = relays().filter_map(|relay| Some((relay, state.relays.weight(&relay)?))).collect();
        part.evicted.extend(relays().filter(|relay| state.evicted.contains(relay)));
        part.earnings.extend(relays().filter_map(|relay| Some((relay, state.earnings.get(&relay)?.clone()))));
        if let Some((address, whole)) = target.and_then(|target| state.targets.get_key_value(target)) {
            let window = whole.window.runs().next_back().copied().into_iter().collect();
            let mut target =
                Target { balance: whole.balance.clone(), reward: whole.reward.clone(), window, ..Target::default() };
            if let Some(((client, id), returns)) = result.and_then(|key| Some((key, whole.result(key.0, key.1)?))) {
                target.results.entry(*client).or_default().insert(*id, returns.clone());
            }
            part.targets.insert(*address, target);
        }
        part.normalize();
        part
    })
}
