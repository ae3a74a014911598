//! What an error's message or a crashed adapter's log says of the fault, without what changes from run to run.

use std::sync::LazyLock;

use itertools::Itertools;
use regex_lite::Regex;

use crate::text::clip;

#[expect(clippy::expect_used, reason = "the patterns are constants, and the tests use each")]
fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("a valid pattern")
}

/// The line with which a runtime starts to report a crash.
static START: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"^Traceback \(|panicked at |^panic: |^fatal error: |^Unhandled [eE]xception|^Exception in thread|ERROR: \w+Sanitizer",
    )
});
static THROWN: LazyLock<Regex> = LazyLock::new(|| pattern(r"^[\w.]*(Error|Exception)\b"));
static COMPLAINT: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)error|fail|fatal|panic|assert|exception"));
/// A file and a line, as the frames of most runtimes give them.
static PLACE: LazyLock<Regex> = LazyLock::new(|| pattern(r#"[\w-]+\.[a-z]{1,4}(:|:line |", line )\d+(, in \S+)?"#));
/// Folders, addresses, times, lines, and the numbers of processes and requests.
static VOLATILE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)\S*[/\\]|0x[0-9a-f]+|[0-9a-f-]{16,}|\d+[.:-]\d[\d.:t-]*|\d{4,}|\d+ ?[mnµ]?s\b|:\d+|\b(line|p?id|thread|goroutine|port)\W*\d+",
    )
});
/// The values of a case: bytes, addresses and numbers.
static VALUES: LazyLock<Regex> = LazyLock::new(|| pattern(r"0x\w*|\w\d\w{20,}|-?\d+"));

/// How many lines from the end a log is searched for a complaint.
const NEAR_THE_END: usize = 5;

#[derive(Default)]
pub struct Words {
    /// The line that names the fault.
    pub headline: String,
    /// The file and line at which it arose, if they are given.
    pub place: String,
    /// The other lines that belong to it.
    details: String,
}

impl Words {
    pub fn of_error(message: &str) -> Self {
        let lines: Vec<&str> = message.lines().filter(|line| !line.trim().is_empty()).collect();
        let first = || Self {
            headline: lines.first().copied().unwrap_or_default().to_owned(),
            place: first_place(&lines),
            ..Self::default()
        };
        let details = lines.iter().filter(|line| !is_indented(line)).join("\n");
        Self { details, ..Self::of_trace(&lines).unwrap_or_else(first) }
    }

    pub fn of_crash(log: &str) -> Self {
        let lines: Vec<&str> = log.lines().filter(|line| !line.trim().is_empty()).collect();
        Self::of_trace(&lines).unwrap_or_else(|| {
            let last: Vec<&str> = lines.iter().copied().tail(NEAR_THE_END).collect();
            let headline = last.iter().rfind(|line| COMPLAINT.is_match(line)).or(last.last());
            Self {
                headline: headline.copied().unwrap_or_default().to_owned(),
                place: String::new(),
                details: last.join("\n"),
            }
        })
    }

    /// The same for every run of one case with this fault. A small number may be an error's code, and stays.
    pub fn for_one_case(&self) -> String {
        VOLATILE.replace_all(&format!("{}\n{}\n{}", self.headline, self.place, self.details), "").into_owned()
    }

    /// The headline as it is for every case with this fault.
    pub fn for_any_case(&self) -> String {
        in_general(&self.headline)
    }

    /// From the last stack trace among the lines.
    fn of_trace(lines: &[&str]) -> Option<Self> {
        let start = lines.iter().rposition(|line| START.is_match(line));
        let trace = lines.get(start.or_else(|| lines.iter().rposition(|line| THROWN.is_match(line)))?..)?;
        let (first, rest) = trace.split_first()?;
        let (headline, place) = if first.starts_with("Traceback") {
            // Python gives the innermost frame last, and then the exception.
            let frames = rest.iter().take_while(|line| is_indented(line));
            let place = frames.filter_map(|frame| PLACE.find(frame)).last();
            (
                rest.iter().find(|line| !is_indented(line)),
                place.map(|place| place.as_str().to_owned()).unwrap_or_default(),
            )
        } else if first.ends_with(':') {
            (rest.first(), first_place(trace))
        } else {
            (Some(first), first_place(trace))
        };
        Some(Self { headline: (*headline.unwrap_or(first)).to_owned(), place, details: String::new() })
    }
}

/// The first line of a message, without the values of its case.
pub fn in_general(message: &str) -> String {
    clip(VALUES.replace_all(message.lines().next().unwrap_or_default(), "").trim(), 160)
}

fn first_place(lines: &[&str]) -> String {
    let mut own = lines.iter().filter(|line| !line.contains("/runtime/"));
    own.find_map(|line| PLACE.find(line)).map(|place| place.as_str().to_owned()).unwrap_or_default()
}

fn is_indented(line: &str) -> bool {
    line.starts_with([' ', '\t'])
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::Words;

    #[rstest]
    #[case::python(
        "Traceback (most recent call last):\n  File \"/a/main.py\", line 3, in <module>\n    f()\n  File \"/a/fee.py\", line 9, in f\n    1 / 0\nZeroDivisionError: division by zero",
        "ZeroDivisionError: division by zero",
        "fee.py\", line 9, in f"
    )]
    #[case::rust(
        "thread 'main' (77) panicked at src/fee.rs:12:5:\nattempt to add with overflow\nnote: run with `RUST_BACKTRACE=1`",
        "attempt to add with overflow",
        "fee.rs:12"
    )]
    #[case::go(
        "panic: runtime error: index out of range [5] with length 3\n\ngoroutine 1 [running]:\npanic()\n\t/go/src/runtime/panic.go:1\nmain.f()\n\t/a/fee.go:12 +0x1d\nexit status 2",
        "panic: runtime error: index out of range [] with length",
        "fee.go:12"
    )]
    #[case::node(
        "TypeError: x is undefined\n    at f (/a/fee.mjs:3:7)\n\nNode.js v20.1.0",
        "TypeError: x is undefined",
        "fee.mjs:3"
    )]
    #[case::dotnet(
        "Unhandled exception. System.OverflowException: no\n   at A.F() in /a/Fee.cs:line 4\n   at A.Main()",
        "Unhandled exception. System.OverflowException: no",
        "Fee.cs:line 4"
    )]
    #[case::plain("case 1\nfatal: no balance for 0xab12\nexiting", "fatal: no balance for", "")]
    fn a_crash_is_known_by_its_own_line(#[case] log: &str, #[case] headline: &str, #[case] place: &str) {
        let words = Words::of_crash(&format!("starting\n{log}"));
        assert_eq!((words.for_any_case().as_str(), words.place.as_str()), (headline, place));
    }

    #[rstest]
    #[case(
        "2026-01-02 10:00:01 pid 7: /tmp/a1/x.db is locked",
        "2027-03-04 11:12:13 pid 81: /var/b/x.db is locked",
        true
    )]
    #[case("nil at 0xc0001234 after 12 ms", "nil at 0xc00fffff after 7 ms", true)]
    #[case("exit code 17", "exit code 18", false)]
    #[case("failed\nno such key", "failed\nno such table", false)]
    fn only_what_changes_between_runs_is_left_out(#[case] one: &str, #[case] other: &str, #[case] is_same: bool) {
        assert_eq!(Words::of_error(one).for_one_case() == Words::of_error(other).for_one_case(), is_same);
    }
}
