# Written by refstep, which replaces it only while this checksum holds: 283daea3efc5dcf1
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
  f05: market
  f01002: nick
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f01999: nobody
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
cases:
  - name: partial-removal
    about: "Part of a balance is removed, both counters advance, and no verifier is refunded."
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
  - name: client-and-amount-are-returned
    about: "The method returns the client and what it removed, where the crate 7.5.1 returns nothing."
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
        amount: "3145728"
        first: {verifier: f01001, signature: "0x0146cc5c86341a5122b6bd24bcca2ab83a3120dea0948520828a36fb8f0ef39c625e308bd193311ecd4b7d8b207e4e5885658a8457f8e5cb49314f0e4ac2216ee401"}
        second: {verifier: f01002, signature: "0x01f63ffe2c09a0e2ded388b5d5353d81576810028c4c6aa25010618ff068ab3bd961f987b581dff10957c3c8b59ac84919e3702fb320b69276124c48cc1cb9b8bf01"}
        expect: {outcome: ok, client: f01000, removed: "3145728"}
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
      clients: {f01000: "1048576"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: remove-one-byte
    about: "The minimum size does not apply to a removal."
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
        amount: "1"
        first: {verifier: f01001, signature: "0x01892cf3d229ef6ee42090e2fdc8d4623710093245cb031ab7611589e1cec6b9e43f0cbb03313af84315ba10a508f637b49bcac2d98a14d5de88761c9fc63d435d00"}
        second: {verifier: f01002, signature: "0x0146afc6e861e89b33c459f9cbc617433294a1f57f113d1a9db6de2ae0021ce5c159248587ed291bb604bbc3232a229a9118d8d2bd32c5cd40e8027b3b91d9826500"}
        expect: {outcome: ok, client: f01000, removed: "1"}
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
      clients: {f01000: "4194303"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: remove-nothing
    about: "An amount of 0 removes nothing but uses up both counters."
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
        amount: "0"
        first: {verifier: f01001, signature: "0x01500a921e61fd232ce630013469e7144de0e4334840e920b8692957e93d3b4e1b13c2881ad6561b0c687241aadb0bb6941edfe70e08643307d1f939bc8e6c938e01"}
        second: {verifier: f01002, signature: "0x01fc06030e56dab78bea4b93a9bc4520523e1adbc4807df16f1497c65880f8197b20816025268dcf31d1fafb3badb6aeac0da0e087b731805259ce5adcb889c2a200"}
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
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: rest-under-minimum-is-kept
    about: "Unlike a deal, a removal keeps a rest under the minimum size."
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
        amount: "3145729"
        first: {verifier: f01001, signature: "0x0160f2e853e576ddfe1af6e5d3db792c44a6fd1115b501b1fcc2fc04b695a573993d8c9c0cc73ca6b0c25768990637e10c08b333178538df8d90b4ddae30fefc1500"}
        second: {verifier: f01002, signature: "0x01cad60b8bc8c8b849116a6c49cea3cae6fccc07a0c391759668f34869525b24286b1ad2ddb417c80d4bf7e2de44a971f9df8c68b8051d7a626931a83c059e8f7001"}
        expect: {outcome: ok, client: f01000, removed: "3145729"}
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
      clients: {f01000: "1048575"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: remove-just-under-balance
    about: "A client with one byte left is still a client."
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
        amount: "4194303"
        first: {verifier: f01001, signature: "0x015dc659fa0e6c184045a9b32efdddb84eedb1c2058583327de3703e3f49ab18757ccb198cc3fc7ad3b52b8eb62cb73e7b17fbd02206a40dcc9d108fad9641c11700"}
        second: {verifier: f01002, signature: "0x019d4196637212789bdf4c7e4ebba1f72220410a6451dd83fc73ad18e018c140977e5c62103ce602a59fec312f78041996e3d3907a7d1d1606b7cd1be2f2b5a72001"}
        expect: {outcome: ok, client: f01000, removed: "4194303"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - {op: add_verifier, from: f080, address: f01000, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-CLIENT]}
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
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: remove-whole-balance
    about: "Removing exactly the balance ends the client, which can then be appointed a verifier."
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
        amount: "4194304"
        first: {verifier: f01001, signature: "0x011c110435f8759244963071d9d67d7e8a66df31a92e2340d8814a7902da96468e0e0d8365c8735fc9fa0491ff4e0dea564a1dd7ce7fc5f8d358be153f16e65fbb01"}
        second: {verifier: f01002, signature: "0x01e4eedeeba3a03fed6d00b6cf42a59c385089575a5b8e6e58a5e3a0edc36a7116386d5ff3e099c757bdb4179ee6d05246261274ffa61678261850a59d0aea44d801"}
        expect: {outcome: ok, client: f01000, removed: "4194304"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
      - {op: add_verifier, from: f080, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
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
      verifiers: {f01000: "1048576", f01001: "4194304", f01002: "4194304"}
      clients: {}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: remove-just-over-balance
    about: "Asking for more than the balance removes and returns the balance, and ends the client."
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
        amount: "4194305"
        first: {verifier: f01001, signature: "0x01be84288990d377e1f586c9f780333fb34150537371571be6bcd5372a5a3c4b0b711f4903d4a7845d7d2c263ba1610c217ddf9379e0a86a0b2230f50fcd3ba00c00"}
        second: {verifier: f01002, signature: "0x01288ce1d0d8f0d11aeab63c2f98174b36c2d006a2b7661076c5f7e35a9e82680213a119b21ba59401d488d1f5bf041199537986cb283f630bd3f31be56b499a6000"}
        expect: {outcome: ok, client: f01000, removed: "4194304"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
      - {op: add_verifier, from: f080, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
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
      verifiers: {f01000: "1048576", f01001: "4194304", f01002: "4194304"}
      clients: {}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: removed-client-makes-no-deals
    about: "After a full removal the market does not find the client."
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
        amount: "4194304"
        first: {verifier: f01001, signature: "0x011c110435f8759244963071d9d67d7e8a66df31a92e2340d8814a7902da96468e0e0d8365c8735fc9fa0491ff4e0dea564a1dd7ce7fc5f8d358be153f16e65fbb01"}
        second: {verifier: f01002, signature: "0x01e4eedeeba3a03fed6d00b6cf42a59c385089575a5b8e6e58a5e3a0edc36a7116386d5ff3e099c757bdb4179ee6d05246261274ffa61678261850a59d0aea44d801"}
        expect: {outcome: ok, client: f01000, removed: "4194304"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
      - {op: use_bytes, from: f05, address: f01000, size: "1048576", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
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
  - name: removed-client-as-target
    about: "A second removal finds no client, or removes 0 once DataCap is a token."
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
        amount: "4194304"
        first: {verifier: f01001, signature: "0x011c110435f8759244963071d9d67d7e8a66df31a92e2340d8814a7902da96468e0e0d8365c8735fc9fa0491ff4e0dea564a1dd7ce7fc5f8d358be153f16e65fbb01"}
        second: {verifier: f01002, signature: "0x01e4eedeeba3a03fed6d00b6cf42a59c385089575a5b8e6e58a5e3a0edc36a7116386d5ff3e099c757bdb4179ee6d05246261274ffa61678261850a59d0aea44d801"}
        expect: {outcome: ok, client: f01000, removed: "4194304"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x010ffeacb2200b64bcdce38d03153613b95c93ed1efd3977da98d0e44a8f9fce901e21f084879d87bb9caac4f6e31034043ba96eaaa7f69046d6ac1995d666d9aa01"}
        second: {verifier: f01002, signature: "0x01622c11f5689a5f70f9b7de196df8117e2f42c10f103f87fb53371fc1e25dd42701778b4176efa711fc1e6431584d8ebcd5ba8b781988ebd65c2946100ff218e000"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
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
  - name: excess-is-not-a-debt
    about: "A grant after an excessive removal arrives in full."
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
        amount: "8388608"
        first: {verifier: f01001, signature: "0x01a68103c67899c63953daa282ad38bef3de8c7af7575b898fe084ac7dd420fe053ebf29d0dc086d44ab6b73d4eedbbd43b9afff51672bb89cdc51bda24b3a5f7d00"}
        second: {verifier: f01002, signature: "0x0166d43b1b31c02a73d9cc5d30b9b71b0472b3e09d565751e6e00dc395f446f553447c58f7f0037bbafe2a8255bc984019233e11361f8e3467c730d948d09b17d101"}
        expect: {outcome: ok, client: f01000, removed: "4194304"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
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
      verifiers: {f01001: "3145728", f01002: "4194304"}
      clients: {f01000: "1048576"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: restore-revives-removed-client
    about: "The market can give bytes back to a client that was removed."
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
        amount: "4194304"
        first: {verifier: f01001, signature: "0x011c110435f8759244963071d9d67d7e8a66df31a92e2340d8814a7902da96468e0e0d8365c8735fc9fa0491ff4e0dea564a1dd7ce7fc5f8d358be153f16e65fbb01"}
        second: {verifier: f01002, signature: "0x01e4eedeeba3a03fed6d00b6cf42a59c385089575a5b8e6e58a5e3a0edc36a7116386d5ff3e099c757bdb4179ee6d05246261274ffa61678261850a59d0aea44d801"}
        expect: {outcome: ok, client: f01000, removed: "4194304"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
      - {op: restore_bytes, from: f05, address: f01000, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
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
      clients: {f01000: "1048576"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: other-clients-are-untouched
    about: "Only the target loses DataCap."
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
      clients: {f0102: "2097152", f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "8388608"
        first: {verifier: f01001, signature: "0x01a68103c67899c63953daa282ad38bef3de8c7af7575b898fe084ac7dd420fe053ebf29d0dc086d44ab6b73d4eedbbd43b9afff51672bb89cdc51bda24b3a5f7d00"}
        second: {verifier: f01002, signature: "0x0166d43b1b31c02a73d9cc5d30b9b71b0472b3e09d565751e6e00dc395f446f553447c58f7f0037bbafe2a8255bc984019233e11361f8e3467c730d948d09b17d101"}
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
      clients: {f0102: "2097152"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: negative-amount
    about: "Removing -1048576 adds to the balance in actors-v7 and actors-v8, and is refused elsewhere."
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
        amount: "-1048576"
        first: {verifier: f01001, signature: "0x018ba3b26b6a3df082acc7f26c36c5ff3d60f87d77ad1db52f636027366da3a6fc320eab3f995b52f6a610410b49c3cb9a03ae20e6f4e9a717f6cedfc7502ea41f00"}
        second: {verifier: f01002, signature: "0x0130705866789afa554bfa506196116c0c8dd9d487e22a93581845d30154b8d2de5532583a1a3531d8c046f8dc19d8c9a8728f538763e55884ce1b2e2f90a9442b00"}
        expect: {outcome: ok, client: f01000, removed: "-1048576"}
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
      clients: {f01000: "5242880"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: minus-one
    about: "Removing -1 adds to the balance in actors-v7 and actors-v8, and is refused elsewhere."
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
        amount: "-1"
        first: {verifier: f01001, signature: "0x01c0af267bd82cbe98313d627ee07c5dba2d39a7e633a9c8187704a2aa637375cb4efbd5baca3e6fe4be0b9b1d5347ffb58bb5d2064018f1fee04357beb5b2e36301"}
        second: {verifier: f01002, signature: "0x01bfedf00f14edbb2f815088dd31964160282538a6cd0f237c3507ea5998d3f103780708422e133c8748e3e9bfcdac46204733a3d3d18e0a1f3946ca26d8426f3d00"}
        expect: {outcome: ok, client: f01000, removed: "-1"}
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
      clients: {f01000: "4194305"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: negative-amount-from-non-client
    about: "A negative amount never makes a client of a stranger."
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
        client: f0102
        amount: "-1048576"
        first: {verifier: f01001, signature: "0x01b19252e9dbcdb0b6dce7c691be97ad25f6def27e0f6173d59b0517360dea70065c4867cc59fd0c3620dc1c0efb94a6afe80e7dd4b29a3948c1f397ee41d605b400"}
        second: {verifier: f01002, signature: "0x01673676760e0421b58965b6e02406deb296d1f94b5598c4e7c886a3bd26527b1a5dfe747b5c1414bef263a181f4151163fe8a9f919ecd19f249f538816d24f83400"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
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
  - name: remove-around-2-pow-53
    about: "Removing 2^53 from a balance one byte larger leaves that byte."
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
      clients: {f01000: "9007199254740993"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "9007199254740992"
        first: {verifier: f01001, signature: "0x0170d9b83a99309b95b27aa5a73be0b4a01821d24c6bdba5b64f132414d4ded29a7dfd4c595c6e0d885834814cf613cceb8296e94eb1f506d3bc67f39392642c7400"}
        second: {verifier: f01002, signature: "0x01e8613e2b60fc2b34535a45f944579876fed784d9bed139cf5e44f3a2882f59a1740f4687054290e59f9ba1f5e9bb8f94ea8bde5b92ffa026c4df571ef302c53300"}
        expect: {outcome: ok, client: f01000, removed: "9007199254740992"}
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
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: capped-just-under-2-pow-53
    about: "Asking for 2^53 from a balance one byte smaller returns that balance."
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
      clients: {f01000: "9007199254740991"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "9007199254740992"
        first: {verifier: f01001, signature: "0x0170d9b83a99309b95b27aa5a73be0b4a01821d24c6bdba5b64f132414d4ded29a7dfd4c595c6e0d885834814cf613cceb8296e94eb1f506d3bc67f39392642c7400"}
        second: {verifier: f01002, signature: "0x01e8613e2b60fc2b34535a45f944579876fed784d9bed139cf5e44f3a2882f59a1740f4687054290e59f9ba1f5e9bb8f94ea8bde5b92ffa026c4df571ef302c53300"}
        expect: {outcome: ok, client: f01000, removed: "9007199254740991"}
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
  - name: remove-around-2-pow-63
    about: "Removing 2^63 from a balance one byte larger leaves that byte."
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
      clients: {f01000: "9223372036854775809"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "9223372036854775808"
        first: {verifier: f01001, signature: "0x01e64059af6dbe67ddfa7e5b3cee0523c7c0f46452c63322e6a2244e43850d8aa0373991590bdfb7d68d408b470c1324fb7878eafd60e3fc8b0c8d5eb8ab569bd801"}
        second: {verifier: f01002, signature: "0x01032f9ea1ee507cb0dd604000d484ee054ae05e18b57f24f252fd0d57142e406a775e2b02e47b7ba4b306fb70d0723a0c3b6d479290d797b5776fe9cddd7b0d7900"}
        expect: {outcome: ok, client: f01000, removed: "9223372036854775808"}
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
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: remove-around-2-pow-64
    about: "Removing 2^64 from a balance one byte larger leaves that byte."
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
      clients: {f01000: "18446744073709551617"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "18446744073709551616"
        first: {verifier: f01001, signature: "0x0118e939a3c21162f834d233ed5b1af7d9cc90de7c8b041345acae21441e31fbd622918a2497a43d11f0f472d22255f0c545b77d68670602f5bd09976109b8a5ac01"}
        second: {verifier: f01002, signature: "0x01ac1f7bf0e629860de26ce6476ca45a70c462f940c05e236d048f6c6b99beff4e3a6b63e12bc32d4aa893b10330751ecf434e9d6beda867d75ddbbe24ed9c1f8901"}
        expect: {outcome: ok, client: f01000, removed: "18446744073709551616"}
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
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: capped-just-under-2-pow-64
    about: "Asking for 2^64 from a balance one byte smaller returns that balance."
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
      clients: {f01000: "18446744073709551615"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "18446744073709551616"
        first: {verifier: f01001, signature: "0x0118e939a3c21162f834d233ed5b1af7d9cc90de7c8b041345acae21441e31fbd622918a2497a43d11f0f472d22255f0c545b77d68670602f5bd09976109b8a5ac01"}
        second: {verifier: f01002, signature: "0x01ac1f7bf0e629860de26ce6476ca45a70c462f940c05e236d048f6c6b99beff4e3a6b63e12bc32d4aa893b10330751ecf434e9d6beda867d75ddbbe24ed9c1f8901"}
        expect: {outcome: ok, client: f01000, removed: "18446744073709551615"}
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
  - name: remove-around-2-pow-128
    about: "Removing 2^128 from a balance one byte larger leaves that byte."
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
      clients: {f01000: "340282366920938463463374607431768211457"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "340282366920938463463374607431768211456"
        first: {verifier: f01001, signature: "0x012a82a33f6ed71ab9c1a9f70b072973f3478895e6bf654c735a7e50da458edcfc697e958f75f413087ac072d36ed498d79e3bc92597bb97ae39647b99c84ef4cb01"}
        second: {verifier: f01002, signature: "0x012435c3f10fd380ffec14202d28efb09f510b4c7349028258d353c9fbc717593c11f4bb22ec90653321403795467f603b8c8b2a6566428e50575434ca5c430f5301"}
        expect: {outcome: ok, client: f01000, removed: "340282366920938463463374607431768211456"}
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
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: capped-just-under-2-pow-128
    about: "Asking for 2^128 from a balance one byte smaller returns that balance."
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
      clients: {f01000: "340282366920938463463374607431768211455"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "340282366920938463463374607431768211456"
        first: {verifier: f01001, signature: "0x012a82a33f6ed71ab9c1a9f70b072973f3478895e6bf654c735a7e50da458edcfc697e958f75f413087ac072d36ed498d79e3bc92597bb97ae39647b99c84ef4cb01"}
        second: {verifier: f01002, signature: "0x012435c3f10fd380ffec14202d28efb09f510b4c7349028258d353c9fbc717593c11f4bb22ec90653321403795467f603b8c8b2a6566428e50575434ca5c430f5301"}
        expect: {outcome: ok, client: f01000, removed: "340282366920938463463374607431768211455"}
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
  - name: amount-fills-the-wire
    about: "An amount of 128 bytes is signed in full and capped at the balance."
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
        amount: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625535"
        first: {verifier: f01001, signature: "0x01cafa4ce2b54807a7a9da379e8b0bf672ac6e7454f79236def99f78194ea3857e0ee356335f6d50ec05a406e50ff3689c1bd00da6c8ea6d103e8bcd0f328f897701"}
        second: {verifier: f01002, signature: "0x01409f18a3a7c726c8624c29fa9d906bed5712c64aa64305d4eb51b65bb0192387328728620e8fa4fcc487415b6abb5880181d536222972a51117b1e09ea37e53500"}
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
  - name: amount-too-long-for-the-wire
    about: "An amount of 129 bytes does not decode."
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
        amount: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        first: {verifier: f01001, signature: "0x015f92717c3f54851bd586638dee858bf3cfc3f830cf867a51607ac434a8eb2681226bdbd342249a25d5f6564890fa8c6caecd43399c9abcc390b471a3b8ee200c00"}
        second: {verifier: f01002, signature: "0x0189069d9b27e8d2df58a3500cf0829049b51baf78b7f19560283222a7841996fd10a06a5148ed85c6091710ef87cae5e1d6506e35641a58822a1a5efd5c26581701"}
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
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
  - name: remove-largest-defined-balance
    about: "A balance of 2^900 - 1 is removed and returned exactly."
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
      clients:
        f01000: "8452712498170643941637436558664265704301557216577944354047371344426782440907597751590676094202515006314790319892114058862117560952042968596008623655407033230534186943984081346699704282822823056848387726531379014466368452684024987821414350380272583623832617294363807973375"
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625535"
        first: {verifier: f01001, signature: "0x01cafa4ce2b54807a7a9da379e8b0bf672ac6e7454f79236def99f78194ea3857e0ee356335f6d50ec05a406e50ff3689c1bd00da6c8ea6d103e8bcd0f328f897701"}
        second: {verifier: f01002, signature: "0x01409f18a3a7c726c8624c29fa9d906bed5712c64aa64305d4eb51b65bb0192387328728620e8fa4fcc487415b6abb5880181d536222972a51117b1e09ea37e53500"}
        expect:
          outcome: ok
          client: f01000
          removed: "8452712498170643941637436558664265704301557216577944354047371344426782440907597751590676094202515006314790319892114058862117560952042968596008623655407033230534186943984081346699704282822823056848387726531379014466368452684024987821414350380272583623832617294363807973375"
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
  - name: target-is-not-a-client
    about: "An account without DataCap is not found as a target, or loses 0 once DataCap is a token."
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
        client: f0102
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0105fee7146bf750bc17a0b512eacd249fdba1b84b96625448230ebe172493b351100599c2f5901035560aa71e393847f9ba10d0f29d1c2bb280a2717393d96a3401"}
        second: {verifier: f01002, signature: "0x0129f63c64c6548e55363c21fdfdd2d1e28aea7eb4e20f3ba6d0c81def7230743f71e013ad67b7b24473b6705586d94e6c64a516d32315e288d298ef28854342ac00"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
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
  - name: target-is-a-signing-verifier
    about: "A verifier keeps its allowance, and is not found as a target, or loses 0 once DataCap is a token."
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
        client: f01001
        amount: "1048576"
        first: {verifier: f01001, signature: "0x015cdfb5e39d3a5a9f3c80f1181d1be863277afd33819f9a2b720a19d53a29c8eb3b85243155f09f3caffe1ae37a840b61050a0a1a9a2a469c37cce53d0e188cbb00"}
        second: {verifier: f01002, signature: "0x011569d49ba9e7e402365dda8354cf9690fa560fc446b3786d99a78c9812814f932efe857be2f3649ddd7599e2ab59c8c56583c275dcbb555ab13f729a7090f7aa00"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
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
  - name: target-is-the-root
    about: "The root is not found as a target, or loses 0 once DataCap is a token."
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
        client: f080
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01c8d74ddc41bd04c99bdaa3a3e1aeadc4e6294c0d37dd7697e8f9886601f8460d49026d15b05f8dfd9fe202d17846e41594623b1b1ba473591298df1d5710670800"}
        second: {verifier: f01002, signature: "0x01814636958da7d4855f6283f9e9ef7b04f1917cd7f11e751087f746c8c11686c546fb6edebf553269565893cf966312950ff5486c813fad7fca3f73ce1ebaed6300"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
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
  - name: target-has-no-actor
    about: "An ID without an actor is not found as a target, or loses 0 once DataCap is a token."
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
        client: f01999
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0155de9ae1729290d0d1a15c9ac0bd6ecd597014993611ed479fef2bf516de50fb3f7b31163b364cdec96c513925bb23be37a7cf75e7b1e25c9bf06fddf775d4c601"}
        second: {verifier: f01002, signature: "0x018ce89a6010c07e558e796414449ecf70b16e442b973056381828a5e76868c66958dc40d9b3188fe3a0ad6a4060e0b8ff78247f48e6fa4c494ac765077879c70a00"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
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
  - name: registry-f06-as-target
    about: "The registry is refused as a target, which the crate 9.0.1 fails to do (builtin-actors#784)."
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
        client: f06
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01e289424fcd96b9d1a3167620f7d543e5b49d137865e50fe1574f79688ca271ed1dfb57518e9bde6c8f28705e21e5e61f516181acda93a4b92e27bfbc1ca74de400"}
        second: {verifier: f01002, signature: "0x013763c68bd3f571d1c0b36e3b3458beefd85109f60744ac6f54d363c397cfac384c10b3bf754e2b3e05afa5e900b5046ff6ce5db82cdcaea47541f79e81e510b800"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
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
  - name: registry-as-client-is-a-target
    about: "While clients are a table, the registry is a target like any other client."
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
      clients: {f06: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f06
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01e289424fcd96b9d1a3167620f7d543e5b49d137865e50fe1574f79688ca271ed1dfb57518e9bde6c8f28705e21e5e61f516181acda93a4b92e27bfbc1ca74de400"}
        second: {verifier: f01002, signature: "0x013763c68bd3f571d1c0b36e3b3458beefd85109f60744ac6f54d363c397cfac384c10b3bf754e2b3e05afa5e900b5046ff6ce5db82cdcaea47541f79e81e510b800"}
        expect: {outcome: ok, client: f06, removed: "1048576"}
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
      clients: {f06: "3145728"}
      counters: {f01001: {f06: 1}, f01002: {f06: 1}}
  - name: client-without-an-actor
    about: "The target needs no actor in any version."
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
      clients: {f01999: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01999
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0155de9ae1729290d0d1a15c9ac0bd6ecd597014993611ed479fef2bf516de50fb3f7b31163b364cdec96c513925bb23be37a7cf75e7b1e25c9bf06fddf775d4c601"}
        second: {verifier: f01002, signature: "0x018ce89a6010c07e558e796414449ecf70b16e442b973056381828a5e76868c66958dc40d9b3188fe3a0ad6a4060e0b8ff78247f48e6fa4c494ac765077879c70a00"}
        expect: {outcome: ok, client: f01999, removed: "1048576"}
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
      clients: {f01999: "3145728"}
      counters: {f01001: {f01999: 1}, f01002: {f01999: 1}}
  - name: key-holder-cannot-remove
    about: "A signer of the root cannot send the removal itself."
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
        from: f0101
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: forbidden}
        rules: [DATACAP-REMOVE-ROOT-ONLY]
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
  - name: only-the-root-removes
    about: "Neither a signing verifier, the client nor the market can send the removal."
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
        from: f01001
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: forbidden}
        rules: [DATACAP-REMOVE-ROOT-ONLY]
      - op: remove_datacap
        from: f01000
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: forbidden}
        rules: [DATACAP-REMOVE-ROOT-ONLY]
      - op: remove_datacap
        from: f05
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: forbidden}
        rules: [DATACAP-REMOVE-ROOT-ONLY]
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
  - name: root-with-threshold-one
    about: "The text wants two key holders, while the code leaves the threshold to the root."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 0, pending: []}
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
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: root-with-threshold-three
    about: "A threshold above two is enough in every version."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102, f01001], threshold: 3, next_txn: 0, pending: []}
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
      multisig: {signers: [f0101, f0102, f01001], threshold: 3, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: root-is-a-plain-account
    about: "The text wants a multisig, while the code takes any root."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f0101
      multisig: null
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f0101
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
      root: f0101
      multisig: null
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: same-verifier-twice
    about: "One verifier cannot sign as both."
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
        second: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-TWO-VERIFIERS]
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
  - name: same-verifier-with-successive-counters
    about: "One verifier cannot sign as both by using its next counter too."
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
        second: {verifier: f01001, signature: "0x010ffeacb2200b64bcdce38d03153613b95c93ed1efd3977da98d0e44a8f9fce901e21f084879d87bb9caac4f6e31034043ba96eaaa7f69046d6ac1995d666d9aa01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-TWO-VERIFIERS]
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
  - name: verifiers-in-either-order
    about: "The higher ID may come first."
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
        first: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        second: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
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
  - name: exhausted-verifiers-may-sign
    about: "A verifier signs whatever its allowance."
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
      verifiers: {f01001: "0", f01002: "0"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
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
      verifiers: {f01001: "0", f01002: "0"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: first-signer-is-no-verifier
    about: "A right signature from a stranger does not count as the first."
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
        first: {verifier: f0102, signature: "0x01993812f1e8d343c292c4fd3d574dbb7ec4d63dbf3e87796dfa2e79f8b72daf2d2fb99b4c80e0232b0bf82eff6ff0f0aab5f000102afc1762ef7d04aafdb7b1aa01"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-FIRST-IS-VERIFIER]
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
  - name: second-signer-is-no-verifier
    about: "A right signature from a stranger does not count as the second."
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
        second: {verifier: f0102, signature: "0x01993812f1e8d343c292c4fd3d574dbb7ec4d63dbf3e87796dfa2e79f8b72daf2d2fb99b4c80e0232b0bf82eff6ff0f0aab5f000102afc1762ef7d04aafdb7b1aa01"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-SECOND-IS-VERIFIER]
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
  - name: signers-are-not-looked-up-among-clients
    about: "Two clients cannot sign and two verifiers can, the reverse of the crate 7.5.1 (builtin-actors#453)."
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
      clients: {f0101: "1048576", f0102: "1048576", f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f0101, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        second: {verifier: f0102, signature: "0x01993812f1e8d343c292c4fd3d574dbb7ec4d63dbf3e87796dfa2e79f8b72daf2d2fb99b4c80e0232b0bf82eff6ff0f0aab5f000102afc1762ef7d04aafdb7b1aa01"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-FIRST-IS-VERIFIER]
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
      clients: {f0101: "1048576", f0102: "1048576", f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: removed-verifier-cannot-sign
    about: "A signer must be a verifier at the time of the removal."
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
      - {op: remove_verifier, from: f080, address: f01002, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-SECOND-IS-VERIFIER]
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
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: signer-without-an-actor
    about: "An ID without an actor is not a verifier, or is reported as missing where actors must exist."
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
        first: {verifier: f01999, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-FIRST-IS-VERIFIER]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01999, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-SECOND-IS-VERIFIER]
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
  - name: verifier-without-an-actor
    about: "A verifier without an account has no key that could sign."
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
      verifiers: {f01001: "1048576", f01002: "1048576", f01999: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01999, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01999, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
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
      verifiers: {f01001: "1048576", f01002: "1048576", f01999: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: amount-decoding-before-signature-decoding
    about: "The amount is decoded before the signatures."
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
        amount: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        first: {verifier: f01001, signature: "0x"}
        second: {verifier: f01002, signature: "0x0189069d9b27e8d2df58a3500cf0829049b51baf78b7f19560283222a7841996fd10a06a5148ed85c6091710ef87cae5e1d6506e35641a58822a1a5efd5c26581701"}
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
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
  - name: decoding-before-everything-else
    about: "An empty signature is reported before a missing actor, a repeated verifier and a wrong caller."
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
        from: f0101
        client: f01000
        amount: "1048576"
        first: {verifier: f01999, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        second: {verifier: f01999, signature: "0x"}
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
  - name: existence-before-same-verifier
    about: "Where actors must exist, a missing one is reported before its being named twice."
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
        first: {verifier: f01999, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        second: {verifier: f01999, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-TWO-VERIFIERS]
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
  - name: existence-before-caller
    about: "Where actors must exist, a missing signer is reported before a wrong caller."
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
        from: f0101
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01999, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        expect: {outcome: forbidden}
        rules: [DATACAP-REMOVE-ROOT-ONLY]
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
  - name: same-verifier-before-caller
    about: "A repeated verifier is reported before a wrong caller."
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
        from: f0101
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-TWO-VERIFIERS]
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
  - name: caller-before-threshold
    about: "A wrong caller is reported before a low threshold."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f0101
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: forbidden}
        rules: [DATACAP-REMOVE-ROOT-ONLY]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: caller-before-target
    about: "A wrong caller is reported before a bad target."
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
        from: f0101
        client: f06
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01e289424fcd96b9d1a3167620f7d543e5b49d137865e50fe1574f79688ca271ed1dfb57518e9bde6c8f28705e21e5e61f516181acda93a4b92e27bfbc1ca74de400"}
        second: {verifier: f01002, signature: "0x013763c68bd3f571d1c0b36e3b3458beefd85109f60744ac6f54d363c397cfac384c10b3bf754e2b3e05afa5e900b5046ff6ce5db82cdcaea47541f79e81e510b800"}
        expect: {outcome: forbidden}
        rules: [DATACAP-REMOVE-ROOT-ONLY]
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
  - name: threshold-before-target
    about: "In the text, a low threshold is reported before a bad target."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f06
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01e289424fcd96b9d1a3167620f7d543e5b49d137865e50fe1574f79688ca271ed1dfb57518e9bde6c8f28705e21e5e61f516181acda93a4b92e27bfbc1ca74de400"}
        second: {verifier: f01002, signature: "0x013763c68bd3f571d1c0b36e3b3458beefd85109f60744ac6f54d363c397cfac384c10b3bf754e2b3e05afa5e900b5046ff6ce5db82cdcaea47541f79e81e510b800"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: target-before-signers
    about: "A bad target is reported before a signer that is no verifier."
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
        client: f06
        amount: "1048576"
        first: {verifier: f0102, signature: "0x01df54c37c7640e97bfd989480f6434037c59b8da7cb67be21bcf1ef423206ab2b19c0f2a7ed267e4729e781f0dd4beef72bc9794f5590ff263af9dd3d620dea7a01"}
        second: {verifier: f01002, signature: "0x013763c68bd3f571d1c0b36e3b3458beefd85109f60744ac6f54d363c397cfac384c10b3bf754e2b3e05afa5e900b5046ff6ce5db82cdcaea47541f79e81e510b800"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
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
  - name: first-signer-before-second
    about: "Of two signers that are no verifiers, the first is reported."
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
        first: {verifier: f0101, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        second: {verifier: f0102, signature: "0x01993812f1e8d343c292c4fd3d574dbb7ec4d63dbf3e87796dfa2e79f8b72daf2d2fb99b4c80e0232b0bf82eff6ff0f0aab5f000102afc1762ef7d04aafdb7b1aa01"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-FIRST-IS-VERIFIER]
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
  - name: second-signer-before-first-signature
    about: "Both signers are looked up before any signature is checked."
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
        second: {verifier: f0102, signature: "0x01993812f1e8d343c292c4fd3d574dbb7ec4d63dbf3e87796dfa2e79f8b72daf2d2fb99b4c80e0232b0bf82eff6ff0f0aab5f000102afc1762ef7d04aafdb7b1aa01"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-SECOND-IS-VERIFIER]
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
  - name: first-signature-before-second
    about: "Of two bad signatures, the first is reported."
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
        second: {verifier: f01002, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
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
  - name: signatures-before-negative-amount
    about: "A bad second signature is reported before a negative amount."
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
        amount: "-1"
        first: {verifier: f01001, signature: "0x01c0af267bd82cbe98313d627ee07c5dba2d39a7e633a9c8187704a2aa637375cb4efbd5baca3e6fe4be0b9b1d5347ffb58bb5d2064018f1fee04357beb5b2e36301"}
        second: {verifier: f01002, signature: "0x01cd0341e9149102d6e8222da07a612c69139e0ac4c4a3fa456b83eaab136b208b1b673ba48350477a8b98d62bdf916e850d18f93f4238042efe9dcdb6464951bd00"}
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
  - name: signers-before-negative-amount
    about: "A signer that is no verifier is reported before a negative amount."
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
        amount: "-1"
        first: {verifier: f01001, signature: "0x01c0af267bd82cbe98313d627ee07c5dba2d39a7e633a9c8187704a2aa637375cb4efbd5baca3e6fe4be0b9b1d5347ffb58bb5d2064018f1fee04357beb5b2e36301"}
        second: {verifier: f0102, signature: "0x014ff2f956f6c60b3c454c069918b81122afbb25d73626893d75838faf1a12351d0215cbaf4c30f4338efdb2e53168a2b269b09465ba0ece0886a064c1c7b0c01701"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-SECOND-IS-VERIFIER]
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
  - name: non-client-and-bad-signature
    about: "Where a stranger can be the target, the signatures are still checked."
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
        client: f0102
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0105fee7146bf750bc17a0b512eacd249fdba1b84b96625448230ebe172493b351100599c2f5901035560aa71e393847f9ba10d0f29d1c2bb280a2717393d96a3401"}
        second: {verifier: f01002, signature: "0x01487dabb552e2500e2b79f6fc1124f90210bb6a0254bbdf652f357a9d8039bbd27b8e5de39f949c8456ce0a4a15fa0f6a2610c8a4525413a39b876c800b77eabe00"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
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
  - name: replay
    about: "The same two signatures do not work twice."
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
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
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
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: replay-of-second-signature
    about: "A fresh first signature does not renew the second."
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
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x010ffeacb2200b64bcdce38d03153613b95c93ed1efd3977da98d0e44a8f9fce901e21f084879d87bb9caac4f6e31034043ba96eaaa7f69046d6ac1995d666d9aa01"}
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
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: replay-with-verifiers-swapped
    about: "A counter belongs to the verifier, not to its place in the message."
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
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        second: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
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
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: three-removals-count-up
    about: "Successive removals are signed over 0, 1 and 2."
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
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x010ffeacb2200b64bcdce38d03153613b95c93ed1efd3977da98d0e44a8f9fce901e21f084879d87bb9caac4f6e31034043ba96eaaa7f69046d6ac1995d666d9aa01"}
        second: {verifier: f01002, signature: "0x01622c11f5689a5f70f9b7de196df8117e2f42c10f103f87fb53371fc1e25dd42701778b4176efa711fc1e6431584d8ebcd5ba8b781988ebd65c2946100ff218e000"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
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
      clients: {f01000: "1048576"}
      counters: {f01001: {f01000: 3}, f01002: {f01000: 3}}
  - name: counters-differ-by-verifier
    about: "Each verifier signs its own counter."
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
      counters: {f01001: {f01000: 3}, f01002: {f01000: 7}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01ec9f83ac3eb521f260f2718307cb6ce73034c549f2fca74ba855dbf7963407d942c49290aa208770f2e7fc027f9040aabc0a24196b47dfd7217393f372b7f21800"}
        second: {verifier: f01002, signature: "0x01646aa9ea5e0a605fa1f3576be57ff265056ca3669e98f3f61ca04fc73133cd2c755caecf02ad7d713da9663240f45e3b3950388c32ada6ea871a750c351276eb01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0106c52ed890f04de1ba5a9765419c066dfd37c979dc6dd5dcccdb64be72d88b4f14778ae104a90553bba262406d7f01d280d8285d643e7440fcb6dc50edf5969d00"}
        second: {verifier: f01002, signature: "0x01646aa9ea5e0a605fa1f3576be57ff265056ca3669e98f3f61ca04fc73133cd2c755caecf02ad7d713da9663240f45e3b3950388c32ada6ea871a750c351276eb01"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0106c52ed890f04de1ba5a9765419c066dfd37c979dc6dd5dcccdb64be72d88b4f14778ae104a90553bba262406d7f01d280d8285d643e7440fcb6dc50edf5969d00"}
        second: {verifier: f01002, signature: "0x01619a4d6a215859c6e4a49e04814269eca30e3b490d3aa73bcda0f229654368c977bcaa568709b3ebf7eb32366663c4c333b564143b0fc68cca6609959b284db301"}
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
      counters: {f01001: {f01000: 4}, f01002: {f01000: 8}}
  - name: counters-differ-by-client
    about: "A counter for one client does not count for another."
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
      counters: {f01001: {f0102: 5}, f01002: {f0102: 5}}
    steps:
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
      counters: {f01001: {f0102: 5, f01000: 1}, f01002: {f0102: 5, f01000: 1}}
  - name: counter-follows-verifier-across-pairs
    about: "A verifier carries its counter into a removal with another partner."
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
      verifiers: {f0102: "1048576", f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f0102, signature: "0x01993812f1e8d343c292c4fd3d574dbb7ec4d63dbf3e87796dfa2e79f8b72daf2d2fb99b4c80e0232b0bf82eff6ff0f0aab5f000102afc1762ef7d04aafdb7b1aa01"}
        second: {verifier: f01001, signature: "0x010ffeacb2200b64bcdce38d03153613b95c93ed1efd3977da98d0e44a8f9fce901e21f084879d87bb9caac4f6e31034043ba96eaaa7f69046d6ac1995d666d9aa01"}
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
      verifiers: {f0102: "1048576", f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "2097152"}
      counters: {f0102: {f01000: 1}, f01001: {f01000: 2}, f01002: {f01000: 1}}
  - name: counter-pair-is-ordered
    about: "The counter of the client for the verifier is not that of the verifier for the client."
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
      counters: {f01000: {f01001: 9}}
    steps:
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
      counters: {f01000: {f01001: 9}, f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: refusal-uses-no-counter
    about: "A first signature that was accepted in a refused message works again."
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
        second: {verifier: f01002, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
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
  - name: counters-outlive-the-verifier
    about: "A verifier that is removed and appointed again continues its count."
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
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
    steps:
      - {op: remove_verifier, from: f080, address: f01001, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01001, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01622c11f5689a5f70f9b7de196df8117e2f42c10f103f87fb53371fc1e25dd42701778b4176efa711fc1e6431584d8ebcd5ba8b781988ebd65c2946100ff218e000"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x010ffeacb2200b64bcdce38d03153613b95c93ed1efd3977da98d0e44a8f9fce901e21f084879d87bb9caac4f6e31034043ba96eaaa7f69046d6ac1995d666d9aa01"}
        second: {verifier: f01002, signature: "0x01622c11f5689a5f70f9b7de196df8117e2f42c10f103f87fb53371fc1e25dd42701778b4176efa711fc1e6431584d8ebcd5ba8b781988ebd65c2946100ff218e000"}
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
      verifiers: {f01001: "1048576", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 2}, f01002: {f01000: 2}}
  - name: counters-outlive-the-client
    about: "Old signatures do not work against a client that is removed and granted to again."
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
      clients: {f01000: "1048576"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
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
        first: {verifier: f01001, signature: "0x010ffeacb2200b64bcdce38d03153613b95c93ed1efd3977da98d0e44a8f9fce901e21f084879d87bb9caac4f6e31034043ba96eaaa7f69046d6ac1995d666d9aa01"}
        second: {verifier: f01002, signature: "0x01622c11f5689a5f70f9b7de196df8117e2f42c10f103f87fb53371fc1e25dd42701778b4176efa711fc1e6431584d8ebcd5ba8b781988ebd65c2946100ff218e000"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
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
      verifiers: {f01001: "3145728", f01002: "4194304"}
      clients: {}
      counters: {f01001: {f01000: 2}, f01002: {f01000: 2}}
  - name: counters-outlive-a-deal
    about: "Counters stay when a deal uses up the client."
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
      - {op: use_bytes, from: f05, address: f01000, size: "4194304", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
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
      counters: {f01001: {f01000: 2}, f01002: {f01000: 2}}
