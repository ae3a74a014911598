//! JSON with exact integers of any size, over `serde_json`.

mod comments;
mod exact;
mod same;

use refstep_engine::data::Value;
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

pub(crate) use self::comments::without_comments;
pub use self::same::is_same;
use crate::SyntaxError;
use crate::limits::{NESTING, VALUES};

/// Parses one JSON value. A duplicate key is an error.
pub fn parse(text: &str) -> Result<Value, SyntaxError> {
    if text.len() > VALUES && text.bytes().filter(|byte| b",:[{".contains(byte)).count() > VALUES {
        return Err(SyntaxError::new(format!("it holds more than the limit of {VALUES} values")));
    }
    // A long text that is likely to need the second pass is spared the first.
    if text.len() > VALUES && seems_too_deep(text) {
        return exact::parse(text);
    }
    let quick = serde_json::from_str(text).ok().filter(|value| is_as_written(value, 0));
    quick.map_or_else(|| exact::parse(text), Ok)
}

/// A guess, since it counts the brackets in strings too.
fn seems_too_deep(text: &str) -> bool {
    let mut depth = 0_usize;
    text.bytes().any(|byte| {
        depth = (depth + usize::from(b"[{".contains(&byte))).saturating_sub(b"]}".contains(&byte).into());
        depth > NESTING
    })
}

/// Whether the value is within the limit on nesting, and has no number whose digits may have been lost.
fn is_as_written(value: &Value, depth: usize) -> bool {
    match value {
        Value::Float(_) => false,
        Value::List(items) => items.iter().all(|item| depth < NESTING && is_as_written(item, depth + 1)),
        Value::Map(entries) => entries.iter().all(|(_, item)| depth < NESTING && is_as_written(item, depth + 1)),
        _ => true,
    }
}

/// Appends `value` to `text`, with no white space.
pub fn write(value: &Value, text: &mut Vec<u8>) {
    // A value has text for keys, and writing to a vector cannot fail.
    let _ = serde_json::to_writer(text, &Spelled(value));
}

/// A value whose floats are written as they were spelled.
struct Spelled<'a>(&'a Value);

impl Serialize for Spelled<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Value::Float(spelling) => match serde_json::from_str::<&RawValue>(spelling) {
                Ok(number) => number.serialize(serializer),
                Err(_) => serializer.serialize_str(spelling),
            },
            Value::List(items) => serializer.collect_seq(items.iter().map(Spelled)),
            Value::Map(entries) => serializer.collect_map(entries.iter().map(|(key, value)| (key, Spelled(value)))),
            scalar => scalar.serialize(serializer),
        }
    }
}
