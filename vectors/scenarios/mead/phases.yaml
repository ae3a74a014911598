# The NCIP's four phases and the migrations between them.
format: 1
ruleset: mead
versions: [ncip-15]
names:
  alice: "0x00000000000000000000000000000000000000a1"
  bob: "0x00000000000000000000000000000000000000a2"
  carol: "0x00000000000000000000000000000000000000a3"
  patron: "0x00000000000000000000000000000000000000b1"
  admin: "0x00000000000000000000000000000000000000ad"
  proposer: "0x00000000000000000000000000000000000000d1"
  previous: "0x00000000000000000000000000000000000000d2"
  val1: "0x00000000000000000000000000000000000000e1"
  pool1: "0x00000000000000000000000000000000000000f1"
  invite: "0x0000000000000000000000000000000000001001"
  invite2: "0x0000000000000000000000000000000000001002"
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  gas_pool: "0x0000000000000000000000000000000000100001"
  reward_pool: "0x0000000000000000000000000000000000000311"
  community_pool: "0x0000000000000000000000000000000000000312"
let:
  mead: 10^18
cases:
  - name: to-fill-in
    about: >-
      The Migrator gets $('4 x 7200 x 100 x 365' if whole_mead == 1051200000 else whole_mead) Mead, and each activated
      or listed account an approved pledge of $(migration_refill) but no Mead yet.
    let: {whole_mead: migration_mint / mead}
    pre:
      height: 100
      phase: activation
      activated: [alice, carol]
      listed: [bob, carol]
      admin: {address: admin, valid_until: 1000}
      pending_activations: {invite: "0xc0de", invite2: "0xbeef"}
    steps:
      - op: advance_phase
        expect: {outcome: ok, phase: fill_in, minted: $(migration_mint), burned: 0 Mead}
        rule: MEAD-TO-FILL-IN
    post:
      phase: fill_in
      height: 100
      balances: {migrator: $(migration_mint)}
      pledges:
        alice: {patron: migrator, approved: true, refill: $(migration_refill), threshold: null}
        bob: {patron: migrator, approved: true, refill: $(migration_refill), threshold: null}
        carol: {patron: migrator, approved: true, refill: $(migration_refill), threshold: null}
      pending_activations: {invite: "0xc0de", invite2: "0xbeef"}

  - name: to-fill-in-migrator-activated
    about: The Migrator gets no pledge with itself, and the mint adds to what it held.
    pre: {height: 100, phase: activation, balances: {migrator: 1 Mead}, activated: [migrator]}
    steps:
      - op: advance_phase
        expect: {outcome: ok, phase: fill_in, minted: $(migration_mint), burned: 0 Mead}
        rule: MEAD-TO-FILL-IN
    post: {balances: {migrator: $(migration_mint + mead)}, pledges: {}}

  - name: first-fill-in-block
    about: The first block after the migration refills every migrated account.
    pre: {height: 100, phase: activation, activated: [bob], listed: [alice]}
    steps:
      - op: advance_phase
        expect: {outcome: ok, phase: fill_in, minted: $(migration_mint), burned: 0 Mead}
        rule: MEAD-TO-FILL-IN
      - op: block
        proposer: proposer
        transactions: []
        expect:
          outcome: ok
          refills:
            - {agent: alice, from: migrator, to: alice, amount: $(migration_refill) Mead}
            - {agent: bob, from: migrator, to: bob, amount: $(migration_refill) Mead}
          minted: 0
        rule: MEAD-REFILL
    post:
      balances/alice: $(migration_refill) Mead
      balances/bob: $(migration_refill) Mead
      balances/migrator: $(migration_mint - 2 * migration_refill * mead)

  - name: activation-phase-is-free
    about: Before fill-in a block takes no fees, leaves nothing out and mints nothing.
    pre: {height: 100, phase: activation, balances: {alice: 2 Mead}, activated: [alice]}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, actions: [{type: game}]}
        expect: {outcome: ok, transactions: [{outcome: ok, fee: 0 Mead}, {outcome: ok}], minted: 0, rewards: []}
        rule: MEAD-FREE
    post: {balances: {alice: 2 Mead}, nonces: {alice: 2}}

  - name: admission-across-migration
    about: Activation decides admission before fill-in, and from then on only the gas fields and the balance.
    pre: {height: 100, phase: activation, balances: {bob: 4 Mead}, activated: [alice]}
    steps:
      - {op: admit, transaction: {signer: alice, actions: [{type: game}]}, expect: {outcome: ok}, rule: MEAD-ADMIT}
      - op: admit
        transaction: {signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ACTIVATED
      - op: advance_phase
        expect: {outcome: ok, phase: fill_in, minted: $(migration_mint), burned: 0 Mead}
        rule: MEAD-TO-FILL-IN
      - op: admit
        transaction: {signer: alice, actions: [{type: game}]}
        expect: {outcome: ignored}
        rule: MEAD-ADMIT-NOT-IGNORED
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-BALANCE
      - op: admit
        transaction: {signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok}
        rule: MEAD-ADMIT
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, actions: [{type: game}]}
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, transactions: [{outcome: ignored}, {outcome: ok}]}
        rule: MEAD-IGNORED
    post: {nonces: {bob: 1}}

  - name: to-validator
    about: All Mead is removed, also from the pools; pledges, nonces and other currencies stay.
    pre:
      height: 100
      phase: fill_in
      balances:
        migrator: 100 Mead
        alice: 4.000000000000000001 Mead
        gas_pool: 2 Mead
        reward_pool: 3 Mead
        community_pool: 1 Mead
      pledges:
        alice: {patron: migrator, approved: true, refill: 4}
        bob: {patron: migrator, approved: false, refill: 4}
      nonces: {alice: 3}
      currencies: {GOLD: {balances: {alice: 5}}}
    steps:
      - op: advance_phase
        expect: {outcome: ok, phase: validator, minted: 0 Mead, burned: 110.000000000000000001 Mead}
        rule: MEAD-TO-VALIDATOR
    post:
      phase: validator
      height: 100
      balances: {}
      pledges:
        alice: {patron: migrator, approved: true, refill: 4, threshold: null}
        bob: {patron: migrator, approved: false, refill: 4, threshold: null}
      nonces: {alice: 3}
      currencies/GOLD/balances/alice: 5

  - name: migrator-becomes-plain-patron
    about: After the wipe the Migrator refills only once it has earned block rewards.
    let:
      proposed: block_reward * proposer_percent / 100 + block_reward * proposer_bonus_percent / 100
      commission: (block_reward - proposed) / 10
      earned: block_reward - proposed - commission
      # As many as it takes to earn the refill.
      blocks: ceil(4 * mead, earned)
    pre:
      height: 100
      phase: fill_in
      balances: {migrator: 100 Mead}
      pledges: {alice: {patron: migrator, approved: true, refill: 4}}
    steps:
      - op: advance_phase
        expect: {outcome: ok, phase: validator, minted: 0 Mead, burned: 100 Mead}
        rule: MEAD-TO-VALIDATOR
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, refills: [], minted: $(block_reward)}
        rule: [MEAD-REFILL-UNFUNDED, MEAD-BLOCK-REWARD]
      - for n from 1 to blocks:
          - op: block
            proposer: proposer
            votes: [{validator: val1, power: 1, delegators: migrator}]
            transactions: []
            expect:
              outcome: ok
              rewards:
                - {to: proposer, amount: $(proposed)}
                - {to: val1, amount: $(commission)}
                - {to: migrator, amount: $(earned)}
              refills: [{if n == blocks: [{agent: alice, from: migrator, to: alice, amount: 4 Mead}]}]
            rule: [MEAD-VALIDATOR-REWARD, "$('MEAD-REFILL' if n == blocks else 'MEAD-REFILL-UNFUNDED')"]
    post: {balances/alice: 4 Mead, balances/migrator: $(blocks * earned - 4 * mead)}

  - name: minting-by-phase
    about: Mead can be minted to the Migrator until fill-in ends, and other currencies at any time.
    pre:
      height: 100
      phase: activation
      admin: {address: admin, valid_until: 1000}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: [admin], balances: {}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: prepare_reward_assets, recipient: migrator, assets: [1 Mead]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-MINT
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: prepare_reward_assets, recipient: alice, assets: [1 Mead]}]}]
        expect: {outcome: ok, transactions: [{outcome: permission_denied}]}
        rule: MEAD-MINT-FOR-MIGRATOR
      - op: advance_phase
        expect: {outcome: ok, phase: fill_in, minted: $(migration_mint), burned: 0 Mead}
        rule: MEAD-TO-FILL-IN
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: prepare_reward_assets, recipient: migrator, assets: [1 Mead]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-MINT
      - op: advance_phase
        expect: {outcome: ok, phase: validator, minted: 0 Mead, burned: $(migration_mint + 2 * mead)}
        rule: MEAD-TO-VALIDATOR
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: prepare_reward_assets, recipient: migrator, assets: [1 Mead]}]}]
        expect: {outcome: ok, transactions: [{outcome: permission_denied}]}
        rule: MEAD-MINT-FOR-MIGRATOR
      - {op: advance_phase, expect: {outcome: ok, phase: market, minted: 0 Mead, burned: 0 Mead}, rule: MEAD-TO-MARKET}
      - op: evaluate
        proposer: proposer
        transactions: [{signer: admin, actions: [{type: prepare_reward_assets, recipient: migrator, assets: [1 Mead]}]}]
        expect: {outcome: ok, transactions: [{outcome: permission_denied}]}
        rule: MEAD-MINT-FOR-MIGRATOR
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: admin
            actions: [{type: prepare_reward_assets, recipient: alice, assets: [{currency: GOLD, amount: 1}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-MINT
    post: {balances: {}, currencies/GOLD/balances/alice: 1}

  - name: validator-gas
    about: >-
      The validator phase's table charges $(mead_gas) gas for moving Mead and $(other_gas) for another currency, into
      the gas pool.
    let:
      mead_gas: validator_gas.transfer_mead
      other_gas: validator_gas.transfer_other
      limit: max(mead_gas, other_gas)
    pre:
      height: 100
      phase: validator
      balances: {alice: $(mead_gas + limit + 2) Mead}
      currencies: {GOLD: {balances: {alice: 5}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(limit)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(limit)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GOLD, amount: 1}}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok, gas_used: $(mead_gas)}, {outcome: ok, gas_used: $(other_gas)}]
        rule: MEAD-FEE
    post:
      balances/alice: $(limit + 1 - other_gas) Mead
      balances/bob: 1 Mead
      balances/gas_pool: $(mead_gas + other_gas) Mead
      balances/proposer: null

  - name: to-market
    about: Entering the market phase changes nothing else, and allows amendments.
    pre:
      height: 100
      phase: validator
      balances: {alice: 4 Mead, reward_pool: 5 Mead}
      pledges: {alice: {patron: patron, approved: true, refill: 4}}
      previous_proposer: previous
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: amend_pledge, agent: alice, refill: 8}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_operation}]}
        rule: MEAD-AMEND-IN-MARKET
      - {op: advance_phase, expect: {outcome: ok, phase: market, minted: 0 Mead, burned: 0 Mead}, rule: MEAD-TO-MARKET}
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: amend_pledge, agent: alice, refill: 8}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-AMEND-PLEDGE
    post:
      balances/alice: 4 Mead
      balances/reward_pool: 5 Mead
      pledges/alice: {patron: patron, approved: false, refill: 8, threshold: null}
      phase: market
      previous_proposer: previous

  - name: no-phase-after-market
    about: The phases go one step at a time, and the market is the last.
    pre: {height: 100, phase: fill_in}
    steps:
      - op: advance_phase
        expect: {outcome: ok, phase: validator, minted: 0 Mead, burned: 0 Mead}
        rule: MEAD-TO-VALIDATOR
      - {op: advance_phase, expect: {outcome: ok, phase: market, minted: 0 Mead, burned: 0 Mead}, rule: MEAD-TO-MARKET}
      - {op: advance_phase, expect: {outcome: invalid_operation}, rule: MEAD-PHASE-LEFT}
    post: {phase: market}

  - name: patron-until-its-last-pledge-ends
    about: In the fill-in phase, a patron of two can become an agent only once both pledges have ended.
    pre:
      height: 100
      phase: fill_in
      balances: {carol: $(10 * pledge_gift)}
      pledges: {alice: {patron: patron, refill: 4}, bob: {patron: patron, refill: 4}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: end_pledge, agent: alice}]}]
        rule: MEAD-END-PLEDGE
      - &carol_asks
        op: evaluate
        proposer: proposer
        transactions: [{signer: carol, actions: [{type: request_pledge, agent: patron}]}]
        expect: {transactions: [{outcome: invalid_operation}]}
        rule: MEAD-ONE-ROLE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: patron, actions: [{type: end_pledge, agent: bob}]}]
        rule: MEAD-END-PLEDGE
      - {<<: *carol_asks, expect: {transactions: [{outcome: ok}]}, rule: MEAD-REQUEST-PLEDGE}

  - name: new-patron-of-two-ends-one
    about: A patron that has offered two pledges and ended one is still a patron.
    pre: {height: 100, phase: fill_in, balances: {carol: $(10 * pledge_gift), patron: $(10 * pledge_gift)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: patron, actions: [{type: request_pledge, agent: alice}]}
          - {signer: patron, actions: [{type: request_pledge, agent: bob}]}
          - {signer: patron, actions: [{type: end_pledge, agent: alice}]}
        expect: {transactions: [{outcome: ok}, {outcome: ok}, {outcome: ok}]}
        rule: MEAD-END-PLEDGE
      - *carol_asks
