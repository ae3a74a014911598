//! From the text of a formula to its tree.

use refstep_engine::data::{DataError, excerpt};

use super::term::Term;
use crate::limits::NESTING;

/// The most bytes of a formula, which bounds the depth of its tree.
const LONGEST: usize = 1000;

const KEYWORDS: [&str; 12] =
    ["and", "or", "not", "if", "else", "least", "from", "to", "where", "true", "false", "null"];

pub enum Formula<'a> {
    Plain(Term),
    Name(&'a str),
    Not(Box<Self>),
    Binary(Operator, Box<[Self; 2]>),
    /// The condition, the value if it holds, and the value if not.
    Choice(Box<[Self; 3]>),
    /// A name, the first and the last number to try for it, and the condition.
    Least(&'a str, Box<[Self; 3]>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Or,
    And,
    Equal,
    Unequal,
    AtMost,
    AtLeast,
    Under,
    Over,
    Plus,
    Minus,
    Times,
    Quotient,
    Remainder,
    Power,
    Min,
    Max,
    Ceil,
}

use Operator::*;

const COMPARISONS: &[(&str, Operator)] =
    &[("==", Equal), ("!=", Unequal), ("<=", AtMost), (">=", AtLeast), ("<", Under), (">", Over)];
const FUNCTIONS: &[(&str, Operator)] = &[("min", Min), ("max", Max), ("ceil", Ceil)];

type Parsed<'a> = Result<Formula<'a>, String>;

/// Whether a scenario may give a value this name.
pub fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_lowercase())
        && word.chars().all(|character| is_of_word(character) && character != '.')
        && !KEYWORDS.contains(&word)
}

fn is_of_word(character: char) -> bool {
    matches!(character, 'a'..='z' | '0'..='9' | '_' | '.')
}

pub fn parse(text: &str) -> Parsed<'_> {
    if text.len() > LONGEST {
        return Err(format!("it is over {LONGEST} bytes long; name its parts in `let`"));
    }
    let mut parser = Parser { rest: text.trim_start(), depth: 0 };
    let formula = parser.formula()?;
    if parser.rest.is_empty() { Ok(formula) } else { Err(parser.stuck()) }
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn formula(&mut self) -> Parsed<'a> {
        if self.take("least") {
            let name = self.word().filter(|word| is_name(word)).ok_or("write `least n from 1 to 9 where …`")?;
            let first = self.after("from", Self::sum)?;
            let last = self.after("to", Self::sum)?;
            return Ok(Formula::Least(name, Box::new([first, last, self.after("where", Self::disjunction)?])));
        }
        let value = self.disjunction()?;
        if !self.take("if") {
            return Ok(value);
        }
        let condition = self.disjunction()?;
        Ok(Formula::Choice(Box::new([condition, value, self.after("else", Self::formula)?])))
    }

    fn disjunction(&mut self) -> Parsed<'a> {
        self.chain(&[("or", Or)], |parser| parser.chain(&[("and", And)], Self::negation))
    }

    fn negation(&mut self) -> Parsed<'a> {
        if self.take("not") {
            return Ok(Formula::Not(Box::new(self.nested(Self::negation)?)));
        }
        let left = self.sum()?;
        match self.operator(COMPARISONS) {
            Some(operator) => Ok(Formula::Binary(operator, Box::new([left, self.sum()?]))),
            None => Ok(left),
        }
    }

    fn sum(&mut self) -> Parsed<'a> {
        self.chain(&[("+", Plus), ("-", Minus)], |parser| {
            parser.chain(&[("*", Times), ("/", Quotient), ("%", Remainder)], Self::power)
        })
    }

    fn power(&mut self) -> Parsed<'a> {
        if self.take("-") {
            let zero = Formula::Plain(Term::Number(0.into()));
            return Ok(Formula::Binary(Minus, Box::new([zero, self.nested(Self::power)?])));
        }
        let base = self.atom()?;
        if self.take("^") { Ok(Formula::Binary(Power, Box::new([base, self.nested(Self::power)?]))) } else { Ok(base) }
    }

    fn atom(&mut self) -> Parsed<'a> {
        if self.take("(") {
            let inner = self.nested(Self::formula)?;
            return self.after(")", |_| Ok(())).map(|()| inner);
        }
        if let Some(quoted) = self.rest.strip_prefix('\'') {
            let (text, rest) = quoted.split_once('\'').ok_or("a `'` is missing")?;
            self.rest = rest.trim_start();
            return Ok(Formula::Plain(Term::Text(text.into())));
        }
        let here = Self { ..*self };
        Ok(match self.word().ok_or_else(|| here.stuck())? {
            "true" => Formula::Plain(Term::Truth(true)),
            "false" => Formula::Plain(Term::Truth(false)),
            "null" => Formula::Plain(Term::Null),
            word if KEYWORDS.contains(&word) => return Err(here.stuck()),
            word if word.starts_with(|first: char| first.is_ascii_digit()) => {
                Formula::Plain(Term::Number(word.parse()?))
            }
            word if self.rest.starts_with('(') => self.call(word)?,
            word => Formula::Name(word),
        })
    }

    fn call(&mut self, name: &str) -> Parsed<'a> {
        let Some((_, function)) = FUNCTIONS.iter().find(|(known, _)| *known == name) else {
            return Err(DataError::unknown("function", name, FUNCTIONS.iter().map(|(known, _)| *known)).cause);
        };
        let arguments = [self.after("(", Self::formula)?, self.after(",", Self::formula)?];
        self.after(")", |_| Ok(Formula::Binary(*function, Box::new(arguments))))
    }

    /// Operands with any of `operators` between them, from left to right.
    fn chain(&mut self, operators: &[(&str, Operator)], operand: fn(&mut Self) -> Parsed<'a>) -> Parsed<'a> {
        let mut left = operand(self)?;
        while let Some(operator) = self.operator(operators) {
            left = Formula::Binary(operator, Box::new([left, operand(self)?]));
        }
        Ok(left)
    }

    fn after<T>(&mut self, sign: &str, part: impl FnOnce(&mut Self) -> Result<T, String>) -> Result<T, String> {
        if self.take(sign) { self.nested(part) } else { Err(format!("a `{sign}` is missing {}", self.place())) }
    }

    fn nested<T>(&mut self, part: impl FnOnce(&mut Self) -> Result<T, String>) -> Result<T, String> {
        if self.depth == NESTING {
            return Err(format!("it nests over {NESTING} deep"));
        }
        self.depth += 1;
        let parsed = part(self);
        self.depth -= 1;
        parsed
    }

    fn operator(&mut self, operators: &[(&str, Operator)]) -> Option<Operator> {
        operators.iter().find(|(sign, _)| self.take(sign)).map(|(_, operator)| *operator)
    }

    /// Takes a sign, or a whole word.
    fn take(&mut self, sign: &str) -> bool {
        let rest = self.rest.strip_prefix(sign);
        let rest = rest.filter(|rest| !sign.ends_with(is_of_word) || !rest.starts_with(is_of_word));
        rest.map(|rest| self.rest = rest.trim_start()).is_some()
    }

    fn word(&mut self) -> Option<&'a str> {
        let rest = self.rest.trim_start_matches(is_of_word);
        let word = self.rest.strip_suffix(rest).filter(|word| !word.is_empty())?;
        self.rest = rest.trim_start();
        Some(word)
    }

    fn place(&self) -> String {
        if self.rest.is_empty() { "at its end".to_owned() } else { format!("at `{}`", excerpt(self.rest)) }
    }

    fn stuck(&self) -> String {
        format!("it breaks off {}; use whole numbers, names, + - * / % ^, comparisons and brackets", self.place())
    }
}
