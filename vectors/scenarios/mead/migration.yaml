# What the NCIP says of the Migrator: whom it pledges, how many there are, and its budget.
format: 1
ruleset: mead
versions: [ncip-15]
names:
  alice: null
  bob: null
  newcomer: null
  second: null
  proposer: null
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
let:
  mead: 10^18
defs:
  block: &block {op: block, proposer: proposer}
  free: &free {max_gas_price: 0 Mead, gas_limit: 50}
  plays: &plays {signer: newcomer, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
  pledged: &pledged {patron: migrator, approved: true, refill: 4}
cases:
  - name: new-account-needs-a-pledge
    about: An account that came after the migration cannot pay until the Migrator has pledged it.
    pre: {height: 100, phase: activation, activated: [alice]}
    steps:
      - {op: advance_phase}
      - {<<: *block, transactions: [], post: {pledges/newcomer: null, balances/newcomer: null}}
      - {op: admit, transaction: *plays, expect: {outcome: tx_policy_violation}, rule: MEAD-ADMIT-BALANCE}
      - <<: *block
        transactions:
          - {<<: *free, signer: migrator, actions: [{type: request_pledge, agent: newcomer}]}
          - {<<: *free, signer: newcomer, actions: [{type: approve_pledge, patron: migrator}]}
        rule: MEAD-APPROVE-PLEDGE
      - {op: admit, transaction: *plays, rule: MEAD-ADMIT}

  - name: new-account-gets-mead-without-a-pledge
    about: The text allows transfers, so a pledge of the Migrator is not a new account's only way to Mead.
    pre: {height: 100, phase: fill_in, balances: {alice: 4 Mead}, pledges: {alice: *pledged}}
    steps:
      - <<: *block
        transactions:
          - {<<: *free, signer: alice, actions: [{type: transfer, sender: alice, recipients: [{recipient: newcomer, asset: 4 Mead}]}]}
      - {op: admit, transaction: *plays, rule: MEAD-ADMIT}
    post: {pledges/newcomer: null, balances/newcomer: 4 Mead}

  - name: second-migrator
    about: A second Migrator pledges with the first one's Mead. In the validator phase both lose it, and may be agents.
    pre: {height: 100, phase: fill_in, balances: {migrator: 100 Mead}, pledges: {alice: *pledged}}
    steps:
      - <<: *block
        transactions:
          - {<<: *free, signer: migrator, actions: [{type: transfer, sender: migrator, recipients: [{recipient: second, asset: 50 Mead}]}]}
          - {<<: *free, signer: second, actions: [{type: create_pledge, patron: second, agents: [bob]}]}
        rule: MEAD-CREATE-PLEDGE
      - {op: advance_phase, expect: {burned: 100 Mead}, rule: MEAD-TO-VALIDATOR}
      - <<: *block
        transactions:
          - {<<: *free, signer: second, actions: [{type: prepare_reward_assets, recipient: second, assets: [1 Mead]}]}
        expect: {transactions: [{outcome: permission_denied}], refills: []}
        rule: [MEAD-MINT-FOR-MIGRATOR, MEAD-REFILL-UNFUNDED]
    post: {pledges/alice/patron: migrator, pledges/bob/patron: second}

  - name: phase-begins-with-the-next-block
    about: The last block before a migration has the old phase's rules, and the next the new one's.
    pre: {height: 98, phase: activation, activated: [alice]}
    steps:
      - {<<: *block, transactions: [*plays], expect: {transactions: [{outcome: ok, fee: 0 Mead}]}, rule: MEAD-FREE}
      - {op: advance_phase, rule: MEAD-TO-FILL-IN, post: {height: 99}}
      - {<<: *block, transactions: [*plays], expect: {transactions: [{outcome: insufficient_balance}]}, rule: MEAD-FEE-COVERED}
    post: {height: 100}

  - name: budget-runs-out
    about: The budget counts 4 Mead a transaction, and nothing stops at its end. Refills then cease with no error.
    pre: {height: 100, phase: fill_in, balances: {migrator: 4 Mead, newcomer: 4 Mead}, pledges: {newcomer: *pledged}}
    steps:
      - {<<: *block, transactions: [&spends {<<: *plays, gas_limit: 4, actions: [{type: game, gas: 4}]}], rule: MEAD-REFILL}
      - {<<: *block, transactions: [*spends], expect: {refills: []}, rule: MEAD-REFILL-UNFUNDED}
    post: {balances: {proposer: 8 Mead}}

  - name: hoarding-under-the-advised-price
    about: At a price of 1 Mead an agent's transfer has nothing left to send. At one raw unit it sends nearly all.
    only_if: gas.transfer_mead == 4
    pre: {height: 100, phase: fill_in, balances: {migrator: 100 Mead, alice: 4 Mead}, pledges: {alice: *pledged}}
    steps:
      - <<: *block
        transactions:
          - &hoards
            signer: alice
            max_gas_price: 1 Mead
            gas_limit: 4
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 3.9 Mead}]}]
        expect: {transactions: [{outcome: insufficient_balance}]}
        rule: MEAD-BALANCE
      - for n from 1 to 2:
          - {<<: *block, transactions: [{<<: *hoards, max_gas_price: {currency: Mead, amount: 1}}], rule: [MEAD-TRANSFER, MEAD-REFILL]}
    post: {balances/bob: 7.8 Mead, balances/alice: 4 Mead}
