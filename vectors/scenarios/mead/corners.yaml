# What comes from how the shipped code is built: its orders, its gas meter, and the state that admission reads.
format: 1
ruleset: mead
versions: [lib9c-v200030, lib9c-1.20]
inherited_by: [lib9c-1.36]
names:
  alice: null
  bob: null
  carol: null
  key2: null
  key5: null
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
  pledge: &pledge {patron: patron, approved: true, refill: 4}
  two_agents_and_funds_for_one: &two_agents_and_funds_for_one
    height: 7000000
    balances: {alice: 4 Mead, bob: 4 Mead, patron: 1 Mead}
    pledges: {alice: *pledge, bob: *pledge}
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
          - signer: alice
            nonce: 1
            actions: [{type: transfer, sender: alice, recipients: [{recipient: patron, asset: 1 Mead}]}]
          - signer: alice
            nonce: 0
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]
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
    about: >-
      Of two transactions that are not admitted, the one that is listed first names the refusal, whatever its nonce.
    versions: [lib9c-v200030]
    pre: {height: 7000000, balances: {migrator: 1 Mead}, currencies: {GEM: {}}}
    steps:
      - op: validate_block
        transactions:
          - {<<: *free, nonce: 1, max_gas_price: {currency: GEM, amount: 0}, gas_limit: 1}
          - {<<: *free, nonce: 0}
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

  - name: negative-gas-before-the-mortgage
    about: Negative gas names the failure, also where the signer could not cover the limit.
    versions: [lib9c-1.20]
    pre: {height: 7000000, balances: {alice: 1 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: -1}]}]
        expect: {transactions: [{outcome: gas_use_negative}]}
        rule: MEAD-GAS-NOT-NEGATIVE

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
      - op: validate_block
        transactions: [{<<: *free, max_gas_price: 1 Mead}]
        expect: {outcome: argument}
        rule: MEAD-ADMIT-GAS-FIELDS
      - op: evaluate
        proposer: proposer
        transactions: [*free, {<<: *paid, signer: bob, gas_limit: -1}]
        expect: {outcome: argument}
        rule: MEAD-ADMIT-NOT-NEGATIVE
      - op: block
        proposer: proposer
        transactions: [{<<: *paid, signer: bob, max_gas_price: -1 Mead}]
        expect: {outcome: argument}
        rule: MEAD-ADMIT-NOT-NEGATIVE
    post: {nonces: {}}

  - name: first-block-shares-nothing
    about: With no previous proposer the reward pool stays, and the next block shares all of it.
    versions: [lib9c-1.20]
    let:
      shared: 20 * block_reward
      for_proposer: shared * proposer_percent / 100 + shared * proposer_bonus_percent / 100
      share: shared - for_proposer
      commission: share * 10 / 100
    pre: {height: 7000000, balances: {reward_pool: $(shared - block_reward)}}
    steps:
      - op: block
        proposer: proposer
        votes: &votes [{validator: bob, power: 1, delegators: pool}]
        transactions: []
        expect: {rewards: []}
        rule: MEAD-BLOCK-REWARD
      - {op: block, proposer: proposer, votes: *votes, transactions: [], rule: MEAD-PROPOSER-REWARD}
    post: {balances/proposer: $(for_proposer), balances/bob: $(commission), balances/pool: $(share - commission)}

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

  - name: listed-holds-indexes
    about: The list starts with the transaction whose index comes first in `listed`.
    versions: [lib9c-1.20]
    except: [lib9c-1.36]
    pre:
      height: 7000000
      balances: {alice: 4 Mead, bob: 4 Mead, carol: 4 Mead, patron: 1 Mead}
      pledges: {alice: *pledge, bob: *pledge, carol: *pledge}
    steps:
      - op: block
        proposer: proposer
        transactions: [{<<: *paid, signer: alice}, {<<: *paid, signer: bob}, {<<: *paid, signer: carol}]
        listed: [1, 2, 0]
        rule: MEAD-REFILL-UNFUNDED
    post: {balances/alice: 3 Mead, balances/bob: 4 Mead, balances/carol: 3 Mead}

  - name: refills-as-given-not-as-run
    about: A signer's priced transaction stands first and runs last, and the signer is still refilled first.
    versions: [lib9c-1.20]
    except: [lib9c-1.36]
    pre: *two_agents_and_funds_for_one
    steps:
      - op: block
        proposer: proposer
        transactions: [{<<: *paid, signer: alice, nonce: 1}, {<<: *paid, signer: bob}, {<<: *free, nonce: 0}]
        rule: MEAD-REFILL-UNFUNDED
    post: {balances/alice: 4 Mead, balances/bob: 3 Mead}

  - name: refills-in-hash-order
    about: >-
      A patron with funds for one refills the agent with the lower hash code, which here has the higher address and
      signs second.
    versions: [lib9c-v200030]
    pre:
      height: 7000000
      balances: {key2: 4 Mead, key5: 4 Mead, patron: 1 Mead}
      pledges: {key2: *pledge, key5: *pledge}
    steps:
      - op: block
        proposer: proposer
        transactions: [{<<: *paid, signer: key2}, {<<: *paid, signer: key5}]
        expect: {refills: [{agent: key5, from: patron, to: key5, amount: 1 Mead}]}
        rule: MEAD-REFILL-UNFUNDED
    post: {balances/key2: 3 Mead, balances/key5: 4 Mead}
