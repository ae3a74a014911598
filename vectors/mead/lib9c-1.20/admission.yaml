# Written by refstep, which replaces it only while this checksum holds: f1c74fa96f86d925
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
  guild_joining: once
  guild_pays_gas: false
  refills: true
  transfer_type: transfer_asset5
  transfers_type: transfer_assets3
  further_migrators: []
  phase_heights: null
names:
  "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": admin
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0x619f392faad63d000c0f15498571ea095a738995": proposer
cases:
  - name: admitted
    about: "A funded transaction is admitted, and nothing changes."
    pre:
      height: 100
      phase: null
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
      phase: null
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
      phase: null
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
      phase: null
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
      phase: null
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
      phase: null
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
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "73786976294838206464"}
          gas_limit: "4611686018427387904"
          actions:
            - {type: game, gas: "1", fails: false}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "9223372036854775807"
          actions:
            - {type: game, gas: "1", fails: false}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
      phase: null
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
      phase: null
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
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-NOT-NEGATIVE]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-NOT-NEGATIVE]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-NOT-NEGATIVE]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: "-5", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-NOT-NEGATIVE]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "0"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GEM, amount: "10000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ONE-ACTION]
    post:
      height: 100
      phase: null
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
      phase: null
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
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {GEM: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-pays-like-anyone
    about: "Once fees decide, the admin needs gas fields too."
    pre:
      height: 100
      phase: null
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
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-GAS-FIELDS]
      - op: admit
        transaction: {signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: migrator-just-under-1-mead
    about: "Without phases, gas is not looked at until the Migrator holds 1 Mead."
    pre:
      height: 100
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 100
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: old-rules-admit-known-signers
    about: "The admin, an activated signer and a listed signer pass with no gas fields."
    pre:
      height: 100
      phase: null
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
      phase: null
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
      phase: null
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
      phase: null
      balances: {}
      currencies: {GEM: {minters: [], balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1"}}}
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
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
      pending_activations: {}
      previous_proposer: null
  - name: valid-block
    about: "Signers may take turns, each in nonce order, and nothing changes."
    pre:
      height: 100
      phase: null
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
      phase: null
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
    about: "A used, skipped or repeated nonce makes a block invalid. Two that are swapped do not."
    pre:
      height: 100
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
      phase: null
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
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
      phase: null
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
      phase: null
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
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ONE-ACTION]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 100
      phase: null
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
      phase: null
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
      phase: null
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
      phase: null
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
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
    post:
      height: 100
      phase: null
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
      phase: null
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
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ONE-ACTION]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-of-200-and-201
    about: "In lib9c 1.20 a block may hold 200 transactions, all from one signer."
    pre:
      height: 100
      phase: null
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 101, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 102, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 103, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 104, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 105, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 106, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 107, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 108, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 109, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 110, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 111, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 112, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 113, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 114, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 115, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 116, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 117, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 118, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 119, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 120, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 121, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 122, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 123, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 124, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 125, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 126, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 127, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 128, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 129, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 130, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 131, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 132, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 133, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 134, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 135, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 136, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 137, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 138, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 139, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 140, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 141, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 142, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 143, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 144, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 145, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 146, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 147, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 148, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 149, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 150, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 151, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 152, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 153, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 154, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 155, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 156, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 157, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 158, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 159, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 160, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 161, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 162, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 163, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 164, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 165, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 166, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 167, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 168, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 169, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 170, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 171, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 172, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 173, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 174, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 175, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 176, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 177, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 178, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 179, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 180, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 181, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 182, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 183, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 184, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 185, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 186, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 187, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 188, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 189, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 190, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 191, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 192, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 193, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 194, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 195, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 196, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 197, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 198, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 199, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 101, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 102, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 103, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 104, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 105, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 106, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 107, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 108, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 109, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 110, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 111, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 112, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 113, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 114, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 115, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 116, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 117, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 118, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 119, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 120, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 121, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 122, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 123, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 124, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 125, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 126, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 127, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 128, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 129, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 130, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 131, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 132, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 133, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 134, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 135, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 136, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 137, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 138, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 139, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 140, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 141, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 142, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 143, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 144, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 145, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 146, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 147, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 148, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 149, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 150, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 151, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 152, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 153, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 154, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 155, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 156, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 157, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 158, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 159, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 160, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 161, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 162, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 163, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 164, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 165, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 166, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 167, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 168, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 169, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 170, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 171, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 172, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 173, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 174, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 175, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 176, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 177, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 178, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 179, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 180, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 181, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 182, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 183, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 184, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 185, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 186, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 187, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 188, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 189, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 190, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 191, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 192, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 193, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 194, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 195, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 196, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 197, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 198, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 199, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 200, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_block_tx_count}
        rules: [MEAD-BLOCK-SIZE]
    post:
      height: 100
      phase: null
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
      phase: null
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
          minted: "5000000000000000000"
          burned: "1500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFUND, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "6500000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "3000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 5}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: block-with-wrong-nonces
    about: "A used, skipped or repeated nonce refuses the block, which changes nothing. Two that are swapped run."
    pre:
      height: 100
      phase: null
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
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "5000000000000000000"
          burned: "1000000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "6000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 5}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: replay-in-the-next-block
    about: "A transaction cannot run twice."
    pre:
      height: 100
      phase: null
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
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post:
      height: 101
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: block-does-not-admit
    about: "A block runs two actions in a transaction and five transactions of a signer."
    pre:
      height: 100
      phase: null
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
          minted: "5000000000000000000"
          burned: "3000000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "8000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 5}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: block-runs-or-ignores-missing-gas-fields
    about: "A transaction without gas fields is left out in the text, and runs free as shipped."
    pre:
      height: 100
      phase: null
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
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
