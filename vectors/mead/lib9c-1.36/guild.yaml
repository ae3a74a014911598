# Written by refstep, which replaces it only while this checksum holds: 99e1738b5e8a4ce0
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
  "0x0000000000000000000000000000000000100001": gas_pool
  "0x9191919191919191919191919191919191919191": guild
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": patron
  "0x076174886c219035257c867b6ecb85eaec140afa": pool
  "0x619f392faad63d000c0f15498571ea095a738995": proposer
cases:
  - name: created-pledge-joins
    about: "An agent for whom the Migrator's pledge is made joins the guild."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "8000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-JOIN-GUILD, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
  - name: approved-pledge-joins
    about: "An agent that approves the Migrator's pledge joins the guild."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-JOIN-GUILD, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
  - name: other-patrons-have-no-guild
    about: "An agent of any other patron joins nothing."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
  - name: pledge-created-twice
    about: "In lib9c 1.20 a member cannot join again, so a second pledge fails. In 1.36 it is made."
    pre:
      height: 13000000
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "8000000000000000000"}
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
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-JOIN-GUILD, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "8000000000000000000"}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 2}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: member-approves-again
    about: "A member whose pledge had ended cannot approve a new one in lib9c 1.20, and can in 1.36."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
  - name: failed-action-joins-nobody
    about: "If the Migrator cannot pay the second agent, the first does not stay in the guild."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: create_pledge
                patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
                agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
  - name: validator-creates-a-pledge
    about: "In lib9c 1.36 a validator's transaction cannot make anyone join."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "8000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE-GUILD, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "8000000000000000000"}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]}
  - name: validator-approves-a-pledge
    about: "In lib9c 1.36 a validator cannot become the Migrator's agent."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE-GUILD, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"]}
  - name: voter-is-a-validator
    about: "Whoever has a vote is a validator, also if it has not signed."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
    steps:
      - op: block
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        votes:
          - {validator: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", power: "1", signed: false, commission: 10, delegators: "0x076174886c219035257c867b6ecb85eaec140afa"}
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 13000001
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
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]}
  - name: guild-pays
    about: "In lib9c 1.36 the guild gives the mortgage and gets the refund. Before, the member paid."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0x9191919191919191919191919191919191919191": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-GUILD-PAYS, MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
        "0x9191919191919191919191919191919191919191": "3000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], validators: []}
  - name: guild-pays-for-a-member-with-nothing
    about: "A member needs no Mead of its own."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0x9191919191919191919191919191919191919191": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-GUILD-PAYS, MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0x9191919191919191919191919191919191919191": "3000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], validators: []}
  - name: guild-pays-for-a-failed-action
    about: "The guild is charged also where the action fails."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0x9191919191919191919191919191919191919191": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "2", fails: true}]}
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: "2", fee: {currency: Mead, amount: "2000000000000000000"}}]}
        rules: [MEAD-GUILD-PAYS, MEAD-MORTGAGE, MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "2000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000"
        "0x9191919191919191919191919191919191919191": "2000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], validators: []}
  - name: guild-is-one-unit-short
    about: "A guild that cannot give the whole mortgage gives none."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0x9191919191919191919191919191919191919191": "3999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"
        "0x9191919191919191919191919191919191919191": "3999999999999999999"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
  - name: mortgage-over-the-refill
    about: "The pledge's refill caps what the guild gives for one transaction."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0x9191919191919191919191919191919191919191": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 3, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"
        "0x9191919191919191919191919191919191919191": "4000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 3, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
  - name: member-without-an-approved-pledge
    about: "The guild does not pay for a member whose pledge waits for approval."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0x9191919191919191919191919191919191919191": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"
        "0x9191919191919191919191919191919191919191": "4000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
  - name: member-with-another-patron
    about: "The guild does not pay for a member whose patron is not the Migrator."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0x9191919191919191919191919191919191919191": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"
        "0x9191919191919191919191919191919191919191": "4000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
  - name: agent-outside-the-guild
    about: "The guild does not pay for an agent of the Migrator that is no member."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0x9191919191919191919191919191919191919191": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "9000000000000000000"
        "0x9191919191919191919191919191919191919191": "4000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
  - name: payer-changes-with-no-refund
    about: "Once the guild has run dry, a member that uses its whole limit pays for itself."
    needs: [guilds]
    pre:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10000000000000000000", "0x9191919191919191919191919191919191919191": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: evaluate
        proposer: "0x619f392faad63d000c0f15498571ea095a738995"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "4", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}, {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "4000000000000000000"}}]}
        rules: [MEAD-GUILD-PAYS, MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 13000000
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "8000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], validators: []}
  - name: nobody-is-refilled
    about: "An agent that pays for itself is not topped up, however rich its patron is."
    pre:
      height: 13000000
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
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
    post:
      height: 13000001
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "100000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x619f392faad63d000c0f15498571ea095a738995"
