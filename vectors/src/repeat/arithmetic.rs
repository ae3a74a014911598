//! Whole-number arithmetic on the names that loops count with.

use std::fmt;

use itertools::Itertools;
use refstep_engine::data::{DataError, excerpt};

use crate::limits::NESTING;

/// The names of the loops around a place, each with its value, from the outermost on.
#[derive(Default)]
pub struct Bindings(pub Vec<(String, i128)>);

impl fmt::Display for Bindings {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.0.iter().format_with(", ", |(name, value), f| f(&format_args!("{name} = {value}"))))
    }
}

pub fn is_of_name(character: char) -> bool {
    character.is_ascii_lowercase() || character == '_'
}

/// The value of numbers and names joined by `+ - * / %` and brackets. A quotient is rounded down.
pub fn evaluate(text: &str, bindings: &Bindings) -> Result<i128, String> {
    let mut parser = Parser { rest: text.trim_start(), bindings, depth: 0 };
    let value = parser.sum().and_then(|value| if parser.rest.is_empty() { Ok(value) } else { Err(parser.stuck()) });
    value.map_err(|cause| format!("`{}` has no value: {cause}", excerpt(text)))
}

struct Parser<'a> {
    rest: &'a str,
    bindings: &'a Bindings,
    depth: usize,
}

const TOO_LARGE: &str = "a number reaches 2^127";

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Result<i128, String> {
        let mut sum = self.product()?;
        while let Some(sign) = self.take(&['+', '-']) {
            let term = self.product()?;
            sum = if sign == '+' { sum.checked_add(term) } else { sum.checked_sub(term) }.ok_or(TOO_LARGE)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<i128, String> {
        let mut product = self.factor()?;
        while let Some(sign) = self.take(&['*', '/', '%']) {
            product = match (sign, self.factor()?) {
                ('*', factor) => product.checked_mul(factor).ok_or(TOO_LARGE)?,
                (_, ..=0) => return Err("a divisor must be over 0".to_owned()),
                ('/', divisor) => product.div_euclid(divisor),
                (_, divisor) => product.rem_euclid(divisor),
            };
        }
        Ok(product)
    }

    fn factor(&mut self) -> Result<i128, String> {
        self.depth += 1;
        if self.depth > NESTING {
            return Err(format!("it nests over {NESTING} deep"));
        }
        let value = match self.take(&['(', '-']) {
            Some('(') => {
                let inner = self.sum()?;
                self.take(&[')']).map(|_| inner).ok_or("a `)` is missing")?
            }
            Some(_) => self.factor()?.checked_neg().ok_or(TOO_LARGE)?,
            None => self.number_or_name()?,
        };
        self.depth -= 1;
        Ok(value)
    }

    fn number_or_name(&mut self) -> Result<i128, String> {
        if let Some(digits) = self.word(|character| character.is_ascii_digit()) {
            return digits.parse().map_err(|_| TOO_LARGE.to_owned());
        }
        let name = self.word(is_of_name).ok_or_else(|| self.stuck())?;
        let bound = self.bindings.0.iter().find(|(bound, _)| bound == name).map(|(_, value)| *value);
        bound.ok_or_else(|| DataError::unknown("name", name, self.bindings.0.iter().map(|(name, _)| &name[..])).cause)
    }

    fn take(&mut self, signs: &[char]) -> Option<char> {
        let sign = self.rest.chars().next()?;
        self.rest = self.rest.strip_prefix(signs)?.trim_start();
        Some(sign)
    }

    fn word(&mut self, belongs: impl Fn(char) -> bool) -> Option<&'a str> {
        let rest = self.rest.trim_start_matches(belongs);
        let word = self.rest.strip_suffix(rest).filter(|word| !word.is_empty())?;
        self.rest = rest.trim_start();
        Some(word)
    }

    fn stuck(&self) -> String {
        let place = if self.rest.is_empty() { "at its end".to_owned() } else { format!("at `{}`", excerpt(self.rest)) };
        format!("it breaks off {place}; use whole numbers, the names of loops, + - * / % and brackets")
    }
}
