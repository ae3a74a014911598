//! Serves refstep's adapter protocol on stdin and stdout, or times the actors with `--time-steps`.

use std::io::{stdin, stdout};
use std::process::ExitCode;

use refstep_adapter_filecoin::{serve, time_steps};

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let done = match arguments.as_slice() {
        [] => serve(stdin().lock(), stdout().lock()),
        [flag] if flag == "--time-steps" => time_steps(stdin().lock(), stdout().lock()),
        _ => {
            eprintln!("usage: refstep-adapter-filecoin [--time-steps] < requests.jsonl");
            return ExitCode::from(2);
        }
    };
    if let Err(error) = done {
        eprintln!("refstep-adapter-filecoin: {error:#}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
