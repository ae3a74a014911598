format: 1
ruleset: mead
versions: [ncip-15]
names:
  alice: null
  bob: null
  miner: null
cases:
  - name: agent-count-is-a-signed-byte
    about: A patron of 128 agents cannot become an agent.
    pre:
      height: 100
      phase: fill_in
      balances: {bob: 10 Mead}
      pledges:
        for n from 1 to 128: {"0x$hex20(n)": {patron: alice, approved: true, refill: 4}}
    steps:
      - op: evaluate
        proposer: miner
        transactions: [{signer: bob, actions: [{type: request_pledge, agent: alice}]}]
        expect: {transactions: [{outcome: invalid_operation}]}
        rule: MEAD-ONE-ROLE
