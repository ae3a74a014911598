//! From a typed value to its canonical [`Value`].

use compact_str::ToCompactString;
use serde::ser::{self, Impossible};
use serde::{Serialize, Serializer};

use super::{DataError, Text, Value, hint};

/// The canonical form of `data`. What no file can hold, such as a map with lists for keys, is null.
pub fn write<T: Serialize + ?Sized>(data: &T) -> Value {
    data.serialize(Writer).unwrap_or_default()
}

struct Writer;

type Written = Result<Value, DataError>;

macro_rules! integers {
    ($($method:ident $type:ty),*) => {$(
        fn $method(self, number: $type) -> Written {
            Ok(Value::integer(number.into()))
        }
    )*};
}

pub(super) fn unsupported<T>() -> Result<T, DataError> {
    Err(DataError::new("no file holds this kind of value"))
}

impl Serializer for Writer {
    type Ok = Value;
    type Error = DataError;
    type SerializeSeq = List;
    type SerializeTuple = Impossible<Value, DataError>;
    type SerializeTupleStruct = Impossible<Value, DataError>;
    type SerializeTupleVariant = Impossible<Value, DataError>;
    type SerializeMap = Map;
    type SerializeStruct = Map;
    type SerializeStructVariant = Map;

    integers!(serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64);
    integers!(serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64);

    fn serialize_bool(self, flag: bool) -> Written {
        Ok(Value::Bool(flag))
    }

    fn serialize_f32(self, number: f32) -> Written {
        self.serialize_f64(number.into())
    }

    fn serialize_f64(self, number: f64) -> Written {
        Ok(Value::Float(compact_str::format_compact!("{number:?}")))
    }

    fn serialize_char(self, character: char) -> Written {
        self.collect_str(&character)
    }

    fn serialize_str(self, text: &str) -> Written {
        Ok(text.into())
    }

    fn collect_str<T: std::fmt::Display + ?Sized>(self, text: &T) -> Written {
        Ok(Value::Text(compact_str::format_compact!("{text}")))
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Written {
        self.serialize_str(&const_hex::encode_prefixed(bytes))
    }

    fn serialize_none(self) -> Written {
        Ok(Value::Null)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, inner: &T) -> Written {
        inner.serialize(self)
    }

    fn serialize_unit(self) -> Written {
        Ok(Value::Null)
    }

    fn serialize_unit_struct(self, _: &'static str) -> Written {
        Ok(Value::Null)
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Written {
        Ok(variant.into())
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, inner: &T) -> Written {
        inner.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        tag: &'static str,
        _: u32,
        variant: &'static str,
        inner: &T,
    ) -> Written {
        let Value::Map(mut entries) = inner.serialize(self)? else { return unsupported() };
        entries.insert(0, (tag.into(), variant.into()));
        Ok(Value::Map(entries))
    }

    fn serialize_seq(self, length: Option<usize>) -> Result<List, DataError> {
        Ok(List(Vec::with_capacity(length.unwrap_or(0))))
    }

    fn serialize_tuple(self, _: usize) -> Result<Self::SerializeTuple, DataError> {
        unsupported()
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<Self::SerializeTupleStruct, DataError> {
        unsupported()
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        _: &'static str,
        _: usize,
    ) -> Result<Self::SerializeTupleVariant, DataError> {
        unsupported()
    }

    fn serialize_map(self, length: Option<usize>) -> Result<Map, DataError> {
        Ok(Map(Vec::with_capacity(length.unwrap_or(0))))
    }

    fn serialize_struct(self, _: &'static str, length: usize) -> Result<Map, DataError> {
        self.serialize_map(Some(length))
    }

    fn serialize_struct_variant(
        self,
        tag: &'static str,
        _: u32,
        variant: &'static str,
        length: usize,
    ) -> Result<Map, DataError> {
        let mut map = self.serialize_map(Some(length + 1))?;
        map.0.push((tag.into(), variant.into()));
        Ok(map)
    }
}

struct List(Vec<Value>);

impl ser::SerializeSeq for List {
    type Ok = Value;
    type Error = DataError;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<(), DataError> {
        self.0.push(item.serialize(Writer)?);
        Ok(())
    }

    fn end(self) -> Written {
        Ok(Value::List(self.0))
    }
}

struct Map(Vec<(Text, Value)>);

impl ser::SerializeMap for Map {
    type Ok = Value;
    type Error = DataError;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), DataError> {
        let key = match key.serialize(Writer)? {
            Value::Text(text) => text,
            Value::Number(number) => number.to_compact_string(),
            _ => return unsupported(),
        };
        self.0.push((key, Value::Null));
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), DataError> {
        let Some(entry) = self.0.last_mut() else { return unsupported() };
        entry.1 = value.serialize(Writer)?;
        Ok(())
    }

    fn end(self) -> Written {
        Ok(Value::Map(self.0))
    }
}

impl ser::SerializeStruct for Map {
    type Ok = Value;
    type Error = DataError;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Result<(), DataError> {
        match value.serialize(Writer)? {
            // The tag goes first, then the struct's own fields, then the variant's.
            Value::Map(mut rest) if key == hint::REST && !rest.is_empty() => {
                rest.splice(1..1, self.0.drain(..));
                self.0 = rest;
            }
            value => self.0.push((Text::const_new(key), value)),
        }
        Ok(())
    }

    fn end(self) -> Written {
        Ok(Value::Map(self.0))
    }
}

impl ser::SerializeStructVariant for Map {
    type Ok = Value;
    type Error = DataError;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Result<(), DataError> {
        ser::SerializeStruct::serialize_field(self, key, value)
    }

    fn end(self) -> Written {
        Ok(Value::Map(self.0))
    }
}
