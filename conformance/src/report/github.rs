//! Reports for GitHub Actions: annotations, and Markdown for the step's summary.

use super::terminal::{MAX_BLOCKS, describe};
use super::{Report, Summary};
use crate::error::Exit;
use crate::text::{clip, count, printable};

/// GitHub shows no more errors of one step.
const MAX_ANNOTATIONS: usize = 10;
/// With [`MAX_BLOCKS`] of them, a summary stays under GitHub's limit of 1 MB.
const MAX_BLOCK_CHARACTERS: usize = 4000;

/// Workflow commands: an error for each cause of failure.
pub fn annotations(reports: &[Report]) -> String {
    let objections = reports.iter().filter_map(|report| Some(("refstep", printable(&report.objection()?))));
    let failures = reports.iter().flat_map(|report| {
        report
            .causes()
            .into_iter()
            .filter_map(|group| Some((group.first()?.id.as_str(), describe(&group, report).join("\n"))))
    });
    let data = |text: &str| text.replace('%', "%25").replace('\n', "%0A");
    let command = |(title, message): (&str, String)| {
        let title = data(&printable(title)).replace(':', "%3A").replace(',', "%2C");
        format!("::error title={title}::{}\n", data(&clip(&message, MAX_BLOCK_CHARACTERS)))
    };
    objections.chain(failures).take(MAX_ANNOTATIONS).map(command).collect()
}

/// A table of the implementations, and a block for each cause of failure.
pub fn summary(reports: &[Report]) -> String {
    let mut text = String::from(
        "\n### refstep\n\n| implementation | verdict | passed | failed | skipped | known |\n|---|---|--:|--:|--:|--:|\n",
    );
    for report in reports {
        let Summary { passed, failed, skipped, known, .. } = report.summary;
        let bold = if report.exit() == Exit::Passed { "" } else { "**" };
        let verdict = format!("{bold}{}{bold}", report.verdict());
        // `code` keeps an address in a name from becoming a link.
        let title = escape(&printable(&report.title())).replace('_', "&#95;");
        text += &format!("| <code>{title}</code> | {verdict} | {passed} | {failed} | {skipped} | {known} |\n");
    }
    let mut blocks = Vec::new();
    for report in reports {
        let remarks = report.objection().into_iter().chain(report.caveats()).chain(report.diagnosis.iter().cloned());
        let skips = report.all_skips().into_iter().take(3);
        let remarks = remarks.chain(skips.map(|skips| format!("{} skipped: {}", skips.count, skips.reason)));
        blocks.extend(remarks.map(|remark| printable(&remark)));
        blocks.extend(report.causes().iter().filter_map(|group| {
            Some(format!("FAIL {}\n  {}", printable(&group.first()?.id), describe(group, report).join("\n  ")))
        }));
    }
    text.extend(
        blocks
            .iter()
            .take(MAX_BLOCKS)
            .map(|block| format!("\n<pre>{}</pre>\n", escape(&clip(block, MAX_BLOCK_CHARACTERS)))),
    );
    if blocks.len() > MAX_BLOCKS {
        text += &format!("\nand {}\n", count(blocks.len() - MAX_BLOCKS, "more cause"));
    }
    text
}

/// Text that neither Markdown nor HTML takes for markup.
fn escape(text: &str) -> String {
    let piece = |character: char| match "<>&\"`[]|*~\\$".contains(character) {
        true => format!("&#{};", u32::from(character)),
        false => character.to_string(),
    };
    text.chars().map(piece).collect()
}
