//! Each invariant fires on a state or a step that breaks it. No step of the rules makes one.

use super::datacap::DataCap;
use super::mead::Mead;
use super::relay::Relay;
use super::testing::{params_value, yaml};
use crate::data::{Mode, Value, read};
use crate::kit::{Kind, RuleSet, Transition, Violations};

/// `breaches` has, by an invariant's ID, a `state` or a step from `before` to `after` that breaks it
/// and no other. Each state has the fields of `usual` that it lacks.
fn check<R: RuleSet>(version: &str, usual: &str, breaches: &str) {
    let usual = parse(usual);
    let breaches = parse(breaches);
    assert_eq!(fired::<R>(version, &usual, &parse("state: {}")), [""; 0]);
    for invariant in R::RULES.iter().filter(|rule| rule.kind == Kind::Invariant) {
        let fired = breaches.get(invariant.id).map(|breach| fired::<R>(version, &usual, breach));
        assert_eq!(fired, Some(vec![invariant.id]));
    }
}

fn fired<R: RuleSet>(version: &str, usual: &Value, breach: &Value) -> Vec<&'static str> {
    let changed = |mut base: Value, field| {
        for (key, value) in breach.get(field).map_or(&[][..], Value::entries) {
            base.set(key, value.clone());
        }
        base
    };
    let state = |field| {
        let mut state = read(&changed(usual.clone(), field), Mode::Concrete).unwrap();
        R::normalize(&mut state);
        state
    };
    let params = &read(&changed(params_value::<R>(version), "params"), Mode::Concrete).unwrap();
    let mut found = Violations::default();
    match breach.get("op").zip(breach.get("output")) {
        None => R::check_state(params, &state("state"), &mut found),
        Some((op, output)) => {
            let op = &read(op, Mode::Concrete).unwrap();
            let output = &read(output, Mode::Concrete).unwrap();
            let step = Transition::<R> { params, before: &state("before"), op, output, after: &state("after") };
            R::check_step(&step, &mut found);
        }
    }
    found.0.iter().map(|(invariant, _)| invariant.id).collect()
}

/// `$a` and `$b` stand for two addresses, and `$id` for 32 bytes.
fn parse(text: &str) -> Value {
    let hex = |byte: &str, length| format!("'0x{}'", byte.repeat(length));
    yaml(&text.replace("$a", &hex("a1", 20)).replace("$b", &hex("b2", 20)).replace("$id", &hex("01", 32)))
}

#[test]
fn every_invariant_of_datacap_fires() {
    let breaches = "
DATACAP-VALID-ACCOUNTS: {state: {next_id: 99}}
DATACAP-VALID-ACTORS: {state: {actors: {f0150: {kind: placeholder, address: null}}}}
DATACAP-VALID-ROOT: {state: {multisig: null}}
DATACAP-VALID-SIGNERS: {state: {multisig: {signers: [f0100], threshold: 2}}}
DATACAP-VALID-PENDING:
  state:
    multisig:
      signers: [f0100]
      threshold: 1
      pending: [{id: 0, to: f06, call: {op: remove_verifier, address: f0100}, approved: [f0100]}]
DATACAP-VALID-BALANCES: {state: {verifiers: {f0100: -1}}}
DATACAP-DISTINCT-ROLES: {state: {verifiers: {f0100: 1}, clients: {f0100: 1}}}
DATACAP-GRANTS-CONSERVE:
  before: {verifiers: {f0100: 5}}
  op: {op: add_client, from: f0100, address: f0101, allowance: 2}
  output: {outcome: ok}
  after: {verifiers: {f0100: 4}, clients: {f0101: 2}}
DATACAP-COUNTERS-RISE:
  before: {counters: {f0100: {f0101: 1}}}
  op: {op: remove_verifier, from: f080, address: f0100}
  output: {outcome: ok}
";
    check::<DataCap>("actors-v18", "{next_id: 200, root: f080, multisig: {signers: [f0100], threshold: 1}}", breaches);
}

#[test]
fn every_invariant_of_mead_fires() {
    let breaches = "
MEAD-NO-NEGATIVE-BALANCE: {state: {balances: {$a: -1}}}
MEAD-VALID-CURRENCIES: {state: {currencies: {Mead: {}}}}
MEAD-VALID-PHASE: {state: {phase: market}}
MEAD-VALID-PLEDGES: {state: {pledges: {$a: {patron: $b, refill: 4, threshold: 1}}}}
MEAD-VALID-GUILD: {state: {guild: {address: $a}}}
MEAD-SUPPLY:
  op: {op: block, proposer: $b, transactions: []}
  output: {outcome: ok, minted: 5, burned: 1}
  after: {balances: {$a: 5}}
MEAD-FEE-CAPPED:
  op: {op: block, proposer: $b, transactions: [{signer: $a, max_gas_price: 1 Mead, gas_limit: 4, actions: []}]}
  output: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 5 Mead}]}
MEAD-REFILL-CAPPED:
  op: {op: block, proposer: $b, transactions: []}
  output: {outcome: ok, refills: [{agent: $a, from: $b, to: $a, amount: 5 Mead}]}
  after: {pledges: {$a: {patron: $b, approved: true, refill: 4}}}
MEAD-FAILURE-LEAVES-FEE:
  op: {op: evaluate, proposer: $b, transactions: [{signer: $a, actions: [{type: game, fails: true}]}]}
  output: {outcome: ok, transactions: [{outcome: action_failed, gas_used: 1, fee: 0 Mead}]}
  after: {nonces: {$a: 1}, activated: [$a]}
";
    check::<Mead>("lib9c-v200030", "{}", breaches);
}

#[test]
fn every_invariant_of_relay_fires() {
    let breaches = "
RELAY-VALID-WEIGHTS: {state: {relays: {$a: 0}}}
RELAY-NONE-UNDER-LINE: {state: {relays: {$a: 1000, $b: 1}}}
RELAY-POOL-OR-EVICTED: {state: {evicted: [$a]}}
RELAY-WINDOW-LENGTH:
  params: {window: 1}
  state: {targets: {$b: {window: [{relay: $b, time: 0, count: 2}]}}}
RELAY-VALID-TIMES: {state: {targets: {$b: {window: [{relay: $a, time: 1, count: 1}]}}}}
RELAY-VALID-FUNDS: {state: {earnings: {$a: -1}}}
RELAY-SOME-RELAY-PASSES:
  params: {window: 2, tolerance_percent: 0}
  state: {targets: {$b: {window: [{relay: $a, time: 0, count: 2}]}}}
RELAY-FUNDS-CONSERVED: {op: {op: advance, seconds: 0}, output: {outcome: ok}, after: {earnings: {$a: 1}}}
RELAY-POOL-SURVIVES: {op: {op: advance, seconds: 0}, output: {outcome: ok}, after: {relays: {}}}
RELAY-RESULTS-STAY:
  before: {targets: {$b: {results: {$a: {$id: '0x01'}}}}}
  op: {op: advance, seconds: 0}
  output: {outcome: ok}
  after: {targets: {$b: {results: {$a: {$id: '0x02'}}}}}
RELAY-REGISTRATION-EVICTS-NONE:
  op: {op: register_relay, relay: $b}
  output: {outcome: ok}
  after: {relays: {$b: 1000}, evicted: [$a]}
";
    check::<Relay>("trusted-meta-1", "relays: {$a: 1000}", breaches);
}
