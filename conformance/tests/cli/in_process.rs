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

/// An implementation of `advance` whose clock stops at the step `stops_at`.
fn stopping(stops_at: usize) -> impl Fn(&Case) -> Answered {
    move |case| {
        let mut state = case.pre.clone();
        let seconds = case.steps.iter().take(stops_at).filter_map(|step| step["seconds"].as_u64());
        state["time"] = seconds.chain(case.pre["time"].as_u64()).sum::<u64>().into();
        Ok(Answer::new(case.steps.iter().map(|_| refstep::json!({"outcome": "ok"})), state))
    }
}

#[test]
fn a_check_fuzzes_and_its_findings_are_vectors() {
    let folder = tempfile::tempdir().unwrap();
    let check = Check::new().only("relay").ops(["advance"]).findings(folder.path().join("findings"));
    let fuzz = check.clone().fuzz(1500).max_size(100).corpus(folder.path().join("corpus"));
    let passed = fuzz.run(stopping(usize::MAX));
    assert_eq!(passed.summary().passed, 1500);
    assert!(passed.to_string().contains("NOT CHECKED what the adapter does not declare: register_relay"), "{passed}");
    let outcome = fuzz.run(stopping(20));
    assert!(!outcome.is_pass() && outcome.to_string().contains("only from 21 steps"), "{outcome}");
    let again = check.vectors(outcome.findings().next().unwrap());
    assert!(!again.run(stopping(20)).is_pass() && again.run(stopping(21)).is_pass());
    assert!(again.fuzz(1).run(stopping(21)).to_string().contains("not both"));
}

#[test]
fn a_fuzz_target_takes_any_bytes_and_writes_a_finding() {
    let folder = tempfile::tempdir().unwrap();
    let target = Check::new().only("relay").ops(["advance"]).findings(folder.path()).fuzz_target();
    let inputs = (0..200_u8).map(|seed| (0..seed).map(|index| index.wrapping_mul(seed) ^ 0x55).collect::<Vec<u8>>());
    inputs.clone().for_each(|bytes| target.assert(&bytes, stopping(usize::MAX)));
    let failed = inputs.map(|bytes| target.run(&bytes, stopping(1))).find(|outcome| !outcome.is_pass()).unwrap();
    assert!(failed.to_string().contains("RELAY-ADVANCE") && failed.findings().all(|file| file.exists()), "{failed}");
    assert_eq!(failed.findings().count(), 1);

    let mut is_first = true;
    let once =
        target.run(&[], |case| if std::mem::take(&mut is_first) { Err("once".into()) } else { stopping(9)(case) });
    assert!(!once.is_pass() && once.to_string().contains("flaky"), "{once}");
    assert!(once.findings().next().unwrap().exists());
    assert_eq!(target.run(&[], |_| Ok(Answer::unsupported("later"))).summary().skipped, 1);
    assert!(!Check::new().only("nothing").fuzz_target().run(&[], stopping(9)).is_pass());
}
