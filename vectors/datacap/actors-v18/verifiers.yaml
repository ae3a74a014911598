# Written by refstep, which replaces it only while this checksum holds: 8cfdfb16156ce4b9
format: 1
ruleset: datacap
version: actors-v18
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
names:
  f0101: ann
  f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla: ann.key
  f01000: carl
  f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy: carl.key
  f05: market
  f01003: nell
  f14mcfvife2amxwax3qva3icq2xipmhc2wdf23fhy: nell.key
  f01002: nick
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f01999: nobody
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f080: root
cases:
  - name: smallest-allowance
    about: "An allowance of exactly the minimum size is accepted."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: allowance-just-over-minimum
    about: "An allowance need not be a multiple of the minimum size."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "1048577", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1048577"}
      clients: {}
      counters: {}
  - name: allowance-just-under-minimum
    about: "An allowance one byte under the minimum size is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: zero-allowance
    about: "An allowance of zero is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "0", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: negative-allowance
    about: "An allowance that is negative, however large, is refused."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "-4194304", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: allowances-around-2-pow-53
    about: "Allowances just under, on and just over 2^53 are stored exactly."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01003: f14mcfvife2amxwax3qva3icq2xipmhc2wdf23fhy
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "9007199254740991", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01002, allowance: "9007199254740992", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01003, allowance: "9007199254740993", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01003: f14mcfvife2amxwax3qva3icq2xipmhc2wdf23fhy
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "9007199254740991", f01002: "9007199254740992", f01003: "9007199254740993"}
      clients: {}
      counters: {}
  - name: allowances-around-2-pow-63
    about: "Allowances just under, on and just over 2^63 are stored exactly."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01003: f14mcfvife2amxwax3qva3icq2xipmhc2wdf23fhy
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "9223372036854775807", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01002, allowance: "9223372036854775808", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01003, allowance: "9223372036854775809", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01003: f14mcfvife2amxwax3qva3icq2xipmhc2wdf23fhy
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "9223372036854775807", f01002: "9223372036854775808", f01003: "9223372036854775809"}
      clients: {}
      counters: {}
  - name: allowances-around-2-pow-64
    about: "Allowances just under, on and just over 2^64 are stored exactly."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01003: f14mcfvife2amxwax3qva3icq2xipmhc2wdf23fhy
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "18446744073709551615", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01002, allowance: "18446744073709551616", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01003, allowance: "18446744073709551617", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01003: f14mcfvife2amxwax3qva3icq2xipmhc2wdf23fhy
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "18446744073709551615", f01002: "18446744073709551616", f01003: "18446744073709551617"}
      clients: {}
      counters: {}
  - name: allowances-around-2-pow-128
    about: "Allowances just under, on and just over 2^128 are stored exactly."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01003: f14mcfvife2amxwax3qva3icq2xipmhc2wdf23fhy
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "340282366920938463463374607431768211455", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01002, allowance: "340282366920938463463374607431768211456", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01003, allowance: "340282366920938463463374607431768211457", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f01002: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f01003: f14mcfvife2amxwax3qva3icq2xipmhc2wdf23fhy
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "340282366920938463463374607431768211455", f01002: "340282366920938463463374607431768211456", f01003: "340282366920938463463374607431768211457"}
      clients: {}
      counters: {}
  - name: allowance-fills-the-wire
    about: "An allowance of 128 bytes with its sign byte is accepted."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: add_verifier
        from: f080
        address: f01001
        allowance: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625535"
        expect: {outcome: ok}
        rules: [DATACAP-ADD-VERIFIER]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers:
        f01001: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625535"
      clients: {}
      counters: {}
  - name: allowance-too-long-for-the-wire
    about: "An allowance of 129 bytes does not decode."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: add_verifier
        from: f080
        address: f01001
        allowance: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: decoding-before-size
    about: "A negative allowance of 128 bytes is too small, and one of 129 bytes does not decode."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: add_verifier
        from: f080
        address: f01001
        allowance: "-702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625535"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-VERIFIER-MIN-SIZE]
      - op: add_verifier
        from: f080
        address: f01001
        allowance: "-702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: second-allowance-overwrites
    about: "Adding a verifier again replaces its allowance and does not add to it."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "8388608", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "8388608"}
      clients: {}
      counters: {}
  - name: allowance-can-be-lowered
    about: "A smaller allowance replaces a larger one."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: allowance-cannot-be-set-to-zero
    about: "The minimum size also holds for an existing verifier."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "0", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: exhausted-verifier-is-refilled
    about: "A verifier at 0 can get a new allowance."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "0"}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01001, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: key-holder-is-not-the-root
    about: "A signer of the root cannot add a verifier directly, even at a threshold of 1."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f0101, address: f01001, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: verifier-cannot-add-verifiers
    about: "A verifier can neither appoint another nor raise its own allowance."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
      - {op: add_verifier, from: f01001, address: f01001, allowance: "8388608", expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: market-cannot-add-verifiers
    about: "The market is not the root."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f05, address: f01001, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: root-cannot-be-a-verifier
    about: "The root cannot appoint itself."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f080, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-ROOT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: key-holder-can-be-a-verifier
    about: "A signer of the root is not the root, so it can be a verifier."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f0101, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0101: "1048576"}
      clients: {}
      counters: {}
  - name: client-cannot-be-a-verifier
    about: "An address that holds DataCap cannot be appointed."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01000: "1048576"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01000, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-CLIENT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01000: "1048576"}
      counters: {}
  - name: one-byte-makes-a-client
    about: "A balance under the minimum size still bars an appointment."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01000: "1"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01000, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-CLIENT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01000: "1"}
      counters: {}
  - name: verifier-without-an-actor
    about: "An ID at which no actor exists can be a verifier until actors must exist."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01999, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-ACTOR-EXISTS]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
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
  - name: size-before-caller
    about: "A small allowance is reported before a wrong caller."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f0101, address: f01001, allowance: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: size-before-existence
    about: "A small allowance is reported before a missing actor."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01999, allowance: "1048575", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-MIN-SIZE]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: existence-before-caller
    about: "Where actors must exist, a missing one is reported before a wrong caller."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f0101, address: f01999, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-ACTOR-EXISTS]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: caller-before-root-as-verifier
    about: "A wrong caller is reported before the root as the address."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f0101, address: f080, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: caller-before-client-as-verifier
    about: "A wrong caller is reported before a client as the address."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01000: "1048576"}
      counters: {}
    steps:
      - {op: add_verifier, from: f0101, address: f01000, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01000: "1048576"}
      counters: {}
  - name: existence-before-client-as-verifier
    about: "Where actors must exist, a missing one is reported before its balance."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01999: "1048576"}
      counters: {}
    steps:
      - {op: add_verifier, from: f080, address: f01999, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-ACTOR-EXISTS]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01999: "1048576"}
      counters: {}
  - name: remove-one-of-two
    about: "Removing a verifier leaves other verifiers and all clients as they are."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0101: "1048576", f01001: "4194304"}
      clients: {f01000: "1048576"}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f01001, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f0101: "1048576"}
      clients: {f01000: "1048576"}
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
  - name: remove-twice
    about: "A removed verifier cannot be removed again."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f01001, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f01001, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: remove-a-client-as-verifier
    about: "A client is not a verifier, and keeps its balance."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01000: "1048576"}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f01000, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f01000: "1048576"}
      counters: {}
  - name: only-the-root-removes
    about: "Neither a key holder nor the verifier itself can remove a verifier."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: remove_verifier, from: f0101, address: f01001, expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
      - {op: remove_verifier, from: f01001, address: f01001, expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
  - name: caller-before-unknown-verifier
    about: "A wrong caller is reported before an unknown verifier."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_verifier, from: f0101, address: f01001, expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: remove-verifier-without-an-actor
    about: "Removing a verifier never needs an actor at its address."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01999: "1048576"}
      clients: {}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f01999, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f01999, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: removed-verifier-cannot-grant
    about: "The allowance goes with the verifier."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f01001, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: add_client, from: f01001, address: f01000, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: reappointed-verifier-starts-afresh
    about: "A verifier that is removed and added again has only the new allowance."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "4194304"}
      clients: {}
      counters: {}
    steps:
      - {op: remove_verifier, from: f080, address: f01001, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01001, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: account-root-adds-and-removes
    about: "A root that is an account manages verifiers directly."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f0101
      multisig: null
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f0101, address: f01001, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f0101, address: f01000, allowance: "2097152", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: remove_verifier, from: f0101, address: f01001, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f0101
      multisig: null
      verifiers: {f01000: "2097152"}
      clients: {}
      counters: {}
  - name: account-root-is-the-only-root
    about: "Another account cannot act for a root that is an account."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f0101
      multisig: null
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f01001, address: f01001, allowance: "1048576", expect: {outcome: forbidden}, rules: [DATACAP-ROOT-ONLY]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f0101
      multisig: null
      verifiers: {}
      clients: {}
      counters: {}
  - name: multisig-root-at-another-id
    about: "The root is whatever the registry names, not always f080."
    pre:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f01500
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: add_verifier, from: f01500, address: f01001, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f01500, address: f01500, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-ROOT]}
    post:
      next_id: 2000
      accounts: {f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla, f01000: f1xhpau3w4wagble5jxhtqj46oddqywwdp632rvsy, f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa}
      root: f01500
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
