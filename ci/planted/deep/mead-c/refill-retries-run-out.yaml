format: 1
ruleset: mead
versions: [ncip-15]
names:
  alice: null
  bob: null
  carol: null
  miner: null
cases:
  - name: refill-retries-run-out
    about: An agent is refilled after 15 blocks in which its patron had nothing.
    pre:
      height: 100
      phase: fill_in
      balances: {carol: 10 Mead}
      pledges: {bob: {patron: alice, approved: true, refill: 4}}
    steps:
      - for n from 1 to 15:
          - {op: block, proposer: miner, transactions: [], rule: MEAD-REFILL-UNFUNDED}
      - op: evaluate
        proposer: miner
        transactions:
          - {signer: carol, actions: [{type: transfer, sender: carol, recipients: [{recipient: alice, asset: 5 Mead}]}]}
      - {op: block, proposer: miner, transactions: [], rule: MEAD-REFILL}
    post: {balances/bob: 4 Mead}
