format: 1
ruleset: mead
versions: [lib9c-1.20]
names:
  miner: null
  alice: null
cases:
  - name: action-failure-mask
    about: The 65th action of a transaction passes its gas limit.
    pre: {height: 100, balances: {alice: 100 Mead}}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 64, actions: {for n from 1 to 65: [{type: game}]}}
        expect: {transactions: [{outcome: gas_limit_exceeded}]}
        rule: MEAD-GAS-LIMIT
