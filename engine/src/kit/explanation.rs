//! What a rule set makes of a transaction or a message from a real network.

use serde::Serialize;

/// What some real bytes say, and a case that runs them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation<State, Op> {
    /// What they say, and what the rules make of that.
    pub facts: Vec<Fact>,
    /// The state that was given, or else one that is made up to fit them.
    pub pre: State,
    /// The steps that stand for them.
    pub steps: Vec<Op>,
}

impl<State, Op> Explanation<State, Op> {
    /// These facts, and the case of `steps` from `pre`.
    pub fn new(facts: Vec<Fact>, pre: State, steps: Vec<Op>) -> Self {
        Self { facts, pre, steps }
    }
}

/// One line of an [`Explanation`].
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Fact {
    /// What it is about, such as `signer`.
    pub subject: String,
    /// What is so.
    pub text: String,
}

impl Fact {
    /// That `text` holds of `subject`.
    pub fn new(subject: &str, text: impl ToString) -> Self {
        Self { subject: subject.to_owned(), text: text.to_string() }
    }
}
