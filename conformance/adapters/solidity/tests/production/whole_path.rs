//! The paper's path from a client's request to its result.

use alloy_sol_types::{SolError, SolValue, sol};
use refstep_adapter_solidity::abi;
use refstep_adapter_solidity::chain::Sender;
use revm::primitives::{B256, U256, keccak256};

use crate::network::{ETHER, HOST, Network, RELAYS, REWARD, deploy, refusal};

sol! {
    function invite(address guest);
    function removeSpam(address guest);
    error Reentered();
}

#[test]
fn a_client_with_no_funds_gets_its_call_through() {
    let mut network = Network::new();
    let Network { trusted_meta, guestbook, client, .. } = network;
    let call_id = keccak256("a random id");
    let read_result = abi::resultOfCall { target: guestbook, client, callId: call_id };

    let draw = abi::selectCall { seed: keccak256("a random seed"), count: U256::from(3) };
    let [dropper, honest, forger] = network.chain.query(trusted_meta, &draw).unwrap().try_into().unwrap();
    let request = network.sign("write", b"hello", call_id);

    // The first relay drops the call, which the client sees from the missing result.
    assert_eq!(refusal(network.chain.query(trusted_meta, &read_result)), "unknown_call");

    // A relay can neither alter the call nor go round the Trusted Meta contract.
    for altered in [
        abi::Request { args: b"spam".into(), ..request.clone() },
        abi::Request { method: "accept".into(), ..request.clone() },
        abi::Request { callId: B256::ZERO, ..request.clone() },
        abi::Request { client: forger, ..request.clone() },
    ] {
        assert_eq!(refusal(network.deliver(forger, &altered)), "bad_signature");
    }
    let direct = abi::onRelayedCallCall { request: request.clone(), relay: forger };
    assert_eq!(refusal(network.chain.send(forger, guestbook, &direct)), "outside_pipeline");

    // The next relay delivers it, and ends up richer by at least the reward.
    let ether_before = network.ether_of(honest);
    let paid = network.deliver(honest, &request).unwrap();
    assert!(network.ether_of(honest) < ether_before);
    network.chain.send(honest, trusted_meta, &abi::withdrawCall { to: honest }).unwrap();
    assert!(network.ether_of(honest) >= ether_before + REWARD);
    assert_eq!(network.ether_of(trusted_meta), 100 * ETHER - paid);

    // The client reads its result, and never held any ether.
    assert_eq!(network.chain.query(trusted_meta, &read_result).unwrap(), U256::ONE.abi_encode());
    assert_eq!(network.ether_of(client), 0);

    // Nobody is paid for it again.
    assert_eq!(refusal(network.deliver(dropper, &request)), "duplicate_call");
    for relay in [dropper, honest, forger] {
        assert_eq!(network.chain.send(relay, trusted_meta, &abi::withdrawCall { to: relay }).unwrap(), U256::ZERO);
    }
}

#[test]
fn the_target_moves_a_relays_weight() {
    let mut network = Network::new();
    let Network { trusted_meta, guestbook, client, .. } = network;
    let [relay, ..] = RELAYS;
    let weight = |network: &mut Network| network.chain.query(trusted_meta, &abi::weightOfCall { relay }).unwrap();

    let accept = network.sign("accept", b"", keccak256("first"));
    assert_eq!(refusal(network.deliver(relay, &accept)), "target_reverted");
    network.chain.send(HOST, guestbook, &inviteCall { guest: client }).unwrap();
    network.deliver(relay, &accept).unwrap();
    assert_eq!(weight(&mut network), U256::from(1002));

    network.deliver(relay, &network.sign("write", b"spam", keccak256("second"))).unwrap();
    network.chain.send(HOST, guestbook, &removeSpamCall { guest: client }).unwrap();
    assert_eq!(weight(&mut network), U256::from(902));
}

#[test]
fn a_target_cannot_reenter() {
    let mut network = Network::new();
    let trusted_meta = network.trusted_meta;
    let [relay, ..] = RELAYS;
    let target = deploy(&mut network.chain, "ReenteringTarget", &trusted_meta.abi_encode());
    let funder = Sender { value: U256::from(ETHER), ..HOST.into() };
    network.chain.send(funder, trusted_meta, &abi::fundCall { target }).unwrap();

    network.deliver(relay, &abi::Request { target, ..network.sign("", b"", B256::ZERO) }).unwrap();

    let read_result = abi::resultOfCall { target, client: network.client, callId: B256::ZERO };
    assert_eq!(network.chain.query(trusted_meta, &read_result).unwrap(), Reentered {}.abi_encode());
}
