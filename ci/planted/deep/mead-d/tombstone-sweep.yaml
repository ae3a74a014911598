format: 1
ruleset: mead
versions: [ncip-15]
names:
  miner: null
  alice: null
  for n from 1 to 80: {key$(n): null}
cases:
  - name: tombstone-sweep
    about: A pledge that was ended and made again outlasts the end of 79 others.
    pre:
      height: 100
      phase: fill_in
      balances: {alice: 10 Mead}
      pledges: {for n from 1 to 80: {key$(n): {patron: alice, approved: true, refill: 4}}}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - {signer: alice, actions: [{type: end_pledge, agent: key1}]}
          - {signer: alice, actions: [{type: request_pledge, agent: key1}]}
          - for n from 2 to 80: [{signer: alice, actions: [{type: end_pledge, agent: key$(n)}]}]
        rule: MEAD-END-PLEDGE
    post: {pledges/key1/patron: alice}
