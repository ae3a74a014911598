# Refills at the end of a block. In a chain, a patron's own refill is mostly 0, so that it is never due itself.
format: 1
ruleset: mead
versions: [ncip-15, lib9c-v200030, lib9c-1.20]
# Real code needs the key of each account that signs. It gets addresses of the private keys 1 to 7, in the same order.
names:
  alice:
    by_version:
      ncip-15: "0x00000000000000000000000000000000000000a1"
      else: "0x1eff47bc3a10a45d4b230b5d10e37751fe6aa718"
  bob:
    by_version:
      ncip-15: "0x00000000000000000000000000000000000000a2"
      else: "0x2b5ad5c4795c026514f8317c7a215e218dccd6cf"
  carol: "0x00000000000000000000000000000000000000a3"
  patron:
    by_version:
      ncip-15: "0x00000000000000000000000000000000000000b1"
      else: "0x6813eb9362372eef6200f3b1dbc3f819671cba69"
  grand: "0x00000000000000000000000000000000000000b2"
  great: "0x00000000000000000000000000000000000000b3"
  other:
    by_version:
      ncip-15: "0x00000000000000000000000000000000000000c1"
      else: "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276"
  proposer: "0x00000000000000000000000000000000000000d1"
  high:
    by_version:
      ncip-15: "0x8000000000000000000000000000000000000000"
      else: "0xd41c057fd1c78805aac12b0a94a405c0461a6fbb"
  low:
    by_version:
      ncip-15: "0x7fffffffffffffffffffffffffffffffffffffff"
      else: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
  # These never sign.
  idler: "0x00000000000000000000000000000000000000a1"
  idlers_patron: "0x00000000000000000000000000000000000000b1"
let: {}
defs:
  fill_in: &fill_in {by_version: {ncip-15: fill_in, else: null}}
  validator: &validator {by_version: {ncip-15: validator, else: null}}
cases:
  - name: top-up
    about: An agent gets exactly what it lacks, and the patron pays no gas for it.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 3 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 2 Mead}]
        rule: MEAD-REFILL
    post:
      balances/alice: 4 Mead
      balances/patron: 8 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: from-nothing
    about: An agent that spent everything gets the whole refill.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 1 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 4 Mead}]
        rule: MEAD-REFILL
    post:
      balances/alice: 4 Mead
      balances/patron: 6 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: just-under-refill
    about: An agent left one raw unit under its refill gets that unit.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 4.999999999999999999 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 0.000000000000000001 Mead}]
        rule: MEAD-REFILL
    post:
      balances/alice: 4 Mead
      balances/patron: 9.999999999999999999 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: on-refill
    about: An agent left with exactly its refill gets nothing.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 5 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-NEXT-HEIGHT
    post:
      balances/alice: 4 Mead
      balances/patron: 10 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: just-over-refill
    about: An agent left one raw unit over its refill keeps it.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 5.000000000000000001 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-NEXT-HEIGHT
    post:
      balances/alice: 4.000000000000000001 Mead
      balances/patron: 10 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: unapproved
    about: An unapproved pledge gives nothing.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 1 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: false, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-NEXT-HEIGHT
    post:
      balances/alice: null
      balances/patron: 10 Mead
      pledges/alice: {patron: patron, approved: false, refill: 4, threshold: null}

  - name: patron-just-short
    about: A patron one raw unit short pays no part, and no error shows.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 2.999999999999999999 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REFILL-UNFUNDED
    post:
      balances/alice: 1 Mead
      balances/patron: 2.999999999999999999 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: patron-has-exactly-enough
    about: A patron needs only what the agent lacks, not the whole refill.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 3 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 3 Mead}]
        rule: MEAD-REFILL
    post:
      balances/alice: 4 Mead
      balances/patron: null
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: patron-just-over
    about: A patron keeps its last raw unit.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 3.000000000000000001 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 3 Mead}]
        rule: MEAD-REFILL
    post:
      balances/alice: 4 Mead
      balances/patron: 0.000000000000000001 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: refill-of-zero
    about: A refill of 0 moves nothing, even to an empty agent.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 1 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 0}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-NEXT-HEIGHT
    post:
      balances/alice: null
      balances/patron: 10 Mead
      pledges/alice: {patron: patron, approved: true, refill: 0, threshold: null}

  - name: refill-negative
    about: A negative refill moves nothing in either direction.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 3 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: -1}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-NEXT-HEIGHT
    post:
      balances/alice: 2 Mead
      balances/patron: 10 Mead
      pledges/alice: {patron: patron, approved: true, refill: -1, threshold: null}

  - name: refill-largest
    about: A refill of 2^31 - 1 Mead does not overflow.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 2147483647 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 2147483647}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 2147483646 Mead}]
        rule: MEAD-REFILL
    post:
      balances/alice: 2147483647 Mead
      balances/patron: 1 Mead
      pledges/alice: {patron: patron, approved: true, refill: 2147483647, threshold: null}

  - name: threshold-just-under
    about: One raw unit under its threshold, an agent is topped up to its refill.
    versions: [ncip-15]
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2.999999999999999999 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4, threshold: 2 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 2.000000000000000001 Mead}]
        rule: MEAD-REFILL
    post:
      balances/alice: 4 Mead
      balances/patron: 7.999999999999999999 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: 2 Mead}

  - name: threshold-on
    about: At its threshold, an agent is topped up to its refill.
    versions: [ncip-15]
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 3 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4, threshold: 2 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 2 Mead}]
        rule: MEAD-REFILL
    post:
      balances/alice: 4 Mead
      balances/patron: 8 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: 2 Mead}

  - name: threshold-just-over
    about: One raw unit over its threshold, an agent gets nothing.
    versions: [ncip-15]
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 3.000000000000000001 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4, threshold: 2 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-NEXT-HEIGHT
    post:
      balances/alice: 2.000000000000000001 Mead
      balances/patron: 10 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: 2 Mead}

  - name: threshold-zero
    about: A threshold of 0 refills only an empty agent, and a negative one nobody.
    versions: [ncip-15]
    pre:
      height: 100
      phase: *fill_in
      balances: {bob: 0.000000000000000001 Mead, patron: 20 Mead}
      pledges:
        alice: {patron: patron, approved: true, refill: 4, threshold: 0}
        bob: {patron: patron, approved: true, refill: 4, threshold: 0}
        carol: {patron: patron, approved: true, refill: 4, threshold: -1}
    steps:
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, refills: [{agent: alice, from: patron, to: alice, amount: 4 Mead}]}
        rule: MEAD-REFILL
    post:
      balances/alice: 4 Mead
      balances/bob: 0.000000000000000001 Mead
      balances/carol: null
      balances/patron: 16 Mead

  - name: threshold-above-refill
    about: A threshold above the refill never takes an agent past the refill, nor back down to it.
    versions: [ncip-15]
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 3.999999999999999999 Mead, bob: 4 Mead, carol: 5 Mead, patron: 20 Mead}
      pledges:
        alice: {patron: patron, approved: true, refill: 4, threshold: 9 Mead}
        bob: {patron: patron, approved: true, refill: 4, threshold: 9 Mead}
        carol: {patron: patron, approved: true, refill: 4, threshold: 9 Mead}
    steps:
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, refills: [{agent: alice, from: patron, to: alice, amount: 0.000000000000000001 Mead}]}
        rule: MEAD-REFILL
    post:
      balances/alice: 4 Mead
      balances/bob: 4 Mead
      balances/carol: 5 Mead
      balances/patron: 19.999999999999999999 Mead

  - name: not-in-evaluate
    about: Refills belong to the block, not to a transaction.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-FEE
    post: {balances/alice: 1 Mead, balances/patron: 10 Mead}

  - name: once-after-all-transactions
    about: Several transactions cause one refill, at the end.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 4 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok}, {outcome: ok}, {outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 3 Mead}]
        rule: MEAD-REFILL
    post: {balances/alice: 4 Mead, balances/patron: 7 Mead}

  - name: too-late-for-this-block
    about: A refill cannot pay for a transaction of its own block.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 1 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok}
            - {outcome: {by_version: {lib9c-1.20: invalid_operation, else: insufficient_balance}}, fee: 0 Mead}
          refills: [{agent: alice, from: patron, to: alice, amount: 4 Mead}]
        rule: {by_version: {lib9c-1.20: [MEAD-MORTGAGE-FULL, MEAD-REFILL], else: [MEAD-FEE-COVERED, MEAD-REFILL]}}
    post: {balances/alice: 4 Mead, balances/patron: 6 Mead}

  - name: after-failed-action
    about: The patron also makes up for a failed action's fee.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 4 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game, fails: true}]}]
        expect:
          outcome: ok
          transactions: [{outcome: action_failed}]
          refills: [{agent: alice, from: patron, to: alice, amount: 1 Mead}]
        rule: [MEAD-GAME, MEAD-REFILL]
    post: {balances/alice: 4 Mead, balances/patron: 9 Mead}

  - name: in-the-block-of-approval
    about: An agent is refilled in the block in which it approves.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: $(gas.approve_pledge) Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: false, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(gas.approve_pledge)
            actions: [{type: approve_pledge, patron: patron}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 4 Mead}]
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
    post:
      balances/alice: 4 Mead
      balances/patron: 6 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}

  - name: not-after-ending
    about: A pledge that ends in the block gives no refill.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 4 Mead, patron: $(gas.end_pledge + 9) Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(gas.end_pledge)
            actions: [{type: end_pledge, agent: alice}]
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}], refills: []}
        rule: MEAD-END-PLEDGE
    post: {balances/alice: null, balances/patron: 12 Mead, pledges/alice: null}

  - name: paused-by-amendment
    about: An amended pledge gives nothing until it is approved, and then follows the new terms.
    versions: [ncip-15]
    # The agent starts under its old refill, and the fee for approving leaves it on the new threshold.
    let: {held: validator_gas.approve_pledge + 1, new_refill: held + 6}
    pre:
      height: 100
      phase: market
      balances: {alice: $(held) Mead, patron: $(validator_gas.amend_pledge + new_refill + 11) Mead}
      pledges: {alice: {patron: patron, approved: true, refill: $(held + 2)}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(validator_gas.amend_pledge)
            actions: [{type: amend_pledge, agent: alice, refill: $(new_refill), threshold: 1 Mead}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-AMEND-PLEDGE
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(validator_gas.approve_pledge)
            actions: [{type: approve_pledge, patron: patron}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: $(new_refill - 1) Mead}]
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
    post: {balances/alice: $(new_refill) Mead, balances/patron: 12 Mead}

  - name: agent-cannot-save-up
    about: An agent with $(cost) Mead cannot pay for a transfer and send even one raw unit.
    let: {cost: gas.transfer_mead}
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: $(cost) Mead, patron: $(cost + 6) Mead}
      pledges: {alice: {patron: patron, approved: true, refill: $(cost)}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(cost)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 0.000000000000000001 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: insufficient_balance, fee: $(cost) Mead}]
          refills: [{agent: alice, from: patron, to: alice, amount: $(cost) Mead}]
        rule: [MEAD-BALANCE, MEAD-REFILL]
    post: {balances/alice: $(cost) Mead, balances/bob: null, balances/patron: 6 Mead}

  - name: candidate-idle
    about: Only the NCIP looks at an agent that did nothing.
    pre:
      height: 100
      phase: *fill_in
      balances: {idler: 2 Mead, idlers_patron: 10 Mead}
      pledges: {idler: {patron: idlers_patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: []
        expect:
          outcome: ok
          refills: {by_version: {ncip-15: [{agent: idler, from: idlers_patron, to: idler, amount: 2 Mead}], else: []}}
        rule: {by_version: {ncip-15: MEAD-REFILL, else: MEAD-NEXT-HEIGHT}}
    post:
      balances/idler: {by_version: {ncip-15: 4 Mead, else: 2 Mead}}
      balances/idlers_patron: {by_version: {ncip-15: 8 Mead, else: 10 Mead}}

  - name: candidate-recipient
    about: lib9c 1.20 does not look at an agent that only received Mead.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 10 Mead, other: $(gas.transfer_mead + 1) Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - signer: other
            max_gas_price: 1 Mead
            gas_limit: $(gas.transfer_mead)
            actions: [{type: transfer, sender: other, recipients: [{recipient: alice, asset: 1 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills:
            by_version: {ncip-15 lib9c-v200030: [{agent: alice, from: patron, to: alice, amount: 1 Mead}], else: []}
        rule: {by_version: {ncip-15 lib9c-v200030: MEAD-REFILL, else: MEAD-NEXT-HEIGHT}}
    post:
      balances/alice: {by_version: {ncip-15 lib9c-v200030: 4 Mead, else: 3 Mead}}
      balances/patron: {by_version: {ncip-15 lib9c-v200030: 9 Mead, else: 10 Mead}}

  - name: candidate-dropped-write
    about: A transfer that was dropped does not make its recipient a candidate.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 10 Mead, other: $(gas.transfer_mead + 1) Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - signer: other
            max_gas_price: 1 Mead
            gas_limit: $(gas.transfer_mead)
            actions:
              - type: transfer
                sender: other
                recipients: [{recipient: alice, asset: 1 Mead}, {recipient: bob, asset: 9 Mead}]
        expect:
          outcome: ok
          transactions: [{outcome: insufficient_balance}]
          refills: {by_version: {ncip-15: [{agent: alice, from: patron, to: alice, amount: 2 Mead}], else: []}}
        rule: {by_version: {ncip-15: [MEAD-BALANCE, MEAD-REFILL], else: [MEAD-BALANCE, MEAD-NEXT-HEIGHT]}}
    post:
      balances/alice: {by_version: {ncip-15: 4 Mead, else: 2 Mead}}
      balances/patron: {by_version: {ncip-15: 8 Mead, else: 10 Mead}}

  - name: candidate-other-currency-received
    about: Receiving another currency does not make a candidate.
    let: {limit: "max(4, gas.transfer_other)"}
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 10 Mead, other: $(limit + 1) Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
      currencies: {GOLD: {balances: {other: 5}}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - signer: other
            max_gas_price: 1 Mead
            gas_limit: $(limit)
            actions:
              - {type: transfer, sender: other, recipients: [{recipient: alice, asset: {currency: GOLD, amount: 1}}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: {by_version: {ncip-15: [{agent: alice, from: patron, to: alice, amount: 2 Mead}], else: []}}
        rule: {by_version: {ncip-15: MEAD-REFILL, else: MEAD-NEXT-HEIGHT}}
    post:
      balances/alice: {by_version: {ncip-15: 4 Mead, else: 2 Mead}}
      balances/patron: {by_version: {ncip-15: 8 Mead, else: 10 Mead}}

  - name: candidate-other-currency-price
    about: Paying a fee in another currency does not make a candidate.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
      currencies: {GOLD: {balances: {alice: 5}}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: {currency: GOLD, amount: 1}, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: {by_version: {ncip-15: [{agent: alice, from: patron, to: alice, amount: 2 Mead}], else: []}}
        rule: {by_version: {ncip-15: MEAD-REFILL, else: MEAD-NEXT-HEIGHT}}
    post:
      balances/alice: {by_version: {ncip-15: 4 Mead, else: 2 Mead}}
      balances/patron: {by_version: {ncip-15: 8 Mead, else: 10 Mead}}

  - name: candidate-without-price
    about: A transaction with no price does not make a candidate.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: {by_version: {ncip-15: ignored, else: ok}}}]
          refills: {by_version: {ncip-15: [{agent: alice, from: patron, to: alice, amount: 2 Mead}], else: []}}
        rule: {by_version: {ncip-15: [MEAD-IGNORED, MEAD-REFILL], else: MEAD-NEXT-HEIGHT}}
    post:
      balances/alice: {by_version: {ncip-15: 4 Mead, else: 2 Mead}}
      balances/patron: {by_version: {ncip-15: 8 Mead, else: 10 Mead}}

  - name: candidate-zero-price
    about: A price of 0 Mead makes a signer a candidate in lib9c 1.20, but writes no balance in v200030.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 0 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: {by_version: {lib9c-v200030: argument_out_of_range, else: ok}}}]
          refills: {by_version: {lib9c-v200030: [], else: [{agent: alice, from: patron, to: alice, amount: 2 Mead}]}}
        rule: {by_version: {lib9c-v200030: MEAD-FEE-POSITIVE, else: [MEAD-FREE, MEAD-REFILL]}}
    post:
      balances/alice: {by_version: {lib9c-v200030: 2 Mead, else: 4 Mead}}
      balances/patron: {by_version: {lib9c-v200030: 10 Mead, else: 8 Mead}}

  - name: candidate-cannot-pay
    about: In v200030 an empty agent writes no balance, and so is never refilled.
    pre:
      height: 100
      phase: *fill_in
      balances: {patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: {by_version: {lib9c-1.20: invalid_operation, else: insufficient_balance}}}]
          refills: {by_version: {lib9c-v200030: [], else: [{agent: alice, from: patron, to: alice, amount: 4 Mead}]}}
        rule:
          by_version:
            lib9c-v200030: MEAD-FEE-COVERED
            ncip-15: [MEAD-FEE-COVERED, MEAD-REFILL]
            lib9c-1.20: [MEAD-MORTGAGE-FULL, MEAD-REFILL]
    post:
      balances/alice: {by_version: {lib9c-v200030: null, else: 4 Mead}}
      balances/patron: {by_version: {lib9c-v200030: 10 Mead, else: 6 Mead}}

  - name: candidate-unchanged-balance
    about: A mortgage that comes back whole still makes a candidate.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 2 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game, gas: 0}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok, fee: 0 Mead}]
          refills: [{agent: alice, from: patron, to: alice, amount: 2 Mead}]
        rule: MEAD-REFILL
    post: {balances/alice: 4 Mead, balances/patron: 8 Mead}

  - name: candidate-proposer
    about: In v200030 a fee makes the proposer a candidate; in lib9c 1.20 it gets neither fee nor refill.
    pre:
      height: 100
      phase: *fill_in
      balances: {other: 1 Mead, patron: 10 Mead}
      pledges: {proposer: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: other, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: {by_version: {lib9c-1.20: [], else: [{agent: proposer, from: patron, to: proposer, amount: 3 Mead}]}}
        rule: {by_version: {lib9c-1.20: MEAD-FEE, else: MEAD-REFILL}}
    post:
      balances/proposer: {by_version: {lib9c-1.20: null, else: 4 Mead}}
      balances/patron: {by_version: {lib9c-1.20: 10 Mead, else: 7 Mead}}

  - name: candidate-not-carried-over
    about: Only the NCIP makes up an unfunded refill once the patron has Mead again.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 1 Mead, other: $(gas.transfer_mead + 5) Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REFILL-UNFUNDED
      - op: block
        proposer: proposer
        transactions:
          - signer: other
            max_gas_price: 1 Mead
            gas_limit: $(gas.transfer_mead)
            actions: [{type: transfer, sender: other, recipients: [{recipient: patron, asset: 5 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: {by_version: {ncip-15: [{agent: alice, from: patron, to: alice, amount: 4 Mead}], else: []}}
        rule: {by_version: {ncip-15: MEAD-REFILL, else: MEAD-TRANSFER}}
    post:
      balances/alice: {by_version: {ncip-15: 4 Mead, else: null}}
      balances/patron: {by_version: {ncip-15: 1 Mead, else: 5 Mead}}

  - name: order-patron-covers-all
    about: Refills go by ascending address, but in block order in lib9c 1.20.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 1 Mead, bob: 2 Mead, patron: 7 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, bob: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok}, {outcome: ok}]
          refills:
            by_version:
              lib9c-1.20:
                - {agent: bob, from: patron, to: bob, amount: 3 Mead}
                - {agent: alice, from: patron, to: alice, amount: 4 Mead}
              else:
                - {agent: alice, from: patron, to: alice, amount: 4 Mead}
                - {agent: bob, from: patron, to: bob, amount: 3 Mead}
        rule: MEAD-REFILL
    post: {balances/alice: 4 Mead, balances/bob: 4 Mead, balances/patron: null}

  - name: order-patron-covers-one
    about: A patron that can cover one agent pays the lower address under the NCIP, and the first signer in lib9c 1.20.
    versions: [ncip-15, lib9c-1.20]
    pre:
      height: 100
      phase: *fill_in
      balances: {low: 1 Mead, high: 2 Mead, patron: 7 Mead}
      pledges: {low: {patron: patron, approved: true, refill: 4}, high: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: high, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: low, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: high, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok}, {outcome: ok}, {outcome: ok}]
          refills:
            by_version:
              lib9c-1.20: [{agent: high, from: patron, to: high, amount: 4 Mead}]
              else: [{agent: low, from: patron, to: low, amount: 4 Mead}]
        rule: [MEAD-REFILL, MEAD-REFILL-UNFUNDED]
    post:
      balances/low: {by_version: {lib9c-1.20: null, else: 4 Mead}}
      balances/high: {by_version: {lib9c-1.20: 4 Mead, else: null}}
      balances/patron: 3 Mead

  - name: order-continues-after-unfunded
    about: An unfunded agent does not stop a later, smaller refill.
    versions: [ncip-15, lib9c-1.20]
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 1 Mead, bob: 4 Mead, patron: 2 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, bob: {patron: patron, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok}, {outcome: ok}]
          refills: [{agent: bob, from: patron, to: bob, amount: 1 Mead}]
        rule: [MEAD-REFILL, MEAD-REFILL-UNFUNDED]
    post: {balances/alice: null, balances/bob: 4 Mead, balances/patron: 1 Mead}

  - name: separate-patrons
    about: One patron's lack of funds does not touch another's agent.
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: 1 Mead, bob: 1 Mead, other: 4 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, bob: {patron: other, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok}, {outcome: ok}]
          refills: [{agent: bob, from: other, to: bob, amount: 4 Mead}]
        rule: [MEAD-REFILL, MEAD-REFILL-UNFUNDED]
    post: {balances/alice: null, balances/bob: 4 Mead, balances/other: null}

  - name: chain
    about: A short patron is topped up to the agent's refill, not to its own refill or to the need.
    pre:
      height: 100
      phase: *validator
      balances: {alice: 2 Mead, patron: 1 Mead, grand: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, patron: {patron: grand, approved: true, refill: 0}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills:
            - {agent: alice, from: grand, to: patron, amount: 3 Mead}
            - {agent: alice, from: patron, to: alice, amount: 3 Mead}
        rule: [MEAD-REFILL, MEAD-REFILL-CHAIN]
    post: {balances/alice: 4 Mead, balances/patron: 1 Mead, balances/grand: 7 Mead}

  - name: chain-patron-just-short
    about: A patron one raw unit short calls on its own patron.
    pre:
      height: 100
      phase: *validator
      balances: {alice: 2 Mead, patron: 2.999999999999999999 Mead, grand: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, patron: {patron: grand, approved: true, refill: 0}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills:
            - {agent: alice, from: grand, to: patron, amount: 1.000000000000000001 Mead}
            - {agent: alice, from: patron, to: alice, amount: 3 Mead}
        rule: [MEAD-REFILL, MEAD-REFILL-CHAIN]
    post: {balances/alice: 4 Mead, balances/patron: 1 Mead, balances/grand: 8.999999999999999999 Mead}

  - name: chain-not-needed
    about: A patron that holds exactly the need does not call on its own patron.
    pre:
      height: 100
      phase: *validator
      balances: {alice: 2 Mead, patron: 3 Mead, grand: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, patron: {patron: grand, approved: true, refill: 0}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 3 Mead}]
        rule: MEAD-REFILL
    post: {balances/alice: 4 Mead, balances/patron: null, balances/grand: 10 Mead}

  - name: chain-top-just-short
    about: A chain one raw unit short of the top-up moves nothing, although it could cover the need.
    pre:
      height: 100
      phase: *validator
      balances: {alice: 2 Mead, patron: 1 Mead, grand: 2.999999999999999999 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, patron: {patron: grand, approved: true, refill: 0}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REFILL-UNFUNDED
    post: {balances/alice: 1 Mead, balances/patron: 1 Mead, balances/grand: 2.999999999999999999 Mead}

  - name: chain-top-has-exactly-enough
    about: The top of a chain may give all that it has.
    pre:
      height: 100
      phase: *validator
      balances: {alice: 2 Mead, patron: 1 Mead, grand: 3 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, patron: {patron: grand, approved: true, refill: 0}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills:
            - {agent: alice, from: grand, to: patron, amount: 3 Mead}
            - {agent: alice, from: patron, to: alice, amount: 3 Mead}
        rule: [MEAD-REFILL, MEAD-REFILL-CHAIN]
    post: {balances/alice: 4 Mead, balances/patron: 1 Mead, balances/grand: null}

  - name: chain-unapproved-link
    about: A patron's unapproved pledge is of no help.
    pre:
      height: 100
      phase: *validator
      balances: {alice: 1 Mead, grand: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, patron: {patron: grand, approved: false, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REFILL-UNFUNDED
    post: {balances/alice: null, balances/patron: null, balances/grand: 10 Mead}

  - name: chain-of-three
    about: Mead comes down a longer chain from the top, each link topped up to the agent's refill.
    pre:
      height: 100
      phase: *validator
      balances: {alice: 2 Mead, patron: 1 Mead, grand: 2 Mead, great: 10 Mead}
      pledges:
        alice: {patron: patron, approved: true, refill: 4}
        patron: {patron: grand, approved: true, refill: 0}
        grand: {patron: great, approved: true, refill: 0}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills:
            - {agent: alice, from: great, to: grand, amount: 2 Mead}
            - {agent: alice, from: grand, to: patron, amount: 3 Mead}
            - {agent: alice, from: patron, to: alice, amount: 3 Mead}
        rule: [MEAD-REFILL, MEAD-REFILL-CHAIN]
    post: {balances/alice: 4 Mead, balances/patron: 1 Mead, balances/grand: 1 Mead, balances/great: 8 Mead}

  - name: chain-of-three-unfunded
    about: If the top is short, no link moves anything.
    pre:
      height: 100
      phase: *validator
      balances: {alice: 2 Mead, patron: 1 Mead, grand: 2 Mead, great: 1.999999999999999999 Mead}
      pledges:
        alice: {patron: patron, approved: true, refill: 4}
        patron: {patron: grand, approved: true, refill: 0}
        grand: {patron: great, approved: true, refill: 0}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REFILL-UNFUNDED
    post:
      balances/alice: 1 Mead
      balances/patron: 1 Mead
      balances/grand: 2 Mead
      balances/great: 1.999999999999999999 Mead

  - name: chain-candidates-fixed
    about: A patron emptied by a refill does not become a candidate; the NCIP looks at it anyway, in its turn.
    pre:
      height: 100
      phase: *validator
      balances: {alice: 1 Mead, patron: 4 Mead, grand: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, patron: {patron: grand, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills:
            by_version:
              ncip-15:
                - {agent: alice, from: patron, to: alice, amount: 4 Mead}
                - {agent: patron, from: grand, to: patron, amount: 4 Mead}
              else: [{agent: alice, from: patron, to: alice, amount: 4 Mead}]
        rule: MEAD-REFILL
    post:
      balances/alice: 4 Mead
      balances/patron: {by_version: {ncip-15: 4 Mead, else: null}}
      balances/grand: {by_version: {ncip-15: 6 Mead, else: 10 Mead}}

  - name: chain-patron-turn-passed
    about: A patron whose turn came first is not looked at again after it pays.
    versions: [ncip-15, lib9c-1.20]
    pre:
      height: 100
      phase: *validator
      balances: {alice: 1 Mead, bob: 1 Mead, grand: 10 Mead}
      pledges: {alice: {patron: grand, approved: true, refill: 4}, bob: {patron: alice, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok}, {outcome: ok}]
          refills:
            - {agent: alice, from: grand, to: alice, amount: 4 Mead}
            - {agent: bob, from: alice, to: bob, amount: 4 Mead}
        rule: MEAD-REFILL
    post: {balances/alice: null, balances/bob: 4 Mead, balances/grand: 6 Mead}

  - name: chain-ignores-patron-threshold
    about: A short patron is topped up although it is over its own threshold.
    versions: [ncip-15]
    pre:
      height: 100
      phase: *validator
      balances: {alice: 2 Mead, patron: 2 Mead, grand: 10 Mead}
      pledges:
        alice: {patron: patron, approved: true, refill: 4}
        patron: {patron: grand, approved: true, refill: 9, threshold: 0}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills:
            - {agent: alice, from: grand, to: patron, amount: 2 Mead}
            - {agent: alice, from: patron, to: alice, amount: 3 Mead}
        rule: [MEAD-REFILL, MEAD-REFILL-CHAIN]
    post: {balances/alice: 4 Mead, balances/patron: 1 Mead, balances/grand: 8 Mead}

  - name: cycle-with-funds
    about: Two accounts may be each other's patron while the one that pays is not short.
    pre:
      height: 100
      phase: *validator
      balances: {alice: 1 Mead, patron: 10 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, patron: {patron: alice, approved: true, refill: 0}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: 4 Mead}]
        rule: MEAD-REFILL
    post: {balances/alice: 4 Mead, balances/patron: 6 Mead}

  - name: cycle-of-two
    about: Two short accounts that are each other's patron have no funds.
    versions: [ncip-15]
    pre:
      height: 100
      phase: *validator
      balances: {alice: 2 Mead, patron: 1 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, patron: {patron: alice, approved: true, refill: 0}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REFILL-CYCLE
    post: {balances/alice: 1 Mead, balances/patron: 1 Mead}

  - name: cycle-above-the-agent
    about: A cycle higher up the chain has no funds either.
    versions: [ncip-15]
    pre:
      height: 100
      phase: *validator
      balances: {alice: 1 Mead, patron: 1 Mead, grand: 1 Mead}
      pledges:
        alice: {patron: patron, approved: true, refill: 4}
        patron: {patron: grand, approved: true, refill: 0}
        grand: {patron: patron, approved: true, refill: 0}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REFILL-CYCLE
    post: {balances/alice: null, balances/patron: 1 Mead, balances/grand: 1 Mead}

  - name: cycle-own-patron
    about: An account that is its own patron gets nothing, even if it holds what it lacks.
    versions: [ncip-15]
    pre:
      height: 100
      phase: *validator
      balances: {alice: 4 Mead}
      pledges: {alice: {patron: alice, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REFILL-CYCLE
    post: {balances/alice: 3 Mead}

  - name: signer-is-looked-at-once
    about: An agent that signs twice is looked at once, so it is not refilled after it has paid for its own agent.
    versions: [lib9c-1.20]
    pre:
      height: 100
      balances: {alice: 4 Mead, bob: 3 Mead, patron: 100 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}, bob: {patron: alice, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          refills: [{from: patron, to: alice, amount: 2 Mead}, {from: alice, to: bob, amount: 2 Mead}]
        rule: MEAD-REFILL
    post: {balances/alice: 2 Mead, balances/bob: 4 Mead}
