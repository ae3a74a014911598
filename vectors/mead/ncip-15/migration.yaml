# Written by refstep, which replaces it only while this checksum holds: c4c403d10ec56749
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
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7": newcomer
  "0x619f392faad63d000c0f15498571ea095a738995": proposer
  "0xd0c7602e13cd2505d9021a4f28fc7e599d4d6361": second
cases:
  - name: new-account-needs-a-pledge
    about: "An account that came after the migration cannot pay until the Migrator has pledged it."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - {op: advance_phase, expect: {outcome: ok, phase: fill_in, minted: "1051200000000000000000000000", burned: "0"}, rules: [MEAD-TO-FILL-IN]}
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions: []
        expect:
          outcome: ok
          rewards: []
          transactions: []
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - signer: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "50"
            actions:
              - {type: request_pledge, agent: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", refill: 4, threshold: null}
          - signer: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "50"
            actions:
              - {type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", amount: "3000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE, MEAD-APPROVE-PLEDGE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 102
      phase: fill_in
      balances:
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1051199992000000000000000000"
      currencies: {}
      nonces: {"0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7": 1, "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": 1}
      pledges:
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}
        "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: new-account-gets-mead-without-a-pledge
    about: "The text allows transfers, so a pledge of the Migrator is not a new account's only way to Mead."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "50"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", asset: {currency: Mead, amount: "4000000000000000000"}}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-TRANSFER, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7": "4000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: second-migrator
    about: "A second Migrator pledges with the first one's Mead. In the validator phase both lose it, and may be agents."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - signer: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "50"
            actions:
              - {type: transfer, sender: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", recipients: [{recipient: "0xd0c7602e13cd2505d9021a4f28fc7e599d4d6361", asset: {currency: Mead, amount: "50000000000000000000"}}]}
          - signer: "0xd0c7602e13cd2505d9021a4f28fc7e599d4d6361"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "50"
            actions:
              - {type: create_pledge, patron: "0xd0c7602e13cd2505d9021a4f28fc7e599d4d6361", agents: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"], refill: 4, threshold: null}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-FREE, MEAD-TRANSFER, MEAD-USE-NONCE, MEAD-CREATE-PLEDGE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - {op: advance_phase, expect: {outcome: ok, phase: validator, minted: "0", burned: "100000000000000000000"}, rules: [MEAD-TO-VALIDATOR]}
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - signer: "0xd0c7602e13cd2505d9021a4f28fc7e599d4d6361"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "50"
            actions:
              - {type: prepare_reward_assets, recipient: "0xd0c7602e13cd2505d9021a4f28fc7e599d4d6361", assets: [{currency: Mead, amount: "1000000000000000000"}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-FREE, MEAD-MINT-FOR-MIGRATOR, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 102
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": 1, "0xd0c7602e13cd2505d9021a4f28fc7e599d4d6361": 2}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xd0c7602e13cd2505d9021a4f28fc7e599d4d6361", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: phase-begins-with-the-next-block
    about: "The last block before a migration has the old phase's rules, and the next the new one's."
    pre:
      height: 98
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - {op: advance_phase, expect: {outcome: ok, phase: fill_in, minted: "1051200000000000000000000000", burned: "0"}, rules: [MEAD-TO-FILL-IN]}
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1051199996000000000000000000"}
      currencies: {}
      nonces: {"0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7": 2}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: budget-runs-out
    about: "The budget counts 4 Mead a transaction, and nothing stops at its end. Refills then cease with no error."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}
          refills:
            - {agent: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-NEXT-HEIGHT]
    post:
      height: 102
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "8000000000000000000"}
      currencies: {}
      nonces: {"0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7": 2}
      pledges: {"0x9313bb0c9a1a88107db0b09bc23e81401a3b99b7": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: hoarding-under-the-advised-price
    about: "At a price of 1 Mead an agent's transfer has nothing left to send. At one raw unit it sends nearly all."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "3900000000000000000"}}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "3900000000000000000"}}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "3900000000000000004"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 2
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "3900000000000000000"}}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "3900000000000000004"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 103
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "7800000000000000000"
        "0x619f392faad63d000c0f15498571ea095a738995": "4000000000000000008"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "88199999999999999992"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
