format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 2: {key$(n): f0$(1000 + n)}
cases:
  - name: cancel-sweep-rewinds-ids
    about: No id is used again after 75 cancellations.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 2: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: {for n from 1 to 2: [key$(n)]}
        threshold: 2
    steps:
      - for n from 0 to 74:
          - {op: propose, from: key1, to: f06, value: 0, call: {op: remove_verifier, address: key1}}
          - {op: cancel, from: key1, txn: $(n), hash: "0x", rule: DATACAP-CANCEL}
      - {op: propose, from: key1, to: f06, value: 0, call: {op: remove_verifier, address: key1}, expect: {txn: 75}}
