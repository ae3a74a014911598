# How a validator picks from the pending transactions by price.
format: 1
ruleset: mead
versions: [ncip-15]
names:
  alice: null
  bob: null
  carol: null
  minter: null
  s01: null
  s02: null
  s03: null
  s04: null
  s05: null
  s06: null
  s07: null
  s08: null
  s09: null
  s10: null
  s11: null
  s12: null
  s13: null
  s14: null
  s15: null
  s16: null
  s17: null
  s18: null
  s19: null
  s20: null
  s21: null
  s22: null
  s23: null
  s24: null
  s25: null
defs:
  s01: &s01 {signer: s01, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s02: &s02 {signer: s02, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s03: &s03 {signer: s03, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s04: &s04 {signer: s04, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s05: &s05 {signer: s05, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s06: &s06 {signer: s06, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s07: &s07 {signer: s07, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s08: &s08 {signer: s08, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s09: &s09 {signer: s09, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s10: &s10 {signer: s10, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s11: &s11 {signer: s11, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s12: &s12 {signer: s12, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s13: &s13 {signer: s13, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s14: &s14 {signer: s14, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s15: &s15 {signer: s15, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s16: &s16 {signer: s16, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s17: &s17 {signer: s17, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s18: &s18 {signer: s18, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s19: &s19 {signer: s19, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s20: &s20 {signer: s20, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s21: &s21 {signer: s21, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s22: &s22 {signer: s22, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s23: &s23 {signer: s23, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s24: &s24 {signer: s24, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
  s25: &s25 {signer: s25, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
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
    pre: {height: 100, phase: fill_in, balances: {alice: 680564733841876926926.749214863536422912 Mead, bob: 680564733841876926926.749214863536422912 Mead, carol: 680564733841876926926.749214863536422912 Mead}}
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
          - {signer: carol, nonce: 0, max_gas_price: 340282366920938463463.374607431768211455 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 340282366920938463463.374607431768211456 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 340282366920938463463.374607431768211457 Mead, gas_limit: 1, actions: [{type: game}]}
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
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}, currencies: {GEM: {balances: {carol: 100}}}}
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
    about: A signer's fifth transaction is left, and a cheaper one of another signer is picked.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending:
          - {signer: alice, nonce: 0, max_gas_price: 5 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 1, max_gas_price: 5 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 2, max_gas_price: 5 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 3, max_gas_price: 5 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, nonce: 4, max_gas_price: 5 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, picked: [0, 1, 2, 3, 5]}
        rule: MEAD-PROPOSE

  - name: full-block
    about: Of 101 transactions the last of the cheapest is left.
    pre: {height: 100, phase: fill_in, balances: {alice: 10 Mead, bob: 10 Mead, carol: 10 Mead}}
    steps:
      - op: propose
        pending: [*s01, *s01, *s01, *s01, *s02, *s02, *s02, *s02, *s03, *s03, *s03, *s03, *s04, *s04, *s04, *s04, *s05, *s05,
          *s05, *s05, *s06, *s06, *s06, *s06, *s07, *s07, *s07, *s07, *s08, *s08, *s08, *s08, *s09, *s09, *s09, *s09, *s10, *s10,
          *s10, *s10, *s11, *s11, *s11, *s11, *s12, *s12, *s12, *s12, *s13, *s13, *s13, *s13, *s14, *s14, *s14, *s14, *s15, *s15,
          *s15, *s15, *s16, *s16, *s16, *s16, *s17, *s17, *s17, *s17, *s18, *s18, *s18, *s18, *s19, *s19, *s19, *s19, *s20, *s20,
          *s20, *s20, *s21, *s21, *s21, *s21, *s22, *s22, *s22, *s22, *s23, *s23, *s23, *s23, *s24, *s24, *s24, *s24, *s25, *s25,
          *s25, *s25, {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, picked: [100, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98]}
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
