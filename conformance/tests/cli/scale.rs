//! Bugs that need size or history, and how their findings are told.

use rstest::rstest;

use crate::sandbox::{Sandbox, needs};

const FUZZ: &str = "fuzz --only relay --seed 7 --json report.json";
const PAGES_EARNINGS: &str = "all:post['earnings'] = dict(list(post['earnings'].items())[:48])";
const TIRES: &str = "all:[result.update(outcome='disabled') for result in results[99:] if len(result) == 1]";
const CUTS_ARGS: &str =
    "all:[result.update(returns=result['returns'][:82]) for result in results if 'returns' in result]";

#[rstest]
#[case::table(PAGES_EARNINGS, "only from 49 entries in `earnings`")]
#[case::history(TIRES, "only from 100 steps")]
#[case::bytes(CUTS_ARGS, "only from 41 bytes in `targets.results`")]
fn a_bug_of_size_is_one_finding_that_says_what_it_needs(#[case] bug: &str, #[case] needs: &str) {
    needs!("python3");
    let sandbox = Sandbox::new();
    let count = "all:open('asked', 'a').write('.')";
    sandbox.against(&format!("{FUZZ} --cases 900 --max-size 200 --max-findings 1"), &[bug, count]).ends(1, needs);
    assert_eq!(sandbox.json("report.json")["findings"].as_array().unwrap().len(), 1);
    assert!(sandbox.read("asked").len() < 900 + 1600);
    sandbox.against("run findings", &[bug]).ends(1, "0 passed");
    sandbox.run("run findings --adapter reference").ends(0, " 0 failed");
    sandbox.against(&format!("{FUZZ} --cases 900 --max-size 8"), &[bug]).summary("900 passed, 0 failed, 0 skipped");
}

#[test]
fn a_long_chain_is_shortened_link_by_link() {
    needs!("python3");
    let guard = "all:[result.update(refills=[]) for result in results if len([r for r in result.get('refills', []) if r['agent'] != r['to']]) > 19 and len({r['agent'] for r in result['refills']}) == 1]";
    let fuzz = "fuzz --only mead/lib9c-1.20/pledge --seed 7 --cases 1500 --max-size 100 --max-findings 1";
    Sandbox::new().against(fuzz, &[guard]).ends(1, "only from 21 entries in `pledges`");
}

#[test]
fn the_flag_bounds_every_table() {
    needs!("python3");
    let note = "all:open('sizes', 'a').write(f\"{max(len(request['pre'][name]) for name in ('relays', 'earnings', 'targets'))}\\n\")";
    let largest = |flag: &str| {
        let sandbox = Sandbox::new();
        sandbox.against(&format!("{FUZZ} --cases 1200 {flag}"), &[note]).ends(0, "1200 passed");
        sandbox.read("sizes").lines().map(|size| size.parse::<usize>().unwrap()).max().unwrap()
    };
    assert!((31..=40).contains(&largest("--max-size 40")) && largest("") > 200);
    Sandbox::new().run("fuzz --adapter reference --max-size 0").ends(2, "--max-size");
}

#[test]
fn one_bug_in_many_operations_is_one_finding() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let bug = "all:post['time'] += any(result['outcome'] != 'ok' for result in results)";
    sandbox.against(&format!("{FUZZ} --cases 300"), &[bug]).ends(1, "likely the same bug");
    let findings = sandbox.json("report.json")["findings"].as_array().unwrap().clone();
    assert_eq!((findings.len(), findings[0]["alike_files"].as_array().unwrap().len()), (1, 5));
}

#[test]
fn a_missing_item_of_a_list_is_one_line() {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.write(
        "wide.yaml",
        "format: 1\nruleset: relay\ncases:\n- name: wide\n  about: Many runs.\n  pre:
    evicted: {for n from 1 to 300: ['0x$hex20(n)']}
    time: 300
    targets: {'0x$hex20(999)': {window: {for n from 1 to 300: [{relay: '0x$hex20(n)', time: $(n), count: 1}]}}}
  steps: {for n from 1 to 100: [{op: advance, seconds: 1, rule: RELAY-ADVANCE}]}\n",
    );
    sandbox.run("fill wide.yaml --out wide").ends(0, "filled 1 vector");
    let bug =
        "all:if len(results) == 100: post['evicted'].pop(7); next(iter(post['targets'].values()))['window'].pop(3)";
    sandbox
        .against("run wide --json report.json", &[bug])
        .ends(1, "the state starts with 300 in `evicted`, 300 in `targets.window`")
        .ends(1, "it takes 100 steps: 100 advance");
    let failure = &sandbox.json("report.json")["cases"][0]["failure"];
    let places: Vec<&str> = failure["diff"]
        .as_array()
        .unwrap()
        .iter()
        .map(|line| line.as_str().unwrap().split(':').next().unwrap())
        .collect();
    assert_eq!((places.len(), places[0]), (4, "- evicted[7]"), "{places:?}");
    assert!(places[1..].iter().all(|place| place.starts_with('-') && place.contains(".window[3].")));
    assert_eq!((failure["steps_left_out"].as_u64(), failure["steps"].as_array().unwrap().len()), (Some(84), 16));

    let shown = sandbox.run("explain relay/trusted-meta-1/wide wide");
    shown.ends(0, "… 296 more").ends(0, "… 84 steps: 84 advance; --full shows them");
    assert!(!shown.stdout.contains("step 50:"));
    sandbox.run("explain relay/trusted-meta-1/wide wide --full").ends(0, "step 50:");
}
