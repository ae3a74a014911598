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
        Value::Float(string) | Value::Text(string) => quoted(string, text),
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
    // With no early exit, the compiler looks at many bytes at once.
    if string.bytes().fold(false, |found, byte| found | (byte < b' ') | (byte == b'"') | (byte == b'\\')) {
        return drop(serde_json::to_writer(text, string));
    }
    text.push(b'"');
    text.extend_from_slice(string.as_bytes());
    text.push(b'"');
}
