//! Finds where spaces, comments and scalars end, as the parser does.

/// A place in the text. Each part counts from 0.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub byte: usize,
    pub line: usize,
    /// In characters.
    pub column: usize,
}

pub struct Cursor<'a> {
    bytes: &'a [u8],
    at: Place,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { bytes: text.as_bytes(), at: Place::default() }
    }

    pub fn place(&self) -> Place {
        self.at
    }

    fn rest(&self, ahead: usize) -> &'a [u8] {
        self.bytes.get(self.at.byte + ahead..).unwrap_or_default()
    }

    pub fn peek(&self, ahead: usize) -> Option<u8> {
        self.bytes.get(self.at.byte + ahead).copied()
    }

    pub fn starts_with(&self, text: &str) -> bool {
        self.rest(0).starts_with(text.as_bytes())
    }

    /// Moves on within a line.
    pub fn advance(&mut self, bytes: usize) {
        for _ in 0..bytes {
            let continues_character = self.peek(0).is_some_and(|byte| byte & 0xc0 == 0x80);
            self.at.column += usize::from(!continues_character);
            self.at.byte += 1;
        }
    }

    fn skip_while(&mut self, goes_on: impl Fn(&Self, u8) -> bool) {
        while self.peek(0).is_some_and(|byte| goes_on(self, byte)) {
            self.advance(1);
        }
    }

    /// The length of the line break, or 0. YAML 1.1 also breaks lines at U+0085, U+2028 and U+2029.
    fn break_length(&self, ahead: usize) -> usize {
        match self.rest(ahead) {
            [b'\r', b'\n', ..] | [0xc2, 0x85, ..] => 2,
            [b'\r' | b'\n', ..] => 1,
            [0xe2, 0x80, 0xa8 | 0xa9, ..] => 3,
            _ => 0,
        }
    }

    fn skip_break(&mut self) -> bool {
        let length = self.break_length(0);
        if length > 0 {
            self.at = Place { byte: self.at.byte + length, line: self.at.line + 1, column: 0 };
        }
        length > 0
    }

    /// Whether a space, a tab, a line break or the end is there.
    pub fn is_space(&self, ahead: usize) -> bool {
        match self.peek(ahead) {
            Some(b'!'..=b'~') => false,
            None | Some(b' ' | b'\t') => true,
            Some(_) => self.break_length(ahead) > 0,
        }
    }

    /// Whether a document starts or ends here.
    pub fn is_at_marker(&self) -> bool {
        self.at.column == 0 && (self.starts_with("---") || self.starts_with("...")) && self.is_space(3)
    }

    fn skip_blanks(&mut self) {
        self.skip_while(|_, byte| byte == b' ' || byte == b'\t');
    }

    /// Stops at the line's break.
    pub fn skip_line(&mut self) {
        self.skip_while(|text, _| text.break_length(0) == 0);
    }

    /// Returns whether a line ended on the way.
    pub fn skip_to_token(&mut self) -> bool {
        let line = self.at.line;
        loop {
            if self.at.column == 0 && self.starts_with("\u{feff}") {
                self.advance(3);
            }
            self.skip_blanks();
            if self.peek(0) == Some(b'#') {
                self.skip_line();
            }
            if !self.skip_break() {
                return self.at.line > line;
            }
        }
    }

    /// Passes an anchor or an alias.
    pub fn skip_name(&mut self) {
        self.advance(1);
        self.skip_while(|_, byte| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'-');
    }

    pub fn skip_quoted(&mut self, quote: u8) {
        self.advance(1);
        while let Some(byte) = self.peek(0) {
            match (quote, byte, self.peek(1)) {
                (b'"', b'\\', Some(b'"' | b'\\')) | (b'\'', b'\'', Some(b'\'')) => self.advance(2),
                _ if byte == quote => return self.advance(1),
                _ if byte != b' ' && self.is_space(0) && self.skip_break() => {}
                _ => self.advance(1),
            }
        }
    }

    /// Passes a scalar without quotes and the space after it. Returns its text, and whether that space ends a line.
    pub fn take_plain(&mut self, is_flow: bool, least_column: usize) -> (&'a [u8], bool) {
        let start = self.at.byte;
        let is_word = |text: &Self, byte| match byte {
            b':' => !text.is_space(1),
            b',' | b'[' | b']' | b'{' | b'}' => !is_flow,
            _ => !text.is_space(0),
        };
        loop {
            self.advance(1);
            self.skip_while(is_word);
            let end = self.at;
            self.skip_blanks();
            while self.skip_break() {
                self.skip_blanks();
            }
            let goes_on = self.peek(0).is_some_and(|byte| byte != b'#' && is_word(self, byte));
            if !goes_on || self.at.column < least_column || self.is_at_marker() {
                return (self.bytes.get(start..end.byte).unwrap_or_default(), self.at.line > end.line);
            }
        }
    }

    /// Passes what follows `|` or `>`, in a list or map that starts in the column `outer`.
    pub fn skip_block(&mut self, outer: Option<usize>) {
        let header = self.rest(0).iter().take(2).take_while(|byte| b"+-123456789".contains(byte));
        let stated = header.copied().find(u8::is_ascii_digit).map(|digit| usize::from(digit - b'0'));
        self.skip_line();
        self.skip_break();
        let stated = stated.map(|more| outer.unwrap_or(0) + more);
        let widest = self.skip_empty_lines(stated.unwrap_or(usize::MAX));
        let indent = stated.unwrap_or(widest.max(outer.unwrap_or(0) + 1));
        while self.at.column == indent && self.peek(0).is_some() {
            self.skip_line();
            self.skip_break();
            self.skip_empty_lines(indent);
        }
    }

    /// Passes empty lines and the next line's spaces, as far as `indent`. Returns the most spaces of a line.
    fn skip_empty_lines(&mut self, indent: usize) -> usize {
        let mut widest = 0;
        loop {
            self.skip_while(|text, byte| byte == b' ' && text.at.column < indent);
            widest = widest.max(self.at.column);
            if !self.skip_break() {
                return widest;
            }
        }
    }
}
