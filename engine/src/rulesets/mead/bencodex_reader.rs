//! Reads Bencodex: strictly, or with the further forms that two releases of Bencodex.NET take.

use std::cmp::Ordering;

use super::bencodex::{Bencodex, Entry, TextOrder};
use super::params::BencodexReader::{self, Dotnet010, Dotnet016, Strict};
use crate::data::Amount;

/// Lists and dictionaries inside each other. A transaction has about six.
pub const MAX_DEPTH: usize = 16;

const BAD_DIGITS: Flaw = Flaw::Syntax("a number needs digits, with no leading zero");

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Flaw {
    #[error("{0}")]
    Syntax(&'static str),
    #[error("the key repeats or is out of order")]
    MisplacedKey,
    /// A limit of this decoder, and not of the format.
    #[error("{0}")]
    PastLimit(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("at offset {offset}: {cause}")]
pub struct Malformed {
    pub offset: usize,
    pub cause: Flaw,
}

impl BencodexReader {
    pub fn decode(self, bytes: &[u8]) -> Result<Bencodex, Malformed> {
        let mut decoder = Decoder { reader: self, rest: bytes, length: bytes.len() };
        let value = decoder.value(0)?;
        if decoder.rest.is_empty() { Ok(value) } else { Err(decoder.here(Flaw::Syntax("bytes follow the value"))) }
    }

    pub fn text_order(self) -> TextOrder {
        if self == Strict { TextOrder::Utf8 } else { TextOrder::Utf16 }
    }

    /// Whether the value is within the limits, and each of its dictionaries has distinct keys.
    pub fn can_write(self, value: &Bencodex) -> bool {
        let in_order = if self == Strict { Strict } else { Dotnet016 };
        in_order.decode(&value.encode(self.text_order())).is_ok()
    }
}

struct Decoder<'a> {
    reader: BencodexReader,
    rest: &'a [u8],
    length: usize,
}

impl<'a> Decoder<'a> {
    fn here(&self, cause: Flaw) -> Malformed {
        Malformed { offset: self.length - self.rest.len(), cause }
    }

    fn take(&mut self, byte: u8) -> bool {
        self.rest.strip_prefix(&[byte]).map(|rest| self.rest = rest).is_some()
    }

    fn take_while(&mut self, is_taken: impl Fn(u8) -> bool) -> &'a [u8] {
        let (taken, rest) = self.rest.split_at(self.rest.iter().take_while(|byte| is_taken(**byte)).count());
        self.rest = rest;
        taken
    }

    fn end_number(&mut self, end: u8) -> Result<(), Malformed> {
        if self.take(end) { Ok(()) } else { Err(self.here(Flaw::Syntax("the number is not ended"))) }
    }

    fn value(&mut self, depth: usize) -> Result<Bencodex, Malformed> {
        let start = self.here(Flaw::Syntax("no value starts with this byte"));
        let Some((first, rest)) = self.rest.split_first() else {
            return Err(self.here(Flaw::Syntax("the input ends too soon")));
        };
        if first.is_ascii_digit() || (*first == b':' && self.reader == Dotnet016) {
            return self.counted().map(Bencodex::binary);
        }
        self.rest = rest;
        match first {
            b'n' => Ok(Bencodex::Nil {}),
            b't' | b'f' => Ok(Bencodex::Boolean { value: *first == b't' }),
            b'i' => self.integer(),
            b'u' if self.reader != Strict => Ok(Bencodex::text(&String::from_utf8_lossy(self.counted()?))),
            b'u' => std::str::from_utf8(self.counted()?)
                .map(Bencodex::text)
                .map_err(|_| Malformed { cause: Flaw::Syntax("the text is not UTF-8"), ..start }),
            b'l' | b'd' if depth >= MAX_DEPTH => {
                Err(Malformed { cause: Flaw::PastLimit("it is nested too deep"), ..start })
            }
            b'l' => {
                let items = std::iter::from_fn(|| (!self.take(b'e')).then(|| self.value(depth + 1)));
                Ok(Bencodex::List { items: items.collect::<Result<_, _>>()? })
            }
            b'd' => self.dictionary(depth + 1),
            _ => Err(start),
        }
    }

    fn integer(&mut self) -> Result<Bencodex, Malformed> {
        let start = self.here(Flaw::PastLimit("the integer has too many digits"));
        let is_negative = self.take(b'-');
        let bad_digits = self.here(BAD_DIGITS);
        let mut digits = self.take_while(|byte| byte.is_ascii_digit());
        while let (Dotnet010, [b'0', rest @ ..]) = (self.reader, digits)
            && !rest.is_empty()
        {
            digits = rest;
        }
        if matches!(digits, [] | [b'0', _, ..]) {
            return Err(bad_digits);
        }
        // .NET's parser of numbers takes NULs at the end.
        if self.reader == Dotnet016 && digits != b"0" {
            self.take_while(|byte| byte == 0);
        }
        self.end_number(b'e')?;
        let magnitude: Amount = String::from_utf8_lossy(digits).parse().map_err(|_| start)?;
        if is_negative && magnitude.is_zero() && self.reader != Dotnet010 {
            return Err(Malformed { cause: Flaw::Syntax("zero has no sign"), ..start });
        }
        Ok(Bencodex::Integer { value: if is_negative { -magnitude } else { magnitude } })
    }

    /// A length and that many bytes. The length is held to the input before anything is allocated.
    fn counted(&mut self) -> Result<&'a [u8], Malformed> {
        let too_many = self.here(Flaw::Syntax("the length is more than the bytes that are left"));
        let length = self.length()?.ok_or(too_many)?;
        let (bytes, rest) = self.rest.split_at_checked(length).ok_or(too_many)?;
        self.rest = rest;
        Ok(bytes)
    }

    /// `None` if no input can be that long.
    fn length(&mut self) -> Result<Option<usize>, Malformed> {
        let reader = self.reader;
        let bad_digits = self.here(BAD_DIGITS);
        // 0.10 takes the five bytes after `:` for the digits 11 to 15.
        let digits =
            self.take_while(|byte| byte.is_ascii_digit() || (reader == Dotnet010 && matches!(byte, b';'..=b'?')));
        if matches!((reader, digits), (Strict | Dotnet010, []) | (Strict, [b'0', _, ..])) {
            return Err(bad_digits);
        }
        self.end_number(b':')?;
        let append = |sum: usize, digit: &u8| sum.checked_mul(10)?.checked_add((digit - b'0').into());
        Ok(digits.iter().try_fold(0, append))
    }

    fn dictionary(&mut self, depth: usize) -> Result<Bencodex, Malformed> {
        let order = self.reader.text_order();
        let mut entries: Vec<Entry> = Vec::new();
        while !self.take(b'e') {
            let start = self.here(Flaw::Syntax("a key must be binary or text"));
            let out_of_order = Malformed { cause: Flaw::MisplacedKey, ..start };
            let key = Some(self.value(depth)?).filter(Bencodex::is_key).ok_or(start)?;
            let place = entries.partition_point(|entry| order.compare(&entry.key, &key) == Some(Ordering::Less));
            if place < entries.len() && self.reader != Dotnet010 {
                return Err(out_of_order);
            }
            let entry = Entry { key, value: self.value(depth)? };
            match entries.get(place).filter(|earlier| earlier.key == entry.key) {
                Some(earlier) if earlier.value == entry.value => {}
                Some(_) => return Err(out_of_order),
                None => entries.insert(place, entry),
            }
        }
        Ok(Bencodex::Dictionary { entries })
    }
}
