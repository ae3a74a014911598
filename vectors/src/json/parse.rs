//! From JSON text to a value.

use refstep_engine::data::{MAX_NUMBER, Text, Value};

use crate::SyntaxError;
use crate::limits::{NESTING, VALUES};

/// Parses one JSON value. A duplicate key is an error.
pub fn parse(text: &str) -> Result<Value, SyntaxError> {
    if text.len() > VALUES && text.bytes().filter(|byte| b",:[{".contains(byte)).count() > VALUES {
        return Err(SyntaxError::new(format!("it holds more than the limit of {VALUES} values")));
    }
    let mut parser = Parser { rest: text, entries: Vec::with_capacity(32), items: Vec::new() };
    let parsed = parser.value(0).and_then(|value| match parser.peek() {
        None => Ok(value),
        Some(_) => Err("more follows the value; there must be only one".into()),
    });
    parsed.map_err(|cause| {
        let before = text.get(..text.len() - parser.rest.len()).unwrap_or_default();
        let column = before.rsplit('\n').next().map_or(0, |line| line.chars().count());
        SyntaxError::at(before.matches('\n').count() + 1, column + 1, &cause)
    })
}

/// A file's text with spaces in place of its `//` and `/* */` comments, so that every place stays.
pub(crate) fn without_comments(text: &str) -> String {
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
    while let Some((before, from)) = rest.find(['"', '/']).and_then(|start| rest.split_at_checked(start)) {
        let comment = match from.get(..2) {
            Some("//") => Some(from.find(['\r', '\n']).unwrap_or(from.len())),
            Some("/*") => from.get(2..).and_then(|inside| inside.find("*/")).map(|end| end + 4),
            _ => None,
        };
        let string =
            || from.strip_prefix('"').map(|inside| string_length(inside).map_or(from.len(), |length| length + 2));
        let (piece, after) = from.split_at_checked(comment.or_else(string).unwrap_or(1)).unwrap_or((from, ""));
        plain += before;
        plain.extend(
            piece.chars().map(|character| if comment.is_some() && character != '\n' { ' ' } else { character }),
        );
        rest = after;
    }
    plain + rest
}

/// The bytes before the quote that ends a string, if that is on this line.
fn string_length(inside: &str) -> Option<usize> {
    let (bytes, mut at) = (inside.as_bytes(), 0);
    loop {
        at += memchr::memchr3(b'"', b'\\', b'\n', bytes.get(at..)?)?;
        match bytes.get(at)? {
            b'"' => return Some(at),
            b'\\' => at += 2,
            _ => return None,
        }
    }
}

type Parsed<T> = Result<T, Box<str>>;

struct Parser<'a> {
    rest: &'a str,
    /// What the open maps and lists hold so far, so that each is allocated once, at its size.
    entries: Vec<(Text, Value)>,
    items: Vec<Value>,
}

impl Parser<'_> {
    /// The next byte that is not white space.
    #[inline]
    fn peek(&mut self) -> Option<u8> {
        if self.rest.bytes().next()? <= b' ' {
            self.rest = self.rest.trim_ascii_start();
        }
        self.rest.bytes().next()
    }

    #[inline]
    fn skip(&mut self, bytes: usize) {
        self.rest = self.rest.get(bytes..).unwrap_or_default();
    }

    #[inline]
    fn take(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.skip(is_next.into());
        is_next
    }

    #[cold]
    fn expected(&mut self, what: &str) -> Box<str> {
        match self.peek() {
            None => format!("expected {what}, but the text ends"),
            Some(_) if self.rest.starts_with("```") => "this is not JSON; take out the Markdown fence".to_owned(),
            Some(b']' | b'}') if !what.starts_with('`') => format!("expected {what}; take out any comma before this"),
            Some(_) => {
                let found: String = self.rest.chars().take_while(|next| !",]}\r\n".contains(*next)).take(20).collect();
                format!("expected {what}, found `{found}`")
            }
        }
        .into()
    }

    fn value(&mut self, depth: usize) -> Parsed<Value> {
        match self.peek() {
            _ if depth > NESTING => Err(format!("it is nested deeper than the limit of {NESTING}").into()),
            Some(b'"') => self.string().map(Value::Text),
            Some(b'{') => self.map(depth + 1),
            Some(b'[') => self.list(depth + 1),
            Some(b'-' | b'0'..=b'9') => self.number(),
            _ => {
                let words = [("null", Value::Null), ("true", Value::Bool(true)), ("false", Value::Bool(false))];
                let found = words.into_iter().find(|(word, _)| self.rest.starts_with(word));
                let (word, value) = found.ok_or_else(|| self.expected("a value"))?;
                self.skip(word.len());
                Ok(value)
            }
        }
    }

    #[inline]
    fn string(&mut self) -> Parsed<Text> {
        let inside = self.rest.get(1..).unwrap_or_default();
        let end = memchr::memchr3(b'"', b'\\', b'\n', inside.as_bytes()).and_then(|end| inside.split_at_checked(end));
        match end.and_then(|(text, rest)| Some((text, rest.strip_prefix('"')?))) {
            Some((text, rest)) => {
                self.rest = rest;
                Ok(Text::new(text))
            }
            None => self.string_with_escapes(inside),
        }
    }

    #[cold]
    fn string_with_escapes(&mut self, inside: &str) -> Parsed<Text> {
        let quoted = string_length(inside).and_then(|length| self.rest.get(..length + 2));
        let quoted = quoted.ok_or("this string does not end on its line")?;
        let text =
            serde_json::from_str(quoted).map_err(|_| "this string has a bad escape; write a backslash as `\\\\`")?;
        self.skip(quoted.len());
        Ok(text)
    }

    fn number(&mut self) -> Parsed<Value> {
        let length =
            self.rest.bytes().take_while(|byte| matches!(byte, b'0'..=b'9' | b'-' | b'+' | b'.' | b'e' | b'E')).count();
        let spelling = self.rest.get(..length).unwrap_or_default();
        let digits = spelling.strip_prefix('-').unwrap_or(spelling);
        let value = match digits.as_bytes() {
            [b'0', b'0'..=b'9', ..] => return Err("some readers take a leading zero for octal, so leave it out".into()),
            [_, ..] if digits.bytes().all(|digit| digit.is_ascii_digit()) => match spelling.parse::<i64>() {
                Ok(number) if number.unsigned_abs() <= MAX_NUMBER => Value::Number(number),
                _ => spelling.into(),
            },
            _ if serde_json::from_str::<serde::de::IgnoredAny>(spelling).is_ok() => Value::Float(spelling.into()),
            _ => return Err(self.expected("a number")),
        };
        self.skip(length);
        Ok(value)
    }

    fn list(&mut self, depth: usize) -> Parsed<Value> {
        self.skip(1);
        let first = self.items.len();
        while !(self.items.len() == first && self.take(b']')) {
            let item = self.value(depth)?;
            self.items.push(item);
            if !self.goes_on(b']', "`,` or `]`")? {
                break;
            }
        }
        Ok(Value::List(self.items.drain(first..).collect()))
    }

    fn map(&mut self, depth: usize) -> Parsed<Value> {
        let (whole, first) = (self.rest, self.entries.len());
        self.skip(1);
        while !(self.entries.len() == first && self.take(b'}')) {
            if self.peek() != Some(b'"') {
                return Err(self.expected("a key in double quotes"));
            }
            let key = self.string()?;
            if !self.take(b':') {
                return Err(self.expected("`:`"));
            }
            let value = self.value(depth)?;
            self.entries.push((key, value));
            if !self.goes_on(b'}', "`,` or `}`")? {
                break;
            }
        }
        let entries: Vec<_> = self.entries.drain(first..).collect();
        if let Some(key) = Value::repeated_key(&entries) {
            self.rest = whole;
            return Err(format!("duplicate key `{key}`; keep one").into());
        }
        Ok(Value::Map(entries))
    }

    /// Whether a comma follows, and not the `end` of the list or map.
    #[inline]
    fn goes_on(&mut self, end: u8, either: &str) -> Parsed<bool> {
        match self.peek() {
            Some(byte) if byte == b',' || byte == end => {
                self.skip(1);
                Ok(byte == b',')
            }
            _ => Err(self.expected(either)),
        }
    }
}
