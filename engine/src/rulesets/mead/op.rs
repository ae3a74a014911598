//! Operations, transactions, their results, and refusals.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::bencodex::Bencodex;
use super::state::Phase;
use super::units::{self, Asset, Gas};
use super::wire::{WireCurrency, WireTransaction};
use crate::data::{Amount, Bytes, Fixed};
use crate::kit::ethereum::Address;
use crate::kit::{Key, Operation, Outcome, Sealed};

pub const OPERATIONS: &[Operation] = &[
    Operation::new("evaluate", &["transactions"]),
    Operation::new("block", &["rewards", "transactions", "refills", "minted", "burned"]),
    Operation::new("admit", &[]),
    Operation::new("validate_block", &[]),
    Operation::new("propose", &["picked"]),
    Operation::new("advance_phase", &["phase", "minted", "burned"]),
    Operation::new("decode_bencodex", &["value"]),
    Operation::new("encode_bencodex", &["bytes"]),
    Operation::new("decode_transaction", &["transaction", "id"]),
    Operation::new("encode_transaction", &["bytes"]),
    Operation::new("sign_transaction", &["signature", "bytes", "id"]),
    Operation::new("verify_transaction", &["signer", "id"]),
    Operation::new("currency_hash", &["hash"]),
    Operation::new("submit", &["signer", "id", "transactions"]),
];

pub const ACTIONS: &[&str] = <Action as strum::VariantNames>::VARIANTS;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr)]
#[serde(rename = "op", rename_all = "snake_case")]
#[schemars(rename = "Op", tag = "op")]
#[strum(serialize_all = "snake_case")]
pub enum Op {
    Evaluate {
        proposer: Address,
        transactions: Vec<Transaction>,
    },
    Block {
        proposer: Address,
        #[serde(default)]
        votes: Vec<Vote>,
        transactions: Vec<Transaction>,
        /// The indexes of the transactions, in the order in which the block lists them.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        listed: Option<Vec<usize>>,
    },
    Admit {
        transaction: Transaction,
    },
    ValidateBlock {
        transactions: Vec<Transaction>,
    },
    Propose {
        pending: Vec<Transaction>,
    },
    AdvancePhase {},
    DecodeBencodex {
        bytes: Bytes,
    },
    EncodeBencodex {
        value: Bencodex,
    },
    DecodeTransaction {
        bytes: Bytes,
    },
    EncodeTransaction {
        transaction: Box<WireTransaction>,
    },
    SignTransaction {
        transaction: Box<WireTransaction>,
        private_key: Fixed<32>,
    },
    VerifyTransaction {
        bytes: Bytes,
    },
    CurrencyHash {
        currency: WireCurrency,
    },
    Submit {
        proposer: Address,
        bytes: Sealed<TransactionIntent>,
    },
}

/// A signed transaction as a scenario may ask for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct TransactionIntent {
    pub signed_by: Key,
    /// Left out, it is the signer's next.
    pub nonce: Option<u64>,
    pub max_gas_price: Option<Asset>,
    pub gas_limit: Option<Gas>,
    #[serde(default)]
    pub actions: Vec<Action>,
    /// The memo of each transfer.
    pub memo: Option<String>,
    /// Further actions, as Bencodex.
    #[serde(default)]
    pub encoded_actions: Vec<Bencodex>,
    pub fault: Option<Fault>,
}

crate::kit::readings! {
    Fault { Unsigned, FlippedBit, Truncated }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Transaction {
    pub signer: Address,
    /// A scenario may leave it out to get the next.
    pub nonce: Option<u64>,
    pub max_gas_price: Option<Asset>,
    pub gas_limit: Option<Gas>,
    pub actions: Vec<Action>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr, strum::VariantNames)]
#[serde(rename = "type", rename_all = "snake_case")]
#[schemars(rename = "Action", tag = "type")]
#[strum(serialize_all = "snake_case")]
pub enum Action {
    Game {
        #[serde(default = "one_gas")]
        gas: Gas,
        #[serde(default)]
        fails: bool,
    },
    Transfer {
        sender: Address,
        recipients: Vec<Recipient>,
    },
    RequestPledge(Terms),
    ApprovePledge {
        patron: Address,
    },
    EndPledge {
        agent: Address,
    },
    AmendPledge(Terms),
    CreatePledge {
        patron: Address,
        agents: Vec<Address>,
        #[serde(default = "usual_refill")]
        refill: i32,
        #[serde(default, deserialize_with = "units::optional_mead")]
        #[schemars(with = "Option<units::Mead>")]
        threshold: Option<Amount>,
    },
    PrepareRewardAssets {
        recipient: Address,
        assets: Vec<Asset>,
    },
    ActivateAccount {
        pending: Address,
        code: Bytes,
    },
}

/// What a patron offers an agent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Terms {
    pub agent: Address,
    #[serde(default = "usual_refill")]
    pub refill: i32,
    #[serde(default, deserialize_with = "units::optional_mead")]
    #[schemars(with = "Option<units::Mead>")]
    pub threshold: Option<Amount>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Recipient {
    pub recipient: Address,
    pub asset: Asset,
}

/// A validator's vote on the previous block.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Vote {
    pub validator: Address,
    pub power: Amount,
    #[serde(default = "yes")]
    pub signed: bool,
    /// A percentage from 0 to 20.
    #[serde(default = "usual_commission")]
    pub commission: u64,
    /// The address of its delegators' pool.
    pub delegators: Address,
}

fn one_gas() -> Gas {
    Gas(1)
}

fn usual_refill() -> i32 {
    4
}

fn usual_commission() -> u64 {
    10
}

fn yes() -> bool {
    true
}

impl Op {
    /// The transactions that the operation runs or judges.
    pub fn transactions(&self) -> &[Transaction] {
        match self {
            Self::Evaluate { transactions, .. }
            | Self::Block { transactions, .. }
            | Self::ValidateBlock { transactions } => transactions,
            Self::Propose { pending } => pending,
            Self::Admit { transaction } => std::slice::from_ref(transaction),
            _ => &[],
        }
    }
}

impl Transaction {
    /// The gas limit; with none, the most that there can be.
    pub fn limit(&self) -> i64 {
        self.gas_limit.map_or(i64::MAX, |Gas(limit)| limit)
    }

    pub fn has_both_gas_fields(&self) -> bool {
        self.max_gas_price.is_some() && self.gas_limit.is_some()
    }

    pub fn has_negative_gas_field(&self) -> bool {
        self.limit() < 0 || self.max_gas_price.as_ref().is_some_and(|price| price.amount.is_negative())
    }
}

#[serde_with::skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Output {
    pub outcome: Outcome,
    pub phase: Option<Phase>,
    pub rewards: Option<Vec<Reward>>,
    pub transactions: Option<Vec<Receipt>>,
    pub refills: Option<Vec<Refill>>,
    #[serde(default, deserialize_with = "units::optional_mead")]
    #[schemars(with = "Option<units::Mead>")]
    pub minted: Option<Amount>,
    #[serde(default, deserialize_with = "units::optional_mead")]
    #[schemars(with = "Option<units::Mead>")]
    pub burned: Option<Amount>,
    pub picked: Option<Vec<usize>>,
    pub value: Option<Bencodex>,
    pub transaction: Option<Box<WireTransaction>>,
    pub signature: Option<Bytes>,
    pub bytes: Option<Bytes>,
    pub signer: Option<Address>,
    pub id: Option<Fixed<32>>,
    pub hash: Option<Fixed<20>>,
    /// What the bytes of `submit` held, for the invariants.
    #[serde(skip)]
    pub submitted: Option<Box<Transaction>>,
}

impl Output {
    /// The transactions that `op` ran or judged, where this is its result.
    pub fn transactions_of<'a>(&'a self, op: &'a Op) -> &'a [Transaction] {
        self.submitted.as_deref().map_or(op.transactions(), std::slice::from_ref)
    }
}

/// The result of one transaction.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Receipt {
    pub outcome: Outcome,
    pub gas_used: Gas,
    pub fee: Asset,
    /// The actions that succeeded, for the invariants.
    #[serde(skip)]
    pub succeeded: Vec<usize>,
    /// The guild, if it paid the fee, for the invariants.
    #[serde(skip)]
    pub guild: Option<Address>,
}

impl Receipt {
    /// The result before anything has run.
    pub fn blank(transaction: &Transaction) -> Self {
        let fee = transaction.max_gas_price.as_ref().map_or(Asset::mead(Amount::ZERO), |price| Asset {
            currency: price.currency.clone(),
            amount: Amount::ZERO,
        });
        Self { outcome: Outcome::default(), gas_used: Gas(0), fee, succeeded: Vec::new(), guild: None }
    }
}

/// One transfer that `agent`'s refill caused.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Refill {
    pub agent: Address,
    pub from: Address,
    pub to: Address,
    #[serde(deserialize_with = "units::mead")]
    #[schemars(with = "units::Mead")]
    pub amount: Amount,
}

/// One payment from the reward pool.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Reward {
    pub to: Address,
    #[serde(deserialize_with = "units::mead")]
    #[schemars(with = "units::Mead")]
    pub amount: Amount,
}

impl From<Outcome> for Output {
    fn from(outcome: Outcome) -> Self {
        Self { outcome, ..Self::default() }
    }
}

crate::kit::refusals! {
    /// Upstream's exceptions, and `action_failed`, `disabled` and `ignored`.
    Exception {
        ActionFailed "action_failed",
        ActionObsoleted "action_obsoleted",
        AlreadyActivated "already_activated",
        AlreadyContracted "already_contracted",
        Argument "argument",
        ArgumentOutOfRange "argument_out_of_range",
        CurrencyPermission "currency_permission",
        Decoding "decoding",
        Disabled "disabled",
        FailedLoadState "failed_load_state",
        GasLimitExceeded "gas_limit_exceeded",
        GasLimitNegative "gas_limit_negative",
        GasUseNegative "gas_use_negative",
        Ignored "ignored",
        InsufficientBalance "insufficient_balance",
        InvalidAddress "invalid_address",
        InvalidBlockTxCount "invalid_block_tx_count",
        InvalidBlockTxCountPerSigner "invalid_block_tx_count_per_signer",
        InvalidCast "invalid_cast",
        InvalidOperation "invalid_operation",
        InvalidSignature "invalid_signature",
        InvalidTransferCurrency "invalid_transfer_currency",
        InvalidTransferMinter "invalid_transfer_minter",
        InvalidTransferRecipient "invalid_transfer_recipient",
        InvalidTransferSigner "invalid_transfer_signer",
        InvalidTxNonce "invalid_tx_nonce",
        InvalidTxPublicKey "invalid_tx_public_key",
        InvalidTxSignature "invalid_tx_signature",
        Overflow "overflow",
        PendingActivationDoesNotExists "pending_activation_does_not_exists",
        PermissionDenied "permission_denied",
        PolicyExpired "policy_expired",
        TxPolicyViolation "tx_policy_violation",
    }
}
