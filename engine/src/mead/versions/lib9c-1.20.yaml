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
