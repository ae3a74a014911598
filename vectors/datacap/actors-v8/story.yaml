# Written by refstep, which replaces it only while this checksum holds: 329563dbc4059c7e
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
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
cases:
  - name: two-notaries-and-two-key-holders
    about: "Key holders appoint two notaries, one grants DataCap, and all four remove it again."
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
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "4194304"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x64c48c39034119e3b8a2b6a8b8aa8d3f5267747e7e8da92929fdef53155307bd"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
      - op: propose
        from: f0102
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01002, allowance: "1048576"}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0101
        txn: 1
        hash: "0x3c4bfdae6a5ee1091a18b08ba5f9f0fce73e591f01d7320bbe83de4da2f515ce"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
      - {op: add_client, from: f01001, address: f01000, allowance: "3145728", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "3145728"
          first: {verifier: f01001, signature: "0x0146cc5c86341a5122b6bd24bcca2ab83a3120dea0948520828a36fb8f0ef39c625e308bd193311ecd4b7d8b207e4e5885658a8457f8e5cb49314f0e4ac2216ee401"}
          second: {verifier: f01002, signature: "0x01f63ffe2c09a0e2ded388b5d5353d81576810028c4c6aa25010618ff068ab3bd961f987b581dff10957c3c8b59ac84919e3702fb320b69276124c48cc1cb9b8bf01"}
        expect: {outcome: ok, txn: 2, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 2
        hash: "0xbcd625963e0221325d494249b83d20b340700ff6654542257eb61795ddf2cd1f"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "3145728"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 3, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: second-key-holder-removes
    about: "The second approval removes the DataCap and passes on what the registry returned."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0xb021128fe06d6e2d4ab05e2cd5240ec542ae13ea7ff374b642ec87cd05bf1868"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "1048576"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: one-key-holder-removes-nothing
    about: "With two notaries and one key holder nothing happens, however that key holder tries."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: approve, from: f0101, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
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
      multisig:
        signers: [f0101, f0102]
        threshold: 2
        next_txn: 1
        pending:
          - id: 0
            to: f06
            value: "0"
            call:
              op: remove_datacap
              client: f01000
              amount: "1048576"
              first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
              second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
            approved: [f0101]
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: notaries-are-not-key-holders
    about: "The notaries can neither propose nor approve their removal."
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
      - op: propose
        from: f01001
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: forbidden}
        rules: [DATACAP-MULTISIG-SIGNER]
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: approve, from: f01002, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig:
        signers: [f0101, f0102]
        threshold: 2
        next_txn: 1
        pending:
          - id: 0
            to: f06
            value: "0"
            call:
              op: remove_datacap
              client: f01000
              amount: "1048576"
              first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
              second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
            approved: [f0101]
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: one-notary-removes-nothing
    about: "Two key holders cannot make up for a missing second notary."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f0102, signature: "0x01993812f1e8d343c292c4fd3d574dbb7ec4d63dbf3e87796dfa2e79f8b72daf2d2fb99b4c80e0232b0bf82eff6ff0f0aab5f000102afc1762ef7d04aafdb7b1aa01"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: not_found}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-SECOND-IS-VERIFIER, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: notaries-who-are-key-holders
    about: "Two people who each hold both roles are enough."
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
      verifiers: {f0101: "1048576", f0102: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f0101, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
          second: {verifier: f0102, signature: "0x01993812f1e8d343c292c4fd3d574dbb7ec4d63dbf3e87796dfa2e79f8b72daf2d2fb99b4c80e0232b0bf82eff6ff0f0aab5f000102afc1762ef7d04aafdb7b1aa01"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "1048576"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f0101: "1048576", f0102: "1048576"}
      clients: {f01000: "3145728"}
      counters: {f0101: {f01000: 1}, f0102: {f01000: 1}}
  - name: granting-notary-is-not-needed
    about: "Two other notaries remove what a third has granted, and it gets nothing back."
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
      verifiers: {f0102: "2097152", f01001: "1048576", f01002: "1048576"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f0102, address: f01000, allowance: "2097152", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "2097152"
          first: {verifier: f01001, signature: "0x016952cb96941a9e0e1edb9d236680dfd741bccc8ae31e1a7fca4bfaba0f9b0e7344497aa7ff485d6a43e093ca32a4e898f6281e97ed3610a8e964ea0ed0483f1000"}
          second: {verifier: f01002, signature: "0x017fe921eac97159ce3ad57a2a96a0a327b96a6077077fb8e287e16ac775e1336252e86cd927bfc13df7d4fdeb036566858b722d0814d16c34518dea546e2fe13800"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "2097152"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f0102: "0", f01001: "1048576", f01002: "1048576"}
      clients: {}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: lone-key-holder-at-threshold-one
    about: "At a threshold of 1 the code lets one key holder remove DataCap, and the text does not."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: ok, client: f01000, removed: "1048576"}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: threshold-lowered-while-pending
    about: "The text looks at the threshold when the removal runs, not when it was proposed."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: change_threshold, from: f080, threshold: 1, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
      - op: approve
        from: f0101
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "1048576"}}
        rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: same-signatures-proposed-twice
    about: "Of two proposals with the same signatures, only the first to run removes anything."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 1
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "1048576"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-FIRST-SIGNATURE, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 2, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: signatures-made-in-advance
    about: "Notaries can sign the next counter before the removal that uses this one has run."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x010ffeacb2200b64bcdce38d03153613b95c93ed1efd3977da98d0e44a8f9fce901e21f084879d87bb9caac4f6e31034043ba96eaaa7f69046d6ac1995d666d9aa01"}
          second: {verifier: f01002, signature: "0x01622c11f5689a5f70f9b7de196df8117e2f42c10f103f87fb53371fc1e25dd42701778b4176efa711fc1e6431584d8ebcd5ba8b781988ebd65c2946100ff218e000"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "1048576"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "2097152"}
      counters: {f01001: {f01000: 2}, f01002: {f01000: 2}}
  - name: cancelling-does-not-revoke-signatures
    about: "The signatures of a cancelled proposal work in the next."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: cancel, from: f0101, txn: 0, hash: "0xb021128fe06d6e2d4ab05e2cd5240ec542ae13ea7ff374b642ec87cd05bf1868", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - op: propose
        from: f0102
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0101
        txn: 1
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "1048576"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 2, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: notary-dismissed-while-pending
    about: "A removal fails if a notary is dismissed before the last approval."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: remove_verifier, from: f080, address: f01001, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: not_found}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-FIRST-IS-VERIFIER, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: client-spends-while-pending
    about: "A removal takes only what deals have left by the last approval."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "4194304"
          first: {verifier: f01001, signature: "0x011c110435f8759244963071d9d67d7e8a66df31a92e2340d8814a7902da96468e0e0d8365c8735fc9fa0491ff4e0dea564a1dd7ce7fc5f8d358be153f16e65fbb01"}
          second: {verifier: f01002, signature: "0x01e4eedeeba3a03fed6d00b6cf42a59c385089575a5b8e6e58a5e3a0edc36a7116386d5ff3e099c757bdb4179ee6d05246261274ffa61678261850a59d0aea44d801"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: use_bytes, from: f05, address: f01000, size: "3145728", expect: {outcome: ok}, rules: [DATACAP-USE]}
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "1048576"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: client-is-topped-up-while-pending
    about: "A removal takes no more than was signed, so a later grant stays."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "4194304"
          first: {verifier: f01001, signature: "0x011c110435f8759244963071d9d67d7e8a66df31a92e2340d8814a7902da96468e0e0d8365c8735fc9fa0491ff4e0dea564a1dd7ce7fc5f8d358be153f16e65fbb01"}
          second: {verifier: f01002, signature: "0x01e4eedeeba3a03fed6d00b6cf42a59c385089575a5b8e6e58a5e3a0edc36a7116386d5ff3e099c757bdb4179ee6d05246261274ffa61678261850a59d0aea44d801"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "4194304"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "3145728", f01002: "4194304"}
      clients: {f01000: "1048576"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: failed-removal-keeps-counters
    about: "A bad second signature fails the inner call and rolls back both counters."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-SECOND-SIGNATURE, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: malformed-signature-is-found-late
    about: "An empty signature can be proposed, and fails to decode only on execution."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0xd50b0fc247aa24b31d602f40e5d09c69a81c1ca62ec29fc4347b5150fb5f70a3"
        expect: {outcome: ok, applied: true, inner: {outcome: serialization}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-SIGNATURE-DECODES, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: returned-address-through-the-multisig
    about: "The multisig passes on the address in the form that the registry returned."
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
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
          amount: "1048576"
          first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
          second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, removed: "1048576"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-RESOLVE-KEY, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
