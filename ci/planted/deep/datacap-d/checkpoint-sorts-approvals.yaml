format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
  bob: f0102
  carol: f0103
cases:
  - name: checkpoint-sorts-approvals
    about: A proposer can still cancel after 300 other proposals.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
        bob: bob.key
        carol: carol.key
      root: root
      multisig: {signers: [alice, bob, carol], threshold: 3}
    steps:
      - {op: propose, from: bob, to: f06, value: 0, call: {op: remove_verifier, address: f0300}}
      - {op: approve, from: alice, txn: 0, hash: "0x"}
      - for n from 1 to 300:
          - {op: propose, from: carol, to: f06, value: 0, call: {op: remove_verifier, address: f0300}}
          - {op: cancel, from: carol, txn: $(n), hash: "0x"}
      - {op: cancel, from: bob, txn: 0, hash: "0x", rule: DATACAP-CANCEL}
