//! Tells one build of an adapter from another, by the files that its command names.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use regex_lite::{Captures, Regex};
use walkdir::{DirEntry, WalkDir};

use super::Program;
use crate::checksum::Checksum;

/// The endings of files that a script or a project may load.
const CODE: &str = "a bash beam c cc cjs class clj cpp cs cts cxx dart dll dylib erl ex exe exs fs fsx go groovy h hpp hs \
    jar java jl js jsx kt kts lua mjs ml mts nim node php pl pm ps1 py pyd pyx r rb rkt rs scala sh so sol swift tcl ts \
    tsx vy wasm zig";
/// How programs and libraries start, whatever their names: ELF, Mach-O, Wasm and scripts.
const MAGIC: [&[u8]; 4] = [b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\0asm", b"#!"];
/// Folders of others' code, and of a build's leftovers.
const PASSED_OVER: [&str; 4] = ["node_modules", "obj", "target", "venv"];
/// The most entries of a folder that are looked at.
const MAX_ENTRIES: usize = 20_000;

/// Of the program, its arguments, and the code in or beside each script or folder among them. A file
/// counts by its contents and not by its path, so that the same build agrees on another machine.
pub fn checksum(program: &Program) -> String {
    let mut checksum = Checksum::default();
    if let Some(file) = program.own_file() {
        add_file(&file, &mut checksum);
        if is_script(&file) {
            add_code_beside(&file, &mut checksum);
        }
    }
    for word in &program.arguments {
        let value = word.split_once('=').map_or(word.trim_start_matches('@'), |(_, value)| value);
        if !value.is_empty() && !value.ends_with(".log") && program.place(value).exists() {
            add_named(&program.place(value), &mut checksum);
        } else {
            parts(word).for_each(|part| add_part(part, program, &mut checksum));
            only_a_shell_finds(word, program).iter().for_each(|file| add_named(file, &mut checksum));
        }
    }
    if imports_from_its_folder(program) {
        add_code_in(&program.place(""), is_code, &mut checksum);
    }
    checksum.finish()
}

/// The files of code that are named within an argument.
pub fn code_within(word: &str, program: &Program) -> Vec<PathBuf> {
    [code_among_parts(word, program), only_a_shell_finds(word, program)].concat()
}

fn code_among_parts(word: &str, program: &Program) -> Vec<PathBuf> {
    parts(word).map(|part| program.place(&expand(part, program))).filter(|path| is_code_file(path)).collect()
}

/// The files of code whose paths [`parts`] cuts apart, as at a space within quotes.
fn only_a_shell_finds(word: &str, program: &Program) -> Vec<PathBuf> {
    let found = code_among_parts(word, program);
    let words = shlex::split(&expand(word, program)).unwrap_or_default();
    let paths = words.iter().map(|word| program.place(word.trim_end_matches([';', '&', ')'])));
    paths.filter(|path| is_code_file(path) && !found.contains(path)).collect()
}

/// A word may be a class path, or a shell's command.
fn parts(word: &str) -> impl Iterator<Item = &str> {
    word.split(|sign: char| sign.is_whitespace() || "=:;,'\"".contains(sign))
}

fn add_part(part: &str, program: &Program, checksum: &mut Checksum) {
    let path = program.place(&expand(part, program));
    let is_glob = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with('*'));
    // The root holds no one adapter's code.
    if let Some(folder) = path.parent().filter(|folder| is_glob && folder.parent().is_some()) {
        checksum.add(part);
        add_code_in(folder, is_code, checksum);
    } else if (path.is_dir() || is_code_file(&path)) && part.contains(char::is_alphanumeric) {
        add_named(&path, checksum);
    } else {
        checksum.add(part);
        // A shell, `env` or `timeout` looks for a program on the PATH.
        which::which(part).iter().for_each(|found| add_named(found, checksum));
    }
}

/// Fills in `$NAME`, `${NAME}`, `${NAME:-default}`, `$(pwd)` and a leading `~`, as a shell would. One that is not set
/// stays.
fn expand(part: &str, program: &Program) -> String {
    let value = |found: &Captures| {
        let unnamed = if &found[0] == "~" { "HOME" } else { "PWD" };
        let set = match found.get(1).or(found.get(3)).map_or(unnamed, |name| name.as_str()) {
            "PWD" => std::path::absolute(program.place("")).ok().map(|folder| folder.display().to_string()),
            name => std::env::var(name).ok(),
        };
        let default = found.get(2).map(|default| default.as_str().to_owned());
        set.filter(|set| !set.is_empty() || default.is_none()).or(default).unwrap_or_else(|| found[0].to_owned())
    };
    let Ok(variable) = Regex::new(r"\$\{(\w+)(?::?-([^}]*))?\}|\$(\w+)|\$\(pwd\)|`pwd`|^~") else {
        return part.to_owned();
    };
    variable.replace_all(part, value).into_owned()
}

/// Whether the command has `-m`, or Python with `-m` or `-c` in any spelling, such as `-um`.
fn imports_from_its_folder(program: &Program) -> bool {
    let words = || [&program.name].into_iter().chain(&program.arguments).flat_map(|word| parts(word));
    let mut after_python = words().skip_while(|part| !part.contains("python") && !part.contains("pypy"));
    let is_import = |part: &str| part.starts_with('-') && !part.starts_with("--") && part.contains(['m', 'c']);
    words().any(|part| part == "-m") || after_python.any(is_import)
}

fn add_named(path: &Path, checksum: &mut Checksum) {
    if path.is_dir() {
        add_code_in(path, is_code, checksum);
    } else if path.is_file() {
        add_file(path, checksum);
        if has_code_ending(path) || is_script(path) {
            add_code_beside(path, checksum);
        }
    }
}

/// A script that is a link loads code from beside the file that it leads to, or from beside the link.
fn add_code_beside(script: &Path, checksum: &mut Checksum) {
    let target = script.canonicalize().ok().filter(|_| script.is_symlink());
    let folders = [Some(script), target.as_deref()].into_iter().flatten().filter_map(Path::parent);
    for folder in folders {
        add_code_in(folder, if is_for_installed(folder) { has_code_ending } else { is_code }, checksum);
    }
}

fn add_code_in(folder: &Path, counts: fn(&Path) -> bool, checksum: &mut Checksum) {
    let is_wanted = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !(name.starts_with('.') || PASSED_OVER.contains(&&*name))
    };
    let entries = WalkDir::new(folder)
        .follow_links(true)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(is_wanted)
        .take(MAX_ENTRIES);
    for entry in entries.flatten().filter(|entry| entry.path().is_file() && counts(entry.path())) {
        add_file(entry.path(), checksum);
    }
}

fn add_file(path: &Path, checksum: &mut Checksum) {
    let Ok(mut file) = File::open(path) else { return };
    let mut chunk = Vec::new();
    while file.by_ref().take(1 << 20).read_to_end(&mut chunk).is_ok_and(|length| length > 0) {
        checksum.add(&chunk);
        chunk.clear();
    }
}

fn is_code_file(path: &Path) -> bool {
    path.is_file() && is_code(path)
}

fn is_code(path: &Path) -> bool {
    has_code_ending(path) || starts_with(path, &MAGIC)
}

fn has_code_ending(path: &Path) -> bool {
    path.extension().is_some_and(|ending| CODE.split_whitespace().any(|code| ending.eq_ignore_ascii_case(code)))
        || path.file_name().is_some_and(|name| name.to_string_lossy().contains(".so."))
}

fn is_script(path: &Path) -> bool {
    starts_with(path, &[b"#!"])
}

fn starts_with(path: &Path, starts: &[&[u8]]) -> bool {
    let mut found = [0; 4];
    File::open(path).and_then(|mut file| file.read_exact(&mut found)).is_ok()
        && starts.iter().any(|start| found.starts_with(start))
}

/// Whether a folder is on the PATH and outside the project, as `/usr/bin` is. Its many programs are strangers.
fn is_for_installed(folder: &Path) -> bool {
    let project = Path::new(".").canonicalize().ok().filter(|project| project.parent().is_some());
    let is_own = project.zip(folder.canonicalize().ok()).is_some_and(|(project, folder)| folder.starts_with(project));
    !is_own && std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).any(|other| other == folder)
}
