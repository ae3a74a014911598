format: 1
ruleset: mead
versions: [lib9c-1.36]
names:
  alice: null
  carol: null
  miner: null
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
cases:
  - name: guild-growth-loses-the-newcomer
    about: Each of 100 agents of the Migrator joins its guild.
    pre:
      height: 100
      balances: {migrator: 1000 Mead}
      guild: {address: carol, members: [], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - signer: alice
            actions: [{type: create_pledge, patron: migrator, agents: {for n from 1 to 100: ["0x$hex20(n)"]}}]
        rule: MEAD-JOIN-GUILD
