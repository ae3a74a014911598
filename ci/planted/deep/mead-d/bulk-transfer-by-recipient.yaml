format: 1
ruleset: mead
versions: [ncip-15]
names:
  miner: null
  alice: null
  for n from 1 to 25: {key$(n): null}
cases:
  - name: bulk-transfer-by-recipient
    about: One of 25 recipients is named twice, and gets both amounts.
    pre: {height: 100, phase: fill_in, balances: {alice: 100 Mead}}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - signer: alice
            actions:
              - type: transfer
                sender: alice
                recipients:
                  - for n from 1 to 25: [{recipient: key$(n), asset: 1 Mead}]
                  - {recipient: key1, asset: 2 Mead}
        rule: MEAD-TRANSFER
    post: {balances/key1: 3 Mead}
