# Written by refstep, which replaces it only while this checksum holds: e99637880a126f28
format: 1
ruleset: mead
version: lib9c-1.20
params:
  phases: false
  fee_steps: per_transaction
  zero_price: free
  bad_gas_fields: unbuildable
  gas: {transfer_mead: 4, transfer_other: 4, request_pledge: 1, approve_pledge: 1, end_pledge: 1, amend_pledge: 1, create_pledge: 1, prepare_reward_assets: 1, activate_account: 1}
  validator_gas: null
  max_recipients: 100
  pledge_gift: "1000000000000000000"
  unapproved_end: everything
  thresholds: false
  refill_candidates: signers
  refill_amount: top_up
  refill_cycle: undefined
  block_reward: "5000000000000000000"
  proposer_percent: 1
  proposer_bonus_percent: 4
  activation: false
  activation_until: null
  old_admission: everyone
  admission_checks_balance: false
  max_transactions: 200
  max_per_signer: null
  propose_by_price: false
  migration_mint: "1051200000000000000000000000"
  migration_refill: 4
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  mortgage_pool: "0x0000000000000000000000000000000000100000"
  gas_pool: "0x0000000000000000000000000000000000100001"
  reward_pool: "0x0000000000000000000000000000000000000311"
  community_pool: "0x0000000000000000000000000000000000000312"
  nonce_order: any
  rewards_need_proposer: true
  admission_lags: true
  max_per_signer_from: 2800001
  nonempty_blocks: {from: 2173701, until: 3924699}
  max_block_bytes:
    - {from: 0, bytes: 15728640}
    - {from: 2000001, bytes: 10485760}
    - {from: 2800001, bytes: 102400}
    - {from: 2876001, bytes: 10485760}
    - {from: 2926001, bytes: 102400}
    - {from: 3150001, bytes: 512000}
    - {from: 11620001, bytes: 1048576}
  transfer_lock: {currency: CRYSTAL, from: 6220000, senders: ["0xcfcd6565287314ff70e4c4cf309db701c43ea5bd", "0x3ac40802d359a6b51acb0ac0710cc90de19c9b81"]}
  bencodex_reader: dotnet_0_16
  transaction_reader: libplanet_5
  guild_joining: once
  guild_pays_gas: false
  refills: true
  transfer_type: transfer_asset5
  transfers_type: transfer_assets3
  further_migrators: []
  phase_heights: null
names: {}
cases:
  - name: key-twice
    about: "Two equal entries are written once, and two values for one key make no dictionary."
    needs: [corners]
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: a}, value: {type: integer, value: "1"}}, {key: {type: text, value: a}, value: {type: integer, value: "1"}}]}
        expect: {outcome: ok, bytes: "0x6475313a6169316565"}
        rules: [MEAD-BENCODEX-ENCODE]
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: a}, value: {type: integer, value: "1"}}, {key: {type: text, value: a}, value: {type: nil}}]}
        expect: {outcome: argument}
        rules: [MEAD-BENCODEX-KEYS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: signed-with-another-key
    about: "Only the transaction's own key signs it, and 0 is no key."
    needs: [corners]
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: sign_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000002"
        expect: {outcome: argument}
        rules: [MEAD-TX-OWN-KEY]
      - op: sign_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000000"
        expect: {outcome: argument}
        rules: [MEAD-TX-OWN-KEY]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: public-key-off-the-curve
    about: "No transaction can be made with a public key that is no point."
    needs: [corners]
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0411111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect: {outcome: argument}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: updated-address-twice
    about: "An updated address that repeats keeps its first place."
    needs: [corners]
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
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
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: ["0x8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e", "0x3232323232323232323232323232323232323232", "0x8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e"]
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c32303a8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e32303a32323232323232323232323232323232323232326565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: minters-in-hash-order
    about: "A price's minters are written by their hash codes, however they are given. Here the higher address comes first."
    needs: [corners]
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "0"
          max_gas_price: {currency: {ticker: A, decimals: 2, minters: ["0x3232323232323232323232323232323232323232", "0x8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e"]}, amount: "0"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6c693065313a6d6c647531333a646563696d616c506c61636573313a0275373a6d696e746572736c32303a8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e32303a32323232323232323232323232323232323232326575363a7469636b657275313a416569306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "0"
          max_gas_price: {currency: {ticker: A, decimals: 2, minters: ["0x8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e", "0x3232323232323232323232323232323232323232", "0x8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e"]}, amount: "0"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6c693065313a6d6c647531333a646563696d616c506c61636573313a0275373a6d696e746572736c32303a8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e32303a32323232323232323232323232323232323232326575363a7469636b657275313a416569306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: empty-list-of-minters
    about: "A currency with an empty list of minters is not the one with none."
    needs: [corners]
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: currency_hash, currency: {ticker: A, decimals: 2, minters: null}, expect: {outcome: ok, hash: "0xcfad5365f6650464301f9d39a03c7b5c8e6f1acc"}, rules: [MEAD-CURRENCY-HASH]}
      - {op: currency_hash, currency: {ticker: A, decimals: 2, minters: []}, expect: {outcome: ok, hash: "0x4f51af09d4e4e80b4549072aae27e03cb35295c1"}, rules: [MEAD-CURRENCY-HASH]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: ticker-is-trimmed
    about: "Spaces around a ticker do not count, and spaces alone are no ticker."
    needs: [corners]
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: currency_hash, currency: {ticker: " A ", decimals: 2, minters: null}, expect: {outcome: ok, hash: "0xcfad5365f6650464301f9d39a03c7b5c8e6f1acc"}, rules: [MEAD-CURRENCY-HASH]}
      - {op: currency_hash, currency: {ticker: " ", decimals: 2, minters: null}, expect: {outcome: argument}, rules: [MEAD-CURRENCY-VALID]}
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "0"
          max_gas_price: {currency: {ticker: " A ", decimals: 2, minters: null}, amount: "0"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6c693065313a6d6c647531333a646563696d616c506c61636573313a0275373a6d696e746572736e75363a7469636b657275313a416569306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: decoded-ticker-is-not-trimmed
    about: "A ticker that is read from bytes keeps its spaces."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693065313a6d6c647531333a646563696d616c506c61636573313a0275373a6d696e746572736e75363a7469636b657275333a2041206569306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: "0"
            max_gas_price: {currency: {ticker: " A ", decimals: 2, minters: null}, amount: "0"}
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0xbaa1224b9f588e5329afbaf0b31cf5549943b978b09269448bcab72f236db665"
        rules: [MEAD-TX-DECODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: supply
    about: "A tracked supply and a maximum are part of the hash. A maximum is not negative, and its minor part is under one major unit."
    needs: [corners]
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: currency_hash, currency: {ticker: A, decimals: 2, minters: null, tracked: true}, expect: {outcome: ok, hash: "0x4975f1138270ca376c05b8a56a7b800fb825653b"}, rules: [MEAD-CURRENCY-HASH]}
      - op: currency_hash
        currency: {ticker: A, decimals: 2, minters: null, tracked: true, maximum_supply: {major: "1000", minor: "99"}}
        expect: {outcome: ok, hash: "0x8c1715f4af7198f22fe318889c576a6ed0f58906"}
        rules: [MEAD-CURRENCY-HASH]
      - {op: currency_hash, currency: {ticker: A, decimals: 2, minters: null, tracked: true, maximum_supply: {major: "1000", minor: "101"}}, expect: {outcome: argument}, rules: [MEAD-CURRENCY-VALID]}
      - {op: currency_hash, currency: {ticker: A, decimals: 2, minters: null, tracked: true, maximum_supply: {major: "-1", minor: "0"}}, expect: {outcome: argument}, rules: [MEAD-CURRENCY-VALID]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
