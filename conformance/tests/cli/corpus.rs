//! `refstep fuzz --corpus`, and what a run says that it has reached.

use serde_json::Value;

use crate::sandbox::{Sandbox, needs};

fn fuzz(sandbox: &Sandbox, flags: &str) -> Value {
    let command = format!("fuzz --only relay --adapter reference --max-size 40 --json report.json {flags}");
    sandbox.run(&command).ends(0, "REACHED ");
    sandbox.json("report.json")["reach"][0].clone()
}

fn features(reach: &Value) -> u64 {
    ["rules", "boundaries", "pairs", "sizes"].iter().map(|kind| reach[kind].as_u64().unwrap()).sum()
}

fn files(sandbox: &Sandbox) -> Vec<std::path::PathBuf> {
    std::fs::read_dir(sandbox.path("corpus")).unwrap().map(|file| file.unwrap().path()).collect()
}

#[test]
fn a_night_starts_with_all_that_the_last_one_reached() {
    let sandbox = Sandbox::new();
    let first = fuzz(&sandbox, "--corpus corpus --seed 1 --cases 2000 --jobs 2");
    let kept = first["corpus"]["added"].as_u64().unwrap();
    assert!((50..1000).contains(&kept) && first["corpus"]["loaded"] == 0);

    let again = fuzz(&sandbox, &format!("--corpus corpus --seed 2 --cases {kept}"));
    assert_eq!(
        (features(&again), &again["corpus"]["loaded"], files(&sandbox).len()),
        (features(&first), &kept.into(), 1)
    );
    assert!(sandbox.json("report.json")["notices"][0].as_str().unwrap().contains("drew no new one"));

    let next = fuzz(&sandbox, "--corpus corpus --seed 2 --cases 2000 --html report.html");
    assert!(features(&next) > features(&first) && next["last_new_case"].as_u64() > Some(kept));
    assert_eq!(next["curve"].as_array().unwrap().last().unwrap()[1], features(&next));
    assert!(sandbox.read("report.html").contains("<polyline points=\"56,"));
}

#[test]
fn without_a_corpus_a_seed_reaches_the_same() {
    let sandbox = Sandbox::new();
    let [one, two] = ["", "--jobs 2"].map(|jobs| fuzz(&sandbox, &format!("--seed 3 --cases 800 {jobs}")));
    assert_eq!((features(&one), one.get("corpus")), (features(&two), None));
}

#[test]
fn shards_share_a_folder_and_their_reports_merge() {
    let sandbox = Sandbox::new();
    let shard = |number: u8| {
        let reach = fuzz(&sandbox, &format!("--corpus corpus --seed 1 --cases 2000 --shard {number}/2"));
        std::fs::rename(sandbox.path("report.json"), sandbox.path(&format!("{number}.json"))).unwrap();
        reach["corpus"].clone()
    };
    let (first, second) = (shard(1), shard(2));
    assert!(second["loaded"] == first["added"] && second["added"].as_u64() < first["added"].as_u64());
    sandbox.run("report 1.json 2.json --html report.html").ends(0, "2000 passed");
    assert_eq!(sandbox.read("report.html").matches("<polyline").count(), 2);
}

#[test]
fn a_damaged_line_costs_only_itself() {
    let sandbox = Sandbox::new();
    let kept = fuzz(&sandbox, "--corpus corpus --seed 1 --cases 300")["corpus"]["added"].clone();
    let file = files(&sandbox).remove(0);
    let lines = std::fs::read_to_string(&file).unwrap().replace('\n', "\r\n");
    let other = "{\"format\":1,\"suite\":\"mead/ncip-15/fee\",\"input\":\"0x\"}\n";
    let damaged =
        format!("\u{feff}{lines}\n{other}{{\"format\":2,\"suite\":\"\",\"input\":\"0x\"}}\nnonsense\n{{\"form");
    std::fs::write(&file, &damaged).unwrap();
    assert_eq!(fuzz(&sandbox, "--corpus corpus --seed 1 --cases 600")["corpus"]["loaded"], kept);
    let notice = sandbox.json("report.json")["notices"][0].to_string();
    assert!(notice.contains("2 lines of the corpus") && notice.contains("reads format 1, not 2"), "{notice}");
    assert_eq!(std::fs::read_to_string(&file).unwrap(), damaged);
    sandbox.run("fuzz --adapter reference --corpus five.yaml").ends(2, "cannot hold a corpus");
}

#[test]
fn a_case_that_is_skipped_reaches_nothing() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let skips = "all:reply = {'type': 'unsupported', 'id': reply['id'], 'reason': 'no'}";
    sandbox.against("fuzz --only relay --cases 50 --corpus corpus", &[skips]).ends(2, "REACHED 0 features");
    assert!(files(&sandbox).is_empty());
}

#[test]
fn a_changed_case_fails_again_when_it_is_drawn_again() {
    needs!("python3");
    let sandbox = Sandbox::new();
    fuzz(&sandbox, "--corpus corpus --seed 1 --cases 300");
    let late_bug = "all:post['time'] += len(post['evicted']) > len(request['pre']['evicted']) + 1";
    let command = "fuzz --only relay --max-size 8 --corpus corpus --seed 2 --cases 1500 --jobs 2 --json report.json";
    sandbox.against(command, &[late_bug]).ends(1, "wrong state in time");
    assert!(
        sandbox.json("report.json")["findings"].as_array().unwrap().iter().all(|finding| finding["flaky"] == false)
    );
}
