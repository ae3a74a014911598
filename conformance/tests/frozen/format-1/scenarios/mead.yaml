format: 1
ruleset: mead
versions: [lib9c-v200030, lib9c-1.20]
names: [alice, bob]
cases:
  - name: fee
    about: One gas costs its price.
    pre: {balances: {alice: 4 Mead}}
    steps:
      - {op: evaluate, proposer: bob, transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 2, actions: [{type: game}]}], rule: MEAD-FEE}
    post: {balances/alice: 3 Mead, balances/bob: {by_version: {lib9c-v200030: 1 Mead, else: null}}}
