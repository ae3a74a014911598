//! A second pass that gives unquoted numbers their spelling back.
//!
//! The parser turns `0x00a1` into 161 and a 40-digit integer into a float. It hands over a scalar's
//! text only when asked for a string, and only the first pass knows where the scalars are.

use std::fmt;

use refstep_engine::data::{Text, Value};
use serde::de::{DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

/// Whether the text may hold an unquoted integer in another form than plain decimal.
pub fn may_be_spelled_oddly(text: &str) -> bool {
    text.as_bytes().windows(3).any(|bytes| match *bytes {
        [before, b'0', b'x' | b'o' | b'b'] | [before, b'+', b'0'..=b'9'] | [before, b'-', b'0'] => {
            b" \t\r\n[{,:+-".contains(&before)
        }
        _ => false,
    })
}

pub fn restore(value: &mut Value, text: &str) -> Result<(), serde_yaml::Error> {
    Restore(value).deserialize(serde_yaml::Deserializer::from_str(text))
}

struct Restore<'a>(&'a mut Value);

impl<'de> DeserializeSeed<'de> for Restore<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match self.0 {
            Value::List(_) | Value::Map(_) => deserializer.deserialize_any(self),
            Value::Number(_) | Value::Float(_) => {
                let spelling = Text::deserialize(deserializer)?;
                let is_float = !spelling.contains('x') && spelling.contains(['.', 'e', 'E']);
                match self.0 {
                    Value::Number(number) if number.to_string() == spelling => {}
                    _ if is_float => *self.0 = Value::Float(spelling),
                    _ => *self.0 = Value::Text(spelling),
                }
                Ok(())
            }
            _ => IgnoredAny::deserialize(deserializer).map(drop),
        }
    }
}

impl<'de> Visitor<'de> for Restore<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("what the first pass read")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        let Value::List(items) = self.0 else { return Ok(()) };
        items.iter_mut().try_for_each(|item| list.next_element_seed(Restore(item)).map(drop))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let Value::Map(entries) = self.0 else { return Ok(()) };
        entries.iter_mut().try_for_each(|(_, value)| {
            map.next_key::<IgnoredAny>()?;
            map.next_value_seed(Restore(value))
        })
    }
}
