//! Byte strings, written as `0x` hex.

use std::str::FromStr;

use derive_more::{Deref, Display};

use super::error::excerpt;
use super::{hint, text_type};

/// Any number of bytes.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deref, Display)]
#[deref(forward)]
#[display("{}", const_hex::encode_prefixed(_0))]
pub struct Bytes(pub Vec<u8>);

impl FromStr for Bytes {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let digits = text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"));
        // The decoder would skip a second prefix.
        let bytes = digits
            .filter(|digits| !digits.starts_with("0x") && !digits.starts_with("0X"))
            .and_then(|digits| const_hex::decode(digits).ok());
        bytes.map(Self).ok_or_else(|| format!("`{}` is not bytes; write `0x` and two hex digits a byte", excerpt(text)))
    }
}

text_type!(Bytes, hint::PLAIN, "bytes as `0x` hex", "0[xX]([0-9a-fA-F]{2})*");

/// Exactly `N` bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display)]
#[display("{}", const_hex::Buffer::<N, true>::new().format(_0))]
pub struct Fixed<const N: usize>(pub [u8; N]);

impl<const N: usize> FromStr for Fixed<N> {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let has_shape = text.len() == 2 + 2 * N && matches!(text.get(..2), Some("0x" | "0X"));
        let bytes = text.get(2..).filter(|_| has_shape).and_then(|digits| const_hex::decode_to_array(digits).ok());
        bytes
            .map(Self)
            .ok_or_else(|| format!("`{}` is not {N} bytes; write `0x` and {} hex digits", excerpt(text), 2 * N))
    }
}

text_type!(Fixed<N>, hint::PLAIN, "bytes as `0x` hex", format!("0[xX][0-9a-fA-F]{{{}}}", 2 * N), const N);
