//! No spelling gets past the limits on YAML: the scan that enforces them agrees with the parser.

mod oracle;

use refstep_vectors::yaml;
use rstest::rstest;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "b c", "é", "1", "- ", "- ", "-", "? ", "?", ": ", ": ", ":", "a: ", "a:", "k:\n  ", ",", ", ", "[", "]",
    "{", "}", "[a]", "{a: b}", "\"", "'", "''", "\"x\"", "'y'", "\\", "\\\"", "#", " #", "!", "!t ", "!!str ", "&n ",
    "*n", "&n", "|", ">", "|\n", ">-\n", "|2\n", "|+1\n", " ", " ", "  ", "\t", "\n", "\n", "\n", "\n ", "\n  ",
    "\n    ", "\r", "\r\n", "\u{85}", "\u{2028}", "\u{2029}", "\u{feff}", "---", "--- ", "\n--- ", "\n...",
    "%YAML 1.1\n", "%", "%TAG ! x\n",
];

const DOCUMENTS: &[&str] = &[
    "a:\n  - b: |\n      ! '\n\n    c: [d, {e: f}, g: h]\n  - ? i\n    : - j\nk: &l \"m\n  n\"\no: *l\n",
    "%YAML 1.1\n--- # a\n- a\n  b\n- >2\n    c\n  d\n- 'e''!'\n-\n- - [\n f]\n...\n",
    "a:\n- b\n- c: d # e\n  f:\n  - {? g, h: , \"i\":j}\n",
];

#[test]
fn the_scan_meets_what_the_parser_meets() {
    let mut random = fastrand::Rng::with_seed(1);
    let rounds = std::env::var("ROUNDS").map_or(100_000, |rounds| rounds.parse().unwrap());
    let long_key = "x".repeat(1020);
    let (mut valid, mut tagged) = (0, 0);
    for round in 0..rounds {
        let mut text = String::from(*DOCUMENTS.get(round % 6).unwrap_or(&""));
        for _ in 0..random.usize(1..if text.is_empty() { 12 } else { 4 }) {
            let piece = if random.u16(..500) == 0 { &long_key } else { *random.choice(PIECES).unwrap() };
            let (at, cut) = (random.usize(..=text.len()), random.usize(..3));
            if round % 6 >= DOCUMENTS.len() {
                text += piece;
            } else if text.get(at..at + cut).is_some() {
                text.replace_range(at..at + cut, piece);
            }
        }
        let parsed = oracle::check(&text);
        valid += usize::from(parsed.is_valid);
        tagged += usize::from(parsed.has_tag);
    }
    assert!(valid > rounds / 5 && tagged > rounds / 50, "too few texts put the scan to the test: {valid}, {tagged}");
}

#[rstest]
fn no_start_hides_what_follows(
    #[values(
        "--- ",
        "---\t",
        "%YAML 1.1\n--- ",
        "\u{feff}",
        "# a\u{85}",
        "# a\u{2028}",
        "a: b\u{2029}c: ",
        "a: b\n--- ",
        "a: |\n b\n...\n--- ",
        "a:\n  b: |1\n    c\n  d: ",
        "a: |\n    b\n  # c\nd: ",
        "- 'a'#'\n- ",
        "[a,#\"\n",
        "[&a-b,",
        "{\"a\":",
        "? "
    )]
    start: &str,
    #[values(("!!str a".into(), "a tag"), ("[".repeat(100), "nested deeper"))] hidden: (String, &str),
) {
    let error = yaml::measure(&format!("{start}{}", hidden.0)).unwrap_err();
    assert!(error.cause.contains(hidden.1), "{error}");
}

#[rstest]
#[case::empty_values(format!("{{{}}}", "a,".repeat(2_000_000)), "limit of 4000000 values")]
#[case::pairs_in_a_list(format!("[{}]", "? a,".repeat(1_400_000)), "limit of 4000000 values")]
#[case::lists_left_open(format!("[{}", "[? ], ".repeat(100)), "has no key")]
#[case::long_float(format!("a: &a 0.{}\nb: [{}]", "1".repeat(1 << 20), "*a,".repeat(50)), "aliases expand")]
#[case::long_hex(format!("a: &a 0x{}1\nb: [{}]", "0".repeat(1 << 20), "*a,".repeat(50)), "aliases expand")]
#[case::tag_directive("%TAG ! x\n--- a".into(), "a tag")]
fn size_is_bounded_in_every_form(#[case] text: String, #[case] cause: &str) {
    let error = yaml::parse(&text).unwrap_err();
    assert!(error.cause.contains(cause), "{error}");
}
