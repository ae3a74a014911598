//! Serves refstep's adapter protocol on stdin and stdout.

use std::ffi::OsString;
use std::io::{stdin, stdout};
use std::path::Path;
use std::process::ExitCode;
use std::thread;

use anyhow::{Result, bail};
use refstep_adapter_fvm::Adapter;

const USAGE: &str = "\
usage: refstep-adapter-fvm [--bundle FILE.car [--version NAME]]

Without options it runs mainnet's actors v9, v10 and v11.

  --bundle FILE.car  run this build of builtin-actors instead
  --version NAME     what the build implements: actors-v8 to actors-v18, or fip-0118;
                     a bundle that ran on mainnet needs none";

/// What the FVM asks for, to reach its deepest nesting of calls.
const STACK_SIZE: usize = 64 << 20;

const CANNOT_START: u8 = 2;

fn main() -> ExitCode {
    std::panic::set_hook(Box::new(|cause| {
        eprintln!("refstep-adapter-fvm: {}", cause.payload_as_str().unwrap_or("an internal error"));
    }));
    match thread::Builder::new().stack_size(STACK_SIZE).spawn(run) {
        Ok(thread) => thread.join().unwrap_or(ExitCode::FAILURE),
        Err(error) => fail(&error.into(), CANNOT_START.into()),
    }
}

fn run() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    if arguments.iter().any(|argument| argument == "--help" || argument == "-h") {
        println!("{USAGE}");
        return ExitCode::SUCCESS;
    }
    let mut adapter = match start(&arguments) {
        Ok(adapter) => adapter,
        Err(error) => return fail(&error, CANNOT_START.into()),
    };
    match adapter.serve(stdin().lock(), stdout().lock()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => fail(&error, ExitCode::FAILURE),
    }
}

fn start(arguments: &[OsString]) -> Result<Adapter> {
    let (mut bundle, mut version) = (None, None);
    for option in arguments.chunks(2) {
        match option {
            [flag, value] if flag == "--bundle" && bundle.is_none() => bundle = Some(value),
            [flag, value] if flag == "--version" && version.is_none() => version = Some(value.to_string_lossy()),
            _ => bail!("cannot understand `{}`\n\n{USAGE}", option.join(" ".as_ref()).display()),
        }
    }
    match (bundle, version) {
        (None, None) => Adapter::mainnet(),
        (Some(bundle), version) => Adapter::of_bundle(Path::new(bundle), version.as_deref()),
        (None, Some(_)) => bail!("--version needs --bundle\n\n{USAGE}"),
    }
}

fn fail(error: &anyhow::Error, code: ExitCode) -> ExitCode {
    eprintln!("refstep-adapter-fvm: {error:#}");
    code
}
