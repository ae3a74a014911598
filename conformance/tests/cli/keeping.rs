//! Nothing found is lost.

use rstest::rstest;

use crate::sandbox::{FIVE, Sandbox, needs};

const FUZZ: &str = "fuzz --only relay --seed 7 --json report.json";
const WRONG_TIME: &str = "all:if results: post['time'] += 1";
/// Numbers the cases in the order in which any process first had them. `seen` has the numbers of this process.
const NUMBER: &str = "all:key = json.dumps([request['pre'], request['steps']], sort_keys=True); \
                  print(key, file=open('seen.log', 'a'), flush=True); \
                  seen = kept.setdefault('seen', []); seen.append(open('seen.log').read().splitlines().index(key))";

fn crash_on(op: &str, statement: &str) -> String {
    format!("all:if any(step['op'] == '{op}' for step in request['steps']): {statement}")
}

fn files(sandbox: &Sandbox) -> Vec<String> {
    let findings = sandbox.json("report.json")["findings"].as_array().unwrap().clone();
    findings.iter().map(|finding| finding["file"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn a_second_run_replaces_no_finding_and_no_journal() {
    needs!("python3");
    let (sandbox, fuzz) = (Sandbox::new(), format!("{FUZZ} --cases 1"));
    sandbox.against(&fuzz, &[WRONG_TIME]).ends(1, "FAIL");
    let first = files(&sandbox).remove(0);
    let (vector, journal) = (sandbox.read(&first), sandbox.read("findings/.fuzz-1-of-1.json"));
    sandbox.against(&fuzz, &["all:if results: results[-1] = {'outcome': 'overflow'}"]).ends(1, "FAIL");
    assert!(!files(&sandbox).contains(&first));
    assert_eq!((sandbox.read(&first), sandbox.read("findings/.fuzz-1-of-1.1.json")), (vector, journal));

    sandbox.write(&first, "my notes");
    sandbox.against(&fuzz, &[WRONG_TIME]).ends(1, "FAIL");
    assert_eq!(sandbox.read(&first), "my notes");
}

#[rstest]
#[case::flag_without_its_value("report --json one.json two.json", "one.json")]
#[case::vector(&format!("run vectors --adapter reference --html {FIVE}"), FIVE)]
#[case::adapter("run vectors --junit unruly.py -- python3 unruly.py", "unruly.py")]
#[case::results("diff results.jsonl vectors --json results.jsonl", "results.jsonl")]
#[case::export(&format!("export vectors --out {FIVE}"), FIVE)]
#[case::decode("decode relay results.jsonl --out results.jsonl", "results.jsonl")]
#[case::list("run vectors --adapter reference --write-known-failures five.yaml", "five.yaml")]
#[case::journal("run vectors --adapter reference --json findings/.fuzz-1-of-1.json", "findings/.fuzz-1-of-1.json")]
fn no_command_replaces_an_input(#[case] command: &str, #[case] file: &str) {
    let sandbox = Sandbox::new();
    for name in ["one", "two"] {
        sandbox.run(&format!("run vectors --only '*/{name}' --adapter reference --json {name}.json")).ends(0, "");
    }
    sandbox.run("fuzz --only relay --cases 1 --adapter reference").ends(0, "");
    sandbox.write("results.jsonl", sandbox.pipe("serve", &sandbox.run("export vectors").stdout).stdout);
    let before = sandbox.read(file);
    sandbox.run(command).ends(2, "");
    assert_eq!(sandbox.read(file), before);
}

#[rstest]
#[case::wrong_reply("post['time'] += 1")]
#[case::crash("os._exit(3)")]
fn a_finding_outlives_an_adapter_that_never_starts_again(#[case] fault: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let bug = crash_on("fund", fault);
    let once = "start:os.path.exists('started') and sys.exit('the port is taken'); open('started', 'w')";
    sandbox.against(&format!("{FUZZ} --cases 40"), &[&bug, once]).ends(1, "the port is taken");
    sandbox.against("run findings", &[&bug]).ends(1, "FAIL relay/");
}

#[test]
fn different_crashes_are_different_findings_and_each_shrinks_to_its_own() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let bugs = [crash_on("fund", "{}['shop']"), crash_on("suspect", "1 / 0")];
    sandbox.against(&format!("{FUZZ} --cases 25"), &[&bugs[0], &bugs[1]]).ends(1, "KeyError").ends(1, "ZeroDivision");
    let findings = sandbox.json("report.json")["findings"].as_array().unwrap().clone();
    assert_eq!(findings.len(), 2);
    for finding in findings {
        let op = if finding["cause"].as_str().unwrap().contains("KeyError") { "op: fund" } else { "op: suspect" };
        assert!(finding["steps"] == 1 && sandbox.read(finding["file"].as_str().unwrap()).contains(op), "{finding}");
    }
}

#[test]
fn a_resumed_run_names_only_files_that_are_there() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let resume = |cases| {
        let bug = crash_on("fund", "post['time'] += 1");
        sandbox.against(&format!("{FUZZ} --cases {cases} --resume --out moved"), &[&bug]).ends(1, "FAIL");
        assert!(matches!(&files(&sandbox)[..], [file] if sandbox.path(file).exists()));
    };
    sandbox.against(&format!("{FUZZ} --cases 30"), &[&crash_on("fund", "post['time'] += 1")]).ends(1, "FAIL");
    std::fs::rename(sandbox.path("findings"), sandbox.path("moved")).unwrap();
    resume(31);
    std::fs::remove_file(sandbox.path(&files(&sandbox)[0])).unwrap();
    resume(32);
}

#[test]
fn a_report_does_not_replace_a_finding_of_its_own_run() {
    needs!("python3");
    let (sandbox, file) = (Sandbox::new(), "findings/trusted-meta-1-7-0.yaml");
    sandbox.against(&format!("{FUZZ} --cases 1 --html {file}"), &[WRONG_TIME]).ends(2, "would be lost");
    sandbox.against("run findings", &[WRONG_TIME]).ends(1, "FAIL relay/");
}

#[test]
fn a_crash_during_shrinking_is_a_finding_too() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let no_targets = "all:request['pre']['targets'] or sys.exit('fatal: no target')";
    sandbox
        .against(&format!("{FUZZ} --cases 1"), &[WRONG_TIME, no_targets])
        .ends(1, "wrong state")
        .ends(1, "no target");
    sandbox.against("run findings", &[no_targets]).summary("1 passed, 1 failed, 0 skipped");
}

#[rstest]
fn a_crash_that_comes_once_during_shrinking_is_a_finding(#[values(12, 13, 14, 15)] request: u8) {
    needs!("python3");
    let once =
        format!("all:open('asked', 'a').write('.'); os.path.getsize('asked') == {request} and sys.exit('no memory')");
    Sandbox::new()
        .against(&format!("{FUZZ} --cases 1"), &[WRONG_TIME, &once])
        .ends(1, "wrong state")
        .ends(1, "no memory");
}

#[test]
fn export_replaces_no_finding() {
    needs!("python3");
    let sandbox = Sandbox::new();
    for (out, bug, code) in [("one", WRONG_TIME, 0), ("two", "all:if results: results[-1] = {'outcome': 'evicted'}", 2)]
    {
        sandbox.against(&format!("{FUZZ} --cases 1 --out {out}"), &[bug]).ends(1, "FAIL");
        sandbox.run(&format!("export {out} --format yaml --out kept")).ends(code, "kept");
    }
    sandbox.against("run kept", &[WRONG_TIME]).ends(1, "wrong-state-in-time");
}

#[test]
fn resume_tells_of_findings_whose_journal_is_gone() {
    needs!("python3");
    let (sandbox, fuzz) = (Sandbox::new(), format!("{FUZZ} --cases 1 --resume"));
    assert!(!sandbox.against(&fuzz, &[WRONG_TIME]).ends(1, "FAIL").stdout.contains("no journal"));
    std::fs::remove_file(sandbox.path("findings/.fuzz-1-of-1.json")).unwrap();
    sandbox.against(&fuzz, &[]).ends(0, "has 1 vector file but no journal");
    sandbox.against(&format!("{fuzz} --shard 1/2"), &[]).ends(0, "no journal for this number of shards");
}

#[test]
fn a_failure_whose_vector_cannot_be_written_is_still_reported() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let ran = sandbox.against("explore --only relay --depth 1 --out five.yaml/x --json report.json", &[WRONG_TIME]);
    ran.ends(2, "+ time: 3600").ends(2, "cannot be written");
    assert_eq!(sandbox.json("report.json")["cases"][0]["failure"]["kind"], "state");
}

#[cfg(target_os = "linux")]
#[rstest]
fn reports_are_written_though_stdout_is_full(#[values("run vectors", "explore --only relay --depth 1")] command: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&format!("{command} --json report.json -- python3 unruly.py"));
    command.arg("all:results[:1] = [{'outcome': 'overflow'}][:len(results)]");
    let output = command.stdout(std::fs::File::create("/dev/full").unwrap()).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    sandbox.run("report report.json").ends(1, "overflow");
}

#[test]
fn a_report_among_findings_is_passed_over() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.against("fuzz --only relay --cases 1 --json findings/report.json", &[WRONG_TIME]).ends(1, "FAIL");
    sandbox.against("run findings", &[WRONG_TIME]).summary("0 passed, 1 failed, 0 skipped");
    sandbox.against("run findings/report.json", &[]).ends(2, "these are reports");
}

#[rstest]
#[case::export(
    "export --only relay/trusted-meta-1/window --format yaml --out kept",
    "kept/relay/trusted-meta-1/window.yaml"
)]
#[case::fill("fill five.yaml", FIVE)]
fn no_suite_replaces_a_finding_that_was_moved_to_its_place(#[case] command: &str, #[case] place: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.against(&format!("{FUZZ} --cases 1"), &[WRONG_TIME]).ends(1, "FAIL");
    let finding = sandbox.read(&files(&sandbox)[0]);
    sandbox.write(place, &finding);
    sandbox.run(command).ends(2, "holds a finding");
    assert_eq!(sandbox.read(place), finding);
}

#[test]
fn a_second_reply_is_kept_though_no_further_one_comes() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let adapter = ["all:reply['id'] == 2 and send(reply)", "all:reply['id'] == 3 and time.sleep(600)"];
    sandbox.against(&format!("{FUZZ} --time 5s --timeout 60"), &adapter).ends(1, "replied twice");
    assert!(sandbox.path(&files(&sandbox)[0]).exists());
}

#[test]
fn each_leak_in_a_folder_of_findings_shows_again() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.against("fuzz --only relay --seed 1 --cases 1", &[WRONG_TIME]).ends(1, "");
    let leaks = ["seen[0] == 0", "1 in seen"].map(|after| format!("all:post['time'] += seen[-1] == 2 and {after}"));
    for leak in &leaks {
        sandbox.against("fuzz --only relay --seed 2 --cases 3", &[NUMBER, leak]).ends(1, "leaks state");
    }
    for leak in &leaks {
        sandbox
            .against("run findings", &[NUMBER, leak])
            .ends(1, "leaks state")
            .summary("4 passed, 1 failed, 0 skipped");
    }
}

#[rstest]
#[case::crash("sys.exit('the pool is used up')", "the pool is used up")]
#[case::other_field("post.update(last_registration=12345)", "last_registration")]
fn different_leaks_are_different_findings(#[case] second: &str, #[case] says: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let first = "all:kept['n'] = kept.get('n', 0) + 1; post['time'] += kept['n'] == 3";
    let second = format!("all:kept['n'] == 15 and {second}");
    sandbox.against(&format!("{FUZZ} --cases 20"), &[first, &second]).ends(1, says).ends(1, "+ time");
}

#[rstest]
#[case::wrong_reply("post.update(last_registration=12345)", "1 more failure came past the limit")]
#[case::crash("sys.exit('no such relay')", "no such relay")]
fn a_failure_past_the_limit_on_findings_is_kept(#[case] fault: &str, #[case] says: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let (first, second) = ("all:post['time'] += seen[-1] == 4", &format!("all:seen[-1] == 5 and {fault}"));
    sandbox.against(&format!("{FUZZ} --cases 10 --out numbered"), &[NUMBER]).ends(0, "");
    sandbox.against(&format!("{FUZZ} --cases 10 --max-findings 1"), &[NUMBER, first, second]).ends(1, says);
    sandbox.against("run findings", &[NUMBER, second]).summary("1 passed, 1 failed, 0 skipped");
    sandbox
        .against(&format!("{FUZZ} --cases 10 --resume"), &[NUMBER, first, second])
        .summary("8 passed, 2 failed, 0 skipped");
    assert_eq!(files(&sandbox).len(), 2);
}
