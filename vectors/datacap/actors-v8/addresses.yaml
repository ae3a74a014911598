# Written by refstep, which replaces it only while this checksum holds: c6eedb69b831bf13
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
  zero_key: assertion_failed
  max_signature_bytes: null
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
      - {op: add_verifier, from: f0101, address: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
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
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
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
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second: {verifier: f01002, signature: "0x01e3968f84e10aa832fb1e0048ea1a6571adc53c566a8e43524ead4de6a577b5484f7cf5ed3284dceb619c77be32e4f581b6b309cf7aa720aa5fe6d0b51f7ce07700"}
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
        first: {verifier: f01001, signature: "0x015de170423d8951f5e551d4ea4fb8c9e64769ede04eaa9874fdf4d29e11c8bc7520986c543e6d6521d3efa4eafed22db6e79055505f40ffa6c6a46eadfea206eb01"}
        second:
          verifier: f01002
          signature: "0x02b169494837b61a0f90fabee13fd31168bd79450775057939dc84f51c6de68717c79edb243eb5791e0cf1bc39b81d1eeb139e6eea12314f31312b2f8c124390ae4fa3c58735cdd61996b296db959f1f87e4dc011ba9384a5917fa7fd894bd4fa8"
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
          signature: "0x0141e59c0fef851c0af17f6fca8401f74c510958004d5602fd5fae61fa71d4c9a62c7e9cade105d45a20a04c786175d02139c40e6769725146fe4187dae74c06c701"
        second:
          verifier: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
          signature: "0x029225fa563cfa65a11439b218d1d70dc3a6fbc855cac39f26167f022ebe8f469bcbad17bea57dbc110621e7aeaf4aa4eb05630d23c5a54ccd0fe83ca1ae56af398da391a307de10115f8956ad7377bd290f235d3ae996acf22d6e7ad6e799b7a1"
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
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second:
          verifier: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
          signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-TWO-VERIFIERS]
      - op: remove_datacap
        from: f080
        client: f01000
        amount: "1048576"
        first:
          verifier: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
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
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second:
          verifier: f01002
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
        expect: {outcome: ok, client: f01000, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy
        amount: "1048576"
        first:
          verifier: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
          signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"
        second:
          verifier: f3vs6jclmmcljvrikxxk7k7adtkt2d2vgaig7u3lfk6pjzsxw64o7rti57b3qs6owmxxmqyfjke3uhgi6zve6q
          signature: "0x028a3a44c95d7c2c56bc8752d7d9e6eb6646e8d411b76ec593771dcf81257cc912f0faa8d1ad9d948005ca41c58b1c958809702428562077c84fe2ad5f57b7a306124befd098d4a41b0871e79974706e305b9540b1143cd83ff8bbbc74f2d90bd9"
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
        first: {verifier: f01001, signature: "0x018a733e64dd8412c61d3b649af8b477525cbd32bb294dadf3788d207f5b234f06124a0f98b3c870bc64da30a7ee0c21da06f9f2371b5f107236d6a4639dbc365601"}
        second:
          verifier: f01002
          signature: "0x02a951c3d8bc00fb4e2de6c46fe794f360689ede4e443c9c1b74e10de6be7111d833767da32f397415f71599a2671d27bc01bebccbae200190fd04b0b8f5b1f0a980c29d30446c3298809405db94c9d26b3ff5863ea762db799164d03354c71d29"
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
        first: {verifier: f01001, signature: "0x0101297dbc25793465ca9bd9107fc8c25117ee44b9ef08cd19aaf20fffe4eff1203662fb1c745249aec24f780556ff9f5722296b748b25123f9f4c72c8013edf1800"}
        second:
          verifier: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
          signature: "0x017136799203ac5362ad8d42f4500f2c1a0ceb26d1df7d57e2d7db7730382c792624257aaa9198ebc4f8cd3c0e859b59700d89d4c8a39caeb7e4fe3098c800909001"
        expect: {outcome: not_found}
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
          signature: "0x017136799203ac5362ad8d42f4500f2c1a0ceb26d1df7d57e2d7db7730382c792624257aaa9198ebc4f8cd3c0e859b59700d89d4c8a39caeb7e4fe3098c800909001"
        second:
          verifier: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
          signature: "0x017136799203ac5362ad8d42f4500f2c1a0ceb26d1df7d57e2d7db7730382c792624257aaa9198ebc4f8cd3c0e859b59700d89d4c8a39caeb7e4fe3098c800909001"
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
          signature: "0x028a7bf861851b5c9aab13e0c4f21d4f1e3fe6eed2e103b5122462e7913f5892022c51d4000fb1013bd86aed8cbccd7f3c01b852bb2efc2b9965f3e88a0ebd52d669a1b8e178c4f8c33ded05cfa405d9d1abcfad118b4a39389440800756131ee8"
        second:
          verifier: f1yaeddq6p4pl7fpjqtgbcrjodmlpvdauwunp7rxy
          signature: "0x01ac20bb9908ae065cbecbb8d4546e358112315ac1c42b8fbc1c89be8b12e908024c143621bd6d0a2aaed0a9cd7ed837a7a7643190e0ebd3ce0eed1b507c2438db00"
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
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: unspecified}}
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
