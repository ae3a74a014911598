format: 1
ruleset: mead
versions: [ncip-15]
names:
  alice: null
  miner: null
cases:
  - name: refill-scan-skips-between-pages
    about: Each of 251 agents is refilled.
    pre:
      height: 100
      phase: fill_in
      balances: {alice: 2000 Mead}
      pledges:
        for n from 1 to 251: {"0x$hex20(n)": {patron: alice, approved: true, refill: 4}}
    steps:
      - {op: block, proposer: miner, transactions: [], rule: MEAD-REFILL}
    post: {balances/alice: 996 Mead}
