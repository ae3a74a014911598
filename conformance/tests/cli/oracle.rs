//! Another implementation as the oracle, for `fuzz`, `gen` and `fill`.

use rstest::rstest;

use crate::sandbox::{Sandbox, needs};
use crate::versions::following;

const ROUNDS_THE_WEIGHT: &str = "suspicion_rounding='weight_down'";
const ONE_SUSPICION: &str = "format: 1\nruleset: relay\nnames: [alice, shop]\ncases:
- {name: odd, about: It., pre: {relays: {alice: 999}, targets: {shop: {}}},
   steps: [{op: advance, seconds: 1}, {op: suspect, target: shop, relay: alice, expect: {weight: 899}, rule: RELAY-SUSPICION}]}";

#[rstest]
#[case("actors-v10", "actors-v11")]
#[case("actors-v11", "actors-v10")]
fn each_change_between_two_releases_is_one_finding(#[case] own: &str, #[case] other: &str) {
    let sandbox = Sandbox::new();
    let fuzz = format!("fuzz --only datacap/{own} --seed 1 --cases 6000 --max-size 8 --json report.json");
    let ran = sandbox.run(&format!("{fuzz} --against reference --against-version {other} --adapter reference"));
    ran.ends(1, "sides with the adapter")
        .ends(1, "not_found")
        .ends(1, "assertion_failed")
        .ends(1, &format!(" as {other}"));
    assert_eq!(sandbox.json("report.json")["findings"].as_array().unwrap().len(), 2, "{}", ran.stdout);
    sandbox.run("run findings --adapter reference").ends(1, "0 passed");
}

#[test]
fn the_reference_says_whose_side_it_is_on() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let fuzz = "fuzz --only relay/*/weights --seed 1 --cases 12 --max-findings 1";
    sandbox
        .against(&format!("{fuzz} --against reference"), &[&following(ROUNDS_THE_WEIGHT)])
        .ends(1, "sides with reference");
    sandbox.against(&format!("{fuzz} --against 'python3 unruly.py'"), &[]).summary("12 passed, 0 failed, 0 skipped");
    let skipping =
        "python3 unruly.py \"all:if request[\\\"id\\\"] == 2: reply = dict(type=\\\"unsupported\\\", id=2)\"";
    sandbox
        .run(&format!("{fuzz} --adapter reference --against '{skipping}'"))
        .summary("11 passed, 0 failed, 1 skipped");
    let crashing = "python3 unruly.py all:os._exit(3)";
    sandbox
        .run(&format!("{fuzz} --out none --adapter reference --against '{crashing}'"))
        .ends(2, "the oracle `unruly` fails");
    sandbox.run("run none --adapter reference").ends(2, "no vector");
}

#[test]
fn fill_holds_a_scenario_to_the_oracle_and_names_it() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.write("one.yaml", ONE_SUSPICION);
    sandbox.run("fill one.yaml --out one").ends(1, "but the reference gives {outcome: ok, weight: 900}");
    sandbox.against("fill one.yaml --out one", &[]).ends(1, "but unruly 0.1.0 gives {outcome: ok, weight: 900}");
    sandbox.against("fill one.yaml --out one", &[&following(ROUNDS_THE_WEIGHT)]).ends(0, "filled 1 vector");
    assert!(sandbox.read("one/relay/trusted-meta-1/one.yaml").contains("\nanswers_from: \"unruly 0.1.0\"\n"));
    sandbox.against("run one", &[&following(ROUNDS_THE_WEIGHT)]).summary("1 passed, 0 failed, 0 skipped");
    sandbox.run("run one --adapter reference").ends(1, "899   unruly 0.1.0").ends(1, "sides with the adapter");
}

#[test]
fn gen_lists_the_cases_whose_answers_changed() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let only_registering = "hello:reply['rulesets']['relay']['ops'] = ['advance', 'register_relay']";
    let own_refusal = "all:[result.update(outcome='wait') for result in results if result['outcome'] == 'too_soon']";
    let ran = sandbox.against("gen --only relay --out new --cases 100", &[only_registering, own_refusal]);
    ran.ends(0, "answer changed: relay/trusted-meta-1/registration/")
        .ends(0, "since the oracle does not declare the operation");
    let changed = ran.stdout.matches("answer changed: ").count();
    sandbox.against("run new --no-skips", &[own_refusal]).ends(0, " 0 failed");
    sandbox.run("run new --adapter reference").ends(1, &format!(" {changed} failed"));
}

#[rstest]
#[case::crash("all:os._exit(3)", "the oracle `unruly` fails")]
#[case::error("all:reply = dict(type='error', id=reply['id'], message='no disk')", "replies with an error: no disk")]
#[case::skip("all:reply = dict(type='unsupported', id=reply['id'], reason='later')", "skips a case: later")]
#[case::missing_output("all:results[-1].pop('weight', 0)", "the field `weight` is missing")]
#[case::bad_state("all:post['evicted'] = list(post['relays'])", "breaks the invariant RELAY-")]
#[case::money_from_nothing("all:post['earnings'] = {'0x' + '11' * 20: '5'}", "breaks the invariant RELAY-")]
#[case::refusal_writes("all:results[0] = dict(outcome='disabled')", "is refused, and yet changes the state")]
#[case::bad_exit("end:os._exit(4)", "ends badly")]
fn a_bad_oracle_gives_an_error_and_no_vector(#[case] fault: &str, #[case] says: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.write("one.yaml", ONE_SUSPICION.replace("899", "900"));
    sandbox.against("fill one.yaml --out new", &[fault]).ends(2, says);
    assert!(!sandbox.path("new").exists());
}

#[rstest]
fn an_oracle_that_answers_otherwise_in_a_second_process_gives_no_vector(
    #[values("fill one.yaml", "gen --only relay --cases 10")] command: &str,
) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.write("one.yaml", ONE_SUSPICION.replace("899", "900"));
    let statements = [
        "hello:reply['rulesets']['relay']['ops'] = ['advance', 'suspect']",
        "start:kept['again'] = os.path.exists('started'); open('started', 'w')",
        "all:post['time'] += kept['again']",
    ];
    sandbox.against(&format!("{command} --out new"), &statements).ends(2, "answers one case in two ways");
    assert!(!sandbox.path("new").exists());
}
