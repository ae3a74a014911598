//! Protocol values to CBOR and back.
//!
//! This uses a plain CBOR library and none of the actors' parameter types, so that a malformed
//! signature or an over-long amount reaches the actor, which is the one to refuse it.

use anyhow::{Context, Result, bail, ensure};
use ciborium::Value as Cbor;
use data_encoding::HEXLOWER_PERMISSIVE;
use num_bigint::{BigInt, Sign};
use serde_json::{Map, Value as Json};

use crate::address::Address;

/// How a value is written in JSON and in CBOR.
#[derive(Clone, Copy)]
pub enum Kind {
    Address,
    Amount,
    Bytes,
    Flag,
    Number,
    /// An object in JSON; in CBOR, an array of its fields in this order.
    Tuple(&'static [(&'static str, Kind)]),
    /// An object with one field in JSON; in CBOR, that field alone.
    Bare(&'static str, &'static Kind),
}

impl Kind {
    pub fn encode(self, json: &Json) -> Result<Cbor> {
        let text = || json.as_str().context("expected a string");
        Ok(match self {
            Self::Address => Cbor::Bytes(text()?.parse::<Address>()?.to_bytes()),
            Self::Amount => Cbor::Bytes(amount_to_bytes(&text()?.parse()?)),
            Self::Bytes => {
                let digits = text()?.strip_prefix("0x").context("expected 0x")?;
                Cbor::Bytes(HEXLOWER_PERMISSIVE.decode(digits.as_bytes())?)
            }
            Self::Flag => json.as_bool().context("expected a boolean")?.into(),
            Self::Number => json.as_i64().context("expected a whole number")?.into(),
            Self::Tuple(fields) => {
                let items = fields.iter().map(|(name, kind)| kind.encode_field(json, name));
                Cbor::Array(items.collect::<Result<_>>()?)
            }
            Self::Bare(name, kind) => kind.encode_field(json, name)?,
        })
    }

    pub fn encode_field(self, object: &Json, name: &str) -> Result<Cbor> {
        self.encode(field(object, name)?).with_context(|| format!("in `{name}`"))
    }

    pub fn decode(self, cbor: &Cbor) -> Result<Json> {
        Ok(match (self, cbor) {
            (Self::Address, Cbor::Bytes(bytes)) => Address::from_bytes(bytes)?.to_string().into(),
            (Self::Amount, Cbor::Bytes(bytes)) => amount_from_bytes(bytes)?.to_string().into(),
            (Self::Bytes, Cbor::Bytes(bytes)) => format!("0x{}", HEXLOWER_PERMISSIVE.encode(bytes)).into(),
            (Self::Flag, Cbor::Bool(flag)) => (*flag).into(),
            (Self::Number, Cbor::Integer(number)) => i64::try_from(*number)?.into(),
            (Self::Tuple(fields), Cbor::Array(items)) if fields.len() == items.len() => {
                let mut object = Map::new();
                for ((name, kind), item) in fields.iter().zip(items) {
                    object.insert((*name).into(), kind.decode(item)?);
                }
                object.into()
            }
            (Self::Bare(name, kind), _) => Json::from_iter([(name, kind.decode(cbor)?)]),
            _ => bail!("CBOR of an unexpected shape"),
        })
    }
}

pub fn field<'a>(object: &'a Json, name: &str) -> Result<&'a Json> {
    object.get(name).with_context(|| format!("`{name}` is missing"))
}

/// Adds a field to an object.
pub fn with_field(mut object: Json, name: &str, value: impl Into<Json>) -> Json {
    if let Some(fields) = object.as_object_mut() {
        fields.insert(name.into(), value.into());
    }
    object
}

pub fn to_bytes(cbor: &Cbor) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    ciborium::into_writer(cbor, &mut bytes)?;
    Ok(bytes)
}

pub fn from_bytes(mut bytes: &[u8]) -> Result<Cbor> {
    let cbor = ciborium::from_reader(&mut bytes)?;
    ensure!(bytes.is_empty(), "bytes follow the CBOR value");
    Ok(cbor)
}

fn amount_to_bytes(amount: &BigInt) -> Vec<u8> {
    match amount.to_bytes_be() {
        (Sign::NoSign, _) => Vec::new(),
        (Sign::Plus, magnitude) => [vec![0], magnitude].concat(),
        (Sign::Minus, magnitude) => [vec![1], magnitude].concat(),
    }
}

fn amount_from_bytes(bytes: &[u8]) -> Result<BigInt> {
    Ok(match bytes {
        [] => BigInt::ZERO,
        [0, magnitude @ ..] => BigInt::from_bytes_be(Sign::Plus, magnitude),
        [1, magnitude @ ..] => BigInt::from_bytes_be(Sign::Minus, magnitude),
        [sign, ..] => bail!("an amount has the sign byte {sign}"),
    })
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_removal_proposal_has_the_known_bytes() {
        let proposal = Kind::Tuple(&[("client", Kind::Address), ("amount", Kind::Amount), ("counter", Kind::Number)]);
        let json = json!({"client": "f01000", "amount": "1048576", "counter": 0});
        let bytes = to_bytes(&proposal.encode(&json).unwrap()).unwrap();
        assert_eq!(HEXLOWER_PERMISSIVE.encode(&bytes), "834300e807440010000000");
        assert_eq!(proposal.decode(&from_bytes(&bytes).unwrap()).unwrap(), json);
    }

    #[test]
    fn zero_is_empty_and_a_sign_byte_leads_the_rest() {
        for (amount, bytes) in [(0, &[][..]), (256, &[0, 1, 0]), (-1, &[1, 1])] {
            assert_eq!(amount_to_bytes(&amount.into()), bytes);
            assert_eq!(amount_from_bytes(bytes).unwrap(), amount.into());
        }
    }
}
