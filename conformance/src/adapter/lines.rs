//! Cuts a stream of bytes into lines, in bounded memory.

use refstep_vectors::limits::LINE_BYTES;

#[derive(Default)]
pub struct Lines {
    buffer: Vec<u8>,
    /// Where the next line starts.
    start: usize,
    /// Up to where no line break has been found.
    searched: usize,
    /// Whether the rest of a line that was too long is being dropped.
    dropping: bool,
}

pub enum Piece<'a> {
    Line(&'a [u8]),
    /// The start of a line that is over the limit. Its rest is dropped.
    TooLong(&'a [u8]),
}

impl Lines {
    pub fn push(&mut self, chunk: &[u8]) {
        self.buffer.drain(..self.start);
        self.searched -= self.start;
        self.start = 0;
        self.buffer.extend_from_slice(chunk);
    }

    /// Ends a last line that has no line break.
    pub fn close(&mut self) {
        if self.has_partial_line() {
            self.push(b"\n");
        }
    }

    pub fn has_partial_line(&self) -> bool {
        self.start < self.buffer.len()
    }

    pub fn next(&mut self) -> Option<Piece<'_>> {
        loop {
            let start = self.start;
            let end = memchr::memchr(b'\n', self.buffer.get(self.searched..)?).map(|offset| self.searched + offset);
            self.searched = end.map_or(self.buffer.len(), |end| end + 1);
            let too_long = self.searched - start > LINE_BYTES;
            if end.is_none() && !too_long && !self.dropping {
                return None;
            }
            self.start = self.searched;
            if !std::mem::replace(&mut self.dropping, end.is_none()) {
                let line = self.buffer.get(start..self.searched)?;
                return Some(if too_long { Piece::TooLong(line) } else { Piece::Line(line) });
            }
            end?;
        }
    }
}
