# Five small cases. The misbehaving adapter knows the third by its allowance.
format: 1
ruleset: datacap
versions: [actors-v8]
names: {root: f080, ann: f0100, nora: f0101, carl: f0102}
defs:
  start: &start
    next_id: 200
    accounts: {ann: ann.key, nora: nora.key, carl: carl.key}
    root: root
    multisig: {signers: [ann], threshold: 1}
  add: &add {op: add_verifier, from: root, address: nora, rule: DATACAP-ADD-VERIFIER}
cases:
  - {name: one, about: The first., pre: *start, steps: [{<<: *add, allowance: 1111111}]}
  - {name: two, about: The second., pre: *start, steps: [{<<: *add, allowance: 2222222}]}
  - name: three
    about: A grant, and one too many.
    pre: *start
    steps:
      - {<<: *add, allowance: 3333333}
      - {op: add_client, from: nora, address: carl, allowance: 3000000}
      - {op: add_client, from: nora, address: carl, allowance: 1048576, expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
      - {op: propose, from: ann, to: f06, value: 0, call: {op: remove_verifier, address: nora}, expect: {txn: 0}}
    post: {clients/carl: 3000000, verifiers/nora: null}
  - {name: four, about: The fourth., pre: *start, steps: [{<<: *add, allowance: 4444444}]}
  - {name: five, about: The fifth., pre: *start, steps: [{<<: *add, allowance: 5555555}]}
