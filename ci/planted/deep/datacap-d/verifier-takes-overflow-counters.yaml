format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
  bob: f0102
cases:
  - name: verifier-takes-overflow-counters
    about: All 33 counters of a verifier outlive it.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
        bob: bob.key
      root: root
      multisig: {signers: [alice], threshold: 1}
      verifiers: {alice: 1048576, bob: 1048576}
      counters:
        alice:
          for n from 1 to 33:
            f0$(1000 + n): 1
    steps:
      - {op: remove_verifier, from: root, address: alice, rule: DATACAP-REMOVE-VERIFIER}
