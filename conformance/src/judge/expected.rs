//! The right reply as text. A case is a tree of hundreds of allocations, which leave the cache while
//! the adapter works; this is one.

use refstep_engine::data::{DataError, Mode, Value};
use refstep_vectors::{Case, Version, json};

use crate::adapter::protocol::Reply;

/// Each step's result and then the final state, as lines of JSON.
pub struct Expected(Vec<u8>);

impl Expected {
    pub fn new(case: &Case) -> Self {
        let mut text = Vec::with_capacity(2048);
        for part in case.steps.iter().map(|step| &step.expect).chain([&case.post]) {
            json::write(part, &mut text);
            text.push(b'\n');
        }
        Self(text)
    }

    /// Whether the reply is right in every part. If not, the [`Judge`](super::Judge) has the verdict.
    pub fn is_met_by(&self, reply: &Reply, version: &Version) -> bool {
        let Reply::Result { results: Some(Value::List(results)), post: Some(post @ Value::Map(_)) } = reply else {
            return false;
        };
        let mut rest = self.0.as_slice();
        let mut line = Vec::with_capacity(self.0.len());
        let mut take = |part: &Value| {
            line.clear();
            json::write(part, &mut line);
            line.push(b'\n');
            rest.strip_prefix(line.as_slice()).map(|after| rest = after).is_some()
        };
        let mut is_next = |part: &Value, canonical: &dyn Fn() -> Result<Value, DataError>| {
            take(part) || canonical().is_ok_and(|part| take(&part))
        };
        let reference = &version.reference;
        results.iter().all(|result| is_next(result, &|| reference.result(result, Mode::Concrete)))
            && is_next(post, &|| reference.state(post, Mode::Concrete))
            && rest.is_empty()
    }
}
