format: 1
ruleset: mead
versions: [lib9c-v200030]
names:
  alice: null
  bob: null
  miner: null
cases:
  - name: many-assets-spill-into-a-map
    about: Each of 17 assets of one currency is minted.
    pre: {height: 100}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - signer: alice
            actions: [{type: prepare_reward_assets, recipient: bob, assets: {for n from 1 to 17: [1 Mead]}}]
        rule: MEAD-USE-NONCE
    post: {balances/bob: 17 Mead}
