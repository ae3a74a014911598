//! Which findings are likely of one bug: those that share a mark, directly or through others.

use itertools::Itertools;

use crate::judge::PERHAPS;
use crate::report::{Blame, Finding};

/// Once a bug has this many vectors, a further failure of it is only counted.
const ENOUGH: usize = 6;

/// The findings of each bug, as their indexes. The plainest comes first: that with the fewest signs.
fn families(findings: &[Finding]) -> Vec<Vec<usize>> {
    let is_vague =
        |index: &usize| findings.get(*index).is_some_and(|one| marks(one).iter().any(|mark| mark.starts_with(PERHAPS)));
    let (mut vague, plain): (Vec<usize>, Vec<usize>) = (0..findings.len()).partition(is_vague);
    let mut families = linked(findings, plain);
    for family in &mut families {
        let of_family: Vec<&String> = family.iter().filter_map(|index| findings.get(*index)).flat_map(marks).collect();
        let fits = |mark: &String| of_family.iter().any(|other| mark.strip_prefix(PERHAPS) == Some(other));
        let joiners: Vec<usize> =
            vague.extract_if(.., |index| findings.get(*index).is_some_and(|one| marks(one).iter().any(fits))).collect();
        family.extend(joiners);
    }
    families.extend(linked(findings, vague));
    families
}

fn linked(findings: &[Finding], indexes: Vec<usize>) -> Vec<Vec<usize>> {
    let mut families: Vec<Vec<usize>> = Vec::new();
    let order = |index: &usize| (findings.get(*index).map(|finding| finding.symptoms.len()), *index);
    for (index, finding) in indexes.into_iter().filter_map(|index| Some((index, findings.get(index)?))) {
        let is_kin = |family: &mut Vec<usize>| {
            family.iter().filter_map(|other| findings.get(*other)).any(|other| are_kin(finding, other))
        };
        let family = families.extract_if(.., is_kin).flatten().chain([index]).sorted_by_key(order).collect();
        families.push(family);
    }
    families
}

fn are_kin(one: &Finding, other: &Finding) -> bool {
    let is_plainer = |plain: &Finding, other: &Finding| {
        plain.symptoms.len() < other.symptoms.len() && plain.symptoms.iter().all(|sign| other.symptoms.contains(sign))
    };
    one.blame() == Blame::Proved
        && other.blame() == Blame::Proved
        && one.ruleset == other.ruleset
        && (is_plainer(one, other) || is_plainer(other, one) || shares_mark(other, &one.ruleset, marks(one)))
}

fn shares_mark(finding: &Finding, ruleset: &str, others: &[String]) -> bool {
    finding.blame() == Blame::Proved
        && finding.ruleset == ruleset
        && marks(finding).iter().any(|mark| others.contains(mark))
}

fn marks(finding: &Finding) -> &[String] {
    finding.report.failure.as_ref().map_or(&[], |failure| &failure.marks)
}

/// One finding for each bug, with the vectors, the counts and the marks of the others.
pub fn distinct(findings: &[Finding]) -> Vec<Finding> {
    let joined = families(findings).into_iter().filter_map(|family| {
        let mut members = family.into_iter().filter_map(|index| findings.get(index));
        let mut first = members.next()?.clone();
        for other in members {
            first.count += other.count;
            first.alike_files.push(other.file.clone());
            first.case = first.case.min(other.case);
            if let Some(failure) = &mut first.report.failure {
                failure.marks = failure.marks.iter().chain(marks(other)).unique().cloned().collect();
            }
        }
        Some(first)
    });
    joined.sorted_by_key(|finding| finding.case).collect()
}

/// The finding that accounts for a failure with these marks, if its bug has enough vectors. One that would join two
/// bugs into one is worth its own.
pub fn well_known(findings: &[Finding], ruleset: &str, marks: &[String]) -> Option<usize> {
    let is_kin = |index: &usize| findings.get(*index).is_some_and(|finding| shares_mark(finding, ruleset, marks));
    let family = families(findings).into_iter().filter(|family| family.iter().any(is_kin)).exactly_one().ok()?;
    family.first().copied().filter(|_| family.len() >= ENOUGH)
}
