//! The state as the protocol writes it, in `pre` and `post`.

use std::collections::BTreeMap;

use anyhow::Context;
use data_encoding::HEXLOWER_PERMISSIVE;
use num_bigint::{BigInt, ParseBigIntError};
use serde::{Deserialize, Serialize};

use crate::address::{Address, Id};

/// A signed integer of any size, written in decimal.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Amount(pub BigInt);

/// Bytes, written as `0x` and hex.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Bytes(pub Vec<u8>);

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
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub actors: BTreeMap<Id, OtherActor>,
    pub root: Id,
    pub multisig: Option<Multisig>,
    #[serde(default)]
    pub verifiers: Balances,
    #[serde(default)]
    pub clients: Balances,
    #[serde(default)]
    pub counters: Counters,
}

/// An actor that is not an account, the root or a singleton. These releases have only one kind.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub enum OtherActor {
    Multisig { address: Option<Address> },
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

/// A request also has the transaction's `call`, which says the same as `method` and `params`.
#[derive(Serialize, Deserialize)]
pub struct Pending {
    pub id: i64,
    pub to: Address,
    pub value: Amount,
    pub method: u64,
    pub params: Bytes,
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

impl TryFrom<String> for Bytes {
    type Error = anyhow::Error;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let digits = text.strip_prefix("0x").context("expected 0x")?;
        Ok(Self(HEXLOWER_PERMISSIVE.decode(digits.as_bytes())?))
    }
}

impl From<Bytes> for String {
    fn from(bytes: Bytes) -> Self {
        format!("0x{}", HEXLOWER_PERMISSIVE.encode(&bytes.0))
    }
}
