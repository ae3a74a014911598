//! Cases and states as JSON.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::str::FromStr;

use fvm_shared::address::Address;
use fvm_shared::bigint::BigInt;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[derive(Deserialize)]
pub struct Case {
    pub id: u64,
    pub pre: State,
    pub steps: Vec<Step>,
}

#[derive(Deserialize)]
pub struct Step {
    pub from: Text<Address>,
    pub message: Message,
}

#[derive(Deserialize)]
pub struct Message {
    pub to: Text<Address>,
    pub method: u64,
    pub params: Hex,
}

pub type Table<V> = BTreeMap<Text<Address>, V>;

#[derive(Serialize, Deserialize)]
pub struct State {
    pub next_id: u64,
    pub accounts: Table<Text<Address>>,
    #[serde(default)]
    pub actors: Table<Actor>,
    pub root: Text<Address>,
    pub multisig: Option<Multisig>,
    pub verifiers: Table<Text<BigInt>>,
    pub clients: Table<Text<BigInt>>,
    pub counters: Table<Table<u64>>,
}

/// An actor that is not an account, the root or a singleton.
#[derive(Serialize, Deserialize)]
pub struct Actor {
    pub kind: Kind,
    pub address: Option<Text<Address>>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Multisig,
    Placeholder,
    EthAccount,
}

#[derive(Serialize, Deserialize)]
pub struct Multisig {
    pub signers: Vec<Text<Address>>,
    pub threshold: u64,
    pub next_txn: i64,
    pub pending: Vec<Pending>,
}

#[derive(Serialize, Deserialize)]
pub struct Pending {
    pub id: i64,
    pub to: Text<Address>,
    pub value: Text<BigInt>,
    pub method: u64,
    pub params: Hex,
    pub approved: Vec<Text<Address>>,
}

/// A value that is written as a string.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Text<T>(pub T);

impl<T: Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

impl<'de, T: FromStr<Err: Display>> Deserialize<'de> for Text<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        text.parse().map(Text).map_err(|error| D::Error::custom(format!("{text}: {error}")))
    }
}

/// Bytes that are written as `0x` hex.
pub struct Hex(pub Vec<u8>);

impl Serialize for Hex {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&format_args!("0x{}", hex::encode(&self.0)))
    }
}

impl<'de> Deserialize<'de> for Hex {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let digits = text.strip_prefix("0x").ok_or_else(|| D::Error::custom("bytes must start with 0x"))?;
        hex::decode(digits).map(Hex).map_err(D::Error::custom)
    }
}
