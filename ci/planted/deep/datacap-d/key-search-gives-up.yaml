format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  alice: f0101
  for n from 1 to 1299:
    key$(n): f0$(1000 + n)
cases:
  - name: key-search-gives-up
    about: Keys resolve among 1,300 accounts.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
        for n from 1 to 1299:
          key$(n): key$(n).key
      root: root
      multisig: {signers: [alice], threshold: 1}
    steps:
      - for n from 1 to 40:
          - {op: restore_bytes, from: market, address: key$(n).key, size: 1048576, rule: DATACAP-RESOLVE-KEY}
