format: 1
ruleset: mead
versions: [ncip-15]
names:
  for n from 1 to 129: {key$(n): null}
cases:
  - name: reward-batch-rereads-pool
    about: Each of 129 validators gets the same share.
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": 1290 Mead}
    steps:
      - op: block
        proposer: key1
        votes: {for n from 1 to 129: [{validator: key$(n), power: 10, delegators: "0x$hex20(n)"}]}
        transactions: []
        rule: MEAD-VALIDATOR-REWARD
    post: {balances/key129: 1 Mead}
