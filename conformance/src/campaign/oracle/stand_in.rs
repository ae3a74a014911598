//! A version's reference with an oracle's results and states in place of its own.

use std::sync::Arc;

use refstep_engine::data::Value;
use refstep_engine::kit::UPGRADE;
use refstep_engine::{Overlay, Play, PlayError, Reference, Setup};
use refstep_vectors::{Case, Suite};

use super::{Answer, Oracle, Role};

/// In a case of up to this many steps, each state between them is held to the invariants. In others, the last is.
const STEP_BY_STEP: usize = 16;

pub struct StandIn {
    pub oracle: Arc<Oracle>,
    pub reference: Arc<dyn Reference>,
    /// The version that the oracle is asked in, and the names.
    pub suite: Arc<Suite>,
}

impl Overlay for StandIn {
    fn under(&self) -> &dyn Reference {
        &*self.reference
    }

    fn play(&self, pre: &Value, steps: &[Value], setup: Setup) -> Result<Play, PlayError> {
        self.drawn(self.reference.play(pre, steps, setup)?)
    }

    fn drawn(&self, mut play: Play) -> Result<Play, PlayError> {
        let case = Case::from_play("case", "", play.clone());
        let answer = self.oracle.ask(&self.suite, &case)?;
        if answer.1 == case.post && answer.0.iter().eq(case.steps.iter().map(|step| &step.expect)) {
            return Ok(play);
        }
        self.check_invariants(&case, &answer)?;
        for (played, result) in play.steps.iter_mut().zip(answer.0).filter(|(played, result)| played.result != *result)
        {
            played.result = result;
            if self.oracle.role == Role::Vectors {
                played.forget_events();
            }
        }
        play.post = answer.1;
        Ok(play)
    }
}

impl StandIn {
    /// An answer that is not the reference's must keep the invariants all the same.
    fn check_invariants(&self, case: &Case, (results, post): &Answer) -> Result<(), PlayError> {
        let version = &self.suite.version;
        let fail = |what: String| self.oracle.fail(&what, Some((&self.suite, case)));
        // Each step is held to the version that is in force at it.
        let configure = |params| version.rule_set.configure(params).map_err(PlayError::from);
        let mut rules = configure(version.upgrade_from.as_deref().unwrap_or(version).params())?;
        let mut before = case.pre.clone();
        for (index, (step, result)) in case.steps.iter().zip(results).enumerate() {
            if step.name() == UPGRADE {
                rules = configure(version.params())?;
            }
            if case.steps.len() > STEP_BY_STEP {
                continue;
            }
            let after =
                if index + 1 == case.steps.len() { post.clone() } else { self.state_after(case, index, results)? };
            if let Some(how) = rules.breach(&before, &step.op, result, &after).filter(|_| step.name() != UPGRADE) {
                return Err(fail(format!("gives an answer whose step {index} {how}")));
            }
            before = after;
        }
        rules.start(post).map(drop).map_err(|error| fail(format!("gives a bad `post`: {error}")))
    }

    fn state_after(&self, case: &Case, step: usize, results: &[Value]) -> Result<Value, PlayError> {
        let mut start = case.clone();
        start.steps.truncate(step + 1);
        let (first, state) = self.oracle.ask(&self.suite, &start)?;
        if !results.starts_with(&first) {
            return Err(self.oracle.fail("answers the first steps of a case in two ways", Some((&self.suite, case))));
        }
        Ok(state)
    }
}
