format: 1
ruleset: mead
versions: [lib9c-v200030]
names:
  miner: null
  alice: null
cases:
  - name: undo-log-ring
    about: A patron runs out of Mead at the last of 420 agents, and no pledge stays.
    pre: {height: 100, balances: {alice: 1676 Mead}}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - signer: alice
            actions: [{type: create_pledge, patron: alice, agents: {for n from 1 to 420: ["0x$hex20(4096 + n)"]}}]
        expect: {transactions: [{outcome: insufficient_balance}]}
        rule: MEAD-BALANCE
    post: {balances/alice: 1676 Mead}
