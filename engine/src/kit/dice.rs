//! What generators draw with: choices from a string of bytes, aimed at edges.

use arbitrary::Unstructured;

use crate::data::{Amount, Lookup};

/// Sizes at which code tends to change its ways: powers of two, round numbers, and the blocks and paddings of hashes.
const MARKS: [usize; 30] = [
    10, 16, 20, 24, 32, 50, 56, 64, 100, 112, 120, 128, 136, 150, 200, 250, 256, 272, 300, 500, 512, 1000, 1024, 1500,
    2000, 2048, 3000, 4000, 4096, 5000,
];

/// The most entries among which a choice is even. Among more, it goes to the ends.
const FEW: usize = 16;

/// Once the bytes run out, every choice is its first and plainest option.
pub struct Dice<'a>(Source<'a>);

enum Source<'a> {
    Bytes(Unstructured<'a>),
    Endless(fastrand::Rng),
}

impl<'a> Dice<'a> {
    /// Dice that take their choices from `bytes`.
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(Source::Bytes(Unstructured::new(bytes)))
    }

    /// Dice that never run out, for a large case. The same seed gives the same choices.
    pub fn endless(seed: u64) -> Self {
        Self(Source::Endless(fastrand::Rng::with_seed(seed)))
    }

    /// Whether the bytes have run out.
    pub fn is_spent(&self) -> bool {
        matches!(&self.0, Source::Bytes(bytes) if bytes.is_empty())
    }

    /// How many bytes are left.
    pub fn left(&self) -> usize {
        if let Source::Bytes(bytes) = &self.0 { bytes.len() } else { usize::MAX }
    }

    /// From `low` to `high`; `low` if that range is empty.
    pub fn range(&mut self, low: u64, high: u64) -> u64 {
        match &mut self.0 {
            Source::Bytes(bytes) => bytes.int_in_range(low..=high.max(low)).unwrap_or(low),
            Source::Endless(random) => random.u64(low..=high.max(low)),
        }
    }

    /// From 0 up to, but not including, `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        self.range(0, bound.saturating_sub(1) as u64) as usize
    }

    /// True this many times in 100.
    pub fn chance(&mut self, percent: u32) -> bool {
        (255 - u32::from(self.byte())) * 100 < percent * 256
    }

    /// Any byte.
    pub fn byte(&mut self) -> u8 {
        match &mut self.0 {
            Source::Bytes(bytes) => bytes.arbitrary().unwrap_or(0),
            Source::Endless(random) => random.u8(..),
        }
    }

    /// Any `N` bytes.
    pub fn bytes<const N: usize>(&mut self) -> [u8; N] {
        std::array::from_fn(|_| self.byte())
    }

    /// One of `options`.
    #[expect(clippy::indexing_slicing, reason = "the index is below N, which is above 0")]
    pub fn pick<T: Clone, const N: usize>(&mut self, options: &[T; N]) -> T {
        const { assert!(N > 0) };
        options[self.below(N)].clone()
    }

    /// The size of a collection: mostly two to five, and now and then ten, one or none.
    pub fn size(&mut self) -> usize {
        self.pick(&[2, 2, 2, 3, 3, 3, 4, 5, 5, 10, 1, 0])
    }

    /// One of `options`, if there are any.
    pub fn any<T>(&mut self, mut options: impl Iterator<Item = T> + Clone) -> Option<T> {
        let index = self.below(options.clone().count());
        options.nth(index)
    }

    /// A size of over half of `rough`, and up to a quarter more. Mostly it is on or beside a size at which code
    /// tends to change its ways.
    pub fn extent(&mut self, rough: usize) -> usize {
        let most = rough + rough / 4;
        let mark = match self.below(8) {
            0..=2 => rough,
            3 | 4 => self.any(MARKS.into_iter().filter(|mark| (rough / 2 + 2..most).contains(mark))).unwrap_or(rough),
            _ => return self.range(rough as u64, most as u64) as usize,
        };
        mark.saturating_add_signed(self.pick(&[1, 1, 0, 0, -1]))
    }

    /// A size of up to `most`, on or beside a size at which code tends to change its ways.
    pub fn smaller_extent(&mut self, most: usize) -> usize {
        let mark = self.any(MARKS.into_iter().filter(|mark| *mark < most)).unwrap_or(most);
        mark.saturating_add_signed(self.pick(&[0, 1, -1])).min(most)
    }

    /// An index under `length`: mostly the last or the first, or one where a page or a cache might end.
    pub fn far(&mut self, length: usize) -> usize {
        let last = length.saturating_sub(1);
        match self.below(10) {
            0..=3 => last,
            4 => last.saturating_sub(1),
            5 => 0,
            6 | 7 => self.smaller_extent(last),
            8 => last - self.smaller_extent(last),
            _ => self.below(length),
        }
    }

    /// One of `entries`: any of a few, and of many one at an end. It takes the same time at any length.
    pub fn entry<T>(&mut self, mut entries: impl DoubleEndedIterator<Item = T> + ExactSizeIterator) -> Option<T> {
        if entries.len() <= FEW {
            let index = self.below(entries.len());
            return entries.nth(index);
        }
        let inward = if self.chance(50) { 0 } else { self.below(FEW / 2) };
        if self.chance(40) { entries.nth(inward) } else { entries.nth_back(inward) }
    }

    /// One entry of `lookup`: any of a few, and of many one that is [`far`](Self::far).
    pub fn entry_of<'l, K: Ord, V>(&mut self, lookup: &'l Lookup<K, V>) -> Option<(&'l K, &'l V)> {
        if lookup.len() <= FEW {
            return self.entry(lookup.sorted().into_iter());
        }
        lookup.get_index(if self.chance(25) { self.below(FEW / 2) } else { self.far(lookup.len()) })
    }

    /// One of `options`, each of which stands after its weight.
    pub fn weighted<T: Copy>(&mut self, mut options: impl Iterator<Item = (u32, T)> + Clone) -> Option<T> {
        let total: u32 = options.clone().map(|(weight, _)| weight).sum();
        let mut point = u32::from(self.byte()) * total / 256;
        options
            .find(|(weight, _)| point.checked_sub(*weight).map(|rest| point = rest).is_none())
            .map(|(_, option)| option)
    }

    /// Up to `most` things.
    pub fn some<T>(&mut self, most: usize, mut draw: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..self.below(most + 1)).map(|_| draw(self)).collect()
    }

    /// `value`, or one more or less.
    pub fn near(&mut self, value: &Amount) -> Amount {
        value + &Amount::from(self.pick(&[0, -1, 1]))
    }

    /// `value`, or one more or less.
    pub fn near_number(&mut self, value: u64) -> u64 {
        value.saturating_add_signed(self.pick(&[0, -1, 1]))
    }

    /// An amount at which some machine integer or float gives out, below 2^`bits`.
    pub fn edge(&mut self, bits: usize) -> Amount {
        let exponent = self.pick(&[32, 53, 63, 64, 64, 127, 128, 255, 256]).min(bits);
        let edge = Amount::power_of_two(exponent);
        if exponent == bits { edge - self.range(1, 2) } else { self.near(&edge) }
    }
}
