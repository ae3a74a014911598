# Written by refstep, which replaces it only while this checksum holds: 510d839ece3273ec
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
names:
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol
  "0x0000000000000000000000000000000000100001": gas_pool
  "0x619f392faad63d000c0f15498571ea095a738995": proposer
cases:
  - name: uses-1-of-2
    about: "The signer pays for the gas used and gets the rest back."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "2", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-just-under-the-limit
    about: "An action may use one gas less than the limit."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "5", actions: [{type: game, gas: "4", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-on-the-limit
    about: "An action may use the whole limit."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "5", actions: [{type: game, gas: "5", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "5", fee: {currency: Mead, amount: "5000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "5000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-just-over-the-limit
    about: "One gas too many fails and costs the whole limit."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "5", actions: [{type: game, gas: "6", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "5", fee: {currency: Mead, amount: "5000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "5000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: uses-10-of-5
    about: "An action that needs more than the limit pays for the limit, not for its need."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "5", actions: [{type: game, gas: "10", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "5", fee: {currency: Mead, amount: "5000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "5000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: uses-5-of-1
    about: "A signer with 10 Mead who runs out of a limit of 1 keeps 9."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "5", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: uses-5-of-4-holding-5
    about: "A signer with 5 Mead who runs out of a limit of 4 keeps 1."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "5", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: failed-action-pays-for-gas-used
    about: "A failed action is charged for its gas, not for the limit, and uses the nonce."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "5", actions: [{type: game, gas: "2", fails: true}]}
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: "2", fee: {currency: Mead, amount: "2000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "2000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "8000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-before-action-failure
    about: "An action that would fail anyway runs out of gas first."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "5", fails: true}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: no-gas-used
    about: "An action that uses no gas gets the whole mortgage back."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "0", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: no-actions
    about: "A transaction without actions costs nothing and uses its nonce."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: []}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-of-0
    about: "A limit of 0 cannot be burned per action; per transaction the action runs out of gas."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "0", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: no-price-and-no-limit
    about: "A transaction from before the fees runs free."
    pre: {height: 100, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1000", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1000", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-USE-NONCE]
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
      pending_activations: {}
      previous_proposer: null
  - name: free-action-fails
    about: "A free action can still fail, and uses its nonce."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: true}]}
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-of-0
    about: "The text and lib9c 1.20 run a price of 0 free, but lib9c v200030 cannot burn 0."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-holds-at-a-price-of-0
    about: "A price of 0 needs no balance and does not lift the limit."
    pre: {height: 100, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "5", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}
            - {outcome: gas_limit_exceeded, gas_used: "4", fee: {currency: Mead, amount: "0"}}
            - {outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: absent-limit-is-the-largest
    about: "With no limit an action may use 2^63 - 1 gas, and the next action none."
    pre: {height: 100, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "9223372036854775807", fails: false}]}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: game, gas: "9223372036854775807", fails: false}
              - {type: game, gas: "1", fails: false}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "9223372036854775807", fee: {currency: Mead, amount: "0"}}
            - {outcome: overflow, gas_used: "9223372036854775807", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-past-2-53
    about: "Gas of 2^53 + 1 is over a limit of 2^53, which a double cannot tell."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "9007199254740992"
            actions:
              - {type: game, gas: "9007199254740993", fails: false}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "9007199254740992", fee: {currency: Mead, amount: "9007199254740992"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "9007199254740992", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9990992800745259008"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: largest-limit-is-refunded
    about: "A limit of 2^63 - 1 at one raw unit costs one raw unit for one gas."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1"}, gas_limit: "9223372036854775807", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9999999999999999999"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: largest-limit-is-used
    about: "All of a limit of 2^63 - 1 is used and paid for at 1 Mead."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9223372036854775807000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "9223372036854775807"
            actions:
              - {type: game, gas: "9223372036854775807", fails: false}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "9223372036854775807", fee: {currency: Mead, amount: "9223372036854775807000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "9223372036854775807000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-just-over-a-limit-near-2-63
    about: "Gas of 2^63 - 1 is over a limit of 2^63 - 2."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "9223372036854775806"
            actions:
              - {type: game, gas: "9223372036854775807", fails: false}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "9223372036854775806", fee: {currency: Mead, amount: "9223372036854775806"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "9223372036854775806", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "776627963145224194"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-total-does-not-wrap
    about: "Two actions whose gas adds up past 2^63 run out of the limit."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "9223372036854775807"
            actions:
              - {type: game, gas: "4611686018427387904", fails: false}
              - {type: game, gas: "9223372036854775807", fails: false}
        expect: {outcome: ok, transactions: [{outcome: overflow, gas_used: "4611686018427387904", fee: {currency: Mead, amount: "4611686018427387904"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4611686018427387904", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5388313981572612096"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: actions-share-the-limit
    about: "Gas and fee are totals over the actions."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "6"
            actions:
              - {type: game, gas: "1", fails: false}
              - {type: game, gas: "2", fails: false}
              - {type: game, gas: "3", fails: false}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "6", fee: {currency: Mead, amount: "6000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "6000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: second-action-passes-the-limit
    about: "The second action has only what the first left."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "3", fails: false}
              - {type: game, gas: "2", fails: false}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: first-action-uses-the-whole-limit
    about: "With no gas left, the second action fails at the burn of 0 per action and at the limit per transaction."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "4", fails: false}
              - {type: game, gas: "1", fails: false}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: action-after-a-failed-one
    about: "Only lib9c 1.20 runs, and charges for, an action after a failed one."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "1", fails: true}
              - {type: game, gas: "2", fails: false}
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: "3", fee: {currency: Mead, amount: "3000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "3000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "7000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: first-failure-is-the-outcome
    about: "A later action that runs out of gas does not replace the first failure."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "1", fails: true}
              - {type: game, gas: "9", fails: false}
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-GAS-LIMIT, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: free-action-after-a-failed-one
    about: "Whether later actions run does not depend on there being a fee."
    pre: {height: 100, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: true}, {type: game, gas: "2", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: "3", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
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
      pending_activations: {}
      previous_proposer: null
  - name: each-transaction-has-its-own-meter
    about: "Gas used or exceeded in one transaction does not count in the next."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "2", actions: [{type: game, gas: "5", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "2", actions: [{type: game, gas: "2", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "2", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: gas_limit_exceeded, gas_used: "2", fee: {currency: Mead, amount: "2000000000000000000"}}
            - {outcome: ok, gas_used: "2", fee: {currency: Mead, amount: "2000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFUND]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "5000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-is-not-charged-twice
    about: "A transfer to two recipients uses 4 gas once, with room in the limit for more (lib9c#1980)."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "20000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "12"
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "1000000000000000000"}}
                  - {recipient: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", asset: {currency: Mead, amount: "1000000000000000000"}}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "4000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "14000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: every-action-charges-gas
    about: "No action runs without using its gas (lib9c#1955)."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}, {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-TRANSFER]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "5000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
