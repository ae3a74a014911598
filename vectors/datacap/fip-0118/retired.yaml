# Written by refstep, which replaces it only while this checksum holds: e92aded7de1586f8
format: 1
ruleset: datacap
version: fip-0118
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
  disabled: [add_verifier, remove_verifier, add_client, remove_datacap]
names:
  f0101: ann
  f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla: ann.key
  f0102: ben
  f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca: ben.key
  f01000: carl
  f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy: carl.key
  f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy: newcomer.key
  f01002: nick
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
cases:
  - name: no-new-verifier
    about: "The root cannot make a verifier, or change an allowance."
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
      - {op: add_verifier, from: f080, address: f0102, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ENABLED]}
      - {op: add_verifier, from: f080, address: f01001, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ENABLED]}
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
  - name: verifiers-stay
    about: "The root cannot remove a verifier."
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
      - {op: remove_verifier, from: f080, address: f01001, expect: {outcome: forbidden}, rules: [DATACAP-ENABLED]}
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
  - name: no-grant
    about: "A verifier cannot grant what it has left."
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
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ENABLED]}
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
  - name: no-removal
    about: "A removal with two right signatures takes nothing, and moves no counter."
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
        expect: {outcome: forbidden}
        rules: [DATACAP-ENABLED]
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
  - name: before-any-other-check
    about: "A size under the minimum, a stranger and a missing verifier all get the same refusal."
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
      - {op: add_verifier, from: f080, address: f0102, allowance: "0", expect: {outcome: forbidden}, rules: [DATACAP-ENABLED]}
      - {op: add_client, from: f0102, address: f01000, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ENABLED]}
      - {op: remove_verifier, from: f080, address: f0102, expect: {outcome: forbidden}, rules: [DATACAP-ENABLED]}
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
  - name: before-an-address-is-resolved
    about: "No account is made for a new key, and an f2 address that no actor has is not looked up."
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
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ENABLED]}
      - {op: add_client, from: f01001, address: f2fmvswkzlfmvswkzlfmvswkzlfmvswkzlpm5mlpy, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ENABLED]}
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
  - name: after-decoding
    about: "Parameters that do not decode are refused for that."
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
  - name: pending-removal-comes-to-nothing
    about: "A removal that was proposed earlier still executes, and the multisig reports the refusal."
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
        expect: {outcome: ok, applied: true, inner: {outcome: forbidden}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ENABLED, DATACAP-INNER-FAILURE]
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
