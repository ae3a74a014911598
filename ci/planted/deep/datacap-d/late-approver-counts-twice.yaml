format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  for n from 1 to 20:
    key$(n): f0$(1000 + n)
cases:
  - name: late-approver-counts-twice
    about: The 17th approver cannot approve twice.
    pre:
      next_id: 10000
      accounts:
        for n from 1 to 20:
          key$(n): key$(n).key
      root: root
      multisig:
        signers:
          - for n from 1 to 20:
              - key$(n)
        threshold: 18
    steps:
      - {op: propose, from: key1, to: f06, value: 0, call: {op: remove_verifier, address: f0300}}
      - for n from 2 to 17:
          - {op: approve, from: key$(n), txn: 0, hash: "0x"}
      - {op: approve, from: key17, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-APPROVE-ONCE}
