//! Why nothing could be judged, and the exit codes.

use refstep_engine::data::DataError;
use refstep_vectors::FileError;
use serde::{Deserialize, Serialize};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a command could not do its job.
#[derive(Clone, Debug, thiserror::Error, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub enum Error {
    /// A file is bad, or cannot be read or written.
    #[error(transparent)]
    File(#[from] FileError),
    /// Anything else, with its remedy.
    #[error("{0}")]
    Other(String),
    /// The oracle does not take a case, for this reason.
    #[error("{0}")]
    Unanswered(String),
    /// Ctrl-C or SIGTERM came.
    #[error("interrupted")]
    Interrupted,
    /// The time that `--time` gives is over.
    #[error("the time is over")]
    OutOfTime,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self::Other(message.into())
    }
}

impl From<DataError> for Error {
    fn from(error: DataError) -> Self {
        Self::Other(error.to_string())
    }
}

impl From<String> for Error {
    fn from(message: String) -> Self {
        Self::Other(message)
    }
}

impl From<Error> for String {
    fn from(error: Error) -> Self {
        error.to_string()
    }
}

/// How the program ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    /// At least one case passed and none failed.
    Passed = 0,
    /// A case failed.
    Failed = 1,
    /// Nothing could be judged.
    NotJudged = 2,
    /// Ctrl-C or SIGTERM came.
    Interrupted = 130,
}
