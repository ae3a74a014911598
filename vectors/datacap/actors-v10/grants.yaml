# Written by refstep, which replaces it only while this checksum holds: 8cb3dd59731d96e5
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
  f01000: carl
  f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy: carl.key
  f05: market
  f01999: nobody
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f080: root
cases:
  - name: grant-of-exactly-the-minimum
    about: "A grant of exactly the minimum size is accepted (specs-actors#726)."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "1048576"}
      counters: {}
  - name: grant-just-over-minimum
    about: "A grant need not be a multiple of the minimum size."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048577", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145727"}
      clients: {f01000: "1048577"}
      counters: {}
  - name: grant-just-under-minimum
    about: "A grant one byte under the minimum size is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: zero-grant
    about: "A grant of nothing is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "0", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: negative-grant
    about: "A verifier cannot take DataCap back with a negative grant."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "2097152"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "-1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "2097152"}
      counters: {}
  - name: small-top-up
    about: "The minimum size holds for the grant, not for the resulting balance."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "2097152"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "2097152"}
      counters: {}
  - name: grant-just-under-allowance
    about: "A verifier keeps a rest of one byte."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "4194303", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1"}
      clients: {f01000: "4194303"}
      counters: {}
  - name: grant-of-whole-allowance
    about: "A verifier that grants everything stays in the table at 0."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "4194304", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "0"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: grant-just-over-allowance
    about: "A grant one byte over the allowance is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "4194305", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: exhausted-verifier-is-still-a-verifier
    about: "A verifier at 0 is refused for its allowance, not as a stranger."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "0"}
      clients: {f01000: "1048576"}
      counters: {}
  - name: rest-under-minimum-is-stuck
    about: "An allowance under the minimum size cannot be granted at all."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1048575"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-MIN-SIZE]}
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1048575"}
      clients: {}
      counters: {}
  - name: grants-add-up
    about: "A second grant adds to the balance."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - {op: add_client, from: f01001, address: f01000, allowance: "2097152", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {f01000: "3145728"}
      counters: {}
  - name: grants-from-two-verifiers
    about: "Each verifier pays for its own grant to a shared client."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0101: "4194304", f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - {op: add_client, from: f0101, address: f01000, allowance: "2097152", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0101: "2097152", f01001: "3145728"}
      clients: {f01000: "3145728"}
      counters: {}
  - name: allowance-is-shared-by-clients
    about: "What one client got is no longer there for the next."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "3145728", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - {op: add_client, from: f01001, address: f0101, allowance: "1048577", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
      - {op: add_client, from: f01001, address: f0101, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "0"}
      clients: {f0101: "1048576", f01000: "3145728"}
      counters: {}
  - name: grant-around-2-pow-53
    about: "Against an allowance of 2^53, one byte more is refused and one byte less leaves one."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "9007199254740992"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "9007199254740993", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
      - {op: add_client, from: f01001, address: f01000, allowance: "9007199254740991", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1"}
      clients: {f01000: "9007199254740991"}
      counters: {}
  - name: balance-crosses-2-pow-53
    about: "A balance grows past 2^53 without rounding or wrapping."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "9007199253692417"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "9007199254740993"}
      counters: {}
  - name: grant-around-2-pow-63
    about: "Against an allowance of 2^63, one byte more is refused and one byte less leaves one."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "9223372036854775808"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "9223372036854775809", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
      - {op: add_client, from: f01001, address: f01000, allowance: "9223372036854775807", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1"}
      clients: {f01000: "9223372036854775807"}
      counters: {}
  - name: balance-crosses-2-pow-63
    about: "A balance grows past 2^63 without rounding or wrapping."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "9223372036853727233"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "9223372036854775809"}
      counters: {}
  - name: grant-around-2-pow-64
    about: "Against an allowance of 2^64, one byte more is refused and one byte less leaves one."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "18446744073709551616"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "18446744073709551617", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
      - {op: add_client, from: f01001, address: f01000, allowance: "18446744073709551615", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1"}
      clients: {f01000: "18446744073709551615"}
      counters: {}
  - name: balance-crosses-2-pow-64
    about: "A balance grows past 2^64 without rounding or wrapping."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "18446744073708503041"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "18446744073709551617"}
      counters: {}
  - name: grant-around-2-pow-128
    about: "Against an allowance of 2^128, one byte more is refused and one byte less leaves one."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "340282366920938463463374607431768211456"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "340282366920938463463374607431768211457", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
      - {op: add_client, from: f01001, address: f01000, allowance: "340282366920938463463374607431768211455", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1"}
      clients: {f01000: "340282366920938463463374607431768211455"}
      counters: {}
  - name: balance-crosses-2-pow-128
    about: "A balance grows past 2^128 without rounding or wrapping."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "340282366920938463463374607431767162881"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "340282366920938463463374607431768211457"}
      counters: {}
  - name: tokens-cross-2-pow-128
    about: "A balance is exact where its count of token units, at 10^18 a byte, passes 2^128."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "340282366920938463463"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "340282366920939512039"}
      counters: {}
  - name: largest-defined-balance
    about: "A balance of 2^900 - 1 is exact."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers:
        f01001: "8452712498170643941637436558664265704301557216577944354047371344426782440907597751590676094202515006314790319892114058862117560952042968596008623655407033230534186943984081346699704282822823056848387726531379014466368452684024987821414350380272583623832617294363807973375"
      clients: {}
      counters: {}
    steps:
      - op: add_client
        from: f01001
        address: f01000
        allowance: "8452712498170643941637436558664265704301557216577944354047371344426782440907597751590676094202515006314790319892114058862117560952042968596008623655407033230534186943984081346699704282822823056848387726531379014466368452684024987821414350380272583623832617294363807973375"
        expect: {outcome: ok}
        rules: [DATACAP-GRANT]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "0"}
      clients:
        f01000: "8452712498170643941637436558664265704301557216577944354047371344426782440907597751590676094202515006314790319892114058862117560952042968596008623655407033230534186943984081346699704282822823056848387726531379014466368452684024987821414350380272583623832617294363807973375"
      counters: {}
  - name: grant-from-largest-allowance
    about: "A grant is subtracted exactly from an allowance that fills the wire."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers:
        f01001: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625535"
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers:
        f01001: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662593576959"
      clients: {f01000: "1048576"}
      counters: {}
  - name: grant-at-the-wire-limit
    about: "A grant of 128 bytes decodes and is over the allowance, and one of 129 bytes does not decode."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - op: add_client
        from: f01001
        address: f01000
        allowance: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625535"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]
      - op: add_client
        from: f01001
        address: f01000
        allowance: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: stranger-cannot-grant
    about: "A caller that is not a verifier is not found."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f0101, address: f01000, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: root-cannot-grant
    about: "The root is not a verifier."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f080, address: f01000, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: client-cannot-pass-on
    about: "A balance is not an allowance."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01000, address: f0101, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: market-grants-as-verifier
    about: "Any kind of actor may grant if it is a verifier."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f05: "1048576"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f05, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f05: "0"}
      clients: {f01000: "1048576"}
      counters: {}
  - name: root-cannot-be-a-client
    about: "A grant to the root is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f080, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-ROOT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: account-root-cannot-be-a-client
    about: "A grant to a root that is an account is refused, and one to another account is not."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f0101
      multisig: null
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f0101, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-ROOT]}
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f0101
      multisig: null
      verifiers: {f01001: "3145728"}
      clients: {f01000: "1048576"}
      counters: {}
  - name: no-grant-to-oneself
    about: "A verifier cannot be its own client."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01001, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: no-grant-to-exhausted-verifier
    about: "A verifier at 0 cannot be a client."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01000: "0", f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01000: "0", f01001: "4194304"}
      clients: {}
      counters: {}
  - name: former-verifier-becomes-client
    about: "A removed verifier can be granted DataCap."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01000: "1048576", f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f01000, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "1048576"}
      counters: {}
  - name: new-client-cannot-be-appointed
    about: "A grant makes its receiver a client at once."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - {op: add_verifier, from: f080, address: f01000, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-CLIENT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "1048576"}
      counters: {}
  - name: grant-to-missing-actor
    about: "A grant to an ID without an actor works until DataCap is a token, and then costs no allowance."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01999, allowance: "1048576", expect: {outcome: unspecified}, rules: [DATACAP-GRANT-RECEIVER-EXISTS]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: decoding-before-size
    about: "A negative grant that is too long does not decode."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - op: add_client
        from: f01001
        address: f01000
        allowance: "-702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: size-before-root
    about: "A small grant is reported before the root as the address."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f080, allowance: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: size-before-caller
    about: "A small grant is reported before a caller that is no verifier."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f0101, address: f01000, allowance: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: size-before-existence
    about: "A small grant is reported before a missing actor."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01999, allowance: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: root-before-caller
    about: "The root as the address is reported before a caller that is no verifier."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f0101, address: f080, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-ROOT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: caller-before-verifier-as-client
    about: "A caller that is no verifier is reported before a verifier as the address."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f0101, address: f01001, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: verifier-as-client-before-allowance
    about: "A verifier as the address is reported before a grant over the allowance."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01001, allowance: "5242880", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: allowance-and-missing-actor
    about: "The allowance is checked before the token receiver, but after existence where actors must exist."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f01999, allowance: "5242880", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: caller-and-missing-actor
    about: "The caller is checked before the token receiver, but after existence where actors must exist."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f0101, address: f01999, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: tokens-too-long-for-the-wire
    about: "A grant whose token units need 129 bytes cannot be sent to the token, which would have found no receiver."
    pre:
      next_id: 2000
      accounts: {f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}
      verifiers:
        f01001: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391816"
      clients: {}
      counters: {}
    steps:
      - op: add_client
        from: f01001
        address: f01000
        allowance: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391816"
        expect: {outcome: serialization}
        rules: [DATACAP-GRANT-TOKENS-ENCODE]
      - op: add_client
        from: f01001
        address: f0999
        allowance: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391816"
        expect: {outcome: serialization}
        rules: [DATACAP-GRANT-TOKENS-ENCODE]
    post:
      next_id: 2000
      accounts: {f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}
      verifiers:
        f01001: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391816"
      clients: {}
      counters: {}
