format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
cases:
  - name: compaction-drops-spent-verifiers
    about: A verifier at 0 stays one while 24 others come and go.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
      root: root
      multisig: {signers: [alice], threshold: 1}
      verifiers: {alice: 0}
    steps:
      - for n from 1 to 24:
          - {op: add_verifier, from: root, address: f0$(1000 + n), allowance: 1048576}
          - {op: remove_verifier, from: root, address: f0$(1000 + n), rule: DATACAP-REMOVE-VERIFIER}
