//! A scenario's formulas: exact arithmetic on its own names and on the version's parameters.

mod syntax;
mod term;

use itertools::Itertools;
use refstep_engine::data::{Amount, DataError, Text, Value, excerpt};

use self::syntax::{Formula, Operator, is_name, parse};
pub use self::term::Term;
use crate::Version;

/// The most bits of a number, which then has under 1,000 digits.
const BITS: usize = 3300;
/// The most operations in all the formulas of a case.
const WORK: u64 = 30_000_000;

/// What the names in a formula stand for.
#[derive(Clone, Default)]
pub struct Bindings<'a> {
    /// The version's parameters, if the scenario has a `let`.
    params: Option<&'a Value>,
    /// In an upgrade, the earlier version's, which go by `old.NAME`.
    old: Option<&'a Value>,
    /// The names of `let`. One that has no value in this version is an error only where it is used.
    named: Vec<(String, Result<Term, String>)>,
    /// The names of the loops around a place, from the outermost on.
    counters: Vec<(String, Amount)>,
    work: u64,
}

impl<'a> Bindings<'a> {
    /// Whether `$(…)` is a formula here. In a file that has no `let`, it is plain text outside a loop.
    pub fn has_formulas(&self) -> bool {
        self.params.is_some() || !self.counters.is_empty()
    }

    /// Adds the names of a `let`, in order.
    pub fn declare(&mut self, version: &'a Version, names: &Value) -> Result<(), DataError> {
        self.params = Some(version.params());
        self.old = version.upgrade_from.as_ref().map(|old| old.params());
        for (name, written) in entries(names)? {
            let declared = self.check_new(name).and_then(|()| self.definition(written));
            let value = declared.map_err(|cause| DataError::new(cause).under(name))?;
            self.named.push((name.to_string(), value));
        }
        Ok(())
    }

    /// Gives names of a `let` new values, in order.
    pub fn set(&mut self, names: &Value) -> Result<(), DataError> {
        for (name, written) in entries(names)? {
            let value = self.definition(written).flatten().map_err(|cause| DataError::new(cause).under(name))?;
            let Some((_, place)) = self.named.iter_mut().find(|(known, _)| known == name) else {
                return Err(DataError::new("only a name of `let` can be set; add it there").under(name));
            };
            *place = Ok(value);
        }
        Ok(())
    }

    /// Refuses a name that cannot be given to something new.
    pub fn check_new(&self, name: &str) -> Result<(), String> {
        if !is_name(name) {
            return Err(format!("`{}` is no name; use lower-case letters, digits and `_`", excerpt(name)));
        }
        if self.names().contains(name) {
            return Err(format!("a parameter, a `let` or a loop has the name `{name}` too; take another"));
        }
        Ok(())
    }

    /// Gives `name` a value until [`leave`](Self::leave).
    pub fn enter(&mut self, name: &str, number: Amount) {
        self.counters.push((name.to_owned(), number));
    }

    pub fn leave(&mut self) {
        self.counters.pop();
    }

    /// "n = 3, k = 1", or nothing outside a loop.
    pub fn round(&self) -> String {
        self.counters.iter().map(|(name, value)| format!("{name} = {value}")).join(", ")
    }

    pub fn evaluate(&mut self, text: &str) -> Result<Term, String> {
        parse(text).and_then(|formula| self.value(&formula)).map_err(|cause| has_no_value(text, &cause))
    }

    /// The outer error is of a formula that is malformed in any version.
    fn definition(&mut self, written: &Value) -> Result<Result<Term, String>, String> {
        let Some(text) = written.as_str() else {
            return Term::of(written).map(Ok).ok_or_else(|| "expected a whole number or a formula".to_owned());
        };
        let formula = parse(text).map_err(|cause| has_no_value(text, &cause))?;
        Ok(self.value(&formula).map_err(|cause| has_no_value(text, &cause)))
    }

    fn value(&mut self, formula: &Formula) -> Result<Term, String> {
        self.work += 1;
        if self.work > WORK {
            return Err(format!("the formulas of this case take over {WORK} operations"));
        }
        match formula {
            Formula::Plain(term) => Ok(term.clone()),
            Formula::Name(name) => self.look_up(name),
            Formula::Not(inner) => Ok(Term::Truth(!self.value(inner)?.truth()?)),
            Formula::Binary(operator, operands) => self.binary(*operator, operands),
            Formula::Choice(parts) => {
                let [condition, yes, no] = &**parts;
                let holds = self.value(condition)?.truth()?;
                self.value(if holds { yes } else { no })
            }
            Formula::Least(name, parts) => self.least(name, parts).map(Term::Number),
        }
    }

    fn binary(&mut self, operator: Operator, [left, right]: &[Formula; 2]) -> Result<Term, String> {
        let left = self.value(left)?;
        match operator {
            Operator::And => Ok(Term::Truth(left.truth()? && self.value(right)?.truth()?)),
            Operator::Or => Ok(Term::Truth(left.truth()? || self.value(right)?.truth()?)),
            Operator::Equal => Ok(Term::Truth(left == self.value(right)?)),
            Operator::Unequal => Ok(Term::Truth(left != self.value(right)?)),
            _ => calculate(operator, left.number()?, self.value(right)?.number()?),
        }
    }

    fn least(&mut self, name: &str, [first, last, condition]: &[Formula; 3]) -> Result<Amount, String> {
        self.check_new(name)?;
        let mut number = self.value(first)?.number()?;
        let last = self.value(last)?.number()?;
        while number <= last {
            self.enter(name, number.clone());
            let holds = self.value(condition);
            self.leave();
            if holds?.truth()? {
                return Ok(number);
            }
            number = number + 1;
        }
        Err(format!("no `{name}` up to {last} meets the condition"))
    }

    fn look_up(&self, name: &str) -> Result<Term, String> {
        if let Some((_, number)) = self.counters.iter().find(|(known, _)| known == name) {
            return Ok(Term::Number(number.clone()));
        }
        if let Some((_, value)) = self.named.iter().find(|(known, _)| known == name) {
            return value.clone();
        }
        let (params, path) = match name.strip_prefix("old.") {
            Some(path) => (self.old, path),
            None => (self.params, name),
        };
        let param = params.and_then(|params| path.split('.').try_fold(params, part_of));
        // `disabled` is left out where it is empty.
        let param = param
            .or((path == "disabled" && params.is_some()).then_some(&Value::Null))
            .ok_or_else(|| DataError::unknown("name", name, self.names()).cause)?;
        // A table or a list can only be compared with null.
        Ok(Term::of(param).unwrap_or_else(|| Term::Text(param.to_string().into())))
    }

    fn names(&self) -> impl Iterator<Item = &str> + Clone {
        let params = self.params.into_iter().flat_map(Value::entries).map(|(name, _)| name.as_str());
        let own = self.counters.iter().map(|(name, _)| name).chain(self.named.iter().map(|(name, _)| name));
        own.map(String::as_str).chain(params)
    }
}

/// An entry or an item. Every part of null is null.
fn part_of<'v>(whole: &'v Value, part: &str) -> Option<&'v Value> {
    match whole {
        Value::Null => Some(whole),
        Value::List(items) => items.get(part.parse::<usize>().ok()?),
        map => map.get(part),
    }
}

fn entries(names: &Value) -> Result<&[(Text, Value)], DataError> {
    match names {
        Value::Map(entries) => Ok(entries),
        _ => Err(DataError::new("expected a map from names to formulas, such as {size: 300}")),
    }
}

fn has_no_value(text: &str, cause: &str) -> String {
    format!("`{}` has no value: {cause}", excerpt(text))
}

fn calculate(operator: Operator, left: Amount, right: Amount) -> Result<Term, String> {
    let too_large = || format!("a number reaches 2^{BITS}");
    let number = match operator {
        Operator::AtMost => return Ok(Term::Truth(left <= right)),
        Operator::AtLeast => return Ok(Term::Truth(left >= right)),
        Operator::Under => return Ok(Term::Truth(left < right)),
        Operator::Over => return Ok(Term::Truth(left > right)),
        Operator::Plus => left + &right,
        Operator::Minus => left - &right,
        Operator::Times => left * &right,
        Operator::Quotient => floor(&left, &right)?,
        Operator::Ceil => -floor(&-left, &right)?,
        Operator::Remainder => &left - &(floor(&left, &right)? * &right),
        Operator::Min => left.min(right),
        Operator::Max => left.max(right),
        _ => {
            let times = right.to::<usize>().ok_or("an exponent must be 0 or more")?;
            if times.saturating_mul(left.bits().max(2) - 1) > BITS {
                return Err(too_large());
            }
            (0..times).fold(Amount::from(1), |power, _| power * &left)
        }
    };
    if number.bits() > BITS { Err(too_large()) } else { Ok(Term::Number(number)) }
}

/// The quotient, rounded down.
fn floor(dividend: &Amount, divisor: &Amount) -> Result<Amount, String> {
    if *divisor <= Amount::ZERO {
        return Err("a divisor must be over 0".to_owned());
    }
    Ok(if dividend.is_negative() { (dividend - divisor + 1) / divisor } else { dividend / divisor })
}
