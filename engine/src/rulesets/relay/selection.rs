//! The weighted list from which a client picks its relay.

use super::Machine;
use super::op::Output;
use super::rules::*;
use super::signature::word;
use crate::data::Fixed;
use crate::kit::ethereum::keccak;

impl Machine<'_> {
    pub(super) fn select(&mut self, seed: &Fixed<32>, count: usize) -> Output {
        let mut left: Vec<_> = self.state.relays.iter().collect();
        let mut weight_left = self.state.relays.sum();
        let mut drawn = Vec::new();
        self.trace.boundary(&SELECT, &count, &left.len());
        for draw in 0..count.min(left.len()) as u64 {
            let hash = keccak(&[&seed.0, &word(&draw.to_be_bytes())]);
            let point = hash.iter().fold(0, |rest, byte| (rest * 256 + u128::from(*byte)) % weight_left);
            let mut running = 0;
            let passed = left.iter().take_while(|(_, weight)| {
                running += u128::from(*weight);
                running <= point
            });
            let (relay, weight) = left.remove(passed.count());
            self.trace.saw(|| format!("draw {draw}: r = {point} of {weight_left} picks {relay}")).effect(&SELECT);
            weight_left -= u128::from(weight);
            drawn.push(relay);
        }
        if drawn.is_empty() {
            self.trace.effect(&SELECT);
        }
        Output { relays: Some(drawn), ..Output::default() }
    }
}
