# Written by refstep, which replaces it only while this checksum holds: 87cb0472653c782a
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
  "0x0000000000000000000000000000000000000312": community_pool
  "0x0000000000000000000000000000000000100001": gas_pool
  "0x00000000000000000000000000000000000000f1": pool1
  "0x00000000000000000000000000000000000000f2": pool2
  "0x00000000000000000000000000000000000000f3": pool3
  "0x00000000000000000000000000000000000000d2": previous
  "0x00000000000000000000000000000000000000d1": proposer
  "0x0000000000000000000000000000000000000311": reward_pool
  "0x00000000000000000000000000000000000000e1": val1
  "0x00000000000000000000000000000000000000e2": val2
  "0x00000000000000000000000000000000000000e3": val3
cases:
  - name: all-signed
    about: "With all power signed the previous proposer gets 5%, and a validator keeps 10% of its share."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "5000000000000000000"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "9500000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "85500000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000d2": "5000000000000000000"
        "0x00000000000000000000000000000000000000e1": "9500000000000000000"
        "0x00000000000000000000000000000000000000f1": "85500000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: part-signed
    about: "Power that did not sign lowers the bonus, and its share goes to the community."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: false, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x00000000000000000000000000000000000000e2", power: "3", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f2"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "4000000000000000000"}
            - {to: "0x00000000000000000000000000000000000000e2", amount: "7200000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f2", amount: "64800000000000000000"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "24000000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000d2": "4000000000000000000"
        "0x00000000000000000000000000000000000000e2": "7200000000000000000"
        "0x00000000000000000000000000000000000000f2": "64800000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "24000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: none-signed
    about: "With no signature the proposer gets 1% and the community the rest."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: false, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "1000000000000000000"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "99000000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000d2": "1000000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "99000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: no-votes
    about: "With no votes everything goes to the community."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [{to: "0x0000000000000000000000000000000000000312", amount: "100000000000000000000"}], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000", "0x0000000000000000000000000000000000000312": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: no-power
    about: "With no power everything goes to the community."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "0", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect: {outcome: ok, rewards: [{to: "0x0000000000000000000000000000000000000312", amount: "100000000000000000000"}], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000", "0x0000000000000000000000000000000000000312": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: commissions
    about: "With no previous proposer the votes share the whole pool, in their order, each at its commission from 0 to 20."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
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
        votes:
          - {validator: "0x00000000000000000000000000000000000000e3", power: "5", signed: true, commission: 20, delegators: "0x00000000000000000000000000000000000000f3"}
          - {validator: "0x00000000000000000000000000000000000000e1", power: "3", signed: true, commission: 0, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x00000000000000000000000000000000000000e2", power: "2", signed: true, commission: 1, delegators: "0x00000000000000000000000000000000000000f2"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000e3", amount: "10000000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f3", amount: "40000000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "30000000000000000000"}
            - {to: "0x00000000000000000000000000000000000000e2", amount: "200000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f2", amount: "19800000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000e2": "200000000000000000"
        "0x00000000000000000000000000000000000000e3": "10000000000000000000"
        "0x00000000000000000000000000000000000000f1": "30000000000000000000"
        "0x00000000000000000000000000000000000000f2": "19800000000000000000"
        "0x00000000000000000000000000000000000000f3": "40000000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-1
    about: "Of a pool of 1, one raw unit goes to the delegators."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "1"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect: {outcome: ok, rewards: [{to: "0x00000000000000000000000000000000000000f1", amount: "1"}], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x00000000000000000000000000000000000000f1": "1", "0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-24
    about: "Of a pool of 24, the bonus rounds down to nothing."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "24"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000e1", amount: "2"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "22"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x00000000000000000000000000000000000000e1": "2", "0x00000000000000000000000000000000000000f1": "22", "0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-25
    about: "Of a pool of 25, the bonus is one raw unit."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "25"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "1"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "2"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "22"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000d2": "1"
        "0x00000000000000000000000000000000000000e1": "2"
        "0x00000000000000000000000000000000000000f1": "22"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-99
    about: "Of a pool of 99, the base 1% rounds down to nothing."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "99"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "3"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "9"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "87"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000d2": "3"
        "0x00000000000000000000000000000000000000e1": "9"
        "0x00000000000000000000000000000000000000f1": "87"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-100
    about: "Of a pool of 100, the base is one raw unit and the commission rounds down."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "100"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "5"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "9"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "86"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000d2": "5"
        "0x00000000000000000000000000000000000000e1": "9"
        "0x00000000000000000000000000000000000000f1": "86"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-199
    about: "Of a pool of 199, base and bonus round down apart, to less than 5%."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "199"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "8"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "19"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "172"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000d2": "8"
        "0x00000000000000000000000000000000000000e1": "19"
        "0x00000000000000000000000000000000000000f1": "172"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: bonus-divided-once
    about: "The bonus is multiplied out before its one division."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "1013"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "2", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x00000000000000000000000000000000000000e2", power: "1", signed: false, commission: 10, delegators: "0x00000000000000000000000000000000000000f2"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "37"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "65"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "585"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "326"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000d2": "37"
        "0x00000000000000000000000000000000000000e1": "65"
        "0x00000000000000000000000000000000000000f1": "585"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "326"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: shares-round-down
    about: "Each share of the same remainder rounds down, and the dust goes to the community."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "101"}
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
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x00000000000000000000000000000000000000e2", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f2"}
          - {validator: "0x00000000000000000000000000000000000000e3", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f3"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000e1", amount: "3"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "30"}
            - {to: "0x00000000000000000000000000000000000000e2", amount: "3"}
            - {to: "0x00000000000000000000000000000000000000f2", amount: "30"}
            - {to: "0x00000000000000000000000000000000000000e3", amount: "3"}
            - {to: "0x00000000000000000000000000000000000000f3", amount: "30"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "2"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000e1": "3"
        "0x00000000000000000000000000000000000000e2": "3"
        "0x00000000000000000000000000000000000000e3": "3"
        "0x00000000000000000000000000000000000000f1": "30"
        "0x00000000000000000000000000000000000000f2": "30"
        "0x00000000000000000000000000000000000000f3": "30"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "2"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: commission-of-rounded-share
    about: "The commission is taken from the share after it is rounded."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "20"}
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
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 15, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x00000000000000000000000000000000000000e2", power: "2", signed: false, commission: 10, delegators: "0x00000000000000000000000000000000000000f2"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000f1", amount: "6"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "14"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x00000000000000000000000000000000000000f1": "6", "0x0000000000000000000000000000000000000311": "5000000000000000000", "0x0000000000000000000000000000000000000312": "14"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: large-power
    about: "Products beyond 128 bits are exact, and a tiny share rounds to nothing."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "1000000000000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "999999999999999999999999999999", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x00000000000000000000000000000000000000e2", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f2"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "50000000000000000000000000"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "94999999999999999999999999"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "855000000000000000000000000"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "1"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000d2": "50000000000000000000000000"
        "0x00000000000000000000000000000000000000e1": "94999999999999999999999999"
        "0x00000000000000000000000000000000000000f1": "855000000000000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "1"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: proposer-is-validator
    about: "A validator that proposed gets both payments, here in the market phase."
    pre:
      height: 100
      phase: market
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000e1"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000e1", amount: "5000000000000000000"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "9500000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "85500000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: market
      balances:
        "0x00000000000000000000000000000000000000e1": "14500000000000000000"
        "0x00000000000000000000000000000000000000f1": "85500000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: empty-pools
    about: "An empty block with empty pools pays nobody and mints 5 Mead."
    pre:
      height: 100
      phase: validator
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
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
  - name: gas-pool-of-2
    about: "Of a gas pool of 2, half is burned, rounded up."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000100001": "2"}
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
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: gas-pool-of-3
    about: "Of a gas pool of 3, half is burned, rounded up."
    pre:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000100001": "3"}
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
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "2"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: fees-shared-next-block
    about: "Half of a block's fees joins the reward, which the next block shares out."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "3000000000000000000"}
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
        proposer: "0x00000000000000000000000000000000000000d2"
        votes: []
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "3", actions: [{type: game, gas: "3", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "3", fee: {currency: Mead, amount: "3000000000000000000"}}
          refills: []
          minted: "5000000000000000000"
          burned: "1500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "325000000000000000"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "617500000000000000"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "5557500000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 102
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000d2": "325000000000000000"
        "0x00000000000000000000000000000000000000e1": "617500000000000000"
        "0x00000000000000000000000000000000000000f1": "5557500000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: other-currencies-stay
    about: "Other currencies are neither burned nor shared."
    pre:
      height: 100
      phase: validator
      balances: {}
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "10", "0x0000000000000000000000000000000000000311": "100"}}}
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
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: GOLD, amount: "4"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: GOLD, amount: "4"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {GOLD: {minters: [], balances: {"0x00000000000000000000000000000000000000a1": "6", "0x0000000000000000000000000000000000000311": "100", "0x0000000000000000000000000000000000100001": "4"}}}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: reward-before-transactions
    about: "A reward can pay a fee and fund a refill in the block that shares it."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000d2", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions:
          - {signer: "0x00000000000000000000000000000000000000d2", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000d2", amount: "5000000000000000000"}
            - {to: "0x00000000000000000000000000000000000000e1", amount: "9500000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "85500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x00000000000000000000000000000000000000d2", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "5000000000000000000"
          burned: "1000000000000000000"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances:
        "0x00000000000000000000000000000000000000a1": "4000000000000000000"
        "0x00000000000000000000000000000000000000e1": "9500000000000000000"
        "0x00000000000000000000000000000000000000f1": "85500000000000000000"
        "0x0000000000000000000000000000000000000311": "6000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000d2": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x00000000000000000000000000000000000000d2", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: refills-before-burning
    about: "Refills come before the gas pool is halved, as a pledge with that pool shows."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x0000000000000000000000000000000000100001": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x0000000000000000000000000000000000100001", approved: true, refill: 4, threshold: null}}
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
            - {agent: "0x00000000000000000000000000000000000000a1", from: "0x0000000000000000000000000000000000100001", to: "0x00000000000000000000000000000000000000a1", amount: "4000000000000000000"}
          minted: "5000000000000000000"
          burned: "1000000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "4000000000000000000", "0x0000000000000000000000000000000000000311": "6000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {"0x00000000000000000000000000000000000000a1": {patron: "0x0000000000000000000000000000000000100001", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: not-in-evaluate
    about: "Evaluation alone shares, burns and mints nothing."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000", "0x0000000000000000000000000000000000100001": "1000000000000000000"}
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
  - name: not-in-a-refused-block
    about: "A refused block shares nothing."
    pre:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post:
      height: 100
      phase: validator
      balances: {"0x00000000000000000000000000000000000000a1": "1000000000000000000", "0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
  - name: none-in-fill-in
    about: "The fill-in phase leaves the pools alone and pays the fee to the proposer."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000a1": "1000000000000000000"
        "0x0000000000000000000000000000000000000311": "100000000000000000000"
        "0x0000000000000000000000000000000000100001": "2000000000000000000"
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
        votes:
          - {validator: "0x00000000000000000000000000000000000000e1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions:
          - {signer: "0x00000000000000000000000000000000000000a1", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
        "0x0000000000000000000000000000000000000311": "100000000000000000000"
        "0x0000000000000000000000000000000000100001": "2000000000000000000"
      currencies: {}
      nonces: {"0x00000000000000000000000000000000000000a1": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
