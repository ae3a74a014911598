//! A quick look at the tokens, which refuses what would cost the parser too much time or memory, and
//! tags, some of which it would pass over. The parser loads a whole document before any of it is seen.

use crate::SyntaxError;
use crate::limits::{ALIASED_VALUES, NESTING, VALUES};

/// Returns how many keys and values the document may have, once its aliases are expanded.
pub fn check(text: &str) -> Result<usize, SyntaxError> {
    let mut scan = Scan::default();
    for (index, line) in text.split('\n').enumerate() {
        line.split('\r').try_for_each(|line| scan.line(line)).map_err(|cause| SyntaxError::at(index + 1, 1, &cause))?;
    }
    Ok(scan.limit())
}

#[derive(Default)]
struct Scan {
    values: usize,
    has_alias: bool,
    brackets: usize,
    /// The columns of the open lists and maps that have no brackets.
    indents: Vec<usize>,
    within: Within,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Within {
    #[default]
    Nothing,
    /// An anchor's or alias's name.
    Name,
    Plain,
    Quotes(u8),
    /// Text after `|` or `>`, which goes on while lines are indented more than this.
    Block(usize),
}

impl Scan {
    fn limit(&self) -> usize {
        if self.has_alias { ALIASED_VALUES } else { VALUES }
    }

    fn line(&mut self, line: &str) -> Result<(), String> {
        let indent = line.len() - line.trim_start_matches(' ').len();
        match self.within {
            _ if indent == line.len() => return Ok(()),
            Within::Block(outer) if indent > outer => return Ok(()),
            Within::Quotes(_) => {}
            Within::Plain if self.brackets > 0 || self.indents.last().is_some_and(|outer| indent > *outer) => {}
            _ => self.within = Within::Nothing,
        }
        let mut bytes = line.bytes().enumerate().skip(indent).peekable();
        let mut previous = b' ';
        let mut start = None;
        while let Some((column, byte)) = bytes.next() {
            let is_alone = bytes.peek().is_none_or(|(_, next)| b" \t".contains(next));
            let is_flow = self.brackets > 0;
            match (self.within, byte) {
                (Within::Quotes(b'"'), b'\\') => drop(bytes.next()),
                (Within::Quotes(quote), _) if byte == quote => self.within = Within::Nothing,
                (Within::Quotes(_), _) | (Within::Plain, b' ' | b'\t') => {}
                (_, b'#') if b" \t".contains(&previous) => break,
                (_, b' ' | b'\t') => self.within = Within::Nothing,
                (within, b'[' | b'{') if is_flow || within == Within::Nothing => {
                    self.brackets += 1;
                    self.begin(Within::Nothing)?;
                }
                (_, b']' | b'}' | b',') if is_flow => {
                    (self.brackets, self.within) = (self.brackets - usize::from(byte != b','), Within::Nothing)
                }
                (Within::Nothing, b'-' | b'?') if is_alone => self.open(column)?,
                (within, b':') if is_alone || (is_flow && within == Within::Nothing) => {
                    self.open(start.take().unwrap_or(column))?
                }
                (Within::Nothing, b'!') => {
                    return Err("a tag (`!…`) has no meaning here; take it out, or put the text in quotes".into());
                }
                (Within::Nothing, b'|' | b'>') if !is_flow => {
                    return self.begin(Within::Block(self.indents.last().copied().unwrap_or(0)));
                }
                (Within::Nothing, _) => {
                    start = start.or(Some(column));
                    self.has_alias |= byte == b'*';
                    self.begin(match byte {
                        b'"' | b'\'' => Within::Quotes(byte),
                        b'*' | b'&' => Within::Name,
                        _ => Within::Plain,
                    })?;
                }
                _ => {}
            }
            previous = byte;
        }
        Ok(())
    }

    /// An entry of a list or map starts in this column.
    fn open(&mut self, column: usize) -> Result<(), String> {
        if self.brackets == 0 {
            self.indents.truncate(self.indents.partition_point(|outer| *outer < column));
            self.indents.push(column);
        }
        self.begin(Within::Nothing)
    }

    fn begin(&mut self, within: Within) -> Result<(), String> {
        self.within = within;
        self.values += 1;
        if self.brackets + self.indents.len() > NESTING {
            return Err(format!("this is nested deeper than the limit of {NESTING}"));
        }
        if self.values > self.limit() {
            let kind = if self.has_alias { " for a file with aliases" } else { "" };
            return Err(format!("the file holds more than the limit of {} values{kind}; split it", self.limit()));
        }
        Ok(())
    }
}
