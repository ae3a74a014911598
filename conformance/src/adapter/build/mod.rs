//! Tells one build of an adapter from another, by the files that its command names.

mod code;
mod named;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use walkdir::{DirEntry, WalkDir};

use self::code::{has_code_ending, is_code, is_code_file, is_script};
pub use self::named::files;
use self::named::{expand, only_a_shell_finds, parts};
use super::Program;
use crate::checksum::Checksum;
use crate::text::notice;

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
    // A folder's own files come first, so that no large folder beside a script hides them.
    let walk =
        WalkDir::new(folder).follow_links(true).sort_by_key(|entry| (is_folder(entry), entry.file_name().to_owned()));
    let mut entries = walk.into_iter().filter_entry(is_wanted);
    for entry in entries.by_ref().take(MAX_ENTRIES).flatten() {
        if entry.path().is_file() && counts(entry.path()) {
            add_file(entry.path(), checksum);
        }
    }
    if entries.next().is_some() {
        let cause = format!(
            "{} has over {MAX_ENTRIES} entries, so a change to the adapter's code may go unseen",
            folder.display()
        );
        notice("warning", &format!("{cause}; put the commit or the build's hash in the greeting's `version`"));
    }
}

/// Only a link needs a look at the disk, which a sort would take at each comparison.
fn is_folder(entry: &DirEntry) -> bool {
    entry.file_type().is_dir() || (entry.path_is_symlink() && entry.path().is_dir())
}

fn add_file(path: &Path, checksum: &mut Checksum) {
    let Ok(mut file) = File::open(path) else { return };
    let mut chunk = Vec::new();
    while file.by_ref().take(1 << 20).read_to_end(&mut chunk).is_ok_and(|length| length > 0) {
        checksum.add(&chunk);
        chunk.clear();
    }
}

/// Whether a folder is on the PATH and outside the project, as `/usr/bin` is. Its many programs are strangers.
fn is_for_installed(folder: &Path) -> bool {
    let project = Path::new(".").canonicalize().ok().filter(|project| project.parent().is_some());
    let is_own = project.zip(folder.canonicalize().ok()).is_some_and(|(project, folder)| folder.starts_with(project));
    !is_own && std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).any(|other| other == folder)
}
