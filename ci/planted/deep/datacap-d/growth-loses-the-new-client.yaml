format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
cases:
  - name: growth-loses-the-new-client
    about: A table of 380 clients takes ten more.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
      root: root
      multisig: {signers: [alice], threshold: 1}
      verifiers: {alice: 10485760}
      clients:
        for n from 1 to 380:
          f0$(1000 + n): 1048576
    steps:
      - for n from 381 to 390:
          - {op: add_client, from: alice, address: f0$(1000 + n), allowance: 1048576, rule: DATACAP-GRANT}
