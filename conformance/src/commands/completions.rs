//! `refstep completions`.

use clap::CommandFactory;
use clap_complete::Shell;

use crate::error::{Exit, Result};
use crate::text::print;

/// Print a script that completes refstep's commands and flags in a shell
#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(refstep completions bash)")]
pub struct Args {
    /// The shell
    shell: Shell,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut super::Cli::command(), "refstep", &mut script);
        print(script).map(|_| Exit::Passed)
    }
}
