//! Which cases a command takes: files, `--only` and `--shard`.

mod pattern;
mod shard;

use std::collections::{HashMap, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use refstep_engine::data::DataError;
use refstep_vectors::{FileError, Source, Suite};

pub use self::pattern::{Pattern, check_declared, chosen_versions};
pub use self::shard::Shard;
use crate::checksum::Checksum;
use crate::config;
use crate::error::{Error, Result};
use crate::pipeline::Job;
use crate::text::notice;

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
        for path in paths.iter().filter(|path| path.is_dir() && paths.len() > 1) {
            if Source::find(std::slice::from_ref(path), &config::FILE_NAMES)?.is_empty() {
                notice("warning", &format!("{} holds no vectors", path.display()));
            }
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
