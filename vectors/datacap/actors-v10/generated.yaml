# Written by refstep, which replaces it only while this checksum holds: f21e6b71b501320a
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
  f0100: ann
  f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla: ann.key
  f0127: ben
  f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca: ben.key
  f0128: carl
  f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy: carl.key
  f01000: dora
  f1s65yozl3llioqq3dniuggibiqb2auzahrpjup5y: dora.key
  f01001: eve
  f016383: finn
  f1tsl6keltjzk6bky4sfe73hxb7xxoijclf2e7pfi: finn.key
  f016384: gus
  f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty: gus.key
  f17pvxkc27jqwt6dakzczczvc7iem2zehrcrldthy: hal.key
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
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-FIRST-IS-VERIFIER]
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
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
    pre:
      next_id: 40000
      accounts: {f016383: f1tsl6keltjzk6bky4sfe73hxb7xxoijclf2e7pfi}
      root: f080
      multisig: {signers: [f016383, f0127], threshold: 2, next_txn: 4, pending: [{id: 1, to: f080, value: "1", call: {op: add_signer, signer: f080, increase: false}, approved: [f016383]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f016383, txn: 1, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
    post:
      next_id: 40000
      accounts: {f016383: f1tsl6keltjzk6bky4sfe73hxb7xxoijclf2e7pfi}
      root: f080
      multisig: {signers: [f016383, f0127], threshold: 2, next_txn: 4, pending: [{id: 1, to: f080, value: "1", call: {op: add_signer, signer: f080, increase: false}, approved: [f016383]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: grant-min-size-in-128-bits
    about: "Generated for the mutant: DATACAP-GRANT-MIN-SIZE keeps 128 bits."
    pre:
      next_id: 20000
      accounts: {f016384: f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty}
      root: f080
      multisig: {signers: [f016384], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f016384, address: f01001, allowance: "340282366920938463463374607431768211456", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
    post:
      next_id: 20000
      accounts: {f016384: f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty}
      root: f080
      multisig: {signers: [f016384], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: grant-min-size-in-32-bits
    about: "Generated for the mutant: DATACAP-GRANT-MIN-SIZE keeps 32 bits."
    pre:
      next_id: 20000
      accounts: {f016384: f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty}
      root: f080
      multisig: {signers: [f016384], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f016384, address: f01001, allowance: "4294967296", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
    post:
      next_id: 20000
      accounts: {f016384: f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty}
      root: f080
      multisig: {signers: [f016384], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: grant-min-size-in-64-bits
    about: "Generated for the mutant: DATACAP-GRANT-MIN-SIZE keeps 64 bits."
    pre:
      next_id: 20000
      accounts: {f016384: f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty}
      root: f080
      multisig: {signers: [f016384], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f016384, address: f01001, allowance: "18446744073709551616", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
    post:
      next_id: 20000
      accounts: {f016384: f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty}
      root: f080
      multisig: {signers: [f016384], threshold: 1, next_txn: 0, pending: []}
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
  - name: remove-second-is-verifier-after-remove-signer-is-account
    about: "Generated for the mutant: DATACAP-REMOVE-SECOND-IS-VERIFIER is checked after DATACAP-REMOVE-SIGNER-IS-ACCOUNT."
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f016383], threshold: 1, next_txn: 0, pending: []}, verifiers: {f0300: "0"}, clients: {}, counters: {}}
    steps:
      - op: remove_datacap
        from: f080
        client: f1s65yozl3llioqq3dniuggibiqb2auzahrpjup5y
        amount: "0"
        first: {verifier: f0300, signature: "0x01e82f01b24c8f8564fef1b3a1c5333f00eed7f9fd274c721a74e272b9fdf30f6e136a4828bd80d67b1cfdd51621fe0f69b64f23f2fd6a87f6b7f9d9f92e60710b00"}
        second: {verifier: f06, signature: "0x01e82f01b24c8f8564fef1b3a1c5333f00eed7f9fd274c721a74e272b9fdf30f6e136a4828bd80d67b1cfdd51621fe0f69b64f23f2fd6a87f6b7f9d9f92e60710b00"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-SECOND-IS-VERIFIER]
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f016383], threshold: 1, next_txn: 0, pending: []}, verifiers: {f0300: "0"}, clients: {}, counters: {}}
  - name: remove-second-signature-after-remove-tokens-encode
    about: "Generated for the mutant: DATACAP-REMOVE-SECOND-SIGNATURE is checked after DATACAP-REMOVE-TOKENS-ENCODE."
    pre:
      next_id: 20000
      accounts: {f01000: f1s65yozl3llioqq3dniuggibiqb2auzahrpjup5y, f016384: f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty}
      root: f080
      multisig: {signers: [f016384], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01000: "0", f016384: "0"}
      clients: {}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f0128
        amount: "-1000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"
        first: {verifier: f016384, signature: "0x01bfab14a83968153707a67e7d890ca23dfa3ead374fc69a8be747c5d30999f0404e534f4d259dfdde2f0d8094075271167217e6e457a5e613562fc14d2529f82301"}
        second: {verifier: f01000, signature: "0x01f13aa019a10333dea51bd90d86526c92518e7ce63279c27ea66dc1b6cfaf2807310429ffc3795f7396a1ad24d5caa49b0ad4f2487dba75e11143c654ab64365f00"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
    post:
      next_id: 20000
      accounts: {f01000: f1s65yozl3llioqq3dniuggibiqb2auzahrpjup5y, f016384: f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty}
      root: f080
      multisig: {signers: [f016384], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01000: "0", f016384: "0"}
      clients: {}
      counters: {}
  - name: remove-signer-is-account-after-remove-first-signature
    about: "Generated for the mutant: DATACAP-REMOVE-SIGNER-IS-ACCOUNT is checked after DATACAP-REMOVE-FIRST-SIGNATURE."
    needs: [corners]
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f016383], threshold: 1, next_txn: 0, pending: []}, verifiers: {f0127: "0", f0300: "0"}, clients: {}, counters: {}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "0"
        first: {verifier: f0300, signature: "0x01fc5bca8fa3e57aa89b6f511c47514701fb24bd2fe48f1cc3fc77c597e545171779aa5a6580c0508ee7383b5268f303853b02fb7b0470b9c5d2ac0b1da9d4689f00"}
        second: {verifier: f0127, signature: "0x0145e96478794d147fe0bd4e974654b06c5199d069fb7d62156469d15aa5f91e4271f1adb3bceab72d284c98ca49fd10a72a476f85577ecda544036bb1303b98eb00"}
        expect: {outcome: unspecified}
        rules: [DATACAP-REMOVE-SIGNER-IS-ACCOUNT]
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f016383], threshold: 1, next_txn: 0, pending: []}, verifiers: {f0127: "0", f0300: "0"}, clients: {}, counters: {}}
  - name: remove-tokens-encode-just-under
    about: "Generated for DATACAP-REMOVE-TOKENS-ENCODE: just under."
    pre:
      next_id: 4000
      accounts: {f0127: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f01000: f1s65yozl3llioqq3dniuggibiqb2auzahrpjup5y}
      root: f080
      multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0127: "0", f01000: "0"}
      clients: {}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f0128
        amount: "-20000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"
        first: {verifier: f0127, signature: "0x011395498e29e1f62e9d6da39e286b90d394366489e942cd1640cefa8216f97dbf380a63c4031912094309cb7692ced3f97a9606dd585253602f3499531ba4798801"}
        second: {verifier: f01000, signature: "0x01fc4fac495ccaad0056841b4590d4d95ce6ea3c1345c8f101014610a577f2621e75ae01475c0c4e3bc8bb6d2ebcb79e8e9e5da9ed074e25612a22f83b3b25a1d001"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-NOT-NEGATIVE]
    post:
      next_id: 4000
      accounts: {f0127: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, f01000: f1s65yozl3llioqq3dniuggibiqb2auzahrpjup5y}
      root: f080
      multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0127: "0", f01000: "0"}
      clients: {}
      counters: {}
  - name: signature-decodes-after-new-account-address
    about: "Generated for the mutant: DATACAP-SIGNATURE-DECODES is checked after DATACAP-NEW-ACCOUNT-ADDRESS."
    needs: [actors]
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - op: remove_datacap
        from: f080
        client: f0128
        amount: "0"
        first: {verifier: f411fmno6vjy, signature: "0x014234a5347384e808583ef602eafd97d7b7d427b7bd377d9277ba123f7d792c374b41b018956512c234e2e232b0d10fbaaf9a480debace23a96aef8d731a9cf7900"}
        second:
          verifier: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
          signature: "0x00f40a0e4967a3369a75f6297f75e3d4478503021e4655d68aa0a2f4f0178536205e3a15bc52a8cfcd327f286bdef16b06d92abbf7b74e58511f57b8b9f78dd9cb00"
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: signature-decodes-after-new-account-key
    about: "Generated for the mutant: DATACAP-SIGNATURE-DECODES is checked after DATACAP-NEW-ACCOUNT-KEY."
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - op: remove_datacap
        from: f080
        client: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
        amount: "0"
        first:
          verifier: f1s65yozl3llioqq3dniuggibiqb2auzahrpjup5y
          signature: "0x01ce751eb4249b20bab78dd0e71609a844f0062e7a06011a5d07de2e7de9a7a97f69ae5c59f866f2b16509231b973b1369a0585afaf78f0debc2e3ba615b0e62e901"
        second: {verifier: f016383, signature: "0x00d5ca68311309dd50f88b2bdf1ebb47aead5404ee2a65728814585a8ee84a80f51188603adf46dc36d0c8812b601192cca2b6ce1f454e0fa90317e8461a03da1f00"}
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: signers-max-just-under
    about: "Generated for DATACAP-SIGNERS-MAX: just under."
    pre:
      next_id: 400
      accounts: {}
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
      accounts: {}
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
