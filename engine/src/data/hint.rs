//! Names by which a type asks the reader for special treatment.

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
