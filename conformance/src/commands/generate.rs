//! `refstep gen`.

use std::path::PathBuf;

use refstep_vectors::output::{Generated, read_own};
use refstep_vectors::{FileError, Source, Version};

use super::adapter::AdapterChoice;
use super::catalogue::VersionCoverage;
use crate::campaign::generate::Generation;
use crate::campaign::select::{Pattern, chosen_versions};
use crate::campaign::strength::Strength;
use crate::error::{Exit, Result};
use crate::text::{clip, count, print, printable};

/// Make a full suite for a version: its scenarios, and generated cases for what they leave out
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  refstep gen --version-file my-v2.yaml --out my-vectors\n  refstep gen --version-file my-v2.yaml --out my-vectors --adapter mine    # with its answers"
)]
pub struct Args {
    /// The shipped versions whose ID, <ruleset>/<version>, starts with this or matches this glob; may repeat
    #[arg(long, value_name = "PREFIX|GLOB", required_unless_present = "version_file")]
    only: Vec<Pattern>,
    /// A version of your own
    #[arg(long, value_name = "FILE", conflicts_with = "only")]
    version_file: Option<PathBuf>,
    /// Where <ruleset>/<version>/<suite>.yaml goes
    #[arg(long, value_name = "DIR", default_value = "vectors")]
    out: PathBuf,
    /// How many random cases are searched for what the scenarios leave out
    #[arg(long, value_name = "N", default_value_t = 10_000)]
    cases: u64,
    #[command(flatten)]
    adapter: AdapterChoice,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        let versions = chosen_versions(self.version_file.as_deref(), &self.only)?;
        let oracle = self.adapter.oracle()?;
        let versions = oracle.as_ref().map_or(Ok(versions.iter().collect()), |oracle| oracle.declared(&versions))?;
        let mut files = Vec::new();
        let mut text = String::new();
        for version in &versions {
            let (mut made, mut strength) = Generation::new(version, self.cases)?;
            for case in &made.rejected {
                text += &format!(
                    "left out, since it no longer holds in this version (no error): {}\n  {}\n",
                    case.id,
                    printable(&clip(&case.error.to_string(), 400))
                );
            }
            if let Some(oracle) = &oracle {
                let answered = made.answer_by(oracle)?;
                strength = Strength::of(version, made.suites.iter().flat_map(|suite| &suite.cases))?;
                text.extend(answered.changed.iter().map(|id| format!("answer changed: {id}\n")));
                let declined = answered.declined.iter();
                text.extend(
                    declined.map(|(reason, cases)| format!("left out: {}, since {reason}\n", count(*cases, "case"))),
                );
                text += &format!("{} from the reference's\n", count(answered.changed.len(), "answer") + " changed");
            }
            files.extend(made.suites.iter().map(|suite| Generated::new(suite, &self.out)));
            text += &(describe(version, &made) + &strength.describe());
        }
        oracle.iter().try_for_each(|oracle| oracle.finish())?;
        Generated::write_all(&files)?;
        // A suite from an earlier run that this one does not have would go on being run.
        for version in &versions {
            let folder = self.out.join(version.rule_set.name).join(&version.name);
            let paths = std::fs::read_dir(&folder).into_iter().flatten().flatten().map(|entry| entry.path());
            for path in paths.filter(|path| files.iter().all(|file| file.path != *path) && path.is_file()) {
                let is_generated = path
                    .file_stem()
                    .is_some_and(|stem| ["generated", "changes", "transition"].iter().any(|name| stem == *name))
                    || is_shipped_suite(version, &path);
                if is_generated && read_own(&path).is_some() {
                    std::fs::remove_file(&path)
                        .map_err(|error| FileError::new(&path, format!("is stale and cannot be removed: {error}")))?;
                }
            }
        }
        print(text).map(|_| Exit::Passed)
    }
}

fn describe(version: &Version, made: &Generation) -> String {
    let mut text = VersionCoverage::new(version, &made.coverage).describe();
    text.extend(made.missed_sides(version).iter().map(|side| format!("  boundary not reached: {side}\n")));
    text.extend(made.unshown.iter().map(|name| format!("  no vector shows the change of `{name}`\n")));
    text.extend(made.no_transition.iter().map(|reason| format!("  no suite `transition`: {reason}\n")));
    let cases = count(made.suites.iter().map(|suite| suite.cases.len()).sum(), "vector");
    let (files, dropped) = (count(made.suites.len(), "file"), count(made.rejected.len(), "scenario"));
    let all = made.held + made.rejected.len();
    text + &format!("  {cases} in {files}; left out, since they no longer hold: {dropped} of {all}\n")
}

/// Whether the file has the name of a shipped scenario file, and so is not from a user's own `fill`.
fn is_shipped_suite(version: &Version, path: &std::path::Path) -> bool {
    let id = format!("scenarios/{}/{}", version.rule_set.name, path.file_stem().unwrap_or_default().to_string_lossy());
    Source::scenarios().iter().any(|source| source.suite_id() == Some(&id))
}
