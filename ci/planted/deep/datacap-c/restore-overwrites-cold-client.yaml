format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 2: {key$(n): f0$(1000 + n)}
cases:
  - name: restore-overwrites-cold-client
    about: Bytes are added to a balance that has rested for 300 steps.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 2: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
      clients: {key2: 1048576}
    steps:
      - for n from 1 to 300:
          - {op: add_verifier, from: root, address: key1, allowance: 1048576}
      - {op: restore_bytes, from: market, address: key2, size: 1048576, rule: DATACAP-RESTORE}
