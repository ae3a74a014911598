//! How the time of a step grows with the state. The steps are spread over all of the state.

use refstep_engine::Script;
use refstep_engine::data::Names;
use refstep_vectors::Version;
use serde_json::{Map, Value, json};

use crate::engine::{seconds_applying, version};
use crate::{Target, row, side_by_side};

const STEPS: usize = 20_000;

/// A state of some size, and its steps.
pub type Case = (Value, Vec<Value>);

pub fn steps() {
    let own_window = |size: usize| {
        let params = parse(&json!({"window": size}));
        version("trusted-meta-1").extend("own", &params).unwrap()
    };
    let shipped = |name: &'static str| move |_| version(name).clone();
    measure("a grant or removal, 100,000 clients", 10_000, shipped("actors-v8"), clients);
    measure("a block, 100,000 accounts with pledges", 10_000, shipped("lib9c-v200030"), accounts);
    measure("a call or suspicion, 1,000 relays", 100, shipped("trusted-meta-1"), |size| relays(size, 10_000));
    measure("a call or suspicion, 100,000 window records", 10_000, own_window, |size| relays(100, size));
}

fn measure(name: &str, usual: usize, version: impl Fn(usize) -> Version, case: impl Fn(usize) -> Case) {
    let sizes = [usual * 10, usual];
    let versions = sizes.map(version);
    let [mut large, mut small] = [0, 1].map(|side| {
        let (pre, steps) = case(sizes[side]);
        let script = Script::new(parse(&pre), steps.iter().map(parse).collect());
        let mut rehearsal = versions[side].reference.load(&[script]).unwrap();
        rehearsal.rewind();
        assert_eq!(rehearsal.apply(), STEPS as u64, "a step of {name} is refused");
        move || seconds_applying(&mut *rehearsal) * 1e6 / STEPS as f64
    });
    row(&format!("{name}, beside a tenth as many"), side_by_side(&mut large, &mut small), "µs", Target::AtMost(1.5));
}

pub fn parse(value: &Value) -> refstep_engine::data::Value {
    refstep_vectors::json::parse(&value.to_string()).unwrap()
}

/// The `step`-th of a walk over `size` things, in no order.
fn spread(step: usize, size: usize) -> usize {
    step * 7919 % size
}

fn table(size: usize, entry: impl Fn(usize) -> (String, Value)) -> Map<String, Value> {
    (0..size).map(entry).collect()
}

fn digest<const N: usize>(bytes: &[u8]) -> [u8; N] {
    blake2b_simd::Params::new().hash_length(N).hash(bytes).as_bytes().try_into().unwrap()
}

fn address(number: usize) -> String {
    const_hex::encode_prefixed(digest::<20>(&number.to_le_bytes()))
}

/// The address that a scenario would have for `alias` of `name`.
fn named(version_name: &str, name: &str, alias: &str) -> String {
    let mut names = Names::default();
    version(version_name).rule_set.declare(&mut names, name, None).unwrap();
    names.address(alias).unwrap().to_string()
}

pub fn clients(size: usize) -> Case {
    let id = |number: usize| format!("f0{}", 1000 + number);
    let key = |number: usize| {
        let hash = digest::<20>(&number.to_le_bytes());
        let checked = [&hash[..], &digest::<4>(&[&[1], &hash[..]].concat())].concat();
        format!("f1{}", data_encoding::BASE32_NOPAD.encode(&checked).to_lowercase())
    };
    let mut accounts = table(size, |number| (id(number), key(number).into()));
    for (id, name) in [("f0100", "root"), ("f0101", "ann"), ("f0102", "ben")] {
        accounts.insert(id.into(), named("actors-v8", name, &format!("{name}.key")).into());
    }
    let pre = json!({
        "next_id": 1000 + size, "accounts": accounts, "root": "f0100", "verifiers": {"f0101": 1_u64 << 50, "f0102": 0},
        "clients": table(size, |number| (id(number), (1 << 30).into())),
    });
    let step = |step| match (step % 3, spread(step, size)) {
        (0, client) => json!({"op": "add_client", "from": "f0101", "address": id(client), "allowance": 1 << 20}),
        (1, client) => json!({"op": "add_client", "from": "f0101", "address": key(client), "allowance": 1 << 20}),
        (_, client) => json!({
            "op": "remove_datacap", "from": "f0100", "client": id(client), "amount": 1 << 20,
            "first": {"verifier": "f0101", "signature": {"signed_by": "ann"}},
            "second": {"verifier": "f0102", "signature": {"signed_by": "ben"}},
        }),
    };
    (pre, (0..STEPS).map(step).collect())
}

/// Each block has one transfer, after which its signer is refilled.
pub fn accounts(size: usize) -> Case {
    let (patron, proposer) = (address(size), address(size + 1));
    let mut balances = table(size, |number| (address(number), "8 Mead".into()));
    balances.insert(patron.clone(), "1000000 Mead".into());
    let pledges = table(size, |number| (address(number), json!({"patron": patron, "approved": true, "refill": 8})));
    let step = |step| {
        let (signer, recipient) = (address(spread(step, size)), address(spread(step + size / 2, size)));
        let transfer =
            json!({"type": "transfer", "sender": signer, "recipients": [{"recipient": recipient, "asset": "1 Mead"}]});
        let transaction = json!({"signer": signer, "max_gas_price": "1 Mead", "gas_limit": 4, "actions": [transfer]});
        json!({"op": "block", "proposer": proposer, "transactions": [transaction]})
    };
    let nonces = table(size, |number| (address(number), 1.into()));
    (json!({"balances": balances, "pledges": pledges, "nonces": nonces}), (0..STEPS).map(step).collect())
}

/// The window is full, and no two of its neighbours are of one relay.
pub fn relays(relays: usize, records: usize) -> Case {
    let (target, client) = (address(relays), named("trusted-meta-1", "carol", "carol"));
    let window: Vec<_> =
        (0..records).map(|record| json!({"relay": address(spread(record, relays)), "count": 1})).collect();
    let pre = json!({
        "relays": table(relays, |number| (address(number), (1_u64 << 36).into())),
        "targets": {&target: {"balance": 1 << 30, "reward": 1, "window": window}},
    });
    // Every relay takes its turn at both, so that none passes its share or falls under the line.
    let step = |step: usize| match (step % 2, address(spread(step / 2, relays))) {
        (0, relay) => json!({
            "op": "call", "relay": relay, "target": target, "method": "ping", "args": "0x", "call_id": format!("0x{step:064x}"),
            "client": client, "signature": {"signed_by": "carol"}, "gas_used": 1, "gas_price": 1, "effect": "convert",
        }),
        (_, relay) => json!({"op": "suspect", "target": target, "relay": relay}),
    };
    (pre, (0..STEPS).map(step).collect())
}
