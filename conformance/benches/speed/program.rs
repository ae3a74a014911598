//! The `refstep` program, timed from outside. GNU `time` gives its peak memory.

use std::path::Path;
use std::process::Command;
use std::time::Instant;

use refstep_engine::RULE_SETS;
use refstep_vectors::Source;

use crate::{ROUNDS, Target, median, row, side_by_side};

/// What a command took.
#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub megabytes: f64,
    /// Of the command and all that it has waited for.
    pub cpu_seconds: f64,
}

/// Runs a line of shell in `folder`, with `refstep` on the PATH. Returns its cost and what it printed.
pub fn shell(folder: &Path, line: &str, exit_code: i32) -> (Cost, String) {
    let programs = Path::new(env!("CARGO_BIN_EXE_refstep")).parent().unwrap();
    let mut command = Command::new("sh");
    command.args(["-c", &format!("exec time --quiet --format '%M %U %S' --output peak {line}")]).current_dir(folder);
    command.env("PATH", format!("{}:{}", programs.display(), std::env::var("PATH").unwrap()));
    let start = Instant::now();
    let output = command.output().unwrap();
    let (seconds, said) =
        (start.elapsed().as_secs_f64(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap());
    assert_eq!(output.status.code(), Some(exit_code), "{line}: {said}");
    let [kilobytes, user, system] = figures(&folder.join("peak"));
    (Cost { seconds, megabytes: kilobytes / 1024.0, cpu_seconds: user + system }, said)
}

/// What GNU `time` has written to a file.
fn figures<const N: usize>(file: &Path) -> [f64; N] {
    let text = std::fs::read_to_string(file).unwrap();
    text.split_whitespace().map(|figure| figure.parse().unwrap()).collect::<Vec<f64>>().try_into().unwrap()
}

struct Scratch(tempfile::TempDir);

impl Scratch {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn run(&self, line: &str) -> Cost {
        shell(self.0.path(), line, 0).0
    }

    /// Steps a second, where each side takes the steps of the file `requests` so many times.
    fn rates(&self, (what, beside): (&str, &str), times: (f64, f64)) -> (f64, f64) {
        let requests = std::fs::read_to_string(self.0.path().join("requests")).unwrap();
        let steps =
            |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["steps"].as_array().map_or(0, Vec::len);
        let steps = requests.lines().map(steps).sum::<usize>() as f64;
        side_by_side(|| times.0 * steps / self.run(what).seconds, || times.1 * steps / self.run(beside).seconds)
    }

    fn milliseconds(&self, what: &str, beside: &str) -> (f64, f64) {
        side_by_side(|| self.run(what).seconds * 1e3, || self.run(beside).seconds * 1e3)
    }
}

const RUN_ALL: &str = "refstep run -- refstep serve";

pub fn fuzz_against_serve() {
    let scratch = Scratch::new();
    for rule_set in RULE_SETS {
        let fuzz = format!("refstep fuzz --only {} --seed 1 --cases 10000 --", rule_set.name);
        scratch.run(&format!("{fuzz} sh -c 'tee requests | refstep serve'"));
        let rates = scratch.rates((&format!("{fuzz} refstep serve"), "refstep serve <requests >/dev/null"), (1.0, 1.0));
        let name = format!("`fuzz` of `{}` against `serve`, beside `serve` alone", rule_set.name);
        row(&name, rates, "steps/s", Target::AtLeast(0.9));
    }
}

pub fn two_jobs() {
    let adapter = concat!("python3 '", env!("CARGO_MANIFEST_DIR"), "/adapters/python/adapter.py'");
    let (scratch, fuzz) = (Scratch::new(), "refstep fuzz --seed 1 --cases 10000");
    scratch.run(&format!("{fuzz} -- sh -c \"tee requests | {adapter}\""));
    let share = || {
        let whole = scratch.run(&format!("{fuzz} -- time --format '%U %S' --output own {adapter}")).cpu_seconds;
        (whole - figures::<2>(&scratch.0.path().join("own")).iter().sum::<f64>(), whole)
    };
    let (harness, whole) = (0..ROUNDS).map(|_| share()).unzip();
    let shares = (median(harness), median(whole));
    row("the harness's CPU time, beside that of it and the Python adapter", shares, "s", Target::AtMost(0.12));

    let alone = format!("{adapter} <requests >/dev/null");
    let sides = (format!("{fuzz} --jobs 2 -- {adapter}"), format!("sh -c \"{alone} & {alone}; wait\""));
    let rates = scratch.rates((&sides.0, &sides.1), (1.0, 2.0));
    row("`fuzz --jobs 2` against that adapter, beside two of it alone", rates, "steps/s", Target::AtLeast(0.9));
}

pub fn run() {
    let scratch = Scratch::new();
    scratch.run("refstep run -- sh -c 'tee requests | refstep serve'");
    let times = scratch.milliseconds(RUN_ALL, "refstep serve <requests >/dev/null");
    row("`run` of all vectors against `serve`, beside `serve` alone", times, "ms", Target::AtMost(1.5));

    let is_small = |source: &Source| source.suite_id().is_some_and(|id| !id.ends_with("/scale"));
    let largest = Source::vectors().into_iter().filter(is_small).max_by_key(Source::size).unwrap();
    let case = refstep_vectors::Suite::read(&largest.open().unwrap()).unwrap().cases.remove(0).name;
    let one = format!("refstep run --only {}/{case} -- refstep serve", largest.suite_id().unwrap());
    row(
        "`run --only` one case of the largest file but `scale`, beside all",
        scratch.milliseconds(&one, RUN_ALL),
        "ms",
        Target::AtMost(0.1),
    );
}

pub fn ten_times() {
    let scratch = Scratch::new();
    for folder in ["once", "tenfold"] {
        scratch.run(&format!("refstep export --format yaml --out {folder}"));
    }
    for source in Source::find(&[scratch.0.path().join("tenfold")], &[]).unwrap() {
        let path = source.path().unwrap();
        (1..10).for_each(|copy| _ = std::fs::copy(path, path.with_extension(format!("{copy}.yaml"))).unwrap());
    }
    let run = |folder: &str| scratch.run(&format!("refstep run {folder} -- refstep serve"));
    let costs: Vec<_> = (0..ROUNDS).map(|_| (run("tenfold"), run("once"))).collect();
    let medians = |of: fn(Cost) -> f64| {
        let (what, beside) = costs.iter().map(|(what, beside)| (of(*what), of(*beside))).unzip();
        (median(what), median(beside))
    };
    row(
        "`run` on ten copies of the vectors, beside one: time",
        medians(|cost| cost.seconds),
        "s",
        Target::AtMost(11.0),
    );
    row("the same: peak memory", medians(|cost| cost.megabytes), "MB", Target::AtMost(2.0));

    let peak = |cases: u32| scratch.run(&format!("refstep fuzz --seed 1 --cases {cases} -- refstep serve")).megabytes;
    let peaks = (peak(1_000_000), peak(100_000));
    row("`fuzz` of 1,000,000 cases, beside 100,000: peak memory, once", peaks, "MB", Target::AtMost(1.1));
    row("the same, beside its limit", (peaks.0, 300.0), "MB", Target::AtMost(1.0));
}
