format: 1
ruleset: mead
versions: [ncip-15]
names:
  alice: null
  for n from 1 to 16: {key$(n): null}
cases:
  - name: proposal-shortlist
    about: A low bid is picked behind 512 higher ones, most of which have no room.
    pre:
      height: 100
      phase: fill_in
      balances: {alice: 10 Mead, for n from 1 to 16: {key$(n): 10 Mead}}
    steps:
      - op: propose
        pending:
          - for n from 1 to 16:
              - for k from 0 to 31:
                  - {signer: key$(n), nonce: $(k), max_gas_price: 2 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        rule: MEAD-PROPOSE
