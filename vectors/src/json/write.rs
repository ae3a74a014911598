//! From a value to JSON on one line.

use std::io::Write;

use refstep_engine::data::Value;

/// Appends `value` to `text`, with no white space.
pub fn write(value: &Value, text: &mut Vec<u8>) {
    match value {
        Value::Null => text.extend_from_slice(b"null"),
        Value::Bool(flag) => text.extend_from_slice(if *flag { b"true" } else { b"false" }),
        Value::Number(digit @ 0..10) => text.push(b'0' + *digit as u8),
        // Writing to a vector cannot fail.
        Value::Number(number) => _ = write!(text, "{number}"),
        Value::Float(spelling) => text.extend_from_slice(spelling.as_bytes()),
        Value::Text(string) => quoted(string, text),
        Value::List(items) => separated(*b"[]", items, text, write),
        Value::Map(entries) => separated(*b"{}", entries, text, |(key, value), text| {
            quoted(key, text);
            text.push(b':');
            write(value, text);
        }),
    }
}

#[inline]
fn separated<T>([open, close]: [u8; 2], entries: &[T], text: &mut Vec<u8>, write: impl Fn(&T, &mut Vec<u8>)) {
    text.push(open);
    for entry in entries {
        write(entry, text);
        text.push(b',');
    }
    text.truncate(text.len() - entries.len().min(1));
    text.push(close);
}

#[inline]
fn quoted(string: &str, text: &mut Vec<u8>) {
    if needs_escapes(string.as_bytes()) {
        return drop(serde_json::to_writer(text, string));
    }
    text.reserve(string.len() + 2);
    text.push(b'"');
    text.extend_from_slice(string.as_bytes());
    text.push(b'"');
}

/// Looks at 16 bytes at once where there are as many. The last 16 may overlap those before.
#[inline]
fn needs_escapes(bytes: &[u8]) -> bool {
    let is_special = |byte: &u8| (*byte < b' ') | (*byte == b'"') | (*byte == b'\\');
    let has_special = |chunk: &[u8; 16]| chunk.iter().fold(false, |found, byte| found | is_special(byte));
    match bytes.last_chunk() {
        Some(last) => has_special(last) || bytes.as_chunks().0.iter().any(has_special),
        None => bytes.iter().any(is_special),
    }
}
