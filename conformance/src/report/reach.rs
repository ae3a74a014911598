//! What the cases of a fuzzing run have reached, and when.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Shard;
use crate::text::count;

/// What the judged cases of one run, or of one shard of it, have reached. Each version counts by itself.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Reach {
    pub shard: Shard,
    /// The cases of this run, without those of a run that it went on from.
    pub cases: u64,
    /// Checks that passed, checks that failed, and effects that took place.
    pub rules: u64,
    /// Values that were one under a limit, on it, or one over it.
    pub boundaries: u64,
    /// Rules that decided one right after the other.
    pub pairs: u64,
    /// Classes of size: of tables, and of the state, the history and the batch in which a rule decided.
    pub sizes: u64,
    /// After how many cases the last new feature came, and after how many seconds.
    pub last_new_case: u64,
    pub last_new_second: u64,
    /// Numbers of cases, each with the features that they had reached.
    pub curve: Vec<[u64; 2]>,
    /// With `--corpus`: the cases that it had at the start, with which the run began, and those that the run added.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub corpus: Option<CorpusSize>,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct CorpusSize {
    pub loaded: u64,
    pub added: u64,
}

impl Reach {
    pub fn features(&self) -> u64 {
        [self.rules, self.boundaries, self.pairs, self.sizes].into_iter().fold(0, u64::saturating_add)
    }

    /// Adds a point to the curve, in place of the last one if that is within a twentieth of the one before it.
    pub fn mark(&mut self) {
        if let [.., [before, _], [last, _]] = self.curve.as_slice()
            && *last <= before + before / 20
        {
            self.curve.pop();
        }
        self.curve.push([self.cases, self.features()]);
    }
}

impl fmt::Display for Reach {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { shard, cases, rules, boundaries, pairs, sizes, last_new_case, .. } = self;
        if *shard != Shard::WHOLE {
            write!(f, "in shard {shard}: ")?;
        }
        let features = count(self.features() as usize, "feature");
        write!(f, "{features} ({rules} of rules, {boundaries} boundaries, {pairs} pairs, {sizes} sizes)")?;
        write!(f, "; the last new one came with case {last_new_case} of {cases}")?;
        self.corpus.iter().try_for_each(|size| {
            write!(f, "; the corpus had {}, and gained {}", count(size.loaded as usize, "case"), size.added)
        })
    }
}
