//! How strong the suite of a new version is: its scenarios, and the mutants that it catches.

use rstest::rstest;

use crate::sandbox::{Sandbox, needs};

const ODD_NUMBERS: &str = "{format: 1, ruleset: relay, name: odd, extends: trusted-meta-1,
    params: {window: 777, tolerance_percent: 3, eviction_divisor: 3, registration_interval: 59}}";

fn survivors(sandbox: &Sandbox, vectors: &str) -> Vec<String> {
    sandbox.run(&format!("rules {vectors} --json rules.json")).ends(0, "");
    let scores = sandbox.json("rules.json")["mutants"].clone();
    let score = scores.as_object().unwrap().values().next().unwrap();
    score["survivors"].as_array().unwrap().iter().map(|line| line.as_str().unwrap().to_owned()).collect()
}

#[test]
fn other_numbers_keep_every_scenario_and_every_boundary() {
    let sandbox = Sandbox::new();
    sandbox.write("v.yaml", ODD_NUMBERS);
    sandbox.run("gen --version-file v.yaml --out one --cases 1000").ends(0, "no longer hold: 0 scenarios");
    // The scenarios alone sit on both lines.
    let left = survivors(&sandbox, "one/relay/odd/rate-limit.yaml one/relay/odd/eviction.yaml");
    for rule in ["RELAY-RATE-LIMIT", "RELAY-EVICTION", "RELAY-CASCADE"] {
        assert!(left.iter().all(|mutant| !mutant.starts_with(&format!("{rule} has its limit"))), "{left:?}");
    }
    sandbox.run("gen --version-file v.yaml --out two --cases 1000").ends(0, "");
    for file in std::fs::read_dir(sandbox.path("one/relay/odd")).unwrap() {
        let name = file.unwrap().file_name().into_string().unwrap();
        assert!(
            sandbox.read(&format!("one/relay/odd/{name}")) == sandbox.read(&format!("two/relay/odd/{name}")),
            "{name}"
        );
    }
}

#[rstest]
fn few_scenarios_are_dropped_when_every_number_changes(#[values("datacap", "mead", "relay")] ruleset: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let draw = concat!(env!("CARGO_MANIFEST_DIR"), "/../ci/versions/draw.py");
    let drawn = std::process::Command::new("python3").arg(draw).arg(sandbox.path("drawn")).status();
    assert!(drawn.unwrap().success());
    for number in 1..=5 {
        let version =
            refstep_vectors::Version::open(&sandbox.path(&format!("drawn/{ruleset}-1-{number}.json"))).unwrap();
        let (mut held, mut dropped) = (0, Vec::new());
        for source in refstep_vectors::Source::scenarios() {
            if source.suite_id().unwrap().starts_with(&format!("scenarios/{ruleset}/")) {
                let scenario = refstep_vectors::Scenario::read(source.open().unwrap()).unwrap();
                let filled = scenario.fill(&version, &mut refstep_engine::Signatures::remembered());
                held += filled.suite.cases.len();
                dropped.extend(filled.rejected.into_iter().map(|case| case.id));
            }
        }
        assert!(held > 300 && dropped.len() * 20 <= held, "{held} hold, and not {dropped:?}");
    }
}

/// Each row is a step from the same start, and a mutant that it alone catches.
#[rstest]
#[case(
    "{op: register_relay, relay: alice, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}",
    "RELAY-NEW-RELAY is skipped"
)]
#[case(
    "{op: register_relay, relay: carol, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}",
    "RELAY-REGISTRATION-INTERVAL has its limit one lower"
)]
#[case(
    "{op: register_relay, relay: carol, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}",
    "RELAY-REGISTRATION-INTERVAL keeps the writes of a refused step"
)]
#[case(
    "{op: register_relay, relay: gone, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}",
    "RELAY-NOT-EVICTED is checked after RELAY-REGISTRATION-INTERVAL"
)]
#[case(
    "{op: advance, seconds: 1}, {op: register_relay, relay: carol}",
    "RELAY-REGISTRATION-INTERVAL has its limit one higher"
)]
#[case(
    "{op: advance, seconds: 4294963697}, {op: register_relay, relay: carol}",
    "RELAY-REGISTRATION-INTERVAL keeps 32 bits"
)]
#[case("{op: suspect, target: shop, relay: bob}", "RELAY-SUSPICION rounds up")]
#[case("{op: fund, target: shop, amount: 1}", "RELAY-FUND does not take place")]
fn a_mutant_is_caught_only_by_a_case_that_shows_it(#[case] steps: &str, #[case] mutant: &str) {
    let sandbox = Sandbox::new();
    let idle = "{op: fund, target: shop, amount: 0, rule: RELAY-FUND}, {op: suspect, target: shop, relay: alice}";
    for (steps, is_caught) in [(idle.to_owned(), false), (format!("{steps}, {idle}"), true)] {
        let pre = "{time: 3599, last_registration: 0, relays: {alice: 1000, bob: 1001}, evicted: [gone], targets: {shop: {}}}";
        let head = "format: 1\nruleset: relay\nnames: [alice, bob, carol, gone, shop]";
        sandbox.write("one.yaml", format!("{head}\ncases: [{{name: a, about: It., pre: {pre}, steps: [{steps}]}}]"));
        sandbox.run("fill one.yaml --out one").ends(0, "filled 1 vector");
        assert_eq!(survivors(&sandbox, "one").iter().all(|other| other != mutant), is_caught, "{steps}");
    }
}

#[test]
fn gen_adds_a_case_for_a_mutant_that_the_scenarios_leave() {
    let sandbox = Sandbox::new();
    sandbox.write("v.yaml", "{format: 1, ruleset: datacap, name: new, extends: actors-v8, params: {min_size: 5000}}");
    let ran = sandbox.run("gen --version-file v.yaml --out new --cases 2000");
    let mutant = "DATACAP-USE-DROPS-REST keeps 64 bits";
    assert!(!ran.ends(0, " mutants caught (").stdout.contains(mutant));
    assert!(sandbox.read("new/datacap/new/generated.yaml").contains("Generated for the mutant: DATACAP-"));
    let with = survivors(&sandbox, "new");
    assert!(with.iter().all(|survivor| ran.stdout.contains(&format!("survives: {survivor}\n"))));
    std::fs::remove_file(sandbox.path("new/datacap/new/generated.yaml")).unwrap();
    assert!(survivors(&sandbox, "new").len() > with.len());
}
