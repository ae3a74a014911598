format: 1
ruleset: mead
versions: [lib9c-1.36]
names:
  miner: null
  alice: null
  hall: null
  pool: null
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
cases:
  - name: validators-from-recent-commits
    about: A validator that last voted 100 blocks ago still cannot join the guild.
    pre:
      height: 100
      pledges: {alice: {patron: migrator, approved: false, refill: 4}}
      guild: {address: hall}
    steps:
      - {op: block, proposer: miner, votes: [{validator: alice, power: 10, delegators: pool}], transactions: []}
      - for n from 1 to 100: [{op: block, proposer: miner, transactions: []}]
      - op: evaluate
        proposer: miner
        transactions: [{signer: alice, actions: [{type: approve_pledge, patron: migrator}]}]
        expect: {transactions: [{outcome: invalid_operation}]}
        rule: MEAD-APPROVE-PLEDGE-GUILD
