# Longer sequences, in which each step builds on the ones before.
format: 1
ruleset: mead
inherited_by: [lib9c-1.36]
# Real code needs the key of each account that signs, and a name without an address has one.
names:
  alice: {by_version: {ncip-15: "0x00000000000000000000000000000000000000a1", else: null}}
  bob: {by_version: {ncip-15: "0x00000000000000000000000000000000000000a2", else: null}}
  patron: {by_version: {ncip-15: "0x00000000000000000000000000000000000000b1", else: null}}
  other: "0x00000000000000000000000000000000000000c1"
  proposer: "0x00000000000000000000000000000000000000d1"
  val1: {by_version: {ncip-15: "0x00000000000000000000000000000000000000e1", else: null}}
  invite: "0x0000000000000000000000000000000000001001"
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  # Nobody has the Migrator's key, so for real code another patron signs in its place.
  sponsor: {by_version: {ncip-15: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", else: null}}
  reward_pool: "0x0000000000000000000000000000000000000311"
  community_pool: "0x0000000000000000000000000000000000000312"
defs:
  fill_in: &fill_in {by_version: {ncip-15: fill_in, else: null}}
  funded: &funded {by_version: {ncip-15: {sponsor: 100 Mead}, else: {sponsor: 100 Mead, migrator: 1 Mead}}}
cases:
  - name: whole-life
    about: An account activates, is migrated, plays on the Migrator's Mead, outlives the wipe, becomes a patron and accepts new terms.
    versions: [ncip-15]
    pre: {height: 100, phase: activation, pending_activations: {invite: "0xc0de"}}
    steps:
      - op: admit
        transaction: {signer: alice, actions: [{type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ACTIVATED
      - op: admit
        transaction: {signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}
        expect: {outcome: ok}
        rule: MEAD-ADMIT
      - op: block
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-ACTIVATE
      - op: block
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, fee: 0 Mead}]}
        rule: MEAD-FREE
      - op: advance_phase
        expect: {outcome: ok, phase: fill_in, minted: 1051200000 Mead, burned: 0 Mead}
        rule: MEAD-TO-FILL-IN
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-BALANCE
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, refills: [{agent: alice, from: migrator, to: alice, amount: 4 Mead}]}
        rule: MEAD-REFILL
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: ok}
        rule: MEAD-ADMIT
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok, fee: 1 Mead}]
          refills: [{agent: alice, from: migrator, to: alice, amount: 1 Mead}]
        rule: [MEAD-FEE, MEAD-REFILL]
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: request_pledge, agent: bob, refill: 4}]}]
        expect:
          outcome: ok
          transactions: [{outcome: invalid_operation}]
          refills: [{agent: alice, from: migrator, to: alice, amount: 1 Mead}]
        rule: [MEAD-ONE-ROLE, MEAD-REFILL]
      - op: advance_phase
        expect: {outcome: ok, phase: validator, minted: 0 Mead, burned: 1051200000 Mead}
        rule: MEAD-TO-VALIDATOR
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, refills: [], minted: 5 Mead}
        rule: MEAD-REFILL-UNFUNDED
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: migrator}]
        transactions: []
        expect: {outcome: ok, refills: [{agent: alice, from: migrator, to: alice, amount: 4 Mead}]}
        rule: [MEAD-VALIDATOR-REWARD, MEAD-REFILL]
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: migrator}]
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: request_pledge, agent: bob, refill: 1}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: migrator, to: alice, amount: 2 Mead}]
          burned: 0.5 Mead
        rule: [MEAD-REQUEST-PLEDGE, MEAD-REFILL]
      - {op: advance_phase, expect: {outcome: ok, phase: market, minted: 0 Mead, burned: 0 Mead}, rule: MEAD-TO-MARKET}
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: migrator}]
        transactions: [{signer: migrator, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: amend_pledge, agent: alice, refill: 6, threshold: 3 Mead}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-AMEND-PLEDGE
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: approve_pledge, patron: migrator}]}
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: approve_pledge, patron: alice}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok}, {outcome: ok}]
          refills: [{agent: alice, from: migrator, to: alice, amount: 3 Mead}, {agent: bob, from: alice, to: bob, amount: 1 Mead}]
          burned: 1 Mead
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
    post: {balances/alice: 5 Mead, balances/bob: 1 Mead, balances/migrator: 3.2525 Mead, balances/reward_pool: 6 Mead, balances/community_pool: 5.5 Mead, pledges/alice: {patron: migrator, approved: true, refill: 6, threshold: 3 Mead}, pledges/bob: {patron: alice, approved: true, refill: 1, threshold: null}, phase: market, height: 110, activated: [alice], nonces/alice: 6}

  - name: request-approve-end
    about: From (10, 0), patron and agent go through (8, 1) and (4, 4) to (7, 0).
    except: [lib9c-1.36]
    pre: {height: 100, phase: *fill_in, balances: {patron: 10 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: patron, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REQUEST-PLEDGE
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: approve_pledge, patron: patron}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 4 Mead}]
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
      - op: block
        proposer: proposer
        transactions: [{signer: patron, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-END-PLEDGE
    post: {balances/patron: 7 Mead, balances/alice: null, pledges/alice: null}

  - name: pledge-again
    about: After a pledge ends, a second one takes patron and agent from (7, 0) through (5, 1) to (1, 4).
    except: [lib9c-1.36]
    pre: {height: 100, phase: *fill_in, balances: {patron: 10 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: patron, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REQUEST-PLEDGE
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: approve_pledge, patron: patron}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 4 Mead}]
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
      - op: block
        proposer: proposer
        transactions: [{signer: patron, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-END-PLEDGE
      - op: block
        proposer: proposer
        transactions: [{signer: patron, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REQUEST-PLEDGE
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: approve_pledge, patron: patron}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 4 Mead}]
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
    post: {balances/patron: 1 Mead, balances/alice: 4 Mead, pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}, height: 105}

  - name: limit-of-four-cannot-approve
    about: A new agent's 1 Mead cannot cover the advised limit of 4; lib9c 1.20 admits the attempt and takes the Mead.
    pre: {height: 100, phase: *fill_in, balances: *funded}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: sponsor, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: approve_pledge, patron: sponsor}]}
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-BALANCE}}
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: approve_pledge, patron: sponsor}]}]
        expect:
          outcome: ok
          transactions: [{outcome: {by_version: {lib9c-1.20: invalid_operation, else: insufficient_balance}}, fee: {by_version: {lib9c-1.20: 1 Mead, else: 0 Mead}}}]
          refills: []
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post: {balances/sponsor: 98 Mead, balances/alice: {by_version: {lib9c-1.20: null, else: 1 Mead}}, pledges/alice: {patron: sponsor, approved: false, refill: 4, threshold: null}}

  - name: limit-of-one-can-approve
    about: A new account that never activated approves with a limit of 1, and can then afford a limit of 4.
    except: [lib9c-1.36]
    pre: {height: 100, phase: *fill_in, balances: *funded, listed: [other]}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: sponsor, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: approve_pledge, patron: sponsor}]}
        expect: {outcome: ok}
        rule: MEAD-ADMIT
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: approve_pledge, patron: sponsor}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: sponsor, to: alice, amount: 4 Mead}]
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: ok}
        rule: MEAD-ADMIT
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: sponsor, to: alice, amount: 1 Mead}]
        rule: MEAD-REFILL
    post: {balances/sponsor: 93 Mead, balances/alice: 4 Mead, pledges/alice: {patron: sponsor, approved: true, refill: 4, threshold: null}}
