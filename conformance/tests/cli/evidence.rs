//! Records of what real code has passed.

use std::path::Path;

use rstest::rstest;

use crate::sandbox::{FIVE, Sandbox, THIRD, needs};

const RECORD: &str = "--record record.yaml --host 'a test bench'";

fn confirmed(sandbox: &Sandbox) -> u64 {
    sandbox.run("rules vectors --evidence record.yaml --json rules.json").ends(0, "");
    sandbox.json("rules.json")["evidence"]["datacap/actors-v8"]["confirmed"].as_u64().unwrap()
}

#[test]
fn a_record_confirms_what_passed_as_it_was() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(RECORD, &[]).ends(0, "with 5 passed cases");
    sandbox.run(&format!("explain {THIRD} vectors --evidence record.yaml")).ends(0, "(a test bench)");
    sandbox.edit(FIVE, "The first.", "Reworded.");
    assert_eq!(confirmed(&sandbox), 5);
    sandbox.edit(FIVE, "outcome: illegal_argument", "outcome: forbidden");
    assert_eq!(confirmed(&sandbox), 4);
}

#[rstest]
#[case::failed("results[0]['outcome'] = 'forbidden'")]
#[case::skipped("reply.update(type='unsupported')")]
fn only_a_pass_is_recorded(#[case] statement: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(RECORD, &[statement]);
    assert_eq!(confirmed(&sandbox), 4);
    sandbox.run(&format!("explain {THIRD} vectors --evidence record.yaml")).ends(0, "not confirmed by real code");
}

#[test]
fn a_later_run_adds_to_a_record_and_takes_its_failures_out() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.unruly(&format!("{RECORD} --shard 1/2"), &[]).ends(0, "with 3 passed cases");
    sandbox.unruly(&format!("{RECORD} --shard 2/2"), &[]).ends(0, "with 5 passed cases");
    sandbox.unruly(&format!("{RECORD} --only {THIRD}"), &["results.pop()"]).ends(1, "with 4 passed cases");
}

#[test]
fn a_record_replaces_only_its_own_kind() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.run(&format!("run vectors --adapter reference {RECORD}")).ends(2, "no evidence for itself");
    sandbox.unruly("--record five.yaml --host bench", &[]).ends(2, "choose another file");
    sandbox.unruly(RECORD, &[]).ends(0, "");
    sandbox.unruly(RECORD, &["hello:reply['version'] = '9'"]).ends(2, "is the record of unruly");
    sandbox.unruly(&format!("{RECORD} --release 9"), &[]).ends(2, "is the record of unruly");
    assert_eq!(confirmed(&sandbox), 5);
}

#[test]
fn real_code_has_confirmed_95_percent_of_each_shipped_release() {
    let sandbox = Sandbox::new();
    sandbox.run("rules --only datacap/actors- --only mead/lib9c- --json rules.json").ends(0, "");
    let evidence = sandbox.json("rules.json")["evidence"].as_object().unwrap().clone();
    assert_eq!(evidence.len(), 9);
    for (version, tally) in evidence {
        assert!(
            tally["confirmed"].as_u64().unwrap() * 100 >= tally["vectors"].as_u64().unwrap() * 95,
            "{version}: {tally}"
        );
    }
}

#[test]
fn the_readme_counts_from_the_records() {
    let readme = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../README.md")).unwrap();
    let table = Sandbox::new().run("rules --confirmed");
    assert!(readme.contains(&table.ends(0, "lib9c-1.36").stdout), "run ci/refresh");
}
