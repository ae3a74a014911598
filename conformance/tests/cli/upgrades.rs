//! Cases that cross from one version to the next.

use rstest::rstest;

use crate::sandbox::{Sandbox, needs};

const IGNORES_THE_UPGRADE: &str = "all:request['from']['params'] = request['params'] = request['from']['params']; \
    reply = json.loads(subprocess.run([os.environ['REFSTEP'], 'serve'], input=json.dumps(request), capture_output=True, \
    text=True).stdout)";

#[test]
fn a_shipped_upgrade_is_only_for_an_adapter_that_asks_and_has_both_versions() {
    needs!("python3");
    let sandbox = Sandbox::new();
    let run = "run --only datacap/actors-v8/transition --only datacap/actors-v8/story/ --no-skips";
    let declares = |support: &str| format!("hello:reply['rulesets']['datacap'].update({support})");
    let refuses_news = "all:assert 'from' not in request";
    sandbox.against(run, &[&declares("{'with': []}"), refuses_news]).ends(0, "4 cases for adapters with `upgrades`");
    sandbox
        .against(run, &[&declares("versions=['actors-v8']"), refuses_news])
        .ends(0, "4 cases of an upgrade from a version");
    let both = declares("{'versions': ['actors-v7', 'actors-v8'], 'with': ['upgrades', 'messages']}");
    let is_from_v7 = "all:assert request['from']['version'] == 'actors-v7' and {'op': 'upgrade'} in request['steps']";
    sandbox
        .against("run --only datacap/actors-v8/transition", &[&both, is_from_v7])
        .summary("4 passed, 0 failed, 0 skipped");
    sandbox
        .against("run --only datacap/actors-v8/transition", &[IGNORES_THE_UPGRADE])
        .ends(1, "FAIL datacap/actors-v8/transition/a-signed-removal-waits-in-a-proposal");
}

#[rstest]
#[case("relay", "trusted-meta-1", "window: 50", "a-window-that-shrinks")]
#[case("relay", "trusted-meta-1", "chain_id: 5", "a-signature-from-before")]
#[case("mead", "ncip-15", "pledge_gift: 0.5 Mead", "an-offer-ends-under-new-terms")]
#[case("datacap", "actors-v18", "disabled: [add_verifier, add_client]", "a-pending-proposal-executes")]
fn gen_makes_a_transition_suite_that_fails_an_adapter_which_stays_behind(
    #[case] ruleset: &str,
    #[case] old: &str,
    #[case] change: &str,
    #[case] shown_by: &str,
) {
    needs!("python3");
    let sandbox = Sandbox::new();
    sandbox
        .write("v.yaml", format!("{{format: 1, ruleset: {ruleset}, name: new, extends: {old}, params: {{{change}}}}}"));
    assert!(
        !sandbox.run("gen --version-file v.yaml --out new --cases 1000").ends(0, "").stdout.contains("/transition/")
    );
    let file = format!("new/{ruleset}/new/transition.yaml");
    assert!(sandbox.read(&file).contains("name: generated-1"));
    sandbox.against(&format!("run {file} --no-skips"), &[]).ends(0, " 0 failed");
    sandbox.run(&format!("explain {ruleset}/new/transition/{shown_by} new")).ends(0, "upgrade");
    sandbox.run(&format!("export {file} --with upgrades --format json --out json")).ends(0, "");
    sandbox.run("run json --adapter reference").ends(0, " 0 failed");
    sandbox
        .against(&format!("run {file} --only {ruleset}/new/transition/{shown_by}"), &[IGNORES_THE_UPGRADE])
        .ends(1, "0 passed");
}

#[rstest]
#[case(
    "mead",
    "lib9c-1.20",
    "{}",
    "[{op: upgrade}]",
    1,
    "no upgrade from lib9c-v200030 to lib9c-1.20 is stated: many releases"
)]
#[case("datacap", "fip-0118", "{}", "[{op: upgrade}]", 1, "no migration that we have seen")]
#[case("relay", "trusted-meta-1", "{}", "[{op: upgrade}]", 1, "trusted-meta-1 extends no version")]
#[case("datacap", "actors-v8", ROOT, "[]", 2, "needs the step `{op: upgrade}`")]
#[case("datacap", "actors-v8", ROOT, "[{op: upgrade}, {op: upgrade}]", 2, "steps[1]: a case has one `upgrade`")]
#[case("datacap", "actors-v8", ROOT, "[{op: upgrade, to: v9}]", 2, "`upgrade` has no field")]
#[case("datacap", "actors-v8", ROOT, "[{op: upgrade}, {op: cancl}]", 2, "steps[1]")]
fn an_upgrade_that_nothing_states_is_refused(
    #[case] ruleset: &str,
    #[case] version: &str,
    #[case] pre: &str,
    #[case] steps: &str,
    #[case] code: i32,
    #[case] says: &str,
) {
    let sandbox = Sandbox::new();
    let case = format!("{{name: a, about: It., pre: {pre}, steps: {steps}}}");
    sandbox.write(
        "s.yaml",
        format!("{{format: 1, ruleset: {ruleset}, upgrade: true, versions: [{version}], cases: [{case}]}}"),
    );
    sandbox.run("fill s.yaml --out new").ends(code, says);
}

const ROOT: &str = "{next_id: 200, root: f080, multisig: {signers: [f0101], threshold: 1}}";

#[test]
fn a_state_that_the_new_version_forbids_has_no_upgrade() {
    let sandbox = Sandbox::new();
    sandbox.write("v.yaml", "{format: 1, ruleset: datacap, name: new, extends: actors-v8, params: {max_signers: 1}}");
    let case =
        format!("{{name: a, about: It., pre: {}, steps: [{{op: upgrade}}]}}", ROOT.replace("f0101", "f0101, f0102"));
    sandbox.write("s.yaml", format!("{{format: 1, ruleset: datacap, upgrade: true, cases: [{case}]}}"));
    sandbox.run("fill s.yaml --version-file v.yaml").ends(1, "step 0 is undefined: the state breaks an invariant");
}
