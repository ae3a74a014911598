//! The cases that reached something new, kept from run to run. A run starts with them, and then draws half of its
//! small cases, and some of its large ones, as changes of them.

mod mutation;
mod store;

use std::collections::HashMap;
use std::path::Path;
use std::sync::{Arc, Mutex, RwLock};

use refstep_engine::kit::{Dice, Profile};

use self::store::Store;
use crate::error::Result;
use crate::report::Shard;
use crate::threads::lock;

/// What a case is drawn from.
#[derive(Clone, Debug)]
pub struct Input {
    /// The place of its version and theme among a run's.
    pub target: usize,
    pub bytes: Arc<[u8]>,
}

pub struct Corpus {
    store: Mutex<Store>,
    shard: Shard,
    /// What it held at the start, the small cases first. A run's first cases are these.
    loaded: Vec<Input>,
    /// The place in the shard at which the run started.
    first: u64,
    /// By their tier. Each comes after the first place that may be drawn from it, so that a case that is drawn
    /// again by its number is the same.
    parents: RwLock<HashMap<u16, Vec<(u64, Input)>>>,
}

impl Corpus {
    /// The inputs in `folder` for these `suites`, for a run from the place `first` on. Also returns notices.
    pub fn open(folder: &Path, suites: Vec<String>, shard: Shard, first: u64) -> Result<(Self, Vec<String>)> {
        let mut store = Store::open(folder, suites)?;
        let mut loaded = store.read_new()?;
        loaded.sort_by_key(|input| Profile::of(&input.bytes, usize::MAX).size);
        let notices = Vec::from_iter(store.damage());
        let corpus = Self { store: store.into(), shard, loaded, first, parents: RwLock::default() };
        corpus.loaded.iter().for_each(|input| corpus.adopt(input.clone(), || first));
        Ok((corpus, notices))
    }

    pub fn loaded(&self) -> usize {
        self.loaded.len()
    }

    /// The input of the case `number`, if it is one that the corpus held at the start.
    pub fn replayed(&self, number: u64) -> Option<&Input> {
        self.loaded.get((number / self.shard.of).checked_sub(self.first)? as usize)
    }

    /// The input of the case `number`, unless that is to be the `fresh` bytes. A change keeps their tier.
    pub fn input(&self, number: u64, fresh: &[u8], dice: &mut Dice) -> Option<Input> {
        if let Some(input) = self.replayed(number) {
            return Some(input.clone());
        }
        let tier = Profile::tier(fresh);
        let parents = self.parents.read().unwrap_or_else(std::sync::PoisonError::into_inner);
        let parents = parents.get(&tier).filter(|_| dice.chance(if tier == 0 { 50 } else { 20 }))?;
        let usable = parents.partition_point(|(since, _)| *since <= number / self.shard.of);
        // The later an input came, the rarer is what it reached.
        let mut pick =
            || parents.get(..usable)?.get(dice.below(usable).max(dice.below(usable))).map(|(_, input)| input);
        let parent = pick()?;
        let mate = (0..32).filter_map(|_| pick()).find(|mate| mate.target == parent.target).unwrap_or(parent);
        Some(Input { target: parent.target, bytes: mutation::child(&parent.bytes, &mate.bytes, fresh, dice).into() })
    }

    /// Keeps an input of this run. `next` tells the first place that has not been drawn yet.
    pub fn add(&self, input: Input, next: impl FnOnce() -> u64) -> Result<()> {
        lock(&self.store).append(&input)?;
        self.adopt(input, next);
        Ok(())
    }

    /// The inputs that other runs have added since the last look.
    pub fn news(&self) -> Result<Vec<Input>> {
        lock(&self.store).read_new()
    }

    /// Lets the cases from the place `next` on be drawn from `input`.
    pub fn adopt(&self, input: Input, next: impl FnOnce() -> u64) {
        // Whoever takes a later place waits for this lock before it draws.
        let mut parents = self.parents.write().unwrap_or_else(std::sync::PoisonError::into_inner);
        parents.entry(Profile::tier(&input.bytes)).or_default().push((next(), input));
    }
}
