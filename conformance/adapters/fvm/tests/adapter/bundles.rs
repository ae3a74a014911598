//! `--bundle`, with files that are made from the built-in bundles.

use std::sync::LazyLock;

use cid::Cid;
use fvm_ipld_encoding::{DAG_CBOR, IPLD_RAW, from_slice, to_vec};
use multihash_codetable::{Code, MultihashDigest};
use refstep_adapter_fvm::{Car, mainnet_car};
use serde::Serialize;
use serde_json::json;

use crate::cases::{grant, pre, request};
use crate::{Session, adapter, hello};

const V9: &str = "bafy2bzaceb6j6666h36xnhksu3ww4kxb6e25niayfgkdnifaqi6m6ooc66i6i";
const V11: &str = "bafy2bzacecnhaiwcrpyjvzl4uv4q3jzoif26okl3m66q3cijp3dfwlcxwztwo";

const WHOLE_FILE: &str = "Give a whole bundle";
const RIGHT_VERSION: &str = "Check that --version";

static MAINNET: LazyLock<Vec<u8>> = LazyLock::new(|| mainnet_car().unwrap());

/// The Wasm of each actor, by name.
type Actors = Vec<(String, Vec<u8>)>;

type Block = (Cid, Vec<u8>);

#[derive(Serialize)]
struct Header<'a> {
    roots: &'a [Cid],
    version: u64,
}

fn actors(root: &str) -> Actors {
    let car = Car::parse(&MAINNET).unwrap();
    let (_, list): (u64, Cid) = from_slice(car.block(&root.parse().unwrap()).unwrap()).unwrap();
    let codes: Vec<(String, Cid)> = from_slice(car.block(&list).unwrap()).unwrap();
    codes.into_iter().map(|(name, code)| (name, car.block(&code).unwrap().to_vec())).collect()
}

fn block(codec: u64, bytes: Vec<u8>) -> Block {
    (Cid::new_v1(codec, Code::Blake2b256.digest(&bytes)), bytes)
}

fn cbor_block(value: &impl Serialize) -> Block {
    block(DAG_CBOR, to_vec(value).unwrap())
}

/// The blocks of a bundle, with its root first.
fn blocks(actors: Actors) -> Vec<Block> {
    let (names, wasm): (Vec<_>, Vec<_>) = actors.into_iter().map(|(name, wasm)| (name, block(IPLD_RAW, wasm))).unzip();
    let list = cbor_block(&names.iter().zip(wasm.iter().map(|(code, _)| code)).collect::<Vec<_>>());
    [vec![cbor_block(&(1, list.0)), list], wasm].concat()
}

fn car(header: &Header, blocks: &[Block]) -> Vec<u8> {
    let blocks = blocks.iter().map(|(cid, bytes)| [&cid.to_bytes(), bytes.as_slice()].concat());
    let mut file = Vec::new();
    for section in [to_vec(header).unwrap()].into_iter().chain(blocks) {
        file.extend(unsigned_varint::encode::usize(section.len(), &mut Default::default()));
        file.extend(section);
    }
    file
}

fn rooted(blocks: &[Block]) -> Vec<u8> {
    car(&Header { roots: &[blocks[0].0], version: 1 }, blocks)
}

fn bundle(actors: Actors) -> Vec<u8> {
    rooted(&blocks(actors))
}

/// A mainnet bundle with one more actor, and so with another root.
fn own_build(root: &str) -> Vec<u8> {
    bundle([actors(root), vec![("unused".into(), Vec::new())]].concat())
}

fn with_account(wasm: &[u8]) -> Vec<u8> {
    let mut actors = actors(V11);
    actors.iter_mut().find(|(name, _)| name == "account").unwrap().1 = wasm.to_vec();
    bundle(actors)
}

fn save(file: &[u8]) -> String {
    let test = std::thread::current().name().unwrap().replace("::", "-");
    let path = format!("{}/{test}.car", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, file).unwrap();
    path
}

#[track_caller]
fn assert_stops(arguments: &[&str], cause: &str, remedy: &str) {
    let output = adapter(arguments).output().unwrap();
    let log = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(2), "{log}");
    assert!(output.stdout.is_empty());
    assert!(log.contains(cause) && log.contains(remedy), "{log}");
}

#[track_caller]
fn assert_refused(file: &[u8], version: &str, cause: &str, remedy: &str) {
    assert_stops(&["--bundle", &save(file), "--version", version], cause, remedy);
}

#[test]
fn a_mainnet_bundle_runs_as_its_version() {
    let mut session = Session::start(&["--bundle", &save(&bundle(actors(V11)))]);
    let greeting = session.ask(&hello());
    assert_eq!(greeting["version"], V11);
    assert_eq!(greeting["rulesets"]["datacap"]["versions"], json!(["actors-v11"]));
    let reply = session.ask(&request("actors-v11", &pre("actors-v11"), &[grant("f0103", "f01007")]));
    assert_eq!(reply["post"]["clients"]["f01007"], "1048576");
    assert_eq!(session.ask(&request("actors-v10", &pre("actors-v10"), &[]))["type"], "unsupported");
}

/// No package has a later bundle, but the actors of v11 that a case calls also link on FVM 4.
#[test]
fn an_own_build_runs_on_the_newest_fvm() {
    let mut session = Session::start(&["--bundle", &save(&own_build(V11)), "--version", "fip-0118"]);
    let reply = session.ask(&request("fip-0118", &pre("fip-0118"), &[grant("f0103", "f01006")]));
    assert_eq!(reply["post"]["clients"]["f01006"], "1048576");
}

#[test]
fn wrong_options() {
    assert_stops(&["--version", "actors-v18"], "needs --bundle", "usage:");
    assert_stops(&["--bundle"], "cannot understand `--bundle`", "usage:");
}

#[test]
fn an_own_build_needs_a_known_version() {
    let file = save(&own_build(V11));
    assert_stops(&["--bundle", &file], "is none of mainnet's", "Give --version with one of actors-v8,");
    assert_stops(&["--bundle", &file, "--version", "actors-v7"], "`actors-v7`", "one of actors-v8,");
}

#[test]
fn a_missing_file() {
    assert_stops(&["--bundle", "absent.car", "--version", "actors-v18"], "bundle absent.car", WHOLE_FILE);
}

#[test]
fn a_file_that_is_no_car() {
    let files: [(&[u8], _); 5] = [
        (b"", "does not start with a CAR header"),
        (b"\x05hello", "does not start with a CAR header"),
        (&[0xff; 20], "does not start with a CAR header"),
        (b"\x28\xb5\x2f\xfd", "zstd archive"),
        (b"\0asm\x01\0\0\0", "the Wasm of one actor"),
    ];
    for (file, cause) in files {
        assert_refused(file, "actors-v11", cause, WHOLE_FILE);
    }
    assert_refused(&car(&Header { roots: &[], version: 2 }, &[]), "actors-v11", "version 2", WHOLE_FILE);
}

#[test]
fn a_cut_file() {
    let mut blocks = blocks(actors(V11));
    assert_refused(&rooted(&blocks)[..1_000_000], "actors-v11", "cut short", WHOLE_FILE);
    blocks.pop();
    assert_refused(&rooted(&blocks), "actors-v11", "`ethaccount`: the file has no block", WHOLE_FILE);
}

#[test]
fn a_block_with_a_wrong_hash() {
    let mut file = bundle(actors(V11));
    file[1_000_000] ^= 1;
    assert_refused(&file, "actors-v11", "does not match its hash", WHOLE_FILE);
}

#[test]
fn no_manifest() {
    let text = cbor_block(&"no manifest");
    let files = [
        (car(&Header { roots: &[], version: 1 }, &[]), "it has 0 roots"),
        (car(&Header { roots: &[text.0], version: 1 }, &[]), "cannot read its manifest"),
        (rooted(&[cbor_block(&[1, 2, 3])]), "its root is not a manifest"),
        (rooted(&[cbor_block(&(2, text.0))]), "its manifest has version 2"),
        (rooted(&[cbor_block(&(1, text.0)), text]), "not a list of actors"),
    ];
    for (file, cause) in files {
        assert_refused(&file, "actors-v11", cause, WHOLE_FILE);
    }
}

#[test]
fn a_missing_actor() {
    let mut actors = actors(V11);
    actors.retain(|(name, _)| name != "datacap");
    assert_refused(&bundle(actors), "actors-v11", "no actor `datacap`", RIGHT_VERSION);
}

#[test]
fn an_actor_that_does_not_run() {
    assert_refused(&with_account(b"no Wasm"), "actors-v11", "`account` does not run on FVM 3", RIGHT_VERSION);
    assert_refused(&with_account(b"\0asm\x01\0\0\0"), "actors-v11", "`account` does not run on FVM 3", RIGHT_VERSION);
}

#[test]
fn a_mainnet_bundle_under_another_name() {
    assert_refused(&bundle(actors(V11)), "actors-v18", "is mainnet's actors-v11", "Give --version actors-v11");
}

#[test]
fn a_bundle_for_another_fvm() {
    assert_refused(&own_build(V9), "actors-v11", "missing placeholder actor", RIGHT_VERSION);
    assert_refused(&own_build(V11), "actors-v9", "does not run on FVM 2", RIGHT_VERSION);
}

#[test]
fn a_state_of_another_layout() {
    assert_refused(&own_build(V9), "actors-v8", "`verifiedregistry` does not have this version's", RIGHT_VERSION);
}
