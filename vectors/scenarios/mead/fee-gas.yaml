# How gas is metered against the limit, and which transactions are free.
format: 1
ruleset: mead
inherited_by: [lib9c-1.36]
names:
  alice: null
  bob: null
  carol: null
  proposer: null
  gas_pool: "0x0000000000000000000000000000000000100001"
let:
  mead_gas: gas.transfer_mead
defs:
  phase: &phase {by_version: {ncip-15: fill_in, else: null}}
cases:
  # The limit.
  - name: uses-1-of-2
    about: The signer pays for the gas used and gets the rest back.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 2, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: 1 Mead}]}
        rule: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      balances: {by_version: {lib9c-1.20: {alice: 9 Mead, gas_pool: 1 Mead}, else: {alice: 9 Mead, proposer: 1 Mead}}}
      nonces: {alice: 1}
      height: 100

  - name: gas-just-under-the-limit
    about: An action may use one gas less than the limit.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: game, gas: 4}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: [MEAD-GAS-LIMIT, MEAD-REFUND]
    post:
      balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}

  - name: gas-on-the-limit
    about: An action may use the whole limit.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: game, gas: 5}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 5, fee: 5 Mead}]}
        rule: [MEAD-GAS-LIMIT, MEAD-FEE]
    post:
      balances: {by_version: {lib9c-1.20: {alice: 5 Mead, gas_pool: 5 Mead}, else: {alice: 5 Mead, proposer: 5 Mead}}}

  - name: gas-just-over-the-limit
    about: One gas too many fails and costs the whole limit.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: game, gas: 6}]}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: 5, fee: 5 Mead}]}
        rule: MEAD-GAS-LIMIT
    post:
      balances: {by_version: {lib9c-1.20: {alice: 5 Mead, gas_pool: 5 Mead}, else: {alice: 5 Mead, proposer: 5 Mead}}}
      nonces: {alice: 1}

  - name: uses-10-of-5
    about: An action that needs more than the limit pays for the limit, not for its need.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: game, gas: 10}]}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: 5, fee: 5 Mead}]}
        rule: MEAD-GAS-LIMIT
    post:
      balances: {by_version: {lib9c-1.20: {alice: 5 Mead, gas_pool: 5 Mead}, else: {alice: 5 Mead, proposer: 5 Mead}}}

  - name: uses-5-of-1
    about: A signer with 10 Mead who runs out of a limit of 1 keeps 9.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game, gas: 5}]}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: 1, fee: 1 Mead}]}
        rule: MEAD-GAS-LIMIT
    post:
      balances: {by_version: {lib9c-1.20: {alice: 9 Mead, gas_pool: 1 Mead}, else: {alice: 9 Mead, proposer: 1 Mead}}}

  - name: uses-5-of-4-holding-5
    about: A signer with 5 Mead who runs out of a limit of 4 keeps 1.
    pre: {height: 100, phase: *phase, balances: {alice: 5 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 5}]}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-GAS-LIMIT
    post:
      balances: {by_version: {lib9c-1.20: {alice: 1 Mead, gas_pool: 4 Mead}, else: {alice: 1 Mead, proposer: 4 Mead}}}

  - name: failed-action-pays-for-gas-used
    about: A failed action is charged for its gas, not for the limit, and uses the nonce.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: game, gas: 2, fails: true}]}
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: 2, fee: 2 Mead}]}
        rule: [MEAD-GAME, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      balances: {by_version: {lib9c-1.20: {alice: 8 Mead, gas_pool: 2 Mead}, else: {alice: 8 Mead, proposer: 2 Mead}}}
      nonces: {alice: 1}

  - name: limit-before-action-failure
    about: An action that would fail anyway runs out of gas first.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 5, fails: true}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-GAS-LIMIT
    post:
      balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}

  - name: no-gas-used
    about: An action that uses no gas gets the whole mortgage back.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 0}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 0, fee: 0 Mead}]}
        rule: MEAD-REFUND
    post: {balances: {alice: 10 Mead}, nonces: {alice: 1}}

  - name: no-actions
    about: A transaction without actions costs nothing and uses its nonce.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: []}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 0, fee: 0 Mead}]}
        rule: MEAD-USE-NONCE
    post: {balances: {alice: 10 Mead}, nonces: {alice: 1}}

  - name: limit-of-0
    about: A limit of 0 cannot be burned per action; per transaction the action runs out of gas.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 0, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions:
            - outcome: {by_version: {lib9c-1.20: gas_limit_exceeded, else: argument_out_of_range}}
              gas_used: 0
              fee: 0 Mead
        rule: {by_version: {lib9c-1.20: MEAD-GAS-LIMIT, else: MEAD-FEE-POSITIVE}}
    post: {balances: {alice: 10 Mead}, nonces: {alice: 1}}

  - name: negative-limit-fails-the-block
    about: A limit of -1 refuses the whole operation, earlier transactions too.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: -1, actions: [{type: game}]}
        expect: {outcome: gas_limit_negative}
        rule: MEAD-LIMIT-NOT-NEGATIVE
    post: {balances: {alice: 10 Mead}, nonces: {}}

  - name: lowest-limit-without-a-price
    about: A limit of -2^63 refuses the operation even when nothing would be charged.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, gas_limit: "-9223372036854775808", actions: [{type: game}]}]
        expect: {outcome: gas_limit_negative}
        rule: MEAD-LIMIT-NOT-NEGATIVE
    post: {balances: {alice: 10 Mead}}

  - name: negative-limit-without-actions
    about: A negative limit is not looked at when there is no action to meter.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: -1, actions: []}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 0, fee: 0 Mead}]}
        rule: MEAD-USE-NONCE
    post: {balances: {alice: 10 Mead}, nonces: {alice: 1}}

  # Free transactions.
  - name: no-price-and-no-limit
    about: A transaction from before the fees runs free.
    pre: {height: 100, phase: *phase}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: game, gas: 1000}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1000, fee: 0 Mead}]}
        rule: MEAD-FREE
    post: {balances: {}, nonces: {alice: 1}}

  - name: free-action-fails
    about: A free action can still fail, and uses its nonce.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: game, fails: true}]}]
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: 1, fee: 0 Mead}]}
        rule: [MEAD-GAME, MEAD-FREE]
    post: {balances: {alice: 10 Mead}, nonces: {alice: 1}}

  - name: limit-holds-without-a-price
    about: With no price the limit is still a limit.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, gas_limit: 4, actions: [{type: game, gas: 3}]}
          - {signer: alice, gas_limit: 4, actions: [{type: game, gas: 4}]}
          - {signer: alice, gas_limit: 4, actions: [{type: game, gas: 5}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 3, fee: 0 Mead}
            - {outcome: ok, gas_used: 4, fee: 0 Mead}
            - {outcome: gas_limit_exceeded, gas_used: 4, fee: 0 Mead}
        rule: [MEAD-FREE, MEAD-GAS-LIMIT]
    post: {balances: {alice: 10 Mead}}

  - name: price-of-0
    about: The text and lib9c 1.20 run a price of 0 free, but lib9c v200030 cannot burn 0.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-v200030: {outcome: argument_out_of_range, gas_used: 0, fee: 0 Mead}
                else: {outcome: ok, gas_used: 1, fee: 0 Mead}
        rule: {by_version: {lib9c-v200030: MEAD-FEE-POSITIVE, else: MEAD-FREE}}
    post: {balances: {alice: 10 Mead}, nonces: {alice: 1}}

  - name: limit-holds-at-a-price-of-0
    about: A price of 0 needs no balance and does not lift the limit.
    versions: [ncip-15, lib9c-1.20]
    pre: {height: 100, phase: *phase}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game, gas: 4}]}
          - {signer: alice, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game, gas: 5}]}
          - {signer: alice, max_gas_price: 0 Mead, gas_limit: 0, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 4, fee: 0 Mead}
            - {outcome: gas_limit_exceeded, gas_used: 4, fee: 0 Mead}
            - {outcome: gas_limit_exceeded, gas_used: 0, fee: 0 Mead}
        rule: [MEAD-FREE, MEAD-GAS-LIMIT]
    post: {balances: {}}

  # Large numbers.
  - name: absent-limit-is-the-largest
    about: With no limit an action may use 2^63 - 1 gas, and the next action none.
    pre: {height: 100, phase: *phase}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, actions: [{type: game, gas: "9223372036854775807"}]}
          - {signer: alice, actions: [{type: game, gas: "9223372036854775807"}, {type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "9223372036854775807", fee: 0 Mead}
            - {outcome: gas_limit_exceeded, gas_used: "9223372036854775807", fee: 0 Mead}
        rule: [MEAD-FREE, MEAD-GAS-LIMIT]
    post: {balances: {}}

  - name: gas-past-2-53
    about: Gas of 2^53 + 1 is over a limit of 2^53, which a double cannot tell.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 0.000000000000000001 Mead
            gas_limit: "9007199254740992"
            actions: [{type: game, gas: "9007199254740993"}]
        expect:
          outcome: ok
          transactions: [{outcome: gas_limit_exceeded, gas_used: "9007199254740992", fee: 0.009007199254740992 Mead}]
        rule: MEAD-GAS-LIMIT
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 9.990992800745259008 Mead, gas_pool: 0.009007199254740992 Mead}
          else: {alice: 9.990992800745259008 Mead, proposer: 0.009007199254740992 Mead}

  - name: largest-limit-is-refunded
    about: A limit of 2^63 - 1 at one raw unit costs one raw unit for one gas.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 0.000000000000000001 Mead
            gas_limit: "9223372036854775807"
            actions: [{type: game}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: 0.000000000000000001 Mead}]}
        rule: [MEAD-REFUND, MEAD-FEE]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 9.999999999999999999 Mead, gas_pool: 0.000000000000000001 Mead}
          else: {alice: 9.999999999999999999 Mead, proposer: 0.000000000000000001 Mead}

  - name: largest-limit-is-used
    about: All of a limit of 2^63 - 1 is used and paid for at 1 Mead.
    pre: {height: 100, phase: *phase, balances: {alice: 9223372036854775807 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: "9223372036854775807"
            actions: [{type: game, gas: "9223372036854775807"}]
        expect:
          outcome: ok
          transactions: [{outcome: ok, gas_used: "9223372036854775807", fee: 9223372036854775807 Mead}]
        rule: MEAD-FEE
    post:
      balances:
        by_version: {lib9c-1.20: {gas_pool: 9223372036854775807 Mead}, else: {proposer: 9223372036854775807 Mead}}

  - name: gas-just-over-a-limit-near-2-63
    about: Gas of 2^63 - 1 is over a limit of 2^63 - 2.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 0.000000000000000001 Mead
            gas_limit: "9223372036854775806"
            actions: [{type: game, gas: "9223372036854775807"}]
        expect:
          outcome: ok
          transactions: [{outcome: gas_limit_exceeded, gas_used: "9223372036854775806", fee: 9.223372036854775806 Mead}]
        rule: MEAD-GAS-LIMIT
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 0.776627963145224194 Mead, gas_pool: 9.223372036854775806 Mead}
          else: {alice: 0.776627963145224194 Mead, proposer: 9.223372036854775806 Mead}

  - name: gas-total-does-not-wrap
    about: Two actions whose gas adds up past 2^63 run out of the limit.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 0.000000000000000001 Mead
            gas_limit: "9223372036854775807"
            actions: [{type: game, gas: "4611686018427387904"}, {type: game, gas: "9223372036854775807"}]
        expect:
          by_version:
            lib9c-1.20:
              transactions: [{outcome: overflow, gas_used: "4611686018427387904", fee: 4.611686018427387904 Mead}]
            else:
              transactions:
                - {outcome: gas_limit_exceeded, gas_used: "9223372036854775807", fee: 9.223372036854775807 Mead}
        rule: MEAD-GAS-LIMIT
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 5.388313981572612096 Mead, gas_pool: 4.611686018427387904 Mead}
          else: {alice: 0.776627963145224193 Mead, proposer: 9.223372036854775807 Mead}

  # Several actions.
  - name: actions-share-the-limit
    about: Gas and fee are totals over the actions.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: 6
            actions: [{type: game}, {type: game, gas: 2}, {type: game, gas: 3}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 6, fee: 6 Mead}]}
        rule: MEAD-FEE
    post:
      balances: {by_version: {lib9c-1.20: {alice: 4 Mead, gas_pool: 6 Mead}, else: {alice: 4 Mead, proposer: 6 Mead}}}
      nonces: {alice: 1}

  - name: second-action-passes-the-limit
    about: The second action has only what the first left.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 3}, {type: game, gas: 2}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-GAS-LIMIT
    post:
      balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}

  - name: first-action-uses-the-whole-limit
    about: With no gas left, the second action fails at the burn of 0 per action and at the limit per transaction.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 4}, {type: game}]}
        expect:
          outcome: ok
          transactions:
            - outcome: {by_version: {lib9c-1.20: gas_limit_exceeded, else: argument_out_of_range}}
              gas_used: 4
              fee: 4 Mead
        rule: {by_version: {lib9c-1.20: MEAD-GAS-LIMIT, else: MEAD-FEE-POSITIVE}}
    post:
      balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}

  - name: action-after-a-failed-one
    about: Only lib9c 1.20 runs, and charges for, an action after a failed one.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: 4
            actions: [{type: game, fails: true}, {type: game, gas: 2}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: action_failed, gas_used: 3, fee: 3 Mead}
                else: {outcome: action_failed, gas_used: 1, fee: 1 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-GAME, else: [MEAD-GAME, MEAD-REST-SKIPPED]}}
    post:
      balances: {by_version: {lib9c-1.20: {alice: 7 Mead, gas_pool: 3 Mead}, else: {alice: 9 Mead, proposer: 1 Mead}}}

  - name: first-failure-is-the-outcome
    about: A later action that runs out of gas does not replace the first failure.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: 4
            actions: [{type: game, fails: true}, {type: game, gas: 9}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: action_failed, gas_used: 4, fee: 4 Mead}
                else: {outcome: action_failed, gas_used: 1, fee: 1 Mead}
        rule: {by_version: {lib9c-1.20: [MEAD-GAME, MEAD-GAS-LIMIT], else: [MEAD-GAME, MEAD-REST-SKIPPED]}}
    post:
      balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 9 Mead, proposer: 1 Mead}}}

  - name: free-action-after-a-failed-one
    about: Whether later actions run does not depend on there being a fee.
    pre: {height: 100, phase: *phase}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: game, fails: true}, {type: game, gas: 2}]}]
        expect:
          outcome: ok
          transactions: [{outcome: action_failed, gas_used: {by_version: {lib9c-1.20: 3, else: 1}}, fee: 0 Mead}]
        rule: {by_version: {lib9c-1.20: MEAD-GAME, else: [MEAD-GAME, MEAD-REST-SKIPPED]}}
    post: {balances: {}}

  - name: each-transaction-has-its-own-meter
    about: Gas used or exceeded in one transaction does not count in the next.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 2, actions: [{type: game, gas: 5}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 2, actions: [{type: game, gas: 2}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 2, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: gas_limit_exceeded, gas_used: 2, fee: 2 Mead}
            - {outcome: ok, gas_used: 2, fee: 2 Mead}
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
        rule: MEAD-GAS-LIMIT
    post:
      balances: {by_version: {lib9c-1.20: {alice: 5 Mead, gas_pool: 5 Mead}, else: {alice: 5 Mead, proposer: 5 Mead}}}
      nonces: {alice: 3}

  # Faults that real implementations had.
  - name: gas-is-not-charged-twice
    about: A transfer to two recipients uses $(mead_gas) gas once, with room in the limit for more (lib9c#1980).
    pre: {height: 100, phase: *phase, balances: {alice: $(3 * mead_gas + 8) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(3 * mead_gas)
            actions:
              - type: transfer
                sender: alice
                recipients: [{recipient: bob, asset: 1 Mead}, {recipient: carol, asset: 1 Mead}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]}
        rule: [MEAD-FEE, MEAD-TRANSFER]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: $(2 * mead_gas + 6) Mead, bob: 1 Mead, carol: 1 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: $(2 * mead_gas + 6) Mead, bob: 1 Mead, carol: 1 Mead, proposer: $(mead_gas) Mead}

  - name: every-action-charges-gas
    about: No action runs without using its gas (lib9c#1955).
    pre: {height: 100, phase: *phase, balances: {alice: $(mead_gas + 6) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
            - {outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}
        rule: MEAD-FEE
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 4 Mead, bob: 1 Mead, gas_pool: $(mead_gas + 1) Mead}
          else: {alice: 4 Mead, bob: 1 Mead, proposer: $(mead_gas + 1) Mead}
