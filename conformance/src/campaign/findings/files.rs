//! The vectors of a finding. Each is synced, and none replaces a file that is not this finding's own draft.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use itertools::Itertools;
use refstep_vectors::output::{Existing, Generated, create_synced, write_synced};
use refstep_vectors::{Case, Suite};

use crate::adapter::Job;
use crate::campaign::evidence;
use crate::campaign::select::{EARLIER, NEEDS_EARLIER};
use crate::checksum::Checksum;
use crate::error::Result;
use crate::judge::Failing;
use crate::report::{Blame, Finding};

/// The most cases in one file, which keeps it within the limit on size.
const CASES_A_FILE: usize = 500;

pub struct Files<'a> {
    pub folder: &'a Path,
    /// The files that may be replaced. Each that is created joins them.
    pub drafts: Vec<PathBuf>,
}

impl Files<'_> {
    /// Writes a failure's case as `name`, or under the first free name after that, and its other cases beside it.
    pub fn write(&mut self, name: &str, failing: &Failing) -> Result<Finding> {
        let failure = failing.failure();
        let mut case = failing.job.case.clone().named(&slug(&failure.cause));
        case.about = match failing.blame {
            Blame::Flaky => format!("Flaky: it did not fail this way again. {}", failure.cause),
            _ => failure.cause.clone(),
        };
        if !failing.others.is_empty() {
            // The same case after other earlier ones is another finding, and so must not have the same text.
            let earlier = Checksum::of(failing.others.iter().map(|job| evidence::checksum(&job.case)));
            case.about += &format!(" {NEEDS_EARLIER}{earlier})");
        }
        let steps = case.steps.len();
        let (file, suite) = self.place(name, &failing.job.suite, vec![case.clone()])?;

        let mut others = Vec::new();
        let mut other_files = Vec::new();
        let runs = failing.others.chunk_by(|a, b| a.suite.version.id() == b.suite.version.id());
        for (number, jobs) in (1..).zip(runs.flat_map(|run| run.chunks(CASES_A_FILE))) {
            let cases = jobs.iter().map(|job| job.case.clone().named(&format!("case-{}", job.index))).collect_vec();
            let Some(first) = jobs.first() else { continue };
            // The name sorts before the finding's own, so that a run of the folder keeps the order.
            let (file, suite) =
                self.place(&format!("{}{EARLIER}{number:04}", suite.name), &first.suite, cases.clone())?;
            other_files.push(file);
            others.extend(jobs.iter().zip(cases).map(|(job, case)| Job {
                index: job.index,
                suite: Arc::clone(&suite),
                case,
            }));
        }
        let job = Job { index: failing.job.index, suite, case };
        let mut report = Failing { job, others, ..failing.clone() }.report();
        let flaky = failing.blame == Blame::Flaky;
        report.reason = flaky.then(|| "flaky: it did not fail this way when it was sent again".to_owned());
        Ok(Finding {
            ruleset: failing.job.suite.version.rule_set.name.into(),
            cause: failure.cause,
            symptoms: failure.symptoms,
            case: failing.job.index,
            count: 1,
            flaky,
            file,
            steps,
            other_files,
            alike_files: Vec::new(),
            report,
        })
    }

    /// A file that has the same text already is used as it is.
    fn place(&mut self, name: &str, like: &Suite, cases: Vec<Case>) -> Result<(PathBuf, Arc<Suite>)> {
        let names = like.names.iter().map(|(address, name)| (name.as_str(), address.as_str()));
        let mut suite = Suite::new(&like.version, name, names, cases);
        let mut file = Generated::finding(&suite, PathBuf::new());
        for number in 2.. {
            file.path = self.folder.join(format!("{}.yaml", suite.name));
            let earlier = self.folder.join(format!("{}{EARLIER}0001.yaml", suite.name));
            let is_free = || !earlier.exists() || self.drafts.contains(&earlier);
            match file.existing() {
                Existing::Same => break,
                Existing::Stale if self.drafts.contains(&file.path) => {
                    write_synced(&file.path, file.text.as_bytes())?;
                    break;
                }
                Existing::Absent if is_free() && create_synced(&file.path, file.text.as_bytes())? => {
                    self.drafts.push(file.path.clone());
                    break;
                }
                _ => suite.name = format!("{name}-{number}"),
            }
        }
        suite.cases.clear();
        Ok((file.path, Arc::new(suite)))
    }
}

/// A case's name from any text.
fn slug(text: &str) -> String {
    let words = text.split('(').next().unwrap_or_default().split(|character: char| !character.is_ascii_alphanumeric());
    let mut slug = words.filter(|word| !word.is_empty()).join("-").to_ascii_lowercase();
    slug.truncate(70);
    if slug.contains('-') { slug } else { format!("fails-{slug}") }
}
