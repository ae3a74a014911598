# Written by refstep, which replaces it only while this checksum holds: e6850d3c578c0ca3
format: 1
ruleset: datacap
version: actors-v9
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
  signature_scheme: type_byte
  multisig_caller: signable
  zero_key: assertion_failed
  max_signature_bytes: null
  pubkey_call: null
  numbered_methods: true
  delegated_addresses: false
  multisig_fallback: false
names:
  f0101: ann
  f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla: ann.key
  f01000: carl
  f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy: carl.key
  f05: market
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f080: root
cases:
  - name: use-bytes-is-gone
    about: "The registry no longer has the method that uses bytes."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: use_bytes, from: f05, address: f01000, size: "1048576", expect: {outcome: unhandled_message}, rules: [DATACAP-METHOD-EXISTS]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: restore-bytes-is-gone
    about: "The registry no longer has the method that restores bytes."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
    steps:
      - {op: restore_bytes, from: f05, address: f01000, size: "1048576", expect: {outcome: unhandled_message}, rules: [DATACAP-METHOD-EXISTS]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
  - name: method-before-decoding-and-caller
    about: "A missing method is reported before its parameters or its caller are looked at."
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
        expect: {outcome: unhandled_message}
        rules: [DATACAP-METHOD-EXISTS]
      - op: restore_bytes
        from: f01000
        address: f01000
        size: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        expect: {outcome: unhandled_message}
        rules: [DATACAP-METHOD-EXISTS]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {f01000: "4194304"}
      counters: {}
