//! What is wrong with a value, and where in it.

use std::fmt;

use serde::de::{Expected, Unexpected};

use super::path::{Path, Segment};

/// A value that does not fit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DataError {
    /// Where.
    pub path: Path,
    /// Why, and what to do.
    pub cause: String,
    /// The names that would have fitted, if the value is one of a choice.
    pub(crate) choices: &'static [&'static str],
    is_unknown_field: bool,
}

impl DataError {
    /// An error about the value as a whole.
    pub fn new(cause: impl Into<String>) -> Self {
        Self { path: Path::default(), cause: cause.into(), choices: &[], is_unknown_field: false }
    }

    /// Whether the error is that of a field which its map does not have.
    pub fn is_unknown_field(&self) -> bool {
        self.is_unknown_field
    }

    /// `name` is not one of the `valid` names of a `what`.
    pub fn unknown<'a>(what: &str, name: &str, valid: impl IntoIterator<Item = &'a str>) -> Self {
        let valid: Vec<&str> = valid.into_iter().collect();
        let remedy = match nearest(name, valid.iter().copied()) {
            None => "none is allowed here".to_owned(),
            Some(near) if valid.len() > 16 || valid.len() == 1 => format!("did you mean `{near}`?"),
            Some(near) => format!("did you mean `{near}`? (valid: {})", valid.join(", ")),
        };
        Self::new(format!("unknown {what} `{}`; {remedy}", excerpt(name)))
    }

    pub(super) fn unknown_key<'a>(name: &str, valid: impl IntoIterator<Item = &'a str>) -> Self {
        Self { is_unknown_field: true, ..Self::unknown("field", name, valid) }
    }

    /// Refuses a `field` whose `value` is not from `low` to `high`.
    pub fn unless_within<T: Ord + fmt::Display>(field: &str, value: &T, low: &T, high: &T) -> Result<(), Self> {
        if (low..=high).contains(&value) {
            return Ok(());
        }
        Err(Self::new(format!("{value} is out of range; use a value from {low} to {high}")).under(field))
    }

    /// The same error, seen from the map that holds the value under `key`.
    #[must_use]
    pub fn under(mut self, key: &str) -> Self {
        self.path.0.insert(0, Segment::Key(key.into()));
        self
    }

    /// The same error, seen from the list that holds the value at `index`.
    #[must_use]
    pub fn at(mut self, index: usize) -> Self {
        self.path.0.insert(0, Segment::Index(index));
        self
    }
}

/// The one of `valid` that is most like `name`.
pub fn nearest<'a>(name: &str, valid: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let name = excerpt(name).to_lowercase();
    valid.into_iter().min_by_key(|other| {
        let other = other.to_lowercase();
        let distance = strsim::damerau_levenshtein(&name, &other);
        // A name that was cut short is as near as one with two slips.
        (if name.len() > 2 && other.starts_with(&name) { distance.min(2) } else { distance }, distance)
    })
}

/// The start of `text`, short enough for a message.
pub fn excerpt(text: &str) -> String {
    clip(text, 120)
}

/// The first `limit` characters of `text`, and `…` if it has more.
pub fn clip(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", text.get(..end).unwrap_or_default()),
        None => text.to_owned(),
    }
}

impl fmt::Display for DataError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.path.0.is_empty() { f.write_str(&self.cause) } else { write!(f, "{}: {}", self.path, self.cause) }
    }
}

impl std::error::Error for DataError {}

impl serde::ser::Error for DataError {
    fn custom<T: fmt::Display>(cause: T) -> Self {
        Self::new(cause.to_string())
    }
}

impl serde::de::Error for DataError {
    fn custom<T: fmt::Display>(cause: T) -> Self {
        Self::new(cause.to_string())
    }

    fn invalid_type(found: Unexpected, expected: &dyn Expected) -> Self {
        let found = match found {
            Unexpected::Unit => "nothing".to_owned(),
            Unexpected::Seq => "a list".to_owned(),
            Unexpected::Map => "a map".to_owned(),
            Unexpected::Str(text) => format!("the text `{}`", excerpt(text)),
            other => other.to_string(),
        };
        Self::new(format!("expected {expected}, found {found}"))
    }

    fn unknown_variant(name: &str, valid: &'static [&'static str]) -> Self {
        Self { choices: valid, ..Self::unknown("value", name, valid.iter().copied()) }
    }

    fn unknown_field(name: &str, valid: &'static [&'static str]) -> Self {
        Self::unknown_key(name, valid.iter().copied())
    }

    fn missing_field(name: &'static str) -> Self {
        Self::new(format!("the field `{name}` is missing"))
    }
}
