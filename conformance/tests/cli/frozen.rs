//! What users stored with a release, and what their programs said to it, must keep working.
//!
//! The files under `tests/frozen/` are never written again. A release that adds a format or a field
//! adds a folder beside them.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::Value;

use crate::sandbox::{Sandbox, needs};

fn format_1() -> Sandbox {
    fn copy(from: &Path, to: &Path) {
        std::fs::create_dir_all(to).unwrap();
        for entry in std::fs::read_dir(from).unwrap().map(Result::unwrap) {
            let (from, to) = (entry.path(), to.join(entry.file_name()));
            if from.is_dir() { copy(&from, &to) } else { _ = std::fs::copy(from, to).unwrap() }
        }
    }
    let sandbox = Sandbox::new();
    copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/frozen/format-1"), &sandbox.path(""));
    sandbox
}

/// Whether `new` has all that `old` has. It may have further fields.
fn keeps(new: &Value, old: &Value) -> bool {
    match (new, old) {
        (Value::Object(new), Value::Object(old)) => {
            old.iter().all(|(key, old)| new.get(key).is_some_and(|new| keeps(new, old)))
        }
        (Value::Array(new), Value::Array(old)) => {
            new.len() == old.len() && new.iter().zip(old).all(|(new, old)| keeps(new, old))
        }
        _ => new == old,
    }
}

fn lines(text: &str) -> Value {
    text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()).collect()
}

#[test]
fn vectors_and_findings_run_and_are_sent_as_they_were() {
    let sandbox = format_1();
    sandbox.run("run stored findings --adapter reference").summary("35 passed, 0 failed, 0 skipped");
    let mut old = lines(sandbox.read("requests.jsonl").split_once('\n').unwrap().1);
    // An id is any number that the reply repeats.
    old.as_array_mut().unwrap().iter_mut().for_each(|request| drop(request.as_object_mut().unwrap().remove("id")));
    assert!(keeps(&lines(&sandbox.run("export stored").stdout), &old));
}

#[test]
fn serve_answers_the_transcript() {
    let sandbox = format_1();
    let mut old = lines(&sandbox.read("replies.jsonl"));
    old[0].as_object_mut().unwrap().remove("version");
    assert!(keeps(&lines(&sandbox.pipe("serve", &sandbox.read("requests.jsonl")).stdout), &old));
    sandbox.run("diff replies.jsonl stored").ends(0, " 0 failed, 0 skipped");
}

#[test]
fn scenarios_and_version_files_fill() {
    let sandbox = format_1();
    sandbox.run("fill scenarios --out new").ends(0, "filled");
    sandbox.run("fill scenarios --version-file version.yaml --out own").ends(0, "filled");
    sandbox.run("run new own --adapter reference").ends(0, " 0 failed");
}

#[test]
fn an_old_adapter_with_its_config_and_known_failures_gets_the_old_report() {
    needs!("python3");
    let sandbox = format_1();
    sandbox.run("run stored --adapter old --json new.json").ends(0, ", 1 known");
    let (new, old) = (sandbox.json("new.json"), sandbox.json("report.json"));
    let verdicts = |report: &Value| -> Vec<Value> {
        let cases = report["cases"].as_array().unwrap().iter();
        cases.flat_map(|case| ["id", "status", "step", "rules"].map(|field| case[field].clone())).collect()
    };
    assert_eq!((&new["summary"], verdicts(&new)), (&old["summary"], verdicts(&old)));
    assert!(old.as_object().unwrap().keys().all(|field| new.get(field).is_some()));
    sandbox.run("report report.json --html report.html").ends(0, ", 1 known");
}

#[test]
fn a_fuzz_run_goes_on_with_its_findings() {
    let sandbox = format_1();
    sandbox.run("report fuzz.json").ends(1, "RELAY-PAYMENT");
    sandbox
        .run("fuzz --only relay --resume --cases 60 --adapter reference")
        .ends(1, "RELAY-PAYMENT")
        .ends(1, "60 cases");
}

#[test]
fn no_rule_id_flag_or_command_has_gone() {
    let sandbox = format_1();
    let ids: BTreeSet<_> =
        refstep_engine::RULE_SETS.iter().flat_map(|rule_set| rule_set.rules()).map(|rule| rule.id).collect();
    sandbox.read("rules.txt").split_whitespace().for_each(|id| assert!(ids.contains(id), "{id}"));
    for line in sandbox.read("commands.txt").lines() {
        let mut words = line.split(' ');
        let help = sandbox.run(&format!("{} --help", words.next().unwrap())).ends(0, "").stdout.clone();
        words.for_each(|flag| assert!(help.split_whitespace().any(|word| word == flag), "{flag} of {line}"));
    }
}
