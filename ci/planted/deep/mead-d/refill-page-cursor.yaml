format: 1
ruleset: mead
versions: [ncip-15]
names:
  miner: null
  alice: null
cases:
  - name: refill-page-cursor
    about: Each of 1,501 agents is refilled.
    pre:
      height: 100
      phase: fill_in
      balances: {alice: 6005 Mead}
      pledges: {for n from 1 to 1501: {"0x$hex20(4096 + n)": {patron: alice, approved: true, refill: 4}}}
    steps:
      - {op: block, proposer: miner, transactions: [], rule: MEAD-REFILL}
    post: {balances/alice: 1 Mead}
