//! The value of a formula.

use std::fmt;

use refstep_engine::data::{Amount, Text, Value, excerpt};

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Number(Amount),
    Truth(bool),
    Text(Text),
    Null,
}

impl Term {
    /// A plain value as a term. An amount is text in a file, and a number here.
    pub fn of(value: &Value) -> Option<Self> {
        match value {
            Value::Null => Some(Self::Null),
            Value::Bool(truth) => Some(Self::Truth(*truth)),
            Value::Number(number) => Some(Self::Number((*number).into())),
            Value::Text(text) => Some(text.parse().map_or_else(|_| Self::Text(text.clone()), Self::Number)),
            Value::Float(_) | Value::List(_) | Value::Map(_) => None,
        }
    }

    pub fn into_value(self) -> Value {
        match self {
            Self::Number(number) => number.to().map_or_else(|| number.to_string().as_str().into(), Value::integer),
            Self::Truth(truth) => Value::Bool(truth),
            Self::Text(text) => Value::Text(text),
            Self::Null => Value::Null,
        }
    }

    pub fn number(self) -> Result<Amount, String> {
        match self {
            Self::Number(number) => Ok(number),
            other => Err(format!("`{}` stands where a number belongs", excerpt(&other.to_string()))),
        }
    }

    pub fn truth(self) -> Result<bool, String> {
        match self {
            Self::Truth(truth) => Ok(truth),
            other => Err(format!("`{}` is neither true nor false; compare it", excerpt(&other.to_string()))),
        }
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Truth(truth) => truth.fmt(f),
            Self::Text(text) => text.fmt(f),
            Self::Null => f.write_str("null"),
        }
    }
}
