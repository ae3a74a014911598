//! What a generated case may hold: its theme, and what the implementation takes.

use super::{Batch, Dice, Extension, Extensions, SMALL, Story};

/// A mix of operations. Generated cases have a theme where vectors have a suite.
#[derive(Debug)]
#[non_exhaustive]
pub struct Theme {
    /// Its name, such as `fee`.
    pub name: &'static str,
    /// Operations, each after its weight. One of weight 0 comes only in stories.
    pub ops: &'static [(u32, &'static str)],
    /// What its long cases tell.
    pub stories: &'static [Story],
    /// The large steps of its wide cases.
    pub batches: &'static [Batch],
    /// The extension that all its cases need, if there is one.
    pub extension: Option<&'static Extension>,
}

impl Theme {
    /// A theme of these operations, each after its weight.
    pub const fn new(name: &'static str, ops: &'static [(u32, &'static str)]) -> Self {
        Self { name, ops, stories: &[], batches: &[], extension: None }
    }

    /// The same, only for an implementation that asks for `extension`.
    #[must_use]
    pub const fn only_with(self, extension: &'static Extension) -> Self {
        Self { extension: Some(extension), ..self }
    }

    /// The same, with these stories and batches for its large cases.
    #[must_use]
    pub const fn at_scale(self, stories: &'static [Story], batches: &'static [Batch]) -> Self {
        Self { stories, batches, ..self }
    }
}

/// What a generated case may hold.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Scope {
    /// The theme's name.
    pub theme: &'static str,
    /// The theme's operations that are allowed.
    pub ops: Vec<(u32, &'static str)>,
    /// Whether a step may depend on a bad signature, or on signing.
    pub signatures: bool,
    /// What the implementation asks for.
    pub extensions: Extensions,
    /// The only types of action that are allowed.
    actions: Option<Vec<String>>,
    source: &'static Theme,
    max_size: usize,
}

impl Scope {
    /// The operations of `theme` that an implementation `takes`, or `None` if there are none.
    /// Without `signatures`, no step depends on a bad signature or on signing.
    pub fn new(theme: &'static Theme, takes: impl Fn(&str) -> bool, signatures: bool) -> Option<Self> {
        let ops: Vec<_> = theme.ops.iter().copied().filter(|(_, op)| takes(op)).collect();
        let extensions = Extensions::default();
        let is_usable = ops.iter().any(|(weight, _)| *weight > 0);
        let scope =
            Self { theme: theme.name, ops, signatures, extensions, actions: None, source: theme, max_size: SMALL };
        is_usable.then_some(scope)
    }

    /// The same, with cases of up to this size. Without it, all are small.
    #[must_use]
    pub fn with_max_size(self, max_size: usize) -> Self {
        Self { max_size, ..self }
    }

    /// The largest size of a case.
    pub fn max_size(&self) -> usize {
        self.max_size
    }

    /// The theme's stories.
    pub fn stories(&self) -> &'static [Story] {
        self.source.stories
    }

    /// The theme's batches.
    pub fn batches(&self) -> &'static [Batch] {
        self.source.batches
    }

    /// About half of the operations, and at least one.
    pub fn swarm(&self, dice: &mut Dice) -> Vec<(u32, &'static str)> {
        let kept = dice.weighted(self.ops.iter().copied());
        self.ops.iter().copied().filter(|(_, op)| Some(*op) == kept || dice.chance(40)).collect()
    }

    /// The same, for an implementation that asks for these extensions.
    #[must_use]
    pub fn with(self, extensions: Extensions) -> Self {
        Self { extensions, ..self }
    }

    /// The same, for an implementation that takes only these types of action, if it names any.
    #[must_use]
    pub fn with_actions(self, actions: Option<Vec<String>>) -> Self {
        Self { actions, ..self }
    }

    /// Whether the implementation asks for `extension`.
    pub fn has(&self, extension: &Extension) -> bool {
        self.extensions.has(extension)
    }

    /// Whether it takes actions of this type.
    pub fn takes_action(&self, action: &str) -> bool {
        self.actions.as_ref().is_none_or(|actions| actions.iter().any(|taken| taken == action))
    }

    /// The theme's name.
    pub fn theme(&self) -> &'static str {
        self.theme
    }
}
