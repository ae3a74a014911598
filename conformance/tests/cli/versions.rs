//! `gen`, `compare`, diagnosis and `explore`.

use std::path::Path;

use refstep_engine::Signatures;
use refstep_vectors::{Source, Suite, Version};
use rstest::rstest;

use crate::sandbox::{Sandbox, needs};

fn with_example(name: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../docs/examples/{name}.yaml"));
    sandbox.write("version.yaml", std::fs::read(path).unwrap());
    sandbox
}

/// A statement for `unruly.py` that answers with some parameters changed.
pub fn following(params: &str) -> String {
    format!(
        "all:request['params'].update({params}); reply = json.loads(subprocess.run([os.environ['REFSTEP'], 'serve'], \
         input=json.dumps(request), capture_output=True, text=True).stdout)"
    )
}

/// Whether the reference of the shipped version `old` fails a vector under `folder`, or has no answer to it.
fn fails_some(old: &str, folder: &Path) -> bool {
    let old = Version::shipped().iter().find(|version| version.name == old).unwrap();
    let sources = Source::find(&[folder.to_owned()], &[]).unwrap();
    let mut cases = sources.iter().flat_map(|source| Suite::read(&source.open().unwrap()).unwrap().cases);
    cases.any(|case| !case.holds_in(old, &mut Signatures::real()).unwrap_or(false))
}

/// A shipped version, and a change of one of its parameters.
#[rustfmt::skip]
const SINGLE_CHANGES: &[(&str, &[&str])] = &[
    ("trusted-meta-1", &[
        "window: 9999", "first_weight: 1001", "tolerance_percent: 11", "conversion_bonus: 3", "suspicion_percent: 11",
        "eviction_divisor: 3", "registration_interval: 3601", "suspicion_rounding: weight_down", "eviction: single_pass",
        "chain_id: 101", "contract: '0x00000000000000000000000000000000000074d2'", "disabled: [select]",
    ]),
    ("actors-v9", &[
        "min_size: 1048577", "max_signers: 255", "removal: false", "deal_methods: true", "wrong_caller: sys_forbidden",
        "unknown_method: not_found", "unknown_receiver: not_found", "signer_not_verifier: forbidden",
        "counter_encoding: bare", "removal_target: client", "negative_removal: grows", "returned_address: as_given",
        "removal_root_threshold: 2", "token_actor: false", "actors_must_exist: true", "signature_scheme: account",
        "multisig_caller: any", "disabled: [cancel]", "zero_key: not_found", "max_signature_bytes: 100",
        "pubkey_call: forbidden", "numbered_methods: false", "delegated_addresses: true",
    ]),
    ("actors-v10", &["multisig_fallback: true"]),
    ("lib9c-v200030", &[
        "phases: true", "fee_steps: per_transaction", "zero_price: free", "bad_gas_fields: ignored",
        "gas: {end_pledge: 2}", "max_recipients: 99", "pledge_gift: 2 Mead", "unapproved_end: gift", "thresholds: true",
        "refill_candidates: all", "refill_amount: whole", "refill_cycle: unfunded", "block_reward: 1 Mead",
        "activation_until: 7200001", "old_admission: everyone", "admission_checks_balance: false",
        "max_transactions: 99", "max_per_signer: 5", "propose_by_price: true", "disabled: [admit]",
        "nonce_order: listed", "max_per_signer_from: 2800002", "nonempty_blocks: null", "transfer_lock: null",
        "bencodex_reader: strict", "transaction_reader: strict", "transfer_type: transfer_asset9",
        "transfers_type: transfer_assets9",
    ]),
    ("lib9c-1.20", &[
        "proposer_percent: 2", "proposer_bonus_percent: 5", "activation: true", "rewards_need_proposer: false",
        "admission_lags: false", "guild_joining: if_new", "guild_pays_gas: true", "refills: false",
        "mortgage_pool: '0x0000000000000000000000000000000000000099'",
        "gas_pool: '0x0000000000000000000000000000000000000099'",
        "reward_pool: '0x0000000000000000000000000000000000000099'",
        "community_pool: '0x0000000000000000000000000000000000000099'",
    ]),
    ("ncip-15", &[
        "validator_gas: {end_pledge: 2}", "migration_mint: 1 Mead", "migration_refill: 5",
        "migrator: '0x0000000000000000000000000000000000000099'",
        "further_migrators: ['0x0000000000000000000000000000000000000099']",
        "phase_heights: {fill_in: 1000, validator: 2000, market: 3000}",
    ]),
];

#[rstest]
fn a_change_of_any_one_parameter_gives_a_suite_that_the_old_version_fails(
    #[values("datacap", "mead", "relay")] ruleset: &str,
) {
    let (sandbox, rule_set) = (Sandbox::new(), refstep_engine::find_rule_set(ruleset).unwrap());
    let own = SINGLE_CHANGES.iter().filter(|(old, _)| Version::find(rule_set, old).is_ok());
    let changes: Vec<_> = own.flat_map(|(old, changes)| changes.iter().map(move |change| (old, change))).collect();
    let params = Version::all_of(rule_set).next().unwrap().params().entries();
    // `max_block_bytes` only says which steps are undefined.
    for (name, _) in params.iter().filter(|(name, _)| name != "max_block_bytes") {
        assert!(changes.iter().any(|(_, change)| change.starts_with(&format!("{name}:"))), "add a change of {name}");
    }
    for (old, change) in changes {
        sandbox.write(
            "v.yaml",
            format!("{{format: 1, ruleset: {ruleset}, name: new, extends: {old}, params: {{{change}}}}}"),
        );
        // This is the search that gives `gen` its suite `changes`, without the time of the other suites.
        let out = tempfile::tempdir().unwrap();
        sandbox.run(&format!("compare {old} v.yaml --all --cases 300 --out {}", out.path().display())).ends(0, "");
        assert!(fails_some(old, &out.path().join(ruleset).join("new")), "{change}");
    }
}

#[test]
fn gen_says_which_change_no_vector_shows() {
    let sandbox = Sandbox::new();
    sandbox
        .write("v.yaml", "{format: 1, ruleset: mead, name: new, extends: ncip-15, params: {propose_by_price: false}}");
    sandbox
        .run("gen --version-file v.yaml --out new --cases 300")
        .ends(0, "no vector shows the change of `propose_by_price`");
}

#[rstest]
#[case("harsher-suspicion", "trusted-meta-1", "RELAY-SUSPICION")]
#[case("gas-table", "ncip-15", "validator_gas.request_pledge")]
fn a_worked_example_gives_a_suite_that_the_old_version_fails(
    #[case] name: &str,
    #[case] old: &str,
    #[case] shown: &str,
) {
    let sandbox = with_example(name);
    sandbox.run("gen --version-file version.yaml --out new --cases 2000").ends(0, " mutants caught (");
    sandbox.run("run new --adapter reference --no-skips").ends(0, " 0 failed");
    let ruleset = Version::shipped().iter().find(|version| version.name == old).unwrap().rule_set.name;
    assert!(fails_some(old, &sandbox.path(&format!("new/{ruleset}/{name}/changes.yaml"))));
    sandbox.run(&format!("compare {old} version.yaml --cases 1000 --out shown")).ends(0, shown);
    assert!(sandbox.read("shown/changes.md").contains(&format!("| {old} | {name} |")));
    sandbox.run("run shown --adapter reference").ends(0, " 0 failed");
}

#[test]
fn a_client_fails_the_draft_of_fip_0118_until_it_declares_it() {
    needs!("python3");
    let (sandbox, run) = (with_example("retire-datacap"), "run new --only */*/transition --no-skips");
    sandbox.run("gen --version-file version.yaml --out new --cases 300").ends(0, " mutants caught (");
    sandbox.run("explain datacap/retire-datacap/transition/a-pending-proposal-executes new").ends(0, "forbidden");
    let declares = |versions: &str| format!("hello:reply['rulesets']['datacap']['versions'] = {versions}");
    sandbox.against(run, &[&declares("['actors-v18']")]).ends(2, "no case ran");
    sandbox.against(run, &[&declares("['actors-v18', 'retire-datacap']")]).ends(0, " 0 failed, 0 skipped");
}

#[test]
fn the_shipped_vectors_are_what_gen_makes_and_stay_small() {
    let sandbox = Sandbox::new();
    sandbox.run("gen --only '*' --out new").ends(0, "");
    let (shipped, made) = (Source::vectors(), Source::find(&[sandbox.path("new")], &[]).unwrap());
    assert_eq!(shipped.len(), made.len(), "run ci/refresh");
    for source in &shipped {
        let file = format!("{}.yaml", source.suite_id().unwrap());
        let committed = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../vectors").join(&file));
        assert!(committed.unwrap() == sandbox.read(&format!("new/{file}")), "{file} is stale: run ci/refresh");
    }
    let (scale, others): (Vec<_>, Vec<_>) =
        shipped.iter().partition(|file| file.suite_id().unwrap().ends_with("/scale"));
    assert_eq!(scale.len(), Version::shipped().len());
    for (files, each, all) in [(scale, 2_000_000, 10_000_000), (others, 1_000_000, 15_000_000)] {
        assert!(files.iter().all(|file| file.size() < each));
        assert!(files.iter().map(|file| file.size()).sum::<u64>() < all);
    }
}

#[test]
fn gen_keeps_what_it_did_not_write() {
    let (sandbox, command) =
        (with_example("harsher-suspicion"), "gen --version-file version.yaml --out new --cases 200");
    sandbox.write("new/relay/harsher-suspicion/mine.yaml", "mine");
    sandbox.run(command).ends(0, "");
    sandbox.write("new/relay/harsher-suspicion/calls.yaml", "mine too");
    sandbox.run(command).ends(2, "calls.yaml: refstep did not write this file");
    let kept = ["mine", "calls"].map(|name| sandbox.read(&format!("new/relay/harsher-suspicion/{name}.yaml")));
    assert_eq!(kept, ["mine", "mine too"]);
}

#[rstest]
#[case("window: 0", "params.window: 0 is out of range")]
#[case("suspicion_percent: 100", "use a value from 0 to 99")]
#[case("disabled: [suspekt]", "did you mean `suspect`")]
fn a_bad_parameter_is_refused_with_its_line(#[case] params: &str, #[case] says: &str) {
    let sandbox = with_example("harsher-suspicion");
    sandbox.edit("version.yaml", "suspicion_percent: 20", params);
    sandbox.run("gen --version-file version.yaml --out new").ends(2, says).ends(2, "version.yaml:5:");
}

#[rstest]
#[case("actors-v7 actors-v8", &["ROOT-ONLY", "FIRST-IS-VERIFIER", "FIRST-SIGNATURE", "RECEIVER-EXISTS", "METHOD-EXISTS"])]
#[case("actors-v8 actors-v9", &["METHOD-EXISTS", "FIRST-SIGNATURE", "TARGET-IS-CLIENT", "TARGET-NOT-REGISTRY", "NOT-NEGATIVE", "GRANT-RECEIVER-EXISTS", "step 0.client"])]
#[case("ncip-15 lib9c-v200030", &["FEE-POSITIVE", "MEAD-IGNORED", "no phases", "MINT-FOR-MIGRATOR", "ACTIVATION-NO-OP", "ONE-ROLE", "gas.transfer_other", "no thresholds", "MEAD-REFILL", "cycle", "BLOCK-REWARD", "is proposed", "`amend_pledge`", "END-PLEDGE", "ADMIT-ACTIVATED"])]
fn compare_finds_the_known_differences(#[case] versions: &str, #[case] differences: &[&str]) {
    let ran = Sandbox::new().run(&format!("compare {versions} --all"));
    differences.iter().for_each(|difference| _ = ran.ends(0, difference));
}

#[rstest]
#[case(
    "run --only relay/trusted-meta-1/suspicion",
    "suspicion_rounding='weight_down'",
    "matches `suspicion_rounding: weight_down`"
)]
#[case(
    "fuzz --only relay/*/weights --seed 1 --cases 40",
    "suspicion_rounding='weight_down'",
    "matches `suspicion_rounding: weight_down`"
)]
#[case(
    "run --only datacap/actors-v7/removal",
    "wrong_caller='forbidden', signer_not_verifier='not_found', counter_encoding='bare'",
    "behaves like `actors-v8`"
)]
fn diagnosis_names_what_the_adapter_follows(#[case] command: &str, #[case] params: &str, #[case] says: &str) {
    needs!("python3");
    Sandbox::new().against(command, &[&following(params)]).ends(1, says);
}

#[test]
fn no_diagnosis_is_made_up() {
    needs!("python3");
    let ran =
        Sandbox::new().against("run --only relay/trusted-meta-1/suspicion", &[&following("suspicion_percent=11")]);
    assert!(!ran.ends(1, "FAIL").stdout.contains("DIAGNOSIS"));
}

#[test]
fn explore_counts_states_and_finds_a_wrong_transition() {
    let sandbox = Sandbox::new();
    let moves = "[{op: advance, seconds: 1}, {op: advance, seconds: 2}]";
    sandbox.write(
        "moves.yaml",
        format!("format: 1\nruleset: relay\ncases: [{{name: m, about: Time., pre: {{}}, steps: {moves}}}]"),
    );
    // The times 0 to 6 are reached, and 0 to 4 are expanded.
    sandbox.run("explore moves.yaml --depth 3").ends(0, "7 states and 10 transitions");
    sandbox.run("explore --depth 2 --adapter reference").ends(0, " 0 failed, 0 skipped");
    needs!("python3");
    sandbox
        .against("explore moves.yaml", &["all:if post['time'] == 5: post['time'] = 4"])
        .summary("8 passed, 2 failed, 0 skipped");
    sandbox.run("run findings --adapter reference").summary("1 passed, 0 failed, 0 skipped");
}

#[test]
fn compare_starts_with_a_table_and_gives_one_case_for_each_change() {
    let ran = Sandbox::new().run("compare lib9c-v200030 lib9c-1.20 --cases 1500");
    let lines: Vec<&str> = ran.ends(0, "`--all` shows").stdout.lines().collect();
    assert!(lines.len() <= 150, "{}", ran.stdout);
    let [old, new] =
        ["lib9c-v200030", "lib9c-1.20"].map(|name| Version::shipped().iter().find(|one| one.name == name).unwrap());
    let changed = old.params().entries().iter().filter(|(name, value)| new.params().get(name) != Some(value));
    for (row, (name, _)) in changed.enumerate() {
        assert!(lines[3 + row].starts_with(&format!("{name} ")), "{name}");
        assert_eq!(lines.iter().filter(|line| line.split(", at ").next() == Some(name)).count(), 1, "{name}");
    }
    ran.ends(0, "block_reward, at MEAD-BLOCK-REWARD\n    step 0: block");
}
