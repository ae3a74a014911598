//! The state as the protocol writes it, in `pre` and `post`.

use std::collections::BTreeMap;

use num_bigint::{BigInt, ParseBigIntError};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::address::{Address, Id};

/// A signed integer of any size, written in decimal.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Amount(pub BigInt);

/// Bytes of DataCap by holder.
pub type Balances = BTreeMap<Id, Amount>;

/// Removal counters, by verifier and then by client.
pub type Counters = BTreeMap<Id, BTreeMap<Id, u64>>;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct State {
    pub next_id: u64,
    #[serde(default)]
    pub accounts: BTreeMap<Id, Address>,
    pub root: Id,
    pub multisig: Option<Multisig>,
    #[serde(default)]
    pub verifiers: Balances,
    #[serde(default)]
    pub clients: Balances,
    #[serde(default)]
    pub counters: Counters,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Multisig {
    pub signers: Vec<Address>,
    pub threshold: u64,
    #[serde(default)]
    pub next_txn: i64,
    #[serde(default)]
    pub pending: Vec<Pending>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pending {
    pub id: i64,
    pub to: Address,
    pub value: Amount,
    /// An operation without `from`.
    pub call: Value,
    #[serde(default)]
    pub approved: Vec<Address>,
}

impl TryFrom<String> for Amount {
    type Error = ParseBigIntError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse().map(Self)
    }
}

impl From<Amount> for String {
    fn from(amount: Amount) -> Self {
        amount.0.to_string()
    }
}
