//! From a failing case to a small one that fails in the same way.

use std::collections::HashSet;

use refstep_engine::{Play, Script, Signatures};
use refstep_vectors::Case;

use super::trial::try_case;
use crate::error::Result;
use crate::judge::{Doubt, Failing, Holds, KnownFailures, Mismatch, Replays, Resemblance, Sameness, Shrinker, Shrunk};
use crate::report::{Blame, Failure, Kind};
use crate::summary::WHOLE;

/// What shrinking one finding may cost. Each request to the adapter costs 1, and a restart or a timeout far more.
const BUDGET: u64 = 1500;

/// The smallest case found that has the symptoms of `failing`, and shows them alone in a fresh process.
/// If the adapter or the time gives out, there is none. Other crashes, hangs and errors on the way go to `strays`.
pub fn shrink(
    failing: &Failing,
    mut script: Script,
    known: &KnownFailures,
    strays: &mut Vec<Doubt>,
    replays: &mut Replays,
) -> Option<Failing> {
    let symptoms = failing.failure().symptoms;
    // A smaller error may be one that the list excuses, and is then no longer this finding.
    let is_same = |failure: &Failure| {
        failure.symptoms == symptoms && known.resemblance(&failing.job.suite.version, failure) == Resemblance::None
    };
    let mut smallest = None;
    let mut spent = 0;
    let mut seen = HashSet::from([symptoms.clone()]);
    let mut test = |play: &Play| -> Result<Holds> {
        if spent >= BUDGET || replays.instance.is_near_deadline() {
            return Ok(Holds::Enough);
        }
        let asked = replays.instance.requests;
        let found = try_case(failing, Case::from_play(&failing.job.case.name, "", play.clone()), replays)?;
        let failure = found.as_ref().map(|found| found.unproved().failure());
        spent += match failure.as_ref().map(|failure| failure.kind) {
            Some(Kind::Hang) => BUDGET / 8,
            Some(Kind::Crash) => BUDGET / 60,
            _ => 0,
        } + (replays.instance.requests - asked).max(1);
        let is_alike = failure.as_ref().is_some_and(is_same);
        if is_alike {
            smallest = found;
        } else if let Some(Failure { kind: Kind::Crash | Kind::Hang | Kind::Error, symptoms, .. }) = failure
            && seen.insert(symptoms)
        {
            strays.extend(found);
        }
        Ok(is_alike.into())
    };
    // A long case has been cut to the step at fault already, and failed so.
    if let Some(step) = failing.mismatch.step.filter(|_| script.steps.len() > WHOLE) {
        script.steps.truncate(step + 1);
    }
    let signatures = &mut Signatures::remembered();
    let Shrunk { needs, .. } = Shrinker::shrink(&failing.job.suite.version, signatures, script, &mut test).ok()??;
    // Where no edit held, the case as it came may still have needs to tell of.
    let unchanged =
        || Doubt { id: replays.instance.new_id(), job: failing.job.clone(), mismatch: failing.mismatch.clone() };
    let smallest = smallest.or_else(|| (!needs.is_empty()).then(unchanged))?;
    let alone = replays.alone(&smallest, Sameness::AnyFailure).ok()?.0.mismatch()?;
    Some(Failing::new(smallest.job, Mismatch { needs, ..alone }, Blame::Proved))
        .filter(|proved| is_same(&proved.failure()))
}
