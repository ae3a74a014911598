//! Released cases keep their IDs, and what was stored before a correction still works.

use std::collections::{BTreeMap, BTreeSet};

use refstep_vectors::Source;
use rstest::rstest;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::sandbox::{Sandbox, needs};

const CORRECTED: &str = "mead/lib9c-1.20/admission/wrong-nonces";
const UNCHANGED: &str = "mead/ncip-15/admission/wrong-nonces";

/// By ID, the checksum of each shipped case that needs no extension.
fn shipped() -> BTreeMap<String, String> {
    let mut checksums = BTreeMap::new();
    for source in Source::vectors() {
        let mut file = json!(source.open().unwrap().value);
        for case in file["cases"].as_array_mut().unwrap().iter_mut().filter(|case| case["needs"].is_null()) {
            let steps = case["steps"].as_array_mut().unwrap().iter_mut();
            steps.for_each(|step| drop(step.as_object_mut().unwrap().remove("rules")));
            let digest = Sha256::digest(json!([case["pre"], case["steps"], case["post"]]).to_string());
            let id = format!("{}/{}", source.suite_id().unwrap(), case["name"].as_str().unwrap());
            checksums.insert(id, const_hex::encode(&digest[..4]));
        }
    }
    checksums
}

#[test]
fn the_revisions_list_exactly_the_released_cases_that_differ() {
    let (shipped, mut suite, mut differing) = (shipped(), "", BTreeSet::new());
    for line in include_str!("../frozen/revision-1/cases.txt").lines() {
        let Some((name, checksum)) = line.trim().split_once(' ') else {
            suite = line;
            continue;
        };
        let id = format!("{suite}/{name}");
        match shipped.get(&id) {
            Some(today) if today == checksum => {}
            today => _ = differing.insert(format!("{} {id}", if today.is_some() { "changed" } else { "withdrawn" })),
        }
    }
    let listed =
        include_str!("../../src/judge/revisions.txt").lines().map(|line| line.split_once(' ').unwrap().1.to_owned());
    assert_eq!(differing.symmetric_difference(&listed.collect()).collect::<Vec<_>>(), Vec::<&String>::new());
}

#[rstest]
#[case::from_before(CORRECTED, None, 0, "NOTICE the known failures name 1 case that refstep has since corrected")]
#[case::from_after(CORRECTED, Some(2), 1, "now passes")]
#[case::not_corrected(UNCHANGED, None, 1, "now passes")]
fn an_entry_for_a_corrected_case_gives_a_notice(
    #[case] id: &str,
    #[case] revision: Option<u64>,
    #[case] code: i32,
    #[case] text: &str,
) {
    let mut list =
        json!({"format": 1, "failures": [{"reason": "swapped nonces pass", "cases": {id: "any #00000000"}}]});
    list.as_object_mut().unwrap().extend(revision.map(|revision| ("revision".into(), Value::from(revision))));
    let sandbox = Sandbox::new();
    sandbox.write("known.json", list.to_string());
    sandbox.run(&format!("run --only {id} --known-failures known.json --adapter reference")).ends(code, text);
}

#[test]
fn a_stored_vector_is_judged_as_written_with_a_notice() {
    needs!("python3");
    let (sandbox, file) = (Sandbox::new(), "old/mead/lib9c-1.20/admission.json");
    sandbox.run(&format!("export --only {CORRECTED} --format json --out old")).ends(0, "wrote 1 vector");
    let mut stored = sandbox.json(file);
    stored["params"].as_object_mut().unwrap().remove("nonce_order");
    stored["cases"][0]["steps"][3]["expect"] = json!({"outcome": "invalid_tx_nonce"});
    sandbox.write(file, stored.to_string());
    let as_before = "all:results[3]['outcome'] = 'invalid_tx_nonce'";
    sandbox
        .against("run old", &[as_before])
        .ends(0, "NOTICE the reference has been corrected since 1 vector was written");
    sandbox.run("run old --adapter reference").ends(1, "NOTICE");
    sandbox.run("export old --format yaml --out new").ends(0, &format!("corrected: {CORRECTED}"));
    assert!(!sandbox.run("run new --adapter reference").ends(0, "1 passed").stdout.contains("NOTICE"));
}

#[test]
fn only_the_entries_that_did_not_run_stay_old() {
    needs!("python3");
    let (sandbox, other) = (Sandbox::new(), CORRECTED.replace("1.20", "v200030"));
    let cases = json!({CORRECTED: "any #00000000", &other: "any #00000000"});
    sandbox.write("known.yaml", json!({"format": 1, "failures": [{"reason": "ours", "cases": cases}]}).to_string());
    let run =
        |id: &str, flag: &str, statement| sandbox.against(&format!("run --only {id} {flag} known.yaml"), &[statement]);
    run(CORRECTED, "--write-known-failures", "all:post['height'] = 1");
    run(CORRECTED, "--known-failures", "all:post['height'] = 2").ends(1, "now fails in another way");
    run(&other, "--known-failures", "all:pass").ends(0, "NOTICE");
}
