format: 1
ruleset: mead
versions: [ncip-15]
names:
  for n from 1 to 51: {key$(n): null}
cases:
  - name: rewards-for-fifty-votes
    about: Each of 51 validators gets its share.
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": 510 Mead}
    steps:
      - op: block
        proposer: key1
        votes: {for n from 1 to 51: [{validator: key$(n), power: 10, delegators: "0x$hex20(n)"}]}
        transactions: []
        rule: MEAD-VALIDATOR-REWARD
    post: {balances/key51: 1 Mead}
