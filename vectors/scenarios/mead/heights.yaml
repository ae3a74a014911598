# The rules that the shipped code switches on and off by height. A block is at the tip's height + 1.
format: 1
ruleset: mead
versions: [lib9c-v200030, lib9c-1.20]
inherited_by: [lib9c-1.36]
names:
  alice: null
  bob: null
  proposer: null
let: {}
defs:
  plain: &plain {signer: alice, actions: []}
  one_too_many: &one_too_many {for n from 1 to max_per_signer + 1: [*plain]}
  crystal: &crystal {CRYSTAL: {balances: {alice: 5}}}
  sends: &sends
    signer: alice
    actions: [{type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: CRYSTAL, amount: 2}}]}]
  refused: &refused {outcome: invalid_block_tx_count}
cases:
  - name: five-of-one-signer-before-the-limit
    about: >-
      The block at $('2,800,000' if next_height == 2800000 else next_height) may hold any number of one signer's
      transactions.
    versions: [lib9c-v200030]
    let: {next_height: max_per_signer_from - 1}
    pre: {height: $(next_height - 1)}
    steps:
      - {op: validate_block, transactions: *one_too_many, rule: MEAD-ADMIT}

  - name: five-of-one-signer-from-the-limit
    about: >-
      The block at $('2,800,001' if next_height == 2800001 else next_height) may hold
      $('four' if max_per_signer == 4 else max_per_signer).
    versions: [lib9c-v200030]
    let: {next_height: max_per_signer_from}
    pre: {height: $(next_height - 1)}
    steps:
      - op: validate_block
        transactions: *one_too_many
        expect: {outcome: invalid_block_tx_count_per_signer}
        rule: MEAD-BLOCK-PER-SIGNER

  - name: empty-block-before
    about: The block at $('2,173,700' if next_height == 2173700 else next_height) may be empty, and the next may not.
    let: {next_height: nonempty_blocks.from - 1}
    pre: {height: $(next_height - 1)}
    steps:
      - {op: validate_block, transactions: [], rule: MEAD-BLOCK-SIZE}
      - {op: block, proposer: proposer, transactions: []}
      - {op: validate_block, transactions: [], expect: *refused, rule: MEAD-BLOCK-SIZE}
      - {op: validate_block, transactions: [*plain], rule: MEAD-BLOCK-SIZE}

  - name: empty-block-after
    about: The block at $('3,924,699' if next_height == 3924699 else next_height) is the last that may not be empty.
    let: {next_height: nonempty_blocks.until}
    pre: {height: $(next_height - 1)}
    steps:
      - {op: validate_block, transactions: [], expect: *refused, rule: MEAD-BLOCK-SIZE}
      - {op: block, proposer: proposer, transactions: [*plain]}
      - {op: validate_block, transactions: [], rule: MEAD-BLOCK-SIZE}

  - name: crystal-before-the-lock
    about: At $('6,219,999' if next_height == 6219999 else next_height) anyone may send CRYSTAL.
    let: {next_height: transfer_lock.from - 1}
    pre: {height: $(next_height - 1), currencies: *crystal}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [*sends]
        expect: {transactions: [{outcome: ok}]}
        rule: MEAD-TRANSFER
    post: {currencies/CRYSTAL/balances: {alice: 3, bob: 2}}

  - name: crystal-from-the-lock
    about: >-
      From $('6,220,000' if next_height == 6220000 else next_height) a player may not, and the transfer's gas is used.
    let: {next_height: transfer_lock.from}
    pre: {height: $(next_height - 1), currencies: *crystal}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [*sends]
        expect: {transactions: [{outcome: invalid_transfer_currency, gas_used: $(gas.transfer_other)}]}
        rule: MEAD-TRANSFER-CURRENCY
    post: {currencies/CRYSTAL/balances: {alice: 5}}

  - name: crystal-lock-before-the-balance
    about: The lock is looked at before the amount.
    pre: {height: $(transfer_lock.from + 780000), currencies: {CRYSTAL: {}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [*sends]
        expect: {transactions: [{outcome: invalid_transfer_currency}]}
        rule: MEAD-TRANSFER-CURRENCY

  - name: crystal-with-minters-is-another-currency
    about: A currency with the same ticker and a minter is not locked.
    pre: {height: $(transfer_lock.from + 780000), currencies: {CRYSTAL: {minters: [proposer], balances: {alice: 5}}}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [*sends]
        expect: {transactions: [{outcome: ok}]}
        rule: MEAD-TRANSFER
