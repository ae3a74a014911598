//! Whether an adapter that fails one version follows another, or another reading of a parameter.

use std::collections::BTreeMap;

use refstep_engine::Signatures;
use refstep_engine::data::Value;
use refstep_vectors::{Case, Version};

use super::{Verdict, variants};
use crate::adapter::Job;

/// How many failed cases are kept for each version, and how many passed ones in all.
const FAILED: usize = 100;
const PASSED: usize = 200;
/// No case is kept that has more values.
const LARGE: usize = 1500;

/// A sample of what the adapter answered.
#[derive(Default)]
pub struct Sample {
    /// By version: each case with the adapter's whole reply.
    failed: BTreeMap<String, (Version, Vec<(Case, Value)>)>,
    /// Every `stride`-th passed case.
    passed: Vec<Job>,
    stride: u64,
}

impl Sample {
    /// Whether the case with this index is kept if it passes.
    pub fn samples(&self, index: u64) -> bool {
        index.is_multiple_of(self.stride.max(1))
    }

    pub fn add(&mut self, job: &Job, verdict: &Verdict) {
        // A large case would take long in each other version, and much memory until then.
        if is_large(&job.case) {
            return;
        }
        match verdict {
            Verdict::Failed(mismatch)
                if self.failed.get(&job.suite.version.id()).is_none_or(|(_, cases)| cases.len() < FAILED) =>
            {
                let version = &job.suite.version;
                let (_, cases) = self.failed.entry(version.id()).or_insert_with(|| (version.clone(), Vec::new()));
                // A vector that the reference fails too says nothing of the adapter.
                let is_sound = job.case.holds_in(version, &mut Signatures::real()).unwrap_or(false);
                cases.extend(is_sound.then(|| (job.case.clone(), mismatch.reply.clone())));
            }
            Verdict::Passed if self.samples(job.index) => {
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
                let mut answer = |case: &Case| other.reference.answer(&case.pre, &case.ops(), signatures).ok();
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
                if passed.all(|case| case.holds_in(&other, signatures).unwrap_or(true)) {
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

fn is_large(case: &Case) -> bool {
    let mut entries = 0;
    let parts = case.steps.iter().map(|step| &step.op).chain([&case.pre]);
    parts.for_each(|part| part.each_entry(&mut |_, value| entries += 1 + value.items().len()));
    entries > LARGE
}

/// The version with one parameter read otherwise, then the other shipped versions. Of two that
/// explain as much, the first claims less.
fn alternatives(version: &Version) -> Vec<(Version, String)> {
    let shipped = Version::all_of(version.rule_set).filter(|other| other.params() != version.params());
    let readings = variants(version)
        .into_iter()
        .filter(|(changed, _)| shipped.clone().all(|other| other.params() != changed.params()));
    let readings = readings.map(|(changed, setting)| (changed, format!("matches `{setting}`")));
    readings.chain(shipped.clone().map(|other| (other.clone(), format!("behaves like `{}`", other.name)))).collect()
}
