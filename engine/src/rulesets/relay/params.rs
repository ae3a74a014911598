//! What a version can change.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::rules::*;
use super::state::LIMIT;
use crate::data::DataError;
use crate::kit::Rule;
use crate::kit::ethereum::Address;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Params {
    /// How many calls each target records.
    pub window: u64,
    /// The weight of a relay that joins an empty pool.
    pub first_weight: u64,
    /// How far a relay may exceed its share of a window.
    pub tolerance_percent: u64,
    /// What a conversion adds to a weight.
    pub conversion_bonus: u64,
    /// What a suspicion takes from a weight.
    pub suspicion_percent: u64,
    /// A relay is evicted under the average weight divided by this.
    pub eviction_divisor: u64,
    /// The seconds between two registrations of relays.
    pub registration_interval: u64,
    /// Whether a suspicion rounds the loss (`loss_down`) or the rest (`weight_down`).
    pub suspicion_rounding: Rounding,
    /// Whether eviction repeats (`cascade`) or not (`single_pass`).
    pub eviction: Eviction,
    /// The `chainId` of the EIP-712 domain.
    pub chain_id: u64,
    /// The `verifyingContract` of the EIP-712 domain.
    pub contract: Address,
    /// The operations that are switched off.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub disabled: Vec<String>,
}

crate::kit::readings! {
    Rounding { LossDown, WeightDown }
    Eviction { Cascade, SinglePass }
}

impl Params {
    /// The lower bounds keep the invariants, and the upper ones keep all products within 128 bits.
    pub fn check(&self) -> Result<(), DataError> {
        let ranges = [
            ("window", self.window, 1, u32::MAX.into()),
            ("first_weight", self.first_weight, 1, LIMIT - 1),
            ("tolerance_percent", self.tolerance_percent, 1, 1_000_000),
            ("conversion_bonus", self.conversion_bonus, 0, u32::MAX.into()),
            ("suspicion_percent", self.suspicion_percent, 0, 99),
            ("eviction_divisor", self.eviction_divisor, 2, 1_000_000),
            ("registration_interval", self.registration_interval, 0, u32::MAX.into()),
        ];
        ranges.iter().try_for_each(|(name, value, low, high)| DataError::unless_within(name, value, low, high))
    }

    pub fn unreachable(&self, rule: &Rule) -> Option<&'static str> {
        if *rule == ENABLED && self.disabled.is_empty() {
            return Some("nothing is `disabled`");
        }
        (*rule == CASCADE && self.eviction == Eviction::SinglePass).then_some("`eviction` is `single_pass`")
    }
}
