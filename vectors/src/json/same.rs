//! Compares two JSON texts without building their values.

/// Whether `other` is the JSON text `known`, but for white space and the order of keys. `known` must be valid, with no
/// white space and no key twice. Another spelling of a string or a number counts as a difference.
pub fn is_same(known: &[u8], other: &[u8]) -> bool {
    known == other || value(known, other).is_some_and(|(_, rest)| spaceless(rest).is_empty())
}

/// What is left of both texts after the parts that agree.
type Rests<'a, 'b> = Option<(&'a [u8], &'b [u8])>;

fn value<'a, 'b>(known: &'a [u8], other: &'b [u8]) -> Rests<'a, 'b> {
    match known {
        [open @ (b'[' | b'{'), close @ (b']' | b'}'), rest @ ..] => Some((rest, after(*close, after(*open, other)?)?)),
        [b'[', items @ ..] => list(items, after(b'[', other)?),
        [b'{', entries @ ..] => map(entries, after(b'{', other)?),
        _ => {
            let (scalar, rest) = split_scalar(known)?;
            Some((rest, spaceless(other).strip_prefix(scalar)?))
        }
    }
}

fn list<'a, 'b>(mut known: &'a [u8], mut other: &'b [u8]) -> Rests<'a, 'b> {
    loop {
        let ([mark, rest @ ..], after_item) = value(known, other)? else { return None };
        (known, other) = (rest, after(*mark, after_item)?);
        if *mark == b']' {
            return Some((known, other));
        }
    }
}

fn map<'a, 'b>(mut known: &'a [u8], mut other: &'b [u8]) -> Rests<'a, 'b> {
    loop {
        let (key, after_key) = split_scalar(known)?;
        let Some(after_other_key) = spaceless(other).strip_prefix(key) else { return in_any_order(known, other) };
        let ([mark, rest @ ..], after_value) = value(after_key.get(1..)?, after(b':', after_other_key)?)? else {
            return None;
        };
        (known, other) = (rest, after(*mark, after_value)?);
        if *mark == b'}' {
            return Some((known, other));
        }
    }
}

/// The remaining entries of a map. Each known one is taken once.
fn in_any_order<'a, 'b>(mut known: &'a [u8], mut other: &'b [u8]) -> Rests<'a, 'b> {
    let mut entries = Vec::with_capacity(16);
    loop {
        let (key, after_key) = split_scalar(known)?;
        let start = after_key.get(1..)?;
        entries.push((key, Some(start)));
        let (mark, rest) = skip_value(start)?.split_first()?;
        known = rest;
        if *mark == b'}' {
            break;
        }
    }
    entries.sort_unstable_by_key(|(key, _)| *key);
    for left in (0..entries.len()).rev() {
        let (key, after_key) = split_scalar(spaceless(other))?;
        let place = entries.binary_search_by_key(&key, |(key, _)| *key).ok()?;
        let (_, after_value) = value(entries.get_mut(place)?.1.take()?, after(b':', after_key)?)?;
        other = after(if left == 0 { b'}' } else { b',' }, after_value)?;
    }
    Some((known, other))
}

fn skip_value(mut text: &[u8]) -> Option<&[u8]> {
    let mut depth = 0_usize;
    loop {
        text = match text.split_first()? {
            (b',' | b']' | b'}', _) if depth == 0 => return Some(text),
            (b'"', _) => split_scalar(text)?.1,
            (byte, rest) => {
                depth = depth + usize::from(matches!(byte, b'[' | b'{')) - usize::from(matches!(byte, b']' | b'}'));
                rest
            }
        };
    }
}

/// A string with its quotes, a number or a word; and what follows it.
fn split_scalar(text: &[u8]) -> Option<(&[u8], &[u8])> {
    if text.first() != Some(&b'"') {
        return text.split_at_checked(text.iter().position(|byte| b",]}".contains(byte)).unwrap_or(text.len()));
    }
    let mut length = 1;
    loop {
        length += memchr::memchr2(b'"', b'\\', text.get(length..)?)? + 1;
        if text.get(length - 1) == Some(&b'"') {
            return text.split_at_checked(length);
        }
        length += 1;
    }
}

fn after(mark: u8, text: &[u8]) -> Option<&[u8]> {
    spaceless(text).strip_prefix(&[mark])
}

fn spaceless(mut text: &[u8]) -> &[u8] {
    while let [b' ' | b'\t' | b'\r' | b'\n', rest @ ..] = text {
        text = rest;
    }
    text
}
