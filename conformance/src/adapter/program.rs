//! A program with its arguments. No shell reads them.

use std::fmt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::group::Group;
use crate::error::{Error, Result};
use crate::signals;
use crate::text::shell_words;

#[derive(Clone, Debug)]
pub struct Program {
    pub(super) name: String,
    pub(super) arguments: Vec<String>,
    folder: Option<PathBuf>,
}

impl Program {
    /// `None` if there are no words.
    pub fn new(words: &[String], folder: Option<&Path>) -> Option<Self> {
        let (name, arguments) = words.split_first()?;
        Some(Self { name: name.clone(), arguments: arguments.to_vec(), folder: folder.map(Path::to_owned) })
    }

    /// Runs a build command to its end, with all its output on stderr. It has no terminal, so a prompt fails.
    pub fn build(&self) -> Result<()> {
        let mut command = self.command();
        command.stdin(Stdio::null()).stdout(std::io::stderr());
        let mut group = Group::without_terminal(command).map_err(|error| self.cannot_start(&error))?;
        let status = loop {
            let status = group.wait(signals::POLL);
            signals::check(None)?;
            if let Some(status) = status {
                break status;
            }
        };
        if status.success() {
            return Ok(());
        }
        Err(Error::new(format!(
            "the adapter's build `{self}` failed ({status}); if it has a question to ask, run it once by hand"
        )))
    }

    pub(super) fn start_with_pipes(&self) -> Result<Group> {
        let mut command = self.command();
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        Group::start(command).map_err(|error| self.cannot_start(&error))
    }

    pub(super) fn own_file(&self) -> Option<PathBuf> {
        which::which(self.path()).ok()
    }

    /// Where a word leads, if it is a path.
    pub(super) fn place(&self, word: &str) -> PathBuf {
        self.folder.as_deref().unwrap_or(Path::new(".")).join(word)
    }

    fn path(&self) -> PathBuf {
        if self.name.contains(std::path::is_separator) { self.place(&self.name) } else { PathBuf::from(&self.name) }
    }

    fn command(&self) -> Command {
        // On Windows, `npm` and its like are scripts that only a search with PATHEXT finds.
        let found = cfg!(windows).then(|| self.own_file()).flatten();
        let mut command = Command::new(found.unwrap_or_else(|| self.path()));
        command.args(&self.arguments).current_dir(self.place(""));
        command
    }

    fn cannot_start(&self, error: &std::io::Error) -> Error {
        Error::new(format!("cannot start `{self}`: {error}; check that it is installed or built"))
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&shell_words([&self.name].into_iter().chain(&self.arguments).map(String::as_str)))
    }
}
