# Written by refstep, which replaces it only while this checksum holds: 1a96bdb25625004c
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
  "0x00000000000000000000000000000000000000a1": alice
  "0x00000000000000000000000000000000000000a2": bob
  "0x00000000000000000000000000000000000000a3": carol
  "0x00000000000000000000000000000000000000b2": grand
  "0x00000000000000000000000000000000000000b3": great
  "0x8000000000000000000000000000000000000000": high
  "0x00000000000000000000000000000000000000b1": idlers_patron
  "0x7fffffffffffffffffffffffffffffffffffffff": low
  "0x00000000000000000000000000000000000000c1": other
  "0x00000000000000000000000000000000000000d1": proposer
cases:
  - name: top-up
    about: "An agent gets exactly what it lacks, and the patron pays no gas for it."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "8000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: from-nothing
    about: "An agent that spent everything gets the whole refill."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "6000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: just-under-refill
    about: "An agent left one raw unit under its refill gets that unit."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4999999999999999999", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "1"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "9999999999999999999"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: on-refill
    about: "An agent left with exactly its refill gets nothing."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "5000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "10000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: just-over-refill
    about: "An agent left one raw unit over its refill keeps it."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "5000000000000000001", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000001"
        "0x00000000000000000000000000000000000000b1": "10000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: unapproved
    about: "An unapproved pledge gives nothing."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "10000000000000000000", "0x00000000000000000000000000000000000000d1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: patron-just-short
    about: "A patron one raw unit short pays no part, and no error shows."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "2999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "2999999999999999999"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: patron-has-exactly-enough
    about: "A patron needs only what the agent lacks, not the whole refill."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "3000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000d1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: patron-just-over
    about: "A patron keeps its last raw unit."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "3000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "3000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "1", "0x00000000000000000000000000000000000000d1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refill-of-zero
    about: "A refill of 0 moves nothing, even to an empty agent."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "10000000000000000000", "0x00000000000000000000000000000000000000d1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refill-negative
    about: "A negative refill moves nothing in either direction."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: -1, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "10000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: -1, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refill-largest
    about: "A refill of 2^31 - 1 Mead does not overflow."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "2147483647000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 2147483647, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2147483646000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "2147483647000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 2147483647, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: threshold-just-under
    about: "One raw unit under its threshold, an agent is topped up to its refill."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2999999999999999999", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "2000000000000000000"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000001"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "7999999999999999999"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "2000000000000000000"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: threshold-on
    about: "At its threshold, an agent is topped up to its refill."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "2000000000000000000"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "8000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "2000000000000000000"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: threshold-just-over
    about: "One raw unit over its threshold, an agent gets nothing."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000001", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "2000000000000000000"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000001"
        "0x00000000000000000000000000000000000000b1": "10000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "2000000000000000000"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: threshold-zero
    about: "A threshold of 0 refills only an empty agent, and a negative one nobody."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a2": "1", "0x00000000000000000000000000000000000000b1": "20000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "0"}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "0"}
        "0x00000000000000000000000000000000000000a3": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "-1"}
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
        expect:
          outcome: ok
          rewards: []
          transactions: []
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000a2": "1", "0x00000000000000000000000000000000000000b1": "16000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "0"}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "0"}
        "0x00000000000000000000000000000000000000a3": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "-1"}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: threshold-above-refill
    about: "A threshold above the refill never takes an agent past the refill, nor back down to it."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "3999999999999999999"
        "0x00000000000000000000000000000000000000a2": "4000000000000000000"
        "0x00000000000000000000000000000000000000a3": "5000000000000000000"
        "0x00000000000000000000000000000000000000b1": "20000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "9000000000000000000"}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "9000000000000000000"}
        "0x00000000000000000000000000000000000000a3": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "9000000000000000000"}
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
        expect:
          outcome: ok
          rewards: []
          transactions: []
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "1"}
          minted: "0"
          burned: "0"
        rules: [MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000a2": "4000000000000000000"
        "0x00000000000000000000000000000000000000a3": "5000000000000000000"
        "0x00000000000000000000000000000000000000b1": "19999999999999999999"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "9000000000000000000"}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "9000000000000000000"}
        "0x00000000000000000000000000000000000000a3": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: "9000000000000000000"}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: not-in-evaluate
    about: "Refills belong to the block, not to a transaction."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "10000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: once-after-all-transactions
    about: "Several transactions cause one refill, at the end."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "3000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "7000000000000000000"
        "0x00000000000000000000000000000000000000d1": "3000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 3}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: too-late-for-this-block
    about: "A refill cannot pay for a transaction of its own block."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-FEE-COVERED, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "6000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 2}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: after-failed-action
    about: "The patron also makes up for a failed action's fee."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: true}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: action_failed, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "1000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "9000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: in-the-block-of-approval
    about: "An agent is refilled in the block in which it approves."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "6000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: not-after-ending
    about: "A pledge that ends in the block gives no refill."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: end_pledge, agent: "0x00000000000000000000000000000000000000a1"}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-END-PLEDGE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "12000000000000000000", "0x00000000000000000000000000000000000000d1": "2000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: paused-by-amendment
    about: "An amended pledge gives nothing until it is approved, and then follows the new terms."
    pre:
      height: 100
      phase: market
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "20000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000b1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: amend_pledge, agent: "0x00000000000000000000000000000000000000a1", refill: 8, threshold: "1000000000000000000"}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-AMEND-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x00000000000000000000000000000000000000b1"}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "7000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 102
      phase: market
      balances:
        "0x00000000000000000000000000000000000000a1": "8000000000000000000"
        "0x00000000000000000000000000000000000000b1": "12000000000000000000"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
        "0x0000000000000000000000000000000000000312": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000b1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 8, threshold: "1000000000000000000"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: agent-cannot-save-up
    about: "An agent with 4 Mead cannot pay for a transfer and send even one raw unit."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000a1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x00000000000000000000000000000000000000a1", recipients: [{recipient: "0x00000000000000000000000000000000000000a2", asset: {currency: Mead, amount: "1"}}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "6000000000000000000"
        "0x00000000000000000000000000000000000000d1": "4000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-idle
    about: "Only the NCIP looks at an agent that did nothing."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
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
        expect:
          outcome: ok
          rewards: []
          transactions: []
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "8000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-recipient
    about: "lib9c 1.20 does not look at an agent that only received Mead."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "10000000000000000000"
        "0x00000000000000000000000000000000000000c1": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x00000000000000000000000000000000000000c1", recipients: [{recipient: "0x00000000000000000000000000000000000000a1", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "1000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "9000000000000000000"
        "0x00000000000000000000000000000000000000d1": "4000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000c1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-dropped-write
    about: "A transfer that was dropped does not make its recipient a candidate."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "10000000000000000000"
        "0x00000000000000000000000000000000000000c1": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - type: transfer
                sender: "0x00000000000000000000000000000000000000c1"
                recipients:
                  - {recipient: "0x00000000000000000000000000000000000000a1", asset: {currency: Mead, amount: "1000000000000000000"}}
                  - {recipient: "0x00000000000000000000000000000000000000a2", asset: {currency: Mead, amount: "9000000000000000000"}}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "8000000000000000000"
        "0x00000000000000000000000000000000000000c1": "1000000000000000000"
        "0x00000000000000000000000000000000000000d1": "4000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000c1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-other-currency-received
    about: "Receiving another currency does not make a candidate."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "10000000000000000000"
        "0x00000000000000000000000000000000000000c1": "5000000000000000000"
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000c1": "5"}}}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x00000000000000000000000000000000000000c1", recipients: [{recipient: "0x00000000000000000000000000000000000000a1", asset: {currency: GOLD, amount: "1"}}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "8000000000000000000"
        "0x00000000000000000000000000000000000000c1": "4000000000000000000"
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "1", "0x00000000000000000000000000000000000000c1": "4"}}}
      nonces: {"0x00000000000000000000000000000000000000c1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-other-currency-price
    about: "Paying a fee in another currency does not make a candidate."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "5"}}}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: GOLD, amount: "1"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: GOLD, amount: "1"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "8000000000000000000"}
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "4", "0x00000000000000000000000000000000000000d1": "1"}}}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-without-price
    about: "A transaction with no price does not make a candidate."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-IGNORED, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "8000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-zero-price
    about: "A price of 0 Mead makes a signer a candidate in lib9c 1.20, but writes no balance in v200030."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "8000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-cannot-pay
    about: "In v200030 an empty agent writes no balance, and so is never refilled."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: insufficient_balance, gas_used: "0", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-FEE-COVERED, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "6000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-unchanged-balance
    about: "A mortgage that comes back whole still makes a candidate."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "0", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "2000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x00000000000000000000000000000000000000b1": "8000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-proposer
    about: "In v200030 a fee makes the proposer a candidate; in lib9c 1.20 it gets neither fee nor refill."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "10000000000000000000", "0x00000000000000000000000000000000000000c1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000d1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000c1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000d1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000d1", amount: "3000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000b1": "7000000000000000000", "0x00000000000000000000000000000000000000d1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000c1": 1}
      pledges: {"0x00000000000000000000000000000000000000d1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: candidate-not-carried-over
    about: "Only the NCIP makes up an unfunded refill once the patron has Mead again."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000c1": "9000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x00000000000000000000000000000000000000c1"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x00000000000000000000000000000000000000c1", recipients: [{recipient: "0x00000000000000000000000000000000000000b1", asset: {currency: Mead, amount: "5000000000000000000"}}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 102
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000d1": "5000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000c1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: order-patron-covers-all
    about: "Refills go by ascending address, but in block order in lib9c 1.20."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000a2": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "7000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a2", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
            - {agent: "0x00000000000000000000000000000000000000a2", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a2", amount: "3000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000a2": "4000000000000000000"
        "0x00000000000000000000000000000000000000d1": "2000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: order-patron-covers-one
    about: "A patron that can cover one agent pays the lower address under the NCIP, and the first signer in lib9c 1.20."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000b1": "7000000000000000000"
        "0x7fffffffffffffffffffffffffffffffffffffff": "1000000000000000000"
        "0x8000000000000000000000000000000000000000": "2000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x7fffffffffffffffffffffffffffffffffffffff": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x8000000000000000000000000000000000000000": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x8000000000000000000000000000000000000000", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x7fffffffffffffffffffffffffffffffffffffff", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x8000000000000000000000000000000000000000", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x7fffffffffffffffffffffffffffffffffffffff", from: "0x00000000000000000000000000000000000000b1", to: "0x7fffffffffffffffffffffffffffffffffffffff", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-REFILL-UNFUNDED, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000b1": "3000000000000000000"
        "0x00000000000000000000000000000000000000d1": "3000000000000000000"
        "0x7fffffffffffffffffffffffffffffffffffffff": "4000000000000000000"
      currencies: {}
      nonces: {"0x7fffffffffffffffffffffffffffffffffffffff": 1, "0x8000000000000000000000000000000000000000": 2}
      pledges:
        "0x7fffffffffffffffffffffffffffffffffffffff": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x8000000000000000000000000000000000000000": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: order-continues-after-unfunded
    about: "An unfunded agent does not stop a later, smaller refill."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000a2": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "2000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x00000000000000000000000000000000000000a2", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a2", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a2", amount: "1000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a2": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000d1": "2000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: separate-patrons
    about: "One patron's lack of funds does not touch another's agent."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000a2": "1000000000000000000"
        "0x00000000000000000000000000000000000000c1": "4000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000c1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x00000000000000000000000000000000000000a2", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a2", from: "0x00000000000000000000000000000000000000c1", to: "0x00000000000000000000000000000000000000a2", amount: "4000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x00000000000000000000000000000000000000a2": "4000000000000000000", "0x00000000000000000000000000000000000000d1": "2000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000c1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: chain
    about: "A short patron is topped up to the agent's refill, not to its own refill or to the need."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b2", to: "0x00000000000000000000000000000000000000b1", amount: "3000000000000000000"}
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "3000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-CHAIN, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "7000000000000000000"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: chain-patron-just-short
    about: "A patron one raw unit short calls on its own patron."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "2999999999999999999"
        "0x00000000000000000000000000000000000000b2": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b2", to: "0x00000000000000000000000000000000000000b1", amount: "1000000000000000001"}
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "3000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-CHAIN, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "8999999999999999999"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: chain-not-needed
    about: "A patron that holds exactly the need does not call on its own patron."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "3000000000000000000"
        "0x00000000000000000000000000000000000000b2": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "3000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b2": "10000000000000000000"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: chain-top-just-short
    about: "A chain one raw unit short of the top-up moves nothing, although it could cover the need."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "2999999999999999999"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "2999999999999999999"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: chain-top-has-exactly-enough
    about: "The top of a chain may give all that it has."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "3000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b2", to: "0x00000000000000000000000000000000000000b1", amount: "3000000000000000000"}
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "3000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-CHAIN, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: chain-unapproved-link
    about: "A patron's unapproved pledge is of no help."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b2": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x00000000000000000000000000000000000000b2": "10000000000000000000", "0x0000000000000000000000000000000000000311": "5500000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: chain-of-three
    about: "Mead comes down a longer chain from the top, each link topped up to the agent's refill."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "2000000000000000000"
        "0x00000000000000000000000000000000000000b3": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
        "0x00000000000000000000000000000000000000b2": {patron: "0x00000000000000000000000000000000000000b3", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b3", to: "0x00000000000000000000000000000000000000b2", amount: "2000000000000000000"}
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b2", to: "0x00000000000000000000000000000000000000b1", amount: "3000000000000000000"}
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "3000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-CHAIN, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "1000000000000000000"
        "0x00000000000000000000000000000000000000b3": "8000000000000000000"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
        "0x00000000000000000000000000000000000000b2": {patron: "0x00000000000000000000000000000000000000b3", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: chain-of-three-unfunded
    about: "If the top is short, no link moves anything."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "2000000000000000000"
        "0x00000000000000000000000000000000000000b3": "1999999999999999999"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
        "0x00000000000000000000000000000000000000b2": {patron: "0x00000000000000000000000000000000000000b3", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "2000000000000000000"
        "0x00000000000000000000000000000000000000b3": "1999999999999999999"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
        "0x00000000000000000000000000000000000000b2": {patron: "0x00000000000000000000000000000000000000b3", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: chain-candidates-fixed
    about: "A patron emptied by a refill does not become a candidate; the NCIP looks at it anyway, in its turn."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b2": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
            - {agent: "0x00000000000000000000000000000000000000b1", from: "0x00000000000000000000000000000000000000b2", to: "0x00000000000000000000000000000000000000b1", amount: "4000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b2": "6000000000000000000"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: chain-patron-turn-passed
    about: "A patron whose turn came first is not looked at again after it pays."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000a2": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000a1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x00000000000000000000000000000000000000a2", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b2", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
            - {agent: "0x00000000000000000000000000000000000000a2", from: "0x00000000000000000000000000000000000000a1", to: "0x00000000000000000000000000000000000000a2", amount: "4000000000000000000"}
          minted: "5000000000000000000"
          burned: "1000000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a2": "4000000000000000000"
        "0x00000000000000000000000000000000000000b2": "6000000000000000000"
        "0x0000000000000000000000000000000000000311": "6000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000a2": {patron: "0x00000000000000000000000000000000000000a1", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: chain-ignores-patron-threshold
    about: "A short patron is topped up although it is over its own threshold."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b1": "2000000000000000000"
        "0x00000000000000000000000000000000000000b2": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 9, threshold: "0"}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b2", to: "0x00000000000000000000000000000000000000b1", amount: "2000000000000000000"}
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "3000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-CHAIN, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "8000000000000000000"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 9, threshold: "0"}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: cycle-with-funds
    about: "Two accounts may be each other's patron while the one that pays is not short."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x00000000000000000000000000000000000000b1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000a1", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000b1", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000b1": "6000000000000000000"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000a1", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: cycle-of-two
    about: "Two short accounts that are each other's patron have no funds."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "2000000000000000000", "0x00000000000000000000000000000000000000b1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000a1", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-CYCLE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000a1", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: cycle-above-the-agent
    about: "A cycle higher up the chain has no funds either."
    pre:
      height: 100
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "1000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
        "0x00000000000000000000000000000000000000b2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-CYCLE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000b1": "1000000000000000000"
        "0x00000000000000000000000000000000000000b2": "1000000000000000000"
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges:
        "0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 4, threshold: null}
        "0x00000000000000000000000000000000000000b1": {patron: "0x00000000000000000000000000000000000000b2", approved: true, refill: 0, threshold: null}
        "0x00000000000000000000000000000000000000b2": {patron: "0x00000000000000000000000000000000000000b1", approved: true, refill: 0, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: cycle-own-patron
    about: "An account that is its own patron gets nothing, even if it holds what it lacks."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000a1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-CYCLE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000", "0x0000000000000000000000000000000000000311": "5500000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000a1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
