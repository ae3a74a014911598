//! The paper's claims, tried in seeded simulations. `--nocapture` shows the figures.

use fastrand::Rng;
use rstest::rstest;

use super::*;

const SEEDS: u64 = 10;

/// One client's call: it draws a list and tries each relay until one delivers. Returns how many
/// it passed over, and the one that delivered.
fn client_call(
    network: &mut Network,
    rng: &mut Rng,
    effect: Effect,
    drops: impl Fn(Address, &mut Rng) -> bool,
) -> Option<(usize, Address)> {
    let seed = rng.u64(..);
    let mut tried = 0;
    // A longer list starts with the shorter one, so it is drawn only when needed.
    for count in [1, 4, 16, usize::MAX] {
        for relay in network.select(seed, count).into_iter().skip(tried) {
            if !drops(relay, rng) && network.call(relay, effect) {
                return Some((tried, relay));
            }
            tried += 1;
        }
    }
    None
}

/// For each seed, in a level pool of ten: the round after which `round` said that it was over.
fn rounds_until(label: &str, limit: usize, round: impl Fn(&mut Network, &mut Rng) -> bool) -> Vec<usize> {
    let run = |seed| {
        let mut network = Network::level(10);
        let mut rng = Rng::with_seed(seed);
        (1..=limit).find(|_| round(&mut network, &mut rng))
    };
    let mut ends: Vec<usize> = (0..SEEDS).filter_map(run).collect();
    ends.sort_unstable();
    println!("{label}: {} of {SEEDS} runs within {limit}; after {ends:?}", ends.len());
    ends
}

fn converts(percent: u8, rng: &mut Rng) -> Effect {
    if rng.u8(..100) < percent { Effect::Convert } else { Effect::Return }
}

#[rstest]
#[case(100, 100, SEEDS)]
#[case(100, 10, SEEDS)]
#[case(50, 100, SEEDS)]
#[case(10, 100, 0)]
#[case(100, 0, 0)]
fn a_relay_that_drops_calls(#[case] dropped: u8, #[case] converting: u8, #[case] evictions: u64) {
    let ends = rounds_until(
        &format!("drops {dropped}%, {converting}% of calls convert: evicted in"),
        60_000,
        |network, rng| {
            let effect = converts(converting, rng);
            client_call(network, rng, effect, |relay, rng| relay == address(1) && rng.u8(..100) < dropped);
            assert!(network.state.evicted.iter().all(|relay| *relay == address(1)));
            network.is_evicted(1)
        },
    );
    assert_eq!(ends.len() as u64, evictions);
}

/// Whenever its rate limit has room, the relay fills it with a call of its own, which never converts.
#[rstest]
#[case(100, SEEDS)]
#[case(0, 0)]
fn a_relay_that_makes_fake_calls(#[case] converting: u8, #[case] evictions: u64) {
    let ends = rounds_until(
        &format!("fakes calls, {converting}% of real calls convert: evicted in"),
        60_000,
        |network, rng| {
            while network.call(address(1), Effect::Return) {}
            let effect = converts(converting, rng);
            client_call(network, rng, effect, |_, _| false);
            network.is_evicted(1)
        },
    );
    assert_eq!(ends.len() as u64, evictions);
}

#[rstest]
fn a_suspected_majority_is_evicted(#[values(6, 9)] majority: usize) {
    let ends = rounds_until(&format!("{majority} of 10 are suspected: all evicted in"), 1000, |network, rng| {
        let suspects: Vec<usize> = (1..=majority).filter(|number| !network.is_evicted(*number)).collect();
        network.suspect(address(suspects[rng.usize(..suspects.len())]));
        assert!(!network.is_evicted(10));
        network.state.evicted.len() == majority
    });
    assert_eq!(ends.len() as u64, SEEDS);
}

#[test]
fn false_suspicions_in_strict_turn_harm_no_one() {
    let mut network = Network::level(10);
    (1..=10).cycle().take(10_000).for_each(|number| _ = network.suspect(address(number)));
    assert!(network.state.evicted.is_empty());
}

#[test]
fn false_suspicions_of_any_relay_alike_evict_an_honest_one() {
    let ends = rounds_until("false suspicions at random: an honest relay evicted in", 1000, |network, rng| {
        network.suspect(address(rng.usize(1..=10)));
        !network.state.evicted.is_empty()
    });
    assert_eq!(ends.len() as u64, SEEDS);
}

#[test]
fn false_suspicions_of_one_call_in_a_hundred_evict_an_honest_one() {
    let ends = rounds_until("1% of calls falsely suspected: an honest relay evicted in", 60_000, |network, rng| {
        let effect = converts(10, rng);
        if let Some((_, relay)) = client_call(network, rng, effect, |_, _| false).filter(|_| rng.u8(..100) == 0) {
            network.suspect(relay);
        }
        !network.state.evicted.is_empty()
    });
    assert!(!ends.is_empty());
}

/// The bounds are in hundredths of a percent, around the figures of a separate model.
#[rstest]
#[case(10, 0..=5)]
#[case(50, 110..=170)]
#[case(100, 420..=540)]
#[case(500, 2600..=3000)]
fn honest_first_choices_that_the_rate_limit_refuses(
    #[case] size: usize,
    #[case] bounds: std::ops::RangeInclusive<usize>,
) {
    const CALLS: usize = 200_000;
    let mut network = Network::level(size);
    let mut rng = Rng::with_seed(1);
    let passed_over =
        std::iter::repeat_with(|| client_call(&mut network, &mut rng, Effect::Return, |_, _| false).unwrap().0);
    let refused = passed_over.skip(10_000).take(CALLS).filter(|count| *count > 0).count();
    println!("{size} honest relays: {refused} of {CALLS} first choices refused");
    assert!(bounds.contains(&(refused * 10_000 / CALLS)));
}
