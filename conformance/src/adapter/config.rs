//! `refstep.yaml`: adapters by name.

use std::path::{Path, PathBuf};
use std::time::Duration;

use refstep_engine::data::{DataError, Mode, Table, Value, read};
use refstep_vectors::{Document, FileError};
use schemars::JsonSchema;
use serde::Deserialize;

use super::Program;
use crate::error::{Error, Result};

/// The adapter that is always there: the reference itself.
pub const REFERENCE: &str = "reference";

/// The names that the file may have.
pub const FILE_NAMES: [&str; 3] = ["refstep.yaml", "refstep.yml", "refstep.json"];

/// Adapters by name.
#[derive(Deserialize, JsonSchema)]
pub struct ConfigFile {
    #[serde(default, rename = "format")]
    _format: u64,
    adapters: Table<String, WrittenAdapter>,
}

#[derive(Deserialize, JsonSchema)]
struct WrittenAdapter {
    /// An argument list, or a list of them, to run first.
    #[serde(default)]
    #[schemars(extend("type" = "array", "items" = {"type": ["string", "integer", "array"]}))]
    build: Value,
    /// The program and its arguments. No shell reads them.
    command: Vec<String>,
    /// A file of the cases that are expected to fail.
    known_failures: Option<PathBuf>,
    /// How many seconds one case may take, unless --timeout says.
    timeout: Option<u32>,
    /// How many seconds it may take to greet, unless --start-timeout says.
    start_timeout: Option<u32>,
    /// Whether any exit status will do after its last reply.
    #[serde(default)]
    allow_bad_exit: bool,
}

/// An adapter as the file describes it.
pub struct NamedAdapter {
    pub build: Vec<Program>,
    pub command: Program,
    pub known_failures: Option<PathBuf>,
    pub timeout: Option<Duration>,
    pub start_timeout: Option<Duration>,
    pub allows_bad_exit: bool,
}

impl NamedAdapter {
    /// One of which only the command is given.
    pub fn plain(command: Program) -> Self {
        Self {
            build: Vec::new(),
            command,
            known_failures: None,
            timeout: None,
            start_timeout: None,
            allows_bad_exit: false,
        }
    }
}

/// Looks `name` up in `file`, or else in the nearest `refstep.yaml`.
pub fn adapter(name: &str, file: Option<&Path>) -> Result<NamedAdapter> {
    let missing = || {
        Error::new(format!(
            "no refstep.yaml here or above names the adapter `{name}`; give its command after `--`, or use --config FILE"
        ))
    };
    let path = file.map(Path::to_owned).or_else(nearest).ok_or_else(missing)?;
    let document = Document::open(&path)?;
    let config: ConfigFile = match document.value.get("format") {
        Some(_) => document.read()?,
        None => read(&document.value, Mode::Concrete).map_err(|error| document.locate(error))?,
    };
    let absolute = std::path::absolute(&path).map_err(|error| FileError::new(&path, error))?;
    let folder = absolute.parent().unwrap_or(&absolute);
    let mut chosen = None;
    for (key, written) in config.adapters.iter() {
        let checked =
            check(key, written, folder).map_err(|error| document.locate(error.under(key).under("adapters")))?;
        chosen = chosen.or((key == name).then_some(checked));
    }
    let names = config.adapters.keys().map(String::as_str).chain([REFERENCE]);
    chosen.ok_or_else(|| FileError::new(&path, DataError::unknown("adapter", name, names)).into())
}

/// The `refstep.yaml` in the current folder, or else in the nearest above it.
pub fn nearest() -> Option<PathBuf> {
    let here = std::env::current_dir().ok()?;
    let folders = std::iter::once(Path::new("")).chain(here.ancestors().skip(1));
    folders.flat_map(|folder| FILE_NAMES.map(|name| folder.join(name))).find(|path| path.is_file())
}

fn check(name: &str, written: &WrittenAdapter, folder: &Path) -> Result<NamedAdapter, DataError> {
    if name == REFERENCE {
        return Err(DataError::new("this name is taken by the built-in reference; choose another"));
    }
    let time = |field, seconds: Option<u32>| match seconds {
        Some(0) => Err(DataError::new("write a number of seconds above 0").under(field)),
        _ => Ok(seconds.map(|seconds| Duration::from_secs(seconds.into()))),
    };
    let program = |words: &[String]| {
        Program::new(words, Some(folder)).ok_or_else(|| DataError::new("the list is empty; start it with the program"))
    };
    let build: Result<Vec<Vec<String>>, _> = match written.build.items().first() {
        Some(Value::List(_)) => read(&written.build, Mode::Concrete),
        _ => read(&written.build, Mode::Concrete)
            .map(|words: Vec<String>| Vec::from_iter((!words.is_empty()).then_some(words))),
    };
    Ok(NamedAdapter {
        build: build
            .and_then(|all| all.iter().map(|words| program(words)).collect())
            .map_err(|error| error.under("build"))?,
        command: program(&written.command).map_err(|error| error.under("command"))?,
        known_failures: written.known_failures.as_ref().map(|path| folder.join(path)),
        timeout: time("timeout", written.timeout)?,
        start_timeout: time("start_timeout", written.start_timeout)?,
        allows_bad_exit: written.allow_bad_exit,
    })
}
