# What a version finds of the one that it extends. docs/versions.md has what each of upstream's migrations does.
format: 1
ruleset: datacap
upgrade: true
inherited_by: [actors-v10]
names:
  registry: f06
  root: f080
  alice: f0101
  bob: f0102
  nora: f0103
  nick: f0104
  client: f0105
  ghost: f0150
  new: f0200
let:
  # An amount that both versions take.
  size: max(min_size, old.min_size)
  removes: removal and old.removal and max(removal_root_threshold, old.removal_root_threshold) <= 2 and disabled == null
defs:
  upgrade: &upgrade {op: upgrade}
  start: &start
    next_id: 200
    accounts: {alice: alice.key, bob: bob.key, nora: nora.key, nick: nick.key, client: client.key}
    root: root
    multisig: {signers: [alice, bob], threshold: 2}
  granted: &granted {<<: *start, verifiers: {nora: 0, nick: 0}, clients: {client: $(size)}}
  removal: &removal
    op: remove_datacap
    client: client
    amount: 1
    first: {verifier: nora, signature: {signed_by: nora}}
    second: {verifier: nick, signature: {signed_by: nick}}
  propose: &propose {op: propose, from: alice, to: registry, value: 0, expect: {txn: 0, applied: false}}
  approve: &approve {op: approve, from: bob, txn: 0, hash: {matches: true}}
cases:
  - name: a-pending-proposal-executes
    about: A proposal from before the upgrade keeps its approval and its hash, and runs under the new rules.
    only_if: old.disabled == null
    pre: *start
    steps:
      - {<<: *propose, call: {op: add_verifier, address: nora, allowance: $(size)}}
      - *upgrade
      - <<: *approve
        expect: {applied: true, inner: {outcome: "$('ok' if disabled == null else 'forbidden')"}}
        rule: "$('DATACAP-ADD-VERIFIER' if disabled == null else 'DATACAP-ENABLED')"
    post: {multisig/pending: [], verifiers: {if disabled == null: {nora: $(size)}}}

  - name: a-pending-proposal-is-under-the-new-minimum
    about: An allowance that was enough when it was proposed is refused when it executes.
    only_if: min_size > old.min_size and disabled == null
    pre: *start
    steps:
      - {<<: *propose, call: {op: add_verifier, address: nora, allowance: $(min_size - 1)}}
      - *upgrade
      - {<<: *approve, expect: {inner: {outcome: illegal_argument}}, rule: DATACAP-VERIFIER-MIN-SIZE}

  - name: allowances-and-balances-stay
    about: A grant after the upgrade takes from the same allowance as one before it, and adds to the same balance.
    only_if: disabled == null and old.disabled == null
    pre: {<<: *start, verifiers: {nora: $(2 * size + 7)}}
    steps:
      - {op: add_client, from: nora, address: client, allowance: $(size + 3)}
      - {<<: *upgrade, post: {verifiers: {nora: $(size + 4)}, clients: {client: $(size + 3)}}}
      - {op: add_client, from: nora, address: client, allowance: $(size)}
    post: {verifiers: {nora: 4}, clients: {client: $(2 * size + 3)}}

  - name: a-signed-removal-waits-in-a-proposal
    about: Signatures from before the upgrade hold after it only if the counter is encoded in the same way.
    only_if: removes
    let: {holds: counter_encoding == old.counter_encoding}
    pre: *granted
    steps:
      - {<<: *propose, call: *removal}
      - *upgrade
      - <<: *approve
        expect: {inner: {outcome: "$('ok' if holds else 'illegal_argument')"}}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {client: $(size - 1 if holds else size)}}

  - name: counters-stay
    about: A counter that was used before the upgrade stays used.
    only_if: removes
    pre: *granted
    steps:
      - {<<: *removal, from: root}
      - *upgrade
      - <<: *removal
        from: root
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - {<<: *removal, from: root}
    post: {counters: {nora: {client: 2}, nick: {client: 2}}}

  - name: removal-begins
    about: A removal that was proposed before its method existed executes after the upgrade, with counters of 0.
    only_if: removal and not old.removal and removal_root_threshold <= 2
    pre: *granted
    steps:
      - {<<: *removal, from: root, expect: {outcome: $(old.unknown_method)}, rule: DATACAP-METHOD-EXISTS}
      - {<<: *propose, call: *removal}
      - *upgrade
      - {<<: *approve, expect: {inner: {outcome: ok, removed: 1}}, rule: DATACAP-REMOVE}
    post: {counters: {nora: {client: 1}, nick: {client: 1}}}

  - name: clients-become-holders-of-tokens
    about: Every client keeps its bytes, even one with a single byte or no actor, but the registry loses its own.
    only_if: token_actor and not old.token_actor
    pre: {<<: *start, clients: {registry: $(size), client: 1, ghost: $(size)}}
    steps: [*upgrade]
    post: {next_id: 200, clients: {client: 1, ghost: $(size)}}

  - name: the-zero-address-gets-an-account
    about: The upgrade that brings f4 addresses gives the next ID to Ethereum's zero address.
    only_if: delegated_addresses and not old.delegated_addresses
    pre: *start
    steps:
      - {<<: *upgrade, post: {next_id: 201, actors/f0200/kind: eth_account}}
      - {op: add_signer, from: root, signer: new.key, increase: false, rule: DATACAP-NEW-ACCOUNT}
    post: {multisig/signers: [alice, bob, f0201]}

  - name: a-role-without-an-actor-stays
    about: A verifier at an ID with no actor outlives the upgrade and can be removed, but not added again.
    only_if: actors_must_exist and not old.actors_must_exist and disabled == null
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: ghost, allowance: $(size)}
      - {<<: *upgrade, post: {verifiers: {ghost: $(size)}}}
      - {op: remove_verifier, from: root, address: ghost}
      - {op: add_verifier, from: root, address: ghost, allowance: $(size), expect: {outcome: not_found},
         rule: DATACAP-ACTOR-EXISTS}
