//! From YAML text to a value.

use std::collections::HashSet;
use std::fmt;

use refstep_engine::data::{Text, Value};
use serde::Deserializer;
use serde::de::{self, DeserializeSeed, EnumAccess, MapAccess, SeqAccess, Visitor};

use super::key::Key;
use super::{MERGE, bounds, numbers};
use crate::SyntaxError;
use crate::limits::{ALIASED_VALUES, FILE_BYTES, NESTING};

/// Parses one YAML document.
pub fn parse(text: &str) -> Result<Value, SyntaxError> {
    let mut value = parse_unmerged(text)?;
    if text.contains(MERGE) {
        merge(&mut value);
    }
    Ok(value)
}

pub fn parse_unmerged(text: &str) -> Result<Value, SyntaxError> {
    let mut budget = Budget { values: bounds::check(text)?, bytes: text.len() + FILE_BYTES, inexact: false };
    let mut value = Node { budget: &mut budget, depth: 0 }
        .deserialize(serde_yaml::Deserializer::from_str(text))
        .map_err(|error| syntax(&error, text))?;
    if budget.inexact || numbers::may_be_spelled_oddly(text) {
        numbers::restore(&mut value, text).map_err(|error| syntax(&error, text))?;
    }
    Ok(value)
}

fn syntax(error: &serde_yaml::Error, text: &str) -> SyntaxError {
    let message = error.to_string().replace("repetition limit exceeded", "aliases expand past the limit");
    let Some(place) = error.location() else { return SyntaxError::new(message) };
    // The parser's words do not name the usual causes, which are hard to see.
    let mut nearby = text.lines().take(place.line()).skip(place.line().saturating_sub(2));
    let hint = nearby.find_map(|line| match line.trim_start_matches(' ') {
        line if line.starts_with('\t') => Some("; indent with spaces, not tabs"),
        line if line.starts_with("```") => Some("; take out the Markdown fence"),
        line if line.contains('\u{a0}') => Some("; replace the no-break space nearby with a plain one"),
        _ => None,
    });
    SyntaxError::at(place.line(), place.column(), &(message + hint.unwrap_or_default()))
}

/// Applies merge keys: a map's own keys win, then those of the earlier merged map.
fn merge(value: &mut Value) {
    let merged = value.remove(MERGE).map(|mut merged| {
        merge(&mut merged);
        if let Value::List(maps) = merged { maps } else { vec![merged] }
    });
    match value {
        Value::List(items) => items.iter_mut().for_each(merge),
        Value::Map(entries) => {
            entries.iter_mut().for_each(|(_, value)| merge(value));
            if let Some(maps) = merged {
                let mut keys: HashSet<Text> = entries.iter().map(|(key, _)| key.clone()).collect();
                entries
                    .extend(maps.iter().flat_map(Value::entries).filter(|(key, _)| keys.insert(key.clone())).cloned());
            }
        }
        _ => {}
    }
}

/// What the document may still expand to.
struct Budget {
    values: usize,
    bytes: usize,
    /// Whether a number was met whose digits the parser may have changed.
    inexact: bool,
}

impl Budget {
    fn spend<E: de::Error>(&mut self, bytes: usize) -> Result<(), E> {
        let left = self.values.checked_sub(1).zip(self.bytes.checked_sub(bytes));
        let cause = || format!("aliases expand past the limit of {ALIASED_VALUES} values or {} MB", FILE_BYTES >> 20);
        (self.values, self.bytes) = left.ok_or_else(|| E::custom(cause()))?;
        Ok(())
    }
}

struct Node<'a> {
    budget: &'a mut Budget,
    depth: usize,
}

impl Node<'_> {
    fn child(&mut self) -> Node<'_> {
        Node { budget: self.budget, depth: self.depth + 1 }
    }

    fn inexact<E>(self) -> Result<Value, E> {
        self.budget.inexact = true;
        Ok(Value::Float(Text::default()))
    }
}

impl<'de> DeserializeSeed<'de> for Node<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        if self.depth > NESTING {
            return Err(de::Error::custom(format!("this is nested deeper than the limit of {NESTING}")));
        }
        self.budget.spend(0)?;
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Node<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a value")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_none<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Value, E> {
        Ok(Value::Bool(flag))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Value, E> {
        self.visit_i128(number.into())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Value, E> {
        self.visit_i128(number.into())
    }

    fn visit_i128<E>(self, number: i128) -> Result<Value, E> {
        match Value::integer(number) {
            plain @ Value::Number(_) => Ok(plain),
            _ => self.inexact(),
        }
    }

    fn visit_u128<E>(self, _: u128) -> Result<Value, E> {
        self.inexact()
    }

    fn visit_f64<E>(self, _: f64) -> Result<Value, E> {
        self.inexact()
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Value, E> {
        self.budget.bytes = self.budget.bytes.saturating_sub(text.len());
        if self.budget.bytes == 0 {
            self.budget.spend(1)?;
        }
        Ok(text.into())
    }

    fn visit_enum<A: EnumAccess<'de>>(self, _: A) -> Result<Value, A::Error> {
        Err(de::Error::custom("a tag (`!…`) has no meaning here; take it out, or put the text in quotes"))
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(self.child())? {
            items.push(item);
        }
        Ok(Value::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Value, A::Error> {
        let mut entries = Vec::new();
        let mut later = HashSet::new();
        while let Some(key) = map.next_key_seed(Key(|key: &str| new_key(key, &entries, &mut later)))? {
            self.budget.spend(key.len())?;
            let value = map.next_value_seed(self.child())?;
            let is_map = |value: &Value| matches!(value, Value::Map(_));
            if key == MERGE && !is_map(&value) && !matches!(&value, Value::List(maps) if maps.iter().all(is_map)) {
                return Err(de::Error::custom("`<<` takes a map or a list of maps"));
            }
            entries.push((key, value));
        }
        Ok(Value::Map(entries))
    }
}

/// Refuses a key that `entries` have. The first few are quicker to compare one by one; `later` has the others.
fn new_key(key: &str, entries: &[(Text, Value)], later: &mut HashSet<Text>) -> Result<Text, String> {
    const FEW: usize = 16;
    let early = entries.iter().take(FEW).any(|(other, _)| other == key);
    if early || (entries.len() >= FEW && !later.insert(key.into())) {
        return Err(format!("duplicate key `{key}`; keep one"));
    }
    Ok(key.into())
}
