//! Filecoin addresses, as text and as bytes.

use std::fmt;
use std::str::FromStr;
use std::sync::LazyLock;

use data_encoding::{Encoding, Specification};

use crate::data::{excerpt, hint, text_type};

/// The ID of an actor, written `f01000`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(pub u64);

pub const MARKET: Id = Id(5);
pub const REGISTRY: Id = Id(6);
/// IDs under this one belong to built-in actors.
pub const FIRST_ACCOUNT: Id = Id(100);

/// The address of a public key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum KeyAddress {
    /// `f1`: the BLAKE2b-160 of the uncompressed key.
    Secp256k1([u8; 20]),
    /// `f3`: the key itself.
    Bls([u8; 48]),
}

/// An ID, f1 or f3 address.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Address {
    Id(Id),
    Key(KeyAddress),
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

    fn protocol(&self) -> u8 {
        match self {
            Self::Secp256k1(_) => 1,
            Self::Bls(_) => 3,
        }
    }

    fn checksum(&self) -> [u8; 4] {
        blake2b(&[&[self.protocol()], self.payload()].concat())
    }
}

impl Address {
    /// Appends the protocol byte and the payload; an ID's payload is its LEB128.
    pub fn encode(&self, bytes: &mut Vec<u8>) {
        match self {
            Self::Id(Id(id)) => {
                bytes.push(0);
                let mut rest = *id;
                while rest >= 0x80 {
                    bytes.push(rest as u8 | 0x80);
                    rest >>= 7;
                }
                bytes.push(rest as u8);
            }
            Self::Key(key) => {
                bytes.push(key.protocol());
                bytes.extend_from_slice(key.payload());
            }
        }
    }

    /// The number of bytes that [`encode`](Self::encode) appends.
    pub fn encoded_len(&self) -> usize {
        match self {
            Self::Id(Id(id)) => 2 + id.checked_ilog2().unwrap_or(0) as usize / 7,
            Self::Key(key) => 1 + key.payload().len(),
        }
    }
}

#[expect(clippy::expect_used, reason = "the alphabet is a constant")]
static BASE32: LazyLock<Encoding> = LazyLock::new(|| {
    let mut lower_case = Specification::new();
    lower_case.symbols.push_str("abcdefghijklmnopqrstuvwxyz234567");
    lower_case.encoding().expect("32 distinct symbols")
});

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "f0{}", self.0)
    }
}

impl fmt::Display for KeyAddress {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "f{}{}", self.protocol(), BASE32.encode(&[self.payload(), &self.checksum()].concat()))
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Id(id) => id.fmt(f),
            Self::Key(key) => key.fmt(f),
        }
    }
}

impl FromStr for Address {
    type Err = String;

    /// The test networks' prefix `t` is the same address as `f`.
    fn from_str(text: &str) -> Result<Self, String> {
        let refuse = |why: &str| format!("`{}` is not a Filecoin address: {why}", excerpt(text));
        let parts = text.strip_prefix(['f', 't']).and_then(|rest| rest.split_at_checked(1));
        let (protocol, rest) = parts
            .filter(|(protocol, _)| ["0", "1", "3"].contains(protocol))
            .ok_or_else(|| refuse("it must start with f0, f1 or f3"))?;
        if protocol == "0" {
            let plain = !rest.starts_with(['+', '-']) && (rest == "0" || !rest.starts_with('0'));
            let id = rest
                .parse::<i64>()
                .ok()
                .filter(|_| plain)
                .ok_or_else(|| refuse("an ID is a decimal number below 2^63, with no leading zero"))?;
            return Ok(Self::Id(Id(id.unsigned_abs())));
        }
        let bytes = BASE32.decode(rest.as_bytes()).map_err(|_| refuse("it is not lower-case base32"))?;
        let (payload, checksum) = bytes.split_last_chunk::<4>().ok_or_else(|| refuse("it is too short"))?;
        let key = match protocol {
            "1" => payload.try_into().map(KeyAddress::Secp256k1),
            _ => payload.try_into().map(KeyAddress::Bls),
        };
        let key = key.map_err(|_| refuse("it has the wrong length"))?;
        if key.checksum() != *checksum {
            return Err(refuse("its checksum is wrong"));
        }
        Ok(Self::Key(key))
    }
}

impl FromStr for Id {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.parse()? {
            Address::Id(id) => Ok(id),
            Address::Key(_) => Err(format!("{text} is a key address; an ID address (f0…) belongs here")),
        }
    }
}

impl FromStr for KeyAddress {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.parse()? {
            Address::Key(key) => Ok(key),
            Address::Id(_) => Err(format!("{text} is an ID address; a key address (f1… or f3…) belongs here")),
        }
    }
}

text_type!(Address, hint::ADDRESS, "a Filecoin address", "[ft](0[0-9]+|[13][a-z2-7]+)");
text_type!(Id, hint::ADDRESS, "an ID address", "[ft]0[0-9]+");
text_type!(KeyAddress, hint::ADDRESS, "a key address", "[ft][13][a-z2-7]+");
