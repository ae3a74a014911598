# Written by refstep, which replaces it only while this checksum holds: e4ea8f0595e0c134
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
  "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol
  "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": dave
  "0xeee7f1278890b140c32b9c54083447e827176458": erin
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0x0000000000000000000000000000000000100001": gas_pool
  "0x0000000000000000000000000000000000000311": reward_pool
cases:
  - name: amount-positive-in-128-bits
    about: "Generated for the mutant: MEAD-AMOUNT-POSITIVE keeps 128 bits."
    pre: {height: 0, phase: validator, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: transfer
                sender: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
                recipients:
                  - {recipient: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", asset: {currency: Mead, amount: "340282366920938463463374607431768211456"}}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 0
      phase: validator
      balances: {}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amount-positive-in-64-bits
    about: "Generated for the mutant: MEAD-AMOUNT-POSITIVE keeps 64 bits."
    pre: {height: 0, phase: validator, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", recipients: [{recipient: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", asset: {currency: Mead, amount: "18446744073709551616"}}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 0
      phase: validator
      balances: {}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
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
  - name: block-reward-in-128-bits
    about: "Generated for the mutant: MEAD-BLOCK-REWARD keeps 128 bits."
    pre:
      height: 0
      phase: market
      balances: {"0x0000000000000000000000000000000000100001": "340282366920938463463374607431768211476"}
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
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "170141183460469231731687303715884105738"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: market
      balances: {"0x0000000000000000000000000000000000000311": "170141183460469231736687303715884105738"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
  - name: block-reward-in-64-bits
    about: "Generated for the mutant: MEAD-BLOCK-REWARD keeps 64 bits."
    pre:
      height: 0
      phase: market
      balances: {"0x0000000000000000000000000000000000100001": "18446744073709551636"}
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
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "9223372036854775818"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: market
      balances: {"0x0000000000000000000000000000000000000311": "14223372036854775818"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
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
  - name: fee-positive-in-128-bits
    about: "Generated for the mutant: MEAD-FEE-POSITIVE keeps 128 bits."
    pre:
      height: 0
      phase: fill_in
      balances: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "50000000000000000000000000000000000000000000000000000000000000000000000000000"}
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
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "14474011154664524427946373126085988481658748083205070504932198000989141204992"}
            gas_limit: "1"
            actions:
              - {type: transfer, sender: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", recipients: []}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "14474011154664524427946373126085988481658748083205070504932198000989141204992"}}
          refills: []
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: fill_in
      balances:
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "35525988845335475572053626873914011518341251916794929495067801999010858795008"
        "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "14474011154664524427946373126085988481658748083205070504932198000989141204992"
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: fee-positive-in-64-bits
    about: "Generated for the mutant: MEAD-FEE-POSITIVE keeps 64 bits."
    pre:
      height: 0
      phase: fill_in
      balances: {"0xeee7f1278890b140c32b9c54083447e827176458": "50000000000000000000"}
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
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions:
          - signer: "0xeee7f1278890b140c32b9c54083447e827176458"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "18446744073709551616"}
            gas_limit: "1"
            actions:
              - {type: create_pledge, patron: "0xeee7f1278890b140c32b9c54083447e827176458", agents: [], refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "18446744073709551616"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: fill_in
      balances: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "18446744073709551616", "0xeee7f1278890b140c32b9c54083447e827176458": "31553255926290448384"}
      currencies: {}
      nonces: {"0xeee7f1278890b140c32b9c54083447e827176458": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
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
  - name: gas-limit-after-admin-valid
    about: "Generated for the mutant: MEAD-GAS-LIMIT is checked after MEAD-ADMIN-VALID."
    pre:
      height: 0
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", valid_until: 0}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        votes: []
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: create_pledge, patron: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", agents: [], refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {}
      admin: {address: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", valid_until: 0}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-limit-after-amend-in-market
    about: "Generated for the mutant: MEAD-GAS-LIMIT is checked after MEAD-AMEND-IN-MARKET."
    pre: {height: 0, phase: activation, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: block
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        votes: []
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: amend_pledge, agent: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-limit-after-not-activated-yet
    about: "Generated for the mutant: MEAD-GAS-LIMIT is checked after MEAD-NOT-ACTIVATED-YET."
    pre:
      height: 0
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        votes: []
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: activate_account, pending: "0xe1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1", code: "0x"}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {}
      admin: null
      activated: ["0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-limit-after-pledge-exists
    about: "Generated for the mutant: MEAD-GAS-LIMIT is checked after MEAD-PLEDGE-EXISTS."
    pre: {height: 0, phase: fill_in, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: block
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "0"
            actions:
              - {type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: fill_in
      balances: {}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-limit-after-pledges-begun
    about: "Generated for the mutant: MEAD-GAS-LIMIT is checked after MEAD-PLEDGES-BEGUN."
    pre: {height: 0, phase: activation, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: block
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        votes: []
        transactions:
          - signer: "0xeee7f1278890b140c32b9c54083447e827176458"
            nonce: 0
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: request_pledge, agent: "0xeee7f1278890b140c32b9c54083447e827176458", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0xeee7f1278890b140c32b9c54083447e827176458": 1}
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
  - name: gas-not-negative-keeps-writes
    about: "Generated for the mutant: MEAD-GAS-NOT-NEGATIVE keeps the writes of a refused step."
    needs: [corners]
    pre:
      height: 0
      phase: fill_in
      balances: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "1"}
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
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        votes: []
        transactions:
          - signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "1"
            actions:
              - {type: game, gas: "-1", fails: false}
              - {type: transfer, sender: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", recipients: []}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: gas_use_negative, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-GAS-NOT-NEGATIVE, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-REST-SKIPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: fill_in
      balances: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "1"}
      currencies: {}
      nonces: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: nonce-after-admit-loads
    about: "Generated for the mutant: MEAD-NONCE is checked after MEAD-ADMIT-LOADS."
    needs: [signed]
    pre: {height: 0, phase: validator, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: submit
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        bytes: "0x64313a5337303a3044022100d9decf786658cee3a91876fb08f2afe8fdb1beb94439374587ddb834fabb138e021f674a07efb682723ff52bb5d717a8df1b0e5b3bd61d928dfb629ee094f07619313a616c646565313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6e693165313a7036353a04164e8eaa77b05612c5b9b58dfed63bdbd0db797f22233a600371045ad5354c02845811ba3e38053462d8b918c8b76e3bd2991ed470237c1aa8e1448742429132313a7332303a81b3faa7bce3be7fad647479c4760ae2e42bfb45313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post: {height: 0, phase: validator, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: not-approved-yet-keeps-writes
    about: "Generated for the mutant: MEAD-NOT-APPROVED-YET keeps the writes of a refused step."
    pre:
      height: 0
      phase: fill_in
      balances: {"0xeee7f1278890b140c32b9c54083447e827176458": "30"}
      currencies: {}
      nonces: {}
      pledges: {"0xeee7f1278890b140c32b9c54083447e827176458": {patron: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        votes: []
        transactions:
          - signer: "0xeee7f1278890b140c32b9c54083447e827176458"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "5"
            actions:
              - {type: approve_pledge, patron: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}
              - {type: game, gas: "1", fails: false}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "1"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-NOT-APPROVED-YET, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-REST-SKIPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: fill_in
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1", "0xeee7f1278890b140c32b9c54083447e827176458": "29"}
      currencies: {}
      nonces: {"0xeee7f1278890b140c32b9c54083447e827176458": 1}
      pledges: {"0xeee7f1278890b140c32b9c54083447e827176458": {patron: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refill-in-128-bits
    about: "Generated for the mutant: MEAD-REFILL keeps 128 bits."
    pre:
      height: 0
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000", "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "8000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", approved: false, refill: 4, threshold: "340282366920938463465374607431768211456"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "1000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "7000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", approved: true, refill: 4, threshold: "340282366920938463465374607431768211456"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refill-in-64-bits
    about: "Generated for the mutant: MEAD-REFILL keeps 64 bits."
    pre:
      height: 0
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000", "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "8000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", approved: false, refill: 4, threshold: "20000000000000000000"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "1000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "7000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", approved: true, refill: 4, threshold: "20000000000000000000"}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: transfer-recipient-keeps-writes
    about: "Generated for the mutant: MEAD-TRANSFER-RECIPIENT keeps the writes of a refused step."
    pre:
      height: 0
      phase: activation
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", asset: {currency: CRYSTAL, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: CRYSTAL, amount: "1"}}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_recipient, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER-RECIPIENT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 0
      phase: activation
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
