# FIP-0118 retires DataCap. Each of the registry's four methods decodes its parameters, and then refuses.
format: 1
ruleset: datacap
versions: [fip-0118]
names:
  registry: f06
  root: f080
  ann: f0101
  ben: f0102
  carl: f01000
  nora: f01001
  nick: f01002
  newcomer: null
let:
  # The lowest threshold at which the root may remove DataCap, or 2 where any will do.
  quorum: removal_root_threshold if removal_root_threshold > 0 else 2
  holders: max(2, quorum)
defs:
  retired: &retired {expect: {outcome: forbidden}, rule: DATACAP-ENABLED}
  removal: &removal
    op: remove_datacap
    client: carl
    amount: $(min_size)
    first: {verifier: nora, signature: {signed_by: nora}}
    second: {verifier: nick, signature: {signed_by: nick}}
  may_remove: &may_remove
    signers: [ann, ben, {for n from 3 to holders: [f0$(200 + n)]}]
    threshold: $(quorum)
  start: &start
    next_id: 2000
    accounts: {ann: ann.key, ben: ben.key, carl: carl.key, nora: nora.key, nick: nick.key}
    root: root
    multisig: {signers: [ann, ben], threshold: 2}
    verifiers: {nora: $(4 * min_size), nick: $(4 * min_size)}
    clients: {carl: $(4 * min_size)}
cases:
  - name: no-new-verifier
    about: The root cannot make a verifier, or change an allowance.
    pre: *start
    steps:
      - {<<: *retired, op: add_verifier, from: root, address: ben, allowance: $(min_size)}
      - {<<: *retired, op: add_verifier, from: root, address: nora, allowance: $(min_size)}

  - name: verifiers-stay
    about: The root cannot remove a verifier.
    pre: *start
    steps:
      - {<<: *retired, op: remove_verifier, from: root, address: nora}

  - name: no-grant
    about: A verifier cannot grant what it has left.
    pre: *start
    steps:
      - {<<: *retired, op: add_client, from: nora, address: carl, allowance: $(min_size)}

  - name: no-removal
    about: A removal with two right signatures takes nothing, and moves no counter.
    pre: {<<: *start, multisig: *may_remove}
    steps:
      - {<<: [*retired, *removal], from: root}

  - name: before-any-other-check
    about: A size under the minimum, a stranger and a missing verifier all get the same refusal.
    pre: *start
    steps:
      - {<<: *retired, op: add_verifier, from: root, address: ben, allowance: 0}
      - {<<: *retired, op: add_client, from: ben, address: carl, allowance: $(min_size)}
      - {<<: *retired, op: remove_verifier, from: root, address: ben}

  - name: before-an-address-is-resolved
    about: No account is made for a new key, and an f2 address that no actor has is not looked up.
    pre: *start
    steps:
      - {<<: *retired, op: add_client, from: nora, address: newcomer.key, allowance: $(min_size)}
      - {<<: *retired, op: add_client, from: nora, address: f2fmvswkzlfmvswkzlfmvswkzlfmvswkzlpm5mlpy,
         allowance: $(min_size)}
    post: {next_id: 2000}

  - name: after-decoding
    about: Parameters that do not decode are refused for that.
    pre: *start
    steps:
      - {<<: *removal, from: root, second: {verifier: nick, signature: "0x"},
         expect: {outcome: serialization}, rule: DATACAP-SIGNATURE-DECODES}

  - name: pending-removal-comes-to-nothing
    about: A removal that was proposed earlier still executes, and the multisig reports the refusal.
    pre: *start
    steps:
      - {op: propose, from: ann, to: registry, value: 0, call: *removal,
         expect: {applied: false}, rule: DATACAP-PROPOSE}
      - {op: approve, from: ben, txn: 0, hash: {matches: true},
         expect: {applied: true, inner: {outcome: forbidden}}, rule: DATACAP-ENABLED}
    post: {multisig/pending: [], clients: {carl: $(4 * min_size)}}
