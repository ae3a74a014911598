//! The pool, the targets and the money.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::pool::Pool;
use super::window::Window;
use crate::data::{Amount, Bytes, Fixed, Lookup, Set, Table};
use crate::kit::ethereum::Address;

/// Times and weights are below this.
pub const LIMIT: u64 = 1 << 40;

/// Amounts are below 2 to this power.
pub const AMOUNT_BITS: usize = 256;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct State {
    /// In seconds.
    pub time: u64,
    /// When a relay last registered; null before the first.
    pub last_registration: Option<u64>,
    /// The weight of each relay of the pool.
    #[schemars(with = "Table<Address, u64>")]
    pub relays: Pool,
    pub evicted: Set<Address>,
    /// What each relay has been paid.
    pub earnings: Lookup<Address, Amount>,
    pub targets: Table<Address, Target>,
    /// All balances and earnings together, so that `fund` need not add them up.
    #[serde(skip)]
    pub funds: Amount,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Target {
    pub balance: Amount,
    /// What a relay gets for a call, on top of gas.
    pub reward: Amount,
    /// The latest calls, oldest first.
    #[schemars(with = "Vec<super::window::Run>")]
    pub window: Window,
    /// What each call returned, by client and call id.
    pub results: Table<Address, Table<Fixed<32>, Bytes>>,
}

impl State {
    pub fn normalize(&mut self) {
        self.earnings.retain(|_, earned| !earned.is_zero());
        self.targets.values_mut().for_each(|target| target.results.retain(|_, by_id| !by_id.is_empty()));
        self.funds = self.amounts().sum();
    }

    /// Every balance and all earnings.
    pub fn amounts(&self) -> impl Iterator<Item = &Amount> {
        self.targets.values().map(|target| &target.balance).chain(self.earnings.values())
    }
}

impl Target {
    pub fn result(&self, client: &Address, call_id: &Fixed<32>) -> Option<&Bytes> {
        self.results.get(client)?.get(call_id)
    }
}
