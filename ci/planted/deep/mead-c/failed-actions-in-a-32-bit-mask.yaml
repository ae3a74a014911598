format: 1
ruleset: mead
versions: [lib9c-1.20]
names:
  alice: null
  miner: null
cases:
  - name: failed-actions-in-a-32-bit-mask
    about: A transaction fails if its 33rd action does.
    pre: {height: 100}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - signer: alice
            actions:
              - for n from 1 to 32: [{type: game}]
              - {type: game, fails: true}
        expect: {transactions: [{outcome: action_failed}]}
        rule: MEAD-GAME
