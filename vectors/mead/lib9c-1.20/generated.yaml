# Written by refstep, which replaces it only while this checksum holds: 45466454f1659335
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
names:
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": dave
  "0xeee7f1278890b140c32b9c54083447e827176458": erin
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0x0000000000000000000000000000000000000311": reward_pool
cases:
  - name: amount-positive-just-over
    about: "Generated for MEAD-AMOUNT-POSITIVE: just over."
    pre:
      height: 0
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        votes: []
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: CRYSTAL, amount: "2"}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {CRYSTAL: {minters: [], balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "2"}}}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
  - name: block-size-just-under
    about: "Generated for MEAD-BLOCK-SIZE: just under."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x0000000000000000000000000000000000000000", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0101010101010101010101010101010101010101", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0202020202020202020202020202020202020202", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0303030303030303030303030303030303030303", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0404040404040404040404040404040404040404", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0505050505050505050505050505050505050505", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0606060606060606060606060606060606060606", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0707070707070707070707070707070707070707", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0808080808080808080808080808080808080808", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0909090909090909090909090909090909090909", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d0d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e0e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1010101010101010101010101010101010101010", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1111111111111111111111111111111111111111", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1212121212121212121212121212121212121212", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1313131313131313131313131313131313131313", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1414141414141414141414141414141414141414", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1515151515151515151515151515151515151515", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1616161616161616161616161616161616161616", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1717171717171717171717171717171717171717", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1818181818181818181818181818181818181818", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1919191919191919191919191919191919191919", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d1d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2020202020202020202020202020202020202020", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2121212121212121212121212121212121212121", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2222222222222222222222222222222222222222", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2323232323232323232323232323232323232323", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2424242424242424242424242424242424242424", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2525252525252525252525252525252525252525", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2626262626262626262626262626262626262626", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2727272727272727272727272727272727272727", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2828282828282828282828282828282828282828", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2929292929292929292929292929292929292929", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d2d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e2e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f2f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3030303030303030303030303030303030303030", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3131313131313131313131313131313131313131", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3232323232323232323232323232323232323232", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3333333333333333333333333333333333333333", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3434343434343434343434343434343434343434", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3535353535353535353535353535353535353535", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3636363636363636363636363636363636363636", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3737373737373737373737373737373737373737", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3838383838383838383838383838383838383838", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3939393939393939393939393939393939393939", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d3d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e3e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f3f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4040404040404040404040404040404040404040", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4141414141414141414141414141414141414141", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4242424242424242424242424242424242424242", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4343434343434343434343434343434343434343", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4444444444444444444444444444444444444444", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4545454545454545454545454545454545454545", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4646464646464646464646464646464646464646", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4747474747474747474747474747474747474747", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4848484848484848484848484848484848484848", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4949494949494949494949494949494949494949", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d4d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e4e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f4f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5050505050505050505050505050505050505050", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5151515151515151515151515151515151515151", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5252525252525252525252525252525252525252", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5353535353535353535353535353535353535353", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5454545454545454545454545454545454545454", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5555555555555555555555555555555555555555", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5656565656565656565656565656565656565656", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5757575757575757575757575757575757575757", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5858585858585858585858585858585858585858", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5959595959595959595959595959595959595959", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e5e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f5f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6060606060606060606060606060606060606060", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6161616161616161616161616161616161616161", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6262626262626262626262626262626262626262", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6363636363636363636363636363636363636363", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6464646464646464646464646464646464646464", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6565656565656565656565656565656565656565", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6666666666666666666666666666666666666666", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6767676767676767676767676767676767676767", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6868686868686868686868686868686868686868", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6969696969696969696969696969696969696969", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6d6d6d6d6d6d6d6d6d6d6d6d6d6d6d6d6d6d6d6d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6e6e6e6e6e6e6e6e6e6e6e6e6e6e6e6e6e6e6e6e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6f6f6f6f6f6f6f6f6f6f6f6f6f6f6f6f6f6f6f6f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7070707070707070707070707070707070707070", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7171717171717171717171717171717171717171", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7272727272727272727272727272727272727272", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7373737373737373737373737373737373737373", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7474747474747474747474747474747474747474", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7575757575757575757575757575757575757575", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7676767676767676767676767676767676767676", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7777777777777777777777777777777777777777", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7878787878787878787878787878787878787878", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7979797979797979797979797979797979797979", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7c7c7c7c7c7c7c7c7c7c7c7c7c7c7c7c7c7c7c7c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d7d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e7e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f7f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8080808080808080808080808080808080808080", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8181818181818181818181818181818181818181", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8282828282828282828282828282828282828282", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8383838383838383838383838383838383838383", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8484848484848484848484848484848484848484", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8585858585858585858585858585858585858585", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8686868686868686868686868686868686868686", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8787878787878787878787878787878787878787", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8888888888888888888888888888888888888888", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8989898989898989898989898989898989898989", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8c8c8c8c8c8c8c8c8c8c8c8c8c8c8c8c8c8c8c8c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8d8d8d8d8d8d8d8d8d8d8d8d8d8d8d8d8d8d8d8d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8f8f8f8f8f8f8f8f8f8f8f8f8f8f8f8f8f8f8f8f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9090909090909090909090909090909090909090", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9191919191919191919191919191919191919191", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9292929292929292929292929292929292929292", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9393939393939393939393939393939393939393", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9494949494949494949494949494949494949494", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9595959595959595959595959595959595959595", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9696969696969696969696969696969696969696", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9797979797979797979797979797979797979797", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9898989898989898989898989898989898989898", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9999999999999999999999999999999999999999", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9c9c9c9c9c9c9c9c9c9c9c9c9c9c9c9c9c9c9c9c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9d9d9d9d9d9d9d9d9d9d9d9d9d9d9d9d9d9d9d9d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9e9e9e9e9e9e9e9e9e9e9e9e9e9e9e9e9e9e9e9e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0a0", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2a2", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4a4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a6a6", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a7a7", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a8a8", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xabababababababababababababababababababab", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xacacacacacacacacacacacacacacacacacacacac", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xadadadadadadadadadadadadadadadadadadadad", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xaeaeaeaeaeaeaeaeaeaeaeaeaeaeaeaeaeaeaeae", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xafafafafafafafafafafafafafafafafafafafaf", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0b0", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1b1", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2b2", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3b3", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4b4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b7b7", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b8b8", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b9b9", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xbabababababababababababababababababababa", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xbcbcbcbcbcbcbcbcbcbcbcbcbcbcbcbcbcbcbcbc", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xbdbdbdbdbdbdbdbdbdbdbdbdbdbdbdbdbdbdbdbd", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xbebebebebebebebebebebebebebebebebebebebe", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xbfbfbfbfbfbfbfbfbfbfbfbfbfbfbfbfbfbfbfbf", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xc0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0c0", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xc1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1c1", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xc2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2c2", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xc3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xc4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4c4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xc5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xc6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: refill-just-under
    about: "Generated for MEAD-REFILL: just under."
    pre:
      height: 0
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xeee7f1278890b140c32b9c54083447e827176458", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "1"
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: []}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1"}}], refills: [], minted: "5000000000000000000", burned: "1"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3999999999999999998"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xeee7f1278890b140c32b9c54083447e827176458", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
