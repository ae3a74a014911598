//! Pairs the items of two lists, so that one item too many does not make all later ones differ.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::ops::Range;
use std::time::{Duration, Instant};

use itertools::{EitherOrBoth, Itertools};
use refstep_engine::data::Value;
use similar::{Algorithm, DiffOp, capture_diff_slices_deadline};

/// An index of each list, or of the one list that has the item.
pub type Pair = EitherOrBoth<usize>;

/// The pairs that differ, in order. Items pair by place if that leaves no more of them than pairing by content does.
pub fn differing_items(old: &[Value], new: &[Value]) -> Vec<Pair> {
    let differs = |pair: &Pair| pair.clone().both().is_none_or(|(one, other)| old.get(one) != new.get(other));
    let by_place: Vec<Pair> = (0..old.len()).zip_longest(0..new.len()).filter(differs).collect();
    if by_place.len() <= 1 {
        return by_place;
    }
    // Between the items that are equal, those with the same first field, such as an ID, belong together.
    let key = |item: &Value| hash(item.entries().first().map_or(item, |(_, value)| value));
    let by_key = |olds, news| align(old, new, (olds, news), key, |olds, news| olds.zip_longest(news).collect());
    let mut aligned = align(old, new, (0..old.len(), 0..new.len()), hash, by_key);
    aligned.retain(differs);
    if aligned.len() < by_place.len() { aligned } else { by_place }
}

/// Pairs the items in these ranges whose `identity` is the same, and leaves each stretch between them to `rest`.
fn align(
    old: &[Value],
    new: &[Value],
    (olds, news): (Range<usize>, Range<usize>),
    identity: impl Fn(&Value) -> u64,
    rest: impl Fn(Range<usize>, Range<usize>) -> Vec<Pair>,
) -> Vec<Pair> {
    let identities = |items: &[Value], range: &Range<usize>| {
        items.get(range.clone()).unwrap_or_default().iter().map(&identity).collect_vec()
    };
    let deadline = Instant::now().checked_add(Duration::from_secs(1));
    let changes =
        capture_diff_slices_deadline(Algorithm::Myers, &identities(old, &olds), &identities(new, &news), deadline);
    let shifted = |range: Range<usize>, by: usize| range.start + by..range.end + by;
    let pairs = changes.iter().flat_map(|change| {
        let (olds, news) = (shifted(change.old_range(), olds.start), shifted(change.new_range(), news.start));
        if let DiffOp::Replace { .. } = change { rest(olds, news) } else { olds.zip_longest(news).collect() }
    });
    pairs.collect()
}

fn hash(value: &Value) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}
