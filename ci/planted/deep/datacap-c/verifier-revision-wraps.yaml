format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 3: {key$(n): f0$(1000 + n)}
cases:
  - name: verifier-revision-wraps
    about: Each of 256 grants is taken from the allowance.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 3: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
      verifiers: {key2: 314572800}
    steps:
      - for n from 1 to 256:
          - {op: add_client, from: key2, address: key3, allowance: 1048576, rule: DATACAP-GRANT}
