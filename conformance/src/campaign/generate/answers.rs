//! Gives the cases of a suite an oracle's answers.

use std::collections::BTreeMap;
use std::sync::Arc;

use refstep_engine::Detail;
use refstep_vectors::Case;

use super::Generation;
use crate::campaign::oracle::Oracle;
use crate::error::{Error, Result};

#[derive(Default)]
pub struct Answered {
    /// The IDs of the cases whose answers are not the reference's.
    pub changed: Vec<String>,
    /// How many cases the oracle's greeting rules out, by the reason.
    pub declined: BTreeMap<String, usize>,
}

impl Generation {
    pub fn answer_by(&mut self, oracle: &Arc<Oracle>) -> Result<Answered> {
        let mut answered = Answered::default();
        for suite in &mut self.suites {
            let version = oracle.version(&suite.version, &suite.version, suite.names.clone());
            for case in std::mem::take(&mut suite.cases) {
                if let Some(reason) = oracle.declines(suite, &case) {
                    *answered.declined.entry(reason).or_default() += 1;
                    continue;
                }
                let id = format!("{}/{}", suite.id(), case.name);
                let play =
                    case.replay(&version, case.steps.len(), Detail::Rules).map_err(|error| match oracle.check() {
                        Err(Error::Interrupted) => Error::Interrupted,
                        _ => Error::new(format!("{id}: {error}")),
                    })?;
                let mut theirs = Case::from_play(&case.name, &case.about, play);
                if theirs != case {
                    theirs.about = format!("The answers are not the reference's, of which this holds: {}", case.about);
                    answered.changed.push(id);
                }
                suite.cases.push(theirs);
            }
            suite.version = version;
        }
        self.suites.retain(|suite| !suite.cases.is_empty());
        if self.suites.is_empty() {
            let reasons = answered.declined.into_keys().collect::<Vec<_>>().join("; ");
            return Err(Error::new(format!("no case is left: {reasons}")));
        }
        Ok(answered)
    }
}
