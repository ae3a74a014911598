# Written by refstep, which replaces it only while this checksum holds: 5ba428f2576c09cc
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
names: {}
cases:
  - name: activation-with-a-right-code
    about: "A new account is admitted to activate itself, and the code stays."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {"0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9": "0xc0de"}
      previous_proposer: null
    steps:
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: null
          gas_limit: null
          actions:
            - {type: activate_account, pending: "0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9", code: "0xc0de"}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {"0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9": "0xc0de"}
      previous_proposer: null
  - name: fees-do-not-add-up
    about: "Each transaction is admitted against the tip, though the signer cannot pay for both."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: no-price-and-no-limit
    about: "A transaction from before the fees runs free."
    pre: {height: 100, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1000", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1000", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: no-phase-after-market
    about: "The phases go one step at a time, and the market is the last."
    pre: {height: 100, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: advance_phase, expect: {outcome: ok, phase: validator, minted: "0", burned: "0"}, rules: [MEAD-TO-VALIDATOR]}
      - {op: advance_phase, expect: {outcome: ok, phase: market, minted: "0", burned: "0"}, rules: [MEAD-TO-MARKET]}
      - {op: advance_phase, expect: {outcome: invalid_operation}, rules: [MEAD-PHASE-LEFT]}
    post: {height: 100, phase: market, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: nothing-pending
    about: "An empty pool gives an empty block."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - {op: propose, pending: [], expect: {outcome: ok, picked: []}, rules: [MEAD-PROPOSE]}
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-pool-of-1
    about: "Of a gas pool of 1, half is burned, rounded up."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000100001": "1"}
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
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "1"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: text-keeps-byte-order-mark
    about: "A leading U+FEFF is part of the text."
    pre: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x75343aefbbbf61", expect: {outcome: ok, value: {type: text, value: "\ufeffa"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: text, value: "\ufeffa"}, expect: {outcome: ok, bytes: "0x75343aefbbbf61"}, rules: [MEAD-BENCODEX-ENCODE]}
    post: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: timestamp-microseconds
    about: "All six digits of the fraction count."
    pre: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d31322d33315432333a35393a35392e3939393939395a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-12-31T23:59:59.999999Z"
            updated_addresses: []
          id: "0x2f07a4e107b05209c99cddb5309e20566e2429d9f41c8f20e00da7644bd474a5"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-12-31T23:59:59.999999Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d31322d33315432333a35393a35392e3939393939395a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: decoding-checks-no-signature
    about: "Neither a signature that is not DER nor another's address stops decoding."
    pre: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a53313a01313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a2b5ad5c4795c026514f8317c7a215e218dccd6cf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: "0x01"
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x2b5ad5c4795c026514f8317c7a215e218dccd6cf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0xaff880255e47ad8357f5405e340493a47fd58ea60f289c08e58ad01228986990"
        rules: [MEAD-TX-DECODE]
    post: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: limit-without-price-read
    about: "A limit without a price decodes and verifies, except in lib9c-1.20."
    pre: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693165313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: "1"
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x36f6b1a620a9c088f0c5845e4dbf99ef16e50dafaa46e60e367bc45a099ed5ca"
        rules: [MEAD-TX-DECODE]
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100c058ded6da0e315b0c87cbecbe66d0aac337128dde3e38b2ea0f41198fc4403502200e930a04656f32716a6e8d6288288304bb5e2b13edfdef0feaa69f3a58e6dbd9313a616c65313a6c693165313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: ok, signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf", id: "0x78783199ea16c0b37cbf154afcea1e2cef30ff3b42591ae9703056756ce9a834"}
        rules: [MEAD-TX-DECODE]
    post: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: sign-replaces-signature
    about: "An earlier signature is not part of what is signed."
    pre: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: sign_transaction
        transaction:
          signature: "0x3044022079de58ee5b04cc548745ff59ff777939ebd1373f1b3df8ca6227ab0bf6c931cf02204b5583d8d1d31694f070620508d45aa5df6c5c1e8186a537601616e9afdc299b"
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect:
          outcome: ok
          signature: "0x304402201d7a1d7501f44d0195873f546a1cc9845361ca2f714cc850175548065e18bb4f02203910de6e91c59369f42d5303c634139a836136e69b6cc0221ae153171dbaa268"
          bytes: "0x64313a5337303a304402201d7a1d7501f44d0195873f546a1cc9845361ca2f714cc850175548065e18bb4f02203910de6e91c59369f42d5303c634139a836136e69b6cc0221ae153171dbaa268313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
          id: "0xe10f7fcbb5cfc055774980d3935f22e279d9c53460434b347de8503ab343199c"
        rules: [MEAD-TX-SIGN]
    post: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: hash-of-mead
    about: "Mead has 18 decimal places and no minters."
    pre: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: currency_hash, currency: {ticker: Mead, decimals: 18, minters: null}, expect: {outcome: ok, hash: "0xc722affab6098bf84ebe0afb69a748c2dc2a4d63"}, rules: [MEAD-CURRENCY-HASH]}
    post: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
