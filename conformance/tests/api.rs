//! Programs that were written against a release still compile, and its old names give what the new ones give.
#![allow(deprecated)]

#[allow(dead_code, reason = "it only has to compile")]
#[path = "frozen/format-1/api.rs"]
mod release_1;

use refstep_engine::{Detail, find_rule_set, rule_set};
use refstep_vectors::{Source, Suite, yaml};

#[test]
fn old_names_give_what_the_new_ones_give() {
    let suite = Suite::read(&Source::vectors()[0].open().unwrap()).unwrap();
    let version = &suite.version;
    let name = version.rule_set.name;
    assert_eq!(version.family.name, name);
    assert!(std::ptr::eq(rule_set(name).unwrap(), find_rule_set(name).unwrap()));
    assert_eq!(version.reference.cast(), version.reference.named_accounts());
    assert_eq!(yaml::parse_in_full("a: [1]").unwrap(), yaml::parse("a: [1]").unwrap());

    let play = suite.cases[0].replay(version, 1, Detail::Rules).unwrap();
    assert!(!play.steps[0].touches.is_empty());
    assert_eq!(play.steps[0].touches.len(), play.steps[0].events().len());
}
