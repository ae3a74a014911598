//! A pass belongs to the build that earned it.

use rstest::rstest;

use crate::sandbox::{FIVE, Ran, Sandbox, needs};

const FUZZ: &str = "fuzz --only relay --seed 7 --json report.json";
/// The adapter loads its fault from a file beside it, so that its command stays the same.
const LOADS: &str = "all:exec(open('fault.py').read())";

#[rstest]
#[case::code("fault.py", "post['time'] += 1")]
#[case::greeting("greeting.txt", "2.0")]
fn resume_takes_over_no_pass_of_another_build(#[case] file: &str, #[case] text: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let adapter = [LOADS, "hello:reply['version'] = open('greeting.txt').read()", "all:open('seen', 'a').write('.')"];
    sandbox.write("fault.py", "");
    sandbox.write("greeting.txt", "1.0");
    sandbox.against(&format!("{FUZZ} --cases 30"), &adapter).ends(0, "30 passed");
    sandbox.against(&format!("{FUZZ} --cases 31 --resume"), &adapter).ends(0, "31 passed");
    assert_eq!(sandbox.read("seen").len(), 31);

    sandbox.write(file, text);
    let ran = sandbox.against(&format!("{FUZZ} --cases 32 --resume"), &adapter);
    ran.ends(i32::from(file == "fault.py"), "the earlier run's passes do not count");
    assert!(sandbox.read("seen").len() >= 31 + 32);
}

#[test]
fn a_resumed_run_with_nothing_left_is_not_green() {
    needs!("python3");
    let (sandbox, fuzz) = (Sandbox::new(), format!("{FUZZ} --cases 60 --resume"));
    sandbox.against(&fuzz, &[]).ends(0, "60 passed");
    sandbox.against(&fuzz, &[]).ends(2, "no case ran");
    assert!(sandbox.json("report.json")["error"].as_str().unwrap().contains("no case ran"));
}

#[test]
fn shards_of_two_builds_are_no_whole_run() {
    needs!("python3");
    let sandbox = Sandbox::new();
    for shard in [1, 2] {
        sandbox.write("fault.py", format!("build = {shard}"));
        sandbox.against(&format!("run vectors --shard {shard}/2 --json {shard}.json"), &[LOADS]).ends(0, "");
    }
    sandbox.run("report 1.json 2.json").ends(2, "different builds");
    sandbox.run("report 1.json 2.json --allow-mixed-builds").ends(0, "different builds");
}

#[test]
fn results_count_only_for_the_requests_that_they_answer() {
    let sandbox = Sandbox::new();
    let replies = sandbox.pipe("serve", &sandbox.run("export --only datacap/actors-v8/verifiers").stdout).stdout;
    sandbox.pipe("diff - --only datacap/actors-v8/verifiers", &replies).ends(0, " 0 failed");
    sandbox.pipe("diff - --only datacap/actors-v9/verifiers", &replies).ends(1, "\n0 passed");
}

#[rstest]
fn a_bad_exit_fails_the_run_unless_a_flag_allows_it(
    #[values("run vectors", "fuzz --only relay --cases 20", "explore --only relay --depth 1")] command: &str,
) {
    needs!("python3");
    let (sandbox, race) = (Sandbox::new(), "end:print('DATA RACE', file=sys.stderr); sys.exit(66)");
    sandbox.against(command, &[race]).ends(1, "FAIL adapter/bad-exit").ends(1, "| DATA RACE");
    sandbox.against(&format!("{command} --allow-bad-exit --json report.json"), &[race]).ends(0, "exit status: 66");
    sandbox.run("report report.json").ends(0, "NOT CHECKED how the adapter ends, since a bad exit is allowed");
}

#[rstest]
fn a_run_that_is_mostly_skips_says_so_first_and_says_why(
    #[values("run --only relay", "fuzz --only relay --cases 50", "explore --only relay --depth 1")] command: &str,
) {
    needs!("python3");
    let skips = "all:if reply['id'] > 1: reply = dict(type='unsupported', id=reply['id'], reason='the disk is full')";
    let ran = Sandbox::new().against(command, &[skips]);
    let lines: Vec<_> = ran.ends(0, "").stdout.lines().skip_while(|line| line.starts_with("seed ")).collect();
    assert!(lines[0].starts_with("MOSTLY SKIPPED") && lines[1].ends_with(": the disk is full"), "{lines:?}");
}

#[rstest]
#[case::field("verifier/nora: null", "did you mean `verifiers`")]
#[case::name("verifiers/nroa: null", "nroa")]
#[case::inner_field("multisig/pendng/0: null", "did you mean `pending`")]
fn a_misspelt_key_in_post_is_an_error(#[case] entry: &str, #[case] says: &str) {
    let sandbox = Sandbox::new();
    sandbox.edit("five.yaml", "verifiers/nora: null", entry);
    sandbox.run("fill five.yaml").ends(2, says).ends(2, "five.yaml:");
}

#[rstest]
fn an_entry_is_not_absent_under_another_spelling(#[values("clients/t0102", "clients/carl")] path: &str) {
    let sandbox = Sandbox::new();
    sandbox.edit("five.yaml", "verifiers/nora: null", &format!("{path}: null, next_id: 200"));
    sandbox.edit("five.yaml", "clients/carl: 3000000, ", "");
    sandbox.run("fill five.yaml").ends(1, "the reference gives 3000000");
}

#[rstest]
#[case::language("lib/fees.lua", "return ")]
#[case::library("libfees.so.1", "")]
#[case::program("bin/fees", "\x7fELF")]
fn other_code_beside_a_script_is_part_of_its_build(#[case] file: &str, #[case] start: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    for (cases, says) in [(5, "5 passed"), (6, "passes do not count")] {
        sandbox.write(file, format!("{start}{cases}"));
        sandbox.against(&format!("{FUZZ} --cases {cases} --resume"), &[]).ends(0, says);
    }
}

#[rstest]
#[case::out_of_time("--time 2s --timeout 60", "all:reply['id'] == 3 and time.sleep(600)", "the time ran out")]
#[case::lingering("--cases 5", "end:time.sleep(600)", "it did not exit")]
fn a_report_says_if_the_end_was_not_checked(#[case] flags: &str, #[case] statement: &str, #[case] why: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.against(&format!("{FUZZ} {flags}"), &[statement]).ends(0, why);
    sandbox.run("report report.json").ends(0, &format!("NOT CHECKED how the adapter ends, since {why}"));
}

#[rstest]
fn a_file_within_an_argument_is_part_of_the_build(
    #[values(
        "sh -c 'python3 unruly.py'",
        "sh -c 'python3 \"$PWD/unruly.py\"'",
        "sh -c 'python3 \"${PWD}\"/unruly.py'",
        "sh -c 'python3 \"$(pwd)/unruly.py\"'",
        "sh -c 'python3 ${NOT_SET:-.}/unruly.py'",
        "sh -c 'python3 unruly.py|cat'",
        "sh -c 'true&&python3 unruly.py<&0'",
        "python3 -m unruly",
        "python3 -um unruly",
        "python3 -munruly",
        "sh -c 'python3 ./*.py'",
        "python3 -X a.jar:unruly.py -c 'import unruly'"
    )]
    adapter: &str,
) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let fuzz = |cases| sandbox.run(&format!("{FUZZ} --cases {cases} --resume -- {adapter}"));
    fuzz(5).ends(0, "5 passed");
    assert!(!fuzz(6).ends(0, "6 passed").stdout.contains("passes do not count"));
    sandbox.edit("unruly.py", "import os", "import os, re");
    fuzz(7).ends(0, "passes do not count");
}

#[cfg(unix)]
#[test]
fn code_beside_the_target_of_a_link_is_part_of_the_build() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.write("bin/empty", "");
    std::os::unix::fs::symlink("../unruly.py", sandbox.path("bin/adapter.py")).unwrap();
    for (cases, says) in [(5, "5 passed"), (6, "passes do not count")] {
        sandbox.write("fees.py", format!("fee = {cases}"));
        sandbox.run(&format!("{FUZZ} --cases {cases} --resume -- python3 bin/adapter.py")).ends(0, says);
    }
}

#[rstest]
#[case::lingering("end:time.sleep(600)", "how the adapter ends, since it did not exit")]
#[case::killed("all:reply['id'] == 5 and os.kill(os.getppid(), signal.SIGKILL)", "how the adapter would have ended")]
fn what_was_not_checked_is_resumed_with_the_passes(#[case] statement: &str, #[case] says: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let (moment, deed) = statement.split_once(':').unwrap();
    let once = format!("{moment}:os.path.exists('first') and ({deed})");
    sandbox.write("first", "");
    sandbox.command(&format!("{FUZZ} --cases 5 -- python3 unruly.py")).arg(&once).output().unwrap();
    std::fs::remove_file(sandbox.path("first")).unwrap();
    sandbox.against(&format!("{FUZZ} --cases 9 --resume"), &[&once]).ends(0, &format!("NOT CHECKED {says}"));
    assert!(!sandbox.against(&format!("{FUZZ} --cases 9"), &[&once]).ends(0, "").stdout.contains("NOT CHECKED"));
}

#[rstest]
fn generated_cases_tell_of_what_the_adapter_does_not_declare(
    #[values("fuzz --cases 5", "explore --depth 1")] command: &str,
) {
    needs!("python3");
    let narrow = "hello:reply['rulesets'] = dict(relay=dict(versions=['*'], ops=['advance'], without=['signatures']))";
    let ran = Sandbox::new().against(command, &[narrow]);
    ran.ends(0, "NOT CHECKED what the adapter does not declare: datacap; mead; ").ends(0, "signatures in relay");
}

#[test]
fn a_merge_tells_of_shards_with_loose_errors() {
    let sandbox = Sandbox::new();
    sandbox.run("run vectors --adapter reference --shard 1/2 --json 1.json").ends(0, "");
    sandbox.run("run vectors --adapter reference --shard 2/2 --json 2.json --loose-errors").ends(0, "");
    sandbox.run("report 1.json 2.json").ends(0, "only some of the shards were run with --loose-errors");
}

#[test]
fn shards_of_other_contents_under_the_same_ids_are_no_whole_run() {
    let sandbox = Sandbox::new();
    sandbox.run("run vectors --adapter reference --shard 1/2 --json 1.json").ends(0, "");
    sandbox.write(FIVE, sandbox.read(FIVE).replace("3333333", "3333334"));
    sandbox.run("run vectors --adapter reference --shard 2/2 --json 2.json").ends(0, "");
    sandbox.run("report 1.json 2.json").ends(2, "1 shard missing");
}

#[cfg(unix)]
#[rstest]
#[case::source("wrapper", ".", "bin/fees.py")]
#[case::program("wrapper", ".", "bin/fees")]
#[case::source_outside_the_project("wrapper", "vectors", "bin/fees.py")]
#[case::through_another_program("env wrapper", ".", "bin/fees")]
#[case::through_a_shell("sh -c 'exec wrapper'", "vectors", "bin/fees.py")]
fn code_beside_a_script_on_the_path_is_part_of_its_build(
    #[case] adapter: &str,
    #[case] from: &str,
    #[case] file: &str,
) {
    use std::os::unix::fs::PermissionsExt;
    let sandbox = Sandbox::new();
    sandbox.write("bin/wrapper", "#!/bin/sh\nexec \"$REFSTEP\" serve\n");
    std::fs::set_permissions(sandbox.path("bin/wrapper"), PermissionsExt::from_mode(0o755)).unwrap();
    let path = format!("{}:{}", sandbox.path("bin").display(), std::env::var("PATH").unwrap());
    for (cases, build, is_new) in [(5, 1, false), (6, 1, false), (7, 2, true)] {
        sandbox.write(file, format!("#!/bin/sh\n# {build}"));
        let mut fuzz = sandbox.command(&format!("{FUZZ} --cases {cases} --resume -- {adapter}"));
        let ran = Ran::from(fuzz.current_dir(sandbox.path(from)).env("PATH", &path).output().unwrap());
        assert_eq!(ran.ends(0, &format!("{cases} passed")).stdout.contains("passes do not count"), is_new);
    }
}

#[rstest]
fn a_path_with_a_space_in_a_shell_command_is_part_of_the_build(
    #[values("\"my adapter/a.py\"", "my\\ adapter/a.py;")] path: &str,
) {
    needs!("python3");
    let sandbox = Sandbox::new();
    for (cases, says) in [(5, "5 passed"), (6, "passes do not count")] {
        sandbox.write("my adapter/a.py", format!("{}\n# {cases}", sandbox.read("unruly.py")));
        sandbox.run(&format!("{FUZZ} --cases {cases} --resume -- sh -c 'python3 {path}'")).ends(0, says);
    }
}

#[test]
fn a_large_folder_hides_no_code_beside_a_script_and_gives_a_warning() {
    needs!("python3");
    let sandbox = Sandbox::new();
    (0..20_000).for_each(|number| sandbox.write(&format!("data/{number}"), ""));
    for (cases, says) in [(5, "5 passed"), (6, "passes do not count")] {
        sandbox.write("fees.py", format!("fee = {cases}"));
        sandbox.against(&format!("{FUZZ} --cases {cases} --resume"), &[]).ends(0, says).ends(0, "may go unseen");
    }
}

#[rstest]
fn a_report_names_the_selected_versions_that_the_adapter_lacks(
    #[values("fuzz --cases 5", "explore --depth 1")] command: &str,
) {
    needs!("python3");
    let (sandbox, narrow) = (Sandbox::new(), "hello:reply['rulesets'] = dict(datacap=dict(versions=['actors-v8']))");
    sandbox.against(&format!("{command} --only datacap --json report.json"), &[narrow]).ends(0, "");
    sandbox
        .run("report report.json")
        .ends(0, "does not declare: datacap/actors-v6, datacap/actors-v7, datacap/fip-0028, datacap/actors-v9");
}
