# Written by refstep, which replaces it only while this checksum holds: 579c7110f1e0a383
format: 1
ruleset: datacap
version: actors-v18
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
  actors_must_exist: true
  signature_scheme: account
  multisig_caller: any
  zero_key: assertion_failed
  max_signature_bytes: null
  pubkey_call: illegal_argument
  numbered_methods: false
  delegated_addresses: true
  multisig_fallback: true
names:
  f0101: ann
  f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla: ann.key
  f0102: ben
  f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca: ben.key
  f01000: carl
  f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy: carl.key
  f05: market
  f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy: newcomer.key
  f01002: nick
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
  f07: token
cases:
  - name: zero-key-in-any-role
    about: "The VM makes no account for the BLS zero address."
    needs: [corners]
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
      - op: add_verifier
        from: f080
        address: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        allowance: "1048576"
        expect: {outcome: assertion_failed}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
      - op: remove_verifier
        from: f080
        address: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        expect: {outcome: assertion_failed}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
      - op: add_client
        from: f01001
        address: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        allowance: "1048576"
        expect: {outcome: assertion_failed}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
      - op: add_signer
        from: f080
        signer: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        increase: false
        expect: {outcome: assertion_failed}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
      - op: propose
        from: f0101
        to: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        value: "0"
        call: {op: remove_verifier, address: f01002}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: assertion_failed}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-NEW-ACCOUNT-KEY, DATACAP-INNER-FAILURE]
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
      clients: {f01000: "4194304"}
      counters: {}
  - name: zero-key-before-the-caller
    about: "The address is resolved before the registry looks at its caller."
    needs: [corners]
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
      - op: add_verifier
        from: f0101
        address: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        allowance: "1048576"
        expect: {outcome: assertion_failed}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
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
  - name: zero-key-as-removal-target
    about: "The BLS zero address is no target, although both signatures cover the ID that it would get."
    needs: [corners]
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
        client: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        amount: "1"
        first: {verifier: f01001, signature: "0x0154fea0fa3c6c6a723ee7bb23bc0c0bad784d6c7744eaf724f4cc7ecb88d4860b768b993b89744020cd212f0c4060f8cd7b938cd1ff7b71b98d08dd67598925e500"}
        second: {verifier: f01002, signature: "0x010ab62797bce41597c5c62978c13aced5616788ee24ea3f217fce308460345e0b06a778c885bf6bec2a07540a78376fdc1a66798ba4bf4dedc5b545cb89a70ca501"}
        expect: {outcome: assertion_failed}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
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
  - name: high-s
    about: "A secp256k1 signature counts in its other form too, with n - s and the other recovery id."
    needs: [corners]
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
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2dba36b223a1ffe949eb1501b71aeda82483600d8a1486b293f6c8d2fff36ff1a3100"}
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
  - name: signature-of-201-bytes
    about: "The Go actors do not decode a signature over 200 bytes. The Rust ones do, and find it wrong."
    needs: [corners]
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
        second:
          verifier: f01002
          signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"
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
  - name: grant-to-built-in-actors
    about: "The market, the registry and the token each refuse the tokens of a grant."
    needs: [corners]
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
      - {op: add_client, from: f01001, address: f05, allowance: "1048576", expect: {outcome: unhandled_message}, rules: [DATACAP-GRANT-RECEIVER-TAKES-TOKENS]}
      - {op: add_client, from: f01001, address: f06, allowance: "1048576", expect: {outcome: serialization}, rules: [DATACAP-GRANT-RECEIVER-TAKES-TOKENS]}
      - {op: add_client, from: f01001, address: f07, allowance: "1048576", expect: {outcome: unhandled_message}, rules: [DATACAP-GRANT-RECEIVER-TAKES-TOKENS]}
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
  - name: token-as-verifier
    about: "The token actor exists, and so may be made a verifier."
    needs: [corners]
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
      - {op: add_verifier, from: f080, address: f07, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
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
      verifiers: {f07: "1048576", f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: built-in-actors-do-not-authenticate
    about: "The market, the registry and the token have no method that checks a signature."
    needs: [corners]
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
      verifiers: {f05: "0", f06: "0", f07: "0", f01001: "0"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f05, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
        expect: {outcome: unhandled_message}
        rules: [DATACAP-REMOVE-SIGNER-IS-ACCOUNT]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f06, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
        expect: {outcome: unhandled_message}
        rules: [DATACAP-REMOVE-SIGNER-IS-ACCOUNT]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f07, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
        expect: {outcome: unhandled_message}
        rules: [DATACAP-REMOVE-SIGNER-IS-ACCOUNT]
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
      verifiers: {f05: "0", f06: "0", f07: "0", f01001: "0"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: value-at-the-threshold
    about: "The root holds no FIL, so a proposal that would send some at once is refused, and uses no id."
    needs: [corners]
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
      - {op: propose, from: f0101, to: f06, value: "1", call: {op: remove_verifier, address: f01002}, expect: {outcome: insufficient_funds}, rules: [DATACAP-EXECUTE-FUNDED]}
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
  - name: value-on-the-last-approval
    about: "A proposal with a value waits, and the approval that would send it is refused."
    needs: [corners]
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
      - {op: propose, from: f0101, to: f06, value: "1", call: {op: remove_verifier, address: f01002}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: approve, from: f0102, txn: 0, hash: "0x", expect: {outcome: insufficient_funds}, rules: [DATACAP-EXECUTE-FUNDED]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "1", call: {op: remove_verifier, address: f01002}, approved: [f0101]}]}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: method-2-of-an-account
    about: "Up to actors-v9 an account answers with its key, whatever the parameters. Later it wants none."
    needs: [corners]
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
        to: f01000
        value: "0"
        call: {op: add_verifier, address: f0102, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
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
      clients: {f01000: "4194304"}
      counters: {}
  - name: other-methods-of-an-account
    about: "An account has no method 8, and only in actors-v9 a method 3, which cannot read these parameters."
    needs: [corners]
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
        to: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        value: "0"
        call: {op: change_threshold, threshold: 2}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: unhandled_message}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
      - op: propose
        from: f0101
        to: f01000
        value: "0"
        call: {op: remove_verifier, address: f01002}
        expect: {outcome: ok, txn: 1, applied: true, inner: {outcome: unhandled_message}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 2, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: call-to-a-new-key
    about: "The account that is made for a call's receiver goes again when it refuses the call."
    needs: [corners]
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
        to: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        value: "0"
        call: {op: change_threshold, threshold: 2}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: unhandled_message}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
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
      clients: {f01000: "4194304"}
      counters: {}
  - name: call-to-the-token
    about: "The token has a method 3 only in actors-v9, and never a method 4."
    needs: [corners]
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
        to: f07
        value: "0"
        call: {op: remove_verifier, address: f01002}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: unhandled_message}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
      - op: propose
        from: f0101
        to: f07
        value: "0"
        call: {op: add_client, address: f0102, allowance: "1048576"}
        expect: {outcome: ok, txn: 1, applied: true, inner: {outcome: unhandled_message}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 2, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: call-to-the-market
    about: "The market has methods of these numbers, and cannot read their parameters."
    needs: [corners]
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
        to: f05
        value: "0"
        call: {op: remove_verifier, address: f01002}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: serialization}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
      - op: propose
        from: f0101
        to: f05
        value: "0"
        call: {op: swap_signer, old: f0102, new: f01000}
        expect: {outcome: ok, txn: 1, applied: true, inner: {outcome: serialization}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 2, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: registry-call-to-the-root
    about: "The root takes the number for one of its own methods, and cannot read the parameters."
    needs: [corners]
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
        to: f080
        value: "0"
        call: {op: remove_verifier, address: f01002}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: serialization}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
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
      clients: {f01000: "4194304"}
      counters: {}
  - name: multisig-call-to-the-registry
    about: "The registry cannot read a multisig's parameters, if it has a method of that number."
    needs: [corners]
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
        call: {op: cancel, txn: 0, hash: "0x"}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: serialization}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: change_threshold, threshold: 2}
        expect: {outcome: ok, txn: 1, applied: true, inner: {outcome: serialization}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 2, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: root-votes-without-being-a-signer
    about: "The root's own vote is refused like that of any other stranger."
    needs: [corners]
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
        to: f080
        value: "0"
        call: {op: propose, to: f06, value: "0", call: {op: remove_verifier, address: f01002}}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: forbidden}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-MULTISIG-SIGNER, DATACAP-INNER-FAILURE]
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
      clients: {f01000: "4194304"}
      counters: {}
  - name: root-proposes-to-itself
    about: "A root that is its own signer proposes inside a proposal, and both execute."
    needs: [corners]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f080], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f080
        value: "0"
        call: {op: propose, to: f06, value: "0", call: {op: remove_verifier, address: f01002}}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: ok, txn: 1, applied: true, inner: {outcome: ok}}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f080], threshold: 1, next_txn: 2, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: root-approves-another-transaction
    about: "A root that is its own signer gives the last approval to another of its transactions."
    needs: [corners]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig:
        signers: [f0101, f0102, f080]
        threshold: 2
        next_txn: 2
        pending:
          - {id: 0, to: f06, value: "0", call: {op: remove_verifier, address: f01002}, approved: [f0101]}
          - {id: 1, to: f080, value: "0", call: {op: approve, txn: 0, hash: "0x"}, approved: [f0101]}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: approve
        from: f0102
        txn: 1
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, applied: true, inner: {outcome: ok}}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102, f080], threshold: 2, next_txn: 2, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
