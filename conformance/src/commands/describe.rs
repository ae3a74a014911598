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
    /// `None` for an empty state.
    pre: Option<String>,
    steps: Vec<String>,
    /// Each thing that differs, with its old and its new value.
    rows: Vec<[String; 3]>,
}

/// The most rows of one case, with `--all` and without.
const ROWS: [usize; 2] = [12, 3];

pub struct Description<'a> {
    pub old: &'a Version,
    pub new: &'a Version,
    /// How many random cases were tried.
    pub searched: u64,
    /// Whether every case is shown, or a smallest of each change.
    pub all: bool,
    pub markdown: bool,
}

impl Description<'_> {
    /// A table of the changes, and then the cases of each.
    pub fn of(&self, changes: &[Change]) -> String {
        let Self { old, new, .. } = self;
        let title = format!("{} to {}: {} changed", old.name, new.name, count(changes.len(), "parameter"));
        let mut lines = vec![self.heading(1, &title)];
        if changes.is_empty() {
            lines.push("There is no difference: the parameters are the same, so no case was needed.".to_owned());
        } else {
            let row = |change: &Change| {
                let [was, is] = [&change.old, &change.new].map(|value| clip(&value.to_string(), 48));
                [change.parameter.clone(), was, is]
            };
            lines.push(String::new());
            lines.extend(self.table("parameter", &changes.iter().map(row).collect::<Vec<_>>()));
        }
        lines.extend(changes.iter().flat_map(|change| self.change(change)));
        if !self.all && changes.iter().any(|change| change.differences.len() > 1) {
            lines.extend([String::new(), "`--all` shows a case for each rule at which the versions part.".to_owned()]);
        }
        lines.iter().map(|line| printable(line) + "\n").collect()
    }

    fn change(
        &self,
        Change { parameter, old: was, new: is, differences, smallest, condition }: &Change,
    ) -> Vec<String> {
        let first = smallest.as_ref().or(differences.first());
        let shown: Vec<&Difference> = if self.all { differences.iter().collect() } else { Vec::from_iter(first) };
        let title = match first.filter(|_| !self.all) {
            Some(first) if first.parting.other.is_err() => parameter.clone(),
            Some(first) => format!("{parameter}, at {}", first.parting.symptoms.join(" and ")),
            None if self.all => format!("{parameter}: {was} -> {is}"),
            None => parameter.clone(),
        };
        let mut lines = vec![String::new(), self.heading(2, &title)];
        if differences.is_empty() || condition.is_some() {
            let searched =
                format!("{} random cases of each version, of up to 8 steps, or in the shipped vectors", self.searched);
            lines.push(format!("  no difference found in {searched}, with this parameter alone changed"));
        }
        lines.extend(condition.iter().map(|setting| format!("  it would show if both had `{setting}`")));
        let symptoms = differences.iter().flat_map(|difference| &difference.parting.symptoms);
        let rules: BTreeSet<&str> =
            symptoms.copied().filter(|symptom| self.old.rule_set.rule(symptom).is_ok()).collect();
        if self.all && !rules.is_empty() {
            lines.push(format!("  rules: {}", Vec::from_iter(rules).join(", ")));
        }
        lines.extend(shown.into_iter().flat_map(|difference| self.case(difference)));
        lines
    }

    fn case(&self, difference: &Difference) -> Vec<String> {
        let Shown { title, pre, steps, mut rows } =
            Shown::new(difference, if difference.is_of_new { self.new } else { self.old });
        let more = rows.split_off(rows.len().min(if self.all { ROWS[0] } else { ROWS[1] })).len();
        let more = (more > 0).then(|| format!("      and {}", count(more, "more difference")));
        let case = pre.iter().map(|pre| format!("pre: {pre}")).chain(steps).map(|line| format!("    {line}"));
        let title = self.all.then(|| if self.markdown { self.heading(3, &title) } else { format!("  {title}") });
        if !self.markdown {
            let rows = rows.iter().map(|[what, was, is]| format!("      {what}: {was} -> {is}"));
            return title.into_iter().chain(case).chain(rows).chain(more).collect();
        }
        let title = title.into_iter().flat_map(|title| [String::new(), title]);
        title
            .chain([String::new()])
            .chain(case)
            .chain([String::new()])
            .chain(self.table("", &rows))
            .chain(more.into_iter().flat_map(|more| [String::new(), more.trim().to_owned()]))
            .collect()
    }

    fn heading(&self, level: usize, title: &str) -> String {
        if self.markdown { format!("{} {title}", "#".repeat(level)) } else { title.to_owned() }
    }

    /// Rows of what differs, and its value in each version.
    fn table(&self, subject: &str, rows: &[[String; 3]]) -> Vec<String> {
        let header = [subject.to_owned(), self.old.name.clone(), self.new.name.clone()];
        if self.markdown {
            let row = |row: &[String; 3]| {
                format!("| `{}` |", row.clone().map(|cell| cell.replace(['`', '|'], "'")).join("` | `"))
            };
            return [format!("| {} |", header.join(" | ")), "|---|---|---|".to_owned()]
                .into_iter()
                .chain(rows.iter().map(row))
                .collect();
        }
        let rows = [&header].into_iter().chain(rows);
        let width =
            |column: usize| rows.clone().filter_map(|row| Some(row.get(column)?.chars().count())).max().unwrap_or(0);
        rows.clone().map(|[what, was, is]| format!("{what:0$}   {was:1$}   {is}", width(0), width(1))).collect()
    }
}

/// Takes out each field that is null, and a state's own fields that are 0 or empty.
fn prune(value: &mut Value, is_state: bool) {
    match value {
        Value::Map(fields) => {
            fields.iter_mut().for_each(|(_, value)| prune(value, false));
            let is_blank = |value: &Value| ["{}", "[]", "0"].contains(&value.to_string().as_str());
            fields.retain(|(_, value)| *value != Value::Null && !(is_state && is_blank(value)));
        }
        Value::List(items) => items.iter_mut().for_each(|item| prune(item, false)),
        _ => {}
    }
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
                        rows.push([what.to_owned(), "none".to_owned(), "none".to_owned()]);
                    }
                    if let Some([_, ours, theirs]) = rows.iter_mut().find(|[known, ..]| known == what) {
                        *(if line.starts_with('-') { ours } else { theirs }) = clip(value, 80);
                    }
                }
            }
        }
        rows.sort_by_key(|[what, ..]| what.starts_with("post"));
        if difference.is_of_new {
            rows.iter_mut().for_each(|row| row.swap(1, 2));
        }
        let mut pre = rule_set.humanize(&case.pre);
        prune(&mut pre, true);
        let steps = case.ops().into_iter().enumerate().map(|(index, mut op)| {
            prune(&mut op, false);
            format!("step {index}: {}", operation(&op, &suite))
        });
        Self {
            title: difference.parting.symptoms.join(" and "),
            pre: (!pre.entries().is_empty()).then(|| clip(&with_names(&pre.to_string(), &suite.names), 600)),
            steps: steps.collect(),
            rows,
        }
    }
}
