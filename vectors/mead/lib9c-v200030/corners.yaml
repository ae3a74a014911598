# Written by refstep, which replaces it only while this checksum holds: 7672bcafa8e0f7ab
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
  "0x2b5ad5c4795c026514f8317c7a215e218dccd6cf": key2
  "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276": key5
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": patron
  "0x619f392faad63d000c0f15498571ea095a738995": proposer
cases:
  - name: nonces-listed-backwards
    about: "A block may list a signer's nonce 1 before its nonce 0."
    pre: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: nonces-run-in-their-own-order
    about: "The transaction with the lower nonce runs first, wherever it is listed."
    pre:
      height: 7000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", asset: {currency: Mead, amount: "1000000000000000000"}}]}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}
          refills: []
          minted: "0"
          burned: "0"
        rules: [MEAD-FREE, MEAD-TRANSFER, MEAD-USE-NONCE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-NEXT-HEIGHT]
    post:
      height: 7000001
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: nonce-twice
    about: "Sorting does not help two transactions with one nonce."
    pre: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: []}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: admission-in-the-listed-order
    about: "Of two transactions that are not admitted, the one that is listed first names the refusal, whatever its nonce."
    pre:
      height: 7000000
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {}}}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: GEM, amount: "0"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-MEAD-PRICE]
    post:
      height: 7000000
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-total-overflows
    about: "In lib9c 1.20 a meter whose total would pass 2^63 - 1 keeps its value. Before, each action had its own."
    pre: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: game, gas: "1", fails: false}
              - {type: game, gas: "9223372036854775807", fails: false}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "9223372036854775807", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 7000000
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
  - name: negative-gas
    about: "An action that uses negative gas fails, and costs nothing."
    needs: [corners]
    pre:
      height: 7000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "-1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: gas_use_negative, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-NOT-NEGATIVE, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-USE-NONCE]
    post:
      height: 7000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admission-is-one-block-behind
    about: "Once the Migrator is funded, fees are due at once in v200030, and one block later in lib9c 1.20."
    pre:
      height: 7000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-TRANSFER, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-GAS-FIELDS]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 7000002
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refills-in-hash-order
    about: "A patron with funds for one refills the agent with the lower hash code, which here has the higher address and signs second."
    needs: [corners]
    pre:
      height: 7000000
      phase: null
      balances:
        "0x2b5ad5c4795c026514f8317c7a215e218dccd6cf": "4000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000"
        "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276": "4000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x2b5ad5c4795c026514f8317c7a215e218dccd6cf": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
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
          - {signer: "0x2b5ad5c4795c026514f8317c7a215e218dccd6cf", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276", from: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", to: "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276", amount: "1000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-REFILL-UNFUNDED, MEAD-NEXT-HEIGHT]
    post:
      height: 7000001
      phase: null
      balances:
        "0x2b5ad5c4795c026514f8317c7a215e218dccd6cf": "3000000000000000000"
        "0x619f392faad63d000c0f15498571ea095a738995": "2000000000000000000"
        "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276": "4000000000000000000"
      currencies: {}
      nonces: {"0x2b5ad5c4795c026514f8317c7a215e218dccd6cf": 1, "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276": 1}
      pledges:
        "0x2b5ad5c4795c026514f8317c7a215e218dccd6cf": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
