//! Addresses as Ethereum and Libplanet make them: the end of a public key's Keccak-256.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use sha3::{Digest, Keccak256};

use crate::data::{Fixed, hint, text_type};

/// 20 bytes, written as `0x` hex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, derive_more::Display)]
#[display("{}", Fixed(*_0))]
pub struct Address(pub [u8; 20]);

/// The Keccak-256 of `parts`, one after another.
pub fn keccak(parts: &[&[u8]]) -> [u8; 32] {
    parts.iter().fold(Keccak256::new(), Digest::chain_update).finalize().into()
}

impl Address {
    /// The address of an uncompressed secp256k1 key.
    pub fn of(public_key: &[u8; 65]) -> Self {
        let [_, coordinates @ ..] = public_key;
        let mut address = [0; 20];
        address.copy_from_slice(&keccak(&[coordinates])[12..]);
        Self(address)
    }

    /// As two numbers, addresses compare and hash several times as fast.
    #[inline]
    fn numbers(self) -> (u128, u32) {
        let Self([high @ .., a, b, c, d]) = self;
        (u128::from_be_bytes(high), u32::from_be_bytes([a, b, c, d]))
    }
}

impl Hash for Address {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.numbers().hash(state);
    }
}

/// The order of the bytes.
impl Ord for Address {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.numbers().cmp(&other.numbers())
    }
}

impl PartialOrd for Address {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl FromStr for Address {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.parse().map(|Fixed(bytes)| Self(bytes))
    }
}

text_type!(Address, hint::ADDRESS, "an address as `0x` and 40 hex digits", "0[xX][0-9a-fA-F]{40}");
