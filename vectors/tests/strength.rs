//! The reference passes the shipped vectors. `ci/mutants/run` and `ci/versions/mutants.py` run this test, and no other.
#![allow(clippy::unwrap_used, reason = "a test fails by panicking")]

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use refstep_engine::Signatures;
use refstep_vectors::{Source, Suite};

/// With `REFSTEP_SUITES`, a list of folders like `PATH`, it judges each of those instead, and prints which fail.
#[test]
fn the_reference_passes_the_shipped_vectors() {
    let signatures = &mut Signatures::remembered();
    let Some(folders) = std::env::var_os("REFSTEP_SUITES") else {
        let only = std::env::var("REFSTEP_RULESET").unwrap_or_default();
        let mut sources = Source::vectors();
        sources.retain(|source| source.suite_id().unwrap().starts_with(&only));
        return passes(sources, signatures);
    };
    let fails = |folder: &PathBuf| {
        let sources = Source::find(std::slice::from_ref(folder), &[]).unwrap();
        let has_failed = catch_unwind(AssertUnwindSafe(|| passes(sources, signatures))).is_err();
        println!("{} {}", if has_failed { "FAILS" } else { "PASSES" }, folder.display());
        has_failed
    };
    assert_eq!(std::env::split_paths(&folders).filter(fails).count(), 0);
}

fn passes(mut sources: Vec<Source>, signatures: &mut Signatures) {
    sources.sort_by_key(Source::size);
    for source in sources {
        let suite = Suite::read(&source.open().unwrap()).unwrap();
        for case in &suite.cases {
            assert!(case.holds_in(&suite.version, signatures).unwrap(), "{}/{}", suite.id(), case.name);
        }
    }
}
