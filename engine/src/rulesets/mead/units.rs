//! Mead, assets and gas as people write and read them.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::value::MapAccessDeserializer;
use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::data::{Amount, Lookup, Table, Text, Value, excerpt, hint, read_text, text_type};
use crate::kit::ethereum::Address;

pub const MEAD: &str = "Mead";
const DECIMALS: usize = 18;

/// Whole Mead in raw units.
pub fn whole(mead: i32) -> Amount {
    Amount::from(mead) * 10_u64.pow(DECIMALS as u32)
}

/// An amount of some currency, in raw units. A scenario may write `4 Mead` for one.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Asset {
    pub currency: Text,
    pub amount: Amount,
}

impl Asset {
    pub fn mead(amount: Amount) -> Self {
        Self { currency: Text::const_new(MEAD), amount }
    }

    pub fn is_mead(&self) -> bool {
        self.currency == MEAD
    }
}

impl JsonSchema for Asset {
    fn schema_name() -> Cow<'static, str> {
        "Asset".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let fields = json_schema!({"currency": {"type": "string"}, "amount": generator.subschema_for::<Mead>()});
        json_schema!({"anyOf": [
            {"type": "object", "properties": fields, "required": ["currency", "amount"]},
            {"type": "string", "pattern": "Mead$"},
        ]})
    }
}

impl<'de> Deserialize<'de> for Asset {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Written {
            currency: Text,
            amount: Text,
        }

        struct Either;

        impl<'de> Visitor<'de> for Either {
            type Value = Asset;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("{currency, amount}, or text such as `4 Mead`")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Asset, E> {
                if !text.ends_with(MEAD) {
                    return Err(E::invalid_type(de::Unexpected::Str(text), &self));
                }
                text.parse().map(|Mead(amount)| Asset::mead(amount)).map_err(E::custom)
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Asset, A::Error> {
                let Written { currency, amount } = Written::deserialize(MapAccessDeserializer::new(map))?;
                let amount = if currency == MEAD { amount.parse().map(|Mead(raw)| raw) } else { amount.parse() };
                Ok(Asset { currency, amount: amount.map_err(de::Error::custom)? })
            }
        }

        deserializer.deserialize_any(Either)
    }
}

/// Raw units of Mead, read from a whole number of them or from `0.00001 Mead`.
pub struct Mead(Amount);

impl JsonSchema for Mead {
    fn schema_name() -> Cow<'static, str> {
        MEAD.into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": ["string", "integer"], "pattern": r"^(0|-?[1-9][0-9]*|-?[0-9]+(\.[0-9]{1,18})? *Mead)$"})
    }
}

impl FromStr for Mead {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let Some(number) = text.strip_suffix(MEAD).map(str::trim_end) else { return text.parse().map(Self) };
        let (sign, number) = number.strip_prefix('-').map_or(("", number), |number| ("-", number));
        let (units, fraction) = number.split_once('.').unwrap_or((number, "0"));
        let is_digits = |digits: &str| !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit());
        if !is_digits(units) || !is_digits(fraction) || fraction.len() > DECIMALS {
            return Err(format!(
                "`{}` is not an amount of Mead; write digits, with at most {DECIMALS} after the point",
                excerpt(text)
            ));
        }
        match format!("{units}{fraction:0<DECIMALS$}").trim_start_matches('0') {
            "" => Ok(Self(Amount::ZERO)),
            raw => format!("{sign}{raw}").parse().map(Self),
        }
    }
}

impl<'de> Deserialize<'de> for Mead {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read_text(deserializer, hint::PLAIN, "raw units of Mead, or text such as `4 Mead`")
    }
}

pub fn mead<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Amount, D::Error> {
    Ok(Mead::deserialize(deserializer)?.0)
}

pub fn optional_mead<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Amount>, D::Error> {
    Ok(Option::<Mead>::deserialize(deserializer)?.map(|Mead(raw)| raw))
}

pub fn mead_by_address<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Lookup<Address, Amount>, D::Error> {
    Ok(Table::<Address, Mead>::deserialize(deserializer)?
        .0
        .into_iter()
        .map(|(address, Mead(raw))| (address, raw))
        .collect())
}

/// `1.5 Mead (1500000000000000000)`, or the raw units and the ticker of another currency.
pub fn show(currency: &str, raw: &Amount) -> String {
    let text = raw.to_string();
    if currency != MEAD || raw.is_zero() {
        return format!("{text} {currency}");
    }
    let digits = format!("{:0>width$}", text.trim_start_matches('-'), width = DECIMALS + 1);
    let (units, fraction) = digits.split_at(digits.len() - DECIMALS);
    let number = format!("{}{units}.{}", if raw.is_negative() { "-" } else { "" }, fraction.trim_end_matches('0'));
    format!("{} {MEAD} ({text})", number.trim_end_matches('.'))
}

/// Rewrites every amount of Mead in a state, an operation or a result for people.
pub fn humanize(value: &mut Value) {
    if let Some(Value::Map(balances)) = value.get_mut("balances") {
        balances.iter_mut().for_each(|(_, balance)| humanize_raw(balance));
    }
    humanize_within(value);
}

fn humanize_within(value: &mut Value) {
    let asset = value.text("currency").zip(value.text("amount").and_then(|amount| amount.parse().ok()));
    if let Some((currency, amount)) = asset {
        *value = show(currency, &amount).as_str().into();
    }
    let is_wire_price = value.get("currency").is_some();
    match value {
        Value::List(items) => items.iter_mut().for_each(humanize_within),
        Value::Map(entries) if !is_wire_price => {
            for (key, value) in entries {
                if ["amount", "threshold", "minted", "burned"].contains(&key.as_str()) {
                    humanize_raw(value)
                } else {
                    humanize_within(value)
                }
            }
        }
        _ => {}
    }
}

fn humanize_raw(value: &mut Value) {
    if let Some(raw) = value.as_str().and_then(|raw| raw.parse().ok()) {
        *value = show(MEAD, &raw).as_str().into();
    }
}

/// An amount of gas. It is written as a string, since it may pass 2^53.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, derive_more::Display)]
pub struct Gas(pub i64);

impl FromStr for Gas {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.parse::<Amount>()?
            .to()
            .map(Self)
            .ok_or_else(|| format!("gas of {} does not fit 64 signed bits", excerpt(text)))
    }
}

text_type!(Gas, hint::PLAIN, "an amount of gas", "0|-?[1-9][0-9]*");
