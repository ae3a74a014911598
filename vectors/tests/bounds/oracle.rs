//! Compares the scan for limits with the events of libyaml, whose port `serde_yaml` parses with.
//! The fuzz target `yaml_bounds` uses this file too.

use libyaml_safer::{Encoding, EventData, Parser};
use refstep_vectors::limits::NESTING;
use refstep_vectors::yaml;

/// What the parser meets before the text ends or it gives up.
#[derive(Debug, Default)]
pub struct Parsed {
    pub is_valid: bool,
    pub has_tag: bool,
    has_alias: bool,
    values: usize,
    depth: usize,
}

fn parse(text: &str) -> Parsed {
    // This port needs a line break after a block scalar.
    let text = format!("{text}\n");
    let (mut parser, mut bytes) = (Parser::new(), text.as_bytes());
    parser.set_encoding(Encoding::Utf8);
    parser.set_input_string(&mut bytes);
    let (mut parsed, mut depth) = (Parsed::default(), 0);
    while let Ok(event) = parser.parse() {
        let (anchor, tag, opens) = match event.data {
            EventData::Scalar { anchor, tag, .. } => (anchor, tag, false),
            EventData::SequenceStart { anchor, tag, .. } | EventData::MappingStart { anchor, tag, .. } => {
                (anchor, tag, true)
            }
            EventData::Alias { .. } => {
                parsed.has_alias = true;
                (None, None, false)
            }
            EventData::SequenceEnd | EventData::MappingEnd => {
                depth -= 1;
                continue;
            }
            EventData::DocumentStart { tag_directives, .. } => {
                parsed.has_tag |= !tag_directives.is_empty();
                continue;
            }
            EventData::StreamEnd => return Parsed { is_valid: true, ..parsed },
            _ => continue,
        };
        parsed.has_tag |= tag.is_some();
        parsed.values += usize::from(depth > 0) + usize::from(anchor.is_some());
        depth += usize::from(opens);
        parsed.depth = parsed.depth.max(depth);
    }
    parsed
}

/// Panics if the scan misses what the parser meets, or refuses a valid text that is within the limits.
pub fn check(text: &str) -> Parsed {
    // This port panics on some tags that have a comma or an escape in or after them.
    if text.split([' ', '\n']).filter_map(|word| word.split_once('!')).any(|(_, rest)| rest.contains([',', '%'])) {
        return Parsed::default();
    }
    let parsed = parse(text);
    match yaml::measure(text) {
        Ok(scanned) => {
            let both = format!("{text:?}: {scanned:?}, {parsed:?}");
            assert!(!parsed.has_tag && (scanned.has_alias || !parsed.has_alias), "{both}");
            // A list need not be indented under its key, and `[a: b]` is two levels in one pair of brackets.
            assert!(parsed.values <= scanned.values && parsed.depth <= 2 * scanned.depth + 2, "{both}");
            if parsed.is_valid {
                assert_eq!((parsed.values, parsed.has_alias), (scanned.values, scanned.has_alias), "{both}");
                assert!(scanned.depth <= parsed.depth, "{both}");
            }
        }
        // No file of ours has an empty key.
        Err(error) if error.cause.contains("has no key") => assert!(text.contains('?'), "{text:?}: {error}"),
        Err(error) => assert!(!parsed.is_valid || parsed.has_tag || parsed.depth > NESTING, "{text:?}: {error}"),
    }
    parsed
}
