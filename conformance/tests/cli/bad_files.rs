//! A bad file is exit 2, with the file, line, field and cause.

use rstest::rstest;

use crate::sandbox::{FIVE, Sandbox};

/// Breaks `file`, and checks that `command` blames the line of the change.
#[track_caller]
fn refuses(sandbox: &Sandbox, file: &str, (old, new): (&str, &str), command: &str, code: i32, says: &str) {
    let line = sandbox.read(file).split(old).next().unwrap().matches('\n').count() + 1;
    sandbox.edit(file, old, new);
    sandbox.run(command).ends(code, says).ends(code, &format!("{file}:{line}:"));
}

#[rstest]
#[case("format: 1", "format: 2", "format: this refstep reads format 1, not 2")]
#[case("ruleset: datacap", "ruleset: datacup", "did you mean `datacap`")]
#[case("version: actors-v8", "version: actor-v8", "unknown version `actor-v8`; did you mean `actors-v8`")]
#[case(
    "max_signers: 256",
    "max_signer: 256",
    "params.max_signer: unknown field `max_signer`; did you mean `max_signers`"
)]
#[case("about:", "abuot:", "cases[0].abuot: unknown field `abuot`; did you mean `about`")]
#[case(
    "op: add_client",
    "op: add_clint",
    "cases[2].steps[1].op: unknown operation `add_clint`; did you mean `add_client`"
)]
#[case("address: f0102", "adress: f0102", "did you mean `address`")]
#[case("expect:", "expcet:", "did you mean `expect`")]
#[case(", address: f0101", "", "the field `address` is missing")]
#[case("\"1111111\"", "1111111.0", "cases[0].steps[0].allowance: `1111111.0` is a float")]
#[case("\"1111111\"", "0x10f447", "is not an amount")]
#[case("\"1111111\"", "\"01111111\"", "leading zero")]
#[case("outcome: illegal_argument", "outcome: illegal_arg", "did you mean `illegal_argument`")]
#[case("{outcome: illegal_argument}", "{outcome: illegal_argument, txn: 1}", "no such output")]
#[case("txn: 0, applied", "applied", "the field `txn` is missing")]
#[case("[DATACAP-GRANT]", "[DATACAP-GRAND]", "did you mean `DATACAP-GRANT`")]
#[case("name: two", "name: one", "duplicate case name `one`")]
#[case("name: two", "name: a/b", "not a safe name")]
#[case("threshold: 1", "threshold: 1, threshold: 1", "duplicate key `threshold`")]
#[case("next_id: 200", "next_id: 9007199254740992", "below 2^53")]
#[case("next_id: 200", "next_id: !big 200", "a tag")]
fn a_bad_vector(#[case] old: &str, #[case] new: &str, #[case] says: &str) {
    refuses(&Sandbox::new(), FIVE, (old, new), "run vectors --adapter reference", 2, says);
}

#[test]
fn a_starting_state_must_keep_the_invariants() {
    let sandbox = Sandbox::new();
    sandbox.edit(FIVE, "threshold: 1", "threshold: 2");
    sandbox
        .run("run vectors --adapter reference")
        .ends(2, "cases[0].pre: this state breaks the invariant DATACAP-VALID-SIGNERS");
}

#[rstest]
#[case("[actors-v8]", "[actors-8]", 2, "did you mean `actors-v8`")]
#[case("signers: [ann]", "signers: [anne]", 2, "unknown name `anne`; did you mean `ann`")]
#[case("address: nora, rule", "address: nora, rul", 2, "did you mean `rule`")]
#[case(", rule: DATACAP-GRANT-WITHIN-ALLOWANCE", "", 2, "a refusal needs the `rule`")]
#[case("allowance: 3000000", "allowance: {by_version: {actors-v7: 1}}", 2, "no branch for `actors-v8`")]
#[case("verifiers/nora", "verifiers/norah", 2, "unknown name `norah`; did you mean `nora`")]
#[case(
    "expect: {txn: 0}",
    "expect: {txn: 1}",
    1,
    "the scenario expects {txn: 1, outcome: ok}, but the reference gives"
)]
#[case("allowance: 1048576", "allowance: 1048575", 1, "the check that failed is DATACAP-GRANT-MIN-SIZE")]
#[case("clients/carl: 3000000", "clients/carl: 3000001", 1, "the reference gives 3000000")]
#[case("clients/carl: 3000000", "clients/carl: null", 1, "the reference gives 3000000")]
#[case("to: f06", "to: f02", 1, "undefined")]
fn a_bad_scenario_writes_nothing(#[case] old: &str, #[case] new: &str, #[case] code: i32, #[case] says: &str) {
    let sandbox = Sandbox::new();
    refuses(&sandbox, "five.yaml", (old, new), "fill five.yaml --out new", code, says);
    assert!(!sandbox.path("new").exists());
}

#[rstest]
#[case("command:", "comand:", "adapters.mine.comand: unknown field `comand`; did you mean `command`")]
#[case("[./mine]", "./mine --fast", "adapters.mine.command: expected a list")]
#[case("[./mine]", "[]", "the list is empty")]
fn a_bad_config(#[case] old: &str, #[case] new: &str, #[case] says: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("refstep.yaml", "format: 1\nadapters:\n  mine:\n    command: [./mine]\n");
    sandbox.run("run --adapter nine").ends(2, "did you mean `mine`");
    refuses(&sandbox, "refstep.yaml", (old, new), "run --adapter mine", 2, says);
}

#[rstest]
#[case("min_size", "minsize", "did you mean `min_size`")]
#[case("1024", "0", "params.min_size: 0 is out of range")]
#[case("actors-v8", "actors-v88", "did you mean `actors-v8`")]
#[case("actors-v8", "small", "cycle of `extends`")]
#[case("name: small", "name: actors-v9", "a shipped version has this name")]
fn a_bad_version_file(#[case] old: &str, #[case] new: &str, #[case] says: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("v.yaml", "format: 1\nruleset: datacap\nname: small\nextends: actors-v8\nparams: {min_size: 1024}\n");
    refuses(&sandbox, "v.yaml", (old, new), "fill five.yaml --version-file v.yaml", 2, says);
}

#[test]
fn two_files_cannot_hold_one_id() {
    let sandbox = Sandbox::new();
    sandbox.write("vectors/copy/five.yml", sandbox.read(FIVE));
    sandbox.run("run vectors --adapter reference").ends(2, "duplicate ID");
    sandbox.run("export vectors --out requests.jsonl").ends(2, "duplicate ID");
    assert!(!sandbox.path("requests.jsonl").exists());
}
