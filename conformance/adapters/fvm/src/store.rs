//! The blocks that the FVM reads and writes.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use anyhow::{Context, Result};
use cid::Cid;
use fvm_ipld_blockstore::Blockstore;
use fvm_ipld_encoding::CborStore;
use fvm_ipld_hamt::{BytesKey, Hamt};
use multihash_codetable::Code;
use serde::Serialize;
use serde::de::DeserializeOwned;

pub type Blocks = HashMap<Cid, Vec<u8>>;

/// The bit width of every HAMT but the token's.
pub const BIT_WIDTH: u32 = 5;

/// Layers of blocks, of which only the top one is written. Clones share them all.
#[derive(Clone)]
pub struct Store {
    top: Rc<RefCell<Blocks>>,
    below: Option<Rc<Store>>,
}

impl Store {
    pub fn new(blocks: Blocks) -> Self {
        Self { top: Rc::new(RefCell::new(blocks)), below: None }
    }

    /// A store that reads this one's blocks, and whose own are dropped with it.
    pub fn overlay(&self) -> Self {
        Self { top: Rc::default(), below: Some(Rc::new(self.clone())) }
    }

    pub fn write(&self, value: &impl Serialize) -> Result<Cid> {
        self.put_cbor(value, Code::Blake2b256)
    }

    pub fn read<T: DeserializeOwned>(&self, cid: &Cid) -> Result<T> {
        self.get_cbor(cid)?.with_context(|| format!("the block {cid} is not in the store"))
    }

    pub fn write_map<V>(&self, bit_width: u32, entries: impl IntoIterator<Item = (Vec<u8>, V)>) -> Result<Cid>
    where
        V: Serialize + DeserializeOwned + PartialEq,
    {
        let mut map = Hamt::<_, V>::new_with_bit_width(self, bit_width);
        for (key, value) in entries {
            map.set(BytesKey(key), value)?;
        }
        Ok(map.flush()?)
    }

    pub fn read_map<V>(&self, bit_width: u32, root: &Cid) -> Result<Vec<(Vec<u8>, V)>>
    where
        V: Serialize + DeserializeOwned + Clone,
    {
        let mut entries = Vec::new();
        Hamt::<_, V>::load_with_bit_width(root, self, bit_width)?.for_each(|key, value| {
            entries.push((key.0.clone(), value.clone()));
            Ok(())
        })?;
        Ok(entries)
    }
}

impl Blockstore for Store {
    fn get(&self, cid: &Cid) -> Result<Option<Vec<u8>>> {
        match (self.top.borrow().get(cid), &self.below) {
            (None, Some(below)) => below.get(cid),
            (block, _) => Ok(block.cloned()),
        }
    }

    fn put_keyed(&self, cid: &Cid, block: &[u8]) -> Result<()> {
        self.top.borrow_mut().insert(*cid, block.to_vec());
        Ok(())
    }
}
