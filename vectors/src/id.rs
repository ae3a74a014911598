//! The parts of a case's ID, which are also file names.

use std::collections::HashSet;

use refstep_engine::data::DataError;

const MAX_LENGTH: usize = 80;

/// Refuses a version's or case's name that is not a safe file name everywhere.
pub fn check_name(name: &str) -> Result<(), DataError> {
    let device = name.split('.').next().unwrap_or_default().to_ascii_lowercase();
    let numbered = matches!(device.as_bytes(), [b'c', b'o', b'm', b'0'..=b'9'] | [b'l', b'p', b't', b'0'..=b'9']);
    let cause = if !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte)) {
        "use only letters, digits, `-`, `_` and `.`".to_owned()
    } else if !(1..=MAX_LENGTH).contains(&name.len()) {
        format!("use 1 to {MAX_LENGTH} characters")
    } else if name.starts_with(['.', '-']) || name.ends_with('.') {
        "do not start it with `.` or `-`, or end it with `.`".to_owned()
    } else if numbered || ["con", "prn", "aux", "nul"].contains(&device.as_str()) {
        "Windows reserves it; choose another".to_owned()
    } else {
        return Ok(());
    };
    Err(DataError::new(format!("this is not a safe name: {cause}")))
}

/// Refuses a list of cases that is empty, or in which a name is unsafe or stands twice.
pub fn check_case_names<'a>(names: impl Iterator<Item = &'a str>) -> Result<(), DataError> {
    let mut seen = HashSet::new();
    for (index, name) in names.enumerate() {
        let unique = if seen.insert(name.to_ascii_lowercase()) {
            Ok(())
        } else {
            Err(DataError::new(format!("duplicate case name `{name}`; each must be unique in its file")))
        };
        check_name(name).and(unique).map_err(|error| error.under("name").at(index).under("cases"))?;
    }
    if seen.is_empty() {
        return Err(DataError::new("there are no cases; add one, or take the file away").under("cases"));
    }
    Ok(())
}
