//! A short checksum of a sequence of texts.

use sha2::{Digest, Sha256};

#[derive(Clone, Default)]
pub struct Checksum(Sha256);

impl Checksum {
    pub fn of(texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
        let mut checksum = Self::default();
        texts.into_iter().for_each(|text| checksum.add(text.as_ref()));
        checksum.finish()
    }

    pub fn add(&mut self, part: impl AsRef<[u8]>) {
        self.0.update(part);
        self.0.update([0]);
    }

    pub fn finish(&self) -> String {
        const_hex::encode(self.0.clone().finalize()).chars().take(16).collect()
    }
}
