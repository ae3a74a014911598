//! A case on its way to an adapter.

use std::sync::Arc;

use refstep_vectors::{Case, Suite};

use super::protocol::Request;

#[derive(Clone, Debug)]
pub struct Job {
    /// Its place in the order of its source.
    pub index: u64,
    /// Its version and names; `cases` is empty.
    pub suite: Arc<Suite>,
    pub case: Case,
}

impl Job {
    pub fn id(&self) -> String {
        format!("{}/{}", self.suite.id(), self.case.name)
    }

    pub fn request(&self) -> Request<'_> {
        Request::new(&self.suite, &self.case)
    }
}
