format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 102: {key$(n): f0$(1000 + n)}
cases:
  - name: id-block-skips-one
    about: The IDs of 101 new accounts leave no gap.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 1: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
    steps:
      - for n from 2 to 102:
          - {op: restore_bytes, from: market, address: key$(n).key, size: 1048576, rule: DATACAP-NEW-ACCOUNT}
