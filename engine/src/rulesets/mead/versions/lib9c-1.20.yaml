# The validator era as shipped in November 2024: lib9c 1.20.0.
format: 1
ruleset: mead
name: lib9c-1.20
extends: lib9c-v200030
params:
  fee_steps: per_transaction
  zero_price: free
  bad_gas_fields: unbuildable
  refill_candidates: signers
  block_reward: 5 Mead
  activation: false
  activation_until: null
  old_admission: everyone
  admission_checks_balance: false
  max_transactions: 200
  max_per_signer: null
  rewards_need_proposer: true
  admission_lags: true
  max_block_bytes:
    - {from: 0, bytes: 15728640}
    - {from: 2000001, bytes: 10485760}
    - {from: 2800001, bytes: 102400}
    - {from: 2876001, bytes: 10485760}
    - {from: 2926001, bytes: 102400}
    - {from: 3150001, bytes: 512000}
    - {from: 11620001, bytes: 1048576}
  bencodex_reader: dotnet_0_16
  transaction_reader: libplanet_5
  guild_joining: once
  transfer_type: transfer_asset5
  transfers_type: transfer_assets3
