//! Whole exchanges with the real actors.

#![cfg(test)]

use fvm_ipld_encoding::{BytesSer, RawBytes, to_vec};
use refstep_adapter_filecoin::{serve, time_steps};
use secp256k1::{Message, SECP256K1, SecretKey};
use serde::Serialize;
use serde_json::{Value, json};
use shared_v9::address::Address;

const VERSIONS: [&str; 3] = ["actors-v7", "actors-v8", "actors-v9"];

const ONE_MIB: BytesSer = BytesSer(&[0, 0x10, 0, 0]);
const NOTHING: BytesSer = BytesSer(&[]);

/// What a verifier signs, after the tag, to remove 1 MiB from f01000 for the first time.
const BARE_COUNTER: &[u8] = b"\x83\x43\x00\xe8\x07\x44\x00\x10\x00\x00\x00";
const LISTED_COUNTER: &[u8] = b"\x83\x43\x00\xe8\x07\x44\x00\x10\x00\x00\x81\x00";

fn secret(id: u8) -> SecretKey {
    SecretKey::from_slice(&[id; 32]).unwrap()
}

fn key(id: u8) -> String {
    let public = secret(id).public_key(SECP256K1).serialize_uncompressed();
    Address::new_secp256k1(&public).unwrap().to_string()
}

fn address(text: &str) -> Address {
    text.parse().unwrap()
}

fn cbor(value: &impl Serialize) -> Vec<u8> {
    to_vec(value).unwrap()
}

fn hex(bytes: &[u8]) -> String {
    format!("0x{}", data_encoding::HEXLOWER.encode(bytes))
}

/// The parameters of a removal of 1 MiB, with two signatures over `signed`.
fn removal(client: &str, signed: &[u8]) -> Vec<u8> {
    let message = [b"fil_removedatacap:", signed].concat();
    let digest = blake2b_simd::Params::new().hash_length(32).hash(&message);
    let digest = Message::from_digest(digest.as_bytes().try_into().unwrap());
    let [first, second] = [101, 102].map(|id| {
        let (recovery, compact) = SECP256K1.sign_ecdsa_recoverable(&digest, &secret(id)).serialize_compact();
        let signature = [&[1], compact.as_slice(), &[i32::from(recovery) as u8]].concat();
        (Address::new_id(id.into()), RawBytes::new(signature))
    });
    cbor(&(address(client), ONE_MIB, first, second))
}

fn step(from: &str, to: &str, method: u64, parameters: &[u8]) -> Value {
    json!({"from": from, "message": {"to": to, "method": method, "params": hex(parameters)}})
}

fn remove(parameters: &[u8]) -> Value {
    step("f080", "f06", 7, parameters)
}

fn grant(verifier: &str, client: &str) -> Value {
    step(verifier, "f06", 4, &cbor(&(address(client), ONE_MIB)))
}

fn propose(to: &str, method: u64, parameters: &[u8]) -> Value {
    step("f0101", "f080", 2, &cbor(&(address(to), NOTHING, method, BytesSer(parameters))))
}

fn approve(transaction: u64) -> Value {
    step("f0102", "f080", 3, &cbor(&(transaction, NOTHING)))
}

/// The result of an approval that sent its transaction.
fn applied(code: u32, returned: &[u8]) -> Value {
    json!({"exit_code": 0, "return": hex(&cbor(&(true, code, BytesSer(returned))))})
}

fn other_multisig() -> String {
    Address::new_actor(b"another multisig").to_string()
}

fn pre() -> Value {
    json!({
        "next_id": 2000,
        "accounts": {"f0101": key(101), "f0102": key(102)},
        "actors": {"f01005": {"kind": "multisig", "address": other_multisig()}},
        "root": "f080",
        "multisig": {
            "signers": ["f0102", "f0101"], "threshold": 2, "next_txn": 300,
            "pending": [{"id": 299, "to": "f06", "value": "0", "method": 7, "params": "0x80", "approved": ["f0101"]}],
        },
        "verifiers": {"f0101": "4194304", "f0102": "0"},
        "clients": {"f01000": "3145728"},
        "counters": {"f01500": {"f00": 2, "f01000": 7}},
    })
}

fn request(version: &str, steps: &[Value]) -> String {
    let case = json!({"type": "case", "id": 7, "ruleset": "datacap", "version": version, "pre": pre(), "steps": steps});
    format!("{case}\n")
}

fn replies(input: &str) -> Vec<Value> {
    let mut output = Vec::new();
    serve(input.as_bytes(), &mut output).unwrap();
    let lines = std::str::from_utf8(&output).unwrap().lines();
    lines.map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn run(version: &str, steps: &[Value]) -> Value {
    replies(&request(version, steps)).remove(0)
}

#[test]
fn a_state_comes_back_as_it_was_loaded() {
    for version in VERSIONS {
        assert_eq!(run(version, &[])["post"], pre(), "{version}");
    }
}

#[test]
fn a_removal_through_the_multisig_works_once() {
    for (version, signed) in [("actors-v8", BARE_COUNTER), ("actors-v9", LISTED_COUNTER)] {
        let call = removal("f01000", signed);
        let reply = run(version, &[propose("f06", 7, &call), approve(300), remove(&call)]);
        let expected = json!([
            {"exit_code": 0, "return": hex(&cbor(&(300, false, 0, NOTHING)))},
            applied(0, &cbor(&(address("f01000"), ONE_MIB))),
            {"exit_code": 16},
        ]);
        assert_eq!(reply["results"], expected, "{version}");
        assert_eq!(reply["post"]["clients"], json!({"f01000": "2097152"}));
        assert_eq!(reply["post"]["counters"]["f0102"], json!({"f01000": 1}));
    }
}

#[test]
fn the_faults_of_the_crates_show() {
    let right = remove(&removal("f01000", LISTED_COUNTER));
    assert_eq!(run("actors-v7", &[right])["results"][0]["exit_code"], 17);

    let registry = removal("f06", b"\x83\x42\x00\x06\x44\x00\x10\x00\x00\x81\x00");
    assert_eq!(run("actors-v9", &[remove(&registry)])["results"][0]["exit_code"], 0);
}

#[test]
fn a_new_account_stays_only_if_its_message_succeeds() {
    for version in VERSIONS {
        let reply = run(version, &[grant("f0102", &key(1)), grant("f0101", &key(2))]);
        assert_eq!(reply["results"], json!([{"exit_code": 16}, {"exit_code": 0, "return": "0x"}]));
        assert_eq!(reply["post"]["next_id"], 2001);
        assert_eq!(reply["post"]["accounts"]["f02000"], key(2));
        assert_eq!(reply["post"]["clients"]["f02000"], "1048576");
    }
}

#[test]
fn a_failed_mint_undoes_the_verifiers_debit() {
    let reply = run("actors-v9", &[grant("f0101", "f01999")]);
    assert_eq!(reply["results"][0]["exit_code"], 23);
    assert_eq!(reply["post"], pre());
}

#[test]
fn a_malformed_pending_call_fails_inside_an_approval_that_succeeds() {
    for version in VERSIONS {
        let reply = run(version, &[approve(299)]);
        assert_eq!(reply["results"][0], applied(21, &[]));
        assert_eq!(reply["post"]["multisig"]["pending"], json!([]));
    }
}

#[test]
fn another_multisig_is_a_client_by_its_f2_address() {
    for version in VERSIONS {
        let reply = run(version, &[grant("f0101", &other_multisig())]);
        assert_eq!(reply["post"]["clients"]["f01005"], "1048576", "{version}");
    }
}

#[test]
fn a_call_that_reaches_an_account_runs_its_code() {
    for version in VERSIONS {
        let reply = run(version, &[propose("f0101", 2, &[]), approve(300)]);
        assert_eq!(reply["results"][1], applied(0, &cbor(&address(&key(101)))), "{version}");
    }
}

#[test]
fn a_call_that_reaches_the_market_is_unsupported() {
    assert_eq!(run("actors-v8", &[propose("f05", 2, &[]), approve(300)])["type"], "unsupported");
}

#[test]
fn bad_requests_are_answered_and_the_next_is_served() {
    let input = [
        "{\n".into(),
        request("actors-v18", &[]),
        request("actors-v8", &[json!({"op": "mint", "from": "f080"})]),
        request("actors-v8", &[]),
    ];
    let replies = replies(&input.concat());
    let types: Vec<_> = replies.iter().map(|reply| &reply["type"]).collect();
    assert_eq!(types, ["error", "unsupported", "error", "result"]);
    assert_eq!(replies[2]["id"], 7);
}

#[test]
fn timing_counts_the_steps_of_supported_cases() {
    let step = remove(&removal("f01000", b"anything"));
    let input = request("actors-v8", &[step.clone(), step.clone()]) + &request("actors-v6", &[step]);
    let mut output = Vec::new();
    time_steps(input.as_bytes(), &mut output).unwrap();
    let timing: Value = serde_json::from_slice(&output).unwrap();
    assert_eq!(timing["steps"], 2);
    assert!(timing["seconds"].as_f64().unwrap() > 0.0);
}
