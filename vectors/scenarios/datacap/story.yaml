# FIP-0028 from end to end: notaries sign, and the root key holders send the removal through their multisig.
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
  for n from 3 to 20: {key$(n): f0$(100 + n)}
let:
  # Where a removal needs more than two key holders, key3 and so on join ann and ben, and approve between them.
  quorum: max(2, removal_root_threshold)
defs:
  wrong_caller: &wrong_caller {by_version: {fip-0028 actors-v6 actors-v7: sys_forbidden, else: forbidden}}
  unknown_method: &unknown_method
    by_version: {fip-0028 actors-v6 actors-v7: sys_invalid_method, else: unhandled_message}
  not_a_verifier: &not_a_verifier {by_version: {fip-0028 actors-v7: illegal_argument, else: not_found}}
  with_removal: &with_removal [fip-0028, actors-v7, actors-v8, actors-v9, actors-v18]
  removal_and_deals: &removal_and_deals [fip-0028, actors-v7, actors-v8]
  nora_signs: &nora_signs {verifier: nora, signature: {signed_by: nora}}
  nick_signs: &nick_signs {verifier: nick, signature: {signed_by: nick}}
  also_approves: &also_approves
    op: approve
    from: key$(n)
    hash: "0x"
    expect: {applied: false}
    rule: DATACAP-APPROVE
  start: &start
    next_id: 2000
    accounts:
      <<: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.key, carl: carl.key}
      for n from 3 to quorum: {key$(n): key$(n).key}
    root: root
    multisig: {signers: [ann, ben, {for n from 3 to quorum: [key$(n)]}], threshold: $(quorum)}
    verifiers: {nora: $(4 * min_size), nick: $(4 * min_size)}
    clients: {carl: $(4 * min_size)}
cases:
  - name: two-notaries-and-two-key-holders
    about: >-
      Key holders appoint two notaries, one grants DataCap, and all $('four' if quorum == 2 else quorum + 2) remove it
      again.
    versions: *with_removal
    pre: {<<: *start, verifiers: {}, clients: {}}
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(4 * min_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
      - op: propose
        from: ben
        to: registry
        value: 0
        call: {op: add_verifier, address: nick, allowance: $(min_size)}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 1}]
      - op: approve
        from: ann
        txn: 1
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
      - {op: add_client, from: nora, address: carl, allowance: $(3 * min_size), rule: DATACAP-GRANT}
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(3 * min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 2, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 2}]
      - op: approve
        from: ben
        txn: 2
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: carl, removed: $(3 * min_size)}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE-CLIENT]
    post:
      clients: {}
      counters: {nora: {carl: 1}, nick: {carl: 1}}
      multisig/pending: []
      verifiers: {nora: $(min_size), nick: $(min_size)}
      multisig/next_txn: 3

  - name: second-key-holder-removes
    about: >-
      The $('second' if quorum == 2 else 'last') approval removes the DataCap and passes on what the registry returned.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: carl, removed: $(min_size)}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE]
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}, multisig/pending: []}

  - name: one-key-holder-removes-nothing
    about: With two notaries and one key holder nothing happens, however that key holder tries.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: approve, from: ann, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-APPROVE-ONCE}
      - op: remove_datacap
        from: ann
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: *wrong_caller}
        rule: DATACAP-REMOVE-ROOT-ONLY
    post: {clients: {carl: $(4 * min_size)}, counters: {}, multisig/pending/0/approved: [ann]}

  - name: notaries-are-not-key-holders
    about: The notaries can neither propose nor approve their removal.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: nora
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: forbidden}
        rule: DATACAP-MULTISIG-SIGNER
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - {op: approve, from: nick, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-MULTISIG-SIGNER}
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: one-notary-removes-nothing
    about: $('Two' if quorum == 2 else quorum) key holders cannot make up for a missing second notary.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call:
          op: remove_datacap
          client: carl
          amount: $(min_size)
          first: *nora_signs
          second: {verifier: ben, signature: {signed_by: ben}}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: *not_a_verifier}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-REMOVE-SECOND-IS-VERIFIER]
    post: {clients: {carl: $(4 * min_size)}, counters: {}, multisig/pending: []}

  - name: notaries-who-are-key-holders
    about: Two people who each hold both roles are enough$('' if quorum == 2 else ' beside the other key holders').
    versions: *with_removal
    pre: {<<: *start, verifiers: {ann: $(min_size), ben: $(min_size)}}
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call:
          op: remove_datacap
          client: carl
          amount: $(min_size)
          first: {verifier: ann, signature: {signed_by: ann}}
          second: {verifier: ben, signature: {signed_by: ben}}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: carl, removed: $(min_size)}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE]
    post: {clients/carl: $(3 * min_size), counters: {ann: {carl: 1}, ben: {carl: 1}}}

  - name: granting-notary-is-not-needed
    about: Two other notaries remove what a third has granted, and it gets nothing back.
    versions: *with_removal
    pre: {<<: *start, verifiers: {nora: $(min_size), nick: $(min_size), ben: $(2 * min_size)}, clients: {}}
    steps:
      - {op: add_client, from: ben, address: carl, allowance: $(2 * min_size), rule: DATACAP-GRANT}
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(2 * min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: carl, removed: $(2 * min_size)}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE-CLIENT]
    post:
      clients: {}
      counters: {nora: {carl: 1}, nick: {carl: 1}}
      verifiers: {nora: $(min_size), nick: $(min_size), ben: 0}

  - name: lone-key-holder-at-threshold-one
    about: At a threshold of 1 the code lets one key holder remove DataCap, and the text does not.
    versions: *with_removal
    let: {too_low: removal_root_threshold > 1}
    pre: {<<: *start, multisig: {signers: [ann, ben], threshold: 1}}
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(min_size), first: *nora_signs, second: *nick_signs}
        if too_low:
          expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: forbidden}}
          rule: [DATACAP-INNER-FAILURE, DATACAP-REMOVE-ROOT-THRESHOLD]
        if not too_low:
          expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: ok, client: carl, removed: $(min_size)}}
          rule: [DATACAP-EXECUTE, DATACAP-REMOVE]
    post:
      clients/carl: $((4 if too_low else 3) * min_size)
      counters: {if not too_low: {nora: {carl: 1}, nick: {carl: 1}}}
      multisig/pending: []

  - name: threshold-lowered-while-pending
    about: The text looks at the threshold when the removal runs, not when it was proposed.
    versions: *with_removal
    let: {too_low: quorum - 1 < removal_root_threshold}
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - {op: change_threshold, from: root, threshold: $(quorum - 1), rule: DATACAP-CHANGE-THRESHOLD}
      - op: approve
        from: ann
        txn: 0
        hash: "0x"
        if too_low:
          expect: {outcome: ok, applied: true, inner: {outcome: forbidden}}
          rule: [DATACAP-INNER-FAILURE, DATACAP-REMOVE-ROOT-THRESHOLD]
        if not too_low:
          expect: {outcome: ok, applied: true, inner: {outcome: ok, client: carl, removed: $(min_size)}}
          rule: [DATACAP-APPROVE-ALREADY-MET, DATACAP-REMOVE]
    post:
      clients/carl: $((4 if too_low else 3) * min_size)
      counters: {if not too_low: {nora: {carl: 1}, nick: {carl: 1}}}
      multisig/pending: []

  - name: same-signatures-proposed-twice
    about: Of two proposals with the same signatures, only the first to run removes anything.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call:
          op: remove_datacap
          client: carl
          amount: $(min_size)
          first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
          second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: propose
        from: ann
        to: registry
        value: 0
        call:
          op: remove_datacap
          client: carl
          amount: $(min_size)
          first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
          second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 1}]
      - op: approve
        from: ben
        txn: 1
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: carl, removed: $(min_size)}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE]
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-REMOVE-FIRST-SIGNATURE]
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}, multisig/pending: []}

  - name: signatures-made-in-advance
    about: Notaries can sign the next counter before the removal that uses this one has run.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call:
          op: remove_datacap
          client: carl
          amount: $(min_size)
          first: {verifier: nora, signature: {signed_by: nora, counter: 1}}
          second: {verifier: nick, signature: {signed_by: nick, counter: 1}}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: carl, removed: $(min_size)}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE-COUNTERS]
    post: {clients: {carl: $(2 * min_size)}, counters: {nora: {carl: 2}, nick: {carl: 2}}}

  - name: cancelling-does-not-revoke-signatures
    about: The signatures of a cancelled proposal work in the next.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call:
          op: remove_datacap
          client: carl
          amount: $(min_size)
          first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
          second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - {op: cancel, from: ann, txn: 0, hash: {matches: true}, rule: DATACAP-CANCEL}
      - op: propose
        from: ben
        to: registry
        value: 0
        call:
          op: remove_datacap
          client: carl
          amount: $(min_size)
          first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
          second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 1}]
      - op: approve
        from: ann
        txn: 1
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: carl, removed: $(min_size)}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE]
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}, multisig/pending: []}

  - name: notary-dismissed-while-pending
    about: A removal fails if a notary is dismissed before the last approval.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - {op: remove_verifier, from: root, address: nora, rule: DATACAP-REMOVE-VERIFIER}
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: *not_a_verifier}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-REMOVE-FIRST-IS-VERIFIER]
    post: {clients: {carl: $(4 * min_size)}, counters: {}, multisig/pending: []}

  - name: client-spends-while-pending
    about: A removal takes only what deals have left by the last approval.
    versions: *removal_and_deals
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(4 * min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - {op: use_bytes, from: market, address: carl, size: $(3 * min_size), rule: DATACAP-USE}
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: carl, removed: $(min_size)}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE-CLIENT]
    post: {clients: {}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: client-is-topped-up-while-pending
    about: A removal takes no more than was signed, so a later grant stays.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(4 * min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - {op: add_client, from: nora, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: carl, removed: $(4 * min_size)}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE]
    post: {clients: {carl: $(min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: failed-removal-keeps-counters
    about: A bad second signature fails the inner call and rolls back both counters.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call:
          op: remove_datacap
          client: carl
          amount: $(min_size)
          first: *nora_signs
          second: {verifier: nick, signature: {signed_by: ann}}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-REMOVE-SECOND-SIGNATURE]
    post: {clients: {carl: $(4 * min_size)}, counters: {}, multisig/pending: []}

  - name: malformed-signature-is-found-late
    about: An empty signature can be proposed, and fails to decode only on execution.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call:
          op: remove_datacap
          client: carl
          amount: $(min_size)
          first: *nora_signs
          second: {verifier: nick, signature: "0x"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: serialization}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-SIGNATURE-DECODES]
    post: {clients: {carl: $(4 * min_size)}, counters: {}, multisig/pending: []}

  - name: returned-address-through-the-multisig
    about: The multisig passes on the address in the form that the registry returned.
    versions: *with_removal
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl.key, amount: $(min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect:
          outcome: ok
          applied: true
          inner: {outcome: ok, client: {by_version: {actors-v9 actors-v18: carl, else: carl.key}}, removed: $(min_size)}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE]
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: all-four-before-the-fip
    about: Before the FIP the approved removal reaches no method.
    versions: [actors-v6]
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_datacap, client: carl, amount: $(min_size), first: *nora_signs, second: *nick_signs}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - for n from 3 to quorum: [{<<: *also_approves, txn: 0}]
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: *unknown_method}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-METHOD-EXISTS]
    post: {clients: {carl: $(4 * min_size)}, counters: {}, multisig/pending: []}
