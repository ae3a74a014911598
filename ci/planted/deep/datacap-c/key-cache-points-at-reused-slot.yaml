format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 129: {key$(n): f0$(1000 + n)}
cases:
  - name: key-cache-points-at-reused-slot
    about: The first of 129 key addresses still names its own account.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 129: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
    steps:
      - for n from 1 to 129:
          - {op: restore_bytes, from: market, address: key$(n).key, size: 1048576}
      - {op: use_bytes, from: market, address: key1.key, size: 1048576, rule: DATACAP-RESOLVE-KEY}
