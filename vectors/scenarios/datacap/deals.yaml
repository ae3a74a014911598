# The market uses and restores DataCap. Both methods end with actors-v8.
format: 1
ruleset: datacap
inherited_by: [actors-v10, fip-0118]
names:
  market: f05
  root: f080
  ann: f0101
  carl: f01000
  nora: f01001
  nobody: f01999
let: {}
defs:
  wrong_caller: &wrong_caller {by_version: {fip-0028 actors-v6 actors-v7: sys_forbidden, else: forbidden}}
  unknown_method: &unknown_method
    by_version: {fip-0028 actors-v6 actors-v7: sys_invalid_method, else: unhandled_message}
  with_deals: &with_deals [fip-0028, actors-v6, actors-v7, actors-v8]
  with_tokens: &with_tokens [actors-v9, actors-v18]
  largest_amount: &largest_amount $(2^1016 - 1)  # a sign byte and 127 more
  too_long: &too_long $(2^1016)  # 129 bytes
  start: &start
    next_id: 2000
    accounts: {ann: ann.key, nora: nora.key, carl: carl.key}
    root: root
    multisig: {signers: [ann], threshold: 1}
    verifiers: {nora: $(4 * min_size)}
    clients: {carl: $(4 * min_size)}
cases:
  # Using bytes.
  - name: use-the-minimum
    about: A deal of exactly the minimum size is taken from the balance, and no verifier is touched.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(min_size), rule: DATACAP-USE}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {carl: $(3 * min_size)}}

  - name: use-just-over-minimum
    about: A deal need not be a multiple of the minimum size.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(min_size + 1), rule: DATACAP-USE}
    post: {clients: {carl: $(3 * min_size - 1)}}

  - name: use-just-under-minimum
    about: A deal one byte under the minimum size is refused.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-MIN-SIZE}
    post: {clients: {carl: $(4 * min_size)}}

  - name: use-zero-or-negative
    about: A deal of zero or negative size is refused.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: 0,
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-MIN-SIZE}
      - {op: use_bytes, from: market, address: carl, size: $(-min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-MIN-SIZE}
    post: {clients: {carl: $(4 * min_size)}}

  - name: rest-just-over-minimum-stays
    about: A rest one byte over the minimum size is kept.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(3 * min_size - 1), rule: DATACAP-USE}
    post: {clients: {carl: $(min_size + 1)}}

  - name: rest-of-the-minimum-stays
    about: A rest of exactly the minimum size is kept.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(3 * min_size), rule: DATACAP-USE}
    post: {clients: {carl: $(min_size)}}

  - name: rest-just-under-minimum-is-dropped
    about: A rest one byte under the minimum size is lost, and nobody is refunded.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(3 * min_size + 1), rule: DATACAP-USE-DROPS-REST}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {}}

  - name: use-just-under-balance
    about: A rest of one byte is lost.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(4 * min_size - 1), rule: DATACAP-USE-DROPS-REST}
    post: {clients: {}}

  - name: use-whole-balance
    about: A client that uses everything is deleted, so the next deal does not find it.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(4 * min_size), rule: DATACAP-USE}
      - {op: use_bytes, from: market, address: carl, size: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-USE-CLIENT-KNOWN}
    post: {clients: {}}

  - name: use-just-over-balance
    about: A deal one byte over the balance is refused.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(4 * min_size + 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-WITHIN-BALANCE}
    post: {clients: {carl: $(4 * min_size)}}

  - name: dropped-client-can-be-appointed
    about: A client whose rest was dropped is really gone.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(3 * min_size + 1), rule: DATACAP-USE-DROPS-REST}
      - {op: add_verifier, from: root, address: carl, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
    post: {clients: {}, verifiers/carl: $(min_size)}

  - name: small-balance-cannot-be-used
    about: A client under the minimum size is found, but can make no deal.
    versions: *with_deals
    pre: {<<: *start, clients: {carl: $(min_size - 1)}}
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-MIN-SIZE}
      - {op: use_bytes, from: market, address: carl, size: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-WITHIN-BALANCE}
    post: {clients: {carl: $(min_size - 1)}}

  - name: use-by-non-client
    about: Neither a stranger, a verifier, the root nor a missing actor has bytes to use.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: ann, size: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-USE-CLIENT-KNOWN}
      - {op: use_bytes, from: market, address: nora, size: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-USE-CLIENT-KNOWN}
      - {op: use_bytes, from: market, address: root, size: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-USE-CLIENT-KNOWN}
      - {op: use_bytes, from: market, address: nobody, size: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-USE-CLIENT-KNOWN}

  - name: only-the-market-uses
    about: Neither the client nor the root can use bytes.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: carl, address: carl, size: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-MARKET-ONLY}
      - {op: use_bytes, from: root, address: carl, size: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-MARKET-ONLY}
    post: {clients: {carl: $(4 * min_size)}}

  - name: use-caller-before-size
    about: A wrong caller is reported before a small deal.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: carl, address: carl, size: $(min_size - 1),
         expect: {outcome: *wrong_caller}, rule: DATACAP-MARKET-ONLY}

  - name: use-size-before-client
    about: A small deal is reported before an unknown client.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: ann, size: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-MIN-SIZE}

  - name: use-at-the-wire-limit
    about: A size of 128 bytes decodes and is over the balance, and one of 129 bytes does not decode.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: *largest_amount,
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-WITHIN-BALANCE}
      - {op: use_bytes, from: market, address: carl, size: *too_long,
         expect: {outcome: serialization}, rule: DATACAP-AMOUNT-DECODES}

  - name: use-around-2-pow-53
    about: Sizes and balances near 2^53 are compared and subtracted exactly.
    versions: *with_deals
    pre: {<<: *start, clients: {carl: "9007199254740992"}}
    steps:
      - {op: use_bytes, from: market, address: carl, size: "9007199254740993",
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-WITHIN-BALANCE}
      - {op: use_bytes, from: market, address: carl, size: $(min_size + 1), rule: DATACAP-USE}
    post: {clients: {carl: $(2^53 - min_size - 1)}}

  - name: use-around-2-pow-64
    about: Sizes and balances near 2^64 are compared and subtracted exactly.
    versions: *with_deals
    pre: {<<: *start, clients: {carl: "18446744073709551616"}}
    steps:
      - {op: use_bytes, from: market, address: carl, size: "18446744073709551617",
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-WITHIN-BALANCE}
      - {op: use_bytes, from: market, address: carl, size: $(min_size + 1), rule: DATACAP-USE}
    post: {clients: {carl: $(2^64 - min_size - 1)}}

  - name: use-around-2-pow-128
    about: Sizes and balances near 2^128 are compared and subtracted exactly.
    versions: *with_deals
    pre: {<<: *start, clients: {carl: "340282366920938463463374607431768211456"}}
    steps:
      - op: use_bytes
        from: market
        address: carl
        size: "340282366920938463463374607431768211457"
        expect: {outcome: illegal_argument}
        rule: DATACAP-USE-WITHIN-BALANCE
      - {op: use_bytes, from: market, address: carl, size: $(min_size + 1), rule: DATACAP-USE}
    post: {clients: {carl: $(2^128 - min_size - 1)}}

  # Restoring bytes.
  - name: restore-the-minimum
    about: A size of exactly the minimum is added to the balance, at no cost to any verifier.
    versions: *with_deals
    pre: *start
    steps:
      - {op: restore_bytes, from: market, address: carl, size: $(min_size), rule: DATACAP-RESTORE}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {carl: $(5 * min_size)}}

  - name: restore-just-over-minimum
    about: A restored size need not be a multiple of the minimum.
    versions: *with_deals
    pre: *start
    steps:
      - {op: restore_bytes, from: market, address: carl, size: $(min_size + 1), rule: DATACAP-RESTORE}
    post: {clients: {carl: $(5 * min_size + 1)}}

  - name: restore-just-under-minimum
    about: A size one byte under the minimum is not restored.
    versions: *with_deals
    pre: *start
    steps:
      - {op: restore_bytes, from: market, address: carl, size: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-RESTORE-MIN-SIZE}
    post: {clients: {carl: $(4 * min_size)}}

  - name: restore-zero-or-negative
    about: A zero or negative size is not restored.
    versions: *with_deals
    pre: *start
    steps:
      - {op: restore_bytes, from: market, address: carl, size: 0,
         expect: {outcome: illegal_argument}, rule: DATACAP-RESTORE-MIN-SIZE}
      - {op: restore_bytes, from: market, address: carl, size: $(-min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-RESTORE-MIN-SIZE}
    post: {clients: {carl: $(4 * min_size)}}

  - name: dropped-rest-is-not-restored
    about: Restoring a deal revives its client without the rest that was dropped.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(3 * min_size + 1), rule: DATACAP-USE-DROPS-REST}
      - {op: restore_bytes, from: market, address: carl, size: $(3 * min_size + 1), rule: DATACAP-RESTORE}
    post: {clients: {carl: $(3 * min_size + 1)}}

  - name: restore-makes-a-client
    about: Bytes can be restored to an address that never was a client, even one without an actor.
    versions: *with_deals
    pre: *start
    steps:
      - {op: restore_bytes, from: market, address: ann, size: $(min_size), rule: DATACAP-RESTORE}
      - {op: restore_bytes, from: market, address: nobody, size: $(min_size), rule: DATACAP-RESTORE}
    post: {clients: {carl: $(4 * min_size), ann: $(min_size), nobody: $(min_size)}}

  - name: restore-to-root
    about: The root cannot become a client.
    versions: *with_deals
    pre: *start
    steps:
      - {op: restore_bytes, from: market, address: root, size: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-RESTORE-NOT-ROOT}
    post: {clients: {carl: $(4 * min_size)}}

  - name: restore-to-verifier
    about: A verifier cannot become a client, even at an allowance of 0.
    versions: *with_deals
    pre: {<<: *start, verifiers: {nora: $(min_size), ann: 0}}
    steps:
      - {op: restore_bytes, from: market, address: nora, size: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-RESTORE-NOT-VERIFIER}
      - {op: restore_bytes, from: market, address: ann, size: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-RESTORE-NOT-VERIFIER}
    post: {clients: {carl: $(4 * min_size)}}

  - name: only-the-market-restores
    about: Neither the client nor the root can restore bytes.
    versions: *with_deals
    pre: *start
    steps:
      - {op: restore_bytes, from: carl, address: carl, size: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-MARKET-ONLY}
      - {op: restore_bytes, from: root, address: carl, size: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-MARKET-ONLY}
    post: {clients: {carl: $(4 * min_size)}}

  - name: restore-caller-before-size
    about: A wrong caller is reported before a small size.
    versions: *with_deals
    pre: *start
    steps:
      - {op: restore_bytes, from: carl, address: carl, size: $(min_size - 1),
         expect: {outcome: *wrong_caller}, rule: DATACAP-MARKET-ONLY}

  - name: restore-size-before-address
    about: A small size is reported before the root or a verifier as the address.
    versions: *with_deals
    pre: *start
    steps:
      - {op: restore_bytes, from: market, address: root, size: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-RESTORE-MIN-SIZE}
      - {op: restore_bytes, from: market, address: nora, size: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-RESTORE-MIN-SIZE}

  - name: decoding-before-caller
    about: A size that is too long is reported before a wrong caller.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: carl, address: carl, size: *too_long,
         expect: {outcome: serialization}, rule: DATACAP-AMOUNT-DECODES}
      - {op: restore_bytes, from: carl, address: carl, size: *too_long,
         expect: {outcome: serialization}, rule: DATACAP-AMOUNT-DECODES}

  - name: restore-crosses-2-pow-53
    about: A restored balance passes 2^53 without rounding or wrapping.
    versions: *with_deals
    pre: {<<: *start, clients: {carl: 1}}
    steps:
      - {op: restore_bytes, from: market, address: carl, size: "9007199254740992", rule: DATACAP-RESTORE}
    post: {clients: {carl: "9007199254740993"}}

  - name: restore-crosses-2-pow-64
    about: A restored balance passes 2^64 without rounding or wrapping.
    versions: *with_deals
    pre: {<<: *start, clients: {carl: 1}}
    steps:
      - {op: restore_bytes, from: market, address: carl, size: "18446744073709551616", rule: DATACAP-RESTORE}
    post: {clients: {carl: "18446744073709551617"}}

  - name: restore-crosses-2-pow-128
    about: A restored balance passes 2^128 without rounding or wrapping.
    versions: *with_deals
    pre: {<<: *start, clients: {carl: 1}}
    steps:
      - {op: restore_bytes, from: market, address: carl, size: "340282366920938463463374607431768211456",
         rule: DATACAP-RESTORE}
    post: {clients: {carl: "340282366920938463463374607431768211457"}}

  # Once DataCap is a token.
  - name: use-bytes-is-gone
    about: The registry no longer has the method that uses bytes.
    versions: *with_tokens
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(min_size),
         expect: {outcome: *unknown_method}, rule: DATACAP-METHOD-EXISTS}
    post: {clients: {carl: $(4 * min_size)}}

  - name: restore-bytes-is-gone
    about: The registry no longer has the method that restores bytes.
    versions: *with_tokens
    pre: *start
    steps:
      - {op: restore_bytes, from: market, address: carl, size: $(min_size),
         expect: {outcome: *unknown_method}, rule: DATACAP-METHOD-EXISTS}
    post: {clients: {carl: $(4 * min_size)}}

  - name: method-before-decoding-and-caller
    about: A missing method is reported before its parameters or its caller are looked at.
    versions: *with_tokens
    pre: *start
    steps:
      - {op: use_bytes, from: carl, address: carl, size: *too_long,
         expect: {outcome: *unknown_method}, rule: DATACAP-METHOD-EXISTS}
      - {op: restore_bytes, from: carl, address: carl, size: *too_long,
         expect: {outcome: *unknown_method}, rule: DATACAP-METHOD-EXISTS}
