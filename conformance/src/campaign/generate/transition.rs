//! Generated cases that cross from the version that a new one extends.

use std::collections::BTreeSet;

use refstep_engine::data::{Mode, Value};
use refstep_engine::kit::UPGRADE;
use refstep_engine::{Detail, Play, Setup, Signatures};
use refstep_vectors::{Case, Version};

use super::{Generation, named_suite};
use crate::campaign::cases::Cases;
use crate::error::Result;
use crate::judge::{Shrinker, Shrunk};

const SUITE: &str = "transition";
/// The most cases that are added to the scenarios.
const MOST: usize = 40;

impl Generation {
    /// Adds a smallest case for each kind of step that the upgrade changes. A shipped version has scenarios alone, whose
    /// IDs last.
    pub(super) fn add_transition(&mut self, version: &Version, count: u64, signatures: &mut Signatures) -> Result<()> {
        let crossing = version.upgraded().map_err(|reason| self.no_transition = Some(reason)).ok();
        let Some((crossing, old)) = crossing.zip(version.parent()).filter(|_| !version.is_shipped()) else {
            return Ok(());
        };
        let (drawn, others) = (Cases::of(old)?, &mut Signatures::remembered());
        let (mut cases, mut seen, mut undefined) = (Vec::new(), BTreeSet::new(), None);
        for number in 0..count {
            let mut script = drawn.drawing(number).script(signatures)?;
            script.steps.insert(script.steps.len().saturating_sub(1), Value::map([("op", UPGRADE.into())]));
            let setup = Setup { mode: Mode::Symbolic(None), detail: Detail::Rules, signatures };
            let play = crossing.reference.play(&script.pre, &script.steps, setup);
            let Ok(play) = play.map_err(|error| undefined = Some(error.to_string())) else { continue };
            let Some(kind) = changed(old, &play, others).filter(|kind| seen.len() < MOST && seen.insert(kind.clone()))
            else {
                continue;
            };
            let test = |play: &Play| Ok((changed(old, play, others).as_ref() == Some(&kind)).into());
            if let Some(Shrunk { play, .. }) = Shrinker::shrink(&crossing, signatures, script, test)? {
                let about = format!("Generated: the upgrade from {} changes {kind}.", old.name);
                cases.push(Case::from_play(&format!("generated-{}", cases.len() + 1), &about, play));
            }
        }
        let generated = named_suite(&crossing, SUITE, cases);
        match self.suites.iter_mut().find(|suite| suite.name == SUITE) {
            Some(suite) => {
                let is_new = |(address, _): &(String, String)| suite.names.iter().all(|(known, _)| known != address);
                let names: Vec<_> = generated.names.into_iter().filter(is_new).collect();
                suite.names.extend(names);
                suite.cases.extend(generated.cases);
            }
            None if generated.cases.is_empty() => {
                self.no_transition = undefined.or(Some("no case shows the upgrade".to_owned()));
            }
            None => self.suites.push(generated),
        }
        Ok(())
    }
}

/// The last step in words, if the case has an upgrade and ends otherwise without it.
fn changed(old: &Version, play: &Play, signatures: &mut Signatures) -> Option<String> {
    let steps = play.steps.iter().filter(|step| step.op.text("op") != Some(UPGRADE));
    let ops: Vec<Value> = steps.clone().map(|step| step.op.clone()).collect();
    let (results, post) = old.reference.answer(&play.pre, &ops, signatures).ok()?;
    let is_same = post == play.post && results.iter().eq(steps.map(|step| &step.result));
    let last = play.steps.last().filter(|_| !is_same && ops.len() < play.steps.len())?;
    let name = last.op.text("op")?;
    Some(last.rules().last().map_or_else(|| "the state".to_owned(), |rule| format!("`{name}` at {}", rule.id)))
}
