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
let:
  mead: 10^18
  # The gift, as `about` gives it.
  gift_number: pledge_gift / mead if pledge_gift % mead == 0 else pledge_gift
  gift_unit: "'Mead' if pledge_gift % mead == 0 else 'raw units'"
  # A new agent approves at the highest price that its gift covers, which leaves it `change`.
  gift_price: pledge_gift / gas.approve_pledge
  change: pledge_gift % gas.approve_pledge
  first_refill: 4 * mead - change
  request_cost: gas.request_pledge * mead + pledge_gift
  # The patron's balances in a pledge's life, worked back from its end, which leaves 1 Mead more than a second costs.
  ended: request_cost + first_refill + mead
  approved: ended - 4 * mead + gas.end_pledge * mead
  requested: approved + first_refill
  start: requested + request_cost
  # `about` gives these in Mead if all are whole.
  unit: mead if pledge_gift % mead == 0 and change == 0 else 1
  unit_note: "'' if unit == mead else ', in raw units'"
defs:
  gift_price: &gift_price {currency: Mead, amount: $(gift_price)}
  fill_in: &fill_in {by_version: {ncip-15: fill_in, else: null}}
  funded: &funded
    by_version:
      ncip-15: {sponsor: $(98 * mead + request_cost)}
      else: {sponsor: $(98 * mead + request_cost), migrator: 1 Mead}
cases:
  - name: whole-life
    about: >-
      An account activates, is migrated, plays on the Migrator's Mead, outlives the wipe, becomes a patron and accepts
      new terms.
    versions: [ncip-15]
    let:
      refill: migration_refill * mead
      # Each pledge action is priced to cost at most 1 Mead, which any refill covers. Bob has only the gift to pay with.
      early_price: mead / gas.request_pledge
      request_price: mead / validator_gas.request_pledge
      request_fee: request_price * validator_gas.request_pledge
      amend_price: mead / validator_gas.amend_pledge
      amend_fee: amend_price * validator_gas.amend_pledge
      approve_price: mead / validator_gas.approve_pledge
      approve_fee: approve_price * validator_gas.approve_pledge
      bob_price: pledge_gift / validator_gas.approve_pledge
      bob_fee: bob_price * validator_gas.approve_pledge
      # What the Migrator, as the validator's pool, gets of a block reward alone, and of one with half a request's fee.
      share: block_reward - block_reward * proposer_percent / 100 - block_reward * proposer_bonus_percent / 100
      income: share - share * 10 / 100
      late_pool: block_reward + request_fee / 2
      late_share: late_pool - late_pool * proposer_percent / 100 - late_pool * proposer_bonus_percent / 100
      late_income: late_share - late_share * 10 / 100
      # After the wipe, blocks pass until the Migrator can pay a refill, and then until it can pay for the rest.
      waiting: ceil(refill, income) - 1
      left: (waiting + 1) * income - refill
      spent: request_fee + pledge_gift
      shortfall: max(0, spent - refill)
      last_refill: 2 * mead + approve_fee
      outlay: spent + amend_fee + last_refill
      needed: max(shortfall, max(spent - income, outlay - income - late_income))
      saving: ceil(max(0, needed - left), income)
      bob_refill: mead - (pledge_gift - bob_fee)
      # Alice's approval leaves her exactly on the new threshold.
      threshold: refill - approve_fee
      last_fees: approve_fee + bob_fee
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
        expect: {outcome: ok, phase: fill_in, minted: $(migration_mint), burned: 0 Mead}
        rule: MEAD-TO-FILL-IN
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: $(migration_refill), actions: [{type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-BALANCE
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, refills: [{agent: alice, from: migrator, to: alice, amount: $(refill)}]}
        rule: MEAD-REFILL
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: $(migration_refill), actions: [{type: game}]}
        expect: {outcome: ok}
        rule: MEAD-ADMIT
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: $(migration_refill), actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok, fee: 1 Mead}]
          refills: [{agent: alice, from: migrator, to: alice, amount: 1 Mead}]
        rule: [MEAD-FEE, MEAD-REFILL]
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: {currency: Mead, amount: $(early_price)}
            gas_limit: $(gas.request_pledge)
            actions: [{type: request_pledge, agent: bob, refill: 4}]
        expect:
          outcome: ok
          transactions: [{outcome: invalid_operation}]
          refills: [{agent: alice, from: migrator, to: alice, amount: $(early_price * gas.request_pledge)}]
        rule: [MEAD-ONE-ROLE, MEAD-REFILL]
      - op: advance_phase
        expect: {outcome: ok, phase: validator, minted: 0 Mead, burned: $(migration_mint)}
        rule: MEAD-TO-VALIDATOR
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, refills: [], minted: $(block_reward)}
        rule: MEAD-REFILL-UNFUNDED
      - for n from 1 to waiting:
          - op: block
            proposer: proposer
            votes: [{validator: val1, power: 1, delegators: migrator}]
            transactions: []
            expect: {outcome: ok, refills: []}
            rule: [MEAD-VALIDATOR-REWARD, MEAD-REFILL-UNFUNDED]
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: migrator}]
        transactions: []
        expect: {outcome: ok, refills: [{agent: alice, from: migrator, to: alice, amount: $(refill)}]}
        rule: [MEAD-VALIDATOR-REWARD, MEAD-REFILL]
      - for n from 1 to saving:
          - op: block
            proposer: proposer
            votes: [{validator: val1, power: 1, delegators: migrator}]
            transactions: []
            expect: {outcome: ok, refills: []}
            rule: MEAD-VALIDATOR-REWARD
      # Where a refill does not cover the gift and its fee, the Migrator sends the difference.
      - if shortfall > 0:
          - op: evaluate
            proposer: proposer
            transactions:
              - signer: migrator
                actions:
                  - type: transfer
                    sender: migrator
                    recipients: [{recipient: alice, asset: {currency: Mead, amount: $(shortfall)}}]
            expect: {outcome: ok, transactions: [{outcome: ok}]}
            rule: MEAD-TRANSFER
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: migrator}]
        transactions:
          - signer: alice
            max_gas_price: {currency: Mead, amount: $(request_price)}
            gas_limit: $(validator_gas.request_pledge)
            actions: [{type: request_pledge, agent: bob, refill: 1}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: migrator, to: alice, amount: $(spent - shortfall)}]
          burned: $(request_fee - request_fee / 2)
        rule: [MEAD-REQUEST-PLEDGE, MEAD-REFILL]
      - {op: advance_phase, expect: {outcome: ok, phase: market, minted: 0 Mead, burned: 0 Mead}, rule: MEAD-TO-MARKET}
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: migrator}]
        transactions:
          - signer: migrator
            max_gas_price: {currency: Mead, amount: $(amend_price)}
            gas_limit: $(validator_gas.amend_pledge)
            actions: [{type: amend_pledge, agent: alice, refill: $(migration_refill + 2), threshold: $(threshold)}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-AMEND-PLEDGE
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: {currency: Mead, amount: $(approve_price)}
            gas_limit: $(validator_gas.approve_pledge)
            actions: [{type: approve_pledge, patron: migrator}]
          - signer: bob
            max_gas_price: {currency: Mead, amount: $(bob_price)}
            gas_limit: $(validator_gas.approve_pledge)
            actions: [{type: approve_pledge, patron: alice}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}, {outcome: ok}]
          refills:
            - {agent: alice, from: migrator, to: alice, amount: $(last_refill)}
            - {agent: bob, from: alice, to: bob, amount: $(bob_refill)}
          burned: $(last_fees - last_fees / 2)
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
    post:
      balances/alice: $(refill + 2 * mead - bob_refill)
      balances/bob: 1 Mead
      balances/migrator: $(left + (saving + 1) * income + late_income - outlay)
      balances/reward_pool: $(block_reward + last_fees / 2)
      balances/community_pool: $(block_reward + amend_fee / 2)
      pledges/alice: {patron: migrator, approved: true, refill: $(migration_refill + 2), threshold: $(threshold)}
      pledges/bob: {patron: alice, approved: true, refill: 1, threshold: null}
      phase: market
      height: $(110 + waiting + saving)
      activated: [alice]
      nonces/alice: 6

  - name: request-approve-end
    about: >-
      From ($(start / unit), 0), patron and agent go through ($(requested / unit), $(pledge_gift / unit)) and
      ($(approved / unit), $(4 * mead / unit)) to ($(ended / unit), 0)$(unit_note).
    except: [lib9c-1.36]
    pre: {height: 100, phase: *fill_in, balances: {patron: $(start)}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(gas.request_pledge)
            actions: [{type: request_pledge, agent: alice, refill: 4}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REQUEST-PLEDGE
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: *gift_price
            gas_limit: $(gas.approve_pledge)
            actions: [{type: approve_pledge, patron: patron}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: $(first_refill)}]
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
      - op: block
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(gas.end_pledge)
            actions: [{type: end_pledge, agent: alice}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-END-PLEDGE
    post: {balances/patron: $(ended), balances/alice: null, pledges/alice: null}

  - name: pledge-again
    about: >-
      After a pledge ends, a second one takes patron and agent from ($(ended / unit), 0) through
      ($((ended - request_cost) / unit), $(pledge_gift / unit)) to ($(mead / unit), $(4 * mead / unit))$(unit_note).
    except: [lib9c-1.36]
    pre: {height: 100, phase: *fill_in, balances: {patron: $(start)}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(gas.request_pledge)
            actions: [{type: request_pledge, agent: alice, refill: 4}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REQUEST-PLEDGE
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: *gift_price
            gas_limit: $(gas.approve_pledge)
            actions: [{type: approve_pledge, patron: patron}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: $(first_refill)}]
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
      - op: block
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(gas.end_pledge)
            actions: [{type: end_pledge, agent: alice}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-END-PLEDGE
      - op: block
        proposer: proposer
        transactions:
          - signer: patron
            max_gas_price: 1 Mead
            gas_limit: $(gas.request_pledge)
            actions: [{type: request_pledge, agent: alice, refill: 4}]
        expect: {outcome: ok, transactions: [{outcome: ok}], refills: []}
        rule: MEAD-REQUEST-PLEDGE
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: *gift_price
            gas_limit: $(gas.approve_pledge)
            actions: [{type: approve_pledge, patron: patron}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: patron, to: alice, amount: $(first_refill)}]
        rule: [MEAD-APPROVE-PLEDGE, MEAD-REFILL]
    post:
      balances/patron: 1 Mead
      balances/alice: 4 Mead
      pledges/alice: {patron: patron, approved: true, refill: 4, threshold: null}
      height: 105

  - name: limit-of-four-cannot-approve
    about: >-
      A new agent's $(gift_number) $(gift_unit) cannot cover the advised limit of $(gas.approve_pledge + 3); lib9c 1.20
      admits the attempt and takes the Mead.
    pre: {height: 100, phase: *fill_in, balances: *funded}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - signer: sponsor
            max_gas_price: 1 Mead
            gas_limit: $(gas.request_pledge + 3)
            actions: [{type: request_pledge, agent: alice, refill: 4}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: admit
        transaction:
          signer: alice
          max_gas_price: *gift_price
          gas_limit: $(gas.approve_pledge + 3)
          actions: [{type: approve_pledge, patron: sponsor}]
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-BALANCE}}
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: *gift_price
            gas_limit: $(gas.approve_pledge + 3)
            actions: [{type: approve_pledge, patron: sponsor}]
        expect:
          outcome: ok
          transactions:
            - outcome: {by_version: {lib9c-1.20: invalid_operation, else: insufficient_balance}}
              fee: {by_version: {lib9c-1.20: {currency: Mead, amount: $(pledge_gift - change)}, else: 0 Mead}}
          refills: []
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post:
      balances/sponsor: 98 Mead
      balances/alice: {by_version: {lib9c-1.20: $(change if change > 0 else null), else: $(pledge_gift)}}
      pledges/alice: {patron: sponsor, approved: false, refill: 4, threshold: null}

  - name: limit-of-one-can-approve
    about: >-
      A new account that never activated approves with a limit of $(gas.approve_pledge), and can then afford a limit of
      4.
    except: [lib9c-1.36]
    pre: {height: 100, phase: *fill_in, balances: *funded, listed: [other]}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - signer: sponsor
            max_gas_price: 1 Mead
            gas_limit: $(gas.request_pledge + 3)
            actions: [{type: request_pledge, agent: alice, refill: 4}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-REQUEST-PLEDGE
      - op: admit
        transaction:
          signer: alice
          max_gas_price: *gift_price
          gas_limit: $(gas.approve_pledge)
          actions: [{type: approve_pledge, patron: sponsor}]
        expect: {outcome: ok}
        rule: MEAD-ADMIT
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: *gift_price
            gas_limit: $(gas.approve_pledge)
            actions: [{type: approve_pledge, patron: sponsor}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: sponsor, to: alice, amount: $(first_refill)}]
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
    post:
      balances/sponsor: $(97 * mead - first_refill)
      balances/alice: 4 Mead
      pledges/alice: {patron: sponsor, approved: true, refill: 4, threshold: null}
