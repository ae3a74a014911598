//! A scenario's loops and formulas, and the state that it states between steps.
#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a test fails by panicking")]

use refstep_engine::Signatures;
use refstep_vectors::{Case, Document, Scenario, Suite, Version, yaml};
use rstest::rstest;

const ADVANCE: &str = "[{op: advance, seconds: 1, rule: RELAY-ADVANCE}]";

fn fill(pre: &str, steps: &str) -> Result<Case, String> {
    fill_with("", pre, steps)
}

/// `more` stands after the case's steps.
fn fill_with(more: &str, pre: &str, steps: &str) -> Result<Case, String> {
    let head =
        "format: 1\nruleset: relay\nnames: {for n from 1 to 3: {key$(n): null}}\ncases:\n- name: a\n  about: It.";
    let text = format!("{head}\n  pre: {pre}\n  steps: {steps}\n{more}");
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
#[case("{evicted: {for N from 1 to 2: []}}", "`N` is no name")]
#[case("{for n from 1 to 1: {time: $(m)}}", "unknown name `m`; did you mean `n`?")]
#[case("{for n from 1 to 1: {time: $(n / (n - 1))}}", "a divisor must be over 0")]
#[case("{for n from 1 to 1: {time: $(n +)}}", "it breaks off at its end")]
#[case("{for n from 1 to 1: {time: $(n}}", "lacks a `)`")]
#[case("{for n from 1 to 1: 5}", "holds a map of entries")]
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

const LET: &str = "  let: {size: {by_version: {trusted-meta-1: 3}}, twice: 2 * size, none: 1 / 0}\nlet: {sum: 0}";

#[rstest]
#[case("window - 1", 9999)]
#[case("twice + 2^3^2 - -1", 519)]
#[case("ceil(7, 2) * 100 + min(size, 2) * 10 + max(size, 2)", 423)]
#[case("10 + -7 / 2 + -7 % 2", 7)]
#[case("2^256 / 2^250", 64)]
#[case("1 if eviction == 'cascade' and not size > 3 else none", 1)]
#[case("none if size != 3 or size < 3 else 5 if size <= 2 else 6", 6)]
#[case("least n from 2 to 99 where window % n == 4", 6)]
fn a_formula_has_its_exact_value(#[case] formula: &str, #[case] value: i64) {
    let case = fill_with(LET, &format!("{{time: \"$({formula})\"}}"), ADVANCE).unwrap();
    assert_eq!(case.pre.get("time").unwrap().to_string(), value.to_string());
}

#[rstest]
#[case("{time: 1, if size == 3: {evicted: [key1]}, if size == 4: {relays: 0}}", "{time: 1, evicted: [key1]}")]
#[case("{evicted: {for n from 1 to 3: [{if n != 2: [key$(n)]}]}}", "{evicted: [key1, key3]}")]
#[case("{evicted: [key2, {for n from 4 to size: [key1]}]}", "{evicted: [key2]}")]
#[case(
    "{earnings: {for n from 1 to 3: {set: {sum: sum + n}, key$(n): $(sum)}}}",
    "{earnings: {key1: 1, key2: 3, key3: 6}}"
)]
#[case("{evicted: ['0x$repeat(size + 17, ab)']}", "{evicted: ['0x$repeat20(ab)']}")]
fn with_a_let_parts_depend_on_formulas(#[case] short: &str, #[case] long: &str) {
    assert_eq!(fill_with(LET, short, ADVANCE).unwrap(), fill(long, ADVANCE).unwrap());
}

#[rstest]
#[case(LET, "{time: $(none)}", "pre.time: `none` has no value: `1 / 0` has no value: a divisor must be over 0")]
#[case(LET, "{time: $(windw)}", "unknown name `windw`; did you mean `window`?")]
#[case(LET, "{time: $(eviction + 1)}", "`cascade` stands where a number belongs")]
#[case(LET, "{if size: {time: 1}}", "`3` is neither true nor false")]
#[case(LET, "{time: $(9^9^9)}", "a number reaches 2^3300")]
#[case(LET, "{time: $(least n from 1 to 2^99 where n < 0)}", "take over 30000000 operations")]
#[case(LET, "{time: $(least n from 1 to 9 where n < 0)}", "no `n` up to 9 meets the condition")]
#[case(LET, "{time: $(floor(1))}", "unknown function `floor`")]
#[case(LET, "{time: 1, set: {window: 1}}", "pre.set.window: only a name of `let` can be set")]
#[case("let: {window: 1}", "{}", "a.yaml:9:7: let.window: a parameter, a `let` or a loop has the name `window` too")]
#[case("  let: {size: 1 +}", "{}", "cases[0].let.size: `1 +` has no value: it breaks off at its end")]
#[case("let: [1]", "{}", "expected a map from names to formulas")]
fn a_bad_formula_is_refused(#[case] more: &str, #[case] pre: &str, #[case] cause: &str) {
    let error = fill_with(more, pre, ADVANCE).unwrap_err();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn deep_brackets_are_refused() {
    let formula = format!("{}1{}", "(".repeat(400), ")".repeat(400));
    assert!(fill_with(LET, &format!("{{time: $({formula})}}"), ADVANCE).unwrap_err().contains("nests over 64 deep"));
}

#[test]
fn without_a_let_a_dollar_is_plain_text() {
    let call = "[{op: direct_call, target: key1, method: $(window), args: '0x', call_id: '0x$hex32(1)', client: key2,
      signature: '0x', expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}]";
    assert_eq!(fill("{}", call).unwrap().steps[0].op.text("method"), Some("$(window)"));
}

#[test]
fn a_long_case_writes_repeated_rules_once_and_reads_them_back() {
    let steps = "{for n from 1 to 40: [{op: advance, seconds: 3600, rule: RELAY-ADVANCE}, {op: register_relay, relay: '0x$hex20(n)'}]}";
    let case = fill("{}", steps).unwrap();
    let version = Version::shipped().iter().find(|version| version.rule_set.name == "relay").unwrap();
    let text = yaml::write(&Suite::new(version, "a", [], vec![case.clone()]).to_value());
    assert_eq!(text.matches("rules:").count(), 3);
    assert_eq!(Suite::read(&Document::parse("a.yaml", text).unwrap()).unwrap().cases, [case]);
}
