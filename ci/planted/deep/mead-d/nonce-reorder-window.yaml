format: 1
ruleset: mead
versions: [lib9c-1.20]
names:
  miner: null
  alice: null
cases:
  - name: nonce-reorder-window
    about: A block holds 34 transactions of one signer, last nonce first.
    pre: {height: 100}
    steps:
      - op: block
        proposer: miner
        transactions: {for n from 33 down to 0: [{signer: alice, nonce: $(n), actions: [{type: game}]}]}
        rule: MEAD-USE-NONCE
    post: {nonces/alice: 34}
