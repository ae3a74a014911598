format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
  for n from 1 to 49:
    key$(n): f0$(1000 + n)
cases:
  - name: undo-log-fills-up
    about: None of 49 refused grants leaves an account behind.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
      root: root
      multisig: {signers: [alice], threshold: 1}
    steps:
      - for n from 1 to 49:
          - op: add_client
            from: alice
            address: key$(n).key
            allowance: 1048576
            expect: {outcome: not_found}
            rule: DATACAP-GRANT-BY-VERIFIER
