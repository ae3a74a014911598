# Transfers: their gas, their checks, and what the mortgage leaves them.
format: 1
ruleset: mead
inherited_by: [lib9c-1.36]
names:
  alice: null
  bob: null
  carol: null
  minter: null
  proposer: null
  mortgage_pool: "0x0000000000000000000000000000000000100000"
  gas_pool: "0x0000000000000000000000000000000000100001"
defs:
  phase: &phase {by_version: {ncip-15: fill_in, else: null}}
  cent: &cent {recipient: bob, asset: 0.01 Mead}
cases:
  # Mead.
  - name: mead-transfer-uses-4-gas
    about: A transfer of Mead moves the amount and costs 4 gas.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead, bob: 1 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 2 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: [MEAD-TRANSFER, MEAD-FEE]
    post: {balances: {by_version: {lib9c-1.20: {alice: 4 Mead, bob: 3 Mead, gas_pool: 4 Mead}, else: {alice: 4 Mead, bob: 3 Mead, proposer: 4 Mead}}}, nonces: {alice: 1}}

  - name: limit-of-3
    about: A transfer of Mead does not fit a limit of 3.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 3, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 2 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: 3, fee: 3 Mead}]}
        rule: MEAD-GAS-LIMIT
    post: {balances: {by_version: {lib9c-1.20: {alice: 7 Mead, gas_pool: 3 Mead}, else: {alice: 7 Mead, proposer: 3 Mead}}}}

  - name: smallest-amount
    about: One raw unit can be sent.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 0.000000000000000001 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: [MEAD-AMOUNT-POSITIVE, MEAD-REFUND]
    post: {balances: {by_version: {lib9c-1.20: {alice: 5.999999999999999999 Mead, bob: 0.000000000000000001 Mead, gas_pool: 4 Mead}, else: {alice: 5.999999999999999999 Mead, bob: 0.000000000000000001 Mead, proposer: 4 Mead}}}}

  - name: amount-of-0
    about: A transfer of 0 fails and is charged.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 0 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-AMOUNT-POSITIVE
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}}

  - name: negative-amount
    about: A negative transfer takes nothing from the recipient.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead, bob: 5 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: -0.000000000000000001 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-AMOUNT-POSITIVE
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, bob: 5 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, bob: 5 Mead, proposer: 4 Mead}}}}

  - name: just-under-what-the-mortgage-leaves
    about: All but one raw unit of what the mortgage leaves can be sent.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 5.999999999999999999 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-BALANCE
    post: {balances: {by_version: {lib9c-1.20: {alice: 0.000000000000000001 Mead, bob: 5.999999999999999999 Mead, gas_pool: 4 Mead}, else: {alice: 0.000000000000000001 Mead, bob: 5.999999999999999999 Mead, proposer: 4 Mead}}}}

  - name: all-that-the-mortgage-leaves
    about: Everything but the mortgage can be sent, and the refund comes afterwards.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 5 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: [MEAD-BALANCE, MEAD-REFUND]
    post: {balances: {by_version: {lib9c-1.20: {alice: 1 Mead, bob: 5 Mead, gas_pool: 4 Mead}, else: {alice: 1 Mead, bob: 5 Mead, proposer: 4 Mead}}}}

  - name: just-over-what-the-mortgage-leaves
    about: The action cannot spend the part of the mortgage that will be refunded.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 5.000000000000000001 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-BALANCE
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}}

  - name: refill-cannot-be-passed-on
    about: A signer with 4 Mead spends it all on the gas of a transfer.
    pre: {height: 100, phase: *phase, balances: {alice: 4 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 0.000000000000000001 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-BALANCE
    post: {balances: {by_version: {lib9c-1.20: {gas_pool: 4 Mead}, else: {proposer: 4 Mead}}}}

  - name: free-transfer-of-everything
    about: With no price the whole balance can be sent.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 10 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 0 Mead}]}
        rule: [MEAD-FREE, MEAD-TRANSFER]
    post: {balances: {bob: 10 Mead}}

  - name: underfunded-transfer
    about: A transfer whose mortgage is not covered moves nothing.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 11, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]}]
        expect:
          outcome: ok
          transactions:
            - {by_version: {lib9c-1.20: {outcome: invalid_operation, gas_used: 4, fee: 4 Mead}, else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}}}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 10 Mead}}}}

  - name: amounts-past-2-53-2-64-and-2-128
    about: Large amounts move exactly.
    pre: {height: 100, phase: *phase, balances: {alice: 340282366920938463485.830358704732504067 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 0.009007199254740993 Mead}, {recipient: carol, asset: 18.446744073709551617 Mead}, {recipient: carol, asset: 340282366920938463463.374607431768211457 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-TRANSFER
    post: {balances: {by_version: {lib9c-1.20: {bob: 0.009007199254740993 Mead, carol: 340282366920938463481.821351505477763074 Mead, gas_pool: 4 Mead}, else: {bob: 0.009007199254740993 Mead, carol: 340282366920938463481.821351505477763074 Mead, proposer: 4 Mead}}}}

  - name: overdraft-past-2-128
    about: An amount of 2^128 + 1 raw units is not taken for 1.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 340282366920938463463.374607431768211457 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-BALANCE
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}}

  - name: to-the-proposer
    about: A transfer to the proposer adds to the fee.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: proposer, asset: 2 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: [MEAD-TRANSFER, MEAD-FEE]
    post: {balances: {by_version: {lib9c-1.20: {alice: 4 Mead, proposer: 2 Mead, gas_pool: 4 Mead}, else: {alice: 4 Mead, proposer: 6 Mead}}}}

  - name: to-the-mortgage-pool
    about: In lib9c 1.20 what is sent to the mortgage pool comes back with the refund.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: mortgage_pool, asset: 2 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-TRANSFER
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 4 Mead, proposer: 4 Mead, mortgage_pool: 2 Mead}}}}

  - name: recipient-pays-with-what-it-got
    about: Mead received in one transaction pays for the next.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 4 Mead}]}]}
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}, {outcome: ok, gas_used: 1, fee: 1 Mead}]}
        rule: [MEAD-TRANSFER, MEAD-FEE]
    post: {balances: {by_version: {lib9c-1.20: {alice: 2 Mead, bob: 3 Mead, gas_pool: 5 Mead}, else: {alice: 2 Mead, bob: 3 Mead, proposer: 5 Mead}}}}

  # The parties, and the order of the checks.
  - name: sender-is-not-the-signer
    about: Nobody sends from another account, and the signer pays for trying.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead, bob: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: bob, recipients: [{recipient: alice, asset: 1 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_signer, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-TRANSFER-SIGNER
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, bob: 10 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, bob: 10 Mead, proposer: 4 Mead}}}}

  - name: to-oneself
    about: A transfer to the sender is refused.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: alice, asset: 1 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_recipient, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-TRANSFER-RECIPIENT
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}}

  - name: limit-before-signer
    about: Gas is used before the parties are checked.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 3, actions: [{type: transfer, sender: bob, recipients: [{recipient: carol, asset: 1 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: 3, fee: 3 Mead}]}
        rule: MEAD-GAS-LIMIT
    post: {balances: {by_version: {lib9c-1.20: {alice: 7 Mead, gas_pool: 3 Mead}, else: {alice: 7 Mead, proposer: 3 Mead}}}}

  - name: signer-before-recipient
    about: A transfer from another account to that account fails on the signer.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: bob, recipients: [{recipient: bob, asset: 1 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_signer, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-TRANSFER-SIGNER
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}}

  - name: to-a-minter
    about: A minter cannot receive its currency.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: minter, asset: {currency: NCG, amount: 1}}]}]}]
        expect:
          outcome: ok
          transactions:
            - {outcome: invalid_transfer_minter, gas_used: {by_version: {ncip-15: 1, else: 4}}, fee: {by_version: {ncip-15: 1 Mead, else: 4 Mead}}}
        rule: MEAD-TRANSFER-MINTER
    post: {balances: {by_version: {ncip-15: {alice: 9 Mead, proposer: 1 Mead}, lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}, currencies/NCG/balances: {alice: 500, minter: 500}}

  - name: from-a-minter
    about: A minter cannot send its currency.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: minter, actions: [{type: transfer, sender: minter, recipients: [{recipient: bob, asset: {currency: NCG, amount: 1}}]}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_minter, gas_used: {by_version: {ncip-15: 1, else: 4}}, fee: 0 Mead}]}
        rule: MEAD-TRANSFER-MINTER
    post: {currencies/NCG/balances: {alice: 500, minter: 500}}

  - name: minter-of-another-currency
    about: A minter of NCG can receive Mead.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: minter, asset: 1 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: [MEAD-TRANSFER-MINTER, MEAD-TRANSFER]
    post: {balances: {by_version: {lib9c-1.20: {alice: 5 Mead, minter: 1 Mead, gas_pool: 4 Mead}, else: {alice: 5 Mead, minter: 1 Mead, proposer: 4 Mead}}}}

  - name: recipient-before-minter
    about: A minter that sends to itself fails on the recipient.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: minter, actions: [{type: transfer, sender: minter, recipients: [{recipient: minter, asset: {currency: NCG, amount: 1}}]}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_recipient, gas_used: {by_version: {ncip-15: 1, else: 4}}, fee: 0 Mead}]}
        rule: MEAD-TRANSFER-RECIPIENT
    post: {currencies/NCG/balances: {alice: 500, minter: 500}}

  - name: minter-before-amount
    about: A transfer of 0 to a minter fails on the minter.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: minter, asset: {currency: NCG, amount: 0}}]}]}]
        expect:
          outcome: ok
          transactions:
            - {outcome: invalid_transfer_minter, gas_used: {by_version: {ncip-15: 1, else: 4}}, fee: {by_version: {ncip-15: 1 Mead, else: 4 Mead}}}
        rule: MEAD-TRANSFER-MINTER
    post: {balances: {by_version: {ncip-15: {alice: 9 Mead, proposer: 1 Mead}, lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}, currencies/NCG/balances: {alice: 500, minter: 500}}

  - name: minter-before-balance
    about: An overdraft to a minter fails on the minter.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: minter, asset: {currency: NCG, amount: 501}}]}]}]
        expect:
          outcome: ok
          transactions:
            - {outcome: invalid_transfer_minter, gas_used: {by_version: {ncip-15: 1, else: 4}}, fee: {by_version: {ncip-15: 1 Mead, else: 4 Mead}}}
        rule: MEAD-TRANSFER-MINTER
    post: {balances: {by_version: {ncip-15: {alice: 9 Mead, proposer: 1 Mead}, lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}, currencies/NCG/balances: {alice: 500, minter: 500}}

  # Other currencies.
  - name: currency-with-minters
    about: Another currency moves for 4 gas as shipped, and for 1 in the text.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: NCG, amount: 500}}]}]}]
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: {by_version: {ncip-15: 1, else: 4}}, fee: {by_version: {ncip-15: 1 Mead, else: 4 Mead}}}
        rule: MEAD-TRANSFER
    post: {balances: {by_version: {ncip-15: {alice: 9 Mead, proposer: 1 Mead}, lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}, currencies/NCG/balances: {bob: 500, minter: 500}}

  - name: other-currency-with-a-limit-of-1
    about: Only the text fits a transfer of another currency in 1 gas.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 30}}]}]}]
        expect: {outcome: ok, transactions: [{outcome: {by_version: {ncip-15: ok, else: gas_limit_exceeded}}, gas_used: 1, fee: 1 Mead}]}
        rule: {by_version: {ncip-15: MEAD-TRANSFER, else: MEAD-GAS-LIMIT}}
    post: {balances: {by_version: {lib9c-1.20: {alice: 9 Mead, gas_pool: 1 Mead}, else: {alice: 9 Mead, proposer: 1 Mead}}}, currencies/GEM/balances: {by_version: {ncip-15: {alice: 70, bob: 30}, else: {alice: 100}}}}

  - name: overdraft-of-another-currency
    about: Mead does not cover a transfer of another currency.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 101}}]}]}]
        expect:
          outcome: ok
          transactions:
            - {outcome: insufficient_balance, gas_used: {by_version: {ncip-15: 1, else: 4}}, fee: {by_version: {ncip-15: 1 Mead, else: 4 Mead}}}
        rule: MEAD-BALANCE
    post: {balances: {by_version: {ncip-15: {alice: 9 Mead, proposer: 1 Mead}, lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}, currencies/GEM/balances: {alice: 100}}

  - name: mead-among-other-assets
    about: A transfer with Mead in any place uses 4 gas.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 30}}, {recipient: bob, asset: 1 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-TRANSFER
    post: {balances: {by_version: {lib9c-1.20: {alice: 5 Mead, bob: 1 Mead, gas_pool: 4 Mead}, else: {alice: 5 Mead, bob: 1 Mead, proposer: 4 Mead}}}, currencies/GEM/balances: {alice: 70, bob: 30}}

  - name: all-mead-sent-at-a-price-in-another-currency
    about: A mortgage in another currency leaves all Mead free to send.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: {currency: GEM, amount: 5}, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 10 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: {currency: GEM, amount: 20}}]}
        rule: [MEAD-TRANSFER, MEAD-FEE]
    post: {balances: {bob: 10 Mead}, currencies/GEM/balances: {by_version: {lib9c-1.20: {alice: 80, gas_pool: 20}, else: {alice: 80, proposer: 20}}}}

  # Several recipients.
  - name: no-recipients
    about: A transfer to nobody succeeds and uses the gas of one without Mead.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: []}]}]
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: {by_version: {ncip-15: 1, else: 4}}, fee: {by_version: {ncip-15: 1 Mead, else: 4 Mead}}}
        rule: MEAD-RECIPIENTS
    post: {balances: {by_version: {ncip-15: {alice: 9 Mead, proposer: 1 Mead}, lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}}

  - name: 99-and-100-recipients
    about: Up to 100 recipients cost 4 gas in all.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [*cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent]}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [*cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent]}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}, {outcome: ok, gas_used: 4, fee: 4 Mead}]}
        rule: [MEAD-RECIPIENTS, MEAD-TRANSFER]
    post: {balances: {by_version: {lib9c-1.20: {alice: 0.01 Mead, bob: 1.99 Mead, gas_pool: 8 Mead}, else: {alice: 0.01 Mead, bob: 1.99 Mead, proposer: 8 Mead}}}}

  - name: 101-recipients
    about: More than 100 recipients fail after the gas is used and before the sender is checked.
    pre: {height: 100, phase: *phase, balances: {alice: 20 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients:
          [*cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent]}]}]
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-RECIPIENTS
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: carol, recipients:
          [*cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent]}]}]
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-RECIPIENTS
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 3, actions: [{type: transfer, sender: alice, recipients:
          [*cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent,
          *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent, *cent]}]}]
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: 3, fee: 3 Mead}]}
        rule: MEAD-GAS-LIMIT
    post: {balances: {by_version: {lib9c-1.20: {alice: 9 Mead, gas_pool: 11 Mead}, else: {alice: 9 Mead, proposer: 11 Mead}}}}

  - name: all-or-nothing
    about: When the second recipient overdraws, the first gets nothing either.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 4 Mead}, {recipient: carol, asset: 3 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: 4, fee: 4 Mead}]}
        rule: [MEAD-BALANCE, MEAD-ACTION-DROPPED]
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}}

  - name: recipients-are-checked-in-turn
    about: An overdraft for the first recipient comes before a wrong second recipient.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 7 Mead}, {recipient: alice, asset: 1 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: 4, fee: 4 Mead}]}
        rule: MEAD-BALANCE
    post: {balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: 4 Mead}, else: {alice: 6 Mead, proposer: 4 Mead}}}}

  # Several actions.
  - name: earlier-transfer-stays
    about: A failed action drops only its own writes.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 6, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 2 Mead}]}, {type: game, fails: true}]}]
        expect: {outcome: ok, transactions: [{outcome: action_failed, gas_used: 5, fee: 5 Mead}]}
        rule: [MEAD-TRANSFER, MEAD-GAME]
    post: {balances: {by_version: {lib9c-1.20: {alice: 3 Mead, bob: 2 Mead, gas_pool: 5 Mead}, else: {alice: 3 Mead, bob: 2 Mead, proposer: 5 Mead}}}}

  - name: transfer-after-a-failed-action
    about: Only lib9c 1.20 runs a transfer after a failed action.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 6, actions: [{type: game, fails: true}, {type: transfer, sender: alice, recipients: [{recipient: bob, asset: 2 Mead}]}]}]
        expect:
          outcome: ok
          transactions:
            - {by_version: {lib9c-1.20: {outcome: action_failed, gas_used: 5, fee: 5 Mead}, else: {outcome: action_failed, gas_used: 1, fee: 1 Mead}}}
        rule: {by_version: {lib9c-1.20: [MEAD-GAME, MEAD-TRANSFER], else: [MEAD-GAME, MEAD-REST-SKIPPED]}}
    post: {balances: {by_version: {lib9c-1.20: {alice: 3 Mead, bob: 2 Mead, gas_pool: 5 Mead}, else: {alice: 9 Mead, proposer: 1 Mead}}}}

  - name: second-mortgage-is-for-the-gas-left
    about: After a transfer of all that is free, the refund covers the next action.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 5 Mead}]}, {type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 5, fee: 5 Mead}]}
        rule: [MEAD-TRANSFER, MEAD-FEE]
    post: {balances: {by_version: {lib9c-1.20: {bob: 5 Mead, gas_pool: 5 Mead}, else: {bob: 5 Mead, proposer: 5 Mead}}}}

  - name: proposer-spends-the-fee-of-its-first-action
    about: Per action, a proposer has its first fee back in time for the second action.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: alice
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 6, actions: [{type: game, gas: 2}, {type: transfer, sender: alice, recipients: [{recipient: bob, asset: 6 Mead}]}]}]
        expect: {outcome: ok, transactions: [{outcome: {by_version: {lib9c-1.20: insufficient_balance, else: ok}}, gas_used: 6, fee: 6 Mead}]}
        rule: {by_version: {lib9c-1.20: MEAD-BALANCE, else: MEAD-TRANSFER}}
    post: {balances: {by_version: {lib9c-1.20: {alice: 4 Mead, gas_pool: 6 Mead}, else: {alice: 4 Mead, bob: 6 Mead}}}}

  # The phases of the text.
  - name: transfer-gas-in-the-activation-phase
    about: In the activation phase Mead moves for 4 gas and another currency for 1.
    versions: [ncip-15]
    pre: {height: 100, phase: activation, balances: {alice: 10 Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 30}}]}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 0 Mead}, {outcome: ok, gas_used: 1, fee: 0 Mead}]}
        rule: MEAD-TRANSFER
    post: {balances: {alice: 9 Mead, bob: 1 Mead}, currencies/GEM/balances: {alice: 70, bob: 30}}

  - name: transfer-gas-in-the-validator-phase
    about: In the validator phase Mead moves for 4 gas and another currency for 1.
    versions: [ncip-15]
    pre: {height: 100, phase: validator, balances: {alice: 10 Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 30}}]}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}, {outcome: ok, gas_used: 1, fee: 1 Mead}]}
        rule: MEAD-TRANSFER
    post: {balances: {alice: 4 Mead, bob: 1 Mead, gas_pool: 5 Mead}, currencies/GEM/balances: {alice: 70, bob: 30}}

  - name: transfer-gas-in-the-market-phase
    about: In the market phase Mead moves for 4 gas and another currency for 1.
    versions: [ncip-15]
    pre: {height: 100, phase: market, balances: {alice: 10 Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 30}}]}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 4, fee: 4 Mead}, {outcome: ok, gas_used: 1, fee: 1 Mead}]}
        rule: MEAD-TRANSFER
    post: {balances: {alice: 4 Mead, bob: 1 Mead, gas_pool: 5 Mead}, currencies/GEM/balances: {alice: 70, bob: 30}}
