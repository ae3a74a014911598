//! Cases on the built-in bundles. They share one adapter, because it compiles the actors for seconds.

use std::sync::{LazyLock, Mutex};

use fvm_ipld_encoding::{BytesSer, to_vec};
use fvm_shared4::address::Address;
use serde::Serialize;
use serde_json::{Value, json};

use crate::{Session, hello};

const VERSIONS: [&str; 3] = ["actors-v9", "actors-v10", "actors-v11"];

const NEW_KEY: &str = "f1wa3jbyxhc3x6e3gre4fe6e3ifb4lm2d6567rfza";
const NEW_ETHEREUM_ADDRESS: &str = "f410faydambqgaydambqgaydambqgaydambqgvobpmha";

const ONE_MIB: BytesSer = BytesSer(&[0, 0x10, 0, 0]);

/// By the private keys 103 and 104, for the first removal of 1 MiB from f01000.
const SIGNATURES: [&str; 2] = [
    "015cbdf0646e5db4eaa398f365f2ea7a0e3d419b7e0330e39ce92bddedcac4f9bc\
     4ab762540be10e688547761d83aa9f2f68168fb77776078e55838bd2d13ff7bd00",
    "015cbdf0646e5db4eaa398f365f2ea7a0e3d419b7e0330e39ce92bddedcac4f9bc\
     3364cdd01ba54cd32eef98e2ef82f9c3e874aaf1a804ec9c36d97972f50b36aa00",
];

static ADAPTER: LazyLock<Mutex<Session>> = LazyLock::new(|| Mutex::new(Session::start(&[])));

pub fn pre(version: &str) -> Value {
    let mut state = json!({
        "next_id": 2000,
        "accounts": {
            "f0103": "f1ggv445ebpxyvxiijrkyvqgl3mzxgfpinb5i6cqy",
            "f0104": "f1rhkgzihgu7pejk3e5nekp6tvkc622izalaopqii",
        },
        "actors": {"f01005": {"kind": "multisig", "address": "f2aibaeaqcaibaeaqcaibaeaqcaibaeaqct6ziosi"}},
        "root": "f080",
        "multisig": {
            "signers": ["f0104", "f0103"], "threshold": 2, "next_txn": 300,
            "pending": [{"id": 299, "to": "f06", "value": "0", "method": 7, "params": "0x80", "approved": ["f0103"]}],
        },
        "verifiers": {"f0103": "4194304", "f0104": "0"},
        "clients": {"f01000": "3145728"},
        "counters": {"f01500": {"f00": 2, "f01000": 7}},
    });
    if version != "actors-v9" {
        state["actors"]["f01006"] =
            json!({"kind": "placeholder", "address": "f410faqcaibaeaqcaibaeaqcaibaeaqcaibaeohuvw2q"});
        state["actors"]["f01007"] =
            json!({"kind": "eth_account", "address": "f410faucqkbifaucqkbifaucqkbifaucqkbiffv3mbyq"});
    }
    state
}

pub fn request(version: &str, pre: &Value, steps: &[Value]) -> String {
    json!({"type": "case", "id": 7, "ruleset": "datacap", "version": version, "pre": pre, "steps": steps}).to_string()
}

fn ask(request: &str) -> Value {
    ADAPTER.lock().unwrap().ask(request)
}

fn run(version: &str, steps: &[Value]) -> Value {
    ask(&request(version, &pre(version), steps))
}

fn step(from: &str, to: &str, method: u64, parameters: &impl Serialize) -> Value {
    let parameters = format!("0x{}", hex::encode(to_vec(parameters).unwrap()));
    json!({"from": from, "message": {"to": to, "method": method, "params": parameters}})
}

pub fn grant(verifier: &str, client: &str) -> Value {
    step(verifier, "f06", 4, &(client.parse::<Address>().unwrap(), ONE_MIB))
}

fn exit_codes(reply: &Value) -> Vec<&Value> {
    reply["results"].as_array().unwrap().iter().map(|result| &result["exit_code"]).collect()
}

#[test]
fn the_greeting_declares_the_versions_and_extensions() {
    let declared = json!({"datacap": {"versions": VERSIONS, "with": ["messages", "actors", "corners"]}});
    assert_eq!(ask(&hello())["rulesets"], declared);
}

#[test]
fn a_state_comes_back_as_it_was_loaded() {
    for version in VERSIONS {
        assert_eq!(run(version, &[])["post"], pre(version), "{version}");
    }
}

#[test]
fn a_removal_through_the_multisig_works_once() {
    let [first, second] = SIGNATURES.map(|signature| hex::decode(signature).unwrap());
    let [client, registry, alice, bob] = [1000, 6, 103, 104].map(Address::new_id);
    let removal = (client, ONE_MIB, (alice, BytesSer(&first)), (bob, BytesSer(&second)));
    let steps = [
        step("f0103", "f080", 2, &(registry, BytesSer(&[]), 7, BytesSer(&to_vec(&removal).unwrap()))),
        step("f0104", "f080", 3, &(300, BytesSer(&[]))),
        step("f080", "f06", 7, &removal),
    ];
    for version in VERSIONS {
        let reply = run(version, &steps);
        assert_eq!(exit_codes(&reply), [0, 0, 16], "{version}");
        let applied = to_vec(&(true, 0, BytesSer(&to_vec(&(client, ONE_MIB)).unwrap()))).unwrap();
        assert_eq!(reply["results"][1]["return"], format!("0x{}", hex::encode(applied)));
        assert!(reply["results"][2]["message"].as_str().unwrap().contains("f06 (method 7)"));
        assert_eq!(reply["post"]["clients"], json!({"f01000": "2097152"}));
        assert_eq!(reply["post"]["counters"]["f0104"], json!({"f01000": 1}));
    }
}

#[test]
fn the_actor_finds_a_loaded_transaction() {
    for version in VERSIONS {
        let reply = run(version, &[step("f0104", "f080", 3, &(299, BytesSer(&[])))]);
        // Applied, with the inner exit code 21.
        assert_eq!(reply["results"], json!([{"exit_code": 0, "return": "0x83f51540"}]));
        assert_eq!(reply["post"]["multisig"]["pending"], json!([]));
    }
}

#[test]
fn a_new_account_stays_only_if_its_message_succeeds() {
    for version in VERSIONS {
        let refused = run(version, &[grant("f0104", NEW_KEY)]);
        assert_eq!(exit_codes(&refused), [16]);
        assert_eq!(refused["post"], pre(version));

        let post = &run(version, &[grant("f0103", NEW_KEY)])["post"];
        assert_eq!(post["next_id"], 2001);
        assert_eq!(post["accounts"]["f02000"], NEW_KEY);
        assert_eq!(post["clients"]["f02000"], "1048576");
    }
}

#[test]
fn a_new_ethereum_address_gets_a_placeholder_from_v10() {
    let steps = [grant("f0103", NEW_ETHEREUM_ADDRESS)];
    assert_eq!(exit_codes(&run("actors-v9", &steps)), [21]);
    let placeholder = json!({"kind": "placeholder", "address": NEW_ETHEREUM_ADDRESS});
    assert_eq!(run("actors-v10", &steps)["post"]["actors"]["f02000"], placeholder);
}

#[test]
fn the_other_actors_are_found_by_their_addresses() {
    let pre = pre("actors-v11");
    for (id, actor) in pre["actors"].as_object().unwrap() {
        let reply = run("actors-v11", &[grant("f0103", actor["address"].as_str().unwrap())]);
        assert_eq!(reply["post"]["clients"][id], "1048576", "{id}");
    }
}

#[test]
fn the_deepest_recursion_ends_in_a_receipt() {
    let mut pre = pre("actors-v11");
    pre["multisig"]["signers"] = json!(["f0103", "f080"]);
    pre["multisig"]["threshold"] = 1.into();
    let approve_itself = to_vec(&(300, BytesSer(&[]))).unwrap();
    let proposal = step("f0103", "f080", 2, &(Address::new_id(80), BytesSer(&[]), 3, BytesSer(&approve_itself)));
    assert_eq!(exit_codes(&ask(&request("actors-v11", &pre, &[proposal]))).len(), 1);
}

#[test]
fn bad_requests_are_answered_and_the_next_is_served() {
    let changed = |field: &str, value: Value| {
        let mut pre = pre("actors-v9");
        pre[field] = value;
        request("actors-v9", &pre, &[])
    };
    let requests = [
        ("{".into(), "not a request"),
        (r#"{"type":"ping"}"#.into(), "unknown type of request"),
        (request("actors-v9", &pre("actors-v9"), &[json!({"from": "f080"})]), "missing field `message`"),
        (request("actors-v9", &pre("actors-v10"), &[]), "no actor `placeholder`"),
        (changed("root", "f1".into()), "bad address"),
        (changed("root", "f0103".into()), "two actors have the ID f0103"),
        (changed("clients", json!({"f01000": "much"})), "bad amount"),
        (changed("clients", json!({"f01000": "9".repeat(400)})), "cannot load `pre`"),
    ];
    for (request, cause) in requests {
        let reply = ask(&request);
        assert_eq!(reply["type"], "error", "{cause}");
        assert!(reply["message"].as_str().unwrap().contains(cause), "{reply}");
    }
    assert_eq!(run("actors-v18", &[])["type"], "unsupported");
    assert_eq!(run("actors-v9", &[])["type"], "result");
}
