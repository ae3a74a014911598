//! What the host does with requests that no vector holds.
#![expect(clippy::unwrap_used, reason = "in a test, a panic is the way to fail")]

use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use refstep_adapter_solidity::{artifacts, protocol};
use serde_json::{Value, json};

static ARTIFACTS: LazyLock<&Path> = LazyLock::new(|| {
    let status = Command::new("node").arg("compile.mjs").current_dir(env!("CARGO_MANIFEST_DIR")).status().unwrap();
    assert!(status.success(), "compile.mjs failed; has `npm ci` run?");
    Path::new(artifacts::DEFAULT_FOLDER)
});

const ADDRESS: &str = "0x00000000000000000000000000000000000074d1";

/// One address is the contract, the relay and the target. The call has no signature.
fn case() -> Value {
    json!({
        "type": "case", "id": 7, "ruleset": "relay", "version": "any",
        "params": {
            "window": 10000, "first_weight": 1000, "tolerance_percent": 10, "conversion_bonus": 2,
            "suspicion_percent": 10, "eviction_divisor": 2, "registration_interval": 3600,
            "suspicion_rounding": "loss_down", "eviction": "cascade", "chain_id": 100, "contract": ADDRESS,
        },
        "pre": {"targets": {ADDRESS: {}}},
        "steps": [
            {"op": "register_relay", "relay": ADDRESS},
            {
                "op": "call", "relay": ADDRESS, "target": ADDRESS, "method": "", "args": "0x", "client": ADDRESS,
                "call_id": format!("0x{:064}", 1), "signature": "0x", "gas_used": 0, "gas_price": "0",
                "effect": "return",
            },
        ],
    })
}

fn replies(input: &str) -> Vec<Value> {
    let mut output = Vec::new();
    protocol::serve(&ARTIFACTS, input.as_bytes(), &mut output).unwrap();
    serde_json::Deserializer::from_slice(&output).into_iter().map(Result::unwrap).collect()
}

#[test]
fn cases_share_nothing_and_survive_a_bad_line() {
    let replies = replies(&format!("{0}\nnot json\n{0}", case()));
    assert_eq!(replies[0]["results"], json!([{"outcome": "ok", "weight": 1000}, {"outcome": "bad_signature"}]));
    assert_eq!(replies[1]["type"], "error");
    assert_eq!(replies[2], replies[0]);
}

#[test]
fn other_params_are_unsupported() {
    for (key, value) in [("mutant", json!(true)), ("eviction", json!("never")), ("eviction_divisor", json!(1))] {
        let mut case = case();
        case["params"][key] = value;
        let reply = replies(&case.to_string()).remove(0);
        assert_eq!((&reply["type"], &reply["id"]), (&json!("unsupported"), &json!(7)), "{key}");
    }
}

#[test]
fn timing_counts_the_steps() {
    let mut output = Vec::new();
    protocol::time_steps(&ARTIFACTS, format!("{0}\n{0}\n", case()).as_bytes(), &mut output).unwrap();
    let report: Value = serde_json::from_slice(&output).unwrap();
    assert_eq!(report["steps"], 4);
    assert!(report["seconds"].as_f64().unwrap() > 0.0);
}
