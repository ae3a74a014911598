//! The names that a scenario may use for addresses and keys.

use std::collections::BTreeMap;

use super::{DataError, Value};

/// What a value may hold beside concrete data.
#[derive(Clone, Copy, Debug)]
pub enum Mode<'a> {
    /// Nothing: a vector or a message.
    Concrete,
    /// Symbolic signatures and, if given, these names. Without them any name may sign.
    Symbolic(Option<&'a Names>),
}

/// Names and the addresses that they stand for.
#[derive(Clone, Debug, Default)]
pub struct Names(BTreeMap<String, Value>);

impl Names {
    /// Every name with its address.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().filter_map(|(name, address)| Some((name.as_str(), address.as_str()?)))
    }

    /// The address of `name`.
    pub fn address(&self, name: &str) -> Option<&Value> {
        self.0.get(name)
    }

    pub(crate) fn insert(&mut self, name: String, address: String) -> Result<(), DataError> {
        match self.0.insert(name, address.as_str().into()) {
            Some(_) => Err(DataError::new("this name stands twice; keep one")),
            None => Ok(()),
        }
    }

    pub(crate) fn undeclared(&self, name: &str) -> DataError {
        let mut error = DataError::unknown("name", name, self.0.keys().map(String::as_str));
        error.cause += " Declare each name under `names`.";
        error
    }
}
