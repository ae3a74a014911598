//! Makes a relay state large: its pool, its targets, and one target's window and results.

use super::call::rate_limit;
use super::crowd;
use super::eviction::lift_to_line;
use super::params::Params;
use super::pool::Pool;
use super::state::{State, Target};
use super::window::{Run, Window};
use crate::data::Amount;
use crate::kit::{Dice, Turn};

/// A balance that pays for any story.
pub const PLENTY: u64 = 1 << 50;

/// An average weight with which the heaviest relay stays just under 2^40.
const HEAVY: u64 = (1 << 39) - (1 << 24);

pub fn grow(params: &Params, state: &mut State, entries: usize, turn: &Turn) {
    let dice = &mut turn.setting(1);
    state.time = state.time.min(1 << 32);
    state.last_registration = state.last_registration.map(|time| time.min(state.time));
    state.earnings.clear();
    for target in state.targets.values_mut() {
        *target = Target { balance: PLENTY.into(), reward: dice.pick(&[50, 1]).into(), ..Target::default() };
    }
    if state.relays.size() == 0 || entries > 0 && dice.chance(80) {
        state.relays = pool(params, entries.max(1), dice);
    }
    let mut extent = |had: usize| if dice.chance(70) { entries.saturating_sub(had) } else { 0 };
    let [evicted, earnings, targets, ids, clients, runs] =
        [state.evicted.len(), 0, state.targets.len() + 1, 0, 0, 0].map(&mut extent);
    state.evicted.extend((0..evicted).map(crowd::outcast));
    state.earnings.extend((0..earnings).map(|member| (crowd::relay(member), Amount::from(member + 1))));
    for member in 1..=targets {
        let reward = Amount::from(member % 100);
        state.targets.insert(crowd::target(member), Target { balance: PLENTY.into(), reward, ..Target::default() });
    }
    let mut main = Target { balance: PLENTY.into(), reward: dice.pick(&[50, 1, 0]).into(), ..Target::default() };
    for (member, round) in (0..ids).map(|round| (0, round)).chain((1..clients).map(|round| (round, round))) {
        let by_id = main.results.entry(crowd::client(member).address()).or_default();
        by_id.insert(crowd::call_id(turn, round), crowd::args(round));
    }
    main.window = window(params, state, runs, dice);
    state.targets.insert(crowd::target(0), main);
    state.normalize();
}

fn pool(params: &Params, size: usize, dice: &mut Dice) -> Pool {
    let usual = dice.pick(&[params.first_weight.clamp(4, 1 << 32), 1_000_000, 1 << 32, HEAVY]);
    let divisor = params.eviction_divisor;
    let mut pool = Pool::default();
    match dice.below(if size < 4 { 1 } else { 4 }) {
        0 => (0..size).for_each(|member| pool.set(crowd::relay(member), dice.range(usual, usual + usual / 2))),
        1 => (0..size).for_each(|member| pool.set(crowd::relay(member), usual)),
        // Half are on the line, and go together as soon as it rises.
        2 => {
            let light = (usual / divisor).max(1);
            let (lights, heavies) = (size as u64 / 2, size.div_ceil(2) as u64);
            let rest = light * divisor * size as u64 - light * lights;
            for member in 0..size {
                let heavy = rest / heavies + if member == 0 { rest % heavies } else { 0 };
                pool.set(crowd::relay(member), if member % 2 == 0 { heavy } else { light });
            }
        }
        // Each is under the line once the next has gone, so that one eviction starts a cascade through all.
        _ => {
            (0..2).for_each(|member| pool.set(crowd::relay(member), 1 << 32));
            for member in 2..size {
                let on_line = pool.sum().div_ceil(u128::from(divisor) * (member as u128 + 1) - 1) as u64;
                pool.set(crowd::relay(member), (on_line - u64::from(member + 1 < size)).max(1));
            }
        }
    }
    lift_to_line(params, &mut pool);
    pool
}

/// This many runs, of as many relays or of two. Mostly the window is full, or all but, and the heaviest relay's
/// records lie all over it, or over its end, and bring that relay to its limit.
fn window(params: &Params, state: &State, runs: usize, dice: &mut Dice) -> Window {
    let relays = dice.pick(&[runs, runs, 2]);
    let run = |index: usize| Run {
        relay: crowd::relay(index % relays),
        time: state.time.saturating_sub((runs - 1 - index) as u64),
        count: 1,
    };
    let mut runs: Vec<Run> = (0..runs).map(run).take(params.window as usize).collect();
    let mut room = params.window - runs.len() as u64;
    let pool = &state.relays;
    if let Some((busy, weight)) = pool.heaviest().and_then(|relay| Some((relay, pool.weight(&relay)?))) {
        let limit = rate_limit(params, pool, weight).saturating_sub(dice.pick(&[0, 1, 1, 2, u64::MAX]));
        runs.iter_mut().filter(|run| run.relay == busy).for_each(|run| run.relay = crowd::outcast(1));
        let first = runs.len() * dice.pick(&[0, 0, 2, 3]) / 4;
        let own = limit.min((runs.len() - first) as u64 / 3);
        let stride = (runs.len() - first) / own.max(1) as usize;
        for (index, run) in runs.iter_mut().skip(first).step_by(stride.max(1)).take(own as usize).rev().enumerate() {
            let more = if index == 0 { (limit - own).min(room) } else { 0 };
            (run.relay, run.count, room) = (busy, 1 + more, room - more);
        }
    }
    let long_run = dice.pick(&[1, runs.len().saturating_sub(2), runs.len().saturating_sub(2)]);
    if let Some(run) = runs.get_mut(long_run) {
        run.relay = crowd::outcast(0);
        run.count += room.saturating_sub(dice.pick(&[0, 0, 0, 1, 2, u64::MAX]));
    }
    runs.into_iter().collect()
}
