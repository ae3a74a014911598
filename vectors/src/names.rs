//! Names in place of addresses, for people.

/// `text` with each address replaced by its name; `names` has each address before its name.
pub fn with_names(text: &str, names: &[(String, String)]) -> String {
    let is_gap = |character: char| !character.is_ascii_alphanumeric();
    let mut named = String::with_capacity(text.len());
    for piece in text.split_inclusive(is_gap) {
        let word = piece.trim_end_matches(is_gap);
        named += names.iter().find(|(address, _)| address == word).map_or(word, |(_, name)| name);
        named += piece.strip_prefix(word).unwrap_or_default();
    }
    named
}
