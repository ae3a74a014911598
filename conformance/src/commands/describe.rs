//! The changes between two versions, in words.

use std::collections::BTreeSet;

use refstep_engine::data::Value;
use refstep_vectors::Version;

use crate::campaign::compare::{Change, Difference};
use crate::campaign::generate::named_suite;
use crate::judge::diff_lines;
use crate::text::{clip, count, operation, printable, with_names};

/// One difference in words.
struct Shown {
    title: String,
    pre: String,
    steps: Vec<String>,
    /// Each thing that differs, with its old and its new value.
    rows: Vec<[String; 3]>,
}

/// The changes as text or as Markdown. `searched` is how many random cases were tried.
pub fn render(searched: u64, old: &Version, new: &Version, changes: &[Change], markdown: bool) -> String {
    let (heading, code) = if markdown { ("#", "`") } else { ("", "") };
    let mut lines = vec![
        format!("{heading} {} to {}: {} changed", old.name, new.name, count(changes.len(), "parameter"))
            .trim_start()
            .to_owned(),
    ];
    if changes.is_empty() {
        lines.push("There is no difference: the parameters are the same, so no case was needed.".to_owned());
    }
    for Change { parameter, old: was, new: is, differences, condition } in changes {
        lines.extend([
            String::new(),
            format!("{heading}{heading} {code}{parameter}{code}: {was} -> {is}").trim_start().to_owned(),
        ]);
        let symptoms = differences.iter().flat_map(|difference| &difference.parting.symptoms);
        let rules: BTreeSet<&str> = symptoms.copied().filter(|symptom| old.rule_set.rule(symptom).is_ok()).collect();
        if differences.is_empty() || condition.is_some() {
            let searched =
                format!("{} random cases of each version, of up to 8 steps, or in the shipped vectors", searched);
            lines.push(format!("  no difference found in {searched}, with this parameter alone changed"));
        }
        lines.extend(condition.iter().map(|setting| format!("  it would show if both had `{setting}`")));
        if !rules.is_empty() {
            lines.push(format!("  rules: {}", Vec::from_iter(rules).join(", ")));
        }
        for difference in differences {
            let Shown { title, pre, steps, rows } =
                Shown::new(difference, if difference.is_of_new { new } else { old });
            let header = [String::new(), old.name.clone(), new.name.clone()];
            if markdown {
                lines.extend([String::new(), format!("### {title}"), String::new(), format!("    pre: {pre}")]);
                lines.extend(steps.iter().map(|step| format!("    {step}")));
                lines.extend([String::new(), format!("| {} |", header.join(" | ")), "|---|---|---|".to_owned()]);
                lines.extend(rows.iter().map(|row| {
                    format!("| `{}` |", row.clone().map(|cell| cell.replace(['`', '|'], "'")).join("` | `"))
                }));
            } else {
                let width = |column: usize| {
                    rows.iter()
                        .chain([&header])
                        .filter_map(|row| row.get(column))
                        .map(|cell| cell.chars().count())
                        .max()
                        .unwrap_or(0)
                };
                lines.extend([format!("  {title}"), format!("    pre: {pre}")]);
                lines.extend(steps.iter().map(|step| format!("    {step}")));
                lines.extend(
                    [&header]
                        .into_iter()
                        .chain(&rows)
                        .map(|[what, was, is]| format!("      {what:0$}   {was:1$}   {is}", width(0), width(1))),
                );
            }
        }
    }
    lines.iter().map(|line| printable(line) + "\n").collect()
}

impl Shown {
    fn new(difference: &Difference, version: &Version) -> Self {
        let case = &difference.case;
        let rule_set = version.rule_set;
        let suite = named_suite(version, "changes", vec![case.clone()]);
        let whole = |results: Vec<&Value>, post: &Value| {
            let mut whole = Value::map([("post", rule_set.humanize(post))]);
            results
                .iter()
                .enumerate()
                .for_each(|(index, result)| whole.set(&format!("step {index}"), rule_set.humanize(result)));
            whole
        };
        let mut rows: Vec<[String; 3]> = Vec::new();
        match &difference.parting.other {
            Err(reason) => rows.push([
                "result".to_owned(),
                case.steps.last().map_or(String::new(), |step| clip(&rule_set.humanize(&step.expect).to_string(), 80)),
                format!("undefined: {reason}"),
            ]),
            Ok(other) => {
                let ours = whole(case.steps.iter().map(|step| &step.expect).collect(), &case.post);
                let theirs = whole(other.steps.iter().map(|step| &step.result).collect(), &other.post);
                // A field that only one version has differs from the start, and says nothing of the steps.
                let at_start = diff_lines(&whole(Vec::new(), &case.pre), &whole(Vec::new(), &other.pre));
                for line in diff_lines(&ours, &theirs).into_iter().filter(|line| !at_start.contains(line)) {
                    let line = with_names(&line, &suite.names);
                    let Some((what, value)) = line.get(2..).and_then(|rest| rest.split_once(": ")) else { continue };
                    if rows.iter().all(|[known, ..]| known != what) {
                        rows.push([what.to_owned(), "-".to_owned(), "-".to_owned()]);
                    }
                    if let Some([_, ours, theirs]) = rows.iter_mut().find(|[known, ..]| known == what) {
                        *(if line.starts_with('-') { ours } else { theirs }) = clip(value, 80);
                    }
                }
            }
        }
        rows.sort_by_key(|[what, ..]| what.starts_with("post"));
        rows.truncate(12);
        if difference.is_of_new {
            rows.iter_mut().for_each(|row| row.swap(1, 2));
        }
        let mut pre = rule_set.humanize(&case.pre);
        if let Value::Map(fields) = &mut pre {
            fields.retain(|(_, value)| !["{}", "[]", "null"].contains(&value.to_string().as_str()));
        }
        let steps = case
            .steps
            .iter()
            .enumerate()
            .map(|(index, step)| format!("step {index}: {}", operation(&step.op, &suite)))
            .collect();
        Self {
            title: difference.parting.symptoms.join(" and "),
            pre: clip(&with_names(&pre.to_string(), &suite.names), 600),
            steps,
            rows,
        }
    }
}
