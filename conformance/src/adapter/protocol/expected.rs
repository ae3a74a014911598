//! The right reply as text, so that nearly every reply passes without being parsed.

use std::rc::Rc;

use refstep_engine::data::{Mode, Value};
use refstep_vectors::{Case, Version, json};

use super::Reply;

/// `"results":[…],"post":…`, in canonical form.
#[derive(Clone, PartialEq)]
pub struct Expected(Rc<Vec<u8>>);

impl From<String> for Expected {
    fn from(text: String) -> Self {
        Self(Rc::new(text.into_bytes()))
    }
}

impl Expected {
    pub fn of(case: &Case) -> Self {
        Self::new(case.steps.iter().map(|step| &step.expect), &case.post)
    }

    fn new<'a>(results: impl Iterator<Item = &'a Value>, post: &Value) -> Self {
        let mut text = Vec::with_capacity(4096);
        text.extend_from_slice(br#""results":["#);
        for (index, result) in results.enumerate() {
            text.extend((index > 0).then_some(b','));
            json::write(result, &mut text);
        }
        text.extend_from_slice(br#"],"post":"#);
        json::write(post, &mut text);
        Self(Rc::new(text))
    }

    /// Whether `line` is this reply to the request `id`, but for white space and the order of keys.
    pub fn is_line(&self, id: u64, line: &[u8]) -> bool {
        let whole = [br#"{"type":"result","id":"#, id.to_string().as_bytes(), b",", &self.0, b"}"].concat();
        json::is_same(&whole, line)
    }

    /// Whether the reply is right in every part. If not, the judge has the verdict.
    pub fn is_met_by(&self, reply: &Reply, version: &Version) -> bool {
        let Reply::Result { results: Some(Value::List(results)), post: Some(post @ Value::Map(_)) } = reply else {
            return *reply == Reply::AsExpected;
        };
        let canonical = || {
            let results = results.iter().map(|result| version.reference.result(result, Mode::Concrete).ok());
            let results: Vec<Value> = results.collect::<Option<_>>()?;
            Some(Self::new(results.iter(), &version.reference.state(post, Mode::Concrete).ok()?))
        };
        *self == Self::new(results.iter(), post) || canonical().as_ref() == Some(self)
    }
}
