format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
cases:
  - name: role-check-reads-one-page
    about: The last of 101 verifiers cannot be a client.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
      root: root
      multisig: {signers: [alice], threshold: 1}
      verifiers:
        alice: 1048576
        for n from 1 to 100:
          f0$(1000 + n): 1048576
    steps:
      - op: add_client
        from: alice
        address: f01100
        allowance: 1048576
        expect: {outcome: illegal_argument}
        rule: DATACAP-GRANT-NOT-VERIFIER
