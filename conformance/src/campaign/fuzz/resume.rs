//! The journal's file, and what a run takes over from the one before it.

use std::collections::BTreeMap;
use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use refstep_vectors::output::create_synced;
use refstep_vectors::{Document, FileError};

use crate::campaign::findings::Journal;
use crate::campaign::pipeline::Pipeline;
use crate::campaign::run::Run;
use crate::campaign::select::Selection;
use crate::error::{Error, Result};
use crate::judge::Policy;
use crate::report::{Finding, Shard};
use crate::text::count;

const PREFIX: &str = ".fuzz-";

/// Where a run saves its journal. It is hidden, so that `refstep run` on the folder sees only vectors.
pub struct JournalFile {
    pub path: PathBuf,
    /// Keeps other runs off it.
    _lock: File,
}

impl JournalFile {
    /// The shard's journal in `folder`. If another run has that, one that does not `resume` gets a further one.
    pub fn claim(folder: &Path, shard: Shard, resume: bool) -> Result<Self> {
        let mut name = format!("{PREFIX}{}-of-{}", shard.number, shard.of);
        loop {
            let path = folder.join(format!("{name}.json"));
            let lock = fs::create_dir_all(folder).and_then(|()| File::create(path.with_extension("lock")));
            let lock = lock.map_err(|error| FileError::new(&path, format!("cannot be written: {error}")))?;
            match lock.try_lock() {
                Err(TryLockError::WouldBlock) if resume => {
                    return Err(FileError::new(
                        &path,
                        "is of a run that is still going; end that, or choose another --out",
                    )
                    .into());
                }
                Err(TryLockError::WouldBlock) => name += "-beside",
                // Not every file system has locks.
                _ => return Ok(Self { path, _lock: lock }),
            }
        }
    }

    pub fn read(&self) -> Result<Option<Journal>> {
        let mut journal: Option<Journal> =
            self.path.exists().then(|| Document::open(&self.path)?.read()).transpose()?;
        journal.iter_mut().zip(self.path.parent()).for_each(|(journal, folder)| journal.move_to(folder));
        Ok(journal)
    }

    /// Tells of vectors in a folder that has no journal of any such `shard`, as when a cache leaves hidden files out.
    pub fn unclaimed_vectors(&self, shard: Shard) -> Option<String> {
        let folder = self.path.parent()?;
        let files: Vec<PathBuf> = fs::read_dir(folder).ok()?.flatten().map(|entry| entry.path()).collect();
        let is_journal = |file: &PathBuf| {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            name.starts_with(PREFIX) && name.ends_with(&format!("-of-{}.json", shard.of))
        };
        let vectors = files.iter().filter(|file| file.extension().is_some_and(|ending| ending == "yaml")).count();
        (vectors > 0 && !files.iter().any(is_journal)).then(|| {
            format!(
                "{} has {} but no journal for this number of shards, so this run starts anew; give the folder to `refstep run` to check them",
                folder.display(),
                count(vectors, "vector file")
            )
        })
    }

    /// Keeps a copy of what the file holds, under the first free number.
    pub fn set_aside(&self) -> Result<()> {
        if !self.path.exists() {
            return Ok(());
        }
        let bytes =
            fs::read(&self.path).map_err(|error| FileError::new(&self.path, format!("cannot be read: {error}")))?;
        for path in (1_u64..).map(|number| self.path.with_extension(format!("{number}.json"))) {
            if !path.exists() && create_synced(&path, &bytes)? {
                break;
            }
        }
        Ok(())
    }
}

/// Gives a `fresh` journal the findings of an `earlier` one that was kept on other terms, as far as they still fail.
/// No pass is taken over. Returns notices.
pub fn take_over(
    fresh: &mut Journal,
    earlier: Journal,
    policy: &Policy,
    pipeline: &mut Pipeline,
) -> Result<Vec<String>> {
    let start = "the earlier run's passes do not count, since";
    if earlier.terms.is_empty() {
        fresh.findings.extend(earlier.findings.into_iter().filter(|finding| finding.file.exists()));
        return Ok(vec![format!("{start} its journal does not say which build earned them; its findings stay")]);
    }
    let why = match earlier.terms == fresh.terms {
        true => "one of its findings has been deleted",
        false => "the adapter's build, the version, the flags or the known failures have changed",
    };
    let mut notices = vec![format!("{start} {why}")];
    notices.extend(earlier.bad_exit.map(|_| "the adapter ended badly in the earlier run; its journal is kept".into()));
    let mut left: BTreeMap<&str, Vec<PathBuf>> = BTreeMap::new();
    for finding in earlier.findings.into_iter().filter(|finding| finding.file.exists()) {
        match why_it_leaves(&finding, policy, pipeline)? {
            None => fresh.findings.push(finding),
            Some(why) => left.entry(why).or_default().push(finding.file),
        }
    }
    notices.extend(left.iter().filter_map(|(why, files)| {
        let (findings, first) = (count(files.len(), "finding"), files.first()?.display());
        Some(format!("{findings} of the earlier run {why}, such as {first}; no file was deleted"))
    }));
    Ok(notices)
}

/// `None` for a finding that still fails, or cannot be judged.
fn why_it_leaves(finding: &Finding, policy: &Policy, pipeline: &mut Pipeline) -> Result<Option<&'static str>> {
    if !finding.files().iter().all(|file| file.exists()) {
        return Ok(Some("could not be run again without the files that went with it"));
    }
    if policy.known.has_seen(&finding.report.id) {
        return Ok(Some("left the report for the known failures"));
    }
    let Ok(selection) = Selection::new(&finding.files(), &[], Shard::WHOLE) else { return Ok(None) };
    let policy = Policy { judge: policy.judge.clone(), ..Policy::default() };
    let report = Run::new(selection, &policy, ProgressBar::hidden()).against(pipeline, 1);
    match report.problem {
        Some(Error::Interrupted) => Err(Error::Interrupted),
        Some(_) => Ok(None),
        None => Ok((report.summary.passed == report.summary.total()).then_some("did not show again")),
    }
}
