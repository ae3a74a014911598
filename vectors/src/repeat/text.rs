//! What a scenario's text can have worked out: `$(n + 1)`, `$hex20(n)`, `$repeat99(ab)` and `$repeat(n, ab)`.

use refstep_engine::data::{Amount, Value, excerpt};

use crate::formula::{Bindings, Term};
use crate::limits::FILE_BYTES;

enum Form {
    Formula,
    Hex {
        bytes: usize,
    },
    Repeat {
        times: usize,
    },
    /// A repeat whose count is a formula.
    Counted,
}

/// `written` with each form replaced. Text that is one `$(…)` and no more gives the formula's value as it is.
pub fn work_out(written: &str, bindings: &mut Bindings) -> Result<Value, String> {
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
        let (form, argument) = match form {
            Form::Counted => {
                let (count, piece) = argument.rsplit_once(", ").ok_or("write `$repeat(COUNT, TEXT)`")?;
                let times = bindings.evaluate(count)?.number()?;
                (Form::Repeat { times: times.to().ok_or_else(|| format!("text cannot stand {times} times"))? }, piece)
            }
            form => (form, argument),
        };
        let length = match form {
            Form::Formula | Form::Counted => 0,
            Form::Hex { bytes } => bytes.saturating_mul(2),
            Form::Repeat { times } => times.saturating_mul(argument.len()),
        };
        if length.saturating_add(text.len()) > FILE_BYTES {
            return Err(format!("written out, this is over the limit of {} MB", FILE_BYTES >> 20));
        }
        match form {
            Form::Formula if argument.len() + "$()".len() == written.len() => {
                return bindings.evaluate(argument).map(Term::into_value);
            }
            Form::Formula | Form::Counted => text += &bindings.evaluate(argument)?.to_string(),
            Form::Hex { bytes } => text += &hex(&bindings.evaluate(argument)?.number()?, bytes)?,
            Form::Repeat { times } => text += &argument.repeat(times),
        }
    }
    Ok(Value::Text((text + rest).into()))
}

/// The form that follows a `$`, and the text after its `(`.
fn form<'t>(text: &'t str, bindings: &Bindings) -> Option<(Form, &'t str)> {
    let (name, inside) = text.split_once('(')?;
    let count = |prefix: &str| name.strip_prefix(prefix)?.parse().ok();
    let form = match (count("hex"), count("repeat")) {
        (Some(bytes), _) => Form::Hex { bytes },
        (_, Some(times)) => Form::Repeat { times },
        _ if name.is_empty() && bindings.has_formulas() => Form::Formula,
        _ if name == "repeat" && bindings.has_formulas() => Form::Counted,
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

fn hex(number: &Amount, bytes: usize) -> Result<String, String> {
    let magnitude = number.magnitude();
    match bytes.checked_sub(magnitude.len()).filter(|_| !number.is_negative()) {
        Some(zeros) => Ok("00".repeat(zeros) + &const_hex::encode(magnitude)),
        None => Err(format!("{number} does not fit `$hex{bytes}`; use a number from 0 that does, or more bytes")),
    }
}
