# The Migrator's guild. Its agents join it, and in lib9c 1.36 it pays their gas in place of any refill.
format: 1
ruleset: mead
versions: [lib9c-1.20]
inherited_by: [lib9c-1.36]
names:
  alice: null
  bob: null
  patron: null
  proposer: null
  pool: null
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  guild: "0x9191919191919191919191919191919191919191"
  gas_pool: "0x0000000000000000000000000000000000100001"
defs:
  pledges_alice: &pledges_alice
    signer: bob
    actions: [{type: create_pledge, patron: migrator, agents: [alice], refill: 4}]
  approves: &approves {signer: alice, actions: [{type: approve_pledge, patron: migrator}]}
  plays: &plays {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
  alice_plays: &alice_plays
    op: evaluate
    proposer: proposer
    transactions: [*plays]
    expect: {transactions: [{outcome: ok, fee: 1 Mead}]}
  offered: &offered {alice: {patron: migrator, approved: false, refill: 4}}
  member: &member
    height: 13000000
    balances: {alice: 10 Mead, guild: 4 Mead}
    pledges: {alice: {patron: migrator, approved: true, refill: 4}}
    guild: {address: guild, members: [alice]}
cases:
  - name: created-pledge-joins
    about: An agent for whom the Migrator's pledge is made joins the guild.
    pre: {height: 13000000, balances: {migrator: 8 Mead}, guild: {address: guild}}
    steps:
      - {op: evaluate, proposer: proposer, transactions: [*pledges_alice], rule: MEAD-JOIN-GUILD}
    post: {guild/members: [alice], balances/alice: 4 Mead}

  - name: approved-pledge-joins
    about: An agent that approves the Migrator's pledge joins the guild.
    pre: {height: 13000000, pledges: *offered, guild: {address: guild}}
    steps:
      - {op: evaluate, proposer: proposer, transactions: [*approves], rule: MEAD-JOIN-GUILD}
    post: {guild/members: [alice]}

  - name: other-patrons-have-no-guild
    about: An agent of any other patron joins nothing.
    pre: {height: 13000000, pledges: {alice: {patron: patron, approved: false, refill: 4}}, guild: {address: guild}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: approve_pledge, patron: patron}]}]
        rule: MEAD-APPROVE-PLEDGE
    post: {guild/members: []}

  - name: pledge-created-twice
    about: In lib9c 1.20 a member cannot join again, so a second pledge fails. In 1.36 it is made.
    pre: {height: 13000000, balances: {migrator: 8 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [*pledges_alice, *pledges_alice]
        expect: {transactions: [{outcome: ok}, {outcome: {by_version: {lib9c-1.20: argument, lib9c-1.36: ok}}}]}
        rule: {by_version: {lib9c-1.20: MEAD-CREATE-PLEDGE-GUILD, lib9c-1.36: MEAD-CREATE-PLEDGE}}
    post: {balances/alice: {by_version: {lib9c-1.20: 4 Mead, lib9c-1.36: 8 Mead}}}

  - name: member-approves-again
    about: A member whose pledge had ended cannot approve a new one in lib9c 1.20, and can in 1.36.
    pre: {height: 13000000, pledges: *offered, guild: {address: guild, members: [alice]}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [*approves]
        expect: {transactions: [{outcome: {by_version: {lib9c-1.20: argument, lib9c-1.36: ok}}}]}
        rule: {by_version: {lib9c-1.20: MEAD-APPROVE-PLEDGE-GUILD, lib9c-1.36: MEAD-APPROVE-PLEDGE}}

  - name: failed-action-joins-nobody
    about: If the Migrator cannot pay the second agent, the first does not stay in the guild.
    pre: {height: 13000000, balances: {migrator: 4 Mead}, guild: {address: guild}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: bob, actions: [{type: create_pledge, patron: migrator, agents: [alice, patron], refill: 4}]}
        expect: {transactions: [{outcome: insufficient_balance}]}
        rule: MEAD-BALANCE
    post: {guild/members: [], pledges: {}}

  - name: validator-creates-a-pledge
    about: In lib9c 1.36 a validator's transaction cannot make anyone join.
    pre: {height: 13000000, balances: {migrator: 8 Mead}, guild: {address: guild, validators: [bob]}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [*pledges_alice]
        expect: {transactions: [{outcome: {by_version: {lib9c-1.20: ok, lib9c-1.36: invalid_operation}}}]}
        rule: MEAD-CREATE-PLEDGE-GUILD

  - name: validator-approves-a-pledge
    about: In lib9c 1.36 a validator cannot become the Migrator's agent.
    pre: {height: 13000000, pledges: *offered, guild: {address: guild, validators: [alice]}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [*approves]
        expect: {transactions: [{outcome: {by_version: {lib9c-1.20: ok, lib9c-1.36: invalid_operation}}}]}
        rule: MEAD-APPROVE-PLEDGE-GUILD

  - name: voter-is-a-validator
    about: Whoever has a vote is a validator, also if it has not signed.
    pre: {height: 13000000, guild: {address: guild}}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: bob, power: 1, signed: false, delegators: pool}]
        transactions: []
        rule: MEAD-NEXT-HEIGHT
    post: {guild/validators: [bob]}

  - name: guild-pays
    about: In lib9c 1.36 the guild gives the mortgage and gets the refund. Before, the member paid.
    pre: *member
    steps:
      - {<<: *alice_plays, rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE, lib9c-1.36: MEAD-GUILD-PAYS}}}
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 9 Mead, guild: 4 Mead, gas_pool: 1 Mead}
          lib9c-1.36: {alice: 10 Mead, guild: 3 Mead, gas_pool: 1 Mead}

  - name: guild-pays-for-a-member-with-nothing
    about: A member needs no Mead of its own.
    versions: [lib9c-1.36]
    pre: {<<: *member, balances: {guild: 4 Mead}}
    steps:
      - {<<: *alice_plays, rule: MEAD-GUILD-PAYS}
    post: {balances: {guild: 3 Mead, gas_pool: 1 Mead}, guild/paid_for: [alice]}

  - name: guild-pays-for-a-failed-action
    about: The guild is charged also where the action fails.
    versions: [lib9c-1.36]
    pre: *member
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{<<: *plays, actions: [{type: game, gas: 2, fails: true}]}]
        expect: {transactions: [{outcome: action_failed, fee: 2 Mead}]}
        rule: [MEAD-GAME, MEAD-GUILD-PAYS]
    post: {balances/guild: 2 Mead, balances/alice: 10 Mead}

  - name: guild-is-one-unit-short
    about: A guild that cannot give the whole mortgage gives none.
    versions: [lib9c-1.36]
    pre: {<<: *member, balances: {alice: 10 Mead, guild: "3999999999999999999"}}
    steps:
      - {<<: *alice_plays, rule: MEAD-MORTGAGE}
    post: {balances/alice: 9 Mead, guild/paid_for: []}

  - name: mortgage-over-the-refill
    about: The pledge's refill caps what the guild gives for one transaction.
    versions: [lib9c-1.36]
    pre: {<<: *member, pledges: {alice: {patron: migrator, approved: true, refill: 3}}}
    steps:
      - {<<: *alice_plays, rule: MEAD-MORTGAGE}
    post: {balances/alice: 9 Mead}

  - name: member-without-an-approved-pledge
    about: The guild does not pay for a member whose pledge waits for approval.
    versions: [lib9c-1.36]
    pre: {<<: *member, pledges: *offered}
    steps:
      - {<<: *alice_plays, rule: MEAD-MORTGAGE}
    post: {balances/alice: 9 Mead}

  - name: member-with-another-patron
    about: The guild does not pay for a member whose patron is not the Migrator.
    versions: [lib9c-1.36]
    pre: {<<: *member, pledges: {alice: {patron: patron, approved: true, refill: 4}}}
    steps:
      - {<<: *alice_plays, rule: MEAD-MORTGAGE}
    post: {balances/alice: 9 Mead}

  - name: agent-outside-the-guild
    about: The guild does not pay for an agent of the Migrator that is no member.
    versions: [lib9c-1.36]
    pre: {<<: *member, guild: {address: guild}}
    steps:
      - {<<: *alice_plays, rule: MEAD-MORTGAGE}
    post: {balances/alice: 9 Mead}

  - name: payer-changes-with-no-refund
    about: Once the guild has run dry, a member that uses its whole limit pays for itself.
    versions: [lib9c-1.36]
    pre: *member
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [&uses_all {<<: *plays, actions: [{type: game, gas: 4}]}, *uses_all]
        rule: MEAD-GUILD-PAYS
    post: {balances: {alice: 6 Mead, gas_pool: 8 Mead}}

  - name: nobody-is-refilled
    about: An agent that pays for itself is not topped up, however rich its patron is.
    versions: [lib9c-1.36]
    pre:
      height: 13000000
      balances: {alice: 4 Mead, patron: 100 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - {op: block, proposer: proposer, transactions: [*plays], expect: {refills: []}, rule: MEAD-FEE}
    post: {balances/alice: 3 Mead, balances/patron: 100 Mead}
