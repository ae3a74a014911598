format: 1
ruleset: mead
versions: [lib9c-1.36]
names:
  alice: null
  bob: null
  carol: null
  miner: null
cases:
  - name: idle-validators-are-pruned
    about: An account that has voted is still a validator 100 blocks later.
    pre:
      height: 100
      guild: {address: carol, members: [], paid_for: [], validators: []}
    steps:
      - op: block
        proposer: miner
        votes: [{validator: alice, power: 10, delegators: bob}]
        transactions: []
        rule: MEAD-BLOCK-REWARD
      - for n from 1 to 100:
          - op: block
            proposer: miner
            votes: [{validator: miner, power: 10, delegators: "0x$hex20(1)"}]
            transactions: []
