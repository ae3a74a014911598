# Written by refstep, which replaces it only while this checksum holds: 759c85cdf421a3af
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
  f01002: nick
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
  f0301: stub
  f0300: vault
  f0302: wallet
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
        first: {verifier: f01001, signature: "0x014fe68282ff20a5ba0d573bb39aae1e7ed03c61746f00c029526c417327da377070d37f80df162be02cb76af10a3517afff85186c546cb17d0ca7b9fb23da1c4c00"}
        second: {verifier: f01002, signature: "0x01b253eae1d93c487a27be147ed5cdfed353bf15227e370873cd418cfd9939ff984b3fa7b723db5942fe6bca067cb5c5b3c074434f03eda8ceccbfa4de419dec9700"}
        expect: {outcome: ok, client: f0300, removed: "1048576"}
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
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f0300, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
        expect: {outcome: assertion_failed}
        rules: [DATACAP-REMOVE-SIGNER-IS-ACCOUNT]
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
  - name: new-f410-as-client
    about: "A grant to an unknown f410 address makes a placeholder, which a second grant finds."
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
      - {op: add_client, from: f01001, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-PLACEHOLDER, DATACAP-GRANT]}
      - {op: add_client, from: f01002, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f02000: {kind: placeholder, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi}}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728", f01002: "3145728"}
      clients: {f01000: "4194304", f02000: "2097152"}
      counters: {}
  - name: new-f410-as-verifier
    about: "An unknown f410 address becomes a placeholder and a verifier."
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
      - {op: add_verifier, from: f080, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-PLACEHOLDER, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f02000: {kind: placeholder, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi}}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304", f02000: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: new-f410-as-key-holder
    about: "An unknown f410 address becomes a placeholder and a signer."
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
      - {op: add_signer, from: f080, signer: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi, increase: false, expect: {outcome: ok}, rules: [DATACAP-NEW-PLACEHOLDER, DATACAP-ADD-SIGNER]}
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f02000: {kind: placeholder, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi}}
      root: f080
      multisig: {signers: [f0101, f02000], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: refusal-takes-the-placeholder-back
    about: "A refused grant leaves no placeholder, and uses no ID."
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
      - {op: add_client, from: f0102, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
      - {op: add_client, from: f01001, address: f410fjvgu2tknjvgu2tknjvgu2tknjvgu2tkny6m4wmy, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-PLACEHOLDER, DATACAP-GRANT]}
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors: {f02000: {kind: placeholder, address: f410fjvgu2tknjvgu2tknjvgu2tknjvgu2tkny6m4wmy}}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728", f01002: "4194304"}
      clients: {f01000: "4194304", f02000: "1048576"}
      counters: {}
  - name: f410-of-other-lengths
    about: "The VM makes a placeholder whatever the length of the f410 address, here 19 and 54 bytes."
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
      - {op: add_client, from: f01001, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytc4vbh5w, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-PLACEHOLDER, DATACAP-GRANT]}
      - op: add_client
        from: f01001
        address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeyteagezcq
        allowance: "1048576"
        expect: {outcome: ok}
        rules: [DATACAP-NEW-PLACEHOLDER, DATACAP-GRANT]
    post:
      next_id: 2002
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f02000: {kind: placeholder, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytc4vbh5w}
        f02001: {kind: placeholder, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeyteagezcq}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "2097152", f01002: "4194304"}
      clients: {f01000: "4194304", f02000: "1048576", f02001: "1048576"}
      counters: {}
  - name: f4-of-another-namespace
    about: "Only the namespace 10 gets placeholders."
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
      - {op: add_client, from: f01001, address: f411fjrgeytcmjrgeytcmjrgeytcmjrgeytcmxnl4psa, allowance: "1048576", expect: {outcome: unspecified}, rules: [DATACAP-NEW-ACCOUNT-ADDRESS]}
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
  - name: ethereum-account-as-verifier
    about: "An Ethereum account is made a verifier by its f410 address, and grants to a placeholder."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q, allowance: "2097152", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]}
      - {op: add_client, from: f0302, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0302: "1048576", f01001: "4194304", f01002: "4194304"}
      clients: {f0301: "1048576", f01000: "4194304"}
      counters: {}
  - name: ethereum-account-as-client
    about: "An Ethereum account takes a grant, and loses it by a removal."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
      - op: remove_datacap
        from: f080
        client: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01962db6269af850f971f818d8f783771d084c975563a89b1b7bc6dc72acfc1cb710f8312283eee0c21fada3f7baea59d8015ea85cff65902bd0b0a25c46fac27e01"}
        second: {verifier: f01002, signature: "0x018559c0f083c5fa0bad53d725785f7b0bf4ea6d74667e0d62eb72ae173531256d5a4b7497c8079eabf39fe8df4a846e079c3b6c2ea5d12bef1026cb0d68ea25dd00"}
        expect: {outcome: ok, client: f0302, removed: "1048576"}
        rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f0302: 1}, f01002: {f0302: 1}}
  - name: ethereum-account-as-key-holder
    about: "An Ethereum account proposes, and cancels."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101, f0302], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: propose, from: f0302, to: f06, value: "0", call: {op: remove_verifier, address: f01002}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: cancel, from: f0302, txn: 0, hash: "0xa9673078e5b42dc560cdd8331a2cbc94ba85c6dcd649279c4c598274892bf62e", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101, f0302], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: placeholder-does-not-authenticate
    about: "A placeholder takes any call, which is no consent to a removal (builtin-actors#1216)."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0301: "4194304", f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f0301, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
        second: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        expect: {outcome: assertion_failed}
        rules: [DATACAP-REMOVE-SIGNER-IS-ACCOUNT]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second:
          verifier: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa
          signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"
        expect: {outcome: assertion_failed}
        rules: [DATACAP-REMOVE-SIGNER-IS-ACCOUNT]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0301: "4194304", f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: ethereum-account-does-not-authenticate
    about: "An Ethereum account has no method that checks a signature."
    needs: [actors]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0302: "4194304", f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f0302, signature: "0x01e955d69e794aa4682edf7b84d0d1ccdaadb81e5f98849563d907ab56593a4271121f17a32cdf6d1dc60ed568a4f4dead38b994982ab0dfca4400c932e6dc754a01"}
        expect: {outcome: assertion_failed}
        rules: [DATACAP-REMOVE-SIGNER-IS-ACCOUNT]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0302: "4194304", f01001: "4194304"}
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
  - name: calls-to-a-placeholder
    about: "A placeholder, old or new, takes a call and does nothing."
    needs: [actors, corners]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f0301
        value: "0"
        call: {op: remove_verifier, address: f01002}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-PLACEHOLDER-TAKES-ALL]
      - op: propose
        from: f0101
        to: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi
        value: "0"
        call: {op: change_threshold, threshold: 0}
        expect: {outcome: ok, txn: 1, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-NEW-PLACEHOLDER, DATACAP-PLACEHOLDER-TAKES-ALL]
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
        f02000: {kind: placeholder, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 2, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: call-to-an-ethereum-account
    about: "An Ethereum account has none of these methods."
    needs: [actors, corners]
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f0302
        value: "0"
        call: {op: add_verifier, address: f0102, allowance: "1048576"}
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
      actors:
        f0300: {kind: multisig, address: f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa}
        f0301: {kind: placeholder, address: f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa}
        f0302: {kind: eth_account, address: f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304", f01002: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
