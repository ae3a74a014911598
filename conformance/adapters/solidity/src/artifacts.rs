//! Reads what `compile.mjs` wrote.

use std::path::Path;

use anyhow::{Context, Result};
use revm::primitives::hex;

/// Where `compile.mjs` writes unless told otherwise.
pub const DEFAULT_FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/build");

/// The code that creates `contract`, without the constructor's arguments.
pub fn creation_code(folder: &Path, contract: &str) -> Result<Vec<u8>> {
    let path = folder.join(contract).with_extension("bin");
    let text = std::fs::read_to_string(&path)
        .with_context(|| format!("cannot read {}; `npm ci && node compile.mjs` writes it", path.display()))?;
    hex::decode(text.trim()).with_context(|| format!("{} is not hex", path.display()))
}
