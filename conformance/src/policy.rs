//! What counts as a pass: the flags and the known failures.

use crate::adapter::Adapter;
use crate::error::{Error, Result};
use crate::judge::Judge;
use crate::known::KnownFailures;
use crate::pipeline::Pipeline;
use crate::protocol::Greeting;
use crate::report::{CaseReport, Status};
use crate::run::Run;
use crate::select::{Pattern, Selection, Shard};
use indicatif::ProgressBar;
use refstep_vectors::Version;

/// What counts as a pass.
#[derive(Default)]
pub struct Policy {
    pub judge: Judge,
    pub known: KnownFailures,
    pub no_skips: bool,
}

impl Policy {
    /// The same, once the adapter has greeted.
    #[must_use]
    pub fn for_adapter(self, greeting: &Greeting) -> Self {
        Self { judge: Judge { greeting: greeting.clone(), ..self.judge }, ..self }
    }

    /// Runs the shipped vectors of those `versions` that have known failures, to see what the faults
    /// look like in generated cases. A list that is out of date would excuse new bugs, so it is an error.
    pub fn learn_known<'a>(
        &mut self,
        adapter: &dyn Adapter,
        versions: impl Iterator<Item = &'a Version>,
    ) -> Result<()> {
        let mut versions: Vec<String> = versions.map(|version| format!("{}/", version.id())).collect();
        versions.dedup();
        versions.retain(|version| self.known.ids().any(|id| id.starts_with(version)));
        let only: Vec<Pattern> = versions.iter().filter_map(|version| version.parse().ok()).collect();
        let selection =
            Some(&only).filter(|only| !only.is_empty()).and_then(|only| Selection::new(&[], only, Shard::WHOLE).ok());
        let Some(selection) = selection else { return Ok(()) };
        let report = Run::new(selection.for_adapter(&self.judge.greeting), self, ProgressBar::hidden())
            .against(Pipeline::start(adapter)?, 1);
        // A listed case that is not shipped, such as an earlier finding, has no rules in the report.
        let is_outdated = |case: &&CaseReport| {
            case.status == Status::Failed && !case.rules.is_empty() && self.known.get(&case.id).is_some()
        };
        if let Some(case) = report.cases.iter().find(is_outdated) {
            return Err(Error::new(format!(
                "the known failure {} now passes or fails in another way; see `refstep run`, and mend the list",
                case.id
            )));
        }
        report.cases.iter().filter(|case| case.status == Status::Known).for_each(|case| self.known.learn(case));
        Ok(())
    }
}
