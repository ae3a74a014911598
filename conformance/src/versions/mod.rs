//! Work on versions: what differs between two, a full suite for one, and which one an adapter follows.

pub mod compare;
pub mod diagnosis;
pub mod suite;
