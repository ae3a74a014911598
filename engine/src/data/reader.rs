//! From a [`Value`] to a typed value.

use std::fmt;
use std::marker::PhantomData;
use std::str::FromStr;

use compact_str::ToCompactString;
use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Visitor};
use serde::{Deserializer, forward_to_deserialize_any};

use super::error::excerpt;
use super::{DataError, MAX_NUMBER, Mode, Text, Value, hint};

/// Reads `value` as a `T`. Every struct refuses fields that it does not have.
pub fn read<T: DeserializeOwned>(value: &Value, mode: Mode) -> Result<T, DataError> {
    T::deserialize(Reader { value, mode, claimed: &[] })
}

/// Reads a type that is written as text.
pub fn read_text<'de, D, T>(deserializer: D, hint: &'static str, expecting: &'static str) -> Result<T, D::Error>
where
    D: Deserializer<'de>,
    T: FromStr<Err = String>,
{
    struct Parse<T>(&'static str, PhantomData<T>);

    impl<'de, T: FromStr<Err = String>> Visitor<'de> for Parse<T> {
        type Value = T;

        fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.write_str(self.0)
        }

        fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<T, D::Error> {
            inner.deserialize_str(self)
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
            text.parse().map_err(E::custom)
        }
    }

    deserializer.deserialize_newtype_struct(hint, Parse(expecting, PhantomData))
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    value: &'a Value,
    mode: Mode<'a>,
    /// The keys of this map that an outer struct has taken.
    claimed: &'static [&'static str],
}

impl<'a> Reader<'a> {
    fn child(self, value: &'a Value) -> Self {
        Self { value, mode: self.mode, claimed: &[] }
    }

    fn expected(self, what: &str) -> DataError {
        let found = excerpt(&self.value.to_string());
        match self.value {
            Value::Float(_) => DataError::new(format!(
                "`{found}` is a float, which is not exact; write a whole number, or put text in quotes"
            )),
            _ => DataError::new(format!("expected {what}, found `{found}`")),
        }
    }

    /// The entries of a map. Null is an empty one, as Go and YAML write it.
    fn entries(self) -> Result<&'a [(Text, Value)], DataError> {
        match self.value {
            Value::Map(_) | Value::Null => Ok(self.value.entries()),
            _ => Err(self.expected("a map")),
        }
    }

    fn integer(self) -> Result<i64, DataError> {
        let number = match self.value {
            Value::Number(number) => return Ok(*number),
            Value::Text(text) => text.parse::<i64>().ok().filter(|number| number.to_compact_string() == text),
            _ => None,
        };
        number
            .filter(|number| number.unsigned_abs() <= MAX_NUMBER)
            .ok_or_else(|| self.expected("a whole decimal number below 2^53"))
    }

    fn fields<'de, V: Visitor<'de>>(
        self,
        fields: &'static [&'static str],
        tag: &'static str,
        visitor: V,
    ) -> Result<V::Value, DataError> {
        let rest = fields.contains(&hint::REST);
        visitor.visit_map(Fields { reader: self, entries: self.entries()?.iter(), fields, tag, rest, current: None })
    }
}

impl<'de> Deserializer<'de> for Reader<'_> {
    type Error = DataError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        match self.value {
            Value::Null => visitor.visit_unit(),
            Value::Bool(flag) => visitor.visit_bool(*flag),
            Value::Number(number) => visitor.visit_i64(*number),
            Value::Float(_) => Err(self.expected("")),
            Value::Text(text) => visitor.visit_str(text),
            Value::List(_) => self.deserialize_seq(visitor),
            Value::Map(_) => self.deserialize_map(visitor),
        }
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        match self.value {
            Value::Number(number) => visitor.visit_str(&number.to_compact_string()),
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        self.deserialize_str(visitor)
    }

    fn deserialize_i64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        visitor.visit_i64(self.integer()?)
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        visitor.visit_u64(self.integer()?.try_into().map_err(|_| self.expected("a number that is not negative"))?)
    }

    fn deserialize_i32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        self.deserialize_i64(visitor)
    }

    fn deserialize_u32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        self.deserialize_u64(visitor)
    }

    fn deserialize_u8<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        self.deserialize_u64(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        if *self.value == Value::Null { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, DataError> {
        match (self.mode, self.value) {
            (Mode::Concrete, Value::Map(_)) if name == hint::SYMBOLIC => {
                Err(DataError::new("only a scenario may give this symbolically; `refstep fill` turns it into bytes"))
            }
            (Mode::Symbolic(Some(names)), Value::Text(text)) if name == hint::ADDRESS || name == hint::KEY => {
                let like_an_address =
                    text.chars().nth(1).is_some_and(|second| second.is_ascii_digit()) || text.starts_with('0');
                match names.address(text) {
                    Some(address) if name == hint::ADDRESS => visitor.visit_newtype_struct(self.child(address)),
                    None if name == hint::KEY || !like_an_address => Err(names.undeclared(text)),
                    _ => visitor.visit_newtype_struct(self),
                }
            }
            _ => visitor.visit_newtype_struct(self),
        }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        match self.value {
            Value::List(_) | Value::Null => {
                visitor.visit_seq(Items { reader: self, items: self.value.items().iter().enumerate() })
            }
            _ => Err(self.expected("a list")),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        visitor.visit_map(Entries { reader: self, entries: self.entries()?.iter(), current: None })
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, DataError> {
        self.fields(fields, "", visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        tag: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, DataError> {
        match self.value {
            Value::Text(name) => visitor.visit_enum(StrDeserializer::new(name)),
            Value::Map(_) => visitor.visit_enum(Tagged { reader: self, tag, variants }),
            _ => Err(self.expected(&format!("one of {}", variants.join(", ")))),
        }
    }

    forward_to_deserialize_any! {
        bool i8 i16 u16 f32 f64 char bytes byte_buf unit unit_struct tuple tuple_struct identifier ignored_any
    }
}

struct Items<'a> {
    reader: Reader<'a>,
    items: std::iter::Enumerate<std::slice::Iter<'a, Value>>,
}

impl<'de> de::SeqAccess<'de> for Items<'_> {
    type Error = DataError;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, DataError> {
        let Some((index, item)) = self.items.next() else { return Ok(None) };
        seed.deserialize(self.reader.child(item)).map(Some).map_err(|error| error.at(index))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.items.len())
    }
}

/// A map whose keys are data.
struct Entries<'a> {
    reader: Reader<'a>,
    entries: std::slice::Iter<'a, (Text, Value)>,
    current: Option<&'a (Text, Value)>,
}

impl<'de> de::MapAccess<'de> for Entries<'_> {
    type Error = DataError;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, DataError> {
        self.current = self.entries.next();
        let Some((key, _)) = self.current else { return Ok(None) };
        let value = Value::Text(key.clone());
        seed.deserialize(self.reader.child(&value)).map(Some).map_err(|error| error.under(key))
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, DataError> {
        let (key, value) = self.current.ok_or_else(|| DataError::new("a value without a key"))?;
        seed.deserialize(self.reader.child(value)).map_err(|error| error.under(key))
    }
}

/// A map whose keys are the fields of a struct.
struct Fields<'a> {
    reader: Reader<'a>,
    entries: std::slice::Iter<'a, (Text, Value)>,
    fields: &'static [&'static str],
    /// The key that chose this variant of an enum.
    tag: &'static str,
    /// Whether a `$rest` field is yet to be read.
    rest: bool,
    current: Option<&'a (Text, Value)>,
}

impl<'de> de::MapAccess<'de> for Fields<'_> {
    type Error = DataError;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, DataError> {
        for entry in self.entries.by_ref() {
            let key = entry.0.as_str();
            if self.fields.contains(&key) && key != hint::REST {
                self.current = Some(entry);
                return seed.deserialize(StrDeserializer::new(key)).map(Some);
            }
            let taken = self.rest || self.reader.claimed.contains(&key) || (key == self.tag && !key.is_empty());
            if !taken || key == hint::REST {
                let valid = self.fields.iter().chain(self.reader.claimed).copied().filter(|field| *field != hint::REST);
                return Err(DataError::unknown_key(key, valid).under(key));
            }
        }
        self.current = None;
        std::mem::take(&mut self.rest).then(|| seed.deserialize(StrDeserializer::new(hint::REST))).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, DataError> {
        match self.current {
            Some((key, value)) => seed.deserialize(self.reader.child(value)).map_err(|error| error.under(key)),
            None => seed.deserialize(Reader { claimed: self.fields, ..self.reader }),
        }
    }
}

/// An enum as a map in which the key `tag` names the variant.
struct Tagged<'a> {
    reader: Reader<'a>,
    tag: &'static str,
    variants: &'static [&'static str],
}

impl<'de> de::EnumAccess<'de> for Tagged<'_> {
    type Error = DataError;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<(S::Value, Self), DataError> {
        let Some(name) = self.reader.value.get(self.tag) else {
            let variants = self.variants.join(", ");
            let is_tag = self.tag.starts_with(char::is_lowercase);
            return Err(match is_tag {
                true => DataError::new(format!("the field `{}` is missing; it is one of {variants}", self.tag)),
                false => self.reader.expected(&format!("one of {variants}")),
            });
        };
        match name.as_str().filter(|name| self.variants.contains(name)) {
            Some(name) => Ok((seed.deserialize(StrDeserializer::<DataError>::new(name))?, self)),
            None => {
                let what = if self.tag == "op" { "operation" } else { self.tag };
                Err(DataError::unknown(what, &name.to_string(), self.variants.iter().copied()).under(self.tag))
            }
        }
    }
}

impl<'de> de::VariantAccess<'de> for Tagged<'_> {
    type Error = DataError;

    fn unit_variant(self) -> Result<(), DataError> {
        Err(self.reader.expected("a name"))
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, DataError> {
        seed.deserialize(Variant(self))
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, _: V) -> Result<V::Value, DataError> {
        Err(self.reader.expected("a list"))
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, DataError> {
        self.reader.fields(fields, self.tag, visitor)
    }
}

/// The struct inside a variant, whose fields stand beside the tag.
struct Variant<'a>(Tagged<'a>);

impl<'de> Deserializer<'de> for Variant<'_> {
    type Error = DataError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, DataError> {
        self.0.reader.deserialize_any(visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, DataError> {
        self.0.reader.fields(fields, self.0.tag, visitor)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}
