//! `explain` of real transactions and messages. Lotus's own types have printed the two messages.

use data_encoding::{BASE64, BASE64URL_NOPAD};
use rstest::rstest;

use crate::sandbox::Sandbox;

const NCIP: &str = "mead/ncip-15/wire-transaction/ncip-15-example";
const NPM: &str = "mead/ncip-15/signed/signed-by-the-npm-package";
const KEY1: &str = "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf";
const STATE: &str = "
next_id: 2000
root: f080
accounts:
  f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i
  f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i
  f0103: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa
multisig: {signers: [f0103], threshold: 1}
verifiers: {f0101: 0, f0102: 0}
clients: {f01234: 5}
counters: {f0101: {f01234: 3}, f0102: {f01234: 1}}
";

/// The bytes in a shipped case's first step.
fn bytes_of(sandbox: &Sandbox, case: &str) -> Vec<u8> {
    sandbox.run(&format!("explain {case} --json case.json")).ends(0, "");
    const_hex::decode(sandbox.json("case.json")[0]["steps"][0]["op"]["bytes"].as_str().unwrap()).unwrap()
}

fn with_message(name: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(
        "message.json",
        std::fs::read(format!("{}/../docs/examples/real/{name}.json", env!("CARGO_MANIFEST_DIR"))).unwrap(),
    );
    sandbox
}

#[rstest]
#[case(NCIP, &["0xd818e409f1788b42a75b80d7ce90cb6c4e435c6f", "announces 69 bytes, and has 68", "create_avatar8", "cost  4 Mead"])]
#[case(NPM, &[KEY1, "is the signer's", "approve_pledge {patron: 0xc64c7cbf", "cost  1 Mead"])]
fn a_transaction_is_explained_in_every_spelling(#[case] case: &str, #[case] facts: &[&str]) {
    let sandbox = Sandbox::new();
    let bytes = bytes_of(&sandbox, case);
    let hex = const_hex::encode(&bytes);
    sandbox.write("tx", &bytes);
    let raw = sandbox.run("explain --transaction tx");
    facts.iter().for_each(|fact| _ = raw.ends(0, fact));
    let utf16 = format!("\u{feff}{hex}\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts = [
        format!("{hex}\n"),
        format!("\u{feff}\"0x{}\r\n{}\"", hex[..60].to_uppercase(), &hex[60..]),
        BASE64.encode(&bytes),
        BASE64URL_NOPAD.encode(&bytes),
    ];
    for spelling in texts.map(String::into_bytes).into_iter().chain([utf16]) {
        sandbox.write("tx", spelling);
        assert_eq!(sandbox.run("explain --transaction tx").stdout, raw.stdout);
    }
    assert_eq!(sandbox.pipe("explain --transaction -", &hex).stdout, raw.stdout);
}

#[rstest]
#[case("", "tx: is empty")]
#[case("6431z3", "tx: is not hex: at offset 4 of its digits, `z`")]
#[case("0x643", "at offset 2 of its digits, the last byte is cut short")]
#[case("ZDE6*w==", "is not base64: at offset 4")]
#[case("d1:ni03ee", "is no Bencodex at offset 5")]
#[case("d1:a99:e", "is no Bencodex at offset 4")]
#[case("d1:ale1:nu1:7e", "at offset 6: under the key `n`")]
#[case("d1:alee", "at offset 0: it lacks the key `n`")]
fn bytes_that_do_not_decode_get_their_offset_and_cause(#[case] content: &str, #[case] cause: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("tx", content);
    sandbox.run("explain --transaction tx").ends(2, cause);
}

#[test]
fn a_transaction_runs_in_a_state_and_becomes_a_scenario() {
    let sandbox = Sandbox::new();
    sandbox.write("tx", bytes_of(&sandbox, NPM));
    sandbox.write("state.yaml", format!("balances: {{'{KEY1}': 3 Mead}}"));
    let explain = "explain --transaction tx --state state.yaml --out mine.yaml";
    sandbox.run(explain).ends(0, "outcome: failed_load_state, gas_used: 1, fee: 1 Mead").ends(0, " holds 3 Mead");
    sandbox.run("fill mine.yaml --out new").ends(0, "filled 1 vector");
    sandbox.run(explain).ends(2, "mine.yaml: exists");
    sandbox.run("explain --transaction tx --out fitting.yaml").ends(0, "wrote the scenario");
    assert!(sandbox.read("fitting.yaml").contains("{outcome: ok, gas_used"));
    for (state, cause) in [("", "holds no state"), ("balance: {}", "state.yaml:1")] {
        sandbox.write("state.yaml", state);
        sandbox.run("explain --transaction tx --state state.yaml").ends(2, cause);
    }
    sandbox.run("explain --transaction tx --version actors-v9").ends(2, "is not of mead");
}

#[test]
fn an_action_of_the_game_runs_as_a_stand_in() {
    let sandbox = Sandbox::new();
    let action = "{type: dictionary, entries: [{key: {type: text, value: type_id}, value: {type: text, value: raid}}]}";
    let key = "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8";
    let price = "{currency: {ticker: Mead, decimals: 18}, amount: 7}";
    let transaction = format!(
        "{{actions: [{action}], nonce: 5, gas_limit: 4, max_gas_price: {price}, public_key: '{key}', signer: '{KEY1}', \
         timestamp: '2025-01-01T00:00:00.000000Z'}}"
    );
    let step =
        format!("{{op: sign_transaction, transaction: {transaction}, private_key: '0x{:064}', rule: MEAD-TX-SIGN}}", 1);
    let case = format!("{{name: one, about: One., pre: {{}}, steps: [{step}]}}");
    sandbox.write("raid.yaml", format!("{{format: 1, ruleset: mead, versions: [lib9c-1.36], cases: [{case}]}}"));
    sandbox.run("fill raid.yaml --out new").ends(0, "");
    sandbox.run("explain mead/lib9c-1.36/raid new --json raid.json").ends(0, "");
    sandbox.write("tx", sandbox.json("raid.json")[0]["steps"][0]["result"]["bytes"].as_str().unwrap());

    sandbox.write("state.yaml", format!("{{balances: {{'{KEY1}': 28}}, nonces: {{'{KEY1}': 5}}}}"));
    let explain = "explain --transaction tx --state state.yaml";
    sandbox.run(explain).ends(0, "a `game` action stands for any other").ends(0, "fee: 0.000000000000000007 Mead");
    sandbox.write("state.yaml", "{}");
    sandbox.run(explain).ends(0, "result: {outcome: invalid_tx_nonce}");
}

#[rstest]
fn a_removal_signed_as_v8_wants_is_explained_as_such_under_v9(#[values("proposal", "removal")] name: &str) {
    let sandbox = with_message(name);
    let json = sandbox.json("message.json");
    let cid = json.get("Message").unwrap_or(&json)["CID"]["/"].as_str().unwrap();
    let explained = sandbox.run("explain --message message.json --version actors-v9 --out mine.yaml");
    explained.ends(0, cid).ends(0, "remove_datacap {client: f01234, amount: 1073741824}");
    explained.ends(0, "the counter 3 as `3` (`counter_encoding: bare`, that of actors-v8); it is refused");
    explained.ends(0, "the counter 0 as `[0]` (`counter_encoding: tuple`); it counts");
    sandbox.run("fill mine.yaml --out new").ends(0, "filled 1 vector");

    sandbox.write("state.yaml", STATE);
    let in_state = sandbox.run("explain --message message.json --version actors-v8 --state state.yaml");
    in_state.ends(0, "actors-v8); it counts\n").ends(0, "and the state's counter is 1");
    in_state.ends(0, "DATACAP-REMOVE-SECOND-SIGNATURE").ends(0, "outcome: illegal_argument");
}

#[test]
fn the_senders_signature_is_checked() {
    let sandbox = with_message("proposal");
    sandbox.run("explain --message message.json").ends(0, "is that of f1fro7");
    sandbox.edit("message.json", "\"Nonce\": 12", "\"Nonce\": 13");
    sandbox.run("explain --message message.json").ends(0, "is not that of f1fro7");
}

#[rstest]
#[case("\"Method\": 2", "\"Method\": 9", "methods 2 to 8, and not 9")]
#[case("\"To\": \"f080\",", "", "the field `To` is missing")]
#[case("\"Params\": \"", "\"Params\": \"!", "message.json:12:5: Message.Params: is not base64")]
#[case("hEIABkAHWMGE", "hEIABkAHWMGD", "at offset 8: expected a list of 4")]
#[case(
    "hEIABkAHWMGE",
    "hEIABkAHWMKE",
    "at offset 6: expected the bytes of the proposed call's parameters, but the bytes end"
)]
fn a_message_that_does_not_decode_gets_its_place_and_cause(#[case] old: &str, #[case] new: &str, #[case] cause: &str) {
    let sandbox = with_message("proposal");
    sandbox.edit("message.json", old, new);
    sandbox.run("explain --message message.json").ends(2, cause);
}
