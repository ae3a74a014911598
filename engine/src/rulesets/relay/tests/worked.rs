//! Values that were computed with a separate model.

use rstest::rstest;

use super::super::params::{Eviction, Rounding};
use super::super::signature::Signed;
use super::super::window::Run;
use super::*;
use crate::data::{Mode, Value};
use crate::{Setup, find_rule_set};

#[rstest]
#[case(5499, true)]
#[case(5500, false)]
fn rate_limit_of_two_equal_relays(#[case] count: u64, #[case] accepted: bool) {
    let mut network = Network::level(2);
    network.state.targets.get_mut(&SHOP).unwrap().window.push(Run { relay: address(1), time: 0, count });
    assert_eq!(network.call(address(1), Effect::Return), accepted);
}

#[test]
fn the_papers_formula_in_floats_would_accept_5500() {
    let span = 3.0_f64;
    assert!(5500.0 / span < 0.5 * 10_000.0 / span * (1.0 + 0.1));
}

#[rstest]
#[case(Rounding::LossDown, [900, 810, 729, 657], 9)]
#[case(Rounding::WeightDown, [900, 810, 729, 656], 1)]
fn suspicions_in_a_pool_of_one(#[case] rounding: Rounding, #[case] weights: [u64; 4], #[case] floor: u64) {
    let mut network = Network::level(1);
    network.params.suspicion_rounding = rounding;
    assert_eq!(weights.map(|_| network.suspect(address(1))), weights);
    assert_eq!((0..200).map(|_| network.suspect(address(1))).min(), Some(floor));
    assert!(!network.is_evicted(1));
}

#[rstest]
#[case(2, 11, 316)]
#[case(3, 9, 389)]
#[case(5, 8, 432)]
#[case(10, 8, 432)]
#[case(100, 7, 480)]
fn suspicions_that_evict(#[case] size: usize, #[case] suspicions: usize, #[case] weight: u64) {
    let mut network = Network::level(size);
    let weights: Vec<_> =
        std::iter::from_fn(|| (!network.is_evicted(1)).then(|| network.suspect(address(1)))).collect();
    assert_eq!((weights.len(), weights.last()), (suspicions, Some(&weight)));
}

#[rstest]
#[case(2, 1001)]
#[case(10, 5001)]
fn conversions_that_evict_an_idle_relay(#[case] size: usize, #[case] conversions: u64) {
    let mut network = Network::level(size);
    for other in (2..=size).cycle() {
        assert!(network.call(address(other), Effect::Convert));
        if network.is_evicted(1) {
            break;
        }
    }
    assert_eq!(network.calls, conversions);
}

#[rstest]
#[case(Eviction::Cascade, [true, false, true])]
#[case(Eviction::SinglePass, [true, false, false])]
fn one_eviction_may_bring_another(#[case] eviction: Eviction, #[case] evicted: [bool; 3]) {
    let mut network = Network::new(&[350, 1400, 350]);
    network.params.eviction = eviction;
    network.suspect(address(1));
    assert_eq!([1, 2, 3].map(|number| network.is_evicted(number)), evicted);
}

#[test]
fn select_with_a_seed_of_zeros() {
    assert_eq!(Network::new(&[1000, 1400, 900]).select(0, 3), [3, 2, 1].map(address));
}

#[test]
fn digest_of_a_call() {
    let Params { chain_id, contract, .. } = Network::level(0).params;
    let client = Key::named("key1").unwrap().address();
    assert_eq!(client.to_string(), "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf");
    let signed = Signed { chain_id, contract, target: SHOP, method: "ping", args: &[1], call_id: word(&[1]), client };
    assert_eq!(
        Fixed(signed.digest()).to_string(),
        "0x47dd5652941dce3ea7541eca463225a4b50b04037731193d5218542f3eec0465"
    );
}

#[rstest]
#[case("relays: {A: 0}", "RELAY-VALID-WEIGHTS")]
#[case("relays: {A: 1099511627776}", "RELAY-VALID-WEIGHTS")]
#[case("relays: {A: 333, B: 1000}", "RELAY-NONE-UNDER-LINE")]
#[case("{relays: {A: 1}, evicted: [A]}", "RELAY-POOL-OR-EVICTED")]
#[case("targets: {B: {window: [{relay: A, count: 10001}]}}", "RELAY-WINDOW-LENGTH")]
#[case("targets: {B: {window: [{relay: A, time: 1, count: 1}]}}", "RELAY-VALID-TIMES")]
#[case(
    "{time: 9, targets: {B: {window: [{relay: A, time: 2, count: 1}, {relay: A, time: 1, count: 1}]}}}",
    "RELAY-VALID-TIMES"
)]
#[case("time: 1099511627776", "RELAY-VALID-TIMES")]
#[case("earnings: {A: '-1'}", "RELAY-VALID-FUNDS")]
#[case("{earnings: {A: 'HALF'}, targets: {B: {balance: 'HALF'}}}", "RELAY-VALID-FUNDS")]
fn a_starting_state_that_breaks_an_invariant_is_refused_by_name(#[case] state: &str, #[case] invariant: &str) {
    let state = state.replace("HALF", &crate::data::Amount::power_of_two(255).to_string());
    let state: Value = yaml(&state.replace('A', &format!("'{}'", address(1))).replace('B', &format!("'{SHOP}'")));
    let reference = find_rule_set("relay").unwrap().configure(&crate::data::write(&Network::level(0).params)).unwrap();
    let setup = Setup { mode: Mode::Concrete, detail: Detail::None, signatures: &mut Signatures::off() };
    let error = reference.play(&state, &[], setup).unwrap_err().to_string();
    assert!(error.contains(&format!("breaks the invariant {invariant}")), "{error}");
}
