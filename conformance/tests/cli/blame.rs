//! Blame is proved.

use rstest::rstest;

use crate::sandbox::{REFSTEP, Ran, Sandbox, THIRD, needs};

const ONE_FAILED: &str = "4 passed, 1 failed, 0 skipped";
/// Fails the fifth case in a process that has had the second.
const LEAKS: &str = "all:text = json.dumps(request); kept['dirty'] = kept.get('dirty') or '2222222' in text; \
                     post['next_id'] += kept['dirty'] and '5555555' in text";

/// Runs the first `rerun:` line in a shell.
fn rerun(sandbox: &Sandbox, ran: &Ran) -> Ran {
    let line = ran.stdout.lines().find_map(|line| line.strip_prefix("  rerun: refstep ")).unwrap();
    sandbox.command(line).env("REFSTEP", REFSTEP).output().unwrap().into()
}

#[test]
fn replies_that_a_crash_takes_with_it_blame_no_sound_case() {
    needs!("python3");
    let later = "all:__import__('threading').Timer(0.3, os.write, [1, f'{json.dumps(reply)}\\n'.encode()]).start(); \
                 reply = None";
    Sandbox::new().unruly("", &["os._exit(3)", later]).ends(1, &format!("FAIL {THIRD}")).summary(ONE_FAILED);
}

#[rstest]
#[case::state_before_a_result(
    "post['next_id'] += len(results) > 0; results[2:3] = [{'outcome': 'ok'}][:len(results) - 2]",
    0
)]
#[case::state_that_heals("post['next_id'] += len(results) in (2, 4)", 1)]
#[case::crash("len(results) > 1 and os._exit(3)", 1)]
#[case::hang("len(results) > 1 and time.sleep(600)", 1)]
#[case::error("if len(results) > 2: reply = dict(type='error', id=reply['id'], message='no')", 2)]
fn the_first_step_that_went_wrong_is_named(#[case] statement: &str, #[case] step: u64) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let timeout = if statement.contains("sleep") { 2 } else { 60 };
    sandbox.unruly(&format!("--timeout {timeout}"), &[statement]).summary(ONE_FAILED);
    assert_eq!(sandbox.json("report.json")["cases"][2]["step"], step);
}

#[test]
fn a_failure_that_needs_an_earlier_case_is_a_leak() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let ran = sandbox.unruly("", &[LEAKS]);
    ran.ends(1, "the adapter leaks state between cases").summary(ONE_FAILED);
    let failure = &sandbox.json("report.json")["cases"][4]["failure"];
    assert_eq!(failure["other_cases"], serde_json::json!(["datacap/actors-v8/five/two"]));
    rerun(&sandbox, &ran).ends(1, "leaks state").summary("1 passed, 1 failed, 0 skipped");
}

#[test]
fn fuzz_keeps_the_cases_that_a_leak_needs() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let leaks = "all:post['time'] += kept.get('dirty', 0); \
                 kept['dirty'] = kept.get('dirty') or any(step['op'] == 'suspect' for step in request['steps'])";
    let ran = sandbox.against("fuzz --only relay --seed 7 --cases 30 --json report.json", &[leaks]);
    let findings = sandbox.json("report.json")["findings"].as_array().unwrap().clone();
    assert_eq!((findings.len(), &findings[0]["report"]["failure"]["blame"]), (1, &"leak".into()));
    rerun(&sandbox, ran.ends(1, "leaks state")).ends(1, "leaks state").summary("1 passed, 1 failed, 0 skipped");
    let alone = format!("run {}", findings[0]["file"]);
    sandbox.against(&alone, &[leaks]).ends(0, "NOT CHECKED whether findings/");
    sandbox.write("copies/leak.yaml", sandbox.read(findings[0]["file"].as_str().unwrap()));
    sandbox.against("run copies", &[leaks]).ends(0, "NOT CHECKED whether copies/leak.yaml");
    for flags in ["--shard 1/2", "--jobs 2"] {
        sandbox.against(&format!("run findings {flags}"), &[leaks]).summary("1 passed, 1 failed, 0 skipped");
    }
}

#[test]
fn a_rerun_line_takes_no_path_for_a_flag() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let ran = sandbox.against("fuzz --only relay --cases 1 --out=-x", &["all:post['time'] += 1"]);
    rerun(&sandbox, &ran).ends(1, "FAIL relay/");
}

#[test]
fn a_crash_that_does_not_come_again_fails_the_run_and_no_case() {
    needs!("python3");
    let once = "not os.path.exists('once') and open('once', 'w') and os._exit(3)";
    let ran = Sandbox::new().unruly("", &[once]);
    ran.ends(1, "FAIL adapter/near-case-").summary("5 passed, 1 failed, 0 skipped");
}

#[test]
fn the_failing_case_has_its_own_stderr_in_every_report() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let logs = "all:print('allowing', [s.get('allowance') for s in request['steps']][:1], file=sys.stderr, flush=True)";
    let ran = sandbox.unruly("--junit report.xml --html report.html", &[logs, "post['next_id'] += 1"]);
    for text in [ran.stdout, sandbox.read("report.json"), sandbox.read("report.xml"), sandbox.read("report.html")] {
        let logged: Vec<_> = text.match_indices("allowing [").map(|(at, _)| &text[at..at + 30]).collect();
        assert!(logged.iter().any(|line| line.contains("3333333")), "{text}");
        assert!(!logged.iter().any(|line| line.contains("2222222") || line.contains("4444444")), "{text}");
    }
}

#[rstest]
#[case::timeout("--timeout 0.5", "time.sleep(2)", "no reply within")]
#[case::skip("--no-skips", "reply = dict(type='unsupported', id=reply['id'], reason='no')", "forbids")]
#[case::bad_exit("", "end:sys.exit(3)", "exit status: 3")]
fn the_rerun_line_shows_the_failure_again(#[case] flags: &str, #[case] statement: &str, #[case] says: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    rerun(&sandbox, sandbox.unruly(flags, &[statement]).ends(1, says)).ends(1, says);
}

#[test]
fn an_error_without_an_id_is_not_put_down_to_flushing() {
    needs!("python3");
    let ran = Sandbox::new().unruly("--timeout 2", &["reply = dict(type='error', message='it is locked')"]);
    ran.ends(1, "has no `id`").ends(1, "it is locked").summary(ONE_FAILED);
}

#[rstest]
fn a_failure_among_several_jobs_comes_with_a_notice(#[values(1, 2)] jobs: u8) {
    needs!("python3");
    let ran = Sandbox::new().unruly(&format!("--jobs {jobs}"), &["post['next_id'] += 1"]);
    assert_eq!(ran.ends(1, "").stdout.contains("run again with --jobs 1"), jobs > 1);
}
