//! The one place that reads and writes YAML.
//!
//! Beyond what `serde_yaml` does, reading refuses duplicate keys and tags, applies merge keys,
//! keeps the digits of big integers and the width of unquoted hex, and enforces the
//! [limits](crate::limits). Writing quotes whatever a YAML 1.1 or 1.2 reader might not take for text.

mod bounds;
mod key;
mod locate;
mod numbers;
mod parse;
mod write;

#[doc(hidden)]
pub use bounds::{Measure, measure};
pub(crate) use locate::locate;
pub use parse::parse;
pub use write::write;

#[expect(deprecated, reason = "it keeps its path")]
pub use crate::deprecated::parse_in_full;

/// The key that merges other maps into its own.
const MERGE: &str = "<<";
