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

/// A 256-bit integer is shorter than this.
const USUAL_NUMBER_BYTES: usize = 80;

/// Parses one YAML document.
pub fn parse(text: &str) -> Result<Value, SyntaxError> {
    let mut value = parse_unmerged(text)?;
    if text.contains(MERGE) {
        merge(&mut value);
    }
    Ok(value)
}

pub fn parse_unmerged(text: &str) -> Result<Value, SyntaxError> {
    let measure = bounds::measure(text)?;
    let number_bytes = if measure.has_alias { measure.longest_number.saturating_sub(USUAL_NUMBER_BYTES) } else { 0 };
    let mut budget = Budget { values: measure.limit(), bytes: text.len() + FILE_BYTES, number_bytes, inexact: false };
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
    /// What each number costs. The parser does not tell a number's length, so all count as the longest.
    number_bytes: usize,
    /// Whether a number was met whose digits the parser may have changed.
    inexact: bool,
}

impl Budget {
    fn spend<E: de::Error>(&mut self, values: usize, bytes: usize) -> Result<(), E> {
        let left = self.values.checked_sub(values).zip(self.bytes.checked_sub(bytes));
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

    /// A number that is not `exact` gets its digits in the second pass.
    fn number<E: de::Error>(self, exact: Option<Value>) -> Result<Value, E> {
        self.budget.spend(0, self.budget.number_bytes)?;
        self.budget.inexact |= exact.is_none();
        Ok(exact.unwrap_or_else(|| Value::Float(Text::default())))
    }
}

impl<'de> DeserializeSeed<'de> for Node<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        if self.depth > NESTING {
            return Err(de::Error::custom(format!("this is nested deeper than the limit of {NESTING}")));
        }
        self.budget.spend(1, 0)?;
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

    fn visit_i128<E: de::Error>(self, number: i128) -> Result<Value, E> {
        self.number(Some(Value::integer(number)).filter(|value| matches!(value, Value::Number(_))))
    }

    fn visit_u128<E: de::Error>(self, _: u128) -> Result<Value, E> {
        self.number(None)
    }

    fn visit_f64<E: de::Error>(self, _: f64) -> Result<Value, E> {
        self.number(None)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Value, E> {
        self.budget.spend(0, text.len())?;
        Ok(text.into())
    }

    fn visit_enum<A: EnumAccess<'de>>(self, _: A) -> Result<Value, A::Error> {
        Err(de::Error::custom(bounds::TAG))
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
            self.budget.spend(1, key.len())?;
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
