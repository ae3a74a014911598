//! Whether an adapter that fails one version follows another, or another reading of a parameter.

use std::collections::BTreeMap;

use refstep_engine::data::Value;
use refstep_engine::{Detail, Signatures};
use refstep_vectors::{Case, Version};

use crate::judge::Verdict;
use crate::pipeline::Job;

/// How many failed cases are kept for each version, and how many passed ones in all.
const FAILED: usize = 100;
const PASSED: usize = 200;

/// A sample of what the adapter answered.
#[derive(Default)]
pub struct Evidence {
    /// By version: each case with the adapter's whole reply.
    failed: BTreeMap<String, (Version, Vec<(Case, Value)>)>,
    /// Every `stride`-th passed case.
    passed: Vec<Job>,
    stride: u64,
}

impl Evidence {
    pub fn add(&mut self, job: &Job, verdict: &Verdict) {
        match verdict {
            Verdict::Failed(mismatch)
                if self.failed.get(&job.suite.version.id()).is_none_or(|(_, cases)| cases.len() < FAILED) =>
            {
                let version = &job.suite.version;
                let (_, cases) = self.failed.entry(version.id()).or_insert_with(|| (version.clone(), Vec::new()));
                // A vector that the reference fails too says nothing of the adapter.
                let play = job.case.replay(version, job.case.steps.len(), Detail::Rules);
                let is_sound = play.is_ok_and(|play| {
                    play.post == job.case.post
                        && play.steps.iter().map(|step| &step.result).eq(job.case.steps.iter().map(|step| &step.expect))
                });
                cases.extend(is_sound.then(|| (job.case.clone(), mismatch.reply.clone())));
            }
            Verdict::Passed if job.index.is_multiple_of(self.stride.max(1)) => {
                self.passed.push(job.clone());
                if self.passed.len() >= PASSED {
                    self.stride = self.stride.max(1) * 2;
                    self.passed.retain(|job| job.index.is_multiple_of(self.stride));
                }
            }
            _ => {}
        }
    }

    /// A sentence for each version whose failures another version or reading explains.
    pub fn diagnose(&self) -> Vec<String> {
        let signatures = &mut Signatures::remembered();
        let mut sentences = Vec::new();
        for (id, (version, failed)) in &self.failed {
            let mut best: Option<(usize, String)> = None;
            for (other, likeness) in alternatives(version) {
                let mut answer = |case: &Case| {
                    let ops: Vec<Value> = case.steps.iter().map(|step| step.op.clone()).collect();
                    other.reference.answer(&case.pre, &ops, signatures).ok()
                };
                let explains = |(results, post): (Vec<Value>, Value), reply: &Value| {
                    reply.get("post") == Some(&post)
                        && reply.get("results").is_some_and(|theirs| theirs.items() == results)
                };
                let explained = failed
                    .iter()
                    .filter(|(case, reply)| answer(case).is_some_and(|answer| explains(answer, reply)))
                    .count();
                if explained * 2 <= failed.len() || best.as_ref().is_some_and(|(most, _)| *most >= explained) {
                    continue;
                }
                // The adapter passed these, so what it follows must pass them too.
                let mut passed = self.passed.iter().filter(|job| job.suite.version.id() == *id).map(|job| &job.case);
                if passed.all(|case| {
                    answer(case).is_none_or(|(results, post)| {
                        post == case.post && results.iter().eq(case.steps.iter().map(|step| &step.expect))
                    })
                }) {
                    best = Some((explained, likeness));
                }
            }
            sentences.extend(best.map(|(explained, likeness)| {
                format!(
                    "in {id} the adapter {likeness}, which explains {explained} of the {} failures tried",
                    failed.len()
                )
            }));
        }
        sentences
    }
}

/// The version with one parameter read otherwise, then the other shipped versions. Of two that
/// explain as much, the first claims less.
fn alternatives(version: &Version) -> Vec<(Version, String)> {
    let shipped = Version::all_of(version.family).filter(|other| other.params() != version.params());
    let mut all = Vec::new();
    for (name, value) in version.params().entries() {
        let mut values = version.family.readings(version.params(), name);
        for other in shipped.clone().filter_map(|other| other.params().get(name)) {
            values.extend((!values.contains(other)).then(|| other.clone()));
        }
        for other in values.into_iter().filter(|other| other != value) {
            let likeness = format!("matches `{name}: {other}`");
            let changed = version.extend(&version.name, &Value::map([(name.as_str(), other)])).ok();
            all.extend(
                changed
                    .filter(|changed| shipped.clone().all(|other| other.params() != changed.params()))
                    .map(|changed| (changed, likeness)),
            );
        }
    }
    all.extend(shipped.map(|other| (other.clone(), format!("behaves like `{}`", other.name))));
    all
}
