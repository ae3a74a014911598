//! From a typed value straight to the JSON of its canonical form, with no [`Value`](super::Value) between.

use std::fmt::{self, Write};

use serde::ser::{self, Impossible};
use serde::{Serialize, Serializer};

use super::writer::unsupported;
use super::{DataError, MAX_NUMBER, hint};

/// Appends the JSON of [`write(data)`](super::write()) to `text`, with no white space.
pub fn write_json<T: Serialize + ?Sized>(data: &T, text: &mut String) {
    let start = text.len();
    if data.serialize(Json(text)).is_err() {
        text.truncate(start);
        text.push_str("null");
    }
}

struct Json<'a>(&'a mut String);

type Done = Result<(), DataError>;

macro_rules! integers {
    ($($method:ident $type:ty),*) => {$(
        fn $method(self, number: $type) -> Done {
            let quote = if i128::from(number).unsigned_abs() > MAX_NUMBER.into() { "\"" } else { "" };
            self.0.extend([quote, itoa::Buffer::new().format(number), quote]);
            Ok(())
        }
    )*};
}

impl<'a> Json<'a> {
    fn put(self, text: &str) -> Done {
        self.0.push_str(text);
        Ok(())
    }

    /// Writes a string, which is escaped afterwards if it must be.
    #[inline]
    fn string(self, write: impl FnOnce(&mut String)) -> Done {
        self.0.push('"');
        let start = self.0.len();
        write(self.0);
        let written = self.0.get(start..).unwrap_or_default();
        if !written.bytes().fold(false, |found, byte| found | (byte < b' ') | (byte == b'"') | (byte == b'\\')) {
            return self.put("\"");
        }
        let escaped = serde_json::to_string(written).or_else(|_| unsupported())?;
        self.0.truncate(start - 1);
        self.put(&escaped)
    }

    fn open(self, bracket: char) -> Compound<'a> {
        self.0.push(bracket);
        Compound { start: self.0.len(), text: self.0 }
    }
}

impl<'a> Serializer for Json<'a> {
    type Ok = ();
    type Error = DataError;
    type SerializeSeq = Compound<'a>;
    type SerializeTuple = Impossible<(), DataError>;
    type SerializeTupleStruct = Impossible<(), DataError>;
    type SerializeTupleVariant = Impossible<(), DataError>;
    type SerializeMap = Compound<'a>;
    type SerializeStruct = Compound<'a>;
    type SerializeStructVariant = Compound<'a>;

    integers!(serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64);
    integers!(serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64);

    fn serialize_bool(self, flag: bool) -> Done {
        self.put(if flag { "true" } else { "false" })
    }

    fn serialize_f32(self, number: f32) -> Done {
        self.serialize_f64(number.into())
    }

    fn serialize_f64(self, number: f64) -> Done {
        let text = format!("{number:?}");
        if number.is_finite() { self.put(&text) } else { self.serialize_str(&text) }
    }

    fn serialize_char(self, character: char) -> Done {
        self.collect_str(&character)
    }

    fn serialize_str(self, text: &str) -> Done {
        self.string(|written| written.push_str(text))
    }

    fn collect_str<T: fmt::Display + ?Sized>(self, text: &T) -> Done {
        self.string(|written| _ = write!(written, "{text}"))
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Done {
        self.serialize_str(&const_hex::encode_prefixed(bytes))
    }

    fn serialize_none(self) -> Done {
        self.put("null")
    }

    fn serialize_some<T: Serialize + ?Sized>(self, inner: &T) -> Done {
        inner.serialize(self)
    }

    fn serialize_unit(self) -> Done {
        self.put("null")
    }

    fn serialize_unit_struct(self, _: &'static str) -> Done {
        self.put("null")
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Done {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, inner: &T) -> Done {
        inner.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        tag: &'static str,
        index: u32,
        variant: &'static str,
        inner: &T,
    ) -> Done {
        let tagged = self.serialize_struct_variant(tag, index, variant, 0)?;
        let joint = tagged.text.len();
        inner.serialize(Json(tagged.text))?;
        // The inner map's entries go on from the tag.
        match tagged.text.get(joint..) {
            Some("{}") => tagged.text.replace_range(joint.., "}"),
            Some(map) if map.starts_with('{') => tagged.text.replace_range(joint..=joint, ","),
            _ => return unsupported(),
        }
        Ok(())
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Compound<'a>, DataError> {
        Ok(self.open('['))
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

    fn serialize_map(self, _: Option<usize>) -> Result<Compound<'a>, DataError> {
        Ok(self.open('{'))
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Result<Compound<'a>, DataError> {
        Ok(self.open('{'))
    }

    fn serialize_struct_variant(
        self,
        tag: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Compound<'a>, DataError> {
        let mut map = self.open('{');
        map.field(tag)?.serialize_str(variant).map(|()| map)
    }
}

/// A list or a map that is not closed yet.
struct Compound<'a> {
    text: &'a mut String,
    /// Where its first item is, or would be.
    start: usize,
}

impl Compound<'_> {
    fn next(&mut self) -> Json<'_> {
        if self.text.len() > self.start {
            self.text.push(',');
        }
        Json(self.text)
    }

    fn field(&mut self, name: &str) -> Result<Json<'_>, DataError> {
        self.next().serialize_str(name)?;
        self.text.push(':');
        Ok(Json(self.text))
    }

    /// Has the fields so far follow the tag of the enum that `write` writes, and come before its other fields.
    fn merge_with(&mut self, write: &dyn Fn(Json) -> Done) -> Done {
        let own = self.text.split_off(self.start);
        self.text.pop();
        write(Json(self.text))?;
        let tag = self.text.get(self.start..).and_then(|fields| fields.find([',', '}']));
        let (Some(tag), Some('}')) = (tag, self.text.pop()) else { return unsupported() };
        if !own.is_empty() {
            self.text.insert_str(self.start + tag, &own);
            self.text.insert(self.start + tag, ',');
        }
        Ok(())
    }
}

impl ser::SerializeSeq for Compound<'_> {
    type Ok = ();
    type Error = DataError;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, item: &T) -> Done {
        item.serialize(self.next())
    }

    fn end(self) -> Done {
        Json(self.text).put("]")
    }
}

impl ser::SerializeMap for Compound<'_> {
    type Ok = ();
    type Error = DataError;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Done {
        let start = self.next().0.len();
        key.serialize(Json(self.text))?;
        match self.text.as_bytes().get(start) {
            Some(b'"') => Json(self.text).put(":"),
            Some(b'-' | b'0'..=b'9') => {
                self.text.insert(start, '"');
                Json(self.text).put("\":")
            }
            _ => unsupported(),
        }
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        value.serialize(Json(self.text))
    }

    fn end(self) -> Done {
        Json(self.text).put("}")
    }
}

impl ser::SerializeStruct for Compound<'_> {
    type Ok = ();
    type Error = DataError;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Done {
        if key == hint::REST {
            self.merge_with(&|json| value.serialize(json))
        } else {
            value.serialize(self.field(key)?)
        }
    }

    fn end(self) -> Done {
        Json(self.text).put("}")
    }
}

impl ser::SerializeStructVariant for Compound<'_> {
    type Ok = ();
    type Error = DataError;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Done {
        ser::SerializeStruct::serialize_field(self, key, value)
    }

    fn end(self) -> Done {
        Json(self.text).put("}")
    }
}
