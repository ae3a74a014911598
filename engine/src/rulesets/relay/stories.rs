//! The long histories and the large steps of the relays, and what each move is.

use super::call::check_rate_limit;
use super::crowd;
use super::growth::PLENTY;
use super::intent::{Fault, SignatureIntent};
use super::op::{Call, Effect, Op, Word};
use super::params::Params;
use super::signature::{Signed, word};
use super::state::State;
use crate::data::{Bytes, Fixed};
use crate::kit::Cast::{Each, Same};
use crate::kit::ethereum::Address;
use crate::kit::{Batch, Detail, Dice, Scope, Sealed, Signatures, Story, Trace, Turn};

const OPENING: &[&str] = &["advance:interval", "register_relay", "register_target", "fund:plenty"];

const EVICTION: &str = "suspect:lowest+suspect+suspect+suspect+suspect+suspect+suspect+suspect";

pub const CALLS: &[Story] =
    &[
        Story::new(Same, &[&["call", "result", "call:failing", "?fund"]]).opening(OPENING).revisits(&[
            "result",
            "call",
            "call:busy",
        ]),
        Story::new(Each, &[&["advance+call", "register_target+fund:plenty", "?call:own"]])
            .opening(OPENING)
            .revisits(&["result", "call", "call:own", "result:own", "register_target", "fund", "call:busy"]),
    ];

pub const WEIGHTS: &[Story] = &[
    Story::new(Each, &[&["advance:interval+register_relay"], &["suspect", "call:convert"]])
        .opening(OPENING)
        .revisits(&["select", "register_relay", "call:convert", "suspect", "call:busy", "?select:all"]),
    Story::new(Each, &[&["advance:interval+register_relay", EVICTION]]).opening(OPENING).revisits(&[
        "advance:long",
        "register_relay",
        "register_relay:outcast",
        "call",
        "select",
    ]),
    Story::new(Same, &[&["select", "suspect:heaviest", "call:convert", "?register_relay"]]).opening(OPENING),
];

pub const LONG_CALLS: &[Batch] =
    &[Batch::new(8, &["call:long", "result:long"]), Batch::new(3, &["call:busy"]), Batch::new(3, &["call:overlong"])];

pub const LARGE_DRAWS: &[Batch] =
    &[Batch::new(2, &["select:all"]), Batch::new(1, &["call:convert", "suspect:lowest", "select", "register_relay"])];

/// A selection's draws times its pool are at most about this, since each draw goes through the pool.
const SELECTION_WORK: usize = 300_000;
/// The ids of long calls start here, past those of any round.
const LONG_CALLS_FROM: usize = 1 << 20;

pub fn op(params: &Params, state: &State, scope: &Scope, name: &str, turn: &Turn, dice: &mut Dice) -> Option<Op> {
    let Turn { round, serial, member, .. } = *turn;
    let main = crowd::target(0);
    let pool = &state.relays;
    let suspect = |relay| Op::Suspect { target: main, relay };
    let result = |target, member, round| Op::Result {
        target,
        client: crowd::client(member).address(),
        call_id: crowd::call_id(turn, round),
    };
    let select = |count: usize, dice: &mut Dice| Op::Select { seed: Fixed(word(&dice.bytes::<8>())), count };
    Some(match name {
        "advance" => Op::Advance { seconds: turn.setting(2).pick(&[1, 12, 86_400]) },
        "advance:interval" => Op::Advance { seconds: params.registration_interval },
        "advance:long" => Op::Advance { seconds: 1 << dice.range(16, 33) },
        "register_relay" => Op::RegisterRelay { relay: crowd::relay(member) },
        "register_relay:outcast" => Op::RegisterRelay { relay: *dice.entry(state.evicted.iter())? },
        "register_target" => {
            Op::RegisterTarget { target: crowd::target(member), reward: Word((1 + round % 100).into()) }
        }
        "fund" => Op::Fund { target: crowd::target(member), amount: Word((round + 1).into()) },
        "fund:plenty" => Op::Fund { target: crowd::target(member), amount: Word(PLENTY.into()) },
        "suspect" => suspect(Some(crowd::relay(member)).filter(|relay| pool.weight(relay).is_some())?),
        "suspect:lowest" => suspect(pool.lightest()?.1),
        "suspect:heaviest" => suspect(pool.heaviest()?),
        "select" => select(dice.range(1, 4) as usize, dice),
        "select:all" => {
            let count = if round == 0 { dice.near_number(pool.size() as u64) as usize } else { turn.size };
            select(count.min(SELECTION_WORK / pool.size().max(1)), dice)
        }
        "result" => result(main, member, serial),
        "result:own" => result(crowd::target(member), 0, serial),
        "result:long" => result(main, 0, LONG_CALLS_FROM + round),
        _ => Op::Call(call(params, state, scope, name, turn, dice)),
    })
}

fn call(params: &Params, state: &State, scope: &Scope, name: &str, turn: &Turn, dice: &mut Dice) -> Call {
    let (target, client) = if name == "call:own" { (turn.member, 0) } else { (0, turn.member) };
    let (target, client) = (crowd::target(target), crowd::client(client));
    let mut intent = SignatureIntent::by(client.clone());
    let mut call = Call {
        relay: able_relay(params, state, &target, turn),
        target,
        method: "ping".into(),
        args: crowd::args(turn.serial),
        call_id: crowd::call_id(turn, turn.serial),
        client: client.address(),
        signature: Sealed::Bytes(Bytes::default()),
        gas_used: 21_000 + turn.round as u64,
        gas_price: Word(turn.setting(3).pick(&[1, 3, 1_000_000]).into()),
        effect: if name == "call:convert" { Effect::Convert } else { Effect::Return },
    };
    match name {
        "call:failing" if scope.signatures && dice.chance(30) => intent.fault = Some(Fault::FlippedBit),
        "call:failing" => call.effect = Effect::Revert,
        "call:busy" => {
            call.relay = state.relays.heaviest().unwrap_or(call.relay);
            call.call_id = Fixed(dice.bytes());
        }
        // A right signature with bytes after it, up to a length that a narrow counter takes for the right one.
        "call:overlong" => {
            call.call_id = Fixed(dice.bytes());
            let mut bytes = Signed::of(params, &call).sign(client, &mut Signatures::real());
            bytes.resize(bytes.len() + turn.size.next_power_of_two(), 0);
            return Call { signature: Sealed::Bytes(Bytes(bytes)), ..call };
        }
        "call:long" => {
            call.call_id = crowd::call_id(turn, LONG_CALLS_FROM + turn.round);
            // Bytes cost little, so one call has far more of them than the case has entries.
            let length = if turn.round == 1 { dice.extent(turn.size * 32).min(scope.max_size()) } else { turn.size };
            if turn.round == 0 || dice.chance(70) {
                call.args = Bytes((0..length).map(|_| dice.byte() | 1).collect());
            }
            if turn.round == 0 || dice.chance(40) {
                call.method = (0..length).map(|_| char::from(b'a' + dice.byte() % 26)).collect();
            }
        }
        _ => {}
    }
    Call { signature: Sealed::Intent(Box::new(intent)), ..call }
}

/// The member's own relay, or else one of the first few in the pool that is within its rate limit.
fn able_relay(params: &Params, state: &State, target: &Address, turn: &Turn) -> Address {
    let pool = &state.relays;
    let is_able = |relay: &Address| {
        let count = state.targets.get(target).map_or(0, |target| target.window.count(relay));
        let within = |weight| check_rate_limit(params, pool, weight, count, &mut Trace::new(Detail::None)).is_ok();
        pool.weight(relay).is_some_and(within)
    };
    let own = crowd::relay(turn.member);
    let others = pool.iter().map(|(relay, _)| relay).take(12).cycle().skip(turn.member % 12).take(12);
    [own].into_iter().chain(others).find(is_able).unwrap_or(own)
}
