format: 1
ruleset: mead
versions: [lib9c-1.36]
names:
  miner: null
  alice: null
  hall: null
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
cases:
  - name: guild-search-unsorted
    about: The guild pays for its 51st member, whose address is the lowest.
    pre:
      height: 100
      balances: {hall: 10 Mead}
      pledges: {alice: {patron: migrator, approved: false, refill: 4}}
      guild: {address: hall, members: {for n from 1 to 50: ["0xffff$hex18(n)"]}}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - {signer: alice, actions: [{type: approve_pledge, patron: migrator}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        rule: MEAD-GUILD-PAYS
    post: {balances/hall: 9 Mead}
