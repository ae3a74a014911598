# Written by refstep, which replaces it only while this checksum holds: 572a683ef11bc0f1
format: 1
ruleset: mead
version: lib9c-v200030
params:
  phases: false
  fee_steps: per_action
  zero_price: charged
  bad_gas_fields: evaluated
  gas: {transfer_mead: 4, transfer_other: 4, request_pledge: 1, approve_pledge: 1, end_pledge: 1, amend_pledge: 1, create_pledge: 1, prepare_reward_assets: 1, activate_account: 1}
  validator_gas: null
  max_recipients: 100
  pledge_gift: "1000000000000000000"
  unapproved_end: everything
  thresholds: false
  refill_candidates: written
  refill_amount: top_up
  refill_cycle: undefined
  block_reward: null
  proposer_percent: 1
  proposer_bonus_percent: 4
  activation: true
  activation_until: 7200000
  old_admission: listed_if_any
  admission_checks_balance: true
  max_transactions: 100
  max_per_signer: 4
  propose_by_price: false
  migration_mint: "1051200000000000000000000000"
  migration_refill: 4
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  mortgage_pool: "0x0000000000000000000000000000000000100000"
  gas_pool: "0x0000000000000000000000000000000000100001"
  reward_pool: "0x0000000000000000000000000000000000000311"
  community_pool: "0x0000000000000000000000000000000000000312"
  nonce_order: any
  rewards_need_proposer: false
  admission_lags: false
  max_per_signer_from: 2800001
  nonempty_blocks: {from: 2173701, until: 3924699}
  max_block_bytes:
    - {from: 1, bytes: 102400}
    - {from: 2000001, bytes: 10485760}
    - {from: 2800001, bytes: 102400}
    - {from: 2876001, bytes: 10485760}
    - {from: 2926001, bytes: 102400}
    - {from: 3150001, bytes: 512000}
  transfer_lock: {currency: CRYSTAL, from: 6220000, senders: ["0xcfcd6565287314ff70e4c4cf309db701c43ea5bd", "0x3ac40802d359a6b51acb0ac0710cc90de19c9b81"]}
  bencodex_reader: dotnet_0_10
  transaction_reader: libplanet_2
  guild_joining: never
  guild_pays_gas: false
  refills: true
  transfer_type: transfer_asset4
  transfers_type: transfer_assets2
  further_migrators: []
  phase_heights: null
names:
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0x0000000000000000000000000000000000001001": invite
  "0x0000000000000000000000000000000000001002": invite2
  "0x00000000000000000000000000000000000000c1": other
  "0x00000000000000000000000000000000000000d1": proposer
cases:
  - name: activate
    about: "The right code activates the signer for 1 gas, and is used up."
    pre:
      height: 100
      phase: null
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: code-used-once
    about: "A used code activates nobody else."
    pre:
      height: 100
      phase: null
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: pending_activation_does_not_exists, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE, MEAD-ACTIVATION-PENDING, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: unknown-pending
    about: "The pending activation must exist, whatever the code."
    pre:
      height: 100
      phase: null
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x00000000000000000000000000000000000000c1", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: pending_activation_does_not_exists, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATION-PENDING, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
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
      phase: null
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 3
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xbeef"}
        expect: {outcome: ok, transactions: [{outcome: invalid_signature, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATION-CODE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 4}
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
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 2
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0x00"}
        expect: {outcome: ok, transactions: [{outcome: already_activated, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NOT-ACTIVATED-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: listed-can-activate
    about: "The older list does not count as activated for this action."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: before-last-height
    about: "Activation works at height 7,199,999."
    pre:
      height: 7199998
      phase: null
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE]
    post:
      height: 7199998
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: on-last-height
    about: "Activation works at height 7,200,000."
    pre:
      height: 7199999
      phase: null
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATE, MEAD-USE-NONCE]
    post:
      height: 7199999
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: past-last-height
    about: "At height 7,200,001 the shipped action is obsolete; the NCIP names no height."
    pre:
      height: 7200000
      phase: null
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: action_obsoleted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATION-OPEN, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 7200000
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: obsolete-before-activated
    about: "Being obsolete is reported before being activated."
    pre:
      height: 7200000
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: action_obsoleted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ACTIVATION-OPEN, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 7200000
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: gas-before-checks
    about: "With no gas the action fails for that first."
    pre:
      height: 7200000
      phase: null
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 7200000
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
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
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: activate_account, pending: "0x0000000000000000000000000000000000001001", code: "0xc0de"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-ACTIVATE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x00000000000000000000000000000000000000d1": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {"0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
