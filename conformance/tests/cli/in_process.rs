//! `refstep::Check`, as a Rust client uses it.

use refstep::{Answer, Case, Check, json};
use rstest::rstest;

use crate::sandbox::Sandbox;

type Answered = Result<Answer, Box<dyn std::error::Error>>;

/// Knows `advance`, and makes time run `slow` seconds short.
fn clock(case: &Case, slow: u64) -> Answered {
    let mut state = case.pre.clone();
    for step in &case.steps {
        state["time"] =
            json!((state["time"].as_u64().unwrap() + step["seconds"].as_u64().unwrap()).saturating_sub(slow));
    }
    Ok(Answer::new(case.steps.iter().map(|_| json!({"outcome": "ok"})), state))
}

fn advances() -> Check {
    Check::new().only("relay").ops(["advance"])
}

#[rstest]
#[case::wrong(advances(), |case: &Case| clock(case, 1), "RELAY-ADVANCE")]
#[case::error(advances(), |_: &Case| Err("no database".into()), "no database")]
#[case::panic(advances(), |_: &Case| panic!("out of {}", "cheese"), "it panicked: out of cheese")]
#[case::all_skipped(advances(), |_: &Case| Ok(Answer::unsupported("later")), "no case ran")]
#[case::no_skips(advances().no_skips(), |case: &Case| clock(case, 0), "forbids")]
#[case::filter(advances().only("rely"), |case: &Case| clock(case, 0), "matches no case")]
#[case::misspelt_op(advances().ops(["fnud"]), |case: &Case| clock(case, 0), "did you mean `fund`")]
fn it_is_no_pass(#[case] check: Check, #[case] implementation: fn(&Case) -> Answered, #[case] says: &str) {
    let outcome = check.run(implementation);
    assert!(!outcome.is_pass() && outcome.to_string().contains(says), "{outcome}");
}

#[test]
#[should_panic(expected = "FAIL relay/")]
fn assert_panics_with_the_report() {
    advances().assert(|case| clock(case, 1));
}

#[test]
fn known_failures_are_written_and_held_to() {
    let sandbox = Sandbox::new();
    let outcome = advances().run(|case| clock(case, 1));
    outcome.write_known_failures(sandbox.path("known.yaml")).unwrap();
    let check = advances().known_failures(sandbox.path("known.yaml"));
    let again = check.run(|case| clock(case, 1)).summary();
    assert_eq!((again.failed, again.known), (0, outcome.failed().count() as u64));
    assert!(check.run(|case| clock(case, 0)).to_string().contains("now passes"));
}
