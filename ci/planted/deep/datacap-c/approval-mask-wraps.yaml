format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 33: {key$(n): f0$(1000 + n)}
cases:
  - name: approval-mask-wraps
    about: The 33rd signer approves what the first proposed.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 33: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: {for n from 1 to 33: [key$(n)]}
        threshold: 3
    steps:
      - {op: propose, from: key1, to: f06, value: 0, call: {op: remove_verifier, address: key1}}
      - {op: approve, from: key33, txn: 0, hash: "0x", rule: DATACAP-APPROVE}
