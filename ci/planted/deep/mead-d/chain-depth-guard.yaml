format: 1
ruleset: mead
versions: [ncip-15]
names:
  miner: null
  for n from 1 to 22: {key$(n): null}
cases:
  - name: chain-depth-guard
    about: A refill climbs a chain of 21 empty accounts.
    pre:
      height: 100
      phase: validator
      balances: {key22: 4 Mead}
      pledges:
        key1: {patron: key2, approved: true, refill: 4}
        for n from 2 to 21: {key$(n): {patron: key$(n + 1), approved: true, refill: 0}}
    steps:
      - {op: block, proposer: miner, transactions: [], rule: MEAD-REFILL-CHAIN}
    post: {balances/key1: 4 Mead}
