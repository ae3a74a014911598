//! A case's `params`.

use anyhow::{Context, Result};
use revm::primitives::Address;
use serde::Deserialize;

use crate::text::Hex;
use crate::{Unsupported, abi};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Params {
    window: u64,
    first_weight: u64,
    tolerance_percent: u64,
    conversion_bonus: u64,
    suspicion_percent: u64,
    eviction_divisor: u64,
    registration_interval: u64,
    suspicion_rounding: SuspicionRounding,
    eviction: Eviction,
    pub chain_id: u64,
    pub contract: Hex<Address>,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum SuspicionRounding {
    LossDown,
    WeightDown,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Eviction {
    Cascade,
    SinglePass,
}

impl Params {
    /// Other keys or readings than ours describe rules that the contracts do not have.
    pub fn parse(json: &str) -> Result<Self, Unsupported> {
        serde_json::from_str(json).map_err(|error| Unsupported(format!("params: {error}")))
    }

    pub fn for_constructor(&self) -> Result<abi::Parameters> {
        Ok(abi::Parameters {
            window: self.window.try_into().ok().context("params: `window` is too large")?,
            firstWeight: self.first_weight,
            tolerancePercent: self.tolerance_percent,
            conversionBonus: self.conversion_bonus,
            suspicionPercent: self.suspicion_percent,
            evictionDivisor: self.eviction_divisor,
            registrationInterval: self.registration_interval,
            suspicionRounding: match self.suspicion_rounding {
                SuspicionRounding::LossDown => abi::SuspicionRounding::LossDown,
                SuspicionRounding::WeightDown => abi::SuspicionRounding::WeightDown,
            },
            eviction: match self.eviction {
                Eviction::Cascade => abi::Eviction::Cascade,
                Eviction::SinglePass => abi::Eviction::SinglePass,
            },
        })
    }
}
