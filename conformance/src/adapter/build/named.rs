//! The files that the words of a command name, also within a class path or a shell's command.

use std::path::PathBuf;
use std::sync::LazyLock;

use regex_lite::{Captures, Regex};

use super::code::is_code_file;
use crate::adapter::Program;
use crate::text::pattern;

static VARIABLE: LazyLock<Regex> = LazyLock::new(|| pattern(r"\$\{(\w+)(?::?-([^}]*))?\}|\$(\w+)|\$\(pwd\)|`pwd`|^~"));

/// The program's own file, each argument that names a file, and the code that is named within an argument.
pub fn files(program: &Program) -> Vec<PathBuf> {
    let named = |word: &String| {
        [vec![program.place(word)], code_among_parts(word, program), only_a_shell_finds(word, program)].concat()
    };
    program
        .own_file()
        .into_iter()
        .chain(program.arguments.iter().flat_map(named))
        .filter(|path| path.is_file())
        .collect()
}

fn code_among_parts(word: &str, program: &Program) -> Vec<PathBuf> {
    parts(word).map(|part| program.place(&expand(part, program))).filter(|path| is_code_file(path)).collect()
}

/// The files of code whose paths [`parts`] cuts apart, as at a space within quotes.
pub fn only_a_shell_finds(word: &str, program: &Program) -> Vec<PathBuf> {
    let found = code_among_parts(word, program);
    let words = shlex::split(&expand(word, program)).unwrap_or_default();
    let paths = words.iter().map(|word| program.place(word.trim_end_matches([';', '&', ')'])));
    paths.filter(|path| is_code_file(path) && !found.contains(path)).collect()
}

/// A word may be a class path, or a shell's command.
pub fn parts(word: &str) -> impl Iterator<Item = &str> {
    word.split(|sign: char| sign.is_whitespace() || "=:;,'\"|&<>".contains(sign))
}

/// Fills in `$NAME`, `${NAME}`, `${NAME:-default}`, `$(pwd)` and a leading `~`, as a shell would. One that is not set
/// stays.
pub fn expand(part: &str, program: &Program) -> String {
    let value = |found: &Captures| {
        let unnamed = if &found[0] == "~" { "HOME" } else { "PWD" };
        let set = match found.get(1).or(found.get(3)).map_or(unnamed, |name| name.as_str()) {
            "PWD" => std::path::absolute(program.place("")).ok().map(|folder| folder.display().to_string()),
            name => std::env::var(name).ok(),
        };
        let default = found.get(2).map(|default| default.as_str().to_owned());
        set.filter(|set| !set.is_empty() || default.is_none()).or(default).unwrap_or_else(|| found[0].to_owned())
    };
    VARIABLE.replace_all(part, value).into_owned()
}
