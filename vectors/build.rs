//! Embeds every YAML file two folders down. Those that refstep wrote go in as JSON, which loads quicker.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// People write these, so they need the full reader, and an error in one needs its line.
const KEPT_AS_YAML: [&str; 2] = ["scenarios/", "explorations/"];

fn main() -> Result<(), Box<dyn Error>> {
    let root = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    let mut files = Vec::new();
    collect(&root, "", &mut files)?;
    files.retain(|(name, _)| {
        name.matches('/').count() == 2 && !name.starts_with("tests/") && !name.starts_with("target/")
    });
    files.sort();
    let mut entries = String::new();
    for (name, path) in files {
        let is_yaml = KEPT_AS_YAML.iter().any(|folder| name.starts_with(folder));
        let path = if is_yaml { path } else { to_json(&path, out.join(name.replace('/', "+")))? };
        entries += &format!("Embedded {{ name: {name:?}, is_json: {}, text: include_str!({path:?}) }},\n", !is_yaml);
    }
    println!("cargo::rerun-if-changed=.");
    Ok(fs::write(out.join("embedded.rs"), format!("&[{entries}]"))?)
}

fn to_json(yaml: &Path, json: PathBuf) -> Result<PathBuf, Box<dyn Error>> {
    let value: serde_yaml::Value =
        serde_yaml::from_slice(&fs::read(yaml)?).map_err(|error| format!("{}: {error}", yaml.display()))?;
    fs::write(&json, serde_json::to_vec(&value)?)?;
    Ok(json)
}

fn collect(folder: &Path, prefix: &str, files: &mut Vec<(String, PathBuf)>) -> std::io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            collect(&entry.path(), &format!("{name}/"), files)?;
        } else if name.ends_with(".yaml") {
            files.push((name, entry.path()));
        }
    }
    Ok(())
}
