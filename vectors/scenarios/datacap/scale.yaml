# Large tables and long histories. Every version gets each table and each operation at some size. The largest sizes
# are shared out among the versions, which keeps the vectors small. A loop `for once` splices in a part that only some
# versions have.
format: 1
ruleset: datacap
inherited_by: [actors-v10, fip-0118]
names:
  market: f05
  registry: f06
  root: f080
  for n from 1 to 3200: {key$(n): f0$(100 + n)}
defs:
  not_a_verifier: &not_a_verifier {by_version: {fip-0028 actors-v7: illegal_argument, else: not_found}}
  unless_retired: &unless_retired {outcome: {by_version: {fip-0118: forbidden, else: ok}}}
  illegal: &illegal {outcome: illegal_argument}
  forbidden: &forbidden {outcome: forbidden}
  not_found: &not_found {outcome: not_found}
  waits: &waits {applied: false}
  executes: &executes {applied: true, inner: {outcome: ok}}
  add_verifier: &add_verifier {op: add_verifier, from: root, allowance: 1048576}
  remove_verifier: &remove_verifier {op: remove_verifier, from: root}
  grant: &grant {op: add_client, allowance: 1048576}
  use: &use {op: use_bytes, from: market, size: 1048576}
  restore: &restore {op: restore_bytes, from: market, size: 1048576}
  removal: &removal {op: remove_datacap, from: root}
  to_registry: &to_registry {op: propose, to: registry, value: 0}
  to_root: &to_root {op: propose, to: root, value: 0}
  approve: &approve {op: approve, hash: "0x"}
  cancel: &cancel {op: cancel, hash: "0x"}
  add_signer: &add_signer {op: add_signer, from: root, increase: false}
  remove_signer: &remove_signer {op: remove_signer, from: root, decrease: false}
  swap: &swap {op: swap_signer, from: root}
  threshold: &threshold {op: change_threshold, from: root}
  key1_signs: &key1_signs {verifier: key1, signature: {signed_by: key1}}
  key2_signs: &key2_signs {verifier: key2, signature: {signed_by: key2}}
  far_removal: &far_removal
    <<: *removal
    client: key3148
    amount: 1
    first: {verifier: key1024, signature: {signed_by: key1024, counter: 65536}}
    second: {verifier: key1023, signature: {signed_by: key1023, counter: 1023}}
  alone: &alone
    next_id: 102
    accounts: {key1: key1.key}
    root: root
    multisig: {signers: [key1], threshold: 1}
  four: &four
    next_id: 105
    accounts: {for n from 1 to 4: {key$(n): key$(n).key}}
    root: root
    multisig: {signers: [key1, key2, key3], threshold: 2}
cases:
  # Large tables.
  - name: far-ends-of-a-large-registry
    about: Each operation reaches the first and the last entry of tables that sit on a power of two, and grows them.
    except: [fip-0118]
    pre:
      next_id: 3250
      accounts:
        key1: key1.key
        for once from 1 to 1:
          by_version: {actors-v10: {for n from 8 to 1022: {key$(n): key$(n).key}}, else: {}}
        for n from 1023 to 1026: {key$(n): key$(n).key}
        key1101: key1101.key
        for n from 3147 to 3149: {key$(n): key$(n).key}
      root: root
      multisig: {signers: [key1, key1024], threshold: 2}
      verifiers:
        key1: 4194305
        for once from 1 to 1:
          by_version: {actors-v10: {for n from 2 to 769: {key$(n): $(4194304 + n)}}, else: {}}
        for n from 770 to 1024: {key$(n): $(4194304 + n)}
      clients:
        key1101: 4195405
        for once from 1 to 1:
          by_version: {actors-v6: {}, else: {for n from 2126 to 2893: {key$(n): $(4194304 + n)}}}
        for n from 2894 to 3148: {key$(n): $(4194304 + n)}
      counters:
        by_version:
          actors-v6: {}
          else:
            key1: {key3148: 255}
            for n from 898 to 1023: {key$(n): {key3148: $(n)}}
            key1024:
              for once from 1 to 1:
                by_version:
                  actors-v9: {for n from 2125 to 2892: {key$(n): $(1 + n % 9)}}
                  actors-v10: {}
                  else: {}
              for n from 2893 to 3147: {key$(n): $(1 + n % 9)}
              key3148: 65535
    steps:
      - {<<: *add_verifier, address: key3148.key, expect: *illegal, rule: DATACAP-VERIFIER-NOT-CLIENT}
      - {<<: *add_verifier, address: key1101, expect: *illegal, rule: DATACAP-VERIFIER-NOT-CLIENT}
      - {<<: *grant, from: key1, address: key1024.key, expect: *illegal, rule: DATACAP-GRANT-NOT-VERIFIER}
      - {<<: *grant, from: key1024, address: key1, expect: *illegal, rule: DATACAP-GRANT-NOT-VERIFIER}
      - {<<: *grant, from: key1025, address: key3151.key, expect: *not_found, rule: DATACAP-GRANT-BY-VERIFIER}
      - {<<: *remove_verifier, address: key3151.key, expect: *illegal, rule: DATACAP-VERIFIER-KNOWN}
      - <<: *grant
        from: key1024
        address: key3148
        allowance: 4195329
        expect: *illegal
        rule: DATACAP-GRANT-WITHIN-ALLOWANCE
      - {<<: *grant, from: key1024, address: key3148.key, allowance: 4195328, post: {verifiers/key1024: 0}}
      - {<<: *grant, from: key1, address: key1101.key, post: {clients/key1101: 5243981, clients/key3148: 8392780}}
      # Each table grows by one, and then by another.
      - {<<: *add_verifier, address: key1025, allowance: 4194304, rule: DATACAP-ADD-VERIFIER}
      - {<<: *grant, from: key1025, address: key3149, rule: DATACAP-GRANT}
      - {<<: *grant, from: key1025, address: key3150.key, rule: DATACAP-NEW-ACCOUNT, post: {next_id: 3251}}
      - {<<: *grant, from: key1025, address: key3150.key, rule: DATACAP-RESOLVE-KEY}
      - {<<: *add_verifier, address: key3151.key, rule: DATACAP-NEW-ACCOUNT}
      - {<<: *add_verifier, address: key3149, expect: *illegal, rule: DATACAP-VERIFIER-NOT-CLIENT}
      - {<<: *grant, from: key1, address: key3151, expect: *illegal, rule: DATACAP-GRANT-NOT-VERIFIER}
      - {<<: *add_verifier, address: key1023, allowance: 2097152}
      - for once from 1 to 1:
          by_version:
            actors-v6: []
            else:
              - <<: *far_removal
                first: {verifier: key1024.key, signature: {signed_by: key1024, counter: 65535}}
                second: {verifier: key1, signature: {signed_by: key1, counter: 255}}
                expect: {removed: 1}
                post: {counters/key1024/key3148: 65536, counters/key1/key3148: 256}
              - <<: *far_removal
                first: {verifier: key1024, signature: {signed_by: key1024, counter: 0}}
                expect: *illegal
                rule: DATACAP-REMOVE-FIRST-SIGNATURE
              - <<: *far_removal
                second: {verifier: key1023, signature: {signed_by: key1023, counter: 0}}
                expect: *illegal
                rule: DATACAP-REMOVE-SECOND-SIGNATURE
              - <<: *far_removal
                second: {verifier: key1026, signature: {signed_by: key1026}}
                expect: {outcome: *not_a_verifier}
                rule: DATACAP-REMOVE-SECOND-IS-VERIFIER
              - <<: *far_removal
                amount: 9999999
                expect: {removed: 8392779}
                rule: DATACAP-REMOVE-CLIENT
                post: {clients/key3148: null, counters/key1023/key3148: 1024}
              - <<: *removal
                client: key3149
                amount: 1048576
                first: {verifier: key1025, signature: {signed_by: key1025, counter: 0}}
                second: {verifier: key1024, signature: {signed_by: key1024, counter: 0}}
                expect: {removed: 1048576}
                post: {clients/key3149: null, counters/key1024/key3149: 1, counters/key1025: {key3149: 1}}
              - {<<: *add_verifier, address: key3148}
              - {<<: *remove_verifier, address: key3148}
      - for once from 1 to 1:
          by_version:
            actors-v9 actors-v18: []
            else:
              - {<<: *use, address: key3147, size: 4197452, expect: *illegal, rule: DATACAP-USE-WITHIN-BALANCE}
              - {<<: *use, address: key3147.key, size: 3148876, rule: DATACAP-USE-DROPS-REST}
              - {<<: *use, address: key3147, expect: *not_found, rule: DATACAP-USE-CLIENT-KNOWN}
              - {<<: *restore, address: key1024, expect: *illegal, rule: DATACAP-RESTORE-NOT-VERIFIER}
              - {<<: *restore, address: key3147, post: {clients/key3147: 1048576}}
              - {<<: *restore, address: key3146, post: {clients/key3146: 5246026}}
              - {<<: *use, address: key1101, post: {clients/key1101: 4195405}}
      # A failed inner call takes back its new account, and nothing else.
      - {<<: *to_registry, from: key1, call: {op: remove_verifier, address: key3152.key}, expect: *waits}
      - {<<: *approve, from: key1024, txn: 0, expect: {applied: true, inner: *illegal}, rule: DATACAP-VERIFIER-KNOWN}
      # The verifiers shrink back across the power of two.
      - {<<: *remove_verifier, address: key3151.key}
      - {<<: *remove_verifier, address: key1024, rule: DATACAP-REMOVE-VERIFIER}
      - {<<: *remove_verifier, address: key1}
      - {<<: *remove_verifier, address: key1024, expect: *illegal, rule: DATACAP-VERIFIER-KNOWN}
      - {<<: *grant, from: key1, address: key1101, expect: *not_found, rule: DATACAP-GRANT-BY-VERIFIER}
      - {<<: *grant, from: key1023, address: key1024}
    post:
      next_id: 3252
      verifiers/key1: null
      verifiers/key1023: 1048576
      verifiers/key1024: null
      verifiers/key1025: 1048576
      clients/key1024: 1048576
      clients/key3150: 2097152

  - name: all-of-256-signers-approve
    about: A full multisig needs every approval, and a signer that leaves is purged from long lists and a long queue.
    pre:
      next_id: 359
      accounts: {for n from 1 to 258: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: {for n from 1 to 256: [key$(n)]}
        threshold: 256
        next_txn: 65535
        pending:
          - for once from 1 to 1:
              by_version:
                actors-v9:
                  - for n from 0 to 959: &short
                      - id: $(n)
                        to: registry
                        value: 0
                        call: {op: remove_verifier, address: key$(1 + n % 256)}
                        approved: [key255, key2]
                actors-v10: []
                else: []
          - for n from 960 to 1021: *short
          - id: 1022
            to: root
            value: 0
            call: {op: change_threshold, threshold: 129}
            approved: {for n from 255 down to 1: [key$(n)]}
          - id: 1023
            to: root
            value: 0
            call: {op: change_threshold, threshold: 1}
            approved: {for n from 256 down to 2: [key$(n)]}
    steps:
      - {<<: *add_signer, signer: key259.key, expect: *forbidden, rule: DATACAP-SIGNERS-MAX}
      - {<<: *threshold, threshold: 257, expect: *illegal, rule: DATACAP-THRESHOLD-RANGE}
      - {<<: *threshold, threshold: 256, rule: DATACAP-CHANGE-THRESHOLD}
      - {<<: *remove_signer, signer: key256, expect: *illegal, rule: DATACAP-SIGNERS-COVER-THRESHOLD}
      - {<<: *swap, old: key1, new: key256.key, expect: *illegal, rule: DATACAP-SWAP-SIGNER-NEW}
      - {<<: *swap, old: key258.key, new: key259.key, expect: *forbidden, rule: DATACAP-SIGNER-KNOWN}
      - {<<: *approve, from: key257, txn: 1023, expect: *forbidden, rule: DATACAP-MULTISIG-SIGNER}
      - {<<: *approve, from: key2, txn: 1023, expect: *forbidden, rule: DATACAP-APPROVE-ONCE}
      - <<: *to_root
        from: key256
        call: {op: swap_signer, old: key255, new: key257.key}
        expect: {txn: 65535, applied: false}
      - for n from 1 to 254:
          - {<<: *approve, from: key$(n), txn: 65535, expect: *waits, rule: DATACAP-APPROVE}
      - for n from 0 to 2:
          - {<<: *approve, from: key$(254 - 126 * n), txn: 65535, expect: *forbidden, rule: DATACAP-APPROVE-ONCE}
      - {<<: *approve, from: key256, txn: 65535, expect: *forbidden, rule: DATACAP-APPROVE-ONCE}
      - {<<: *cancel, from: key254, txn: 65535, expect: *forbidden, rule: DATACAP-CANCEL-BY-PROPOSER}
      - {<<: *cancel, from: key2, txn: 1021, expect: *forbidden, rule: DATACAP-CANCEL-BY-PROPOSER}
      - <<: *approve
        from: key255
        txn: 65535
        hash: {matches: true}
        expect: *executes
        rule: [DATACAP-SWAP-SIGNER, DATACAP-PURGE-APPROVALS]
        post: {multisig/signers: [{for n from 1 to 254: [key$(n)]}, key256, key257]}
      - {<<: *approve, from: key255, txn: 1022, expect: *forbidden, rule: DATACAP-MULTISIG-SIGNER}
      - {<<: *cancel, from: key2, txn: 1021, hash: {matches: true}, rule: DATACAP-CANCEL}
      # 1022 and 1023 now have 254 approvals each.
      - {<<: *approve, from: key257, txn: 1022, hash: {matches: true}, expect: *waits}
      - {<<: *threshold, threshold: 255}
      - {<<: *approve, from: key257, txn: 1022, expect: *executes, rule: DATACAP-APPROVE-ALREADY-MET}
      - {<<: *approve, from: key256, txn: 1019, expect: *waits}
      - {<<: *remove_signer, signer: key2, decrease: true, rule: [DATACAP-PURGE-TXN, DATACAP-PURGE-APPROVALS]}
      - {<<: *approve, from: key1, txn: 1018, expect: *not_found, rule: DATACAP-TXN-PENDING}
      - {<<: *add_signer, signer: key257, expect: *forbidden, rule: DATACAP-ADD-SIGNER-NEW}
      - {<<: *add_signer, signer: key259.key, increase: true, rule: DATACAP-NEW-ACCOUNT}
      - {<<: *add_signer, signer: key258, expect: *forbidden, rule: DATACAP-SIGNERS-MAX}
      - {<<: *to_root, from: key259, call: {op: change_threshold, threshold: 256}, expect: {txn: 65536, applied: false}}
    post:
      next_id: 360
      multisig/signers: [key1, {for n from 3 to 254: [key$(n)]}, key256, key257, key259]
      multisig/threshold: 129
      multisig/pending:
        - {id: 1019, to: registry, value: 0, call: {op: remove_verifier, address: key252}, approved: [key256]}
        - id: 1023
          to: root
          value: 0
          call: {op: change_threshold, threshold: 1}
          approved: [key256, {for n from 254 down to 3: [key$(n)]}]
        - {id: 65536, to: root, value: 0, call: {op: change_threshold, threshold: 256}, approved: [key259]}

  - name: many-other-multisigs
    about: The last of 66 actors that are no accounts takes each role, and is found by its f2 address.
    versions: [actors-v9, actors-v18]
    except: [actors-v10, fip-0118]
    pre:
      <<: *alone
      next_id: 232
      actors:
        for n from 66 to 130: {key$(n): {kind: multisig, address: null}}
        key131: {kind: multisig, address: &last_f2 f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
    steps:
      - {<<: *add_verifier, address: *last_f2, allowance: 2097152, rule: DATACAP-RESOLVE-KEY}
      - {<<: *grant, from: key131, address: key130}
      - {<<: *grant, from: key131, address: key66}
      - {<<: *add_signer, signer: *last_f2}
      - {<<: *to_root, from: key131, call: {op: change_threshold, threshold: 2}, expect: *executes}
    post: {verifiers: {key131: 0}, clients: {key66: 1048576, key130: 1048576}, multisig/signers: [key1, key131]}

  # Deep calls and long bytes.
  - name: sixteen-transactions-inside-each-other
    about: The root is its own signer, and each transaction gives the last approval to the one before it.
    pre:
      <<: *four
      multisig:
        signers: [key1, key2, root]
        threshold: 2
        next_txn: 16
        pending:
          - {id: 0, to: root, value: 0, call: {op: add_signer, signer: key5.key, increase: true}, approved: [key1]}
          - for n from 1 to 15:
              - {id: $(n), to: root, value: 0, call: {op: approve, txn: $(n - 1), hash: "0x"}, approved: [key1]}
    steps:
      - {<<: *approve, from: key2, txn: 15, expect: {applied: true}, rule: DATACAP-ADD-SIGNER}
    post: {next_id: 106, multisig: {signers: [key1, key2, root, key5], threshold: 3, next_txn: 16, pending: []}}

  - name: long-hashes
    about: A hash of 288 or 1,056 bytes is a wrong hash like any other.
    pre: *four
    steps:
      - {<<: *to_root, from: key1, call: {op: change_threshold, threshold: 3}, expect: *waits}
      - {<<: *approve, from: key2, txn: 0, hash: "0x$repeat1056(ab)", expect: *illegal, rule: DATACAP-APPROVE-HASH}
      - <<: *cancel
        from: key1
        txn: 0
        hash: "0x$repeat288(ab)"
        expect: {outcome: illegal_state}
        rule: DATACAP-CANCEL-HASH
      - {<<: *approve, from: key2, txn: 0, hash: {matches: true}, expect: *executes}
    post: {multisig/threshold: 3}

  - name: hash-of-a-long-proposal
    about: A proposal with a signature of 1,100 bytes is kept and hashed whole, and fails only when it executes.
    versions: [fip-0028, actors-v7, actors-v8, actors-v9, actors-v18]
    except: [fip-0118]
    pre: {<<: *four, verifiers: {key1: 0, key2: 0}, clients: {key4: 1048576}}
    steps:
      - <<: *to_registry
        from: key1
        call:
          op: remove_datacap
          client: key4
          amount: 1
          first: *key1_signs
          second: {verifier: key2, signature: "0x01$repeat1099(ab)"}
        expect: *waits
      - <<: *approve
        from: key2
        txn: 0
        hash: {matches: true}
        expect:
          applied: true
          inner: {outcome: {by_version: {fip-0028 actors-v7: serialization, else: illegal_argument}}}
        rule: {by_version: {fip-0028 actors-v7: DATACAP-SIGNATURE-DECODES, else: DATACAP-REMOVE-SECOND-SIGNATURE}}
    post: {clients: {key4: 1048576}, counters: {}}

  # Long histories, in every version that has their operations.
  - name: everything-grows-from-nothing
    about: 260 new keys become verifiers or clients, and half of them signers; the earliest still count, and some go.
    except: [fip-0118]
    pre: *alone
    steps:
      - for n from 2 to 131:
          - {<<: *add_verifier, address: key$(n).key, allowance: $(4194304 + 2 * n), rule: DATACAP-NEW-ACCOUNT}
      - for n from 2 to 131:
          - <<: *grant
            from: key$(n)
            address: key$(130 + n).key
            allowance: $(2097152 + n)
            post: {next_id: $(231 + n), verifiers/key$(n): $(2097152 + n), clients/key$(130 + n): $(2097152 + n)}
      - for n from 2 to 130:
          - {<<: *add_signer, signer: key$(n), increase: true, post: {multisig/threshold: $(n)}}
      - {<<: *add_signer, signer: key130.key, expect: *forbidden, rule: DATACAP-ADD-SIGNER-NEW}
      - {<<: *add_verifier, address: key132.key, expect: *illegal, rule: DATACAP-VERIFIER-NOT-CLIENT}
      - {<<: *grant, from: key131, address: key2.key, expect: *illegal, rule: DATACAP-GRANT-NOT-VERIFIER}
      - {<<: *grant, from: key2, address: key132.key, post: {verifiers/key2: 1048578, clients/key132: 3145730}}
      - for once from 1 to 1:
          by_version:
            actors-v6: []
            else:
              - for n from 2 to 35:
                  - <<: *removal
                    client: key261
                    amount: 1
                    first: {verifier: key131, signature: {signed_by: key131, counter: $(n - 2)}}
                    second: {verifier: key$(n), signature: {signed_by: key$(n), counter: 0}}
                    expect: {removed: 1}
                    post: {clients/key261: $(2097284 - n), counters/key$(n): {key261: 1}}
              # The first removal, sent again.
              - <<: *removal
                client: key261
                amount: 1
                first: {verifier: key131, signature: {signed_by: key131, counter: 0}}
                second: {verifier: key2, signature: {signed_by: key2, counter: 0}}
                expect: *illegal
                rule: DATACAP-REMOVE-FIRST-SIGNATURE
              - <<: *removal
                client: key261
                amount: 9999999
                first: {verifier: key131, signature: {signed_by: key131, counter: 34}}
                second: {verifier: key2, signature: {signed_by: key2, counter: 1}}
                expect: {removed: 2097249}
                rule: DATACAP-REMOVE-CLIENT
      - for once from 1 to 1:
          by_version:
            actors-v9 actors-v18: []
            else:
              - for n from 133 to 166:
                  - {<<: *use, address: key$(n), size: 2097152, rule: DATACAP-USE-DROPS-REST}
              - for n from 133 to 166:
                  - {<<: *restore, address: key$(n), post: {clients/key$(n): 1048576}}
      - for n from 2 to 35:
          - {<<: *remove_verifier, address: key$(n), post: {verifiers/key$(n): null}}
      # Refusals in a row, each after a new account was made.
      - for n from 262 to 295:
          - {<<: *remove_verifier, address: key$(n).key, expect: *illegal, rule: DATACAP-VERIFIER-KNOWN}
      - {<<: *add_verifier, address: key262.key, rule: DATACAP-NEW-ACCOUNT, post: {accounts/key262: key262.key}}
      - {<<: *add_verifier, address: key2.key, rule: DATACAP-RESOLVE-KEY}
      - for n from 1 to 34:
          - {<<: *remove_signer, signer: key$(n), decrease: true}
          - {<<: *swap, old: key$(131 - n), new: key$(n)}
    post:
      next_id: 363
      verifiers: {key2: 1048576, for n from 36 to 131: {key$(n): $(2097152 + n)}, key262: 1048576}
      multisig/signers: [{for n from 35 to 96: [key$(n)]}, {for n from 1 to 34: [key$(n)]}]
      multisig/threshold: 96

  - name: a-queue-grows-and-drains
    about: 260 proposals wait at once, and go by approval, by cancellation and with their proposer.
    pre:
      <<: *four
      next_id: 363
      verifiers: {key5: 0, key6: 0, for n from 227 to 262: {key$(n): 0}}
    steps:
      - for n from 0 to 257:
          - <<: *to_registry
            from: key1
            call: {op: remove_verifier, address: key$(5 + n)}
            expect: {txn: $(n), applied: false}
      - for n from 258 to 259:
          - {<<: *to_root, from: key2, call: {op: change_threshold, threshold: 1}, expect: {txn: $(n), applied: false}}
      - {<<: *approve, from: key2, txn: 260, expect: *not_found, rule: DATACAP-TXN-PENDING}
      - {<<: *approve, from: key1, txn: 257, expect: *forbidden, rule: DATACAP-APPROVE-ONCE}
      - {<<: *cancel, from: key1, txn: 258, expect: *forbidden, rule: DATACAP-CANCEL-BY-PROPOSER}
      - {<<: *cancel, from: key2, txn: 259, hash: {matches: true}, rule: DATACAP-CANCEL}
      - for n from 0 to 1:
          - <<: *approve
            from: key2
            txn: $(256 * n)
            hash: {matches: true}
            expect: &sent {applied: true, inner: *unless_retired}
            rule: &sent_rule {by_version: {fip-0118: DATACAP-ENABLED, else: DATACAP-REMOVE-VERIFIER}}
          - {<<: *approve, from: key3, txn: $(256 * n), expect: *not_found, rule: DATACAP-TXN-PENDING}
      - for n from 1 to 33:
          - {<<: *cancel, from: key1, txn: $(n)}
          - {<<: *approve, from: key3, txn: $(256 - n), expect: *sent, rule: *sent_rule}
      - {<<: *swap, old: key1, new: key4, rule: DATACAP-PURGE-TXN}
      - {<<: *approve, from: key2, txn: 257, expect: *not_found, rule: DATACAP-TXN-PENDING}
      - {<<: *to_root, from: key4, call: {op: change_threshold, threshold: 3}, expect: {txn: 260, applied: false}}
      - {<<: *approve, from: key4, txn: 258, hash: {matches: true}, expect: *executes}
    post:
      verifiers:
        by_version:
          fip-0118: {key5: 0, key6: 0, for n from 227 to 262: {key$(n): 0}}
          else: {key6: 0, key227: 0, key262: 0}
      multisig/threshold: 1
      multisig/pending: [{id: 260, to: root, value: 0, call: {op: change_threshold, threshold: 3}, approved: [key4]}]

  # The longest histories, each in one version.
  - name: two-verifiers-remove-from-258-clients
    about: Each client has counters of its own, and those of the first are still there after all the others.
    versions: [actors-v18]
    except: [actors-v10, fip-0118]
    pre:
      <<: *four
      next_id: 363
      verifiers: {key1: 0, key2: 0}
      clients: {key4: 5, for n from 5 to 261: {key$(n): $(n)}}
    steps:
      - for n from 4 to 261:
          - <<: *removal
            client: key$(n)
            amount: $(n)
            first: *key1_signs
            second: *key2_signs
            expect: {removed: $(n)}
      - <<: *removal
        client: key4
        amount: 4
        first: {verifier: key1, signature: {signed_by: key1, counter: 0}}
        second: {verifier: key2, signature: {signed_by: key2, counter: 0}}
        expect: *illegal
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - {<<: *removal, client: key4, amount: 2, first: *key1_signs, second: *key2_signs, expect: {removed: 1}}
    post:
      clients: {}
      counters: {for v from 1 to 2: {key$(v): {key4: 2, for n from 5 to 261: {key$(n): 1}}}}

  - name: a-verifier-grants-1026-times
    about: One allowance goes to the last byte, in 260 grants to new clients and then in many to the first of them.
    versions: [actors-v7]
    pre: {<<: *alone, next_id: 362, verifiers: {key1: 1075838976}}
    steps:
      - for n from 2 to 261:
          - {<<: *grant, from: key1, address: key$(n), post: {verifiers/key1: $(1048576 * (1027 - n))}}
      - for n from 1 to 766:
          - {<<: *grant, from: key1, address: key2, post: {clients/key2: $(1048576 * (n + 1))}}
      - {<<: *grant, from: key1, address: key2, expect: *illegal, rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
    post: {verifiers: {key1: 0}, clients: {key2: 804257792, for n from 3 to 261: {key$(n): 1048576}}}

  - name: verifiers-come-and-go
    about: 260 verifiers are added and removed, and after 260 refusals in a row the first comes back.
    versions: [actors-v8]
    pre: {<<: *alone, next_id: 362}
    steps:
      - for n from 1 to 260:
          - {<<: *add_verifier, address: key$(n), allowance: $(1048576 + n), post: {verifiers/key$(n): $(1048576 + n)}}
      - for n from 1 to 260:
          - {<<: *remove_verifier, address: key$(n), post: {verifiers/key$(n): null}}
      - for n from 1 to 260:
          - {<<: *remove_verifier, address: key$(n), expect: *illegal, rule: DATACAP-VERIFIER-KNOWN}
      - {<<: *add_verifier, address: key1}
      - {<<: *grant, from: key1, address: key260}
    post: {verifiers: {key1: 0}, clients: {key260: 1048576}}

  - name: deals-come-and-go
    about: The market restores DataCap to 258 clients and uses it all up, and the first comes back.
    versions: [actors-v6]
    pre: {<<: *alone, next_id: 362}
    steps:
      - for n from 1 to 258:
          - {<<: *restore, address: key$(n), size: $(1048576 + n), post: {clients/key$(n): $(1048576 + n)}}
      - for n from 1 to 258:
          - {<<: *use, address: key$(n), size: $(1048576 + n), post: {clients/key$(n): null}}
      - {<<: *use, address: key258, expect: *not_found, rule: DATACAP-USE-CLIENT-KNOWN}
      - {<<: *restore, address: key1}
    post: {clients: {key1: 1048576}}

  - name: hundreds-execute-and-hundreds-are-cancelled
    about: 258 transactions are cancelled, and 258 execute at once, every other one in vain, while the first waits.
    versions: [fip-0028]
    pre:
      <<: *four
      multisig:
        signers: [key1, key2, key3]
        threshold: 2
        next_txn: 259
        pending:
          - {id: 0, to: root, value: 0, call: {op: change_threshold, threshold: 3}, approved: [key2]}
          - for n from 1 to 258:
              - {id: $(n), to: registry, value: 0, call: {op: remove_verifier, address: key4}, approved: [key1]}
    steps:
      - for n from 258 down to 1:
          - {<<: *cancel, from: key1, txn: $(n), rule: DATACAP-CANCEL}
      - {<<: *threshold, threshold: 1}
      - for n from 1 to 129:
          - {<<: *to_root, from: key1, call: {op: change_threshold, threshold: 1}, expect: *executes}
          - <<: *to_root
            from: key1
            call: {op: change_threshold, threshold: 4}
            expect: {applied: true, inner: *illegal}
            rule: DATACAP-THRESHOLD-RANGE
      - {<<: *approve, from: key2, txn: 1, expect: *not_found, rule: DATACAP-TXN-PENDING}
      - {<<: *approve, from: key2, txn: 0, hash: {matches: true}, expect: *executes}
    post: {multisig: {signers: [key1, key2, key3], threshold: 3, next_txn: 517, pending: []}}

  - name: signers-come-and-go
    about: The signers grow from 1 to 256 and shrink to 2, and one seat then changes hands 258 times.
    versions: [fip-0118]
    pre: *alone
    steps:
      - for n from 2 to 256:
          - {<<: *add_signer, signer: key$(n).key, increase: true, post: {multisig/threshold: $(n)}}
      - {<<: *add_signer, signer: key257.key, expect: *forbidden, rule: DATACAP-SIGNERS-MAX}
      - for n from 2 to 255:
          - {<<: *remove_signer, signer: key$(n), decrease: true, post: {multisig/threshold: $(257 - n)}}
      - for n from 0 to 257:
          - {<<: *swap, old: key$(1 + n % 255), new: key$(1 + (n + 1) % 255)}
      - {<<: *to_root, from: key4, call: {op: change_threshold, threshold: 1}, expect: *waits}
      - {<<: *approve, from: key1, txn: 0, expect: *forbidden, rule: DATACAP-MULTISIG-SIGNER}
      - {<<: *approve, from: key256, txn: 0, expect: *executes}
    post: {next_id: 357, multisig/signers: [key256, key4], multisig/threshold: 1}
