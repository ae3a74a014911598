# Written by refstep, which replaces it only while this checksum holds: 89148b8b7870b5d6
format: 1
ruleset: datacap
version: actors-v8
params:
  min_size: "1048576"
  max_signers: 256
  removal: true
  deal_methods: true
  wrong_caller: forbidden
  unknown_method: unhandled_message
  unknown_receiver: unspecified
  signer_not_verifier: not_found
  counter_encoding: bare
  removal_target: client
  negative_removal: grows
  returned_address: as_given
  removal_root_threshold: 0
  token_actor: false
  actors_must_exist: false
  signature_scheme: type_byte
  multisig_caller: signable
  zero_key: assertion_failed
  max_signature_bytes: null
  pubkey_call: null
  numbered_methods: false
  delegated_addresses: false
  multisig_fallback: false
names:
  f0101: ann
  f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla: ann.key
  f0102: ben
  f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca: ben.key
  f01000: carl
  f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy: carl.key
  f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy: cleo.key
  f01006: key101
  f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq: key101.key
  f01002: nick
  f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q: nick.bls
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f01001: nora
  f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja: nora.bls
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f080: root
cases:
  - name: worked-example
    about: "Private key 101 signs for client f01000, amount 1048576 and counter 0."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01006: f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01002: "1048576", f01006: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01006, signature: "0x016dc7ea55f1582386a9164a47b13ec12ff5a5c1a3764e696585942329ab7130ce67d4e03cb1d16b3a28963037a0fe7e28488188a708aaf0869c8fcf981adda30501"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01006: f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01002: "1048576", f01006: "1048576"}
      clients: {f01000: "3145728"}
      counters: {f01002: {f01000: 1}, f01006: {f01000: 1}}
  - name: worked-example-in-hex
    about: "The signature of private key 101 for client f01000, amount 1048576 and counter 0 is accepted as written out."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01006: f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01002: "1048576", f01006: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01006, signature: "0x016dc7ea55f1582386a9164a47b13ec12ff5a5c1a3764e696585942329ab7130ce67d4e03cb1d16b3a28963037a0fe7e28488188a708aaf0869c8fcf981adda30501"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01006: f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01002: "1048576", f01006: "1048576"}
      clients: {f01000: "3145728"}
      counters: {f01002: {f01000: 1}, f01006: {f01000: 1}}
  - name: zero-amount-in-hex
    about: "An amount of 0 is signed as an empty byte string, and a counter of 24 takes two bytes."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 24}, f01002: {f01000: 1}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "0"
        first: {verifier: f01001, signature: "0x015daf1e805f3da7ae9f96a8be7d366ebf750461a5b50ce19ad93c242e25cba37723c61d87599425ef6d8641bd1af861908f5201600941f175075ec72e11d56b4601"}
        second: {verifier: f01002, signature: "0x015884603fc544a8578004b20a632f3d9a8bdb9d6461a79f301cafd37afda5fd4d4f6b8254a497c724271910ffca3dcd307aa5b843893a7fb7e31396671056886e00"}
        expect: {outcome: ok, client: f01000, removed: "0"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 25}, f01002: {f01000: 2}}
  - name: wide-values-in-hex
    about: "An amount of 2^64 is signed in ten bytes, and a counter of 2^32 in nine."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 4294967296}, f01002: {f01000: 1}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "18446744073709551616"
        first: {verifier: f01001, signature: "0x01d1bc5e89054a8f3715869e76860c8a7718dc6ec65ae91140d78e4871bae8557f262a8e189b9f61df2395b5688514ae64b0126363906dc1baa143c7ee83e56cf201"}
        second: {verifier: f01002, signature: "0x013792edd4b24e8af7932f73484efe1a01cade459d9b185783d6bd709960a1c59c0f2a8cae7b4af8ed1cf94846f6601b30f484f15913977ce8d7c89998dbc0dd2a00"}
        expect: {outcome: ok, client: f01000, removed: "4194304"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {}
      counters: {f01001: {f01000: 4294967297}, f01002: {f01000: 2}}
  - name: both-bls
    about: "Two verifiers with BLS keys sign the bytes themselves."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: bls-then-secp256k1
    about: "The first verifier may use BLS and the second secp256k1."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: secp256k1-then-bls
    about: "The first verifier may use secp256k1 and the second BLS."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: bls-signature-for-secp256k1-account
    about: "A BLS signature does not count for an f1 account."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: secp256k1-signature-for-bls-account
    about: "A secp256k1 signature does not count for an f3 account."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: secp256k1-labelled-bls
    about: "The wrong type byte spoils a secp256k1 signature until the account picks the scheme."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0201297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: bls-labelled-secp256k1
    about: "The wrong type byte spoils a BLS signature until the account picks the scheme."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second:
          verifier: f01002
          signature: "0x018a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: counter-plus-one
    about: "The counter is signed as read, not after its increase as the crate 7.5.1 has it."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x010ffeacb2200b64bcdce38d03153613b95c93ed1efd3977da98d0e44a8f9fce901e21f084879d87bb9caac4f6e31034043ba96eaaa7f69046d6ac1995d666d9aa01"}
        second: {verifier: f01002, signature: "0x01622c11f5689a5f70f9b7de196df8117e2f42c10f103f87fb53371fc1e25dd42701778b4176efa711fc1e6431584d8ebcd5ba8b781988ebd65c2946100ff218e000"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: counter-minus-one
    about: "The previous counter does not count."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 2}, f01002: {f01000: 2}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x010ffeacb2200b64bcdce38d03153613b95c93ed1efd3977da98d0e44a8f9fce901e21f084879d87bb9caac4f6e31034043ba96eaaa7f69046d6ac1995d666d9aa01"}
        second: {verifier: f01002, signature: "0x01622c11f5689a5f70f9b7de196df8117e2f42c10f103f87fb53371fc1e25dd42701778b4176efa711fc1e6431584d8ebcd5ba8b781988ebd65c2946100ff218e000"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0141e59c0fef851c0af17f6fca8401f74c510958004d5602fd5fae61fa71d4c9a62c7e9cade105d45a20a04c786175d02139c40e6769725146fe4187dae74c06c701"}
        second: {verifier: f01002, signature: "0x015ab8a21dbcf17ee203ed309594004508bc266b1d2615381d73107c795f025a6b123666a99500809fb0b1ba9b51a77972de0c545d4ec643823ef1ac9d6aa80a8701"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 3}, f01002: {f01000: 3}}
  - name: counter-in-an-array
    about: "In actors-v8 the counter is signed bare, so signatures made for actors-v7 fail (builtin-actors#574)."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: no-tag
    about: "The signed bytes start with the tag, which the crate 7.5.1 leaves out."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01e34edbc7aa83fa36046ccce98c82dc6f5471fc21cc977469679a0ad8c6a12bb84d03785a005e1479348fbaef6427a2a54dfcc754406ee6db0751400d7a12beec01"}
        second: {verifier: f01002, signature: "0x016d6c75cdfd9869200e34e15c6835027505325ba88ab2efd41bd3c6fee0ba2b493723450e8f408f267b5e76747358b046238badb55362a1efa307689844f9091901"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: signed-for-another-client
    about: "Signatures for one client do not count for another."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0105fee7146bf750bc17a0b512eacd249fdba1b84b96625448230ebe172493b351100599c2f5901035560aa71e393847f9ba10d0f29d1c2bb280a2717393d96a3401"}
        second: {verifier: f01002, signature: "0x0129f63c64c6548e55363c21fdfdd2d1e28aea7eb4e20f3ba6d0c81def7230743f71e013ad67b7b24473b6705586d94e6c64a516d32315e288d298ef28854342ac00"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: signed-for-a-larger-amount
    about: "Signatures for one byte more do not cover the amount."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01bb9712559f76d6704b67c38472992e9c16f6cd803dcc2ccd5b716f1c95b7cd237419ec263ee434a0c46b52b67aac06b811b6c8720079666a1303f9f24eebeaa300"}
        second: {verifier: f01002, signature: "0x01a495d16e60db22bf415bbc183203c85c2b6e50be9a04e921f5ad0e6630fdcb14063329bfb7d39fe21bd50b89a37e1bc0bf89d40fea4fbe3feeef6c5e6e3d013800"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: signed-for-a-smaller-amount
    about: "Signatures for one byte less do not cover the amount."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01d84093b8e84abd12efa07bf9281f588908fbf31f78a85d09a1347681c7c866de0c3ca8f6a41df42e0248d0d6512a81371e7475beed631eaf8ed2e179859c67e000"}
        second: {verifier: f01002, signature: "0x0138fc589680390279873d8c1b22f462148830c8e49af2a675af7ad22f6bf423a32ea20dd8664fabbe93bcd2007a8d6e524be4d3d48adffc28f0941ab693a1b39300"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: signed-for-the-negated-amount
    about: "The sign of the amount is signed too."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x018ba3b26b6a3df082acc7f26c36c5ff3d60f87d77ad1db52f636027366da3a6fc320eab3f995b52f6a610410b49c3cb9a03ae20e6f4e9a717f6cedfc7502ea41f00"}
        second: {verifier: f01002, signature: "0x0130705866789afa554bfa506196116c0c8dd9d487e22a93581845d30154b8d2de5532583a1a3531d8c046f8dc19d8c9a8728f538763e55884ce1b2e2f90a9442b00"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: signed-in-token-units
    about: "The amount is signed in bytes, even where DataCap is a token."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01536680cb8db29bcc9e73120b1caad656ffb480ea6f1084e5b5b325a91912d95242f0e2d837b7136ac0e8d15e8afd59e220e3edcd7f9c445b00abb059fda85eb601"}
        second: {verifier: f01002, signature: "0x01ec5793c5ab6c02e60d77eaacd27a978845ce9dd3e90ac529f310862e7af83bae1be548f2c0e6b42732ddcef7bbe234041615b48270e065c30daf30612dc74c7a00"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: signed-for-the-amount-removed
    about: "The amount asked for is signed, not the smaller amount that is removed."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "5242880"
        first: {verifier: f01001, signature: "0x011c110435f8759244963071d9d67d7e8a66df31a92e2340d8814a7902da96468e0e0d8365c8735fc9fa0491ff4e0dea564a1dd7ce7fc5f8d358be153f16e65fbb01"}
        second: {verifier: f01002, signature: "0x01e4eedeeba3a03fed6d00b6cf42a59c385089575a5b8e6e58a5e3a0edc36a7116386d5ff3e099c757bdb4179ee6d05246261274ffa61678261850a59d0aea44d801"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "5242880"
        first: {verifier: f01001, signature: "0x0113455cd943a6187a8c530d43e0c30cce50fcb5f4aab44ff68bef141656e9e88d20594219353fccf288945ccbf96487f366e2f0749121efeba5772e462808a9f500"}
        second: {verifier: f01002, signature: "0x01ce21b2e17311a72c46d83b6234b36f833158c5568d612b2335ca63426c1e13bf381c5fb76243a1ccc722b459e216e241cf3d5c60e2a4bbc0c5fc54f9aa2020ec01"}
        expect: {outcome: ok, client: f01000, removed: "4194304"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: other-counter-encoding-with-bls
    about: "BLS signatures over the other version's counter encoding are refused."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: no-tag-with-bls
    about: "BLS signatures cover the tag too."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02af6fc62a3e9d7ab00def8ce94b78e7a557a9aa6bdabd3b2e9ba01c83b9fef0097dd34752c16bb97277f89089de16cfb010bb9b590528ef5d2152d0ed03ab23d696e46bf332e7c3e82e861b505d81608186a6cdff2f4bd968d3e2a5ca7554f8fe"
        second:
          verifier: f01002
          signature: "0x0294a9f365aa68048d0e98237fea1bed74443a4edc7d9ab29f8a75e59693d06cde4fe4a117430cca1bf9898ef3d9c5f8460745e77c439a3e4ac5e6fd3acc72c612dcc73c644295ab5c2e4e06db56b31d6ff89ce73091d5d63eeadda4375e775b35"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: replay-with-bls
    about: "BLS signatures do not work twice either."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: signed-by-a-stranger
    about: "A signature by another secp256k1 key is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: signed-by-a-stranger-with-bls
    about: "A signature by another BLS key is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x0289c710dac4a96e9c32cb0b916e0eadbdabd647a195d9db1fcf6370742582673ce5d02c62df97db4555a4809a0a80955e08e7ae718a647d36d5d5f81028ef7a5a0ed073f7b5adbc42736539b3100058ce521d56d92e5afc436263e58570e88198"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second:
          verifier: f01002
          signature: "0x0289c710dac4a96e9c32cb0b916e0eadbdabd647a195d9db1fcf6370742582673ce5d02c62df97db4555a4809a0a80955e08e7ae718a647d36d5d5f81028ef7a5a0ed073f7b5adbc42736539b3100058ce521d56d92e5afc436263e58570e88198"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: signed-by-the-other-verifier
    about: "One verifier's signature does not stand for the other's, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: signatures-swapped
    about: "Each signature belongs to the verifier that it is listed with."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        second: {verifier: f01002, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: one-counter-encoding-differs
    about: "A signature over the other version's counter encoding is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: one-amount-differs
    about: "A signature for another amount is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x016952cb96941a9e0e1edb9d236680dfd741bccc8ae31e1a7fca4bfaba0f9b0e7344497aa7ff485d6a43e093ca32a4e898f6281e97ed3610a8e964ea0ed0483f1000"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x017fe921eac97159ce3ad57a2a96a0a327b96a6077077fb8e287e16ac775e1336252e86cd927bfc13df7d4fdeb036566858b722d0814d16c34518dea546e2fe13800"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: secp256k1-flipped-bit
    about: "A secp256k1 signature with a flipped bit is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101287dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3978f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: bls-flipped-bit
    about: "A BLS signature with a flipped bit is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a859cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second:
          verifier: f01002
          signature: "0x028a3b44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: secp256k1-truncated
    about: "A secp256k1 signature that is cut short is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf18"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce077"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: bls-truncated
    about: "A BLS signature that is cut short is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90b"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: secp256k1-extended
    about: "A secp256k1 signature with trailing data is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf180000"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce0770000"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: bls-extended
    about: "A BLS signature with trailing data is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d200"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd900"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: recovery-id-plus-27
    about: "Ethereum's form of the recovery id is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf181b"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce0771b"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: secp256k1-all-zero
    about: "A secp256k1 signature of 65 zero bytes is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x010000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x010000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: bls-point-at-infinity
    about: "The BLS point at infinity is refused, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02c00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a858cbd1ee48255c8c0c753cafca4ccae83c1a4dabd7cc60c71a1bf38d855b3fde320a966824a118e1f618aa01bd301c0ea66262113e31f6efcfe07d7f0322198ae547b7fa480a2fb3addff35fb7ffc321a2ccf4116e3fe6ec11ef07cb34d1d2"
        second:
          verifier: f01002
          signature: "0x02c00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f3wshj6prcvkxlnscoddwaeguhkmdmdrgsdudauxxngtevoxbvboey6svdmbdep533lo36m4beizsd272xknja
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: type-byte-alone
    about: "A type byte without data decodes but does not verify, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x02"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: longest-defined-signature
    about: "A signature of 200 bytes decodes but does not verify."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x0111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111"
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: empty-signature
    about: "An empty signature does not decode, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: type-byte-0
    about: "A signature of type 0 does not decode, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0001297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x00e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: type-byte-3
    about: "A signature of type 3 does not decode, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0301297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x03e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: type-byte-255
    about: "A signature of type 255 does not decode, in either place."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0xff01297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0xffe3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: second-decodes-before-first-verifies
    about: "An undecodable second signature is reported before a bad first one."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        second: {verifier: f01002, signature: "0x"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: counter-crosses-24
    about: "Counters of 23 and 24, which differ in CBOR width, are signed and advance."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 23}, f01002: {f01000: 24}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x012a9ad298508c72ad505547f967b0698dbed8587933d70c80ead3126197ba44285d1913ace68d7b15dbecb288d9b8e1fa84034463a66a81c86d699a1bf59c214401"}
        second: {verifier: f01002, signature: "0x01a6dea282bf98a926f0d57c4b3035b11d70837b16830478f71ad531494e193ea5612fb693642189cc46b2ca20bb2b9a2f9a86fffabcf79564cf155e60ca8aacbb00"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01a44c74f688e8813ac3de0a2a3f7f39747a5f7f980b834e047c0dda5b06d88b2415b86caf45e0f8254120d2ea909cc49a25ffd86cdffaee9c9c11da83110728e200"}
        second: {verifier: f01002, signature: "0x01e54d1d25b3fbf536ec413f7073989a818a7e53404b1838d66ff0a518e376bf266e0df211b91fd237d3d37bbdfc1e72a1531770d9b0c4dfa41ed052878ecf5dae01"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "2097152"}
      counters: {f01001: {f01000: 25}, f01002: {f01000: 26}}
  - name: counter-crosses-256
    about: "Counters of 255 and 256, which differ in CBOR width, are signed and advance."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 255}, f01002: {f01000: 256}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x011250e27b163a64398edeabd3a22f5dab37d4afd808d7e98896a808bd927accc368cbbb91e47416030f1e4980948a1fa147ed66641e041e38611a880328afa5ce01"}
        second: {verifier: f01002, signature: "0x012afbcd0294cf319f99fd90af26260fe5db5aa56013f77cc088bc936a8a847f28298038e620e8c2087913add68682760c87451ac65428b7650673d82157e8556400"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x011749b25687238d32538243073c4667973fbae19e42c005d286bddd716d1d96604bff5f9d592be0c07538663ebfc7f882f3d09b7dc008315cbe123d7cf28720f800"}
        second: {verifier: f01002, signature: "0x014cb5e196c38374e764df95e867196bd3f8d974a7ea9790ac3d1a3b850e9b329a715cd508f1c2ea1a6164f3cad9b4695e1e7275e8e38e272fd7948356240c327e01"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "2097152"}
      counters: {f01001: {f01000: 257}, f01002: {f01000: 258}}
  - name: counter-crosses-65536
    about: "Counters of 65535 and 65536, which differ in CBOR width, are signed and advance."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 65535}, f01002: {f01000: 65536}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01b83f6bd3fa3ff0c242082a92c78d94760aaf47c477bebce60a09ef4d8e99808075620c413730ee86a1da775d52384eb5dcb7c617b46d8f2811aea8a0f82c9a8501"}
        second: {verifier: f01002, signature: "0x014eb167fd1c09cf134239d09d314e831cf0955e68ac80e3f75e63dc178743dba17b76b4c3c845ef4eb05098aa370b2a6dfeecea81161cbe1bbb09c21a0b03787301"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x017600e2560bb0cb2204c084da07c90afb47ecbebab3f75a1dbfaf0600f6edcfb515055a491ebbe53f2432c7a9220722f2b1dc4968ae1fc10d60b0d77dd934501300"}
        second: {verifier: f01002, signature: "0x017519b17f4902b55aa2869aa6495d4a7eac08d820cdef752e03dc0592483338de714c940b0873df9d3f94192a13f2f18babf6f12bbbd8d3596c32038dbd15231900"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "2097152"}
      counters: {f01001: {f01000: 65537}, f01002: {f01000: 65538}}
  - name: counter-crosses-2-pow-32
    about: "Counters of 4294967295 and 4294967296, which differ in CBOR width, are signed and advance."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 4294967295}, f01002: {f01000: 4294967296}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x017333fe17ccbcb5c87d020bda5dd0e68bde664ae5d7d99397999bfe540f746b963a55091305ee4911afdd5b6ac008675aedf7ce8ed593853046a6981eced3cc5b01"}
        second: {verifier: f01002, signature: "0x011fa1bdf3f78ab462ce0a9310a5fe848374bfa6e4bc92110ec6679d75a3fe082f117fde6972f71300f17748051124cfb0762df8fae07d20ccccfc1550e98cd5ac01"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x019af0899c765097c57674108eac7d4a5bf0a7f75837f5685c17ade51e73ba85cd452cce10de2d81adea780b48ca6f4bb872685d88a893897b16d8731c714b9ffb01"}
        second: {verifier: f01002, signature: "0x014c54d5d717f85958071ed9dc9ca3aefa00f2b81d5f8b29407db2fe4b6ebf60166024bb00db89cc578bbf1ae40f344be73427ba384095fc79bafd1dc5a392a28d00"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "2097152"}
      counters: {f01001: {f01000: 4294967297}, f01002: {f01000: 4294967298}}
  - name: counter-does-not-wrap-at-2-pow-32
    about: "A counter of 2^32 is not signed as 0."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 4294967296}, f01002: {f01000: 4294967296}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 4294967296}, f01002: {f01000: 4294967296}}
  - name: largest-defined-counter
    about: "A counter advances exactly to 2^53 - 1."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 9007199254740990}, f01002: {f01000: 9007199254740990}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01729c29bf0d68c302cd803dcadadf993ca891cd897136da6c723b12a91a28b57411bd1a8d29f84687c12e7954b60bc227fd9def2ac5f2fd6cb728469e3d3652c500"}
        second: {verifier: f01002, signature: "0x0132bad55c161b2c7f2ccb90a0218a7d82cd5bf5f7ad7c7606b21d6d8afbce9d93050d37cf809abd766f78703dc63c11649c89732cd4b82de2f68262122ddf736e01"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 9007199254740991}, f01002: {f01000: 9007199254740991}}
  - name: amounts-with-a-high-top-bit
    about: "A magnitude is unsigned, so 128 and 255 take one byte and 256 two."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "128"
        first: {verifier: f01001, signature: "0x01110627c5d63bdc6a83f876a82d9ae521902054ee6bbee11c2c9eb2275ef80e47029f01335e2bf1f953b1f8490c14ff20094c9d15e7e5aa0e89c16f0ec557a8bc01"}
        second: {verifier: f01002, signature: "0x0115c879bf851a4ed6edb7f5d43b5ed446c97700b88d17db573bb29e4a7dbfc7cc7286bf0d429e803af9bc31ca5d3a8ca0785e778f38139bd17f14cc41b92aee0601"}
        expect: {outcome: ok, client: f01000, removed: "128"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "255"
        first: {verifier: f01001, signature: "0x01cdeda5afa35935f1624fc650df3ec621b99dc214b9860f7818899c784e16ce0706050b6b23c4c4a4fceeabeec1842fffebad9c4ba2ac3791875cceb6f8f081fd00"}
        second: {verifier: f01002, signature: "0x01db6f3d48abf672bd62ce32e51bdfd115bb0db4a8dff291ddb7dd75d8facd61a407fc8b230c22f41cd5f232397fd2992a391eaa674e601a3ecd71a3fbbab9c02801"}
        expect: {outcome: ok, client: f01000, removed: "255"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "256"
        first: {verifier: f01001, signature: "0x0189c1c0a4331e9abbc6650614e7cc99c728f7abc1f86c61b04a12b344855e8b0b1a05e788692f492313a1a13abe673d23b032ef5652c7cc7f6ce0c8a2d6fe218800"}
        second: {verifier: f01002, signature: "0x018d0eb14e94604895d2d6cb240f76bbc42e6837d76df38faed1d6b5e0c65610d16df2ffadd74378c00c4594ba6ccb52b6eba774c2fc3ad10b1aec58aad7f6009d01"}
        expect: {outcome: ok, client: f01000, removed: "256"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4193665"}
      counters: {f01001: {f01000: 3}, f01002: {f01000: 3}}
  - name: amounts-of-23-and-24-bytes
    about: "The head of the signed amount grows from one byte to two."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "191561942608236107294793378393788647952342390272950272"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "95780971304118053647396689196894323976171195136475135"
        first: {verifier: f01001, signature: "0x0164bfd5a4817e6f23b74ebbc054563521cc0b9dc580d0808b0b7793760898f7031bca129e67152c9c724a09a11e19e6f011f84a1a4316f4cbb45ca29b849eae7401"}
        second: {verifier: f01002, signature: "0x016ff34c7a70bbd826a9d2b99143923adff943df891678165208f59d132ed2786c64fcddf472f1841ee3d87cd673b962a9bc889dc7ce5f2700592a5394a552fb6701"}
        expect: {outcome: ok, client: f01000, removed: "95780971304118053647396689196894323976171195136475135"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "95780971304118053647396689196894323976171195136475136"
        first: {verifier: f01001, signature: "0x015bd52a179bb20a174926745b6e1dafda74eed87ecf569e7e43a3ad7e0268eec477693d9c5e4fe9fcb635087128bc905ce360eec4a10b03ac477fc497362976e801"}
        second: {verifier: f01002, signature: "0x0157e9e6e98e1fb73fc14f1af94c73f90595b6461183476919f323a50b48fe0bd02e08a03639068d3bcbb5477bc4b82dffe4497226583336a0233896ab8d07327e00"}
        expect: {outcome: ok, client: f01000, removed: "95780971304118053647396689196894323976171195136475136"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "1"}
      counters: {f01001: {f01000: 2}, f01002: {f01000: 2}}
  - name: client-id-crosses-2-pow-7
    about: "Client IDs just under and on 2^7 are signed in LEB128."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0127: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f0128: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f0127: "4194304", f0128: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f0127
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0102fd521b054a7709520e6d026b12c65f0394c03ab116e631cd45e62bd89813994c5fdd5489b607bffc060321b12549e9c70c8c548c6331011dc7dd1635d46be500"}
        second: {verifier: f01002, signature: "0x01b42aaada5ac22743979563b4444925db34d5754e5fd4502bfc1737244f1f0c8273f657756ef72fcfdf94569c1761a3a3c64b3c35c081fb6fe8e4fb4bb82ca23000"}
        expect: {outcome: ok, client: f0127, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0128
        amount: "2097152"
        first: {verifier: f01001, signature: "0x0107d569019606bc94602b6a0dff9cb2962e94a37777f2adaa7871676f095ecb3653978dada6378b24fc8478354fbd45ad6c3c96571b4b8f9d0cb4a736b4cc61bd00"}
        second: {verifier: f01002, signature: "0x0196f80f3be3d4154548e4e578ba8c627fc1dc3316da0ede15b2d0fd8cd7c7ba8d756044ac4bb1f8457996098a748f6ed0952a35d6d55dbf405c9559bb54aedd8200"}
        expect: {outcome: ok, client: f0128, removed: "2097152"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0127: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f0128: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f0127: "3145728", f0128: "2097152"}
      counters: {f01001: {f0127: 1, f0128: 1}, f01002: {f0127: 1, f0128: 1}}
  - name: client-id-crosses-2-pow-14
    about: "Client IDs just under and on 2^14 are signed in LEB128."
    pre:
      next_id: 16385
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f016383: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f016384: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f016383: "4194304", f016384: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f016383
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01256ee93ea9a5ca11a9ee56bb9c8035d8bf9887e88bb509eba3a5096b63d49ec57977a9c82430e9e56916dea6bd70e04e0bc36d7f8f5fb0552827d9116446bce201"}
        second: {verifier: f01002, signature: "0x012b61798e2e06fe324151205b09fb241ee7f73f788c936aea9508afa57ed38dbd59e60239a3f1fb16446486c5fc3b6051bb345902cffdc25d27afe003d3c021c901"}
        expect: {outcome: ok, client: f016383, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f016384
        amount: "2097152"
        first: {verifier: f01001, signature: "0x011b0212e359dd9faecbc907e8a842aab1311944cf39c3e28209996d5c9e37be9076297c7955207ed9741641a938ecd0826e9c2039269dee4d068a73bda61512f301"}
        second: {verifier: f01002, signature: "0x01a7841e56f78407ab7a192ae2772802132a98ab18d37b7141d4fe2596cba7a8db2e9866d42789f8f7be89b69f92e429e92151413331b1d935243b326cdf54f6b201"}
        expect: {outcome: ok, client: f016384, removed: "2097152"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 16385
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f016383: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f016384: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f016383: "3145728", f016384: "2097152"}
      counters: {f01001: {f016383: 1, f016384: 1}, f01002: {f016383: 1, f016384: 1}}
  - name: client-id-crosses-2-pow-21
    about: "Client IDs just under and on 2^21 are signed in LEB128."
    pre:
      next_id: 2097153
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f02097151: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f02097152: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f02097151: "4194304", f02097152: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f02097151
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01e27f2fca80f49d746841085b3704c348d5a2faa8f297f87d2d5bd3a3b969a9bf70b69750437936708dc819bd68f03610e38f1c77b3850b7ece9ea36434ee9aa901"}
        second: {verifier: f01002, signature: "0x0172653852235493450ebb76b8cb8ef62aa36622da6b369d012c29fba094bf753370522d8da13a8fe754ebee462fe1a4a01387da4cfa0c38c3f9a2b0f98720dd1501"}
        expect: {outcome: ok, client: f02097151, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f02097152
        amount: "2097152"
        first: {verifier: f01001, signature: "0x0113ae9f8b0b8cdb1da360243cde745086634475d626ee6a3e841bc0f4cf87998c706d69806bce04e48ae9809d0f0f33dee87a55f90388dc96f2e3adf0ae90b4c801"}
        second: {verifier: f01002, signature: "0x014ea4074eec0ee41af5d583c94343121afe08bf3e203cbc648f7b1150b50d494669a0751b505fad443fb2817f8781abd699e4c0262d703b27ec4aeebfe550d3d001"}
        expect: {outcome: ok, client: f02097152, removed: "2097152"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2097153
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f02097151: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f02097152: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f02097151: "3145728", f02097152: "2097152"}
      counters: {f01001: {f02097151: 1, f02097152: 1}, f01002: {f02097151: 1, f02097152: 1}}
  - name: client-id-crosses-2-pow-28
    about: "Client IDs just under and on 2^28 are signed in LEB128."
    pre:
      next_id: 268435457
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0268435455: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f0268435456: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f0268435455: "4194304", f0268435456: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f0268435455
        amount: "1048576"
        first: {verifier: f01001, signature: "0x019e42d292b61d225a32f945dd0d1afb54da2e14c5838cd2d8f7d5727bcc55ef2816c31478d3b966f17ee5225ea2693cf5a969dd3acc270dfb1e7904711e3fca7000"}
        second: {verifier: f01002, signature: "0x014e5427ec733adc71aa7741bb71df99c348ef5ba4ca225ef8ca6bc402b1c4a512708126807832a0a8cff93349e11f43050db06d69a0ce584c0550d2089ddac0e801"}
        expect: {outcome: ok, client: f0268435455, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0268435456
        amount: "2097152"
        first: {verifier: f01001, signature: "0x01d841a43f77a17c41f5076d260e81f9583746f7ffeee79f400037f9050eb90dd433a26149656ec46a5a06ef99e2446be7bf167b5e2786b3be320c1603a28e8a9801"}
        second: {verifier: f01002, signature: "0x019ebc12713007e9cdfdb973ea0f0d38837c82dbe968c9657563f33f67ba70880a71271a4f83bf9185f289138e12dd701d288522d465e0dc83e7a76d988f85e9c801"}
        expect: {outcome: ok, client: f0268435456, removed: "2097152"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 268435457
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0268435455: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f0268435456: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f0268435455: "3145728", f0268435456: "2097152"}
      counters: {f01001: {f0268435455: 1, f0268435456: 1}, f01002: {f0268435455: 1, f0268435456: 1}}
  - name: client-id-crosses-2-pow-32
    about: "Client IDs just under and on 2^32 are signed in LEB128."
    pre:
      next_id: 4294967297
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f04294967295: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f04294967296: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f04294967295: "4194304", f04294967296: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f04294967295
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01fc6814a37ab6ab1caf57a43e170ae2a4fa2827e8b9d9aa49f18d09fde163d6a35fb161b29097ece1612cfadead5f9c3971e499eb09be6318e1b51bdfd07fbe8500"}
        second: {verifier: f01002, signature: "0x01ffecf2207c8a7b5ea93d04a0953ffa877350dbf1dafdc1c2c9e01a15098bce667e06179457e68e0a366bdc2b602ad8dfedd186e34849082413c3c3616ffcb03100"}
        expect: {outcome: ok, client: f04294967295, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f04294967296
        amount: "2097152"
        first: {verifier: f01001, signature: "0x01cd1acdd3d2fdd11566837a5d270b87344e7f10ca5debf9aab67c5c7717cbbc0d472137f14f2bf0e8c6615c3d2e861ae99ed1341046bff7776f7c452b1cdd4cbd00"}
        second: {verifier: f01002, signature: "0x0134b98cb80ee52521e4c3a66fe17776d5b83a77c9efa9570d9e2429c378b5eeee06321fc94b45a64b18655a8df5fccb061bde4d487d9d565b862d1b451e92ab2e01"}
        expect: {outcome: ok, client: f04294967296, removed: "2097152"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 4294967297
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f04294967295: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f04294967296: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f04294967295: "3145728", f04294967296: "2097152"}
      counters: {f01001: {f04294967295: 1, f04294967296: 1}, f01002: {f04294967295: 1, f04294967296: 1}}
  - name: client-id-crosses-2-pow-35
    about: "Client IDs just under and on 2^35 are signed in LEB128."
    pre:
      next_id: 34359738369
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f034359738367: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f034359738368: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f034359738367: "4194304", f034359738368: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f034359738367
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01d0d7216ed0bb434b3884368f80b98e30509ed2b22e0ab0041c0f3c765ae4155a7460796c5a2b597a5adf1ed8fb53e12c3170e0e133e6bfc057c01356c0fe7b1501"}
        second: {verifier: f01002, signature: "0x012dce6fe23953a3bbcfc5123439e31e0dd376b1189b9f2fd5ab0f15e86d6dc90c0cd911836757d283a6188e779ca32682c79a393ed28c3e1947201bd49a7b037a01"}
        expect: {outcome: ok, client: f034359738367, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f034359738368
        amount: "2097152"
        first: {verifier: f01001, signature: "0x0165b101ce25bb2427e59c7c2f7e93d065945c6e09353bacca93c69c1f0daded864efb1aae0bc23d7c609b5251e2729a98a71be245181ce8487869ab6a412b911c01"}
        second: {verifier: f01002, signature: "0x0109111853214781dbe3a3c6ed437d9395aae6bf83211d99e93b89b154675935852377684c0a2fa1274bb0d19162e46eab72a374d7d12b5265cc180bbe991fed0301"}
        expect: {outcome: ok, client: f034359738368, removed: "2097152"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 34359738369
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f034359738367: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f034359738368: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f034359738367: "3145728", f034359738368: "2097152"}
      counters: {f01001: {f034359738367: 1, f034359738368: 1}, f01002: {f034359738367: 1, f034359738368: 1}}
  - name: client-id-crosses-2-pow-49
    about: "Client IDs just under and on 2^49 are signed in LEB128."
    pre:
      next_id: 562949953421313
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0562949953421311: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f0562949953421312: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f0562949953421311: "4194304", f0562949953421312: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f0562949953421311
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01843c5731a231933859d4dc4981026d52b90722708d55d8ab5745ab9fb79a1f9168de11965562a10de8b52e86329b998b2d6e0297f5acc9c8644eff118b451c1300"}
        second: {verifier: f01002, signature: "0x0188ba7e188edace1a689ff748fd01ac096920ee4039e372d5e72211f3d8ce3ae054003c24ae343e90b32aeab186beea8e6b199cd4147774a9ba1854649c104aa901"}
        expect: {outcome: ok, client: f0562949953421311, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0562949953421312
        amount: "2097152"
        first: {verifier: f01001, signature: "0x01a1c4e2cf7cbf265a02362e65aa62c99f85a6491e6a106ba4f232bdc29bf63112261ed13311b8c2547b767b5e07d405082709f97b004960c27b5c724d7963001401"}
        second: {verifier: f01002, signature: "0x01610cda35ae358713e5f1ea83b4d79e99cf656331d53f8d34046dee3aea7f762d17e75d825ad68d809c06aa99853ea056fcb2ff1de409a109d029b46db7da58d701"}
        expect: {outcome: ok, client: f0562949953421312, removed: "2097152"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 562949953421313
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0562949953421311: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f0562949953421312: f15bf7qjgyl2aj53wad4kzimhjgqgq5si5x6nfgcy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f0562949953421311: "3145728", f0562949953421312: "2097152"}
      counters: {f01001: {f0562949953421311: 1, f0562949953421312: 1}, f01002: {f0562949953421311: 1, f0562949953421312: 1}}
