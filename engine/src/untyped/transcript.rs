//! A case as the JSON that an adapter gets, and the JSON that it must give.

use serde::Serialize;

use super::Play;
use super::player::Observer;
use crate::data::write_json;
use crate::kit::{Extensions, RuleEvent, RuleSet};

/// A played case as text.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Transcript {
    /// The end of its request: `"pre":…,"steps":[…]`.
    pub request: String,
    /// The end of the right reply: `"results":[…],"post":…`.
    pub reply: String,
    /// How many steps it has.
    pub steps: usize,
}

impl Transcript {
    /// The text of `play`.
    pub fn of(play: &Play) -> Self {
        let mut transcript = Self::default();
        transcript.start(&play.pre);
        play.steps.iter().for_each(|step| transcript.step(&step.op, &step.result));
        transcript.end(&play.post);
        transcript
    }

    fn start(&mut self, pre: &impl Serialize) {
        self.request.reserve(8192);
        self.request.push_str(r#""pre":"#);
        write_json(pre, &mut self.request);
        self.request.push_str(r#","steps":["#);
        self.reply.reserve(4096);
        self.reply.push_str(r#""results":["#);
    }

    fn step(&mut self, op: &impl Serialize, result: &impl Serialize) {
        if self.steps > 0 {
            self.request.push(',');
            self.reply.push(',');
        }
        write_json(op, &mut self.request);
        write_json(result, &mut self.reply);
        self.steps += 1;
    }

    fn end(&mut self, post: &impl Serialize) {
        self.request.push(']');
        self.reply.push_str(r#"],"post":"#);
        write_json(post, &mut self.reply);
    }
}

impl<R: RuleSet> Observer<R> for Transcript {
    fn started(&mut self, state: &R::State) {
        self.start(state);
    }

    fn played(&mut self, op: &R::Op, output: &R::Output, _: bool, _: &[RuleEvent]) {
        self.step(op, output);
    }

    fn ended(&mut self, state: &R::State, _: Extensions) {
        self.end(state);
    }
}
