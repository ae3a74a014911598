# Written by refstep, which replaces it only while this checksum holds: b691599efbc9ace9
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
  "0x0000000000000000000000000000000000100001": gas_pool
  "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": minter
  "0x0000000000000000000000000000000000100000": mortgage_pool
  "0x619f392faad63d000c0f15498571ea095a738995": proposer
cases:
  - name: price-is-paid-in-full
    about: "The price paid is the maximum price, with no base fee or tip."
    pre:
      height: 100
      phase: fill_in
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
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "21000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "79000000000000000000"}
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
      phase: fill_in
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
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "30000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "999970000000000000"}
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
      phase: fill_in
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
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000001"}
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
      phase: fill_in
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
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3999999999999999999"}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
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
      phase: fill_in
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
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "1000000000000000000"}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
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
    pre: {height: 100, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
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
  - name: underfunded-and-over-the-limit
    about: "The balance is checked first per action, and the limit first per transaction."
    pre:
      height: 100
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-REST-SKIPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"}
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
      phase: fill_in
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
        rules: [MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: negative-price
    about: "A price of -10 Mead cannot be burned, so it earns the signer nothing (lib9c#2267)."
    pre:
      height: 100
      phase: fill_in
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "-10000000000000000000"}, gas_limit: "5", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "-1"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "0", fee: {currency: Mead, amount: "0"}}, {outcome: argument_out_of_range, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-POSITIVE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-without-a-limit
    about: "A price with no limit needs a balance of price * (2^63 - 1) (libplanet#3529)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-without-a-limit-at-the-boundary
    about: "At one raw unit and no limit, 2^63 - 1 raw units are enough, and then one less is not."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9223372036854775807"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1"}}, {outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-FEE-COVERED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "1", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9223372036854775806"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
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
      phase: fill_in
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
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "27021597764222979", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9007199254740993"}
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
      phase: fill_in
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
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "55340232221128654851", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "18446744073709551617"}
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
      phase: fill_in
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
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "1020847100762815390390123822295304634371", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "340282366920938463463374607431768211457"}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "18446744073709551615"}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "340282366920938463463374607431768211455"}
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
      phase: fill_in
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
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFUND]
    post:
      height: 100
      phase: fill_in
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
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
      phase: fill_in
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
      phase: fill_in
      balances:
        "0x0000000000000000000000000000000000100001": "2000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "6000000000000000000"
        "0x619f392faad63d000c0f15498571ea095a738995": "6000000000000000000"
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}, {outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-FEE-COVERED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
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
      phase: fill_in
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
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"}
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
      phase: fill_in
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
      phase: fill_in
      balances:
        "0x0000000000000000000000000000000000100000": "7000000000000000000"
        "0x619f392faad63d000c0f15498571ea095a738995": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"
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
      phase: fill_in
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
      phase: fill_in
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
      phase: fill_in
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
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x619f392faad63d000c0f15498571ea095a738995": "10", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "90"}}}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: GEM, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "19"}}}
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
      phase: fill_in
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
        expect: {outcome: ok, transactions: [{outcome: currency_permission, gas_used: "0", fee: {currency: NCG, amount: "0"}}]}
        rules: [MEAD-FEE-PERMITTED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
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
      phase: fill_in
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
      phase: fill_in
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x619f392faad63d000c0f15498571ea095a738995": "5", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "95"}}}
      nonces: {"0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: balance-before-permission
    about: "A signer who is short and no minter fails on the balance."
    pre:
      height: 100
      phase: fill_in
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: NCG, amount: "6"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "0", fee: {currency: NCG, amount: "0"}}]}
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "20"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amount-before-permission
    about: "A mortgage of 0 or less fails before the minters are looked at."
    pre:
      height: 100
      phase: fill_in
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: NCG, amount: "5"}, gas_limit: "0", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: NCG, amount: "-1"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "0", fee: {currency: NCG, amount: "0"}}, {outcome: argument_out_of_range, gas_used: "0", fee: {currency: NCG, amount: "0"}}]}
        rules: [MEAD-FEE-POSITIVE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "20"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: permission-before-limit
    about: "The mortgage fails before the action can run out of gas, whoever proposes."
    pre:
      height: 100
      phase: fill_in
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
        proposer: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: NCG, amount: "5"}, gas_limit: "4", actions: [{type: game, gas: "5", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: currency_permission, gas_used: "0", fee: {currency: NCG, amount: "0"}}]}
        rules: [MEAD-FEE-PERMITTED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "20"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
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
      phase: fill_in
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
      phase: fill_in
      balances: {}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "20"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: activation-phase-is-free
    about: "Before the fill-in phase no price is charged or checked, but the limit holds."
    pre:
      height: 100
      phase: activation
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "100000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "5", fails: false}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: gas_limit_exceeded, gas_used: "4", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: activation
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 4}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: negative-limit-in-the-activation-phase
    about: "A negative limit refuses the operation even before there are fees."
    pre: {height: 100, phase: activation, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: gas_limit_negative}
        rules: [MEAD-LIMIT-NOT-NEGATIVE]
    post: {height: 100, phase: activation, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: validator-phase-pays-the-gas-pool
    about: "In the validator phase fees go to the gas pool, and the fee steps stay per action."
    pre:
      height: 100
      phase: validator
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "2", fails: true}
              - {type: game, gas: "1", fails: false}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "8", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: action_failed, gas_used: "2", fee: {currency: Mead, amount: "2000000000000000000"}}
            - {outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-REST-SKIPPED, MEAD-FEE-COVERED, MEAD-FREE]
    post:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000100001": "3000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "7000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 4}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: market-phase-pays-the-gas-pool
    about: "In the market phase fees go to the gas pool, and the fee steps stay per action."
    pre:
      height: 100
      phase: market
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "2", fails: true}
              - {type: game, gas: "1", fails: false}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "8", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: action_failed, gas_used: "2", fee: {currency: Mead, amount: "2000000000000000000"}}
            - {outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-REST-SKIPPED, MEAD-FEE-COVERED, MEAD-FREE]
    post:
      height: 100
      phase: market
      balances: {"0x0000000000000000000000000000000000100001": "3000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "7000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 4}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
