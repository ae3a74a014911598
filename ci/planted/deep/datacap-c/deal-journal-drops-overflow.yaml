format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 2: {key$(n): f0$(1000 + n)}
cases:
  - name: deal-journal-drops-overflow
    about: Each of 19 deals is charged.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 2: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
      clients: {key2: 33554432}
    steps:
      - for n from 1 to 19:
          - {op: use_bytes, from: market, address: key2, size: 1048576, rule: DATACAP-USE}
