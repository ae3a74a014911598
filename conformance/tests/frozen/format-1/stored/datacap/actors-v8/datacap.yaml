# Written by refstep, which replaces it only while this checksum holds: 2d38fea600a095f1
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
names: {}
cases:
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
  - name: met-threshold-can-be-cancelled
    about: "A transaction with enough approvals can be cancelled until it runs."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f0101, txn: 0, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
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
  - name: multisig-adds-itself
    about: "The multisig can be its own signer."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f080, increase: false, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103, f080], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: decrease-to-one
    about: "A threshold of 2 can fall to 1."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0101, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-only-signer
    about: "The only signer can be replaced."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0101, new: f0102, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: threshold-one
    about: "The threshold can fall to 1."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f080, threshold: 1, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: approver-removes-itself
    about: "A signer can give the last approval to its own removal."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f080, value: "0", call: {op: remove_signer, signer: f0102, decrease: false}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 0, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: only-approver-removes-itself
    about: "A transaction may purge its own only approval while it runs."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f080
        value: "0"
        call: {op: remove_signer, signer: f0101, decrease: false}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-REMOVE-SIGNER]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102], threshold: 1, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: market-as-verifier
    about: "A verifier need not be an account."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f05, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f05: "1048576"}
      clients: {}
      counters: {}
  - name: remove-exhausted-verifier
    about: "A verifier at 0 is still there to be removed."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "0"}
      clients: {}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f01001, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
