# Written by refstep, which replaces it only while this checksum holds: c8ee2f95023a52f9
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
names: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice, "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": dave, "0xeee7f1278890b140c32b9c54083447e827176458": erin}
cases:
  - name: amount-positive-just-over
    about: "Generated for MEAD-AMOUNT-POSITIVE: just over."
    pre: {height: 0, phase: market, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xeee7f1278890b140c32b9c54083447e827176458", asset: {currency: Mead, amount: "2"}}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 0
      phase: market
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-size-just-under
    about: "Generated for MEAD-BLOCK-SIZE: just under."
    pre: {height: 0, phase: market, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x0000000000000000000000000000000000000000", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0101010101010101010101010101010101010101", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0202020202020202020202020202020202020202", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0303030303030303030303030303030303030303", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0404040404040404040404040404040404040404", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0505050505050505050505050505050505050505", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0606060606060606060606060606060606060606", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0707070707070707070707070707070707070707", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0808080808080808080808080808080808080808", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0909090909090909090909090909090909090909", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1010101010101010101010101010101010101010", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1111111111111111111111111111111111111111", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1212121212121212121212121212121212121212", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1313131313131313131313131313131313131313", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1414141414141414141414141414141414141414", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1515151515151515151515151515151515151515", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1616161616161616161616161616161616161616", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1717171717171717171717171717171717171717", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1818181818181818181818181818181818181818", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1919191919191919191919191919191919191919", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2020202020202020202020202020202020202020", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2121212121212121212121212121212121212121", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2222222222222222222222222222222222222222", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2323232323232323232323232323232323232323", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2424242424242424242424242424242424242424", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2525252525252525252525252525252525252525", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2626262626262626262626262626262626262626", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2727272727272727272727272727272727272727", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2828282828282828282828282828282828282828", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2929292929292929292929292929292929292929", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3030303030303030303030303030303030303030", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3131313131313131313131313131313131313131", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3232323232323232323232323232323232323232", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3333333333333333333333333333333333333333", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3434343434343434343434343434343434343434", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3535353535353535353535353535353535353535", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3636363636363636363636363636363636363636", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3737373737373737373737373737373737373737", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3838383838383838383838383838383838383838", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3939393939393939393939393939393939393939", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4040404040404040404040404040404040404040", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4141414141414141414141414141414141414141", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4242424242424242424242424242424242424242", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4343434343434343434343434343434343434343", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4444444444444444444444444444444444444444", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4545454545454545454545454545454545454545", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4646464646464646464646464646464646464646", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4747474747474747474747474747474747474747", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4848484848484848484848484848484848484848", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4949494949494949494949494949494949494949", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5050505050505050505050505050505050505050", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5151515151515151515151515151515151515151", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5252525252525252525252525252525252525252", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5353535353535353535353535353535353535353", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5454545454545454545454545454545454545454", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5555555555555555555555555555555555555555", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5656565656565656565656565656565656565656", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5757575757575757575757575757575757575757", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5858585858585858585858585858585858585858", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5959595959595959595959595959595959595959", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x6060606060606060606060606060606060606060", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x6161616161616161616161616161616161616161", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
          - {signer: "0x6262626262626262626262626262626262626262", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "0", actions: []}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post: {height: 0, phase: market, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: fee-positive-just-over
    about: "Generated for MEAD-FEE-POSITIVE: just over."
    pre:
      height: 0
      phase: fill_in
      balances: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "5"}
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
          - {signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", nonce: 0, max_gas_price: {currency: Mead, amount: "2"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "2"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 0
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2", "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "3"}
      currencies: {}
      nonces: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-not-negative-fails
    about: "Generated for MEAD-GAS-NOT-NEGATIVE: fails."
    needs: [corners]
    pre: {height: 0, phase: activation, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        transactions:
          - {signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "-1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: gas_use_negative, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-NOT-NEGATIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 0
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
