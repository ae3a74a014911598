//! The named and the numbered accounts of generated cases.

use std::sync::LazyLock;

use crate::data::Text;
use crate::kit::ethereum::Address;
use crate::kit::{CROWD, Key, crowd_bytes, crowd_key};

/// The accounts that the generator names.
pub const NAMES: [&str; 5] = ["alice", "bob", "carol", "dave", "erin"];

pub static ACCOUNTS: LazyLock<[Address; 5]> = LazyLock::new(|| NAMES.map(|name| Key::of_name(name).address()));

/// The members from here on have the parts of a routine. No table of a grown state gets that far.
pub const REGULARS: usize = CROWD - 200;
/// The member whose activation code is long.
pub const LONG_CODE: usize = CROWD - 100;

/// The patron, and the admin, who pays for a large case.
pub fn sponsor() -> Address {
    let [alice, ..] = *ACCOUNTS;
    alice
}

pub fn member(member: usize) -> Address {
    crowd_key(member).address()
}

/// The agent at the foot of a long chain of patrons.
pub fn foot() -> Address {
    member(CROWD - 1)
}

/// A patron in that chain, from the foot up.
pub fn link(height: usize) -> Address {
    Address(crowd_bytes(1, height))
}

/// An account that no grown state has.
pub fn newcomer(number: usize) -> Address {
    Address(crowd_bytes(4, number))
}

/// Where a member's activation code is.
pub fn pending(member: usize) -> Address {
    Address(crowd_bytes(2, member))
}

/// The pool of a member's delegators.
pub fn delegators(member: usize) -> Address {
    Address(crowd_bytes(3, member))
}

pub fn ticker(number: usize) -> Text {
    compact_str::format_compact!("T{number}")
}

/// The ticker of a currency of which the sponsor has plenty, in a case of this size.
pub fn long_ticker(size: usize) -> Text {
    "TOKEN".chars().cycle().take(size.min(300)).collect()
}
