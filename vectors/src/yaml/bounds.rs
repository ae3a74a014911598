//! A quick look at the text, which refuses what would cost the parser too much time or memory.

use crate::SyntaxError;
use crate::limits::{NESTING, STEPS, VALUES};

/// Checks nesting and size, and gives an upper estimate of the values written out.
pub fn check(text: &str) -> Result<usize, SyntaxError> {
    let mut values = 1;
    // Open brackets, and the `- ` and `? ` in a row that each open a level too.
    let (mut brackets, mut dashes) = (0_usize, 0);
    for (index, line) in text.split(['\n', '\r']).enumerate() {
        let mut bytes = line.bytes().peekable();
        let mut previous = b' ';
        while let Some(byte) = bytes.next() {
            let starts_token = b" \t[{,:".contains(&previous);
            match byte {
                b'#' if previous == b' ' => break,
                b'"' | b'\'' if starts_token => {
                    while let Some(inner) = bytes.next().filter(|inner| *inner != byte) {
                        values += usize::from(inner == b',');
                        bytes.next_if(|_| inner == b'\\' && byte == b'"');
                    }
                }
                b'[' | b'{' => (brackets, values) = (brackets + 1, values + 1),
                b']' | b'}' => brackets = brackets.saturating_sub(1),
                b',' | b':' => values += 1,
                b'-' | b'?' if starts_token && bytes.peek() == Some(&b' ') => {
                    (dashes, values) = (dashes + 1, values + 1)
                }
                _ => {}
            }
            if brackets + dashes > NESTING {
                let line =
                    text.split_inclusive(['\n', '\r']).take(index).filter(|piece| piece.ends_with('\n')).count() + 1;
                return Err(SyntaxError::at(line, 1, &format!("this is nested deeper than the limit of {NESTING}")));
            }
            previous = byte;
        }
        (dashes, values) = (0, values + usize::from(!line.is_empty()));
    }
    if values > VALUES {
        return Err(SyntaxError::new(format!("it holds more than the limit of {VALUES} values; split it")));
    }
    Ok(values)
}

/// Refuses a case with too many steps before it is parsed. Its steps are taken to be the operations
/// written as items of a list since the last `steps`. That may be too few, and the parsed case is counted again.
pub fn check_steps(text: &str) -> Result<(), SyntaxError> {
    if text.len() < STEPS * "{op: a}".len() {
        return Ok(());
    }
    let is_item = |before: &str| {
        before.trim_end_matches(['"', '{', ' ', '\r', '\n']).ends_with('-') || {
            before
                .trim_end_matches('"')
                .trim_end()
                .strip_suffix('{')
                .is_some_and(|before| before.trim_end().ends_with([',', '[']))
        }
    };
    let mut steps = 0;
    for colon in memchr::memchr_iter(b':', text.as_bytes()) {
        let key = text.get(..colon).unwrap_or_default().trim_end_matches('"');
        steps =
            if key.ends_with("steps") { 0 } else { steps + usize::from(key.strip_suffix("op").is_some_and(is_item)) };
        if steps > STEPS {
            let cause = format!("the steps of this case are over the limit of {STEPS}; split it");
            return Err(SyntaxError::at(key.matches('\n').count() + 1, 1, &cause));
        }
    }
    Ok(())
}
