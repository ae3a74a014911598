# Large tables and long histories. The registry and the multisig have cases of their own, so that an adapter with only
# one of them gets its share.
format: 1
ruleset: datacap
inherited_by: [actors-v10, fip-0118]
names:
  market: f05
  registry: f06
  root: f080
  for n from 1 to 3200: {key$(n): f0$(100 + n)}
let:
  # The lowest threshold at which the root may remove DataCap, or 2 where any will do.
  removers: removal_root_threshold if removal_root_threshold > 0 else 2
  holders: max(2, removers)
defs:
  not_a_verifier: &not_a_verifier {by_version: {fip-0028 actors-v7: illegal_argument, else: not_found}}
  unless_retired: &unless_retired {outcome: {by_version: {fip-0118: forbidden, else: illegal_argument}}}
  unknown_verifier: &unknown_verifier {by_version: {fip-0118: DATACAP-ENABLED, else: DATACAP-VERIFIER-KNOWN}}
  illegal: &illegal {outcome: illegal_argument}
  forbidden: &forbidden {outcome: forbidden}
  not_found: &not_found {outcome: not_found}
  waits: &waits {applied: false}
  executes: &executes {applied: true, inner: {outcome: ok}}
  add_verifier: &add_verifier {op: add_verifier, from: root, allowance: $(min_size)}
  remove_verifier: &remove_verifier {op: remove_verifier, from: root}
  grant: &grant {op: add_client, allowance: $(min_size)}
  use: &use {op: use_bytes, from: market, size: $(min_size)}
  restore: &restore {op: restore_bytes, from: market, size: $(min_size)}
  removal: &removal {op: remove_datacap, from: root, amount: 1}
  to_registry: &to_registry {op: propose, to: registry, value: 0}
  to_root: &to_root {op: propose, to: root, value: 0}
  approve: &approve {op: approve, hash: "0x"}
  cancel: &cancel {op: cancel, hash: "0x"}
  add_signer: &add_signer {op: add_signer, from: root, increase: false}
  remove_signer: &remove_signer {op: remove_signer, from: root, decrease: false}
  swap: &swap {op: swap_signer, from: root}
  threshold: &threshold {op: change_threshold, from: root}
  key1_signs: &key1_signs {verifier: key1, signature: {signed_by: key1}}
  key5_signs: &key5_signs {verifier: key5, signature: {signed_by: key5}}
  key8_signs: &key8_signs {verifier: key8, signature: {signed_by: key8}}
  far_removal: &far_removal
    <<: *removal
    client: key3148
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
  - name: far-ends-of-a-large-registry
    about: Each operation reaches the first and the last entry of tables that sit on a power of two, and grows them.
    except: [fip-0118]
    let: {held: 4 * min_size}
    pre:
      next_id: 3250
      accounts:
        key1: key1.key
        for n from 1023 to 1026: {key$(n): key$(n).key}
        key1101: key1101.key
        for n from 3147 to 3149: {key$(n): key$(n).key}
      root: root
      multisig: {signers: [key1, key1024, {for n from 3 to holders: [key$(n)]}], threshold: $(removers)}
      verifiers: {key1: $(held + 1), for n from 770 to 1024: {key$(n): $(held + n)}}
      clients: {key1101: $(held + 1101), for n from 2126 to 3148: {key$(n): $(held + n)}}
      counters:
        if removal:
          key1: {key3148: 255}
          for n from 958 to 1023: {key$(n): {key3148: $(n)}}
          key1024: {for n from 3021 to 3147: {key$(n): $(1 + n % 9)}, key3148: 65535}
    steps:
      - {<<: *add_verifier, address: key3148.key, expect: *illegal, rule: DATACAP-VERIFIER-NOT-CLIENT}
      - {<<: *add_verifier, address: key1101, expect: *illegal, rule: DATACAP-VERIFIER-NOT-CLIENT}
      - {<<: *grant, from: key1, address: key1024.key, expect: *illegal, rule: DATACAP-GRANT-NOT-VERIFIER}
      - {<<: *grant, from: key1024, address: key1, expect: *illegal, rule: DATACAP-GRANT-NOT-VERIFIER}
      - {<<: *grant, from: key1025, address: key3151.key, expect: *not_found, rule: DATACAP-GRANT-BY-VERIFIER}
      - {<<: *remove_verifier, address: key3151.key, expect: *illegal, rule: DATACAP-VERIFIER-KNOWN}
      - {<<: *grant, from: key1024, address: key3148, allowance: $(held + 1025), expect: *illegal,
         rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
      - {<<: *grant, from: key1024, address: key3148.key, allowance: $(held + 1024), post: {verifiers/key1024: 0}}
      - {<<: *grant, from: key1, address: key1101.key, post: {clients/key1101: $(held + 1101 + min_size)}}
      # Each table grows by one, and then by another.
      - {<<: *add_verifier, address: key1025, allowance: $(held), rule: DATACAP-ADD-VERIFIER}
      - {<<: *grant, from: key1025, address: key3149, rule: DATACAP-GRANT}
      - {<<: *grant, from: key1025, address: key3150.key, rule: DATACAP-NEW-ACCOUNT, post: {next_id: 3251}}
      - {<<: *grant, from: key1025, address: key3150.key, rule: DATACAP-RESOLVE-KEY}
      - {<<: *add_verifier, address: key3151.key, rule: DATACAP-NEW-ACCOUNT}
      - {<<: *add_verifier, address: key3149, expect: *illegal, rule: DATACAP-VERIFIER-NOT-CLIENT}
      - {<<: *grant, from: key1, address: key3151, expect: *illegal, rule: DATACAP-GRANT-NOT-VERIFIER}
      - {<<: *add_verifier, address: key1023, allowance: $(2 * min_size)}
      - if removal:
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
            amount: $(3 * held + 9999)
            expect: {removed: $(2 * held + 3148 + 1024 - 1)}
            rule: DATACAP-REMOVE-CLIENT
            post: {clients/key3148: null, counters/key1023/key3148: 1024}
          - <<: *removal
            client: key3149
            amount: $(min_size)
            first: {verifier: key1025, signature: {signed_by: key1025, counter: 0}}
            second: {verifier: key1024, signature: {signed_by: key1024, counter: 0}}
            expect: {removed: $(min_size)}
            post: {clients/key3149: null, counters/key1024/key3149: 1, counters/key1025: {key3149: 1}}
          - {<<: *add_verifier, address: key3148}
          - {<<: *remove_verifier, address: key3148}
      - if deal_methods:
          - {<<: *use, address: key3147, size: $(held + 3148), expect: *illegal, rule: DATACAP-USE-WITHIN-BALANCE}
          - {<<: *use, address: key3147.key, size: $(held + 3148 - min_size), rule: DATACAP-USE-DROPS-REST}
          - {<<: *use, address: key3147, expect: *not_found, rule: DATACAP-USE-CLIENT-KNOWN}
          - {<<: *restore, address: key1024, expect: *illegal, rule: DATACAP-RESTORE-NOT-VERIFIER}
          - {<<: *restore, address: key3147, post: {clients/key3147: $(min_size)}}
          - {<<: *restore, address: key3146, post: {clients/key3146: $(held + 3146 + min_size)}}
          - {<<: *use, address: key1101, post: {clients/key1101: $(held + 1101)}}
      # The verifiers shrink back across the power of two.
      - {<<: *remove_verifier, address: key3151.key}
      - {<<: *remove_verifier, address: key1024, rule: DATACAP-REMOVE-VERIFIER}
      - {<<: *remove_verifier, address: key1}
      - {<<: *remove_verifier, address: key1024, expect: *illegal, rule: DATACAP-VERIFIER-KNOWN}
      - {<<: *grant, from: key1, address: key1101, expect: *not_found, rule: DATACAP-GRANT-BY-VERIFIER}
      - {<<: *grant, from: key1023, address: key1024}
    post: {next_id: 3252, verifiers/key1: null, verifiers/key1024: null, clients/key3150: $(2 * min_size)}

  - name: a-registry-grows-from-nothing
    about: >-
      Over 1,000 steps, 520 keys become verifiers or clients, some go and come again, and the earliest still count.
    except: [fip-0118]
    # Where a version lacks an operation, more grants keep the history as long.
    let: {more_grants: (0 if deal_methods else 200) + (0 if removal else 75)}
    # Every sender has its account from the start. If a bug lost one, an adapter could only skip the case.
    pre:
      <<: *four
      next_id: 178
      accounts: {for n from 1 to 77: {key$(n): key$(n).key}}
      multisig: {signers: {for n from 1 to holders + 1: [key$(n)]}, threshold: $(removers)}
    steps:
      # key5 grants throughout. key6 spends its allowance on key4 at once, and key4 and key7 then wait to the end.
      - {<<: *add_verifier, address: key5.key, allowance: $(2000 * min_size + 200000)}
      - {<<: *add_verifier, address: key6.key}
      - {<<: *grant, from: key6, address: key4, post: {verifiers/key6: 0}}
      - for n from 7 to 134:
          - {<<: *add_verifier, address: key$(n).key, allowance: $(3 * min_size + n), rule: DATACAP-ADD-VERIFIER}
      - for n from 135 to 524:
          - {<<: *grant, from: key5, address: key$(n).key, allowance: $(min_size + n),
             post: {clients/key$(n): $(min_size + n)}}
      - for n from 8 to 77:
          - {<<: *grant, from: key$(n), address: key135, post: {verifiers/key$(n): $(2 * min_size + n)}}
      - {<<: *grant, from: key8, address: key524.key, post: {verifiers/key8: $(min_size + 8)}}
      - for n from 1 to more_grants: [{<<: *grant, from: key5, address: key136}]
      - {<<: *add_verifier, address: key524.key, expect: *illegal, rule: DATACAP-VERIFIER-NOT-CLIENT}
      - {<<: *grant, from: key5, address: key134.key, expect: *illegal, rule: DATACAP-GRANT-NOT-VERIFIER}
      - if removal:
          - for n from 1 to 35:
              - {<<: *removal, client: key135, first: *key5_signs, second: *key8_signs, expect: {removed: 1},
                 post: {counters/key8/key135: $(n)}}
          - for n from 9 to 43:
              - <<: *removal
                client: key$(400 + n)
                amount: $(min_size + 999)
                first: *key5_signs
                second: {verifier: key$(n), signature: {signed_by: key$(n)}}
                expect: {removed: $(min_size + 400 + n)}
          # The first removal is sent again, and then the next of its pair.
          - <<: *removal
            client: key135
            first: {verifier: key5, signature: {signed_by: key5, counter: 0}}
            second: {verifier: key8, signature: {signed_by: key8, counter: 0}}
            expect: *illegal
            rule: DATACAP-REMOVE-FIRST-SIGNATURE
          - {<<: *removal, client: key135, first: *key5_signs, second: *key8_signs, post: {counters/key8/key135: 36}}
      - if deal_methods:
          - for n from 1 to 66: [{<<: *use, address: key135}]
          - for n from 201 to 266:
              - {<<: *use, address: key$(n), size: $(min_size + n), post: {clients/key$(n): null}}
          - {<<: *grant, from: key5, address: key135}
          - for n from 1 to 66:
              - {<<: *restore, address: key$(135 if n % 2 == 0 else 200 + n)}
      - for n from 8 to 77:
          - {<<: *remove_verifier, address: key$(n), post: {verifiers/key$(n): null}}
      # Refusals in a row, each after a new account was made.
      - for n from 601 to 670:
          - {<<: *remove_verifier, address: key$(n).key, expect: *illegal, rule: DATACAP-VERIFIER-KNOWN}
      - {<<: *add_verifier, address: key525.key, rule: DATACAP-NEW-ACCOUNT, post: {accounts/key525: key525.key}}
      - {<<: *grant, from: key5, address: key526.key}
      - for n from 1 to 20:
          - {<<: *add_verifier, address: key8.key, allowance: $(min_size + n)}
          - if n < 20: [{<<: *remove_verifier, address: key8}]
      - if removal:
          - {<<: *removal, client: key135, first: *key5_signs, second: *key8_signs, post: {counters/key8/key135: 37}}
      - {<<: *grant, from: key9, address: key527.key, expect: *not_found, rule: DATACAP-GRANT-BY-VERIFIER}
      - {<<: *grant, from: key6, address: key4, expect: *illegal, rule: DATACAP-GRANT-WITHIN-ALLOWANCE}
      - {<<: *grant, from: key7, address: key4.key}
    post: {next_id: 627, verifiers/key7: $(2 * min_size + 7), clients/key4: $(2 * min_size)}

  - name: a-multisig-grows-from-nothing
    about: >-
      One signer becomes $(last), and 260 proposals are approved, cancelled, purged and sent in vain, while the first
      waits.
    let: {last: "min(max_signers, 1000)", quorum: last / 2 + 3}
    pre: *alone
    steps:
      - {<<: *add_signer, signer: key2.key, increase: true}
      - {<<: *to_root, from: key1, call: {op: change_threshold, threshold: 3}, expect: {txn: 0, applied: false}}
      - for n from 3 to last:
          - {<<: *add_signer, signer: key$(n).key, increase: $(n <= quorum), rule: DATACAP-NEW-ACCOUNT}
      - if last == max_signers:
          - {<<: *add_signer, signer: key$(last + 44).key, expect: *forbidden, rule: DATACAP-SIGNERS-MAX}
      # key2 makes each third proposal.
      - for n from 1 to 180:
          - {<<: *to_root, from: key$(2 if n % 3 == 0 else 1), call: {op: change_threshold, threshold: 1},
             expect: {txn: $(n), applied: false}}
      # The last signer votes for many. Then it leaves, and so does key2, with the proposals that had no other vote.
      - for n from 1 to 180:
          - if n % 3 == 1 or n > 174: [{<<: *approve, from: key$(last), txn: $(n), expect: *waits}]
      - {<<: *swap, old: key$(last), new: key$(last + 1).key, rule: DATACAP-PURGE-APPROVALS}
      - {<<: *remove_signer, signer: key2, rule: DATACAP-PURGE-TXN}
      - {<<: *approve, from: key3, txn: 174, expect: *not_found, rule: DATACAP-TXN-PENDING}
      - for n from 1 to 121:
          - if n % 3 > 0: [{<<: *cancel, from: key1, txn: $(n), hash: {matches: true}, rule: DATACAP-CANCEL}]
      # One proposal gathers its votes from the last signer down, and sets the threshold to 1.
      - for n from last - 1 down to last - quorum + 2:
          - {<<: *approve, from: key$(n), txn: 179, expect: *waits, rule: DATACAP-APPROVE}
      - for n from last - 1 down to last - quorum + 2:
          - if n % 32 == 31 or n == last - quorum + 2:
              - {<<: *approve, from: key$(n), txn: 179, expect: *forbidden, rule: DATACAP-APPROVE-ONCE}
      - {<<: *cancel, from: key$(last - 1), txn: 179, expect: *forbidden, rule: DATACAP-CANCEL-BY-PROPOSER}
      - {<<: *approve, from: key3, txn: 179, hash: {matches: true}, expect: *executes, post: {multisig/threshold: 1}}
      # Each of these makes an account, fails, and takes the account back.
      - for n from 181 to 245:
          - {<<: *to_registry, from: key1, call: {op: remove_verifier, address: key$(last + 144 + n).key},
             expect: {txn: $(n), applied: true, inner: *unless_retired}, rule: *unknown_verifier}
      - for n from 122 to 172:
          - if n % 3 > 0:
              - {<<: *approve, from: key3, txn: $(n), hash: {matches: true}, expect: *executes}
      - for n from 3 to last / 4 + 4: [{<<: *remove_signer, signer: key$(n)}]
      - for n from 0 to 34:
          - {<<: *swap, old: key$(last - 1 if n == 0 else 3 + (n - 1) % 2), new: key$(3 + n % 2)}
      - for n from 246 to 260:
          - {<<: *to_root, from: key3, call: {op: change_threshold, threshold: 1}, expect: {txn: $(n), applied: true}}
      - {<<: *add_signer, signer: key$(last + 2).key, rule: DATACAP-NEW-ACCOUNT}
      - {<<: *add_signer, signer: key2}
      - {<<: *approve, from: key5, txn: 0, expect: *forbidden, rule: DATACAP-MULTISIG-SIGNER}
      - {<<: *approve, from: key2, txn: 0, hash: {matches: true}, expect: *executes}
    post: {next_id: $(last + 103), multisig/threshold: 3, multisig/next_txn: 261}

  - name: far-ends-of-a-full-multisig
    about: A full multisig needs every approval, and a signer that leaves is purged from long lists and a long queue.
    let: {last: "min(max_signers, 1000)"}
    pre:
      next_id: $(last + 103)
      accounts: {for n from 1 to last + 2: {if n < 3 or n > last - 3: {key$(n): key$(n).key}}}
      root: root
      multisig:
        signers: {for n from 1 to last: [key$(n)]}
        threshold: $(last)
        next_txn: 65535
        pending:
          - for n from 61 to 130:
              - {id: $(n), to: root, value: 0, call: {op: change_threshold, threshold: 1},
                 approved: [key$(last - 1), key2]}
          - id: 1022
            to: root
            value: 0
            call: {op: change_threshold, threshold: $(last / 2 + 1)}
            approved: {for n from last - 1 down to 1: [key$(n)]}
          - id: 1023
            to: root
            value: 0
            call: {op: swap_signer, old: key$(last - 1), new: key$(last + 1).key}
            approved: {for n from last down to 2: [key$(n)]}
    steps:
      - {<<: *threshold, threshold: $(last + 1), expect: *illegal, rule: DATACAP-THRESHOLD-RANGE}
      - {<<: *threshold, threshold: $(last), rule: DATACAP-CHANGE-THRESHOLD}
      - {<<: *remove_signer, signer: key$(last), expect: *illegal, rule: DATACAP-SIGNERS-COVER-THRESHOLD}
      - {<<: *swap, old: key1, new: key$(last).key, expect: *illegal, rule: DATACAP-SWAP-SIGNER-NEW}
      - {<<: *approve, from: key$(last + 1), txn: 1023, expect: *forbidden, rule: DATACAP-MULTISIG-SIGNER}
      - {<<: *approve, from: key2, txn: 1023, expect: *forbidden, rule: DATACAP-APPROVE-ONCE}
      - {<<: *cancel, from: key2, txn: 130, expect: *forbidden, rule: DATACAP-CANCEL-BY-PROPOSER}
      - {<<: *to_root, from: key$(last), call: {op: change_threshold, threshold: 1}, expect: {txn: 65535}}
      - {<<: *approve, from: key1, txn: 1023, hash: {matches: true}, expect: *executes,
         rule: [DATACAP-SWAP-SIGNER, DATACAP-PURGE-APPROVALS]}
      - {<<: *approve, from: key$(last - 1), txn: 1022, expect: *forbidden, rule: DATACAP-MULTISIG-SIGNER}
      - {<<: *cancel, from: key2, txn: 130, hash: {matches: true}, rule: DATACAP-CANCEL}
      - {<<: *approve, from: key$(last + 1), txn: 1022, hash: {matches: true}, expect: *waits}
      - {<<: *threshold, threshold: $(last - 1)}
      - {<<: *approve, from: key$(last + 1), txn: 1022, expect: *executes, rule: DATACAP-APPROVE-ALREADY-MET}
      - {<<: *approve, from: key$(last), txn: 129, expect: *waits}
      - {<<: *remove_signer, signer: key2, decrease: true, rule: [DATACAP-PURGE-TXN, DATACAP-PURGE-APPROVALS]}
      - {<<: *approve, from: key1, txn: 128, expect: *not_found, rule: DATACAP-TXN-PENDING}
      - {<<: *add_signer, signer: key$(last + 1), expect: *forbidden, rule: DATACAP-ADD-SIGNER-NEW}
      - {<<: *add_signer, signer: key$(last + 2), increase: true}
      - {<<: *to_root, from: key$(last + 2), call: {op: change_threshold, threshold: 2}, expect: {txn: 65536}}
    post:
      multisig/signers: [key1, {for n from 3 to last + 2: [{if n != last - 1: [key$(n)]}]}]
      multisig/threshold: $(last / 2 + 1)
      multisig/pending/0/approved: [key$(last)]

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
      - {<<: *add_verifier, address: *last_f2, allowance: $(2 * min_size), rule: DATACAP-RESOLVE-KEY}
      - {<<: *grant, from: key131, address: key130}
      - {<<: *grant, from: key131, address: key66}
      - {<<: *add_signer, signer: *last_f2}
      - {<<: *to_root, from: key131, call: {op: change_threshold, threshold: 2}, expect: *executes}
    post: {verifiers: {key131: 0}, clients: {key66: $(min_size), key130: $(min_size)}, multisig/signers: [key1, key131]}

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
    pre:
      <<: *four
      multisig: {signers: [key1, key2, key3], threshold: $(holders)}
      verifiers: {key1: 0, key2: 0}
      clients: {key4: $(min_size)}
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
      - if holders == 3: [{<<: *approve, from: key3, txn: 0, expect: *waits}]
      - <<: *approve
        from: key2
        txn: 0
        hash: {matches: true}
        expect:
          applied: true
          inner: {outcome: {by_version: {fip-0028 actors-v7: serialization, else: illegal_argument}}}
        rule: {by_version: {fip-0028 actors-v7: DATACAP-SIGNATURE-DECODES, else: DATACAP-REMOVE-SECOND-SIGNATURE}}
    post: {clients: {key4: $(min_size)}, counters: {}}
