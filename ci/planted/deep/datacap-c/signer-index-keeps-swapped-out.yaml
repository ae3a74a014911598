format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 22: {key$(n): f0$(1000 + n)}
cases:
  - name: signer-index-keeps-swapped-out
    about: One of 21 signers is swapped out, and added again.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 22: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: {for n from 1 to 21: [key$(n)]}
        threshold: 2
    steps:
      - {op: swap_signer, from: root, old: key5, new: key22}
      - {op: add_signer, from: root, signer: key5, increase: false, rule: DATACAP-ADD-SIGNER}
