//! The limit on the steps of a case.

use refstep_engine::data::DataError;

use crate::SyntaxError;
use crate::limits::STEPS;

pub fn check_step_count(steps: usize) -> Result<(), DataError> {
    if steps > STEPS {
        return Err(
            DataError::new(format!("{steps} steps are over the limit of {STEPS}; split the case")).under("steps")
        );
    }
    Ok(())
}

/// Refuses a case with too many steps before it is parsed. Its steps are taken to be the operations
/// written as items of a list since the last `steps`. That may be too few, and the parsed case is counted again.
pub fn check_written_steps(text: &str) -> Result<(), SyntaxError> {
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
