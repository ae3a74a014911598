//! A corpus on disk. Each run adds lines to a file of its own, and reads those of all others, so runs can share a
//! folder with no lock, and two folders are merged by copying their files together.

use std::collections::{BTreeMap, HashSet};
use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use itertools::Itertools;
use refstep_engine::data::{Bytes, Mode, read, write};
use refstep_vectors::{FORMAT, FileError, json};
use serde::{Deserialize, Serialize};

use super::Input;
use crate::adapter::protocol::line;
use crate::error::Result;
use crate::text::count;

/// The ending of its files. `run` takes no such file for vectors.
const ENDING: &str = "corpus";
/// The most bytes of a line.
const LONGEST: u64 = 1 << 16;

/// One line of a file.
#[derive(Serialize, Deserialize)]
struct Entry {
    format: u64,
    /// `<ruleset>/<version>/<theme>`.
    suite: String,
    input: Bytes,
}

pub struct Store {
    folder: PathBuf,
    /// The suites that this run draws from. The inputs of others stay as they are.
    suites: Vec<String>,
    own_path: PathBuf,
    /// It is made with the first input.
    own: Option<File>,
    /// How many bytes and lines of each other file have been read.
    read: BTreeMap<PathBuf, (u64, usize)>,
    /// The hashes of the inputs so far.
    seen: HashSet<u64>,
    hasher: RandomState,
    /// Each line that is no entry, with why.
    damaged: Vec<String>,
}

impl Store {
    pub fn open(folder: &Path, suites: Vec<String>) -> Result<Self> {
        let unusable = |error| FileError::new(folder, format!("cannot hold a corpus: {error}; name a folder"));
        fs::create_dir_all(folder).map_err(unusable)?;
        let hasher = RandomState::new();
        let own_path = folder.join(format!("{:016x}.{ENDING}", hasher.hash_one(std::process::id())));
        let (read, seen, damaged) = Default::default();
        Ok(Self { folder: folder.to_owned(), suites, own_path, own: None, read, seen, hasher, damaged })
    }

    /// The inputs that the other files have gained, each once. A line that is still being written is left for later.
    pub fn read_new(&mut self) -> Result<Vec<Input>> {
        let unreadable = |path: &Path, error| FileError::new(path, format!("cannot be read: {error}"));
        let files = fs::read_dir(&self.folder).map_err(|error| unreadable(&self.folder, error))?;
        let files = files.flatten().map(|file| file.path()).filter(|path| *path != self.own_path && path.is_file());
        let mut inputs = Vec::new();
        for path in files.filter(|path| path.extension().is_some_and(|ending| ending == ENDING)).sorted() {
            self.read_file(&path, &mut inputs).map_err(|error| unreadable(&path, error))?;
        }
        Ok(inputs)
    }

    fn read_file(&mut self, path: &Path, inputs: &mut Vec<Input>) -> std::io::Result<()> {
        let (mut offset, mut number) = self.read.get(path).copied().unwrap_or_default();
        let mut file = BufReader::new(File::open(path)?);
        file.seek(SeekFrom::Start(offset))?;
        let mut line = Vec::new();
        loop {
            line.clear();
            let length = (&mut file).take(LONGEST).read_until(b'\n', &mut line)? as u64;
            if !line.ends_with(b"\n") && length < LONGEST {
                self.read.insert(path.to_owned(), (offset, number));
                return Ok(());
            }
            (offset, number) = (offset + length, number + 1);
            match entry(&line) {
                Ok(entry) => inputs.extend(entry.and_then(|entry| self.input(entry))),
                Err(cause) if self.damaged.len() < 1000 => {
                    self.damaged.push(format!("{}:{number}: {cause}", path.display()))
                }
                Err(_) => {}
            }
        }
    }

    fn input(&mut self, entry: Entry) -> Option<Input> {
        let target = self.suites.iter().position(|suite| *suite == entry.suite)?;
        let input = Input { target, bytes: entry.input.0.into() };
        self.seen.insert(self.hasher.hash_one((target, &input.bytes))).then_some(input)
    }

    /// Tells of the lines that could not be read.
    pub fn damage(&self) -> Option<String> {
        let lines = count(self.damaged.len(), "line");
        Some(format!("{lines} of the corpus could not be read and stay unused, such as {}", self.damaged.first()?))
    }

    pub fn append(&mut self, input: &Input) -> Result<()> {
        let suite = self.suites.get(input.target).cloned().unwrap_or_default();
        let line = line(&write(&Entry { format: FORMAT, suite, input: Bytes(input.bytes.to_vec()) }));
        let file = self.own.take().map_or_else(|| File::options().append(true).create(true).open(&self.own_path), Ok);
        let written = file.and_then(|file| self.own.insert(file).write_all(&line));
        Ok(written.map_err(|error| FileError::new(&self.own_path, format!("cannot be written: {error}")))?)
    }
}

/// `None` for a blank line.
fn entry(line: &[u8]) -> Result<Option<Entry>, String> {
    let text = String::from_utf8_lossy(line);
    let text = text.trim_start_matches('\u{feff}').trim();
    if text.is_empty() {
        return Ok(None);
    }
    let value = json::parse(text).map_err(|error| error.cause)?;
    match read::<Entry>(&value, Mode::Concrete).map_err(|error| error.to_string())? {
        entry @ Entry { format: FORMAT, .. } => Ok(Some(entry)),
        Entry { format, .. } => Err(format!("this refstep reads format {FORMAT}, not {format}; a newer release may")),
    }
}
