//! Plays a case as a generator draws it, one step at a time, so that each step sees the state.

use super::director::Director;
use super::player::{Observer, Player};
use super::typed_version::TypedVersion;
use super::{Coverage, Features, Play, PlayError, Played};
use crate::data::{Value, write};
use crate::kit::{
    Context, Detail, Dice, Extensions, Profile, RuleEvent, RuleSet, SMALL, Scope, Shape, Signatures, Trace, Turn,
};

/// The most entries that the tables of a long case start with.
const MOST_BEFORE_A_HISTORY: usize = 600;

/// How to draw a case.
pub struct Draw<'a> {
    /// The generator's choices. Any bytes give a valid case, and 2,048 are enough. The last hold its [`Profile`].
    pub bytes: &'a [u8],
    /// What the case may hold.
    pub scope: &'a Scope,
    /// How to sign and verify.
    pub signatures: &'a mut Signatures,
}

/// A case before it is played: signatures are still symbolic, so it can be changed and stay right.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Script {
    /// The starting state.
    pub pre: Value,
    /// The operations.
    pub steps: Vec<Value>,
}

impl Script {
    /// A script of these steps from `pre`.
    pub fn new(pre: Value, steps: Vec<Value>) -> Self {
        Self { pre, steps }
    }
}

/// What generated cases have reached.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reach {
    /// The rules.
    pub coverage: Coverage,
    /// The steps played.
    pub steps: u64,
    /// Those that were not refused.
    pub succeeded: u64,
}

impl<R: RuleSet> TypedVersion<R> {
    pub(crate) fn draw_for(
        &self,
        draw: Draw,
        detail: Detail,
        observer: &mut dyn Observer<R>,
        features: Option<&mut Features>,
    ) -> Result<(), PlayError> {
        let Draw { bytes, scope, signatures } = draw;
        let params = &self.params;
        let profile = Profile::of(bytes, scope.max_size());
        let mut endless = Dice::endless(!profile.seed);
        let dice = &mut Dice::new(bytes);
        let length = dice.range(1, SMALL as u64) as usize;
        let empty = (profile.shape == Shape::Long && endless.chance(20)).then(|| R::empty_state(params)).flatten();
        let entries = match profile.shape {
            Shape::Wide => profile.size,
            Shape::Long if empty.is_none() && endless.chance(60) => profile.size.min(MOST_BEFORE_A_HISTORY),
            _ => 0,
        };
        let state = &mut empty.unwrap_or_else(|| {
            let mut state = R::draw_state(params, scope, dice);
            if profile.shape != Shape::Small {
                R::grow(params, &mut state, scope, entries, &Turn::first(profile.size, profile.seed));
            }
            state
        });
        let context = Context::<R> { params, state, trace: &mut Trace::new(detail), signatures };
        let mut player = Player::new(self, context, scope, observer, features)?;
        match profile.shape {
            Shape::Wide => Director::new(&mut player, &profile, endless).wide()?,
            Shape::Long => Director::new(&mut player, &profile, endless).long(profile.story, entries)?,
            Shape::Small if scope.max_size() > SMALL && endless.chance(20) => {
                play_small(&mut player, &scope.swarm(&mut endless), length, dice)?;
            }
            Shape::Small => play_small(&mut player, &scope.ops, length, dice)?,
        }
        player.finish(bytes.len() - dice.left())
    }
}

fn play_small<R: RuleSet>(
    player: &mut Player<R>,
    ops: &[(u32, &'static str)],
    length: usize,
    dice: &mut Dice,
) -> Result<(), PlayError> {
    for _ in 0..length * 2 {
        if player.steps == length || (player.steps > 0 && dice.is_spent()) {
            break;
        }
        let Context { params, state, .. } = &player.context;
        let name = dice.weighted(ops.iter().copied());
        if let Some(op) = name.and_then(|name| R::draw_op(params, state, player.scope, name, dice)) {
            player.play(op)?;
        }
    }
    Ok(())
}

/// A play whose steps keep only the events that decided them.
#[derive(Default)]
pub struct Decided(pub Play);

impl<R: RuleSet> Observer<R> for Decided {
    fn started(&mut self, state: &R::State) {
        Observer::<R>::started(&mut self.0, state);
    }

    fn played(&mut self, op: &R::Op, output: &R::Output, _: bool, events: &[RuleEvent]) {
        self.0.steps.push(Played::new(write(op), write(output), events.iter().filter(|entry| entry.decided())));
    }

    fn ended(&mut self, state: &R::State, needs: Extensions) {
        Observer::<R>::ended(&mut self.0, state, needs);
    }
}

impl<R: RuleSet> Observer<R> for Script {
    fn state_drawn(&mut self, state: &R::State) {
        self.pre = write(state);
    }

    fn op_drawn(&mut self, op: &R::Op) {
        self.steps.push(write(op));
    }

    fn dropped(&mut self) {
        self.steps.pop();
    }
}

impl<R: RuleSet> Observer<R> for Play {
    fn started(&mut self, state: &R::State) {
        self.pre = write(state);
    }

    fn played(&mut self, op: &R::Op, output: &R::Output, _: bool, events: &[RuleEvent]) {
        self.steps.push(Played::new(write(op), write(output), events));
    }

    fn ended(&mut self, state: &R::State, needs: Extensions) {
        self.post = write(state);
        self.needs = needs;
    }
}

impl<R: RuleSet> Observer<R> for Reach {
    fn played(&mut self, _: &R::Op, _: &R::Output, refused: bool, events: &[RuleEvent]) {
        self.coverage.add(events);
        self.steps += 1;
        self.succeeded += u64::from(!refused);
    }
}
