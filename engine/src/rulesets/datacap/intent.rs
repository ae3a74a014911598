//! The symbolic signatures and hashes that a scenario may write in place of bytes.

use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::address::{Address, KeyAddress};
use crate::data::{Amount, hint, text_type};
use crate::kit::Key;

/// A signature for the removal that holds it: right, unless a field says how it is wrong.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SignatureIntent {
    pub signed_by: Signer,
    /// Sign this address, in this form, in place of the client's ID.
    pub client: Option<Address>,
    /// Sign this amount.
    pub amount: Option<Amount>,
    /// Sign this counter.
    pub counter: Option<u64>,
    /// Add this to the counter.
    pub counter_shift: Option<i64>,
    pub fault: Option<Fault>,
    /// Put this type byte in front.
    pub type_byte: Option<u8>,
}

impl SignatureIntent {
    /// The right signature, by this key.
    pub fn by(signed_by: Signer) -> Self {
        let (client, amount, counter, counter_shift, fault, type_byte) = Default::default();
        Self { signed_by, client, amount, counter, counter_shift, fault, type_byte }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Fault {
    OtherEncoding,
    NoTag,
    FlippedBit,
    Truncated,
    Extended,
    #[serde(rename = "recovery_plus_27")]
    RecoveryPlus27,
    /// No fault to Filecoin: the signature's other form.
    HighS,
    /// Zeros after it, up to 201 bytes with the type byte.
    Overlong,
}

/// The hash of the pending transaction, or another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct HashIntent {
    pub matches: bool,
}

/// A key in one of the two schemes: `alice` or `alice.key` is secp256k1, `alice.bls` is BLS.
#[derive(Clone, Debug, PartialEq, derive_more::Display)]
#[display("{key}{}", if matches!(address, KeyAddress::Bls(_)) { ".bls" } else { "" })]
pub struct Signer {
    pub key: Key,
    pub address: KeyAddress,
}

impl Signer {
    pub fn secp256k1(key: Key) -> Self {
        Self { address: KeyAddress::of_secp256k1(key.public()), key }
    }

    pub fn bls(key: Key) -> Self {
        Self { address: KeyAddress::Bls(key.bls().1), key }
    }
}

impl FromStr for Signer {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.strip_suffix(".bls") {
            Some(name) => name.parse().map(Self::bls),
            None => text.strip_suffix(".key").unwrap_or(text).parse().map(Self::secp256k1),
        }
    }
}

text_type!(Signer, hint::KEY, "a name", r"[A-Za-z][A-Za-z0-9_-]*(\.key|\.bls)?");
