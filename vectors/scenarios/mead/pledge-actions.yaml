# The pledge actions, the admin check and minting. A transaction has no price unless its fee matters.
format: 1
ruleset: mead
inherited_by: [lib9c-1.36]
# Real code needs the key of each account that signs, and a name without an address has one.
names:
  alice: {by_version: {ncip-15: "0x00000000000000000000000000000000000000a1", else: null}}
  bob: {by_version: {ncip-15: "0x00000000000000000000000000000000000000a2", else: null}}
  carol: "0x00000000000000000000000000000000000000a3"
  patron: {by_version: {ncip-15: "0x00000000000000000000000000000000000000b1", else: null}}
  grand: {by_version: {ncip-15: "0x00000000000000000000000000000000000000b2", else: null}}
  great: {by_version: {ncip-15: "0x00000000000000000000000000000000000000b3", else: null}}
  other: {by_version: {ncip-15: "0x00000000000000000000000000000000000000c1", else: null}}
  admin: {by_version: {ncip-15: "0x00000000000000000000000000000000000000ad", else: null}}
  proposer: "0x00000000000000000000000000000000000000d1"
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  # Nobody has the Migrator's key, so for real code another patron signs in its place.
  sponsor: {by_version: {ncip-15: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", else: null}}
let:
  mead: 10^18
  # The gift, as `about` gives it.
  gift_number: pledge_gift / mead if pledge_gift % mead == 0 else pledge_gift
  gift_unit: "'Mead' if pledge_gift % mead == 0 else 'raw units'"
  # A limit with room to spare.
  request_limit: gas.request_pledge + 3
defs:
  fill_in: &fill_in {by_version: {ncip-15: fill_in, else: null}}
  validator: &validator {by_version: {ncip-15: validator, else: null}}
cases:
  - name: request
    about: >-
      A request gives the agent $(gift_number) $(gift_unit) and an unapproved pledge, whose refill defaults to 4, for
      $(gas.request_pledge) gas.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: $((gas.request_pledge + 8) * mead + pledge_gift), alice: 2 Mead}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(request_limit)
            actions: [{type: request_pledge, agent: alice}]
        expect:
          outcome: ok
          transactions: [{outcome: ok, gas_used: $(gas.request_pledge), fee: $(gas.request_pledge) Mead}]
        rule: MEAD-REQUEST-PLEDGE
    post:
      balances/patron: 8 Mead
      balances/alice: $(2 * mead + pledge_gift)
      pledges/alice: {patron: patron, approved: false, refill: 4, threshold: null}

  - name: request-needs-the-gift
    about: >-
      A patron one raw unit short of $(gift_number) $(gift_unit) cannot request; one with exactly $(gift_number)
      $(gift_unit) or more can.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: $(pledge_gift - 1), grand: $(pledge_gift), great: $(pledge_gift + 1)}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance}]}
        rule: MEAD-BALANCE
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: grand, actions: [{type: request_pledge, agent: bob, refill: 4}]}
          - {signer: great, actions: [{type: request_pledge, agent: carol, refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
    post:
      balances/patron: $(pledge_gift - 1)
      balances/grand: null
      balances/great: 0.000000000000000001 Mead
      balances/alice: null
      balances/bob: $(pledge_gift)
      balances/carol: $(pledge_gift)
      pledges/alice: null
      pledges/bob: {patron: grand, approved: false, refill: 4, threshold: null}
      pledges/carol: {patron: great, approved: false, refill: 4, threshold: null}

  - name: request-after-the-mortgage
    about: The gift must be there after the whole limit is mortgaged, and a failed request still pays its gas.
    let: {enough: request_limit * mead + pledge_gift}
    pre: {height: 100, phase: *fill_in, balances: {patron: $(enough - 1), grand: $(enough), great: $(enough + 1)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(request_limit)
            actions: [{type: request_pledge, agent: alice, refill: 4}]
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, fee: $(gas.request_pledge) Mead}]}
        rule: [MEAD-BALANCE, MEAD-ACTION-DROPPED]
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: grand
            max_gas_price: 1 Mead
            gas_limit: $(request_limit)
            actions: [{type: request_pledge, agent: bob, refill: 4}]
          - signer: great
            max_gas_price: 1 Mead
            gas_limit: $(request_limit)
            actions: [{type: request_pledge, agent: carol, refill: 4}]
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
    post:
      balances/patron: $(enough - 1 - gas.request_pledge * mead)
      balances/grand: 3 Mead
      balances/great: 3.000000000000000001 Mead
      balances/alice: null
      balances/bob: $(pledge_gift)
      balances/carol: $(pledge_gift)
      pledges/alice: null
      nonces/patron: 1

  - name: request-over-a-pledge
    about: Any pledge, approved or not and whoever its patron, stops a request.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: $(10 * pledge_gift), other: $(10 * pledge_gift)}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, bob: {patron: patron, approved: false, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: request_pledge, agent: alice, refill: 9}]}]
        expect: {outcome: ok, transactions: [{outcome: already_contracted}]}
        rule: MEAD-NO-PLEDGE-YET
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: request_pledge, agent: bob, refill: 9}]}]
        expect: {outcome: ok, transactions: [{outcome: already_contracted}]}
        rule: MEAD-NO-PLEDGE-YET
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: request_pledge, agent: alice, refill: 9}]}]
        expect: {outcome: ok, transactions: [{outcome: already_contracted}]}
        rule: MEAD-NO-PLEDGE-YET
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: request_pledge, agent: bob, refill: 9}]}]
        expect: {outcome: ok, transactions: [{outcome: already_contracted}]}
        rule: MEAD-NO-PLEDGE-YET
    post:
      balances/patron: $(10 * pledge_gift)
      balances/other: $(10 * pledge_gift)
      balances/alice: null
      balances/bob: null
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}
      pledges/bob: {patron: patron, approved: false, refill: 4, threshold: null}

  - name: request-pledge-before-balance
    about: An existing pledge is reported before a short balance.
    pre: {height: 100, phase: *fill_in, pledges: {alice: {patron: patron, approved: true, refill: 4}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: already_contracted}]}
        rule: MEAD-NO-PLEDGE-YET
    post: {pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}}

  - name: request-race
    about: Of two requests for one agent, the first wins.
    pre: {height: 100, phase: *fill_in, balances: {patron: $(2 * pledge_gift), other: $(2 * pledge_gift)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: other, actions: [{type: request_pledge, agent: alice, refill: 4}]}
          - {signer: patron, actions: [{type: request_pledge, agent: alice, refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: already_contracted}]}
        rule: [MEAD-REQUEST-PLEDGE, MEAD-NO-PLEDGE-YET]
    post:
      balances/patron: $(2 * pledge_gift)
      balances/other: $(pledge_gift)
      balances/alice: $(pledge_gift)
      pledges/alice: {patron: other, approved: false, refill: 4, threshold: null}

  - name: request-zero-refill
    about: A refill of 0 is stored and approved unchecked, and the gift stays $(gift_number) $(gift_unit).
    pre: {height: 100, phase: *fill_in, balances: {patron: $(3 * pledge_gift)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: request_pledge, agent: alice, refill: 0}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: approve_pledge, patron: patron}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-APPROVE-PLEDGE
    post:
      balances/patron: $(2 * pledge_gift)
      balances/alice: $(pledge_gift)
      pledges/alice: {patron: patron, approved: true, refill: 0, threshold: null}

  - name: request-negative-refill
    about: A refill of -1 is stored and approved unchecked, and the gift stays $(gift_number) $(gift_unit).
    pre: {height: 100, phase: *fill_in, balances: {patron: $(3 * pledge_gift)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: request_pledge, agent: alice, refill: -1}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: approve_pledge, patron: patron}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-APPROVE-PLEDGE
    post:
      balances/patron: $(2 * pledge_gift)
      balances/alice: $(pledge_gift)
      pledges/alice: {patron: patron, approved: true, refill: -1, threshold: null}

  - name: request-smallest-refill
    about: A refill of -2147483648 is stored and approved unchecked, and the gift stays $(gift_number) $(gift_unit).
    pre: {height: 100, phase: *fill_in, balances: {patron: $(3 * pledge_gift)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: request_pledge, agent: alice, refill: -2147483648}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: approve_pledge, patron: patron}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-APPROVE-PLEDGE
    post:
      balances/patron: $(2 * pledge_gift)
      balances/alice: $(pledge_gift)
      pledges/alice: {patron: patron, approved: true, refill: -2147483648, threshold: null}

  - name: request-largest-refill
    about: A refill of 2147483647 is stored and approved unchecked, and the gift stays $(gift_number) $(gift_unit).
    pre: {height: 100, phase: *fill_in, balances: {patron: $(3 * pledge_gift)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: request_pledge, agent: alice, refill: 2147483647}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: approve_pledge, patron: patron}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-APPROVE-PLEDGE
    post:
      balances/patron: $(2 * pledge_gift)
      balances/alice: $(pledge_gift)
      pledges/alice: {patron: patron, approved: true, refill: 2147483647, threshold: null}

  - name: request-with-threshold
    about: The threshold is stored unchecked, and approval keeps it.
    versions: [ncip-15]
    pre: {height: 100, phase: *fill_in, balances: {patron: $(3 * pledge_gift)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: patron, actions: [{type: request_pledge, agent: alice, refill: 4, threshold: 2 Mead}]}
          - {signer: patron, actions: [{type: request_pledge, agent: bob, refill: 4, threshold: 9 Mead}]}
          - {signer: patron, actions: [{type: request_pledge, agent: carol, refill: 4, threshold: 0}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}, {outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: approve_pledge, patron: patron}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-APPROVE-PLEDGE
    post:
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: 2 Mead}
      pledges/bob: {patron: patron, approved: false, refill: 4, threshold: 9 Mead}
      pledges/carol: {patron: patron, approved: false, refill: 4, threshold: 0}

  - name: request-for-oneself
    about: Outside the fill-in phase an account can be its own patron, approve and end, and no Mead moves.
    pre: {height: 100, phase: *validator, balances: {alice: $(3 * pledge_gift)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: approve_pledge, patron: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-APPROVE-PLEDGE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-END-PLEDGE
    post: {balances/alice: $(3 * pledge_gift), pledges/alice: null}

  - name: request-for-oneself-short
    about: A gift to oneself still needs the balance.
    pre: {height: 100, phase: *validator, balances: {alice: $(pledge_gift - 1)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance}]}
        rule: MEAD-BALANCE
    post: {balances/alice: $(pledge_gift - 1), pledges/alice: null}

  - name: roles-agent-as-patron
    about: Only the NCIP's fill-in phase keeps an agent, approved or not, from being a patron.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: $(2 * pledge_gift), bob: $(2 * pledge_gift)}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, bob: {patron: patron, approved: false, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: request_pledge, agent: carol, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: {by_version: {ncip-15: invalid_operation, else: ok}}}]}
        rule: {by_version: {ncip-15: MEAD-ONE-ROLE, else: MEAD-REQUEST-PLEDGE}}
      - op: evaluate
        proposer: proposer
        transactions: [{signer: bob, actions: [{type: request_pledge, agent: other, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: {by_version: {ncip-15: invalid_operation, else: ok}}}]}
        rule: {by_version: {ncip-15: MEAD-ONE-ROLE, else: MEAD-REQUEST-PLEDGE}}
    post:
      balances/alice: {by_version: {ncip-15: $(2 * pledge_gift), else: $(pledge_gift)}}
      balances/bob: {by_version: {ncip-15: $(2 * pledge_gift), else: $(pledge_gift)}}
      pledges/carol: {by_version: {ncip-15: null, else: {patron: alice, approved: false, refill: 4, threshold: null}}}
      pledges/other: {by_version: {ncip-15: null, else: {patron: bob, approved: false, refill: 4, threshold: null}}}

  - name: roles-patron-as-agent
    about: Only the NCIP's fill-in phase keeps a patron, even of an unapproved pledge, from being an agent.
    pre:
      height: 100
      phase: *fill_in
      balances: {grand: $(2 * pledge_gift)}
      pledges: {alice: {patron: patron, approved: false, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: grand, actions: [{type: request_pledge, agent: patron, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: {by_version: {ncip-15: invalid_operation, else: ok}}}]}
        rule: {by_version: {ncip-15: MEAD-ONE-ROLE, else: MEAD-REQUEST-PLEDGE}}
    post:
      balances/grand: {by_version: {ncip-15: $(2 * pledge_gift), else: $(pledge_gift)}}
      pledges/patron: {by_version: {ncip-15: null, else: {patron: grand, approved: false, refill: 4, threshold: null}}}

  - name: roles-own-patron
    about: Only the NCIP's fill-in phase keeps an account from being its own patron.
    pre: {height: 100, phase: *fill_in, balances: {alice: $(2 * pledge_gift)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: {by_version: {ncip-15: invalid_operation, else: ok}}}]}
        rule: {by_version: {ncip-15: MEAD-ONE-ROLE, else: MEAD-REQUEST-PLEDGE}}
    post:
      balances/alice: $(2 * pledge_gift)
      pledges/alice: {by_version: {ncip-15: null, else: {patron: alice, approved: false, refill: 4, threshold: null}}}

  - name: roles-before-pledge
    about: Roles are checked before the existing pledge and the balance.
    pre:
      height: 100
      phase: *fill_in
      pledges: {alice: {patron: patron, approved: true, refill: 4}, bob: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: request_pledge, agent: bob, refill: 4}]}]
        expect:
          outcome: ok
          transactions: [{outcome: {by_version: {ncip-15: invalid_operation, else: already_contracted}}}]
        rule: {by_version: {ncip-15: MEAD-ONE-ROLE, else: MEAD-NO-PLEDGE-YET}}
    post: {pledges/bob: {patron: patron, approved: true, refill: 4, threshold: null}}

  - name: roles-freed-by-ending
    about: Once its pledge ends, an agent can be its former patron's patron.
    pre:
      height: 100
      phase: *fill_in
      balances: {other: $(4 * pledge_gift)}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: patron, actions: [{type: end_pledge, agent: alice}]}
          - signer: other
            actions:
              - type: transfer
                sender: other
                recipients: [{recipient: alice, asset: {currency: Mead, amount: $(2 * pledge_gift)}}]
          - {signer: alice, actions: [{type: request_pledge, agent: patron, refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}, {outcome: ok}]}
        rule: [MEAD-END-PLEDGE, MEAD-REQUEST-PLEDGE]
    post:
      balances/alice: $(pledge_gift)
      balances/patron: $(pledge_gift)
      pledges/alice: null
      pledges/patron: {patron: alice, approved: false, refill: 4, threshold: null}

  - name: roles-in-validator-phase
    about: In the validator phase an agent can be a patron, and a patron an agent.
    pre:
      height: 100
      phase: *validator
      balances: {alice: $(2 * pledge_gift), grand: $(2 * pledge_gift)}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, actions: [{type: request_pledge, agent: bob, refill: 4}]}
          - {signer: grand, actions: [{type: request_pledge, agent: patron, refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
    post:
      balances/alice: $(pledge_gift)
      balances/bob: $(pledge_gift)
      balances/patron: $(pledge_gift)
      pledges/bob: {patron: alice, approved: false, refill: 4, threshold: null}
      pledges/patron: {patron: grand, approved: false, refill: 4, threshold: null}

  - name: no-pledges-before-fill-in
    about: The activation phase has no pledges, which is checked after the admin and before the balance.
    versions: [ncip-15]
    pre: {height: 100, phase: activation, balances: {patron: 9 Mead}, admin: {address: admin, valid_until: 1000}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_operation}]}
        rule: MEAD-PLEDGES-BEGUN
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_operation}]}
        rule: MEAD-PLEDGES-BEGUN
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: create_pledge, patron: patron, agents: [alice], refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_operation}]}
        rule: MEAD-PLEDGES-BEGUN
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: create_pledge, patron: patron, agents: [alice], refill: 0}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_operation}]}
        rule: MEAD-PLEDGES-BEGUN
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: create_pledge, patron: patron, agents: [alice], refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: permission_denied}]}
        rule: MEAD-ADMIN-SIGNER
    post: {balances/patron: 9 Mead, pledges/alice: null}

  - name: approve
    about: Approval uses $(gas.approve_pledge) gas, keeps the terms and moves no Mead but the fee.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: 9 Mead, alice: $(gas.approve_pledge) Mead}
      pledges: {alice: {patron: patron, approved: false, refill: 7}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(gas.approve_pledge)
            actions: [{type: approve_pledge, patron: patron}]
        expect:
          outcome: ok
          transactions: [{outcome: ok, gas_used: $(gas.approve_pledge), fee: $(gas.approve_pledge) Mead}]
        rule: MEAD-APPROVE-PLEDGE
    post:
      balances/patron: 9 Mead
      balances/alice: null
      pledges/alice: {patron: patron, approved: true, refill: 7, threshold: null}

  - name: approve-without-pledge
    about: Only an account with a pledge can approve, so a patron cannot approve for its agent.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: $(gas.approve_pledge + 1) Mead}
      pledges: {alice: {patron: patron, approved: false, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(gas.approve_pledge)
            actions: [{type: approve_pledge, patron: patron}]
        expect: {outcome: ok, transactions: [{outcome: failed_load_state, fee: $(gas.approve_pledge) Mead}]}
        rule: MEAD-PLEDGE-EXISTS
    post:
      balances/patron: 1 Mead
      pledges/alice: {patron: patron, approved: false, refill: 4, threshold: null}
      pledges/patron: null
      nonces/patron: 1

  - name: approve-other-patron
    about: The agent must name its own patron.
    pre: {height: 100, phase: *fill_in, pledges: {alice: {patron: patron, approved: false, refill: 4}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: approve_pledge, patron: other}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_address}]}
        rule: MEAD-PLEDGE-PATRON
    post: {pledges/alice: {patron: patron, approved: false, refill: 4, threshold: null}}

  - name: approve-twice
    about: A second approval fails and leaves the first.
    pre: {height: 100, phase: *fill_in, pledges: {alice: {patron: patron, approved: false, refill: 4}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, actions: [{type: approve_pledge, patron: patron}]}
          - {signer: alice, actions: [{type: approve_pledge, patron: patron}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: already_contracted}]}
        rule: [MEAD-APPROVE-PLEDGE, MEAD-NOT-APPROVED-YET]
    post: {pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}}

  - name: approve-patron-before-approved
    about: The wrong patron is reported before the earlier approval.
    pre: {height: 100, phase: *fill_in, pledges: {alice: {patron: patron, approved: true, refill: 4}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: approve_pledge, patron: other}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_address}]}
        rule: MEAD-PLEDGE-PATRON
    post: {pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}}

  - name: end
    about: >-
      Ending an approved pledge uses $(gas.end_pledge) gas and takes all the agent's Mead, but no other currency and no
      other pledge.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: $(gas.end_pledge + 1) Mead, alice: 70.000000000000000001 Mead, bob: 3 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, bob: {patron: patron, approved: true, refill: 4}}
      currencies: {GOLD: {balances: {alice: 5}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(gas.end_pledge + 1)
            actions: [{type: end_pledge, agent: alice}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(gas.end_pledge), fee: $(gas.end_pledge) Mead}]}
        rule: MEAD-END-PLEDGE
    post:
      balances/patron: 71.000000000000000001 Mead
      balances/alice: null
      balances/bob: 3 Mead
      pledges/alice: null
      pledges/bob: {patron: patron, approved: true, refill: 4, threshold: null}
      currencies/GOLD/balances/alice: 5

  - name: end-with-nothing-to-take
    about: A pledge, approved or not, ends although its agent holds no Mead.
    except: [lib9c-1.36]
    pre:
      height: 100
      phase: *fill_in
      pledges: {alice: {patron: patron, approved: true, refill: 4}, bob: {patron: patron, approved: false, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: patron, actions: [{type: end_pledge, agent: alice}]}
          - {signer: patron, actions: [{type: end_pledge, agent: bob}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}]}
        rule: MEAD-END-PLEDGE
    post: {balances/patron: null, pledges/alice: null, pledges/bob: null}

  - name: end-unapproved-under-gift
    about: An unapproved agent one raw unit under the gift gives back what it has.
    except: [lib9c-1.36]
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: $(pledge_gift - 1)}
      pledges: {alice: {patron: patron, approved: false, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-END-PLEDGE
    post: {balances/patron: $(pledge_gift - 1), balances/alice: null, pledges/alice: null}

  - name: end-unapproved-on-gift
    about: An unapproved agent that holds exactly the gift gives it back.
    except: [lib9c-1.36]
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: $(pledge_gift)}
      pledges: {alice: {patron: patron, approved: false, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-END-PLEDGE
    post: {balances/patron: $(pledge_gift), balances/alice: null, pledges/alice: null}

  - name: end-unapproved-over-gift
    about: An unapproved agent keeps the raw unit above the gift under the NCIP, and loses it as shipped.
    except: [lib9c-1.36]
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: $(pledge_gift + 1)}
      pledges: {alice: {patron: patron, approved: false, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-END-PLEDGE
    post:
      balances/patron: {by_version: {ncip-15: $(pledge_gift), else: $(pledge_gift + 1)}}
      balances/alice: {by_version: {ncip-15: 0.000000000000000001 Mead, else: null}}
      pledges/alice: null

  - name: request-then-end-without-consent
    about: As shipped, a request and an end take all the Mead of an account that never agreed.
    except: [lib9c-1.36]
    pre: {height: 100, phase: *fill_in, balances: {other: $(pledge_gift), alice: 100 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: request_pledge, agent: alice, refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-END-PLEDGE
    post:
      balances/other: {by_version: {ncip-15: $(pledge_gift), else: $(100 * mead + pledge_gift)}}
      balances/alice: {by_version: {ncip-15: 100 Mead, else: null}}
      pledges/alice: null

  - name: end-without-pledge
    about: There must be a pledge to end.
    pre: {height: 100, phase: *fill_in, balances: {alice: 3 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: failed_load_state}]}
        rule: MEAD-PLEDGE-EXISTS
    post: {balances/alice: 3 Mead, balances/patron: null}

  - name: end-by-others
    about: Neither the agent, the admin nor a stranger can end a pledge.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 3 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
      admin: {address: admin, valid_until: 1000}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_address}]}
        rule: MEAD-PLEDGE-PATRON
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_address}]}
        rule: MEAD-PLEDGE-PATRON
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: end_pledge, agent: alice}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_address}]}
        rule: MEAD-PLEDGE-PATRON
    post: {balances/alice: 3 Mead, pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}}

  - name: amend
    about: >-
      In the market phase a patron sets new terms for $(validator_gas.amend_pledge) gas, with no gift, and the pledge is
      unapproved again.
    versions: [ncip-15]
    pre:
      height: 100
      phase: market
      balances: {patron: $(validator_gas.amend_pledge + 4) Mead, alice: 3 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(validator_gas.amend_pledge)
            actions: [{type: amend_pledge, agent: alice, refill: 8, threshold: 2 Mead}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(validator_gas.amend_pledge)}]}
        rule: MEAD-AMEND-PLEDGE
    post:
      balances/patron: 4 Mead
      balances/alice: 3 Mead
      pledges/alice: {patron: patron, approved: false, refill: 8, threshold: 2 Mead}

  - name: amend-replaces-all-terms
    about: An amendment, also of an unapproved pledge, drops the old threshold and takes any refill.
    versions: [ncip-15]
    pre:
      height: 100
      phase: market
      pledges:
        alice: {patron: patron, approved: false, refill: 4, threshold: 2 Mead}
        bob: {patron: patron, approved: true, refill: 4}
        carol: {patron: patron, approved: true, refill: 4}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: patron, actions: [{type: amend_pledge, agent: alice, refill: 2147483647}]}
          - {signer: patron, actions: [{type: amend_pledge, agent: bob, refill: 0}]}
          - {signer: patron, actions: [{type: amend_pledge, agent: carol, refill: -1}]}
          - {signer: alice, actions: [{type: approve_pledge, patron: patron}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}, {outcome: ok}, {outcome: ok}]}
        rule: [MEAD-AMEND-PLEDGE, MEAD-APPROVE-PLEDGE]
    post:
      pledges/alice: {patron: patron, approved: true, refill: 2147483647, threshold: null}
      pledges/bob: {patron: patron, approved: false, refill: 0, threshold: null}
      pledges/carol: {patron: patron, approved: false, refill: -1, threshold: null}

  - name: amend-checks
    about: An amendment needs a pledge, and its patron's signature.
    versions: [ncip-15]
    pre: {height: 100, phase: market, pledges: {alice: {patron: patron, approved: true, refill: 4}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: amend_pledge, agent: bob, refill: 8}]}]
        expect: {outcome: ok, transactions: [{outcome: failed_load_state}]}
        rule: MEAD-PLEDGE-EXISTS
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: amend_pledge, agent: alice, refill: 8}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_address}]}
        rule: MEAD-PLEDGE-PATRON
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: amend_pledge, agent: alice, refill: 8}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_address}]}
        rule: MEAD-PLEDGE-PATRON
    post: {pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}, pledges/bob: null}

  - name: amend-in-fill-in
    about: Before the market phase nothing can be amended, which is checked before the pledge.
    versions: [ncip-15]
    pre: {height: 100, phase: fill_in, pledges: {alice: {patron: patron, approved: true, refill: 4}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: amend_pledge, agent: alice, refill: 8}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_operation}]}
        rule: MEAD-AMEND-IN-MARKET
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: amend_pledge, agent: bob, refill: 8}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_operation}]}
        rule: MEAD-AMEND-IN-MARKET
    post: {pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}}

  - name: amend-in-validator
    about: Before the market phase nothing can be amended, which is checked before the pledge.
    versions: [ncip-15]
    pre: {height: 100, phase: validator, pledges: {alice: {patron: patron, approved: true, refill: 4}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: amend_pledge, agent: alice, refill: 8}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_operation}]}
        rule: MEAD-AMEND-IN-MARKET
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: amend_pledge, agent: bob, refill: 8}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_operation}]}
        rule: MEAD-AMEND-IN-MARKET
    post: {pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}}

  - name: amend-then-end
    about: An amended pledge is unapproved, so ending it gives back only the gift.
    versions: [ncip-15]
    pre:
      height: 100
      phase: market
      balances: {alice: $(4 * pledge_gift)}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: patron, actions: [{type: amend_pledge, agent: alice, refill: 8}]}
          - {signer: patron, actions: [{type: end_pledge, agent: alice}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}]}
        rule: [MEAD-AMEND-PLEDGE, MEAD-END-PLEDGE]
    post: {balances/alice: $(3 * pledge_gift), balances/patron: $(pledge_gift), pledges/alice: null}

  - name: create
    about: >-
      For $(gas.create_pledge) gas in all, each agent gets the whole refill from the named patron, whatever it holds,
      and an approved pledge.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: 20 Mead, bob: 9 Mead, admin: $(gas.create_pledge) Mead}
      admin: {address: admin, valid_until: 1000}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            max_gas_price: 1 Mead
            gas_limit: $(gas.create_pledge)
            actions: [{type: create_pledge, patron: patron, agents: [alice, bob], refill: 5}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(gas.create_pledge)}]}
        rule: MEAD-CREATE-PLEDGE
    post:
      balances/patron: 10 Mead
      balances/alice: 5 Mead
      balances/bob: 14 Mead
      balances/admin: null
      pledges/alice: {patron: patron, approved: true, refill: 5, threshold: null}
      pledges/bob: {patron: patron, approved: true, refill: 5, threshold: null}

  - name: create-overwrites
    about: A created pledge replaces any other, and the old patron gets nothing back.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: 8 Mead, alice: 2 Mead}
      pledges:
        alice: {patron: other, approved: true, refill: 9, threshold: {by_version: {ncip-15: 1 Mead, else: null}}}
        bob: {patron: other, approved: false, refill: 4}
      admin: {address: admin, valid_until: 1000}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: admin, actions: [{type: create_pledge, patron: patron, agents: [alice, bob], refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-CREATE-PLEDGE
    post:
      balances/patron: null
      balances/alice: 6 Mead
      balances/bob: 4 Mead
      balances/other: null
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}
      pledges/bob: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: create-all-or-nothing
    about: A patron one raw unit short for the last agent leaves nothing but the fee.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: 7.999999999999999999 Mead, admin: $(gas.create_pledge) Mead}
      pledges: {alice: {patron: other, approved: false, refill: 4}}
      admin: {address: admin, valid_until: 1000}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            max_gas_price: 1 Mead
            gas_limit: $(gas.create_pledge)
            actions: [{type: create_pledge, patron: patron, agents: [alice, bob], refill: 4}]
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, fee: $(gas.create_pledge) Mead}]}
        rule: [MEAD-BALANCE, MEAD-ACTION-DROPPED]
    post:
      balances/patron: 7.999999999999999999 Mead
      balances/alice: null
      balances/bob: null
      balances/admin: null
      pledges/alice: {patron: other, approved: false, refill: 4, threshold: null}
      pledges/bob: null

  - name: create-same-agent-twice
    about: An agent listed twice is paid twice, here by a patron with one raw unit to spare.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: 8.000000000000000001 Mead}
      admin: {address: admin, valid_until: 1000}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: admin, actions: [{type: create_pledge, patron: patron, agents: [alice, alice], refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-CREATE-PLEDGE
    post:
      balances/patron: 0.000000000000000001 Mead
      balances/alice: 8 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: create-refill-above-zero
    about: A created refill of 0 or less fails as a transfer would, and 1 passes.
    pre: {height: 100, phase: *fill_in, balances: {patron: 1 Mead}, admin: {address: admin, valid_until: 1000}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: create_pledge, patron: patron, agents: [alice], refill: -1}]}]
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range}]}
        rule: MEAD-AMOUNT-POSITIVE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: create_pledge, patron: patron, agents: [alice], refill: 0}]}]
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range}]}
        rule: MEAD-AMOUNT-POSITIVE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: create_pledge, patron: patron, agents: [bob], refill: 1}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-CREATE-PLEDGE
    post:
      balances/patron: null
      balances/alice: null
      balances/bob: 1 Mead
      pledges/alice: null
      pledges/bob: {patron: patron, approved: true, refill: 1, threshold: null}

  - name: create-largest-refill
    about: The largest refill is paid in full.
    pre: {height: 100, phase: *fill_in, balances: {patron: 2147483647 Mead}, admin: {address: admin, valid_until: 1000}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: admin, actions: [{type: create_pledge, patron: patron, agents: [alice], refill: 2147483647}]}
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-CREATE-PLEDGE
    post:
      balances/patron: null
      balances/alice: 2147483647 Mead
      pledges/alice: {patron: patron, approved: true, refill: 2147483647, threshold: null}

  - name: create-for-nobody
    about: With no agents only the admin is checked, not the refill.
    pre: {height: 100, phase: *fill_in, admin: {address: admin, valid_until: 1000}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: create_pledge, patron: patron, agents: [], refill: 0}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-ADMIN-SIGNER
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: create_pledge, patron: patron, agents: [], refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: permission_denied}]}
        rule: MEAD-ADMIN-SIGNER
    post: {pledges: {}}

  - name: create-with-threshold
    about: A created pledge keeps its threshold.
    versions: [ncip-15]
    pre: {height: 100, phase: *fill_in, balances: {patron: 4 Mead}, admin: {address: admin, valid_until: 1000}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            actions: [{type: create_pledge, patron: patron, agents: [alice], refill: 4, threshold: 1 Mead}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-CREATE-PLEDGE
    post: {balances/alice: 4 Mead, pledges/alice: {patron: patron, approved: true, refill: 4, threshold: 1 Mead}}

  - name: create-roles-all-or-nothing
    about: In the NCIP's fill-in phase, a patron among its own agents undoes the whole action.
    pre: {height: 100, phase: *fill_in, balances: {patron: 8 Mead}, admin: {address: admin, valid_until: 1000}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: admin, actions: [{type: create_pledge, patron: patron, agents: [alice, patron], refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: {by_version: {ncip-15: invalid_operation, else: ok}}}]}
        rule: {by_version: {ncip-15: MEAD-ONE-ROLE, else: MEAD-CREATE-PLEDGE}}
    post:
      balances/patron: {by_version: {ncip-15: 8 Mead, else: 4 Mead}}
      balances/alice: {by_version: {ncip-15: null, else: 4 Mead}}
      pledges/alice: {by_version: {ncip-15: null, else: {patron: patron, approved: true, refill: 4, threshold: null}}}
      pledges/patron: {by_version: {ncip-15: null, else: {patron: patron, approved: true, refill: 4, threshold: null}}}

  - name: create-check-order
    about: The admin comes first; then agent by agent the roles, the amount and the balance.
    pre:
      height: 100
      phase: *fill_in
      pledges: {bob: {patron: other, approved: true, refill: 4}}
      admin: {address: admin, valid_until: 1000}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: create_pledge, patron: patron, agents: [other], refill: 0}]}]
        expect: {outcome: ok, transactions: [{outcome: permission_denied}]}
        rule: MEAD-ADMIN-SIGNER
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: create_pledge, patron: patron, agents: [other], refill: 0}]}]
        expect:
          outcome: ok
          transactions: [{outcome: {by_version: {ncip-15: invalid_operation, else: argument_out_of_range}}}]
        rule: {by_version: {ncip-15: MEAD-ONE-ROLE, else: MEAD-AMOUNT-POSITIVE}}
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: create_pledge, patron: bob, agents: [alice], refill: 4}]}]
        expect:
          outcome: ok
          transactions: [{outcome: {by_version: {ncip-15: invalid_operation, else: insufficient_balance}}}]
        rule: {by_version: {ncip-15: MEAD-ONE-ROLE, else: MEAD-BALANCE}}
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: admin, actions: [{type: create_pledge, patron: patron, agents: [alice, other], refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance}]}
        rule: MEAD-BALANCE
    post: {pledges/alice: null, pledges/other: null}

  - name: admin-absent
    about: With no admin, anyone can mint and can create pledges at another's cost.
    pre: {height: 100, phase: *fill_in, balances: {migrator: 4 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: other, actions: [{type: prepare_reward_assets, recipient: migrator, assets: [4 Mead]}]}
          - {signer: other, actions: [{type: create_pledge, patron: migrator, agents: [alice], refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}]}
        rule: [MEAD-MINT, MEAD-CREATE-PLEDGE]
    post:
      balances/migrator: 4 Mead
      balances/alice: 4 Mead
      pledges/alice: {patron: migrator, approved: true, refill: 4, threshold: null}

  - name: admin-before-last-height
    about: The admin acts at one below its last height.
    pre: {height: 100, phase: *fill_in, balances: {migrator: 4 Mead}, admin: {address: admin, valid_until: 102}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: admin, actions: [{type: prepare_reward_assets, recipient: migrator, assets: [4 Mead]}]}
          - {signer: admin, actions: [{type: create_pledge, patron: migrator, agents: [alice], refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}]}
        rule: [MEAD-ADMIN-VALID, MEAD-MINT, MEAD-CREATE-PLEDGE]
    post:
      balances/migrator: 4 Mead
      balances/alice: 4 Mead
      pledges/alice: {patron: migrator, approved: true, refill: 4, threshold: null}

  - name: admin-on-last-height
    about: The admin acts at exactly its last height.
    pre: {height: 100, phase: *fill_in, balances: {migrator: 4 Mead}, admin: {address: admin, valid_until: 101}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: admin, actions: [{type: prepare_reward_assets, recipient: migrator, assets: [4 Mead]}]}
          - {signer: admin, actions: [{type: create_pledge, patron: migrator, agents: [alice], refill: 4}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}]}
        rule: [MEAD-ADMIN-VALID, MEAD-MINT, MEAD-CREATE-PLEDGE]
    post:
      balances/migrator: 4 Mead
      balances/alice: 4 Mead
      pledges/alice: {patron: migrator, approved: true, refill: 4, threshold: null}

  - name: admin-past-last-height
    about: An admin whose last height is the tip has expired.
    pre: {height: 100, phase: *fill_in, balances: {migrator: 4 Mead}, admin: {address: admin, valid_until: 100}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: prepare_reward_assets, recipient: migrator, assets: [4 Mead]}]}]
        expect: {outcome: ok, transactions: [{outcome: policy_expired}]}
        rule: MEAD-ADMIN-VALID
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: create_pledge, patron: migrator, agents: [alice], refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: policy_expired}]}
        rule: MEAD-ADMIN-VALID
    post: {balances/migrator: 4 Mead, balances/alice: null, pledges/alice: null}

  - name: admin-other-signer
    about: Nobody but the admin passes, not even the patron.
    pre: {height: 100, phase: *fill_in, balances: {sponsor: 4 Mead}, admin: {address: admin, valid_until: 1000}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: sponsor, actions: [{type: prepare_reward_assets, recipient: sponsor, assets: [4 Mead]}]}
        expect: {outcome: ok, transactions: [{outcome: permission_denied}]}
        rule: MEAD-ADMIN-SIGNER
      - op: evaluate
        proposer: proposer
        transactions: [{signer: sponsor, actions: [{type: create_pledge, patron: sponsor, agents: [alice], refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: permission_denied}]}
        rule: MEAD-ADMIN-SIGNER
    post: {balances/sponsor: 4 Mead, balances/alice: null, pledges/alice: null}

  - name: admin-expiry-before-signer
    about: Expiry is reported before the wrong signer.
    pre: {height: 100, phase: *fill_in, balances: {migrator: 4 Mead}, admin: {address: admin, valid_until: 100}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: prepare_reward_assets, recipient: migrator, assets: [4 Mead]}]}]
        expect: {outcome: ok, transactions: [{outcome: policy_expired}]}
        rule: MEAD-ADMIN-VALID
      - op: evaluate
        proposer: proposer
        transactions: [{signer: other, actions: [{type: create_pledge, patron: migrator, agents: [alice], refill: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: policy_expired}]}
        rule: MEAD-ADMIN-VALID
    post: {balances/migrator: 4 Mead, balances/alice: null, pledges/alice: null}

  - name: mint
    about: For $(gas.prepare_reward_assets) gas, each asset is minted, from one raw unit to more than 128 bits.
    pre:
      height: 100
      phase: *fill_in
      balances: {admin: $(gas.prepare_reward_assets) Mead}
      admin: {address: admin, valid_until: 1000}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: [admin], balances: {}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            max_gas_price: 1 Mead
            gas_limit: $(gas.prepare_reward_assets)
            actions:
              - type: prepare_reward_assets
                recipient: migrator
                assets: [0.000000000000000001 Mead, {currency: GOLD, amount: 7}, 1000000000000000000000000 Mead]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(gas.prepare_reward_assets)}]}
        rule: MEAD-MINT
    post:
      balances/admin: null
      balances/migrator: 1000000000000000000000000.000000000000000001 Mead
      currencies/GOLD/balances/migrator: 7

  - name: mint-amount-above-zero
    about: An amount of 0 or less undoes the assets before it.
    pre: {height: 100, phase: *fill_in, admin: {address: admin, valid_until: 1000}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            actions: [{type: prepare_reward_assets, recipient: migrator, assets: [5 Mead, {currency: Mead, amount: 0}]}]
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range}]}
        rule: MEAD-AMOUNT-POSITIVE
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            actions:
              - {type: prepare_reward_assets, recipient: migrator, assets: [5 Mead, {currency: Mead, amount: -1}]}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range}]}
        rule: MEAD-AMOUNT-POSITIVE
    post: {balances/migrator: null}

  - name: mint-currency-with-minters
    about: A currency with minters is refused even to its minter, which undoes the assets before it.
    pre:
      height: 100
      phase: *fill_in
      admin: {address: admin, valid_until: 1000}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: [admin], balances: {}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            actions: [{type: prepare_reward_assets, recipient: migrator, assets: [5 Mead, {currency: NCG, amount: 1}]}]
        expect: {outcome: ok, transactions: [{outcome: currency_permission}]}
        rule: MEAD-MINT-UNRESTRICTED
    post: {balances/migrator: null, currencies/NCG/balances/migrator: null}

  - name: mint-check-order
    about: The admin comes first; then asset by asset the minters, the recipient of Mead and the amount.
    pre:
      height: 100
      phase: *fill_in
      admin: {address: admin, valid_until: 1000}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: [admin], balances: {}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: other
            actions: [{type: prepare_reward_assets, recipient: migrator, assets: [{currency: NCG, amount: 1}]}]
        expect: {outcome: ok, transactions: [{outcome: permission_denied}]}
        rule: MEAD-ADMIN-SIGNER
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            actions: [{type: prepare_reward_assets, recipient: alice, assets: [{currency: NCG, amount: 0}, 1 Mead]}]
        expect: {outcome: ok, transactions: [{outcome: currency_permission}]}
        rule: MEAD-MINT-UNRESTRICTED
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            actions: [{type: prepare_reward_assets, recipient: alice, assets: [0 Mead, {currency: NCG, amount: 1}]}]
        expect:
          outcome: ok
          transactions: [{outcome: {by_version: {ncip-15: permission_denied, else: argument_out_of_range}}}]
        rule: {by_version: {ncip-15: MEAD-MINT-FOR-MIGRATOR, else: MEAD-AMOUNT-POSITIVE}}
    post: {balances/alice: null, balances/migrator: null}

  - name: mint-mead-to-others
    about: The NCIP creates Mead for the Migrator only, but other currencies for anyone.
    pre:
      height: 100
      phase: *fill_in
      admin: {address: admin, valid_until: 1000}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: [admin], balances: {}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: prepare_reward_assets, recipient: alice, assets: [5 Mead]}]}]
        expect: {outcome: ok, transactions: [{outcome: {by_version: {ncip-15: permission_denied, else: ok}}}]}
        rule: {by_version: {ncip-15: MEAD-MINT-FOR-MIGRATOR, else: MEAD-MINT}}
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            actions: [{type: prepare_reward_assets, recipient: alice, assets: [{currency: GOLD, amount: 1}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-MINT
    post: {balances/alice: {by_version: {ncip-15: null, else: 5 Mead}}, currencies/GOLD/balances/alice: 1}

  - name: gas-before-checks
    about: An action with $('no' if most_gas == 1 else 'too little') gas left fails for that, before its own checks.
    let:
      most_gas: >-
        max(max(gas.request_pledge, gas.approve_pledge),
        max(gas.end_pledge, max(gas.create_pledge, gas.prepare_reward_assets)))
    pre: {height: 100, phase: *fill_in, balances: {other: 9 Mead}, admin: {address: admin, valid_until: 1000}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: other
            max_gas_price: {by_version: {lib9c-1.20: 0 Mead, else: null}}
            gas_limit: $(gas.request_pledge - 1)
            actions: [{type: request_pledge, agent: other, refill: 4}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: $(gas.request_pledge - 1)}]}
        rule: MEAD-GAS-LIMIT
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: other
            max_gas_price: {by_version: {lib9c-1.20: 0 Mead, else: null}}
            gas_limit: $(gas.approve_pledge - 1)
            actions: [{type: approve_pledge, patron: patron}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: $(gas.approve_pledge - 1)}]}
        rule: MEAD-GAS-LIMIT
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: other
            max_gas_price: {by_version: {lib9c-1.20: 0 Mead, else: null}}
            gas_limit: $(gas.end_pledge - 1)
            actions: [{type: end_pledge, agent: alice}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: $(gas.end_pledge - 1)}]}
        rule: MEAD-GAS-LIMIT
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: other
            max_gas_price: {by_version: {lib9c-1.20: 0 Mead, else: null}}
            gas_limit: $(gas.create_pledge - 1)
            actions: [{type: create_pledge, patron: patron, agents: [alice], refill: 4}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: $(gas.create_pledge - 1)}]}
        rule: MEAD-GAS-LIMIT
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: other
            max_gas_price: {by_version: {lib9c-1.20: 0 Mead, else: null}}
            gas_limit: $(gas.prepare_reward_assets - 1)
            actions: [{type: prepare_reward_assets, recipient: alice, assets: [1 Mead]}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: $(gas.prepare_reward_assets - 1)}]}
        rule: MEAD-GAS-LIMIT
    post: {balances/other: 9 Mead, pledges: {}}

  - name: action-after-failed-action
    about: A failed approval keeps the request before it, and only lib9c 1.20 runs the request after it.
    pre: {height: 100, phase: *fill_in, balances: {patron: $(5 * pledge_gift)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: patron
            actions:
              - {type: request_pledge, agent: alice, refill: 4}
              - {type: approve_pledge, patron: patron}
              - {type: request_pledge, agent: bob, refill: 4}
        expect:
          outcome: ok
          transactions:
            - outcome: failed_load_state
              gas_used:
                by_version:
                  lib9c-1.20: $(2 * gas.request_pledge + gas.approve_pledge)
                  else: $(gas.request_pledge + gas.approve_pledge)
        rule: [MEAD-PLEDGE-EXISTS, MEAD-REQUEST-PLEDGE]
    post:
      balances/patron: {by_version: {lib9c-1.20: $(3 * pledge_gift), else: $(4 * pledge_gift)}}
      balances/alice: $(pledge_gift)
      pledges/alice: {patron: patron, approved: false, refill: 4, threshold: null}
      pledges/bob: {by_version: {lib9c-1.20: {patron: patron, approved: false, refill: 4, threshold: null}, else: null}}
