//! Numbered keys and addresses, for cases that need thousands.

use std::sync::{LazyLock, OnceLock};

use super::Key;

/// How many numbered keys there are: `key1` to `key6000`.
pub const CROWD: usize = 6000;

static KEYS: LazyLock<Vec<OnceLock<Key>>> = LazyLock::new(|| vec![OnceLock::new(); CROWD]);

/// The key `key1` for the member 0, and so on. After the last, they start again.
#[expect(clippy::indexing_slicing, clippy::expect_used, reason = "the index is under CROWD, and the name is valid")]
pub fn crowd_key(member: usize) -> &'static Key {
    let index = member % CROWD;
    KEYS[index].get_or_init(|| Key::named(&format!("key{}", index + 1)).expect("a valid name"))
}

/// Bytes that look like a hash, for the address of a member that never signs. Each `role` has its own.
pub fn crowd_bytes<const N: usize>(role: u8, member: usize) -> [u8; N] {
    let mut random = fastrand::Rng::with_seed(u64::from(role) << 56 | member as u64);
    std::array::from_fn(|_| random.u8(..))
}
