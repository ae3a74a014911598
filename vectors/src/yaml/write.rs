//! From a value to YAML that every reader takes for the same value.

use std::fmt::Write;

use refstep_engine::data::Value;

/// A list or map that is no longer than this stays on one line.
const WIDTH: usize = 200;

/// A list with more items than this has each on one line of any width, unless that holds such a list, or steps.
const LONG: usize = 32;

/// Words that some YAML reader takes for something other than text.
const RESERVED: &[&str] = &["y", "n", "yes", "no", "on", "off", "true", "false", "null", "nan", "inf", "infinity"];

/// The YAML text of a document.
pub fn write(document: &Value) -> String {
    let mut text = String::new();
    block(document, 0, &mut text);
    text
}

/// Writes a list or map with one entry a line. The first line's indent has been written.
fn block(value: &Value, indent: usize, text: &mut String) {
    let entries = value.entries().iter().map(|(key, value)| (Some(key.as_str()), value));
    for (index, (key, child)) in entries.chain(value.items().iter().map(|item| (None, item))).enumerate() {
        text.extend(std::iter::repeat_n(' ', if index == 0 { 0 } else { indent }));
        match key {
            Some(key) => {
                scalar(key, text);
                text.push(':');
            }
            None => text.push('-'),
        }
        let mut line = String::new();
        flow(child, &mut line);
        let has_entries = !child.entries().is_empty() || !child.items().is_empty();
        // A list of maps gets a line for each, so that a change to one shows as that line.
        let is_table = child.items().iter().any(|item| !item.entries().is_empty());
        let is_row = value.items().len() > LONG && !holds_long_list(child);
        if !has_entries || is_row || (line.len() <= WIDTH && !is_table && child.get("steps").is_none()) {
            text.extend([" ", &line, "\n"]);
            continue;
        }
        match key {
            Some(_) => text.extend(["\n", &" ".repeat(indent + 2)]),
            None => text.push(' '),
        }
        block(child, indent + 2, text);
    }
}

fn holds_long_list(value: &Value) -> bool {
    let mut children = value.items().iter().chain(value.entries().iter().map(|(_, value)| value));
    value.items().len() > LONG || value.get("steps").is_some() || children.any(holds_long_list)
}

fn flow(value: &Value, text: &mut String) {
    match value {
        Value::Text(string) | Value::Float(string) => scalar(string, text),
        Value::List(items) => {
            text.push('[');
            for (index, item) in items.iter().enumerate() {
                text.push_str(if index == 0 { "" } else { ", " });
                flow(item, text);
            }
            text.push(']');
        }
        Value::Map(entries) => {
            text.push('{');
            for (index, (key, value)) in entries.iter().enumerate() {
                text.push_str(if index == 0 { "" } else { ", " });
                scalar(key, text);
                text.push_str(": ");
                flow(value, text);
            }
            text.push('}');
        }
        plain => text.push_str(&plain.to_string()),
    }
}

fn scalar(string: &str, text: &mut String) {
    let is_word = string.starts_with(|first: char| first.is_ascii_alphabetic())
        && string.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-./".contains(&byte))
        && !RESERVED.iter().any(|word| word.eq_ignore_ascii_case(string));
    if is_word {
        return text.push_str(string);
    }
    text.push('"');
    for character in string.chars() {
        // Writing to a string cannot fail.
        let _ = match character {
            '"' | '\\' => write!(text, "\\{character}"),
            ' '..='~' => text.write_char(character),
            '\0'..='\u{ffff}' => write!(text, "\\u{:04x}", u32::from(character)),
            _ => write!(text, "\\U{:08x}", u32::from(character)),
        };
    }
    text.push('"');
}
