//! The data that files and messages hold, and its conversion to and from typed values.
//!
//! YAML and JSON are both parsed to a [`Value`]. [`read`] turns that into a Rust type and says
//! exactly where it does not fit; [`write()`] gives a typed value its one canonical form. So two
//! values mean the same when they are equal after a read and a write.
//!
//! Two conventions replace serde's `tag` and `flatten`, which lose positions and big integers:
//! an enum with fields is a map whose tag is the enum's serde name (`{op: fund, amount: "1"}`), and
//! a struct's field named `$rest` is such an enum over all keys that the struct does not claim.

mod amount;
mod bytes;
mod error;
mod lookup;
mod names;
mod reader;
mod table;
mod value;
mod writer;

pub(crate) use amount::Amount;
pub(crate) use bytes::{Bytes, Fixed};
pub(crate) use error::excerpt;
pub use error::{DataError, Path, Segment, nearest};
pub(crate) use lookup::Lookup;
pub use names::{Mode, Names};
pub use reader::read;
pub(crate) use reader::read_text;
pub(crate) use table::Set;
pub use table::Table;
pub use value::{MAX_NUMBER, Text, Value};
pub use writer::write;

/// Names by which a type asks the reader for special treatment.
pub(crate) mod hint {
    /// An address, for which a scenario may give a name.
    pub const ADDRESS: &str = "$address";
    /// The name of a key, which a scenario must have declared.
    pub const KEY: &str = "$key";
    /// Bytes, for which a scenario may give a map.
    pub const SYMBOLIC: &str = "$symbolic";
    /// Text with no special treatment.
    pub const PLAIN: &str = "$plain";
    /// The field that takes the keys which its struct does not claim.
    pub const REST: &str = "$rest";
}

/// Implements serde's traits for a type by its `Display` and `FromStr`, and a schema by its `pattern`.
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
                $crate::schema::text::<Self>($hint, &$pattern)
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
pub(crate) use text_type;
