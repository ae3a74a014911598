//! The shipped vectors are what the scenarios give, and cover every rule.
#![allow(clippy::unwrap_used, reason = "a test fails by panicking")]

use std::collections::BTreeMap;

use refstep_engine::{Coverage, Detail, Kind, Signatures};
use refstep_vectors::{Scenario, Source, Suite, Version};

fn shipped() -> BTreeMap<String, Suite> {
    let suites = Source::vectors().into_iter().map(|source| Suite::read(&source.open().unwrap()).unwrap());
    suites.map(|suite| (suite.id(), suite)).collect()
}

#[test]
fn the_vectors_are_the_filled_scenarios() {
    let mut shipped = shipped();
    for source in Source::scenarios() {
        let scenario = Scenario::read(source.open().unwrap()).unwrap();
        for version in Version::all_of(scenario.rule_set) {
            let filled = scenario.fill(version, &mut Signatures::real());
            assert!(filled.rejected.is_empty(), "{:#?}", filled.rejected);
            let committed = shipped.remove(&filled.suite.id()).map(|suite| suite.cases);
            assert!(
                committed.unwrap_or_default() == filled.suite.cases,
                "{} is stale: run ci/refresh",
                filled.suite.id()
            );
        }
    }
    shipped.retain(|_, suite| suite.name != "generated");
    assert!(shipped.is_empty(), "no scenario gives {:?}", shipped.keys());
}

#[test]
fn every_rule_is_covered_or_unreachable_but_not_both() {
    let shipped = shipped();
    for version in Version::shipped() {
        let mut coverage = Coverage::default();
        let own = |suite: &&Suite| suite.version.id() == version.id() && suite.version.upgrade_from.is_none();
        for case in shipped.values().filter(own).flat_map(|suite| &suite.cases) {
            let play = case.replay(version, case.steps.len(), Detail::Rules).unwrap();
            play.steps.iter().for_each(|step| coverage.add(step.events()));
        }
        for rule in version.rule_set.rules().iter().filter(|rule| rule.kind != Kind::Invariant) {
            assert_eq!(
                coverage.covers(rule),
                version.reference.unreachable(rule).is_none(),
                "{} in {version:?}",
                rule.id
            );
        }
    }
}

#[test]
fn a_shipped_file_gives_the_same_cases_unchecked() {
    for source in Source::vectors() {
        let mut document = source.open().unwrap();
        let checked = Suite::read(&document).unwrap();
        assert!(Suite::take(&mut document).unwrap().cases == checked.cases, "{}", document.file());
    }
}
