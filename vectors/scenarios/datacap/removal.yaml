# Removing DataCap (FIP-0028): amounts, targets, signers and counters. The signed bytes are in signatures.yaml.
format: 1
ruleset: datacap
inherited_by: [actors-v10]
names:
  market: f05
  registry: f06
  root: f080
  ann: f0101
  ben: f0102
  carl: f01000
  nora: f01001
  nick: f01002
  nobody: f01999
let:
  # The lowest threshold at which the root may remove DataCap, or 2 where any will do.
  quorum: removal_root_threshold if removal_root_threshold > 0 else 2
  holders: max(2, quorum)
  # One under the threshold that a removal needs, where a multisig can have that.
  low: max(1, removal_root_threshold - 1)
  too_low: low < removal_root_threshold
defs:
  wrong_caller: &wrong_caller {by_version: {fip-0028 actors-v6 actors-v7: sys_forbidden, else: forbidden}}
  unknown_method: &unknown_method
    by_version: {fip-0028 actors-v6 actors-v7: sys_invalid_method, else: unhandled_message}
  not_a_verifier: &not_a_verifier {by_version: {fip-0028 actors-v7: illegal_argument, else: not_found}}
  with_tokens: &with_tokens [actors-v9, actors-v18]
  with_removal: &with_removal [fip-0028, actors-v7, actors-v8, actors-v9, actors-v18]
  removal_and_deals: &removal_and_deals [fip-0028, actors-v7, actors-v8]
  largest_amount: &largest_amount $(2^1016 - 1)  # a sign byte and 127 more
  too_long: &too_long $(2^1016)  # 129 bytes
  largest_balance: &largest_balance $(2^900 - 1)
  nora_signs: &nora_signs {verifier: nora, signature: {signed_by: nora}}
  nick_signs: &nick_signs {verifier: nick, signature: {signed_by: nick}}
  may_remove: &may_remove
    signers: [ann, ben, {for n from 3 to holders: [f0$(200 + n)]}]
    threshold: $(quorum)
  rootless: &rootless
    next_id: 2000
    accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.key, carl: carl.key}
    verifiers: {nora: $(4 * min_size), nick: $(4 * min_size)}
    clients: {carl: $(4 * min_size)}
  start: &start {<<: *rootless, root: root, multisig: *may_remove}
  # Where a removal needs a threshold of 1, only a root that is an account falls short.
  weak_root: &weak_root
    <<: *rootless
    if quorum > 1: {root: root, multisig: {<<: *may_remove, threshold: $(low)}}
    if quorum == 1: {root: ben, multisig: null}
cases:
  # Before the FIP.
  - name: no-removal-before-the-fip
    about: The registry has no method 7 yet.
    versions: [actors-v6]
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: *unknown_method}
        rule: DATACAP-METHOD-EXISTS
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: method-before-decoding-and-caller
    about: A missing method is reported before its parameters or its caller are looked at.
    versions: [actors-v6]
    pre: *start
    steps:
      - op: remove_datacap
        from: ann
        client: carl
        amount: *too_long
        first: {verifier: nora, signature: "0x"}
        second: *nick_signs
        expect: {outcome: *unknown_method}
        rule: DATACAP-METHOD-EXISTS

  # The amount.
  - name: partial-removal
    about: Part of a balance is removed, both counters advance, and no verifier is refunded.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      clients: {carl: $(3 * min_size)}
      counters: {nora: {carl: 1}, nick: {carl: 1}}
      verifiers: {nora: $(4 * min_size), nick: $(4 * min_size)}

  - name: client-and-amount-are-returned
    about: The method returns the client and what it removed, where the crate 7.5.1 returns nothing.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(3 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(3 * min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: remove-one-byte
    about: The minimum size does not apply to a removal.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: 1
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: 1}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(4 * min_size - 1)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: remove-nothing
    about: An amount of 0 removes nothing but uses up both counters.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: 0
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: 0}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(4 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: rest-under-minimum-is-kept
    about: Unlike a deal, a removal keeps a rest under the minimum size.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(3 * min_size + 1)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(3 * min_size + 1)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(min_size - 1)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: remove-just-under-balance
    about: A client with one byte left is still a client.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(4 * min_size - 1)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size - 1)}
        rule: DATACAP-REMOVE
      - {op: add_verifier, from: root, address: carl, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-NOT-CLIENT}
    post: {clients: {carl: 1}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: remove-whole-balance
    about: Removing exactly the balance ends the client, which can then be appointed a verifier.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(4 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size)}
        rule: DATACAP-REMOVE-CLIENT
      - {op: add_verifier, from: root, address: carl, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
    post: {clients: {}, counters: {nora: {carl: 1}, nick: {carl: 1}}, verifiers/carl: $(min_size)}

  - name: remove-just-over-balance
    about: Asking for more than the balance removes and returns the balance, and ends the client.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(4 * min_size + 1)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size)}
        rule: DATACAP-REMOVE-CLIENT
      - {op: add_verifier, from: root, address: carl, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
    post: {clients: {}, counters: {nora: {carl: 1}, nick: {carl: 1}}, verifiers/carl: $(min_size)}

  - name: removed-client-makes-no-deals
    about: After a full removal the market does not find the client.
    versions: *removal_and_deals
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(4 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size)}
        rule: DATACAP-REMOVE-CLIENT
      - {op: use_bytes, from: market, address: carl, size: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-USE-CLIENT-KNOWN}
    post: {clients: {}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: removed-client-as-target
    about: A second removal finds no client, or removes 0 once DataCap is a token.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(4 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size)}
        rule: DATACAP-REMOVE-CLIENT
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect:
          by_version: {actors-v9 actors-v18: {outcome: ok, client: carl, removed: 0}, else: {outcome: not_found}}
        rule: {by_version: {actors-v9 actors-v18: DATACAP-REMOVE-COUNTERS, else: DATACAP-REMOVE-TARGET-IS-CLIENT}}
    post:
      clients: {}
      counters:
        by_version: {actors-v9 actors-v18: {nora: {carl: 2}, nick: {carl: 2}}, else: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: excess-is-not-a-debt
    about: A grant after an excessive removal arrives in full.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(8 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size)}
        rule: DATACAP-REMOVE-CLIENT
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {clients: {carl: $(min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: restore-revives-removed-client
    about: The market can give bytes back to a client that was removed.
    versions: *removal_and_deals
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(4 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size)}
        rule: DATACAP-REMOVE-CLIENT
      - {op: restore_bytes, from: market, address: carl, size: $(min_size), rule: DATACAP-RESTORE}
    post: {clients: {carl: $(min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: other-clients-are-untouched
    about: Only the target loses DataCap.
    versions: *with_removal
    pre: {<<: *start, clients: {carl: $(4 * min_size), ben: $(2 * min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(8 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size)}
        rule: DATACAP-REMOVE-CLIENT
    post: {clients: {ben: $(2 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: negative-amount
    about: Removing $(-min_size) adds to the balance in actors-v7 and actors-v8, and is refused elsewhere.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(-min_size)
        first: *nora_signs
        second: *nick_signs
        expect:
          by_version:
            actors-v7 actors-v8: {outcome: ok, client: carl, removed: $(-min_size)}
            else: {outcome: illegal_argument}
        rule: {by_version: {actors-v7 actors-v8: DATACAP-REMOVE, else: DATACAP-REMOVE-NOT-NEGATIVE}}
    post:
      clients/carl: {by_version: {actors-v7 actors-v8: $(5 * min_size), else: $(4 * min_size)}}
      counters: {by_version: {actors-v7 actors-v8: {nora: {carl: 1}, nick: {carl: 1}}, else: {}}}

  - name: minus-one
    about: Removing -1 adds to the balance in actors-v7 and actors-v8, and is refused elsewhere.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: -1
        first: *nora_signs
        second: *nick_signs
        expect:
          by_version: {actors-v7 actors-v8: {outcome: ok, client: carl, removed: -1}, else: {outcome: illegal_argument}}
        rule: {by_version: {actors-v7 actors-v8: DATACAP-REMOVE, else: DATACAP-REMOVE-NOT-NEGATIVE}}
    post:
      clients/carl: {by_version: {actors-v7 actors-v8: $(4 * min_size + 1), else: $(4 * min_size)}}
      counters: {by_version: {actors-v7 actors-v8: {nora: {carl: 1}, nick: {carl: 1}}, else: {}}}

  - name: negative-tokens-fill-the-wire
    about: A negative amount whose token units just fit 128 bytes reaches the token and is refused there.
    versions: *with_tokens
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(-(2^1016 / 10^18))
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-NOT-NEGATIVE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: negative-tokens-too-long-for-the-wire
    about: A negative amount whose token units need 129 bytes cannot be sent to the token.
    versions: *with_tokens
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(-(2^1016 / 10^18 + 1))
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: serialization}
        rule: DATACAP-REMOVE-TOKENS-ENCODE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: negative-amount-from-non-client
    about: A negative amount never makes a client of a stranger.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: ben
        amount: $(-min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {by_version: {actors-v9 actors-v18: {outcome: illegal_argument}, else: {outcome: not_found}}}
        rule: {by_version: {actors-v9 actors-v18: DATACAP-REMOVE-NOT-NEGATIVE, else: DATACAP-REMOVE-TARGET-IS-CLIENT}}
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: remove-around-2-pow-53
    about: Removing 2^53 from a balance one byte larger leaves that byte.
    versions: *with_removal
    pre: {<<: *start, clients: {carl: "9007199254740993"}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: "9007199254740992"
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: "9007199254740992"}
        rule: DATACAP-REMOVE
    post: {clients: {carl: 1}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: capped-just-under-2-pow-53
    about: Asking for 2^53 from a balance one byte smaller returns that balance.
    versions: *with_removal
    pre: {<<: *start, clients: {carl: 9007199254740991}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: "9007199254740992"
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: 9007199254740991}
        rule: DATACAP-REMOVE-CLIENT
    post: {clients: {}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: remove-around-2-pow-63
    about: Removing 2^63 from a balance one byte larger leaves that byte.
    versions: *with_removal
    pre: {<<: *start, clients: {carl: "9223372036854775809"}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: "9223372036854775808"
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: "9223372036854775808"}
        rule: DATACAP-REMOVE
    post: {clients: {carl: 1}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: remove-around-2-pow-64
    about: Removing 2^64 from a balance one byte larger leaves that byte.
    versions: *with_removal
    pre: {<<: *start, clients: {carl: "18446744073709551617"}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: "18446744073709551616"
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: "18446744073709551616"}
        rule: DATACAP-REMOVE
    post: {clients: {carl: 1}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: capped-just-under-2-pow-64
    about: Asking for 2^64 from a balance one byte smaller returns that balance.
    versions: *with_removal
    pre: {<<: *start, clients: {carl: "18446744073709551615"}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: "18446744073709551616"
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: "18446744073709551615"}
        rule: DATACAP-REMOVE-CLIENT
    post: {clients: {}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: remove-around-2-pow-128
    about: Removing 2^128 from a balance one byte larger leaves that byte.
    versions: *with_removal
    pre: {<<: *start, clients: {carl: "340282366920938463463374607431768211457"}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: "340282366920938463463374607431768211456"
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: "340282366920938463463374607431768211456"}
        rule: DATACAP-REMOVE
    post: {clients: {carl: 1}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: capped-just-under-2-pow-128
    about: Asking for 2^128 from a balance one byte smaller returns that balance.
    versions: *with_removal
    pre: {<<: *start, clients: {carl: "340282366920938463463374607431768211455"}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: "340282366920938463463374607431768211456"
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: "340282366920938463463374607431768211455"}
        rule: DATACAP-REMOVE-CLIENT
    post: {clients: {}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: amount-fills-the-wire
    about: An amount of 128 bytes is signed in full and capped at the balance.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: *largest_amount
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size)}
        rule: DATACAP-REMOVE-CLIENT
    post: {clients: {}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: amount-too-long-for-the-wire
    about: An amount of 129 bytes does not decode.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: *too_long
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: serialization}
        rule: DATACAP-AMOUNT-DECODES
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: remove-largest-defined-balance
    about: A balance of 2^900 - 1 is removed and returned exactly.
    versions: *with_removal
    pre: {<<: *start, clients: {carl: *largest_balance}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: *largest_amount
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: *largest_balance}
        rule: DATACAP-REMOVE-CLIENT
    post: {clients: {}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  # The target.
  - name: target-is-not-a-client
    about: An account without DataCap is not found as a target, or loses 0 once DataCap is a token.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: ben
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {by_version: {actors-v9 actors-v18: {outcome: ok, client: ben, removed: 0}, else: {outcome: not_found}}}
        rule: {by_version: {actors-v9 actors-v18: DATACAP-REMOVE-COUNTERS, else: DATACAP-REMOVE-TARGET-IS-CLIENT}}
    post:
      clients: {carl: $(4 * min_size)}
      verifiers/nora: $(4 * min_size)
      counters: {by_version: {actors-v9 actors-v18: {nora: {ben: 1}, nick: {ben: 1}}, else: {}}}

  - name: target-is-a-signing-verifier
    about: A verifier keeps its allowance, and is not found as a target, or loses 0 once DataCap is a token.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: nora
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect:
          by_version: {actors-v9 actors-v18: {outcome: ok, client: nora, removed: 0}, else: {outcome: not_found}}
        rule: {by_version: {actors-v9 actors-v18: DATACAP-REMOVE-COUNTERS, else: DATACAP-REMOVE-TARGET-IS-CLIENT}}
    post:
      clients: {carl: $(4 * min_size)}
      verifiers/nora: $(4 * min_size)
      counters: {by_version: {actors-v9 actors-v18: {nora: {nora: 1}, nick: {nora: 1}}, else: {}}}

  - name: target-is-the-root
    about: The root is not found as a target, or loses 0 once DataCap is a token.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: root
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect:
          by_version: {actors-v9 actors-v18: {outcome: ok, client: root, removed: 0}, else: {outcome: not_found}}
        rule: {by_version: {actors-v9 actors-v18: DATACAP-REMOVE-COUNTERS, else: DATACAP-REMOVE-TARGET-IS-CLIENT}}
    post:
      clients: {carl: $(4 * min_size)}
      verifiers/nora: $(4 * min_size)
      counters: {by_version: {actors-v9 actors-v18: {nora: {root: 1}, nick: {root: 1}}, else: {}}}

  - name: target-has-no-actor
    about: An ID without an actor is not found as a target, or loses 0 once DataCap is a token.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: nobody
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect:
          by_version: {actors-v9 actors-v18: {outcome: ok, client: nobody, removed: 0}, else: {outcome: not_found}}
        rule: {by_version: {actors-v9 actors-v18: DATACAP-REMOVE-COUNTERS, else: DATACAP-REMOVE-TARGET-IS-CLIENT}}
    post:
      clients: {carl: $(4 * min_size)}
      verifiers/nora: $(4 * min_size)
      counters: {by_version: {actors-v9 actors-v18: {nora: {nobody: 1}, nick: {nobody: 1}}, else: {}}}

  - name: registry-f06-as-target
    about: The registry is refused as a target, which the crate 9.0.1 fails to do (builtin-actors#784).
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: registry
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {by_version: {actors-v9 actors-v18: {outcome: illegal_argument}, else: {outcome: not_found}}}
        rule:
          by_version: {actors-v9 actors-v18: DATACAP-REMOVE-TARGET-NOT-REGISTRY, else: DATACAP-REMOVE-TARGET-IS-CLIENT}
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: registry-as-client-is-a-target
    about: While clients are a table, the registry is a target like any other client.
    versions: *removal_and_deals
    pre: {<<: *start, clients: {registry: $(4 * min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: registry
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: registry, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {registry: $(3 * min_size)}}

  - name: client-without-an-actor
    about: The target needs no actor in any version.
    versions: *with_removal
    pre: {<<: *start, clients: {nobody: $(4 * min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: nobody
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: nobody, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {nobody: $(3 * min_size)}, counters: {nora: {nobody: 1}, nick: {nobody: 1}}}

  # The caller.
  - name: key-holder-cannot-remove
    about: A signer of the root cannot send the removal itself.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: ann
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: *wrong_caller}
        rule: DATACAP-REMOVE-ROOT-ONLY
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: only-the-root-removes
    about: Neither a signing verifier, the client nor the market can send the removal.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: nora
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: *wrong_caller}
        rule: DATACAP-REMOVE-ROOT-ONLY
      - op: remove_datacap
        from: carl
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: *wrong_caller}
        rule: DATACAP-REMOVE-ROOT-ONLY
      - op: remove_datacap
        from: market
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: *wrong_caller}
        rule: DATACAP-REMOVE-ROOT-ONLY
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: root-with-threshold-one
    about: The text wants two key holders, while the code leaves the threshold to the root.
    versions: *with_removal
    pre: {<<: *start, multisig: {<<: *may_remove, threshold: $(low)}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        if too_low: {expect: {outcome: forbidden}, rule: DATACAP-REMOVE-ROOT-THRESHOLD}
        if not too_low: {expect: {outcome: ok, client: carl, removed: $(min_size)}, rule: DATACAP-REMOVE}
    post:
      clients/carl: $((4 if too_low else 3) * min_size)
      counters: {if not too_low: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: root-with-threshold-three
    about: A threshold above $('two' if quorum == 2 else quorum) is enough$(' in every version' if quorum == 2 else '').
    versions: *with_removal
    pre:
      <<: *start
      multisig: {signers: [ann, ben, nora, {for n from 3 to holders: [f0$(200 + n)]}], threshold: $(quorum + 1)}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: root-is-a-plain-account
    about: The text wants a multisig, while the code takes any root.
    versions: *with_removal
    let: {refused: removal_root_threshold > 0}
    pre: {<<: *start, root: ann, multisig: null}
    steps:
      - op: remove_datacap
        from: ann
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        if refused: {expect: {outcome: forbidden}, rule: DATACAP-REMOVE-ROOT-THRESHOLD}
        if not refused: {expect: {outcome: ok, client: carl, removed: $(min_size)}, rule: DATACAP-REMOVE}
    post:
      clients/carl: $((4 if refused else 3) * min_size)
      counters: {if not refused: {nora: {carl: 1}, nick: {carl: 1}}}

  # The two verifiers.
  - name: same-verifier-twice
    about: One verifier cannot sign as both.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nora_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-TWO-VERIFIERS
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: same-verifier-with-successive-counters
    about: One verifier cannot sign as both by using its next counter too.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nora, signature: {signed_by: nora, counter_shift: 1}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-TWO-VERIFIERS
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: verifiers-in-either-order
    about: The higher ID may come first.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nick_signs
        second: *nora_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: exhausted-verifiers-may-sign
    about: A verifier signs whatever its allowance.
    versions: *with_removal
    pre: {<<: *start, verifiers: {nora: 0, nick: 0}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post:
      clients: {carl: $(3 * min_size)}
      counters: {nora: {carl: 1}, nick: {carl: 1}}
      verifiers: {nora: 0, nick: 0}

  - name: first-signer-is-no-verifier
    about: A right signature from a stranger does not count as the first.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: ben, signature: {signed_by: ben}}
        second: *nick_signs
        expect: {outcome: *not_a_verifier}
        rule: DATACAP-REMOVE-FIRST-IS-VERIFIER
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: second-signer-is-no-verifier
    about: A right signature from a stranger does not count as the second.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: ben, signature: {signed_by: ben}}
        expect: {outcome: *not_a_verifier}
        rule: DATACAP-REMOVE-SECOND-IS-VERIFIER
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: non-verifier-gives-16-not-17
    about: The Go actor gives 16 for a signer that is no verifier, where the crate 7.5.1 gives 17.
    versions: [fip-0028, actors-v7]
    pre: {<<: *start, verifiers: {}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: *not_a_verifier}
        rule: DATACAP-REMOVE-FIRST-IS-VERIFIER
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: signers-are-not-looked-up-among-clients
    about: Two clients cannot sign and two verifiers can, the reverse of the crate 7.5.1 (builtin-actors#453).
    versions: *with_removal
    pre: {<<: *start, clients: {carl: $(4 * min_size), ann: $(min_size), ben: $(min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: ann, signature: {signed_by: ann}}
        second: {verifier: ben, signature: {signed_by: ben}}
        expect: {outcome: *not_a_verifier}
        rule: DATACAP-REMOVE-FIRST-IS-VERIFIER
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients/carl: $(3 * min_size), counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: removed-verifier-cannot-sign
    about: A signer must be a verifier at the time of the removal.
    versions: *with_removal
    pre: *start
    steps:
      - {op: remove_verifier, from: root, address: nick, rule: DATACAP-REMOVE-VERIFIER}
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: *not_a_verifier}
        rule: DATACAP-REMOVE-SECOND-IS-VERIFIER
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: signer-without-an-actor
    about: An ID without an actor is not a verifier, or is reported as missing where actors must exist.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nobody, signature: {signed_by: ann}}
        second: *nick_signs
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: *not_a_verifier}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-REMOVE-FIRST-IS-VERIFIER}}
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nobody, signature: {signed_by: ann}}
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: *not_a_verifier}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-REMOVE-SECOND-IS-VERIFIER}}
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: verifier-without-an-actor
    about: A verifier without an account has no key that could sign.
    versions: *with_removal
    pre: {<<: *start, verifiers: {nora: $(min_size), nick: $(min_size), nobody: $(min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nobody, signature: {signed_by: ann}}
        second: *nick_signs
        expect:
          by_version:
            actors-v18: {outcome: not_found}
            actors-v10: {outcome: unspecified}
            else: {outcome: illegal_argument}
        rule:
          by_version:
            actors-v18: DATACAP-ACTOR-EXISTS
            actors-v10: DATACAP-REMOVE-SIGNER-IS-ACCOUNT
            else: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nobody, signature: {signed_by: ann}}
        expect:
          by_version:
            actors-v18: {outcome: not_found}
            actors-v10: {outcome: unspecified}
            else: {outcome: illegal_argument}
        rule:
          by_version:
            actors-v18: DATACAP-ACTOR-EXISTS
            actors-v10: DATACAP-REMOVE-SIGNER-IS-ACCOUNT
            else: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  # Order of the checks.
  - name: amount-decoding-before-signature-decoding
    about: The amount is decoded before the signatures.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: *too_long
        first: {verifier: nora, signature: "0x"}
        second: *nick_signs
        expect: {outcome: serialization}
        rule: DATACAP-AMOUNT-DECODES

  - name: decoding-before-everything-else
    about: An empty signature is reported before a missing actor, a repeated verifier and a wrong caller.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: ann
        client: carl
        amount: $(min_size)
        first: {verifier: nobody, signature: {signed_by: ann}}
        second: {verifier: nobody, signature: "0x"}
        expect: {outcome: serialization}
        rule: DATACAP-SIGNATURE-DECODES

  - name: existence-before-same-verifier
    about: Where actors must exist, a missing one is reported before its being named twice.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nobody, signature: {signed_by: ann}}
        second: {verifier: nobody, signature: {signed_by: ann}}
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: illegal_argument}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-REMOVE-TWO-VERIFIERS}}

  - name: existence-before-caller
    about: Where actors must exist, a missing signer is reported before a wrong caller.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: ann
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nobody, signature: {signed_by: ann}}
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: *wrong_caller}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-REMOVE-ROOT-ONLY}}

  - name: same-verifier-before-caller
    about: A repeated verifier is reported before a wrong caller.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: ann
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nora_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-TWO-VERIFIERS

  - name: caller-before-threshold
    about: A wrong caller is reported before a low threshold.
    versions: *with_removal
    pre: *weak_root
    steps:
      - op: remove_datacap
        from: ann
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: *wrong_caller}
        rule: DATACAP-REMOVE-ROOT-ONLY

  - name: caller-before-target
    about: A wrong caller is reported before a bad target.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: ann
        client: registry
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: *wrong_caller}
        rule: DATACAP-REMOVE-ROOT-ONLY

  - name: threshold-before-target
    about: In the text, a low threshold is reported before a bad target.
    versions: *with_removal
    pre: *weak_root
    steps:
      - op: remove_datacap
        from: $('root' if quorum > 1 else 'ben')
        client: registry
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        if removal_root_threshold > 0: {expect: {outcome: forbidden}, rule: DATACAP-REMOVE-ROOT-THRESHOLD}
        if removal_root_threshold == 0:
          expect: {by_version: {actors-v9 actors-v18: {outcome: illegal_argument}, else: {outcome: not_found}}}
          rule:
            by_version:
              actors-v9 actors-v18: DATACAP-REMOVE-TARGET-NOT-REGISTRY
              else: DATACAP-REMOVE-TARGET-IS-CLIENT

  - name: target-before-signers
    about: A bad target is reported before a signer that is no verifier.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: registry
        amount: $(min_size)
        first: {verifier: ben, signature: {signed_by: ben}}
        second: *nick_signs
        expect: {by_version: {actors-v9 actors-v18: {outcome: illegal_argument}, else: {outcome: not_found}}}
        rule:
          by_version: {actors-v9 actors-v18: DATACAP-REMOVE-TARGET-NOT-REGISTRY, else: DATACAP-REMOVE-TARGET-IS-CLIENT}

  - name: first-signer-before-second
    about: Of two signers that are no verifiers, the first is reported.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: ann, signature: {signed_by: ann}}
        second: {verifier: ben, signature: {signed_by: ben}}
        expect: {outcome: *not_a_verifier}
        rule: DATACAP-REMOVE-FIRST-IS-VERIFIER

  - name: second-signer-before-first-signature
    about: Both signers are looked up before any signature is checked.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: ann}}
        second: {verifier: ben, signature: {signed_by: ben}}
        expect: {outcome: *not_a_verifier}
        rule: DATACAP-REMOVE-SECOND-IS-VERIFIER

  - name: first-signature-before-second
    about: Of two bad signatures, the first is reported.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: ann}}
        second: {verifier: nick, signature: {signed_by: ann}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE

  - name: signatures-before-negative-amount
    about: A bad second signature is reported before a negative amount.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: -1
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: ann}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: signers-before-negative-amount
    about: A signer that is no verifier is reported before a negative amount.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: -1
        first: *nora_signs
        second: {verifier: ben, signature: {signed_by: ben}}
        expect: {outcome: *not_a_verifier}
        rule: DATACAP-REMOVE-SECOND-IS-VERIFIER
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: non-client-and-bad-signature
    about: Where a stranger can be the target, the signatures are still checked.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: ben
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: ann}}
        expect: {by_version: {actors-v9 actors-v18: {outcome: illegal_argument}, else: {outcome: not_found}}}
        rule:
          by_version: {actors-v9 actors-v18: DATACAP-REMOVE-SECOND-SIGNATURE, else: DATACAP-REMOVE-TARGET-IS-CLIENT}
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  # Counters.
  - name: replay
    about: The same two signatures do not work twice.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: replay-of-second-signature
    about: A fresh first signature does not renew the second.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 1}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: replay-with-verifiers-swapped
    about: A counter belongs to the verifier, not to its place in the message.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        second: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: three-removals-count-up
    about: Successive removals are signed over 0, 1 and 2.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 1}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 1}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 2}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 2}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(min_size)}, counters: {nora: {carl: 3}, nick: {carl: 3}}}

  - name: counters-differ-by-verifier
    about: Each verifier signs its own counter.
    versions: *with_removal
    pre: {<<: *start, counters: {nora: {carl: 3}, nick: {carl: 7}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 7}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 3}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 3}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 3}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 3}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 7}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 4}, nick: {carl: 8}}}

  - name: counters-differ-by-client
    about: A counter for one client does not count for another.
    versions: *with_removal
    pre: {<<: *start, counters: {nora: {ben: 5}, nick: {ben: 5}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients/carl: $(3 * min_size), counters: {nora: {carl: 1, ben: 5}, nick: {carl: 1, ben: 5}}}

  - name: counter-follows-verifier-across-pairs
    about: A verifier carries its counter into a removal with another partner.
    versions: *with_removal
    pre: {<<: *start, verifiers: {nora: $(min_size), nick: $(min_size), ben: $(min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: ben, signature: {signed_by: ben, counter: 0}}
        second: {verifier: nora, signature: {signed_by: nora, counter: 1}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients/carl: $(2 * min_size), counters: {nora: {carl: 2}, nick: {carl: 1}, ben: {carl: 1}}}

  - name: counter-pair-is-ordered
    about: The counter of the client for the verifier is not that of the verifier for the client.
    versions: *with_removal
    pre: {<<: *start, counters: {carl: {nora: 9}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients/carl: $(3 * min_size), counters: {nora: {carl: 1}, nick: {carl: 1}, carl: {nora: 9}}}

  - name: refusal-uses-no-counter
    about: A first signature that was accepted in a refused message works again.
    versions: *with_removal
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: ann}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: counters-outlive-the-verifier
    about: A verifier that is removed and appointed again continues its count.
    versions: *with_removal
    pre: {<<: *start, counters: {nora: {carl: 1}, nick: {carl: 1}}}
    steps:
      - {op: remove_verifier, from: root, address: nora, rule: DATACAP-REMOVE-VERIFIER}
      - {op: add_verifier, from: root, address: nora, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 1}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 1}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 1}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 2}, nick: {carl: 2}}}

  - name: counters-outlive-the-client
    about: Old signatures do not work against a client that is removed and granted to again.
    versions: *with_removal
    pre: {<<: *start, clients: {carl: $(min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-CLIENT
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 1}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 1}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-CLIENT
    post: {clients: {}, counters: {nora: {carl: 2}, nick: {carl: 2}}}

  - name: counters-outlive-a-deal
    about: Counters stay when a deal uses up the client.
    versions: *removal_and_deals
    pre: {<<: *start, counters: {nora: {carl: 2}, nick: {carl: 2}}}
    steps:
      - {op: use_bytes, from: market, address: carl, size: $(4 * min_size), rule: DATACAP-USE}
    post: {clients: {}, counters: {nora: {carl: 2}, nick: {carl: 2}}}
