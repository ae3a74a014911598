//! Writing what a command makes to a path that the user gives, which a slip can make a precious one.

use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use refstep_engine::data::Value;
use refstep_vectors::output::write_whole;
use refstep_vectors::{Document, FileError, Source};
use serde::Serialize;

use crate::adapter::protocol::Line;
use crate::error::{Error, Result};
use crate::text::print;

pub fn is_stdout(path: &Path) -> bool {
    ["-", "/dev/stdout", "/dev/fd/1"].iter().any(|name| path == Path::new(name))
}

/// Writes to a file, or to stdout for `-`.
pub fn write_out(path: &Path, text: &str) -> Result<()> {
    if is_stdout(path) { print(text).map(drop) } else { Ok(write_whole(path, text.as_bytes())?) }
}

pub fn write_json(path: &Path, value: &impl Serialize) -> Result<()> {
    let text = serde_json::to_string_pretty(value).map_err(|error| Error::new(error.to_string()))?;
    write_out(path, &(text + "\n"))
}

/// The one spelling of a path, whether or not it exists.
pub fn whole(path: &Path) -> PathBuf {
    path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or_default()
}

/// Refuses an output that is one of `inputs`, or a file that is read from a folder among them.
pub fn check_not_input(output: &Path, inputs: &[PathBuf]) -> Result<(), FileError> {
    let path = whole(output);
    let is_read = path.is_file() && Source::has_ending(&path);
    let is_device = output.exists() && !output.is_file();
    if !is_device && inputs.iter().any(|input| path == whole(input) || (is_read && path.starts_with(whole(input)))) {
        return Err(FileError::new(output, "is an input of this command; give the output another path"));
    }
    Ok(())
}

/// Refuses an output that is a file of refstep's, unless that `is_earlier` output of the same kind. A
/// forgotten value makes a flag take the next argument, which is then no input.
pub fn check_not_data(output: &Path, is_earlier: impl Fn(&Value) -> bool) -> Result<(), FileError> {
    if !output.is_file() || is_stdout(output) {
        return Ok(());
    }
    let found = Document::open(output).ok();
    if found.is_some_and(|found| found.value.get("format").is_some() && !is_earlier(&found.value))
        || has_replies(output)
    {
        return Err(FileError::new(
            output,
            "holds other data, which would be lost; check that the flag has its value, or delete the file",
        ));
    }
    Ok(())
}

/// Whether it starts as a results file does.
fn has_replies(path: &Path) -> bool {
    let Ok(file) = std::fs::File::open(path) else { return false };
    let mut lines = BufReader::new(file.take(1 << 20)).lines().map_while(Result::ok).take(10);
    lines.any(|line| matches!(Line::parse(&line), Line::Reply(..)))
}
