format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 15: {key$(n): f0$(1000 + n)}
cases:
  - name: cancel-reads-vacated-approvals
    about: The proposer cancels a transaction with 14 approvals.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 15: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: {for n from 1 to 15: [key$(n)]}
        threshold: 15
    steps:
      - {op: propose, from: key1, to: f06, value: 0, call: {op: remove_verifier, address: key1}}
      - for n from 2 to 14:
          - {op: approve, from: key$(n), txn: 0, hash: "0x"}
      - {op: cancel, from: key1, txn: 0, hash: "0x", rule: DATACAP-CANCEL}
