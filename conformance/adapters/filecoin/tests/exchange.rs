//! Whole exchanges with the real actors.

#![cfg(test)]

use refstep_adapter_filecoin::{serve, time_steps};
use secp256k1::{Message, SECP256K1, SecretKey};
use serde_json::{Value, json};
use shared_v9::address::Address;

const VERSIONS: [&str; 3] = ["actors-v7", "actors-v8", "actors-v9"];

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

fn removal(client: &str, signed: &[u8]) -> Value {
    let message = [b"fil_removedatacap:", signed].concat();
    let digest = blake2b_simd::Params::new().hash_length(32).hash(&message);
    let digest = Message::from_digest(digest.as_bytes().try_into().unwrap());
    let [first, second] = [101, 102].map(|id| {
        let signature = SECP256K1.sign_ecdsa_recoverable(&digest, &secret(id));
        let (recovery, compact) = signature.serialize_compact();
        let compact = data_encoding::HEXLOWER.encode(&compact);
        let signature = format!("0x01{compact}{:02x}", i32::from(recovery));
        json!({"verifier": format!("f0{id}"), "signature": signature})
    });
    json!({"op": "remove_datacap", "client": client, "amount": "1048576", "first": first, "second": second})
}

fn from(caller: &str, mut call: Value) -> Value {
    call["from"] = caller.into();
    call
}

fn pre() -> Value {
    let malformed = json!({"verifier": key(9), "signature": "0x"});
    let call = json!({
        "op": "remove_datacap", "client": "f01000", "amount": "9".repeat(400),
        "first": malformed, "second": malformed,
    });
    json!({
        "next_id": 2000,
        "accounts": {"f0101": key(101), "f0102": key(102)},
        "root": "f080",
        "multisig": {
            "signers": ["f0102", "f0101"], "threshold": 2, "next_txn": 300,
            "pending": [{"id": 299, "to": "f06", "value": "0", "call": call, "approved": ["f0101"]}],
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
        let steps = [
            json!({"op": "propose", "from": "f0101", "to": "f06", "value": "0", "call": call}),
            json!({"op": "approve", "from": "f0102", "txn": 300, "hash": "0x"}),
            from("f080", call),
        ];
        let reply = run(version, &steps);
        let removed = json!({"outcome": "ok", "client": "f01000", "removed": "1048576"});
        let expected = json!([
            {"outcome": "ok", "txn": 300, "applied": false, "inner": {"outcome": "ok"}},
            {"outcome": "ok", "applied": true, "inner": removed},
            {"outcome": "illegal_argument"},
        ]);
        assert_eq!(reply["results"], expected, "{version}");
        assert_eq!(reply["post"]["clients"], json!({"f01000": "2097152"}));
        assert_eq!(reply["post"]["counters"]["f0102"], json!({"f01000": 1}));
    }
}

#[test]
fn the_faults_of_the_crates_show() {
    let right = from("f080", removal("f01000", LISTED_COUNTER));
    assert_eq!(run("actors-v7", &[right])["results"][0]["outcome"], "not_found");

    let registry = removal("f06", b"\x83\x42\x00\x06\x44\x00\x10\x00\x00\x81\x00");
    assert_eq!(run("actors-v9", &[from("f080", registry)])["results"][0]["outcome"], "ok");
}

#[test]
fn a_new_account_stays_only_if_its_message_succeeds() {
    for version in VERSIONS {
        let grant = |to| json!({"op": "add_client", "address": key(to), "allowance": "1048576"});
        let reply = run(version, &[from("f0102", grant(1)), from("f0101", grant(2))]);
        assert_eq!(reply["results"], json!([{"outcome": "illegal_argument"}, {"outcome": "ok"}]));
        assert_eq!(reply["post"]["next_id"], 2001);
        assert_eq!(reply["post"]["accounts"]["f02000"], key(2));
        assert_eq!(reply["post"]["clients"]["f02000"], "1048576");
    }
}

#[test]
fn a_failed_mint_undoes_the_verifiers_debit() {
    let grant = json!({"op": "add_client", "address": "f01999", "allowance": "1048576"});
    let reply = run("actors-v9", &[from("f0101", grant)]);
    assert_eq!(reply["results"][0]["outcome"], "unspecified");
    assert_eq!(reply["post"], pre());
}

#[test]
fn a_malformed_pending_call_fails_inside_an_approval_that_succeeds() {
    for version in VERSIONS {
        let reply = run(version, &[json!({"op": "approve", "from": "f0102", "txn": 299, "hash": "0x"})]);
        assert_eq!(reply["results"][0]["inner"]["outcome"], "serialization");
        assert_eq!(reply["post"]["multisig"]["pending"], json!([]));
    }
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
    let step = from("f080", removal("f01000", b"anything"));
    let input = request("actors-v8", &[step.clone(), step.clone()]) + &request("actors-v6", &[step]);
    let mut output = Vec::new();
    time_steps(input.as_bytes(), &mut output).unwrap();
    let timing: Value = serde_json::from_slice(&output).unwrap();
    assert_eq!(timing["steps"], 2);
    assert!(timing["seconds"].as_f64().unwrap() > 0.0);
}
