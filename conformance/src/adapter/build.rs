//! Tells one build of an adapter from another, by the files that its command names.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use walkdir::{DirEntry, WalkDir};

use super::Program;
use crate::checksum::Checksum;

/// The endings of files that a script or a project may load.
const CODE: [&str; 20] = [
    "cjs", "class", "cs", "dll", "dylib", "go", "jar", "java", "js", "kt", "mjs", "node", "py", "rb", "rs", "sh", "so",
    "sol", "ts", "wasm",
];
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
        // What is installed has only strangers beside it.
        if is_script(&file) && !file.parent().is_some_and(is_on_path) {
            add_code_in(file.parent().unwrap_or(&file), &mut checksum);
        }
    }
    for word in &program.arguments {
        let path = program.place(word.split_once('=').map_or(word, |(_, value)| value));
        if path.is_file() {
            add_file(&path, &mut checksum);
            if is_code(&path) {
                add_code_in(path.parent().unwrap_or(&path), &mut checksum);
            }
        } else if path.is_dir() && !word.is_empty() {
            add_code_in(&path, &mut checksum);
        } else {
            checksum.add(word);
        }
    }
    checksum.finish()
}

fn add_code_in(folder: &Path, checksum: &mut Checksum) {
    let is_wanted = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !(name.starts_with('.') || PASSED_OVER.contains(&&*name))
    };
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(is_wanted).take(MAX_ENTRIES);
    for entry in entries.flatten().filter(|entry| is_code(entry.path()) && entry.path().is_file()) {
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

fn is_code(path: &Path) -> bool {
    path.extension().is_some_and(|ending| CODE.iter().any(|code| ending == *code))
}

fn is_script(path: &Path) -> bool {
    let mut start = [0; 2];
    File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok() && start == *b"#!"
}

fn is_on_path(folder: &Path) -> bool {
    std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).any(|other| other == folder)
}
