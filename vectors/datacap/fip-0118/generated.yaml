# Written by refstep, which replaces it only while this checksum holds: 52f3af3878e65c50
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
  f0100: ann
  f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla: ann.key
  f0127: ben
  f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca: ben.key
  f0128: carl
  f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy: carl.key
  f01000: dora
  f01001: eve
  f17qsvchax5zezqoiahu5al2ldv5644dljvpijpfi: eve.key
  f016383: finn
  f1tsl6keltjzk6bky4sfe73hxb7xxoijclf2e7pfi: finn.key
  f016384: gus
  f016385: hal
  f17pvxkc27jqwt6dakzczczvc7iem2zehrcrldthy: hal.key
  f3qhwwjgaanaptra3ea7grlkwchydwaqpmuchg2mwncoyofoouau5xghnurdhty7yzy6crpky4ooakil2icgga: hal.bls
  f0300: vault
  f0301: stub
  f080: root
cases:
  - name: amount-decodes-just-under
    about: "Generated for DATACAP-AMOUNT-DECODES: just under."
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "-10715086071862673209484250490600018105614048117055336074437503883703510511249361224931983788156958581275946729175531468251871452856923140435984577574698574803934567774824230985421074605062371141877954182153046474983581941267398767559165543946077062914571196477686542167660429831652624386837205668069376"
        first: {verifier: f0127, signature: "0x01ca86d4c5dbdedf848552954b1e13a994463157d83b1d6f6fbed15f7b22e501736dd297ff223869ff075b52c3e4382c0c2ceb3dd7fbbbe569cc874ab847583a1a00"}
        second: {verifier: f016384, signature: "0x01b508c56fc3a8bffdbede5bf0c639e8c1458f55f5708fc6b26593abd60a063f405e3e4c0a3c595e599e2ff99272e92de6aca78e28a41f7b304fad6a42dc76a00801"}
        expect: {outcome: forbidden}
        rules: [DATACAP-ENABLED]
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: approve-already-met-just-over
    about: "Generated for DATACAP-APPROVE-ALREADY-MET: just over."
    pre:
      next_id: 20000
      accounts: {f016383: f1tsl6keltjzk6bky4sfe73hxb7xxoijclf2e7pfi}
      root: f080
      multisig: {signers: [f0100, f0128, f016383], threshold: 1, next_txn: 66, pending: [{id: 64, to: f080, value: "0", call: {op: change_threshold, threshold: 0}, approved: [f0100, f0128]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f016383
        txn: 64
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-THRESHOLD-RANGE, DATACAP-INNER-FAILURE]
    post:
      next_id: 20000
      accounts: {f016383: f1tsl6keltjzk6bky4sfe73hxb7xxoijclf2e7pfi}
      root: f080
      multisig: {signers: [f0100, f0128, f016383], threshold: 1, next_txn: 66, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: approve-already-met-on
    about: "Generated for DATACAP-APPROVE-ALREADY-MET: on."
    pre:
      next_id: 2000
      accounts: {f01001: f17qsvchax5zezqoiahu5al2ldv5644dljvpijpfi}
      root: f080
      multisig:
        signers: [f01001, f016385, f0127, f01000]
        threshold: 4
        next_txn: 1
        pending:
          - {id: 0, to: f080, value: "0", call: {op: add_signer, signer: f01001, increase: false}, approved: [f0127, f01000, f01001, f016385]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f01001
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: forbidden}}
        rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-ADD-SIGNER-NEW, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts: {f01001: f17qsvchax5zezqoiahu5al2ldv5644dljvpijpfi}
      root: f080
      multisig: {signers: [f01001, f016385, f0127, f01000], threshold: 4, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: approve-hash-after-execute-funded
    about: "Generated for the mutant: DATACAP-APPROVE-HASH is checked after DATACAP-EXECUTE-FUNDED."
    needs: [actors]
    pre:
      next_id: 400
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig:
        signers: [f0128, f0100]
        threshold: 1
        next_txn: 5
        pending:
          - {id: 1, to: f06, value: "1", call: {op: add_verifier, address: f24hq6dypb4hq6dypb4hq6dypb4hq6dypbfztprti, allowance: "0"}, approved: [f0100]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0128, txn: 1, hash: "0x922f3beae658616ed1c589aa6a92cc1f00185c4caba089d0bd212957be68f6bb", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
    post:
      next_id: 400
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig:
        signers: [f0128, f0100]
        threshold: 1
        next_txn: 5
        pending:
          - {id: 1, to: f06, value: "1", call: {op: add_verifier, address: f24hq6dypb4hq6dypb4hq6dypb4hq6dypbfztprti, allowance: "0"}, approved: [f0100]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: approve-once-after-execute-funded
    about: "Generated for the mutant: DATACAP-APPROVE-ONCE is checked after DATACAP-EXECUTE-FUNDED."
    needs: [actors]
    pre:
      next_id: 400
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig:
        signers: [f0128, f016383]
        threshold: 2
        next_txn: 5
        pending:
          - {id: 3, to: f080, value: "1", call: {op: swap_signer, old: f410ffyxc4lrofyxc4lrofyxc4lrofyxc4lrohpdw3xi, new: f04294967295}, approved: [f0128]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0128, txn: 3, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
    post:
      next_id: 400
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig:
        signers: [f0128, f016383]
        threshold: 2
        next_txn: 5
        pending:
          - {id: 3, to: f080, value: "1", call: {op: swap_signer, old: f410ffyxc4lrofyxc4lrofyxc4lrofyxc4lrohpdw3xi, new: f04294967295}, approved: [f0128]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: execute-funded-fails
    about: "Generated for DATACAP-EXECUTE-FUNDED: fails."
    needs: [corners]
    pre:
      next_id: 200
      accounts: {}
      root: f080
      multisig: {signers: [f0128, f080], threshold: 1, next_txn: 65, pending: [{id: 62, to: f080, value: "1", call: {op: add_signer, signer: f0300, increase: false}, approved: [f0128]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f080, txn: 62, hash: "0x", expect: {outcome: insufficient_funds}, rules: [DATACAP-EXECUTE-FUNDED]}
    post:
      next_id: 200
      accounts: {}
      root: f080
      multisig: {signers: [f0128, f080], threshold: 1, next_txn: 65, pending: [{id: 62, to: f080, value: "1", call: {op: add_signer, signer: f0300, increase: false}, approved: [f0128]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: last-signer-after-decrease-leaves-one
    about: "Generated for the mutant: DATACAP-LAST-SIGNER is checked after DATACAP-DECREASE-LEAVES-ONE."
    pre: {next_id: 400, accounts: {}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: remove_signer, from: f080, signer: f0100, decrease: true, expect: {outcome: forbidden}, rules: [DATACAP-LAST-SIGNER]}
    post: {next_id: 400, accounts: {}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: last-signer-after-signers-cover-threshold
    about: "Generated for the mutant: DATACAP-LAST-SIGNER is checked after DATACAP-SIGNERS-COVER-THRESHOLD."
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: remove_signer, from: f080, signer: f0100, decrease: false, expect: {outcome: forbidden}, rules: [DATACAP-LAST-SIGNER]}
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: method-exists-after-receiver-takes-call
    about: "Generated for the mutant: DATACAP-METHOD-EXISTS is checked after DATACAP-RECEIVER-TAKES-CALL."
    needs: [corners]
    pre: {next_id: 400, accounts: {f0100: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - op: propose
        from: f0100
        to: f06
        value: "0"
        call: {op: add_signer, signer: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a, increase: false}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: unhandled_message}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-METHOD-EXISTS, DATACAP-INNER-FAILURE]
    post: {next_id: 400, accounts: {f0100: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 1, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: multisig-signer-after-execute-funded
    about: "Generated for the mutant: DATACAP-MULTISIG-SIGNER is checked after DATACAP-EXECUTE-FUNDED."
    needs: [corners]
    pre:
      next_id: 400
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig:
        signers: [f0128, f0100]
        threshold: 1
        next_txn: 6
        pending:
          - {id: 4, to: f080, value: "0", call: {op: propose, to: f080, value: "1", call: {op: swap_signer, old: f01000, new: f17pvxkc27jqwt6dakzczczvc7iem2zehrcrldthy}}, approved: [f0100]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f0128
        txn: 4
        hash: "0x3083a05245fc22085957050f4beb4d2c49fe8f23d70d5d3fdeee978493d89859"
        expect: {outcome: ok, applied: true, inner: {outcome: forbidden}}
        rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-MULTISIG-SIGNER, DATACAP-INNER-FAILURE]
    post:
      next_id: 400
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig: {signers: [f0128, f0100], threshold: 1, next_txn: 6, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: new-account-address-fails
    about: "Generated for DATACAP-NEW-ACCOUNT-ADDRESS: fails."
    needs: [actors]
    pre: {next_id: 400, accounts: {}, root: f080, multisig: {signers: [f01000], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: add_signer, from: f080, signer: f24hq6dypb4hq6dypb4hq6dypb4hq6dypbfztprti, increase: false, expect: {outcome: unspecified}, rules: [DATACAP-NEW-ACCOUNT-ADDRESS]}
    post: {next_id: 400, accounts: {}, root: f080, multisig: {signers: [f01000], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: new-account-address-passes
    about: "Generated for DATACAP-NEW-ACCOUNT-ADDRESS: passes."
    needs: [actors]
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0127], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: swap_signer, from: f080, old: f016385, new: f410f4lrofyxc4lrofyxc4lrofyxc4lrofyxcehfpdma, expect: {outcome: forbidden}, rules: [DATACAP-SIGNER-KNOWN]}
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0127], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: new-account-applies
    about: "Generated for DATACAP-NEW-ACCOUNT: applies."
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - op: swap_signer
        from: f080
        old: f0100
        new: f3qhwwjgaanaptra3ea7grlkwchydwaqpmuchg2mwncoyofoouau5xghnurdhty7yzy6crpky4ooakil2icgga
        expect: {outcome: ok}
        rules: [DATACAP-NEW-ACCOUNT, DATACAP-SWAP-SIGNER]
    post:
      next_id: 201
      accounts: {f0200: f3qhwwjgaanaptra3ea7grlkwchydwaqpmuchg2mwncoyofoouau5xghnurdhty7yzy6crpky4ooakil2icgga}
      root: f080
      multisig: {signers: [f0200], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: new-account-key-fails
    about: "Generated for DATACAP-NEW-ACCOUNT-KEY: fails."
    needs: [corners]
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f01000], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - op: add_signer
        from: f080
        signer: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        increase: false
        expect: {outcome: assertion_failed}
        rules: [DATACAP-NEW-ACCOUNT-KEY]
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f01000], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: new-placeholder-applies
    about: "Generated for DATACAP-NEW-PLACEHOLDER: applies."
    needs: [actors]
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f016385], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: swap_signer, from: f080, old: f016385, new: f410f4lrofyxc4lrofyxc4lrofyxc4lrofyxcehfpdma, expect: {outcome: ok}, rules: [DATACAP-NEW-PLACEHOLDER, DATACAP-SWAP-SIGNER]}
    post:
      next_id: 201
      accounts: {}
      actors: {f0200: {kind: placeholder, address: f410f4lrofyxc4lrofyxc4lrofyxc4lrofyxcehfpdma}}
      root: f080
      multisig: {signers: [f0200], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: placeholder-takes-all-applies
    about: "Generated for DATACAP-PLACEHOLDER-TAKES-ALL: applies."
    needs: [actors, corners]
    pre:
      next_id: 20000
      accounts: {f016383: f1tsl6keltjzk6bky4sfe73hxb7xxoijclf2e7pfi}
      root: f080
      multisig:
        signers: [f01000, f016383]
        threshold: 1
        next_txn: 5
        pending:
          - {id: 1, to: f410f4hq6dypb4hq6dypb4hq6dypb4hq6dypbcpj34mi, value: "0", call: {op: swap_signer, old: f016383, new: f410f4hq6dypb4hq6dypb4hq6dypb4hq6dypbcpj34mi}, approved: [f01000]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f016383
        txn: 1
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-NEW-PLACEHOLDER, DATACAP-PLACEHOLDER-TAKES-ALL]
    post:
      next_id: 20001
      accounts: {f016383: f1tsl6keltjzk6bky4sfe73hxb7xxoijclf2e7pfi}
      actors: {f020000: {kind: placeholder, address: f410f4hq6dypb4hq6dypb4hq6dypb4hq6dypbcpj34mi}}
      root: f080
      multisig: {signers: [f01000, f016383], threshold: 1, next_txn: 5, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: receiver-takes-call-fails
    about: "Generated for DATACAP-RECEIVER-TAKES-CALL: fails."
    needs: [corners]
    pre:
      next_id: 2000
      accounts: {f01001: f17qsvchax5zezqoiahu5al2ldv5644dljvpijpfi}
      root: f080
      multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f01001
        to: f080
        value: "0"
        call: {op: use_bytes, address: f01001, size: "0"}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: serialization}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts: {f01001: f17qsvchax5zezqoiahu5al2ldv5644dljvpijpfi}
      root: f080
      multisig: {signers: [f01001], threshold: 1, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: receiver-takes-call-keeps-writes
    about: "Generated for the mutant: DATACAP-RECEIVER-TAKES-CALL keeps the writes of a refused step."
    needs: [actors, corners]
    pre:
      next_id: 200
      accounts: {f0100: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla}
      root: f080
      multisig:
        signers: [f0100]
        threshold: 1
        next_txn: 5
        pending:
          - {id: 3, to: f0100, value: "0", call: {op: add_signer, signer: f410f4hq6dypb4hq6dypb4hq6dypb4hq6dypbcpj34mi, increase: false}, approved: [f0100]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f0100
        txn: 3
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: unhandled_message}}
        rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-RECEIVER-TAKES-CALL, DATACAP-INNER-FAILURE]
    post: {next_id: 200, accounts: {f0100: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 5, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: resolve-key-applies
    about: "Generated for DATACAP-RESOLVE-KEY: applies."
    pre:
      next_id: 400
      accounts: {f0127: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca}
      root: f080
      multisig: {signers: [f0127, f0128], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, decrease: false, expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE-SIGNER]}
    post: {next_id: 400, accounts: {f0127: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca}, root: f080, multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: signers-max-just-under
    about: "Generated for DATACAP-SIGNERS-MAX: just under."
    pre:
      next_id: 400
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig:
        signers:
          - f05197
          - f05198
          - f05199
          - f05200
          - f05201
          - f05202
          - f05203
          - f05204
          - f05205
          - f05206
          - f05207
          - f05208
          - f05209
          - f05210
          - f05211
          - f05212
          - f05213
          - f05214
          - f05215
          - f05216
          - f05217
          - f05218
          - f05219
          - f05220
          - f05221
          - f05222
          - f05223
          - f05224
          - f05225
          - f05226
          - f05227
          - f05228
          - f05229
          - f05230
          - f05231
          - f05232
          - f05233
          - f05234
          - f05235
          - f05236
          - f05237
          - f05238
          - f05239
          - f05240
          - f05241
          - f05242
          - f05243
          - f05244
          - f05245
          - f05246
          - f05247
          - f0127
          - f0128
          - f01001
          - f016384
          - f0300
          - f0301
          - f05000
          - f05001
          - f05002
          - f05003
          - f05004
          - f05005
          - f05006
          - f05007
          - f05008
          - f05009
          - f05010
          - f05011
          - f05012
          - f05013
          - f05014
          - f05015
          - f05016
          - f05017
          - f05018
          - f05019
          - f05020
          - f05021
          - f05022
          - f05023
          - f05024
          - f05025
          - f05026
          - f05027
          - f05028
          - f05029
          - f05030
          - f05031
          - f05032
          - f05033
          - f05034
          - f05035
          - f05036
          - f05037
          - f05038
          - f05039
          - f05040
          - f05041
          - f05042
          - f05043
          - f05044
          - f05045
          - f05046
          - f05047
          - f05048
          - f05049
          - f05050
          - f05051
          - f05052
          - f05053
          - f05054
          - f05055
          - f05056
          - f05057
          - f05058
          - f05059
          - f05060
          - f05061
          - f05062
          - f05063
          - f05064
          - f05065
          - f05066
          - f05067
          - f05068
          - f05069
          - f05070
          - f05071
          - f05072
          - f05073
          - f05074
          - f05075
          - f05076
          - f05077
          - f05078
          - f05079
          - f05080
          - f05081
          - f05082
          - f05083
          - f05084
          - f05085
          - f05086
          - f05087
          - f05088
          - f05089
          - f05090
          - f05091
          - f05092
          - f05093
          - f05094
          - f05095
          - f05096
          - f05097
          - f05098
          - f05099
          - f05100
          - f05101
          - f05102
          - f05103
          - f05104
          - f05105
          - f05106
          - f05107
          - f05108
          - f05109
          - f05110
          - f05111
          - f05112
          - f05113
          - f05114
          - f05115
          - f05116
          - f05117
          - f05118
          - f05119
          - f05120
          - f05121
          - f05122
          - f05123
          - f05124
          - f05125
          - f05126
          - f05127
          - f05128
          - f05129
          - f05130
          - f05131
          - f05132
          - f05133
          - f05134
          - f05135
          - f05136
          - f05137
          - f05138
          - f05139
          - f05140
          - f05141
          - f05142
          - f05143
          - f05144
          - f05145
          - f05146
          - f05147
          - f05148
          - f05149
          - f05150
          - f05151
          - f05152
          - f05153
          - f05154
          - f05155
          - f05156
          - f05157
          - f05158
          - f05159
          - f05160
          - f05161
          - f05162
          - f05163
          - f05164
          - f05165
          - f05166
          - f05167
          - f05168
          - f05169
          - f05170
          - f05171
          - f05172
          - f05173
          - f05174
          - f05175
          - f05176
          - f05177
          - f05178
          - f05179
          - f05180
          - f05181
          - f05182
          - f05183
          - f05184
          - f05185
          - f05186
          - f05187
          - f05188
          - f05189
          - f05190
          - f05191
          - f05192
          - f05193
          - f05194
          - f05195
          - f05196
        threshold: 1
        next_txn: 0
        pending: []
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f0128, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-ADD-SIGNER-NEW]}
    post:
      next_id: 400
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig:
        signers:
          - f05197
          - f05198
          - f05199
          - f05200
          - f05201
          - f05202
          - f05203
          - f05204
          - f05205
          - f05206
          - f05207
          - f05208
          - f05209
          - f05210
          - f05211
          - f05212
          - f05213
          - f05214
          - f05215
          - f05216
          - f05217
          - f05218
          - f05219
          - f05220
          - f05221
          - f05222
          - f05223
          - f05224
          - f05225
          - f05226
          - f05227
          - f05228
          - f05229
          - f05230
          - f05231
          - f05232
          - f05233
          - f05234
          - f05235
          - f05236
          - f05237
          - f05238
          - f05239
          - f05240
          - f05241
          - f05242
          - f05243
          - f05244
          - f05245
          - f05246
          - f05247
          - f0127
          - f0128
          - f01001
          - f016384
          - f0300
          - f0301
          - f05000
          - f05001
          - f05002
          - f05003
          - f05004
          - f05005
          - f05006
          - f05007
          - f05008
          - f05009
          - f05010
          - f05011
          - f05012
          - f05013
          - f05014
          - f05015
          - f05016
          - f05017
          - f05018
          - f05019
          - f05020
          - f05021
          - f05022
          - f05023
          - f05024
          - f05025
          - f05026
          - f05027
          - f05028
          - f05029
          - f05030
          - f05031
          - f05032
          - f05033
          - f05034
          - f05035
          - f05036
          - f05037
          - f05038
          - f05039
          - f05040
          - f05041
          - f05042
          - f05043
          - f05044
          - f05045
          - f05046
          - f05047
          - f05048
          - f05049
          - f05050
          - f05051
          - f05052
          - f05053
          - f05054
          - f05055
          - f05056
          - f05057
          - f05058
          - f05059
          - f05060
          - f05061
          - f05062
          - f05063
          - f05064
          - f05065
          - f05066
          - f05067
          - f05068
          - f05069
          - f05070
          - f05071
          - f05072
          - f05073
          - f05074
          - f05075
          - f05076
          - f05077
          - f05078
          - f05079
          - f05080
          - f05081
          - f05082
          - f05083
          - f05084
          - f05085
          - f05086
          - f05087
          - f05088
          - f05089
          - f05090
          - f05091
          - f05092
          - f05093
          - f05094
          - f05095
          - f05096
          - f05097
          - f05098
          - f05099
          - f05100
          - f05101
          - f05102
          - f05103
          - f05104
          - f05105
          - f05106
          - f05107
          - f05108
          - f05109
          - f05110
          - f05111
          - f05112
          - f05113
          - f05114
          - f05115
          - f05116
          - f05117
          - f05118
          - f05119
          - f05120
          - f05121
          - f05122
          - f05123
          - f05124
          - f05125
          - f05126
          - f05127
          - f05128
          - f05129
          - f05130
          - f05131
          - f05132
          - f05133
          - f05134
          - f05135
          - f05136
          - f05137
          - f05138
          - f05139
          - f05140
          - f05141
          - f05142
          - f05143
          - f05144
          - f05145
          - f05146
          - f05147
          - f05148
          - f05149
          - f05150
          - f05151
          - f05152
          - f05153
          - f05154
          - f05155
          - f05156
          - f05157
          - f05158
          - f05159
          - f05160
          - f05161
          - f05162
          - f05163
          - f05164
          - f05165
          - f05166
          - f05167
          - f05168
          - f05169
          - f05170
          - f05171
          - f05172
          - f05173
          - f05174
          - f05175
          - f05176
          - f05177
          - f05178
          - f05179
          - f05180
          - f05181
          - f05182
          - f05183
          - f05184
          - f05185
          - f05186
          - f05187
          - f05188
          - f05189
          - f05190
          - f05191
          - f05192
          - f05193
          - f05194
          - f05195
          - f05196
        threshold: 1
        next_txn: 0
        pending: []
      verifiers: {}
      clients: {}
      counters: {}
