//! The numbered relays, targets, clients and calls of a large case.

use crate::data::{Bytes, Fixed};
use crate::kit::ethereum::Address;
use crate::kit::{Key, Turn, crowd_bytes, crowd_key};

pub fn relay(member: usize) -> Address {
    Address(crowd_bytes(1, member))
}

/// One that a large state has evicted.
pub fn outcast(member: usize) -> Address {
    Address(crowd_bytes(2, member))
}

pub fn target(member: usize) -> Address {
    Address(crowd_bytes(3, member))
}

pub fn client(member: usize) -> &'static Key {
    crowd_key(member)
}

/// A case's ids count up at their end or at their start, or look like hashes.
pub fn call_id(turn: &Turn, round: usize) -> Fixed<32> {
    let mut id = [0; 32];
    let number = (round as u64 + 16).to_be_bytes();
    match turn.setting(0).below(3) {
        0 => id.iter_mut().skip(24).zip(number).for_each(|(to, from)| *to = from),
        1 => id.iter_mut().zip(number.into_iter().rev()).for_each(|(to, from)| *to = from),
        _ => id = crowd_bytes(4, round),
    }
    Fixed(id)
}

/// Each round's differ.
pub fn args(round: usize) -> Bytes {
    Bytes((round as u32 + 1).to_be_bytes().to_vec())
}
