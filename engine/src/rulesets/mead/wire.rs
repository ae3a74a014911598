//! A transaction and a currency as Bencodex.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::bencodex::{Bencodex, Entry};
use super::units::Gas;
use crate::data::{Amount, Bytes, Fixed};
use crate::kit::ethereum::Address;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct WireTransaction {
    pub signature: Option<Bytes>,
    pub actions: Vec<Bencodex>,
    pub genesis_hash: Option<Fixed<32>>,
    pub gas_limit: Option<Gas>,
    pub max_gas_price: Option<WirePrice>,
    pub nonce: u64,
    pub public_key: Fixed<65>,
    pub signer: Address,
    /// As `2023-06-22T12:28:55.484240Z`.
    pub timestamp: String,
    #[serde(default)]
    pub updated_addresses: Vec<Address>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct WirePrice {
    pub currency: WireCurrency,
    pub amount: Amount,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct WireCurrency {
    pub ticker: String,
    pub decimals: u8,
    pub minters: Option<Vec<Address>>,
    /// Whether its total supply is tracked.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub tracked: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub maximum_supply: Option<MaximumSupply>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct MaximumSupply {
    pub major: Amount,
    pub minor: Amount,
}

/// Libplanet's hash code of an address. Its sets and maps of addresses are in the order of this number.
pub fn hash_code(address: &Address) -> i32 {
    address.0.iter().fold(0, |code: i32, byte| code.wrapping_mul(397) ^ i32::from(*byte))
}

pub fn list(items: impl IntoIterator<Item = Bencodex>) -> Bencodex {
    Bencodex::List { items: items.into_iter().collect() }
}

/// A dictionary whose keys are text.
pub fn record<'a>(fields: impl IntoIterator<Item = (&'a str, Bencodex)>) -> Bencodex {
    let entries = fields.into_iter().map(|(key, value)| Entry { key: Bencodex::text(key), value });
    Bencodex::Dictionary { entries: entries.collect() }
}

fn addresses(addresses: &[Address]) -> Bencodex {
    list(addresses.iter().map(|address| Bencodex::binary(&address.0)))
}

pub fn integer(value: impl Into<Amount>) -> Bencodex {
    Bencodex::Integer { value: value.into() }
}

impl WireTransaction {
    pub fn to_bencodex(&self) -> Bencodex {
        let fields = [
            (b'S', self.signature.as_deref().map(Bencodex::binary)),
            (b'a', Some(list(self.actions.iter().cloned()))),
            (b'g', self.genesis_hash.map(|hash| Bencodex::binary(&hash.0))),
            (b'l', self.gas_limit.map(|Gas(limit)| integer(limit))),
            (b'm', self.max_gas_price.as_ref().map(WirePrice::to_bencodex)),
            (b'n', Some(integer(self.nonce))),
            (b'p', Some(Bencodex::binary(&self.public_key.0))),
            (b's', Some(Bencodex::binary(&self.signer.0))),
            (b't', Some(Bencodex::text(&self.timestamp))),
            (b'u', Some(addresses(&self.updated_addresses))),
        ];
        let entries =
            fields.into_iter().filter_map(|(key, value)| Some(Entry { key: Bencodex::binary(&[key]), value: value? }));
        Bencodex::Dictionary { entries: entries.collect() }
    }
}

impl WirePrice {
    pub fn to_bencodex(&self) -> Bencodex {
        list([self.currency.to_bencodex(), integer(self.amount.clone())])
    }
}

impl WireCurrency {
    /// Whether it has no fields of a supply, and its minters are none, or some that do not repeat.
    pub fn is_plain(&self) -> bool {
        let has_plain_minters = |minters: &Vec<Address>| !minters.is_empty() && sorted(minters).len() == minters.len();
        !self.tracked && self.maximum_supply.is_none() && self.minters.as_ref().is_none_or(has_plain_minters)
    }

    /// What its hash is of.
    pub fn identity(&self) -> Bencodex {
        self.dictionary(("decimals", integer(self.decimals)), self.minters.as_deref().map(sorted).as_deref())
    }

    pub fn to_bencodex(&self) -> Bencodex {
        self.dictionary(("decimalPlaces", Bencodex::binary(&[self.decimals])), self.minters.as_deref())
    }

    fn dictionary(&self, decimals: (&str, Bencodex), minters: Option<&[Address]>) -> Bencodex {
        let mut fields = vec![
            decimals,
            ("minters", minters.map_or(Bencodex::Nil {}, addresses)),
            ("ticker", Bencodex::text(&self.ticker)),
        ];
        if let Some(MaximumSupply { major, minor }) = self.maximum_supply.clone() {
            fields.extend([("maximumSupplyMajor", integer(major)), ("maximumSupplyMinor", integer(minor))]);
        }
        if self.tracked {
            fields.push(("totalSupplyTrackable", Bencodex::Boolean { value: true }));
        }
        record(fields)
    }
}

/// Ascending, and each once.
fn sorted(addresses: &[Address]) -> Vec<Address> {
    addresses.iter().copied().collect::<BTreeSet<_>>().into_iter().collect()
}
