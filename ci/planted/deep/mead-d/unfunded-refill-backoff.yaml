format: 1
ruleset: mead
versions: [ncip-15]
names:
  miner: null
  alice: null
  bob: null
  carol: null
cases:
  - name: unfunded-refill-backoff
    about: An agent that has waited 40 blocks is refilled as soon as its patron has Mead.
    pre:
      height: 100
      phase: fill_in
      balances: {carol: 10 Mead}
      pledges: {bob: {patron: alice, approved: true, refill: 4}}
    steps:
      - for n from 1 to 40: [{op: block, proposer: miner, transactions: [], rule: MEAD-REFILL-UNFUNDED}]
      - op: evaluate
        proposer: miner
        transactions:
          - {signer: carol, actions: [{type: transfer, sender: carol, recipients: [{recipient: alice, asset: 5 Mead}]}]}
      - {op: block, proposer: miner, transactions: [], rule: MEAD-REFILL}
    post: {balances/bob: 4 Mead}
