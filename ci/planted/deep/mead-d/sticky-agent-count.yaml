format: 1
ruleset: mead
versions: [ncip-15]
names:
  miner: null
  alice: null
  bob: null
  for n from 1 to 63: {key$(n): null}
cases:
  - name: sticky-agent-count
    about: A patron that has ended all its 63 pledges may become an agent.
    pre:
      height: 100
      phase: fill_in
      balances: {bob: 1 Mead}
      pledges: {for n from 1 to 63: {key$(n): {patron: alice, approved: true, refill: 4}}}
    steps:
      - op: evaluate
        proposer: miner
        transactions: {for n from 1 to 63: [{signer: alice, actions: [{type: end_pledge, agent: key$(n)}]}]}
        rule: MEAD-END-PLEDGE
      - op: evaluate
        proposer: miner
        transactions: [{signer: bob, actions: [{type: request_pledge, agent: alice}]}]
        rule: MEAD-REQUEST-PLEDGE
    post: {balances/alice: 1 Mead}
