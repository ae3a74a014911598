//! Input past a stated limit is refused by that limit's name. The benchmark has the time and memory.

use rstest::rstest;

use crate::sandbox::{Sandbox, needs};

fn vector(steps: &str) -> String {
    format!(
        "format: 1\nruleset: relay\nversion: trusted-meta-1\ncases:\n- name: a\n  pre: {{}}\n  post: {{}}\n  steps:\n{steps}"
    )
}

#[rstest]
#[case::size("yaml", || "#".repeat(33 << 20), "limit of 32 MB")]
#[case::nesting("json", || "[".repeat(100_000), "limit of 64")]
#[case::nesting_after_a_marker("yaml", || format!("--- {}", "[".repeat(1_000_000)), "limit of 64")]
#[case::tag_after_a_marker("yaml", || "--- !!map {format: 1}".into(), "a tag")]
#[case::values("json", || format!("[{}0]", "0,".repeat(4_000_000)), "limit of 4000000 values")]
#[case::steps("yaml", || vector(&"  - {op: advance, seconds: 0, expect: {outcome: ok}}\n".repeat(100_001)), "limit of 100000")]
#[case::aliased_steps("yaml", || vector(&format!("  - &a {{op: advance}}\n{}", "  - *a\n".repeat(100_000))), "limit of 100000")]
#[case::digits("yaml", || vector(&format!("  - {{op: fund, amount: {}}}", "9".repeat(1001))), "limit is 1000 digits")]
fn a_file(#[case] ending: &str, #[case] text: fn() -> String, #[case] says: &str) {
    let sandbox = Sandbox::new();
    sandbox.write(&format!("big.{ending}"), text());
    assert!(sandbox.run(&format!("run big.{ending} --adapter reference")).ends(2, says).stderr.len() < 400);
}

#[test]
fn a_reply() {
    needs!("python3");
    let ran = Sandbox::new().unruly("--timeout 60", &["reply['pad'] = 'x' * 34_000_000"]);
    ran.ends(1, "longer than the limit of 32 MB").summary("4 passed, 1 failed, 0 skipped");
}

#[test]
fn reading_vectors_runs_no_command() {
    let sandbox = Sandbox::new();
    let config = "adapters: {mine: {build: [entry, ran], command: [entry, ran]}}";
    ["refstep.yaml", "vectors/refstep.yaml"].iter().for_each(|file| sandbox.write(file, config));
    for command in ["run vectors --adapter reference", "export vectors", "rules vectors"] {
        sandbox.run(command).ends(0, "");
    }
    sandbox.write("vectors/tag.yaml", "format: !python/object/apply:os.system [touch ran]");
    sandbox.run("run vectors --adapter reference").ends(2, "a tag");
    assert!(!sandbox.path("ran").exists() && !sandbox.path("vectors/ran").exists());
}
