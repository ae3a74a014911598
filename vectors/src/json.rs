//! JSON with exact integers of any size.

use refstep_engine::data::Value;

use crate::SyntaxError;
use crate::limits::{NESTING, VALUES};

/// Parses one JSON value. A duplicate key is an error.
pub fn parse(text: &str) -> Result<Value, SyntaxError> {
    if text.len() > VALUES && text.bytes().filter(|byte| b",:[{".contains(byte)).count() > VALUES {
        return Err(SyntaxError::new(format!("it holds more than the limit of {VALUES} values")));
    }
    let parse = |text: &str| {
        let value: Value = serde_json::from_str(text)
            .map_err(|error| SyntaxError::at(error.line(), error.column(), &error.to_string()))?;
        survey(&value, 0).map(|has_float| (value, has_float))
    };
    match parse(text) {
        Ok((value, false)) => Ok(value),
        // The parser takes an integer past 64 bits for a float, and refuses one past 10^308.
        first => parse(&quote_long_integers(text)).or(first).map(|(value, _)| value),
    }
}

/// Checks the nesting, and tells whether there is a float.
fn survey(value: &Value, depth: usize) -> Result<bool, SyntaxError> {
    if depth > NESTING {
        return Err(SyntaxError::new(format!("it is nested deeper than the limit of {NESTING}")));
    }
    match value {
        Value::Float(_) => Ok(true),
        Value::List(items) => items.iter().try_fold(false, |found, item| Ok(survey(item, depth + 1)? || found)),
        Value::Map(entries) => entries.iter().try_fold(false, |found, (_, item)| Ok(survey(item, depth + 1)? || found)),
        _ => Ok(false),
    }
}

fn quote_long_integers(text: &str) -> String {
    let mut quoted = String::with_capacity(text.len());
    let (mut in_string, mut escaped, mut number) = (false, false, String::new());
    for character in text.chars().chain([' ']) {
        if !in_string && (character.is_ascii_alphanumeric() || "+-.".contains(character)) {
            number.push(character);
            continue;
        }
        let digits = number.strip_prefix('-').unwrap_or(&number);
        let is_long =
            digits.len() > 18 && !digits.starts_with('0') && digits.bytes().all(|digit| digit.is_ascii_digit());
        let quote = if is_long { "\"" } else { "" };
        quoted.extend([quote, &number, quote]);
        number.clear();
        quoted.push(character);
        in_string ^= character == '"' && !escaped;
        escaped = in_string && character == '\\' && !escaped;
    }
    quoted
}
