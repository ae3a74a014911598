# Written by refstep, which replaces it only while this checksum holds: 33a99c38ce02bdee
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
  "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": admin
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9": invite
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0xa935856ab4113d141a6064bb5159a6bbeed6bc8a": other_invite
  "0x619f392faad63d000c0f15498571ea095a738995": proposer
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
  - name: admitted
    about: "A funded transaction is admitted, and nothing changes."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: nonce-and-action-are-not-looked-at
    about: "Admission runs no action and checks no nonce."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 7, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "9", fails: true}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: []}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: two-actions
    about: "A transaction has at most one action."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "4"
          actions:
            - {type: game, gas: "1", fails: false}
            - {type: game, gas: "1", fails: false}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ONE-ACTION]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: balance-at-the-boundary
    about: "Price * limit may reach the balance but not pass it, except in lib9c 1.20."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "3999999999999999999"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "4000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "4000000000000000001"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-4-with-a-balance-of-1
    about: "A signer with 1 Mead needs a limit of 1 to be admitted (NineChronicles.Headless#2093)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: balance-past-2-128
    about: "Price * limit is compared exactly past 2^128."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "340282366920938463463374607431768211459", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "85070591730234615865843651857942052864"}
          gas_limit: "4"
          actions:
            - {type: game, gas: "1", fails: false}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "85070591730234615865843651857942052865"}
          gas_limit: "4"
          actions:
            - {type: game, gas: "1", fails: false}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "340282366920938463463374607431768211459", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: cost-does-not-wrap
    about: "A price * limit of 2^64 or 2^128 raw units, or with the largest limit, is more than 4 Mead."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "4"}, gas_limit: "4611686018427387904", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "73786976294838206464"}
          gas_limit: "4611686018427387904"
          actions:
            - {type: game, gas: "1", fails: false}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "9223372036854775807"
          actions:
            - {type: game, gas: "1", fails: false}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-or-limit-of-0
    about: "A cost of 0 needs no balance."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "0", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-fields-left-out
    about: "A transaction with neither price nor limit is not admitted (NineChronicles.Headless#2106)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-without-a-limit
    about: "A price alone is not admitted (libplanet#3529)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: limit-without-a-price
    about: "A limit alone is not admitted."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: negative-price
    about: "Only lib9c v200030 admits a negative price (lib9c#2267)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "-1"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: negative-limit
    about: "Only lib9c v200030 admits a negative limit (lib9c#2267)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: negative-price-and-limit
    about: "Two negative fields make a positive cost, which lib9c v200030 compares with the balance (lib9c#2267)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: "-4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: "-5", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-in-another-currency
    about: "The balance check cannot compare another currency with Mead, whatever the amount."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "1"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-MEAD-PRICE]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-MEAD-PRICE]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "10000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-MEAD-PRICE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-fields-before-currency
    about: "A missing limit is found before the currency is."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "1"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: missing-field-before-negative-field
    about: "A negative price with no limit fails on the limit."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: two-actions-and-no-gas-fields
    about: "The text ignores the transaction, and the shipped code counts the actions first."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}, {type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: two-actions-before-currency
    about: "The actions are counted before the currency is looked at."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: GEM, amount: "1"}
          gas_limit: "4"
          actions:
            - {type: game, gas: "1", fails: false}
            - {type: game, gas: "1", fails: false}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ONE-ACTION]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: activation-needs-only-the-fee
    about: "Once fees decide, activation and its codes do not count."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 3
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "4"
          actions:
            - {type: activate_account, pending: "0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9", code: "0xbad0"}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {}
      previous_proposer: null
  - name: admin-pays-like-anyone
    about: "Once fees decide, the admin needs gas fields too."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
      - op: admit
        transaction: {signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admission-in-the-validator-phase
    about: "The validator phase admits by fees, with no Mead at the Migrator."
    pre:
      height: 100
      phase: validator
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
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "5", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: validator
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admission-in-the-market-phase
    about: "The market phase admits by fees, with no Mead at the Migrator."
    pre:
      height: 100
      phase: market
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
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "5", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: market
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: activation-just-before-the-obsolete-height
    about: "For the block at height 7,200,001, `activate_account` is still admitted."
    pre:
      height: 7200000
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "4"
          actions:
            - {type: activate_account, pending: "0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9", code: "0xc0de"}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 7200000
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: activation-at-the-obsolete-height
    about: "For the block at height 7,200,002, `activate_account` is obsolete in lib9c v200030, but not in the text."
    pre:
      height: 7200001
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "4"
          actions:
            - {type: activate_account, pending: "0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9", code: "0xc0de"}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 7200001
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: activation-after-the-obsolete-height
    about: "For the block at height 7,200,003, `activate_account` is obsolete in lib9c v200030, but not in the text."
    pre:
      height: 7200002
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "4"
          actions:
            - {type: activate_account, pending: "0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9", code: "0xc0de"}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 7200002
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: migrator-just-under-1-mead
    about: "Without phases, gas is not looked at until the Migrator holds 1 Mead."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: migrator-just-over-1-mead
    about: "With more than 1 Mead at the Migrator, fees decide."
    pre:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ignored}
        rules: [MEAD-ADMIT-NOT-IGNORED]
    post:
      height: 100
      phase: fill_in
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: activation-phase-with-a-funded-migrator
    about: "With phases, the Migrator's balance does not end the old rules."
    pre:
      height: 100
      phase: activation
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ACTIVATED]
    post:
      height: 100
      phase: activation
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: old-rules-admit-known-signers
    about: "The admin, an activated signer and a listed signer pass with no gas fields."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {}
      previous_proposer: null
  - name: old-rules-do-not-look-at-gas
    about: "An activated signer passes with a price that it cannot pay, or in another currency."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {GEM: {minters: [], balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "100000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "1"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {GEM: {minters: [], balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: old-rules-admit-bad-gas-fields
    about: "An activated signer passes with negative or missing gas fields."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: stranger-while-someone-is-listed
    about: "Only lib9c 1.20 admits an unknown signer while the old list has entries."
    pre:
      height: 100
      phase: activation
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ACTIVATED]
    post:
      height: 100
      phase: activation
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {}
      previous_proposer: null
  - name: stranger-while-nobody-is-listed
    about: "An empty old list admits everyone as shipped, but not in the text."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ACTIVATED]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: two-actions-under-the-old-rules
    about: "The actions are counted before the old rules decide."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}, {type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ONE-ACTION]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}, {type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ONE-ACTION]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {}
      previous_proposer: null
  - name: activation-with-a-right-code
    about: "A new account is admitted to activate itself, and the code stays."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {"0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9": "0xc0de"}
      previous_proposer: null
    steps:
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: null
          gas_limit: null
          actions:
            - {type: activate_account, pending: "0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9", code: "0xc0de"}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {"0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9": "0xc0de"}
      previous_proposer: null
  - name: activation-with-nonce-1
    about: "An activation must be the first transaction of its signer."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {"0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9": "0xc0de"}
      previous_proposer: null
    steps:
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 1
          max_gas_price: null
          gas_limit: null
          actions:
            - {type: activate_account, pending: "0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9", code: "0xc0de"}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ACTIVATION]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {"0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9": "0xc0de"}
      previous_proposer: null
  - name: activation-with-a-wrong-code
    about: "A wrong or unknown code is refused, even from a listed signer."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {"0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9": "0xc0de"}
      previous_proposer: null
    steps:
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: null
          gas_limit: null
          actions:
            - {type: activate_account, pending: "0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9", code: "0xbad0"}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ACTIVATION]
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: null
          gas_limit: null
          actions:
            - {type: activate_account, pending: "0xa935856ab4113d141a6064bb5159a6bbeed6bc8a", code: "0xc0de"}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ACTIVATION]
      - op: admit
        transaction:
          signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
          nonce: 0
          max_gas_price: null
          gas_limit: null
          actions:
            - {type: activate_account, pending: "0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9", code: "0xbad0"}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ACTIVATION]
    post:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {"0x2f30d1fe94c2df92e4e2f2f59bc0d34b558903c9": "0xc0de"}
      previous_proposer: null
  - name: valid-block
    about: "Signers may take turns, each in nonce order, and nothing changes."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - {op: validate_block, transactions: [], expect: {outcome: ok}, rules: []}
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: wrong-nonces
    about: "A used, skipped, repeated or swapped nonce makes a block invalid."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: fees-do-not-add-up
    about: "Each transaction is admitted against the tip, though the signer cannot pay for both."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: funds-from-the-same-block-do-not-count
    about: "Mead sent earlier in the block does not admit its recipient."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "4000000000000000000"}}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-BALANCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: one-refused-transaction
    about: "One refused transaction makes the whole block invalid."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "1", fails: false}
              - {type: game, gas: "1", fails: false}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ONE-ACTION]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-with-a-price-in-another-currency
    about: "A block is refused with the outcome of its first refused transaction."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "1"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "1", fails: false}
              - {type: game, gas: "1", fails: false}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-MEAD-PRICE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-with-gas-fields-left-out
    about: "A transaction without gas fields spoils a block as shipped, and is passed over in the text (NineChronicles.Headless#2106)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: nonce-before-admission
    about: "Nonces are checked before any transaction is admitted."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "1", fails: false}
              - {type: game, gas: "1", fails: false}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 5, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: transactions-per-signer
    about: "A signer may have 4 transactions in a block, and more only in lib9c 1.20."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_block_tx_count_per_signer}
        rules: [MEAD-BLOCK-PER-SIGNER]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: per-signer-before-admission
    about: "The limit per signer is checked before any transaction is admitted."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "1", fails: false}
              - {type: game, gas: "1", fails: false}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_block_tx_count_per_signer}
        rules: [MEAD-BLOCK-PER-SIGNER]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: ignored-transactions-are-not-counted
    about: "An ignored transaction takes neither a nonce nor one of its signer's places."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 9, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-of-100
    about: "A block may hold 100 transactions."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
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
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-of-101
    about: "The size of a block is checked after its nonces and before the limit per signer."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 5, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 6, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 7, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 8, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 9, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 10, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 11, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 12, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 13, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 14, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 15, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 16, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 17, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 18, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 19, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 20, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 21, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 22, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 23, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 24, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 25, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 26, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 27, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 28, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 29, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 30, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 31, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 32, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 33, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 34, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 35, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 36, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 37, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 38, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 39, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 40, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 41, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 42, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 43, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 44, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 45, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 46, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 47, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 48, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 49, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 50, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 51, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 52, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 53, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 54, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 55, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 56, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 57, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 58, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 59, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 60, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 61, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 62, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 63, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 64, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 65, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 66, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 67, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 68, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 69, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 70, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 71, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 72, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 73, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 74, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 75, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 76, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 77, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 78, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 79, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 80, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 81, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 82, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 83, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 84, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 85, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 86, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 87, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 88, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 89, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 90, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 91, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 92, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 93, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 94, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 95, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 96, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 97, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 98, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 99, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 100, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_block_tx_count}
        rules: [MEAD-BLOCK-SIZE]
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 5, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 6, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 7, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 8, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 9, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 10, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 11, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 12, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 13, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 14, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 15, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 16, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 17, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 18, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 19, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 20, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 21, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 22, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 23, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 24, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 25, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 26, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 27, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 28, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 29, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 30, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 31, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 32, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 33, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 34, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 35, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 36, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 37, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 38, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 39, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 40, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 41, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 42, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 43, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 44, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 45, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 46, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 47, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 48, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 49, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 50, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 51, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 52, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 53, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 54, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 55, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 56, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 57, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 58, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 59, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 60, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 61, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 62, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 63, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 64, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 65, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 66, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 67, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 68, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 69, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 70, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 71, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 72, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 73, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 74, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 75, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 76, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 77, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 78, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 79, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 80, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 81, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 82, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 83, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 84, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 85, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 86, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 87, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 88, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 89, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 90, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 91, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 92, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 93, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 94, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 95, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 96, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 97, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 98, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 99, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-uses-nonces-in-order
    about: "A block takes each signer's next nonces, also for a failed transaction."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: true}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: action_failed, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFUND, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "3000000000000000000"
        "0x619f392faad63d000c0f15498571ea095a738995": "3000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 5}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-with-wrong-nonces
    about: "A used, skipped, repeated or swapped nonce refuses the block, which changes nothing."
    pre:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post:
      height: 100
      phase: fill_in
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: replay-in-the-next-block
    about: "A transaction cannot run twice."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x619f392faad63d000c0f15498571ea095a738995": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-does-not-admit
    about: "A block runs two actions in a transaction and five transactions of a signer."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: game, gas: "1", fails: false}
              - {type: game, gas: "1", fails: false}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 3, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 4, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "2", fee: {currency: Mead, amount: "2000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances:
        "0x619f392faad63d000c0f15498571ea095a738995": "6000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 5}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-runs-or-ignores-missing-gas-fields
    about: "A transaction without gas fields is left out in the text, and runs free as shipped."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-IGNORED, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-with-a-negative-limit
    about: "A negative limit is left out in the text, and fails the block in lib9c v200030 (lib9c#2267)."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-IGNORED, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: nonce-before-negative-limit
    about: "Every nonce is checked before any limit."
    pre: {height: 100, phase: activation, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 5, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post: {height: 100, phase: activation, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: ignored-in-the-fill-in-phase
    about: "Missing and negative gas fields are left out whatever their nonce, and the rest of the block runs."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 7, max_gas_price: null, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "1"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ignored, gas_used: "0", fee: {currency: GEM, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "0"
          burned: "0"
        rules: [MEAD-IGNORED, MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x619f392faad63d000c0f15498571ea095a738995": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: ignored-in-the-validator-phase
    about: "Missing and negative gas fields are left out whatever their nonce, and the rest of the block runs."
    pre:
      height: 100
      phase: validator
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 7, max_gas_price: null, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "1"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ignored, gas_used: "0", fee: {currency: GEM, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-IGNORED, MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: validator
      balances: {"0x0000000000000000000000000000000000000311": "5500000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: ignored-in-the-market-phase
    about: "Missing and negative gas fields are left out whatever their nonce, and the rest of the block runs."
    pre:
      height: 100
      phase: market
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 7, max_gas_price: null, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "1"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ignored, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ignored, gas_used: "0", fee: {currency: GEM, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-IGNORED, MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: market
      balances: {"0x0000000000000000000000000000000000000311": "5500000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: ignored-transaction-leaves-a-nonce-gap
    about: "The nonce after that of an ignored transaction is not the next one."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: price-or-limit-of-0-is-not-ignored
    about: "A field of 0 is present and not negative."
    pre:
      height: 100
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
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
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "0", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: argument_out_of_range, gas_used: "0", fee: {currency: Mead, amount: "0"}}
          refills: []
          minted: "0"
          burned: "0"
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-FEE-POSITIVE, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: fill_in
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: nothing-is-ignored-in-the-activation-phase
    about: "Before the fill-in phase a block needs no gas fields, and a negative limit fails it."
    pre:
      height: 100
      phase: activation
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: gas_limit_negative}
        rules: [MEAD-LIMIT-NOT-NEGATIVE]
    post:
      height: 101
      phase: activation
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
      listed: []
      pending_activations: {}
      previous_proposer: null
