//! Reads a transaction from its Bencodex value: strictly, or as Libplanet does.

use std::collections::BTreeSet;

use secp256k1::PublicKey;

use super::bencodex::{Bencodex, Entry};
use super::params::TransactionReader::{self, Libplanet5, Strict};
use super::units::Gas;
use super::wire::{MaximumSupply, WireCurrency, WirePrice, WireTransaction, hash_code};
use crate::data::{Amount, Bytes, Fixed, MAX_NUMBER};
use crate::kit::ethereum::Address;

pub const PUBLIC_KEY: &str = "the public key";

/// Why a value is not taken for a transaction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unfit {
    /// This part of it is wrong.
    Wrong(&'static str),
    /// This part has another type than the one that Libplanet casts it to.
    WrongType(&'static str),
    /// It may be a transaction, but of a kind that is not modelled.
    NotModelled(&'static str),
}

/// The transaction's key under which a wrong part stands.
pub fn key_of(part: &str) -> Option<&'static str> {
    Some(match part {
        "the signature" => "S",
        "the actions" => "a",
        "the genesis hash" => "g",
        "the gas limit" => "l",
        "the gas price" | "the ticker" | "the decimal places" | "the minters" | "the fields of the supply" => "m",
        "the nonce" => "n",
        PUBLIC_KEY => "p",
        "the signer" => "s",
        "the timestamp" => "t",
        "the updated addresses" => "u",
        _ => return None,
    })
}

/// Reads one value.
pub struct Reading {
    reader: TransactionReader,
    /// Whether the value held something that the strict reader leaves undefined.
    pub is_corner: bool,
}

impl Reading {
    pub fn new(reader: TransactionReader) -> Self {
        Self { reader, is_corner: false }
    }

    pub fn transaction(&mut self, value: &Bencodex) -> Result<WireTransaction, Unfit> {
        let Bencodex::Dictionary { entries } = value else { return Err(Unfit::Wrong("it is not a dictionary")) };
        let field =
            |key: u8| entries.iter().find(|entry| as_binary(&entry.key) == Some(&[key])).map(|entry| &entry.value);
        let is_strict = self.reader == Strict;
        if is_strict && b"Saglmnpstu".iter().filter_map(|key| field(*key)).count() != entries.len() {
            return Err(Unfit::Wrong("it has an unknown key"));
        }
        let nonce = cast(field(b'n'), "the nonce", as_integer)?.to::<i64>().and_then(|nonce| u64::try_from(nonce).ok());
        let public_key = self.public_key(cast(field(b'p'), PUBLIC_KEY, as_binary)?)?;
        let limit = field(b'l').map(|limit| cast(Some(limit), "the gas limit", as_integer)).transpose()?;
        let updated = cast(field(b'u'), "the updated addresses", as_list)?;
        let mut transaction = WireTransaction {
            signature: match field(b'S') {
                signature if is_strict => optional(signature, "the signature", as_binary)?,
                signature => signature.and_then(as_binary),
            }
            .map(|signature| Bytes(signature.to_vec())),
            actions: match field(b'a') {
                None if !is_strict => Vec::new(),
                actions => required(actions, "the actions", as_list)?.to_vec(),
            },
            genesis_hash: optional(field(b'g'), "the genesis hash", as_fixed)?.map(Fixed),
            gas_limit: limit.map(|limit| limit.to().map(Gas).ok_or(Unfit::Wrong("the gas limit"))).transpose()?,
            nonce: nonce.ok_or(Unfit::Wrong("the nonce"))?,
            signer: match field(b's') {
                signer if is_strict => Address(required(signer, "the signer", as_fixed)?),
                _ => Address::of(&public_key),
            },
            public_key: Fixed(public_key),
            timestamp: self.timestamp(cast(field(b't'), "the timestamp", as_text)?)?,
            updated_addresses: as_addresses(updated).ok_or(Unfit::Wrong("the updated addresses"))?,
            max_gas_price: field(b'm').map(|price| self.price(price)).transpose()?,
        };
        if transaction.nonce > MAX_NUMBER {
            return Err(Unfit::NotModelled("the nonce reaches 2^53"));
        }
        let has_repeats = drop_repeats(&mut transaction.updated_addresses);
        self.corner_if(has_repeats, "an updated address repeats")?;
        Ok(transaction)
    }

    pub fn currency(&mut self, value: &Bencodex) -> Result<WireCurrency, Unfit> {
        let Bencodex::Dictionary { entries } = value else { return Err(Unfit::Wrong("the gas price")) };
        let mut currency = WireCurrency {
            ticker: required(named(entries, "ticker"), "the ticker", as_text)?.to_owned(),
            decimals: self.decimals(entries).ok_or(Unfit::Wrong("the decimal places"))?,
            minters: match named(entries, "minters") {
                Some(Bencodex::Nil {}) => None,
                minters => Some(required(minters, "the minters", |minters| as_addresses(as_list(minters)?))?),
            },
            tracked: false,
            maximum_supply: None,
        };
        let is_ascending = currency.minters.as_ref().is_none_or(|minters| minters.is_sorted());
        let is_odd = entries.len() > 3 || !currency.is_plain() || !is_ascending;
        self.corner_if(is_odd, "a currency has further keys, or odd minters")?;
        if self.reader != Strict {
            read_supply(entries, &mut currency)?;
            if let Some(minters) = &mut currency.minters {
                drop_repeats(minters);
                minters.sort_by_key(hash_code);
            }
        }
        Ok(currency)
    }

    fn corner_if(&mut self, condition: bool, what: &'static str) -> Result<(), Unfit> {
        self.is_corner |= condition;
        if condition && self.reader == Strict { Err(Unfit::NotModelled(what)) } else { Ok(()) }
    }

    /// Libplanet also takes a point's compressed and hybrid forms.
    fn public_key(&self, bytes: &[u8]) -> Result<[u8; 65], Unfit> {
        let key = PublicKey::from_slice(bytes).ok().filter(|_| self.reader != Strict || bytes.first() == Some(&4));
        key.map(|key| key.serialize_uncompressed()).ok_or(Unfit::Wrong(PUBLIC_KEY))
    }

    /// .NET also takes `GMT` for the `Z`, and either in any case.
    fn timestamp(&self, text: &str) -> Result<String, Unfit> {
        const FORM: &str = "0000-00-00T00:00:00.000000";
        let fits = |(byte, form): (u8, u8)| if form == b'0' { byte.is_ascii_digit() } else { byte == form };
        let is_utc = |zone: &str| match self.reader {
            Strict => zone == "Z",
            _ => zone.eq_ignore_ascii_case("Z") || zone.eq_ignore_ascii_case("GMT"),
        };
        // .NET has no year 0 and no leap second.
        let is_real = |time: &str| {
            !time.starts_with("0000") && !time.contains(":60.") && time.parse::<jiff::civil::DateTime>().is_ok()
        };
        match text.split_at_checked(FORM.len()) {
            Some((time, zone)) if time.bytes().zip(FORM.bytes()).all(fits) && is_utc(zone) && is_real(time) => {
                Ok(format!("{time}Z"))
            }
            _ => Err(Unfit::Wrong("the timestamp")),
        }
    }

    pub fn price(&mut self, value: &Bencodex) -> Result<WirePrice, Unfit> {
        match as_list(value) {
            Some([currency, amount, rest @ ..]) if rest.is_empty() || self.reader != Strict => {
                let amount = cast(Some(amount), "the gas price", as_integer)?.clone();
                Ok(WirePrice { currency: self.currency(currency)?, amount })
            }
            _ => Err(Unfit::Wrong("the gas price")),
        }
    }

    /// Libplanet takes the first byte. From 5 on, it also takes the low byte of an integer named `decimals`.
    fn decimals(&self, entries: &[Entry]) -> Option<u8> {
        let number = named(entries, "decimals").and_then(as_integer).filter(|_| self.reader == Libplanet5);
        let low_byte = number.map(|number| number.to::<i64>().map(|number| number as u8));
        match (named(entries, "decimalPlaces").and_then(as_binary), low_byte) {
            (_, Some(None)) => None,
            (Some(bytes), _) => bytes.first().copied().filter(|_| bytes.len() == 1 || self.reader != Strict),
            (None, low_byte) => low_byte.flatten(),
        }
    }
}

fn read_supply(entries: &[Entry], currency: &mut WireCurrency) -> Result<(), Unfit> {
    const WHAT: &str = "the fields of the supply";
    let is_true = |value: &Bencodex| (*value == Bencodex::Boolean { value: true }).then_some(());
    let unit = |key| optional(named(entries, key), WHAT, |unit| as_integer(unit).filter(|unit| !unit.is_negative()));
    currency.tracked = optional(named(entries, "totalSupplyTrackable"), WHAT, is_true)?.is_some();
    let (major, minor) = match (unit("maximumSupplyMajor")?, unit("maximumSupplyMinor")?) {
        (None, None) => return Ok(()),
        (Some(major), Some(minor)) if currency.tracked => (major.clone(), minor.clone()),
        _ => return Err(Unfit::Wrong(WHAT)),
    };
    let one_major = (0..currency.decimals).fold(Amount::from(1), |power, _| power * 10);
    let margin = &one_major / 10_u64.pow(12);
    if (&one_major - &margin..=&one_major + &margin).contains(&minor) {
        return Err(Unfit::NotModelled("upstream compares this minor unit with a major one in floating point"));
    }
    if minor > one_major {
        return Err(Unfit::Wrong(WHAT));
    }
    currency.maximum_supply = Some(MaximumSupply { major, minor });
    Ok(())
}

/// Keeps the first of each, and tells whether there were others.
fn drop_repeats(addresses: &mut Vec<Address>) -> bool {
    let count = addresses.len();
    let mut seen = BTreeSet::new();
    addresses.retain(|address| seen.insert(*address));
    addresses.len() < count
}

pub fn named<'a>(entries: &'a [Entry], key: &str) -> Option<&'a Bencodex> {
    entries.iter().find(|entry| as_text(&entry.key) == Some(key)).map(|entry| &entry.value)
}

/// A field that must be there, and that Libplanet casts to its type.
fn cast<'a, T>(
    field: Option<&'a Bencodex>,
    what: &'static str,
    read: impl FnOnce(&'a Bencodex) -> Option<T>,
) -> Result<T, Unfit> {
    read(field.ok_or(Unfit::Wrong(what))?).ok_or(Unfit::WrongType(what))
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

pub fn as_fixed<const N: usize>(value: &Bencodex) -> Option<[u8; N]> {
    as_binary(value)?.try_into().ok()
}

pub fn as_text(value: &Bencodex) -> Option<&str> {
    if let Bencodex::Text { value } = value { Some(value) } else { None }
}

pub fn as_integer(value: &Bencodex) -> Option<&Amount> {
    if let Bencodex::Integer { value } = value { Some(value) } else { None }
}

pub fn as_list(value: &Bencodex) -> Option<&[Bencodex]> {
    if let Bencodex::List { items } = value { Some(items) } else { None }
}

fn as_addresses(items: &[Bencodex]) -> Option<Vec<Address>> {
    items.iter().map(|item| as_fixed(item).map(Address)).collect()
}
