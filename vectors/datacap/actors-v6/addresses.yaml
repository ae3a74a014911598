# Written by refstep, which replaces it only while this checksum holds: 8d2a6ba223c1cb3a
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
  f01004: cleo
  f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq: cleo.bls
  f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa: latecomer.bls
  f05: market
  f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy: newcomer.key
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
cases:
  - name: verifier-address-is-resolved-to-its-id
    about: "A verifier added by key address is stored under its ID, so it can grant (specs-actors#768)."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]}
      - {op: add_client, from: f0102, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f0102: "0", f01001: "4194304"}
      clients: {f01000: "5242880"}
      counters: {}
  - name: client-address-is-resolved-to-its-id
    about: "A grant to a key address adds to the balance under its ID (specs-actors#768)."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "5242880"}
      counters: {}
  - name: verifier-by-bls-address
    about: "An f3 address is resolved like an f1 address."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: add_verifier
        from: f080
        address: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        allowance: "1048576"
        expect: {outcome: ok}
        rules: [DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f01004: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: client-by-bls-address
    about: "A grant to an f3 address goes to its ID."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: add_client
        from: f01001
        address: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        allowance: "1048576"
        expect: {outcome: ok}
        rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "4194304", f01004: "1048576"}
      counters: {}
  - name: overwrite-verifier-by-key
    about: "Both forms of an address name one verifier."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: remove-verifier-by-key
    about: "A verifier is removed by its key address."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa, expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01000: "4194304"}
      counters: {}
  - name: client-by-key-cannot-be-appointed
    about: "A client is recognised by its key address."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-CLIENT]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: verifier-by-key-cannot-be-granted-to
    about: "A verifier is recognised by its key address."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: account-root-by-key
    about: "A root that is an account is recognised by its key address."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f0101
      multisig: null
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_verifier, from: f0101, address: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-ROOT]}
      - {op: add_client, from: f01001, address: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-ROOT]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f0101
      multisig: null
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: use-and-restore-by-key
    about: "The market may name a client by its key address."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-USE]}
      - {op: restore_bytes, from: f05, address: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-RESTORE]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "3145728"}
      counters: {}
  - name: restore-to-root-or-verifier-by-key
    about: "The root and verifiers are recognised by key address when bytes are restored."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f0101
      multisig: null
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, size: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-NOT-ROOT]}
      - {op: restore_bytes, from: f05, address: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa, size: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-NOT-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f0101
      multisig: null
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: signers-by-key
    about: "Signers named by key address are stored and found as IDs."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: add_signer
        from: f080
        signer: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        increase: false
        expect: {outcome: ok}
        rules: [DATACAP-RESOLVE-KEY, DATACAP-ADD-SIGNER]
      - {op: swap_signer, from: f080, old: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, new: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, decrease: false, expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE-SIGNER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f01004, f01000], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: signer-by-key-is-not-new
    about: "A signer cannot join a second time under its key address."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-ADD-SIGNER-NEW]}
      - {op: swap_signer, from: f080, old: f0101, new: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca, expect: {outcome: illegal_argument}, rules: [DATACAP-SWAP-SIGNER-NEW]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: new-verifier-account
    about: "An unknown f1 address gets the next ID, and can grant from it."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_client, from: f02000, address: f01000, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304", f02000: "0"}
      clients: {f01000: "5242880"}
      counters: {}
  - name: new-client-account
    about: "An unknown f3 address gets the next ID and the grant."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: add_client
        from: f01001
        address: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        allowance: "1048576"
        expect: {outcome: ok}
        rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "4194304", f02000: "1048576"}
      counters: {}
  - name: account-is-made-once
    about: "The second use of a new key finds its account."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f01001, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "2097152"}
      clients: {f01000: "4194304", f02000: "2097152"}
      counters: {}
  - name: ids-are-given-out-in-order
    about: "Each new key gets the next ID."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: add_client
        from: f01001
        address: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        allowance: "1048576"
        expect: {outcome: ok}
        rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]
      - {op: add_verifier, from: f080, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2002
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        f02001: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728", f02001: "1048576"}
      clients: {f01000: "4194304", f02000: "1048576"}
      counters: {}
  - name: new-ids-cross-a-leb128-edge
    about: "New accounts get f016383 and then f016384."
    pre:
      next_id: 16383
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - op: add_client
        from: f01001
        address: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        allowance: "1048576"
        expect: {outcome: ok}
        rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]
    post:
      next_id: 16385
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f016383: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        f016384: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "2097152"}
      clients: {f01000: "4194304", f016383: "1048576", f016384: "1048576"}
      counters: {}
  - name: new-account-inherits-its-id
    about: "A new account takes over the balance that was held under its ID."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f02000: "1048576"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-CLIENT]}
      - {op: add_client, from: f01001, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f02000: "2097152"}
      counters: {}
  - name: restore-to-new-account
    about: "Restoring bytes to an unknown key makes an account and a client."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-RESTORE]}
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304", f02000: "1048576"}
      counters: {}
  - name: new-signer-accounts
    about: "Adding and swapping in unknown keys makes their accounts."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_signer, from: f080, signer: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, increase: false, expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-SIGNER]}
      - op: swap_signer
        from: f080
        old: f0101
        new: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        expect: {outcome: ok}
        rules: [DATACAP-NEW-ACCOUNT, DATACAP-SWAP-SIGNER]
    post:
      next_id: 2002
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        f02001: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
      root: f080
      multisig: {signers: [f0102, f02000, f02001], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: swap-resolves-old-before-new
    about: "Of two unknown keys in a swap, the old one gets the first ID, which here is a signer."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f02000], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: swap_signer
        from: f080
        old: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        new: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        expect: {outcome: ok}
        rules: [DATACAP-NEW-ACCOUNT, DATACAP-SWAP-SIGNER]
    post:
      next_id: 2002
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        f02001: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
      root: f080
      multisig: {signers: [f0101, f02001], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: proposal-resolves-nothing
    about: "A key in a pending call stays as given, and gets its account only on execution."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: add_client
        from: f01001
        address: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        allowance: "1048576"
        expect: {outcome: ok}
        rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]
      - {op: approve, from: f0102, txn: 0, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2002
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        f02001: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "3145728", f02001: "1048576"}
      clients: {f01000: "4194304", f02000: "1048576"}
      counters: {}
  - name: refused-appointment-leaves-no-account
    about: "The account made for a verifier is rolled back when the caller is wrong."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_verifier, from: f0101, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576", expect: {outcome: sys_forbidden}, rules: [DATACAP-ROOT-ONLY]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: refused-dismissal-leaves-no-account
    about: "The account made for an unknown verifier is rolled back."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: refused-grant-frees-the-id
    about: "The ID of a rolled-back account goes to the next new key."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "5242880", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
      - op: add_client
        from: f01001
        address: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        allowance: "1048576"
        expect: {outcome: ok}
        rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]
    post:
      next_id: 2001
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f01000: "4194304", f02000: "1048576"}
      counters: {}
  - name: refused-deal-leaves-no-account
    about: "The account made for an unknown client is rolled back."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, size: "1048576", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
      - {op: use_bytes, from: f05, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, size: "1", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-MIN-SIZE]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: refused-signer-change-leaves-no-account
    about: "Accounts made for a refused removal or swap of a signer are rolled back."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, decrease: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNER-KNOWN]}
      - op: swap_signer
        from: f080
        old: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        new: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        expect: {outcome: forbidden}
        rules: [DATACAP-SIGNER-KNOWN]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: failed-inner-call-leaves-no-account
    about: "An inner call that fails is rolled back although the approval succeeds."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: remove_verifier, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy}, approved: [f0101]}]}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-VERIFIER-KNOWN, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: id-zero
    about: "f00 is an ID address like any other."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f00, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: first-account-id-receives-a-grant
    about: "f0100 is the first ID that is not a built-in actor's."
    pre:
      next_id: 2000
      accounts:
        f0100: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: add_client, from: f01001, address: f0100, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 2000
      accounts:
        f0100: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "3145728"}
      clients: {f0100: "1048576", f01000: "4194304"}
      counters: {}
  - name: first-account-id-without-an-actor
    about: "Nothing is at f0100 unless an account is."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f0100
        value: "0"
        call: {op: remove_verifier, address: f01001}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: sys_invalid_receiver}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-EXISTS, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 1, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
