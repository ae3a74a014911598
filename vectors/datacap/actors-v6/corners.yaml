# Written by refstep, which replaces it only while this checksum holds: 4c09da076c1970f2
format: 1
ruleset: datacap
version: actors-v6
params:
  min_size: "1048576"
  max_signers: 256
  removal: false
  deal_methods: true
  wrong_caller: sys_forbidden
  unknown_method: sys_invalid_method
  unknown_receiver: sys_invalid_receiver
  signer_not_verifier: illegal_argument
  counter_encoding: tuple
  removal_target: client
  negative_removal: grows
  returned_address: as_given
  removal_root_threshold: 0
  token_actor: false
  actors_must_exist: false
  signature_scheme: type_byte
  multisig_caller: signable
  zero_key: illegal_argument
  max_signature_bytes: 200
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
  f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy: newcomer.key
  f01002: nick
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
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
        expect: {outcome: illegal_argument}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
      - op: remove_verifier
        from: f080
        address: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        expect: {outcome: illegal_argument}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
      - op: add_client
        from: f01001
        address: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        allowance: "1048576"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
      - op: add_signer
        from: f080
        signer: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        increase: false
        expect: {outcome: illegal_argument}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
      - op: propose
        from: f0101
        to: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        value: "0"
        call: {op: remove_verifier, address: f01002}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: illegal_argument}}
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
        expect: {outcome: illegal_argument}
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
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: ok, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-ACCOUNT-TELLS-KEY]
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
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: sys_invalid_method}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
      - op: propose
        from: f0101
        to: f01000
        value: "0"
        call: {op: remove_verifier, address: f01002}
        expect: {outcome: ok, txn: 1, applied: true, inner: {outcome: sys_invalid_method}}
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
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: sys_invalid_method}}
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
        expect: {outcome: ok, txn: 1, applied: true, inner: {outcome: sys_invalid_method}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-METHOD-EXISTS, DATACAP-INNER-FAILURE]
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
