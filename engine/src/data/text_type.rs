//! Types that files hold as text, such as addresses and amounts.

use std::str::FromStr;

use schemars::{Schema, json_schema};

use super::hint;

/// Implements serde's traits for a type by its `Display` and `FromStr`, and a schema by its `pattern`.
#[macro_export]
macro_rules! text_type {
    ($type:ty, $hint:expr, $expecting:literal, $pattern:expr $(, const $length:ident)?) => {
        impl<$(const $length: usize)?> schemars::JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> std::borrow::Cow<'static, str> {
                std::any::type_name::<Self>().into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                $crate::data::text_schema::<Self>($hint, &$pattern)
            }
        }

        impl<$(const $length: usize)?> serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de, $(const $length: usize)?> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $crate::data::read_text(deserializer, $hint, $expecting)
            }
        }
    };
}

/// The schema of a type that is written as text. One that takes digits takes a plain number too.
pub fn text_schema<T: FromStr>(hint: &str, pattern: &str) -> Schema {
    let mut schema = json_schema!({"type": "string", "pattern": format!("^({pattern})$")});
    if "1".parse::<T>().is_ok() {
        schema.insert("type".into(), ["string", "integer"].into());
    }
    if hint == hint::ADDRESS {
        schema.insert("x-named".into(), true.into());
    }
    schema
}
