//! The shipped cases that have been corrected, changed or withdrawn, so that a list from before need not fail.

/// Goes up with each release that corrects, changes or withdraws a case, or judges one differently.
pub const CURRENT: u64 = 2;

/// What a list without a `revision` has.
pub const FIRST: u64 = 1;

/// On each line: the revision that brought it, `changed` or `withdrawn`, and a case's ID.
const CHANGES: &str = include_str!("revisions.txt");

#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    Changed,
    Withdrawn,
}

/// What last happened to a case after `revision`.
pub fn since(revision: u64, id: &str) -> Option<Change> {
    CHANGES.lines().rev().find_map(|line| {
        let (number, change) = line.strip_suffix(id)?.strip_suffix(' ')?.split_once(' ')?;
        let change = if change == "withdrawn" { Change::Withdrawn } else { Change::Changed };
        (number.parse::<u64>().ok()? > revision).then_some(change)
    })
}
