//! A case and its state as the protocol writes them.

use std::collections::BTreeMap;

use anyhow::{Context, Error, Result, anyhow};
use fvm_shared4::address;
use fvm_shared4::bigint::BigInt;
use serde::{Deserialize, Serialize};

/// The number of an actor, written as its ID address.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "Address", into = "Address")]
pub struct Id(pub u64);

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Address(pub address::Address);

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

#[derive(Deserialize)]
pub struct Case {
    pub pre: State,
    pub steps: Vec<Step>,
}

#[derive(Deserialize)]
pub struct Step {
    pub from: Id,
    pub message: Message,
}

#[derive(Deserialize)]
pub struct Message {
    pub to: Address,
    pub method: u64,
    pub params: Bytes,
}

/// What the FVM answered to a step.
#[derive(Serialize)]
pub struct Receipt {
    pub exit_code: u32,
    #[serde(rename = "return")]
    pub returned: Bytes,
    /// The FVM's backtrace of a failure.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
}

#[derive(Serialize, Deserialize)]
pub struct State {
    pub next_id: u64,
    pub accounts: BTreeMap<Id, Address>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub actors: BTreeMap<Id, OtherActor>,
    pub root: Id,
    pub multisig: Option<Multisig>,
    pub verifiers: Balances,
    pub clients: Balances,
    #[serde(default)]
    pub counters: Counters,
}

/// An actor that is not an account, the root or a singleton.
#[derive(Serialize, Deserialize)]
pub struct OtherActor {
    pub kind: Kind,
    pub address: Option<Address>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Multisig,
    Placeholder,
    EthAccount,
}

#[derive(Serialize, Deserialize)]
pub struct Multisig {
    pub signers: Vec<Address>,
    pub threshold: u64,
    pub next_txn: i64,
    pub pending: Vec<Pending>,
}

#[derive(Serialize, Deserialize)]
pub struct Pending {
    pub id: i64,
    pub to: Address,
    pub value: Amount,
    pub method: u64,
    pub params: Bytes,
    pub approved: Vec<Address>,
}

impl Id {
    pub fn address(self) -> address::Address {
        address::Address::new_id(self.0)
    }

    /// The key of this ID in a table of addresses.
    pub fn key(self) -> Vec<u8> {
        self.address().to_bytes()
    }

    pub fn from_key(key: &[u8]) -> Result<Self> {
        Address(address::Address::from_bytes(key)?).try_into()
    }
}

impl TryFrom<Address> for Id {
    type Error = Error;

    fn try_from(Address(address): Address) -> Result<Self> {
        address.id().map(Self).map_err(|_| anyhow!("{address} is not an ID address"))
    }
}

impl From<Id> for Address {
    fn from(id: Id) -> Self {
        Self(id.address())
    }
}

impl TryFrom<String> for Address {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        text.parse().map(Self).map_err(|error| anyhow!("bad address {text:?}: {error}"))
    }
}

impl From<Address> for String {
    fn from(address: Address) -> Self {
        address.0.to_string()
    }
}

impl TryFrom<String> for Amount {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        text.parse().map(Self).with_context(|| format!("bad amount {text:?}"))
    }
}

impl From<Amount> for String {
    fn from(amount: Amount) -> Self {
        amount.0.to_string()
    }
}

impl TryFrom<String> for Bytes {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        let bytes = text.strip_prefix("0x").and_then(|digits| hex::decode(digits).ok());
        bytes.map(Self).with_context(|| format!("bad bytes {text:?}: expected 0x and pairs of hex digits"))
    }
}

impl From<Bytes> for String {
    fn from(bytes: Bytes) -> Self {
        format!("0x{}", hex::encode(bytes.0))
    }
}
