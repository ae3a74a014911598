//! What an adapter's processes have been sent, and what replaying that has shown.

use crate::adapter::Job;
use crate::error::Result;

/// A request that a process has had.
#[derive(Clone, Copy)]
pub struct Sent {
    pub id: u64,
    /// The case's place in its source.
    pub index: u64,
}

/// Gives the cases at these places of the source again, in the same order.
pub type Recall<'a> = &'a dyn Fn(&[u64]) -> Result<Vec<Job>>;

/// A case, after the id under which it was first sent.
pub(super) type Again = (u64, Job);

/// What one job has learnt of its adapter's leaks.
#[derive(Default)]
pub struct Leaks {
    pub(super) searches: usize,
    /// The last sequence found. It is tried first, since one leak fails many cases.
    pub(super) sequence: Vec<Again>,
    /// Whether the cases under way are those of a process that was lost, and so have failed once already.
    pub is_retrying: bool,
}
