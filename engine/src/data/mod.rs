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
pub mod hint;
mod json_writer;
mod lookup;
mod names;
mod path;
mod reader;
mod table;
mod text_type;
mod value;
mod writer;

pub use amount::Amount;
pub use bytes::{Bytes, Fixed};
pub use error::{DataError, clip, excerpt, nearest};
pub use json_writer::write_json;
pub use lookup::Lookup;
pub use names::{Mode, Names};
pub use path::{Path, Segment};
pub use reader::{read, read_text};
pub use table::{Set, Table};
pub use text_type::text_schema;
pub use value::{MAX_NUMBER, Text, Value};
pub use writer::write;

pub use crate::text_type;
