//! What each command shows and writes.

use insta::assert_snapshot;
use rstest::rstest;

use crate::sandbox::{FIVE, Sandbox, THIRD, needs};

#[rstest]
#[case("wrong_outcome", "results[2]['outcome'] = 'ok'")]
#[case("wrong_state", "if post['clients']: post['clients']['f0102'] = '2999999'")]
#[case("state_not_loaded", "all:post['next_id'] = 7")]
#[case("one_cause", "all:results[0]['outcome'] = 'forbidden'")]
#[case("crash", "sys.exit('\\x1b[31mout of cheese\\n::error::no')")]
fn a_failure_explains_itself(#[case] name: &str, #[case] statement: &str) {
    needs!("python3");
    assert_snapshot!(name, Sandbox::new().unruly("", &[statement]).ends(1, "FAIL").stdout);
}

#[test]
fn explain_shows_a_case_and_a_rule() {
    let sandbox = Sandbox::new();
    assert_snapshot!("explain_case", sandbox.run(&format!("explain {THIRD} vectors")).ends(0, "").stdout);
    assert_snapshot!("explain_rule", sandbox.run("explain DATACAP-GRANT vectors").ends(0, "").stdout);
    sandbox.run("explain DATACAP-GRANTS").ends(2, "did you mean `DATACAP-GRANT`");
    sandbox.edit(FIVE, "illegal_argument}", "forbidden}");
    sandbox.run(&format!("explain {THIRD} vectors")).ends(1, "DISAGREES: step 2");
    sandbox.run("run vectors --adapter reference").ends(1, "the vector itself does not agree with the reference");
}

#[test]
fn rules_tells_covered_from_uncovered_and_unreachable() {
    let sandbox = Sandbox::new();
    sandbox
        .run("rules vectors")
        .ends(0, "not covered: DATACAP-ROOT-ONLY")
        .ends(0, "not reachable: DATACAP-ACTOR-EXISTS");
    sandbox.run("rules vectors --json rules.json").ends(0, "");
    let covered = sandbox.json("rules.json")["versions"][0]["covered"].to_string();
    assert!(covered.contains("DATACAP-GRANT-WITHIN-ALLOWANCE") && !covered.contains("DATACAP-ROOT-ONLY"));
}

#[test]
fn the_rule_pages_end_with_the_catalogue() {
    for rule_set in refstep_engine::RULE_SETS {
        let page = page(&format!("rules/{}", rule_set.name));
        let written = Sandbox::new().run(&format!("rules --markdown {}", rule_set.name)).stdout;
        assert!(written.contains("## Rules") && page.ends_with(&written), "run ci/refresh");
    }
}

#[test]
fn serve_passes_every_shipped_vector() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command("run --no-skips --jobs 2 --timeout 60 --");
    crate::sandbox::Ran::from(command.args([crate::sandbox::REFSTEP, "serve"]).output().unwrap())
        .ends(0, " 0 failed, 0 skipped");
}

#[test]
fn serve_answers_bad_requests_and_goes_on() {
    let input = "nonsense\n\n{\"type\":\"case\",\"id\":1,\"ruleset\":\"datacap\",\"version\":\"actors-v8\",\"pre\":{},\"steps\":[]}\n{\"type\":\"cas\",\"id\":2}";
    assert_snapshot!(Sandbox::new().pipe("serve", input).ends(0, "").stdout);
}

#[test]
fn a_request_holds_no_expectation() {
    let requests = Sandbox::new().run("export vectors").stdout;
    assert_eq!(requests.lines().count(), 5);
    assert!(["expect", "post", "rules\"", "three"].iter().all(|word| !requests.contains(word)));
}

#[rstest]
#[case("--only datacap/actors-v8/five/t", 2)]
#[case("--only 'datacap/*/five/f*'", 2)]
#[case("--only 'datacap/*/fi*'", 5)]
#[case("--only '*/one' --only '*two*'", 2)]
#[case("--shard 1/2", 3)]
#[case("--shard 2/2 --jobs 3", 2)]
fn filters_select(#[case] flags: &str, #[case] cases: usize) {
    Sandbox::new()
        .run(&format!("run vectors --adapter reference {flags}"))
        .summary(&format!("{cases} passed, 0 failed, 0 skipped"));
}

#[test]
fn a_named_adapter_is_built_and_run_in_the_folder_of_its_config() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let build = "[python3, -c, \"import shutil; shutil.copy('../unruly.py', 'built.py')\"]";
    sandbox
        .write("client/refstep.yaml", format!("adapters:\n  mine: {{build: {build}, command: [python3, built.py]}}\n"));
    sandbox.run("run vectors --config client/refstep.yaml --adapter mine").ends(0, "5 passed");
    sandbox.edit("client/refstep.yaml", "../unruly.py", "gone.py");
    sandbox.run("run vectors --config client/refstep.yaml --adapter mine").ends(2, "build");
}

#[test]
fn fill_checks_for_stale_files_and_keeps_edited_ones() {
    let sandbox = Sandbox::new();
    sandbox.run("fill five.yaml --check").ends(0, "0 stale");
    sandbox.edit("five.yaml", "1111111", "1111112");
    sandbox.run("fill five.yaml --check").ends(1, "1 stale");
    sandbox.run("fill five.yaml").ends(0, "filled");
    sandbox.edit(FIVE, "The first.", "Mine now.");
    sandbox.run("fill five.yaml").ends(2, "has been edited");
    assert!(sandbox.read(FIVE).contains("Mine now."));
}

fn page(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../docs/{name}.md", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn each_clause_names_rules_parameters_and_vectors_that_exist_or_gives_a_reason() {
    for rule_set in refstep_engine::RULE_SETS {
        let page = page(&format!("rules/{}", rule_set.name));
        let table = page.split_once("## The document, clause by clause").unwrap().1.split_once("<!--").unwrap().0;
        let places =
            table.lines().filter(|line| line.starts_with("| ")).skip(1).map(|row| row.split('|').nth(3).unwrap());
        assert!(places.clone().count() > 15);
        for place in places {
            let cited = |code: &&str| {
                if code.starts_with(&rule_set.name.to_uppercase()) {
                    rule_set.rule(code).unwrap();
                } else if code.contains('/') {
                    Sandbox::new().run(&format!("explain {code}")).ends(0, code);
                } else if page.split_once("## Parameters").unwrap().1.contains(&format!("\n| `{code}` |")) {
                    return true;
                } else {
                    assert!(["effect", "fip-0028", "ncip-15"].contains(code), "`{code}` in {place}");
                    return false;
                }
                true
            };
            let names = place.split('`').skip(1).step_by(2).filter(cited).count();
            assert!(names > 0 || place.starts_with(" None: "), "{place}");
        }
    }
}

#[test]
fn every_vector_that_the_findings_cite_exists() {
    let findings = page("findings");
    let ids: std::collections::BTreeSet<_> =
        findings.split('`').filter(|code| code.matches('/').count() == 3 && !code.contains(' ')).collect();
    let only: String = ids.iter().map(|id| format!(" --only {id}")).collect();
    Sandbox::new()
        .run(&format!("run --adapter reference{only}"))
        .summary(&format!("{} passed, 0 failed, 0 skipped", ids.len()));
}
