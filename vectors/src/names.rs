//! Names in place of addresses, for people.

/// `text` with each address replaced by its name; `names` has each address before its name.
pub fn with_names(text: &str, names: &[(String, String)]) -> String {
    let is_gap = |character: char| !character.is_ascii_alphanumeric();
    // Of two names of one address, the first counts.
    let names: std::collections::HashMap<&str, &str> =
        names.iter().rev().map(|(address, name)| (address.as_str(), name.as_str())).collect();
    let mut named = String::with_capacity(text.len());
    for piece in text.split_inclusive(is_gap) {
        let word = piece.trim_end_matches(is_gap);
        named += names.get(word).unwrap_or(&word);
        named += piece.strip_prefix(word).unwrap_or_default();
    }
    named
}
