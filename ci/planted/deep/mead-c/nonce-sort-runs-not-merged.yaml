format: 1
ruleset: mead
versions: [lib9c-1.20]
names:
  alice: null
  miner: null
cases:
  - name: nonce-sort-runs-not-merged
    about: A block may hold 33 transactions of a signer by falling nonce.
    pre: {height: 100}
    steps:
      - op: block
        proposer: miner
        transactions: {for n from 32 down to 0: [{signer: alice, nonce: $(n), actions: [{type: game}]}]}
        rule: MEAD-USE-NONCE
    post: {nonces/alice: 33}
