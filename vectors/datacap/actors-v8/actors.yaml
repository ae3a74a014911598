# Written by refstep, which replaces it only while this checksum holds: 41b43053be369499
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
  f01002: nick
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
  f0300: vault
cases:
  - name: multisig-as-verifier
    about: "A multisig becomes a verifier by its f2 address, grants, and is removed again."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa, allowance: "2097152", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]}
      - {op: add_client, from: f0300, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - {op: remove_verifier, from: f080, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa, expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "5242880"}
      counters: {}
  - name: multisig-as-client
    about: "A multisig takes a grant."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728", f01002: "4194304"}
      clients: {f0300: "1048576", f01000: "4194304"}
      counters: {}
  - name: removal-from-a-multisig
    about: "The verifiers sign the client's ID, also where the removal names its f2 address."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f0300: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01635bfec0399b31192cbe5508c57554a49663137d201f999f27cdd75876b1dd2431068a030815246f4550f30dd7fb3d521c2107da24fc2893f75fa64bddc5fbf101"}
        second: {verifier: f01002, signature: "0x01c7a2bb44364538dfa99e8bed63ebb32ce5f4da7e756c64e9886fcb3a6aac46df5c943c7fa8d5625884696d8cb2b7980f4a0ea7cf08e40ece30b6248235ccf9db00"}
        expect: {outcome: ok, client: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa, removed: "1048576"}
        rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f0300: "3145728"}
      counters: {f01001: {f0300: 1}, f01002: {f0300: 1}}
  - name: multisig-cannot-sign-a-removal
    about: "A verifier that is a multisig has no key, and does not authenticate."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f0300: "4194304", f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f0300, signature: "0x01c39c89b4636656f1fe2d5e9ed42f305a4983ac09ea0e14ab9af43ecfe492f0ce362cd5929f1a92349f80a0af089c90a0c012e133970261008279f489ce0f2c1501"}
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
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f0300: "4194304", f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: multisig-as-key-holder
    about: "Another multisig joins the root's signers, and proposes."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa, increase: true, expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-ADD-SIGNER]}
      - {op: propose, from: f0300, to: f06, value: "0", call: {op: remove_verifier, address: f01002}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: approve
        from: f0101
        txn: 0
        hash: "0x5ea6539f8dd9c671bc42cd9f805e08f8ee63ad81b5d0916d41e83dc6e07c7996"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101, f0300], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: unknown-f2
    about: "The VM makes no actor for an f2 address, in any role."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f2fmvswkzlfmvswkzlfmvswkzlfmvswkzlpm5mlpy, allowance: "1048576", expect: {outcome: unspecified}, rules: [DATACAP-NEW-ACCOUNT-ADDRESS]}
      - {op: remove_verifier, from: f080, address: f2fmvswkzlfmvswkzlfmvswkzlfmvswkzlpm5mlpy, expect: {outcome: unspecified}, rules: [DATACAP-NEW-ACCOUNT-ADDRESS]}
      - {op: add_client, from: f01001, address: f2fmvswkzlfmvswkzlfmvswkzlfmvswkzlpm5mlpy, allowance: "1048576", expect: {outcome: unspecified}, rules: [DATACAP-NEW-ACCOUNT-ADDRESS]}
      - {op: add_signer, from: f080, signer: f2fmvswkzlfmvswkzlfmvswkzlfmvswkzlpm5mlpy, increase: false, expect: {outcome: unspecified}, rules: [DATACAP-NEW-ACCOUNT-ADDRESS]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: f410-before-the-evm
    about: "Before there were f4 addresses, parameters that hold one do not decode."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi, allowance: "1048576", expect: {outcome: serialization}, rules: [DATACAP-NEW-ACCOUNT-PROTOCOL]}
      - {op: add_signer, from: f0101, signer: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi, increase: false, expect: {outcome: serialization}, rules: [DATACAP-NEW-ACCOUNT-PROTOCOL]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: remove_verifier, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: serialization}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-NEW-ACCOUNT-PROTOCOL, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: calls-to-another-multisig
    about: "Another multisig cannot read the registry's parameters, and takes no orders from the root."
    needs: [actors, corners]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f0300
        value: "0"
        call: {op: remove_verifier, address: f01002}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: serialization}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
      - op: propose
        from: f0101
        to: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa
        value: "0"
        call: {op: change_threshold, threshold: 1}
        expect: {outcome: ok, txn: 1, applied: true, inner: {outcome: forbidden}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
      - op: propose
        from: f0101
        to: f0300
        value: "0"
        call: {op: approve, txn: 0, hash: "0x"}
        expect: {outcome: ok, txn: 2, applied: true, inner: {outcome: forbidden}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
      - op: propose
        from: f0101
        to: f0300
        value: "0"
        call: {op: propose, to: f06, value: "-1", call: {op: remove_verifier, address: f01002}}
        expect: {outcome: ok, txn: 3, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 4, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: call-to-an-unknown-f2
    about: "A proposal may name an f2 address that no actor has, and its call then finds no receiver."
    needs: [actors, corners]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f2fmvswkzlfmvswkzlfmvswkzlfmvswkzlpm5mlpy
        value: "0"
        call: {op: remove_verifier, address: f01002}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: unspecified}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-NEW-ACCOUNT-ADDRESS, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
