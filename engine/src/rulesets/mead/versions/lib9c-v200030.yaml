# The fill-in phase as shipped in June 2023: lib9c v200030 on Libplanet 2.1.0.
format: 1
ruleset: mead
name: lib9c-v200030
params:
  phases: false
  fee_steps: per_action
  zero_price: charged
  bad_gas_fields: evaluated
  gas:
    transfer_mead: 4
    transfer_other: 4
    request_pledge: 1
    approve_pledge: 1
    end_pledge: 1
    amend_pledge: 1
    create_pledge: 1
    prepare_reward_assets: 1
    activate_account: 1
  validator_gas: null
  max_recipients: 100
  pledge_gift: 1 Mead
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
  migration_mint: 1051200000 Mead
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
  transfer_lock:
    currency: CRYSTAL
    from: 6220000
    senders: ["0xcfcd6565287314ff70e4c4cf309db701c43ea5bd", "0x3ac40802d359a6b51acb0ac0710cc90de19c9b81"]
  bencodex_reader: dotnet_0_10
  transaction_reader: libplanet_2
  guild_joining: never
  guild_pays_gas: false
  refills: true
  transfer_type: transfer_asset4
  transfers_type: transfer_assets2
  further_migrators: []
  phase_heights: null
