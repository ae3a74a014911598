# Written by refstep, which replaces it only while this checksum holds: 2b701dfa60d2cf11
format: 1
ruleset: datacap
version: actors-v10
params:
  min_size: "1048576"
  max_signers: 256
  removal: true
  deal_methods: false
  wrong_caller: forbidden
  unknown_method: unhandled_message
  unknown_receiver: unspecified
  signer_not_verifier: not_found
  counter_encoding: tuple
  removal_target: not_registry
  negative_removal: refused
  returned_address: id
  removal_root_threshold: 0
  token_actor: true
  actors_must_exist: false
  signature_scheme: account
  multisig_caller: any
  zero_key: assertion_failed
  max_signature_bytes: null
  pubkey_call: illegal_argument
  numbered_methods: false
  delegated_addresses: true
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
        first: {verifier: f01006, signature: "0x017f0128050e8a61514998505e53153033a695255a6789afe460b8ef0e5ea0e0333f95e3e6a6c81f92087e0913b3c78df196e24233b7b45e70ec80ae2cf1716b6e00"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01006, signature: "0x017f0128050e8a61514998505e53153033a695255a6789afe460b8ef0e5ea0e0333f95e3e6a6c81f92087e0913b3c78df196e24233b7b45e70ec80ae2cf1716b6e00"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x012ab121b827bf35f3403d0b48ff2716e35a835cd6d1acb1ef884a92ca3dfaa26f1cbb876f334fa9507372852d60487618116812d659ba5e1e367e2eae8849649b00"}
        second: {verifier: f01002, signature: "0x0193b7d548f8bed7197f09c675202d2410098a7e013e8a034f0997c4b8ce59f5240f1e340c9ea4c95fb3b1638cbf9dd4f22da9204a67c74411e4585f9eea43c47a01"}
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
        first: {verifier: f01001, signature: "0x013b18210fe384df0b25e7b1546f1c134c7e4255bf0d0ccbe7e293a731093662e973620eff554a16ee146e8916e4f23cd51d4afd25f6b03245ccf0df49ed85626a01"}
        second: {verifier: f01002, signature: "0x01bd4c7b2136c08e940c0edd33a134813014d80ac90c278966ea29f6d2fdbf7bcc45ee46f219df3f7c691ec3d4c1aed2305643e735cb2bae646d6d9016db9db93e01"}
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
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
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
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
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
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x02520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second:
          verifier: f01002
          signature: "0x0181b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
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
        first: {verifier: f01001, signature: "0x01fb7c2cd120cf9778569bf1d66ecc2666edf1fedcd7f7b35d8cc687ed1d7207636080e5bbcc860a86de7faa5b27731f604287a27a76c17472ed02ade8698426f501"}
        second: {verifier: f01002, signature: "0x01dc4b1689873acde2a38cc07a6ba0dfd88e4ee59e7419f4995fdaf584b87a28055f44cde586dd099e7293ccb872785a8702de6b6c1cbbb3a218cb28dbadc4760601"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x01fb7c2cd120cf9778569bf1d66ecc2666edf1fedcd7f7b35d8cc687ed1d7207636080e5bbcc860a86de7faa5b27731f604287a27a76c17472ed02ade8698426f501"}
        second: {verifier: f01002, signature: "0x01dc4b1689873acde2a38cc07a6ba0dfd88e4ee59e7419f4995fdaf584b87a28055f44cde586dd099e7293ccb872785a8702de6b6c1cbbb3a218cb28dbadc4760601"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01b3d0726904ac41bccbbb9b50505f39702f9806bdad56ae787e60d7ff9331d97e201e4d245a4bd7359625f5f567368a97cc0247e7dff4ddeaf930cbf7455984d700"}
        second: {verifier: f01002, signature: "0x01968ad6ecd230664ad395a876830d7b7ce7c608b54eb1055fdea7651b0e6d8ac80120f0f8a8f4afbea6a9a1e4425a30aa8fdf539c0a8d4ba9d0fa1229309640d001"}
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
  - name: bare-counter
    about: "Outside actors-v8 the counter is signed in an array, not bare as the crate 7.5.1 has it."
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
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x01f17c64f9b27593573723fc0e3e572afa96c7dc67b95a678640f410750e2b5d2774795e3f472cc36821722570a2d79198fc78efb5ddf9c04a55ffa922994d78dc01"}
        second: {verifier: f01002, signature: "0x01f4731696724de0e877ae2b40228161430802d1b00b0f3079a8fb1bb27d1bd7a66bfe689aa25b0d3f64779785a491dd8609dd5d265c44dfaa0794df2eb84c0ddd01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x0155c72c69de2472754f2780eeafee98f96da5ac09405ebb3279f56707a781e5495c45a43bcccfafe7aefe9d063a4903c45ed4902f650628909691a3b5b5127a9001"}
        second: {verifier: f01002, signature: "0x01cf8b9cdad3c1effbf66996f74d5d967481c8552ca24bb544ef03676b75c724d26f03142e1a7ca247b0d1f1aa9ccb24586e66998508936cd0e3d63df0b022397601"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x0109571e46c536638c2c3e1f0c7cc4af4b9482150f6a26dd90e07fd298dcbe753e3fb13bf8c073a4707c87eb3c713ca93c08ccb6339ed1b9c0ae942cf8b8bc90f900"}
        second: {verifier: f01002, signature: "0x01d4593c2b1ece27e4c495370ca65f702f9cd40b01c80f292a53e463a467a110dd627319f0a7867f02629e5d468b5bc506d5169ab9fbd69c7a7629a9b5e4c40db201"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x01f54f5c5819770bb1d8b7eebbcf16b226ad9719504728f5ad20ee547a3a79dcfb1ee1f56dd51f94b055e9bac01e969d9076d66bfe06cd8bd69b9acdd4814956f001"}
        second: {verifier: f01002, signature: "0x018fdc117ac5a9af6f90d25f14e26d2fe2210367fb66605416426d6fca7924aea031b568754b172194d573ddb89e2772d60aa0587d04d8c69828c073539039e75200"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x01b83d8d804e02a9e9c2a5200f93e84bafe566d2ca85028a1698040b0073884f6f58c9f6eecbdfe13fa35450ce7539ee158e63b3664c208395c50c1ce49236ae6f01"}
        second: {verifier: f01002, signature: "0x0136c60360ce2b5cbcd916218897944cb8e58fba25e4325f095dbb4d33b301055878803ec834b2f341701954e8a9fc52db371fe7e21457f30e1f80f34953294b3401"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x0128b9bfb33de93a321a57dc5a2e08438484bf112f9206f5fc32ae15b00062dd74206d2c5833ac25e8fee492e80d51b1fd290a439a353dbed4bfbd266c4aa3a8af00"}
        second: {verifier: f01002, signature: "0x01f202572e4449a94337f9c502c437b6330a7b3c3a849c21aaa3d009d8982fd7da6786f96ab9a5f7f40adac7b716381fbd6843d8c6b1b7b15382212879646465d400"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x012b1d60840aba2608d1cb4829af98519a6c2356b695851fa63c9971cc5d6b4a573f2d348be6e35c1f9ee17bc79b34c3171025ce5f7d61439a05d6424ddcdf99e700"}
        second: {verifier: f01002, signature: "0x013ba47eb955981e8c4467528526c6e3e450d67a2a145b2adee888b32870609195753956816c89ac65a1b6dc15e620d76182eb0fbe202e1ae23f7b44d24bfaf62d00"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "5242880"
        first: {verifier: f01001, signature: "0x01975737ed03e9284f5cf04c80b45b8694878a0127f77e241888779772666f2c5711b280761bbec68f4f26509da7d98c17651b23de9db64dd433ad6778ced95d0800"}
        second: {verifier: f01002, signature: "0x017447ca45e3dedea4029c08f5a4997401ab5fca703a356ee7793fcae08b80b0872eff967ae969cd0438f5250f9fa6167cbe30a274514243933a2f5f8ade047abe00"}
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
          signature: "0x0282456a4376743540b18e1b1733cc3940177c1bcfdf0149ec6c53877f8448003e6f5c5408430229c9e9d7c381242fef4f0cf642a68f5fb699a9951918401f7cb4f9a0750fb576ec8342044814fd20ee5b5917431f766c945c92d75fc66eac2150"
        second:
          verifier: f01002
          signature: "0x0283fe000de670459b4a20713edf0cdc84bdb55a0d10e53cc0d30ebac49f7ac5c15d2280462b7e67a9db9ce510d8ff8cbf075c627d000e12c9e73524e9c7b3b901778da8339ba1dc724494241f498394042e3da89898d57df8d0082438172e3485"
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
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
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
        first: {verifier: f01001, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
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
          signature: "0x028eb6da1d9ceb01a41ae289ff5b9c8133bcece0e8e0704971dda7bc1df65fae1f16f7f852120baeb7a8637d15875a1b980c6fa29ff8b5e4e630e4e354d75a93e23227a092326617aa933a4b34691bc287cfb8fb8f0da32a6cb68a8b8f123ad206"
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second:
          verifier: f01002
          signature: "0x028eb6da1d9ceb01a41ae289ff5b9c8133bcece0e8e0704971dda7bc1df65fae1f16f7f852120baeb7a8637d15875a1b980c6fa29ff8b5e4e630e4e354d75a93e23227a092326617aa933a4b34691bc287cfb8fb8f0da32a6cb68a8b8f123ad206"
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
        first: {verifier: f01001, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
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
        first: {verifier: f01001, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        second: {verifier: f01002, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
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
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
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
        first: {verifier: f01001, signature: "0x0115590594fa0997d42796fbd9864adea30a4e5b547de7b78a215407763683cacd5ef72eebd485932a852c8f7366469877dbd479dac33a449188b59d8b9fd42d5501"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01e4aea33b7da2be4dc3c90c52ed6dd1576ebbf6a1e12f8b6163c6ed137df505545055f3a8f5c1ed3a4a26a842dc101a9cbf48e70a8dc5afbd626237dd79beffe600"}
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
        first: {verifier: f01001, signature: "0x01520d020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895291c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          signature: "0x02a0d149259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second:
          verifier: f01002
          signature: "0x0281b7484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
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
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d99372710"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e"}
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
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b7634"
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be"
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
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d993727100100"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e0100"}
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
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b76342700"
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be5400"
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
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d993727101c"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e1c"}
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
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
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
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f01001
          signature: "0x02a0d049259befaa4be62e083fc984b65c634693f51a5068db89b93e16f8d808e3ec864f7d834befc884883c302c4b1ab519ebb4adef7ea785941a7b5488236b33ab2ace32302e3118062eec00359386b01680f871039273bc7290b3420b763427"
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
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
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
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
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
        first: {verifier: f01001, signature: "0x00520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x00895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x03520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x03895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0xff520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0xff895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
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
        first: {verifier: f01001, signature: "0x01a55acf9abc8d39198e8ac901ae86649e5c30f2674cf9ad8d05bdfc9684a961373035a44ded72e1dcefa56bf29acc359f02c34d2dd972c12c5b59b37a319250c500"}
        second: {verifier: f01002, signature: "0x01abcaad0bffceabf478c3c07022f4d7f303680c2f060d7c1a6eb06e7f858530d559bd75d1813f370e9b7e2f650adf9731dd1b85e695c4d950c66b0125b73baefe01"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x016109717f112a33affa6855c768557990e56b918032bdb9bcdd442d2136f2be6242ac6c3141dd41bd8a49fadf9f90955f669e991549900a584c8e6b742cded6ee01"}
        second: {verifier: f01002, signature: "0x011afb7a1574b33bdf17894fc0c096e6ebd3d5372762e38dfa38f048f80f9deeb919b602fbdfee25c31f065dbe8ef2e33e8b07a3ce0b07caf5039f41e205f26a1c00"}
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
        first: {verifier: f01001, signature: "0x0106f03263537886ab893a4b94f738cb9cfd0badbd62fea5f6f302623f99053fcc0892ad7cd2c2f83ad794992026829c204f581fa40ecda16ef74fdf03aa50e87301"}
        second: {verifier: f01002, signature: "0x01bb51ddf9caf59a6fd16c86e3496c553259c4f14811b364af6e460067cb06bdc770ae6d131916be06a054080ccd71693e0dea712fceafcd6cf52d4732cf5924db01"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x013856a72927d83fee50f54731d09e8f9ca5e4471d8d9279302004d9573cdc7d511e40d1278190dfbde35743a8b385716599090f187899f6588b48b0fd62f9e4fc01"}
        second: {verifier: f01002, signature: "0x0176e7decae19216df4320368b4d537e817eb5164564bea4685a4cc4c7963c16251e0462773e9edaaaf4355274868285985a95a134f1facab9ab427b17747d33e900"}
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
        first: {verifier: f01001, signature: "0x01c72f7bf840d8c9426586f14d5be3c596419fcaf7885dd5dbb50f447e87acea1e0871869ae19b1a22849c06ab78c80b2e523347c0eeedb75ede30d0d2da0ee8f701"}
        second: {verifier: f01002, signature: "0x01810949335bd6f61d0de9799a3fed86cc732b9220ccb44bfa5d8c176d9d2cc4090ce0c2dc002e1f877f0c44df4ef86576f327fb2f2bfb5a17af8148ad6496e43d00"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0115eb9048bf0a7984b8322e547ca9307fc74803513aa324e10a91c39f31ca5e4f180b5577c900d70123dc2d8df5f8e3e90075cb21509196f74c71988506aaea7000"}
        second: {verifier: f01002, signature: "0x01b293d5efe596a404647d6754eaa8a8a852d6bfd282c3e33cebab040071a034672cba1808f01f25f62c4e6c79396f3cd63266c4e6e3b101c651b471770553951e01"}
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
        first: {verifier: f01001, signature: "0x01c7953d4f1322ae0f416f5a9d145a69bc6d491dd98653e8b9a05b1fde45e6b7f27323583e697c178118b56bc7de69200f5d64a30b2804f59487b731b9c52818f100"}
        second: {verifier: f01002, signature: "0x016a4c924656c1a882d42db81204db1442204d49c625d783b3271d1bce6d5998e61b353ed42abfe11d40a88124b64e077e4c18f734d99aedb70c78d017f8022b7f00"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x017bd648808d62949d85e90d8271ddb7544ead8f28e2631b02ff80c1824d4a831a7ba2246f5667048aa990d8cce403f68d3ce784a75e09ec07234435efce134fd500"}
        second: {verifier: f01002, signature: "0x0112f8cca74e537476bd7e19b5f0c018d2459f55524d2f925ec8f3d659e9b1054c136211ca11e43e19d8e03973321f22981369cf653ba062b366342544c750293701"}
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
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
        first: {verifier: f01001, signature: "0x018d530215303297646e305080b63c15de9f668087d4fb6f5d9d5d270d6e41d9d95867f4436ec2bd292c823f1e31658bae736d00d76b2ac050637ad6341e78aba600"}
        second: {verifier: f01002, signature: "0x0167691b636e49968d515640840ecf569b9caa35de0c0b034fbfd2e41dc7b2149540a83ed2681c61a99a8feeedcc081b8e6b07276072447a21efcf8c6c02d0e3ce00"}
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
        first: {verifier: f01001, signature: "0x01510c3877f654191f5c9018ff70564fb031635e3d75d7b9a0864dc6c1bc1eeb5f1df4276b543a7df7d28cfff6f3946257fbe9cd7226e9fef5a0275916fe917b4700"}
        second: {verifier: f01002, signature: "0x0174d0946707129a2ee9e8e5a9595d28f01c5678636ac3c061e107d6b81c9eb456747b3bcfd8d4b85edd3980a9d6b2f1c8b4023c0cafc2497f54481c05c755cc5001"}
        expect: {outcome: ok, client: f01000, removed: "128"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "255"
        first: {verifier: f01001, signature: "0x01f418a8ce1df357c7faf21e6a494f1dcfb268c9c4a500268c6ee8653f4e04a3cc6c5a274a5194dea57267e05771f9291ca1002be7df7bf77021fcef86d919327a01"}
        second: {verifier: f01002, signature: "0x0125d30a940776b3c97058b3f13d50514a0c62079829aa80a5cc4b42553f17155c0164e84e9a8a3338c5215e8409ea6e3b8a1ffb2300881c605c4a837d980488df01"}
        expect: {outcome: ok, client: f01000, removed: "255"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "256"
        first: {verifier: f01001, signature: "0x015062086bb50545bbd69685f59a244f1d0c41864b7c1c3a13900bdcebe84bcdcb4d2dcabec4dc95fb71fa563ccdc9936665054299f558c45ea40f4172c6b3af8901"}
        second: {verifier: f01002, signature: "0x019c02a306b70aa2ecfa274bf8cd8ce326b0737e50bb0d17d4d5bb1ac1c5678b8d2b5996852ef2f94266a49d69d071b3b62eece22552fe2727966ec51179d8379301"}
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
        first: {verifier: f01001, signature: "0x016224b2cc39c87c280da6b3ef8c34782fde70ec3e1214257c62ad9cc250c97bc3707697158e1003913d62e09b5d6b01ab2c891b3f5074ed18cd3e24e586d7102500"}
        second: {verifier: f01002, signature: "0x014dad49f769f4894d6a6b008e2770487733c635334a46b1df73090d8269b72d9e3803060b01874349df83b6609aed325ed9e26bf13d84b9dae1a04b80227f85a100"}
        expect: {outcome: ok, client: f01000, removed: "95780971304118053647396689196894323976171195136475135"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "95780971304118053647396689196894323976171195136475136"
        first: {verifier: f01001, signature: "0x017a08446791ca180a2fb3c76ecd4d51db01e3e5afc6285e4136679e200ef9a6846a1c4681b808490e1fa0817bbd51b6a7c8f6d4a67e003d67cfd2edc39327179c01"}
        second: {verifier: f01002, signature: "0x0189c15fc860ee8080f45c5a1e53353bbc5800390384ca890c858688bc78b576081b6d0f650b943a23caa8943f0df7c1c36491f58edbe31037178e5a3f3d83b9ce01"}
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
        first: {verifier: f01001, signature: "0x01f79928a88e2bcb22f350c88f7d6f32529cda3c40dca1f841fe63645da30a1dbf1c3f71ea9d7f574519e79bacf86365a65d84b0d1779ba52171bc1f3593d1f1d500"}
        second: {verifier: f01002, signature: "0x015e0d043b85e60edad7bb3fea93b0ba48ef06fa5cd6d971a2094d9bede8389ae14c8061cbd7baa2fa198f0048150a8b6dceae01a83c213baa2a37c43ff019bbc201"}
        expect: {outcome: ok, client: f0127, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0128
        amount: "2097152"
        first: {verifier: f01001, signature: "0x01940479c00ec52bb852a2d3cf9d6e77044db20430e5a32dc332dff3f43fee145f170f6aa0ec4a2b31e3904750f1b69127c389d0ca0850759cd043102a9f956aa501"}
        second: {verifier: f01002, signature: "0x014f02f41a6931e86f91345e1392316bd6fb7379193b96c77f0836f65dd41706eb46682b54777cfbbc9f05bc7091d86ec660203e08bafae9b5f7f36d4d2b7ebc7d00"}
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
        first: {verifier: f01001, signature: "0x018a049d3602d129c6c2e998509973cd6c439ae6005a8d4b86117dca7a4f2f4fe72b4cb40016e666b2f89214616a3138a6a36c505cd74fc009412ca9394fc0dbe901"}
        second: {verifier: f01002, signature: "0x0188a2eedd9452ad55de07408226b93bde61ba434c769525db739163c4ced3ebfb065bd7de8b94cb1b8ad9029cac7db6d19ee96f12c13ac8904303a875ea85587900"}
        expect: {outcome: ok, client: f016383, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f016384
        amount: "2097152"
        first: {verifier: f01001, signature: "0x0188db44164355fbf9eceb9c6af968e1246092439b7c47f200a3074de05c197a4069784917c0ccdb30ded3144189b2c34a7b86f788ae9778739f8a39519169c04c00"}
        second: {verifier: f01002, signature: "0x0153397feeb9d671bb2658714fb2e673a1df87c809337ce269d8f247d76d60ae346c1890a06981a680533e91121220b2e3103550de2c4ecb1e0d9154d544e6c46800"}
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
        first: {verifier: f01001, signature: "0x01ea5cc7cff2b4eff364a9490e13e643740c07b0900a14d54584a7bdc85a043c222b0668706a4c459460ab9e69176c70058c53541808701d47ea0999355f38f42101"}
        second: {verifier: f01002, signature: "0x0178b3d84d0521e12fd6f64bdc2405e7132d0e301d76272351ed7874c0775c7ebf0f5a70168a7f29522096f4d9ef32e3f5e4988d990579b504cf51d97c068ce11600"}
        expect: {outcome: ok, client: f02097151, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f02097152
        amount: "2097152"
        first: {verifier: f01001, signature: "0x01c02f7af6344b777edba77d4110bd3875b18120c75b25e6a88e600341ed7299351d9488c64fd740062e053a36ae147615444b35c4678761622048eea57ac1528c01"}
        second: {verifier: f01002, signature: "0x012706c7a9d33e4324c555f1144f5a14cb28533da6dfc80122fb9adab215c7d6a66973f8dd0575087d30693a3e0b37c3974573f7859fd9056da14aac4df2885b2000"}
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
        first: {verifier: f01001, signature: "0x018ca1b56a349802e367dfdc26443aff18e0cb920ab08d025f269ca8083e422c23474c5c99f6d401b2993d2235d5a1e5ec9c1ee331a0446b77f7de3c44ae50c70501"}
        second: {verifier: f01002, signature: "0x01fa8ea3989a7f5204c002f5132287928119adedcdff37bcb53327d9517041033a1d3d9e275851801bd5c0d0c756aa2388621d127b5b3d5d1820b01d9e0f77884f01"}
        expect: {outcome: ok, client: f0268435455, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0268435456
        amount: "2097152"
        first: {verifier: f01001, signature: "0x01f69052efa29a35cedd07a7522ce0ea65ae9e5ebc9937fb50d19b18dcf75fe6b2754348f229fbd6215b1580c7a53af801758ec433cb1ed6e83741be440a5c304c01"}
        second: {verifier: f01002, signature: "0x01b0b2ce53a976bdc2267d7e5cf034aa99687200311f45654fdd0b71bb277e9bad65e16c4b94b7e76e3c5f8b3a3722c61b7512202dcb0521d9e404833271652b8f01"}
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
        first: {verifier: f01001, signature: "0x0106aba8cde6860152812d13ad49bedefff426d18060ec3f19df6ae92664dcc52e75bc7c149114250f8972bd66b5cc595ce03478ccda7e4cbf649f99d3c85626eb01"}
        second: {verifier: f01002, signature: "0x010a6911a2b0ec0ed54a2750bb2ae33510e40302e2bc4896df832398744a74d3495b773508e1b14b7855f4093621dd231923874ac219783e13db6f52d2d255ab2300"}
        expect: {outcome: ok, client: f04294967295, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f04294967296
        amount: "2097152"
        first: {verifier: f01001, signature: "0x0172c1f319e781596133e28b0eddf36280872d5bc853e90dfa3aa15081784436e058c07b03effcb7bf0bfd86c9718e6ee5476e137d16b2aa42900509f341af400301"}
        second: {verifier: f01002, signature: "0x01c22024a945a838ba5fa462b5b7d04c278489c18dec4febb958d2b010e3413f637b33af8ef1df43fd117f260b507a320062f49ea9631b79c1493af96b6cf8d54600"}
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
        first: {verifier: f01001, signature: "0x01cfe1d9553c1143c7956c62aed6c04c15a4fe805a94ba85768ffa29f6d0706c416e4e0eaf5535ba0055c80162eeed6da1a1d4a5f1b404a18036e9b8b1a56ee32301"}
        second: {verifier: f01002, signature: "0x018e9fb2f42db14345892d37b0e552f82663d8d4ebd9a85335f46779e257f513681fecd52fb8446b13ad6da182a6e740ef7365679782d0ad5e44d9e6729d053bb501"}
        expect: {outcome: ok, client: f034359738367, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f034359738368
        amount: "2097152"
        first: {verifier: f01001, signature: "0x01c760bb4e179129a8d1026d6935f317a750de14fce228c7bfce6ddce5c24d56fb36a5436875ceb427f17b5c3a36f9a2faba97621a735b7fa4a7c0e4b778c7f49000"}
        second: {verifier: f01002, signature: "0x01dcdb71d08652215b28061dfdd32701ace6fb4450855ef4af7fd3567c146e4b72024b9cef6f696896f4f4327678518e0c61d5b5c7a08bce74e710bcef6b9cf3d600"}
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
        first: {verifier: f01001, signature: "0x01704a86cc74a837771d1e1aaee3a68643e7afa8d48790d4544fee8bf3b82ac2ec369b1049a6e5e962b4bc03e214d4568b3f2d3c3972beeac71c8f3d77705b32e700"}
        second: {verifier: f01002, signature: "0x01026934dc2c34402ad26951a71b3702ac30028fc48be29544cc4a475a500da8a819ffaff3db383376689a7ab5a8f19c817a6d2749a8f93be3ad81283ee5fbda8a01"}
        expect: {outcome: ok, client: f0562949953421311, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0562949953421312
        amount: "2097152"
        first: {verifier: f01001, signature: "0x01ca2b7b3d2d90eed2ff7c0dcd86d25fed0b443b46d958fe876f78bc21e4c7292945d0df9c4679e82f886f5b7044dd6880b5959c46fb429a26d3c516c3538f584400"}
        second: {verifier: f01002, signature: "0x015746432d0f8a56d565dc0cd7c6b3c4c9eb98f99a773d236b9d048d370e4ec59b7e2739f1e20042ff81eb015475f0df799b91d37934d9586b210b97bfdf745e8200"}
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
