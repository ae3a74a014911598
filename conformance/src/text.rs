//! Text for people: safe for a terminal, and with names in place of addresses.

use std::io::{ErrorKind, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use itertools::Itertools;
use refstep_engine::data::Value;
pub use refstep_engine::data::clip;
use refstep_vectors::Suite;
pub use refstep_vectors::with_names;

use crate::error::{Error, Result};
use crate::summary::abridged;

/// How many lines of a log are shown.
const LOG_LINES: usize = 20;

static STDOUT_IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// Keeps stdout for one document: from now on, [`say`] writes to stderr.
pub fn take_stdout() {
    STDOUT_IS_TAKEN.store(true, Ordering::Relaxed);
}

/// Writes text for people: to stdout, unless a document goes there.
pub fn say(text: &str) -> Result<()> {
    if STDOUT_IS_TAKEN.load(Ordering::Relaxed) {
        let _ = std::io::stderr().write_all(text.as_bytes());
        return Ok(());
    }
    print(text).map(drop)
}

/// A path as a word of a command, which cannot be taken for a flag.
pub fn path_word(path: &Path) -> String {
    let word = path.display().to_string();
    if word.starts_with('-') { format!("./{word}") } else { word }
}

/// The end of a log.
pub fn last_lines(log: &str) -> String {
    log.lines().tail(LOG_LINES).join("\n")
}

/// Writes to stdout. `Ok(false)` means that the reader has gone, which is no error.
pub fn print(text: impl AsRef<[u8]>) -> Result<bool> {
    let mut stdout = std::io::stdout().lock();
    match stdout.write_all(text.as_ref()).and_then(|()| stdout.flush()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(Error::new(format!("cannot write to stdout: {error}"))),
    }
}

/// Writes `label: message` to stderr, indenting any further lines.
pub fn notice(label: &str, message: &str) {
    // If stderr is gone, there is nobody to tell.
    let _ = writeln!(std::io::stderr(), "{label}: {}", message.lines().map(printable).join("\n  | "));
}

/// `text` on one line, with nothing in it that a terminal or a CI runner would take for a command.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        let is_special =
            matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}');
        if character.is_control() || is_special {
            safe.extend(character.escape_default())
        } else {
            safe.push(character)
        }
    }
    if safe.trim_start().starts_with("::") {
        safe = safe.replacen("::", ": :", 1);
    }
    safe.replace("##[", "## [").replace("##vso[", "## vso[")
}

/// `1 case`, `2 cases`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Arguments as a shell would take them.
pub fn shell_words<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    words.into_iter().map(|word| shlex::try_quote(word).unwrap_or(word.into())).join(" ")
}

/// An operation on one line, as `suspect  target=shop relay=alice`, with long bytes and lists cut short.
pub fn operation(op: &Value, suite: &Suite) -> String {
    let op = suite.version.rule_set.humanize(&abridged(op));
    let names = &suite.names;
    let fields = op.entries().iter().filter(|(key, _)| key != "op").map(|(key, value)| format!(" {key}={value}"));
    let line = with_names(&format!("{} {}", op.text("op").unwrap_or_default(), fields.collect::<String>()), names);
    let words = line.split_inclusive([' ', '=', ',', '}', ']']).map(|word| {
        match word.split_at_checked(word.len().saturating_sub(5)) {
            Some((start, end)) if start.starts_with("0x") && start.len() > 44 => clip(start, 10) + end,
            _ => word.to_owned(),
        }
    });
    clip(words.collect::<String>().trim_end(), 600)
}

/// A regular expression that is written in the source.
#[expect(clippy::expect_used, reason = "the patterns are constants, and the tests use each")]
pub fn pattern(text: &str) -> regex_lite::Regex {
    regex_lite::Regex::new(text).expect("a valid pattern")
}
