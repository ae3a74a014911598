//! A scenario's loops, and the state that it states between steps.
#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a test fails by panicking")]

use refstep_engine::Signatures;
use refstep_vectors::{Case, Document, Scenario, Version};
use rstest::rstest;

const ADVANCE: &str = "[{op: advance, seconds: 1, rule: RELAY-ADVANCE}]";

fn fill(pre: &str, steps: &str) -> Result<Case, String> {
    let head =
        "format: 1\nruleset: relay\nnames: {for n from 1 to 3: {key$(n): null}}\ncases:\n- name: a\n  about: It.";
    let text = format!("{head}\n  pre: {pre}\n  steps: {steps}\n");
    let scenario = Scenario::read(Document::parse("a.yaml", text).unwrap()).unwrap();
    let mut filled = scenario.fill(Version::all_of(scenario.rule_set).next().unwrap(), &mut Signatures::real());
    filled.suite.cases.pop().ok_or_else(|| filled.rejected[0].error.to_string())
}

#[rstest]
#[case(
    "{relays: {for n from 1 to 2: {key$(n): $(900 + 50 * n)}, key3: 990}}",
    "{relays: {key1: 950, key2: 1000, key3: 990}}"
)]
#[case("{evicted: [key3, {for n from 2 down to 1: [key$(n)]}]}", "{evicted: [key1, key2, key3]}")]
#[case(
    "{evicted: {for a from 1 to 2: [{for b from a to a * 2 - 1: ['0x$hex20(b * 16)']}]}}",
    "{evicted: ['0x$hex20(16)', '0x$repeat19(00)20', '0x$hex1(0)$hex19(48)']}"
)]
#[case("{for n from 7 to 7: {time: $((n - 10) / 2 + n % 4 - -10)}}", "{time: 11}")]
fn a_loop_stands_for_what_it_repeats(#[case] short: &str, #[case] long: &str) {
    assert_eq!(fill(short, ADVANCE).unwrap(), fill(long, ADVANCE).unwrap());
}

#[rstest]
#[case("{relays: {for n from 1 to 2: {key1: 5}}}", "a.yaml:7:9: cases[0].pre.relays: the key `key1` comes twice")]
#[case("{evicted: {for n from 2 to 1: []}}", "2 is over 1; write `down to`")]
#[case("{evicted: {for N from 1 to 2: []}}", "with a name in lower case")]
#[case("{for n from 1 to 1: {time: $(m)}}", "unknown name `m`; did you mean `n`?")]
#[case("{for n from 1 to 1: {time: $(n / (n - 1))}}", "a divisor must be over 0")]
#[case("{for n from 1 to 1: {time: $(n +)}}", "it breaks off at its end")]
#[case("{for n from 1 to 1: {time: $(n}}", "lacks a `)`")]
#[case("{for n from 1 to 1: 5}", "a loop holds a map of entries")]
#[case("{evicted: ['0x$hex1(256)']}", "256 does not fit `$hex1`")]
#[case("{evicted: ['0x$repeat99999999999(ab)']}", "over the limit of 32 MB")]
#[case("{evicted: {for n from 1 to 99999999999999999999: []}}", "over the limit of 4000000 values")]
fn a_bad_loop_is_refused(#[case] pre: &str, #[case] cause: &str) {
    let error = fill(pre, ADVANCE).unwrap_err();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn the_state_between_steps_is_checked_in_every_round() {
    let steps = |time: &str| {
        format!(
            "\n  - {{op: advance, seconds: 0}}\n  - for n from 1 to 9:\n    - {{op: advance, seconds: 2, rule: RELAY-ADVANCE, post: {{time: {time}}}}}"
        )
    };
    assert_eq!(fill("{}", &steps("$(2 * n)")).unwrap().steps.len(), 10);
    let error = fill("{}", &steps("$(2 * n + n / 7)")).unwrap_err();
    assert!(
        error.starts_with("a.yaml:11:") && error.ends_with("expects 15, but the reference gives 14 (with n = 7)"),
        "{error}"
    );
}
