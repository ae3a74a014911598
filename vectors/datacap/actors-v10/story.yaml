# Written by refstep, which replaces it only while this checksum holds: dcd6a9ad43494b56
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
          first: {verifier: f01001, signature: "0x0117ab78e0cb313bff2dd96b09ced3d82e9e51a4d37511e4c4433a7bc326bcd68f4fcb163fc14766d06dc9fea5586cd247c57416a54e999b79d24b8a4ba4c1f21600"}
          second: {verifier: f01002, signature: "0x01b31243517270b768c1aea90e37ba1b08f442d93a463c4604fbcb539b5652a4d54a1bce62f8baffff6521ef124dca2a3143c6b0d4156ab5b17ecdfe3b53616cc101"}
        expect: {outcome: ok, txn: 2, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 2
        hash: "0x24b4778286f4f8e33165397030a35d639958380cd6794d83233d532807c48c16"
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0xe7b82f8304fb8ca46cd279aa2605848feee4010113e877e1440cd40f56552548"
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: approve, from: f0101, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
      - op: remove_datacap
        from: f0101
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
              first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
              second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
              first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
              second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f0102, signature: "0x0112d8aebaca3140ca0002bef667f3e80a89813f0bc33eecc3b3ebfde4fc3a13781e06ff0bfd95f324ed366ce021e2b0be4434062541f1849002767cc326837d2001"}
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
          first: {verifier: f0101, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
          second: {verifier: f0102, signature: "0x0112d8aebaca3140ca0002bef667f3e80a89813f0bc33eecc3b3ebfde4fc3a13781e06ff0bfd95f324ed366ce021e2b0be4434062541f1849002767cc326837d2001"}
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
          first: {verifier: f01001, signature: "0x0115590594fa0997d42796fbd9864adea30a4e5b547de7b78a215407763683cacd5ef72eebd485932a852c8f7366469877dbd479dac33a449188b59d8b9fd42d5501"}
          second: {verifier: f01002, signature: "0x01e4aea33b7da2be4dc3c90c52ed6dd1576ebbf6a1e12f8b6163c6ed137df505545055f3a8f5c1ed3a4a26a842dc101a9cbf48e70a8dc5afbd626237dd79beffe600"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          first: {verifier: f01001, signature: "0x01fb7c2cd120cf9778569bf1d66ecc2666edf1fedcd7f7b35d8cc687ed1d7207636080e5bbcc860a86de7faa5b27731f604287a27a76c17472ed02ade8698426f501"}
          second: {verifier: f01002, signature: "0x01dc4b1689873acde2a38cc07a6ba0dfd88e4ee59e7419f4995fdaf584b87a28055f44cde586dd099e7293ccb872785a8702de6b6c1cbbb3a218cb28dbadc4760601"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: cancel, from: f0101, txn: 0, hash: "0xe7b82f8304fb8ca46cd279aa2605848feee4010113e877e1440cd40f56552548", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - op: propose
        from: f0102
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f01000
          amount: "1048576"
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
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
          first: {verifier: f01001, signature: "0x012b1d60840aba2608d1cb4829af98519a6c2356b695851fa63c9971cc5d6b4a573f2d348be6e35c1f9ee17bc79b34c3171025ce5f7d61439a05d6424ddcdf99e700"}
          second: {verifier: f01002, signature: "0x013ba47eb955981e8c4467528526c6e3e450d67a2a145b2adee888b32870609195753956816c89ac65a1b6dc15e620d76182eb0fbe202e1ae23f7b44d24bfaf62d00"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0xec29e8fae38bda3358717cb0beb43fa9f86f8fca1cc37e81791e4a5d57a3bda0"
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
          first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
          second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f01000, removed: "1048576"}}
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
