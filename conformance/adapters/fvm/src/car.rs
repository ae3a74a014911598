//! Reading a CAR file of version 1: a header, then blocks under their CIDs, each after its length.

use std::collections::HashMap;

use anyhow::{Context, Result, bail, ensure};
use cid::Cid;
use multihash_codetable::{Code, MultihashDigest};
use serde::Deserialize;

const ZSTD_MAGIC: [u8; 4] = [0x28, 0xb5, 0x2f, 0xfd];
const WASM_MAGIC: [u8; 4] = *b"\0asm";

pub struct Car<'file> {
    pub roots: Vec<Cid>,
    blocks: HashMap<Cid, &'file [u8]>,
}

#[derive(Deserialize)]
struct Header {
    #[serde(default)]
    roots: Vec<Cid>,
    version: u64,
}

impl<'file> Car<'file> {
    pub fn parse(file: &'file [u8]) -> Result<Self> {
        ensure!(!file.starts_with(&ZSTD_MAGIC), "it is not a CAR file but a zstd archive, which must be unpacked");
        ensure!(!file.starts_with(&WASM_MAGIC), "it is not a CAR file but the Wasm of one actor");
        let mut rest = file;
        let header = take_section(&mut rest).and_then(|bytes| fvm_ipld_encoding::from_slice(bytes).ok());
        let Header { roots, version } = header.context("it is not a CAR file: it does not start with a CAR header")?;
        ensure!(version == 1, "it is a CAR file of version {version}, and a bundle has version 1");

        let mut blocks = HashMap::new();
        while !rest.is_empty() {
            let offset = file.len() - rest.len();
            let Some(mut section) = take_section(&mut rest) else {
                bail!("it is cut short: the block at byte {offset} runs past the end of the file");
            };
            let Ok(cid) = Cid::read_bytes(&mut section) else {
                bail!("it is damaged: the block at byte {offset} does not start with a CID");
            };
            blocks.insert(cid, section);
        }
        Ok(Self { roots, blocks })
    }

    /// The block under `cid`, which must have the hash that `cid` names.
    pub fn block(&self, cid: &Cid) -> Result<&'file [u8]> {
        let block = self.blocks.get(cid).with_context(|| format!("the file has no block {cid}"))?;
        ensure!(cid.hash().code() == u64::from(Code::Blake2b256), "the block {cid} is not named by its BLAKE2b-256");
        ensure!(Code::Blake2b256.digest(block) == *cid.hash(), "the block {cid} does not match its hash");
        Ok(block)
    }
}

/// Takes a length in LEB128, and that many bytes.
fn take_section<'file>(rest: &mut &'file [u8]) -> Option<&'file [u8]> {
    let (length, after_length) = unsigned_varint::decode::usize(rest).ok()?;
    let (section, after_section) = after_length.split_at_checked(length)?;
    *rest = after_section;
    Some(section)
}
