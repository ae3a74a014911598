//! Addresses in text and in bytes. Each release has its own address type; this one belongs to none.

use std::fmt;
use std::str::FromStr;

use anyhow::{Context, Error, Result, bail, ensure};
use data_encoding::BASE32_NOPAD;
use serde::{Deserialize, Serialize};

/// The number of an actor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "Address", into = "Address")]
pub struct Id(pub u64);

/// An `f0` to `f3` address. These releases have no `f4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub enum Address {
    Id(Id),
    /// The BLAKE2b-160 of an uncompressed public key.
    Secp256k1([u8; 20]),
    /// The address that the init actor gave to an actor that it created.
    Actor([u8; 20]),
    /// A compressed public key.
    Bls([u8; 48]),
}

impl Address {
    /// The point at infinity as a BLS key. Anyone could sign for it, so no account may have it.
    pub const BLS_ZERO: Self = {
        let mut key = [0; 48];
        key[0] = 0xc0;
        Self::Bls(key)
    };

    /// The protocol byte, then the payload.
    pub fn to_bytes(self) -> Vec<u8> {
        match self {
            Self::Id(Id(id)) => shared_v9::address::Address::new_id(id).to_bytes(),
            Self::Secp256k1(hash) => [&[1], hash.as_slice()].concat(),
            Self::Actor(hash) => [&[2], hash.as_slice()].concat(),
            Self::Bls(key) => [&[3], key.as_slice()].concat(),
        }
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Ok(match bytes {
            [0, ..] => Id(shared_v9::address::Address::from_bytes(bytes)?.id()?).into(),
            [1, hash @ ..] => Self::Secp256k1(hash.try_into().context("wrong payload length")?),
            [2, hash @ ..] => Self::Actor(hash.try_into().context("wrong payload length")?),
            [3, key @ ..] => Self::Bls(key.try_into().context("wrong payload length")?),
            _ => bail!("not an f0, f1, f2 or f3 address"),
        })
    }

    fn parse(text: &str) -> Result<Self> {
        let (protocol, encoded) = match text.split_at_checked(2) {
            Some(("f0", digits)) => return Ok(Id(digits.parse()?).into()),
            Some(("f1", encoded)) => (1, encoded),
            Some(("f2", encoded)) => (2, encoded),
            Some(("f3", encoded)) => (3, encoded),
            _ => bail!("not an f0, f1, f2 or f3 address"),
        };
        let decoded = BASE32_NOPAD.decode(encoded.to_ascii_uppercase().as_bytes())?;
        let (payload, given) = decoded.split_last_chunk::<4>().context("too short")?;
        let bytes = [&[protocol], payload].concat();
        ensure!(checksum(&bytes).as_bytes() == given, "wrong checksum");
        Self::from_bytes(&bytes)
    }
}

fn checksum(address: &[u8]) -> blake2b_simd::Hash {
    blake2b_simd::Params::new().hash_length(4).hash(address)
}

impl FromStr for Address {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text).with_context(|| format!("bad address {text:?}"))
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (protocol, payload) = match self {
            Self::Id(id) => return id.fmt(f),
            Self::Secp256k1(hash) => (1, hash.as_slice()),
            Self::Actor(hash) => (2, hash.as_slice()),
            Self::Bls(key) => (3, key.as_slice()),
        };
        let checked = [payload, checksum(&self.to_bytes()).as_bytes()].concat();
        let encoded = BASE32_NOPAD.encode(&checked).to_ascii_lowercase();
        write!(f, "f{protocol}{encoded}")
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "f0{}", self.0)
    }
}

impl TryFrom<String> for Address {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        text.parse()
    }
}

impl From<Address> for String {
    fn from(address: Address) -> Self {
        address.to_string()
    }
}

impl From<Id> for Address {
    fn from(id: Id) -> Self {
        Self::Id(id)
    }
}

impl TryFrom<Address> for Id {
    type Error = Error;

    fn try_from(address: Address) -> Result<Self> {
        match address {
            Address::Id(id) => Ok(id),
            key => bail!("{key} is not an ID address"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_agrees_with_the_actors_own_type() {
        let addresses = [Id(1000).into(), Address::Secp256k1([7; 20]), Address::Actor([8; 20]), Address::Bls([9; 48])];
        for address in addresses {
            let theirs = shared_v9::address::Address::from_bytes(&address.to_bytes()).unwrap();
            assert_eq!(address.to_string(), theirs.to_string());
            assert_eq!(theirs.to_string().parse::<Address>().unwrap(), address);
        }
    }

    #[test]
    fn bad_text_is_refused() {
        let wrong_checksum = "f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azha";
        for text in ["", "f", "f0", "fé", "f1", "t01", "f2aa", wrong_checksum] {
            assert!(text.parse::<Address>().is_err(), "{text}");
        }
    }
}
