format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 3: {key$(n): f0$(1000 + n)}
cases:
  - name: compaction-drops-spent-verifiers
    about: A verifier at 0 is still one after 2048 steps.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 3: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
      verifiers: {key2: 1048576}
    steps:
      - {op: add_client, from: key2, address: key3, allowance: 1048576, rule: DATACAP-GRANT}
      - for n from 1 to 2048:
          - {op: restore_bytes, from: market, address: key3, size: 1048576}
