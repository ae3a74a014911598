//! The one seam through which all signing and verifying goes.

mod key;
mod sealed;

use std::collections::HashMap;
use std::hash::BuildHasher;

use foldhash::quality::FixedState;
use sha2::{Digest, Sha256};

pub use self::key::{Key, negate_s, recover};
pub use self::sealed::Sealed;
use crate::kit::Stop;

/// How the engine makes and checks signatures.
#[derive(Debug)]
pub struct Signatures(Backend);

#[derive(Debug)]
enum Backend {
    Real,
    Remembered(Memory),
    Off,
}

#[derive(Debug, Default)]
struct Memory {
    /// By the hash of signer and message.
    made: HashMap<[u8; 32], Vec<u8>, FixedState>,
    /// By the hash of that hash and the signature.
    checked: HashMap<[u8; 32], Result<bool, Stop>, FixedState>,
}

/// Entries that each half of a [`Memory`] holds before it starts afresh.
const REMEMBERED: usize = 20_000;

impl Signatures {
    /// Real cryptography, every time.
    pub fn real() -> Self {
        Self(Backend::Real)
    }

    /// Real cryptography, but nothing is signed or checked twice, and a signature that was just
    /// made is not checked at all. The results are those of [`real`](Self::real).
    pub fn remembered() -> Self {
        Self(Backend::Remembered(Memory::default()))
    }

    /// No cryptography: a signature is a cheap checksum of signer and message, of the right length.
    /// A case takes the path that it takes with real signatures, but its bytes differ.
    pub fn off() -> Self {
        Self(Backend::Off)
    }

    /// Does `work` with real cryptography, even if that is off: for signatures whose bytes the rules read.
    pub fn never_off<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        if matches!(self.0, Backend::Off) { work(&mut Self::real()) } else { work(self) }
    }

    /// Signs `message` as `signer`; `real` does the cryptography and gives `length` bytes.
    pub fn sign(&mut self, signer: &[u8], message: &[u8], length: usize, real: impl FnOnce() -> Vec<u8>) -> Vec<u8> {
        match &mut self.0 {
            Backend::Real => real(),
            Backend::Off => {
                let mut signature = checksum(signer, message, length).repeat(length.div_ceil(8));
                signature.truncate(length);
                signature
            }
            Backend::Remembered(memory) => {
                if memory.made.len() >= REMEMBERED {
                    memory.made.clear();
                }
                memory.made.entry(hash(signer, message)).or_insert_with(real).clone()
            }
        }
    }

    /// Whether `signature` is `signer`'s for `message`; `real` does the cryptography.
    pub fn verify(
        &mut self,
        signer: &[u8],
        message: &[u8],
        signature: &[u8],
        real: impl FnOnce() -> Result<bool, Stop>,
    ) -> Result<bool, Stop> {
        match &mut self.0 {
            Backend::Real => real(),
            Backend::Off => {
                let checksum = checksum(signer, message, signature.len());
                let (words, rest) = signature.as_chunks();
                Ok(!words.is_empty() && words.iter().all(|word| *word == checksum) && checksum.starts_with(rest))
            }
            Backend::Remembered(memory) => {
                let signed = hash(signer, message);
                if memory.made.get(&signed).is_some_and(|made| made == signature) {
                    return Ok(true);
                }
                if memory.checked.len() >= REMEMBERED {
                    memory.checked.clear();
                }
                *memory.checked.entry(hash(&signed, signature)).or_insert_with(real)
            }
        }
    }
}

/// Stands for the two, whose length has no bound.
fn hash(first: &[u8], second: &[u8]) -> [u8; 32] {
    Sha256::new()
        .chain_update((first.len() as u64).to_le_bytes())
        .chain_update(first)
        .chain_update(second)
        .finalize()
        .into()
}

fn checksum(signer: &[u8], message: &[u8], length: usize) -> [u8; 8] {
    FixedState::default().hash_one((signer, message, length)).to_le_bytes()
}
