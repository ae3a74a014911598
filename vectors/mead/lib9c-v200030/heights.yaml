# Written by refstep, which replaces it only while this checksum holds: 1429e6ef8bc87b5b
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
names: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice, "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob, "0x619f392faad63d000c0f15498571ea095a738995": proposer}
cases:
  - name: five-of-one-signer-before-the-limit
    about: "The block at 2,800,000 may hold any number of one signer's transactions."
    pre: {height: 2799999, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: null, gas_limit: null, actions: []}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post: {height: 2799999, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: five-of-one-signer-from-the-limit
    about: "The block at 2,800,001 may hold four."
    pre: {height: 2800000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: null, gas_limit: null, actions: []}
        expect: {outcome: invalid_block_tx_count_per_signer}
        rules: [MEAD-BLOCK-PER-SIGNER]
    post: {height: 2800000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: empty-block-before
    about: "The block at 2,173,700 may be empty, and the next may not."
    pre: {height: 2173699, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: validate_block, transactions: [], expect: {outcome: ok}, rules: []}
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-NEXT-HEIGHT]
      - {op: validate_block, transactions: [], expect: {outcome: invalid_block_tx_count}, rules: [MEAD-BLOCK-SIZE]}
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post: {height: 2173700, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: empty-block-after
    about: "The block at 3,924,699 is the last that may not be empty."
    pre: {height: 3924698, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: validate_block, transactions: [], expect: {outcome: invalid_block_tx_count}, rules: [MEAD-BLOCK-SIZE]}
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - {op: validate_block, transactions: [], expect: {outcome: ok}, rules: []}
    post:
      height: 3924699
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: crystal-before-the-lock
    about: "At 6,219,999 anyone may send CRYSTAL."
    pre:
      height: 6219998
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: CRYSTAL, amount: "2"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER, MEAD-USE-NONCE]
    post:
      height: 6219998
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "2", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: crystal-from-the-lock
    about: "From 6,220,000 a player may not, and the transfer's gas is used."
    pre:
      height: 6219999
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: CRYSTAL, amount: "2"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_currency, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER-CURRENCY, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 6219999
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: crystal-lock-before-the-balance
    about: "The lock is looked at before the amount."
    pre:
      height: 7000000
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: CRYSTAL, amount: "2"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_currency, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER-CURRENCY, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 7000000
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: crystal-with-minters-is-another-currency
    about: "A currency with the same ticker and a minter is not locked."
    pre:
      height: 7000000
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: ["0x619f392faad63d000c0f15498571ea095a738995"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: CRYSTAL, amount: "2"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER, MEAD-USE-NONCE]
    post:
      height: 7000000
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: ["0x619f392faad63d000c0f15498571ea095a738995"], balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "2", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
