//! Further cases that are made of a failing one.

use refstep_engine::Detail;
use refstep_vectors::Case;

use crate::campaign::select::Unfit;
use crate::error::Result;
use crate::judge::{Doubt, Failing, Replays};

/// Sends a case in place of one that has failed, and tells how it fails if it does.
pub fn try_case(like: &Failing, case: Case, replays: &mut Replays) -> Result<Option<Doubt>> {
    let job = like.job.with_case(case);
    let greeting = &replays.judge.greeting;
    if greeting.skip_reason(&job.suite.version, &job.case).is_some() || Unfit::of(job.request(), greeting).is_some() {
        return Ok(None);
    }
    let reply = replays.instance.ask(job.request())?;
    let Some(mut mismatch) = replays.judge.verdict(job.request(), reply).mismatch() else { return Ok(None) };
    replays.find_symptoms(&job, &mut mismatch)?;
    Ok(Some(Doubt { id: replays.instance.new_id(), job, mismatch }))
}

/// Tries the steps after the one that went wrong, from the right state.
pub fn rest(failing: &Failing, replays: &mut Replays) -> Result<Option<Doubt>> {
    let (case, version) = (&failing.job.case, &failing.job.suite.version);
    let rest = failing.mismatch.step.map(|step| step + 1).filter(|next| *next < case.steps.len()).and_then(|next| {
        let mut rest = case.clone();
        rest.pre = case.replay(version, next, Detail::None).ok()?.post;
        rest.steps.drain(..next);
        Some(Case::from_play(&case.name, "", rest.replay(version, rest.steps.len(), Detail::Decisions).ok()?))
    });
    rest.map_or(Ok(None), |rest| try_case(failing, rest, replays))
}
