//! A transaction and a currency as Bencodex.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::bencodex::{Bencodex, Entry};
use super::units::Gas;
use crate::data::{Amount, Bytes, Fixed, MAX_NUMBER};
use crate::ethereum::Address;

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
}

/// Why a value is not taken for a transaction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unfit {
    /// This part of it is wrong.
    Wrong(&'static str),
    /// It may be a transaction, but of a kind that is not modelled.
    NotModelled(&'static str),
}

fn list(items: impl Iterator<Item = Bencodex>) -> Bencodex {
    Bencodex::List { items: items.collect() }
}

fn addresses(addresses: &[Address]) -> Bencodex {
    list(addresses.iter().map(|address| Bencodex::binary(&address.0)))
}

fn integer(value: impl Into<Amount>) -> Bencodex {
    Bencodex::Integer { value: value.into() }
}

impl WireTransaction {
    pub fn to_bencodex(&self) -> Bencodex {
        let price = |price: &WirePrice| list([price.currency.to_bencodex(), integer(price.amount.clone())].into_iter());
        let fields = [
            (b'S', self.signature.as_deref().map(Bencodex::binary)),
            (b'a', Some(list(self.actions.iter().cloned()))),
            (b'g', self.genesis_hash.map(|hash| Bencodex::binary(&hash.0))),
            (b'l', self.gas_limit.map(|Gas(limit)| integer(limit))),
            (b'm', self.max_gas_price.as_ref().map(price)),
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

    pub fn from_bencodex(value: &Bencodex) -> Result<Self, Unfit> {
        let Bencodex::Dictionary { entries } = value else { return Err(Unfit::Wrong("it is not a dictionary")) };
        let field =
            |key: u8| entries.iter().find(|entry| as_binary(&entry.key) == Some(&[key])).map(|entry| &entry.value);
        if b"Saglmnpstu".iter().filter_map(|key| field(*key)).count() != entries.len() {
            return Err(Unfit::Wrong("it has an unknown key"));
        }
        let nonce = required(field(b'n'), "the nonce", |nonce| {
            as_integer(nonce).filter(|nonce| !nonce.is_negative())?.to::<i64>()
        })?;
        let on_curve = |key: &[u8; 65]| {
            key.first() == Some(&4) && secp256k1::PublicKey::from_byte_array_uncompressed(*key).is_ok()
        };
        let transaction = Self {
            signature: optional(field(b'S'), "the signature", |signature| Some(Bytes(as_binary(signature)?.to_vec())))?,
            actions: required(field(b'a'), "the actions", |actions| Some(as_list(actions)?.to_vec()))?,
            genesis_hash: optional(field(b'g'), "the genesis hash", as_fixed)?.map(Fixed),
            gas_limit: optional(field(b'l'), "the gas limit", |limit| as_integer(limit)?.to())?.map(Gas),
            nonce: nonce.unsigned_abs(),
            public_key: Fixed(required(field(b'p'), "the public key", |key| as_fixed(key).filter(on_curve))?),
            signer: Address(required(field(b's'), "the signer", as_fixed)?),
            timestamp: required(field(b't'), "the timestamp", |time| as_text(time).filter(|time| is_timestamp(time)))?
                .to_owned(),
            updated_addresses: required(field(b'u'), "the updated addresses", as_addresses)?,
            max_gas_price: field(b'm').map(WirePrice::from_bencodex).transpose()?,
        };
        let distinct: std::collections::BTreeSet<_> = transaction.updated_addresses.iter().collect();
        if transaction.nonce > MAX_NUMBER || distinct.len() < transaction.updated_addresses.len() {
            return Err(Unfit::NotModelled("the nonce reaches 2^53, or an updated address repeats"));
        }
        Ok(transaction)
    }
}

impl WirePrice {
    fn from_bencodex(value: &Bencodex) -> Result<Self, Unfit> {
        let Some([Bencodex::Dictionary { entries }, Bencodex::Integer { value: amount }]) = as_list(value) else {
            return Err(Unfit::Wrong("the gas price"));
        };
        let field = |key: &str| entries.iter().find(|entry| as_text(&entry.key) == Some(key)).map(|entry| &entry.value);
        let minters = |minters: &Bencodex| {
            if matches!(minters, Bencodex::Nil {}) { Some(None) } else { as_addresses(minters).map(Some) }
        };
        let currency = WireCurrency {
            ticker: required(field("ticker"), "the ticker", as_text)?.to_owned(),
            decimals: u8::from_be_bytes(required(field("decimalPlaces"), "the decimal places", as_fixed)?),
            minters: required(field("minters"), "the minters", minters)?,
        };
        // Upstream writes minters in the order of a hash set.
        if entries.len() > 3 || !currency.is_modelled() || currency.minters != currency.sorted_minters() {
            return Err(Unfit::NotModelled("a currency has further keys, or odd minters"));
        }
        Ok(Self { currency, amount: amount.clone() })
    }
}

impl WireCurrency {
    /// Upstream keeps minters in a set, and may take an empty one for none.
    pub fn is_modelled(&self) -> bool {
        self.sorted_minters().is_none_or(|minters| !minters.is_empty() && minters.is_sorted_by(|a, b| a < b))
    }

    /// What its hash is of.
    pub fn identity(&self) -> Bencodex {
        self.dictionary(("decimals", integer(self.decimals)), self.sorted_minters().as_deref())
    }

    fn to_bencodex(&self) -> Bencodex {
        self.dictionary(("decimalPlaces", Bencodex::binary(&[self.decimals])), self.minters.as_deref())
    }

    fn sorted_minters(&self) -> Option<Vec<Address>> {
        let mut minters = self.minters.clone()?;
        minters.sort_unstable();
        Some(minters)
    }

    fn dictionary(&self, decimals: (&str, Bencodex), minters: Option<&[Address]>) -> Bencodex {
        let fields = [
            decimals,
            ("minters", minters.map_or(Bencodex::Nil {}, addresses)),
            ("ticker", Bencodex::text(&self.ticker)),
        ];
        Bencodex::Dictionary { entries: fields.map(|(key, value)| Entry { key: Bencodex::text(key), value }).into() }
    }
}

fn required<'a, T>(
    field: Option<&'a Bencodex>,
    what: &'static str,
    read: impl FnOnce(&'a Bencodex) -> Option<T>,
) -> Result<T, Unfit> {
    field.and_then(read).ok_or(Unfit::Wrong(what))
}

fn optional<'a, T>(
    field: Option<&'a Bencodex>,
    what: &'static str,
    read: impl FnOnce(&'a Bencodex) -> Option<T>,
) -> Result<Option<T>, Unfit> {
    field.map(|field| required(Some(field), what, read)).transpose()
}

fn as_binary(value: &Bencodex) -> Option<&[u8]> {
    if let Bencodex::Binary { value } = value { Some(value) } else { None }
}

fn as_fixed<const N: usize>(value: &Bencodex) -> Option<[u8; N]> {
    as_binary(value)?.try_into().ok()
}

fn as_text(value: &Bencodex) -> Option<&str> {
    if let Bencodex::Text { value } = value { Some(value) } else { None }
}

fn as_integer(value: &Bencodex) -> Option<&Amount> {
    if let Bencodex::Integer { value } = value { Some(value) } else { None }
}

fn as_list(value: &Bencodex) -> Option<&[Bencodex]> {
    if let Bencodex::List { items } = value { Some(items) } else { None }
}

fn as_addresses(value: &Bencodex) -> Option<Vec<Address>> {
    as_list(value)?.iter().map(|item| as_fixed(item).map(Address)).collect()
}

/// Whether this is a real time in the one form that Libplanet writes.
fn is_timestamp(text: &str) -> bool {
    const FORM: &str = "0000-00-00T00:00:00.000000Z";
    let has_form = text.len() == FORM.len()
        && text
            .bytes()
            .zip(FORM.bytes())
            .all(|(byte, form)| if form == b'0' { byte.is_ascii_digit() } else { byte == form });
    // .NET has no year 0 and no leap second.
    has_form
        && !text.starts_with("0000")
        && !text.contains(":60.")
        && text.trim_end_matches('Z').parse::<jiff::civil::DateTime>().is_ok()
}
