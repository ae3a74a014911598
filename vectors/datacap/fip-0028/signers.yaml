# Written by refstep, which replaces it only while this checksum holds: 693cb33c170356ba
format: 1
ruleset: datacap
version: fip-0028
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
  negative_removal: refused
  returned_address: as_given
  removal_root_threshold: 2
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
  f0103: cat
  f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi: cat.key
  f0104: dan
  f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui: dan.key
  f05: market
  f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy: newcomer.key
  f01999: nobody
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
cases:
  - name: add-signer-by-a-signer
    about: "A signer cannot call add_signer directly."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f0101, signer: f0104, increase: false, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: remove-signer-by-a-signer
    about: "A signer cannot call remove_signer directly."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f0101, signer: f0103, decrease: false, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-signer-by-a-signer
    about: "A signer cannot call swap_signer directly."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f0101, old: f0103, new: f0104, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: change-threshold-by-a-signer
    about: "A signer cannot call change_threshold directly."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f0101, threshold: 1, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: caller-before-existence
    about: "A wrong caller is reported before a missing actor."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f0104, signer: f01999, increase: false, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
      - {op: swap_signer, from: f0104, old: f0101, new: f01999, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: caller-before-membership
    about: "A wrong caller is reported before the list of signers is looked at."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f0101, signer: f0102, increase: false, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
      - {op: remove_signer, from: f0101, signer: f0104, decrease: false, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
      - {op: swap_signer, from: f0101, old: f0104, new: f0102, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: caller-before-threshold-range
    about: "A wrong caller is reported before a threshold out of range."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f05, threshold: 0, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: add-signer
    about: "A new signer joins the end of the list, whatever its ID, and can propose."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f0101, increase: false, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f0104, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102, f0103, f0101], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: add-signer-and-increase
    about: "The threshold can rise with the new signer."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f0104, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103, f0104], threshold: 4, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: add-existing-signer
    about: "A signer cannot be added twice, and the threshold stays."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f0102, increase: true, expect: {outcome: forbidden}, rules: [DATACAP-ADD-SIGNER-NEW]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: add-signer-without-an-actor
    about: "An ID without an actor can be a signer until actors must exist."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f01999, increase: false, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103, f01999], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: existence-before-duplicate
    about: "Where actors must exist, a missing one is reported before its being a signer already."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f01999], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f01999, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-ADD-SIGNER-NEW]}
      - {op: swap_signer, from: f080, old: f0101, new: f01999, expect: {outcome: illegal_argument}, rules: [DATACAP-SWAP-SIGNER-NEW]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f01999], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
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
  - name: signer-256-is-the-last
    about: "The 256th signer joins, the 257th does not, and a swap and a threshold of 256 still work."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig:
        signers:
          - f0101
          - f0200
          - f0201
          - f0202
          - f0203
          - f0204
          - f0205
          - f0206
          - f0207
          - f0208
          - f0209
          - f0210
          - f0211
          - f0212
          - f0213
          - f0214
          - f0215
          - f0216
          - f0217
          - f0218
          - f0219
          - f0220
          - f0221
          - f0222
          - f0223
          - f0224
          - f0225
          - f0226
          - f0227
          - f0228
          - f0229
          - f0230
          - f0231
          - f0232
          - f0233
          - f0234
          - f0235
          - f0236
          - f0237
          - f0238
          - f0239
          - f0240
          - f0241
          - f0242
          - f0243
          - f0244
          - f0245
          - f0246
          - f0247
          - f0248
          - f0249
          - f0250
          - f0251
          - f0252
          - f0253
          - f0254
          - f0255
          - f0256
          - f0257
          - f0258
          - f0259
          - f0260
          - f0261
          - f0262
          - f0263
          - f0264
          - f0265
          - f0266
          - f0267
          - f0268
          - f0269
          - f0270
          - f0271
          - f0272
          - f0273
          - f0274
          - f0275
          - f0276
          - f0277
          - f0278
          - f0279
          - f0280
          - f0281
          - f0282
          - f0283
          - f0284
          - f0285
          - f0286
          - f0287
          - f0288
          - f0289
          - f0290
          - f0291
          - f0292
          - f0293
          - f0294
          - f0295
          - f0296
          - f0297
          - f0298
          - f0299
          - f0300
          - f0301
          - f0302
          - f0303
          - f0304
          - f0305
          - f0306
          - f0307
          - f0308
          - f0309
          - f0310
          - f0311
          - f0312
          - f0313
          - f0314
          - f0315
          - f0316
          - f0317
          - f0318
          - f0319
          - f0320
          - f0321
          - f0322
          - f0323
          - f0324
          - f0325
          - f0326
          - f0327
          - f0328
          - f0329
          - f0330
          - f0331
          - f0332
          - f0333
          - f0334
          - f0335
          - f0336
          - f0337
          - f0338
          - f0339
          - f0340
          - f0341
          - f0342
          - f0343
          - f0344
          - f0345
          - f0346
          - f0347
          - f0348
          - f0349
          - f0350
          - f0351
          - f0352
          - f0353
          - f0354
          - f0355
          - f0356
          - f0357
          - f0358
          - f0359
          - f0360
          - f0361
          - f0362
          - f0363
          - f0364
          - f0365
          - f0366
          - f0367
          - f0368
          - f0369
          - f0370
          - f0371
          - f0372
          - f0373
          - f0374
          - f0375
          - f0376
          - f0377
          - f0378
          - f0379
          - f0380
          - f0381
          - f0382
          - f0383
          - f0384
          - f0385
          - f0386
          - f0387
          - f0388
          - f0389
          - f0390
          - f0391
          - f0392
          - f0393
          - f0394
          - f0395
          - f0396
          - f0397
          - f0398
          - f0399
          - f0400
          - f0401
          - f0402
          - f0403
          - f0404
          - f0405
          - f0406
          - f0407
          - f0408
          - f0409
          - f0410
          - f0411
          - f0412
          - f0413
          - f0414
          - f0415
          - f0416
          - f0417
          - f0418
          - f0419
          - f0420
          - f0421
          - f0422
          - f0423
          - f0424
          - f0425
          - f0426
          - f0427
          - f0428
          - f0429
          - f0430
          - f0431
          - f0432
          - f0433
          - f0434
          - f0435
          - f0436
          - f0437
          - f0438
          - f0439
          - f0440
          - f0441
          - f0442
          - f0443
          - f0444
          - f0445
          - f0446
          - f0447
          - f0448
          - f0449
          - f0450
          - f0451
          - f0452
          - f0453
        threshold: 2
        next_txn: 0
        pending: []
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f0102, increase: false, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0103, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNERS-MAX]}
      - {op: swap_signer, from: f080, old: f0101, new: f0103, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: change_threshold, from: f080, threshold: 257, expect: {outcome: illegal_argument}, rules: [DATACAP-THRESHOLD-RANGE]}
      - {op: change_threshold, from: f080, threshold: 256, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig:
        signers:
          - f0200
          - f0201
          - f0202
          - f0203
          - f0204
          - f0205
          - f0206
          - f0207
          - f0208
          - f0209
          - f0210
          - f0211
          - f0212
          - f0213
          - f0214
          - f0215
          - f0216
          - f0217
          - f0218
          - f0219
          - f0220
          - f0221
          - f0222
          - f0223
          - f0224
          - f0225
          - f0226
          - f0227
          - f0228
          - f0229
          - f0230
          - f0231
          - f0232
          - f0233
          - f0234
          - f0235
          - f0236
          - f0237
          - f0238
          - f0239
          - f0240
          - f0241
          - f0242
          - f0243
          - f0244
          - f0245
          - f0246
          - f0247
          - f0248
          - f0249
          - f0250
          - f0251
          - f0252
          - f0253
          - f0254
          - f0255
          - f0256
          - f0257
          - f0258
          - f0259
          - f0260
          - f0261
          - f0262
          - f0263
          - f0264
          - f0265
          - f0266
          - f0267
          - f0268
          - f0269
          - f0270
          - f0271
          - f0272
          - f0273
          - f0274
          - f0275
          - f0276
          - f0277
          - f0278
          - f0279
          - f0280
          - f0281
          - f0282
          - f0283
          - f0284
          - f0285
          - f0286
          - f0287
          - f0288
          - f0289
          - f0290
          - f0291
          - f0292
          - f0293
          - f0294
          - f0295
          - f0296
          - f0297
          - f0298
          - f0299
          - f0300
          - f0301
          - f0302
          - f0303
          - f0304
          - f0305
          - f0306
          - f0307
          - f0308
          - f0309
          - f0310
          - f0311
          - f0312
          - f0313
          - f0314
          - f0315
          - f0316
          - f0317
          - f0318
          - f0319
          - f0320
          - f0321
          - f0322
          - f0323
          - f0324
          - f0325
          - f0326
          - f0327
          - f0328
          - f0329
          - f0330
          - f0331
          - f0332
          - f0333
          - f0334
          - f0335
          - f0336
          - f0337
          - f0338
          - f0339
          - f0340
          - f0341
          - f0342
          - f0343
          - f0344
          - f0345
          - f0346
          - f0347
          - f0348
          - f0349
          - f0350
          - f0351
          - f0352
          - f0353
          - f0354
          - f0355
          - f0356
          - f0357
          - f0358
          - f0359
          - f0360
          - f0361
          - f0362
          - f0363
          - f0364
          - f0365
          - f0366
          - f0367
          - f0368
          - f0369
          - f0370
          - f0371
          - f0372
          - f0373
          - f0374
          - f0375
          - f0376
          - f0377
          - f0378
          - f0379
          - f0380
          - f0381
          - f0382
          - f0383
          - f0384
          - f0385
          - f0386
          - f0387
          - f0388
          - f0389
          - f0390
          - f0391
          - f0392
          - f0393
          - f0394
          - f0395
          - f0396
          - f0397
          - f0398
          - f0399
          - f0400
          - f0401
          - f0402
          - f0403
          - f0404
          - f0405
          - f0406
          - f0407
          - f0408
          - f0409
          - f0410
          - f0411
          - f0412
          - f0413
          - f0414
          - f0415
          - f0416
          - f0417
          - f0418
          - f0419
          - f0420
          - f0421
          - f0422
          - f0423
          - f0424
          - f0425
          - f0426
          - f0427
          - f0428
          - f0429
          - f0430
          - f0431
          - f0432
          - f0433
          - f0434
          - f0435
          - f0436
          - f0437
          - f0438
          - f0439
          - f0440
          - f0441
          - f0442
          - f0443
          - f0444
          - f0445
          - f0446
          - f0447
          - f0448
          - f0449
          - f0450
          - f0451
          - f0452
          - f0453
          - f0102
          - f0103
        threshold: 256
        next_txn: 0
        pending: []
      verifiers: {}
      clients: {}
      counters: {}
  - name: full-list-order-of-checks
    about: "A full list is reported after a missing actor and before a duplicate, and leaves no new account."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig:
        signers:
          - f0101
          - f0102
          - f0200
          - f0201
          - f0202
          - f0203
          - f0204
          - f0205
          - f0206
          - f0207
          - f0208
          - f0209
          - f0210
          - f0211
          - f0212
          - f0213
          - f0214
          - f0215
          - f0216
          - f0217
          - f0218
          - f0219
          - f0220
          - f0221
          - f0222
          - f0223
          - f0224
          - f0225
          - f0226
          - f0227
          - f0228
          - f0229
          - f0230
          - f0231
          - f0232
          - f0233
          - f0234
          - f0235
          - f0236
          - f0237
          - f0238
          - f0239
          - f0240
          - f0241
          - f0242
          - f0243
          - f0244
          - f0245
          - f0246
          - f0247
          - f0248
          - f0249
          - f0250
          - f0251
          - f0252
          - f0253
          - f0254
          - f0255
          - f0256
          - f0257
          - f0258
          - f0259
          - f0260
          - f0261
          - f0262
          - f0263
          - f0264
          - f0265
          - f0266
          - f0267
          - f0268
          - f0269
          - f0270
          - f0271
          - f0272
          - f0273
          - f0274
          - f0275
          - f0276
          - f0277
          - f0278
          - f0279
          - f0280
          - f0281
          - f0282
          - f0283
          - f0284
          - f0285
          - f0286
          - f0287
          - f0288
          - f0289
          - f0290
          - f0291
          - f0292
          - f0293
          - f0294
          - f0295
          - f0296
          - f0297
          - f0298
          - f0299
          - f0300
          - f0301
          - f0302
          - f0303
          - f0304
          - f0305
          - f0306
          - f0307
          - f0308
          - f0309
          - f0310
          - f0311
          - f0312
          - f0313
          - f0314
          - f0315
          - f0316
          - f0317
          - f0318
          - f0319
          - f0320
          - f0321
          - f0322
          - f0323
          - f0324
          - f0325
          - f0326
          - f0327
          - f0328
          - f0329
          - f0330
          - f0331
          - f0332
          - f0333
          - f0334
          - f0335
          - f0336
          - f0337
          - f0338
          - f0339
          - f0340
          - f0341
          - f0342
          - f0343
          - f0344
          - f0345
          - f0346
          - f0347
          - f0348
          - f0349
          - f0350
          - f0351
          - f0352
          - f0353
          - f0354
          - f0355
          - f0356
          - f0357
          - f0358
          - f0359
          - f0360
          - f0361
          - f0362
          - f0363
          - f0364
          - f0365
          - f0366
          - f0367
          - f0368
          - f0369
          - f0370
          - f0371
          - f0372
          - f0373
          - f0374
          - f0375
          - f0376
          - f0377
          - f0378
          - f0379
          - f0380
          - f0381
          - f0382
          - f0383
          - f0384
          - f0385
          - f0386
          - f0387
          - f0388
          - f0389
          - f0390
          - f0391
          - f0392
          - f0393
          - f0394
          - f0395
          - f0396
          - f0397
          - f0398
          - f0399
          - f0400
          - f0401
          - f0402
          - f0403
          - f0404
          - f0405
          - f0406
          - f0407
          - f0408
          - f0409
          - f0410
          - f0411
          - f0412
          - f0413
          - f0414
          - f0415
          - f0416
          - f0417
          - f0418
          - f0419
          - f0420
          - f0421
          - f0422
          - f0423
          - f0424
          - f0425
          - f0426
          - f0427
          - f0428
          - f0429
          - f0430
          - f0431
          - f0432
          - f0433
          - f0434
          - f0435
          - f0436
          - f0437
          - f0438
          - f0439
          - f0440
          - f0441
          - f0442
          - f0443
          - f0444
          - f0445
          - f0446
          - f0447
          - f0448
          - f0449
          - f0450
          - f0451
          - f0452
          - f0453
        threshold: 2
        next_txn: 0
        pending: []
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f01999, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNERS-MAX]}
      - {op: add_signer, from: f080, signer: f0102, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNERS-MAX]}
      - {op: add_signer, from: f080, signer: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNERS-MAX]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig:
        signers:
          - f0101
          - f0102
          - f0200
          - f0201
          - f0202
          - f0203
          - f0204
          - f0205
          - f0206
          - f0207
          - f0208
          - f0209
          - f0210
          - f0211
          - f0212
          - f0213
          - f0214
          - f0215
          - f0216
          - f0217
          - f0218
          - f0219
          - f0220
          - f0221
          - f0222
          - f0223
          - f0224
          - f0225
          - f0226
          - f0227
          - f0228
          - f0229
          - f0230
          - f0231
          - f0232
          - f0233
          - f0234
          - f0235
          - f0236
          - f0237
          - f0238
          - f0239
          - f0240
          - f0241
          - f0242
          - f0243
          - f0244
          - f0245
          - f0246
          - f0247
          - f0248
          - f0249
          - f0250
          - f0251
          - f0252
          - f0253
          - f0254
          - f0255
          - f0256
          - f0257
          - f0258
          - f0259
          - f0260
          - f0261
          - f0262
          - f0263
          - f0264
          - f0265
          - f0266
          - f0267
          - f0268
          - f0269
          - f0270
          - f0271
          - f0272
          - f0273
          - f0274
          - f0275
          - f0276
          - f0277
          - f0278
          - f0279
          - f0280
          - f0281
          - f0282
          - f0283
          - f0284
          - f0285
          - f0286
          - f0287
          - f0288
          - f0289
          - f0290
          - f0291
          - f0292
          - f0293
          - f0294
          - f0295
          - f0296
          - f0297
          - f0298
          - f0299
          - f0300
          - f0301
          - f0302
          - f0303
          - f0304
          - f0305
          - f0306
          - f0307
          - f0308
          - f0309
          - f0310
          - f0311
          - f0312
          - f0313
          - f0314
          - f0315
          - f0316
          - f0317
          - f0318
          - f0319
          - f0320
          - f0321
          - f0322
          - f0323
          - f0324
          - f0325
          - f0326
          - f0327
          - f0328
          - f0329
          - f0330
          - f0331
          - f0332
          - f0333
          - f0334
          - f0335
          - f0336
          - f0337
          - f0338
          - f0339
          - f0340
          - f0341
          - f0342
          - f0343
          - f0344
          - f0345
          - f0346
          - f0347
          - f0348
          - f0349
          - f0350
          - f0351
          - f0352
          - f0353
          - f0354
          - f0355
          - f0356
          - f0357
          - f0358
          - f0359
          - f0360
          - f0361
          - f0362
          - f0363
          - f0364
          - f0365
          - f0366
          - f0367
          - f0368
          - f0369
          - f0370
          - f0371
          - f0372
          - f0373
          - f0374
          - f0375
          - f0376
          - f0377
          - f0378
          - f0379
          - f0380
          - f0381
          - f0382
          - f0383
          - f0384
          - f0385
          - f0386
          - f0387
          - f0388
          - f0389
          - f0390
          - f0391
          - f0392
          - f0393
          - f0394
          - f0395
          - f0396
          - f0397
          - f0398
          - f0399
          - f0400
          - f0401
          - f0402
          - f0403
          - f0404
          - f0405
          - f0406
          - f0407
          - f0408
          - f0409
          - f0410
          - f0411
          - f0412
          - f0413
          - f0414
          - f0415
          - f0416
          - f0417
          - f0418
          - f0419
          - f0420
          - f0421
          - f0422
          - f0423
          - f0424
          - f0425
          - f0426
          - f0427
          - f0428
          - f0429
          - f0430
          - f0431
          - f0432
          - f0433
          - f0434
          - f0435
          - f0436
          - f0437
          - f0438
          - f0439
          - f0440
          - f0441
          - f0442
          - f0443
          - f0444
          - f0445
          - f0446
          - f0447
          - f0448
          - f0449
          - f0450
          - f0451
          - f0452
          - f0453
        threshold: 2
        next_txn: 0
        pending: []
      verifiers: {}
      clients: {}
      counters: {}
  - name: remove-signer-keeps-order
    about: "The other signers keep their order."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103, f0104], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0101, decrease: false, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102, f0103, f0104], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: remove-down-to-threshold
    about: "As many signers as the threshold may stay, and the one that left cannot propose."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0102, decrease: false, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: propose, from: f0102, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: remove-below-threshold
    about: "Fewer signers than the threshold may not stay."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0102, decrease: false, expect: {outcome: illegal_argument}, rules: [DATACAP-SIGNERS-COVER-THRESHOLD]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: remove-and-decrease
    about: "The threshold can fall with the signer."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0102, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0103], threshold: 2, next_txn: 0, pending: []}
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
  - name: decrease-to-zero
    about: "A threshold of 1 cannot fall."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0102, decrease: true, expect: {outcome: illegal_argument}, rules: [DATACAP-DECREASE-LEAVES-ONE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: remove-non-signer
    about: "Neither a stranger nor a missing actor can be removed."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0104, decrease: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNER-KNOWN]}
      - {op: remove_signer, from: f080, signer: f01999, decrease: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNER-KNOWN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: remove-signer-without-an-actor
    about: "A signer that leaves needs no actor."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f01999], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f01999, decrease: false, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: last-signer-stays
    about: "The only signer is reported as such, before either check of the threshold."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0101, decrease: false, expect: {outcome: forbidden}, rules: [DATACAP-LAST-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0101, decrease: true, expect: {outcome: forbidden}, rules: [DATACAP-LAST-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: membership-before-last-signer
    about: "A stranger is reported before the length of the list and the threshold."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0102, decrease: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNER-KNOWN]}
      - {op: remove_signer, from: f080, signer: f0102, decrease: true, expect: {outcome: forbidden}, rules: [DATACAP-SIGNER-KNOWN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-signer
    about: "The new signer joins the end of the list, not the place of the old one."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0101, new: f0104, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102, f0103, f0104], threshold: 2, next_txn: 0, pending: []}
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
  - name: swap-out-non-signer
    about: "The old address must be a signer."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: forbidden}, rules: [DATACAP-SIGNER-KNOWN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-in-existing-signer
    about: "The new address must not be a signer."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0101, new: f0102, expect: {outcome: illegal_argument}, rules: [DATACAP-SWAP-SIGNER-NEW]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-with-oneself
    about: "A signer cannot replace itself."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0101, new: f0101, expect: {outcome: illegal_argument}, rules: [DATACAP-SWAP-SIGNER-NEW]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-old-before-new
    about: "An old address that is no signer is reported before a new one that is."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0104, new: f0102, expect: {outcome: forbidden}, rules: [DATACAP-SIGNER-KNOWN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-in-missing-actor
    about: "An ID without an actor can be swapped in until actors must exist."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0101, new: f01999, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102, f01999], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-out-missing-actor
    about: "The old signer needs no actor."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f01999, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f01999, new: f0101, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102, f0101], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-existence-before-membership
    about: "Where actors must exist, a missing new signer is reported before an old one that is no signer."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0104, new: f01999, expect: {outcome: forbidden}, rules: [DATACAP-SIGNER-KNOWN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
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
  - name: threshold-unchanged
    about: "The threshold can be set to what it is."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f080, threshold: 2, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: threshold-of-all-signers
    about: "The threshold can rise to the number of signers."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f080, threshold: 3, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: threshold-zero
    about: "A threshold of 0 is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f080, threshold: 0, expect: {outcome: illegal_argument}, rules: [DATACAP-THRESHOLD-RANGE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: threshold-over-signers
    about: "A threshold of one more than the number of signers is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f080, threshold: 4, expect: {outcome: illegal_argument}, rules: [DATACAP-THRESHOLD-RANGE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: threshold-does-not-wrap
    about: "A threshold of 2^32 + 1 is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f080, threshold: 4294967297, expect: {outcome: illegal_argument}, rules: [DATACAP-THRESHOLD-RANGE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: lowering-executes-nothing
    about: "A pending transaction does not run when the threshold falls to its approvals."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f080, threshold: 1, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: raising-applies-to-pending
    about: "A pending transaction needs the threshold of now, not that of its proposal."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f080, threshold: 3, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
      - {op: approve, from: f0102, txn: 0, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101, f0102]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: removal-purges-every-transaction
    about: "A removal strips the approvals of the signer, keeps the order of the rest, and deletes what has none left."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103, f0104]
        threshold: 3
        next_txn: 4
        pending:
          - {id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101]}
          - {id: 1, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101, f0103, f0102]}
          - {id: 2, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0102, f0101]}
          - {id: 3, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0103]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0101, decrease: false, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER, DATACAP-PURGE-TXN, DATACAP-PURGE-APPROVALS]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0102, f0103, f0104]
        threshold: 3
        next_txn: 4
        pending:
          - {id: 1, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0103, f0102]}
          - {id: 2, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0102]}
          - {id: 3, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0103]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-purges-every-transaction
    about: "A swap strips the approvals of the signer, keeps the order of the rest, and deletes what has none left."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103, f0104]
        threshold: 3
        next_txn: 4
        pending:
          - {id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101]}
          - {id: 1, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101, f0103, f0102]}
          - {id: 2, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0102, f0101]}
          - {id: 3, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0103]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0101, new: f01001, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER, DATACAP-PURGE-TXN, DATACAP-PURGE-APPROVALS]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0102, f0103, f0104, f01001]
        threshold: 3
        next_txn: 4
        pending:
          - {id: 1, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0103, f0102]}
          - {id: 2, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0102]}
          - {id: 3, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0103]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: purged-transaction-is-gone
    about: "A transaction that lost its only approval cannot be approved."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0101, decrease: false, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER, DATACAP-PURGE-TXN]}
      - {op: approve, from: f0102, txn: 0, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: next-approver-may-cancel
    about: "The right to cancel passes to the next approver, not to the replacement."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101, f0102]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0101, new: f0104, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER, DATACAP-PURGE-APPROVALS]}
      - {op: cancel, from: f0104, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-CANCEL-BY-PROPOSER]}
      - {op: cancel, from: f0102, txn: 0, hash: "0xa2613d28213fd2ced2317fedd9222c73d7beff0bdd7d2b3a5fa723ed745c050d", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102, f0103, f0104], threshold: 3, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: returning-signer-approves-again
    about: "A signer that leaves and returns has not approved."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101, f0102]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f080, old: f0101, new: f0104, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER, DATACAP-PURGE-APPROVALS]}
      - {op: add_signer, from: f080, signer: f0101, increase: false, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: approve, from: f0101, txn: 0, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0102, f0103, f0104, f0101], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0102, f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: refused-change-purges-nothing
    about: "Approvals stay when a removal or a swap is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0101, decrease: false, expect: {outcome: illegal_argument}, rules: [DATACAP-SIGNERS-COVER-THRESHOLD]}
      - {op: swap_signer, from: f080, old: f0101, new: f0102, expect: {outcome: illegal_argument}, rules: [DATACAP-SWAP-SIGNER-NEW]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: add-signer-by-proposal
    about: "Two signers make the multisig call add_signer on itself."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: add_signer, signer: f0104, increase: true}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: approve
        from: f0102
        txn: 0
        hash: "0x457f77eee7cd7221ebcab31b697edacfbfe1782a4bf4dd2d47c9539c580cd1a6"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-SIGNER]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103, f0104], threshold: 3, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: remove-signer-by-proposal
    about: "Two signers make the multisig call remove_signer on itself."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f080
        value: "0"
        call: {op: remove_signer, signer: f0103, decrease: true}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0xab6e49a56236beb93cc5b9b605fbb657681f426d0d36062eed88c6a4d58de56e"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-SIGNER]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 1, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: swap-signer-by-proposal
    about: "Two signers make the multisig call swap_signer on itself."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: swap_signer, old: f0103, new: f0104}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: approve
        from: f0102
        txn: 0
        hash: "0x7df06f889613cfc8ef880d54d60a20fc1391348b60b0c378e3b15149590fd94f"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-SWAP-SIGNER]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0104], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: change-threshold-by-proposal
    about: "Two signers make the multisig call change_threshold on itself."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 3}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: approve
        from: f0102
        txn: 0
        hash: "0x3d22e701911e57665141239bb626adaeeb0f626f3a3786dd1b1f0ead27c8f69b"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-CHANGE-THRESHOLD]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: []}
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
  - name: purge-by-proposal-lasts
    about: "What an inner call purges stays purged when the outer transaction is deleted."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 2
        pending:
          - {id: 0, to: f06, value: "0", call: {op: add_verifier, address: f0104, allowance: "1048576"}, approved: [f0103]}
          - {id: 1, to: f080, value: "0", call: {op: swap_signer, old: f0103, new: f0104}, approved: [f0101]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 1, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-SWAP-SIGNER, DATACAP-PURGE-TXN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0104], threshold: 2, next_txn: 2, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: failed-change-by-proposal
    about: "A refused change is reported inside, and only its transaction goes."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f080, value: "0", call: {op: change_threshold, threshold: 4}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-THRESHOLD-RANGE, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi, f0104: f1p4dy672derg22xyouybost2jirq3mqfuq7zsxui}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
