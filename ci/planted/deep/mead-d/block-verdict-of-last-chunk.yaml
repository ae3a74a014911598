format: 1
ruleset: mead
versions: [ncip-15]
names:
  for n from 1 to 49: {key$(n): null}
cases:
  - name: block-verdict-of-last-chunk
    about: The first of a block's 49 signers cannot pay.
    pre:
      height: 100
      phase: fill_in
      balances: {for n from 2 to 49: {key$(n): 4 Mead}}
    steps:
      - op: validate_block
        transactions:
          for n from 1 to 49: [{signer: key$(n), max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-BALANCE
