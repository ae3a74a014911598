//! A tree of data that keeps key order and never rounds a number.

use std::fmt;

use compact_str::ToCompactString;
use itertools::Itertools;
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Segment;

/// A string that keeps short text inline.
pub type Text = compact_str::CompactString;

/// The largest plain number, 2^53 - 1: what every JSON and YAML reader holds exactly.
pub const MAX_NUMBER: u64 = (1 << 53) - 1;

/// What a YAML or JSON document holds.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, schemars::JsonSchema)]
#[schemars(with = "serde_json::Value", inline, description = "")]
pub enum Value {
    /// Nothing.
    #[default]
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A whole number within [`MAX_NUMBER`] of zero. A larger one is [`Value::Text`].
    Number(i64),
    /// A number with a fraction or an exponent. No field takes one; it is kept for the message.
    Float(Text),
    /// A string.
    Text(Text),
    /// A list.
    List(Vec<Value>),
    /// A map, in the order written. No key stands twice.
    Map(Vec<(Text, Value)>),
}

impl Value {
    /// A map of these entries.
    pub fn map<'a>(entries: impl IntoIterator<Item = (&'a str, Value)>) -> Self {
        Self::Map(entries.into_iter().map(|(key, value)| (key.into(), value)).collect())
    }

    /// A whole number: plain if it is small enough, else as text.
    pub fn integer(number: i128) -> Self {
        match i64::try_from(number) {
            Ok(small) if small.unsigned_abs() <= MAX_NUMBER => Self::Number(small),
            _ => Self::Text(number.to_compact_string()),
        }
    }

    /// The entries of a map; none for anything else.
    pub fn entries(&self) -> &[(Text, Value)] {
        match self {
            Self::Map(entries) => entries,
            _ => &[],
        }
    }

    /// The items of a list; none for anything else.
    pub fn items(&self) -> &[Value] {
        match self {
            Self::List(items) => items,
            _ => &[],
        }
    }

    /// The text, if this is text.
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The value under `key`.
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.entries().iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    /// The value under `key`, to change.
    pub fn get_mut(&mut self, key: &str) -> Option<&mut Value> {
        let Self::Map(entries) = self else { return None };
        entries.iter_mut().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    /// The text under `key`.
    pub fn text(&self, key: &str) -> Option<&str> {
        self.get(key)?.as_str()
    }

    /// The value one segment down, to change.
    pub fn child_mut(&mut self, segment: &Segment) -> Option<&mut Value> {
        match (segment, self) {
            (Segment::Index(index), Self::List(items)) => items.get_mut(*index),
            (Segment::Key(key), map) => map.get_mut(key),
            _ => None,
        }
    }

    /// Sets `key` in a map, keeping its place if it has one.
    pub fn set(&mut self, key: &str, value: Value) {
        if let Some(old) = self.get_mut(key) {
            *old = value;
        } else if let Self::Map(entries) = self {
            entries.push((key.into(), value));
        }
    }

    /// Takes `key` out of a map.
    pub fn remove(&mut self, key: &str) -> Option<Value> {
        let Self::Map(entries) = self else { return None };
        let index = entries.iter().position(|(name, _)| name == key)?;
        Some(entries.remove(index).1)
    }

    /// Visits each map that has an `outcome`, at any depth, with what `other` has in its place.
    pub fn each_result(&mut self, other: &Value, visit: &mut impl FnMut(&mut Value, &Value)) {
        if self.get("outcome").is_some() {
            visit(self, other);
        }
        match self {
            Self::Map(entries) => {
                for (key, value) in entries {
                    value.each_result(other.get(key).unwrap_or(&Self::Null), visit);
                }
            }
            Self::List(items) => {
                for (index, item) in items.iter_mut().enumerate() {
                    item.each_result(other.items().get(index).unwrap_or(&Self::Null), visit);
                }
            }
            _ => {}
        }
    }

    /// Calls `visit` with every key and its value, at any depth.
    pub fn each_entry<'a>(&'a self, visit: &mut impl FnMut(&'a str, &'a Value)) {
        for (key, value) in self.entries() {
            visit(key, value);
            value.each_entry(visit);
        }
        for item in self.items() {
            item.each_entry(visit);
        }
    }

    /// The first key that stands twice in `entries`.
    pub fn repeated_key(entries: &[(Text, Value)]) -> Option<&Text> {
        let mut keys = entries.iter().map(|(key, _)| key);
        if entries.len() <= 16 {
            return keys
                .enumerate()
                .find(|(at, key)| entries.iter().take(*at).any(|(other, _)| other == *key))
                .map(|found| found.1);
        }
        let mut seen = std::collections::BTreeSet::new();
        keys.find(|key| !seen.insert(*key))
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

/// For people: one line, without quotes.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Null => f.write_str("null"),
            Self::Bool(flag) => write!(f, "{flag}"),
            Self::Number(number) => write!(f, "{number}"),
            Self::Text(text) if text.is_empty() => f.write_str("\"\""),
            Self::Float(text) | Self::Text(text) => f.write_str(text),
            Self::List(items) => write!(f, "[{}]", items.iter().format(", ")),
            Self::Map(entries) => {
                let entries = entries.iter().format_with(", ", |(key, value), f| f(&format_args!("{key}: {value}")));
                write!(f, "{{{entries}}}")
            }
        }
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(flag) => serializer.serialize_bool(*flag),
            Self::Number(number) => serializer.serialize_i64(*number),
            Self::Float(text) | Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
            Self::Map(entries) => serializer.collect_map(entries.iter().map(|(key, value)| (key, value))),
        }
    }
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Builder)
    }
}

struct Builder;

impl<'de> Visitor<'de> for Builder {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("any value")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Value, E> {
        Ok(Value::Bool(flag))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Value, E> {
        Ok(Value::integer(number.into()))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Value, E> {
        Ok(Value::integer(number.into()))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Value, E> {
        Ok(Value::Float(compact_str::format_compact!("{number:?}")))
    }

    fn visit_str<E>(self, text: &str) -> Result<Value, E> {
        Ok(text.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element()? {
            items.push(item);
        }
        Ok(Value::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Value, A::Error> {
        let mut entries = Vec::new();
        while let Some(entry) = map.next_entry()? {
            entries.push(entry);
        }
        match Value::repeated_key(&entries) {
            Some(key) => Err(de::Error::custom(format!("duplicate key `{key}`; keep one"))),
            None => Ok(Value::Map(entries)),
        }
    }
}
