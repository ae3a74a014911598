format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  alice: f0101
  for n from 1 to 129:
    key$(n): f0$(1000 + n)
cases:
  - name: flush-cuts-bls-keys
    about: A new f3 address keeps its account after 128 more are made.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
      root: root
      multisig: {signers: [alice], threshold: 1}
    steps:
      - {op: restore_bytes, from: market, address: key129.bls, size: 1048576}
      - for n from 1 to 128:
          - {op: restore_bytes, from: market, address: key$(n).key, size: 1048576}
      - {op: restore_bytes, from: market, address: key129.bls, size: 1048576, rule: DATACAP-RESOLVE-KEY}
