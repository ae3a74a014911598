//! Errors that say where in which file.

use std::fmt;
use std::path::Path;

/// Text that is not YAML or JSON, or is past a limit.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{cause}")]
#[non_exhaustive]
pub struct SyntaxError {
    /// The line and column, from 1.
    pub place: Option<(usize, usize)>,
    /// What is wrong.
    pub cause: String,
}

impl SyntaxError {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { place: None, cause: cause.into() }
    }

    /// From a parser's message, which repeats the place.
    pub(crate) fn at(line: usize, column: usize, message: &str) -> Self {
        Self {
            place: Some((line, column)),
            cause: message.replacen(&format!(" at line {line} column {column}"), "", 1),
        }
    }
}

/// What is wrong with a file, shown as `file:line:column: field: cause`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FileError {
    /// The file, as the user named it.
    pub file: String,
    /// The line and column, from 1.
    pub place: Option<(usize, usize)>,
    /// The field, the cause and the remedy.
    pub cause: String,
}

impl FileError {
    /// An error about a file as a whole.
    pub fn new(file: &Path, cause: impl fmt::Display) -> Self {
        Self { file: file.display().to_string(), place: None, cause: cause.to_string() }
    }

    /// The same error, on a line.
    #[must_use]
    pub fn on_line(self, line: usize) -> Self {
        Self { place: Some((line, 1)), ..self }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.place {
            Some((line, column)) => write!(f, "{}:{line}:{column}: {}", self.file, self.cause),
            None => write!(f, "{}: {}", self.file, self.cause),
        }
    }
}

impl std::error::Error for FileError {}
