//! Signals, terminals, time limits and stdout.
#![cfg(unix)]

use std::process::Command;

use rstest::rstest;

use crate::sandbox::{REFSTEP, Ran, Sandbox, THIRD, needs};

const ALL_PASSED: &str = "5 passed, 0 failed, 0 skipped";
const SAVES_ON_TERM: &str = "start:signal.signal(signal.SIGTERM, lambda *_: (open('saved', 'w'), os._exit(0)))";

/// Runs Python `statements` that end by starting `refstep run vectors` with these further arguments.
fn started_by(sandbox: &Sandbox, statements: &str, arguments: &[&str]) -> Ran {
    let script = format!("import os, pty, signal, sys; argv = sys.argv[1:]; {statements}");
    let mut command = Command::new("python3");
    command.args(["-c", &script, REFSTEP, "run", "vectors"]).args(arguments);
    command.current_dir(sandbox.path("")).env("REFSTEP", REFSTEP).env_remove("GITHUB_ACTIONS").output().unwrap().into()
}

#[rstest]
#[case::lingering("end:time.sleep(600)", 0)]
#[case::hanging("time.sleep(600)", 1)]
#[case::interrupted("os.kill(os.getppid(), signal.SIGTERM); time.sleep(600)", 130)]
fn an_adapter_gets_sigterm_first(#[case] statement: &str, #[case] code: i32) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(&format!("--only {THIRD} --timeout 1"), &[SAVES_ON_TERM, statement]).ends(code, "");
    assert!(sandbox.path("saved").exists());
}

#[test]
fn an_adapter_that_ignores_sigterm_is_killed() {
    needs!("python3");
    let deaf = "end:signal.signal(signal.SIGTERM, signal.SIG_IGN); time.sleep(600)";
    Sandbox::new().unruly("", &[deaf]).ends(0, "").summary(ALL_PASSED);
}

#[cfg(target_os = "linux")]
#[rstest]
#[case::nohup("SIG_IGN", 0)]
#[case::plain("SIG_DFL", 130)]
fn sighup_ends_a_run_unless_it_is_ignored(#[case] handler: &str, #[case] code: i32) {
    needs!("python3");
    let start = format!("signal.signal(signal.SIGHUP, signal.{handler}); os.execv(argv[0], argv)");
    let hangs_up = "os.kill(os.getppid(), signal.SIGHUP); time.sleep(0.5)";
    started_by(&Sandbox::new(), &start, &["--", "python3", "unruly.py", hangs_up]).ends(code, " 0 failed");
}

#[test]
fn a_signal_to_the_whole_job_fails_no_case() {
    needs!("python3");
    let adapter_first =
        "subprocess.Popen(['sh', '-c', f'kill {os.getpid()}; sleep 0.1; kill {os.getppid()}']); time.sleep(600)";
    Sandbox::new().unruly("", &[adapter_first]).ends(130, " 0 failed");
}

#[test]
fn a_suspension_is_no_hang() {
    needs!("python3");
    let suspends = "time.sleep(0.1); os.kill(os.getppid(), signal.SIGSTOP); time.sleep(4); \
                    os.kill(os.getppid(), signal.SIGCONT); time.sleep(0.2)";
    Sandbox::new().unruly("--timeout 3", &[suspends]).ends(0, "").summary(ALL_PASSED);
}

#[rstest]
#[case::good("'true'", 0, ALL_PASSED)]
#[case::bad("'false'", 2, "exit status: 1")]
fn an_ignored_sigchld_hides_no_exit_status(#[case] build: &str, #[case] code: i32, #[case] says: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.write("refstep.yaml", format!("adapters: {{mine: {{build: [{build}], command: [python3, unruly.py]}}}}"));
    let start = "signal.signal(signal.SIGCHLD, signal.SIG_IGN); os.execv(argv[0], argv)";
    started_by(&sandbox, start, &["--adapter", "mine"]).ends(code, says);
}

#[test]
fn a_build_that_asks_on_the_terminal_fails() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.write("refstep.yaml", "adapters: {mine: {build: [sh, -c, 'read answer </dev/tty'], command: ['true']}}");
    let on_terminal = "signal.alarm(60); sys.exit(os.waitstatus_to_exitcode(pty.spawn(argv)))";
    started_by(&sandbox, on_terminal, &["--adapter", "mine"]).ends(2, "run it once by hand");
}

/// Cases take a quarter of a second, and are counted in place of the time.
#[rstest]
#[case::passing("all:pass", 0)]
#[case::shrinking("all:post['time'] += 1", 1)]
fn time_is_a_limit(#[case] statement: &str, #[case] code: i32) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let slow = "all:time.sleep(0.25); open('seen', 'a').write('.')";
    sandbox.against("fuzz --only relay --seed 7 --time 2s", &[slow, statement]).ends(code, "");
    assert!(sandbox.read("seen").len() <= 13);
}

#[rstest]
fn a_dash_puts_one_document_on_stdout(
    #[values("run vectors", "fuzz --only relay --cases 5", "explore --only relay --depth 1")] command: &str,
) {
    let sandbox = Sandbox::new();
    let to_stdout = |flag| sandbox.run(&format!("{command} --adapter reference --{flag} -"));
    let json = to_stdout("json");
    assert!(serde_json::from_str::<serde_json::Value>(&json.stdout).is_ok() && json.stderr.contains(" passed"));
    let (junit, html) = (to_stdout("junit").stdout, to_stdout("html").stdout);
    assert!(junit.starts_with("<?xml") && junit.trim_end().ends_with("</testsuites>"));
    assert!(html.starts_with("<!") && html.trim_end().ends_with("</html>"));
    to_stdout("json - --junit").ends(2, "one document");
}

#[test]
fn a_slow_start_has_its_own_timeout() {
    needs!("python3");
    let (sandbox, slow) = (Sandbox::new(), "start:time.sleep(3)");
    sandbox.unruly("--timeout 2", &[slow]).ends(0, "").summary(ALL_PASSED);
    sandbox.unruly("--start-timeout 1", &[slow]).ends(2, "raise --start-timeout");
}

#[test]
fn a_failed_restart_is_tried_again() {
    needs!("python3");
    let taken = "start:if os.path.exists('port'): os.remove('port'); sys.exit('the port is taken')";
    let ran = Sandbox::new().unruly("", &[taken, "open('port', 'w'); os._exit(3)"]);
    ran.ends(1, &format!("FAIL {THIRD}")).summary("4 passed, 1 failed, 0 skipped");
}

#[rstest]
fn an_empty_shard_merges(
    #[values("run vectors --only '*/one'", "fuzz --only relay --seed 1 --cases 1")] command: &str,
) {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("{command} --adapter reference --shard 1/2 --json 1.json")).ends(0, "1 passed");
    sandbox.run(&format!("{command} --adapter reference --shard 2/2 --json 2.json")).ends(2, "holds no case");
    sandbox.run("report 1.json 2.json").ends(0, "").summary("1 passed, 0 failed, 0 skipped");
}
