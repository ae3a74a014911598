# Key addresses are resolved to IDs, unknown ones get accounts, and a refusal takes those back.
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
  cleo: f01004
  newcomer: null
  latecomer: null
  straggler: null
let:
  # The lowest threshold at which the root may remove DataCap, or 2 where any will do.
  quorum: removal_root_threshold if removal_root_threshold > 0 else 2
  holders: max(2, quorum)
defs:
  wrong_caller: &wrong_caller {by_version: {fip-0028 actors-v6 actors-v7: sys_forbidden, else: forbidden}}
  not_a_verifier: &not_a_verifier {by_version: {fip-0028 actors-v7: illegal_argument, else: not_found}}
  with_deals: &with_deals [fip-0028, actors-v6, actors-v7, actors-v8]
  with_removal: &with_removal [fip-0028, actors-v7, actors-v8, actors-v9, actors-v18]
  nora_signs: &nora_signs {verifier: nora, signature: {signed_by: nora}}
  nick_signs: &nick_signs {verifier: nick, signature: {signed_by: nick}}
  may_remove: &may_remove
    signers: [ann, ben, {for n from 3 to holders: [f0$(200 + n)]}]
    threshold: $(quorum)
  start: &start
    next_id: 2000
    accounts: {ann: ann.key, ben: ben.key, nora: nora.key, carl: carl.key, cleo: cleo.bls}
    root: root
    multisig: {signers: [ann, ben], threshold: 2}
    verifiers: {nora: $(4 * min_size)}
    clients: {carl: $(4 * min_size)}
cases:
  # Known keys.
  - name: verifier-address-is-resolved-to-its-id
    about: A verifier added by key address is stored under its ID, so it can grant (specs-actors#768).
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: ben.key, allowance: $(min_size),
         rule: [DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]}
      - {op: add_client, from: ben, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {verifiers: {nora: $(4 * min_size), ben: 0}, clients: {carl: $(5 * min_size)}, next_id: 2000}

  - name: client-address-is-resolved-to-its-id
    about: A grant to a key address adds to the balance under its ID (specs-actors#768).
    pre: *start
    steps:
      - {op: add_client, from: nora, address: carl.key, allowance: $(min_size),
         rule: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
    post: {clients: {carl: $(5 * min_size)}, next_id: 2000}

  - name: verifier-by-bls-address
    about: An f3 address is resolved like an f1 address.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: cleo.bls, allowance: $(min_size),
         rule: [DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]}
    post: {verifiers: {nora: $(4 * min_size), cleo: $(min_size)}, next_id: 2000}

  - name: client-by-bls-address
    about: A grant to an f3 address goes to its ID.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: cleo.bls, allowance: $(min_size),
         rule: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
    post: {clients: {carl: $(4 * min_size), cleo: $(min_size)}, next_id: 2000}

  - name: overwrite-verifier-by-key
    about: Both forms of an address name one verifier.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: nora.key, allowance: $(min_size),
         rule: [DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]}
    post: {verifiers: {nora: $(min_size)}}

  - name: remove-verifier-by-key
    about: A verifier is removed by its key address.
    pre: *start
    steps:
      - {op: remove_verifier, from: root, address: nora.key, rule: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE-VERIFIER]}
    post: {verifiers: {}}

  - name: client-by-key-cannot-be-appointed
    about: A client is recognised by its key address.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: carl.key, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-NOT-CLIENT}

  - name: verifier-by-key-cannot-be-granted-to
    about: A verifier is recognised by its key address.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: nora.key, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-NOT-VERIFIER}

  - name: account-root-by-key
    about: A root that is an account is recognised by its key address.
    pre: {<<: *start, root: ann, multisig: null}
    steps:
      - {op: add_verifier, from: ann, address: ann.key, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-NOT-ROOT}
      - {op: add_client, from: nora, address: ann.key, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-NOT-ROOT}

  - name: use-and-restore-by-key
    about: The market may name a client by its key address.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: carl.key, size: $(2 * min_size),
         rule: [DATACAP-RESOLVE-KEY, DATACAP-USE]}
      - {op: restore_bytes, from: market, address: carl.key, size: $(min_size),
         rule: [DATACAP-RESOLVE-KEY, DATACAP-RESTORE]}
    post: {clients: {carl: $(3 * min_size)}}

  - name: restore-to-root-or-verifier-by-key
    about: The root and verifiers are recognised by key address when bytes are restored.
    versions: *with_deals
    pre: {<<: *start, root: ann, multisig: null}
    steps:
      - {op: restore_bytes, from: market, address: ann.key, size: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-RESTORE-NOT-ROOT}
      - {op: restore_bytes, from: market, address: nora.key, size: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-RESTORE-NOT-VERIFIER}
    post: {clients: {carl: $(4 * min_size)}}

  - name: signers-by-key
    about: Signers named by key address are stored and found as IDs.
    pre: *start
    steps:
      - {op: add_signer, from: root, signer: cleo.bls, increase: false, rule: [DATACAP-RESOLVE-KEY, DATACAP-ADD-SIGNER]}
      - {op: swap_signer, from: root, old: ann.key, new: carl.key, rule: [DATACAP-RESOLVE-KEY, DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: root, signer: ben.key, decrease: false,
         rule: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE-SIGNER]}
    post: {multisig/signers: [cleo, carl], next_id: 2000}

  - name: signer-by-key-is-not-new
    about: A signer cannot join a second time under its key address.
    pre: *start
    steps:
      - {op: add_signer, from: root, signer: ben.key, increase: false,
         expect: {outcome: forbidden}, rule: DATACAP-ADD-SIGNER-NEW}
      - {op: swap_signer, from: root, old: ann, new: ben.key,
         expect: {outcome: illegal_argument}, rule: DATACAP-SWAP-SIGNER-NEW}
    post: {multisig/signers: [ann, ben]}

  # New accounts.
  - name: new-verifier-account
    about: An unknown f1 address gets the next ID, and can grant from it.
    pre: *start
    steps:
      - {op: add_verifier, from: root, address: newcomer.key, allowance: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_client, from: f02000, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {next_id: 2001, accounts/f02000: newcomer.key, verifiers/f02000: 0, clients/carl: $(5 * min_size)}

  - name: new-client-account
    about: An unknown f3 address gets the next ID and the grant.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: latecomer.bls, allowance: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
    post: {next_id: 2001, accounts/f02000: latecomer.bls, clients/f02000: $(min_size)}

  - name: account-is-made-once
    about: The second use of a new key finds its account.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: newcomer.key, allowance: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: nora, address: newcomer.key, allowance: $(min_size),
         rule: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
    post: {next_id: 2001, accounts/f02000: newcomer.key, clients/f02000: $(2 * min_size)}

  - name: ids-are-given-out-in-order
    about: Each new key gets the next ID.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: latecomer.bls, allowance: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_verifier, from: root, address: newcomer.key, allowance: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2002
      accounts/f02000: latecomer.bls
      accounts/f02001: newcomer.key
      clients/f02000: $(min_size)
      verifiers/f02001: $(min_size)

  - name: new-ids-cross-a-leb128-edge
    about: New accounts get f016383 and then f016384.
    pre: {<<: *start, next_id: 16383}
    steps:
      - {op: add_client, from: nora, address: newcomer.key, allowance: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: nora, address: latecomer.bls, allowance: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
    post:
      next_id: 16385
      accounts/f016383: newcomer.key
      accounts/f016384: latecomer.bls
      clients/f016383: $(min_size)
      clients/f016384: $(min_size)

  - name: new-account-inherits-its-id
    about: A new account takes over the balance that was held under its ID.
    pre: {<<: *start, clients: {f02000: $(min_size)}}
    steps:
      - {op: add_verifier, from: root, address: newcomer.key, allowance: $(min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-NOT-CLIENT}
      - {op: add_client, from: nora, address: newcomer.key, allowance: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
    post: {next_id: 2001, accounts/f02000: newcomer.key, clients: {f02000: $(2 * min_size)}}

  - name: restore-to-new-account
    about: Restoring bytes to an unknown key makes an account and a client.
    versions: *with_deals
    pre: *start
    steps:
      - {op: restore_bytes, from: market, address: newcomer.key, size: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-RESTORE]}
    post: {next_id: 2001, accounts/f02000: newcomer.key, clients/f02000: $(min_size)}

  - name: new-signer-accounts
    about: Adding and swapping in unknown keys makes their accounts.
    pre: *start
    steps:
      - {op: add_signer, from: root, signer: newcomer.key, increase: false,
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-SIGNER]}
      - {op: swap_signer, from: root, old: ann, new: latecomer.bls, rule: [DATACAP-NEW-ACCOUNT, DATACAP-SWAP-SIGNER]}
    post:
      next_id: 2002
      accounts/f02000: newcomer.key
      accounts/f02001: latecomer.bls
      multisig/signers: [ben, f02000, f02001]

  - name: swap-resolves-old-before-new
    about: Of two unknown keys in a swap, the old one gets the first ID, which here is a signer.
    pre: {<<: *start, multisig: {signers: [ann, f02000], threshold: 2}}
    steps:
      - {op: swap_signer, from: root, old: newcomer.key, new: latecomer.bls,
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-SWAP-SIGNER]}
    post:
      next_id: 2002
      accounts/f02000: newcomer.key
      accounts/f02001: latecomer.bls
      multisig/signers: [ann, f02001]

  - name: proposal-resolves-nothing
    about: A key in a pending call stays as given, and gets its account only on execution.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: newcomer.key, allowance: $(min_size)}
        expect: {outcome: ok, applied: false}
        rule: DATACAP-PROPOSE
      - {op: add_client, from: nora, address: latecomer.bls, allowance: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: approve, from: ben, txn: 0, hash: "0x",
         expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rule: [DATACAP-NEW-ACCOUNT, DATACAP-EXECUTE]}
    post:
      next_id: 2002
      accounts/f02000: latecomer.bls
      accounts/f02001: newcomer.key
      clients/f02000: $(min_size)
      verifiers/f02001: $(min_size)

  # A refusal leaves no account.
  - name: refused-appointment-leaves-no-account
    about: The account made for a verifier is rolled back when the caller is wrong.
    pre: *start
    steps:
      - {op: add_verifier, from: ann, address: newcomer.key, allowance: $(min_size),
         expect: {outcome: *wrong_caller}, rule: DATACAP-ROOT-ONLY}
    post: {next_id: 2000, accounts/f02000: null}

  - name: refused-dismissal-leaves-no-account
    about: The account made for an unknown verifier is rolled back.
    pre: *start
    steps:
      - {op: remove_verifier, from: root, address: newcomer.key,
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-KNOWN}
    post: {next_id: 2000, accounts/f02000: null}

  - name: refused-grant-frees-the-id
    about: The ID of a rolled-back account goes to the next new key.
    pre: *start
    steps:
      - {op: add_client, from: nora, address: newcomer.key, allowance: $(5 * min_size),
         expect: {outcome: illegal_argument}, rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
      - {op: add_client, from: nora, address: latecomer.bls, allowance: $(min_size),
         rule: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
    post: {next_id: 2001, accounts/f02000: latecomer.bls, clients/f02000: $(min_size)}

  - name: refused-deal-leaves-no-account
    about: The account made for an unknown client is rolled back.
    versions: *with_deals
    pre: *start
    steps:
      - {op: use_bytes, from: market, address: newcomer.key, size: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-USE-CLIENT-KNOWN}
      - {op: use_bytes, from: market, address: newcomer.key, size: 1,
         expect: {outcome: illegal_argument}, rule: DATACAP-USE-MIN-SIZE}
    post: {next_id: 2000, accounts/f02000: null}

  - name: refused-signer-change-leaves-no-account
    about: Accounts made for a refused removal or swap of a signer are rolled back.
    pre: *start
    steps:
      - {op: remove_signer, from: root, signer: newcomer.key, decrease: false,
         expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}
      - {op: swap_signer, from: root, old: newcomer.key, new: latecomer.bls,
         expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}
    post: {next_id: 2000, accounts/f02000: null}

  - name: failed-inner-call-leaves-no-account
    about: An inner call that fails is rolled back although the approval succeeds.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: remove_verifier, address: newcomer.key}, approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-VERIFIER-KNOWN]
    post: {next_id: 2000, accounts/f02000: null, multisig/pending: []}

  # Addresses in a removal.
  - name: removal-client-by-key
    about: A client named by key is signed for as its ID, and returned as given until DataCap is a token.
    versions: *with_removal
    pre:
      <<: *start
      multisig: *may_remove
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.bls, carl: carl.key}
      verifiers: {nora: $(min_size), nick: $(min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: carl.key
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect: {outcome: ok, client: {by_version: {actors-v9 actors-v18: carl, else: carl.key}}, removed: $(min_size)}
        rule: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE]
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: removal-client-by-bls-key
    about: An f3 address is returned as given too, until DataCap is a token.
    versions: *with_removal
    pre:
      <<: *start
      multisig: *may_remove
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.key, carl: carl.bls}
      verifiers: {nora: $(min_size), nick: $(min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: carl.bls
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: {by_version: {actors-v9 actors-v18: carl, else: carl.bls}}, removed: $(min_size)}
        rule: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE]
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: removal-signed-over-key-address
    about: Signatures over the client's key address do not count, even if the message names it so.
    versions: *with_removal
    pre:
      <<: *start
      multisig: *may_remove
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.bls, carl: carl.key}
      verifiers: {nora: $(min_size), nick: $(min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: carl.key
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, client: carl.key}}
        second: {verifier: nick, signature: {signed_by: nick.bls, client: carl.key}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: removal-verifiers-by-key
    about: Verifiers named by key use the counters of their IDs.
    versions: *with_removal
    pre:
      <<: *start
      multisig: *may_remove
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.bls, carl: carl.key}
      verifiers: {nora: $(min_size), nick: $(min_size)}
      counters: {nora: {carl: 2}, nick: {carl: 5}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora.key, signature: {signed_by: nora, counter: 2}}
        second: {verifier: nick.bls, signature: {signed_by: nick.bls, counter: 5}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE-COUNTERS]
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 3}, nick: {carl: 6}}}

  - name: removal-same-verifier-in-two-forms
    about: An ID and its key address are one verifier.
    versions: *with_removal
    pre:
      <<: *start
      multisig: *may_remove
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.bls, carl: carl.key}
      verifiers: {nora: $(min_size), nick: $(min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nora.key, signature: {signed_by: nora}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-TWO-VERIFIERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nick.bls, signature: {signed_by: nick.bls}}
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-TWO-VERIFIERS
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: removal-replay-in-another-form
    about: Naming everyone by key does not renew used signatures.
    versions: *with_removal
    pre:
      <<: *start
      multisig: *may_remove
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.bls, carl: carl.key}
      verifiers: {nora: $(min_size), nick: $(min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl.key
        amount: $(min_size)
        first: {verifier: nora.key, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick.bls, signature: {signed_by: nick.bls, counter: 0}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: removal-from-unknown-key
    about: An unknown key as the target keeps its new account only where the removal succeeds.
    versions: *with_removal
    pre:
      <<: *start
      multisig: *may_remove
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.bls, carl: carl.key}
      verifiers: {nora: $(min_size), nick: $(min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: newcomer.key
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect:
          by_version: {actors-v9 actors-v18: {outcome: ok, client: f02000, removed: 0}, else: {outcome: not_found}}
        rule:
          by_version:
            actors-v9 actors-v18: [DATACAP-NEW-ACCOUNT, DATACAP-REMOVE-COUNTERS]
            else: DATACAP-REMOVE-TARGET-IS-CLIENT
    post:
      next_id: {by_version: {actors-v9 actors-v18: 2001, else: 2000}}
      accounts/f02000: {by_version: {actors-v9 actors-v18: newcomer.key, else: null}}
      counters: {by_version: {actors-v9 actors-v18: {nora: {f02000: 1}, nick: {f02000: 1}}, else: {}}}

  - name: removal-signed-by-unknown-key
    about: An unknown key is no verifier, and its account is rolled back.
    versions: *with_removal
    pre:
      <<: *start
      multisig: *may_remove
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.bls, carl: carl.key}
      verifiers: {nora: $(min_size), nick: $(min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: newcomer.key, signature: {signed_by: newcomer}}
        expect: {outcome: *not_a_verifier}
        rule: DATACAP-REMOVE-SECOND-IS-VERIFIER
    post: {next_id: 2000, accounts/f02000: null}

  - name: removal-same-unknown-key-twice
    about: One unknown key named twice gets one ID, and so is the same verifier.
    versions: *with_removal
    pre:
      <<: *start
      multisig: *may_remove
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.bls, carl: carl.key}
      verifiers: {nora: $(min_size), nick: $(min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: newcomer.key, signature: {signed_by: newcomer}}
        second: {verifier: newcomer.key, signature: {signed_by: newcomer}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-TWO-VERIFIERS
    post: {next_id: 2000, accounts/f02000: null}

  - name: removal-resolves-client-then-verifiers
    about: Three unknown keys get their IDs in the order client, first verifier, second verifier.
    versions: *with_removal
    pre:
      <<: *start
      multisig: *may_remove
      clients: {f02000: $(4 * min_size)}
      verifiers: {f02001: $(min_size), f02002: $(min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: newcomer.key
        amount: $(min_size)
        first: {verifier: latecomer.bls, signature: {signed_by: latecomer.bls, client: f02000}}
        second: {verifier: straggler.key, signature: {signed_by: straggler, client: f02000}}
        expect:
          outcome: ok
          client: {by_version: {actors-v9 actors-v18: f02000, else: newcomer.key}}
          removed: $(min_size)
        rule: [DATACAP-NEW-ACCOUNT, DATACAP-REMOVE]
    post:
      next_id: 2003
      accounts/f02000: newcomer.key
      accounts/f02001: latecomer.bls
      accounts/f02002: straggler.key
      clients: {f02000: $(3 * min_size)}
      counters: {f02001: {f02000: 1}, f02002: {f02000: 1}}

  - name: id-zero
    about: f00 is an ID address like any other.
    pre: *start
    steps:
      - {op: remove_verifier, from: root, address: f00,
         expect: {outcome: illegal_argument}, rule: DATACAP-VERIFIER-KNOWN}

  - name: first-account-id-receives-a-grant
    about: f0100 is the first ID that is not a built-in actor's.
    pre: {<<: *start, accounts: {f0100: newcomer.key, ann: ann.key, ben: ben.key, nora: nora.key, carl: carl.key}}
    steps:
      - {op: add_client, from: nora, address: f0100, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {clients/f0100: $(min_size)}

  - name: first-account-id-without-an-actor
    about: Nothing is at f0100 unless an account is.
    pre: {<<: *start, multisig: {signers: [ann], threshold: 1}}
    steps:
      - op: propose
        from: ann
        to: f0100
        value: 0
        call: {op: remove_verifier, address: nora}
        expect:
          applied: true
          inner: {outcome: {by_version: {fip-0028 actors-v6 actors-v7: sys_invalid_receiver, else: unspecified}}}
        rule: DATACAP-RECEIVER-EXISTS
