# Adding and removing verifiers (notaries).
format: 1
ruleset: datacap
inherited_by: [actors-v10]
names:
  market: f05
  root: f080
  ann: f0101
  carl: f01000
  nora: f01001
  nick: f01002
  nell: f01003
  nobody: f01999
let: {}
defs:
  wrong_caller: &wrong_caller {by_version: {fip-0028 actors-v6 actors-v7: sys_forbidden, else: forbidden}}
  largest_amount: &largest_amount $(2^1016 - 1)  # a sign byte and 127 more
  too_long: &too_long $(2^1016)  # 129 bytes
  too_long_negative: &too_long_negative $(-(2^1016))
  most_negative: &most_negative $(1 - 2^1016)
  start: &start
    next_id: 2000
    accounts: {ann: ann.key, nora: nora.key, carl: carl.key}
    root: root
    multisig: {signers: [ann], threshold: 1}
cases:
  # The allowance.
  - name: smallest-allowance
    about: An allowance of exactly the minimum size is accepted.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {nora: $(min_size)}}

  - name: allowance-just-over-minimum
    about: An allowance need not be a multiple of the minimum size.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: $(min_size + 1), rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {nora: $(min_size + 1)}}

  - name: allowance-just-under-minimum
    about: An allowance one byte under the minimum size is refused.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-MIN-SIZE}
    post: {verifiers: {}}

  - name: zero-allowance
    about: An allowance of zero is refused.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: 0,
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-MIN-SIZE}
    post: {verifiers: {}}

  - name: negative-allowance
    about: An allowance that is negative, however large, is refused.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: $(-4 * min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-MIN-SIZE}
    post: {verifiers: {}}

  - name: allowances-around-2-pow-53
    about: Allowances just under, on and just over 2^53 are stored exactly.
    pre: {<<: *start, accounts: {ann: ann.key, nora: nora.key, nick: nick.key, nell: nell.key}}
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: 9007199254740991, rule: DATACAP-ADD-VERIFIER}
      - {op: add_verifier, from: root, address: nick, allowance: "9007199254740992", rule: DATACAP-ADD-VERIFIER}
      - {op: add_verifier, from: root, address: nell, allowance: "9007199254740993", rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {nora: 9007199254740991, nick: "9007199254740992", nell: "9007199254740993"}}

  - name: allowances-around-2-pow-63
    about: Allowances just under, on and just over 2^63 are stored exactly.
    pre: {<<: *start, accounts: {ann: ann.key, nora: nora.key, nick: nick.key, nell: nell.key}}
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: "9223372036854775807", rule: DATACAP-ADD-VERIFIER}
      - {op: add_verifier, from: root, address: nick, allowance: "9223372036854775808", rule: DATACAP-ADD-VERIFIER}
      - {op: add_verifier, from: root, address: nell, allowance: "9223372036854775809", rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {nora: "9223372036854775807", nick: "9223372036854775808", nell: "9223372036854775809"}}

  - name: allowances-around-2-pow-64
    about: Allowances just under, on and just over 2^64 are stored exactly.
    pre: {<<: *start, accounts: {ann: ann.key, nora: nora.key, nick: nick.key, nell: nell.key}}
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: "18446744073709551615", rule: DATACAP-ADD-VERIFIER}
      - {op: add_verifier, from: root, address: nick, allowance: "18446744073709551616", rule: DATACAP-ADD-VERIFIER}
      - {op: add_verifier, from: root, address: nell, allowance: "18446744073709551617", rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {nora: "18446744073709551615", nick: "18446744073709551616", nell: "18446744073709551617"}}

  - name: allowances-around-2-pow-128
    about: Allowances just under, on and just over 2^128 are stored exactly.
    pre: {<<: *start, accounts: {ann: ann.key, nora: nora.key, nick: nick.key, nell: nell.key}}
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: "340282366920938463463374607431768211455",
         rule: DATACAP-ADD-VERIFIER}
      - {op: add_verifier, from: root, address: nick, allowance: "340282366920938463463374607431768211456",
         rule: DATACAP-ADD-VERIFIER}
      - {op: add_verifier, from: root, address: nell, allowance: "340282366920938463463374607431768211457",
         rule: DATACAP-ADD-VERIFIER}
    post:
      verifiers:
        nora: "340282366920938463463374607431768211455"
        nick: "340282366920938463463374607431768211456"
        nell: "340282366920938463463374607431768211457"

  - name: allowance-fills-the-wire
    about: An allowance of 128 bytes with its sign byte is accepted.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: *largest_amount, rule: DATACAP-ADD-VERIFIER}
    post: {verifiers/nora: *largest_amount}

  - name: allowance-too-long-for-the-wire
    about: An allowance of 129 bytes does not decode.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: *too_long,
         expect: {outcome: serialization}, rule: DATACAP-AMOUNT-DECODES}
    post: {verifiers: {}}

  - name: decoding-before-size
    about: A negative allowance of 128 bytes is too small, and one of 129 bytes does not decode.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: *most_negative,
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-MIN-SIZE}
      - {op: add_verifier, from: root, address: nora, allowance: *too_long_negative,
         expect: {outcome: serialization}, rule: DATACAP-AMOUNT-DECODES}

  - name: second-allowance-overwrites
    about: Adding a verifier again replaces its allowance and does not add to it.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size)}}
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: $(8 * min_size), rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {nora: $(8 * min_size)}}

  - name: allowance-can-be-lowered
    about: A smaller allowance replaces a larger one.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size)}}
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {nora: $(min_size)}}

  - name: allowance-cannot-be-set-to-zero
    about: The minimum size also holds for an existing verifier.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size)}}
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: 0,
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-MIN-SIZE}
    post: {verifiers: {nora: $(4 * min_size)}}

  - name: exhausted-verifier-is-refilled
    about: A verifier at 0 can get a new allowance.
    pre: {<<: *start, verifiers: {nora: 0}}
    steps:
      - {op: add_verifier, from: root, address: nora, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {nora: $(min_size)}}

  # Who adds, and whom.
  - name: key-holder-is-not-the-root
    about: A signer of the root cannot add a verifier directly, even at a threshold of 1.
    pre: *start
    steps:
      - {op: add_verifier, from: ann, address: nora, allowance: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}
    post: {verifiers: {}}

  - name: verifier-cannot-add-verifiers
    about: A verifier can neither appoint another nor raise its own allowance.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size)}}
    steps:
      - {op: add_verifier, from: nora, address: carl, allowance: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}
      - {op: add_verifier, from: nora, address: nora, allowance: $(8 * min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}
    post: {verifiers: {nora: $(4 * min_size)}}

  - name: market-cannot-add-verifiers
    about: The market is not the root.
    pre: *start
    steps:
      - {op: add_verifier, from: market, address: nora, allowance: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}

  - name: root-cannot-be-a-verifier
    about: The root cannot appoint itself.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: root, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-NOT-ROOT}
    post: {verifiers: {}}

  - name: key-holder-can-be-a-verifier
    about: A signer of the root is not the root, so it can be a verifier.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: ann, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {ann: $(min_size)}}

  - name: client-cannot-be-a-verifier
    about: An address that holds DataCap cannot be appointed.
    pre: {<<: *start, clients: {carl: $(min_size)}}
    steps:
      - {op: add_verifier, from: root, address: carl, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-NOT-CLIENT}
    post: {verifiers: {}, clients: {carl: $(min_size)}}

  - name: one-byte-makes-a-client
    about: A balance under the minimum size still bars an appointment.
    pre: {<<: *start, clients: {carl: 1}}
    steps:
      - {op: add_verifier, from: root, address: carl, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-NOT-CLIENT}

  - name: verifier-without-an-actor
    about: An ID at which no actor exists can be a verifier until actors must exist.
    pre: *start
    steps:
      - op: add_verifier
        from: root
        address: nobody
        allowance: $(min_size)
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: ok}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-ADD-VERIFIER}}
    post: {verifiers: {by_version: {actors-v18: {}, else: {nobody: $(min_size)}}}, next_id: 2000}

  - name: market-as-verifier
    about: A verifier need not be an account.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: market, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {market: $(min_size)}}

  # Order of the checks.
  - name: size-before-caller
    about: A small allowance is reported before a wrong caller.
    pre: *start
    steps:
      - {op: add_verifier, from: ann, address: nora, allowance: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-MIN-SIZE}

  - name: size-before-existence
    about: A small allowance is reported before a missing actor.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: nobody, allowance: $(min_size - 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-MIN-SIZE}

  - name: existence-before-caller
    about: Where actors must exist, a missing one is reported before a wrong caller.
    pre: *start
    steps:
      - op: add_verifier
        from: ann
        address: nobody
        allowance: $(min_size)
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: *wrong_caller}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-ROOT-ONLY}}

  - name: caller-before-root-as-verifier
    about: A wrong caller is reported before the root as the address.
    pre: *start
    steps:
      - {op: add_verifier, from: ann, address: root, allowance: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}

  - name: caller-before-client-as-verifier
    about: A wrong caller is reported before a client as the address.
    pre: {<<: *start, clients: {carl: $(min_size)}}
    steps:
      - {op: add_verifier, from: ann, address: carl, allowance: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}

  - name: existence-before-client-as-verifier
    about: Where actors must exist, a missing one is reported before its balance.
    pre: {<<: *start, clients: {nobody: $(min_size)}}
    steps:
      - op: add_verifier
        from: root
        address: nobody
        allowance: $(min_size)
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: illegal_argument}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-VERIFIER-NOT-CLIENT}}

  # Removing a verifier.
  - name: remove-one-of-two
    about: Removing a verifier leaves other verifiers and all clients as they are.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size), ann: $(min_size)}, clients: {carl: $(min_size)}}
    steps:
      - {op: remove_verifier, from: root, address: nora, rule: DATACAP-REMOVE-VERIFIER}
    post: {verifiers: {ann: $(min_size)}, clients: {carl: $(min_size)}}

  - name: remove-exhausted-verifier
    about: A verifier at 0 is still there to be removed.
    pre: {<<: *start, verifiers: {nora: 0}}
    steps:
      - {op: remove_verifier, from: root, address: nora, rule: DATACAP-REMOVE-VERIFIER}
    post: {verifiers: {}}

  - name: remove-twice
    about: A removed verifier cannot be removed again.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size)}}
    steps:
      - {op: remove_verifier, from: root, address: nora, rule: DATACAP-REMOVE-VERIFIER}
      - {op: remove_verifier, from: root, address: nora,
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-KNOWN}
    post: {verifiers: {}}

  - name: remove-a-client-as-verifier
    about: A client is not a verifier, and keeps its balance.
    pre: {<<: *start, clients: {carl: $(min_size)}}
    steps:
      - {op: remove_verifier, from: root, address: carl,
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-KNOWN}
    post: {clients: {carl: $(min_size)}}

  - name: only-the-root-removes
    about: Neither a key holder nor the verifier itself can remove a verifier.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size)}}
    steps:
      - {op: remove_verifier, from: ann, address: nora, expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}
      - {op: remove_verifier, from: nora, address: nora, expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}
    post: {verifiers: {nora: $(4 * min_size)}}

  - name: caller-before-unknown-verifier
    about: A wrong caller is reported before an unknown verifier.
    pre: *start
    steps:
      - {op: remove_verifier, from: ann, address: nora, expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}

  - name: remove-verifier-without-an-actor
    about: Removing a verifier never needs an actor at its address.
    pre: {<<: *start, verifiers: {nobody: $(min_size)}}
    steps:
      - {op: remove_verifier, from: root, address: nobody, rule: DATACAP-REMOVE-VERIFIER}
      - {op: remove_verifier, from: root, address: nobody,
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-KNOWN}
    post: {verifiers: {}}

  - name: removed-verifier-cannot-grant
    about: The allowance goes with the verifier.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size)}}
    steps:
      - {op: remove_verifier, from: root, address: nora, rule: DATACAP-REMOVE-VERIFIER}
      - {op: add_client, from: nora, address: carl, allowance: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-GRANT-BY-VERIFIER}
    post: {verifiers: {}, clients: {}}

  - name: reappointed-verifier-starts-afresh
    about: A verifier that is removed and added again has only the new allowance.
    pre: {<<: *start, verifiers: {nora: $(4 * min_size)}}
    steps:
      - {op: remove_verifier, from: root, address: nora, rule: DATACAP-REMOVE-VERIFIER}
      - {op: add_verifier, from: root, address: nora, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
    post: {verifiers: {nora: $(min_size)}}

  # A root that is a plain account.
  - name: account-root-adds-and-removes
    about: A root that is an account manages verifiers directly.
    pre: {<<: *start, root: ann, multisig: null}
    steps:
      - {op: add_verifier, from: ann, address: nora, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
      - {op: add_verifier, from: ann, address: carl, allowance: $(2 * min_size), rule: DATACAP-ADD-VERIFIER}
      - {op: remove_verifier, from: ann, address: nora, rule: DATACAP-REMOVE-VERIFIER}
    post: {verifiers: {carl: $(2 * min_size)}}

  - name: account-root-is-the-only-root
    about: Another account cannot act for a root that is an account.
    pre: {<<: *start, root: ann, multisig: null}
    steps:
      - {op: add_verifier, from: nora, address: nora, allowance: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}

  - name: multisig-root-at-another-id
    about: The root is whatever the registry names, not always f080.
    pre: {<<: *start, root: f01500}
    steps:
      - {op: add_verifier, from: f01500, address: nora, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
      - {op: add_verifier, from: f01500, address: f01500, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-NOT-ROOT}
    post: {verifiers: {nora: $(min_size)}}
