//! What a greeting may ask for, and what an adapter that asks for nothing is spared.

use rstest::rstest;
use serde_json::{Value, json};

use crate::sandbox::{Sandbox, needs};

/// A statement for `unruly.py` that makes it declare only this.
fn declares(ruleset: &str, support: &Value) -> String {
    format!("hello:reply['rulesets'] = {}", json!({ruleset: support}))
}

fn requests(sandbox: &Sandbox, arguments: &str) -> Vec<Value> {
    let exported = sandbox.run(&format!("export {arguments}"));
    exported.ends(0, "").stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn an_adapter_that_asks_for_nothing_gets_nothing_new() {
    needs!("python3");
    let strict = "all:assert 'zero_key' not in request['params'] and 'actors' not in request['pre']; \
                  assert request['version'] not in ('actors-v10', 'fip-0118') and '\"f410' not in json.dumps(request)";
    let statements = [&declares("datacap", &json!({"versions": ["*"]})), strict];
    let sandbox = Sandbox::new();
    sandbox
        .against("run --only 'datacap/*/{actors,corners,story}' --no-skips", &statements)
        .ends(0, "for adapters with `actors`")
        .ends(0, "datacap/actors-v10, unless declared or named by --only")
        .ends(0, " 0 failed, 0 skipped");
    sandbox
        .against("fuzz --only datacap --seed 1 --cases 500 --no-skips", &statements)
        .summary("500 passed, 0 failed, 0 skipped");
}

#[rstest]
#[case("actors-v11", "actors-v11")]
#[case("actors-v17", "actors-v18")]
fn a_release_goes_by_its_own_name(#[case] declared: &str, #[case] chosen: &str) {
    needs!("python3");
    let statements = [
        declares("datacap", &json!({"versions": [declared]})),
        format!("all:assert request['version'] == '{declared}'"),
    ];
    let command = format!("run --only datacap/{chosen}/story --no-skips");
    Sandbox::new().against(&command, &statements.each_ref().map(String::as_str)).ends(0, " 0 failed, 0 skipped");
}

#[rstest]
#[case("run --only datacap/actors-v12/story", 1, "--only datacap/actors-v12/story/")]
#[case("fuzz --only datacap/actors-v12 --cases 20 --max-findings 1", 1, "--only datacap/actors-v12/")]
#[case("run --only datacap/actors-v18/story", 0, "actors-v11, actors-v12, whose cases were sent as actors-v18")]
#[case("run --only datacap/actors-v15/story", 0, "actors-v15, whose cases were sent as actors-v18")]
fn of_several_releases_the_named_one_runs(#[case] command: &str, #[case] code: i32, #[case] text: &str) {
    needs!("python3");
    let greeting = declares("datacap", &json!({"versions": ["actors-v11", "actors-v12", "actors-v18"]}));
    let broken = "all:post['next_id'] += request['version'] == 'actors-v12'";
    Sandbox::new().against(command, &[&greeting, broken]).ends(code, text);
}

#[rstest]
#[case(json!({"with": ["corner"]}), "did you mean `corners`")]
#[case(json!({"omits": ["outcome"]}), "unknown output `outcome`")]
#[case(json!({"actions": ["games"]}), "did you mean `game`")]
fn a_misspelt_request_is_refused(#[case] mut support: Value, #[case] cause: &str) {
    needs!("python3");
    support["versions"] = json!(["*"]);
    Sandbox::new().against("run --only mead/ncip-15/story", &[&declares("mead", &support)]).ends(2, cause);
}

#[test]
fn every_signer_of_the_shipped_code_has_its_key() {
    let sandbox = Sandbox::new();
    let flags = "--only mead/lib9c-v200030 --only mead/lib9c-1.20 --only mead/lib9c-1.36 --with corners,guilds,signed";
    let keyed = requests(&sandbox, &format!("{flags},keys"));
    assert_eq!(keyed.len(), requests(&sandbox, flags).len());
    let one = format!("0x{:064}", 1);
    assert!(keyed.iter().any(|request| request["keys"]["0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"] == one));
    for request in &keyed {
        let transactions =
            request["steps"].as_array().unwrap().iter().filter_map(|step| step["transactions"].as_array());
        transactions.flatten().for_each(|one| assert!(request["keys"][one["signer"].as_str().unwrap()].is_string()));
    }
    sandbox.run("export --only mead/ncip-15/story --with keys").ends(2, "an address without a key signs");
}

#[rstest]
#[case::right(json!({"exit_code": 16, "return": "0x", "message": "too much"}), "0x8400f50040", 0, "5 passed")]
#[case::other_code(json!({"exit_code": 33, "message": "too much"}), "0x8400f50040", 1, "exit_33")]
#[case::message(json!({"exit_code": 24, "message": "too much"}), "0x8400f50040", 1, "says: too much")]
#[case::inner_code(json!({"exit_code": 16}), "0x8400f51140", 1, "not_found")]
#[case::trailing_bytes(json!({"exit_code": 16}), "0x8400f5004000", 1, "is not what any method returns")]
fn a_receipt_is_a_result(#[case] refusal: Value, #[case] returned: &str, #[case] code: i32, #[case] text: &str) {
    needs!("python3");
    let greeting = declares("datacap", &json!({"versions": ["actors-v8"], "with": ["messages"]}));
    let sent = "assert request['steps'][1]['message'] == {'to': 'f06', 'method': 4, 'params': '0x8242006644002dc6c0'}";
    let raw = format!("results[1:] = [{{'exit_code': 0}}, {refusal}, {{'exit_code': 0, 'return': '{returned}'}}]");
    Sandbox::new().unruly("", &[&greeting, sent, &raw]).ends(code, text);
}

#[test]
fn a_receipt_needs_the_extension() {
    needs!("python3");
    Sandbox::new().unruly("", &["results[1] = {'exit_code': 0}"]).ends(1, "exit_code");
}

#[rstest]
#[case::omitted("results[-1].pop('burned', 0)", 0, "NOT CHECKED the outputs of mead that the adapter omits: burned")]
#[case::given_and_wrong("results[-1]['burned'] = '7'", 1, "+ burned")]
#[case::not_declared("results[-1].pop('minted', 0)", 1, "minted")]
#[case::state("results[-1].pop('burned', 0); post['height'] += 1", 1, "height")]
fn an_omitted_output_is_all_that_goes_unchecked(#[case] statement: &str, #[case] code: i32, #[case] text: &str) {
    needs!("python3");
    let greeting = declares("mead", &json!({"versions": ["lib9c-1.20"], "omits": ["burned"]}));
    let statement = format!("all:results and exec({statement:?})");
    Sandbox::new().against("run --only mead/lib9c-1.20/rewards/no-votes", &[&greeting, &statement]).ends(code, text);
}

#[test]
fn the_fuzzer_stays_within_the_declared_actions() {
    needs!("python3");
    let greeting = declares("mead", &json!({"versions": ["lib9c-v200030"], "ops": ["block"], "actions": ["game"]}));
    let strict = "all:assert all(a['type'] == 'game' for s in request['steps'] for t in s['transactions'] for a in t['actions'])";
    Sandbox::new()
        .against("fuzz --seed 1 --cases 300", &[&greeting, strict])
        .summary("300 passed, 0 failed, 0 skipped");
}

#[rstest]
#[case("lib9c-1.20/wire-bencodex/negative-zero", "format", 0)]
#[case("lib9c-1.20/wire-bencodex/negative-zero", "ok", 1)]
#[case("ncip-15/wire-bencodex/negative-zero", "format", 1)]
#[case("lib9c-1.20/wire-transaction/verify-signer-of-another-key", "format", 1)]
fn any_refusal_of_malformed_bytes_passes_for_the_shipped_code(
    #[case] id: &str,
    #[case] outcome: &str,
    #[case] code: i32,
) {
    needs!("python3");
    let statement = format!("all:results[:] = [{{'outcome': '{outcome}'}} for _ in results]");
    Sandbox::new().against(&format!("run --only mead/{id}"), &[&statement]).ends(code, "");
}

#[rstest]
#[case("gas-total-does-not-wrap", "overflow", "gas_limit_exceeded", 0)]
#[case("uses-10-of-5", "gas_limit_exceeded", "overflow", 1)]
fn an_overflow_has_a_second_name(#[case] name: &str, #[case] old: &str, #[case] new: &str, #[case] code: i32) {
    needs!("python3");
    let statement =
        format!("all:assert '{old}' in str(results); results[:] = eval(str(results).replace('{old}', '{new}'))");
    let ran = Sandbox::new().against(&format!("run --only mead/lib9c-1.20/fee-gas/{name}"), &[&statement]);
    assert!(!ran.ends(code, "").stdout.contains("AssertionError"));
}

#[test]
fn files_take_the_same_extensions() {
    let (sandbox, flags) = (Sandbox::new(), "--only datacap/actors-v10/ --with actors,corners,messages");
    let replies = sandbox.pipe("serve", &sandbox.run(&format!("export {flags}")).stdout).stdout;
    sandbox.pipe(&format!("diff - {flags}"), &replies).ends(0, " 0 failed, 0 skipped");
}
