//! Measures each speed and memory target beside its baseline, in one run. `ci/bench` builds what it needs.
//!
//! Arguments choose sections by name. The two sides of a ratio take turns, and each figure is a median.
#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a benchmark fails by panicking")]

mod engine;
mod growth;
mod program;
mod reach;
mod refusals;
mod scale;

/// As in the program.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// How often each side is measured.
const ROUNDS: usize = 5;

enum Target {
    AtLeast(f64),
    AtMost(f64),
}

/// The medians of two measurements that take turns.
fn side_by_side(mut what: impl FnMut() -> f64, mut beside: impl FnMut() -> f64) -> (f64, f64) {
    let (what, beside): (Vec<f64>, Vec<f64>) = (0..ROUNDS).map(|_| (what(), beside())).unzip();
    (median(what), median(beside))
}

fn median(mut figures: Vec<f64>) -> f64 {
    figures.sort_by(f64::total_cmp);
    figures[figures.len() / 2]
}

/// Prints a row of the table.
fn row(name: &str, (what, beside): (f64, f64), unit: &str, target: Target) {
    let ratio = what / beside;
    let verdict = match target {
        Target::AtLeast(limit) => format!("≥ {limit}{}", if ratio >= limit { "" } else { ", **missed**" }),
        Target::AtMost(limit) => format!("≤ {limit}{}", if ratio <= limit { "" } else { ", **missed**" }),
    };
    println!("| {name} | {} {unit} | {} {unit} | {} | {verdict} |", short(what), short(beside), short(ratio));
}

/// A figure to about three digits.
fn short(figure: f64) -> String {
    match figure {
        1e6.. => format!("{:.2} M", figure / 1e6),
        1e5.. => format!("{:.0} k", figure / 1e3),
        1e4.. => format!("{:.1} k", figure / 1e3),
        100.0.. => format!("{figure:.0}"),
        10.0.. => format!("{figure:.1}"),
        _ => format!("{figure:.2}"),
    }
}

fn main() {
    let sections: [(&str, fn()); 11] = [
        ("engine", engine::against_real_code),
        ("in-process", engine::in_process_fuzzing),
        ("fuzz", program::fuzz_against_serve),
        ("jobs", program::two_jobs),
        ("run", program::run),
        ("growth", growth::steps),
        ("fill-step", scale::filling),
        ("fuzz-step", scale::fuzzing),
        ("default", scale::default_run),
        ("memory", program::ten_times),
        ("refusals", refusals::past_each_limit),
    ];
    let chosen: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    // `reach VERSION` has a table of its own, and takes as long as all the others.
    if let [section, version] = chosen.as_slice()
        && section == "reach"
    {
        return reach::curve(version);
    }
    let names = sections.map(|(name, _)| name);
    assert!(chosen.iter().all(|name| names.contains(&name.as_str())), "the sections are {names:?}");
    println!("| what | measured | beside | ratio | target |\n|---|--:|--:|--:|---|");
    for (_, measure) in
        sections.iter().filter(|(name, _)| chosen.is_empty() || chosen.iter().any(|other| other == name))
    {
        measure();
    }
}
