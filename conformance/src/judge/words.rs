//! What an error's message or a crashed adapter's log says of the fault, without what changes from run to run.

use std::sync::LazyLock;

use itertools::Itertools;
use regex_lite::Regex;

use crate::text::{clip, pattern};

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
static COLUMN: LazyLock<Regex> = LazyLock::new(|| pattern(r"\.[a-z]{1,4}:\d+:(\d+)"));
static FUNCTION: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(?:\s+at )?((?:\(\*\w+\)|[\w./$<>-])+) ?\("));
/// What stands before a wrapped error in Java and Rust, .NET and Node.
static CAUSE: LazyLock<Regex> = LazyLock::new(|| pattern(r"^\s*(Caused by:|--->|\[cause\]:) *"));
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
    /// What else is said of that place and outlasts an edit above it: the function, the column or the code.
    site: String,
    /// The other lines that belong to it.
    details: String,
}

impl Words {
    pub fn of_error(message: &str) -> Self {
        let lines: Vec<&str> = message.lines().filter(|line| !line.trim().is_empty()).collect();
        let first =
            || Self::with_frames(lines.first().copied().unwrap_or_default(), &lines).wrapping(Self::of_cause(&lines));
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
                details: last.join("\n"),
                ..Self::default()
            }
        })
    }

    /// The same for every run of one case with this fault. A small number may be an error's code, and stays.
    pub fn for_one_case(&self) -> String {
        VOLATILE
            .replace_all(&[&self.headline, &self.place, &self.site, &self.details].iter().join("\n"), "")
            .into_owned()
    }

    /// The headline as it is for every case with this fault.
    pub fn for_any_case(&self) -> String {
        in_general(&self.headline)
    }

    /// From the last stack trace among the lines, with the errors that its own wraps.
    fn of_trace(lines: &[&str]) -> Option<Self> {
        let start = lines.iter().rposition(|line| START.is_match(line));
        let (before, trace) = lines.split_at(start.or_else(|| lines.iter().rposition(|line| THROWN.is_match(line)))?);
        let (first, rest) = trace.split_first()?;
        if first.starts_with("Traceback") {
            // Python gives the innermost frame last, and then the exception. One that led to it comes before.
            let frames = rest.iter().take_while(|line| is_indented(line)).collect_vec();
            let innermost =
                frames.iter().enumerate().filter_map(|(at, line)| Some((at, PLACE.find(line)?))).next_back();
            let source = innermost.and_then(|(at, _)| frames.get(at + 1));
            let words = Self {
                headline: (*rest.iter().find(|line| !is_indented(line)).unwrap_or(first)).to_owned(),
                place: innermost.map(|(_, place)| place.as_str().to_owned()).unwrap_or_default(),
                site: source.map(|line| line.trim().to_owned()).unwrap_or_default(),
                details: String::new(),
            };
            let earlier = before.split_last().filter(|(link, _)| link.contains("he above exception"));
            return Some(words.wrapping(earlier.and_then(|(_, earlier)| Self::of_trace(earlier))));
        }
        let headline = rest.first().filter(|_| first.ends_with(':')).unwrap_or(first);
        Some(Self::with_frames(headline, trace).wrapping(Self::of_cause(rest)))
    }

    /// From the first of the lines that names a wrapped error, and all after it.
    fn of_cause(lines: &[&str]) -> Option<Self> {
        let (at, link) = lines.iter().enumerate().find_map(|(at, line)| Some((at, CAUSE.find(line)?)))?;
        let (line, rest) = lines.get(at..)?.split_first()?;
        let named = line.get(link.end()..).filter(|named| !named.is_empty());
        // Rust's libraries list the causes below that line, with the first to arise last.
        let listed = || rest.iter().take_while(|line| is_indented(line)).map(|line| line.trim()).join(": ");
        Some(Self::with_frames(&named.map_or_else(listed, str::to_owned), rest).wrapping(Self::of_cause(rest)))
    }

    /// `frames` has the innermost first.
    fn with_frames(headline: &str, frames: &[&str]) -> Self {
        let own = frames.iter().enumerate().filter(|(_, line)| !line.contains("/runtime/"));
        let Some((at, place)) = own.filter_map(|(at, line)| Some((at, PLACE.find(line)?))).next() else {
            return Self { headline: headline.to_owned(), ..Self::default() };
        };
        // Go names the function on the line above.
        let named_at = if place.as_str().contains(".go:") { at.saturating_sub(1) } else { at };
        let part = |pattern: &Regex, at| Some(pattern.captures(frames.get(at).copied()?)?.get(1)?.as_str());
        let column = part(&COLUMN, at).map(|column| format!("column {column}"));
        let site = part(&FUNCTION, named_at).into_iter().chain(column.as_deref()).join(" ");
        Self { headline: headline.to_owned(), place: place.as_str().to_owned(), site, ..Self::default() }
    }

    fn wrapping(self, cause: Option<Self>) -> Self {
        let Some(cause) = cause else { return self };
        Self {
            headline: format!("{}, wrapped in {}", cause.headline, self.headline),
            site: format!("{} {} {}", cause.site, self.place, self.site),
            place: if cause.place.is_empty() { self.place } else { cause.place },
            ..self
        }
    }
}

/// The first line of a message, without the values of its case.
pub fn in_general(message: &str) -> String {
    clip(VALUES.replace_all(message.lines().next().unwrap_or_default(), "").trim(), 160)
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

    /// `@` marks what tells the two crashes apart, and `#` a line number.
    #[rstest]
    #[case::java_cause(
        "Exception in thread \"main\" Error: step\n\tat A.main(A.java:#)\nCaused by: E@\n\tat B.f(B.java:#)"
    )]
    #[case::java_place_of_cause("Error: step\n\tat A.main(A.java:#)\nCaused by: E\n\tat B.f@(B.java:#)")]
    #[case::anyhow("Error: step\n\nCaused by:\n    0: fee\n    1: code @")]
    #[case::dotnet_cause("Unhandled exception. Exception: step\n ---> E@: no\n   at A.F() in /a/Fee.cs:line #")]
    #[case::node_cause("Error: step\n    at f (/a/b.js:#:7) {\n  [cause]: E@\n      at g (/a/b.js:#:2)\n}")]
    #[case::python_cause(
        "Traceback (\n  File \"a.py\", line #, in f\nE@\n\nThe above exception was the direct cause:\n\nTraceback (\n  File \"a.py\", line #, in g\nRuntimeError"
    )]
    #[case::python_code("Traceback (\n  File \"a.py\", line #, in f\n    a / b@\nZeroDivisionError")]
    #[case::rust_column("thread 'main' (#) panicked at src/fee.rs:#:@:\nattempt to add with overflow")]
    #[case::go_function("panic: nil\n\ngoroutine # [running]:\nmain.(*Vm).f@(0xc#)\n\t/a/fee.go:# +0x#")]
    #[case::dotnet_function("Unhandled exception. Exception: no\n   at A.F@() in /a/Fee.cs:line #")]
    fn a_crash_is_known_by_its_root_and_site_but_not_its_line(#[case] log: &str) {
        let words = |mark, line| Words::of_crash(&log.replace('@', mark).replace('#', line)).for_one_case();
        assert_eq!(words("1", "10"), words("1", "25"));
        assert_ne!(words("1", "10"), words("2", "10"));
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
