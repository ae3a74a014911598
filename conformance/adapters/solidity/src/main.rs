//! The command line. Exits with 0 when stdin closes, and with 2 on any failure.

use std::io::{stdin, stdout};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use refstep_adapter_solidity::{artifacts, protocol};

const USAGE: &str = "usage: refstep-adapter-solidity [--artifacts DIR] [--time-steps] < requests.jsonl";

fn run() -> Result<()> {
    let mut folder = PathBuf::from(artifacts::DEFAULT_FOLDER);
    let mut time_steps = false;
    let mut args = std::env::args_os().skip(1);
    while let Some(arg) = args.next() {
        match arg.to_str() {
            Some("--artifacts") => folder = args.next().context(USAGE)?.into(),
            Some("--time-steps") => time_steps = true,
            _ => bail!(USAGE),
        }
    }
    let mode = if time_steps { protocol::time_steps } else { protocol::serve };
    mode(&folder, stdin().lock(), stdout().lock())
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}
