# Written by refstep, which replaces it only while this checksum holds: b166204e26ac0884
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
  "0x0000000000000000000000000000000000000312": community_pool
  "0x0000000000000000000000000000000000100001": gas_pool
  "0x00000000000000000000000000000000000000f1": pool1
  "0x00000000000000000000000000000000000000f2": pool2
  "0x00000000000000000000000000000000000000f3": pool3
  "0x7934abeae9da340f2d2d6566f23570a62d11c343": previous
  "0x00000000000000000000000000000000000000d1": proposer
  "0x0000000000000000000000000000000000000311": reward_pool
  "0x00000000000000000000000000000000000000d2": unpaid
  "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": val1
  "0x0b0d96d4a25fa701d547a322e4901092e32f9328": val2
  "0x1bffe325bf63a76abeeb64d1322d1b32b3afc1d1": val3
cases:
  - name: all-signed
    about: "With all power signed the previous proposer gets 5%, and a validator keeps 10% of its share."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "5000000000000000000"}
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "9500000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "85500000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "85500000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "9500000000000000000"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: part-signed
    about: "Power that did not sign lowers the bonus, and its share goes to the community."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: false, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x0b0d96d4a25fa701d547a322e4901092e32f9328", power: "3", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f2"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "4000000000000000000"}
            - {to: "0x0b0d96d4a25fa701d547a322e4901092e32f9328", amount: "7200000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f2", amount: "64800000000000000000"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "24000000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f2": "64800000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "24000000000000000000"
        "0x0b0d96d4a25fa701d547a322e4901092e32f9328": "7200000000000000000"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "4000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: none-signed
    about: "With no signature the proposer gets 1% and the community the rest."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: false, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "1000000000000000000"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "99000000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "99000000000000000000"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "1000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: no-votes
    about: "With no votes everything goes to the community."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d2"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [{to: "0x0000000000000000000000000000000000000312", amount: "100000000000000000000"}], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000", "0x0000000000000000000000000000000000000312": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: no-power
    about: "With no power everything goes to the community."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "0", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect: {outcome: ok, rewards: [{to: "0x0000000000000000000000000000000000000312", amount: "100000000000000000000"}], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000", "0x0000000000000000000000000000000000000312": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: commissions
    about: "The votes share the rest of the pool, in their order, each at its commission from 0 to 20."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x1bffe325bf63a76abeeb64d1322d1b32b3afc1d1", power: "5", signed: true, commission: 20, delegators: "0x00000000000000000000000000000000000000f3"}
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "3", signed: true, commission: 0, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x0b0d96d4a25fa701d547a322e4901092e32f9328", power: "2", signed: true, commission: 1, delegators: "0x00000000000000000000000000000000000000f2"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "5000000000000000000"}
            - {to: "0x1bffe325bf63a76abeeb64d1322d1b32b3afc1d1", amount: "9500000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f3", amount: "38000000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "28500000000000000000"}
            - {to: "0x0b0d96d4a25fa701d547a322e4901092e32f9328", amount: "190000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f2", amount: "18810000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "28500000000000000000"
        "0x00000000000000000000000000000000000000f2": "18810000000000000000"
        "0x00000000000000000000000000000000000000f3": "38000000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0b0d96d4a25fa701d547a322e4901092e32f9328": "190000000000000000"
        "0x1bffe325bf63a76abeeb64d1322d1b32b3afc1d1": "9500000000000000000"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-1
    about: "Of a pool of 1, one raw unit goes to the delegators."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "1"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect: {outcome: ok, rewards: [{to: "0x00000000000000000000000000000000000000f1", amount: "1"}], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances: {"0x00000000000000000000000000000000000000f1": "1", "0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-24
    about: "Of a pool of 24, the bonus rounds down to nothing."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "24"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "2"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "22"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances: {"0x00000000000000000000000000000000000000f1": "22", "0x0000000000000000000000000000000000000311": "5000000000000000000", "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "2"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-25
    about: "Of a pool of 25, the bonus is one raw unit."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "25"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "1"}
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "2"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "22"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "22"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "2"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "1"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-99
    about: "Of a pool of 99, the base 1% rounds down to nothing."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "99"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "3"}
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "9"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "87"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "87"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "9"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "3"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-100
    about: "Of a pool of 100, the base is one raw unit and the commission rounds down."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "5"}
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "9"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "86"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "86"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "9"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "5"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pool-of-199
    about: "Of a pool of 199, base and bonus round down apart, to less than 5%."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "199"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "8"}
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "19"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "172"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "172"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "19"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "8"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: bonus-divided-once
    about: "The bonus is multiplied out before its one division."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "1013"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "2", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x0b0d96d4a25fa701d547a322e4901092e32f9328", power: "1", signed: false, commission: 10, delegators: "0x00000000000000000000000000000000000000f2"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "37"}
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "65"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "585"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "326"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "585"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "326"
        "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "65"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "37"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: shares-round-down
    about: "Each share of the same remainder rounds down, and the dust goes to the community."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "106"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x0b0d96d4a25fa701d547a322e4901092e32f9328", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f2"}
          - {validator: "0x1bffe325bf63a76abeeb64d1322d1b32b3afc1d1", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f3"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "5"}
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "3"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "30"}
            - {to: "0x0b0d96d4a25fa701d547a322e4901092e32f9328", amount: "3"}
            - {to: "0x00000000000000000000000000000000000000f2", amount: "30"}
            - {to: "0x1bffe325bf63a76abeeb64d1322d1b32b3afc1d1", amount: "3"}
            - {to: "0x00000000000000000000000000000000000000f3", amount: "30"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "2"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "30"
        "0x00000000000000000000000000000000000000f2": "30"
        "0x00000000000000000000000000000000000000f3": "30"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "2"
        "0x0b0d96d4a25fa701d547a322e4901092e32f9328": "3"
        "0x1bffe325bf63a76abeeb64d1322d1b32b3afc1d1": "3"
        "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "3"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "5"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: commission-of-rounded-share
    about: "The commission is taken from the share after it is rounded."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "20"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 15, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x0b0d96d4a25fa701d547a322e4901092e32f9328", power: "2", signed: false, commission: 10, delegators: "0x00000000000000000000000000000000000000f2"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x00000000000000000000000000000000000000f1", amount: "6"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "14"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances: {"0x00000000000000000000000000000000000000f1": "6", "0x0000000000000000000000000000000000000311": "5000000000000000000", "0x0000000000000000000000000000000000000312": "14"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: large-power
    about: "Products beyond 128 bits are exact, and a tiny share rounds to nothing."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "1000000000000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "999999999999999999999999999999", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
          - {validator: "0x0b0d96d4a25fa701d547a322e4901092e32f9328", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f2"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "50000000000000000000000000"}
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "94999999999999999999999999"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "855000000000000000000000000"}
            - {to: "0x0000000000000000000000000000000000000312", amount: "1"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "855000000000000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x0000000000000000000000000000000000000312": "1"
        "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "94999999999999999999999999"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "50000000000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: proposer-is-validator
    about: "A validator that proposed gets both payments, here in the market phase."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "5000000000000000000"}
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "9500000000000000000"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "85500000000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "85500000000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "14500000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: empty-pools
    about: "An empty block with empty pools pays nobody and mints 5 Mead."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: gas-pool-of-1
    about: "Of a gas pool of 1, half is burned, rounded up."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1"}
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
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "1"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: gas-pool-of-2
    about: "Of a gas pool of 2, half is burned, rounded up."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "2"}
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
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "1"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: gas-pool-of-3
    about: "Of a gas pool of 3, half is burned, rounded up."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "3"}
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
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "2"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: fees-shared-next-block
    about: "Half of a block's fees joins the reward, which the next block shares out."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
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
        proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "3", actions: [{type: game, gas: "3", fails: false}]}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "3", fee: {currency: Mead, amount: "3000000000000000000"}}
          refills: []
          minted: "5000000000000000000"
          burned: "1500000000000000000"
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: "0x7934abeae9da340f2d2d6566f23570a62d11c343", amount: "325000000000000000"}
            - {to: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", amount: "617500000000000000"}
            - {to: "0x00000000000000000000000000000000000000f1", amount: "5557500000000000000"}
          transactions: []
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 102
      phase: null
      balances:
        "0x00000000000000000000000000000000000000f1": "5557500000000000000"
        "0x0000000000000000000000000000000000000311": "5000000000000000000"
        "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f": "617500000000000000"
        "0x7934abeae9da340f2d2d6566f23570a62d11c343": "325000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: other-currencies-stay
    about: "Other currencies are neither burned nor shared."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {GOLD: {minters: [], balances: {"0x0000000000000000000000000000000000000311": "100", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "10"}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: GOLD, amount: "4"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: GOLD, amount: "4"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 101
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {GOLD: {minters: [], balances: {"0x0000000000000000000000000000000000000311": "100", "0x0000000000000000000000000000000000100001": "4", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: not-in-evaluate
    about: "Evaluation alone shares, burns and mints nothing."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000", "0x0000000000000000000000000000000000100001": "1000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
  - name: not-in-a-refused-block
    about: "A refused block shares nothing."
    pre:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes:
          - {validator: "0x52d337b0118e09261bb1fe6311ccc1002e2caa3f", power: "1", signed: true, commission: 10, delegators: "0x00000000000000000000000000000000000000f1"}
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "100000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x7934abeae9da340f2d2d6566f23570a62d11c343"
