# Written by refstep, which replaces it only while this checksum holds: 76eb5a0add260e90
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
  "0x0000000000000000000000000000000000100001": gas_pool
  "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": minter
  "0x0000000000000000000000000000000000100000": mortgage_pool
  "0x619f392faad63d000c0f15498571ea095a738995": proposer
cases:
  - name: price-is-paid-in-full
    about: "The price paid is the maximum price, with no base fee or tip."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "7000000000000000000"}, gas_limit: "5", actions: [{type: game, gas: "3", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "3", fee: {currency: Mead, amount: "21000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "21000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "79000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: fractional-price
    about: "A price may be a fraction of a Mead."
    pre:
      height: 100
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
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "10000000000000"}, gas_limit: "4", actions: [{type: game, gas: "3", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "3", fee: {currency: Mead, amount: "30000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "30000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "999970000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: balance-just-over-the-mortgage
    about: "One raw unit more than price * limit is enough."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000001"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000001"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: balance-on-the-mortgage
    about: "Exactly price * limit is enough."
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
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: balance-just-under-the-mortgage
    about: "One raw unit short of price * limit fails, and only lib9c 1.20 charges for it."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3999999999999999999"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2999999999999999999"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-10-limit-5-holding-10
    about: "The balance must cover the limit, not just the gas used."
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "10000000000000000000"}, gas_limit: "5", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "10000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "10000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-4-with-a-balance-of-1
    about: "A signer with 1 Mead cannot use a limit of 4 for an action of 1 gas (NineChronicles.Headless#2093)."
    pre:
      height: 100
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
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-1-with-a-balance-of-1
    about: "A signer can spend its last Mead on gas."
    pre:
      height: 100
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
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: uses-4-of-4-holding-1
    about: "An underfunded signer pays no more than it has."
    pre:
      height: 100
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
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "4", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: no-balance
    about: "A signer with nothing fails, pays nothing and uses its nonce."
    pre: {height: 100, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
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
  - name: underfunded-and-over-the-limit
    about: "The balance is checked first per action, and the limit first per transaction."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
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
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "4", fee: {currency: Mead, amount: "3000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "3000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: underfunded-before-action-failure
    about: "The missing funds are reported, not the failure of the action."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: true}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: underfunded-with-two-actions
    about: "Per transaction, every underfunded action uses its gas."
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "6"
            actions:
              - {type: game, gas: "1", fails: false}
              - {type: game, gas: "2", fails: false}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "3", fee: {currency: Mead, amount: "3000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "3000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: underfunded-without-actions
    about: "With no action there is nothing to fail."
    pre:
      height: 100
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
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: []}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-past-2-53
    about: "A price of 2^53 + 1 raw units is charged exactly."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "36028797018963972"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "9007199254740993"}, gas_limit: "4", actions: [{type: game, gas: "3", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "3", fee: {currency: Mead, amount: "27021597764222979"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "27021597764222979", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9007199254740993"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-past-2-64
    about: "A price of 2^64 + 1 raw units is charged exactly."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "73786976294838206468"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "18446744073709551617"}, gas_limit: "4", actions: [{type: game, gas: "3", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "3", fee: {currency: Mead, amount: "55340232221128654851"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "55340232221128654851", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "18446744073709551617"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-past-2-128
    about: "A price of 2^128 + 1 raw units is charged exactly."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1361129467683753853853498429727072845828"}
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
            max_gas_price: {currency: Mead, amount: "340282366920938463463374607431768211457"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "3", fails: false}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "3", fee: {currency: Mead, amount: "1020847100762815390390123822295304634371"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1020847100762815390390123822295304634371", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "340282366920938463463374607431768211457"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mortgage-of-2-64-does-not-wrap
    about: "A price * limit of exactly 2^64 raw units is more than one unit less, and is not 0."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "18446744073709551615"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "4"}, gas_limit: "4611686018427387904", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "4"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "18446744073709551611"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mortgage-of-2-128-does-not-wrap
    about: "A price * limit of exactly 2^128 raw units is more than one unit less, and is not 0."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "340282366920938463463374607431768211455"}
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
            max_gas_price: {currency: Mead, amount: "73786976294838206464"}
            gas_limit: "4611686018427387904"
            actions:
              - {type: game, gas: "1", fails: false}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "73786976294838206464"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "73786976294838206464", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "340282366920938463389587631136930004991"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: signer-is-the-proposer
    about: "A proposer gets its own fee back, unless fees go to the gas pool."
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
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "3", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "3", fee: {currency: Mead, amount: "3000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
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
  - name: proposer-must-cover-its-own-mortgage
    about: "A proposer cannot pay with the fee that it is about to get."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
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
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: proposer-spends-an-earlier-fee
    about: "A fee reaches the proposer at once, unless it goes to the gas pool."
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
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}, {outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: fees-add-up
    about: "The fees of several signers add to what the receiver holds."
    pre:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "2000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x619f392faad63d000c0f15498571ea095a738995": "1000000000000000000"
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
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "2000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "2", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}, {outcome: ok, gas_used: "2", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "7000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "6000000000000000000"
        "0x619f392faad63d000c0f15498571ea095a738995": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: earlier-fee-leaves-too-little
    about: "The second transaction sees the balance that the first left."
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
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "2000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: nonce-is-not-looked-at
    about: "Evaluation adds 1 to the stored nonce, whatever the transaction carries."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 9, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 4}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mortgage-pool-is-emptied
    about: "In lib9c 1.20 the signer gets all that the mortgage pool holds, not only its own."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100000": "7000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "16000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mortgage-pool-pays-for-the-underfunded
    about: "What lies in the mortgage pool pays the fee, but does not fund the transaction."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100000": "7000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "3", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "3", fee: {currency: Mead, amount: "3000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "3000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: free-transaction-leaves-the-mortgage-pool
    about: "A free transaction has no refund step."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100000": "7000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100000": "7000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-in-another-currency
    about: "The fee is paid in the currency of the price, and Mead is left alone."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "5"}, gas_limit: "4", actions: [{type: game, gas: "2", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "2", fee: {currency: GEM, amount: "10"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x0000000000000000000000000000000000100001": "10", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "90"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mead-does-not-cover-another-currency
    about: "Only the balance in the currency of the price counts."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "19"}}}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "5"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: GEM, amount: "5"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x0000000000000000000000000000000000100001": "5", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "14"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-in-a-currency-with-minters
    about: "A signer who is no minter cannot burn the mortgage, but can move it."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: NCG, amount: "5"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: NCG, amount: "5"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x0000000000000000000000000000000000100001": "5", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "95"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: minter-pays-in-its-currency
    about: "A minter can pay a fee in the currency that it mints."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "100"}}}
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
          - {signer: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7", nonce: 0, max_gas_price: {currency: NCG, amount: "5"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: NCG, amount: "5"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x0000000000000000000000000000000000100001": "5", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "95"}}}
      nonces: {"0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-of-0-in-a-currency-with-minters
    about: "A price of 0 is treated alike in every currency."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "20"}}}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: NCG, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: NCG, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "20"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: zero-price-leaves-the-mortgage-pool
    about: "At a price of 0 no fee step runs, so the signer does not get what lies in the mortgage pool."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100000": "2000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100000": "2000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
