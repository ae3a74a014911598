//! Chooses the steps of a large case: its theme's stories and batches, and ordinary steps between them.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::PlayError;
use super::player::Player;
use crate::kit::{Cast, Dice, Profile, RuleSet, Story, Turn};

/// How many rounds a story goes back to after each pass.
const REVISITED: usize = 6;
/// A move is given up once it has been left out this many times more than it was played.
const PATIENCE: i64 = 8;

type Played = Result<(), PlayError>;

pub struct Director<'p, 'a, R: RuleSet> {
    player: &'p mut Player<'a, R>,
    dice: Dice<'static>,
    first: Turn,
    /// The operations that are on in this case, each after its weight.
    ops: Vec<(u32, &'static str)>,
    /// By how much each move's steps outnumber those that were left out.
    standing: BTreeMap<&'static str, i64>,
}

impl<'p, 'a, R: RuleSet> Director<'p, 'a, R> {
    pub fn new(player: &'p mut Player<'a, R>, profile: &Profile, mut dice: Dice<'static>) -> Self {
        let ops = if dice.chance(50) { player.scope.swarm(&mut dice) } else { player.scope.ops.clone() };
        Self { player, dice, first: Turn::first(profile.size, profile.seed), ops, standing: BTreeMap::new() }
    }

    /// A history, in a state whose tables have this many `entries`. It is the story of this number, or else ordinary
    /// steps, of some operations or of one.
    pub fn long(&mut self, story: usize, entries: usize) -> Played {
        let stories = self.player.scope.stories();
        // Each story has two turns for one of ordinary steps.
        if let Some(story) = stories.iter().chain(stories).nth(story % (2 * stories.len() + 1)) {
            self.tell(story, self.first.after(entries))?;
            self.ops = self.player.scope.ops.clone();
            return self.improvise(12);
        }
        // From an empty state, ordinary steps alone get nowhere.
        stories.iter().take(1).try_for_each(|story| self.perform(story.opening, self.first))?;
        let mix = self.ops.clone();
        if self.dice.chance(30) {
            self.ops = Vec::from_iter(self.dice.weighted(mix.iter().copied()).map(|op| (1, op)));
        }
        self.improvise(self.first.size)?;
        self.ops = mix;
        self.improvise(12)
    }

    /// Steps at the far ends of a large state, with the batches before them or among them.
    pub fn wide(&mut self) -> Played {
        let probes = 8 + self.first.size.isqrt();
        let early = if self.dice.chance(30) { 0 } else { probes * 2 / 3 };
        (0..early).try_for_each(|_| self.probe())?;
        let batches = self.player.scope.batches();
        let start = self.dice.below(batches.len());
        for batch in batches.iter().cycle().skip(start).take(batches.len()) {
            for time in 0..if self.dice.chance(80) { batch.times } else { 0 } {
                let mut turn = self.first.at(time, Cast::Same);
                if time > 0 {
                    turn.size = self.dice.smaller_extent(turn.size);
                }
                self.perform(batch.moves, turn)?;
            }
        }
        (early..probes).try_for_each(|_| self.probe())
    }

    /// Some moves of a story, for one of the last members that the state has or the first that it has not.
    fn probe(&mut self) -> Played {
        let Some(story) = self.dice.any(self.player.scope.stories().iter()).filter(|_| self.dice.chance(60)) else {
            return self.improvise(2);
        };
        let size = self.first.size;
        let round = if self.dice.chance(25) { size + self.dice.below(3) } else { self.dice.far(size) };
        let turn = self.first.at(round, story.cast);
        let mut moves = story.passes.iter().copied().flatten().chain(story.revisits);
        moves.try_for_each(
            |name| if self.dice.chance(60) { self.perform(std::slice::from_ref(name), turn) } else { Ok(()) },
        )
    }

    fn tell(&mut self, story: &Story, first: Turn) -> Played {
        self.perform(story.opening, self.first)?;
        let rounds = first.size;
        let noise = self.dice.pick(&[0, 0, 0, 2]);
        // The moves of a pass take turns, or each comes in a burst.
        let burst = self.dice.pick(&[1, 1, 1, rounds / 2 + 1, rounds]);
        // Only the last state is compared, so mostly the later passes leave some of what the first has built.
        let spares_some = self.dice.chance(75);
        for (number, pass) in story.passes.iter().enumerate() {
            let is_played = |round: &usize| number == 0 || !spares_some || round % 8 != 3;
            for (start, name) in (0..rounds).step_by(burst).cartesian_product(pass.iter()) {
                for round in (start..rounds.min(start + burst)).filter(is_played) {
                    self.perform(std::slice::from_ref(name), first.at(round, story.cast))?;
                }
                if self.dice.chance(noise) {
                    self.improvise(1)?;
                }
            }
            for visit in 0..REVISITED {
                let round = [0, rounds - 1].get(visit).copied().unwrap_or_else(|| self.dice.far(rounds));
                self.perform(story.revisits, first.at(round, story.cast))?;
            }
        }
        Ok(())
    }

    fn improvise(&mut self, steps: usize) -> Played {
        for _ in 0..steps {
            let Some(name) = self.dice.weighted(self.ops.iter().copied()) else { break };
            self.attempt(name, |player, dice| {
                R::draw_op(player.context.params, player.context.state, player.scope, name, dice)
            })?;
        }
        Ok(())
    }

    fn perform(&mut self, moves: &[&'static str], turn: Turn) -> Played {
        let scope = self.player.scope;
        for unit in moves {
            let Some(unit) = unit.strip_prefix('?').map_or(Some(*unit), |unit| self.dice.chance(25).then_some(unit))
            else {
                continue;
            };
            for name in
                unit.split('+').filter(|name| scope.ops.iter().any(|(_, op)| name.split(':').next() == Some(op)))
            {
                self.attempt(name, |player, dice| {
                    R::draw_move(player.context.params, player.context.state, scope, name, &turn, dice)
                })?;
            }
        }
        Ok(())
    }

    /// To leave a step out takes a look at the whole state, so a move that is mostly left out is given up.
    fn attempt(&mut self, name: &'static str, draw: impl FnOnce(&Player<R>, &mut Dice) -> Option<R::Op>) -> Played {
        let standing = self.standing.entry(name).or_default();
        if let Some(op) = (*standing > -PATIENCE).then(|| draw(self.player, &mut self.dice)).flatten() {
            *standing += if self.player.play(op)? { 1 } else { -1 };
        }
        Ok(())
    }
}
