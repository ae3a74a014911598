format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 25: {key$(n): f0$(1000 + n)}
cases:
  - name: threshold-taken-from-cbor-head
    about: All of 25 signers are required.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 25: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: {for n from 1 to 25: [key$(n)]}
        threshold: 2
    steps:
      - {op: change_threshold, from: root, threshold: 25, rule: DATACAP-CHANGE-THRESHOLD}
