# Written by refstep, which replaces it only while this checksum holds: 6b2aada32582cf5d
format: 1
ruleset: mead
version: ncip-15
params:
  phases: true
  fee_steps: per_action
  zero_price: free
  bad_gas_fields: ignored
  gas: {transfer_mead: 4, transfer_other: 1, request_pledge: 1, approve_pledge: 1, end_pledge: 1, amend_pledge: 1, create_pledge: 1, prepare_reward_assets: 1, activate_account: 1}
  validator_gas: {transfer_mead: 4, transfer_other: 1, request_pledge: 1, approve_pledge: 1, end_pledge: 1, amend_pledge: 1, create_pledge: 1, prepare_reward_assets: 1, activate_account: 1}
  max_recipients: 100
  pledge_gift: "1000000000000000000"
  unapproved_end: gift
  thresholds: true
  refill_candidates: all
  refill_amount: top_up
  refill_cycle: unfunded
  block_reward: "5000000000000000000"
  proposer_percent: 1
  proposer_bonus_percent: 4
  activation: true
  activation_until: null
  old_admission: activated_only
  admission_checks_balance: true
  max_transactions: 100
  max_per_signer: 4
  propose_by_price: true
  migration_mint: "1051200000000000000000000000"
  migration_refill: 4
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  mortgage_pool: "0x0000000000000000000000000000000000100000"
  gas_pool: "0x0000000000000000000000000000000000100001"
  reward_pool: "0x0000000000000000000000000000000000000311"
  community_pool: "0x0000000000000000000000000000000000000312"
  nonce_order: listed
  rewards_need_proposer: false
  admission_lags: false
  max_per_signer_from: 0
  nonempty_blocks: null
  max_block_bytes: []
  transfer_lock: null
  bencodex_reader: strict
  transaction_reader: strict
  guild_joining: never
  guild_pays_gas: false
  refills: true
  transfer_type: transfer_asset4
  transfers_type: transfer_assets2
  further_migrators: []
  phase_heights: null
names:
  "0x00000000000000000000000000000000000000a1": alice
  "0x00000000000000000000000000000000000000a2": bob
  "0x0000000000000000000000000000000000000312": community_pool
  "0x0000000000000000000000000000000000001001": invite
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0x00000000000000000000000000000000000000c1": other
  "0x00000000000000000000000000000000000000b1": patron
  "0x00000000000000000000000000000000000000d1": proposer
  "0x0000000000000000000000000000000000000311": reward_pool
  "0x00000000000000000000000000000000000000e1": val1
cases:
  - name: whole-life
    about: "An account activates, is migrated, plays on the Migrator's Mead, outlives the wipe, becomes a patron and accepts new terms."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de"}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ACTIVATED]
      - op: admit
        transaction:
          signer: "0x00000000000000000000000000000000000000a1"
          nonce: 0
          max_gas_price: null
          gas_limit: null
          actions:
            - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - {op: advance_phase, expect: {outcome: ok, phase: fill_in, minted: "1051200000000000000000000000", burned: "0"}, rules: [MEAD-TO-FILL-IN]}
      - op: admit
        transaction: {signer: "0x00000000000000000000000000000000000000a1", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions: []
        expect:
          outcome: ok
          rewards: []
          transactions: []
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x00000000000000000000000000000000000000a1", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x00000000000000000000000000000000000000a1", amount: "1000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 3
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 4, threshold: null}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x00000000000000000000000000000000000000a1", amount: "1000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-ONE-ROLE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - {op: advance_phase, expect: {outcome: ok, phase: validator, minted: "0", burned: "1051200000000000000000000000"}, rules: [MEAD-TO-VALIDATOR]}
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-REFILL-UNFUNDED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d1", amount: "250000000000000000"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "475000000000000000"}
            - {to: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", amount: "4275000000000000000"}
          transactions: []
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 4
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 1, threshold: null}
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d1", amount: "250000000000000000"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "475000000000000000"}
            - {to: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", amount: "4275000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - {op: advance_phase, expect: {outcome: ok, phase: market, minted: "0", burned: "0"}, rules: [MEAD-TO-MARKET]}
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
        transactions:
          - signer: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 6, threshold: "3000000000000000000"}
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d1", amount: "275000000000000000"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "522500000000000000"}
            - {to: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", amount: "4702500000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-MORTGAGE, MEAD-AMEND-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 5
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
          - signer: "0x00000000000000000000000000000000000000a2"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x00000000000000000000000000000000000000a1"}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x00000000000000000000000000000000000000a1", amount: "3000000000000000000"}
            - {agent: "0x00000000000000000000000000000000000000a2", from: "0x00000000000000000000000000000000000000a1", to: "0x00000000000000000000000000000000000000a2", amount: "1000000000000000000"}
          minted: "5000000000000000000"
          burned: "1000000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 110
      phase: market
      balances:
        "0x00000000000000000000000000000000000000a1": "5000000000000000000"
        "0x00000000000000000000000000000000000000a2": "1000000000000000000"
        "0x00000000000000000000000000000000000000d1": "775000000000000000"
        "0x00000000000000000000000000000000000000e1": "1472500000000000000"
        "0x0000000000000000000000000000000000000311": "6000000000000000000"
        "0x0000000000000000000000000000000000000312": "5500000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "3252500000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 6, "0x00000000000000000000000000000000000000a2": 1, "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 6, threshold: "3000000000000000000"}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000a1", approved: true, refill: 1, threshold: null}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: request-approve-end
    about: "From (10, 0), patron and agent go through (8, 1) and (4, 4) to (7, 0)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-END-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 103
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "7000000000000000000", "0x00000000000000000000000000000000000000d1": "3000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: pledge-again
    about: "After a pledge ends, a second one takes patron and agent from (7, 0) through (5, 1) to (1, 4)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-END-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 2
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 105
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000d1": "5000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 2, "0x00000000000000000000000000000000000000b1": 3}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-of-four-cannot-approve
    about: "A new agent's 1 Mead cannot cover the advised limit of 4; lib9c 1.20 admits the attempt and takes the Mead."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction:
          signer: "0x00000000000000000000000000000000000000a1"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "4"
          actions:
            - {type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 102
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "98000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-of-one-can-approve
    about: "A new account that never activated approves with a limit of 1, and can then afford a limit of 4."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x00000000000000000000000000000000000000c1"]
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction:
          signer: "0x00000000000000000000000000000000000000a1"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "1"
          actions:
            - {type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x00000000000000000000000000000000000000a1", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x00000000000000000000000000000000000000a1", amount: "1000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 103
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000d1": "3000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "93000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 2, "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: ["0x00000000000000000000000000000000000000c1"]
      pending_activations: {}
      previous_proposer: null
