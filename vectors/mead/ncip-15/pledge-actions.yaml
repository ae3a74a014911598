# Written by refstep, which replaces it only while this checksum holds: aea637865edd5ad5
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
  "0x00000000000000000000000000000000000000ad": admin
  "0x00000000000000000000000000000000000000a1": alice
  "0x00000000000000000000000000000000000000a2": bob
  "0x00000000000000000000000000000000000000a3": carol
  "0x00000000000000000000000000000000000000b2": grand
  "0x00000000000000000000000000000000000000b3": great
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0x00000000000000000000000000000000000000c1": other
  "0x00000000000000000000000000000000000000b1": patron
  "0x00000000000000000000000000000000000000d1": proposer
cases:
  - name: request
    about: "A request gives the agent 1 Mead and an unapproved pledge, whose refill defaults to 4, for 1 gas."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "3000000000000000000"
        "0x00000000000000000000000000000000000000b1": "8000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-needs-the-gift
    about: "A patron one raw unit short of 1 Mead cannot request; one with exactly 1 Mead or more can."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000b1": "999999999999999999"
        "0x00000000000000000000000000000000000000b2": "1000000000000000000"
        "0x00000000000000000000000000000000000000b3": "1000000000000000001"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b2"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 4, threshold: null}
          - signer: "0x00000000000000000000000000000000000000b3"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a3", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a2": "1000000000000000000"
        "0x00000000000000000000000000000000000000a3": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "999999999999999999"
        "0x00000000000000000000000000000000000000b3": "1"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1, "0x00000000000000000000000000000000000000b2": 1, "0x00000000000000000000000000000000000000b3": 1}
      pledges:
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b2", approved: false, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a3": {patron: "0x00000000000000000000000000000000000000b3", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-after-the-mortgage
    about: "The gift must be there after the whole limit is mortgaged, and a failed request still pays its gas."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000b1": "4999999999999999999"
        "0x00000000000000000000000000000000000000b2": "5000000000000000000"
        "0x00000000000000000000000000000000000000b3": "5000000000000000001"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b2"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 4, threshold: null}
          - signer: "0x00000000000000000000000000000000000000b3"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a3", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a2": "1000000000000000000"
        "0x00000000000000000000000000000000000000a3": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "3999999999999999999"
        "0x00000000000000000000000000000000000000b2": "3000000000000000000"
        "0x00000000000000000000000000000000000000b3": "3000000000000000001"
        "0x00000000000000000000000000000000000000d1": "3000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1, "0x00000000000000000000000000000000000000b2": 1, "0x00000000000000000000000000000000000000b3": 1}
      pledges:
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b2", approved: false, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a3": {patron: "0x00000000000000000000000000000000000000b3", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-over-a-pledge
    about: "Any pledge, approved or not and whoever its patron, stops a request."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "10000000000000000000", "0x00000000000000000000000000000000000000c1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 9, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 9, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 9, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 9, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "10000000000000000000", "0x00000000000000000000000000000000000000c1": "10000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 2, "0x00000000000000000000000000000000000000c1": 2}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-pledge-before-balance
    about: "An existing pledge is reported before a short balance."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000c1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-race
    about: "Of two requests for one agent, the first wins."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "2000000000000000000", "0x00000000000000000000000000000000000000c1": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "2000000000000000000"
        "0x00000000000000000000000000000000000000c1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1, "0x00000000000000000000000000000000000000c1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000c1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-zero-refill
    about: "A refill of 0 is stored and approved unchecked, and the gift stays 1 Mead."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "2000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-negative-refill
    about: "A refill of -1 is stored and approved unchecked, and the gift stays 1 Mead."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: -1, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "2000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: -1, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-smallest-refill
    about: "A refill of -2147483648 is stored and approved unchecked, and the gift stays 1 Mead."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: -2147483648, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "2000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: -2147483648, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-largest-refill
    about: "A refill of 2147483647 is stored and approved unchecked, and the gift stays 1 Mead."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 2147483647, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "2000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 2147483647, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-with-threshold
    about: "The threshold is stored unchecked, and approval keeps it."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: "2000000000000000000"}
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 4, threshold: "9000000000000000000"}
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 2
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a3", refill: 4, threshold: "0"}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000a2": "1000000000000000000"
        "0x00000000000000000000000000000000000000a3": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 3}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "2000000000000000000"}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: "9000000000000000000"}
        "0x00000000000000000000000000000000000000a3": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: "0"}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-for-oneself
    about: "Outside the fill-in phase an account can be its own patron, approve and end, and no Mead moves."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 2, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-for-oneself-short
    about: "A gift to oneself still needs the balance."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "999999999999999999"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-agent-as-patron
    about: "Only the NCIP's fill-in phase keeps an agent, approved or not, from being a patron."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000a2": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a3", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ONE-ROLE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a2"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000c1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ONE-ROLE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000a2": "2000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-patron-as-agent
    about: "Only the NCIP's fill-in phase keeps a patron, even of an unapproved pledge, from being an agent."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b2": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b2"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000b1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ONE-ROLE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b2": "2000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b2": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-own-patron
    about: "Only the NCIP's fill-in phase keeps an account from being its own patron."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ONE-ROLE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-before-pledge
    about: "Roles are checked before the existing pledge and the balance."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ONE-ROLE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-freed-by-ending
    about: "Once its pledge ends, an agent can be its former patron's patron."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000c1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000b1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x00000000000000000000000000000000000000c1", recipients: [{recipient: "0x00000000000000000000000000000000000000a1", asset: {currency: Mead, amount: "2000000000000000000"}}]}
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000b1", refill: 4, threshold: null}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE, MEAD-TRANSFER, MEAD-REQUEST-PLEDGE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000c1": "2000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 1, "0x00000000000000000000000000000000000000c1": 1}
      pledges: {"0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000a1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-in-validator-phase
    about: "In the validator phase an agent can be a patron, and a patron an agent."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b2": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 4, threshold: null}
          - signer: "0x00000000000000000000000000000000000000b2"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000b1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000a2": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b2": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000a1", approved: false, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: no-pledges-before-fill-in
    about: "The activation phase has no pledges, which is checked after the admin and before the balance."
    pre:
      height: 100
      phase: activation
      balances: {"0x00000000000000000000000000000000000000b1": "9000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGES-BEGUN, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGES-BEGUN, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGES-BEGUN, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGES-BEGUN, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: activation
      balances: {"0x00000000000000000000000000000000000000b1": "9000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 2, "0x00000000000000000000000000000000000000b1": 1, "0x00000000000000000000000000000000000000c1": 2}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: approve
    about: "Approval uses 1 gas, keeps the terms and moves no Mead but the fee."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "9000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 7, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "9000000000000000000", "0x00000000000000000000000000000000000000d1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 7, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: approve-without-pledge
    about: "Only an account with a pledge can approve, so a patron cannot approve for its agent."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}
        expect: {outcome: ok, transactions: [{outcome: failed_load_state, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-PLEDGE-EXISTS, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "1000000000000000000", "0x00000000000000000000000000000000000000d1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: approve-other-patron
    about: "The agent must name its own patron."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000c1"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: approve-twice
    about: "A second approval fails and leaves the first."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}]}
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE, MEAD-NOT-APPROVED-YET, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 2}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: approve-patron-before-approved
    about: "The wrong patron is reported before the earlier approval."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000c1"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end
    about: "Ending an approved pledge uses 1 gas and takes all the agent's Mead, but no other currency and no other pledge."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "70000000000000000001"
        "0x00000000000000000000000000000000000000a2": "3000000000000000000"
        "0x00000000000000000000000000000000000000b1": "2000000000000000000"
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "5"}}}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "2"
            actions:
              - {type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-END-PLEDGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a2": "3000000000000000000"
        "0x00000000000000000000000000000000000000b1": "71000000000000000001"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "5"}}}
      nonces: {"0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-with-nothing-to-take
    about: "A pledge, approved or not, ends although its agent holds no Mead."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000b1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
          - {signer: "0x00000000000000000000000000000000000000b1", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a2"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-unapproved-under-gift
    about: "An unapproved agent one raw unit under the gift gives back what it has."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000b1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "999999999999999999"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-unapproved-on-gift
    about: "An unapproved agent that holds exactly the gift gives it back."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000b1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-unapproved-over-gift
    about: "An unapproved agent keeps the raw unit above the gift under the NCIP, and loses it as shipped."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000b1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1", "0x00000000000000000000000000000000000000b1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-then-end-without-consent
    about: "As shipped, a request and an end take all the Mead of an account that never agreed."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "100000000000000000000", "0x00000000000000000000000000000000000000c1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000c1", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "100000000000000000000", "0x00000000000000000000000000000000000000c1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000c1": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-without-pledge
    about: "There must be a pledge to end."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000b1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: failed_load_state, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-EXISTS, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-by-others
    about: "Neither the agent, the admin nor a stranger can end a pledge."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000ad", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000c1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000ad": 1, "0x00000000000000000000000000000000000000c1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amend
    about: "In the market phase a patron sets new terms for 1 gas, with no gift, and the pledge is unapproved again."
    pre:
      height: 100
      phase: market
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000", "0x00000000000000000000000000000000000000b1": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 8, threshold: "2000000000000000000"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-AMEND-PLEDGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: market
      balances:
        "0x00000000000000000000000000000000000000a1": "3000000000000000000"
        "0x00000000000000000000000000000000000000b1": "4000000000000000000"
        "0x0000000000000000000000000000000000100001": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 8, threshold: "2000000000000000000"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amend-replaces-all-terms
    about: "An amendment, also of an unapproved pledge, drops the old threshold and takes any refill."
    pre:
      height: 100
      phase: market
      balances: {}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: "2000000000000000000"}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a3": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 2147483647, threshold: null}
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 0, threshold: null}
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 2
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a3", refill: -1, threshold: null}
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-AMEND-PLEDGE, MEAD-USE-NONCE, MEAD-APPROVE-PLEDGE]
    post:
      height: 100
      phase: market
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 3}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 2147483647, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 0, threshold: null}
        "0x00000000000000000000000000000000000000a3": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: -1, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amend-checks
    about: "An amendment needs a pledge, and its patron's signature."
    pre:
      height: 100
      phase: market
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 8, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: failed_load_state, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-EXISTS, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 8, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 8, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: market
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 1, "0x00000000000000000000000000000000000000c1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amend-in-fill-in
    about: "Before the market phase nothing can be amended, which is checked before the pledge."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 8, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMEND-IN-MARKET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 8, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMEND-IN-MARKET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 2}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amend-in-validator
    about: "Before the market phase nothing can be amended, which is checked before the pledge."
    pre:
      height: 100
      phase: validator
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 8, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMEND-IN-MARKET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 8, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMEND-IN-MARKET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: validator
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 2}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amend-then-end
    about: "An amended pledge is unapproved, so ending it gives back only the gift."
    pre:
      height: 100
      phase: market
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 8, threshold: null}
          - {signer: "0x00000000000000000000000000000000000000b1", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMEND-PLEDGE, MEAD-USE-NONCE, MEAD-END-PLEDGE]
    post:
      height: 100
      phase: market
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000", "0x00000000000000000000000000000000000000b1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create
    about: "For 1 gas in all, each agent gets the whole refill from the named patron, whatever it holds, and an approved pledge."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a2": "9000000000000000000"
        "0x00000000000000000000000000000000000000ad": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "20000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - type: create_pledge
                patron: "0x00000000000000000000000000000000000000b1"
                agents: ["0x00000000000000000000000000000000000000a1", "0x00000000000000000000000000000000000000a2"]
                refill: 5
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-CREATE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "5000000000000000000"
        "0x00000000000000000000000000000000000000a2": "14000000000000000000"
        "0x00000000000000000000000000000000000000b1": "10000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 5, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 5, threshold: null}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-overwrites
    about: "A created pledge replaces any other, and the old patron gets nothing back."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "8000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000c1", approved: true, refill: 9, threshold: "1000000000000000000"}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000c1", approved: false, refill: 4, threshold: null}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: create_pledge
                patron: "0x00000000000000000000000000000000000000b1"
                agents: ["0x00000000000000000000000000000000000000a1", "0x00000000000000000000000000000000000000a2"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "6000000000000000000", "0x00000000000000000000000000000000000000a2": "4000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-all-or-nothing
    about: "A patron one raw unit short for the last agent leaves nothing but the fee."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000ad": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "7999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000c1", approved: false, refill: 4, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - type: create_pledge
                patron: "0x00000000000000000000000000000000000000b1"
                agents: ["0x00000000000000000000000000000000000000a1", "0x00000000000000000000000000000000000000a2"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "7999999999999999999", "0x00000000000000000000000000000000000000d1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000c1", approved: false, refill: 4, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-same-agent-twice
    about: "An agent listed twice is paid twice, here by a patron with one raw unit to spare."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "8000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: create_pledge
                patron: "0x00000000000000000000000000000000000000b1"
                agents: ["0x00000000000000000000000000000000000000a1", "0x00000000000000000000000000000000000000a1"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "8000000000000000000", "0x00000000000000000000000000000000000000b1": "1"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-refill-above-zero
    about: "A created refill of 0 or less fails as a transfer would, and 1 passes."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000a1"], refill: -1, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 2
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000a2"], refill: 1, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a2": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 3}
      pledges: {"0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 1, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-largest-refill
    about: "The largest refill is paid in full."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "2147483647000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 2147483647, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2147483647000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 2147483647, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-for-nobody
    about: "With no agents only the admin is checked, not the refill."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: [], refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: [], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 1, "0x00000000000000000000000000000000000000c1": 1}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-with-threshold
    about: "A created pledge keeps its threshold."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: "1000000000000000000"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "1000000000000000000"}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-roles-all-or-nothing
    about: "In the NCIP's fill-in phase, a patron among its own agents undoes the whole action."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "8000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: create_pledge
                patron: "0x00000000000000000000000000000000000000b1"
                agents: ["0x00000000000000000000000000000000000000a1", "0x00000000000000000000000000000000000000b1"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ONE-ROLE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "8000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 1}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-check-order
    about: "The admin comes first; then agent by agent the roles, the amount and the balance."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000c1", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000c1"], refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000c1"], refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ONE-ROLE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000a2", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ONE-ROLE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 2
            max_gas_price: null
            gas_limit: null
            actions:
              - type: create_pledge
                patron: "0x00000000000000000000000000000000000000b1"
                agents: ["0x00000000000000000000000000000000000000a1", "0x00000000000000000000000000000000000000c1"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 3, "0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000c1", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-absent
    about: "With no admin, anyone can mint and can create pledges at another's cost."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE, MEAD-CREATE-PLEDGE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000c1": 2}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-before-last-height
    about: "The admin acts at one below its last height."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 102}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE, MEAD-CREATE-PLEDGE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 2}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 102}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-on-last-height
    about: "The admin acts at exactly its last height."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 101}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE, MEAD-CREATE-PLEDGE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 2}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 101}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-past-last-height
    about: "An admin whose last height is the tip has expired."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 100}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: policy_expired, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-VALID, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: policy_expired, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-VALID, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 2}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 100}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-other-signer
    about: "Nobody but the admin passes, not even the patron."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": 2}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-expiry-before-signer
    about: "Expiry is reported before the wrong signer."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 100}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: policy_expired, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-VALID, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: policy_expired, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-VALID, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000c1": 2}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 100}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mint
    about: "For 1 gas, each asset is minted, from one raw unit to more than 128 bits."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000ad": "1000000000000000000"}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x00000000000000000000000000000000000000ad"], balances: {}}}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - type: prepare_reward_assets
                recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
                assets:
                  - {currency: Mead, amount: "1"}
                  - {currency: GOLD, amount: "7"}
                  - {currency: Mead, amount: "1000000000000000000000000000000000000000000"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MINT, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000d1": "1000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000000000000000000000000001"}
      currencies: {GOLD: {minters: [], balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "7"}}, NCG: {minters: ["0x00000000000000000000000000000000000000ad"], balances: {}}}
      nonces: {"0x00000000000000000000000000000000000000ad": 1}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mint-amount-above-zero
    about: "An amount of 0 or less undoes the assets before it."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "5000000000000000000"}, {currency: Mead, amount: "0"}]}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "5000000000000000000"}, {currency: Mead, amount: "-1"}]}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000ad": 2}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mint-currency-with-minters
    about: "A currency with minters is refused even to its minter, which undoes the assets before it."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x00000000000000000000000000000000000000ad"], balances: {}}}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "5000000000000000000"}, {currency: NCG, amount: "1"}]}
        expect: {outcome: ok, transactions: [{outcome: currency_permission, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT-UNRESTRICTED, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x00000000000000000000000000000000000000ad"], balances: {}}}
      nonces: {"0x00000000000000000000000000000000000000ad": 1}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mint-check-order
    about: "The admin comes first; then asset by asset the minters, the recipient of Mead and the amount."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x00000000000000000000000000000000000000ad"], balances: {}}}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: NCG, amount: "1"}]}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x00000000000000000000000000000000000000a1", assets: [{currency: NCG, amount: "0"}, {currency: Mead, amount: "1000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: currency_permission, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT-UNRESTRICTED, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x00000000000000000000000000000000000000a1", assets: [{currency: Mead, amount: "0"}, {currency: NCG, amount: "1"}]}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT-FOR-MIGRATOR, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x00000000000000000000000000000000000000ad"], balances: {}}}
      nonces: {"0x00000000000000000000000000000000000000ad": 2, "0x00000000000000000000000000000000000000c1": 1}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mint-mead-to-others
    about: "The NCIP creates Mead for the Migrator only, but other currencies for anyone."
    pre:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x00000000000000000000000000000000000000ad"], balances: {}}}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x00000000000000000000000000000000000000a1", assets: [{currency: Mead, amount: "5000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT-FOR-MIGRATOR, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x00000000000000000000000000000000000000a1", assets: [{currency: GOLD, amount: "1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "1"}}, NCG: {minters: ["0x00000000000000000000000000000000000000ad"], balances: {}}}
      nonces: {"0x00000000000000000000000000000000000000ad": 2}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-before-checks
    about: "An action with no gas left fails for that, before its own checks."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000c1": "9000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000c1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000c1", nonce: 1, max_gas_price: null, gas_limit: "0", actions: [{type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000c1", nonce: 2, max_gas_price: null, gas_limit: "0", actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 3
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: create_pledge, patron: "0x00000000000000000000000000000000000000b1", agents: ["0x00000000000000000000000000000000000000a1"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 4
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: prepare_reward_assets, recipient: "0x00000000000000000000000000000000000000a1", assets: [{currency: Mead, amount: "1000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000c1": "9000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000c1": 5}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: action-after-failed-action
    about: "A failed approval keeps the request before it, and only lib9c 1.20 runs the request after it."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 4, threshold: null}
              - {type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: failed_load_state, gas_used: "2", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-PLEDGE-EXISTS, MEAD-ACTION-DROPPED, MEAD-REST-SKIPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
