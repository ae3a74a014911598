//! Which cases a command takes: files, `--only` and `--shard`.

use std::collections::{HashMap, VecDeque};
use std::fmt;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::Arc;

use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use refstep_engine::data::{DataError, nearest};
use refstep_vectors::{FileError, Source, Suite, Version};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::config;
use crate::error::{Error, Result};
use crate::pipeline::Job;
use crate::protocol::Greeting;
use crate::text::{Checksum, notice};

/// A value of `--only`: the start of an ID, or a glob.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub text: String,
    glob: Option<GlobSet>,
}

impl FromStr for Pattern {
    type Err = String;

    /// `*` stays within one part of the ID, unless the pattern starts with it.
    fn from_str(text: &str) -> Result<Self, String> {
        let mut set = GlobSetBuilder::new();
        let is_glob = text.contains(['*', '?', '[', '{']);
        for glob in [text.to_owned(), format!("{}/**", text.trim_end_matches('/'))].iter().filter(|_| is_glob) {
            set.add(
                GlobBuilder::new(glob)
                    .literal_separator(!text.starts_with('*'))
                    .build()
                    .map_err(|error| error.to_string())?,
            );
        }
        Ok(Self {
            text: text.to_owned(),
            glob: is_glob.then(|| set.build()).transpose().map_err(|error| error.to_string())?,
        })
    }
}

impl Pattern {
    pub fn matches(&self, id: &str) -> bool {
        self.glob.as_ref().map_or_else(|| id.starts_with(&self.text), |glob| glob.is_match(id))
    }

    /// Whether the pattern selects a version as a whole.
    pub fn matches_version(&self, version: &Version) -> bool {
        self.matches(&version.id()) || self.matches(&format!("{}/", version.id()))
    }

    /// Whether an ID under `parent` can match.
    fn may_match_under(&self, parent: &str) -> bool {
        let literal = self.text.split(['*', '?', '[', '{']).next().unwrap_or_default();
        let parent = format!("{parent}/");
        parent.starts_with(literal) || literal.starts_with(&parent)
    }

    fn matched_nothing(&self) -> Error {
        let versions: Vec<String> = Version::shipped().iter().map(Version::id).collect();
        let start: Vec<&str> = self.text.split('/').take(2).collect();
        let near = nearest(&start.join("/"), versions.iter().map(String::as_str)).unwrap_or_default();
        Error::new(format!(
            "--only `{}` matches no case; IDs are <ruleset>/<version>/<suite>/<name>, such as {near}/…",
            self.text
        ))
    }
}

/// Generated cases stay within what an adapter declares. That must not quietly undo a filter: each
/// pattern needs a declared version, and with `no_skips` every version that it selects must be one.
pub fn check_declared(only: &[Pattern], versions: &[Version], greeting: &Greeting, no_skips: bool) -> Result<()> {
    for pattern in only {
        let start: Pattern =
            pattern.text.split('/').take(2).collect::<Vec<_>>().join("/").parse().map_err(Error::new)?;
        let selected: Vec<_> = versions.iter().filter(|version| start.matches_version(version)).collect();
        let lacking: Vec<_> = selected.iter().filter_map(|version| greeting.support(version).err()).collect();
        match lacking.first() {
            Some(reason) if no_skips || lacking.len() == selected.len() => {
                return Err(Error::new(format!("--only `{}`: {reason}", pattern.text)));
            }
            Some(reason) => notice("warning", &format!("--only `{}` is not covered in full: {reason}", pattern.text)),
            None => {}
        }
    }
    Ok(())
}

/// The shipped versions that `only` selects; all, if it is empty.
pub fn shipped_versions(only: &[Pattern]) -> Result<Vec<Version>> {
    let shipped = Version::shipped();
    if let Some(pattern) = only.iter().find(|pattern| !shipped.iter().any(|version| pattern.matches_version(version))) {
        let ids: Vec<String> = shipped.iter().map(Version::id).collect();
        return Err(Error::new(format!("--only `{}` matches no version; there are {}", pattern.text, ids.join(", "))));
    }
    Ok(shipped
        .iter()
        .filter(|version| only.is_empty() || only.iter().any(|pattern| pattern.matches_version(version)))
        .cloned()
        .collect())
}

/// One of `of` equal parts of the work, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Shard {
    pub number: u64,
    pub of: u64,
}

impl Shard {
    pub const WHOLE: Self = Self { number: 1, of: 1 };

    pub fn is_valid(&self) -> bool {
        (1..=self.of).contains(&self.number) && self.of <= 1 << 20
    }

    pub fn holds(self, index: u64) -> bool {
        index % self.of == self.number - 1
    }
}

impl Default for Shard {
    fn default() -> Self {
        Self::WHOLE
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}/{}", self.number, self.of)
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let shard = text
            .split_once('/')
            .and_then(|(number, of)| Some(Self { number: number.parse().ok()?, of: of.parse().ok()? }));
        shard.filter(Self::is_valid).ok_or_else(|| "write K/N with K from 1 to N, such as 2/4".to_owned())
    }
}

/// The selected cases, read one file at a time.
pub struct Selection {
    sources: std::vec::IntoIter<Source>,
    /// Each pattern, and whether it has matched.
    only: Vec<(Pattern, bool)>,
    pub shard: Shard,
    ready: VecDeque<Job>,
    /// The cases so far that `only` selects, in any shard.
    matched: u64,
    /// A checksum of their IDs.
    pub checksum: Checksum,
    /// The ID of each case read so far, selected or not, and the number of its file.
    seen: HashMap<Box<str>, usize>,
    files: Vec<String>,
    /// The bytes of the files that are read, and of all.
    pub progress: (u64, u64),
}

impl Selection {
    /// The vectors at `paths`, or else the embedded ones. The first file is read at once.
    pub fn new(paths: &[PathBuf], only: &[Pattern], shard: Shard) -> Result<Self> {
        let mut sources = if paths.is_empty() { Source::vectors() } else { Source::find(paths, &config::FILE_NAMES)? };
        if sources.is_empty() {
            let paths: Vec<_> = paths.iter().map(|path| path.display().to_string()).collect();
            return Err(Error::new(format!("no vectors: no .yaml, .yml or .json file is under {}", paths.join(", "))));
        }
        sources.retain(|source| {
            only.is_empty() || source.suite_id().is_none_or(|id| only.iter().any(|pattern| pattern.may_match_under(id)))
        });
        let progress = (0, sources.iter().map(Source::size).sum());
        let only = only.iter().map(|pattern| (pattern.clone(), false)).collect();
        let mut selection = Self {
            sources: sources.into_iter(),
            only,
            shard,
            ready: VecDeque::new(),
            matched: 0,
            checksum: Checksum::default(),
            seen: HashMap::new(),
            files: Vec::new(),
            progress,
        };
        selection.refill()?;
        if selection.ready.is_empty() {
            selection.check_patterns()?;
            if selection.matched == 0 {
                return Err(Error::new("no vectors: these are scenarios, which `refstep fill` turns into vectors"));
            }
            return Err(Error::new(format!("shard {shard} holds no case; use fewer shards")));
        }
        Ok(selection)
    }

    pub fn next_job(&mut self) -> Result<Option<Job>> {
        self.refill()?;
        Ok(self.ready.pop_front())
    }

    /// Once all files are read: fails if a pattern has matched nothing.
    pub fn check_patterns(&self) -> Result<()> {
        self.only.iter().find(|(_, matched)| !matched).map_or(Ok(()), |(pattern, _)| Err(pattern.matched_nothing()))
    }

    /// Hands every job to `take`, until it returns false.
    pub fn each(&mut self, mut take: impl FnMut(Job) -> Result<bool>) -> Result<()> {
        while let Some(job) = self.next_job()? {
            if !take(job)? {
                return Ok(());
            }
        }
        self.check_patterns()
    }

    /// Once all files are read: whether they, or the embedded ones, have this case, selected or not.
    pub fn has_case(&mut self, id: &str) -> Result<bool> {
        let suite = id.rsplit_once('/').map(|(suite, _)| suite);
        let unread = |source: &Source| {
            source.suite_id().is_some_and(|id| suite == Some(id) && !self.files.contains(&format!("{id}.yaml")))
        };
        if let Some(source) = Source::vectors().into_iter().find(unread).filter(|_| !self.seen.contains_key(id)) {
            let document = source.open()?;
            let names = document
                .value
                .get("cases")
                .into_iter()
                .flat_map(|cases| cases.items())
                .filter_map(|case| case.text("name"));
            self.seen
                .extend(names.map(|name| (format!("{}/{name}", suite.unwrap_or_default()).into(), self.files.len())));
            self.files.push(document.file().to_owned());
        }
        Ok(self.seen.contains_key(id))
    }

    fn refill(&mut self) -> Result<()> {
        while self.ready.is_empty() {
            let Some(source) = self.sources.next() else { break };
            self.read(&source)?;
            self.progress.0 += source.size();
        }
        Ok(())
    }

    fn read(&mut self, source: &Source) -> Result<(), FileError> {
        let document = source.open()?;
        // Scenarios are often kept beside their vectors, in a folder of this name.
        let is_set_apart = |path: &Path| path.iter().any(|part| part == "scenarios" || part == "explorations");
        if source.path().is_some_and(is_set_apart)
            && ["version", "params"].iter().all(|key| document.value.get(key).is_none())
        {
            return Ok(());
        }
        let mut suite = Suite::read(&document)?;
        if suite.version.is_altered() {
            notice(
                "warning",
                &format!(
                    "{}: `params` are not those of {}; give the version a name of its own",
                    document.file(),
                    suite.version.id()
                ),
            );
        }
        let (cases, suite) = (std::mem::take(&mut suite.cases), Arc::new(suite));
        let suite_id = suite.id();
        let ids: Vec<String> = cases.iter().map(|case| format!("{suite_id}/{}", case.name)).collect();
        // A whole ID means that case alone, even if another's ID starts with it.
        let is_whole: Vec<bool> = self.only.iter().map(|(pattern, _)| ids.contains(&pattern.text)).collect();
        for (place, (case, id)) in cases.into_iter().zip(ids).enumerate() {
            let mut is_selected = self.only.is_empty();
            for ((pattern, matched), is_whole) in self.only.iter_mut().zip(&is_whole) {
                let matches = if *is_whole { pattern.text == id } else { pattern.matches(&id) };
                *matched |= matches;
                is_selected |= matches;
            }
            if let Some(other) =
                self.seen.insert(id.as_str().into(), self.files.len()).and_then(|file| self.files.get(file))
            {
                let cause = format!("duplicate ID: {other} has {id} too; rename one of the files");
                return Err(document.locate(DataError::new(cause).under("name").at(place).under("cases")));
            }
            if is_selected && self.shard.holds(self.matched) {
                self.ready.push_back(Job { index: self.matched, suite: Arc::clone(&suite), case });
            }
            if is_selected {
                self.matched += 1;
                self.checksum.add(&id);
            }
        }
        self.files.push(document.file().to_owned());
        Ok(())
    }
}
