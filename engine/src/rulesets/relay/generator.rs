//! Draws relay states and operations that sit on the rate limit, the eviction line and the balance.

use std::sync::LazyLock;

use super::call::rate_limit;
use super::eviction::lift_to_line;
use super::intent::{Fault, SignatureIntent};
use super::op::{Call, Effect, Op, Word};
use super::params::Params;
use super::pool::Pool;
use super::signature::word;
use super::state::{AMOUNT_BITS, LIMIT, State, Target};
use super::stories;
use super::window::{Run, Window};
use crate::data::{Amount, Bytes, Fixed};
use crate::kit::ethereum::Address;
use crate::kit::{Dice, Key, Scope, Sealed, Theme};

#[rustfmt::skip]
pub const THEMES: &[Theme] = &[
    Theme::new("calls", &[(14, "call"), (2, "fund"), (2, "result"), (1, "advance"), (1, "register_target"), (1, "direct_call"), (1, "suspect"), (0, "register_relay")])
        .at_scale(stories::CALLS, stories::LONG_CALLS),
    Theme::new("weights", &[(6, "suspect"), (5, "call"), (4, "register_relay"), (2, "advance"), (3, "select"), (0, "register_target"), (0, "fund")])
        .at_scale(stories::WEIGHTS, stories::LARGE_DRAWS),
];

const RELAY_NAMES: [&str; 12] =
    ["alice", "bob", "cleo", "dan", "erin", "fred", "gail", "hugo", "ida", "jon", "kim", "leo"];
const TARGET_NAMES: [&str; 3] = ["shop", "forum", "game"];

static RELAYS: LazyLock<[Address; 12]> = LazyLock::new(|| RELAY_NAMES.map(|name| Key::of_name(name).address()));
static TARGETS: LazyLock<[Address; 3]> = LazyLock::new(|| TARGET_NAMES.map(|name| Key::of_name(name).address()));
static CLIENTS: LazyLock<[Key; 2]> = LazyLock::new(|| ["carol", "chris"].map(Key::of_name));

pub fn names() -> Vec<(String, String)> {
    let keys = RELAY_NAMES.into_iter().chain(TARGET_NAMES).map(Key::of_name).chain(CLIENTS.clone());
    keys.map(|key| (key.to_string(), key.address().to_string())).collect()
}

pub fn state(params: &Params, dice: &mut Dice) -> State {
    let time = dice.pick(&[100_000, 100_000, 0, params.registration_interval, (1 << 32) - 1, LIMIT - 10_000]);
    let since = dice.near_number(params.registration_interval);
    let last_registration = dice.pick(&[None, Some(0), time.checked_sub(since), time.checked_sub(since), Some(time)]);
    let mut state = State { time, last_registration, relays: pool(params, dice), ..State::default() };
    state.evicted.extend(RELAYS.iter().filter(|relay| state.relays.weight(relay).is_none() && dice.chance(15)));
    let mut room = Amount::power_of_two(AMOUNT_BITS) - 1;
    let mut funds = |dice: &mut Dice| {
        let amount = if dice.chance(20) {
            dice.edge(AMOUNT_BITS).min(room.clone())
        } else {
            Amount::from(dice.range(0, 1000) * 1000).min(room.clone())
        };
        room -= &amount;
        amount
    };
    for address in TARGETS.iter().take(dice.pick(&[1, 2, 2])) {
        let reward = if dice.chance(4) { dice.edge(AMOUNT_BITS) } else { dice.pick(&[50, 0, 1]).into() };
        let mut target =
            Target { balance: funds(dice), reward, window: window(params, &state, dice), ..Target::default() };
        for _ in 0..dice.below(3) {
            target.results.entry(dice.pick(&CLIENTS).address()).or_default().insert(call_id(dice), args(dice));
        }
        state.targets.insert(*address, target);
    }
    state.earnings = dice.some(2, |dice| (dice.pick(&RELAYS), funds(dice))).into_iter().collect();
    state.normalize();
    state
}

fn pool(params: &Params, dice: &mut Dice) -> Pool {
    let size = dice.size();
    let usual = dice.pick(&[params.first_weight, params.first_weight, params.first_weight, 12, 3, 1 << 32, LIMIT / 2]);
    let is_level = dice.chance(30);
    let relays = RELAYS.iter().cycle().skip(dice.below(RELAYS.len())).take(size);
    let mut pool: Pool = relays
        .map(|relay| (*relay, if is_level { usual } else { dice.range(usual / 2 + 1, usual * 2).min(LIMIT - 1) }))
        .collect();
    // One relay lands on the line now or after a suspicion, and a second may go with it.
    let victims: Vec<Address> =
        pool.iter().map(|(relay, _)| relay).take(dice.pick(&[0, 1, 1, 2, 2]).min(size.saturating_sub(1))).collect();
    let after_suspicion = dice.chance(60);
    for (index, relay) in victims.iter().enumerate().rev().cycle().take(victims.len() * 3) {
        let others = pool.sum() - u128::from(pool.weight(relay).unwrap_or(0));
        let on_line = dice.near_number(others.div_ceil(u128::from(params.eviction_divisor) * size as u128 - 1) as u64);
        let weight = if index == 0 && after_suspicion {
            on_line * 100 / (100 - params.suspicion_percent)
        } else {
            on_line + index as u64 * dice.range(0, on_line / 8)
        };
        pool.set(*relay, weight.clamp(1, LIMIT - 1));
    }
    lift_to_line(params, &mut pool);
    pool
}

/// One relay is on its rate limit or next to it, and the window is often full or one short.
fn window(params: &Params, state: &State, dice: &mut Dice) -> Window {
    let Some((busy, weight)) = dice.any(state.relays.iter()).filter(|_| !dice.chance(20)) else {
        return Window::default();
    };
    let limit = rate_limit(params, &state.relays, weight);
    let own = (limit + dice.range(0, 1)).saturating_sub(dice.range(0, 2)).min(params.window);
    let others = (params.window - own).saturating_sub(dice.pick(&[0, 0, 1, 2, params.window / 3, params.window]));
    let outsider = RELAYS.iter().copied().find(|relay| state.relays.weight(relay).is_none()).unwrap_or(busy);
    let other = Some(dice.pick(&RELAYS)).filter(|other| *other != busy).unwrap_or(outsider);
    let mut runs = [
        (busy, own.min(1)),
        (other, others.min(1)),
        (busy, own.saturating_sub(1)),
        (outsider, others.saturating_sub(1)),
    ];
    runs.rotate_left(dice.below(4));
    let mut time = state.time.saturating_sub(dice.pick(&[0, 3, 5000]));
    let runs = runs.into_iter().map(|(relay, count)| {
        time = dice.pick(&[time, (time + 1).min(state.time), state.time]);
        Run { relay, time, count }
    });
    runs.collect()
}

pub fn op(params: &Params, state: &State, scope: &Scope, op: &str, dice: &mut Dice) -> Op {
    let target =
        dice.entry(state.targets.keys().copied()).filter(|_| !dice.chance(6)).unwrap_or_else(|| dice.pick(&TARGETS));
    let relay = dice
        .entry(state.relays.iter())
        .filter(|_| !dice.chance(7))
        .map_or_else(|| dice.pick(&RELAYS), |(relay, _)| relay);
    match op {
        "advance" => {
            let wait = (state.last_registration.unwrap_or(0) + params.registration_interval).saturating_sub(state.time);
            let seconds = dice.pick(&[wait, wait, 1, params.registration_interval, 1 << 32]);
            Op::Advance { seconds: dice.near_number(seconds) }
        }
        "register_relay" => Op::RegisterRelay { relay: dice.pick(&RELAYS) },
        "register_target" => Op::RegisterTarget {
            target: dice.pick(&TARGETS),
            reward: Word(if dice.chance(30) { dice.edge(AMOUNT_BITS) } else { dice.range(0, 99).into() }),
        },
        "fund" => {
            let room = dice.near(&(Amount::power_of_two(AMOUNT_BITS) - &state.funds));
            let amount = if dice.chance(35) && room.fits(AMOUNT_BITS) {
                room
            } else if dice.chance(30) {
                dice.edge(AMOUNT_BITS)
            } else {
                dice.range(0, 50_000).into()
            };
            Op::Fund { target, amount: Word(amount) }
        }
        "result" => {
            let (client, call_id) = used_id(state.targets.get(&target), 70, dice);
            Op::Result { target, client: client.address(), call_id }
        }
        "suspect" => Op::Suspect {
            target,
            relay: state.relays.lightest().filter(|_| dice.chance(50)).map_or(relay, |(_, lightest)| lightest),
        },
        "select" => {
            // To draw all of a large pool takes long, and is left to its batches.
            let size = state.relays.size() as u64;
            let count = if size > 32 { dice.range(1, 9) } else { dice.pick(&[size, 2, 1, 1 << 32]) };
            Op::Select { seed: Fixed(word(&dice.bytes::<4>())), count: dice.near_number(count) as usize }
        }
        "call" => Op::Call(call(relay, target, state.targets.get(&target), scope, dice)),
        _ => {
            let Call { method, args, call_id, client, signature, .. } = call(relay, target, None, scope, dice);
            Op::DirectCall { target, method, args, call_id, client, signature }
        }
    }
}

fn call(relay: Address, target: Address, held: Option<&Target>, scope: &Scope, dice: &mut Dice) -> Call {
    let (client, call_id) = used_id(held, 8, dice);
    let spare = held.map_or(Amount::ZERO, |held| &held.balance - &held.reward);
    let (gas_used, gas_price) = match dice.below(16) {
        0..=2 => (1, dice.near(&spare)),
        3 => (1000, dice.near(&(spare / 1000))),
        4 => (dice.pick(&[0, 2, 1 << 32, (1 << 53) - 1]), dice.edge(AMOUNT_BITS)),
        _ => (dice.pick(&[21_000, 0, 1, 3]), dice.range(0, 2).into()),
    };
    let gas_price = Word(if gas_price.fits(AMOUNT_BITS) { gas_price } else { Amount::ZERO });
    let mut intent = SignatureIntent::by(client.clone());
    let mut client = client.address();
    if scope.signatures && dice.chance(10) {
        use Fault::*;
        match dice.below(12) {
            0 => intent.signed_by = dice.pick(&CLIENTS),
            1 => intent.target = Some(dice.pick(&TARGETS)),
            2 => intent.method = Some("pong".into()),
            3 => intent.args = Some(args(dice)),
            4 => intent.call_id = Some(self::call_id(dice)),
            5 => intent.chain_id = Some(1),
            6 => intent.contract = Some(target),
            // An ecrecover that fails gives the zero address.
            7 => (client, intent.fault) = (Address([0; 20]), Some(dice.pick(&[FlippedBit, FlippedBit, VZeroOrOne]))),
            _ => intent.fault = Some(dice.pick(&[HighS, VZeroOrOne, FlippedBit, Truncated, Extended])),
        }
    }
    let effect = if dice.chance(8) { Effect::Revert } else { dice.pick(&[Effect::Return, Effect::Convert]) };
    let method = dice.pick(&["ping", "ping", "", "zählen"]).to_owned();
    Call {
        relay,
        target,
        method,
        args: args(dice),
        call_id,
        client,
        signature: Sealed::Intent(Box::new(intent)),
        gas_used,
        gas_price,
        effect,
    }
}

/// A client and a call id: `percent` of the time an id that the target has, by whichever client.
fn used_id(target: Option<&Target>, percent: u32, dice: &mut Dice) -> (Key, Fixed<32>) {
    let someone = dice.pick(&CLIENTS);
    let by_client = target.and_then(|target| dice.entry(target.results.iter()));
    let stored = by_client.and_then(|(client, by_id)| Some((*client, *dice.entry(by_id.keys())?)));
    let Some((client, id)) = stored.filter(|_| dice.chance(percent)) else { return (someone, call_id(dice)) };
    (CLIENTS.iter().find(|key| key.address() == client && !dice.chance(25)).cloned().unwrap_or(someone), id)
}

/// There are few ids, so that signatures can be used again. They differ at either end.
fn call_id(dice: &mut Dice) -> Fixed<32> {
    let mut id = [0; 32];
    id[0] = dice.pick(&[0, 0x80]);
    id[31] = dice.byte() % 16;
    Fixed(id)
}

fn args(dice: &mut Dice) -> Bytes {
    Bytes(dice.pick(&[&[1][..], &[], &[0], &[0xab; 33]]).to_vec())
}
