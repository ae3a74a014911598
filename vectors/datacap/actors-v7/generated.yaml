# Written by refstep, which replaces it only while this checksum holds: f686b8bb72691b83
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
  f0300: vault
  f080: root
cases:
  - name: amount-decodes-just-under
    about: "Generated for DATACAP-AMOUNT-DECODES: just under."
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - op: restore_bytes
        from: f05
        address: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        size: "-10715086071862673209484250490600018105614048117055336074437503883703510511249361224931983788156958581275946729175531468251871452856923140435984577574698574803934567774824230985421074605062371141877954182153046474983581941267398767559165543946077062914571196477686542167660429831652624386837205668069376"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-RESTORE-MIN-SIZE]
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: approve-hash-after-execute-funded
    about: "Generated for the mutant: DATACAP-APPROVE-HASH is checked after DATACAP-EXECUTE-FUNDED."
    pre:
      next_id: 200
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig:
        signers: [f0100, f0128]
        threshold: 1
        next_txn: 1
        pending:
          - {id: 0, to: f020000, value: "1", call: {op: remove_datacap, client: f01001, amount: "0", first: {verifier: f0127, signature: "0x"}, second: {verifier: f01000, signature: "0x"}}, approved: [f0100]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0128, txn: 0, hash: "0x142c92d5135e31b48d80c043f8fbe9d152bf18a49fa031358b06194cdfbd0719", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
    post:
      next_id: 200
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig:
        signers: [f0100, f0128]
        threshold: 1
        next_txn: 1
        pending:
          - {id: 0, to: f020000, value: "1", call: {op: remove_datacap, client: f01001, amount: "0", first: {verifier: f0127, signature: "0x"}, second: {verifier: f01000, signature: "0x"}}, approved: [f0100]}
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
  - name: multisig-caller-type-after-multisig-signer
    about: "Generated for the mutant: DATACAP-MULTISIG-CALLER-TYPE is checked after DATACAP-MULTISIG-SIGNER."
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: cancel, from: f05, txn: 0, hash: "0x0000000000000000000000000000000000000000000000000000000000000001", expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-CALLER-TYPE]}
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: multisig-self-only-after-signer-known
    about: "Generated for the mutant: DATACAP-MULTISIG-SELF-ONLY is checked after DATACAP-SIGNER-KNOWN."
    needs: [actors]
    pre:
      next_id: 2000
      accounts: {}
      actors: {f0300: {kind: multisig, address: null}}
      root: f080
      multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f0300, signer: f0300, decrease: false, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-SELF-ONLY]}
    post:
      next_id: 2000
      accounts: {}
      actors: {f0300: {kind: multisig, address: null}}
      root: f080
      multisig: {signers: [f0100], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: multisig-signer-after-execute-funded
    about: "Generated for the mutant: DATACAP-MULTISIG-SIGNER is checked after DATACAP-EXECUTE-FUNDED."
    needs: [corners]
    pre:
      next_id: 2000
      accounts: {f01000: f1s65yozl3llioqq3dniuggibiqb2auzahrpjup5y}
      root: f080
      multisig: {signers: [f01000], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f01000
        to: f080
        value: "0"
        call: {op: propose, to: f080, value: "1", call: {op: approve, txn: 0, hash: "0x0000000000000000000000000000000000000000000000000000000000000001"}}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: forbidden}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-MULTISIG-SIGNER, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts: {f01000: f1s65yozl3llioqq3dniuggibiqb2auzahrpjup5y}
      root: f080
      multisig: {signers: [f01000], threshold: 1, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: new-account-protocol-after-multisig-self-only
    about: "Generated for the mutant: DATACAP-NEW-ACCOUNT-PROTOCOL is checked after DATACAP-MULTISIG-SELF-ONLY."
    needs: [actors]
    pre:
      next_id: 200
      accounts: {f0127: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca}
      root: f080
      multisig: {signers: [f01000], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: swap_signer, from: f0127, old: f01000, new: f410f4hq6dypb4hq6dypb4hq6dypb4hq6dypbcpj34mi, expect: {outcome: serialization}, rules: [DATACAP-NEW-ACCOUNT-PROTOCOL]}
    post:
      next_id: 200
      accounts: {f0127: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca}
      root: f080
      multisig: {signers: [f01000], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: new-account-protocol-after-new-account-address
    about: "Generated for the mutant: DATACAP-NEW-ACCOUNT-PROTOCOL is checked after DATACAP-NEW-ACCOUNT-ADDRESS."
    needs: [actors]
    pre: {next_id: 400, accounts: {}, root: f080, multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: remove_verifier, from: f080, address: f411fmno6vjy, expect: {outcome: serialization}, rules: [DATACAP-NEW-ACCOUNT-PROTOCOL]}
    post: {next_id: 400, accounts: {}, root: f080, multisig: {signers: [f01001], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: signature-decodes-after-new-account-key
    about: "Generated for the mutant: DATACAP-SIGNATURE-DECODES is checked after DATACAP-NEW-ACCOUNT-KEY."
    pre:
      next_id: 40000
      accounts: {f016384: f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty}
      root: f080
      multisig: {signers: [f0300], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: remove_datacap
        from: f016384
        client: f0128
        amount: "0"
        first: {verifier: f01000, signature: "0x01b6f19e362cff1f850fbdfebe030f142b580e4cbfc1a05e3eb5317b01a3c2514360c53a922f6b535504c7c0ae883917469479fcf598e6940b9aaeae5a4227b53300"}
        second:
          verifier: f3yaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaby2smx7a
          signature: "0x00f40a0e4967a3369a75f6297f75e3d4478503021e4655d68aa0a2f4f0178536205e3a15bc52a8cfcd327f286bdef16b06d92abbf7b74e58511f57b8b9f78dd9cb00"
        expect: {outcome: serialization}
        rules: [DATACAP-SIGNATURE-DECODES]
    post:
      next_id: 40000
      accounts: {f016384: f1jpda6brgecubk535x6vj7lsk62pxlw4mradwrty}
      root: f080
      multisig: {signers: [f0300], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: signers-max-just-under
    about: "Generated for DATACAP-SIGNERS-MAX: just under."
    pre:
      next_id: 200
      accounts: {}
      root: f080
      multisig:
        signers:
          - f05205
          - f05206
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
          - f05248
          - f0100
          - f0127
          - f0128
          - f01000
          - f01001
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
          - f05197
          - f05198
          - f05199
          - f05200
          - f05201
          - f05202
          - f05203
          - f05204
          - f06
        threshold: 1
        next_txn: 0
        pending: []
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f0127, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-ADD-SIGNER-NEW]}
    post:
      next_id: 200
      accounts: {}
      root: f080
      multisig:
        signers:
          - f05205
          - f05206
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
          - f05248
          - f0100
          - f0127
          - f0128
          - f01000
          - f01001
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
          - f05197
          - f05198
          - f05199
          - f05200
          - f05201
          - f05202
          - f05203
          - f05204
          - f06
        threshold: 1
        next_txn: 0
        pending: []
      verifiers: {}
      clients: {}
      counters: {}
  - name: use-drops-rest-in-128-bits
    about: "Generated for the mutant: DATACAP-USE-DROPS-REST keeps 128 bits."
    pre:
      next_id: 200
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f0128: "340282366920938463463374607431771357184"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, size: "3000000", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-USE]}
    post:
      next_id: 200
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f0128: "340282366920938463463374607431768357184"}
      counters: {}
  - name: use-drops-rest-in-32-bits
    about: "Generated for the mutant: DATACAP-USE-DROPS-REST keeps 32 bits."
    pre:
      next_id: 200
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f0128: "4298113024"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, size: "3000000", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-USE]}
    post:
      next_id: 200
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f0128: "4295113024"}
      counters: {}
  - name: use-drops-rest-in-64-bits
    about: "Generated for the mutant: DATACAP-USE-DROPS-REST keeps 64 bits."
    pre:
      next_id: 200
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f0128: "18446744073712697344"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, size: "3000000", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-USE]}
    post:
      next_id: 200
      accounts: {f0128: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy}
      root: f080
      multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f0128: "18446744073709697344"}
      counters: {}
  - name: use-min-size-in-128-bits
    about: "Generated for the mutant: DATACAP-USE-MIN-SIZE keeps 128 bits."
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: use_bytes, from: f05, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, size: "340282366920938463463374607431769260031", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: use-min-size-in-32-bits
    about: "Generated for the mutant: DATACAP-USE-MIN-SIZE keeps 32 bits."
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: use_bytes, from: f05, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, size: "4296015871", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
  - name: use-min-size-in-64-bits
    about: "Generated for the mutant: DATACAP-USE-MIN-SIZE keeps 64 bits."
    pre: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: use_bytes, from: f05, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, size: "18446744073710600191", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
    post: {next_id: 200, accounts: {}, root: f080, multisig: {signers: [f0128], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
