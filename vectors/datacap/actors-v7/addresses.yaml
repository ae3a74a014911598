# Written by refstep, which replaces it only while this checksum holds: 90a9874fdf0266bd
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
  f0102: ben
  f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca: ben.key
  f01000: carl
  f3qbik6o2aiwunx654tgz7txqlrbytwlcrearurypaz7x45va4yhkc3l7dkh4f43f5twl2csk7ttqn2jhjnbnq: carl.bls
  f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy: carl.key
  f01004: cleo
  f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq: cleo.bls
  f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa: latecomer.bls
  f05: market
  f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy: newcomer.key
  f01002: nick
  f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q: nick.bls
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
  f1yaeddq6p4pl7fpjqtgbcrjodmlpvdauwunp7rxy: straggler.key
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
  - name: removal-client-by-key
    about: "A client named by key is signed for as its ID, and returned as given until DataCap is a token."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: ok, client: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, removed: "1048576"}
        rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: removal-client-by-bls-key
    about: "An f3 address is returned as given too, until DataCap is a token."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f3qbik6o2aiwunx654tgz7txqlrbytwlcrearurypaz7x45va4yhkc3l7dkh4f43f5twl2csk7ttqn2jhjnbnq
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f3qbik6o2aiwunx654tgz7txqlrbytwlcrearurypaz7x45va4yhkc3l7dkh4f43f5twl2csk7ttqn2jhjnbnq
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second: {verifier: f01002, signature: "0x01895391c48b8a5305ff30d77c9e088547d7bbffa21fc0c04bd01e869f4360102d32f5006a54e7dcaa8b6a4a69fbe0f1b89f1cfb7589fb4c3546a3b9b36f45329e01"}
        expect: {outcome: ok, client: f3qbik6o2aiwunx654tgz7txqlrbytwlcrearurypaz7x45va4yhkc3l7dkh4f43f5twl2csk7ttqn2jhjnbnq, removed: "1048576"}
        rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f3qbik6o2aiwunx654tgz7txqlrbytwlcrearurypaz7x45va4yhkc3l7dkh4f43f5twl2csk7ttqn2jhjnbnq
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: removal-signed-over-key-address
    about: "Signatures over the client's key address do not count, even if the message names it so."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01d236cb60634d1fcb24d3aa6fef87bf096b190c1b23e0e81bb7d5b99f4b59b2de510865ecfbbe48fc0f3303355d0a1525d67f1c1b8da24e11c3b6076ded77d90001"}
        second:
          verifier: f01002
          signature: "0x02b23d94fff5c70b4e7485c5a42599206a24d231dae75f8b7aeaf1683929b36e4199d5acaf42102a44b12f6de65d9320b50e80433f919724d6d69b625d0584f9111addda459e1248bef4d2285463caa3429f55e579a5772e2524efc424eb581a98"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: removal-verifiers-by-key
    about: "Verifiers named by key use the counters of their IDs."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {f01001: {f01000: 2}, f01002: {f01000: 5}}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
          signature: "0x01b3d0726904ac41bccbbb9b50505f39702f9806bdad56ae787e60d7ff9331d97e201e4d245a4bd7359625f5f567368a97cc0247e7dff4ddeaf930cbf7455984d700"
        second:
          verifier: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
          signature: "0x02af9dc669d5cf08a9f6be79d49eb4872fba590bbd028e71f64f9d3f5fdf0b5c0bf7b89b9c61c11878d2d67e443dde31ac10963333dd7390ce899d62c9e95308d11bcbc32203fcc857072df71e6cdf5f0460d55693606737177241b532db9e0faf"
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 3}, f01002: {f01000: 6}}
  - name: removal-same-verifier-in-two-forms
    about: "An ID and its key address are one verifier."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second:
          verifier: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
          signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-TWO-VERIFIERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-TWO-VERIFIERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: removal-replay-in-another-form
    about: "Naming everyone by key does not renew used signatures."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second:
          verifier: f01002
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        amount: "1048576"
        first:
          verifier: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
          signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"
        second:
          verifier: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
          signature: "0x0281b6484fbb37e114c381b4f9ff95ceaceae2915c29c2ae60fac3403cdcb5fd9c1e2d7765b7024bce27525aad8f05d55c188e83b95c305d32bcd365896f184afd445a88b8b56d3664422418bd79cbc46735a3827f57931bdedca286e0e815be54"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "3145728"}
      counters: {f01001: {f01000: 1}, f01002: {f01000: 1}}
  - name: removal-from-unknown-key
    about: "An unknown key as the target keeps its new account only where the removal succeeds."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        amount: "1048576"
        first: {verifier: f01001, signature: "0x014858f2f095a19583390261d0b2d2358f7773af99b2f67bd39532848ecf97ac010bcfcb5685310461fd9730c01bf2d18b8edd850c052b4f9f28e088d41aad4b1000"}
        second:
          verifier: f01002
          signature: "0x02a50adf5b3fcf0b170b361c3708eaf0b5f05a1e86beb080a7cda96be4564aa08c715dd62fb592f4ec97fda17f382d5b9402488645a6653591b186b136d89b613a1039de5a6e545f636d0895c478cbf3a32185dd7c63d5163d9049c1d70cd3c0cc"
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-TARGET-IS-CLIENT]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: removal-signed-by-unknown-key
    about: "An unknown key is no verifier, and its account is rolled back."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first: {verifier: f01001, signature: "0x01520c020704af8a335dd8929c42741bd902b6b14ea9450a6e15775e3de0bfa2db5c94ddc5e0016b614eafe48e51257db684ae044566dd76fc53452e8d9937271001"}
        second:
          verifier: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
          signature: "0x01a1ac2338d171ec0c9608e422c626f4003c1bb84c03aa7078ed9241179079b24521f4a491527b4a37b85697bb88578a968c5618b5b2f7088d6c936cf921bffdc801"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-IS-VERIFIER]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: removal-same-unknown-key-twice
    about: "One unknown key named twice gets one ID, and so is the same verifier."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
          signature: "0x01a1ac2338d171ec0c9608e422c626f4003c1bb84c03aa7078ed9241179079b24521f4a491527b4a37b85697bb88578a968c5618b5b2f7088d6c936cf921bffdc801"
        second:
          verifier: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
          signature: "0x01a1ac2338d171ec0c9608e422c626f4003c1bb84c03aa7078ed9241179079b24521f4a491527b4a37b85697bb88578a968c5618b5b2f7088d6c936cf921bffdc801"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-TWO-VERIFIERS]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576", f01002: "1048576"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: removal-resolves-client-then-verifiers
    about: "Three unknown keys get their IDs in the order client, first verifier, second verifier."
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
      verifiers: {f02001: "1048576", f02002: "1048576"}
      clients: {f02000: "4194304"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        amount: "1048576"
        first:
          verifier: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
          signature: "0x02b0a837838a8e344e2d0b03a9dbdb132caf6983f2257533a904b5fa3d61dba1d8e892b83a6f5f33ffaeead012aa952c9e109d99e4d8073f92f126cc6a1673526cf78c154b6aec4572dfe23b4a732dee8c31386a67a507ee3cef4d66467036376b"
        second:
          verifier: f1yaeddq6p4pl7fpjqtgbcrjodmlpvdauwunp7rxy
          signature: "0x014bc579e90dc49bf3f5ca80328746a9afd40b8782a760d7ef5faeb1d16116976864ad1ca0e13fa2c72674a90afbaaa7b24543d0d19cb3f4f290dadb65175a29d701"
        expect: {outcome: ok, client: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, removed: "1048576"}
        rules: [DATACAP-NEW-ACCOUNT, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 2003
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01004: f3rxjnqqsqt2p6ucada2yn7cl6xs6a5g7uaexase7rbn5rkm6jbqevbprdubemv7lgw72jzcdits2emvld7ylq
        f02000: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        f02001: f3w2ahhtk2iygrx3sqhbbkgulv6xp4tnvhuu53uenh6p3kkqbup2vpmjg6b4pees5dudneshy2hpbpi7l4o6xa
        f02002: f1yaeddq6p4pl7fpjqtgbcrjodmlpvdauwunp7rxy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f02001: "1048576", f02002: "1048576"}
      clients: {f02000: "3145728"}
      counters: {f02001: {f02000: 1}, f02002: {f02000: 1}}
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
