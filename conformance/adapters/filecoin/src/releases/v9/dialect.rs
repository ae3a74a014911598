//! The types and conversions that v9 changed.

use num_bigint::BigInt;
pub use runtime_v9::runtime::builtins::Type;
use shared_v9::address::Address;
use shared_v9::econ::TokenAmount;
use shared_v9::randomness::RANDOMNESS_LENGTH;
use verifreg_v9::RemoveDataCapProposalID;

use crate::address::Id;

pub type Resolved = u64;
pub type Recipient<'a> = &'a Address;
pub type Randomness = [u8; RANDOMNESS_LENGTH];

pub fn resolved(id: Id) -> Resolved {
    id.0
}

pub fn tokens(units: BigInt) -> TokenAmount {
    TokenAmount::from_atto(units)
}

pub fn units(tokens: &TokenAmount) -> BigInt {
    tokens.atto().clone()
}

pub fn counter(count: u64) -> RemoveDataCapProposalID {
    RemoveDataCapProposalID { id: count }
}

pub fn count(counter: &RemoveDataCapProposalID) -> u64 {
    counter.id
}
