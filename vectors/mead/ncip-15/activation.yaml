# Written by refstep, which replaces it only while this checksum holds: 185b421dd464dc2f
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
  "0x0000000000000000000000000000000000001001": invite
  "0x0000000000000000000000000000000000001002": invite2
  "0x00000000000000000000000000000000000000c1": other
  "0x00000000000000000000000000000000000000d1": proposer
cases:
  - name: activate
    about: "The right code activates the signer for 1 gas, and is used up."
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
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: code-used-once
    about: "A used code activates nobody else."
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
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
          - signer: "0x00000000000000000000000000000000000000a2"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: pending_activation_does_not_exists, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE, MEAD-ACTIVATION-PENDING, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 1}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: unknown-pending
    about: "The pending activation must exist, whatever the code."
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
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x00000000000000000000000000000000000000c1", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: pending_activation_does_not_exists, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATION-PENDING, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: wrong-code
    about: "A changed, shorter or longer code, or another activation's, fails and uses only the nonce."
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
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0df"}
        expect: {outcome: ok, transactions: [{outcome: invalid_signature, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATION-CODE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0"}
        expect: {outcome: ok, transactions: [{outcome: invalid_signature, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATION-CODE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 2
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de00"}
        expect: {outcome: ok, transactions: [{outcome: invalid_signature, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATION-CODE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 3
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xbeef"}
        expect: {outcome: ok, transactions: [{outcome: invalid_signature, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATION-CODE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 4}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: already-activated
    about: "An activated signer fails before its code is looked at, and uses none."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: already_activated, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NOT-ACTIVATED-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x00000000000000000000000000000000000000c1", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: already_activated, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NOT-ACTIVATED-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 2
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0x00"}
        expect: {outcome: ok, transactions: [{outcome: already_activated, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NOT-ACTIVATED-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 3}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: listed-can-activate
    about: "The older list does not count as activated for this action."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x00000000000000000000000000000000000000a1"]
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: ["0x00000000000000000000000000000000000000a1"]
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: before-last-height
    about: "Activation works at height 7,199,999."
    pre:
      height: 7199998
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE]
    post:
      height: 7199998
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: on-last-height
    about: "Activation works at height 7,200,000."
    pre:
      height: 7199999
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE]
    post:
      height: 7199999
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: past-last-height
    about: "At height 7,200,001 the shipped action is obsolete; the NCIP names no height."
    pre:
      height: 7200000
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE]
    post:
      height: 7200000
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: obsolete-before-activated
    about: "Being obsolete is reported before being activated."
    pre:
      height: 7200000
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: already_activated, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NOT-ACTIVATED-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 7200000
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: gas-before-checks
    about: "With no gas the action fails for that first."
    pre:
      height: 7200000
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 7200000
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: no-op-in-fill-in
    about: "In the NCIP's fill-in phase the action costs its gas and does nothing; as shipped it still activates."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-ACTIVATION-NO-OP, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000", "0x00000000000000000000000000000000000000d1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: unchecked-in-fill-in
    about: "After the activation phase the action succeeds whatever its height, signer or code."
    pre:
      height: 7200005
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
          - signer: "0x00000000000000000000000000000000000000a2"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x00000000000000000000000000000000000000c1", code: "0xc0de"}
          - signer: "0x00000000000000000000000000000000000000a2"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0x00"}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-ACTIVATION-NO-OP, MEAD-USE-NONCE]
    post:
      height: 7200005
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 2}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: unchecked-in-validator
    about: "After the activation phase the action succeeds whatever its height, signer or code."
    pre:
      height: 7200005
      phase: validator
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
          - signer: "0x00000000000000000000000000000000000000a2"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x00000000000000000000000000000000000000c1", code: "0xc0de"}
          - signer: "0x00000000000000000000000000000000000000a2"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0x00"}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-ACTIVATION-NO-OP, MEAD-USE-NONCE]
    post:
      height: 7200005
      phase: validator
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 2}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: unchecked-in-market
    about: "After the activation phase the action succeeds whatever its height, signer or code."
    pre:
      height: 7200005
      phase: market
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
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
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
          - signer: "0x00000000000000000000000000000000000000a2"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x00000000000000000000000000000000000000c1", code: "0xc0de"}
          - signer: "0x00000000000000000000000000000000000000a2"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0x00"}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-ACTIVATION-NO-OP, MEAD-USE-NONCE]
    post:
      height: 7200005
      phase: market
      balances: {}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 2}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
