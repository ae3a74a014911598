//! What differs between versions.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::rules::*;
use super::units;
use crate::Rule;
use crate::data::{Amount, DataError};
use crate::ethereum::Address;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Params {
    /// Whether the state has a phase, with its rules and migrations.
    pub phases: bool,
    /// Whether the fee steps run `per_action` or `per_transaction`.
    pub fee_steps: FeeSteps,
    /// With `per_action`, whether a price of 0 is `free`, or is `charged` and so fails.
    pub zero_price: ZeroPrice,
    /// Whether a transaction with a missing or negative price or limit is `evaluated`, `ignored` or `unbuildable`.
    pub bad_gas_fields: BadGasFields,
    /// The gas that each action uses.
    pub gas: GasTable,
    /// The gas from the validator phase on; null for the same.
    pub validator_gas: Option<GasTable>,
    /// The most recipients of a transfer.
    pub max_recipients: usize,
    /// What a patron gives with a request, in raw Mead.
    #[serde(deserialize_with = "units::mead")]
    #[schemars(with = "units::Mead")]
    pub pledge_gift: Amount,
    /// Whether ending an unapproved pledge takes `everything`, or at most the `gift`.
    pub unapproved_end: UnapprovedEnd,
    /// Whether a pledge may have a threshold of its own.
    pub thresholds: bool,
    /// Who is looked at for a refill: `all` agents, those `written` to, or the block's `signers`.
    pub refill_candidates: Candidates,
    /// Whether an agent gets a `top_up` to its refill, or the `whole` of it.
    pub refill_amount: RefillAmount,
    /// Whether a cycle of short patrons is `unfunded` or `undefined`.
    pub refill_cycle: RefillCycle,
    /// The raw Mead that a block mints; null for no block rewards.
    #[serde(deserialize_with = "units::optional_mead")]
    #[schemars(with = "Option<units::Mead>")]
    pub block_reward: Option<Amount>,
    /// The previous proposer's share of the reward pool.
    pub proposer_percent: u64,
    /// Its further share if all power signed.
    pub proposer_bonus_percent: u64,
    /// Whether `activate_account` exists.
    pub activation: bool,
    /// The last height at which it works; null for no end.
    pub activation_until: Option<u64>,
    /// Whom the old rules admit: `activated_only`, also anyone while nobody is listed (`listed_if_any`), or `everyone`.
    pub old_admission: OldAdmission,
    /// Whether admission wants the signer to hold price * limit.
    pub admission_checks_balance: bool,
    /// The most transactions in a block.
    pub max_transactions: usize,
    /// The most of them by one signer; null for any number.
    pub max_per_signer: Option<usize>,
    /// Whether `propose` exists.
    pub propose_by_price: bool,
    /// The raw Mead that the Migrator gets when fill-in begins.
    #[serde(deserialize_with = "units::mead")]
    #[schemars(with = "units::Mead")]
    pub migration_mint: Amount,
    /// The refill, in whole Mead, of the pledges made then.
    pub migration_refill: i32,
    /// The patron of the fill-in phase.
    pub migrator: Address,
    /// Holds a transaction's mortgage, with `per_transaction`.
    pub mortgage_pool: Address,
    /// Collects a block's fees.
    pub gas_pool: Address,
    /// Holds a block's reward until the next block.
    pub reward_pool: Address,
    /// Gets what is left of a reward.
    pub community_pool: Address,
    /// The operations that are switched off.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub disabled: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct GasTable {
    pub transfer_mead: u32,
    pub transfer_other: u32,
    pub request_pledge: u32,
    pub approve_pledge: u32,
    pub end_pledge: u32,
    pub amend_pledge: u32,
    pub create_pledge: u32,
    pub prepare_reward_assets: u32,
    pub activate_account: u32,
}

crate::ruleset::readings! {
    FeeSteps { PerAction, PerTransaction }
    ZeroPrice { Free, Charged }
    BadGasFields { Evaluated, Ignored, Unbuildable }
    UnapprovedEnd { Everything, Gift }
    Candidates { All, Written, Signers }
    RefillAmount { TopUp, Whole }
    RefillCycle { Unfunded, Undefined }
    OldAdmission { ActivatedOnly, ListedIfAny, Everyone }
}

impl Params {
    pub fn check(&self) -> Result<(), DataError> {
        let (one, most) = (&Amount::from(1), &Amount::power_of_two(256));
        DataError::unless_within("pledge_gift", &self.pledge_gift, one, most)?;
        DataError::unless_within("migration_mint", &self.migration_mint, one, most)?;
        DataError::unless_within("block_reward", self.block_reward.as_ref().unwrap_or(one), &Amount::ZERO, most)?;
        DataError::unless_within("proposer_percent", &self.proposer_percent, &0, &100)?;
        DataError::unless_within(
            "proposer_bonus_percent",
            &self.proposer_bonus_percent,
            &0,
            &(100 - self.proposer_percent),
        )?;
        DataError::unless_within("activation_until", &self.activation_until.unwrap_or(2), &2, &(1 << 50))?;
        DataError::unless_within("max_recipients", &self.max_recipients, &1, &1000)?;
        DataError::unless_within("max_transactions", &self.max_transactions, &1, &1000)?;
        DataError::unless_within("max_per_signer", &self.max_per_signer.unwrap_or(1), &1, &1000)
    }

    pub fn unreachable(&self, rule: &Rule) -> Option<&'static str> {
        let any = |rules: &[&Rule]| rules.iter().any(|other| rule.index == other.index);
        let within = |first: &Rule, last: &Rule| (first.index..=last.index).contains(&rule.index);
        let of_phases =
            any(&[&MINT_FOR_MIGRATOR, &PLEDGES_BEGUN, &ONE_ROLE, &AMEND_IN_MARKET, &AMEND_PLEDGE, &ACTIVATION_NO_OP])
                || within(&PHASE_LEFT, &TO_MARKET);
        let of_activation = within(&ACTIVATION_NO_OP, &ACTIVATE) || any(&[&ADMIT_NOT_OBSOLETE, &ADMIT_ACTIVATION]);
        let (per_action, bad_fields) = (self.fee_steps == FeeSteps::PerAction, self.bad_gas_fields);
        let reasons = [
            (*rule == ENABLED && self.disabled.is_empty(), "nothing is `disabled`"),
            (of_phases && !self.phases, "`phases` is off"),
            (of_activation && !self.activation, "`activation` is off"),
            (any(&[&ACTIVATION_OPEN, &ADMIT_NOT_OBSOLETE]) && self.activation_until.is_none(), "activation has no end"),
            (
                any(&[&FEE_COVERED, &FEE_POSITIVE, &FEE_PERMITTED, &REST_SKIPPED]) && !per_action,
                "fees are per transaction",
            ),
            (any(&[&MORTGAGE_FULL]) && per_action, "fees are per action"),
            (any(&[&IGNORED, &ADMIT_NOT_IGNORED]) && bad_fields != BadGasFields::Ignored, "no transaction is ignored"),
            (any(&[&ADMIT_GAS_FIELDS]) && bad_fields == BadGasFields::Ignored, "such a transaction is ignored first"),
            (
                any(&[&LIMIT_NOT_NEGATIVE]) && bad_fields == BadGasFields::Unbuildable,
                "such a transaction cannot be built",
            ),
            (
                any(&[&ADMIT_NOT_NEGATIVE, &TX_GAS_FIELDS]) && bad_fields != BadGasFields::Unbuildable,
                "any price and limit can be built",
            ),
            (any(&[&REFILL_CYCLE]) && self.refill_cycle == RefillCycle::Undefined, "a cycle is undefined"),
            (within(&BLOCK_REWARD, &COMMUNITY_REWARD) && self.block_reward.is_none(), "there are no block rewards"),
            (
                any(&[&PROPOSER_REWARD]) && self.proposer_percent + self.proposer_bonus_percent == 0,
                "the proposer has no share",
            ),
            (
                any(&[&BLOCK_PER_SIGNER]) && self.max_per_signer.is_none_or(|most| most >= self.max_transactions),
                "a signer may fill a block",
            ),
            (
                any(&[&ADMIT_ACTIVATION, &ADMIT_ACTIVATED]) && self.old_admission == OldAdmission::Everyone,
                "the old rules admit everyone",
            ),
            (
                any(&[&ADMIT_MEAD_PRICE, &ADMIT_BALANCE]) && !self.admission_checks_balance,
                "admission does not look at the balance",
            ),
            (any(&[&PROPOSE]) && !self.propose_by_price, "`propose_by_price` is off"),
        ];
        reasons.into_iter().find_map(|(applies, reason)| applies.then_some(reason))
    }
}
