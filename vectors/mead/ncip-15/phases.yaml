# Written by refstep, which replaces it only while this checksum holds: 6cf1a217eced6d25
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
  "0x0000000000000000000000000000000000000312": community_pool
  "0x0000000000000000000000000000000000100001": gas_pool
  "0x0000000000000000000000000000000000001001": invite
  "0x0000000000000000000000000000000000001002": invite2
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0x00000000000000000000000000000000000000b1": patron
  "0x00000000000000000000000000000000000000f1": pool1
  "0x00000000000000000000000000000000000000d2": previous
  "0x00000000000000000000000000000000000000d1": proposer
  "0x0000000000000000000000000000000000000311": reward_pool
  "0x00000000000000000000000000000000000000e1": val1
cases:
  - name: to-fill-in
    about: "The Migrator gets 4 x 7200 x 100 x 365 Mead, and each activated or listed account an approved pledge of 4 but no Mead yet."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: ["0x00000000000000000000000000000000000000a1", "0x00000000000000000000000000000000000000a3"]
      listed: ["0x00000000000000000000000000000000000000a2", "0x00000000000000000000000000000000000000a3"]
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
    steps:
      - {op: advance_phase, expect: {outcome: ok, phase: fill_in, minted: "1051200000000000000000000000", burned: "0"}, rules: [MEAD-TO-FILL-IN]}
    post:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1051200000000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a3": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: ["0x00000000000000000000000000000000000000a1", "0x00000000000000000000000000000000000000a3"]
      listed: ["0x00000000000000000000000000000000000000a2", "0x00000000000000000000000000000000000000a3"]
      pending_activations: {"0x0000000000000000000000000000000000001001": "0xc0de", "0x0000000000000000000000000000000000001002": "0xbeef"}
      previous_proposer: null
  - name: to-fill-in-migrator-activated
    about: "The Migrator gets no pledge with itself, and the mint adds to what it held."
    pre:
      height: 100
      phase: activation
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - {op: advance_phase, expect: {outcome: ok, phase: fill_in, minted: "1051200000000000000000000000", burned: "0"}, rules: [MEAD-TO-FILL-IN]}
    post:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1051200001000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: first-fill-in-block
    about: "The first block after the migration refills every migrated account."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a2"]
      listed: ["0x00000000000000000000000000000000000000a1"]
      pending_activations: {}
      previous_proposer: null
    steps:
      - {op: advance_phase, expect: {outcome: ok, phase: fill_in, minted: "1051200000000000000000000000", burned: "0"}, rules: [MEAD-TO-FILL-IN]}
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
            - {agent: "0x00000000000000000000000000000000000000a2", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x00000000000000000000000000000000000000a2", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000a2": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1051199992000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a2"]
      listed: ["0x00000000000000000000000000000000000000a1"]
      pending_activations: {}
      previous_proposer: null
  - name: activation-phase-is-free
    about: "Before fill-in a block takes no fees, leaves nothing out and mints nothing."
    pre:
      height: 100
      phase: activation
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
          refills: []
          minted: "0"
          burned: "0"
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: activation
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 2}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admission-across-migration
    about: "Activation decides admission before fill-in, and from then on only the gas fields and the balance."
    pre:
      height: 100
      phase: activation
      balances: {"0x00000000000000000000000000000000000000a2": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x00000000000000000000000000000000000000a2", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ACTIVATED]
      - {op: advance_phase, expect: {outcome: ok, phase: fill_in, minted: "1051200000000000000000000000", burned: "0"}, rules: [MEAD-TO-FILL-IN]}
      - op: admit
        transaction: {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
      - op: admit
        transaction: {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
      - op: admit
        transaction: {signer: "0x00000000000000000000000000000000000000a2", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x00000000000000000000000000000000000000a2", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-IGNORED, MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000a2": "3000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1051199996000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a2": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: ["0x00000000000000000000000000000000000000a1"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: to-validator
    about: "All Mead is removed, also from the pools; pledges, nonces and other currencies stay."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000001"
        "0x0000000000000000000000000000000000000311": "3000000000000000000"
        "0x0000000000000000000000000000000000000312": "1000000000000000000"
        "0x0000000000000000000000000000000000100001": "2000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "100000000000000000000"
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "5"}}}
      nonces: {"0x00000000000000000000000000000000000000a1": 3}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - {op: advance_phase, expect: {outcome: ok, phase: validator, minted: "0", burned: "110000000000000000001"}, rules: [MEAD-TO-VALIDATOR]}
    post:
      height: 100
      phase: validator
      balances: {}
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "5"}}}
      nonces: {"0x00000000000000000000000000000000000000a1": 3}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: migrator-becomes-plain-patron
    about: "After the wipe the Migrator refills only once it has earned block rewards."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - {op: advance_phase, expect: {outcome: ok, phase: validator, minted: "0", burned: "100000000000000000000"}, rules: [MEAD-TO-VALIDATOR]}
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
    post:
      height: 102
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000d1": "250000000000000000"
        "0x00000000000000000000000000000000000000e1": "475000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "275000000000000000"
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: minting-by-phase
    about: "Mead can be minted to the Migrator until fill-in ends, and other currencies at any time."
    pre:
      height: 100
      phase: activation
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
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "1000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x00000000000000000000000000000000000000a1", assets: [{currency: Mead, amount: "1000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT-FOR-MIGRATOR, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - {op: advance_phase, expect: {outcome: ok, phase: fill_in, minted: "1051200000000000000000000000", burned: "0"}, rules: [MEAD-TO-FILL-IN]}
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 2
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "1000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE]
      - {op: advance_phase, expect: {outcome: ok, phase: validator, minted: "0", burned: "1051200002000000000000000000"}, rules: [MEAD-TO-VALIDATOR]}
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 3
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "1000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT-FOR-MIGRATOR, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - {op: advance_phase, expect: {outcome: ok, phase: market, minted: "0", burned: "0"}, rules: [MEAD-TO-MARKET]}
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 4
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "1000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT-FOR-MIGRATOR, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000ad"
            nonce: 5
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x00000000000000000000000000000000000000a1", assets: [{currency: GOLD, amount: "1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE]
    post:
      height: 100
      phase: market
      balances: {}
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "1"}}, NCG: {minters: ["0x00000000000000000000000000000000000000ad"], balances: {}}}
      nonces: {"0x00000000000000000000000000000000000000ad": 6}
      pledges: {}
      admin: {address: "0x00000000000000000000000000000000000000ad", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: validator-gas
    about: "The validator phase's table charges 4 gas for moving Mead and 1 for another currency, into the gas pool."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "10000000000000000000"}
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "5"}}}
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
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x00000000000000000000000000000000000000a1", recipients: [{recipient: "0x00000000000000000000000000000000000000a2", asset: {currency: Mead, amount: "1000000000000000000"}}]}
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x00000000000000000000000000000000000000a1", recipients: [{recipient: "0x00000000000000000000000000000000000000a2", asset: {currency: GOLD, amount: "1"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFUND]
    post:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000a2": "1000000000000000000"
        "0x0000000000000000000000000000000000100001": "5000000000000000000"
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "4", "0x00000000000000000000000000000000000000a2": "1"}}}
      nonces: {"0x00000000000000000000000000000000000000a1": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: to-market
    about: "Entering the market phase changes nothing else, and allows amendments."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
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
      - {op: advance_phase, expect: {outcome: ok, phase: market, minted: "0", burned: "0"}, rules: [MEAD-TO-MARKET]}
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 8, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMEND-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: market
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000b1": 2}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 8, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
  - name: no-phase-after-market
    about: "The phases go one step at a time, and the market is the last."
    pre: {height: 100, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: advance_phase, expect: {outcome: ok, phase: validator, minted: "0", burned: "0"}, rules: [MEAD-TO-VALIDATOR]}
      - {op: advance_phase, expect: {outcome: ok, phase: market, minted: "0", burned: "0"}, rules: [MEAD-TO-MARKET]}
      - {op: advance_phase, expect: {outcome: invalid_operation}, rules: [MEAD-PHASE-LEFT]}
    post: {height: 100, phase: market, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: patron-until-its-last-pledge-ends
    about: "In the fill-in phase, a patron of two can become an agent only once both pledges have ended."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a3": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}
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
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a3"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000b1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ONE-ROLE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000b1", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a2"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a3"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000b1", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a3": "9000000000000000000", "0x00000000000000000000000000000000000000b1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a3": 2, "0x00000000000000000000000000000000000000b1": 2}
      pledges: {"0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000a3", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: new-patron-of-two-ends-one
    about: "A patron that has offered two pledges and ended one is still a patron."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a3": "10000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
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
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a2", refill: 4, threshold: null}
          - {signer: "0x00000000000000000000000000000000000000b1", nonce: 2, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE, MEAD-END-PLEDGE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x00000000000000000000000000000000000000a3"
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
      balances:
        "0x00000000000000000000000000000000000000a2": "1000000000000000000"
        "0x00000000000000000000000000000000000000a3": "10000000000000000000"
        "0x00000000000000000000000000000000000000b1": "9000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a3": 1, "0x00000000000000000000000000000000000000b1": 3}
      pledges: {"0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
