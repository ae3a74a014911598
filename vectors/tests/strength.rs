//! The reference passes the shipped vectors. `ci/mutants/run` runs this test, and no other.
#![allow(clippy::unwrap_used, reason = "a test fails by panicking")]

use refstep_engine::Signatures;
use refstep_vectors::{Source, Suite};

#[test]
fn the_reference_passes_the_shipped_vectors() {
    let only = std::env::var("REFSTEP_RULESET").unwrap_or_default();
    for source in Source::vectors().iter().filter(|source| source.suite_id().unwrap().starts_with(&only)) {
        let suite = Suite::read(&source.open().unwrap()).unwrap();
        for case in &suite.cases {
            assert!(case.holds_in(&suite.version, &mut Signatures::real()).unwrap(), "{}/{}", suite.id(), case.name);
        }
    }
}
