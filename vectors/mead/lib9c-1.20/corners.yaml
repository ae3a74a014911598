# Written by refstep, which replaces it only while this checksum holds: 42248da45ed7ea44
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
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": patron
  "0x076174886c219035257c867b6ecb85eaec140afa": pool
  "0x619f392faad63d000c0f15498571ea095a738995": proposer
  "0x0000000000000000000000000000000000000311": reward_pool
cases:
  - name: nonces-listed-backwards
    about: "A block may list a signer's nonce 1 before its nonce 0."
    pre: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: nonces-run-in-their-own-order
    about: "The transaction with the lower nonce runs first, wherever it is listed."
    pre:
      height: 7000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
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
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", asset: {currency: Mead, amount: "1000000000000000000"}}]}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-FREE, MEAD-TRANSFER, MEAD-USE-NONCE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 7000001
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000", "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: nonce-twice
    about: "Sorting does not help two transactions with one nonce."
    pre: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: []}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: gas-total-overflows
    about: "In lib9c 1.20 a meter whose total would pass 2^63 - 1 keeps its value. Before, each action had its own."
    pre: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: game, gas: "1", fails: false}
              - {type: game, gas: "9223372036854775807", fails: false}
        expect: {outcome: ok, transactions: [{outcome: overflow, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 7000000
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: negative-gas
    about: "An action that uses negative gas fails, and costs nothing."
    needs: [corners]
    pre:
      height: 7000000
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "-1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: gas_use_negative, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-NOT-NEGATIVE, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-USE-NONCE]
    post:
      height: 7000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: negative-gas-before-the-mortgage
    about: "Negative gas names the failure, also where the signer could not cover the limit."
    needs: [corners]
    pre:
      height: 7000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "-1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: gas_use_negative, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-NOT-NEGATIVE, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-USE-NONCE]
    post:
      height: 7000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admission-is-one-block-behind
    about: "Once the Migrator is funded, fees are due at once in v200030, and one block later in lib9c 1.20."
    needs: [corners]
    pre:
      height: 7000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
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
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", asset: {currency: Mead, amount: "1000000000000000000"}}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-FREE, MEAD-TRANSFER, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [{to: "0x0000000000000000000000000000000000000312", amount: "5000000000000000000"}], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 7000002
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "5000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: migrator-was-funded-before-the-tip
    about: "Fees stay due for one block after the Migrator has run dry."
    needs: [corners]
    pre: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null, funded_before_tip: true}
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-GAS-FIELDS]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post:
      height: 7000001
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
      funded_before_tip: false
  - name: unbuildable-in-each-operation
    about: "A limit without a price, or a negative one, makes no transaction, also while the Migrator is empty."
    needs: [corners]
    pre: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-GAS-FIELDS]
      - op: validate_block
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-GAS-FIELDS]
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "-1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-NOT-NEGATIVE]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes: []
        transactions:
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "-1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-NOT-NEGATIVE]
    post: {height: 7000000, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: first-block-shares-nothing
    about: "With no previous proposer the reward pool stays, and the next block shares all of it."
    pre:
      height: 7000000
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "95000000000000000000"}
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
        votes:
          - {validator: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", power: "1", signed: true, commission: 10, delegators: "0x076174886c219035257c867b6ecb85eaec140afa"}
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes:
          - {validator: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", power: "1", signed: true, commission: 10, delegators: "0x076174886c219035257c867b6ecb85eaec140afa"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x619f392faad63d000c0f15498571ea095a738995", amount: "5000000000000000000"}
            - {to: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", amount: "9500000000000000000"}
            - {to: "0x076174886c219035257c867b6ecb85eaec140afa", amount: "85500000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 7000002
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x076174886c219035257c867b6ecb85eaec140afa": "85500000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "9500000000000000000"
        "0x619f392faad63d000c0f15498571ea095a738995": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: refills-in-the-listed-order
    about: "A patron with funds for one refills the signer that the block lists first, although that one ran second."
    needs: [corners]
    pre:
      height: 7000000
      phase: null
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        listed: [1, 0]
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", from: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", to: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", amount: "1000000000000000000"}
          minted: "5000000000000000000"
          burned: "1000000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-REFILL-UNFUNDED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 7000001
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "6000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: listed-holds-indexes
    about: "The list starts with the transaction whose index comes first in `listed`."
    needs: [corners]
    pre:
      height: 7000000
      phase: null
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        listed: [1, 2, 0]
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", from: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", to: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", amount: "1000000000000000000"}
          minted: "5000000000000000000"
          burned: "1500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-REFILL-UNFUNDED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 7000001
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "6500000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "3000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1, "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
  - name: refills-as-given-not-as-run
    about: "A signer's priced transaction stands first and runs last, and the signer is still refilled first."
    pre:
      height: 7000000
      phase: null
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000"
      currencies: {}
      nonces: {}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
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
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "1000000000000000000"}
          minted: "5000000000000000000"
          burned: "1000000000000000000"
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-MORTGAGE, MEAD-FEE, MEAD-REFILL, MEAD-REFILL-UNFUNDED, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 7000001
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "6000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "3000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
