//! A quick look at the tokens, which refuses what would cost the parser too much time or memory, and
//! tags, some of which it would pass over. The parser loads a whole document before any of it is seen.
//!
//! The scan must split a text where the parser does, for as long as the parser goes on. What it makes
//! of the rest does not matter. `tests/bounds` and the fuzz target `yaml_bounds` hold it to that.

mod cursor;

use cursor::Cursor;

use crate::SyntaxError;
use crate::limits::{ALIASED_VALUES, NESTING, VALUES};

pub const TAG: &str = "a tag (`!…`) has no meaning here; take it out, or put the text in quotes";

/// A key without `?` ends within this many bytes, on its line.
const KEY_BYTES: usize = 1024;

/// What a text holds, before its aliases are expanded.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Measure {
    /// The keys, values and anchors, less the outermost value.
    pub values: usize,
    /// The most brackets and levels of indentation that were open at once.
    pub depth: usize,
    /// Whether there is an alias.
    pub has_alias: bool,
    /// The length of the longest number without quotes.
    pub longest_number: usize,
}

impl Measure {
    /// How many keys and values the document may have, once its aliases are expanded.
    pub fn limit(&self) -> usize {
        if self.has_alias { ALIASED_VALUES } else { VALUES }
    }
}

/// Measures a text, unless it has a tag or is past a limit.
pub fn measure(text: &str) -> Result<Measure, SyntaxError> {
    let mut scan = Scan {
        text: Cursor::new(text),
        measure: Measure::default(),
        indents: Vec::new(),
        brackets: Vec::new(),
        key: None,
        may_be_key: true,
    };
    loop {
        scan.may_be_key |= scan.text.skip_to_token() && scan.brackets.is_empty();
        let Some(byte) = scan.text.peek(0) else { return Ok(scan.measure) };
        let start = scan.text.place();
        let scanned = scan.token(byte).and_then(|()| scan.check_limits());
        scanned.map_err(|cause| SyntaxError::at(start.line + 1, start.column + 1, &cause))?;
    }
}

struct Scan<'a> {
    text: Cursor<'a>,
    measure: Measure,
    /// The columns of the open lists and maps that have no brackets.
    indents: Vec<usize>,
    brackets: Vec<Bracket>,
    /// Outside brackets, the start of what a `:` would make a key.
    key: Option<cursor::Place>,
    may_be_key: bool,
}

struct Bracket {
    is_map: bool,
    /// Whether the entry since the last comma has begun.
    has_entry: bool,
    /// Whether that entry's key and value are counted.
    has_pair: bool,
}

impl Scan<'_> {
    fn token(&mut self, byte: u8) -> Result<(), String> {
        let (column, is_flow) = (self.text.place().column, !self.brackets.is_empty());
        if !is_flow {
            self.indents.truncate(self.indents.partition_point(|outer| *outer <= column));
        }
        let is_alone = self.text.is_space(1);
        match byte {
            b'%' if column == 0 && self.text.starts_with("%TAG") => return Err(TAG.into()),
            b'%' if column == 0 => self.text.skip_line(),
            b'-' | b'.' if self.text.is_at_marker() => {
                self.indents.clear();
                self.sign(3, false);
            }
            b']' | b'}' => {
                self.brackets.pop();
                self.text.advance(1);
                self.may_be_key = false;
            }
            b',' => {
                if let Some(bracket) = self.brackets.last_mut() {
                    (bracket.has_entry, bracket.has_pair) = (false, false);
                }
                self.text.advance(1);
            }
            b'?' | b':' if is_flow => {
                self.enter(true);
                self.text.advance(1);
                self.text.skip_to_token();
                // The parser would take that sign for the key, and a list would then stay open past its bracket.
                let is_list = self.brackets.last().is_some_and(|bracket| !bracket.is_map);
                if byte == b'?' && is_list && matches!(self.text.peek(0), Some(b']' | b',' | b':')) {
                    return Err("this `?` has no key after it; take it out, or put it in quotes".into());
                }
            }
            b'-' if is_alone && is_flow => self.text.advance(1),
            b'-' | b'?' if is_alone => {
                self.open(column, if byte == b'-' { 1 } else { 2 });
                self.sign(1, true);
            }
            b':' if is_alone => {
                let here = self.text.place();
                let key = self.key.filter(|key| key.line == here.line && key.byte + KEY_BYTES >= here.byte);
                // With no key, it follows a `?`, which has counted both.
                self.open(key.map_or(column, |key| key.column), if key.is_some() { 2 } else { 0 });
                self.sign(1, key.is_none());
            }
            b'!' => return Err(TAG.into()),
            b'|' | b'>' if !is_flow => {
                self.sign(1, true);
                self.text.skip_block(self.indents.last().copied());
            }
            _ => self.value(byte),
        }
        Ok(())
    }

    /// Passes a value that could be a key, or its opening bracket or anchor.
    fn value(&mut self, byte: u8) {
        let is_flow = !self.brackets.is_empty();
        if self.may_be_key && !is_flow {
            self.key = Some(self.text.place());
        }
        self.may_be_key = false;
        self.enter(false);
        match byte {
            b'[' | b'{' => {
                self.brackets.push(Bracket { is_map: byte == b'{', has_entry: false, has_pair: false });
                self.text.advance(1);
            }
            b'*' | b'&' => {
                self.measure.has_alias |= byte == b'*';
                self.measure.values += usize::from(byte == b'&');
                self.text.skip_name();
            }
            b'"' | b'\'' => self.text.skip_quoted(byte),
            _ => {
                let least_column = self.indents.last().filter(|_| !is_flow).map_or(0, |outer| outer + 1);
                let (plain, ends_line) = self.text.take_plain(is_flow, least_column);
                self.may_be_key = ends_line;
                if plain.len() > self.measure.longest_number {
                    self.measure.longest_number = self.measure.longest_number.max(number_length(plain));
                }
            }
        }
    }

    /// Passes a sign that is no part of a key.
    fn sign(&mut self, length: usize, key_may_follow: bool) {
        self.text.advance(length);
        (self.key, self.may_be_key) = (None, key_may_follow);
    }

    /// Counts an entry of a list or map without brackets, which starts in this column.
    fn open(&mut self, column: usize, values: usize) {
        if self.indents.last().is_none_or(|outer| *outer < column) {
            self.indents.push(column);
        }
        self.measure.values += values;
    }

    /// Counts the entry between brackets that this token belongs to. `[a: b]` has a map of one pair.
    fn enter(&mut self, is_pair: bool) {
        let Some(bracket) = self.brackets.last_mut() else { return };
        let is_pair = is_pair || bracket.is_map;
        self.measure.values += usize::from(!bracket.has_entry && !bracket.is_map);
        self.measure.values += 2 * usize::from(is_pair && !bracket.has_pair);
        (bracket.has_entry, bracket.has_pair) = (true, bracket.has_pair || is_pair);
    }

    fn check_limits(&mut self) -> Result<(), String> {
        let measure = &mut self.measure;
        measure.depth = measure.depth.max(self.brackets.len() + self.indents.len());
        if measure.depth > NESTING {
            return Err(format!("this is nested deeper than the limit of {NESTING}"));
        }
        if measure.values >= measure.limit() {
            let kind = if measure.has_alias { " for a file with aliases" } else { "" };
            return Err(format!("the file holds more than the limit of {} values{kind}; split it", measure.limit()));
        }
        Ok(())
    }
}

/// How much of an unquoted text the parser may read as a number. Long hex is text, unless it is mostly zeros.
fn number_length(plain: &[u8]) -> usize {
    match plain.strip_prefix(b"-").or(plain.strip_prefix(b"+")).unwrap_or(plain) {
        [b'0', b'x' | b'o' | b'b', digits @ ..] => digits.iter().take_while(|digit| **digit == b'0').count(),
        digits if digits.iter().all(|byte| byte.is_ascii_digit() || b".eE+-".contains(byte)) => digits.len(),
        _ => 0,
    }
}
