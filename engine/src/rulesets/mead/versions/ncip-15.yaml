# The text of NCIP-15, through all its phases. Where it is silent, as it first shipped.
format: 1
ruleset: mead
name: ncip-15
extends: lib9c-v200030
params:
  phases: true
  zero_price: free
  bad_gas_fields: ignored
  gas: {transfer_other: 1}
  # The NCIP asks for a table in the validator phase and gives none, so the fill-in values stay.
  validator_gas:
    transfer_mead: 4
    transfer_other: 1
    request_pledge: 1
    approve_pledge: 1
    end_pledge: 1
    amend_pledge: 1
    create_pledge: 1
    prepare_reward_assets: 1
    activate_account: 1
  unapproved_end: gift
  thresholds: true
  refill_candidates: all
  refill_cycle: unfunded
  block_reward: 5 Mead
  activation_until: null
  old_admission: activated_only
  propose_by_price: true
  # The text has none of the shipped code's tables by height, and its wire format has one form of each value.
  nonce_order: listed
  max_per_signer_from: 0
  nonempty_blocks: null
  max_block_bytes: []
  transfer_lock: null
  bencodex_reader: strict
  transaction_reader: strict
