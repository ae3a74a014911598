//! `refstep init`.

use std::path::PathBuf;

use refstep_vectors::FileError;
use refstep_vectors::output::write_whole;

use super::starters::{Language, REVISION, Starter};
use crate::adapter::config::FILE_NAMES;
use crate::error::{Exit, Result};
use crate::text::{notice, print, printable};

/// Write a starter adapter, with its refstep.yaml and GitHub workflows for each push and each night
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep init go && refstep run --adapter mine")]
pub struct Args {
    /// The language of your implementation, or `lib9c`
    #[arg(ignore_case = true)]
    language: Language,
    /// The root of your project [default: the current folder]
    #[arg(value_name = "DIR")]
    folder: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        let starter = Starter::of(self.language);
        let folder = self.folder.unwrap_or_default();
        let files = starter.files()?;
        // A config under another of its names would be hidden by the new one.
        for path in files.iter().map(|(name, _)| name.as_str()).chain(FILE_NAMES).map(|name| folder.join(name)) {
            let is_in_the_way =
                |part: &&std::path::Path| part.symlink_metadata().is_ok() && (*part == path || !part.is_dir());
            if let Some(part) = path.ancestors().find(is_in_the_way) {
                let cause =
                    "exists, so nothing was written; move it away, or give another folder and copy what you need";
                return Err(FileError::new(part, cause).into());
            }
        }
        let mut text = String::new();
        for (name, content) in &files {
            write_whole(&folder.join(name), content.as_bytes())?;
            text += &format!("wrote {}\n", printable(&folder.join(name).to_string_lossy()));
        }
        let place = if folder.as_os_str().is_empty() {
            String::new()
        } else {
            format!(", in {}", printable(&folder.to_string_lossy()))
        };
        text += &format!("\nFor a first pass{place}:\n  {}\n", starter.first_run());
        text += &format!("Then {}.\n", starter.next_step());
        text +=
            "For the GitHub workflows, set the repository variable REFSTEP_GIT to the URL of refstep's repository.\n";
        print(text)?;
        if let missing @ [_, ..] = starter.missing_tools().as_slice() {
            notice(
                "warning",
                &format!(
                    "the adapter needs {}, which the PATH lacks; install {}",
                    missing.join(" and "),
                    starter.needs
                ),
            );
        }
        if REVISION.is_empty() {
            notice("warning", "this refstep does not know its commit; set REFSTEP_REV in both workflows");
        }
        Ok(Exit::Passed)
    }
}
