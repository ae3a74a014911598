format: 1
ruleset: mead
versions: [lib9c-v200030]
names:
  alice: null
  bob: null
  miner: null
cases:
  - name: call-depth-leaks-on-failure
    about: An action succeeds after 64 have failed.
    pre: {height: 100}
    steps:
      - for n from 1 to 64:
          - {op: evaluate, proposer: miner, transactions: [{signer: alice, actions: [{type: game, fails: true}]}]}
      - op: evaluate
        proposer: miner
        transactions: [{signer: bob, actions: [{type: game}]}]
        expect: {transactions: [{outcome: ok}]}
        rule: MEAD-USE-NONCE
