//! A known failure excuses one fault and nothing else.

use rstest::rstest;

use crate::sandbox::{Sandbox, THIRD, needs};

const ONE_FAILED: &str = "4 passed, 1 failed, 0 skipped";
const ONE_KNOWN: &str = "4 passed, 0 failed, 0 skipped, 1 known";
const KNOWN: &str = "--known-failures known.yaml";
const WRITE: &str = "--write-known-failures known.yaml";
const WRONG_ERROR: &str = "if len(results) > 2: results[2]['outcome'] = 'forbidden'";
const TIME_AFTER_FUND: &str = "all:ops = [step['op'] for step in request['steps']]; post['time'] += 'fund' in ops";
const FUZZ: &str = "fuzz --only relay --seed 7 --cases 300 --max-size 8 --json report.json --known-failures known.yaml";

fn error(last_line: &str) -> String {
    format!("reply = dict(type='error', id=reply['id'], message='Traceback (most recent call last):\\n{last_line}')")
}

fn payment(wrong: &str) -> String {
    format!("all:[r.update(paid=str({wrong})) for r in results for paid in [int(r.get('paid', 0))] if paid > 10**6]")
}

#[test]
fn a_listed_case_must_fail_as_listed() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(WRITE, &[WRONG_ERROR]).ends(1, "");
    sandbox.unruly(KNOWN, &[WRONG_ERROR]).ends(0, "KNOWN").summary(ONE_KNOWN);
    sandbox.unruly(&format!("{KNOWN} --only {THIRD}"), &[WRONG_ERROR]).ends(2, "no case passed");
    sandbox.unruly(&format!("{KNOWN} --shard 2/2"), &[WRONG_ERROR]).ends(0, "2 passed");

    sandbox.unruly(KNOWN, &[]).ends(1, "now passes").summary(ONE_FAILED);
    sandbox.unruly(KNOWN, &["results[2:3] = [dict(outcome='not_found')][:len(results) - 2]"]).ends(1, "another way");
    sandbox.unruly(KNOWN, &[WRONG_ERROR, "post['next_id'] += 1"]).ends(1, "fails in another way");
    sandbox.unruly(KNOWN, &["sys.exit(1)"]).ends(1, "fails in another way");

    sandbox.edit("known.yaml", "five/three", "five/tree");
    sandbox.unruly(&format!("{KNOWN} --only datacap/actors-v8/five/one"), &[]).ends(1, "names no case");
}

#[rstest]
#[case::error(error("KeyError: carl"), error("ZeroDivisionError: division by zero"))]
#[case::crash("sys.exit('no such key')".into(), "sys.exit('no such table')".into())]
#[case::exception("{}['carl']".into(), "1 / 0".into())]
#[case::exit_code("os._exit(3)".into(), "os._exit(4)".into())]
#[case::step("len(results) > 2 and os._exit(3)".into(), "len(results) > 1 and os._exit(3)".into())]
#[case::wrong_before_the_crash(
    "len(results) > 2 and os._exit(3)".into(),
    "len(results) > 2 and os._exit(3); post['next_id'] += 1".into()
)]
#[case::crash_with_fewer_steps(
    format!("if len(results) > 2: {}", error("KeyError")),
    format!("len(results) == 2 and os._exit(9)\nif len(results) > 2: {}", error("KeyError"))
)]
#[case::wrong_with_fewer_steps(
    "len(results) > 2 and os._exit(3)".into(),
    "len(results) > 2 and os._exit(3); post['next_id'] += len(results) == 1".into()
)]
#[case::crash_before_a_wrong_result(WRONG_ERROR.into(), format!("len(results) == 2 and os._exit(9)\n{WRONG_ERROR}"))]
#[case::size("post['next_id'] += 1".into(), "post['next_id'] += 2".into())]
fn another_fault_in_a_listed_case_fails_the_run(#[case] listed: String, #[case] other: String) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(WRITE, &[&listed]).summary(ONE_FAILED);
    sandbox.unruly(KNOWN, &[&listed]).ends(0, "").summary(ONE_KNOWN);
    sandbox.unruly(KNOWN, &[&other]).ends(1, "now fails in another way").summary(ONE_FAILED);
    sandbox.unruly(WRITE, &[&other]).summary(ONE_FAILED);
    sandbox.unruly(KNOWN, &[&other]).ends(0, "").summary(ONE_KNOWN);
}

#[test]
fn fuzz_takes_a_larger_error_in_a_listed_field_for_a_new_fault() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.against(&format!("run --only relay {WRITE}"), &[&payment("paid - 1")]).ends(1, "RELAY-PAYMENT");
    sandbox.against(FUZZ, &[&payment("paid - 1")]).ends(0, " known");
    let halved = "all:[r.update(paid=str(int(r['paid']) // 2)) for r in results if len(r.get('paid', '')) > 19]";
    let unlisted = format!("all:if not open('listed').read().count(json.dumps(request['steps'])): {}", &halved[4..]);
    let vectors = sandbox.run("export --only relay").stdout;
    let steps = "import json, sys; [print(json.dumps(json.loads(line)['steps'])) for line in open('requests')]";
    sandbox.write("requests", vectors);
    let listed = std::process::Command::new("python3").args(["-c", steps]).current_dir(sandbox.path("")).output();
    sandbox.write("listed", listed.unwrap().stdout);
    sandbox.against(FUZZ, &[&payment("paid - 1"), &unlisted]).ends(1, "RELAY-PAYMENT");
}

#[test]
fn fuzz_takes_a_further_wrong_field_for_a_new_fault() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let listed = "all:funds = any(step['op'] == 'fund' for step in request['steps']); post['time'] += funds";
    sandbox.against(&format!("run --only relay/trusted-meta-1/funding {WRITE}"), &[listed]).ends(1, "");
    let wipes = "all:if funds and request['pre']['time'] == 100000: post['relays'] = {}";
    sandbox.against(FUZZ, &[listed, wipes]).ends(1, "- relays.");
}

#[test]
fn fuzz_checks_the_steps_after_a_known_fault() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let listed = TIME_AFTER_FUND;
    sandbox.against(&format!("run --only relay/trusted-meta-1/funding {WRITE}"), &[listed]).ends(1, "");
    sandbox.against(FUZZ, &[listed]).ends(0, " known");
    // It needs the state that a `fund` leaves, which no starting state has.
    let later = "all:odd = any(int(t['balance']) % 1000 in range(2, 999) for t in request['pre']['targets'].values() \
                 if len(t['balance']) < 8); [r.update(paid='7') for r in results if 'paid' in r and odd]";
    sandbox.against(FUZZ, &[listed, later]).ends(1, "call: wrong paid");

    let only_after = "all:[r.update(paid='7') for at, r in enumerate(results) if 'paid' in r and 'fund' in ops[:at]]";
    sandbox.against(&format!("{FUZZ} --out after"), &[listed, only_after]).ends(0, "like-known");
    let without_listed = "all:ops = [step['op'] for step in request['steps']]";
    sandbox.against("run after/like-known", &[without_listed, only_after]).ends(1, "+ paid: 7");
}

#[test]
fn a_listed_finding_does_not_fail_a_run_without_its_file() {
    needs!("python3");
    let (sandbox, bug) = (Sandbox::new(), "all:if request['ruleset'] == 'relay': post['time'] += 1");
    sandbox.against("fuzz --only relay --cases 1", &[bug]).ends(1, "");
    sandbox.against(&format!("run findings {WRITE}"), &[bug]).ends(1, "");
    sandbox.unruly(KNOWN, &[bug]).ends(0, "NOT CHECKED the known failures that name findings");
    sandbox.against(&format!("run findings {KNOWN}"), &[]).ends(1, "now passes");
}

#[test]
fn fuzz_keeps_vectors_of_what_it_counts_as_known() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let bug = payment("paid - 1");
    sandbox.against(&format!("run --only relay {WRITE}"), &[&bug]).ends(1, "");
    sandbox.against(FUZZ, &[&bug]).ends(0, "cannot be told from a known one");
    let kept = sandbox.json("report.json")["like_known"].as_array().unwrap().len();
    sandbox.against("run findings/like-known", &[&bug]).summary(&format!("0 passed, {kept} failed, 0 skipped"));
}

#[rstest]
fn every_command_notices_a_fault_that_has_been_fixed(
    #[values("run --only relay", "fuzz --only relay --cases 20", "explore --only relay --depth 1")] command: &str,
) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.against(&format!("run --only relay/trusted-meta-1/story {WRITE}"), &["all:post['time'] += 1"]).ends(1, "");
    sandbox
        .against(&format!("{command} {KNOWN}"), &[])
        .ends(if command.starts_with("run") { 1 } else { 2 }, "now passes");
}

#[test]
fn diff_notices_a_stale_entry_and_writing_takes_it_off() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(WRITE, &[WRONG_ERROR]).ends(1, "");
    let replies = sandbox.pipe("serve", &sandbox.run("export vectors").stdout).stdout;
    sandbox.pipe(&format!("diff - vectors {KNOWN}"), &replies).ends(1, "now passes");
    sandbox.unruly(WRITE, &[]).ends(0, "taken off the known failures as stale");
    assert!(!sandbox.read("known.yaml").contains(THIRD));
}

#[rstest]
#[case::flaky_and_failing("flaky", "sys.exit(1)", "FLAKY 1 case, of which 1 failed: a race")]
#[case::flaky_and_passing("flaky", "pass", "FLAKY 1 case, of which 0 failed: a race")]
#[case::excluded("excluded", "open('sent', 'w')", "EXCLUDED 1 case: a race")]
fn a_marked_case_is_counted_apart(#[case] mark: &str, #[case] statement: &str, #[case] says: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.write("known.yaml", format!("format: 1\n{mark}:\n- reason: a race\n  cases: [{THIRD}]\n"));
    let ran = sandbox.unruly(&format!("{KNOWN} --no-skips"), &[statement]);
    ran.ends(0, says).summary(&format!("4 passed, 0 failed, 0 skipped, 1 {mark}"));
    assert_eq!(sandbox.json("report.json")["summary"][mark], 1);
    assert!(!sandbox.path("sent").exists());

    sandbox.unruly(WRITE, &[statement]);
    assert!(sandbox.read("known.yaml").contains(&format!("{mark}:")));
    sandbox.edit("known.yaml", "\"a race\"", "''");
    sandbox.unruly(KNOWN, &[]).ends(2, "say why");
}

#[test]
fn a_known_crash_in_fuzz_leaves_the_end_of_its_process_unchecked() {
    needs!("python3");
    let (sandbox, unchecked) = (Sandbox::new(), "NOT CHECKED how the adapter would have ended");
    let crash = "all:any(step['op'] == 'suspect' for step in request['steps']) and sys.exit('no such relay')";
    let run = "run --only relay/trusted-meta-1/story";
    sandbox.against(&format!("{run} {WRITE}"), &[crash]).ends(1, "no such relay");
    assert!(!sandbox.against(&format!("{run} {KNOWN}"), &[crash]).stdout.contains(unchecked));
    sandbox.against(&format!("fuzz --only relay --seed 7 --cases 10 {KNOWN}"), &[crash]).ends(0, unchecked);
}

#[test]
fn a_run_that_stops_says_that_it_wrote_no_list() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(WRITE, &["all:os._exit(3)"]).ends(1, "known.yaml is not written");
    assert!(!sandbox.path("known.yaml").exists());
}

#[rstest]
#[case::leak(
    "kept['n'] = kept.get('n', 0) + 1; [r.update(paid=str(10**80)) for r in paid if kept['n'] > 60]",
    "leaks state"
)]
#[case::state("request['pre']['time'] > 10**6 and paid and post.update(time=post['time'] + 1)", "wrong too, in time")]
fn fuzz_sees_a_new_fault_in_a_step_that_has_a_listed_one(#[case] new: &str, #[case] says: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let listed =
        "all:paid = [r for r in results if 'paid' in r]; [r.update(paid=str(int(r['paid']) + 1)) for r in paid]";
    sandbox.against(&format!("run --only relay/trusted-meta-1/calls/call-is-paid {WRITE}"), &[listed]).ends(1, "paid");
    sandbox.against(&format!("{FUZZ} --max-findings 1"), &[listed, &format!("all:{new}")]).ends(1, says);
}

#[rstest]
fn a_listed_malformed_reply_excuses_no_other_content(
    #[values("del reply['post']", "results.append({})")] listed: &str,
) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(WRITE, &[listed]).summary(ONE_FAILED);
    sandbox.unruly(KNOWN, &[listed]).summary(ONE_KNOWN);
    sandbox.unruly(KNOWN, &[WRONG_ERROR, listed]).ends(1, "fails in another way");
}

#[test]
fn a_bad_exit_after_a_flaky_case_is_its_failure() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.write("known.yaml", format!("format: 1\nflaky: [{{reason: a race, cases: [{THIRD}]}}]"));
    sandbox.unruly(KNOWN, &["kept['race'] = 66", "end:sys.exit(kept.get('race'))"]).ends(0, "of which 1 failed");
}

#[rstest]
fn a_listed_crash_stands_in_for_no_other(
    #[values("os._exit(3)", "time.sleep(60)", "send('{\"type\":\"result\",')")] fault: &str,
) {
    needs!("python3");
    let (sandbox, known) = (Sandbox::new(), format!("{KNOWN} --timeout 3"));
    sandbox.unruly(&format!("{WRITE} --timeout 3"), &[fault]).summary(ONE_FAILED);
    sandbox.unruly(&known, &[fault]).ends(0, "").summary(ONE_KNOWN);
    let leak = format!(
        "all:kept['n'] = kept.get('n', 0) + 1; kept['n'] == 2 and b'2222222' in json.dumps(request).encode() and {fault}"
    );
    sandbox.unruly(&known, &[fault, &leak]).ends(1, "leaks state");
}

#[test]
fn a_listed_crash_hides_no_bad_exit_in_run() {
    needs!("python3");
    let (sandbox, crash) = (Sandbox::new(), "os._exit(3)");
    sandbox.unruly(WRITE, &[crash]).summary(ONE_FAILED);
    let race = "all:if '2222222' in json.dumps(request): kept['race'] = 66";
    sandbox.unruly(KNOWN, &[crash, race, "end:sys.exit(kept.get('race'))"]).ends(1, "adapter/bad-exit");
}

#[test]
fn a_listed_fault_hides_no_unsteady_one_in_its_reply() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(WRITE, &[WRONG_ERROR]).summary(ONE_FAILED);
    let after_the_first =
        "post['next_id'] += kept.setdefault('id', request['id']) != request['id'] and len(results) > 2";
    sandbox.unruly(KNOWN, &[WRONG_ERROR, after_the_first]).ends(1, "flaky, or leaks state");

    let listed =
        "all:paid = [r for r in results if 'paid' in r]; [r.update(paid=str(int(r['paid']) + 1)) for r in paid]";
    sandbox.against(&format!("run --only relay/trusted-meta-1/calls/call-is-paid {WRITE}"), &[listed]).ends(1, "paid");
    // The first reply that has the listed fault before its last step.
    let once = "all:if request['id'] > 20 and paid and 'paid' not in results[-1] and not os.path.exists('told'): \
                open('told', 'w'); post['last_registration'] = 12345";
    let fuzz = format!("fuzz --only relay --seed 7 --cases 30 {KNOWN}");
    sandbox.against(&fuzz, &[listed]).ends(0, " known");
    sandbox.against(&fuzz, &[listed, once]).ends(1, "flaky, or leaks state");
}

#[test]
fn an_entry_of_the_first_release_gives_a_notice_for_a_failure_with_fewer_steps() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(WRITE, &[WRONG_ERROR]).summary(ONE_FAILED);
    sandbox.edit("known.yaml", "revision: 2", "revision: 1");
    sandbox.unruly(KNOWN, &[WRONG_ERROR, "len(results) == 2 and os._exit(9)"]).ends(0, "in an old form");
}

#[rstest]
fn a_fault_that_shows_with_fewer_steps_does_not_pass_for_the_listed_one(
    #[values("post['last_registration'] = 12345", "post['time'] += 10**6")] fault: &str,
) {
    needs!("python3");
    let (sandbox, run) = (Sandbox::new(), "run --only relay/trusted-meta-1/funding");
    let listed = TIME_AFTER_FUND;
    sandbox.against(&format!("{run} {WRITE}"), &[listed]).ends(1, "");
    sandbox.against(&format!("{run} {KNOWN}"), &[listed]).ends(0, " known");
    let new = format!("all:if not ops or 'select' in ops: {fault}");
    sandbox.against(&format!("{run} {KNOWN}"), &[listed, &new]).ends(1, "now fails in another way");
    sandbox.against(FUZZ, &[listed, &new]).ends(2, "fails in another way");
}

#[rstest]
fn a_vector_like_a_known_fault_has_another_id_than_the_finding(
    #[values("fuzz --only relay --seed 1 --cases 20", "explore --only relay --depth 2")] command: &str,
) {
    needs!("python3");
    let (sandbox, bug) = (Sandbox::new(), "all:post['time'] += 1");
    sandbox.against(command, &[bug]).ends(1, "");
    sandbox.against(&format!("run findings {WRITE}"), &[bug]).ends(1, "");
    for _night in 0..2 {
        let ran = sandbox.against(&format!("{command} {KNOWN}"), &[bug]);
        assert!(ran.stdout.contains("like-known"), "{}", ran.stdout);
        sandbox.against("run findings", &[]).ends(0, " 0 failed");
    }
}

#[test]
fn writing_a_list_tells_of_a_reason_that_no_longer_applies() {
    needs!("python3");
    let (sandbox, listed) = (Sandbox::new(), "all:post['next_id'] += 1");
    sandbox.unruly(WRITE, &[listed]).ends(1, "");
    sandbox.edit("known.yaml", "- reason: ", "- upstream: example/client#784\n    reason: ");
    assert!(!sandbox.unruly(WRITE, &[listed]).stdout.contains("moved from"));
    sandbox.unruly(WRITE, &[listed, "all:results.pop()"]).ends(1, "moved from").ends(1, "(example/client#784)`");
}

#[test]
fn a_wrapped_crash_is_known_by_its_root() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let wraps = |root| format!("try: {root}\nexcept Exception as error: raise RuntimeError('step') from error");
    sandbox.unruly(WRITE, &[&wraps("{}['k']")]).summary(ONE_FAILED);
    assert!(sandbox.read("known.yaml").contains("KeyError: 'k', wrapped in RuntimeError"));
    sandbox.unruly(KNOWN, &[&wraps("{}['k']")]).summary(ONE_KNOWN);
    sandbox.unruly(KNOWN, &[&wraps("1 / 0")]).ends(1, "fails in another way").summary(ONE_FAILED);
}

#[test]
fn resume_takes_no_listed_finding_for_a_fixed_one() {
    needs!("python3");
    let (sandbox, bug) = (Sandbox::new(), "all:post['time'] += 1");
    sandbox.against("fuzz --only relay --cases 1", &[bug]).ends(1, "");
    sandbox.against(&format!("run findings {WRITE}"), &[bug]).ends(1, "");
    let ran = sandbox.against(&format!("fuzz --only relay --cases 1 --resume {KNOWN}"), &[bug]);
    assert!(ran.stdout.contains("1 finding of the earlier run left the report for the known"), "{}", ran.stdout);
}

#[rstest]
fn a_failure_that_comes_once_with_fewer_steps_is_a_finding(
    #[values(
        "os._exit(9)",
        "reply = dict(type='error', id=reply['id'], message='no memory')",
        "post['last_registration'] = 12345"
    )]
    fault: &str,
    #[values(0, 1)] steps: usize,
) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let listed = TIME_AFTER_FUND;
    sandbox.against(&format!("run --only relay/trusted-meta-1/funding {WRITE}"), &[listed]).ends(1, "");
    // It waits for the first steps of a generated case that has had the listed fault.
    let once = format!(
        "all:whole = kept.get(str(request['pre']), []); kept.setdefault(str(request['pre']), ops)\n\
         if len(ops) == {steps} and 'fund' in whole[2:] and os.path.exists('findings/like-known') and not os.path.exists('once'): \
         open('once', 'w'); {fault}"
    );
    sandbox.against(FUZZ, &[listed, &once]).ends(1, "");
    assert_eq!(sandbox.json("report.json")["findings"][0]["flaky"], true);
}
