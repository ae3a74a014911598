# A verifier grants DataCap to a client.
format: 1
ruleset: datacap
inherited_by: [actors-v10]
names:
  market: f05
  registry: f06
  root: f080
  ann: f0101
  carl: f01000
  nora: f01001
  nobody: f01999
let: {}
defs:
  unknown_receiver: &unknown_receiver
    by_version: {fip-0028 actors-v6 actors-v7: sys_invalid_receiver, else: unspecified}
  with_deals: &with_deals [fip-0028, actors-v6, actors-v7, actors-v8]
  largest_amount: &largest_amount $(2^1016 - 1)  # a sign byte and 127 more
  too_long: &too_long $(2^1016)  # 129 bytes
  too_long_negative: &too_long_negative $(-(2^1016))
  largest_balance: &largest_balance $(2^900 - 1)
  start: &start
    next_id: 2000
    accounts: {ann: ann.key, nora: nora.key, carl: carl.key}
    root: root
    multisig: {signers: [ann], threshold: 1}
    verifiers: {nora: $(4 * min_size)}
cases:
  # The size of a grant.
  - name: grant-of-exactly-the-minimum
    about: A grant of exactly the minimum size is accepted (specs-actors#726).
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(3 * min_size)}, clients: {carl: $(min_size)}}

  - name: grant-just-over-minimum
    about: A grant need not be a multiple of the minimum size.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size + 1), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(3 * min_size - 1)}, clients: {carl: $(min_size + 1)}}

  - name: grant-just-under-minimum
    about: A grant one byte under the minimum size is refused.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-MIN-SIZE}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {}}

  - name: zero-grant
    about: A grant of nothing is refused.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: 0,
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-MIN-SIZE}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {}}

  - name: negative-grant
    about: A verifier cannot take DataCap back with a negative grant.
    pre: {<<: *start, clients: {carl: $(2 * min_size)}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(-min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-MIN-SIZE}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {carl: $(2 * min_size)}}

  - name: small-top-up
    about: The minimum size holds for the grant, not for the resulting balance.
    pre: {<<: *start, clients: {carl: $(2 * min_size)}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-MIN-SIZE}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {carl: $(2 * min_size)}}

  - name: grant-just-under-allowance
    about: A verifier keeps a rest of one byte.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(4 * min_size - 1), rule: DATACAP-GRANT}
    post: {verifiers: {nora: 1}, clients: {carl: $(4 * min_size - 1)}}

  - name: grant-of-whole-allowance
    about: A verifier that grants everything stays in the table at 0.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(4 * min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: 0}, clients: {carl: $(4 * min_size)}}

  - name: grant-just-over-allowance
    about: A grant one byte over the allowance is refused.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(4 * min_size + 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {}}

  - name: exhausted-verifier-is-still-a-verifier
    about: A verifier at 0 is refused for its allowance, not as a stranger.
    pre: {<<: *start, verifiers: {nora: $(min_size)}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
      - {op: add_client, from: nora, address: carl, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
    post: {verifiers: {nora: 0}, clients: {carl: $(min_size)}}

  - name: rest-under-minimum-is-stuck
    about: An allowance under the minimum size cannot be granted at all.
    pre: {<<: *start, verifiers: {nora: $(min_size - 1)}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-MIN-SIZE}
      - {op: add_client, from: nora, address: carl, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
    post: {verifiers: {nora: $(min_size - 1)}, clients: {}}

  - name: grants-add-up
    about: A second grant adds to the balance.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
      - {op: add_client, from: nora, address: carl, allowance: $(2 * min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(min_size)}, clients: {carl: $(3 * min_size)}}

  - name: grants-from-two-verifiers
    about: Each verifier pays for its own grant to a shared client.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size), ann: $(4 * min_size)}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
      - {op: add_client, from: ann, address: carl, allowance: $(2 * min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(3 * min_size), ann: $(2 * min_size)}, clients: {carl: $(3 * min_size)}}

  - name: allowance-is-shared-by-clients
    about: What one client got is no longer there for the next.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(3 * min_size), rule: DATACAP-GRANT}
      - {op: add_client, from: nora, address: ann, allowance: $(min_size + 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
      - {op: add_client, from: nora, address: ann, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: 0}, clients: {carl: $(3 * min_size), ann: $(min_size)}}

  - name: grant-around-2-pow-53
    about: Against an allowance of 2^53, one byte more is refused and one byte less leaves one.
    pre: {<<: *start, verifiers: {nora: "9007199254740992"}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: "9007199254740993",
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
      - {op: add_client, from: nora, address: carl, allowance: 9007199254740991, rule: DATACAP-GRANT}
    post: {verifiers: {nora: 1}, clients: {carl: 9007199254740991}}

  - name: balance-crosses-2-pow-53
    about: A balance grows past 2^53 without rounding or wrapping.
    pre: {<<: *start, clients: {carl: $(2^53 + 1 - min_size)}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(3 * min_size)}, clients: {carl: "9007199254740993"}}

  - name: grant-around-2-pow-63
    about: Against an allowance of 2^63, one byte more is refused and one byte less leaves one.
    pre: {<<: *start, verifiers: {nora: "9223372036854775808"}}
    steps:
      - op: add_client
        from: nora
        address: carl
        allowance: "9223372036854775809"
        expect: {outcome: illegal_argument}
        rule: DATACAP-GRANT-WITHIN-ALLOWANCE
      - {op: add_client, from: nora, address: carl, allowance: "9223372036854775807", rule: DATACAP-GRANT}
    post: {verifiers: {nora: 1}, clients: {carl: "9223372036854775807"}}

  - name: balance-crosses-2-pow-63
    about: A balance grows past 2^63 without rounding or wrapping.
    pre: {<<: *start, clients: {carl: $(2^63 + 1 - min_size)}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(3 * min_size)}, clients: {carl: "9223372036854775809"}}

  - name: grant-around-2-pow-64
    about: Against an allowance of 2^64, one byte more is refused and one byte less leaves one.
    pre: {<<: *start, verifiers: {nora: "18446744073709551616"}}
    steps:
      - op: add_client
        from: nora
        address: carl
        allowance: "18446744073709551617"
        expect: {outcome: illegal_argument}
        rule: DATACAP-GRANT-WITHIN-ALLOWANCE
      - {op: add_client, from: nora, address: carl, allowance: "18446744073709551615", rule: DATACAP-GRANT}
    post: {verifiers: {nora: 1}, clients: {carl: "18446744073709551615"}}

  - name: balance-crosses-2-pow-64
    about: A balance grows past 2^64 without rounding or wrapping.
    pre: {<<: *start, clients: {carl: $(2^64 + 1 - min_size)}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(3 * min_size)}, clients: {carl: "18446744073709551617"}}

  - name: grant-around-2-pow-128
    about: Against an allowance of 2^128, one byte more is refused and one byte less leaves one.
    pre: {<<: *start, verifiers: {nora: "340282366920938463463374607431768211456"}}
    steps:
      - op: add_client
        from: nora
        address: carl
        allowance: "340282366920938463463374607431768211457"
        expect: {outcome: illegal_argument}
        rule: DATACAP-GRANT-WITHIN-ALLOWANCE
      - {op: add_client, from: nora, address: carl, allowance: "340282366920938463463374607431768211455",
         rule: DATACAP-GRANT}
    post: {verifiers: {nora: 1}, clients: {carl: "340282366920938463463374607431768211455"}}

  - name: balance-crosses-2-pow-128
    about: A balance grows past 2^128 without rounding or wrapping.
    pre: {<<: *start, clients: {carl: $(2^128 + 1 - min_size)}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(3 * min_size)}, clients: {carl: "340282366920938463463374607431768211457"}}

  - name: tokens-cross-2-pow-128
    about: A balance is exact where its count of token units, at 10^18 a byte, passes 2^128.
    pre: {<<: *start, clients: {carl: $(2^128 / 10^18)}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(3 * min_size)}, clients: {carl: $(2^128 / 10^18 + min_size)}}

  - name: largest-defined-balance
    about: A balance of 2^900 - 1 is exact.
    pre: {<<: *start, verifiers: {nora: *largest_balance}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: *largest_balance, rule: DATACAP-GRANT}
    post: {verifiers: {nora: 0}, clients: {carl: *largest_balance}}

  - name: grant-from-largest-allowance
    about: A grant is subtracted exactly from an allowance that fills the wire.
    pre: {<<: *start, verifiers: {nora: *largest_amount}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(2^1016 - 1 - min_size)}, clients: {carl: $(min_size)}}

  - name: grant-at-the-wire-limit
    about: A grant of 128 bytes decodes and is over the allowance, and one of 129 bytes does not decode.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: *largest_amount,
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
      - {op: add_client, from: nora, address: carl, allowance: *too_long,
         expect: {outcome: serialization}, rule: DATACAP-AMOUNT-DECODES}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {}}

  # Who grants, and to whom.
  - name: stranger-cannot-grant
    about: A caller that is not a verifier is not found.
    pre: *start
    steps:
      - {op: add_client, from: ann, address: carl, allowance: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-GRANT-BY-VERIFIER}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {}}

  - name: root-cannot-grant
    about: The root is not a verifier.
    pre: *start
    steps:
      - {op: add_client, from: root, address: carl, allowance: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-GRANT-BY-VERIFIER}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {}}

  - name: client-cannot-pass-on
    about: A balance is not an allowance.
    pre: {<<: *start, clients: {carl: $(4 * min_size)}}
    steps:
      - {op: add_client, from: carl, address: ann, allowance: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-GRANT-BY-VERIFIER}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {carl: $(4 * min_size)}}

  - name: market-grants-as-verifier
    about: Any kind of actor may grant if it is a verifier.
    pre: {<<: *start, verifiers: {market: $(min_size)}}
    steps:
      - {op: add_client, from: market, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {market: 0}, clients: {carl: $(min_size)}}

  - name: root-cannot-be-a-client
    about: A grant to the root is refused.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: root, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-NOT-ROOT}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {}}

  - name: account-root-cannot-be-a-client
    about: A grant to a root that is an account is refused, and one to another account is not.
    pre: {<<: *start, root: ann, multisig: null}
    steps:
      - {op: add_client, from: nora, address: ann, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-NOT-ROOT}
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(3 * min_size)}, clients: {carl: $(min_size)}}

  - name: no-grant-to-oneself
    about: A verifier cannot be its own client.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: nora, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-NOT-VERIFIER}
    post: {verifiers: {nora: $(4 * min_size)}, clients: {}}

  - name: no-grant-to-exhausted-verifier
    about: A verifier at 0 cannot be a client.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size), carl: 0}}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-NOT-VERIFIER}
    post: {clients: {}}

  - name: former-verifier-becomes-client
    about: A removed verifier can be granted DataCap.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size), carl: $(min_size)}}
    steps:
      - {op: remove_verifier, from: root, address: carl, rule: DATACAP-REMOVE-VERIFIER}
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(3 * min_size)}, clients: {carl: $(min_size)}}

  - name: new-client-cannot-be-appointed
    about: A grant makes its receiver a client at once.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
      - {op: add_verifier, from: root, address: carl, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-NOT-CLIENT}
    post: {verifiers: {nora: $(3 * min_size)}, clients: {carl: $(min_size)}}

  - name: grant-to-missing-actor
    about: A grant to an ID without an actor works until DataCap is a token, and then costs no allowance.
    pre: *start
    steps:
      - op: add_client
        from: nora
        address: nobody
        allowance: $(min_size)
        expect:
          by_version: {actors-v9: {outcome: *unknown_receiver}, actors-v18: {outcome: not_found}, else: {outcome: ok}}
        rule:
          by_version: {actors-v9: DATACAP-GRANT-RECEIVER-EXISTS, actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-GRANT}
    post:
      verifiers/nora: {by_version: {actors-v9 actors-v18: $(4 * min_size), else: $(3 * min_size)}}
      clients: {by_version: {actors-v9 actors-v18: {}, else: {nobody: $(min_size)}}}

  - name: grant-to-the-registry
    about: While clients are a table, the registry itself can be one.
    versions: *with_deals
    pre: *start
    steps:
      - {op: add_client, from: nora, address: registry, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers/nora: $(3 * min_size), clients: {registry: $(min_size)}}

  # Order of the checks.
  - name: decoding-before-size
    about: A negative grant that is too long does not decode.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl, allowance: *too_long_negative,
         expect: {outcome: serialization}, rule: DATACAP-AMOUNT-DECODES}

  - name: size-before-root
    about: A small grant is reported before the root as the address.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: root, allowance: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-MIN-SIZE}

  - name: size-before-caller
    about: A small grant is reported before a caller that is no verifier.
    pre: *start
    steps:
      - {op: add_client, from: ann, address: carl, allowance: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-MIN-SIZE}

  - name: size-before-existence
    about: A small grant is reported before a missing actor.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: nobody, allowance: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-MIN-SIZE}

  - name: root-before-caller
    about: The root as the address is reported before a caller that is no verifier.
    pre: *start
    steps:
      - {op: add_client, from: ann, address: root, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-NOT-ROOT}

  - name: caller-before-verifier-as-client
    about: A caller that is no verifier is reported before a verifier as the address.
    pre: *start
    steps:
      - {op: add_client, from: ann, address: nora, allowance: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-GRANT-BY-VERIFIER}

  - name: verifier-as-client-before-allowance
    about: A verifier as the address is reported before a grant over the allowance.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: nora, allowance: $(5 * min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-NOT-VERIFIER}

  - name: allowance-and-missing-actor
    about: The allowance is checked before the token receiver, but after existence where actors must exist.
    pre: *start
    steps:
      - op: add_client
        from: nora
        address: nobody
        allowance: $(5 * min_size)
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: illegal_argument}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-GRANT-WITHIN-ALLOWANCE}}

  - name: caller-and-missing-actor
    about: The caller is checked before the token receiver, but after existence where actors must exist.
    pre: *start
    steps:
      - op: add_client
        from: ann
        address: nobody
        allowance: $(min_size)
        expect: {outcome: not_found}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-GRANT-BY-VERIFIER}}
  - name: tokens-too-long-for-the-wire
    about: A grant whose token units need 129 bytes cannot be sent to the token, which would have found no receiver.
    versions: [actors-v9, actors-v18]
    pre:
      next_id: 2000
      accounts: {nora: nora.key, carl: carl.key}
      root: root
      multisig: {signers: [nora], threshold: 1}
      verifiers: {nora: &too_long $(2^1016 / 10^18 + 1)}
    steps:
      - {op: add_client, from: nora, address: carl, allowance: *too_long,
         expect: {outcome: serialization}, rule: DATACAP-GRANT-TOKENS-ENCODE}
      - op: add_client
        from: nora
        address: f0999
        allowance: *too_long
        expect: {outcome: {by_version: {actors-v18: not_found, else: serialization}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-GRANT-TOKENS-ENCODE}}
