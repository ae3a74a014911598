//! What a scenario's text can have worked out: `$(n + 1)`, `$hex20(n)` and `$repeat99(ab)`.

use refstep_engine::data::{Value, excerpt};

use super::arithmetic::{Bindings, evaluate};
use crate::limits::FILE_BYTES;

enum Form {
    Decimal,
    Hex { bytes: usize },
    Repeat { times: usize },
}

/// `written` with each form replaced. Text that is one `$(…)` and no more gives a number.
pub fn work_out(written: &str, bindings: &Bindings) -> Result<Value, String> {
    let mut text = String::new();
    let mut rest = written;
    while let Some((before, after)) = rest.split_once('$') {
        text += before;
        let Some((form, inside)) = form(after, bindings) else {
            text.push('$');
            rest = after;
            continue;
        };
        let argument;
        (argument, rest) =
            up_to_closing_bracket(inside).ok_or_else(|| format!("`{}` lacks a `)`", excerpt(written)))?;
        let length = match form {
            Form::Decimal => 0,
            Form::Hex { bytes } => bytes.saturating_mul(2),
            Form::Repeat { times } => times.saturating_mul(argument.len()),
        };
        if length.saturating_add(text.len()) > FILE_BYTES {
            return Err(format!("written out, this is over the limit of {} MB", FILE_BYTES >> 20));
        }
        match form {
            Form::Decimal if argument.len() + "$()".len() == written.len() => {
                return evaluate(argument, bindings).map(Value::integer);
            }
            Form::Decimal => text += &evaluate(argument, bindings)?.to_string(),
            Form::Hex { bytes } => text += &hex(evaluate(argument, bindings)?, bytes)?,
            Form::Repeat { times } => text += &argument.repeat(times),
        }
    }
    Ok(Value::Text((text + rest).into()))
}

/// The form that follows a `$`, and the text after its `(`. Outside a loop, `$(` is plain text.
fn form<'t>(text: &'t str, bindings: &Bindings) -> Option<(Form, &'t str)> {
    let (name, inside) = text.split_once('(')?;
    let count = |prefix: &str| name.strip_prefix(prefix)?.parse().ok();
    let form = match (count("hex"), count("repeat")) {
        (Some(bytes), _) => Form::Hex { bytes },
        (_, Some(times)) => Form::Repeat { times },
        _ if name.is_empty() && !bindings.0.is_empty() => Form::Decimal,
        _ => return None,
    };
    Some((form, inside))
}

fn up_to_closing_bracket(text: &str) -> Option<(&str, &str)> {
    let mut open = 1;
    text.split_once(|character| {
        open += i64::from(character == '(') - i64::from(character == ')');
        open == 0
    })
}

fn hex(number: i128, bytes: usize) -> Result<String, String> {
    let digits = format!("{number:x}");
    match (bytes * 2).checked_sub(digits.len()).filter(|_| number >= 0) {
        Some(zeros) => Ok("0".repeat(zeros) + &digits),
        None => Err(format!("{number} does not fit `$hex{bytes}`; use a number from 0 that does, or more bytes")),
    }
}
