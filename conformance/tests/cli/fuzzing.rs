//! `refstep fuzz` against adapters with bugs.

use rstest::rstest;

use crate::sandbox::{Sandbox, needs};

const FUZZ: &str = "fuzz --only relay --seed 7 --json report.json";
const WRONG_PAYMENT: &str = "all:[result.update(paid='1') for result in results if len(result.get('paid', '')) > 19]";
const SKIPS_RATE_LIMIT: &str =
    "all:[result.update(outcome='ok', paid='0') for result in results if result['outcome'] == 'rate_limited']";
/// Appends each case, without its id, to the file `seen`.
const RECORD: &str = "all:open('seen', 'a').write(str(hash(json.dumps([request['pre'], request['steps']]))) + '\\n')";

fn findings(sandbox: &Sandbox) -> Vec<serde_json::Value> {
    sandbox.json("report.json")["findings"].as_array().unwrap().clone()
}

#[test]
fn the_reference_agrees_with_itself_over_the_protocol() {
    let sandbox = Sandbox::new();
    let output =
        sandbox.command("fuzz --cases 3000 --jobs 2 --timeout 60 --").args([crate::sandbox::REFSTEP, "serve"]).output();
    crate::sandbox::Ran::from(output.unwrap()).ends(0, "seed ").summary("3000 passed, 0 failed, 0 skipped");
}

#[test]
fn each_bug_becomes_one_small_vector_that_replays_alone() {
    needs!("python3");
    let (sandbox, bugs) = (Sandbox::new(), [WRONG_PAYMENT, SKIPS_RATE_LIMIT]);
    sandbox.against(&format!("{FUZZ} --cases 500"), &bugs).ends(1, "RELAY-RATE-LIMIT").ends(1, "RELAY-PAYMENT");
    assert!(findings(&sandbox).iter().all(|finding| finding["steps"] == 1 && finding["count"].as_u64() > Some(1)));
    sandbox.against("run findings", &bugs).summary("0 passed, 2 failed, 0 skipped");
    sandbox.run("run findings --adapter reference").summary("2 passed, 0 failed, 0 skipped");
}

#[test]
fn a_known_failure_does_not_drown_a_new_one() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.against("run --only relay/*/rate-limit --write-known-failures known.yaml", &[SKIPS_RATE_LIMIT]).ends(1, "");
    let fuzz = format!("{FUZZ} --cases 500 --known-failures known.yaml");
    sandbox.against(&fuzz, &[SKIPS_RATE_LIMIT]).ends(0, " known");
    sandbox.against(&fuzz, &[SKIPS_RATE_LIMIT, WRONG_PAYMENT]).ends(1, "RELAY-PAYMENT");
    assert_eq!(findings(&sandbox).len(), 1);
}

/// The first hundreds of cases are judged in full, as samples. Later ones are first compared as text.
#[rstest]
#[case::other_order("reply = json.dumps(reply, sort_keys=True)", true)]
#[case::number_as_text("post['time'] = str(post['time'])", true)]
#[case::too_few("results.pop()", false)]
#[case::too_many("results.append(post)", false)]
#[case::float("post['time'] = float(post['time'])", false)]
#[case::wrong_state("post['time'] += 1", false)]
#[case::no_post("del reply['post']", false)]
#[case::repeated("send(reply)", false)]
fn a_late_case_is_judged_as_an_early_one(#[case] statement: &str, #[case] passes: bool) {
    needs!("python3");
    let ran =
        Sandbox::new().against(&format!("{FUZZ} --cases 320"), &[&format!("all:if reply['id'] == 302: {statement}")]);
    ran.summary(if passes { "320 passed, 0 failed, 0 skipped" } else { "319 passed, 1 failed, 0 skipped" });
}

#[test]
fn jobs_and_shards_give_the_same_cases() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let seen = |runs: &[&str]| {
        sandbox.write("seen", "");
        for flags in runs {
            let mut command = sandbox.command(&format!("{FUZZ} --cases 200 {flags} -- python3 unruly.py"));
            assert!(command.arg(RECORD).env("PYTHONHASHSEED", "0").output().unwrap().status.success());
        }
        let mut cases: Vec<String> = sandbox.read("seen").lines().map(String::from).collect();
        cases.sort();
        cases
    };
    let whole = seen(&[""]);
    assert_eq!(whole.len(), 200);
    assert_eq!(seen(&["--jobs 3"]), whole);
    assert_eq!(seen(&["--shard 1/3", "--shard 2/3", "--shard 3/3"]), whole);
}

#[rstest]
#[case::crash("all:any(step['op'] == 'direct_call' for step in request['steps']) and sys.exit('no')", "crash", false)]
#[case::hang("all:any(step['op'] == 'direct_call' for step in request['steps']) and time.sleep(99)", "hang", false)]
#[case::flaky(
    "all:reply['id'] == 3 and not os.path.exists('once') and open('once', 'w') and sys.exit('no')",
    "crash",
    true
)]
fn crashes_and_hangs_are_findings(#[case] bug: &str, #[case] kind: &str, #[case] flaky: bool) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.against(&format!("{FUZZ} --cases 12 --timeout 1"), &[bug]).ends(1, "FAIL");
    let finding = &findings(&sandbox)[0];
    assert_eq!((&finding["report"]["failure"]["kind"], &finding["flaky"]), (&kind.into(), &flaky.into()));
    assert!(flaky || finding["steps"] == 1);
}

#[test]
fn it_stays_inside_what_the_adapter_declares() {
    needs!("python3");
    let partial =
        "hello:reply['rulesets'] = {'relay': {'versions': ['*'], 'ops': ['call', 'fund'], 'without': ['signatures']}}";
    let strict =
        "all:assert {s['op'] for s in request['steps']} <= {'call', 'fund'} and 'bad_signature' not in str(results)";
    Sandbox::new().against("fuzz --cases 300", &[partial, strict]).summary("300 passed, 0 failed, 0 skipped");
    Sandbox::new().against("fuzz --only mead", &[partial]).ends(2, "does not declare mead");
    Sandbox::new().run("fuzz --only relay/nothing --adapter reference").ends(2, "matches no case");
}

#[cfg(unix)]
#[test]
fn a_killed_run_keeps_its_findings_and_goes_on() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let kill = "all:if os.path.exists('armed') and any(name.endswith('.yaml') for name in os.listdir('findings')): os.remove('armed'); os.kill(os.getppid(), 9)";
    sandbox.write("armed", "");
    let fuzz = format!("{FUZZ} --cases 400 --resume");
    let mut command = sandbox.command(&format!("{fuzz} -- python3 unruly.py"));
    assert_eq!(command.args([WRONG_PAYMENT, kill]).output().unwrap().status.code(), None);
    sandbox.against("run findings", &[WRONG_PAYMENT]).summary("0 passed, 1 failed, 0 skipped");

    let whole = sandbox.against(&format!("{FUZZ} --cases 400 --out whole"), &[WRONG_PAYMENT]).stdout;
    sandbox.against(&fuzz, &[WRONG_PAYMENT]).summary(whole.lines().last().unwrap());
    assert_eq!(findings(&sandbox).iter().map(|finding| &finding["steps"]).collect::<Vec<_>>(), [1]);
    sandbox.run("fuzz --only relay --seed 8 --resume --adapter reference").ends(2, "another seed");
}

#[rstest]
fn any_input_of_a_target_decodes_to_a_vector(#[values("fee", "pledge", "datacap", "relay", "bencodex")] target: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("crash", (0..900_u32).map(|n| (n * n % 251) as u8).collect::<Vec<_>>());
    sandbox.run(&format!("decode {target} crash --out crash.yaml")).ends(0, "");
    sandbox.run("run crash.yaml --adapter reference").summary("1 passed, 0 failed, 0 skipped");
}

#[rstest]
fn generated_cases_do_not_quietly_undo_a_filter_or_trust_an_old_list(
    #[values("fuzz --cases 50", "explore --depth 1")] command: &str,
) {
    needs!("python3");
    let (sandbox, relay_only) =
        (Sandbox::new(), "hello:reply['rulesets'] = {'relay': {'versions': ['*']}, 'mead': {'versions': ['ncip-15']}}");
    sandbox
        .against(&format!("{command} --only relay --only datacap"), &[relay_only])
        .ends(2, "does not declare datacap");
    sandbox.against(&format!("{command} --only mead"), &[relay_only]).ends(0, "not covered in full");
    sandbox.against(&format!("{command} --only mead --no-skips"), &[relay_only]).ends(2, "does not declare mead/");
    sandbox.run(&format!("{command} --only relay --only typo --adapter reference")).ends(2, "`typo` matches no");

    sandbox.against("run --only relay/*/rate-limit --write-known-failures known.yaml", &[SKIPS_RATE_LIMIT]).ends(1, "");
    let other_way = SKIPS_RATE_LIMIT.replace("paid='0'", "paid='7'");
    sandbox
        .against(&format!("{command} --only relay --known-failures known.yaml"), &[&other_way])
        .ends(2, "another way");
}
