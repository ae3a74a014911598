//! Bencodex values, and the one encoding of each.

use std::cmp::Ordering;
use std::io::Write;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::data::{Amount, Bytes};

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

/// How the text keys of a dictionary are ordered. Binary keys come before them, by their bytes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TextOrder {
    Utf8,
    Utf16,
}

impl TextOrder {
    /// `None` unless both are keys.
    pub fn compare(self, first: &Bencodex, second: &Bencodex) -> Option<Ordering> {
        use Bencodex::{Binary, Text};
        match (first, second) {
            (Binary { value: first }, Binary { value: second }) => Some(first.0.cmp(&second.0)),
            (Binary { .. }, Text { .. }) => Some(Ordering::Less),
            (Text { .. }, Binary { .. }) => Some(Ordering::Greater),
            (Text { value: first }, Text { value: second }) => Some(match self {
                Self::Utf8 => first.cmp(second),
                Self::Utf16 => first.encode_utf16().cmp(second.encode_utf16()),
            }),
            _ => None,
        }
    }
}

impl Bencodex {
    pub fn binary(bytes: &[u8]) -> Self {
        Self::Binary { value: Bytes(bytes.to_vec()) }
    }

    pub fn text(text: &str) -> Self {
        Self::Text { value: text.to_owned() }
    }

    pub fn is_key(&self) -> bool {
        matches!(self, Self::Binary { .. } | Self::Text { .. })
    }

    pub fn encode(&self, order: TextOrder) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(1024);
        self.write(order, &mut bytes);
        bytes
    }

    fn write(&self, order: TextOrder, bytes: &mut Vec<u8>) {
        match self {
            Self::Nil {} => bytes.push(b'n'),
            Self::Boolean { value } => bytes.push(if *value { b't' } else { b'f' }),
            Self::Integer { value } => _ = write!(bytes, "i{value}e"),
            Self::Binary { value } => write_counted(value, bytes),
            Self::Text { value } => {
                bytes.push(b'u');
                write_counted(value.as_bytes(), bytes);
            }
            Self::List { items } => {
                bytes.push(b'l');
                items.iter().for_each(|item| item.write(order, bytes));
                bytes.push(b'e');
            }
            Self::Dictionary { entries } => {
                let mut sorted: Vec<&Entry> = entries.iter().collect();
                if sorted.iter().all(|entry| entry.key.is_key()) {
                    sorted.sort_by(|first, second| order.compare(&first.key, &second.key).unwrap_or(Ordering::Equal));
                }
                bytes.push(b'd');
                sorted.iter().flat_map(|entry| [&entry.key, &entry.value]).for_each(|part| part.write(order, bytes));
                bytes.push(b'e');
            }
        }
    }
}

fn write_counted(content: &[u8], bytes: &mut Vec<u8>) {
    bytes.extend_from_slice(itoa::Buffer::new().format(content.len()).as_bytes());
    bytes.push(b':');
    bytes.extend_from_slice(content);
}
