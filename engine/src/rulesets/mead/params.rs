//! What differs between versions.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::rules::*;
use super::state::Phase;
use super::units;
use crate::data::{Amount, DataError};
use crate::kit::Rule;
use crate::kit::ethereum::Address;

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
    /// Whether ending an unapproved pledge takes `everything` or at most the `gift`, or is `undefined`.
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
    /// Whether a block has each signer's nonces in `listed` order, or in `any`.
    #[serde(default = "listed")]
    pub nonce_order: NonceOrder,
    /// Whether the reward pool stays as it is when there is no previous proposer.
    #[serde(default)]
    pub rewards_need_proposer: bool,
    /// Whether admission sees the Migrator's balance from before the tip's own transactions.
    #[serde(default)]
    pub admission_lags: bool,
    /// The first height at which `max_per_signer` holds.
    #[serde(default)]
    pub max_per_signer_from: u64,
    /// The heights at which a block needs a transaction; null for none.
    pub nonempty_blocks: Option<Heights>,
    /// The most bytes of a block, each from a height on. Bytes are not modelled, so a block that may pass it is undefined.
    #[serde(default)]
    pub max_block_bytes: Vec<ByteLimit>,
    /// A currency that only some may send; null for none.
    pub transfer_lock: Option<TransferLock>,
    /// Whether Bencodex is read `strict`ly, or as Bencodex.NET does: `dotnet_0_10` or `dotnet_0_16`.
    #[serde(default = "strict_bencodex")]
    pub bencodex_reader: BencodexReader,
    /// Whether a transaction is read `strict`ly, or as Libplanet does: `libplanet_2` or `libplanet_5`.
    #[serde(default = "strict_transactions")]
    pub transaction_reader: TransactionReader,
    /// Whether the Migrator's agents join its guild `never`, `once` (a second time fails) or `if_new`.
    #[serde(default = "never")]
    pub guild_joining: GuildJoining,
    /// With `per_transaction`, whether the guild pays the gas of the Migrator's agents.
    #[serde(default)]
    pub guild_pays_gas: bool,
    /// Whether agents are refilled at all.
    #[serde(default = "yes")]
    pub refills: bool,
    /// The `type_id` of a transfer to one recipient.
    #[serde(default = "first_transfer_type")]
    pub transfer_type: String,
    /// The `type_id` of a transfer to a list of recipients.
    #[serde(default = "first_transfers_type")]
    pub transfers_type: String,
    /// With `phases`, who else may have Mead minted to it, as the Migrator may.
    #[serde(default)]
    pub further_migrators: Vec<Address>,
    /// With `phases`, the height of each phase's first block; null if a phase may begin at any height.
    pub phase_heights: Option<PhaseHeights>,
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Heights {
    pub from: u64,
    /// The last.
    pub until: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct PhaseHeights {
    pub fill_in: u64,
    pub validator: u64,
    pub market: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ByteLimit {
    pub from: u64,
    pub bytes: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct TransferLock {
    /// Its ticker. It has no minters.
    pub currency: String,
    /// The first height at which it is locked.
    pub from: u64,
    /// Who may still send it.
    pub senders: Vec<Address>,
}

// A version file that leaves a parameter out was written before there was one, and means these.
fn listed() -> NonceOrder {
    NonceOrder::Listed
}

fn strict_bencodex() -> BencodexReader {
    BencodexReader::Strict
}

fn strict_transactions() -> TransactionReader {
    TransactionReader::Strict
}

fn never() -> GuildJoining {
    GuildJoining::Never
}

fn first_transfer_type() -> String {
    "transfer_asset4".to_owned()
}

fn first_transfers_type() -> String {
    "transfer_assets2".to_owned()
}

fn yes() -> bool {
    true
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum BencodexReader {
    #[serde(rename = "strict")]
    Strict,
    #[serde(rename = "dotnet_0_10")]
    Dotnet010,
    #[serde(rename = "dotnet_0_16")]
    Dotnet016,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum TransactionReader {
    #[serde(rename = "strict")]
    Strict,
    #[serde(rename = "libplanet_2")]
    Libplanet2,
    #[serde(rename = "libplanet_5")]
    Libplanet5,
}

crate::kit::readings! {
    NonceOrder { Listed, Any }
    GuildJoining { Never, Once, IfNew }
    FeeSteps { PerAction, PerTransaction }
    ZeroPrice { Free, Charged }
    BadGasFields { Evaluated, Ignored, Unbuildable }
    UnapprovedEnd { Everything, Gift, Undefined }
    Candidates { All, Written, Signers }
    RefillAmount { TopUp, Whole }
    RefillCycle { Unfunded, Undefined }
    OldAdmission { ActivatedOnly, ListedIfAny, Everyone }
}

impl PhaseHeights {
    /// The first height of the phase that follows `phase`.
    pub fn after(&self, phase: Phase) -> Option<u64> {
        match phase {
            Phase::Activation => Some(self.fill_in),
            Phase::FillIn => Some(self.validator),
            Phase::Validator => Some(self.market),
            Phase::Market => None,
        }
    }
}

impl Params {
    pub fn check(&self) -> Result<(), DataError> {
        let one = &Amount::from(1);
        let most = &Amount::power_of_two(256);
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
        let heights = [
            ("max_per_signer_from", Some(self.max_per_signer_from)),
            ("nonempty_blocks", self.nonempty_blocks.as_ref().map(|heights| heights.from.max(heights.until))),
            ("transfer_lock", self.transfer_lock.as_ref().map(|lock| lock.from)),
        ];
        for (name, height) in heights {
            DataError::unless_within(name, &height.unwrap_or(0), &0, &(1 << 50))?;
        }
        if let Some(PhaseHeights { fill_in, validator, market }) = &self.phase_heights {
            let rising = DataError::unless_within("fill_in", fill_in, &1, validator).and(DataError::unless_within(
                "market",
                market,
                validator,
                &(1 << 50),
            ));
            rising.map_err(|error| error.under("phase_heights"))?;
        }
        if self.transfer_type == self.transfers_type {
            return Err(DataError::new("must differ from `transfer_type`").under("transfers_type"));
        }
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
        let per_action = self.fee_steps == FeeSteps::PerAction;
        let bad_fields = self.bad_gas_fields;
        let is_strict = self.transaction_reader == TransactionReader::Strict;
        let reasons = [
            (*rule == ENABLED && self.disabled.is_empty(), "nothing is `disabled`"),
            (of_phases && !self.phases, "`phases` is off"),
            (
                any(&[&PHASE_NOT_OVERDUE, &PHASE_DUE]) && (!self.phases || self.phase_heights.is_none()),
                "no phase has a height",
            ),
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
            (any(&[&TRANSFER_CURRENCY]) && self.transfer_lock.is_none(), "no currency is locked"),
            (
                any(&[&CREATE_PLEDGE_GUILD, &APPROVE_PLEDGE_GUILD, &JOIN_GUILD, &GUILD_PAYS])
                    && self.guild_joining == GuildJoining::Never,
                "there is no guild",
            ),
            (any(&[&GUILD_PAYS]) && (per_action || !self.guild_pays_gas), "the guild pays no gas"),
            (within(&REFILL, &REFILL_CYCLE) && !self.refills, "`refills` is off"),
            (any(&[&TX_PUBLIC_KEY]) && !is_strict, "the signer comes from the public key"),
            (any(&[&TX_OWN_KEY]) && is_strict, "signing with another key is undefined"),
            (any(&[&CURRENCY_VALID]) && is_strict, "an odd currency is undefined"),
            (any(&[&BENCODEX_KEYS]) && self.bencodex_reader == BencodexReader::Strict, "a repeated key is undefined"),
            (any(&[&PROPOSE]) && !self.propose_by_price, "`propose_by_price` is off"),
        ];
        reasons.into_iter().find_map(|(applies, reason)| applies.then_some(reason))
    }
}
