format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
cases:
  - name: top-up-keeps-folded-grants
    about: A new allowance replaces the old one, also after 40 grants.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
      root: root
      multisig: {signers: [alice], threshold: 1}
      verifiers: {alice: 52428800}
    steps:
      - for n from 1 to 40:
          - {op: add_client, from: alice, address: f0$(1000 + n), allowance: 1048576}
      - {op: add_verifier, from: root, address: alice, allowance: 52428800, rule: DATACAP-ADD-VERIFIER}
