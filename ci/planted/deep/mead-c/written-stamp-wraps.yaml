format: 1
ruleset: mead
versions: [lib9c-v200030]
names:
  alice: null
  bob: null
  miner: null
cases:
  - name: written-stamp-wraps
    about: An agent that no block writes is never refilled.
    pre:
      height: 100
      balances: {alice: 10 Mead, bob: 4 Mead}
      pledges: {bob: {patron: alice, approved: true, refill: 4}}
    steps:
      - op: evaluate
        proposer: miner
        transactions: [{signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        rule: MEAD-USE-NONCE
      - for n from 1 to 256:
          - {op: block, proposer: miner, transactions: []}
    post: {balances/bob: 3 Mead}
