# How a validator picks from the pending transactions by price.
format: 1
ruleset: mead
versions: [ncip-15]
names:
  alice: null
  bob: null
  carol: null
  minter: null
  # The signers of a full block: s01 to s25, and keys where it takes more.
  for n from 1 to 25: {s$(n / 10)$(n % 10): null}
  for n from 26 to 300: {key$(n): null}
let:
  per_signer: 4 if max_per_signer == null else max_per_signer
  signer: 0
defs:
  # Free transactions that fill a block, as many of each signer as it may have.
  full_block: &full_block
    for n from 1 to max_transactions:
      - set: {signer: "ceil(n, per_signer)"}
      - signer: $('s' if signer <= 25 else 'key')$(signer / 10)$(signer % 10)
        max_gas_price: 0 Mead
        gas_limit: 4
        actions: [{type: game}]
cases:
  - name: nothing-pending
    about: An empty pool gives an empty block.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - {op: propose, pending: [], expect: {outcome: ok, picked: []}, rule: MEAD-PROPOSE}

  - name: highest-price-first
    about: Transactions are picked by falling price, and nothing changes.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 3 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: carol, nonce: 0, max_gas_price: 2 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [1, 2, 0]}
        rule: MEAD-PROPOSE
    post: {balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}, nonces: {}, height: 100}

  - name: earlier-wins-a-tie
    about: Equal prices keep the order of the pool, whatever the addresses.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: carol, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [0, 1, 2]}
        rule: MEAD-PROPOSE
      - op: propose
        pending:
          - {signer: carol, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [0, 1, 2]}
        rule: MEAD-PROPOSE

  - name: price-not-total-fee
    about: A higher limit does not outbid a higher price.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 10, actions: [{type: game, gas: 10}]}
          - {signer: bob, nonce: 0, max_gas_price: 2 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [1, 0]}
        rule: MEAD-PROPOSE

  - name: one-raw-unit-outbids
    about: Prices are compared exactly, past 2^53, 2^64 and 2^128.
    pre:
      height: 100
      phase: fill_in
      balances:
        alice: 680564733841876926926.749214863536422912 Mead
        bob: 680564733841876926926.749214863536422912 Mead
        carol: 680564733841876926926.749214863536422912 Mead
    steps:
      - op: propose
        pending:
          - {signer: carol, nonce: 0, max_gas_price: 0.009007199254740991 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 0.009007199254740992 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 0.009007199254740993 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [2, 1, 0]}
        rule: MEAD-PROPOSE
      - op: propose
        pending:
          - {signer: carol, nonce: 0, max_gas_price: 18.446744073709551615 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 18.446744073709551616 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 18.446744073709551617 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [2, 1, 0]}
        rule: MEAD-PROPOSE
      - op: propose
        pending:
          - signer: carol
            nonce: 0
            max_gas_price: 340282366920938463463.374607431768211455 Mead
            gas_limit: 1
            actions: [{type: game}]
          - signer: alice
            nonce: 0
            max_gas_price: 340282366920938463463.374607431768211456 Mead
            gas_limit: 1
            actions: [{type: game}]
          - signer: bob
            nonce: 0
            max_gas_price: 340282366920938463463.374607431768211457 Mead
            gas_limit: 1
            actions: [{type: game}]
        expect: {outcome: ok, picked: [2, 1, 0]}
        rule: MEAD-PROPOSE

  - name: price-of-0-comes-last
    about: A free transaction is picked, after all that pay.
    pre: {height: 100, phase: fill_in, balances: {bob: 1 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 0 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 0.000000000000000001 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [1, 0]}
        rule: MEAD-PROPOSE

  - name: nonce-order-before-price
    about: A high price waits for its signer's earlier nonce, and does not lift it.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 1, max_gas_price: 9 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 2 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [2, 1, 0]}
        rule: MEAD-PROPOSE

  - name: signers-take-turns
    about: After each pick, the signer's next transaction competes by its own price.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 5 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 1, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 3 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 1, max_gas_price: 4 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [0, 2, 3, 1]}
        rule: MEAD-PROPOSE

  - name: tie-with-a-transaction-that-waited
    about: A transaction that waited for its nonce keeps its place in a tie.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 1, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 2 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [2, 0, 1]}
        rule: MEAD-PROPOSE

  - name: used-and-skipped-nonces
    about: Picking starts at the stored nonce and stops at a gap.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}, nonces: {alice: 3}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 2, max_gas_price: 9 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 3, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 5, max_gas_price: 9 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [1]}
        rule: MEAD-PROPOSE

  - name: same-nonce-twice
    about: Of transactions with one nonce only the dearest is picked, and of those the earliest.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 2 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 2 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 1, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [1, 3]}
        rule: MEAD-PROPOSE

  - name: refused-transactions-are-not-picked
    about: Two actions, a cost over the balance and a price in another currency are passed over.
    pre:
      height: 100
      phase: fill_in
      balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}
      currencies: {GEM: {balances: {carol: 100}}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 5 Mead, gas_limit: 1, actions: [{type: game}, {type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 11 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: carol, nonce: 0, max_gas_price: {currency: GEM, amount: 1}, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [3]}
        rule: MEAD-PROPOSE

  - name: ignored-transactions-are-not-picked
    about: Missing and negative gas fields are passed over (lib9c#2267, libplanet#3529).
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 5 Mead, actions: [{type: game}]}
          - {signer: alice, nonce: 0, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: -1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 5 Mead, gas_limit: -1, actions: [{type: game}]}
          - {signer: carol, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [5]}
        rule: MEAD-PROPOSE

  - name: refused-transaction-blocks-later-nonces
    about: A signer's later transactions wait behind one that is not admitted.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 11 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 1, max_gas_price: 5 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [2]}
        rule: MEAD-PROPOSE

  - name: fees-do-not-add-up
    about: Each transaction is admitted against the tip, and none is run.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 10 Mead, gas_limit: 1, actions: [{type: game, fails: true}]}
          - {signer: alice, nonce: 1, max_gas_price: 10 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [0, 1]}
        rule: MEAD-PROPOSE

  - name: four-per-signer
    about: >-
      A signer's $('fifth' if max_per_signer == 4 else 'surplus') transaction is left, and a cheaper one of another
      signer is picked.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - for n from 0 to max_per_signer:
              - {signer: alice, nonce: $(n), max_gas_price: 5 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [{for n from 0 to max_per_signer - 1: [$(n)]}, $(max_per_signer + 1)]}
        rule: MEAD-PROPOSE

  - name: full-block
    about: Of $(max_transactions + 1) transactions the last of the cheapest is left.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending: [*full_block, {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, picked: [$(max_transactions), {for n from 0 to max_transactions - 2: [$(n)]}]}
        rule: MEAD-PROPOSE

  - name: activation-phase
    about: The old rules admit, and a null price or one in another currency counts as 0.
    pre: {height: 100, phase: activation, activated: [alice, bob, minter], currencies: {GEM: {balances: {bob: 100}}}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: {currency: GEM, amount: 50}, gas_limit: 1, actions: [{type: game}]}
          - {signer: carol, nonce: 0, max_gas_price: 9 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: minter, nonce: 0, max_gas_price: 0.000000000000000001 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [3, 0, 1]}
        rule: MEAD-PROPOSE

  - name: validator-phase
    about: The validator phase picks by price among the admitted too.
    pre: {height: 100, phase: validator, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 2 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: carol, nonce: 0, max_gas_price: 11 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: carol, nonce: 0, actions: [{type: game}]}
        expect: {outcome: ok, picked: [1, 0]}
        rule: MEAD-PROPOSE

  - name: market-phase
    about: The market phase picks by price among the admitted too.
    pre: {height: 100, phase: market, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 2 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: carol, nonce: 0, max_gas_price: 11 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: carol, nonce: 0, actions: [{type: game}]}
        expect: {outcome: ok, picked: [1, 0]}
        rule: MEAD-PROPOSE
