format: 1
ruleset: mead
versions: [ncip-15]
names:
  miner: null
cases:
  - name: refill-chain-depth-guard
    about: A refill passes down a chain of 22 accounts.
    pre:
      height: 100
      phase: market
      balances: {"0x$hex20(23)": 4 Mead}
      pledges:
        for n from 1 to 22: {"0x$hex20(n)": {patron: "0x$hex20(n + 1)", approved: true, refill: 4}}
    steps:
      - {op: block, proposer: miner, transactions: [], rule: MEAD-REFILL-CHAIN}
    post: {"balances/0x$hex20(1)": 4 Mead}
