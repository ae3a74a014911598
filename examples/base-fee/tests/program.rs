//! The program that a rule set outside refstep gets.

use std::process::Command;

const PROGRAM: &str = env!("CARGO_BIN_EXE_base-fee");

#[test]
fn every_command_works_on_the_rule_set() {
    let folder = tempfile::tempdir().unwrap();
    let check = |arguments: &[&str], code, text: &str| {
        let ran = Command::new(PROGRAM).args(arguments).current_dir(&folder).output().unwrap();
        let output = String::from_utf8_lossy(&[ran.stdout, ran.stderr].concat()).into_owned();
        assert!(ran.status.code() == Some(code) && output.contains(text), "{arguments:?}: {output}");
    };
    check(&["run", "--html", "report.html", "--", PROGRAM, "serve"], 0, "6 passed, 0 failed");
    assert!(std::fs::read_to_string(folder.path().join("report.html")).unwrap().contains("BASEFEE-RISE"));
    check(&["explain", "basefee/london/blocks/full"], 0, "1000000000 * 15000000 / 15000000 / 8 = 125000000");
    check(&["gen", "--only", "basefee"], 0, "3 of 3 reachable rules covered");
    check(&["compare", "london", "gentler"], 0, "denominator   8        16");
    check(&["fuzz", "--cases", "500", "--", PROGRAM, "serve"], 0, "500 passed");
    check(&["run", "--only", "relay", "--adapter", "reference"], 2, "matches no case");
    if cfg!(unix) {
        // An implementation that has missed the new denominator.
        let stale = format!("while read -r line; do echo \"$line\" | sed 's/:16}}/:8}}/' | '{PROGRAM}' serve; done");
        check(&["run", "vectors", "--", "sh", "-c", &stale], 1, "rerun: base-fee run vectors");
        check(&["fuzz", "--seed", "1", "--cases", "20", "--", "sh", "-c", &stale], 1, "behaves like `london`");
    }
}
