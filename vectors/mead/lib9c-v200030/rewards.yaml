# Written by refstep, which replaces it only while this checksum holds: aeeda8d731b9591e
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
  "0x0000000000000000000000000000000000100001": gas_pool
  "0x00000000000000000000000000000000000000f1": pool1
  "0x00000000000000000000000000000000000000d1": proposer
  "0x0000000000000000000000000000000000000311": reward_pool
  "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": val1
cases:
  - name: none-in-fill-in
    about: "The fill-in phase leaves the pools alone and pays the fee to the proposer."
    pre:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "100000000000000000000"
        "0x0000000000000000000000000000000000100001": "2000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"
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
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000d1": "1000000000000000000"
        "0x0000000000000000000000000000000000000311": "100000000000000000000"
        "0x0000000000000000000000000000000000100001": "2000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
