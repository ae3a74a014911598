//! Which files are code.

use std::fs::File;
use std::io::Read;
use std::path::Path;

/// The endings of files that a script or a project may load.
const CODE: &str = "a bash beam c cc cjs class clj cpp cs cts cxx dart dll dylib erl ex exe exs fs fsx go groovy h hpp hs \
    jar java jl js jsx kt kts lua mjs ml mts nim node php pl pm ps1 py pyd pyx r rb rkt rs scala sh so sol swift tcl ts \
    tsx vy wasm zig";
/// How programs and libraries start, whatever their names: ELF, Mach-O, Wasm and scripts.
const MAGIC: [&[u8]; 4] = [b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\0asm", b"#!"];

pub fn is_code_file(path: &Path) -> bool {
    path.is_file() && is_code(path)
}

pub fn is_code(path: &Path) -> bool {
    has_code_ending(path) || starts_with(path, &MAGIC)
}

pub fn has_code_ending(path: &Path) -> bool {
    path.extension().is_some_and(|ending| CODE.split_whitespace().any(|code| ending.eq_ignore_ascii_case(code)))
        || path.file_name().is_some_and(|name| name.to_string_lossy().contains(".so."))
}

pub fn is_script(path: &Path) -> bool {
    starts_with(path, &[b"#!"])
}

fn starts_with(path: &Path, starts: &[&[u8]]) -> bool {
    let mut found = [0; 4];
    File::open(path).and_then(|mut file| file.read_exact(&mut found)).is_ok()
        && starts.iter().any(|start| found.starts_with(start))
}
