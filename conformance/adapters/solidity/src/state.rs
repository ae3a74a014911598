//! `pre` and `post`, to and from the form that the contract loads and dumps.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};
use revm::primitives::{Address, B256, Bytes, U256};
use serde::{Deserialize, Serialize};

use crate::abi;
use crate::text::{Amount, Hex};

#[derive(Default, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub struct State {
    pub time: u64,
    last_registration: Option<u64>,
    relays: BTreeMap<Hex<Address>, u64>,
    evicted: Vec<Hex<Address>>,
    earnings: BTreeMap<Hex<Address>, Amount>,
    targets: BTreeMap<Hex<Address>, Target>,
}

#[derive(Default, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
struct Target {
    balance: Amount,
    reward: Amount,
    window: Vec<Run>,
    results: BTreeMap<Hex<Address>, BTreeMap<Hex<B256>, Hex<Bytes>>>,
}

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct Run {
    relay: Hex<Address>,
    #[serde(default)]
    time: u64,
    #[serde(default)]
    count: u64,
}

impl State {
    pub fn to_contract(&self) -> Result<abi::State> {
        let holding = |relay: &Hex<Address>, amount| abi::Holding { relay: relay.0, amount };
        Ok(abi::State {
            anyRegistration: self.last_registration.is_some(),
            lastRegistration: self.last_registration.unwrap_or(0),
            weights: self.relays.iter().map(|(relay, &weight)| holding(relay, U256::from(weight))).collect(),
            evicted: self.evicted.iter().map(|relay| relay.0).collect(),
            earnings: self.earnings.iter().map(|(relay, amount)| holding(relay, amount.0)).collect(),
            targets: self.targets.iter().map(|(at, target)| target.to_contract(at.0)).collect::<Result<_>>()?,
        })
    }

    pub fn from_contract(state: abi::State, time: u64) -> Result<Self> {
        let weights = state.weights.iter().map(|held| Ok((Hex(held.relay), plain_weight(held.amount)?)));
        Ok(Self {
            time,
            last_registration: state.anyRegistration.then_some(state.lastRegistration),
            relays: weights.collect::<Result<_>>()?,
            evicted: state.evicted.into_iter().map(Hex).collect(),
            earnings: state.earnings.iter().map(|held| (Hex(held.relay), Amount(held.amount))).collect(),
            targets: state.targets.into_iter().map(|state| (Hex(state.target), Target::from_contract(state))).collect(),
        })
    }

    pub fn keys(&self) -> Keys {
        let relays = self.relays.keys().chain(&self.evicted).chain(self.earnings.keys());
        let result_keys = |target: &Target| target.results().map(|(client, call_id, _)| (client, call_id)).collect();
        Keys {
            relays: relays.map(|relay| relay.0).collect(),
            targets: self.targets.iter().map(|(address, target)| (address.0, result_keys(target))).collect(),
        }
    }
}

impl Target {
    fn results(&self) -> impl Iterator<Item = (Address, B256, &Bytes)> {
        self.results.iter().flat_map(|(client, calls)| calls.iter().map(|(id, returned)| (client.0, id.0, &returned.0)))
    }

    fn to_contract(&self, address: Address) -> Result<abi::TargetState> {
        let run = |run: &Run| {
            Some(abi::Run { relay: run.relay.0, time: run.time.try_into().ok()?, count: run.count.try_into().ok()? })
        };
        let result =
            |(client, id, bytes): (_, _, &Bytes)| abi::StoredResult { client, callId: id, returned: bytes.clone() };
        Ok(abi::TargetState {
            target: address,
            balance: self.balance.0,
            reward: self.reward.0,
            window: self.window.iter().map(run).collect::<Option<_>>().context("a run's time or count is too large")?,
            results: self.results().map(result).collect(),
        })
    }

    fn from_contract(state: abi::TargetState) -> Self {
        let run = |run: &abi::Run| Run { relay: Hex(run.relay), time: run.time.to(), count: run.count.to() };
        let mut results = BTreeMap::<_, BTreeMap<_, _>>::new();
        for result in state.results {
            results.entry(Hex(result.client)).or_default().insert(Hex(result.callId), Hex(result.returned));
        }
        let window = state.window.iter().map(run).collect();
        Self { balance: Amount(state.balance), reward: Amount(state.reward), window, results }
    }
}

/// A weight as the plain number that the protocol wants.
pub fn plain_weight(weight: U256) -> Result<u64> {
    weight.try_into().ok().with_context(|| format!("the weight {weight} is too large"))
}

/// Where a case could have left something in the contract's mappings.
pub struct Keys {
    pub relays: BTreeSet<Address>,
    /// With each target, its clients and call ids.
    pub targets: BTreeMap<Address, BTreeSet<(Address, B256)>>,
}

impl Keys {
    pub fn into_dump_call(self) -> abi::dumpCall {
        let target_keys = |(target, results): (_, BTreeSet<_>)| abi::TargetKeys {
            target,
            results: results.into_iter().map(|(client, id)| abi::ResultKey { client, callId: id }).collect(),
        };
        abi::dumpCall { relays: Vec::from_iter(self.relays), keys: self.targets.into_iter().map(target_keys).collect() }
    }
}
