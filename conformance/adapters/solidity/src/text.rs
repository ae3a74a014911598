//! The protocol's text forms of bytes and amounts.

use std::fmt::{Display, LowerHex};
use std::str::FromStr;

use revm::primitives::U256;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// An address or other bytes, as `0x` hex.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Hex<T>(pub T);

impl<T: LowerHex> Serialize for Hex<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&format_args!("{:#x}", self.0))
    }
}

impl<'de, T: FromStr<Err: Display>> Deserialize<'de> for Hex<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        text.parse().map(Self).map_err(|error| D::Error::custom(format!("bad hex {text:?}: {error}")))
    }
}

/// A number below 2^256, as a decimal string.
#[derive(Clone, Copy, Default)]
pub struct Amount(pub U256);

impl Serialize for Amount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

impl<'de> Deserialize<'de> for Amount {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let is_decimal = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let amount = U256::from_str_radix(&text, 10).ok().filter(|_| is_decimal);
        amount.map(Self).ok_or_else(|| D::Error::custom(format!("{text:?} is not a decimal amount below 2^256")))
    }
}
