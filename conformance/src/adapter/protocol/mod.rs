//! The messages between the harness and an adapter.

mod expected;
mod greeting;
mod reply;
mod request;
mod schema;

use refstep_engine::data::Value;
use refstep_vectors::json;

pub use self::expected::Expected;
pub use self::greeting::{Greeting, SIGNATURES, Support};
pub use self::reply::{Fault, FaultKind, Line, Reply};
pub use self::request::{Request, Written};
pub use self::schema::schema;

pub const PROTOCOL: u64 = 1;

/// The harness's first line.
pub const HELLO: &str = "{\"type\":\"hello\",\"protocol\":1}\n";

/// A message as one line of JSON.
pub fn line(message: &Value) -> Vec<u8> {
    let mut line = Vec::with_capacity(2048);
    json::write(message, &mut line);
    line.push(b'\n');
    line
}
