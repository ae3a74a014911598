//! A parsed file that can still point at its lines.

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use refstep_engine::data::{DataError, Mode, Value, read};
use serde::de::DeserializeOwned;

use crate::limits::FILE_BYTES;
use crate::steps::check_written_steps;
use crate::{FORMAT, FileError, SyntaxError, json, yaml};

/// Finding a line takes two more passes. An error in a longer file names only its field.
const LOCATED_BYTES: usize = 2 << 20;

/// A YAML or JSON file.
#[derive(Debug)]
pub struct Document {
    file: String,
    text: Cow<'static, str>,
    /// Whether it comes with the program, as refstep wrote it.
    pub(crate) is_shipped: bool,
    /// What the file holds, with merge keys applied.
    pub value: Value,
}

impl Document {
    /// Reads the file at `path`.
    pub fn open(path: &Path) -> Result<Self, FileError> {
        let mut bytes = Vec::with_capacity(
            path.metadata().map_or(0, |metadata| metadata.len().min(FILE_BYTES as u64)) as usize + 1,
        );
        let read = File::open(path).and_then(|file| file.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
        read.map_err(|error| FileError::new(path, format!("cannot be read: {error}")))?;
        if bytes.len() > FILE_BYTES {
            return Err(FileError::new(path, format!("is over the limit of {} MB; split it", FILE_BYTES >> 20)));
        }
        let text = decode(&bytes)
            .map_err(|SyntaxError { place, cause }| FileError { place, ..FileError::new(path, cause) })?;
        Self::parse(&path.display().to_string(), text.into_owned())
    }

    /// Parses `text`: as JSON if `file` ends in `.json`, else as YAML.
    pub fn parse(file: &str, text: impl Into<Cow<'static, str>>) -> Result<Self, FileError> {
        let file = file.to_owned();
        let text = text.into();
        let is_json = Path::new(&file).extension().is_some_and(|ending| ending.eq_ignore_ascii_case("json"));
        let text = if is_json && text.contains('/') { json::without_comments(&text).into() } else { text };
        match check_written_steps(&text).and_then(|()| if is_json { json::parse(&text) } else { yaml::parse(&text) }) {
            Ok(value) => Ok(Self { file, text, is_shipped: false, value }),
            Err(SyntaxError { place, cause }) => Err(FileError { file, place, cause }),
        }
    }

    /// A shipped file, which has no lines to point at.
    pub(crate) fn shipped(file: &str, value: Value) -> Self {
        Self { file: file.to_owned(), text: Cow::Borrowed(""), is_shipped: true, value }
    }

    /// The file's name, as given.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The file's name without its folder and ending.
    pub fn stem(&self) -> String {
        Path::new(&self.file).file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }

    /// Gives an error about the value its place in the file.
    pub fn locate(&self, error: DataError) -> FileError {
        let place =
            (1..=LOCATED_BYTES).contains(&self.text.len()).then(|| yaml::locate(&self.text, &error.path)).flatten();
        FileError { file: self.file.clone(), place, cause: error.to_string() }
    }

    /// Reads the whole as a `T`, once `format` is known to be ours.
    pub fn read<T: DeserializeOwned>(&self) -> Result<T, FileError> {
        let format = self.value.get("format").map(|format| read::<u64>(format, Mode::Concrete));
        let cause = match format {
            Some(Ok(FORMAT)) => return read(&self.value, Mode::Concrete).map_err(|error| self.locate(error)),
            Some(Ok(other)) => format!("this refstep reads format {FORMAT}, not {other}; a newer release may"),
            Some(Err(error)) => error.cause,
            None => format!("is missing; the file must be a map that starts with `format: {FORMAT}`"),
        };
        Err(self.locate(DataError::new(cause).under("format")))
    }
}

/// Text from UTF-8 or UTF-16, with or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, SyntaxError> {
    // No file of ours holds a NUL, so one among the first two bytes means UTF-16.
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, _, ..] => (UTF_16BE, 0),
        [_, 0, ..] => (UTF_16LE, 0),
        _ => (UTF_8, 0),
    });
    let (text, malformed) = encoding.decode_without_bom_handling(bytes.get(mark..).unwrap_or_default());
    if malformed || text.starts_with('\0') || text.chars().nth(1) == Some('\0') {
        let line = text.split(['\u{fffd}', '\0']).next().map_or(1, |before| before.matches('\n').count() + 1);
        return Err(SyntaxError::at(line, 1, "the encoding is neither UTF-8 nor UTF-16; save the file as UTF-8"));
    }
    Ok(text)
}
