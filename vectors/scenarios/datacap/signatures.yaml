# What a verifier signs for a removal, and which signatures count.
# Valid signatures that are written out in hex were computed apart from the reference, with RFC 6979 nonces.
format: 1
ruleset: datacap
versions: [fip-0028, actors-v7, actors-v8, actors-v9, actors-v18]
inherited_by: [actors-v10]
names:
  root: f080
  ann: f0101
  ben: f0102
  carl: f01000
  nora: f01001
  nick: f01002
  cleo: f01004
  key101: f01006
let:
  # The lowest threshold at which the root may remove DataCap, or 2 where any will do.
  quorum: removal_root_threshold if removal_root_threshold > 0 else 2
  holders: max(2, quorum)
defs:
  nora_signs: &nora_signs {verifier: nora, signature: {signed_by: nora}}
  nick_signs: &nick_signs {verifier: nick, signature: {signed_by: nick}}
  start: &start
    next_id: 2000
    accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.key, carl: carl.key}
    root: root
    multisig: {signers: [ann, ben, {for n from 3 to holders: [f0$(200 + n)]}], threshold: $(quorum)}
    verifiers: {nora: $(4 * min_size), nick: $(4 * min_size)}
    clients: {carl: $(4 * min_size)}
cases:
  # Known answers. What they sign is the same in every version.
  - name: worked-example
    about: Private key 101 signs for client f01000, amount 1048576 and counter 0.
    pre:
      <<: *start
      accounts:
        ann: ann.key
        ben: ben.key
        nick: nick.key
        carl: carl.key
        key101: f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq
      verifiers: {key101: $(min_size), nick: $(min_size)}
      clients: {carl: 4194304}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: 1048576
        first: {verifier: key101, signature: {signed_by: key101, client: f01000, amount: 1048576, counter: 0}}
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: 1048576}
        rule: DATACAP-REMOVE
    post: {clients/carl: 3145728, counters: {key101: {carl: 1}, nick: {carl: 1}}}

  - name: worked-example-in-hex
    about: The signature of private key 101 for client f01000, amount 1048576 and counter 0 is accepted as written out.
    pre:
      <<: *start
      accounts:
        ann: ann.key
        ben: ben.key
        nick: nick.key
        carl: carl.key
        key101: f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq
      verifiers: {key101: $(min_size), nick: $(min_size)}
      clients: {carl: 4194304}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: 1048576
        first:
          verifier: key101
          signature:
            by_version:
              actors-v8: "0x016dc7ea55f1582386a9164a47b13ec12ff5a5c1a3764e696585942329ab7130ce67d4e03cb1d16b3a28963037a0fe7e28488188a708aaf0869c8fcf981adda30501"
              else: "0x017f0128050e8a61514998505e53153033a695255a6789afe460b8ef0e5ea0e0333f95e3e6a6c81f92087e0913b3c78df196e24233b7b45e70ec80ae2cf1716b6e00"
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: 1048576}
        rule: DATACAP-REMOVE
    post: {clients/carl: 3145728, counters: {key101: {carl: 1}, nick: {carl: 1}}}

  - name: zero-amount-in-hex
    about: An amount of 0 is signed as an empty byte string, and a counter of 24 takes two bytes.
    pre: {<<: *start, counters: {nora: {carl: 24}, nick: {carl: 1}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: 0
        first:
          verifier: nora
          signature:
            by_version:
              actors-v8: "0x015daf1e805f3da7ae9f96a8be7d366ebf750461a5b50ce19ad93c242e25cba37723c61d87599425ef6d8641bd1af861908f5201600941f175075ec72e11d56b4601"
              else: "0x012ab121b827bf35f3403d0b48ff2716e35a835cd6d1acb1ef884a92ca3dfaa26f1cbb876f334fa9507372852d60487618116812d659ba5e1e367e2eae8849649b00"
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: 0}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(4 * min_size)}, counters: {nora: {carl: 25}, nick: {carl: 2}}}

  - name: wide-values-in-hex
    about: An amount of 2^64 is signed in ten bytes, and a counter of 2^32 in nine.
    pre: {<<: *start, counters: {nora: {carl: 4294967296}, nick: {carl: 1}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: "18446744073709551616"
        first:
          verifier: nora
          signature:
            by_version:
              actors-v8: "0x01d1bc5e89054a8f3715869e76860c8a7718dc6ec65ae91140d78e4871bae8557f262a8e189b9f61df2395b5688514ae64b0126363906dc1baa143c7ee83e56cf201"
              else: "0x013b18210fe384df0b25e7b1546f1c134c7e4255bf0d0ccbe7e293a731093662e973620eff554a16ee146e8916e4f23cd51d4afd25f6b03245ccf0df49ed85626a01"
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {}, counters: {nora: {carl: 4294967297}, nick: {carl: 2}}}

  # Schemes.
  - name: both-bls
    about: Two verifiers with BLS keys sign the bytes themselves.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls}}
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: bls-then-secp256k1
    about: The first verifier may use BLS and the second secp256k1.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.key, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls}}
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: secp256k1-then-bls
    about: The first verifier may use secp256k1 and the second BLS.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: bls-signature-for-secp256k1-account
    about: A BLS signature does not count for an f1 account.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls}}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: secp256k1-signature-for-bls-account
    about: A secp256k1 signature does not count for an f3 account.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls}}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: secp256k1-labelled-bls
    about: The wrong type byte spoils a secp256k1 signature until the account picks the scheme.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, type_byte: 2}}
        second: *nick_signs
        expect:
          by_version:
            actors-v10 actors-v18: {outcome: ok, client: carl, removed: $(min_size)}
            else: {outcome: illegal_argument}
        rule: {by_version: {actors-v10 actors-v18: DATACAP-REMOVE, else: DATACAP-REMOVE-FIRST-SIGNATURE}}
    post:
      clients/carl: {by_version: {actors-v10 actors-v18: $(3 * min_size), else: $(4 * min_size)}}
      counters: {by_version: {actors-v10 actors-v18: {nora: {carl: 1}, nick: {carl: 1}}, else: {}}}

  - name: bls-labelled-secp256k1
    about: The wrong type byte spoils a BLS signature until the account picks the scheme.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls}}
        second: {verifier: nick, signature: {signed_by: nick.bls, type_byte: 1}}
        expect:
          by_version:
            actors-v10 actors-v18: {outcome: ok, client: carl, removed: $(min_size)}
            else: {outcome: illegal_argument}
        rule: {by_version: {actors-v10 actors-v18: DATACAP-REMOVE, else: DATACAP-REMOVE-SECOND-SIGNATURE}}
    post:
      clients/carl: {by_version: {actors-v10 actors-v18: $(3 * min_size), else: $(4 * min_size)}}
      counters: {by_version: {actors-v10 actors-v18: {nora: {carl: 1}, nick: {carl: 1}}, else: {}}}

  # The signed bytes. Both verifiers make the same mistake, so that an implementation that shares it accepts them.
  - name: counter-plus-one
    about: The counter is signed as read, not after its increase as the crate 7.5.1 has it.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter_shift: 1}}
        second: {verifier: nick, signature: {signed_by: nick, counter_shift: 1}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: counter-minus-one
    about: The previous counter does not count.
    pre: {<<: *start, counters: {nora: {carl: 2}, nick: {carl: 2}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter_shift: -1}}
        second: {verifier: nick, signature: {signed_by: nick, counter_shift: -1}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 3}, nick: {carl: 3}}}

  - name: bare-counter
    about: Outside actors-v8 the counter is signed in an array, not bare as the crate 7.5.1 has it.
    versions: [fip-0028, actors-v7, actors-v9, actors-v18]
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, fault: other_encoding}}
        second: {verifier: nick, signature: {signed_by: nick, fault: other_encoding}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: counter-in-an-array
    about: In actors-v8 the counter is signed bare, so signatures made for actors-v7 fail (builtin-actors#574).
    versions: [actors-v8]
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, fault: other_encoding}}
        second: {verifier: nick, signature: {signed_by: nick, fault: other_encoding}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: no-tag
    about: The signed bytes start with the tag, which the crate 7.5.1 leaves out.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, fault: no_tag}}
        second: {verifier: nick, signature: {signed_by: nick, fault: no_tag}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: signed-for-another-client
    about: Signatures for one client do not count for another.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, client: ben}}
        second: {verifier: nick, signature: {signed_by: nick, client: ben}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: signed-for-a-larger-amount
    about: Signatures for one byte more do not cover the amount.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, amount: $(min_size + 1)}}
        second: {verifier: nick, signature: {signed_by: nick, amount: $(min_size + 1)}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: signed-for-a-smaller-amount
    about: Signatures for one byte less do not cover the amount.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, amount: $(min_size - 1)}}
        second: {verifier: nick, signature: {signed_by: nick, amount: $(min_size - 1)}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: signed-for-the-negated-amount
    about: The sign of the amount is signed too.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, amount: $(-min_size)}}
        second: {verifier: nick, signature: {signed_by: nick, amount: $(-min_size)}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: signed-in-token-units
    about: The amount is signed in bytes, even where DataCap is a token.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, amount: $(min_size * 10^18)}}
        second: {verifier: nick, signature: {signed_by: nick, amount: $(min_size * 10^18)}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: signed-for-the-amount-removed
    about: The amount asked for is signed, not the smaller amount that is removed.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(5 * min_size)
        first: {verifier: nora, signature: {signed_by: nora, amount: $(4 * min_size)}}
        second: {verifier: nick, signature: {signed_by: nick, amount: $(4 * min_size)}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(5 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: $(4 * min_size)}
        rule: DATACAP-REMOVE-CLIENT
    post: {clients: {}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  - name: other-counter-encoding-with-bls
    about: BLS signatures over the other version's counter encoding are refused.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls, fault: other_encoding}}
        second: {verifier: nick, signature: {signed_by: nick.bls, fault: other_encoding}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: no-tag-with-bls
    about: BLS signatures cover the tag too.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls, fault: no_tag}}
        second: {verifier: nick, signature: {signed_by: nick.bls, fault: no_tag}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: replay-with-bls
    about: BLS signatures do not work twice either.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick.bls, counter: 0}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick.bls, counter: 0}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 1}, nick: {carl: 1}}}

  # One bad signature beside a good one.
  - name: signed-by-a-stranger
    about: A signature by another secp256k1 key is refused, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: ann}}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: ann}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: signed-by-a-stranger-with-bls
    about: A signature by another BLS key is refused, in either place.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: ann.bls}}
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls}}
        second: {verifier: nick, signature: {signed_by: ann.bls}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: signed-by-the-other-verifier
    about: One verifier's signature does not stand for the other's, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nick}}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nora}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: signatures-swapped
    about: Each signature belongs to the verifier that it is listed with.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nick}}
        second: {verifier: nick, signature: {signed_by: nora}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: one-counter-encoding-differs
    about: A signature over the other version's counter encoding is refused, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, fault: other_encoding}}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick, fault: other_encoding}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: one-amount-differs
    about: A signature for another amount is refused, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, amount: $(2 * min_size)}}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick, amount: $(2 * min_size)}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: secp256k1-flipped-bit
    about: A secp256k1 signature with a flipped bit is refused, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, fault: flipped_bit}}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick, fault: flipped_bit}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: bls-flipped-bit
    about: A BLS signature with a flipped bit is refused, in either place.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls, fault: flipped_bit}}
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls}}
        second: {verifier: nick, signature: {signed_by: nick.bls, fault: flipped_bit}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: secp256k1-truncated
    about: A secp256k1 signature that is cut short is refused, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, fault: truncated}}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick, fault: truncated}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: bls-truncated
    about: A BLS signature that is cut short is refused, in either place.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls, fault: truncated}}
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls}}
        second: {verifier: nick, signature: {signed_by: nick.bls, fault: truncated}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: secp256k1-extended
    about: A secp256k1 signature with trailing data is refused, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, fault: extended}}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick, fault: extended}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: bls-extended
    about: A BLS signature with trailing data is refused, in either place.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls, fault: extended}}
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls}}
        second: {verifier: nick, signature: {signed_by: nick.bls, fault: extended}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: recovery-id-plus-27
    about: Ethereum's form of the recovery id is refused, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, fault: recovery_plus_27}}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick, fault: recovery_plus_27}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: secp256k1-all-zero
    about: A secp256k1 signature of 65 zero bytes is refused, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: "0x01$repeat65(00)"}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: "0x01$repeat65(00)"}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: bls-point-at-infinity
    about: The BLS point at infinity is refused, in either place.
    pre: {<<: *start, accounts: {ann: ann.key, ben: ben.key, nora: nora.bls, nick: nick.bls, carl: carl.key}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: "0x02c0$repeat95(00)"}
        second: {verifier: nick, signature: {signed_by: nick.bls}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora.bls}}
        second: {verifier: nick, signature: "0x02c0$repeat95(00)"}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: type-byte-alone
    about: A type byte without data decodes but does not verify, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: "0x01"}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: "0x02"}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-SECOND-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: longest-defined-signature
    about: A signature of $(longest) bytes decodes but does not verify.
    let: {longest: 200 if max_signature_bytes == null else max_signature_bytes}
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: "0x01$repeat(longest - 1, 11)"}
        second: *nick_signs
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: empty-signature
    about: An empty signature does not decode, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: "0x"}
        second: *nick_signs
        expect: {outcome: serialization}
        rule: DATACAP-SIGNATURE-DECODES
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: "0x"}
        expect: {outcome: serialization}
        rule: DATACAP-SIGNATURE-DECODES
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: type-byte-0
    about: A signature of type 0 does not decode, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, type_byte: 0}}
        second: *nick_signs
        expect: {outcome: serialization}
        rule: DATACAP-SIGNATURE-DECODES
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick, type_byte: 0}}
        expect: {outcome: serialization}
        rule: DATACAP-SIGNATURE-DECODES
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: type-byte-3
    about: A signature of type 3 does not decode, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, type_byte: 3}}
        second: *nick_signs
        expect: {outcome: serialization}
        rule: DATACAP-SIGNATURE-DECODES
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick, type_byte: 3}}
        expect: {outcome: serialization}
        rule: DATACAP-SIGNATURE-DECODES
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: type-byte-255
    about: A signature of type 255 does not decode, in either place.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, type_byte: 255}}
        second: *nick_signs
        expect: {outcome: serialization}
        rule: DATACAP-SIGNATURE-DECODES
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: nick, signature: {signed_by: nick, type_byte: 255}}
        expect: {outcome: serialization}
        rule: DATACAP-SIGNATURE-DECODES
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: second-decodes-before-first-verifies
    about: An undecodable second signature is reported before a bad first one.
    pre: *start
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: ann}}
        second: {verifier: nick, signature: "0x"}
        expect: {outcome: serialization}
        rule: DATACAP-SIGNATURE-DECODES
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  # Widths of the signed values.
  - name: counter-crosses-24
    about: Counters of 23 and 24, which differ in CBOR width, are signed and advance.
    pre: {<<: *start, counters: {nora: {carl: 23}, nick: {carl: 24}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 23}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 24}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 24}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 25}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(2 * min_size)}, counters: {nora: {carl: 25}, nick: {carl: 26}}}

  - name: counter-crosses-256
    about: Counters of 255 and 256, which differ in CBOR width, are signed and advance.
    pre: {<<: *start, counters: {nora: {carl: 255}, nick: {carl: 256}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 255}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 256}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 256}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 257}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(2 * min_size)}, counters: {nora: {carl: 257}, nick: {carl: 258}}}

  - name: counter-crosses-65536
    about: Counters of 65535 and 65536, which differ in CBOR width, are signed and advance.
    pre: {<<: *start, counters: {nora: {carl: 65535}, nick: {carl: 65536}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 65535}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 65536}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 65536}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 65537}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(2 * min_size)}, counters: {nora: {carl: 65537}, nick: {carl: 65538}}}

  - name: counter-crosses-2-pow-32
    about: Counters of 4294967295 and 4294967296, which differ in CBOR width, are signed and advance.
    pre: {<<: *start, counters: {nora: {carl: 4294967295}, nick: {carl: 4294967296}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 4294967295}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 4294967296}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 4294967296}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 4294967297}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(2 * min_size)}, counters: {nora: {carl: 4294967297}, nick: {carl: 4294967298}}}

  - name: counter-does-not-wrap-at-2-pow-32
    about: A counter of 2^32 is not signed as 0.
    pre: {<<: *start, counters: {nora: {carl: 4294967296}, nick: {carl: 4294967296}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 0}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 0}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
    post: {clients: {carl: $(4 * min_size)}, counters: {nora: {carl: 4294967296}, nick: {carl: 4294967296}}}

  - name: largest-defined-counter
    about: A counter advances exactly to 2^53 - 1.
    pre: {<<: *start, counters: {nora: {carl: 9007199254740990}, nick: {carl: 9007199254740990}}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: nora, signature: {signed_by: nora, counter: 9007199254740990}}
        second: {verifier: nick, signature: {signed_by: nick, counter: 9007199254740990}}
        expect: {outcome: ok, client: carl, removed: $(min_size)}
        rule: DATACAP-REMOVE-COUNTERS
    post: {clients: {carl: $(3 * min_size)}, counters: {nora: {carl: 9007199254740991}, nick: {carl: 9007199254740991}}}

  - name: amounts-with-a-high-top-bit
    about: A magnitude is unsigned, so 128 and 255 take one byte and 256 two.
    let: {held: "max(4 * min_size, 1000)"}
    pre: {<<: *start, clients: {carl: $(held)}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: 128
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: 128}
        rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: carl
        amount: 255
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: 255}
        rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: carl
        amount: 256
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: 256}
        rule: DATACAP-REMOVE
    post: {clients: {carl: $(held - 128 - 255 - 256)}, counters: {nora: {carl: 3}, nick: {carl: 3}}}

  - name: amounts-of-23-and-24-bytes
    about: The head of the signed amount grows from one byte to two.
    pre: {<<: *start, clients: {carl: "191561942608236107294793378393788647952342390272950272"}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: "95780971304118053647396689196894323976171195136475135"
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: "95780971304118053647396689196894323976171195136475135"}
        rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: carl
        amount: "95780971304118053647396689196894323976171195136475136"
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: carl, removed: "95780971304118053647396689196894323976171195136475136"}
        rule: DATACAP-REMOVE
    post: {clients: {carl: 1}, counters: {nora: {carl: 2}, nick: {carl: 2}}}

  - name: client-id-crosses-2-pow-7
    about: Client IDs just under and on 2^7 are signed in LEB128.
    pre:
      <<: *start
      next_id: 2000
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.key, f0127: carl.key, f0128: cleo.key}
      clients: {f0127: $(4 * min_size), f0128: $(4 * min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: f0127
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f0127, removed: $(min_size)}
        rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: f0128
        amount: $(2 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f0128, removed: $(2 * min_size)}
        rule: DATACAP-REMOVE
    post:
      clients: {f0127: $(3 * min_size), f0128: $(2 * min_size)}
      counters: {nora: {f0127: 1, f0128: 1}, nick: {f0127: 1, f0128: 1}}

  - name: client-id-crosses-2-pow-14
    about: Client IDs just under and on 2^14 are signed in LEB128.
    pre:
      <<: *start
      next_id: 16385
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.key, f016383: carl.key, f016384: cleo.key}
      clients: {f016383: $(4 * min_size), f016384: $(4 * min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: f016383
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f016383, removed: $(min_size)}
        rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: f016384
        amount: $(2 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f016384, removed: $(2 * min_size)}
        rule: DATACAP-REMOVE
    post:
      clients: {f016383: $(3 * min_size), f016384: $(2 * min_size)}
      counters: {nora: {f016383: 1, f016384: 1}, nick: {f016383: 1, f016384: 1}}

  - name: client-id-crosses-2-pow-21
    about: Client IDs just under and on 2^21 are signed in LEB128.
    pre:
      <<: *start
      next_id: 2097153
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.key, f02097151: carl.key, f02097152: cleo.key}
      clients: {f02097151: $(4 * min_size), f02097152: $(4 * min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: f02097151
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f02097151, removed: $(min_size)}
        rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: f02097152
        amount: $(2 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f02097152, removed: $(2 * min_size)}
        rule: DATACAP-REMOVE
    post:
      clients: {f02097151: $(3 * min_size), f02097152: $(2 * min_size)}
      counters: {nora: {f02097151: 1, f02097152: 1}, nick: {f02097151: 1, f02097152: 1}}

  - name: client-id-crosses-2-pow-28
    about: Client IDs just under and on 2^28 are signed in LEB128.
    pre:
      <<: *start
      next_id: 268435457
      accounts:
        ann: ann.key
        ben: ben.key
        nora: nora.key
        nick: nick.key
        f0268435455: carl.key
        f0268435456: cleo.key
      clients: {f0268435455: $(4 * min_size), f0268435456: $(4 * min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: f0268435455
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f0268435455, removed: $(min_size)}
        rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: f0268435456
        amount: $(2 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f0268435456, removed: $(2 * min_size)}
        rule: DATACAP-REMOVE
    post:
      clients: {f0268435455: $(3 * min_size), f0268435456: $(2 * min_size)}
      counters: {nora: {f0268435455: 1, f0268435456: 1}, nick: {f0268435455: 1, f0268435456: 1}}

  - name: client-id-crosses-2-pow-32
    about: Client IDs just under and on 2^32 are signed in LEB128.
    pre:
      <<: *start
      next_id: 4294967297
      accounts:
        ann: ann.key
        ben: ben.key
        nora: nora.key
        nick: nick.key
        f04294967295: carl.key
        f04294967296: cleo.key
      clients: {f04294967295: $(4 * min_size), f04294967296: $(4 * min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: f04294967295
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f04294967295, removed: $(min_size)}
        rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: f04294967296
        amount: $(2 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f04294967296, removed: $(2 * min_size)}
        rule: DATACAP-REMOVE
    post:
      clients: {f04294967295: $(3 * min_size), f04294967296: $(2 * min_size)}
      counters: {nora: {f04294967295: 1, f04294967296: 1}, nick: {f04294967295: 1, f04294967296: 1}}

  - name: client-id-crosses-2-pow-35
    about: Client IDs just under and on 2^35 are signed in LEB128.
    pre:
      <<: *start
      next_id: 34359738369
      accounts:
        ann: ann.key
        ben: ben.key
        nora: nora.key
        nick: nick.key
        f034359738367: carl.key
        f034359738368: cleo.key
      clients: {f034359738367: $(4 * min_size), f034359738368: $(4 * min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: f034359738367
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f034359738367, removed: $(min_size)}
        rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: f034359738368
        amount: $(2 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f034359738368, removed: $(2 * min_size)}
        rule: DATACAP-REMOVE
    post:
      clients: {f034359738367: $(3 * min_size), f034359738368: $(2 * min_size)}
      counters: {nora: {f034359738367: 1, f034359738368: 1}, nick: {f034359738367: 1, f034359738368: 1}}

  - name: client-id-crosses-2-pow-49
    about: Client IDs just under and on 2^49 are signed in LEB128.
    pre:
      <<: *start
      next_id: 562949953421313
      accounts:
        ann: ann.key
        ben: ben.key
        nora: nora.key
        nick: nick.key
        f0562949953421311: carl.key
        f0562949953421312: cleo.key
      clients: {f0562949953421311: $(4 * min_size), f0562949953421312: $(4 * min_size)}
    steps:
      - op: remove_datacap
        from: root
        client: f0562949953421311
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f0562949953421311, removed: $(min_size)}
        rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: f0562949953421312
        amount: $(2 * min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {outcome: ok, client: f0562949953421312, removed: $(2 * min_size)}
        rule: DATACAP-REMOVE
    post:
      clients: {f0562949953421311: $(3 * min_size), f0562949953421312: $(2 * min_size)}
      counters: {nora: {f0562949953421311: 1, f0562949953421312: 1}, nick: {f0562949953421311: 1, f0562949953421312: 1}}
