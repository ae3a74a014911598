//! A quick reader for the little YAML that [`write`](super::write) makes, which is most that is read.
//!
//! It gives up on anything else, and on any error, and the full parser then takes over. So it may
//! know too little, but must never differ: the tests and the `vector_file` fuzz target hold it to that.

use refstep_engine::data::{MAX_NUMBER, Text, Value};

use crate::limits::{NESTING, VALUES};

/// The full parser refuses a longer key.
const MAX_KEY_BYTES: usize = 1000;

pub fn parse(text: &str) -> Option<Value> {
    let is_plain = |all, byte: &u8| all & (matches!(byte, b' '..=b'~' | b'\n') & (*byte != b'\\'));
    if text.len() > VALUES || !text.as_bytes().iter().fold(true, is_plain) {
        return None;
    }
    let rest = text.strip_prefix('#').map_or(Some(text), |comment| Some(comment.split_once('\n')?.1))?;
    let mut reader = Reader { rest, entries: Vec::new() };
    reader.block(0, 0).filter(|_| reader.rest.is_empty())
}

struct Reader<'a> {
    rest: &'a str,
    /// The entries of the maps that are open, so that each map is allocated once, at its size.
    entries: Vec<(Text, Value)>,
}

impl<'a> Reader<'a> {
    #[inline]
    fn take(&mut self, text: &str) -> Option<()> {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest)
    }

    fn take_indent(&mut self, indent: usize) -> Option<()> {
        let spaces = self.rest.bytes().take_while(|byte| *byte == b' ').count();
        self.rest.get(indent..).filter(|rest| spaces == indent && !rest.is_empty()).map(|rest| self.rest = rest)
    }

    /// A list or map with one entry a line. The first line's indent has been taken.
    fn block(&mut self, indent: usize, depth: usize) -> Option<Value> {
        (depth < NESTING / 2).then_some(())?;
        let (is_list, mut items, first) = (self.rest.starts_with("- "), Vec::new(), self.entries.len());
        loop {
            if is_list {
                self.take("- ")?;
                items.push(self.line(depth + 1).or_else(|| self.block(indent + 2, depth + 1))?);
            } else {
                let key = self.key()?;
                let value = match self.take(" ") {
                    Some(()) => self.line(depth + 1)?,
                    None => self
                        .take("\n")
                        .and_then(|()| self.take_indent(indent + 2))
                        .and_then(|()| self.block(indent + 2, depth + 1))?,
                };
                self.entries.push((key, value));
            }
            if self.take_indent(indent).is_none() {
                return if is_list { Some(Value::List(items)) } else { self.map(first) };
            }
        }
    }

    /// A value that ends its line. If there is none, nothing is taken.
    fn line(&mut self, depth: usize) -> Option<Value> {
        let (start, open) = (self.rest, self.entries.len());
        let value = self.flow(depth).filter(|_| self.take("\n").is_some());
        if value.is_none() {
            self.rest = start;
            self.entries.truncate(open);
        }
        value
    }

    fn flow(&mut self, depth: usize) -> Option<Value> {
        (depth < NESTING / 2).then_some(())?;
        match self.rest.bytes().next()? {
            b'"' => self.quoted().map(Value::from),
            b'[' => {
                let mut items = Vec::new();
                self.separated("[", "]", |reader| reader.flow(depth + 1).map(|item| items.push(item)))?;
                Some(Value::List(items))
            }
            b'{' => {
                let first = self.entries.len();
                self.separated("{", "}", |reader| {
                    let entry = (reader.key()?, reader.take(" ").and_then(|()| reader.flow(depth + 1))?);
                    reader.entries.push(entry);
                    Some(())
                })?;
                self.map(first)
            }
            _ => match self.word()? {
                "null" => Some(Value::Null),
                word @ ("true" | "false") => Some(Value::Bool(word == "true")),
                "Null" | "NULL" | "True" | "TRUE" | "False" | "FALSE" => None,
                word if word.starts_with(|first: char| first.is_ascii_alphabetic()) => Some(word.into()),
                word if word.trim_start_matches('-').starts_with('0') && word != "0" => None,
                word => word.parse().ok().filter(|number: &i64| number.unsigned_abs() <= MAX_NUMBER).map(Value::Number),
            },
        }
    }

    #[inline]
    fn separated(&mut self, open: &str, close: &str, mut entry: impl FnMut(&mut Self) -> Option<()>) -> Option<()> {
        self.take(open)?;
        if self.take(close).is_some() {
            return Some(());
        }
        entry(self)?;
        while self.take(", ").is_some() {
            entry(self)?;
        }
        self.take(close)
    }

    fn map(&mut self, first: usize) -> Option<Value> {
        let entries: Vec<_> = self.entries.drain(first..).collect();
        Value::repeated_key(&entries).is_none().then_some(Value::Map(entries))
    }

    /// A key with its colon.
    fn key(&mut self) -> Option<Text> {
        let key = match self.rest.bytes().next()? {
            b'"' => self.quoted(),
            first => self.word().filter(|_| first.is_ascii_alphabetic()),
        };
        self.take(":")?;
        key.filter(|key| key.len() <= MAX_KEY_BYTES && *key != super::MERGE).map(Text::new)
    }

    fn quoted(&mut self) -> Option<&'a str> {
        let inside = self.rest.get(1..)?;
        let (text, rest) = inside.split_at_checked(memchr::memchr2(b'"', b'\n', inside.as_bytes())?)?;
        self.rest = rest.strip_prefix('"')?;
        Some(text)
    }

    fn word(&mut self) -> Option<&'a str> {
        let length = self
            .rest
            .bytes()
            .take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.' | b'/'))
            .count();
        let (word, rest) = self.rest.split_at_checked(length).filter(|_| length > 0)?;
        self.rest = rest;
        Some(word)
    }
}

#[cfg(test)]
mod tests {
    use super::super::parse::parse_in_full;
    use super::parse;
    use crate::Source;

    #[test]
    fn it_takes_most_shipped_files_and_never_differs_from_the_full_parser() {
        let texts: Vec<_> = Source::vectors().iter().map(|source| source.open().unwrap().text.into_owned()).collect();
        let quick: Vec<_> = texts.iter().filter_map(|text| Some((text, parse(text)?))).collect();
        assert!(quick.len() * 10 > texts.len() * 9);
        assert!(quick.iter().all(|(text, value)| parse_in_full(text).unwrap() == *value));
    }

    #[test]
    fn nor_does_it_on_damaged_text() {
        let whole = "# c\na: {b: [1, -2, x], \"0x\": null}\nc:\n  - d: true\n    e:\n      - - \"f: g\"\n        - {}\n  - 0\nh: []\n";
        let pieces = [
            " ", "  ", "\n", "-", "- ", ":", ": ", ",", "\"", "#", "[", "]", "{", "}", "0", "e", ".", "_", "a", "NULL",
            "inf", "<<", "", "---\n",
        ];
        let (mut random, mut taken) = (fastrand::Rng::with_seed(1), 0);
        for _ in 0..200_000 {
            let mut text = whole.to_owned();
            for _ in 0..random.usize(1..4) {
                let start = random.usize(..text.len());
                text.replace_range(start..text.len().min(start + random.usize(..4)), random.choice(pieces).unwrap());
            }
            if let Some(value) = parse(&text) {
                assert_eq!(parse_in_full(&text).ok(), Some(value), "{text}");
                taken += 1;
            }
        }
        assert!(taken > 2000, "{taken}");
    }
}
