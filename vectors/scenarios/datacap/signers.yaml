# Changing the signers and the threshold of the root multisig.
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
  dan: f0104
  nora: f01001
  nobody: f01999
  newcomer: null
let: {}
defs:
  wrong_caller: &wrong_caller {by_version: {fip-0028 actors-v6 actors-v7: sys_forbidden, else: forbidden}}
  all_but_two: &all_but_two {for n from 0 to max_signers - 3: [f0$(200 + n)]}
  start: &start
    next_id: 2000
    accounts: {ann: ann.key, ben: ben.key, cat: cat.key, dan: dan.key}
    root: root
    multisig: {signers: [ann, ben, cat], threshold: 2}
cases:
  # The caller.
  - name: add-signer-by-a-signer
    about: A signer cannot call add_signer directly.
    pre: *start
    steps:
      - {op: add_signer, from: ann, signer: dan, increase: false,
         expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: remove-signer-by-a-signer
    about: A signer cannot call remove_signer directly.
    pre: *start
    steps:
      - {op: remove_signer, from: ann, signer: cat, decrease: false,
         expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: swap-signer-by-a-signer
    about: A signer cannot call swap_signer directly.
    pre: *start
    steps:
      - {op: swap_signer, from: ann, old: cat, new: dan,
         expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: change-threshold-by-a-signer
    about: A signer cannot call change_threshold directly.
    pre: *start
    steps:
      - {op: change_threshold, from: ann, threshold: 1,
         expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: caller-before-existence
    about: A wrong caller is reported before a missing actor.
    pre: *start
    steps:
      - {op: add_signer, from: dan, signer: nobody, increase: false,
         expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
      - {op: swap_signer, from: dan, old: ann, new: nobody,
         expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}

  - name: caller-before-membership
    about: A wrong caller is reported before the list of signers is looked at.
    pre: *start
    steps:
      - {op: add_signer, from: ann, signer: ben, increase: false,
         expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
      - {op: remove_signer, from: ann, signer: dan, decrease: false,
         expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
      - {op: swap_signer, from: ann, old: dan, new: ben,
         expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}

  - name: caller-before-threshold-range
    about: A wrong caller is reported before a threshold out of range.
    pre: *start
    steps:
      - {op: change_threshold, from: market, threshold: 0,
         expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}

  # Adding.
  - name: add-signer
    about: A new signer joins the end of the list, whatever its ID, and can propose.
    pre: {<<: *start, multisig: {signers: [ben, cat], threshold: 2}}
    steps:
      - {op: add_signer, from: root, signer: ann, increase: false, rule: DATACAP-ADD-SIGNER}
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: dan, allowance: $(min_size)}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post: {multisig/signers: [ben, cat, ann], multisig/threshold: 2, multisig/pending/0/approved: [ann]}

  - name: add-signer-and-increase
    about: The threshold can rise with the new signer.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 3}}
    steps:
      - {op: add_signer, from: root, signer: dan, increase: true, rule: DATACAP-ADD-SIGNER}
    post: {multisig/signers: [ann, ben, cat, dan], multisig/threshold: 4}

  - name: add-existing-signer
    about: A signer cannot be added twice, and the threshold stays.
    pre: *start
    steps:
      - {op: add_signer, from: root, signer: ben, increase: true,
         expect: {outcome: forbidden}, rule: DATACAP-ADD-SIGNER-NEW}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: add-signer-without-an-actor
    about: An ID without an actor can be a signer until actors must exist.
    pre: *start
    steps:
      - op: add_signer
        from: root
        signer: nobody
        increase: false
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: ok}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-ADD-SIGNER}}
    post: {multisig/signers: {by_version: {actors-v18: [ann, ben, cat], else: [ann, ben, cat, nobody]}}}

  - name: existence-before-duplicate
    about: Where actors must exist, a missing one is reported before its being a signer already.
    pre: {<<: *start, multisig: {signers: [ann, nobody], threshold: 1}}
    steps:
      - op: add_signer
        from: root
        signer: nobody
        increase: false
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: forbidden}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-ADD-SIGNER-NEW}}
      - op: swap_signer
        from: root
        old: ann
        new: nobody
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: illegal_argument}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-SWAP-SIGNER-NEW}}

  - name: multisig-adds-itself
    about: The multisig can be its own signer.
    pre: *start
    steps:
      - {op: add_signer, from: root, signer: root, increase: false, rule: DATACAP-ADD-SIGNER}
    post: {multisig/signers: [ann, ben, cat, root], multisig/threshold: 2}

  - name: signer-256-is-the-last
    about: >-
      The $(max_signers)$(ending) signer joins, the $(max_signers + 1)$(next_ending) does not, and a swap and a
      threshold of $(max_signers) still work.
    let:
      # For the ordinals in the sentence. Those from 11 to 19 all end in "th".
      digit: 5 if max_signers / 10 % 10 == 1 else max_signers % 10
      ending: "'st' if digit == 1 else 'nd' if digit == 2 else 'rd' if digit == 3 else 'th'"
      next_ending: "'st' if digit == 0 else 'nd' if digit == 1 else 'rd' if digit == 2 else 'th'"
    pre:
      <<: *start
      multisig: {signers: [ann, *all_but_two], threshold: 2}
    steps:
      - {op: add_signer, from: root, signer: ben, increase: false, rule: DATACAP-ADD-SIGNER}
      - {op: add_signer, from: root, signer: cat, increase: false,
         expect: {outcome: forbidden}, rule: DATACAP-SIGNERS-MAX}
      - {op: swap_signer, from: root, old: ann, new: cat, rule: DATACAP-SWAP-SIGNER}
      - {op: change_threshold, from: root, threshold: $(max_signers + 1),
         expect: {outcome: illegal_argument}, rule: DATACAP-THRESHOLD-RANGE}
      - {op: change_threshold, from: root, threshold: $(max_signers), rule: DATACAP-CHANGE-THRESHOLD}
    post: {multisig/signers: [*all_but_two, ben, cat], multisig/threshold: $(max_signers)}

  - name: full-list-order-of-checks
    about: A full list is reported after a missing actor and before a duplicate, and leaves no new account.
    pre:
      <<: *start
      multisig: {signers: [ann, ben, *all_but_two], threshold: 2}
    steps:
      - op: add_signer
        from: root
        signer: nobody
        increase: false
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: forbidden}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-SIGNERS-MAX}}
      - {op: add_signer, from: root, signer: ben, increase: false,
         expect: {outcome: forbidden}, rule: DATACAP-SIGNERS-MAX}
      - {op: add_signer, from: root, signer: newcomer.key, increase: false,
         expect: {outcome: forbidden}, rule: DATACAP-SIGNERS-MAX}
    post: {next_id: 2000, accounts/f02000: null}

  # Removing.
  - name: remove-signer-keeps-order
    about: The other signers keep their order.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat, dan], threshold: 2}}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: false, rule: DATACAP-REMOVE-SIGNER}
    post: {multisig/signers: [ben, cat, dan], multisig/threshold: 2}

  - name: remove-down-to-threshold
    about: As many signers as the threshold may stay, and the one that left cannot propose.
    pre: *start
    steps:
      - {op: remove_signer, from: root, signer: ben, decrease: false, rule: DATACAP-REMOVE-SIGNER}
      - op: propose
        from: ben
        to: registry
        value: 0
        call: {op: add_verifier, address: dan, allowance: $(min_size)}
        expect: {outcome: forbidden}
        rule: DATACAP-MULTISIG-SIGNER
    post: {multisig/signers: [ann, cat], multisig/threshold: 2}

  - name: remove-below-threshold
    about: Fewer signers than the threshold may not stay.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 3}}
    steps:
      - {op: remove_signer, from: root, signer: ben, decrease: false,
         expect: {outcome: illegal_argument}, rule: DATACAP-SIGNERS-COVER-THRESHOLD}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 3}

  - name: remove-and-decrease
    about: The threshold can fall with the signer.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 3}}
    steps:
      - {op: remove_signer, from: root, signer: ben, decrease: true, rule: DATACAP-REMOVE-SIGNER}
    post: {multisig/signers: [ann, cat], multisig/threshold: 2}

  - name: decrease-to-one
    about: A threshold of 2 can fall to 1.
    pre: {<<: *start, multisig: {signers: [ann, ben], threshold: 2}}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: true, rule: DATACAP-REMOVE-SIGNER}
    post: {multisig/signers: [ben], multisig/threshold: 1}

  - name: decrease-to-zero
    about: A threshold of 1 cannot fall.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 1}}
    steps:
      - {op: remove_signer, from: root, signer: ben, decrease: true,
         expect: {outcome: illegal_argument}, rule: DATACAP-DECREASE-LEAVES-ONE}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 1}

  - name: remove-non-signer
    about: Neither a stranger nor a missing actor can be removed.
    pre: *start
    steps:
      - {op: remove_signer, from: root, signer: dan, decrease: false,
         expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}
      - {op: remove_signer, from: root, signer: nobody, decrease: false,
         expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: remove-signer-without-an-actor
    about: A signer that leaves needs no actor.
    pre: {<<: *start, multisig: {signers: [ann, nobody], threshold: 1}}
    steps:
      - {op: remove_signer, from: root, signer: nobody, decrease: false, rule: DATACAP-REMOVE-SIGNER}
    post: {multisig/signers: [ann], multisig/threshold: 1}

  - name: last-signer-stays
    about: The only signer is reported as such, before either check of the threshold.
    pre: {<<: *start, multisig: {signers: [ann], threshold: 1}}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: false,
         expect: {outcome: forbidden}, rule: DATACAP-LAST-SIGNER}
      - {op: remove_signer, from: root, signer: ann, decrease: true,
         expect: {outcome: forbidden}, rule: DATACAP-LAST-SIGNER}
    post: {multisig/signers: [ann], multisig/threshold: 1}

  - name: membership-before-last-signer
    about: A stranger is reported before the length of the list and the threshold.
    pre: {<<: *start, multisig: {signers: [ann], threshold: 1}}
    steps:
      - {op: remove_signer, from: root, signer: ben, decrease: false,
         expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}
      - {op: remove_signer, from: root, signer: ben, decrease: true,
         expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}

  # Swapping.
  - name: swap-signer
    about: The new signer joins the end of the list, not the place of the old one.
    pre: *start
    steps:
      - {op: swap_signer, from: root, old: ann, new: dan, rule: DATACAP-SWAP-SIGNER}
    post: {multisig/signers: [ben, cat, dan], multisig/threshold: 2}

  - name: swap-only-signer
    about: The only signer can be replaced.
    pre: {<<: *start, multisig: {signers: [ann], threshold: 1}}
    steps:
      - {op: swap_signer, from: root, old: ann, new: ben, rule: DATACAP-SWAP-SIGNER}
    post: {multisig/signers: [ben], multisig/threshold: 1}

  - name: swap-out-non-signer
    about: The old address must be a signer.
    pre: {<<: *start, multisig: {signers: [ann, ben], threshold: 2}}
    steps:
      - {op: swap_signer, from: root, old: cat, new: dan, expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}
    post: {multisig/signers: [ann, ben], multisig/threshold: 2}

  - name: swap-in-existing-signer
    about: The new address must not be a signer.
    pre: *start
    steps:
      - {op: swap_signer, from: root, old: ann, new: ben,
         expect: {outcome: illegal_argument}, rule: DATACAP-SWAP-SIGNER-NEW}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: swap-with-oneself
    about: A signer cannot replace itself.
    pre: *start
    steps:
      - {op: swap_signer, from: root, old: ann, new: ann,
         expect: {outcome: illegal_argument}, rule: DATACAP-SWAP-SIGNER-NEW}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: swap-old-before-new
    about: An old address that is no signer is reported before a new one that is.
    pre: *start
    steps:
      - {op: swap_signer, from: root, old: dan, new: ben, expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}

  - name: swap-in-missing-actor
    about: An ID without an actor can be swapped in until actors must exist.
    pre: {<<: *start, multisig: {signers: [ann, ben], threshold: 2}}
    steps:
      - op: swap_signer
        from: root
        old: ann
        new: nobody
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: ok}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-SWAP-SIGNER}}
    post: {multisig/signers: {by_version: {actors-v18: [ann, ben], else: [ben, nobody]}}}

  - name: swap-out-missing-actor
    about: The old signer needs no actor.
    pre: {<<: *start, multisig: {signers: [nobody, ben], threshold: 2}}
    steps:
      - {op: swap_signer, from: root, old: nobody, new: ann, rule: DATACAP-SWAP-SIGNER}
    post: {multisig/signers: [ben, ann], multisig/threshold: 2}

  - name: swap-existence-before-membership
    about: Where actors must exist, a missing new signer is reported before an old one that is no signer.
    pre: *start
    steps:
      - op: swap_signer
        from: root
        old: dan
        new: nobody
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: forbidden}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-SIGNER-KNOWN}}

  # The threshold.
  - name: threshold-one
    about: The threshold can fall to 1.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 1, rule: DATACAP-CHANGE-THRESHOLD}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 1}

  - name: threshold-unchanged
    about: The threshold can be set to what it is.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 2, rule: DATACAP-CHANGE-THRESHOLD}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: threshold-of-all-signers
    about: The threshold can rise to the number of signers.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 3, rule: DATACAP-CHANGE-THRESHOLD}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 3}

  - name: threshold-zero
    about: A threshold of 0 is refused.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 0,
         expect: {outcome: illegal_argument}, rule: DATACAP-THRESHOLD-RANGE}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: threshold-over-signers
    about: A threshold of one more than the number of signers is refused.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 4,
         expect: {outcome: illegal_argument}, rule: DATACAP-THRESHOLD-RANGE}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: threshold-does-not-wrap
    about: A threshold of 2^32 + 1 is refused.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 4294967297,
         expect: {outcome: illegal_argument}, rule: DATACAP-THRESHOLD-RANGE}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: lowering-executes-nothing
    about: A pending transaction does not run when the threshold falls to its approvals.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: change_threshold, from: root, threshold: 1, rule: DATACAP-CHANGE-THRESHOLD}
    post:
      multisig/signers: [ann, ben, cat]
      multisig/threshold: 1
      multisig/pending:
        - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
           approved: [ann]}
      verifiers: {}

  - name: raising-applies-to-pending
    about: A pending transaction needs the threshold of now, not that of its proposal.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: change_threshold, from: root, threshold: 3, rule: DATACAP-CHANGE-THRESHOLD}
      - {op: approve, from: ben, txn: 0, hash: "0x", expect: {outcome: ok, applied: false}, rule: DATACAP-APPROVE}
    post: {multisig/pending/0/approved: [ann, ben], verifiers: {}}

  # Approvals of a signer that leaves.
  - name: removal-purges-every-transaction
    about: A removal strips the approvals of the signer, keeps the order of the rest, and deletes what has none left.
    pre:
      <<: *start
      accounts: {ann: ann.key, ben: ben.key, cat: cat.key, dan: dan.key, nora: nora.key}
      multisig:
        signers: [ann, ben, cat, dan]
        threshold: 3
        next_txn: 4
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ann]}
          - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ann, cat, ben]}
          - {id: 2, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ben, ann]}
          - {id: 3, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [cat]}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: false,
         rule: [DATACAP-REMOVE-SIGNER, DATACAP-PURGE-APPROVALS, DATACAP-PURGE-TXN]}
    post:
      multisig/next_txn: 4
      multisig/pending:
        - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
           approved: [cat, ben]}
        - {id: 2, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
           approved: [ben]}
        - {id: 3, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
           approved: [cat]}

  - name: swap-purges-every-transaction
    about: A swap strips the approvals of the signer, keeps the order of the rest, and deletes what has none left.
    pre:
      <<: *start
      accounts: {ann: ann.key, ben: ben.key, cat: cat.key, dan: dan.key, nora: nora.key}
      multisig:
        signers: [ann, ben, cat, dan]
        threshold: 3
        next_txn: 4
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ann]}
          - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ann, cat, ben]}
          - {id: 2, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ben, ann]}
          - {id: 3, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [cat]}
    steps:
      - {op: swap_signer, from: root, old: ann, new: nora,
         rule: [DATACAP-SWAP-SIGNER, DATACAP-PURGE-APPROVALS, DATACAP-PURGE-TXN]}
    post:
      multisig/next_txn: 4
      multisig/pending:
        - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
           approved: [cat, ben]}
        - {id: 2, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
           approved: [ben]}
        - {id: 3, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
           approved: [cat]}

  - name: purged-transaction-is-gone
    about: A transaction that lost its only approval cannot be approved.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: false, rule: DATACAP-PURGE-TXN}
      - {op: approve, from: ben, txn: 0, hash: "0x", expect: {outcome: not_found}, rule: DATACAP-TXN-PENDING}
    post: {multisig/pending: [], multisig/next_txn: 1}

  - name: next-approver-may-cancel
    about: The right to cancel passes to the next approver, not to the replacement.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ann, ben]}
    steps:
      - {op: swap_signer, from: root, old: ann, new: dan, rule: DATACAP-PURGE-APPROVALS}
      - {op: cancel, from: dan, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-CANCEL-BY-PROPOSER}
      - {op: cancel, from: ben, txn: 0, hash: {matches: true}, rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: returning-signer-approves-again
    about: A signer that leaves and returns has not approved.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ann, ben]}
    steps:
      - {op: swap_signer, from: root, old: ann, new: dan, rule: DATACAP-PURGE-APPROVALS}
      - {op: add_signer, from: root, signer: ann, increase: false, rule: DATACAP-ADD-SIGNER}
      - {op: approve, from: ann, txn: 0, hash: "0x", expect: {outcome: ok, applied: false}, rule: DATACAP-APPROVE}
    post: {multisig/pending/0/approved: [ben, ann], verifiers: {}}

  - name: refused-change-purges-nothing
    about: Approvals stay when a removal or a swap is refused.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [ann]}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: false,
         expect: {outcome: illegal_argument}, rule: DATACAP-SIGNERS-COVER-THRESHOLD}
      - {op: swap_signer, from: root, old: ann, new: ben,
         expect: {outcome: illegal_argument}, rule: DATACAP-SWAP-SIGNER-NEW}
    post:
      multisig/pending:
        - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
           approved: [ann]}

  # Changes made through proposals.
  - name: add-signer-by-proposal
    about: Two signers make the multisig call add_signer on itself.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: add_signer, signer: dan, increase: true}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-ADD-SIGNER]
    post: {multisig/signers: [ann, ben, cat, dan], multisig/threshold: 3, multisig/pending: []}

  - name: remove-signer-by-proposal
    about: Two signers make the multisig call remove_signer on itself.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: remove_signer, signer: cat, decrease: true}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE-SIGNER]
    post: {multisig/signers: [ann, ben], multisig/threshold: 1, multisig/pending: []}

  - name: swap-signer-by-proposal
    about: Two signers make the multisig call swap_signer on itself.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: swap_signer, old: cat, new: dan}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-SWAP-SIGNER]
    post: {multisig/signers: [ann, ben, dan], multisig/threshold: 2, multisig/pending: []}

  - name: change-threshold-by-proposal
    about: Two signers make the multisig call change_threshold on itself.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: change_threshold, threshold: 3}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-CHANGE-THRESHOLD]
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 3, multisig/pending: []}

  - name: approver-removes-itself
    about: A signer can give the last approval to its own removal.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: root, value: 0, call: {op: remove_signer, signer: ben, decrease: false}, approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE-SIGNER]
    post: {multisig/signers: [ann, cat], multisig/threshold: 2, multisig/pending: []}

  - name: only-approver-removes-itself
    about: A transaction may purge its own only approval while it runs.
    pre: {<<: *start, multisig: {signers: [ann, ben], threshold: 1}}
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: remove_signer, signer: ann, decrease: false}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE-SIGNER]
    post: {multisig/signers: [ben], multisig/threshold: 1, multisig/pending: [], multisig/next_txn: 1}

  - name: purge-by-proposal-lasts
    about: What an inner call purges stays purged when the outer transaction is deleted.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 2
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: $(min_size)},
             approved: [cat]}
          - {id: 1, to: root, value: 0, call: {op: swap_signer, old: cat, new: dan}, approved: [ann]}
    steps:
      - {op: approve, from: ben, txn: 1, hash: "0x",
         expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rule: [DATACAP-EXECUTE, DATACAP-PURGE-TXN]}
    post: {multisig/signers: [ann, ben, dan], multisig/threshold: 2, multisig/pending: []}

  - name: failed-change-by-proposal
    about: A refused change is reported inside, and only its transaction goes.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: root, value: 0, call: {op: change_threshold, threshold: 4}, approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-THRESHOLD-RANGE]
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2, multisig/pending: []}
