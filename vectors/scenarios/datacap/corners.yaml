# Steps that the VM or another actor decides: odd keys and signatures, built-in actors, and calls that go astray.
format: 1
ruleset: datacap
inherited_by: [actors-v10]
names:
  market: f05
  registry: f06
  token: f07
  root: f080
  ann: f0101
  ben: f0102
  carl: f01000
  nora: f01001
  nick: f01002
  newcomer: null
let:
  # The lowest threshold at which the root may remove DataCap, or 2 where any will do.
  quorum: removal_root_threshold if removal_root_threshold > 0 else 2
  holders: max(2, quorum)
defs:
  with_removal: &with_removal [fip-0028, actors-v7, actors-v8, actors-v9, actors-v18]
  with_tokens: &with_tokens [actors-v9, actors-v18]
  unknown_method: &unknown_method
    by_version: {fip-0028 actors-v6 actors-v7: sys_invalid_method, else: unhandled_message}
  no_zero_key: &no_zero_key
    outcome: {by_version: {fip-0028 actors-v6 actors-v7: illegal_argument, else: assertion_failed}}
  zero: &zero f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
  nora_signs: &nora_signs {verifier: nora, signature: {signed_by: nora}}
  nick_signs: &nick_signs {verifier: nick, signature: {signed_by: nick}}
  dismissal: &dismissal {op: remove_verifier, address: nick}
  may_remove: &may_remove
    signers: [ann, ben, {for n from 3 to holders: [f0$(200 + n)]}]
    threshold: $(quorum)
  start: &start
    next_id: 2000
    accounts: {ann: ann.key, ben: ben.key, carl: carl.key, nora: nora.key, nick: nick.key}
    root: root
    multisig: {signers: [ann, ben], threshold: 1}
    verifiers: {nora: $(4 * min_size), nick: $(4 * min_size)}
    clients: {carl: $(4 * min_size)}
cases:
  - name: zero-key-in-any-role
    about: The VM makes no account for the BLS zero address.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: *zero, allowance: $(min_size),
         expect: *no_zero_key, rule: DATACAP-NEW-ACCOUNT-KEY}
      - {op: remove_verifier, from: root, address: *zero, expect: *no_zero_key, rule: DATACAP-NEW-ACCOUNT-KEY}
      - {op: add_client, from: nora, address: *zero, allowance: $(min_size),
         expect: *no_zero_key, rule: DATACAP-NEW-ACCOUNT-KEY}
      - {op: add_signer, from: root, signer: *zero, increase: false,
         expect: *no_zero_key, rule: DATACAP-NEW-ACCOUNT-KEY}
      - {op: propose, from: ann, to: *zero, value: 0, call: *dismissal,
         expect: {inner: *no_zero_key}, rule: DATACAP-NEW-ACCOUNT-KEY}
    post: {next_id: 2000}

  - name: zero-key-before-the-caller
    about: The address is resolved before the registry looks at its caller.
    pre: *start
    steps:
      - {op: add_verifier, from: ann, address: *zero, allowance: $(min_size),
         expect: *no_zero_key, rule: DATACAP-NEW-ACCOUNT-KEY}

  - name: zero-key-as-removal-target
    about: The BLS zero address is no target, although both signatures cover the ID that it would get.
    versions: *with_removal
    pre: {<<: *start, multisig: *may_remove}
    steps:
      - op: remove_datacap
        from: root
        client: *zero
        amount: 1
        first: {verifier: nora, signature: {signed_by: nora, client: f02000}}
        second: {verifier: nick, signature: {signed_by: nick, client: f02000}}
        expect: *no_zero_key
        rule: DATACAP-NEW-ACCOUNT-KEY

  - name: high-s
    about: A secp256k1 signature counts in its other form too, with n - s and the other recovery id.
    versions: *with_removal
    pre: {<<: *start, multisig: *may_remove}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, fault: high_s}}
        second: *nick_signs
        expect: {removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients/carl: $(3 * min_size)}

  - name: signature-of-201-bytes
    about: The Go actors do not decode a signature over $(longest) bytes. The Rust ones do, and find it wrong.
    versions: *with_removal
    let: {longest: 200 if max_signature_bytes == null else max_signature_bytes}
    pre: {<<: *start, multisig: *may_remove}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        # `overlong` always gives 201 bytes, so one byte over any other limit is written out.
        if longest == 200: {second: {verifier: nick, signature: {signed_by: nick, fault: overlong}}}
        if longest != 200: {second: {verifier: nick, signature: "0x01$repeat(longest, 11)"}}
        expect: {outcome: {by_version: {fip-0028 actors-v7: serialization, else: illegal_argument}}}
        rule: {by_version: {fip-0028 actors-v7: DATACAP-SIGNATURE-DECODES, else: DATACAP-REMOVE-SECOND-SIGNATURE}}

  - name: grant-to-built-in-actors
    about: The market, the registry and the token each refuse the tokens of a grant.
    versions: *with_tokens
    pre: *start
    steps:
      - {op: add_client, from: nora, address: market, allowance: $(min_size),
         expect: {outcome: unhandled_message}, rule: DATACAP-GRANT-RECEIVER-TAKES-TOKENS}
      - {op: add_client, from: nora, address: registry, allowance: $(min_size),
         expect: {outcome: serialization}, rule: DATACAP-GRANT-RECEIVER-TAKES-TOKENS}
      - {op: add_client, from: nora, address: token, allowance: $(min_size),
         expect: {outcome: unhandled_message}, rule: DATACAP-GRANT-RECEIVER-TAKES-TOKENS}
    post: {verifiers/nora: $(4 * min_size)}

  - name: token-as-verifier
    about: The token actor exists, and so may be made a verifier.
    versions: [actors-v18]
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: token, allowance: $(min_size), rule: DATACAP-ADD-VERIFIER}
    post: {verifiers/token: $(min_size)}

  - name: built-in-actors-do-not-authenticate
    about: The market, the registry and the token have no method that checks a signature.
    versions: [actors-v10, actors-v18]
    let: {lowest: "max(1, removal_root_threshold)"}
    pre:
      <<: *start
      multisig: {<<: *may_remove, threshold: $(lowest)}
      verifiers: {nora: 0, market: 0, registry: 0, token: 0}
    steps:
      - &asks_the_market
        op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: market, signature: {signed_by: ann}}
        expect: {outcome: unhandled_message}
        rule: DATACAP-REMOVE-SIGNER-IS-ACCOUNT
      - {<<: *asks_the_market, second: {verifier: registry, signature: {signed_by: ann}}}
      - {<<: *asks_the_market, second: {verifier: token, signature: {signed_by: ann}}}

  - name: value-at-the-threshold
    about: The root holds no FIL, so a proposal that would send some at once is refused, and uses no id.
    pre: *start
    steps:
      - {op: propose, from: ann, to: registry, value: 1, call: *dismissal,
         expect: {outcome: insufficient_funds}, rule: DATACAP-EXECUTE-FUNDED}
    post: {multisig/next_txn: 0}

  - name: value-on-the-last-approval
    about: A proposal with a value waits, and the approval that would send it is refused.
    pre: {<<: *start, multisig: {signers: [ann, ben], threshold: 2}}
    steps:
      - {op: propose, from: ann, to: registry, value: 1, call: *dismissal,
         expect: {applied: false}, rule: DATACAP-PROPOSE}
      - {op: approve, from: ben, txn: 0, hash: "0x",
         expect: {outcome: insufficient_funds}, rule: DATACAP-EXECUTE-FUNDED}
    post: {multisig/pending/0/approved: [ann]}

  - name: method-2-of-an-account
    about: Up to actors-v9 an account answers with its key, whatever the parameters. Later it wants none.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: carl
        value: 0
        call: {op: add_verifier, address: ben, allowance: $(min_size)}
        expect:
          inner:
            by_version: {actors-v10 actors-v18: {outcome: illegal_argument}, else: {outcome: ok, address: carl.key}}
        rule: {by_version: {actors-v10 actors-v18: DATACAP-RECEIVER-TAKES-CALL, else: DATACAP-ACCOUNT-TELLS-KEY}}
    post: {verifiers: {nora: $(4 * min_size), nick: $(4 * min_size)}}

  - name: other-methods-of-an-account
    about: An account has no method 8, and only in actors-v9 a method 3, which cannot read these parameters.
    pre: *start
    steps:
      - {op: propose, from: ann, to: carl.key, value: 0, call: {op: change_threshold, threshold: 2},
         expect: {inner: {outcome: *unknown_method}}, rule: DATACAP-RECEIVER-TAKES-CALL}
      - op: propose
        from: ann
        to: carl
        value: 0
        call: *dismissal
        expect:
          inner:
            outcome: {by_version: {actors-v9: serialization, actors-v10: unhandled_message, else: *unknown_method}}
        rule: DATACAP-RECEIVER-TAKES-CALL

  - name: call-to-a-new-key
    about: The account that is made for a call's receiver goes again when it refuses the call.
    pre: *start
    steps:
      - {op: propose, from: ann, to: newcomer.key, value: 0, call: {op: change_threshold, threshold: 2},
         expect: {inner: {outcome: *unknown_method}}, rule: DATACAP-RECEIVER-TAKES-CALL}
    post: {next_id: 2000}

  - name: call-to-the-token
    about: The token has a method 3 only in actors-v9, and never a method 4.
    versions: *with_tokens
    pre: *start
    steps:
      - op: propose
        from: ann
        to: token
        value: 0
        call: *dismissal
        expect: {inner: {outcome: {by_version: {actors-v9: serialization, actors-v10 actors-v18: unhandled_message}}}}
        rule: DATACAP-RECEIVER-TAKES-CALL
      - {op: propose, from: ann, to: token, value: 0, call: {op: add_client, address: ben, allowance: $(min_size)},
         expect: {inner: {outcome: unhandled_message}}, rule: DATACAP-RECEIVER-TAKES-CALL}

  - name: call-to-the-market
    about: The market has methods of these numbers, and cannot read their parameters.
    pre: *start
    steps:
      - {op: propose, from: ann, to: market, value: 0, call: *dismissal,
         expect: {inner: {outcome: serialization}}, rule: DATACAP-RECEIVER-TAKES-CALL}
      - {op: propose, from: ann, to: market, value: 0, call: {op: swap_signer, old: ben, new: carl},
         expect: {inner: {outcome: serialization}}, rule: DATACAP-RECEIVER-TAKES-CALL}

  - name: registry-call-to-the-root
    about: The root takes the number for one of its own methods, and cannot read the parameters.
    pre: *start
    steps:
      - {op: propose, from: ann, to: root, value: 0, call: *dismissal,
         expect: {inner: {outcome: serialization}}, rule: DATACAP-RECEIVER-TAKES-CALL}

  - name: multisig-call-to-the-registry
    about: The registry cannot read a multisig's parameters, if it has a method of that number.
    pre: *start
    steps:
      - {op: propose, from: ann, to: registry, value: 0, call: {op: cancel, txn: 0, hash: "0x"},
         expect: {inner: {outcome: serialization}}, rule: DATACAP-RECEIVER-TAKES-CALL}
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: change_threshold, threshold: 2}
        expect: {inner: {outcome: {by_version: {actors-v9 actors-v18: serialization, else: *unknown_method}}}}
        rule: {by_version: {actors-v9 actors-v18: DATACAP-RECEIVER-TAKES-CALL, else: DATACAP-METHOD-EXISTS}}

  - name: root-votes-without-being-a-signer
    about: The root's own vote is refused like that of any other stranger.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: propose, to: registry, value: 0, call: *dismissal}
        expect: {inner: {outcome: forbidden}}
        rule: DATACAP-MULTISIG-SIGNER

  - name: root-proposes-to-itself
    about: A root that is its own signer proposes inside a proposal, and both execute.
    pre: {<<: *start, multisig: {signers: [ann, root], threshold: 1}}
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: propose, to: registry, value: 0, call: *dismissal}
        expect: {txn: 0, applied: true, inner: {outcome: ok, txn: 1, applied: true, inner: {outcome: ok}}}
        rule: DATACAP-EXECUTE
    post: {multisig/next_txn: 2, verifiers: {nora: $(4 * min_size)}}

  - name: root-approves-another-transaction
    about: A root that is its own signer gives the last approval to another of its transactions.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, root]
        threshold: 2
        next_txn: 2
        pending:
          - {id: 0, to: registry, call: *dismissal, approved: [ann]}
          - {id: 1, to: root, call: {op: approve, txn: 0, hash: "0x"}, approved: [ann]}
    steps:
      - {op: approve, from: ben, txn: 1, hash: "0x",
         expect: {applied: true, inner: {outcome: ok, applied: true}}, rule: DATACAP-EXECUTE}
    post: {multisig/pending: [], verifiers: {nora: $(4 * min_size)}}
