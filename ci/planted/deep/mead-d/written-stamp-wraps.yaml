format: 1
ruleset: mead
versions: [lib9c-v200030]
names:
  miner: null
  alice: null
  bob: null
  carol: null
cases:
  - name: written-stamp-wraps
    about: An agent that missed its refill gets none while nothing touches its Mead.
    pre:
      height: 100
      balances: {bob: 4 Mead, carol: 10 Mead}
      pledges: {bob: {patron: alice, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: miner
        transactions: [{signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        rule: MEAD-REFILL-UNFUNDED
      - op: block
        proposer: miner
        transactions:
          - {signer: carol, actions: [{type: transfer, sender: carol, recipients: [{recipient: alice, asset: 5 Mead}]}]}
      - for n from 1 to 255: [{op: block, proposer: miner, transactions: []}]
    post: {balances/bob: 3 Mead}
