format: 1
ruleset: mead
versions: [lib9c-v200030]
names:
  alice: null
  miner: null
cases:
  - name: undo-log-is-a-ring
    about: A transfer that fails at its 70th recipient pays nobody.
    pre: {height: 100, balances: {alice: 69 Mead}}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - signer: alice
            actions:
              - type: transfer
                sender: alice
                recipients: {for n from 1 to 70: [{recipient: "0x$hex20(n)", asset: 1 Mead}]}
        expect: {transactions: [{outcome: insufficient_balance}]}
        rule: MEAD-BALANCE
    post: {balances/alice: 69 Mead}
