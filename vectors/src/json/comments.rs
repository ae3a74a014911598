//! Comments in a JSON file, which people write although JSON has none.

/// A file's text with spaces in place of its `//` and `/* */` comments, so that every place stays.
pub fn without_comments(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, from)) = rest.find(['"', '/']).and_then(|start| rest.split_at_checked(start)) {
        let comment = match from.get(..2) {
            Some("//") => Some(from.find(['\r', '\n']).unwrap_or(from.len())),
            Some("/*") => from.get(2..).and_then(|inside| inside.find("*/")).map(|end| end + 4),
            _ => None,
        };
        let string =
            || from.strip_prefix('"').map(|inside| string_length(inside).map_or(from.len(), |length| length + 2));
        let (piece, after) = from.split_at_checked(comment.or_else(string).unwrap_or(1)).unwrap_or((from, ""));
        plain += before;
        plain.extend(
            piece.chars().map(|character| if comment.is_some() && character != '\n' { ' ' } else { character }),
        );
        rest = after;
    }
    plain + rest
}

/// The bytes before the quote that ends a string, if that is on this line.
pub fn string_length(inside: &str) -> Option<usize> {
    let bytes = inside.as_bytes();
    let mut at = 0;
    loop {
        at += memchr::memchr3(b'"', b'\\', b'\n', bytes.get(at..)?)?;
        match bytes.get(at)? {
            b'"' => return Some(at),
            b'\\' => at += 2,
            _ => return None,
        }
    }
}
