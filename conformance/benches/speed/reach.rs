//! The features that a night's cases reach, by their number. It draws as `fuzz` does, with no adapter and no corpus.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use refstep_engine::kit::{MAX_SIZE, Profile};
use refstep_engine::{Draw, FeatureKind, Features, Scope, Signatures};

use crate::engine::version;

const NIGHT: u64 = 10_000_000;
const KINDS: [FeatureKind; 4] = [FeatureKind::Rule, FeatureKind::Boundary, FeatureKind::Pair, FeatureKind::Size];

pub fn curve(version: &str) {
    println!(
        "| cases | of rules | boundaries | pairs | sizes | all | share of the night's |\n|--:|--:|--:|--:|--:|--:|--:|"
    );
    let points = night(version);
    let all: usize = points.last().unwrap().1.iter().sum();
    for (cases, [rules, boundaries, pairs, sizes]) in points {
        let reached = rules + boundaries + pairs + sizes;
        println!("| {cases} | {rules} | {boundaries} | {pairs} | {sizes} | {reached} | {}% |", reached * 100 / all);
    }
}

/// The features of each kind after each power of ten of cases.
fn night(name: &str) -> Vec<(u64, [usize; 4])> {
    let version = version(name);
    let scope = |theme| Scope::new(theme, |_| true, true).unwrap().with(version.rule_set.case_extensions());
    let scopes: Vec<Scope> = version.rule_set.themes.iter().map(|theme| scope(theme).with_max_size(MAX_SIZE)).collect();
    let (mut random, mut bytes) = (ChaCha8Rng::seed_from_u64(1), [0; 2048]);
    let (mut features, mut reached, mut points) = (Features::default(), [0; 4], Vec::new());
    for cases in 1..=NIGHT {
        random.fill_bytes(&mut bytes);
        Profile::schedule(&mut bytes, 1, cases - 1);
        let scope = &scopes[random.next_u32() as usize % scopes.len()];
        version
            .reference
            .note(Draw { bytes: &bytes, scope, signatures: &mut Signatures::off() }, &mut features)
            .unwrap();
        for feature in features.take_fresh() {
            reached[KINDS.iter().position(|kind| *kind == feature.kind()).unwrap()] += 1;
        }
        if cases >= 1000 && cases == 10_u64.pow(cases.ilog10()) {
            points.push((cases, reached));
        }
    }
    points
}
