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
let:
  mead: 10^18
  mead_gas: gas.transfer_mead
  other_gas: gas.transfer_other
  # In whole Mead: what leaves 6 after the gas of a transfer of Mead.
  funds: mead_gas + 6
  # For a transfer without Mead: a limit that has room to spare in the text and none as shipped, and funds for it.
  other_limit: {by_version: {ncip-15: other_gas + 3, else: other_gas}}
  other_funds: other_limit + 6
  # From the validator phase on.
  late_mead_gas: validator_gas.transfer_mead
  late_other_gas: validator_gas.transfer_other
defs:
  phase: &phase {by_version: {ncip-15: fill_in, else: null}}
  cent: &cent {recipient: bob, asset: 0.01 Mead}
  too_many: &too_many {for n from 1 to max_recipients + 1: [*cent]}
  other_gas_paid: &other_gas_paid
    by_version:
      lib9c-1.20: {alice: $(other_funds - other_gas) Mead, gas_pool: $(other_gas) Mead}
      else: {alice: $(other_funds - other_gas) Mead, proposer: $(other_gas) Mead}
cases:
  # Mead.
  - name: mead-transfer-uses-4-gas
    about: A transfer of Mead moves the amount and costs $(mead_gas) gas.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead, bob: 1 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 2 Mead}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]}
        rule: [MEAD-TRANSFER, MEAD-FEE]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 4 Mead, bob: 3 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 4 Mead, bob: 3 Mead, proposer: $(mead_gas) Mead}
      nonces: {alice: 1}

  - name: limit-of-3
    about: A transfer of Mead does not fit a limit of $(mead_gas - 1).
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas - 1)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 2 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: gas_limit_exceeded, gas_used: $(mead_gas - 1), fee: $(mead_gas - 1) Mead}]
        rule: MEAD-GAS-LIMIT
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 7 Mead, gas_pool: $(mead_gas - 1) Mead}
          else: {alice: 7 Mead, proposer: $(mead_gas - 1) Mead}

  - name: smallest-amount
    about: One raw unit can be sent.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas + 1)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 0.000000000000000001 Mead}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]}
        rule: [MEAD-AMOUNT-POSITIVE, MEAD-REFUND]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 5.999999999999999999 Mead, bob: 0.000000000000000001 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 5.999999999999999999 Mead, bob: 0.000000000000000001 Mead, proposer: $(mead_gas) Mead}

  - name: amount-of-0
    about: A transfer of 0 fails and is charged.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 0 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: argument_out_of_range, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-AMOUNT-POSITIVE
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 6 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 6 Mead, proposer: $(mead_gas) Mead}

  - name: negative-amount
    about: A negative transfer takes nothing from the recipient.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead, bob: 5 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: -0.000000000000000001 Mead}]}
        expect:
          outcome: ok
          transactions: [{outcome: argument_out_of_range, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-AMOUNT-POSITIVE
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 6 Mead, bob: 5 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 6 Mead, bob: 5 Mead, proposer: $(mead_gas) Mead}

  - name: just-under-what-the-mortgage-leaves
    about: All but one raw unit of what the mortgage leaves can be sent.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 5.999999999999999999 Mead}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]}
        rule: MEAD-BALANCE
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 0.000000000000000001 Mead, bob: 5.999999999999999999 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 0.000000000000000001 Mead, bob: 5.999999999999999999 Mead, proposer: $(mead_gas) Mead}

  - name: all-that-the-mortgage-leaves
    about: Everything but the mortgage can be sent, and the refund comes afterwards.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas + 1)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 5 Mead}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]}
        rule: [MEAD-BALANCE, MEAD-REFUND]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 1 Mead, bob: 5 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 1 Mead, bob: 5 Mead, proposer: $(mead_gas) Mead}

  - name: just-over-what-the-mortgage-leaves
    about: The action cannot spend the part of the mortgage that will be refunded.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas + 1)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 5.000000000000000001 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: insufficient_balance, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-BALANCE
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 6 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 6 Mead, proposer: $(mead_gas) Mead}

  - name: refill-cannot-be-passed-on
    about: A signer with $(mead_gas) Mead spends it all on the gas of a transfer.
    pre: {height: 100, phase: *phase, balances: {alice: $(mead_gas) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 0.000000000000000001 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: insufficient_balance, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-BALANCE
    post: {balances: {by_version: {lib9c-1.20: {gas_pool: $(mead_gas) Mead}, else: {proposer: $(mead_gas) Mead}}}}

  - name: free-transfer-of-everything
    about: With no price the whole balance can be sent.
    pre: {height: 100, phase: *phase, balances: {alice: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 10 Mead}]}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: 0 Mead}]}
        rule: [MEAD-FREE, MEAD-TRANSFER]
    post: {balances: {bob: 10 Mead}}

  - name: underfunded-transfer
    about: A transfer whose mortgage is not covered moves nothing.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(funds + 1)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: invalid_operation, gas_used: $(mead_gas), fee: $(mead_gas) Mead}
                else: {outcome: insufficient_balance, gas_used: 0, fee: 0 Mead}
        rule: {by_version: {lib9c-1.20: MEAD-MORTGAGE-FULL, else: MEAD-FEE-COVERED}}
    post:
      balances: {by_version: {lib9c-1.20: {alice: 6 Mead, gas_pool: $(mead_gas) Mead}, else: {alice: $(funds) Mead}}}

  - name: amounts-past-2-53-2-64-and-2-128
    about: Large amounts move exactly.
    pre: {height: 100, phase: *phase, balances: {alice: $(2^53 + 2^64 + 2^128 + 3 + mead_gas * mead)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions:
              - type: transfer
                sender: alice
                recipients:
                  - {recipient: bob, asset: 0.009007199254740993 Mead}
                  - {recipient: carol, asset: 18.446744073709551617 Mead}
                  - {recipient: carol, asset: 340282366920938463463.374607431768211457 Mead}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]}
        rule: MEAD-TRANSFER
    post:
      balances:
        by_version:
          lib9c-1.20:
            bob: 0.009007199254740993 Mead
            carol: 340282366920938463481.821351505477763074 Mead
            gas_pool: $(mead_gas) Mead
          else:
            bob: 0.009007199254740993 Mead
            carol: 340282366920938463481.821351505477763074 Mead
            proposer: $(mead_gas) Mead

  - name: overdraft-past-2-128
    about: An amount of 2^128 + 1 raw units is not taken for 1.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions:
              - type: transfer
                sender: alice
                recipients: [{recipient: bob, asset: 340282366920938463463.374607431768211457 Mead}]
        expect:
          outcome: ok
          transactions: [{outcome: insufficient_balance, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-BALANCE
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 6 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 6 Mead, proposer: $(mead_gas) Mead}

  - name: to-the-proposer
    about: A transfer to the proposer adds to the fee.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: proposer, asset: 2 Mead}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]}
        rule: [MEAD-TRANSFER, MEAD-FEE]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 4 Mead, proposer: 2 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 4 Mead, proposer: $(mead_gas + 2) Mead}

  - name: to-the-mortgage-pool
    about: In lib9c 1.20 what is sent to the mortgage pool comes back with the refund.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: mortgage_pool, asset: 2 Mead}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]}
        rule: MEAD-TRANSFER
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 6 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 4 Mead, proposer: $(mead_gas) Mead, mortgage_pool: 2 Mead}

  - name: recipient-pays-with-what-it-got
    about: Mead received in one transaction pays for the next.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 4 Mead}]}]
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
        rule: [MEAD-TRANSFER, MEAD-FEE]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 2 Mead, bob: 3 Mead, gas_pool: $(mead_gas + 1) Mead}
          else: {alice: 2 Mead, bob: 3 Mead, proposer: $(mead_gas + 1) Mead}

  # The parties, and the order of the checks.
  - name: sender-is-not-the-signer
    about: Nobody sends from another account, and the signer pays for trying.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead, bob: 10 Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: bob, recipients: [{recipient: alice, asset: 1 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: invalid_transfer_signer, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-TRANSFER-SIGNER
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 6 Mead, bob: 10 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 6 Mead, bob: 10 Mead, proposer: $(mead_gas) Mead}

  - name: to-oneself
    about: A transfer to the sender is refused.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: alice, asset: 1 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: invalid_transfer_recipient, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-TRANSFER-RECIPIENT
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 6 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 6 Mead, proposer: $(mead_gas) Mead}

  - name: limit-before-signer
    about: Gas is used before the parties are checked.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas - 1)
            actions: [{type: transfer, sender: bob, recipients: [{recipient: carol, asset: 1 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: gas_limit_exceeded, gas_used: $(mead_gas - 1), fee: $(mead_gas - 1) Mead}]
        rule: MEAD-GAS-LIMIT
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 7 Mead, gas_pool: $(mead_gas - 1) Mead}
          else: {alice: 7 Mead, proposer: $(mead_gas - 1) Mead}

  - name: signer-before-recipient
    about: A transfer from another account to that account fails on the signer.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: bob, recipients: [{recipient: bob, asset: 1 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: invalid_transfer_signer, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-TRANSFER-SIGNER
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 6 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 6 Mead, proposer: $(mead_gas) Mead}

  - name: to-a-minter
    about: A minter cannot receive its currency.
    pre:
      height: 100
      phase: *phase
      balances: {alice: $(other_funds) Mead}
      currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(other_limit)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: minter, asset: {currency: NCG, amount: 1}}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: invalid_transfer_minter, gas_used: $(other_gas), fee: $(other_gas) Mead}
        rule: MEAD-TRANSFER-MINTER
    post: {balances: *other_gas_paid, currencies/NCG/balances: {alice: 500, minter: 500}}

  - name: from-a-minter
    about: A minter cannot send its currency.
    pre:
      height: 100
      phase: *phase
      balances: {alice: 10 Mead}
      currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: minter
            actions:
              - {type: transfer, sender: minter, recipients: [{recipient: bob, asset: {currency: NCG, amount: 1}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_minter, gas_used: $(other_gas), fee: 0 Mead}]}
        rule: MEAD-TRANSFER-MINTER
    post: {currencies/NCG/balances: {alice: 500, minter: 500}}

  - name: minter-of-another-currency
    about: A minter of NCG can receive Mead.
    pre:
      height: 100
      phase: *phase
      balances: {alice: $(funds) Mead}
      currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: minter, asset: 1 Mead}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]}
        rule: [MEAD-TRANSFER-MINTER, MEAD-TRANSFER]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 5 Mead, minter: 1 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 5 Mead, minter: 1 Mead, proposer: $(mead_gas) Mead}

  - name: recipient-before-minter
    about: A minter that sends to itself fails on the recipient.
    pre:
      height: 100
      phase: *phase
      balances: {alice: 10 Mead}
      currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: minter
            actions:
              - {type: transfer, sender: minter, recipients: [{recipient: minter, asset: {currency: NCG, amount: 1}}]}
        expect:
          outcome: ok
          transactions: [{outcome: invalid_transfer_recipient, gas_used: $(other_gas), fee: 0 Mead}]
        rule: MEAD-TRANSFER-RECIPIENT
    post: {currencies/NCG/balances: {alice: 500, minter: 500}}

  - name: minter-before-amount
    about: A transfer of 0 to a minter fails on the minter.
    pre:
      height: 100
      phase: *phase
      balances: {alice: $(other_funds) Mead}
      currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(other_limit)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: minter, asset: {currency: NCG, amount: 0}}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: invalid_transfer_minter, gas_used: $(other_gas), fee: $(other_gas) Mead}
        rule: MEAD-TRANSFER-MINTER
    post: {balances: *other_gas_paid, currencies/NCG/balances: {alice: 500, minter: 500}}

  - name: minter-before-balance
    about: An overdraft to a minter fails on the minter.
    pre:
      height: 100
      phase: *phase
      balances: {alice: $(other_funds) Mead}
      currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(other_limit)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: minter, asset: {currency: NCG, amount: 501}}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: invalid_transfer_minter, gas_used: $(other_gas), fee: $(other_gas) Mead}
        rule: MEAD-TRANSFER-MINTER
    post: {balances: *other_gas_paid, currencies/NCG/balances: {alice: 500, minter: 500}}

  # Other currencies.
  - name: currency-with-minters
    about: >-
      Another currency moves for $(4 if phases else other_gas) gas as shipped, and for $(other_gas if phases else 1) in
      the text.
    pre:
      height: 100
      phase: *phase
      balances: {alice: $(other_funds) Mead}
      currencies: {NCG: {minters: [minter], balances: {alice: 500, minter: 500}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(other_limit)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: NCG, amount: 500}}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: $(other_gas), fee: $(other_gas) Mead}
        rule: MEAD-TRANSFER
    post: {balances: *other_gas_paid, currencies/NCG/balances: {bob: 500, minter: 500}}

  - name: other-currency-with-a-limit-of-1
    about: Only the text fits a transfer of another currency in $(limit) gas.
    let: {limit: {by_version: {ncip-15: other_gas, else: 1}}}
    pre: {height: 100, phase: *phase, balances: {alice: $(limit + 9) Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(limit)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 30}}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: {by_version: {ncip-15: ok, else: gas_limit_exceeded}}, gas_used: $(limit), fee: $(limit) Mead}
        rule: {by_version: {ncip-15: MEAD-TRANSFER, else: MEAD-GAS-LIMIT}}
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 9 Mead, gas_pool: $(limit) Mead}
          else: {alice: 9 Mead, proposer: $(limit) Mead}
      currencies/GEM/balances: {by_version: {ncip-15: {alice: 70, bob: 30}, else: {alice: 100}}}

  - name: overdraft-of-another-currency
    about: Mead does not cover a transfer of another currency.
    pre:
      height: 100
      phase: *phase
      balances: {alice: $(other_funds) Mead}
      currencies: {GEM: {balances: {alice: 100}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(other_limit)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 101}}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: insufficient_balance, gas_used: $(other_gas), fee: $(other_gas) Mead}
        rule: MEAD-BALANCE
    post: {balances: *other_gas_paid, currencies/GEM/balances: {alice: 100}}

  - name: mead-among-other-assets
    about: A transfer with Mead in any place uses $(mead_gas) gas.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions:
              - type: transfer
                sender: alice
                recipients: [{recipient: bob, asset: {currency: GEM, amount: 30}}, {recipient: bob, asset: 1 Mead}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]}
        rule: MEAD-TRANSFER
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 5 Mead, bob: 1 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 5 Mead, bob: 1 Mead, proposer: $(mead_gas) Mead}
      currencies/GEM/balances: {alice: 70, bob: 30}

  - name: all-mead-sent-at-a-price-in-another-currency
    about: A mortgage in another currency leaves all Mead free to send.
    pre:
      height: 100
      phase: *phase
      balances: {alice: 10 Mead}
      currencies: {GEM: {balances: {alice: $(5 * mead_gas + 80)}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: {currency: GEM, amount: 5}
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 10 Mead}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok, gas_used: $(mead_gas), fee: {currency: GEM, amount: $(5 * mead_gas)}}]
        rule: [MEAD-TRANSFER, MEAD-FEE]
    post:
      balances: {bob: 10 Mead}
      currencies/GEM/balances:
        by_version: {lib9c-1.20: {alice: 80, gas_pool: $(5 * mead_gas)}, else: {alice: 80, proposer: $(5 * mead_gas)}}

  # Several recipients.
  - name: no-recipients
    about: A transfer to nobody succeeds and uses the gas of one without Mead.
    pre: {height: 100, phase: *phase, balances: {alice: $(other_funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(other_limit)
            actions: [{type: transfer, sender: alice, recipients: []}]
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: $(other_gas), fee: $(other_gas) Mead}
        rule: MEAD-RECIPIENTS
    post: {balances: *other_gas_paid}

  - name: 99-and-100-recipients
    about: Up to $(max_recipients) recipients cost $(mead_gas) gas in all.
    let: {cent: mead / 100}
    pre: {height: 100, phase: *phase, balances: {alice: $(2 * mead_gas * mead + 2 * max_recipients * cent)}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: {for n from 1 to max_recipients - 1: [*cent]}}]
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: {for n from 1 to max_recipients: [*cent]}}]
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}
            - {outcome: ok, gas_used: $(mead_gas), fee: $(mead_gas) Mead}
        rule: [MEAD-RECIPIENTS, MEAD-TRANSFER]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 0.01 Mead, bob: $((2 * max_recipients - 1) * cent), gas_pool: $(2 * mead_gas) Mead}
          else: {alice: 0.01 Mead, bob: $((2 * max_recipients - 1) * cent), proposer: $(2 * mead_gas) Mead}

  - name: 101-recipients
    about: More than $(max_recipients) recipients fail after the gas is used and before the sender is checked.
    pre: {height: 100, phase: *phase, balances: {alice: $(3 * mead_gas + 8) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: *too_many}]
        expect:
          outcome: ok
          transactions: [{outcome: argument_out_of_range, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-RECIPIENTS
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: carol, recipients: *too_many}]
        expect:
          outcome: ok
          transactions: [{outcome: argument_out_of_range, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-RECIPIENTS
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas - 1)
            actions: [{type: transfer, sender: alice, recipients: *too_many}]
        expect:
          outcome: ok
          transactions: [{outcome: gas_limit_exceeded, gas_used: $(mead_gas - 1), fee: $(mead_gas - 1) Mead}]
        rule: MEAD-GAS-LIMIT
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 9 Mead, gas_pool: $(3 * mead_gas - 1) Mead}
          else: {alice: 9 Mead, proposer: $(3 * mead_gas - 1) Mead}

  - name: all-or-nothing
    about: When the second recipient overdraws, the first gets nothing either.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions:
              - type: transfer
                sender: alice
                recipients: [{recipient: bob, asset: 4 Mead}, {recipient: carol, asset: 3 Mead}]
        expect:
          outcome: ok
          transactions: [{outcome: insufficient_balance, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: [MEAD-BALANCE, MEAD-ACTION-DROPPED]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 6 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 6 Mead, proposer: $(mead_gas) Mead}

  - name: recipients-are-checked-in-turn
    about: An overdraft for the first recipient comes before a wrong second recipient.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions:
              - type: transfer
                sender: alice
                recipients: [{recipient: bob, asset: 7 Mead}, {recipient: alice, asset: 1 Mead}]
        expect:
          outcome: ok
          transactions: [{outcome: insufficient_balance, gas_used: $(mead_gas), fee: $(mead_gas) Mead}]
        rule: MEAD-BALANCE
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 6 Mead, gas_pool: $(mead_gas) Mead}
          else: {alice: 6 Mead, proposer: $(mead_gas) Mead}

  # Several actions.
  - name: earlier-transfer-stays
    about: A failed action drops only its own writes.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas + 2)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: 2 Mead}]}
              - {type: game, fails: true}
        expect:
          outcome: ok
          transactions: [{outcome: action_failed, gas_used: $(mead_gas + 1), fee: $(mead_gas + 1) Mead}]
        rule: [MEAD-TRANSFER, MEAD-GAME]
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 3 Mead, bob: 2 Mead, gas_pool: $(mead_gas + 1) Mead}
          else: {alice: 3 Mead, bob: 2 Mead, proposer: $(mead_gas + 1) Mead}

  - name: transfer-after-a-failed-action
    about: Only lib9c 1.20 runs a transfer after a failed action.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas + 2)
            actions:
              - {type: game, fails: true}
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: 2 Mead}]}
        expect:
          outcome: ok
          transactions:
            - by_version:
                lib9c-1.20: {outcome: action_failed, gas_used: $(mead_gas + 1), fee: $(mead_gas + 1) Mead}
                else: {outcome: action_failed, gas_used: 1, fee: 1 Mead}
        rule: {by_version: {lib9c-1.20: [MEAD-GAME, MEAD-TRANSFER], else: [MEAD-GAME, MEAD-REST-SKIPPED]}}
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 3 Mead, bob: 2 Mead, gas_pool: $(mead_gas + 1) Mead}
          else: {alice: $(funds - 1) Mead, proposer: 1 Mead}

  - name: second-mortgage-is-for-the-gas-left
    about: After a transfer of all that is free, the refund covers the next action.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas + 1)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 5 Mead}]}, {type: game}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(mead_gas + 1), fee: $(mead_gas + 1) Mead}]}
        rule: [MEAD-TRANSFER, MEAD-FEE]
    post:
      balances:
        by_version:
          lib9c-1.20: {bob: 5 Mead, gas_pool: $(mead_gas + 1) Mead}
          else: {bob: 5 Mead, proposer: $(mead_gas + 1) Mead}

  - name: proposer-spends-the-fee-of-its-first-action
    about: Per action, a proposer has its first fee back in time for the second action.
    pre: {height: 100, phase: *phase, balances: {alice: $(funds) Mead}}
    steps:
      - op: evaluate
        proposer: alice
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas + 2)
            actions:
              - {type: game, gas: 2}
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: 6 Mead}]}
        expect:
          outcome: ok
          transactions:
            - outcome: {by_version: {lib9c-1.20: insufficient_balance, else: ok}}
              gas_used: $(mead_gas + 2)
              fee: $(mead_gas + 2) Mead
        rule: {by_version: {lib9c-1.20: MEAD-BALANCE, else: MEAD-TRANSFER}}
    post:
      balances:
        by_version:
          lib9c-1.20: {alice: 4 Mead, gas_pool: $(mead_gas + 2) Mead}
          else: {alice: $(mead_gas) Mead, bob: 6 Mead}

  # The phases of the text.
  - name: transfer-gas-in-the-activation-phase
    about: In the activation phase Mead moves for $(mead_gas) gas and another currency for $(other_gas).
    versions: [ncip-15]
    pre: {height: 100, phase: activation, balances: {alice: 10 Mead}, currencies: {GEM: {balances: {alice: 100}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(other_gas + 3)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 30}}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: $(mead_gas), fee: 0 Mead}
            - {outcome: ok, gas_used: $(other_gas), fee: 0 Mead}
        rule: MEAD-TRANSFER
    post: {balances: {alice: 9 Mead, bob: 1 Mead}, currencies/GEM/balances: {alice: 70, bob: 30}}

  - name: transfer-gas-in-the-validator-phase
    about: In the validator phase Mead moves for $(late_mead_gas) gas and another currency for $(late_other_gas).
    versions: [ncip-15]
    pre:
      height: 100
      phase: validator
      balances: {alice: $(late_mead_gas + late_other_gas + 5) Mead}
      currencies: {GEM: {balances: {alice: 100}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(late_mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(late_other_gas + 3)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 30}}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: $(late_mead_gas), fee: $(late_mead_gas) Mead}
            - {outcome: ok, gas_used: $(late_other_gas), fee: $(late_other_gas) Mead}
        rule: MEAD-TRANSFER
    post:
      balances: {alice: 4 Mead, bob: 1 Mead, gas_pool: $(late_mead_gas + late_other_gas) Mead}
      currencies/GEM/balances: {alice: 70, bob: 30}

  - name: transfer-gas-in-the-market-phase
    about: In the market phase Mead moves for $(late_mead_gas) gas and another currency for $(late_other_gas).
    versions: [ncip-15]
    pre:
      height: 100
      phase: market
      balances: {alice: $(late_mead_gas + late_other_gas + 5) Mead}
      currencies: {GEM: {balances: {alice: 100}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(late_mead_gas)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 1 Mead}]}]
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(late_other_gas + 3)
            actions:
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: GEM, amount: 30}}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: $(late_mead_gas), fee: $(late_mead_gas) Mead}
            - {outcome: ok, gas_used: $(late_other_gas), fee: $(late_other_gas) Mead}
        rule: MEAD-TRANSFER
    post:
      balances: {alice: 4 Mead, bob: 1 Mead, gas_pool: $(late_mead_gas + late_other_gas) Mead}
      currencies/GEM/balances: {alice: 70, bob: 30}
