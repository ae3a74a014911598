//! Every way we know for a run to look green without having checked anything.

use rstest::rstest;

use crate::sandbox::{Sandbox, THIRD, needs};

const ONE_FAILED: &str = "4 passed, 1 failed, 0 skipped";
const WRONG_ERROR: &str = "if len(results) > 2: results[2]['outcome'] = 'forbidden'";

#[rstest]
#[case::no_vectors("run empty --adapter reference", "no vectors")]
#[case::no_such_path("run nowhere --adapter reference", "nowhere: cannot be read")]
#[case::filter("run vectors --only datacap/actors-v8/six --adapter reference", "matches no case")]
#[case::one_of_two_filters(
    "run vectors --only datacap --only dataxap --adapter reference",
    "`dataxap` matches no case"
)]
#[case::version("run --only datacap/actors-v88 --adapter reference", "such as datacap/actors-v8")]
#[case::empty_shard("run vectors --shard 6/6 --adapter reference", "holds no case")]
#[case::no_adapter("run vectors", "no adapter")]
#[case::unknown_adapter("run vectors --config none.yaml --adapter mine", "none.yaml: cannot be read")]
#[case::does_not_start("run vectors -- ./nothing", "cannot start")]
fn nothing_to_judge_is_exit_2(#[case] arguments: &str, #[case] reason: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("empty/notes.txt", "");
    sandbox.run(arguments).ends(2, reason);
}

#[rstest]
#[case::unsupported("all:reply = {'type': 'unsupported', 'id': reply['id'], 'reason': 'not yet'}", "not yet")]
#[case::other_version(
    "hello:reply['rulesets'] = {'datacap': {'versions': ['actors-v9']}}",
    "does not declare datacap/actors-v8"
)]
#[case::exits("hello:sys.exit('no config')", "no config")]
#[case::silent("hello:reply = None", "did not greet")]
#[case::protocol("hello:reply['protocol'] = 2", "speaks protocol 1")]
#[case::misspelt_op("hello:reply['rulesets']['datacap']['ops'] = ['add_verifer']", "did you mean `add_verifier`")]
fn an_adapter_that_takes_nothing_is_exit_2(#[case] statement: &str, #[case] reason: &str) {
    needs!("python3");
    Sandbox::new().unruly("--start-timeout 2", &[statement]).ends(2, reason);
}

#[rstest]
#[case::crash("sys.exit('out of cheese')", "| out of cheese")]
#[case::hang("print('stuck', file=sys.stderr); time.sleep(600)", "| stuck")]
#[case::no_reply("reply = None", "flush stdout")]
#[case::error("reply = {'type': 'error', 'id': reply['id'], 'message': 'boom'}", "replied with an error: boom")]
#[case::ok_for_a_refusal("results[2]['outcome'] = 'ok'", "+ outcome: ok")]
#[case::another_spelling_of_ok("results[2]['outcome'] = 'OK'", "+ outcome: OK")]
#[case::refusal_for_ok("results[0]['outcome'] = 'forbidden'", "DATACAP-ROOT-ONLY")]
#[case::too_few_results("results.pop()", "too few results: 3 for 4 steps")]
#[case::too_many_results("results.append(results[0])", "too many results")]
#[case::no_results("del reply['results']", "no list of `results`")]
#[case::no_post("del reply['post']", "no `post`")]
#[case::empty_post("reply['post'] = {}", "`next_id` is missing")]
#[case::unknown_id("reply['id'] = 999", "unknown id 999")]
#[case::repeated_id("send(reply)", "id 3 is repeated")]
#[case::missing_output("del results[3]['txn']", "the output `txn` is missing")]
#[case::extra_output("results[0]['txn'] = 0", "not an output")]
#[case::unknown_field("post['clents'] = {}", "did you mean `clients`")]
#[case::float("results[3]['txn'] = 0.0", "is a float")]
#[case::float_amount("post['clients']['f0102'] = 3e6", "is a float")]
#[case::two_spellings("post['clients']['t0102'] = '3000000'", "f0102 stands twice")]
#[case::duplicate_key("reply = json.dumps(reply).replace('\"post\"', '\"post\": 1, \"post\"')", "duplicate key `post`")]
#[case::cut_short("reply = json.dumps(reply)[:-1]", "not valid JSON")]
fn one_bad_reply_fails_its_case_alone(#[case] statement: &str, #[case] says: &str) {
    needs!("python3");
    let timeout = if says.contains("stuck") || says.contains("flush") { 2 } else { 60 };
    let ran = Sandbox::new().unruly(&format!("--loose-errors --timeout {timeout}"), &[statement]);
    ran.ends(1, says).ends(1, &format!("FAIL {THIRD}")).summary(ONE_FAILED);
}

#[test]
fn a_repeat_after_the_last_reply_is_noticed() {
    needs!("python3");
    Sandbox::new()
        .unruly("", &["all:if reply['id'] == 5: send(reply)"])
        .ends(1, "id 5 is repeated")
        .summary(ONE_FAILED);
}

#[test]
fn only_loose_errors_forgives_the_wrong_error() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly("", &[WRONG_ERROR]).ends(1, "DATACAP-GRANT-WITHIN-ALLOWANCE").summary(ONE_FAILED);
    let case = &sandbox.json("report.json")["cases"][2];
    assert_eq!((&case["id"], &case["status"], &case["step"]), (&THIRD.into(), &"failed".into(), &2.into()));
    assert_eq!(case["rules"][0], "DATACAP-GRANT-WITHIN-ALLOWANCE");
    sandbox.unruly("--loose-errors", &[WRONG_ERROR]).ends(0, "5 passed");
}

#[rstest]
#[case::key_order("all:reply = json.dumps(reply, sort_keys=True)")]
#[case::number_for_a_string("post['clients']['f0102'] = 3000000")]
#[case::empty_fields_left_out("all:reply['post'] = {key: value for key, value in post.items() if value}")]
#[case::null_for_empty("all:post['counters'] = None")]
#[case::zero_balance("post['clients']['f0100'] = '0'")]
#[case::bom_and_crlf("all:reply = '\\ufeff' + json.dumps(reply) + '\\r'")]
#[case::stderr_flood("sys.stderr.write('x' * 50_000_000)")]
#[case::endless_log_line("send('x' * 40_000_000)")]
fn the_same_values_in_another_form_pass(#[case] statement: &str) {
    needs!("python3");
    Sandbox::new().unruly("--timeout 60", &[statement]).ends(0, "").summary("5 passed, 0 failed, 0 skipped");
}

#[test]
fn other_lines_on_stdout_are_log_with_one_warning() {
    needs!("python3");
    let ran =
        Sandbox::new().unruly("", &["hello:send('starting')", "all:send('{\"level\": \"info\"}'); send('{oops')"]);
    assert_eq!(ran.ends(0, "5 passed").stderr.matches("warning").count(), 1);
}

#[test]
fn crashes_in_a_row_stop_the_run() {
    needs!("python3");
    let ran = Sandbox::new().against("run --only datacap/actors-v8", &["all:sys.exit(3)"]);
    ran.ends(1, "5 cases in a row").summary("0 passed, 5 failed, 0 skipped");
}

#[test]
fn skips_are_counted_and_can_be_forbidden() {
    needs!("python3");
    let (sandbox, partial) = (Sandbox::new(), "hello:reply['rulesets']['datacap']['ops'] = ['add_verifier']");
    sandbox
        .unruly("", &[partial])
        .ends(0, "does not declare the operation add_client")
        .summary("4 passed, 0 failed, 1 skipped");
    sandbox.unruly("--no-skips", &[partial]).ends(1, "--no-skips").summary(ONE_FAILED);
}

#[rstest]
#[case::missing(|lines: &mut Vec<String>| drop(lines.remove(2)), "is missing from the results file")]
#[case::repeated(|lines: &mut Vec<String>| lines.push(lines[2].clone()), "lines 3 and 6")]
#[case::unknown(|lines: &mut Vec<String>| lines.push(lines[2].replace("\"id\":", "\"id\":9")), "unknown id 9")]
#[case::cut_short(|lines: &mut Vec<String>| lines[4].truncate(40), "not valid JSON")]
#[case::empty(|lines: &mut Vec<String>| lines.clear(), "0 passed, 5 failed")]
fn a_results_file_must_answer_each_request_once(#[case] damage: fn(&mut Vec<String>), #[case] says: &str) {
    let sandbox = Sandbox::new();
    let replies = sandbox.pipe("serve", &sandbox.run("export vectors").stdout).stdout;
    sandbox.pipe("diff - vectors", &replies).ends(0, "").summary("5 passed, 0 failed, 0 skipped");
    let mut lines = replies.lines().map(String::from).collect();
    damage(&mut lines);
    sandbox.write("results.jsonl", lines.join("\n"));
    sandbox.run("diff results.jsonl vectors").ends(1, says);
}

#[cfg(target_os = "linux")]
#[rstest]
fn a_signal_leaves_a_report_and_no_process(#[values("INT", "TERM")] signal: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let stall = format!(
        "child = subprocess.Popen(['sleep', '600']); open('pids', 'w').write(f'{{os.getpid()}} {{child.pid}}'); \
         time.sleep(1); os.kill(os.getppid(), __import__('signal').SIG{signal}); time.sleep(600)"
    );
    sandbox.unruly("--timeout 100", &[&stall]).ends(130, "interrupted").summary("2 passed, 0 failed, 0 skipped");
    let report = sandbox.json("report.json");
    assert_eq!((&report["summary"]["passed"], &report["stopped"]), (&2.into(), &"interrupted".into()));
    let is_gone = |pid| std::fs::read_to_string(format!("/proc/{pid}/stat")).map_or(true, |stat| stat.contains(") Z "));
    for pid in sandbox.read("pids").split(' ') {
        let pause = || std::thread::sleep(std::time::Duration::from_millis(50));
        assert!((0..100).inspect(|_| pause()).any(|_| is_gone(pid)), "process {pid} is left");
    }
}

#[test]
fn a_folder_named_scenarios_hides_no_vector() {
    let sandbox = Sandbox::new();
    sandbox.write("vectors/scenarios/five.yaml", sandbox.read("five.yaml"));
    sandbox.run("run vectors --adapter reference").summary("5 passed, 0 failed, 0 skipped");
    sandbox.write(
        "vectors/scenarios/more.yaml",
        sandbox.read(crate::sandbox::FIVE).replace("illegal_argument}", "forbidden}"),
    );
    let ran = sandbox.run("run vectors --adapter reference");
    assert!(!ran.summary("9 passed, 1 failed, 0 skipped").stdout.contains("DIAGNOSIS"));
}
