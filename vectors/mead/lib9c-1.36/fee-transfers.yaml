# Written by refstep, which replaces it only while this checksum holds: 9f0200eedf28257b
format: 1
ruleset: mead
version: lib9c-1.36
params:
  phases: false
  fee_steps: per_transaction
  zero_price: free
  bad_gas_fields: unbuildable
  gas: {transfer_mead: 4, transfer_other: 4, request_pledge: 1, approve_pledge: 1, end_pledge: 1, amend_pledge: 1, create_pledge: 1, prepare_reward_assets: 1, activate_account: 1}
  validator_gas: null
  max_recipients: 100
  pledge_gift: "1000000000000000000"
  unapproved_end: undefined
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
  nonce_order: any
  rewards_need_proposer: true
  admission_lags: true
  max_per_signer_from: 2800001
  nonempty_blocks: {from: 2173701, until: 3924699}
  max_block_bytes:
    - {from: 0, bytes: 15728640}
    - {from: 2000001, bytes: 10485760}
    - {from: 2800001, bytes: 102400}
    - {from: 2876001, bytes: 10485760}
    - {from: 2926001, bytes: 102400}
    - {from: 3150001, bytes: 512000}
    - {from: 11620001, bytes: 1048576}
  transfer_lock: {currency: CRYSTAL, from: 6220000, senders: ["0xcfcd6565287314ff70e4c4cf309db701c43ea5bd", "0x3ac40802d359a6b51acb0ac0710cc90de19c9b81"]}
  bencodex_reader: dotnet_0_16
  transaction_reader: libplanet_5
  guild_joining: if_new
  guild_pays_gas: true
  refills: false
  transfer_type: transfer_asset5
  transfers_type: transfer_assets3
  further_migrators: []
  phase_heights: null
names:
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol
  "0x0000000000000000000000000000000000100001": gas_pool
  "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": minter
  "0x0000000000000000000000000000000000100000": mortgage_pool
  "0x619f392faad63d000c0f15498571ea095a738995": proposer
cases:
  - name: mead-transfer-uses-4-gas
    about: "A transfer of Mead moves the amount and costs 4 gas."
    pre:
      height: 100
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "2000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "4000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "3000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-of-3
    about: "A transfer of Mead does not fit a limit of 3."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "3"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "2000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "3", fee: {currency: Mead, amount: "3000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "3000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "7000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: smallest-amount
    about: "One raw unit can be sent."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "5"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "1"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5999999999999999999"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amount-of-0
    about: "A transfer of 0 fails and is charged."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "0"}}]}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: negative-amount
    about: "A negative transfer takes nothing from the recipient."
    pre:
      height: 100
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "5000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "-1"}}]}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "4000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "5000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: just-under-what-the-mortgage-leaves
    about: "All but one raw unit of what the mortgage leaves can be sent."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "5999999999999999999"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "5999999999999999999", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: all-that-the-mortgage-leaves
    about: "Everything but the mortgage can be sent, and the refund comes afterwards."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "5"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "5000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "4000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "5000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: just-over-what-the-mortgage-leaves
    about: "The action cannot spend the part of the mortgage that will be refunded."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "5"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "5000000000000000001"}}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refill-cannot-be-passed-on
    about: "A signer with 4 Mead spends it all on the gas of a transfer."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "1"}}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: free-transfer-of-everything
    about: "With no price the whole balance can be sent."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: underfunded-transfer
    about: "A transfer whose mortgage is not covered moves nothing."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "11"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amounts-past-2-53-2-64-and-2-128
    about: "Large amounts move exactly."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "340282366920938463485830358704732504067"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "9007199254740993"}}
                  - {recipient: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", asset: {currency: Mead, amount: "18446744073709551617"}}
                  - {recipient: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", asset: {currency: Mead, amount: "340282366920938463463374607431768211457"}}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "4000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "9007199254740993"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "340282366920938463481821351505477763074"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: overdraft-past-2-128
    about: "An amount of 2^128 + 1 raw units is not taken for 1."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "340282366920938463463374607431768211457"}}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: to-the-proposer
    about: "A transfer to the proposer adds to the fee."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x619f392faad63d000c0f15498571ea095a738995", asset: {currency: Mead, amount: "2000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "4000000000000000000"
        "0x619f392faad63d000c0f15498571ea095a738995": "2000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: to-the-mortgage-pool
    about: "In lib9c 1.20 what is sent to the mortgage pool comes back with the refund."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x0000000000000000000000000000000000100000", asset: {currency: Mead, amount: "2000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: recipient-pays-with-what-it-got
    about: "Mead received in one transaction pays for the next."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "4000000000000000000"}}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFUND]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "5000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "3000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: sender-is-not-the-signer
    about: "Nobody sends from another account, and the signer pays for trying."
    pre:
      height: 100
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", recipients: [{recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_signer, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER-SIGNER, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "4000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: to-oneself
    about: "A transfer to the sender is refused."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_recipient, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER-RECIPIENT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-before-signer
    about: "Gas is used before the parties are checked."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "3"
            actions:
              - {type: transfer, sender: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", recipients: [{recipient: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "3", fee: {currency: Mead, amount: "3000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "3000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "7000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: signer-before-recipient
    about: "A transfer from another account to that account fails on the signer."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_signer, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER-SIGNER, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: to-a-minter
    about: "A minter cannot receive its currency."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7", asset: {currency: NCG, amount: "1"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_minter, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER-MINTER, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: from-a-minter
    about: "A minter cannot send its currency."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: NCG, amount: "1"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_minter, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER-MINTER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {"0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: minter-of-another-currency
    about: "A minter of NCG can receive Mead."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"
        "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "1000000000000000000"
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: recipient-before-minter
    about: "A minter that sends to itself fails on the recipient."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7", recipients: [{recipient: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7", asset: {currency: NCG, amount: "1"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_recipient, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER-RECIPIENT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {"0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: minter-before-amount
    about: "A transfer of 0 to a minter fails on the minter."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7", asset: {currency: NCG, amount: "0"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_minter, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER-MINTER, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: minter-before-balance
    about: "An overdraft to a minter fails on the minter."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7", asset: {currency: NCG, amount: "501"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_minter, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER-MINTER, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: currency-with-minters
    about: "Another currency moves for 4 gas as shipped, and for 1 in the text."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: NCG, amount: "500"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {NCG: {minters: ["0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"], balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "500", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": "500"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: other-currency-with-a-limit-of-1
    about: "Only the text fits a transfer of another currency in 1 gas."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: GEM, amount: "30"}}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: overdraft-of-another-currency
    about: "Mead does not cover a transfer of another currency."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: GEM, amount: "101"}}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mead-among-other-assets
    about: "A transfer with Mead in any place uses 4 gas."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: GEM, amount: "30"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "1000000000000000000"}}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "4000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"
      currencies: {GEM: {minters: [], balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "30", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "70"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: all-mead-sent-at-a-price-in-another-currency
    about: "A mortgage in another currency leaves all Mead free to send."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: GEM, amount: "5"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: GEM, amount: "20"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x0000000000000000000000000000000000100001": "20", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "80"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: no-recipients
    about: "A transfer to nobody succeeds and uses the gas of one without Mead."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: []}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: "99-and-100-recipients"
    about: "Up to 100 recipients cost 4 gas in all."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}, {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "8000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1990000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: "101-recipients"
    about: "More than 100 recipients fail after the gas is used and before the sender is checked."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "20000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-RECIPIENTS, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - type: transfer
                sender: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-RECIPIENTS, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 2
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "3"
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "10000000000000000"}}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "3", fee: {currency: Mead, amount: "3000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "11000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: all-or-nothing
    about: "When the second recipient overdraws, the first gets nothing either."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "4000000000000000000"}}
                  - {recipient: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", asset: {currency: Mead, amount: "3000000000000000000"}}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: recipients-are-checked-in-turn
    about: "An overdraft for the first recipient comes before a wrong second recipient."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "7000000000000000000"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1000000000000000000"}}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: earlier-transfer-stays
    about: "A failed action drops only its own writes."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "6"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "2000000000000000000"}}]}
              - {type: game, gas: "1", fails: true}
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: "5", fee: {currency: Mead, amount: "5000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "5000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "2000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: transfer-after-a-failed-action
    about: "Only lib9c 1.20 runs a transfer after a failed action."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "6"
            actions:
              - {type: game, gas: "1", fails: true}
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "2000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: "5", fee: {currency: Mead, amount: "5000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-TRANSFER, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "5000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "2000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: second-mortgage-is-for-the-gas-left
    about: "After a transfer of all that is free, the refund covers the next action."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "5"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "5000000000000000000"}}]}
              - {type: game, gas: "1", fails: false}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "5", fee: {currency: Mead, amount: "5000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-TRANSFER, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "5000000000000000000", "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "5000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: proposer-spends-the-fee-of-its-first-action
    about: "Per action, a proposer has its first fee back in time for the second action."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"}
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
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "6"
            actions:
              - {type: game, gas: "2", fails: false}
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "6000000000000000000"}}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "6", fee: {currency: Mead, amount: "6000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "6000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
