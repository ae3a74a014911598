# What comes from how the shipped code is built: its orders, its gas meter, and the state that admission reads.
format: 1
ruleset: mead
versions: [lib9c-v200030, lib9c-1.20]
inherited_by: [lib9c-1.36]
names:
  alice: null
  bob: null
  patron: null
  proposer: null
  pool: null
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  reward_pool: "0x0000000000000000000000000000000000000311"
defs:
  free: &free {signer: alice, actions: [{type: game}]}
  paid: &paid {max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
  funds_the_migrator: &funds_the_migrator
    {signer: alice, actions: [{type: transfer, sender: alice, recipients: [{recipient: migrator, asset: 1 Mead}]}]}
  two_agents_and_funds_for_one: &two_agents_and_funds_for_one
    height: 7000000
    balances: {alice: 4 Mead, bob: 4 Mead, patron: 1 Mead}
    pledges: {alice: {patron: patron, approved: true, refill: 4}, bob: {patron: patron, approved: true, refill: 4}}
cases:
  - name: nonces-listed-backwards
    about: A block may list a signer's nonce 1 before its nonce 0.
    pre: {height: 7000000}
    steps:
      - {op: validate_block, transactions: [{<<: *free, nonce: 1}, {<<: *free, nonce: 0}], rule: MEAD-NONCE}

  - name: nonces-run-in-their-own-order
    about: The transaction with the lower nonce runs first, wherever it is listed.
    pre: {height: 7000000, balances: {alice: 1 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, nonce: 1, actions: [{type: transfer, sender: alice, recipients: [{recipient: patron, asset: 1 Mead}]}]}
          - {signer: alice, nonce: 0, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]}
        expect: {transactions: [{outcome: insufficient_balance}, {outcome: ok}]}
        rule: MEAD-BALANCE
    post: {balances/bob: 1 Mead}

  - name: nonce-twice
    about: Sorting does not help two transactions with one nonce.
    pre: {height: 7000000}
    steps:
      - op: validate_block
        transactions: [{<<: *free, nonce: 1}, {<<: *free, nonce: 0}, {signer: alice, nonce: 1, actions: []}]
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE

  - name: admission-in-the-listed-order
    about: Of two transactions that are not admitted, the one that is listed first names the refusal, whatever its nonce.
    versions: [lib9c-v200030]
    pre: {height: 7000000, balances: {migrator: 1 Mead}, currencies: {GEM: {}}}
    steps:
      - op: validate_block
        transactions: [{<<: *free, nonce: 1, max_gas_price: {currency: GEM, amount: 0}, gas_limit: 1}, {<<: *free, nonce: 0}]
        expect: {outcome: argument}
        rule: MEAD-ADMIT-MEAD-PRICE

  - name: gas-total-overflows
    about: In lib9c 1.20 a meter whose total would pass 2^63 - 1 keeps its value. Before, each action had its own.
    pre: {height: 7000000}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: game, gas: 1}, {type: game, gas: "9223372036854775807"}]}]
        expect:
          transactions:
            - by_version:
                lib9c-1.20: {outcome: overflow, gas_used: 1}
                else: {outcome: gas_limit_exceeded, gas_used: "9223372036854775807"}
        rule: MEAD-GAS-LIMIT

  - name: negative-gas
    about: An action that uses negative gas fails, and costs nothing.
    pre: {height: 7000000, balances: {alice: 4 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: -1}]}]
        expect: {transactions: [{outcome: gas_use_negative, gas_used: 0}]}
        rule: MEAD-GAS-NOT-NEGATIVE
    post: {balances/alice: 4 Mead}

  - name: admission-is-one-block-behind
    about: Once the Migrator is funded, fees are due at once in v200030, and one block later in lib9c 1.20.
    pre: {height: 7000000, balances: {alice: 1 Mead}}
    steps:
      - {op: block, proposer: proposer, transactions: [*funds_the_migrator]}
      - op: admit
        transaction: *free
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-OLD-RULES, else: MEAD-ADMIT-GAS-FIELDS}}
      - {op: block, proposer: proposer, transactions: []}
      - {op: admit, transaction: *free, expect: {outcome: tx_policy_violation}, rule: MEAD-ADMIT-GAS-FIELDS}

  - name: migrator-was-funded-before-the-tip
    about: Fees stay due for one block after the Migrator has run dry.
    versions: [lib9c-1.20]
    pre: {height: 7000000, funded_before_tip: true}
    steps:
      - {op: admit, transaction: *free, expect: {outcome: tx_policy_violation}, rule: MEAD-ADMIT-GAS-FIELDS}
      - {op: block, proposer: proposer, transactions: []}
      - {op: admit, transaction: *free, rule: MEAD-OLD-RULES}
    post: {funded_before_tip: false}

  - name: unbuildable-in-each-operation
    about: A limit without a price, or a negative one, makes no transaction, also while the Migrator is empty.
    versions: [lib9c-1.20]
    pre: {height: 7000000}
    steps:
      - {op: admit, transaction: {<<: *free, gas_limit: 1}, expect: {outcome: argument}, rule: MEAD-ADMIT-GAS-FIELDS}
      - {op: validate_block, transactions: [{<<: *free, max_gas_price: 1 Mead}], expect: {outcome: argument}, rule: MEAD-ADMIT-GAS-FIELDS}
      - {op: evaluate, proposer: proposer, transactions: [*free, {<<: *paid, signer: bob, gas_limit: -1}], expect: {outcome: argument}, rule: MEAD-ADMIT-NOT-NEGATIVE}
      - {op: block, proposer: proposer, transactions: [{<<: *paid, signer: bob, max_gas_price: -1 Mead}], expect: {outcome: argument}, rule: MEAD-ADMIT-NOT-NEGATIVE}
    post: {nonces: {}}

  - name: first-block-shares-nothing
    about: With no previous proposer the reward pool stays, and the next block shares all of it.
    versions: [lib9c-1.20]
    pre: {height: 7000000, balances: {reward_pool: 95 Mead}}
    steps:
      - {op: block, proposer: proposer, votes: &votes [{validator: bob, power: 1, delegators: pool}], transactions: [], expect: {rewards: []}, rule: MEAD-BLOCK-REWARD}
      - {op: block, proposer: proposer, votes: *votes, transactions: [], rule: MEAD-PROPOSER-REWARD}
    post: {balances/proposer: 5 Mead, balances/bob: 9.5 Mead, balances/pool: 85.5 Mead}

  - name: refills-in-the-listed-order
    about: A patron with funds for one refills the signer that the block lists first, although that one ran second.
    versions: [lib9c-1.20]
    except: [lib9c-1.36]
    pre: *two_agents_and_funds_for_one
    steps:
      - op: block
        proposer: proposer
        transactions: [{<<: *paid, signer: alice}, {<<: *paid, signer: bob}]
        listed: [1, 0]
        expect: {refills: [{agent: bob, from: patron, to: bob, amount: 1 Mead}]}
        rule: MEAD-REFILL-UNFUNDED
    post: {balances/alice: 3 Mead, balances/bob: 4 Mead}

  - name: refills-in-hash-order
    about: A patron with funds for one refills the agent whose address has the lower hash code, whoever signed first.
    versions: [lib9c-v200030]
    pre: *two_agents_and_funds_for_one
    steps:
      - op: block
        proposer: proposer
        transactions: [{<<: *paid, signer: alice}, {<<: *paid, signer: bob}]
        expect: {refills: [{agent: bob, from: patron, to: bob, amount: 1 Mead}]}
        rule: MEAD-REFILL-UNFUNDED
    post: {balances/alice: 3 Mead, balances/bob: 4 Mead}
