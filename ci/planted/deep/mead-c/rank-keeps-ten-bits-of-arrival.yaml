format: 1
ruleset: mead
versions: [ncip-15]
names:
  alice: null
  bob: null
  carol: null
cases:
  - name: rank-keeps-ten-bits-of-arrival
    about: The earlier of two equal bids wins in a pool of 1,030.
    pre: {height: 100, phase: market, balances: {alice: 4 Mead, bob: 4 Mead, carol: 4 Mead}}
    steps:
      - op: propose
        pending:
          - for n from 1 to 1000:
              - {signer: carol, nonce: $(n), max_gas_price: 1 Mead, gas_limit: 1, actions: []}
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: []}
          - for n from 1001 to 1028:
              - {signer: carol, nonce: $(n), max_gas_price: 1 Mead, gas_limit: 1, actions: []}
          - {signer: bob, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: []}
        expect: {picked: [1000, 1029]}
        rule: MEAD-PROPOSE
