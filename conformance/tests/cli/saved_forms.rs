//! Files as people save or type them give what clean ones give, or a message that names the cause.

use rstest::rstest;

use crate::sandbox::Sandbox;

const CLEAN: &str = r#"format: 1
ruleset: relay
version: trusted-meta-1
cases:
  - name: fund
    pre: {targets: {"0x00000000000000000000000000000000000000ab": {balance: "0", reward: "1"}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000ab", amount: "340282366920938463463374607431768211457", expect: {outcome: ok}}
    post: {targets: {"0x00000000000000000000000000000000000000ab": {balance: "340282366920938463463374607431768211457", reward: "1"}}}
"#;

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn json() -> String {
    serde_json::to_string_pretty(&refstep_vectors::yaml::parse(CLEAN).unwrap()).unwrap()
}

#[rstest]
#[case::bom("yaml", format!("\u{feff}{CLEAN}").into())]
#[case::utf16("yaml", utf16(&format!("\u{feff}{}", CLEAN.replace('\n', "\r\n")), u16::to_le_bytes))]
#[case::utf16_without_bom("yaml", utf16(CLEAN, u16::to_be_bytes))]
#[case::comments("yml", CLEAN.replace('\n', "  # é\n\n").into())]
#[case::merge_key("YAML", CLEAN.replace("op: fund,", "<<: &fund {op: fund},").into())]
#[case::mixed_case("yaml", CLEAN.replace("ab\"", "aB\"").into())]
#[case::unquoted("yaml", CLEAN.replace('"', "").into())]
#[case::json("json", utf16(&format!("\u{feff}{}", json()), u16::to_le_bytes))]
#[case::json_comments("json", format!("// \"a\r\n/* b\n // */{} // c", json()).into())]
#[case::json_integers("json", json().replace("\"3402", "3402").replace("457\"", "457").into())]
fn a_vector_in_another_form_is_the_same(#[case] ending: &str, #[case] bytes: Vec<u8>) {
    let sandbox = Sandbox::new();
    sandbox.write("clean/suite.yaml", CLEAN);
    sandbox.write(&format!("my vectors/suite.{ending}"), bytes);
    assert_eq!(sandbox.run("export 'my vectors'").ends(0, "fund").stdout, sandbox.run("export clean").stdout);
    sandbox.run("run 'my vectors' --adapter reference").summary("1 passed, 0 failed, 0 skipped");
}

#[rstest]
#[case("yaml", CLEAN.replace("reward: \"1\"", "reward: 1e18"), "is a float")]
#[case("yaml", CLEAN.replace("pre: {targets: {", "pre: {targets: {0x00000000000000000000000000000000000000AB: {}, "), "two spellings")]
#[case("json", json().replace("\"reward\": \"1\"", "\"reward\": 1.0"), "is a float")]
#[case("json", json().replace("\"op\"", "\"op\": 1, \"op\""), "duplicate key `op`")]
#[case("json", json().replace("\"ok\"", "\"ok\","), "take out any comma")]
#[case("json", json().replace(": 1,", ": NaN,"), "suite.json:2:13: expected a value, found `NaN`")]
#[case("json", format!("```json\n{}\n```", json()), "Markdown fence")]
#[case("json", format!("// note\n{}", json().replace("\"relay\"", "\"relai\"")), "suite.json:4:3: ruleset")]
fn what_is_unclear_is_refused_with_its_cause(#[case] ending: &str, #[case] text: String, #[case] says: &str) {
    let sandbox = Sandbox::new();
    sandbox.write(&format!("suite.{ending}"), text);
    sandbox.run(&format!("run suite.{ending} --adapter reference")).ends(2, says);
}

#[test]
fn results_as_powershell_redirects_them_pass() {
    let sandbox = Sandbox::new();
    let replies = sandbox.pipe("serve", &sandbox.run("export vectors").stdout).stdout;
    sandbox.write("results.jsonl", utf16(&format!("\u{feff}{}", replies.replace('\n', "\r\n")), u16::to_le_bytes));
    sandbox.run("diff results.jsonl vectors").summary("5 passed, 0 failed, 0 skipped");
}
