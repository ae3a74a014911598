# The mortgage, the refund and the fee: what is taken, in which currency, and who gets it.
format: 1
ruleset: mead
inherited_by: [lib9c-1.36]
names:
  alice: null
  bob: null
  minter: null
  proposer: null
  mortgage_pool: "0x0000000000000000000000000000000000100000"
  gas_pool: "0x0000000000000000000000000000000000100001"
defs:
  phase: &phase {by_version: {ncip-15: fill_in, else: null}}
cases:
  # Price and balance.
  - name: price-is-paid-in-full
    about: The price paid is the maximum price, with no base fee or tip.
    pre: {height: 100, phase: *phase, balances: {alice: 100 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 7 Mead, gas_limit: 5, actions: [{type: game, gas: 3}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 3, fee: 21 Mead}]}
        rule: [MEAD-FEE, MEAD-REFUND]
    post:
      balances:
        by_version: {lib9c-1.20: {alice: 79 Mead, gas_pool: 21 Mead}, else: {alice: 79 Mead, proposer: 21 Mead}}

  - name: fractional-price
    about: A price may be a fraction of a Mead.
    pre: {height: 100, phase: *phase, balances: {alice: 1 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 0.00001 Mead, gas_limit: 4, actions: [{type: game, gas: 3}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 3, fee: 0.00003 Mead}]}
        rule: MEAD-FEE
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 0.99997 Mead, gas_pool: 0.00003 Mead}
          else: {alice: 0.99997 Mead, proposer: 0.00003 Mead}

  - name: balance-just-over-the-mortgage
    about: One raw unit more than price * limit is enough.
    pre: {height: 100, phase: *phase, balances: {alice: 4.000000000000000001 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: 1 Mead}]}
        rule: MEAD-MORTGAGE
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 3.000000000000000001 Mead, gas_pool: 1 Mead}
          else: {alice: 3.000000000000000001 Mead, proposer: 1 Mead}

  - name: balance-on-the-mortgage
    about: Exactly price * limit is enough.
    pre: {height: 100, phase: *phase, balances: {alice: 4 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: 1 Mead}]}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post:
      balances: {by_version: {lib9c-1.20: {alice: 3 Mead, gas_pool: 1 Mead}, else: {alice: 3 Mead, proposer: 1 Mead}}}

  - name: balance-just-under-the-mortgage
    about: One raw unit short of price * limit fails, and only lib9c 1.20 charges for it.
    pre: {height: 100, phase: *phase, balances: {alice: 3.999999999999999999 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: 1 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 2.999999999999999999 Mead, gas_pool: 1 Mead}
          else: {alice: 3.999999999999999999 Mead}
      nonces: {alice: 1}

  - name: price-10-limit-5-holding-10
    about: The balance must cover the limit, not just the gas used.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 10 Mead, gas_limit: 5, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: 10 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post: {balances: {by_version: {lib9c-1.20: {gas_pool: 10 Mead}, else: {alice: 10 Mead}}}}

  - name: limit-4-with-a-balance-of-1
    about: A signer with 1 Mead cannot use a limit of 4 for an action of 1 gas (NineChronicles.Headless#2093).
    pre: {height: 100, phase: *phase, balances: {alice: 1 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: 1 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post: {balances: {by_version: {lib9c-1.20: {gas_pool: 1 Mead}, else: {alice: 1 Mead}}}}

  - name: limit-1-with-a-balance-of-1
    about: A signer can spend its last Mead on gas.
    pre: {height: 100, phase: *phase, balances: {alice: 1 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: 1 Mead}]}
        rule: MEAD-FEE
    post: {balances: {by_version: {lib9c-1.20: {gas_pool: 1 Mead}, else: {proposer: 1 Mead}}}}

  - name: uses-4-of-4-holding-1
    about: An underfunded signer pays no more than it has.
    pre: {height: 100, phase: *phase, balances: {alice: 1 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 4}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 4, fee: 1 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post: {balances: {by_version: {lib9c-1.20: {gas_pool: 1 Mead}, else: {alice: 1 Mead}}}}

  - name: no-balance
    about: A signer with nothing fails, pays nothing and uses its nonce.
    pre: {height: 100, phase: *phase}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: 0 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post: {balances: {}, nonces: {alice: 1}}

  - name: underfunded-and-over-the-limit
    about: The balance is checked first per action, and the limit first per transaction.
    pre: {height: 100, phase: *phase, balances: {alice: 3 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 5}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: gas_limit_exceeded, gas_used: 4, fee: 3 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-GAS-LIMIT, else: MEAD-FEE-COVERED}}
    post: {balances: {by_version: {lib9c-1.20: {gas_pool: 3 Mead}, else: {alice: 3 Mead}}}}

  - name: underfunded-before-action-failure
    about: The missing funds are reported, not the failure of the action.
    pre: {height: 100, phase: *phase, balances: {alice: 3 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, fails: true}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: 1 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post: {balances: {by_version: {lib9c-1.20: {alice: 2 Mead, gas_pool: 1 Mead}, else: {alice: 3 Mead}}}}

  - name: underfunded-with-two-actions
    about: Per transaction, every underfunded action uses its gas.
    pre: {height: 100, phase: *phase, balances: {alice: 5 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 6, actions: [{type: game}, {type: game, gas: 2}]}
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 3, fee: 3 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post: {balances: {by_version: {lib9c-1.20: {alice: 2 Mead, gas_pool: 3 Mead}, else: {alice: 5 Mead}}}}

  - name: underfunded-without-actions
    about: With no action there is nothing to fail.
    pre: {height: 100, phase: *phase, balances: {alice: 1 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: []}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 0, fee: 0 Mead}]}
        rule: MEAD-USE-NONCE
    post: {balances: {alice: 1 Mead}, nonces: {alice: 1}}

  - name: negative-price
    about: A price of -10 Mead cannot be burned, so it earns the signer nothing (lib9c#2267).
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: -10 Mead, gas_limit: 5, actions: [{type: game}]}
          - {signer: alice, max_gas_price: -0.000000000000000001 Mead, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: argument_out_of_range, gas_used: 0, fee: 0 Mead}
            - {outcome: argument_out_of_range, gas_used: 0, fee: 0 Mead}
        rule: MEAD-FEE-POSITIVE
    post: {balances: {alice: 10 Mead}, nonces: {alice: 2}}

  - name: price-without-a-limit
    about: A price with no limit needs a balance of price * (2^63 - 1) (libplanet#3529).
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {alice: 1000000 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}]}
        rule: MEAD-FEE-COVERED
    post: {balances: {alice: 1000000 Mead}, nonces: {alice: 1}}

  - name: price-without-a-limit-at-the-boundary
    about: At one raw unit and no limit, 2^63 - 1 raw units are enough, and then one less is not.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {alice: 9.223372036854775807 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 0.000000000000000001 Mead, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 0.000000000000000001 Mead, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 1, fee: 0.000000000000000001 Mead}
            - {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: [MEAD-FEE, MEAD-FEE-COVERED]
    post: {balances: {alice: 9.223372036854775806 Mead, proposer: 0.000000000000000001 Mead}}

  # Large amounts.
  - name: price-past-2-53
    about: A price of 2^53 + 1 raw units is charged exactly.
    pre: {height: 100, phase: *phase, balances: {alice: 0.036028797018963972 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 0.009007199254740993 Mead, gas_limit: 4, actions: [{type: game, gas: 3}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 3, fee: 0.027021597764222979 Mead}]}
        rule: [MEAD-FEE, MEAD-REFUND]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 0.009007199254740993 Mead, gas_pool: 0.027021597764222979 Mead}
          else: {alice: 0.009007199254740993 Mead, proposer: 0.027021597764222979 Mead}

  - name: price-past-2-64
    about: A price of 2^64 + 1 raw units is charged exactly.
    pre: {height: 100, phase: *phase, balances: {alice: 73.786976294838206468 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 18.446744073709551617 Mead, gas_limit: 4, actions: [{type: game, gas: 3}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 3, fee: 55.340232221128654851 Mead}]}
        rule: [MEAD-FEE, MEAD-REFUND]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 18.446744073709551617 Mead, gas_pool: 55.340232221128654851 Mead}
          else: {alice: 18.446744073709551617 Mead, proposer: 55.340232221128654851 Mead}

  - name: price-past-2-128
    about: A price of 2^128 + 1 raw units is charged exactly.
    pre: {height: 100, phase: *phase, balances: {alice: 1361129467683753853853.498429727072845828 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 340282366920938463463.374607431768211457 Mead
            gas_limit: 4
            actions: [{type: game, gas: 3}]
        expect:
          outcome: ok
          transactions: [{outcome: ok, gas_used: 3, fee: 1020847100762815390390.123822295304634371 Mead}]
        rule: [MEAD-FEE, MEAD-REFUND]
    post:
      balances:
        by_version:
          lib9c-1.20:
            alice: 340282366920938463463.374607431768211457 Mead
            gas_pool: 1020847100762815390390.123822295304634371 Mead
          else:
            alice: 340282366920938463463.374607431768211457 Mead
            proposer: 1020847100762815390390.123822295304634371 Mead

  - name: mortgage-of-2-64-does-not-wrap
    about: A price * limit of exactly 2^64 raw units is more than one unit less, and is not 0.
    pre: {height: 100, phase: *phase, balances: {alice: 18.446744073709551615 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 0.000000000000000004 Mead
            gas_limit: "4611686018427387904"
            actions: [{type: game}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: 0.000000000000000004 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 18.446744073709551611 Mead, gas_pool: 0.000000000000000004 Mead}
          else: {alice: 18.446744073709551615 Mead}

  - name: mortgage-of-2-128-does-not-wrap
    about: A price * limit of exactly 2^128 raw units is more than one unit less, and is not 0.
    pre: {height: 100, phase: *phase, balances: {alice: 340282366920938463463.374607431768211455 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 73.786976294838206464 Mead
            gas_limit: "4611686018427387904"
            actions: [{type: game}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: 73.786976294838206464 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 340282366920938463389.587631136930004991 Mead, gas_pool: 73.786976294838206464 Mead}
          else: {alice: 340282366920938463463.374607431768211455 Mead}

  # Who is paid.
  - name: signer-is-the-proposer
    about: A proposer gets its own fee back, unless fees go to the gas pool.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: alice
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 3}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 3, fee: 3 Mead}]}
        rule: MEAD-FEE
    post: {balances: {by_version: {lib9c-1.20: {alice: 7 Mead, gas_pool: 3 Mead}, else: {alice: 10 Mead}}}}

  - name: proposer-must-cover-its-own-mortgage
    about: A proposer cannot pay with the fee that it is about to get.
    pre: {height: 100, phase: *phase, balances: {alice: 3 Mead}}
    steps:
      - op: evaluate
        proposer: alice
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: 1 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post: {balances: {by_version: {lib9c-1.20: {alice: 2 Mead, gas_pool: 1 Mead}, else: {alice: 3 Mead}}}}

  - name: proposer-spends-an-earlier-fee
    about: A fee reaches the proposer at once, unless it goes to the gas pool.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: bob
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 4}]}
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 4, fee: 4 Mead}
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: 0 Mead}
                else: {outcome: ok, gas_used: 1, fee: 1 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE}}
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, bob: 4 Mead}}}}

  - name: fees-add-up
    about: The fees of several signers add to what the receiver holds.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead, bob: 10 Mead, proposer: 1 Mead, gas_pool: 2 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: bob, max_gas_price: 2 Mead, gas_limit: 4, actions: [{type: game, gas: 2}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok, gas_used: 1, fee: 1 Mead}, {outcome: ok, gas_used: 2, fee: 4 Mead}]
        rule: MEAD-FEE
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 9 Mead, bob: 6 Mead, proposer: 1 Mead, gas_pool: 7 Mead}
          else: {alice: 9 Mead, bob: 6 Mead, proposer: 6 Mead, gas_pool: 2 Mead}
      nonces: {alice: 1, bob: 1}

  - name: earlier-fee-leaves-too-little
    about: The second transaction sees the balance that the first left.
    pre: {height: 100, phase: *phase, balances: {alice: 4 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: 1 Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post:
      balances: {by_version: {lib9c-1.20: {alice: 2 Mead, gas_pool: 2 Mead}, else: {alice: 3 Mead, proposer: 1 Mead}}}

  - name: nonce-is-not-looked-at
    about: Evaluation adds 1 to the stored nonce, whatever the transaction carries.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, nonces: {alice: 3}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, nonce: 9, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: 1 Mead}]}
        rule: MEAD-USE-NONCE
    post:
      balances: {by_version: {lib9c-1.20: {alice: 9 Mead, gas_pool: 1 Mead}, else: {alice: 9 Mead, proposer: 1 Mead}}}
      nonces: {alice: 4}

  - name: mortgage-pool-is-emptied
    about: In lib9c 1.20 the signer gets all that the mortgage pool holds, not only its own.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead, mortgage_pool: 7 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: 1 Mead}]}
        rule: MEAD-REFUND
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 16 Mead, gas_pool: 1 Mead}
          else: {alice: 9 Mead, proposer: 1 Mead, mortgage_pool: 7 Mead}

  - name: mortgage-pool-pays-for-the-underfunded
    about: What lies in the mortgage pool pays the fee, but does not fund the transaction.
    versions: [lib9c-1.20]
    pre: {height: 100, phase: *phase, balances: {alice: 1 Mead, mortgage_pool: 7 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 3}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: 3, fee: 3 Mead}]}
        rule: MEAD-MORTGAGE-FULL
    post: {balances: {alice: 5 Mead, gas_pool: 3 Mead}}

  - name: free-transaction-leaves-the-mortgage-pool
    about: A free transaction has no refund step.
    pre: {height: 100, phase: *phase, balances: {mortgage_pool: 7 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: 0 Mead}]}
        rule: MEAD-FREE
    post: {balances: {mortgage_pool: 7 Mead}}

  # Prices in other currencies.
  - name: price-in-another-currency
    about: The fee is paid in the currency of the price, and Mead is left alone.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: {currency: GEM, amount: 5}, gas_limit: 4, actions: [{type: game, gas: 2}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 2, fee: {currency: GEM, amount: 10}}]}
        rule: [MEAD-FEE, MEAD-REFUND]
    post:
      balances: {alice: 10 Mead}
      currencies/GEM/balances: {by_version: {lib9c-1.20: {alice: 90, gas_pool: 10}, else: {alice: 90, proposer: 10}}}

  - name: mead-does-not-cover-another-currency
    about: Only the balance in the currency of the price counts.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {GEM: {balances: {alice: 19}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: {currency: GEM, amount: 5}, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: 1, fee: {currency: GEM, amount: 5}}
                else: {outcome: insufficient_balance, gas_used: 0, fee: {currency: GEM, amount: 0}}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post:
      balances: {alice: 10 Mead}
      currencies/GEM/balances: {by_version: {lib9c-1.20: {alice: 14, gas_pool: 5}, else: {alice: 19}}}

  - name: price-in-a-currency-with-minters
    about: A signer who is no minter cannot burn the mortgage, but can move it.
    pre: {height: 100, phase: *phase, currencies: {NCG: {minters: [minter], balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: {currency: NCG, amount: 5}, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: ok, gas_used: 1, fee: {currency: NCG, amount: 5}}
                else: {outcome: currency_permission, gas_used: 0, fee: {currency: NCG, amount: 0}}
        rule: {by_version: {lib9c-1.20: MEAD-FEE, else: MEAD-FEE-PERMITTED}}
    post:
      currencies/NCG/balances: {by_version: {lib9c-1.20: {alice: 95, gas_pool: 5}, else: {alice: 100}}}
      nonces: {alice: 1}

  - name: minter-pays-in-its-currency
    about: A minter can pay a fee in the currency that it mints.
    pre: {height: 100, phase: *phase, currencies: {NCG: {minters: [minter], balances: {minter: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: minter, max_gas_price: {currency: NCG, amount: 5}, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: {currency: NCG, amount: 5}}]}
        rule: {by_version: {lib9c-1.20: MEAD-FEE, else: [MEAD-FEE-PERMITTED, MEAD-FEE]}}
    post:
      currencies/NCG/balances: {by_version: {lib9c-1.20: {minter: 95, gas_pool: 5}, else: {minter: 95, proposer: 5}}}

  - name: balance-before-permission
    about: A signer who is short and no minter fails on the balance.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, currencies: {NCG: {minters: [minter], balances: {alice: 20}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: {currency: NCG, amount: 6}, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions: [{outcome: insufficient_balance, gas_used: 0, fee: {currency: NCG, amount: 0}}]
        rule: MEAD-FEE-COVERED
    post: {currencies/NCG/balances: {alice: 20}}

  - name: amount-before-permission
    about: A mortgage of 0 or less fails before the minters are looked at.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, currencies: {NCG: {minters: [minter], balances: {alice: 20}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: {currency: NCG, amount: 5}, gas_limit: 0, actions: [{type: game}]}
          - {signer: alice, max_gas_price: {currency: NCG, amount: -1}, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: argument_out_of_range, gas_used: 0, fee: {currency: NCG, amount: 0}}
            - {outcome: argument_out_of_range, gas_used: 0, fee: {currency: NCG, amount: 0}}
        rule: MEAD-FEE-POSITIVE
    post: {currencies/NCG/balances: {alice: 20}}

  - name: permission-before-limit
    about: The mortgage fails before the action can run out of gas, whoever proposes.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, currencies: {NCG: {minters: [minter], balances: {alice: 20}}}}
    steps:
      - op: evaluate
        proposer: minter
        transactions:
          - {signer: alice, max_gas_price: {currency: NCG, amount: 5}, gas_limit: 4, actions: [{type: game, gas: 5}]}
        expect:
          outcome: ok
          transactions: [{outcome: currency_permission, gas_used: 0, fee: {currency: NCG, amount: 0}}]
        rule: MEAD-FEE-PERMITTED
    post: {currencies/NCG/balances: {alice: 20}}

  - name: price-of-0-in-a-currency-with-minters
    about: A price of 0 is treated alike in every currency.
    pre: {height: 100, phase: *phase, currencies: {NCG: {minters: [minter], balances: {alice: 20}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: {currency: NCG, amount: 0}, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-v200030: {outcome: argument_out_of_range, gas_used: 0, fee: {currency: NCG, amount: 0}}
                else: {outcome: ok, gas_used: 1, fee: {currency: NCG, amount: 0}}
        rule: {by_version: {lib9c-v200030: MEAD-FEE-POSITIVE, else: MEAD-FREE}}
    post: {currencies/NCG/balances: {alice: 20}}

  # The phases of the text.
  - name: activation-phase-is-free
    about: Before the fill-in phase no price is charged or checked, but the limit holds.
    versions: [ncip-15]
    pre: {height: 100, phase: activation, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 100 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, max_gas_price: -1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 5}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 1, fee: 0 Mead}
            - {outcome: ok, gas_used: 1, fee: 0 Mead}
            - {outcome: ok, gas_used: 1, fee: 0 Mead}
            - {outcome: gas_limit_exceeded, gas_used: 4, fee: 0 Mead}
        rule: [MEAD-FREE, MEAD-GAS-LIMIT]
    post: {balances: {alice: 10 Mead}}

  - name: negative-limit-in-the-activation-phase
    about: A negative limit refuses the operation even before there are fees.
    versions: [ncip-15]
    pre: {height: 100, phase: activation}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: -1, actions: [{type: game}]}]
        expect: {outcome: gas_limit_negative}
        rule: MEAD-LIMIT-NOT-NEGATIVE

  - name: validator-phase-pays-the-gas-pool
    about: In the validator phase fees go to the gas pool, and the fee steps stay per action.
    versions: [ncip-15]
    pre: {height: 100, phase: validator, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: 4
            actions: [{type: game, gas: 2, fails: true}, {type: game}]
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 8, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
            - {outcome: action_failed, gas_used: 2, fee: 2 Mead}
            - {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
            - {outcome: ok, gas_used: 1, fee: 0 Mead}
        rule: [MEAD-FEE, MEAD-GAME, MEAD-REST-SKIPPED, MEAD-FEE-COVERED, MEAD-FREE]
    post: {balances: {alice: 7 Mead, gas_pool: 3 Mead}}

  - name: market-phase-pays-the-gas-pool
    about: In the market phase fees go to the gas pool, and the fee steps stay per action.
    versions: [ncip-15]
    pre: {height: 100, phase: market, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: 4
            actions: [{type: game, gas: 2, fails: true}, {type: game}]
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 8, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
            - {outcome: action_failed, gas_used: 2, fee: 2 Mead}
            - {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
            - {outcome: ok, gas_used: 1, fee: 0 Mead}
        rule: [MEAD-FEE, MEAD-GAME, MEAD-REST-SKIPPED, MEAD-FEE-COVERED, MEAD-FREE]
    post: {balances: {alice: 7 Mead, gas_pool: 3 Mead}}

  - name: zero-price-leaves-the-mortgage-pool
    about: At a price of 0 no fee step runs, so the signer does not get what lies in the mortgage pool.
    versions: [lib9c-1.20]
    pre: {height: 100, balances: {alice: 1 Mead, mortgage_pool: 2 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 0 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, fee: 0 Mead}]}
        rule: MEAD-FREE
    post: {balances: {alice: 1 Mead, mortgage_pool: 2 Mead}}
