format: 1
ruleset: mead
versions: [lib9c-v200030]
names:
  miner: null
  alice: null
cases:
  - name: idle-nonce-archived
    about: A signer goes on with its next nonce after 1,000 empty blocks.
    pre: {height: 100, nonces: {alice: 3}}
    steps:
      - for n from 1 to 1000: [{op: block, proposer: miner, transactions: []}]
      - {op: block, proposer: miner, transactions: [{signer: alice, actions: [{type: game}]}], rule: MEAD-USE-NONCE}
    post: {nonces/alice: 4}
