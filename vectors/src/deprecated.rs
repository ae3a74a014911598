//! The names of earlier releases.

use refstep_engine::data::Value;

use crate::SyntaxError;

/// Parses one YAML document.
#[deprecated(note = "use `yaml::parse`")]
pub fn parse_in_full(text: &str) -> Result<Value, SyntaxError> {
    crate::yaml::parse(text)
}
