//! The features that the judged cases of a run have reached, in all its jobs together.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use itertools::Itertools;
use refstep_engine::{Feature, FeatureKind, Features, Kind};

use crate::campaign::cases::Target;
use crate::report::{CorpusSize, Reach};

pub struct Progress {
    pub reach: Reach,
    start: Instant,
    /// By the number of their version.
    reached: HashMap<usize, Features>,
    /// Those, and the ones that other runs' inputs in the corpus reach.
    known: HashMap<usize, Features>,
}

impl Progress {
    pub fn new(reach: Reach) -> Self {
        Self { reach, start: Instant::now(), reached: HashMap::new(), known: HashMap::new() }
    }

    /// Counts the features of the latest of `cases` cases, and tells whether the corpus lacks one of them.
    pub fn add(&mut self, version: usize, features: &[Feature], cases: u64) -> bool {
        let (reached, reach) = (self.reached.entry(version).or_default(), &mut self.reach);
        let before = reach.features();
        for feature in features.iter().filter(|feature| reached.insert(**feature)) {
            *match feature.kind() {
                FeatureKind::Rule => &mut reach.rules,
                FeatureKind::Boundary => &mut reach.boundaries,
                FeatureKind::Pair => &mut reach.pairs,
                _ => &mut reach.sizes,
            } += 1;
        }
        reach.cases = reach.cases.max(cases);
        if reach.features() > before {
            (reach.last_new_case, reach.last_new_second) = (reach.cases, self.start.elapsed().as_secs());
            reach.mark();
        }
        self.learn(version, features)
    }

    /// Notes features that the corpus has, and tells whether any is news.
    pub fn learn(&mut self, version: usize, features: &[Feature]) -> bool {
        let known = self.known.entry(version).or_default();
        features.iter().filter(|feature| known.insert(**feature)).count() > 0
    }

    pub fn count_addition(&mut self) {
        self.reach.corpus.iter_mut().for_each(|CorpusSize { added, .. }| *added += 1);
    }

    /// How many rules have decided a step, and how many could, in the versions of all `targets` together.
    pub fn rules(&self, targets: &[Target]) -> (usize, usize) {
        let are_reached = targets.iter().unique_by(|target| target.version_number).flat_map(|target| {
            let (version, reached) = (&target.suite.version, self.reached.get(&target.version_number));
            let rules = version.rule_set.rules().iter().filter(|rule| rule.kind != Kind::Invariant);
            let reachable = rules.filter(|rule| version.reference.unreachable(rule).is_none());
            reachable.map(move |rule| reached.is_some_and(|reached| reached.has_decided(rule)))
        });
        are_reached.fold((0, 0), |(reached, all), is_reached| (reached + usize::from(is_reached), all + 1))
    }

    /// "4321 features, the last new one 12s ago".
    pub fn status(&self) -> String {
        let ago = Duration::from_secs(self.start.elapsed().as_secs().saturating_sub(self.reach.last_new_second));
        format!("{} features, the last new one {} ago", self.reach.features(), humantime::format_duration(ago))
    }
}
