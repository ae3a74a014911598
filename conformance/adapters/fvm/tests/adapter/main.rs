//! The adapter's program, as refstep and a user run it.

#![cfg(test)]

mod bundles;
mod cases;

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::Value;

/// A running adapter. It ends when its stdin closes.
struct Session {
    process: Child,
    replies: BufReader<ChildStdout>,
}

impl Session {
    fn start(arguments: &[&str]) -> Self {
        let mut process = adapter(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(process.stdout.take().unwrap());
        Self { process, replies }
    }

    fn ask(&mut self, request: &str) -> Value {
        writeln!(self.process.stdin.as_ref().unwrap(), "{request}").unwrap();
        let mut reply = String::new();
        self.replies.read_line(&mut reply).unwrap();
        serde_json::from_str(&reply).unwrap()
    }
}

fn adapter(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_refstep-adapter-fvm"));
    command.args(arguments);
    command
}

fn hello() -> String {
    r#"{"type":"hello","protocol":1}"#.into()
}
