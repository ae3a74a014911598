# Proposing, approving and cancelling in the root multisig.
# Hashes that are written out in hex were computed apart from the reference.
format: 1
ruleset: datacap
inherited_by: [actors-v10, fip-0118]
names:
  market: f05
  registry: f06
  root: f080
  ann: f0101
  ben: f0102
  cat: f0103
  nora: f01001
  nobody: f01999
  newcomer: null
let:
  # The amount that the hashes in hex cover, whatever the minimum size. A call that is sent with it may be refused.
  hashed_size: 1048576
  large_enough: hashed_size >= min_size
defs:
  wrong_caller: &wrong_caller {by_version: {fip-0028 actors-v6 actors-v7: sys_forbidden, else: forbidden}}
  unknown_method: &unknown_method
    by_version: {fip-0028 actors-v6 actors-v7: sys_invalid_method, else: unhandled_message}
  unknown_receiver: &unknown_receiver
    by_version: {fip-0028 actors-v6 actors-v7: sys_invalid_receiver, else: unspecified}
  largest_amount: &largest_amount $(2^1016 - 1)  # a sign byte and 127 more
  too_long: &too_long $(2^1016)  # 129 bytes
  too_long_negative: &too_long_negative $(-(2^1016))
  hashed_result: &hashed_result {outcome: $('ok' if large_enough else 'illegal_argument')}
  hashed_verifiers: &hashed_verifiers {if large_enough: {nora: $(hashed_size)}}
  start: &start
    next_id: 2000
    accounts: {ann: ann.key, ben: ben.key, cat: cat.key, nora: nora.key}
    root: root
    multisig: {signers: [ann, ben, cat], threshold: 2}
cases:
  # Proposing.
  - name: first-proposal
    about: The first transaction has id 0 and its proposer as the only approval.
    pre: *start
    steps:
      - op: propose
        from: ben
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post:
      multisig/next_txn: 1
      multisig/pending:
        - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
           approved: [ben]}
      verifiers: {}

  - name: equal-proposals-stay-apart
    about: The same call proposed twice is two transactions, not two approvals.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: propose
        from: ben
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post:
      multisig/next_txn: 2
      multisig/pending:
        - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
           approved: [ann]}
        - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
           approved: [ben]}
      verifiers: {}

  - name: threshold-one-executes-at-once
    about: At a threshold of 1 a proposal executes, and still uses an id.
    except: [fip-0118]
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 1}}
    steps:
      - op: propose
        from: cat
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post: {multisig/pending: [], verifiers: {nora: $(min_size)}, multisig/next_txn: 1}

  - name: stranger-cannot-propose
    about: A refused proposal uses no id.
    pre: *start
    steps:
      - op: propose
        from: nora
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: forbidden}
        rule: DATACAP-MULTISIG-SIGNER
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post: {multisig/next_txn: 1}

  - name: negative-value
    about: A value of -1 is refused.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: -1
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: illegal_argument}
        rule: DATACAP-PROPOSE-VALUE
    post: {multisig/next_txn: 0, multisig/pending: []}

  - name: positive-value-waits
    about: A value of 1 is stored with the transaction.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 1
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post:
      multisig/pending:
        - {id: 0, to: registry, value: 1, call: {op: add_verifier, address: nora, allowance: $(min_size)},
           approved: [ann]}

  - name: value-at-the-wire-limit
    about: A value of 129 bytes does not decode, and one of 128 bytes is stored.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: *too_long
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: serialization}
        rule: DATACAP-AMOUNT-DECODES
      - op: propose
        from: ann
        to: registry
        value: *largest_amount
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post: {multisig/pending/0/value: *largest_amount}

  - name: call-is-not-looked-at
    about: A call that cannot succeed, or even decode, can be proposed.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: root, allowance: 0}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: *too_long}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post:
      multisig/pending:
        - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: root, allowance: 0}, approved: [ann]}
        - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: *too_long},
           approved: [ann]}

  - name: receiver-is-not-looked-at
    about: An unknown key as the receiver is stored as given, and gets no account yet.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: newcomer.key
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post: {next_id: 2000, accounts/f02000: null, multisig/pending/0/to: newcomer.key}

  - name: market-is-not-signable
    about: The market is refused for its type, or as a stranger where any type may call.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - op: propose
        from: market
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {by_version: {actors-v10 actors-v18: {outcome: forbidden}, else: {outcome: *wrong_caller}}}
        rule: {by_version: {actors-v10 actors-v18: DATACAP-MULTISIG-SIGNER, else: DATACAP-MULTISIG-CALLER-TYPE}}
      - op: approve
        from: market
        txn: 0
        hash: "0x"
        expect: {by_version: {actors-v10 actors-v18: {outcome: forbidden}, else: {outcome: *wrong_caller}}}
        rule: {by_version: {actors-v10 actors-v18: DATACAP-MULTISIG-SIGNER, else: DATACAP-MULTISIG-CALLER-TYPE}}
      - op: cancel
        from: market
        txn: 0
        hash: "0x"
        expect: {by_version: {actors-v10 actors-v18: {outcome: forbidden}, else: {outcome: *wrong_caller}}}
        rule: {by_version: {actors-v10 actors-v18: DATACAP-MULTISIG-SIGNER, else: DATACAP-MULTISIG-CALLER-TYPE}}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: market-as-signer
    about: A signer that is neither an account nor a multisig can act only where any type may call.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, market]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - op: approve
        from: market
        txn: 0
        hash: "0x"
        expect:
          by_version:
            actors-v10 actors-v18: {outcome: ok, applied: true, inner: {outcome: ok}}
            else: {outcome: *wrong_caller}
        rule: {by_version: {actors-v10 actors-v18: DATACAP-EXECUTE, else: DATACAP-MULTISIG-CALLER-TYPE}}
    post: {verifiers: {by_version: {actors-v10 actors-v18: {nora: $(min_size)}, else: {}}}}

  - name: multisig-is-not-its-own-signer
    about: A multisig passes the check of its type and fails as a stranger.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - op: propose
        from: root
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: forbidden}
        rule: DATACAP-MULTISIG-SIGNER
      - {op: approve, from: root, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-MULTISIG-SIGNER}
      - {op: cancel, from: root, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-MULTISIG-SIGNER}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: multisig-as-signer
    about: A multisig that is listed as a signer can propose.
    pre: {<<: *start, multisig: {signers: [ann, root], threshold: 2}}
    steps:
      - op: propose
        from: root
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post: {multisig/pending/0/approved: [root]}

  - name: decoding-before-caller-type
    about: A value that is too long is reported before the type of the caller.
    pre: *start
    steps:
      - op: propose
        from: market
        to: registry
        value: *too_long_negative
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: serialization}
        rule: DATACAP-AMOUNT-DECODES

  - name: caller-type-before-value
    about: The type of the caller is reported before a negative value.
    pre: *start
    steps:
      - op: propose
        from: market
        to: registry
        value: -1
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {by_version: {actors-v10 actors-v18: {outcome: illegal_argument}, else: {outcome: *wrong_caller}}}
        rule: {by_version: {actors-v10 actors-v18: DATACAP-PROPOSE-VALUE, else: DATACAP-MULTISIG-CALLER-TYPE}}

  - name: value-before-signer
    about: A negative value is reported before a caller that is no signer.
    pre: *start
    steps:
      - op: propose
        from: nora
        to: registry
        value: -1
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: illegal_argument}
        rule: DATACAP-PROPOSE-VALUE

  - name: ids-cross-24
    about: Transactions 23 and 24 are told apart.
    except: [fip-0118]
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 2, next_txn: 23}}
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_verifier, address: nora}
        expect: {outcome: ok, txn: 23, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 24, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 24
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post:
      multisig/next_txn: 25
      multisig/pending: [{id: 23, to: registry, value: 0, call: {op: remove_verifier, address: nora}, approved: [ann]}]
      verifiers: {nora: $(min_size)}

  - name: ids-cross-64
    about: Transactions 63 and 64 are told apart.
    except: [fip-0118]
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 2, next_txn: 63}}
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_verifier, address: nora}
        expect: {outcome: ok, txn: 63, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 64, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 64
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post:
      multisig/next_txn: 65
      multisig/pending: [{id: 63, to: registry, value: 0, call: {op: remove_verifier, address: nora}, approved: [ann]}]
      verifiers: {nora: $(min_size)}

  - name: ids-cross-256
    about: Transactions 255 and 256 are told apart.
    except: [fip-0118]
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 2, next_txn: 255}}
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_verifier, address: nora}
        expect: {outcome: ok, txn: 255, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 256, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 256
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post:
      multisig/next_txn: 257
      multisig/pending: [{id: 255, to: registry, value: 0, call: {op: remove_verifier, address: nora}, approved: [ann]}]
      verifiers: {nora: $(min_size)}

  - name: ids-cross-4294967296
    about: Transactions 4294967295 and 4294967296 are told apart.
    except: [fip-0118]
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 2, next_txn: 4294967295}}
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_verifier, address: nora}
        expect: {outcome: ok, txn: 4294967295, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 4294967296, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 4294967296
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post:
      multisig/next_txn: 4294967297
      multisig/pending:
        - {id: 4294967295, to: registry, value: 0, call: {op: remove_verifier, address: nora}, approved: [ann]}
      verifiers: {nora: $(min_size)}

  # Approving.
  - name: second-approval-executes
    about: Reaching the threshold sends the call from the root and deletes the transaction.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-APPROVE, DATACAP-ADD-VERIFIER]
    post: {multisig/pending: [], verifiers: {nora: $(min_size)}}

  - name: approval-under-threshold-waits
    about: Approvals are listed in the order in which they came.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [cat]}
    steps:
      - {op: approve, from: ann, txn: 0, hash: "0x",
         expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rule: DATACAP-APPROVE}
    post: {multisig/pending/0/approved: [cat, ann], verifiers: {}}

  - name: third-approval-executes
    about: At a threshold of 3 the third approval executes.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann, ben]}
    steps:
      - op: approve
        from: cat
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post: {multisig/pending: [], verifiers: {nora: $(min_size)}}

  - name: proposer-cannot-approve
    about: The proposal was the approval of the proposer.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: approve, from: ann, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-APPROVE-ONCE}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: no-second-approval
    about: A later approver cannot approve twice either.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann, ben]}
    steps:
      - {op: approve, from: ben, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-APPROVE-ONCE}
    post: {multisig/pending/0/approved: [ann, ben]}

  - name: stranger-cannot-approve
    about: Only signers approve.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: approve, from: nora, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-MULTISIG-SIGNER}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: approve-unknown-id
    about: An id that has not been given out is not found.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: approve, from: ben, txn: 1, hash: "0x", expect: {outcome: not_found}, rule: DATACAP-TXN-PENDING}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: executed-transaction-is-gone
    about: A transaction can be neither approved nor cancelled after it ran.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: approve, from: ben, txn: 0, hash: "0x",
         expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rule: DATACAP-EXECUTE}
      - {op: approve, from: cat, txn: 0, hash: "0x", expect: {outcome: not_found}, rule: DATACAP-TXN-PENDING}
      - {op: cancel, from: ann, txn: 0, hash: "0x", expect: {outcome: not_found}, rule: DATACAP-TXN-PENDING}
    post: {multisig/pending: [], verifiers: {nora: $(min_size)}}

  - name: execution-out-of-order
    about: Calls take effect in the order of their last approvals, not of their ids.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 2
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
          - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(2 * min_size)},
             approved: [ann]}
    steps:
      - {op: approve, from: ben, txn: 1, hash: "0x",
         expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rule: DATACAP-EXECUTE}
      - {op: approve, from: ben, txn: 0, hash: "0x",
         expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rule: DATACAP-EXECUTE}
    post: {multisig/pending: [], verifiers: {nora: $(min_size)}}

  - name: approve-with-right-hash
    about: The hash of the transaction is accepted.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: approve, from: ben, txn: 0, hash: {matches: true},
         expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rule: DATACAP-EXECUTE}
    post: {multisig/pending: [], verifiers: {nora: $(min_size)}}

  - name: approve-with-wrong-hash
    about: Another hash is refused.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: approve, from: ben, txn: 0, hash: {matches: false},
         expect: {outcome: illegal_argument}, rule: DATACAP-APPROVE-HASH}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: approve-with-hash-of-wrong-length
    about: The right hash with a byte missing or added is refused.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(hashed_size)},
             approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f9"
        expect: {outcome: illegal_argument}
        rule: DATACAP-APPROVE-HASH
      - op: approve
        from: ben
        txn: 0
        hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b00"
        expect: {outcome: illegal_argument}
        rule: DATACAP-APPROVE-HASH
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: approve-signer-before-id
    about: A stranger is reported before an unknown id.
    pre: *start
    steps:
      - {op: approve, from: nora, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-MULTISIG-SIGNER}

  - name: approve-id-before-hash
    about: An unknown id is reported before a wrong hash.
    pre: *start
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b"
        expect: {outcome: not_found}
        rule: DATACAP-TXN-PENDING

  - name: approve-hash-before-repeat
    about: A wrong hash is reported before a repeated approval.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: approve, from: ann, txn: 0, hash: {matches: false},
         expect: {outcome: illegal_argument}, rule: DATACAP-APPROVE-HASH}

  # A threshold that was lowered.
  - name: met-threshold-lets-approver-repeat
    about: Once the threshold is met, a repeated approval executes.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: change_threshold, from: root, threshold: 1, rule: DATACAP-CHANGE-THRESHOLD}
      - op: approve
        from: ann
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-APPROVE-ALREADY-MET]
    post: {multisig/pending: [], verifiers: {nora: $(min_size)}}

  - name: met-threshold-lets-any-signer-execute
    about: A signer that has not approved executes a transaction with more approvals than it needs.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 1
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann, ben]}
    steps:
      - op: approve
        from: cat
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-APPROVE-ALREADY-MET]
    post: {multisig/pending: [], verifiers: {nora: $(min_size)}}

  - name: met-threshold-still-checks-signer-and-hash
    about: A stranger or a wrong hash does not execute a transaction that has enough approvals.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 1
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: approve, from: nora, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-MULTISIG-SIGNER}
      - {op: approve, from: ben, txn: 0, hash: {matches: false},
         expect: {outcome: illegal_argument}, rule: DATACAP-APPROVE-HASH}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: met-threshold-can-be-cancelled
    about: A transaction with enough approvals can be cancelled until it runs.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 1
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: cancel, from: ann, txn: 0, hash: "0x", rule: DATACAP-CANCEL}
    post: {multisig/pending: [], verifiers: {}}

  - name: met-threshold-and-failing-call
    about: A repeated approval that executes reports the failure of the call.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 1
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: remove_verifier, address: nora}, approved: [ann]}
    steps:
      - op: approve
        from: ann
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-VERIFIER-KNOWN]
    post: {multisig/pending: [], verifiers: {}}

  # Inner calls that fail.
  - name: failed-call-is-reported-and-deleted
    about: The approval succeeds and reports the failure, and the transaction cannot be tried again.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size - 1)},
             approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-VERIFIER-MIN-SIZE]
      - {op: approve, from: cat, txn: 0, hash: "0x", expect: {outcome: not_found}, rule: DATACAP-TXN-PENDING}
    post: {multisig/pending: [], verifiers: {}}

  - name: failed-call-at-threshold-one
    about: A proposal whose call fails at once still uses an id.
    except: [fip-0118]
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 1}}
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: root, allowance: $(min_size)}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: illegal_argument}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-VERIFIER-NOT-ROOT]
    post: {multisig/pending: [], verifiers: {}, multisig/next_txn: 1}

  - name: call-comes-from-the-root
    about: The registry sees the root as the caller, not the verifier that approved.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_client, address: nora, allowance: $(min_size)},
             approved: [ann]}
      verifiers: {ann: $(min_size), ben: $(min_size)}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: not_found}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-GRANT-BY-VERIFIER]
    post: {multisig/pending: [], clients: {}}

  - name: call-that-does-not-decode
    about: An amount that is too long fails only the inner call.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: *too_long},
             approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: serialization}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-AMOUNT-DECODES]
    post: {multisig/pending: [], verifiers: {}}

  - name: root-is-not-the-market
    about: A call to use bytes fails for its caller, or for its method once that is gone.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: use_bytes, address: nora, size: $(min_size)}, approved: [ann]}
      clients: {nora: $(min_size)}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect:
          outcome: ok
          applied: true
          inner: {by_version: {actors-v9 actors-v18: {outcome: *unknown_method}, else: {outcome: *wrong_caller}}}
        rule:
          by_version:
            actors-v9 actors-v18: [DATACAP-INNER-FAILURE, DATACAP-METHOD-EXISTS]
            else: [DATACAP-INNER-FAILURE, DATACAP-MARKET-ONLY]
    post: {multisig/pending: [], clients: {nora: $(min_size)}}

  - name: receiver-does-not-exist
    about: A call to an ID without an actor fails inside.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: nobody, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: *unknown_receiver}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-RECEIVER-EXISTS]
    post: {multisig/pending: [], verifiers: {}}

  - name: receiver-before-decoding
    about: A missing receiver is reported before parameters that do not decode.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 1}}
    steps:
      - op: propose
        from: ann
        to: nobody
        value: 0
        call: {op: add_verifier, address: nora, allowance: *too_long}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: *unknown_receiver}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-RECEIVER-EXISTS]
    post: {multisig/pending: [], verifiers: {}}

  # Cancelling.
  - name: cancelled-id-is-not-reused
    about: The proposer cancels, and the next proposal gets a new id.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: cancel, from: ann, txn: 0, hash: "0x", rule: DATACAP-CANCEL}
      - {op: approve, from: ben, txn: 0, hash: "0x", expect: {outcome: not_found}, rule: DATACAP-TXN-PENDING}
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(min_size)}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post:
      multisig/next_txn: 2
      multisig/pending:
        - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
           approved: [ann]}

  - name: cancel-one-of-three
    about: Cancelling leaves other transactions as they are.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 3
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
          - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
          - {id: 2, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: cancel, from: ann, txn: 1, hash: {matches: true}, rule: DATACAP-CANCEL}
    post:
      multisig/pending:
        - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
           approved: [ann]}
        - {id: 2, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
           approved: [ann]}

  - name: cancel-despite-other-approvals
    about: Only the first approver can cancel, and needs no consent from the second.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ben, ann]}
    steps:
      - {op: cancel, from: ann, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-CANCEL-BY-PROPOSER}
      - {op: cancel, from: ben, txn: 0, hash: "0x", rule: DATACAP-CANCEL}
    post: {multisig/pending: [], verifiers: {}}

  - name: other-signer-cannot-cancel
    about: A signer cannot cancel the proposal of another.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: cancel, from: ben, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-CANCEL-BY-PROPOSER}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: stranger-cannot-cancel
    about: Only signers cancel.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: cancel, from: nora, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-MULTISIG-SIGNER}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: cancel-unknown-id
    about: An id that has not been given out is not found.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: cancel, from: ann, txn: 1, hash: "0x", expect: {outcome: not_found}, rule: DATACAP-TXN-PENDING}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: cancel-with-wrong-hash
    about: A wrong hash is an illegal state here, unlike in an approval, and the transaction stays.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: cancel, from: ann, txn: 0, hash: {matches: false},
         expect: {outcome: illegal_state}, rule: DATACAP-CANCEL-HASH}
      - {op: cancel, from: ann, txn: 0, hash: "0x00", expect: {outcome: illegal_state}, rule: DATACAP-CANCEL-HASH}
    post: {multisig/pending/0/approved: [ann], verifiers: {}}

  - name: cancel-signer-before-id
    about: A stranger is reported before an unknown id.
    pre: *start
    steps:
      - {op: cancel, from: nora, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-MULTISIG-SIGNER}

  - name: cancel-id-before-hash
    about: An unknown id is reported before a wrong hash.
    pre: *start
    steps:
      - op: cancel
        from: ann
        txn: 0
        hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b"
        expect: {outcome: not_found}
        rule: DATACAP-TXN-PENDING

  - name: cancel-proposer-before-hash
    about: The wrong signer is reported before a wrong hash.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: cancel, from: ben, txn: 0, hash: {matches: false},
         expect: {outcome: forbidden}, rule: DATACAP-CANCEL-BY-PROPOSER}

  # The hash of each kind of call.
  - name: hash-of-add-verifier
    about: The hash covers the method number and CBOR parameters of add_verifier.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: nora, allowance: $(hashed_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: cancel, from: ann, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: hash-of-remove-verifier
    about: The hash covers the method number and CBOR parameters of remove_verifier.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_verifier, address: nora}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: cancel, from: ann, txn: 0, hash: "0xe067b2ce3f3e1b50926344cf00d30dbcdeab6bfe330681d40e18333b50d2392e",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: hash-of-add-client
    about: The hash covers the method number and CBOR parameters of add_client.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_client, address: nora, allowance: "18446744073709551616"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: cancel, from: ann, txn: 0, hash: "0x7e36a5d225c5603a4b8dced7897edc8a7fd03e85451b6a1aea5a765c300da191",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: hash-of-use-bytes
    about: The hash covers the method number and CBOR parameters of use_bytes.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: use_bytes, address: nora, size: 0}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: cancel, from: ann, txn: 0, hash: "0xece70be33f6bf787cc4c7fa7a8b8da847c4a88fcfc04c88ec0012b500914832e",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: hash-of-restore-bytes
    about: The hash covers the method number and CBOR parameters of restore_bytes.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: restore_bytes, address: nora, size: $(-hashed_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: cancel, from: ann, txn: 0, hash: "0x14c5fcebc7bbea862bd84ef94259fad371f100f463b25d10e8772c781c41ea4c",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: hash-of-remove-datacap
    about: The hash covers the method number and CBOR parameters of remove_datacap.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: registry
        value: 0
        call:
          op: remove_datacap
          client: nora
          amount: $(hashed_size)
          first: {verifier: ben, signature: "0x01aa"}
          second: {verifier: cat, signature: "0x02bbcc"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: cancel, from: ann, txn: 0, hash: "0x011ded06b9a32a5c0374d153634556fcf1f926eb9cd9c593ae43841edd4d88be",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: hash-of-add-signer
    about: The hash covers the method number and CBOR parameters of add_signer.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: add_signer, signer: nora, increase: true}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: cancel, from: ann, txn: 0, hash: "0x5cac68a4a70f0c99240bba8be9f22d311d5a09f11090b020f10ced3d4478adcb",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: hash-of-remove-signer
    about: The hash covers the method number and CBOR parameters of remove_signer.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: remove_signer, signer: cat, decrease: false}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: cancel, from: ann, txn: 0, hash: "0x7b650e2d4d57b0b01479f3a8d68e7a7bb74f057f395eb28225200f403c82863e",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: hash-of-swap-signer
    about: The hash covers the method number and CBOR parameters of swap_signer.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: swap_signer, old: cat, new: nora}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: cancel, from: ann, txn: 0, hash: "0xd6921173ca6f25a51f5945ca180cf8bce598007cd1bc333491ef9a49485da791",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: hash-of-change-threshold
    about: The hash covers the method number and CBOR parameters of change_threshold.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: change_threshold, threshold: 24}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - {op: cancel, from: ann, txn: 0, hash: "0xeb76feac4d290b7cdc5a3a77f21429f04022647e1aecd9011ff8e7afd4ee3a06",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: hash-keeps-key-addresses
    about: A key address in the call is hashed as given, not as its ID.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora.key, allowance: $(hashed_size)},
             approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b"
        expect: {outcome: illegal_argument}
        rule: DATACAP-APPROVE-HASH
      - op: approve
        from: ben
        txn: 0
        hash: "0x59764ef28b6c40017218a85f93a5fd2320065feddeb984a941b4eb24f5b82eaa"
        expect: {outcome: ok, applied: true, inner: *hashed_result}
        rule: [DATACAP-EXECUTE, $('DATACAP-ADD-VERIFIER' if large_enough else 'DATACAP-VERIFIER-MIN-SIZE')]
    post: {multisig/pending: [], verifiers: *hashed_verifiers}

  - name: hash-covers-receiver-and-value
    about: The receiver is hashed as given, and the value as an amount.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: nora.key, value: "18446744073709551616",
             call: {op: add_verifier, address: nora, allowance: $(hashed_size)}, approved: [ann]}
    steps:
      - op: cancel
        from: ann
        txn: 0
        hash: "0x5950fb483f9c2415c684f6f425c1b33010c0d1e77154f76dfe532020a99ed001"
        expect: {outcome: illegal_state}
        rule: DATACAP-CANCEL-HASH
      - op: cancel
        from: ann
        txn: 0
        hash: "0x16655b5e30cd7564be0d8c2cb9c4fa4d365f71cc2e179bd3b9526d0f1a939ce7"
        expect: {outcome: illegal_state}
        rule: DATACAP-CANCEL-HASH
      - {op: cancel, from: ann, txn: 0, hash: "0xe1bc11eaa0269ea1bc2874cb16847f0e60c22e80670655bf19d0fd32321b6668",
         rule: DATACAP-CANCEL}
    post: {multisig/pending: [], verifiers: {}}

  - name: hash-names-the-first-approver
    about: The hash names neither the latest approver nor the caller.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(hashed_size)},
             approved: [ann, ben]}
    steps:
      - op: approve
        from: cat
        txn: 0
        hash: "0x3ec9551ed6235de83442649a3cf8d1ef18d2fde38264be25c3c43d026da9a17b"
        expect: {outcome: illegal_argument}
        rule: DATACAP-APPROVE-HASH
      - op: approve
        from: cat
        txn: 0
        hash: "0x4b39a283b8ce1b129dd3a4a6342c2afeaeab44a4d08df06f53543e4283440961"
        expect: {outcome: illegal_argument}
        rule: DATACAP-APPROVE-HASH
      - op: approve
        from: cat
        txn: 0
        hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b"
        expect: {outcome: ok, applied: true, inner: *hashed_result}
        rule: [DATACAP-EXECUTE, {if not large_enough: [DATACAP-VERIFIER-MIN-SIZE]}]
    post: {multisig/pending: [], verifiers: *hashed_verifiers}

  - name: hash-after-first-approver-is-purged
    about: When the proposer leaves, the hash names the next approver.
    except: [fip-0118]
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: nora, allowance: $(hashed_size)},
             approved: [ann, ben]}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: true, rule: DATACAP-PURGE-APPROVALS}
      - op: approve
        from: cat
        txn: 0
        hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b"
        expect: {outcome: illegal_argument}
        rule: DATACAP-APPROVE-HASH
      - op: approve
        from: cat
        txn: 0
        hash: "0x3ec9551ed6235de83442649a3cf8d1ef18d2fde38264be25c3c43d026da9a17b"
        expect: {outcome: ok, applied: true, inner: *hashed_result}
        rule: [DATACAP-EXECUTE, {if not large_enough: [DATACAP-VERIFIER-MIN-SIZE]}]
    post: {multisig/pending: [], verifiers: *hashed_verifiers}
