format: 1
ruleset: mead
versions: [ncip-15]
names:
  miner: null
  alice: null
cases:
  - name: currency-slot-reused
    about: The first of 17 currencies is minted again after the others.
    pre:
      height: 100
      phase: fill_in
      currencies: {for n from 1 to 17: {RUNE$(n): {}}}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - signer: alice
            actions:
              - type: prepare_reward_assets
                recipient: alice
                assets:
                  - for n from 1 to 17: [{currency: RUNE$(n), amount: 5}]
                  - {currency: RUNE1, amount: 2}
        rule: MEAD-MINT
    post: {currencies/RUNE1/balances/alice: 7}
