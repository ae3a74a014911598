//! What a relayed call costs as the window fills.

use revm::primitives::keccak256;

use crate::network::{GAS_PRICE, Network, RELAYS, REWARD, WINDOW};

/// Calls differ by this much through the zero bytes in their ids and signatures.
const NOISE: u64 = 100;

#[test]
fn gas_does_not_grow_with_the_window() {
    let mut network = Network::new();
    // Relays take turns, so that no two records share a run: the worst case for the ring.
    let mut gas_by_records = Vec::new();
    for (records, relay) in (0..WINDOW + 100).zip(RELAYS.into_iter().cycle()) {
        network.chain.time += 5;
        let request = network.sign("write", b"hello", keccak256(records.to_be_bytes()));
        let repaid = u64::try_from((network.deliver(relay, &request).unwrap() - REWARD) / GAS_PRICE).unwrap();
        let gas = network.chain.gas_used;
        assert!((gas..gas + gas / 100).contains(&repaid), "call {records} cost {gas} gas and was repaid {repaid}");
        gas_by_records.push(gas);
    }

    let most = |from: u64, calls| *gas_by_records.iter().skip(from as usize).take(calls).max().unwrap();
    let (empty, few, nearly_full, full) = (most(0, 1), most(10, 100), most(WINDOW - 100, 100), most(WINDOW, 100));
    println!("gas per relayed call");
    println!("  empty window:           {empty}");
    println!("  10 to 109 records:      {few}");
    println!("  9,900 to 9,999 records: {nearly_full}");
    println!("  full, 10,000 records:   {full}");
    assert!(nearly_full <= few + NOISE);
    assert!(full <= few && full <= empty);
}
