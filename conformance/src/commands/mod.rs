//! The command line.

mod adapter;
mod catalogue;
mod compare;
mod completions;
mod decode;
mod describe;
mod diff;
mod explain;
mod explore;
mod export;
mod fill;
mod fuzz;
mod generate;
mod init;
mod judging;
mod options;
mod output;
mod program;
mod report;
mod reports;
mod rerun;
mod rules;
mod run;
mod schema;
mod serve;
mod starters;

use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

pub use self::program::Program;
use crate::error::{Error, Exit, Result};
use crate::text::notice;

const AFTER_HELP: &str = "\
Example:
  refstep run -- ./my-adapter

Exit codes:
  0    at least one case passed and none failed
  1    a case failed
  2    nothing could be judged
  130  interrupted";

/// Checks an implementation of published state-transition rules against an exact reference.
#[derive(Parser)]
#[command(name = "refstep", bin_name = "refstep", version, after_help = AFTER_HELP, max_term_width = 110)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Init(init::Args),
    Run(run::Args),
    Serve(serve::Args),
    Export(export::Args),
    Diff(diff::Args),
    Fill(fill::Args),
    Fuzz(fuzz::Args),
    Decode(decode::Args),
    Gen(generate::Args),
    Compare(compare::Args),
    Explore(explore::Args),
    Explain(explain::Args),
    Rules(rules::Args),
    Report(report::Args),
    Schema(schema::Args),
    Completions(completions::Args),
}

/// Runs the `refstep` program with the arguments of this process.
pub fn main() -> ExitCode {
    exit_code(dispatch(true))
}

/// `init` and `decode` are of use only if the program `has_shipped` rule sets.
fn dispatch(has_shipped: bool) -> Result<Exit> {
    let mut parser = Cli::command().name(program::name()).bin_name(program::name());
    for command in ["init", "decode"].into_iter().filter(|_| !has_shipped) {
        parser = parser.mut_subcommand(command, |command| command.hide(true));
    }
    match Cli::from_arg_matches(&parser.get_matches()).unwrap_or_else(|error| error.exit()).command {
        Command::Init(args) => args.run(),
        Command::Run(args) => args.run(),
        Command::Serve(args) => args.run(),
        Command::Export(args) => args.run(),
        Command::Diff(args) => args.run(),
        Command::Fill(args) => args.run(),
        Command::Fuzz(args) => args.run(),
        Command::Decode(args) => args.run(),
        Command::Gen(args) => args.run(),
        Command::Compare(args) => args.run(),
        Command::Explore(args) => args.run(),
        Command::Explain(args) => args.run(),
        Command::Rules(args) => args.run(),
        Command::Report(args) => args.run(),
        Command::Schema(args) => args.run(),
        Command::Completions(args) => args.run(),
    }
}

fn exit_code(ended: Result<Exit>) -> ExitCode {
    let exit = ended.unwrap_or_else(|error| {
        notice("error", &error.to_string());
        if matches!(error, Error::Interrupted) { Exit::Interrupted } else { Exit::NotJudged }
    });
    ExitCode::from(exit as u8)
}
