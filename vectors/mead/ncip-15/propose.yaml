# Written by refstep, which replaces it only while this checksum holds: 5dd07b8475f9ac61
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
  "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7": minter
  "0x0166350d60c6c27a2a12ffa83fc7960e9667a145": s01
  "0x02c7626b269bb3aca447f7a81430e609f6d358fc": s02
  "0x4eca0057d766ef21f13ba9665532b483a6f313e6": s03
  "0x212cd1fdb622f4fcc85393982f136f54a47018bd": s04
  "0xc7588fdd7b29d43b24c97fbf73af447adac76931": s05
  "0xbe368b56ff638c5807211abc7e172ea0025e0bec": s06
  "0xd6dc0f310b097b517628ce2e7dfe74d009b29f99": s07
  "0xe0de6be3e41d7419d178281a6a559cb469cd825b": s08
  "0x246bb694d330a36b455a907245e18bc5738a6361": s09
  "0x1ab25939fb6014860633b2f3c8a4d5af7232e7f0": s10
  "0xc860d50991fdc519ccf4b7fbfdd25c292b6a911a": s11
  "0xba8a768dbd754b1c9109da138992377b6b8df153": s12
  "0xc2ca13aca4842dfb153371ce4255ffd637d02486": s13
  "0x5594a20d89a411223771e2b86c8b0a2a10d06787": s14
  "0x68e1e5574484cee7916a1a7a5d1edd683ae43b39": s15
  "0x011ae55ba8177df89d31960240d8fcf70ecc60b4": s16
  "0xbe2caf8ddf19b90343fe36379b54dfd297a5c6ed": s17
  "0xa7eaf6602709cb6472fed9dd77ac966288f2b37e": s18
  "0x7fe05b0bc4f8e76e88ecdce406f9c4cc281ce70d": s19
  "0x6dc651222996f9cab18c1bd7f2daa325a2953e1d": s20
  "0x931a8bd33e3450565bfccaefd4568197c1c79a91": s21
  "0xab74707873f3f3e9eb8047714e865ceef8d46790": s22
  "0x431c04c1d0c08e71e80923f79ea898d132ff9d38": s23
  "0x7e6441d2be85137559e15c57075683c889a43691": s24
  "0x24419a3509fdb41ea4565281498e26edc38dc94c": s25
cases:
  - name: nothing-pending
    about: "An empty pool gives an empty block."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - {op: propose, pending: [], expect: {outcome: ok, picked: []}, rules: [MEAD-PROPOSE]}
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: highest-price-first
    about: "Transactions are picked by falling price, and nothing changes."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "3000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "2000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [1, 2, 0]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: earlier-wins-a-tie
    about: "Equal prices keep the order of the pool, whatever the addresses."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [0, 1, 2]}
        rules: [MEAD-PROPOSE]
      - op: propose
        pending:
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [0, 1, 2]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-not-total-fee
    about: "A higher limit does not outbid a higher price."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "10", actions: [{type: game, gas: "10", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "2000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [1, 0]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: one-raw-unit-outbids
    about: "Prices are compared exactly, past 2^53, 2^64 and 2^128."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "680564733841876926926749214863536422912"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "680564733841876926926749214863536422912"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "680564733841876926926749214863536422912"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "9007199254740991"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "9007199254740992"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "9007199254740993"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [2, 1, 0]}
        rules: [MEAD-PROPOSE]
      - op: propose
        pending:
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "18446744073709551615"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "18446744073709551616"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "18446744073709551617"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [2, 1, 0]}
        rules: [MEAD-PROPOSE]
      - op: propose
        pending:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "340282366920938463463374607431768211455"}
            gas_limit: "1"
            actions:
              - {type: game, gas: "1", fails: false}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "340282366920938463463374607431768211456"}
            gas_limit: "1"
            actions:
              - {type: game, gas: "1", fails: false}
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "340282366920938463463374607431768211457"}
            gas_limit: "1"
            actions:
              - {type: game, gas: "1", fails: false}
        expect: {outcome: ok, picked: [2, 1, 0]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "680564733841876926926749214863536422912"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "680564733841876926926749214863536422912"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "680564733841876926926749214863536422912"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-of-0-comes-last
    about: "A free transaction is picked, after all that pay."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [1, 0]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: nonce-order-before-price
    about: "A high price waits for its signer's earlier nonce, and does not lift it."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "9000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "2000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [2, 1, 0]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: signers-take-turns
    about: "After each pick, the signer's next transaction competes by its own price."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "5000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "3000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 1, max_gas_price: {currency: Mead, amount: "4000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [0, 2, 3, 1]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: tie-with-a-transaction-that-waited
    about: "A transaction that waited for its nonce keeps its place in a tie."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "2000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [2, 0, 1]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: used-and-skipped-nonces
    about: "Picking starts at the stored nonce and stops at a gap."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "9000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 5, max_gas_price: {currency: Mead, amount: "9000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [1]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: same-nonce-twice
    about: "Of transactions with one nonce only the dearest is picked, and of those the earliest."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "2000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "2000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [1, 3]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refused-transactions-are-not-picked
    about: "Two actions, a cost over the balance and a price in another currency are passed over."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {GEM: {minters: [], balances: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "5000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: game, gas: "1", fails: false}
              - {type: game, gas: "1", fails: false}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "11000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: GEM, amount: "1"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [3]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {GEM: {minters: [], balances: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: ignored-transactions-are-not-picked
    about: "Missing and negative gas fields are passed over (lib9c#2267, libplanet#3529)."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "5000000000000000000"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "5000000000000000000"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [5]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refused-transaction-blocks-later-nonces
    about: "A signer's later transactions wait behind one that is not admitted."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "11000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "5000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [2]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: fees-do-not-add-up
    about: "Each transaction is admitted against the tip, and none is run."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "10000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: true}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "10000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [0, 1]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: four-per-signer
    about: "A signer's fifth transaction is left, and a cheaper one of another signer is picked."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "5000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "5000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "5000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "5000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "5000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [0, 1, 2, 3, 5]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: full-block
    about: "Of 101 transactions the last of the cheapest is left."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x0166350d60c6c27a2a12ffa83fc7960e9667a145", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x0166350d60c6c27a2a12ffa83fc7960e9667a145", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x0166350d60c6c27a2a12ffa83fc7960e9667a145", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x0166350d60c6c27a2a12ffa83fc7960e9667a145", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x02c7626b269bb3aca447f7a81430e609f6d358fc", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x02c7626b269bb3aca447f7a81430e609f6d358fc", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x02c7626b269bb3aca447f7a81430e609f6d358fc", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x02c7626b269bb3aca447f7a81430e609f6d358fc", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4eca0057d766ef21f13ba9665532b483a6f313e6", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4eca0057d766ef21f13ba9665532b483a6f313e6", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4eca0057d766ef21f13ba9665532b483a6f313e6", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4eca0057d766ef21f13ba9665532b483a6f313e6", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x212cd1fdb622f4fcc85393982f136f54a47018bd", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x212cd1fdb622f4fcc85393982f136f54a47018bd", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x212cd1fdb622f4fcc85393982f136f54a47018bd", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x212cd1fdb622f4fcc85393982f136f54a47018bd", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc7588fdd7b29d43b24c97fbf73af447adac76931", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc7588fdd7b29d43b24c97fbf73af447adac76931", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc7588fdd7b29d43b24c97fbf73af447adac76931", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc7588fdd7b29d43b24c97fbf73af447adac76931", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xbe368b56ff638c5807211abc7e172ea0025e0bec", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xbe368b56ff638c5807211abc7e172ea0025e0bec", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xbe368b56ff638c5807211abc7e172ea0025e0bec", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xbe368b56ff638c5807211abc7e172ea0025e0bec", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xd6dc0f310b097b517628ce2e7dfe74d009b29f99", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xd6dc0f310b097b517628ce2e7dfe74d009b29f99", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xd6dc0f310b097b517628ce2e7dfe74d009b29f99", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xd6dc0f310b097b517628ce2e7dfe74d009b29f99", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xe0de6be3e41d7419d178281a6a559cb469cd825b", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xe0de6be3e41d7419d178281a6a559cb469cd825b", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xe0de6be3e41d7419d178281a6a559cb469cd825b", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xe0de6be3e41d7419d178281a6a559cb469cd825b", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x246bb694d330a36b455a907245e18bc5738a6361", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x246bb694d330a36b455a907245e18bc5738a6361", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x246bb694d330a36b455a907245e18bc5738a6361", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x246bb694d330a36b455a907245e18bc5738a6361", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x1ab25939fb6014860633b2f3c8a4d5af7232e7f0", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x1ab25939fb6014860633b2f3c8a4d5af7232e7f0", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x1ab25939fb6014860633b2f3c8a4d5af7232e7f0", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x1ab25939fb6014860633b2f3c8a4d5af7232e7f0", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc860d50991fdc519ccf4b7fbfdd25c292b6a911a", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc860d50991fdc519ccf4b7fbfdd25c292b6a911a", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc860d50991fdc519ccf4b7fbfdd25c292b6a911a", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc860d50991fdc519ccf4b7fbfdd25c292b6a911a", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xba8a768dbd754b1c9109da138992377b6b8df153", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xba8a768dbd754b1c9109da138992377b6b8df153", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xba8a768dbd754b1c9109da138992377b6b8df153", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xba8a768dbd754b1c9109da138992377b6b8df153", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc2ca13aca4842dfb153371ce4255ffd637d02486", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc2ca13aca4842dfb153371ce4255ffd637d02486", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc2ca13aca4842dfb153371ce4255ffd637d02486", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xc2ca13aca4842dfb153371ce4255ffd637d02486", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x5594a20d89a411223771e2b86c8b0a2a10d06787", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x5594a20d89a411223771e2b86c8b0a2a10d06787", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x5594a20d89a411223771e2b86c8b0a2a10d06787", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x5594a20d89a411223771e2b86c8b0a2a10d06787", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x68e1e5574484cee7916a1a7a5d1edd683ae43b39", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x68e1e5574484cee7916a1a7a5d1edd683ae43b39", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x68e1e5574484cee7916a1a7a5d1edd683ae43b39", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x68e1e5574484cee7916a1a7a5d1edd683ae43b39", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x011ae55ba8177df89d31960240d8fcf70ecc60b4", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x011ae55ba8177df89d31960240d8fcf70ecc60b4", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x011ae55ba8177df89d31960240d8fcf70ecc60b4", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x011ae55ba8177df89d31960240d8fcf70ecc60b4", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xbe2caf8ddf19b90343fe36379b54dfd297a5c6ed", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xbe2caf8ddf19b90343fe36379b54dfd297a5c6ed", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xbe2caf8ddf19b90343fe36379b54dfd297a5c6ed", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xbe2caf8ddf19b90343fe36379b54dfd297a5c6ed", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xa7eaf6602709cb6472fed9dd77ac966288f2b37e", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xa7eaf6602709cb6472fed9dd77ac966288f2b37e", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xa7eaf6602709cb6472fed9dd77ac966288f2b37e", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xa7eaf6602709cb6472fed9dd77ac966288f2b37e", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x7fe05b0bc4f8e76e88ecdce406f9c4cc281ce70d", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x7fe05b0bc4f8e76e88ecdce406f9c4cc281ce70d", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x7fe05b0bc4f8e76e88ecdce406f9c4cc281ce70d", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x7fe05b0bc4f8e76e88ecdce406f9c4cc281ce70d", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x6dc651222996f9cab18c1bd7f2daa325a2953e1d", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x6dc651222996f9cab18c1bd7f2daa325a2953e1d", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x6dc651222996f9cab18c1bd7f2daa325a2953e1d", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x6dc651222996f9cab18c1bd7f2daa325a2953e1d", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x931a8bd33e3450565bfccaefd4568197c1c79a91", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x931a8bd33e3450565bfccaefd4568197c1c79a91", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x931a8bd33e3450565bfccaefd4568197c1c79a91", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x931a8bd33e3450565bfccaefd4568197c1c79a91", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xab74707873f3f3e9eb8047714e865ceef8d46790", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xab74707873f3f3e9eb8047714e865ceef8d46790", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xab74707873f3f3e9eb8047714e865ceef8d46790", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xab74707873f3f3e9eb8047714e865ceef8d46790", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x431c04c1d0c08e71e80923f79ea898d132ff9d38", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x431c04c1d0c08e71e80923f79ea898d132ff9d38", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x431c04c1d0c08e71e80923f79ea898d132ff9d38", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x431c04c1d0c08e71e80923f79ea898d132ff9d38", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x7e6441d2be85137559e15c57075683c889a43691", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x7e6441d2be85137559e15c57075683c889a43691", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x7e6441d2be85137559e15c57075683c889a43691", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x7e6441d2be85137559e15c57075683c889a43691", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x24419a3509fdb41ea4565281498e26edc38dc94c", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x24419a3509fdb41ea4565281498e26edc38dc94c", nonce: 1, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x24419a3509fdb41ea4565281498e26edc38dc94c", nonce: 2, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x24419a3509fdb41ea4565281498e26edc38dc94c", nonce: 3, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          picked:
            - 100
            - 0
            - 1
            - 2
            - 3
            - 4
            - 5
            - 6
            - 7
            - 8
            - 9
            - 10
            - 11
            - 12
            - 13
            - 14
            - 15
            - 16
            - 17
            - 18
            - 19
            - 20
            - 21
            - 22
            - 23
            - 24
            - 25
            - 26
            - 27
            - 28
            - 29
            - 30
            - 31
            - 32
            - 33
            - 34
            - 35
            - 36
            - 37
            - 38
            - 39
            - 40
            - 41
            - 42
            - 43
            - 44
            - 45
            - 46
            - 47
            - 48
            - 49
            - 50
            - 51
            - 52
            - 53
            - 54
            - 55
            - 56
            - 57
            - 58
            - 59
            - 60
            - 61
            - 62
            - 63
            - 64
            - 65
            - 66
            - 67
            - 68
            - 69
            - 70
            - 71
            - 72
            - 73
            - 74
            - 75
            - 76
            - 77
            - 78
            - 79
            - 80
            - 81
            - 82
            - 83
            - 84
            - 85
            - 86
            - 87
            - 88
            - 89
            - 90
            - 91
            - 92
            - 93
            - 94
            - 95
            - 96
            - 97
            - 98
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: activation-phase
    about: "The old rules admit, and a null price or one in another currency counts as 0."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {GEM: {minters: [], balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46", "0x82d9428b2efa91648a77697222d2090d7f5e8b63", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: GEM, amount: "50"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "9000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7", nonce: 0, max_gas_price: {currency: Mead, amount: "1"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [3, 0, 1]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {GEM: {minters: [], balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46", "0x82d9428b2efa91648a77697222d2090d7f5e8b63", "0xea59b6f9ae9bb033e62bae15197e1bb9d33a56b7"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: validator-phase
    about: "The validator phase picks by price among the admitted too."
    pre:
      height: 100
      phase: validator
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "2000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "11000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [1, 0]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: validator
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: market-phase
    about: "The market phase picks by price among the admitted too."
    pre:
      height: 100
      phase: market
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: propose
        pending:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "2000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "11000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, picked: [1, 0]}
        rules: [MEAD-PROPOSE]
    post:
      height: 100
      phase: market
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "10000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "10000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
