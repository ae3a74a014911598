format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 3: {key$(n): f0$(1000 + n)}
cases:
  - name: purge-ends-after-one-batch
    about: A signer that leaves loses all of 41 proposals.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 3: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: {for n from 1 to 3: [key$(n)]}
        threshold: 2
    steps:
      - for n from 1 to 41:
          - {op: propose, from: key1, to: f06, value: 0, call: {op: remove_verifier, address: key1}}
      - {op: remove_signer, from: root, signer: key1, decrease: false, rule: DATACAP-PURGE-TXN}
