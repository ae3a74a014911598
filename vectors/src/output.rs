//! Writing files: whole or not at all, and never over somebody's work.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use crate::{FileError, Suite, decode, yaml};

/// Ends the first line of a finding.
const OF_FINDING: &str = " (a finding)";

/// Writes a file in one step, so that no reader and no crash ever finds half of it.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    put(path, bytes, How::Replace).map_err(|error| unwritten(path, &error))
}

/// The same, and waits until the disk has it, so that it outlasts a loss of power.
pub fn write_synced(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    put(path, bytes, How::ReplaceSynced).map_err(|error| unwritten(path, &error))
}

/// The same, for a new file. `Ok(false)` means that something is there already, and stays.
pub fn create_synced(path: &Path, bytes: &[u8]) -> Result<bool, FileError> {
    match put(path, bytes, How::CreateSynced) {
        Err(_) if path.symlink_metadata().is_ok() => Ok(false),
        created => created.map(|()| true).map_err(|error| unwritten(path, &error)),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum How {
    Replace,
    ReplaceSynced,
    CreateSynced,
}

fn put(path: &Path, bytes: &[u8], how: How) -> io::Result<()> {
    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    if how != How::CreateSynced && path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return fs::OpenOptions::new().write(true).open(path)?.write_all(bytes);
    }
    let path = &path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new().prefix(".refstep").make_in(folder, |path| fs::File::create_new(path))?;
    file.write_all(bytes)?;
    if how == How::Replace {
        file.persist(path)?;
        return Ok(());
    }
    file.as_file().sync_all()?;
    drop(if how == How::CreateSynced { file.persist_noclobber(path)? } else { file.persist(path)? });
    // Not every system can sync a folder.
    let _ = fs::File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

fn unwritten(path: &Path, error: &io::Error) -> FileError {
    FileError::new(path, format!("cannot be written: {error}"))
}

/// What stands at the path of a file that refstep would write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Existing {
    /// Nothing.
    Absent,
    /// The same text.
    Same,
    /// Other text that refstep wrote.
    Stale,
    /// A file that refstep did not write, or that has been edited since.
    Foreign,
}

/// A file that is ready to be written.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generated {
    /// Where it belongs.
    pub path: PathBuf,
    /// Its text, with a first line that marks it as refstep's.
    pub text: String,
}

impl Generated {
    /// The file of `suite`, at `<folder>/<ruleset>/<version>/<suite>.yaml`.
    pub fn new(suite: &Suite, folder: &Path) -> Self {
        Self::at(suite, place(suite, folder, "yaml"))
    }

    /// The same as JSON. That has no place for a mark, so it replaces no other text.
    pub fn json(suite: &Suite, folder: &Path) -> Self {
        // A value with text for keys cannot fail here.
        let text = serde_json::to_string_pretty(&suite.to_value()).unwrap_or_default();
        Self { path: place(suite, folder, "json"), text: text + "\n" }
    }

    /// The file of `suite`, at `path`.
    pub fn at(suite: &Suite, path: PathBuf) -> Self {
        let body = yaml::write(&suite.to_value());
        Self { path, text: format!("{}\n{body}", mark(&body)) }
    }

    /// The same, marked as a finding, which [`write_all`](Self::write_all) never replaces.
    pub fn finding(suite: &Suite, path: PathBuf) -> Self {
        let Self { path, text } = Self::at(suite, path);
        Self { path, text: text.replacen('\n', &format!("{OF_FINDING}\n"), 1) }
    }

    /// A Markdown file, with the mark in a comment.
    pub fn markdown(path: &Path, body: &str) -> Self {
        Self { path: path.to_owned(), text: format!("<!-- {} -->\n{body}", mark(body)) }
    }

    /// Looks at what stands at the path now.
    pub fn existing(&self) -> Existing {
        if self.path.symlink_metadata().is_err() {
            return Existing::Absent;
        }
        match read_own(&self.path) {
            Some(text) if text == self.text => Existing::Same,
            Some(_) => Existing::Stale,
            None if fs::read(&self.path).is_ok_and(|bytes| bytes == self.text.as_bytes()) => Existing::Same,
            None => Existing::Foreign,
        }
    }

    /// Writes all of `files`, or none if one would replace a finding, or a file that is not refstep's.
    pub fn write_all(files: &[Self]) -> Result<(), FileError> {
        let found: Vec<_> = files.iter().map(|file| (file, file.existing())).collect();
        if let Some((file, _)) = found.iter().find(|(_, existing)| *existing == Existing::Foreign) {
            let cause = "refstep did not write this file, or it has been edited; move it away or choose another --out";
            return Err(FileError::new(&file.path, cause));
        }
        if let Some((file, _)) =
            found.iter().find(|(file, existing)| *existing == Existing::Stale && is_finding(&file.path))
        {
            return Err(FileError::new(&file.path, "holds a finding; move it away or choose another --out"));
        }
        let mut changed = found.iter().filter(|(_, existing)| *existing != Existing::Same);
        changed.try_for_each(|(file, _)| write_whole(&file.path, file.text.as_bytes()))
    }
}

/// The text of a file, if refstep wrote it and nothing but its line endings has changed.
pub fn read_own(path: &Path) -> Option<String> {
    let text = decode(&fs::read(path).ok()?).ok()?.replace("\r\n", "\n");
    text.split_once('\n').is_some_and(|(first, body)| first.contains(&mark(body))).then_some(text)
}

fn is_finding(path: &Path) -> bool {
    read_own(path).is_some_and(|text| text.lines().next().is_some_and(|first| first.ends_with(OF_FINDING)))
}

fn place(suite: &Suite, folder: &Path, ending: &str) -> PathBuf {
    folder.join(suite.version.rule_set.name).join(&suite.version.name).join(format!("{}.{ending}", suite.name))
}

fn mark(body: &str) -> String {
    let digest: String = const_hex::encode(Sha256::digest(body)).chars().take(16).collect();
    format!("# Written by refstep, which replaces it only while this checksum holds: {digest}")
}
