//! A scratch folder with five vectors and a misbehaving adapter in it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

pub const REFSTEP: &str = env!("CARGO_BIN_EXE_refstep");
pub const FIVE: &str = "vectors/datacap/actors-v8/five.yaml";
pub const THIRD: &str = "datacap/actors-v8/five/three";

/// Returns from a test whose tool is missing; in CI, fails it.
macro_rules! needs {
    ($tool:literal) => {
        if which::which($tool).is_err() {
            assert!(std::env::var_os("CI").is_none(), concat!($tool, " is missing"));
            use std::io::Write;
            return writeln!(std::io::stderr(), concat!("SKIPPED: ", $tool, " is not installed")).unwrap();
        }
    };
}
pub(crate) use needs;

pub struct Sandbox(tempfile::TempDir);

pub struct Ran {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

pub fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)
}

impl Sandbox {
    pub fn new() -> Self {
        let sandbox = Self(tempfile::Builder::new().prefix("with space ").tempdir().unwrap());
        for name in ["five.yaml", "unruly.py"] {
            fs::copy(fixture(name), sandbox.path(name)).unwrap();
        }
        sandbox.run("fill five.yaml").ends(0, "filled 5 vectors");
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    /// Replaces the first `old` in a file.
    pub fn edit(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert!(text.contains(old), "{name} lacks {old}");
        self.write(name, text.replacen(old, new, 1));
    }

    pub fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(REFSTEP);
        command.args(shlex::split(arguments).unwrap()).current_dir(self.0.path()).env("REFSTEP", REFSTEP);
        command.env_remove("GITHUB_ACTIONS").env_remove("GITHUB_STEP_SUMMARY").env_remove("CLICOLOR_FORCE");
        command
    }

    pub fn run(&self, arguments: &str) -> Ran {
        self.command(arguments).output().unwrap().into()
    }

    /// Runs a command against `unruly.py` with these statements.
    pub fn against(&self, arguments: &str, statements: &[&str]) -> Ran {
        self.command(&format!("{arguments} -- python3 unruly.py")).args(statements).output().unwrap().into()
    }

    /// Runs the five vectors against `unruly.py`, with a report in `report.json`.
    pub fn unruly(&self, flags: &str, statements: &[&str]) -> Ran {
        self.against(&format!("run vectors --json report.json {flags}"), statements)
    }

    /// Pipes `input` through a command.
    pub fn pipe(&self, arguments: &str, input: &str) -> Ran {
        self.write("stdin", input);
        self.command(arguments).stdin(fs::File::open(self.path("stdin")).unwrap()).output().unwrap().into()
    }
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { code: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }
}

impl Ran {
    /// Asserts the exit code, and that the output has `text`.
    #[track_caller]
    pub fn ends(&self, code: i32, text: &str) -> &Self {
        let output = format!("{}{}", self.stdout, self.stderr);
        assert!(
            self.code == code && output.contains(text),
            "wanted exit {code} and `{text}`, got exit {}:\n{output}",
            self.code
        );
        self
    }

    #[track_caller]
    pub fn summary(&self, line: &str) -> &Self {
        assert_eq!(self.stdout.lines().last(), Some(line), "{}{}", self.stdout, self.stderr);
        self
    }
}
