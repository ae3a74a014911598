# Which transactions and blocks are accepted, and which transactions a block leaves out.
format: 1
ruleset: mead
inherited_by: [lib9c-1.36]
names:
  alice: null
  bob: null
  admin: null
  proposer: null
  invite: null
  other_invite: null
  # The signers of a full block: s01 to s25, and keys where it takes more.
  for n from 1 to 25: {s$(n / 10)$(n % 10): null}
  for n from 26 to 300: {key$(n): null}
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
let:
  # A version whose activation has no end is tried at the height where lib9c's ends.
  last_height: 7200000 if activation_until == null else activation_until
  # A version with no limit per signer is tried at the limit that the others have.
  per_signer: 4 if max_per_signer == null else max_per_signer
  signer: 0
defs:
  phase: &phase {by_version: {ncip-15: fill_in, else: null}}
  old_phase: &old_phase {by_version: {ncip-15: activation, else: null}}
  limited_height: &limited_height {by_version: {lib9c-v200030: "$(max(7000000, max_per_signer_from))", else: 100}}
  plain: &plain {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
  # Free transactions that fill a block, as many of each signer as it may have.
  full_block: &full_block
    for n from 1 to max_transactions:
      - set: {signer: "ceil(n, per_signer)"}
      - signer: $('s' if signer <= 25 else 'key')$(signer / 10)$(signer % 10)
        max_gas_price: 0 Mead
        gas_limit: 4
        actions: [{type: game}]
cases:
  # Admission by fees.
  - name: admitted
    about: A funded transaction is admitted, and nothing changes.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-ADMIT
    post: {balances: {migrator: 1 Mead, alice: 4 Mead}, nonces: {}, height: 100}

  - name: nonce-and-action-are-not-looked-at
    about: Admission runs no action and checks no nonce.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, nonce: 7, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-ADMIT
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 9, fails: true}]}
        rule: MEAD-ADMIT
      - {op: admit, transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: []}, rule: MEAD-ADMIT}

  - name: two-actions
    about: A transaction has at most one action.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}, {type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ONE-ACTION

  - name: balance-at-the-boundary
    about: Price * limit may reach the balance but not pass it, except in lib9c 1.20.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 3.999999999999999999 Mead, gas_limit: 1, actions: [{type: game}]}
        rule: MEAD-ADMIT
      - op: admit
        transaction: {signer: alice, max_gas_price: 4 Mead, gas_limit: 1, actions: [{type: game}]}
        rule: MEAD-ADMIT
      - op: admit
        transaction: {signer: alice, max_gas_price: 4.000000000000000001 Mead, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-BALANCE}}

  - name: limit-4-with-a-balance-of-1
    about: A signer with 1 Mead needs a limit of 1 to be admitted (NineChronicles.Headless#2093).
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 1 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-BALANCE}}
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        rule: MEAD-ADMIT

  - name: balance-past-2-128
    about: Price * limit is compared exactly past 2^128.
    pre:
      height: 100
      phase: *phase
      balances: {migrator: 1 Mead, alice: 340282366920938463463.374607431768211459 Mead}
    steps:
      - op: admit
        transaction:
          signer: alice
          max_gas_price: 85070591730234615865.843651857942052864 Mead
          gas_limit: 4
          actions: [{type: game}]
        rule: MEAD-ADMIT
      - op: admit
        transaction:
          signer: alice
          max_gas_price: 85070591730234615865.843651857942052865 Mead
          gas_limit: 4
          actions: [{type: game}]
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-BALANCE}}

  - name: cost-does-not-wrap
    about: A price * limit of 2^64 or 2^128 raw units, or with the largest limit, is more than 4 Mead.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction:
          signer: alice
          max_gas_price: 0.000000000000000004 Mead
          gas_limit: "4611686018427387904"
          actions: [{type: game}]
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-BALANCE}}
      - op: admit
        transaction:
          signer: alice
          max_gas_price: 73.786976294838206464 Mead
          gas_limit: "4611686018427387904"
          actions: [{type: game}]
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-BALANCE}}
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: "9223372036854775807", actions: [{type: game}]}
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-BALANCE}}

  - name: price-or-limit-of-0
    about: A cost of 0 needs no balance.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-ADMIT
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 0, actions: [{type: game}]}
        rule: MEAD-ADMIT

  - name: gas-fields-left-out
    about: A transaction with neither price nor limit is not admitted (NineChronicles.Headless#2106).
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, else: tx_policy_violation}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, else: MEAD-ADMIT-GAS-FIELDS}}

  - name: price-without-a-limit
    about: A price alone is not admitted (libplanet#3529).
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, lib9c-1.20: argument, else: tx_policy_violation}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, else: MEAD-ADMIT-GAS-FIELDS}}

  - name: limit-without-a-price
    about: A limit alone is not admitted.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, lib9c-1.20: argument, else: tx_policy_violation}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, else: MEAD-ADMIT-GAS-FIELDS}}

  - name: negative-price
    about: Only lib9c v200030 admits a negative price (lib9c#2267).
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: -0.000000000000000001 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, lib9c-1.20: argument, else: ok}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, lib9c-1.20: MEAD-ADMIT-NOT-NEGATIVE, else: MEAD-ADMIT}}

  - name: negative-limit
    about: Only lib9c v200030 admits a negative limit (lib9c#2267).
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: -1, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, lib9c-1.20: argument, else: ok}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, lib9c-1.20: MEAD-ADMIT-NOT-NEGATIVE, else: MEAD-ADMIT}}

  - name: negative-price-and-limit
    about: Two negative fields make a positive cost, which lib9c v200030 compares with the balance (lib9c#2267).
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: -1 Mead, gas_limit: -4, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, lib9c-1.20: argument, else: ok}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, lib9c-1.20: MEAD-ADMIT-NOT-NEGATIVE, else: MEAD-ADMIT}}
      - op: admit
        transaction: {signer: alice, max_gas_price: -1 Mead, gas_limit: -5, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, lib9c-1.20: argument, else: tx_policy_violation}}}
        rule:
          by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, lib9c-1.20: MEAD-ADMIT-NOT-NEGATIVE, else: MEAD-ADMIT-BALANCE}

  - name: price-in-another-currency
    about: The balance check cannot compare another currency with Mead, whatever the amount.
    pre:
      height: 100
      phase: *phase
      balances: {migrator: 1 Mead, alice: 4 Mead}
      currencies: {GEM: {balances: {alice: 100}}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: {currency: GEM, amount: 1}, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: argument}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-MEAD-PRICE}}
      - op: admit
        transaction: {signer: alice, max_gas_price: {currency: GEM, amount: 0}, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: argument}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-MEAD-PRICE}}
      - op: admit
        transaction:
          signer: alice
          max_gas_price: {currency: GEM, amount: "10000000000000000000"}
          gas_limit: 4
          actions: [{type: game}]
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: argument}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-MEAD-PRICE}}

  - name: gas-fields-before-currency
    about: A missing limit is found before the currency is.
    pre:
      height: 100
      phase: *phase
      balances: {migrator: 1 Mead, alice: 4 Mead}
      currencies: {GEM: {balances: {alice: 100}}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: {currency: GEM, amount: 1}, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, lib9c-1.20: argument, else: tx_policy_violation}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, else: MEAD-ADMIT-GAS-FIELDS}}

  - name: missing-field-before-negative-field
    about: A negative price with no limit fails on the limit.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: -1 Mead, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, lib9c-1.20: argument, else: tx_policy_violation}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, else: MEAD-ADMIT-GAS-FIELDS}}

  - name: two-actions-and-no-gas-fields
    about: The text ignores the transaction, and the shipped code counts the actions first.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, actions: [{type: game}, {type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, else: tx_policy_violation}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, else: MEAD-ADMIT-ONE-ACTION}}

  - name: two-actions-before-currency
    about: The actions are counted before the currency is looked at.
    pre:
      height: 100
      phase: *phase
      balances: {migrator: 1 Mead, alice: 4 Mead}
      currencies: {GEM: {balances: {alice: 100}}}
    steps:
      - op: admit
        transaction:
          signer: alice
          max_gas_price: {currency: GEM, amount: 1}
          gas_limit: 4
          actions: [{type: game}, {type: game}]
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ONE-ACTION

  - name: activation-needs-only-the-fee
    about: Once fees decide, activation and its codes do not count.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}, listed: [bob], activated: [bob]}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-ADMIT
      - op: admit
        transaction:
          signer: alice
          nonce: 3
          max_gas_price: 1 Mead
          gas_limit: 4
          actions: [{type: activate_account, pending: invite, code: "0xbad0"}]
        rule: MEAD-ADMIT
      - op: admit
        transaction: {signer: bob, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-BALANCE

  - name: admin-pays-like-anyone
    about: Once fees decide, the admin needs gas fields too.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead}, admin: {address: admin, valid_until: 1000}}
    steps:
      - op: admit
        transaction: {signer: admin, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, else: tx_policy_violation}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, else: MEAD-ADMIT-GAS-FIELDS}}
      - op: admit
        transaction: {signer: admin, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-BALANCE}}

  - name: admission-in-the-validator-phase
    about: The validator phase admits by fees, with no Mead at the Migrator.
    versions: [ncip-15]
    pre: {height: 100, phase: validator, balances: {alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-ADMIT
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-BALANCE
      - op: admit
        transaction: {signer: alice, actions: [{type: game}]}
        expect: {outcome: ignored}
        rule: MEAD-ADMIT-NOT-IGNORED

  - name: admission-in-the-market-phase
    about: The market phase admits by fees, with no Mead at the Migrator.
    versions: [ncip-15]
    pre: {height: 100, phase: market, balances: {alice: 4 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-ADMIT
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 5, actions: [{type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-BALANCE
      - op: admit
        transaction: {signer: alice, actions: [{type: game}]}
        expect: {outcome: ignored}
        rule: MEAD-ADMIT-NOT-IGNORED

  # The obsolete action.
  - name: activation-just-before-the-obsolete-height
    about: >-
      For the block at height $('7,200,001' if next_height == 7200001 else next_height), `activate_account` is still
      admitted.
    versions: [ncip-15, lib9c-v200030]
    let: {next_height: last_height + 1}
    pre: {height: $(next_height - 1), phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction:
          signer: alice
          max_gas_price: 1 Mead
          gas_limit: 4
          actions: [{type: activate_account, pending: invite, code: "0xc0de"}]
        rule: MEAD-ADMIT
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-ADMIT

  - name: activation-at-the-obsolete-height
    about: >-
      For the block at height $('7,200,002' if next_height == 7200002 else next_height), `activate_account` is obsolete
      in lib9c v200030, but not in the text.
    versions: [ncip-15, lib9c-v200030]
    let: {next_height: last_height + 2}
    pre: {height: $(next_height - 1), phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction:
          signer: alice
          max_gas_price: 1 Mead
          gas_limit: 4
          actions: [{type: activate_account, pending: invite, code: "0xc0de"}]
        expect: {outcome: {by_version: {lib9c-v200030: tx_policy_violation, else: ok}}}
        rule: {by_version: {lib9c-v200030: MEAD-ADMIT-NOT-OBSOLETE, else: MEAD-ADMIT}}
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-ADMIT

  - name: activation-after-the-obsolete-height
    about: >-
      For the block at height $('7,200,003' if next_height == 7200003 else next_height), `activate_account` is obsolete
      in lib9c v200030, but not in the text.
    versions: [ncip-15, lib9c-v200030]
    let: {next_height: last_height + 3}
    pre: {height: $(next_height - 1), phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: admit
        transaction:
          signer: alice
          max_gas_price: 1 Mead
          gas_limit: 4
          actions: [{type: activate_account, pending: invite, code: "0xc0de"}]
        expect: {outcome: {by_version: {lib9c-v200030: tx_policy_violation, else: ok}}}
        rule: {by_version: {lib9c-v200030: MEAD-ADMIT-NOT-OBSOLETE, else: MEAD-ADMIT}}
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-ADMIT

  - name: obsolete-between-action-count-and-old-rules
    about: An obsolete activation fails after the actions are counted and before its code is checked.
    versions: [lib9c-v200030]
    pre: {height: $(last_height + 1), phase: *phase, pending_activations: {invite: "0xc0de"}}
    steps:
      - op: admit
        transaction:
          signer: alice
          actions:
            - {type: activate_account, pending: invite, code: "0xc0de"}
            - {type: activate_account, pending: invite, code: "0xc0de"}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ONE-ACTION
      - op: admit
        transaction: {signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-NOT-OBSOLETE
      - op: admit
        transaction: {signer: alice, actions: [{type: activate_account, pending: invite, code: "0xbad0"}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-NOT-OBSOLETE

  # The old rules.
  - name: migrator-just-under-1-mead
    about: Without phases, gas is not looked at until the Migrator holds 1 Mead.
    pre: {height: 100, phase: *phase, balances: {migrator: 0.999999999999999999 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, else: ok}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, else: MEAD-OLD-RULES}}
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: tx_policy_violation, else: ok}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-BALANCE, else: MEAD-OLD-RULES}}

  - name: migrator-just-over-1-mead
    about: With more than 1 Mead at the Migrator, fees decide.
    pre: {height: 100, phase: *phase, balances: {migrator: 1.000000000000000001 Mead}}
    steps:
      - op: admit
        transaction: {signer: alice, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ignored, else: tx_policy_violation}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-NOT-IGNORED, else: MEAD-ADMIT-GAS-FIELDS}}

  - name: activation-phase-with-a-funded-migrator
    about: With phases, the Migrator's balance does not end the old rules.
    versions: [ncip-15]
    pre: {height: 100, phase: activation, balances: {migrator: 1 Mead, alice: 4 Mead}, activated: [bob]}
    steps:
      - {op: admit, transaction: {signer: bob, actions: [{type: game}]}, rule: MEAD-OLD-RULES}
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ACTIVATED

  - name: old-rules-admit-known-signers
    about: The admin, an activated signer and a listed signer pass with no gas fields.
    pre: {height: 100, phase: *old_phase, admin: {address: admin, valid_until: 1000}, activated: [alice], listed: [bob]}
    steps:
      - {op: admit, transaction: {signer: admin, actions: [{type: game}]}, rule: MEAD-OLD-RULES}
      - {op: admit, transaction: {signer: alice, actions: [{type: game}]}, rule: MEAD-OLD-RULES}
      - {op: admit, transaction: {signer: bob, actions: [{type: game}]}, rule: MEAD-OLD-RULES}

  - name: old-rules-do-not-look-at-gas
    about: An activated signer passes with a price that it cannot pay, or in another currency.
    pre: {height: 100, phase: *old_phase, activated: [alice], currencies: {GEM: {balances: {bob: 1}}}}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 100 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-OLD-RULES
      - op: admit
        transaction: {signer: alice, max_gas_price: {currency: GEM, amount: 1}, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-OLD-RULES

  - name: old-rules-admit-bad-gas-fields
    about: An activated signer passes with negative or missing gas fields.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *old_phase, activated: [alice]}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: -1 Mead, gas_limit: -1, actions: [{type: game}]}
        rule: MEAD-OLD-RULES
      - {op: admit, transaction: {signer: alice, max_gas_price: 1 Mead, actions: [{type: game}]}, rule: MEAD-OLD-RULES}

  - name: stranger-while-someone-is-listed
    about: Only lib9c 1.20 admits an unknown signer while the old list has entries.
    pre: {height: 100, phase: *old_phase, balances: {alice: 4 Mead}, listed: [bob]}
    steps:
      - op: admit
        transaction: {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-OLD-RULES, else: MEAD-ADMIT-ACTIVATED}}

  - name: stranger-while-nobody-is-listed
    about: An empty old list admits everyone as shipped, but not in the text.
    pre: {height: 100, phase: *old_phase, activated: [bob]}
    steps:
      - op: admit
        transaction: {signer: alice, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: tx_policy_violation, else: ok}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT-ACTIVATED, else: MEAD-OLD-RULES}}

  - name: two-actions-under-the-old-rules
    about: The actions are counted before the old rules decide.
    pre: {height: 100, phase: *old_phase, listed: [bob]}
    steps:
      - op: admit
        transaction: {signer: bob, actions: [{type: game}, {type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ONE-ACTION
      - op: admit
        transaction: {signer: alice, actions: [{type: game}, {type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ONE-ACTION

  - name: activation-with-a-right-code
    about: A new account is admitted to activate itself, and the code stays.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *old_phase, listed: [bob], pending_activations: {invite: "0xc0de"}}
    steps:
      - op: admit
        transaction: {signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}
        rule: MEAD-ADMIT-ACTIVATION
    post: {pending_activations: {invite: "0xc0de"}}

  - name: activation-with-nonce-1
    about: An activation must be the first transaction of its signer.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *old_phase, listed: [bob], pending_activations: {invite: "0xc0de"}}
    steps:
      - op: admit
        transaction: {signer: alice, nonce: 1, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ACTIVATION

  - name: activation-with-a-wrong-code
    about: A wrong or unknown code is refused, even from a listed signer.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *old_phase, listed: [bob], pending_activations: {invite: "0xc0de"}}
    steps:
      - op: admit
        transaction: {signer: alice, actions: [{type: activate_account, pending: invite, code: "0xbad0"}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ACTIVATION
      - op: admit
        transaction: {signer: alice, actions: [{type: activate_account, pending: other_invite, code: "0xc0de"}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ACTIVATION
      - op: admit
        transaction: {signer: bob, actions: [{type: activate_account, pending: invite, code: "0xbad0"}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ACTIVATION

  # Validating a block.
  - name: valid-block
    about: Signers may take turns, each in nonce order, and nothing changes.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead, bob: 4 Mead}, nonces: {alice: 3}}
    steps:
      - {op: validate_block, transactions: [], rule: MEAD-BLOCK-SIZE}
      - op: validate_block
        transactions:
          - {signer: alice, nonce: 3, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: bob, nonce: 0, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 4, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        rule: MEAD-NONCE
    post: {balances: {migrator: 1 Mead, alice: 4 Mead, bob: 4 Mead}, nonces: {alice: 3}, height: 100}

  - name: wrong-nonces
    about:
      by_version:
        lib9c-v200030 lib9c-1.20: A used, skipped or repeated nonce makes a block invalid. Two that are swapped do not.
        else: A used, skipped, repeated or swapped nonce makes a block invalid.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead, bob: 4 Mead}, nonces: {alice: 3}}
    steps:
      - op: validate_block
        transactions: [{signer: alice, nonce: 2, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE
      - op: validate_block
        transactions: [{signer: alice, nonce: 4, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE
      - op: validate_block
        transactions:
          - {signer: alice, nonce: 3, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 3, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE
      - op: validate_block
        transactions:
          - {signer: alice, nonce: 4, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 3, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: invalid_tx_nonce, else: ok}}}
        rule: MEAD-NONCE

  - name: fees-do-not-add-up
    about: Each transaction is admitted against the tip, though the signer cannot pay for both.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: validate_block
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 4}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game, gas: 4}]}
        rule: MEAD-ADMIT

  - name: funds-from-the-same-block-do-not-count
    about: Mead sent earlier in the block does not admit its recipient.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: $(gas.transfer_mead + 6) Mead}}
    steps:
      - op: validate_block
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(gas.transfer_mead)
            actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: 4 Mead}]}]
          - {signer: bob, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: tx_policy_violation}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-ADMIT-BALANCE}}

  - name: one-refused-transaction
    about: One refused transaction makes the whole block invalid.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: validate_block
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}, {type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ONE-ACTION

  - name: block-with-a-price-in-another-currency
    about: A block is refused with the outcome of its first refused transaction.
    pre:
      height: 100
      phase: *phase
      balances: {migrator: 1 Mead, alice: 4 Mead}
      currencies: {GEM: {balances: {alice: 100}}}
    steps:
      - op: validate_block
        transactions:
          - {signer: alice, max_gas_price: {currency: GEM, amount: 1}, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}, {type: game}]}
        expect: {outcome: {by_version: {lib9c-1.20: tx_policy_violation, else: argument}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT-ONE-ACTION, else: MEAD-ADMIT-MEAD-PRICE}}

  - name: block-with-gas-fields-left-out
    about: >-
      A transaction without gas fields spoils a block as shipped, and is passed over in the text
      (NineChronicles.Headless#2106).
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: validate_block
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: ok, else: tx_policy_violation}}}
        rule: {by_version: {ncip-15: MEAD-ADMIT, else: MEAD-ADMIT-GAS-FIELDS}}

  - name: nonce-before-admission
    about: Nonces are checked before any transaction is admitted.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: validate_block
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}, {type: game}]}
          - {signer: alice, nonce: 5, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE

  - name: transactions-per-signer
    about: A signer may have $(per_signer) transactions in a block, and more only in lib9c 1.20.
    pre: {height: *limited_height, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - {op: validate_block, transactions: {for n from 1 to per_signer - 1: [*plain]}, rule: MEAD-NONCE}
      - {op: validate_block, transactions: {for n from 1 to per_signer: [*plain]}, rule: MEAD-NONCE}
      - op: validate_block
        transactions: {for n from 1 to per_signer + 1: [*plain]}
        expect: {outcome: {by_version: {lib9c-1.20: ok, else: invalid_block_tx_count_per_signer}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT, else: MEAD-BLOCK-PER-SIGNER}}

  - name: per-signer-before-admission
    about: The limit per signer is checked before any transaction is admitted.
    pre: {height: *limited_height, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: validate_block
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}, {type: game}]}
          - for n from 1 to per_signer: [*plain]
        expect: {outcome: {by_version: {lib9c-1.20: tx_policy_violation, else: invalid_block_tx_count_per_signer}}}
        rule: {by_version: {lib9c-1.20: MEAD-ADMIT-ONE-ACTION, else: MEAD-BLOCK-PER-SIGNER}}

  - name: ignored-transactions-are-not-counted
    about: An ignored transaction takes neither a nonce nor one of its signer's places.
    versions: [ncip-15]
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: validate_block
        transactions:
          - {signer: alice, nonce: $(per_signer + 5), actions: [{type: game}]}
          - for n from 0 to per_signer - 1: [{<<: *plain, nonce: $(n)}]
        rule: MEAD-BLOCK-PER-SIGNER

  - name: block-of-100
    about: A block may hold $(max_transactions) transactions.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: validate_block
        transactions: *full_block
        rule: MEAD-BLOCK-SIZE

  - name: block-of-101
    about: The size of a block is checked after its nonces and before the limit per signer.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: validate_block
        transactions: {for n from 1 to max_transactions + 1: [*plain]}
        expect: {outcome: invalid_block_tx_count}
        rule: MEAD-BLOCK-SIZE
      - op: validate_block
        transactions: [{for n from 1 to max_transactions: [*plain]}, {<<: *plain, nonce: 0}]
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE

  - name: block-of-200-and-201
    about: In lib9c 1.20 a block may hold $(max_transactions) transactions, all from one signer.
    versions: [lib9c-1.20]
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: validate_block
        transactions: {for n from 1 to max_transactions: [*plain]}
        rule: MEAD-BLOCK-SIZE
      - op: validate_block
        transactions: {for n from 1 to max_transactions + 1: [*plain]}
        expect: {outcome: invalid_block_tx_count}
        rule: MEAD-BLOCK-SIZE

  # Running a block.
  - name: block-uses-nonces-in-order
    about: A block takes each signer's next nonces, also for a failed transaction.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead, bob: 4 Mead}, nonces: {alice: 3}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, nonce: 3, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game, fails: true}]}
          - {signer: bob, nonce: 0, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 4, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: action_failed, gas_used: 1, fee: 1 Mead}
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
        rule: [MEAD-NONCE, MEAD-GAME, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post: {balances/alice: 2 Mead, balances/bob: 3 Mead, nonces: {alice: 5, bob: 1}, height: 101}

  - name: block-with-wrong-nonces
    about:
      by_version:
        lib9c-v200030 lib9c-1.20: >-
          A used, skipped or repeated nonce refuses the block, which changes nothing. Two that are swapped run.
        else: A used, skipped, repeated or swapped nonce refuses the block, which changes nothing.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead, bob: 4 Mead}, nonces: {alice: 3}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, nonce: 2, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE
      - op: block
        proposer: proposer
        transactions: [{signer: alice, nonce: 4, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, nonce: 3, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 3, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, nonce: 4, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 3, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: {by_version: {ncip-15: invalid_tx_nonce, else: ok}}}
        rule: MEAD-NONCE
    post:
      by_version:
        ncip-15: {balances: {migrator: 1 Mead, alice: 4 Mead, bob: 4 Mead}, nonces: {alice: 3}, height: 100}
        else: {nonces: {alice: 5}, height: 101}

  - name: replay-in-the-next-block
    about: A transaction cannot run twice.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 10 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: 1 Mead}]}
        rule: MEAD-USE-NONCE
      - op: block
        proposer: proposer
        transactions: [{signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}]
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE
    post: {balances/alice: 9 Mead, nonces: {alice: 1}, height: 101}

  - name: block-does-not-admit
    about: >-
      A block runs two actions in a transaction and $('five' if per_signer == 4 else per_signer + 1) transactions of a
      signer.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: $(per_signer + 6) Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}, {type: game}]}
          - for n from 1 to per_signer: [*plain]
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 2, fee: 2 Mead}
            - for n from 1 to per_signer: [{outcome: ok, gas_used: 1, fee: 1 Mead}]
        rule: MEAD-FEE
    post: {balances/alice: 4 Mead, nonces: {alice: $(per_signer + 1)}}

  - name: block-runs-or-ignores-missing-gas-fields
    about: A transaction without gas fields is left out in the text, and runs free as shipped.
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, nonce: 0, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions:
            - by_version:
                ncip-15: {outcome: ignored, gas_used: 0, fee: 0 Mead}
                else: {outcome: ok, gas_used: 1, fee: 0 Mead}
        rule: {by_version: {ncip-15: MEAD-IGNORED, else: MEAD-FREE}}
    post: {balances/alice: 4 Mead, nonces: {by_version: {ncip-15: {}, else: {alice: 1}}}, height: 101}

  - name: block-with-a-negative-limit
    about: A negative limit is left out in the text, and fails the block in lib9c v200030 (lib9c#2267).
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: -1, actions: [{type: game}]}]
        expect:
          by_version:
            ncip-15: {outcome: ok, transactions: [{outcome: ignored, gas_used: 0, fee: 0 Mead}]}
            else: {outcome: gas_limit_negative}
        rule: {by_version: {ncip-15: MEAD-IGNORED, else: MEAD-LIMIT-NOT-NEGATIVE}}
    post: {balances: {migrator: 1 Mead, alice: 4 Mead}, nonces: {}, height: {by_version: {ncip-15: 101, else: 100}}}

  - name: nonce-before-negative-limit
    about: Every nonce is checked before any limit.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *old_phase}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: -1, actions: [{type: game}]}
          - {signer: alice, nonce: 5, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE

  - name: ignored-in-the-fill-in-phase
    about: Missing and negative gas fields are left out whatever their nonce, and the rest of the block runs.
    versions: [ncip-15]
    pre: {height: 100, phase: fill_in, balances: {alice: 4 Mead}, currencies: {GEM: {balances: {alice: 9}}}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, actions: [{type: game}]}
          - {signer: alice, nonce: 7, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: -1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: {currency: GEM, amount: 1}, gas_limit: -1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ignored, gas_used: 0, fee: 0 Mead}
            - {outcome: ignored, gas_used: 0, fee: 0 Mead}
            - {outcome: ignored, gas_used: 0, fee: 0 Mead}
            - {outcome: ignored, gas_used: 0, fee: {currency: GEM, amount: 0}}
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
        rule: [MEAD-IGNORED, MEAD-FEE]
    post: {balances/alice: 3 Mead, nonces: {alice: 1}, height: 101}

  - name: ignored-in-the-validator-phase
    about: Missing and negative gas fields are left out whatever their nonce, and the rest of the block runs.
    versions: [ncip-15]
    pre: {height: 100, phase: validator, balances: {alice: 4 Mead}, currencies: {GEM: {balances: {alice: 9}}}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, actions: [{type: game}]}
          - {signer: alice, nonce: 7, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: -1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: {currency: GEM, amount: 1}, gas_limit: -1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ignored, gas_used: 0, fee: 0 Mead}
            - {outcome: ignored, gas_used: 0, fee: 0 Mead}
            - {outcome: ignored, gas_used: 0, fee: 0 Mead}
            - {outcome: ignored, gas_used: 0, fee: {currency: GEM, amount: 0}}
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
        rule: [MEAD-IGNORED, MEAD-FEE]
    post: {balances/alice: 3 Mead, nonces: {alice: 1}, height: 101}

  - name: ignored-in-the-market-phase
    about: Missing and negative gas fields are left out whatever their nonce, and the rest of the block runs.
    versions: [ncip-15]
    pre: {height: 100, phase: market, balances: {alice: 4 Mead}, currencies: {GEM: {balances: {alice: 9}}}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, actions: [{type: game}]}
          - {signer: alice, nonce: 7, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: -1 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: {currency: GEM, amount: 1}, gas_limit: -1, actions: [{type: game}]}
          - {signer: alice, nonce: 0, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ignored, gas_used: 0, fee: 0 Mead}
            - {outcome: ignored, gas_used: 0, fee: 0 Mead}
            - {outcome: ignored, gas_used: 0, fee: 0 Mead}
            - {outcome: ignored, gas_used: 0, fee: {currency: GEM, amount: 0}}
            - {outcome: ok, gas_used: 1, fee: 1 Mead}
        rule: [MEAD-IGNORED, MEAD-FEE]
    post: {balances/alice: 3 Mead, nonces: {alice: 1}, height: 101}

  - name: ignored-transaction-leaves-a-nonce-gap
    about: The nonce after that of an ignored transaction is not the next one.
    versions: [ncip-15]
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, nonce: 0, actions: [{type: game}]}
          - {signer: alice, nonce: 1, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE
      - op: validate_block
        transactions:
          - {signer: alice, nonce: 0, actions: [{type: game}]}
          - {signer: alice, nonce: 1, max_gas_price: 1 Mead, gas_limit: 4, actions: [{type: game}]}
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE

  - name: price-or-limit-of-0-is-not-ignored
    about: A field of 0 is present and not negative.
    versions: [ncip-15]
    pre: {height: 100, phase: *phase, balances: {migrator: 1 Mead, alice: 4 Mead}}
    steps:
      - op: block
        proposer: proposer
        transactions:
          - {signer: alice, max_gas_price: 0 Mead, gas_limit: 4, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 0, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: 1, fee: 0 Mead}
            - {outcome: argument_out_of_range, gas_used: 0, fee: 0 Mead}
        rule: [MEAD-FREE, MEAD-FEE-POSITIVE]
    post: {nonces: {alice: 2}}

  - name: nothing-is-ignored-in-the-activation-phase
    about: Before the fill-in phase a block needs no gas fields, and a negative limit fails it.
    versions: [ncip-15]
    pre: {height: 100, phase: activation, activated: [alice]}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: 1, fee: 0 Mead}]}
        rule: MEAD-FREE
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: -1, actions: [{type: game}]}]
        expect: {outcome: gas_limit_negative}
        rule: MEAD-LIMIT-NOT-NEGATIVE
    post: {nonces: {alice: 1}, height: 101}
