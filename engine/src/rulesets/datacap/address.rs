//! Filecoin addresses, as text and as bytes.

use std::fmt;
use std::str::FromStr;
use std::sync::LazyLock;

use data_encoding::{Encoding, Specification};

use crate::data::{excerpt, hint, text_type};

/// The ID of an actor, written `f01000`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, derive_more::Display)]
#[display("f0{_0}")]
pub struct Id(pub u64);

pub const MARKET: Id = Id(5);
pub const REGISTRY: Id = Id(6);
pub const TOKEN: Id = Id(7);
/// IDs under this one belong to built-in actors.
pub const FIRST_ACCOUNT: Id = Id(100);

/// The address of a public key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, derive_more::Display)]
#[display("{}", Address::Key(*self))]
pub enum KeyAddress {
    /// `f1`: the BLAKE2b-160 of the uncompressed key.
    Secp256k1([u8; 20]),
    /// `f3`: the key itself.
    Bls([u8; 48]),
}

/// The compressed point at infinity, which is no key.
pub const ZERO_KEY: KeyAddress = {
    let mut key = [0; 48];
    key[0] = 0xc0;
    KeyAddress::Bls(key)
};

/// The address of an actor that is no account.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, derive_more::Display)]
#[display("{}", Address::Actor(self.clone()))]
pub enum ActorAddress {
    /// `f2`: a hash of how the actor was made.
    Created([u8; 20]),
    /// `f4`: an address that the actor `namespace` hands out.
    Delegated { namespace: u64, subaddress: Vec<u8> },
}

/// The namespace of Ethereum addresses, `f410`.
pub const ETHEREUM: u64 = 10;
const MAX_SUBADDRESS_BYTES: usize = 54;

/// An address of any protocol.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Address {
    Id(Id),
    Key(KeyAddress),
    Actor(ActorAddress),
}

pub fn blake2b<const N: usize>(bytes: &[u8]) -> [u8; N] {
    let mut digest = [0; N];
    digest.copy_from_slice(blake2b_simd::Params::new().hash_length(N).hash(bytes).as_bytes());
    digest
}

impl KeyAddress {
    pub fn of_secp256k1(public_key: &[u8; 65]) -> Self {
        Self::Secp256k1(blake2b(public_key))
    }

    pub fn payload(&self) -> &[u8] {
        match self {
            Self::Secp256k1(hash) => hash,
            Self::Bls(key) => key,
        }
    }
}

impl Address {
    /// The protocol byte and the payload.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(self.byte_len());
        self.write_bytes(&mut bytes);
        bytes
    }

    pub fn byte_len(&self) -> usize {
        let (_, number, payload) = self.parts();
        1 + number.map_or(0, |number| number.max(1).ilog2() as usize / 7 + 1) + payload.len()
    }

    pub fn write_bytes(&self, bytes: &mut Vec<u8>) {
        let (protocol, number, payload) = self.parts();
        bytes.push(protocol);
        if let Some(mut rest) = number {
            while rest >= 0x80 {
                bytes.push(rest as u8 | 0x80);
                rest >>= 7;
            }
            bytes.push(rest as u8);
        }
        bytes.extend_from_slice(payload);
    }

    /// The address whose [`to_bytes`](Self::to_bytes) these are.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (protocol, rest) = bytes.split_first()?;
        let number_length = if matches!(protocol, 0 | 4) { rest.iter().position(|byte| *byte < 0x80)? + 1 } else { 0 };
        let (number, payload) = rest.split_at_checked(number_length)?;
        let number = number.iter().rev().fold(0, |number: u64, byte| number << 7 | u64::from(byte & 0x7f));
        Self::from_parts(*protocol, number, payload).filter(|address| address.to_bytes() == bytes)
    }

    /// Whether it is an f2 or f4 address.
    pub fn is_of_actor(&self) -> bool {
        matches!(self, Self::Actor(_))
    }

    pub fn is_delegated(&self) -> bool {
        matches!(self, Self::Actor(ActorAddress::Delegated { .. }))
    }

    /// The protocol, the ID or namespace, and the rest.
    fn parts(&self) -> (u8, Option<u64>, &[u8]) {
        match self {
            Self::Id(Id(id)) => (0, Some(*id), &[]),
            Self::Key(KeyAddress::Secp256k1(hash)) => (1, None, hash),
            Self::Actor(ActorAddress::Created(hash)) => (2, None, hash),
            Self::Key(KeyAddress::Bls(key)) => (3, None, key),
            Self::Actor(ActorAddress::Delegated { namespace, subaddress }) => (4, Some(*namespace), subaddress),
        }
    }

    fn from_parts(protocol: u8, number: u64, payload: &[u8]) -> Option<Self> {
        Some(match protocol {
            0 => Self::Id(Id(number)),
            1 => Self::Key(KeyAddress::Secp256k1(payload.try_into().ok()?)),
            2 => Self::Actor(ActorAddress::Created(payload.try_into().ok()?)),
            3 => Self::Key(KeyAddress::Bls(payload.try_into().ok()?)),
            4 if payload.len() <= MAX_SUBADDRESS_BYTES => {
                Self::Actor(ActorAddress::Delegated { namespace: number, subaddress: payload.to_vec() })
            }
            _ => return None,
        })
    }

    fn checksum(&self) -> [u8; 4] {
        blake2b(&self.to_bytes())
    }
}

#[expect(clippy::expect_used, reason = "the alphabet is a constant")]
static BASE32: LazyLock<Encoding> = LazyLock::new(|| {
    let mut lower_case = Specification::new();
    lower_case.symbols.push_str("abcdefghijklmnopqrstuvwxyz234567");
    lower_case.encoding().expect("32 distinct symbols")
});

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let checked = |payload: &[u8]| BASE32.encode(&[payload, &self.checksum()].concat());
        match self.parts() {
            (0, Some(id), _) => Id(id).fmt(f),
            (protocol, Some(namespace), payload) => write!(f, "f{protocol}{namespace}f{}", checked(payload)),
            (protocol, None, payload) => write!(f, "f{protocol}{}", checked(payload)),
        }
    }
}

impl FromStr for Address {
    type Err = String;

    /// The test networks' prefix `t` is the same address as `f`.
    fn from_str(text: &str) -> Result<Self, String> {
        let refuse = |why: &str| format!("`{}` is not a Filecoin address: {why}", excerpt(text));
        let id = |digits: &str| {
            let plain = !digits.starts_with(['+', '-']) && (digits == "0" || !digits.starts_with('0'));
            let number = digits.parse::<i64>().ok().filter(|_| plain);
            number
                .map(i64::unsigned_abs)
                .ok_or_else(|| refuse("an ID is a decimal number below 2^63, with no leading zero"))
        };
        let parts = text.strip_prefix(['f', 't']).and_then(|rest| rest.split_at_checked(1));
        let (protocol, namespace, encoded) = match parts {
            Some(("0", digits)) => return id(digits).map(|id| Self::Id(Id(id))),
            Some(("1", encoded)) => (1, 0, encoded),
            Some(("2", encoded)) => (2, 0, encoded),
            Some(("3", encoded)) => (3, 0, encoded),
            Some(("4", rest)) => {
                let (digits, encoded) = rest.split_once('f').ok_or_else(|| refuse("`f` must follow the namespace"))?;
                (4, id(digits)?, encoded)
            }
            _ => return Err(refuse("it must start with f0, f1, f2, f3 or f4")),
        };
        let bytes = BASE32.decode(encoded.as_bytes()).map_err(|_| refuse("it is not lower-case base32"))?;
        let (payload, checksum) = bytes.split_last_chunk::<4>().ok_or_else(|| refuse("it is too short"))?;
        let address =
            Self::from_parts(protocol, namespace, payload).ok_or_else(|| refuse("it has the wrong length"))?;
        if address.checksum() != *checksum {
            return Err(refuse("its checksum is wrong"));
        }
        Ok(address)
    }
}

impl FromStr for Id {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.parse()? {
            Address::Id(id) => Ok(id),
            Address::Key(_) => Err(format!("{text} is a key address; an ID address (f0…) belongs here")),
            Address::Actor(_) => Err(format!("{text} is an actor's address; an ID address (f0…) belongs here")),
        }
    }
}

impl FromStr for KeyAddress {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.parse()? {
            Address::Key(key) => Ok(key),
            Address::Id(_) => Err(format!("{text} is an ID address; a key address (f1… or f3…) belongs here")),
            Address::Actor(_) => Err(format!("{text} is no account's address; list its actor under `actors`")),
        }
    }
}

impl FromStr for ActorAddress {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.parse()? {
            Address::Actor(address) => Ok(address),
            _ => Err(format!("{text} is no actor's address; an f2 or f4 address belongs here")),
        }
    }
}

text_type!(Address, hint::ADDRESS, "a Filecoin address", "[ft](0[0-9]+|([123]|4[0-9]+f)[a-z2-7]+)");
text_type!(Id, hint::ADDRESS, "an ID address", "[ft]0[0-9]+");
text_type!(KeyAddress, hint::ADDRESS, "a key address", "[ft][13][a-z2-7]+");
text_type!(ActorAddress, hint::ADDRESS, "an f2 or f4 address", "[ft](2|4[0-9]+f)[a-z2-7]+");
