//! The time and memory in which input past a limit is refused.

use crate::program::shell;
use crate::{Target, row};

pub fn past_each_limit() {
    let vector = |steps: String| {
        format!(
            "format: 1\nruleset: relay\nversion: trusted-meta-1\ncases:\n- name: a\n  pre: {{}}\n  post: {{}}\n  steps:\n{steps}"
        )
    };
    let level = |n: usize| format!("a{n}: &a{n} [{}]\n", vec![format!("*a{}", n - 1); 9].join(", "));
    let fund = |amount: &str| {
        format!("  - {{op: fund, target: \"0x{:040}\", amount: {amount}, expect: {{outcome: ok}}}}\n", 1)
    };
    let files = [
        ("size.yaml", "#".repeat(100 << 20)),
        ("values.yaml", format!("[{}0]", "0,".repeat(15_000_000))),
        ("values.json", format!("[{}0]", "0,".repeat(15_000_000))),
        ("nesting.yaml", "[".repeat(30_000_000)),
        ("nesting.json", "[".repeat(3_000_000)),
        ("indent.yaml", (0..7000).map(|depth| format!("{:depth$}a:\n", "")).collect()),
        (
            "aliases.yaml",
            format!("pad: [{}]\na0: &a0 [1]\n{}", "0,".repeat(100_000), (1..12).map(level).collect::<String>()),
        ),
        ("late-nesting.yaml", "- 0\n".repeat(1_900_000) + &"- ".repeat(70)),
        ("late-nesting.json", format!("[{}{}", "[1],".repeat(1_900_000), "[".repeat(70))),
        ("late-aliases.yaml", format!("a: &a [{}0]\nb: [*a, *a]", "0,".repeat(990_000))),
        ("steps.yaml", vector(fund("1").repeat(100_001))),
        ("aliased-steps.yaml", vector(format!("  - &a {{op: advance}}\n{}", "  - *a\n".repeat(100_000)))),
        ("digits.yaml", vector(fund(&"9".repeat(30_000_000)))),
    ];
    let folder = tempfile::tempdir().unwrap();
    let mut costs = Vec::new();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
        costs.push((name, shell(folder.path(), &format!("refstep run {name} --adapter reference"), 2)));
    }
    let hello = r#"{"type":"hello","protocol":1,"rulesets":{"relay":{"versions":["*"]}}}"#;
    std::fs::write(folder.path().join("endless"), format!("echo '{hello}'; printf '{{'; tr '\\0' x </dev/zero"))
        .unwrap();
    let one = "refstep run --only relay/trusted-meta-1/story --shard 1/100 -- sh endless";
    costs.push(("a reply", shell(folder.path(), one, 1)));
    costs.iter().for_each(|(name, (_, said))| assert!(said.contains("limit"), "{name}: {said}"));

    let worst = |of: fn(&crate::program::Cost) -> f64| {
        costs.iter().map(|(name, (cost, _))| (of(cost), *name)).max_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
    };
    let ((seconds, slowest), (megabytes, largest)) = (worst(|cost| cost.seconds), worst(|cost| cost.megabytes));
    row(
        &format!("the slowest of {} refusals past a limit ({slowest})", costs.len()),
        (seconds, 1.0),
        "s",
        Target::AtMost(1.0),
    );
    row(&format!("the one with the most memory ({largest})"), (megabytes, 256.0), "MB", Target::AtMost(1.0));
}
