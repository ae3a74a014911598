//! Which cases a command takes: files, `--only` and `--shard`.

mod audience;
mod pattern;

use std::collections::{HashMap, HashSet, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use itertools::Itertools;
use refstep_engine::Signatures;
use refstep_engine::data::{DataError, Value};
use refstep_vectors::{Case, FileError, Source, Suite};

pub use self::audience::{Audience, Unfit};
pub use self::pattern::{Pattern, as_asked, check_declared, chosen_versions, id_as_asked};
use crate::adapter::protocol::Greeting;
use crate::adapter::{Job, config};
use crate::campaign::evidence;
use crate::checksum::Checksum;
use crate::error::{Error, Result};
use crate::report::Shard;
use crate::text::{count, notice};

/// In the name of a file whose cases must go to one process before those of a finding.
pub const EARLIER: &str = ".earlier-";
/// What the `about` of such a finding has, before a checksum of those cases.
pub const NEEDS_EARLIER: &str = "(earlier cases #";

/// Whether there is a case of some ID.
#[derive(Clone, Copy, PartialEq)]
pub enum Presence {
    There,
    /// Its suite is there, and lacks it.
    Missing,
    UnknownSuite,
}

/// The selected cases, read one file at a time.
#[derive(Default)]
pub struct Selection {
    sources: Vec<Source>,
    /// How many of them have been read.
    read: usize,
    /// Each pattern, and whether it has matched.
    only: Vec<(Pattern, bool)>,
    pub shard: Shard,
    /// Whom the cases are for. With nobody, all are chosen.
    audience: Option<Audience>,
    /// The cases that `only` selects, of the file that was read last.
    ready: VecDeque<(Arc<Suite>, Case)>,
    /// Whether the files are the user's, and not the embedded ones.
    are_own: bool,
    /// The cases so far that are chosen, in any shard.
    chosen: u64,
    /// How many times the shards have been dealt a case. A finding's earlier cases are dealt with it.
    dealt: u64,
    /// The finding that the last chosen case is an earlier case of.
    sequence: Option<String>,
    /// The stored cases whose results have been corrected since they were written.
    corrected: Vec<String>,
    /// The names of the suites of which some case is selected.
    selected: HashSet<String>,
    /// The findings that are selected without the earlier cases that they need.
    lone_findings: Vec<String>,
    /// The index of each case that is the first of a finding's earlier cases.
    sequence_starts: HashSet<u64>,
    /// A checksum of the IDs of the chosen cases, and in a shard of the user's own files, of their contents.
    pub checksum: Checksum,
    /// The ID of each case read so far, selected or not, and the number of its file.
    seen: HashMap<Box<str>, usize>,
    files: Vec<String>,
    /// The bytes of the files that are read, and of all.
    pub progress: (u64, u64),
}

/// Whether the ID of a suite or a case is that of a finding, whose file is named after its version.
pub fn is_of_finding(id: &str) -> bool {
    let mut parts = id.split('/').skip(1);
    parts.next().zip(parts.next()).is_some_and(|(version, suite)| suite.starts_with(&format!("{version}-")))
}

impl Selection {
    /// The vectors at `paths`, or else the embedded ones. The first file is read at once.
    pub fn new(paths: &[PathBuf], only: &[Pattern], shard: Shard) -> Result<Self> {
        let mut sources = if paths.is_empty() { Source::vectors() } else { Source::find(paths, &config::FILE_NAMES)? };
        if sources.is_empty() {
            let paths = paths.iter().map(|path| path.display()).join(", ");
            return Err(Error::new(format!("no vectors: no .yaml, .yml or .json file is under {paths}")));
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
        let are_own = !paths.is_empty();
        let mut selection = Self { sources, only, shard, are_own, progress, ..Self::default() };
        selection.refill()?;
        if selection.ready.is_empty() {
            selection.check_patterns()?;
            return Err(Error::new(
                "no vectors: these are reports, or scenarios, which `refstep fill` turns into vectors",
            ));
        }
        Ok(selection)
    }

    /// Chooses only what the adapter with this greeting asks for.
    #[must_use]
    pub fn for_adapter(self, greeting: &Greeting) -> Self {
        Self { audience: Some(Audience::new(greeting)), ..self }
    }

    pub fn next_job(&mut self) -> Result<Option<Job>> {
        while let Some((suite, case)) = self.refill()?.pop_front() {
            let job = Job { index: self.chosen, suite, case };
            if !self.chooses(&job) {
                continue;
            }
            self.chosen += 1;
            self.checksum.add(job.id());
            if self.are_own && self.shard != Shard::WHOLE {
                self.checksum.add(evidence::checksum(&job.case));
            }
            let is_held = self.shard.holds(self.dealt);
            let sequence = job.suite.name.split_once(EARLIER).map(|(finding, _)| finding.to_owned());
            if sequence.is_some() && sequence != self.sequence {
                self.sequence_starts.insert(job.index);
            }
            self.dealt += u64::from(sequence.is_none());
            self.sequence = sequence;
            if is_held {
                return Ok(Some(job));
            }
        }
        if self.chosen == 0 {
            let left_out = self.not_chosen().join("; ");
            let why = if left_out.is_empty() { "the adapter does not declare their versions" } else { &left_out };
            return Err(Error::new(format!("no case is chosen, since there are only newer ones: {why}")));
        }
        Ok(None)
    }

    /// Whether some case fails only after others, and so must go to the same process as they do.
    pub fn has_sequences(&self) -> bool {
        let mut names = self.sources.iter().filter_map(|source| source.path()?.file_name());
        names.any(|name| name.to_string_lossy().contains(EARLIER))
    }

    /// Whether a case is the first of those that a finding needs before it.
    pub fn starts_sequence(&self, job: &Job) -> bool {
        self.sequence_starts.contains(&job.index)
    }

    /// What has been left out so far because the adapter does not ask for it.
    pub fn not_chosen(&self) -> Vec<String> {
        self.audience.as_ref().map(Audience::left_out).unwrap_or_default()
    }

    pub fn not_checked(&self) -> Option<String> {
        let first = self.lone_findings.first()?;
        Some(format!("whether {first} fails after its `*{EARLIER}*` cases, which were not run before it"))
    }

    /// The IDs of the stored cases so far whose results have been corrected since they were written.
    pub fn corrected(&self) -> &[String] {
        &self.corrected
    }

    /// Tells of stored vectors that are out of date.
    pub fn notice(&self) -> Option<String> {
        let first = self.corrected.first()?;
        Some(format!(
            "the reference has been corrected since {} written, such as {first}; each is judged as written, so \
             write the files anew with `fill`, `gen` or `export --format yaml`",
            count(self.corrected.len(), "vector") + if self.corrected.len() == 1 { " was" } else { " were" },
        ))
    }

    /// Once all files are read: fails if a pattern has matched nothing.
    pub fn check_patterns(&self) -> Result<()> {
        self.only.iter().find(|(_, matched)| !matched).map_or(Ok(()), |(pattern, _)| Err(pattern.matched_nothing()))
    }

    /// Hands every job to `take`.
    pub fn each(&mut self, mut take: impl FnMut(Job) -> Result<()>) -> Result<()> {
        while let Some(job) = self.next_job()? {
            take(job)?;
        }
        if self.dealt.max(1) < self.shard.number {
            return Err(Error::new(format!("shard {} holds no case; use fewer shards", self.shard)));
        }
        self.check_patterns()
    }

    /// Once all files are read: whether they, or the embedded ones, have this case, selected or not.
    pub fn presence(&mut self, id: &str) -> Result<Presence> {
        let suite = id.rsplit_once('/').map_or("", |(suite, _)| suite);
        let file = format!("{suite}.yaml");
        let is_unread = !self.seen.contains_key(id) && !self.files.contains(&file);
        if let Some(source) = Source::vectors().into_iter().find(|source| is_unread && source.suite_id() == Some(suite))
        {
            let document = source.open()?;
            let cases = document.value.get("cases").map_or(&[][..], Value::items);
            let ids = cases.iter().filter_map(|case| Some(format!("{suite}/{}", case.text("name")?)));
            self.seen.extend(ids.map(|id| (id.into(), self.files.len())));
            self.files.push(file);
        }
        Ok(if self.seen.contains_key(id) {
            Presence::There
        } else if self.seen.keys().any(|other| other.rsplit_once('/').is_some_and(|(other, _)| other == suite)) {
            Presence::Missing
        } else {
            Presence::UnknownSuite
        })
    }

    /// The same selection, from its start.
    pub fn again(&self) -> Self {
        let only = self.only.iter().map(|(pattern, _)| (pattern.clone(), false)).collect();
        let Self { shard, are_own, .. } = *self;
        Self { sources: self.sources.clone(), only, shard, audience: self.audience.clone(), are_own, ..Self::default() }
    }

    fn chooses(&mut self, job: &Job) -> bool {
        let Some(audience) = &mut self.audience else { return true };
        let version = &job.suite.version;
        let is_chosen = !version.is_later()
            || (self.are_own && audience.takes_version(version))
            || audience.chooses_version(version, &Vec::from_iter(self.only.iter().map(|(pattern, _)| pattern.clone())));
        is_chosen && audience.chooses_case(job.request())
    }

    /// Reads files until some case is ready, or none is left.
    fn refill(&mut self) -> Result<&mut VecDeque<(Arc<Suite>, Case)>> {
        while self.ready.is_empty() {
            let Some(source) = self.sources.get(self.read).cloned() else { break };
            self.read += 1;
            self.read(&source)?;
            self.progress.0 += source.size();
        }
        Ok(&mut self.ready)
    }

    fn read(&mut self, source: &Source) -> Result<(), FileError> {
        let mut document = source.open()?;
        // Scenarios are often kept beside their vectors, in a folder of this name.
        let is_set_apart =
            |path: &Path| path.iter().any(|part| Source::OTHER_FOLDERS.iter().any(|folder| part == *folder));
        let has = |key| document.value.get(key).is_some();
        // Reports are often kept beside findings.
        let is_report = has("summary") && has("adapter");
        if (is_report || source.path().is_some_and(is_set_apart)) && !has("version") && !has("params") {
            return Ok(());
        }
        let mut suite = Suite::take(&mut document)?;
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
        suite.version = as_asked(&suite.version, self.only.iter().map(|(pattern, _)| pattern));
        let cases = std::mem::take(&mut suite.cases);
        let suite = Arc::new(suite);
        let suite_id = suite.id();
        let is_older = suite.version.lacks_new_params(document.value.get("params").unwrap_or(&Value::Null));
        let signatures = &mut Signatures::remembered();
        let ids: Vec<String> = cases.iter().map(|case| format!("{suite_id}/{}", case.name)).collect();
        // A whole ID means that case alone, even if another's ID starts with it.
        let is_whole: Vec<bool> = self.only.iter().map(|(pattern, _)| ids.iter().any(|id| pattern.is(id))).collect();
        for (place, (case, id)) in cases.into_iter().zip(ids).enumerate() {
            let mut is_selected = self.only.is_empty();
            for ((pattern, matched), is_whole) in self.only.iter_mut().zip(&is_whole) {
                let matches = if *is_whole { pattern.is(&id) } else { pattern.matches(&id) };
                *matched |= matches;
                is_selected |= matches;
            }
            if let Some(other) =
                self.seen.insert(id.as_str().into(), self.files.len()).and_then(|file| self.files.get(file))
            {
                let cause = format!("duplicate ID: {other} has {id} too; rename one of the files");
                return Err(document.locate(DataError::new(cause).under("name").at(place).under("cases")));
            }
            if is_selected && is_older && !case.holds_in(&suite.version, signatures).unwrap_or(false) {
                self.corrected.push(id);
            }
            if is_selected {
                self.ready.push_back((Arc::clone(&suite), case));
            }
        }
        self.files.push(document.file().to_owned());
        if let Some(path) = source.path().filter(|_| !self.ready.is_empty()) {
            self.take_note_of(path, &suite.name);
        }
        Ok(())
    }

    fn take_note_of(&mut self, selected: &Path, suite: &str) {
        let earlier = format!("{suite}{EARLIER}0001");
        let needs_earlier = self.ready.iter().any(|(_, case)| case.about.contains(NEEDS_EARLIER))
            || selected.with_file_name(format!("{earlier}.yaml")).exists();
        if needs_earlier && !self.selected.contains(&earlier) {
            self.lone_findings.push(selected.display().to_string());
        }
        self.selected.insert(suite.to_owned());
    }
}
