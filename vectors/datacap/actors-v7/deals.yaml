# Written by refstep, which replaces it only while this checksum holds: 167b8f693fdc04ad
format: 1
ruleset: datacap
version: actors-v7
params:
  min_size: "1048576"
  max_signers: 256
  removal: true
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
  f01000: carl
  f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy: carl.key
  f05: market
  f01999: nobody
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f080: root
cases:
  - name: use-the-minimum
    about: "A deal of exactly the minimum size is taken from the balance, and no verifier is touched."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-USE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "3145728"}
      counters: {}
  - name: use-just-over-minimum
    about: "A deal need not be a multiple of the minimum size."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "1048577", expect: {outcome: ok}, rules: [DATACAP-USE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "3145727"}
      counters: {}
  - name: use-just-under-minimum
    about: "A deal one byte under the minimum size is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: use-zero-or-negative
    about: "A deal of zero or negative size is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "0", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-MIN-SIZE]}
      - {op: use_bytes, from: f05, address: f01000, size: "-1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: rest-just-over-minimum-stays
    about: "A rest one byte over the minimum size is kept."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "3145727", expect: {outcome: ok}, rules: [DATACAP-USE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "1048577"}
      counters: {}
  - name: rest-of-the-minimum-stays
    about: "A rest of exactly the minimum size is kept."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "3145728", expect: {outcome: ok}, rules: [DATACAP-USE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "1048576"}
      counters: {}
  - name: rest-just-under-minimum-is-dropped
    about: "A rest one byte under the minimum size is lost, and nobody is refunded."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "3145729", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: use-just-under-balance
    about: "A rest of one byte is lost."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "4194303", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: use-whole-balance
    about: "A client that uses everything is deleted, so the next deal does not find it."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "4194304", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f01000, size: "1048576", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: use-just-over-balance
    about: "A deal one byte over the balance is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "4194305", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-WITHIN-BALANCE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: dropped-client-can-be-appointed
    about: "A client whose rest was dropped is really gone."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "3145729", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: add_verifier, from: f080, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01000: "1048576", f01001: "4194304"}
      clients: {}
      counters: {}
  - name: small-balance-cannot-be-used
    about: "A client under the minimum size is found, but can make no deal."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "1048575"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-MIN-SIZE]}
      - {op: use_bytes, from: f05, address: f01000, size: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-WITHIN-BALANCE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "1048575"}
      counters: {}
  - name: use-by-non-client
    about: "Neither a stranger, a verifier, the root nor a missing actor has bytes to use."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f0101, size: "1048576", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
      - {op: use_bytes, from: f05, address: f01001, size: "1048576", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
      - {op: use_bytes, from: f05, address: f080, size: "1048576", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
      - {op: use_bytes, from: f05, address: f01999, size: "1048576", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: only-the-market-uses
    about: "Neither the client nor the root can use bytes."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f01000, address: f01000, size: "1048576", expect: {outcome: sys_forbidden}, rules: [DATACAP-MARKET-ONLY]}
      - {op: use_bytes, from: f080, address: f01000, size: "1048576", expect: {outcome: sys_forbidden}, rules: [DATACAP-MARKET-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: use-caller-before-size
    about: "A wrong caller is reported before a small deal."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f01000, address: f01000, size: "1048575", expect: {outcome: sys_forbidden}, rules: [DATACAP-MARKET-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: use-size-before-client
    about: "A small deal is reported before an unknown client."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f0101, size: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: use-at-the-wire-limit
    about: "A size of 128 bytes decodes and is over the balance, and one of 129 bytes does not decode."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: use_bytes
        from: f05
        address: f01000
        size: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625535"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-USE-WITHIN-BALANCE]
      - op: use_bytes
        from: f05
        address: f01000
        size: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: use-around-2-pow-53
    about: "Sizes and balances near 2^53 are compared and subtracted exactly."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "9007199254740992"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "9007199254740993", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-WITHIN-BALANCE]}
      - {op: use_bytes, from: f05, address: f01000, size: "1048577", expect: {outcome: ok}, rules: [DATACAP-USE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "9007199253692415"}
      counters: {}
  - name: use-around-2-pow-64
    about: "Sizes and balances near 2^64 are compared and subtracted exactly."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "18446744073709551616"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "18446744073709551617", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-WITHIN-BALANCE]}
      - {op: use_bytes, from: f05, address: f01000, size: "1048577", expect: {outcome: ok}, rules: [DATACAP-USE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "18446744073708503039"}
      counters: {}
  - name: use-around-2-pow-128
    about: "Sizes and balances near 2^128 are compared and subtracted exactly."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "340282366920938463463374607431768211456"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "340282366920938463463374607431768211457", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-WITHIN-BALANCE]}
      - {op: use_bytes, from: f05, address: f01000, size: "1048577", expect: {outcome: ok}, rules: [DATACAP-USE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "340282366920938463463374607431767162879"}
      counters: {}
  - name: restore-the-minimum
    about: "A size of exactly the minimum is added to the balance, at no cost to any verifier."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f01000, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "5242880"}
      counters: {}
  - name: restore-just-over-minimum
    about: "A restored size need not be a multiple of the minimum."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f01000, size: "1048577", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "5242881"}
      counters: {}
  - name: restore-just-under-minimum
    about: "A size one byte under the minimum is not restored."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f01000, size: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: restore-zero-or-negative
    about: "A zero or negative size is not restored."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f01000, size: "0", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-MIN-SIZE]}
      - {op: restore_bytes, from: f05, address: f01000, size: "-1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: dropped-rest-is-not-restored
    about: "Restoring a deal revives its client without the rest that was dropped."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "3145729", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: restore_bytes, from: f05, address: f01000, size: "3145729", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "3145729"}
      counters: {}
  - name: restore-makes-a-client
    about: "Bytes can be restored to an address that never was a client, even one without an actor."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f0101, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f01999, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f0101: "1048576", f01000: "4194304", f01999: "1048576"}
      counters: {}
  - name: restore-to-root
    about: "The root cannot become a client."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f080, size: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-NOT-ROOT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: restore-to-verifier
    about: "A verifier cannot become a client, even at an allowance of 0."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0101: "0", f01001: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f01001, size: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-NOT-VERIFIER]}
      - {op: restore_bytes, from: f05, address: f0101, size: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-NOT-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0101: "0", f01001: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: only-the-market-restores
    about: "Neither the client nor the root can restore bytes."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f01000, address: f01000, size: "1048576", expect: {outcome: sys_forbidden}, rules: [DATACAP-MARKET-ONLY]}
      - {op: restore_bytes, from: f080, address: f01000, size: "1048576", expect: {outcome: sys_forbidden}, rules: [DATACAP-MARKET-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: restore-caller-before-size
    about: "A wrong caller is reported before a small size."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f01000, address: f01000, size: "1048575", expect: {outcome: sys_forbidden}, rules: [DATACAP-MARKET-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: restore-size-before-address
    about: "A small size is reported before the root or a verifier as the address."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f080, size: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-MIN-SIZE]}
      - {op: restore_bytes, from: f05, address: f01001, size: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: decoding-before-caller
    about: "A size that is too long is reported before a wrong caller."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: use_bytes
        from: f01000
        address: f01000
        size: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
      - op: restore_bytes
        from: f01000
        address: f01000
        size: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: restore-crosses-2-pow-53
    about: "A restored balance passes 2^53 without rounding or wrapping."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "1"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f01000, size: "9007199254740992", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "9007199254740993"}
      counters: {}
  - name: restore-crosses-2-pow-64
    about: "A restored balance passes 2^64 without rounding or wrapping."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "1"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f01000, size: "18446744073709551616", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "18446744073709551617"}
      counters: {}
  - name: restore-crosses-2-pow-128
    about: "A restored balance passes 2^128 without rounding or wrapping."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "1"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f01000, size: "340282366920938463463374607431768211456", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "340282366920938463463374607431768211457"}
      counters: {}
