//! What generators draw with: choices from a string of bytes, aimed at edges.

use arbitrary::Unstructured;

use super::{Extension, Extensions};
use crate::data::Amount;

/// A mix of operations. Generated cases have a theme where vectors have a suite.
#[derive(Debug)]
#[non_exhaustive]
pub struct Theme {
    /// Its name, such as `fee`.
    pub name: &'static str,
    /// Operations, each after its weight.
    pub ops: &'static [(u32, &'static str)],
}

impl Theme {
    /// A theme of these operations, each after its weight.
    pub const fn new(name: &'static str, ops: &'static [(u32, &'static str)]) -> Self {
        Self { name, ops }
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
}

impl Scope {
    /// The operations of `theme` that an implementation `takes`, or `None` if there are none.
    /// Without `signatures`, no step depends on a bad signature or on signing.
    pub fn new(theme: &'static Theme, takes: impl Fn(&str) -> bool, signatures: bool) -> Option<Self> {
        let ops: Vec<_> = theme.ops.iter().copied().filter(|(_, op)| takes(op)).collect();
        let extensions = Extensions::default();
        (!ops.is_empty()).then_some(Self { theme: theme.name, ops, signatures, extensions, actions: None })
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

/// Once the bytes run out, every choice is its first and plainest option.
pub struct Dice<'a>(Unstructured<'a>);

impl<'a> Dice<'a> {
    /// Dice that take their choices from `bytes`.
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(Unstructured::new(bytes))
    }

    /// Whether the bytes have run out.
    pub fn is_spent(&self) -> bool {
        self.0.is_empty()
    }

    /// From `low` to `high`; `low` if that range is empty.
    pub fn range(&mut self, low: u64, high: u64) -> u64 {
        self.0.int_in_range(low..=high.max(low)).unwrap_or(low)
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
        self.0.arbitrary().unwrap_or(0)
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
