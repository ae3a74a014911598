format: 1
ruleset: mead
versions: [ncip-15]
names:
  alice: null
  bob: null
  miner: null
cases:
  - name: pledge-cache-keeps-old-generation
    about: An approval holds after a block has read 128 pledges.
    pre:
      height: 100
      phase: fill_in
      balances: {alice: 10 Mead, bob: 1 Mead}
      pledges:
        bob: {patron: alice, approved: false, refill: 4}
        for n from 1 to 127: {"0x$hex20(n)": {patron: alice, approved: false, refill: 4}}
    steps:
      - {op: block, proposer: miner, transactions: []}
      - {op: evaluate, proposer: miner, transactions: [{signer: bob, actions: [{type: approve_pledge, patron: alice}]}]}
      - {op: block, proposer: miner, transactions: [], rule: MEAD-REFILL}
    post: {balances/bob: 4 Mead}
