//! A second pass, for a text that has an error or a number that does not fit 64 bits.
//!
//! `serde_json` keeps such a number only with a feature that changes how every other crate of the build
//! sees numbers. So it is fed byte by byte here, which tells where each value starts in the text.

use std::cell::{Cell, OnceCell};
use std::{fmt, io};

use refstep_engine::data::{Text, Value};
use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::comments::string_length;
use crate::SyntaxError;
use crate::limits::NESTING;

pub fn parse(text: &str) -> Result<Value, SyntaxError> {
    let feed = Feed { text, fed: Cell::new(0), is_dry: Cell::new(false), flaw: OnceCell::new() };
    let mut parser = serde_json::Deserializer::from_reader(&feed);
    let value = Node { feed: &feed, depth: 0, is_peeked: false }.deserialize(&mut parser);
    let (place, cause) = match value {
        Ok(value) if parser.end().is_ok() => return Ok(value),
        _ => feed.flaw.get().cloned().unwrap_or((feed.last(), "more follows the value; there must be only one".into())),
    };
    let before = text.get(..text.floor_char_boundary(place)).unwrap_or_default();
    let column = before.rsplit('\n').next().map_or(0, |line| line.chars().count());
    Err(SyntaxError::at(before.matches('\n').count() + 1, column + 1, &cause))
}

struct Feed<'a> {
    text: &'a str,
    /// How many bytes the parser has taken.
    fed: Cell<usize>,
    /// Whether it has asked for more than there are.
    is_dry: Cell<bool>,
    /// Where the text is wrong, and why.
    flaw: OnceCell<(usize, String)>,
}

impl io::Read for &Feed<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let next = self.text.as_bytes().get(self.fed.get());
        self.is_dry.set(next.is_none());
        let Some((slot, byte)) = buffer.first_mut().zip(next) else { return Ok(0) };
        *slot = if *byte == b'\x0c' { b' ' } else { *byte };
        self.fed.set(self.fed.get() + 1);
        Ok(1)
    }
}

impl Feed<'_> {
    /// The place that the parser has last looked at.
    fn last(&self) -> usize {
        if self.is_dry.get() { self.text.len() } else { self.fed.get().saturating_sub(1) }
    }

    fn from(&self, place: usize) -> &str {
        self.text.get(place..).unwrap_or_default()
    }

    fn refuse<T, E: de::Error>(&self, place: usize, cause: impl Into<String>) -> Result<T, E> {
        self.flaw.get_or_init(|| (place, cause.into()));
        Err(E::custom(""))
    }

    /// What stands between the values is the parser's to check. It wanted an `entry`, or the `sequel` of one.
    fn refuse_last<T, E: de::Error>(&self, entry: &str, sequel: &str) -> Result<T, E> {
        let place = self.last();
        let before = self.text.get(..place).unwrap_or_default().trim_ascii_end();
        let cause = match before.ends_with([',', '[', '{']) {
            true => self.expected_entry(entry, place),
            false => self.expected(sequel, place),
        };
        self.refuse(place, cause)
    }

    fn expected_entry(&self, what: &str, place: usize) -> String {
        match self.from(place).starts_with([']', '}']) {
            true => format!("expected {what}; take out any comma before this"),
            false => self.expected(what, place),
        }
    }

    fn expected(&self, what: &str, place: usize) -> String {
        let found: String = self.from(place).chars().take_while(|next| !",]}\r\n".contains(*next)).take(20).collect();
        match found.as_str() {
            _ if place >= self.text.len() => format!("expected {what}, but the text ends"),
            found if found.starts_with("```") => "this is not JSON; take out the Markdown fence".to_owned(),
            found => format!("expected {what}, found `{found}`"),
        }
    }
}

/// A value that is about to be read.
#[derive(Clone, Copy)]
struct Node<'a> {
    feed: &'a Feed<'a>,
    depth: usize,
    /// Whether the parser has looked at its first byte already, as it does for an item or a key.
    is_peeked: bool,
}

/// A value, and the place of its first byte.
struct Begun<'a>(Node<'a>, usize);

impl<'de> DeserializeSeed<'de> for Node<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<Value, D::Error> {
        let from = if self.is_peeked { self.feed.last() } else { self.feed.fed.get() };
        let rest = self.feed.from(from).trim_ascii_start();
        Begun(self, self.feed.text.len() - rest.len()).read(parser)
    }
}

impl Begun<'_> {
    fn read<'de, D: Deserializer<'de>>(self, parser: D) -> Result<Value, D::Error> {
        let Self(Node { feed, depth, .. }, start) = self;
        match feed.from(start).bytes().next() {
            _ if depth > NESTING => feed.refuse(start, format!("it is nested deeper than the limit of {NESTING}")),
            Some(b'[' | b'{') => parser.deserialize_any(self),
            Some(b'"') => {
                self.string().and_then(|text| parser.deserialize_bytes(IgnoredAny).map(|_| Value::Text(text)))
            }
            Some(b'-' | b'0'..=b'9') => {
                self.number().and_then(|number| IgnoredAny::deserialize(parser).map(|_| number))
            }
            _ => Value::deserialize(parser).or_else(|_| feed.refuse(start, feed.expected_entry("a value", start))),
        }
    }

    /// A string with no escapes may hold a tab.
    fn string<E: de::Error>(&self) -> Result<Text, E> {
        let Self(Node { feed, .. }, start) = *self;
        let quoted = string_length(feed.from(start + 1)).and_then(|length| feed.from(start).get(..length + 2));
        match quoted {
            None => feed.refuse(start, "this string does not end on its line"),
            Some(quoted) if !quoted.contains('\\') => Ok(quoted.trim_matches('"').into()),
            Some(quoted) => serde_json::from_str(quoted)
                .or_else(|_| feed.refuse(start, "this string has a bad escape; write a backslash as `\\\\`")),
        }
    }

    fn number<E: de::Error>(&self) -> Result<Value, E> {
        let Self(Node { feed, .. }, start) = *self;
        let spelling = feed.from(start).split(|next| !"0123456789-+.eE".contains(next)).next().unwrap_or_default();
        match spelling.strip_prefix('-').unwrap_or(spelling).as_bytes() {
            [b'0', b'0'..=b'9', ..] => {
                feed.refuse(start, "some readers take a leading zero for octal, so leave it out")
            }
            digits @ [_, ..] if digits.iter().all(u8::is_ascii_digit) => {
                Ok(spelling.parse().map_or(spelling.into(), Value::integer))
            }
            _ if serde_json::from_str::<IgnoredAny>(spelling).is_ok() => Ok(Value::Float(spelling.into())),
            _ => feed.refuse(start, feed.expected("a number", start)),
        }
    }
}

impl<'de> Visitor<'de> for Begun<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list or a map")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        let item = Node { depth: self.0.depth + 1, is_peeked: true, ..self.0 };
        let items = std::iter::from_fn(|| list.next_element_seed(item).transpose());
        let items: Vec<_> =
            items.collect::<Result<_, _>>().or_else(|_| self.0.feed.refuse_last("a value", "`,` or `]`"))?;
        Ok(Value::List(without_slack(items)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Value, A::Error> {
        let child = Node { depth: self.0.depth + 1, is_peeked: false, ..self.0 };
        let mut entries = Vec::new();
        let no_key = |_| self.0.feed.refuse_last("a key in double quotes", "`,` or `}`");
        while let Some(key) = map.next_key_seed(Node { is_peeked: true, ..self.0 }).or_else(no_key)? {
            let value = map.next_value_seed(child).or_else(|_| self.0.feed.refuse_last("a value", "`:`"))?;
            entries.push((key.as_str().unwrap_or_default().into(), value));
        }
        match Value::repeated_key(&entries) {
            Some(key) => self.0.feed.refuse(self.1, format!("duplicate key `{key}`; keep one")),
            None => Ok(Value::Map(without_slack(entries))),
        }
    }
}

/// A short list has room for several times its items, which adds up near the limit on values.
fn without_slack<T>(mut items: Vec<T>) -> Vec<T> {
    items.shrink_to_fit();
    items
}
