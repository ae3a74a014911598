//! What a large case does: moves that repeat for many rounds, or that are large themselves.

use super::Dice;

/// Who acts in each round of a story.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cast {
    /// The member 0, again and again.
    Same,
    /// A new member in each round.
    Each,
}

/// Moves that belong together. A move is the name of an operation, with `:` and a variant if it has several.
/// [`RuleSet::draw_move`](super::RuleSet::draw_move) turns it into a step. Moves that are joined by `+` never come
/// apart, and one after `?` comes in one round of four.
#[derive(Debug)]
#[non_exhaustive]
pub struct Story {
    /// Who acts.
    pub cast: Cast,
    /// The moves that come first, once.
    pub opening: &'static [&'static str],
    /// Each pass repeats its moves for every round, before the next pass begins.
    pub passes: &'static [&'static [&'static str]],
    /// The moves that go back to a few of the rounds after each pass: the first, the last and some between.
    pub revisits: &'static [&'static str],
}

impl Story {
    /// A story of these passes.
    pub const fn new(cast: Cast, passes: &'static [&'static [&'static str]]) -> Self {
        Self { cast, opening: &[], passes, revisits: &[] }
    }

    /// The same, after these moves.
    #[must_use]
    pub const fn opening(self, opening: &'static [&'static str]) -> Self {
        Self { opening, ..self }
    }

    /// The same, with these moves to go back with.
    #[must_use]
    pub const fn revisits(self, revisits: &'static [&'static str]) -> Self {
        Self { revisits, ..self }
    }
}

/// Moves that are large themselves, such as a block of [`Turn::size`] transactions.
#[derive(Debug)]
#[non_exhaustive]
pub struct Batch {
    /// How often a case has them: once at its full size, and then at smaller ones.
    pub times: usize,
    /// The moves, in order.
    pub moves: &'static [&'static str],
}

impl Batch {
    /// A batch of these moves.
    pub const fn new(times: usize, moves: &'static [&'static str]) -> Self {
        Self { times, moves }
    }
}

/// The place of a move in its story.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Turn {
    /// The round, from 0.
    pub round: usize,
    /// The same, but counted on from the entries of a grown state. Take what must be new from it, such as an ID.
    pub serial: usize,
    /// The member who acts.
    pub member: usize,
    /// The case's size.
    pub size: usize,
    skipped: usize,
    seed: u64,
}

impl Turn {
    /// The first turn of a case of this size. `seed` decides its settings.
    pub fn first(size: usize, seed: u64) -> Self {
        Self { round: 0, serial: 0, member: 0, size, skipped: 0, seed }
    }

    /// The same, for a story that starts after the members of a state that has this many.
    #[must_use]
    pub fn after(self, skipped: usize) -> Self {
        Self { skipped, ..self }
    }

    /// The turn of `round` in a story of this cast.
    #[must_use]
    pub fn at(self, round: usize, cast: Cast) -> Self {
        let serial = self.skipped + round;
        Self { round, serial, member: if cast == Cast::Same { 0 } else { serial }, ..self }
    }

    /// Dice that give the same choices on a `topic` in every turn of the case.
    pub fn setting(&self, topic: u8) -> Dice<'static> {
        Dice::endless(self.seed ^ u64::from(topic) << 56)
    }
}
