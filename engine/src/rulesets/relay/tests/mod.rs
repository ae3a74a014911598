//! A network of relays on the engine, for worked values and simulations.

mod claims;
mod worked;

use super::Relay;
use super::op::{Call, Effect, Op, Output, Word};
use super::params::Params;
use super::signature::word;
use super::state::{State, Target};
use crate::data::{Bytes, Fixed};
use crate::kit::ethereum::Address;
use crate::kit::{Context, Detail, Key, RuleSet, Sealed, Signatures, Stop, Trace};
use crate::rulesets::testing::{params, yaml};

const SHOP: Address = address(0xb1);

const fn address(number: usize) -> Address {
    let mut bytes = [0; 20];
    bytes[18] = (number >> 8) as u8;
    bytes[19] = number as u8;
    Address(bytes)
}

/// Relays at the addresses 1, 2, …, and one target.
struct Network {
    params: Params,
    state: State,
    call: Call,
    calls: u64,
}

impl Network {
    fn new(weights: &[u64]) -> Self {
        let relays = (1..).map(address).zip(weights.iter().copied()).collect();
        let state = State { relays, targets: [(SHOP, Target::default())].into_iter().collect(), ..State::default() };
        let call = Call {
            relay: address(1),
            target: SHOP,
            method: "ping".into(),
            args: Bytes::default(),
            call_id: Fixed([0; 32]),
            client: Key::named("carol").unwrap().address(),
            signature: Sealed::Intent(Box::new(yaml("signed_by: carol"))),
            gas_used: 0,
            gas_price: Word(0.into()),
            effect: Effect::Return,
        };
        Self { params: params::<Relay>("trusted-meta-1"), state, call, calls: 0 }
    }

    fn level(size: usize) -> Self {
        Self::new(&vec![1000; size])
    }

    fn step(&mut self, mut op: Op) -> Result<Output, Stop> {
        let params = &self.params;
        let state = &mut self.state;
        let signatures = &mut Signatures::off();
        Relay::seal(params, state, &mut op, signatures);
        Relay::apply(&mut Context { params, state, trace: &mut Trace::new(Detail::None), signatures }, &op)
    }

    /// Whether a fresh call through `relay` is accepted.
    fn call(&mut self, relay: Address, effect: Effect) -> bool {
        self.calls += 1;
        let call_id = Fixed(word(&self.calls.to_be_bytes()));
        match self.step(Op::Call(Call { relay, effect, call_id, ..self.call.clone() })) {
            Err(stop) => {
                assert_eq!(stop, Stop::Refused("rate_limited"));
                false
            }
            Ok(_) => true,
        }
    }

    fn suspect(&mut self, relay: Address) -> u64 {
        self.step(Op::Suspect { target: SHOP, relay }).unwrap().weight.unwrap()
    }

    fn select(&mut self, seed: u64, count: usize) -> Vec<Address> {
        self.step(Op::Select { seed: Fixed(word(&seed.to_be_bytes())), count }).unwrap().relays.unwrap()
    }

    fn is_evicted(&self, number: usize) -> bool {
        self.state.evicted.contains(&address(number))
    }
}
