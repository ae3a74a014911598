//! Bencodex, strictly: each value has one encoding, and no other is read.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::data::{Amount, Bytes};

/// Lists and dictionaries inside each other. A transaction has about six.
pub const MAX_DEPTH: usize = 16;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename = "type", rename_all = "snake_case")]
#[schemars(rename = "Bencodex", tag = "type")]
pub enum Bencodex {
    Nil {},
    Boolean { value: bool },
    Integer { value: Amount },
    Binary { value: Bytes },
    Text { value: String },
    List { items: Vec<Bencodex> },
    Dictionary { entries: Vec<Entry> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Entry {
    pub key: Bencodex,
    pub value: Bencodex,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Malformed {
    pub offset: usize,
    pub cause: &'static str,
}

const TOO_DEEP: &str = "it is nested too deep";
const TOO_LONG: &str = "the integer has too many digits";

impl Malformed {
    /// Whether the cause is a limit of this decoder, and not the format.
    pub fn is_limit(&self) -> bool {
        [TOO_DEEP, TOO_LONG].contains(&self.cause)
    }
}

impl fmt::Display for Malformed {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "at offset {}: {}", self.offset, self.cause)
    }
}

impl Bencodex {
    pub fn binary(bytes: &[u8]) -> Self {
        Self::Binary { value: Bytes(bytes.to_vec()) }
    }

    pub fn text(text: &str) -> Self {
        Self::Text { value: text.to_owned() }
    }

    pub fn decode(bytes: &[u8]) -> Result<Self, Malformed> {
        let mut decoder = Decoder { rest: bytes, length: bytes.len() };
        let value = decoder.value(0)?;
        if decoder.rest.is_empty() { Ok(value) } else { Err(decoder.here("bytes follow the value")) }
    }

    pub fn encode(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.write(&mut bytes);
        bytes
    }

    fn write(&self, bytes: &mut Vec<u8>) {
        match self {
            Self::Nil {} => bytes.push(b'n'),
            Self::Boolean { value } => bytes.push(if *value { b't' } else { b'f' }),
            Self::Integer { value } => bytes.extend(format!("i{value}e").bytes()),
            Self::Binary { value } => bytes.extend(format!("{}:", value.len()).bytes().chain(value.iter().copied())),
            Self::Text { value } => bytes.extend(format!("u{}:{value}", value.len()).bytes()),
            Self::List { items } => {
                bytes.push(b'l');
                items.iter().for_each(|item| item.write(bytes));
                bytes.push(b'e');
            }
            Self::Dictionary { entries } => {
                let mut sorted: Vec<&Entry> = entries.iter().collect();
                sorted.sort_by_key(|entry| entry.key.key_order());
                bytes.push(b'd');
                sorted.iter().flat_map(|entry| [&entry.key, &entry.value]).for_each(|part| part.write(bytes));
                bytes.push(b'e');
            }
        }
    }

    /// Binary keys sort before text keys. Nothing else is a key.
    fn key_order(&self) -> Option<(bool, &[u8])> {
        match self {
            Self::Binary { value } => Some((false, value)),
            Self::Text { value } => Some((true, value.as_bytes())),
            _ => None,
        }
    }
}

struct Decoder<'a> {
    rest: &'a [u8],
    length: usize,
}

impl<'a> Decoder<'a> {
    fn here(&self, cause: &'static str) -> Malformed {
        Malformed { offset: self.length - self.rest.len(), cause }
    }

    fn take(&mut self, byte: u8) -> bool {
        self.rest.strip_prefix(&[byte]).map(|rest| self.rest = rest).is_some()
    }

    fn value(&mut self, depth: usize) -> Result<Bencodex, Malformed> {
        let start = self.here("no value starts with this byte");
        let Some((first, rest)) = self.rest.split_first() else { return Err(self.here("the input ends too soon")) };
        if first.is_ascii_digit() {
            return self.counted().map(Bencodex::binary);
        }
        self.rest = rest;
        match first {
            b'n' => Ok(Bencodex::Nil {}),
            b't' | b'f' => Ok(Bencodex::Boolean { value: *first == b't' }),
            b'i' => self.integer(),
            b'u' => std::str::from_utf8(self.counted()?)
                .map(Bencodex::text)
                .map_err(|_| Malformed { cause: "the text is not UTF-8", ..start }),
            b'l' | b'd' if depth >= MAX_DEPTH => Err(Malformed { cause: TOO_DEEP, ..start }),
            b'l' => {
                let items = std::iter::from_fn(|| (!self.take(b'e')).then(|| self.value(depth + 1)));
                Ok(Bencodex::List { items: items.collect::<Result<_, _>>()? })
            }
            b'd' => self.dictionary(depth + 1),
            _ => Err(start),
        }
    }

    /// Decimal digits with no leading zero, up to and over `end`.
    fn digits(&mut self, end: u8) -> Result<&'a str, Malformed> {
        let start = self.here("a number needs digits, with no leading zero");
        let (digits, rest) = self.rest.split_at(self.rest.iter().take_while(|byte| byte.is_ascii_digit()).count());
        if matches!(digits, [] | [b'0', _, ..]) {
            return Err(start);
        }
        self.rest = rest;
        if self.take(end) {
            std::str::from_utf8(digits).map_err(|_| start)
        } else {
            Err(self.here("the number is not ended"))
        }
    }

    fn integer(&mut self) -> Result<Bencodex, Malformed> {
        let (start, is_negative) = (self.here(TOO_LONG), self.take(b'-'));
        let magnitude: Amount = self.digits(b'e')?.parse().map_err(|_| start)?;
        if is_negative && magnitude.is_zero() {
            return Err(Malformed { cause: "zero has no sign", ..start });
        }
        Ok(Bencodex::Integer { value: if is_negative { -magnitude } else { magnitude } })
    }

    /// A length and that many bytes. The length is held to the input before anything is allocated.
    fn counted(&mut self) -> Result<&'a [u8], Malformed> {
        let start = self.here("the length is more than the bytes that are left");
        let length = self.digits(b':')?.parse().map_err(|_| start)?;
        let (bytes, rest) = self.rest.split_at_checked(length).ok_or(start)?;
        self.rest = rest;
        Ok(bytes)
    }

    fn dictionary(&mut self, depth: usize) -> Result<Bencodex, Malformed> {
        let mut entries: Vec<Entry> = Vec::new();
        while !self.take(b'e') {
            let start = self.here("a key must be binary or text");
            let key = self.value(depth)?;
            let order = key.key_order().ok_or(start)?;
            if entries.last().is_some_and(|last| last.key.key_order() >= Some(order)) {
                return Err(Malformed { cause: "the key repeats or is out of order", ..start });
            }
            entries.push(Entry { key, value: self.value(depth)? });
        }
        Ok(Bencodex::Dictionary { entries })
    }
}
