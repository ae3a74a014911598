//! How large a case is. The last bytes of its input say so.

use super::Dice;

/// The most steps of a small case, and about the most entries of its tables.
pub const SMALL: usize = 8;

/// The largest size that a case can have.
pub const MAX_SIZE: usize = 5120;

/// What a case has much of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// Nothing.
    Small,
    /// Entries of its state, and items of its steps.
    Wide,
    /// Steps.
    Long,
}

/// Each shape and rough size, and in how many cases it comes once. That number grows about as the size does, so that
/// no size takes most of the time; those just past 256 and 1,024 get more. It is a prime, so that shards get equal
/// shares. The largest come first.
const TIERS: [(Shape, usize, u64); 18] = [
    (Shape::Long, 4096, 39_989),
    (Shape::Wide, 4096, 19_997),
    (Shape::Long, 2048, 19_993),
    (Shape::Wide, 2048, 7001),
    (Shape::Long, 1024, 4999),
    (Shape::Long, 512, 4001),
    (Shape::Wide, 1024, 1499),
    (Shape::Wide, 512, 1601),
    (Shape::Long, 256, 449),
    (Shape::Long, 128, 701),
    (Shape::Wide, 256, 331),
    (Shape::Wide, 128, 283),
    (Shape::Long, 64, 151),
    (Shape::Long, 32, 131),
    (Shape::Wide, 64, 101),
    (Shape::Wide, 32, 103),
    (Shape::Long, 16, 251),
    (Shape::Wide, 16, 199),
];

/// The tier's code, the story's number, and the seed of all other choices.
const HEADER: usize = 2 + 2 + 8;

/// The size and shape of one case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Profile {
    /// What it has much of.
    pub shape: Shape,
    /// The entries of a table, or the rounds of a story.
    pub size: usize,
    /// Which of its theme's stories a long case tells.
    pub story: usize,
    /// The seed of the choices that its bytes do not make.
    pub seed: u64,
}

impl Profile {
    /// How many bytes at the end of an input hold its profile.
    pub const BYTES: usize = HEADER;

    /// The profile of an input. A case whose tier is over `max_size` is small, and so is one of zeros.
    pub fn of(bytes: &[u8], max_size: usize) -> Self {
        let [a, b, c, d, seed @ ..] = bytes.last_chunk::<HEADER>().copied().unwrap_or_default();
        let (code, seed) = (u16::from_le_bytes([a, b]), u64::from_le_bytes(seed));
        let tier = codes().find(|(lowest, _)| code >= *lowest).filter(|(_, (_, size, _))| *size <= max_size);
        let (shape, size) = match tier {
            None => (Shape::Small, SMALL),
            // A history passes every length on its way, so it need only get past its tier's.
            Some((_, (Shape::Long, size, _))) => (Shape::Long, size + 2 + Dice::endless(seed).below(size / 4 - 1)),
            Some((_, (shape, size, _))) => (shape, Dice::endless(seed).extent(size)),
        };
        Self { shape, size: size.min(max_size.max(SMALL)), story: u16::from_le_bytes([c, d]).into(), seed }
    }

    /// Gives random `bytes` the tier that is due at the case `number` of a run, so that even a short run has its
    /// share of each. A run starts with small cases. Returns the tier's place in its own sequence, if it is large.
    pub fn schedule(bytes: &mut [u8], seed: u64, number: u64) -> Option<u64> {
        let mut offsets = Dice::endless(seed);
        let due = codes().find_map(|(code, (_, size, period))| {
            let earliest = (32 + size as u64 / 4).min(period - 1);
            let since = number.checked_sub(offsets.range(earliest, period - 1))?;
            (since % period == 0).then_some((code, since / period))
        });
        if let Some([a, b, ..]) = bytes.last_chunk_mut::<HEADER>() {
            [*a, *b] = due.map_or(0, |(code, _)| code).to_le_bytes();
        }
        due.map(|(_, place)| place)
    }

    /// Makes the case of `bytes` tell this story, if it is long.
    pub fn set_story(bytes: &mut [u8], story: u16) {
        if let Some([_, _, c, d, ..]) = bytes.last_chunk_mut::<HEADER>() {
            [*c, *d] = story.to_le_bytes();
        }
    }

    /// The bytes that decide the tier of an input. Cases that share them take about the same time.
    pub fn tier(bytes: &[u8]) -> u16 {
        let [a, b, ..] = bytes.last_chunk::<HEADER>().copied().unwrap_or_default();
        codes().map(|(lowest, _)| lowest).find(|lowest| u16::from_le_bytes([a, b]) >= *lowest).unwrap_or(0)
    }
}

/// Each tier after its lowest code. Random bytes hit a tier about as often as a schedule does.
fn codes() -> impl Iterator<Item = (u16, (Shape, usize, u64))> {
    TIERS.into_iter().scan(1_u64 << 16, |lowest, tier @ (.., period)| {
        *lowest -= (1 << 16) / period;
        Some((*lowest as u16, tier))
    })
}
