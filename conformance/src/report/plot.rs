//! The curve of what a run has reached, laid out for the page's SVG. Cases go on a scale of powers of ten.

use itertools::Itertools;

use super::Reach;

/// The area of the curve, within the 640 by 230 of the picture.
const LEFT: f64 = 56.0;
const RIGHT: f64 = 610.0;
const TOP: f64 = 12.0;
const BOTTOM: f64 = 190.0;

pub struct Plot {
    /// One line for each shard.
    pub lines: Vec<String>,
    /// The marks of each axis, each after its place.
    pub cases: Vec<(u32, String)>,
    pub features: Vec<(u32, u64)>,
}

impl Plot {
    pub fn new(shards: &[Reach]) -> Option<Self> {
        let decades = shards.iter().map(|reach| reach.cases).max()?.max(2).saturating_sub(1).ilog10().min(18) + 1;
        let most = shards.iter().map(Reach::features).max().filter(|most| *most > 0)?;
        let x = |cases: u64| (LEFT + (RIGHT - LEFT) * (cases.max(1) as f64).log10() / f64::from(decades)) as u32;
        let y = |features: u64| (BOTTOM - (BOTTOM - TOP) * features as f64 / most as f64) as u32;
        let line = |reach: &Reach| {
            let points = reach.curve.iter().copied().chain([[reach.cases, reach.features()]]);
            points.map(|[cases, features]| format!("{},{}", x(cases), y(features))).join(" ")
        };
        let label = |decade: u32| match (10_u64.pow(decade % 3), ["", "k", "M", "G"].get(decade as usize / 3)) {
            (digits, Some(prefix)) => format!("{digits}{prefix}"),
            _ => format!("1e{decade}"),
        };
        Some(Self {
            lines: shards.iter().map(line).collect(),
            cases: (0..=decades).map(|decade| (x(10_u64.pow(decade)), label(decade))).collect(),
            features: [0, most / 2, most].map(|features| (y(features), features)).to_vec(),
        })
    }
}
