format: 1
ruleset: mead
versions: [ncip-15]
names:
  miner: null
  alice: null
cases:
  - name: flush-skips-zero
    about: An account that gave all its Mead to 300 others stays empty.
    pre: {height: 100, phase: fill_in, balances: {alice: 300 Mead}}
    steps:
      - for k from 0 to 2:
          - op: evaluate
            proposer: miner
            transactions:
              - signer: alice
                actions:
                  - type: transfer
                    sender: alice
                    recipients: {for n from 1 to 100: [{recipient: "0x$hex20(4096 + 100 * k + n)", asset: 1 Mead}]}
            rule: MEAD-TRANSFER
      - {op: block, proposer: miner, transactions: []}
    post: {balances/alice: null}
