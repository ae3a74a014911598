//! JUnit, HTML, GitHub's annotations and summary, and `refstep report`.

use rstest::rstest;

use crate::sandbox::{FIVE, Ran, Sandbox, THIRD, needs};

const WRONG: &str = "results[2]['outcome'] = 'ok'";

fn sharded() -> Sandbox {
    let sandbox = Sandbox::new();
    for number in 1..=3 {
        sandbox.run(&format!("run vectors --adapter reference --shard {number}/3 --json {number}.json")).ends(0, "");
    }
    sandbox
}

#[test]
fn shards_merge_into_the_whole_run() {
    let sandbox = sharded();
    sandbox.run("report 3.json 1.json 2.json --json all.json").ends(0, "").summary("5 passed, 0 failed, 0 skipped");
    assert_eq!(sandbox.json("all.json")["cases"].as_array().unwrap().len(), 5);
    sandbox.run("report all.json").ends(0, "5 passed");
}

#[rstest]
#[case::missing("", "1.json 3.json", "1 shard missing beside 1.json: 2/3")]
#[case::twice("", "1.json 2.json 2.json 3.json", "give each shard once")]
#[case::other_filter("run vectors --only '*/t*' --shard 2/3", "1.json x.json 3.json", "missing")]
#[case::other_count("run vectors --shard 2/2", "1.json x.json 3.json", "missing")]
#[case::did_not_start("run nowhere --shard 2/3", "1.json x.json 3.json", "nowhere: cannot be read")]
#[case::no_report("", "1.json five.yaml", "writes a report")]
fn shards_that_are_not_one_whole_run_are_no_pass(#[case] other: &str, #[case] files: &str, #[case] says: &str) {
    let sandbox = sharded();
    sandbox.run(&format!("{other} --adapter reference --json x.json"));
    sandbox.run(&format!("report {files} --junit all.xml --html all.html")).ends(2, says);
    assert!(sandbox.read("all.xml").contains("<error") && sandbox.read("all.html").contains("not judged"));
}

#[test]
fn a_merge_stays_incomplete_and_an_edited_report_is_refused() {
    let sandbox = sharded();
    sandbox.run("report 1.json 2.json --json part.json").ends(2, "3/3");
    sandbox.run("report part.json").ends(2, "3/3");
    sandbox.edit("1.json", "\"status\": \"passed\"", "\"status\": \"failed\"");
    sandbox.run("report 1.json 2.json 3.json").ends(2, "does not agree with `cases`");
}

#[test]
fn shards_of_a_fuzz_run_merge_only_with_their_seed() {
    let sandbox = Sandbox::new();
    for (file, flags) in [("a", "--seed 1 --shard 1/2"), ("b", "--seed 1 --shard 2/2"), ("c", "--seed 2 --shard 2/2")] {
        sandbox.run(&format!("fuzz --adapter reference --cases 20 {flags} --json {file}.json")).ends(0, "10 passed");
    }
    sandbox.run("report a.json b.json --junit all.xml").summary("20 passed, 0 failed, 0 skipped");
    assert!(sandbox.read("all.xml").contains("tests=\"1\""));
    sandbox.run("report a.json c.json").ends(2, "missing");
}

#[test]
fn implementations_stand_side_by_side() {
    needs!("python3");
    let sandbox = sharded();
    sandbox.unruly("", &[WRONG]);
    let ran = sandbox.run("report 1.json report.json 2.json 3.json --junit all.xml");
    insta::assert_snapshot!(ran.ends(1, "").stdout.replace(env!("CARGO_PKG_VERSION"), "x.y.z"));
    let xml = sandbox.read("all.xml");
    assert!(xml.contains("tests=\"10\"") && xml.contains("failures=\"1\"") && xml.contains("+ outcome: ok"), "{xml}");
    sandbox.run("report 1.json report.json --json all.json").ends(2, "--json holds one run");
}

#[test]
fn a_run_that_does_not_start_replaces_the_green_reports_of_the_last() {
    let (sandbox, run) = (Sandbox::new(), "run vectors --json r.json --junit r.xml --html r.html");
    sandbox.run(&format!("{run} --adapter reference")).ends(0, "");
    sandbox.run(&format!("{run} -- ./gone")).ends(2, "cannot start");
    assert!(["r.json", "r.xml", "r.html"].iter().all(|file| sandbox.read(file).contains("cannot start")));
}

#[rstest]
#[case("run vectors --adapter reference --json vectors/datacap/actors-v8/five.yaml")]
#[case("run --adapter reference --known-failures five.yaml --html ./five.yaml")]
#[case("diff five.yaml --junit five.yaml")]
#[case("report five.yaml --json five.yaml")]
#[case("export five.yaml --out five.yaml")]
#[case("export vectors --only '*/one' --format yaml --out vectors")]
#[case("run vectors --json unruly.py -- python3 unruly.py")]
#[case("run vectors --json unruly.py -- sh -c 'exec python3 $PWD/unruly.py'")]
fn a_report_never_takes_the_place_of_an_input(#[case] command: &str) {
    let sandbox = Sandbox::new();
    let before = [sandbox.read(FIVE), sandbox.read("five.yaml")];
    sandbox.run(command).ends(2, "is an input");
    assert_eq!([sandbox.read(FIVE), sandbox.read("five.yaml")], before);
}

#[rstest]
#[case("report --html 1.json 2.json", "1.json")]
#[case("report --json 1.json 2.json 3.json", "1.json")]
#[case("run --adapter reference --json five.yaml vectors", "five.yaml")]
#[case("rules --json five.yaml", "five.yaml")]
#[case("schema --out .", "config.schema.json")]
fn a_flag_that_lacks_its_value_loses_no_file(#[case] command: &str, #[case] file: &str) {
    let sandbox = sharded();
    sandbox.write("config.schema.json", "{}");
    let before = sandbox.read(file);
    sandbox.run(command).ends(2, file);
    assert_eq!(sandbox.read(file), before);
}

#[test]
fn reports_say_what_was_left_out_or_forgiven() {
    let sandbox = sharded();
    sandbox.run("run vectors --adapter reference --shard 2/3 --loose-errors --json 2.json --junit r.xml --html r.html");
    assert!(["r.xml", "r.html"].iter().all(|file| sandbox.read(file).contains("only shard 2/3")));
    sandbox.run("report 1.json 2.json 3.json --junit r.xml --html r.html").ends(0, "");
    assert!(["r.xml", "r.html"].iter().all(|file| sandbox.read(file).contains("--loose-errors")));
}

#[cfg(unix)]
#[test]
fn a_killed_run_leaves_no_green_report() {
    let sandbox = Sandbox::new();
    sandbox.run("run vectors --adapter reference --json r.json").ends(0, "");
    sandbox.command("run vectors --json r.json -- sh -c 'kill -9 $PPID'").output().unwrap();
    sandbox.run("report r.json").ends(2, "has not ended");
}

#[test]
fn diff_holds_a_results_file_to_its_greeting() {
    let sandbox = Sandbox::new();
    let hello = r#"{"type":"hello","protocol":1,"rulesets":{"datacap":{"versions":["actors-v7"]}}}"#;
    let replies = sandbox.pipe("serve", &sandbox.run("export vectors").stdout).stdout;
    sandbox.pipe("diff - vectors", &format!("{hello}\n{replies}")).ends(2, "does not declare datacap/actors-v8");
}

#[rstest]
#[case::name("hello:reply['name'] = H")]
#[case::outcome("results[2]['outcome'] = H")]
#[case::error("reply = {'type': 'error', 'id': reply['id'], 'message': H}")]
#[case::skip("reply = {'type': 'unsupported', 'id': reply['id'], 'reason': H}")]
#[case::log("sys.exit(H)")]
fn an_adapters_text_stays_text_everywhere(#[case] statement: &str) {
    needs!("python3");
    let hostile = r"'::stop-commands::x\n::error::x\r\x1b[2J\x00]]><img src=x>`|[x](y)##[error]%0A\ufffe'";
    let sandbox = Sandbox::new();
    let mut command = sandbox.command("run vectors --no-skips --junit r.xml --html r.html -- python3 unruly.py");
    command.args([WRONG, &statement.replace('H', hostile)]);
    let ran =
        Ran::from(command.env("GITHUB_ACTIONS", "true").env("GITHUB_STEP_SUMMARY", "summary.md").output().unwrap());
    ran.ends(1, "").summary("4 passed, 1 failed, 0 skipped");
    let commands: Vec<_> =
        ran.stdout.lines().chain(ran.stderr.lines()).filter(|line| line.trim().starts_with("::")).collect();
    assert!(commands.len() == 1 && commands[0].starts_with(&format!("::error title={THIRD}::")), "{commands:?}");
    assert!(commands[0].contains("%250A") && !ran.stdout.contains("##["));
    let (xml, html, summary) = (sandbox.read("r.xml"), sandbox.read("r.html"), sandbox.read("summary.md"));
    for text in [&ran.stdout, &xml, &html, &summary] {
        assert!(text.contains("img src") && !text.contains(['\x1b', '\0', '\r', '\u{fffe}']), "{text}");
    }
    assert!([&xml, &html, &summary].iter().all(|text| !text.contains("<img")) && !summary.contains("[x]"));
    let parse = "import xml.dom.minidom as x; assert len(x.parse('r.xml').getElementsByTagName('failure')) == 1";
    assert!(
        std::process::Command::new("python3")
            .args(["-c", parse])
            .current_dir(sandbox.path(""))
            .status()
            .unwrap()
            .success()
    );
}

#[cfg(unix)]
#[test]
fn the_github_action_runs_and_reports() {
    let sandbox = Sandbox::new();
    let folder = std::path::Path::new(crate::sandbox::REFSTEP).parent().unwrap();
    let mut action = std::process::Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../ci/action/run"));
    action
        .current_dir(sandbox.path(""))
        .env("PATH", format!("{}:{}", folder.display(), std::env::var("PATH").unwrap()));
    let inputs = [
        ("ADAPTER", "reference"),
        ("ONLY", "relay/*/story\r\n\nrelay/*/select\n"),
        ("NO_SKIPS", "true"),
        ("SHARD", "1/1"),
        ("REPORTS", "my report"),
    ];
    action.envs(inputs.map(|(name, value)| (format!("INPUT_{name}"), value))).env("GITHUB_STEP_SUMMARY", "summary.md");
    Ran::from(action.output().unwrap()).ends(0, " 0 failed");
    assert!(["story", "select"].iter().all(|suite| sandbox.read("my report.xml").contains(suite)));
    assert!(sandbox.read("summary.md").contains("| passes |"));
}
