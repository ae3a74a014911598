//! The types and conversions that v7 and v8 have in common, and that v9 changed.

use num_bigint::BigInt;

pub use super::shared::actor::builtin::Type;
use super::shared::address::Address;
use super::shared::econ::TokenAmount;
pub use super::shared::randomness::Randomness;
use super::verifreg::RemoveDataCapProposalID;
use crate::address::Id;

pub type Resolved = Address;
pub type Recipient<'a> = Address;

pub fn resolved(id: Id) -> Resolved {
    Address::new_id(id.0)
}

pub fn tokens(units: BigInt) -> TokenAmount {
    units
}

pub fn units(tokens: &TokenAmount) -> BigInt {
    tokens.clone()
}

pub fn counter(count: u64) -> RemoveDataCapProposalID {
    RemoveDataCapProposalID(count)
}

pub fn count(counter: &RemoveDataCapProposalID) -> u64 {
    counter.0
}
