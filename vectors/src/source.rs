//! Where vector and scenario files come from: the binary, or paths that the user gives.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use itertools::Itertools;
use refstep_engine::Signatures;

use crate::{Document, FileError, Scenario, Version, json};

/// A file in the program, by its path under `vectors/`.
#[derive(Debug)]
struct Embedded {
    name: &'static str,
    is_json: bool,
    text: &'static str,
}

static SHIPPED: &[Embedded] = include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

/// The files of a program with rule sets of its own.
static OWN: OnceLock<Vec<Embedded>> = OnceLock::new();

/// A file that has not been read yet.
#[derive(Clone, Debug)]
pub struct Source(Origin);

#[derive(Clone, Debug)]
enum Origin {
    Embedded(&'static Embedded),
    Path(PathBuf),
}

impl Source {
    /// The folders beside those of the rule sets, which hold no vectors.
    pub const OTHER_FOLDERS: [&str; 3] = ["scenarios", "explorations", "evidence"];

    /// Makes these scenario files, each after its suite's name, the shipped ones of this process, and
    /// what they fill to its shipped vectors. An error tells of a case that does not hold.
    pub fn ship(scenarios: &[(&str, &'static str)]) -> Result<(), FileError> {
        let mut files = Vec::new();
        for (suite, text) in scenarios {
            let scenario = Scenario::read(Document::parse(&format!("{suite}.yaml"), *text)?)?;
            let name = format!("scenarios/{}/{suite}.yaml", scenario.rule_set.name).leak();
            files.push(Embedded { name, is_json: false, text });
            for version in Version::all_of(scenario.rule_set) {
                let filled = scenario.fill(version, &mut Signatures::real());
                if let Some(rejected) = filled.rejected.into_iter().next() {
                    return Err(rejected.error);
                }
                let name = format!("{}.yaml", filled.suite.id()).leak();
                let text = serde_json::to_string(&filled.suite.to_value()).unwrap_or_default().leak();
                files.extend((!filled.suite.cases.is_empty()).then_some(Embedded { name, is_json: true, text }));
            }
        }
        files.sort_by_key(|file| file.name);
        OWN.get_or_init(|| files);
        Ok(())
    }

    /// The shipped vector files.
    pub fn vectors() -> Vec<Self> {
        Self::embedded(|name| !Self::OTHER_FOLDERS.iter().any(|folder| name.split('/').next() == Some(folder)))
    }

    /// The shipped records of what real code has passed.
    pub fn evidence() -> Vec<Self> {
        Self::embedded(|name| name.starts_with("evidence/"))
    }

    /// The shipped scenario files.
    pub fn scenarios() -> Vec<Self> {
        Self::embedded(|name| name.starts_with("scenarios/"))
    }

    /// The shipped scenario files whose steps are the moves of `explore`.
    pub fn explorations() -> Vec<Self> {
        Self::embedded(|name| name.starts_with("explorations/"))
    }

    /// The files named, and the `.yaml`, `.yml` and `.json` files anywhere under the folders named.
    /// Inside a folder, hidden entries and the folders named in `skip` are passed over.
    pub fn find(paths: &[PathBuf], skip: &[&str]) -> Result<Vec<Self>, FileError> {
        let mut files = Vec::new();
        for path in paths {
            let wanted = |entry: &walkdir::DirEntry| {
                let name = entry.file_name().to_string_lossy();
                entry.depth() == 0 || !(name.starts_with('.') || skip.contains(&name.as_ref()))
            };
            for entry in
                walkdir::WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter().filter_entry(wanted)
            {
                let entry = entry.map_err(|error| {
                    let cause = error.io_error().map_or(error.to_string(), ToString::to_string);
                    FileError::new(error.path().unwrap_or(path), format!("cannot be read: {cause}"))
                })?;
                if !entry.file_type().is_dir() && (entry.depth() == 0 || Self::has_ending(entry.path())) {
                    files.push(entry.into_path());
                }
            }
        }
        let files = files.into_iter().unique_by(|file| file.canonicalize().unwrap_or_else(|_| file.clone()));
        Ok(files.map(|file| Self(Origin::Path(file))).collect())
    }

    /// Whether a path ends as a file of refstep's does: in `.yaml`, `.yml` or `.json`, in any case.
    pub fn has_ending(path: &Path) -> bool {
        path.extension()
            .is_some_and(|ending| ["yaml", "yml", "json"].iter().any(|known| ending.eq_ignore_ascii_case(known)))
    }

    /// Reads and parses the file.
    pub fn open(&self) -> Result<Document, FileError> {
        match &self.0 {
            Origin::Embedded(Embedded { name, is_json: false, text }) => Document::parse(name, *text),
            Origin::Embedded(Embedded { name, text, .. }) => match json::parse(text) {
                Ok(value) => Ok(Document::shipped(name, value)),
                Err(error) => Err(FileError::new(name.as_ref(), error)),
            },
            Origin::Path(path) => Document::open(path),
        }
    }

    /// The suite's ID, where that is known without reading the file.
    pub fn suite_id(&self) -> Option<&'static str> {
        match self.0 {
            Origin::Embedded(file) => file.name.strip_suffix(".yaml"),
            Origin::Path(_) => None,
        }
    }

    /// The path, unless the file is embedded.
    pub fn path(&self) -> Option<&Path> {
        match &self.0 {
            Origin::Embedded(..) => None,
            Origin::Path(path) => Some(path),
        }
    }

    /// The size in bytes.
    pub fn size(&self) -> u64 {
        match &self.0 {
            Origin::Embedded(file) => file.text.len() as u64,
            Origin::Path(path) => path.metadata().map_or(0, |metadata| metadata.len()),
        }
    }

    fn embedded(is_wanted: fn(&str) -> bool) -> Vec<Self> {
        let files = OWN.get().map_or(SHIPPED, Vec::as_slice).iter().filter(|file| is_wanted(file.name));
        files.map(|file| Self(Origin::Embedded(file))).collect()
    }
}
