# Written by refstep, which replaces it only while this checksum holds: e18693d5e1844b0f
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
  f0103: cat
  f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi: cat.key
  f05: market
  f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy: newcomer.key
  f01999: nobody
  f01001: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
cases:
  - name: first-proposal
    about: "The first transaction has id 0 and its proposer as the only approval."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0102
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0102]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: equal-proposals-stay-apart
    about: "The same call proposed twice is two transactions, not two approvals."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: propose
        from: f0102
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 2
        pending:
          - {id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}
          - {id: 1, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0102]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: threshold-one-executes-at-once
    about: "At a threshold of 1 a proposal executes, and still uses an id."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0103
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 1, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: stranger-cannot-propose
    about: "A refused proposal uses no id."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f01001, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: negative-value
    about: "A value of -1 is refused."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f06, value: "-1", call: {op: add_verifier, address: f01001, allowance: "1048576"}, expect: {outcome: illegal_argument}, rules: [DATACAP-PROPOSE-VALUE]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: positive-value-waits
    about: "A value of 1 is stored with the transaction."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "1"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "1", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: value-at-the-wire-limit
    about: "A value of 129 bytes does not decode, and one of 128 bytes is stored."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
      - op: propose
        from: f0101
        to: f06
        value: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625535"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 1
        pending:
          - id: 0
            to: f06
            value: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625535"
            call: {op: add_verifier, address: f01001, allowance: "1048576"}
            approved: [f0101]
      verifiers: {}
      clients: {}
      counters: {}
  - name: call-is-not-looked-at
    about: "A call that cannot succeed, or even decode, can be proposed."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: add_verifier, address: f080, allowance: "0"}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: add_verifier
          address: f01001
          allowance: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 2
        pending:
          - {id: 0, to: f06, value: "0", call: {op: add_verifier, address: f080, allowance: "0"}, approved: [f0101]}
          - id: 1
            to: f06
            value: "0"
            call:
              op: add_verifier
              address: f01001
              allowance: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
            approved: [f0101]
      verifiers: {}
      clients: {}
      counters: {}
  - name: receiver-is-not-looked-at
    about: "An unknown key as the receiver is stored as given, and gets no account yet."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: f16cudqlj5wtscyhuj4g5lgpcgju2jurltsoukwqy, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: market-is-not-signable
    about: "The market is refused for its type, or as a stranger where any type may call."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f05, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-CALLER-TYPE]}
      - {op: approve, from: f05, txn: 0, hash: "0x", expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-CALLER-TYPE]}
      - {op: cancel, from: f05, txn: 0, hash: "0x", expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-CALLER-TYPE]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: market-as-signer
    about: "A signer that is neither an account nor a multisig can act only where any type may call."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f05], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f05, txn: 0, hash: "0x", expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-CALLER-TYPE]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f05], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: multisig-is-not-its-own-signer
    about: "A multisig passes the check of its type and fails as a stranger."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f080, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
      - {op: approve, from: f080, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
      - {op: cancel, from: f080, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: multisig-as-signer
    about: "A multisig that is listed as a signer can propose."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f080], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f080
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f080], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f080]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: decoding-before-caller-type
    about: "A value that is too long is reported before the type of the caller."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f05
        to: f06
        value: "-702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: serialization}
        rules: [DATACAP-AMOUNT-DECODES]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: caller-type-before-value
    about: "The type of the caller is reported before a negative value."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f05, to: f06, value: "-1", call: {op: add_verifier, address: f01001, allowance: "1048576"}, expect: {outcome: sys_forbidden}, rules: [DATACAP-MULTISIG-CALLER-TYPE]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: value-before-signer
    about: "A negative value is reported before a caller that is no signer."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f01001, to: f06, value: "-1", call: {op: add_verifier, address: f01001, allowance: "1048576"}, expect: {outcome: illegal_argument}, rules: [DATACAP-PROPOSE-VALUE]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: ids-cross-24
    about: "Transactions 23 and 24 are told apart."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 23, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f01001}, expect: {outcome: ok, txn: 23, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 24, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: approve, from: f0102, txn: 24, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 25, pending: [{id: 23, to: f06, value: "0", call: {op: remove_verifier, address: f01001}, approved: [f0101]}]}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: ids-cross-64
    about: "Transactions 63 and 64 are told apart."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 63, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f01001}, expect: {outcome: ok, txn: 63, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 64, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: approve, from: f0102, txn: 64, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 65, pending: [{id: 63, to: f06, value: "0", call: {op: remove_verifier, address: f01001}, approved: [f0101]}]}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: ids-cross-256
    about: "Transactions 255 and 256 are told apart."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 255, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f01001}, expect: {outcome: ok, txn: 255, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 256, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: approve, from: f0102, txn: 256, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 257, pending: [{id: 255, to: f06, value: "0", call: {op: remove_verifier, address: f01001}, approved: [f0101]}]}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: ids-cross-4294967296
    about: "Transactions 4294967295 and 4294967296 are told apart."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 4294967295, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f01001}, expect: {outcome: ok, txn: 4294967295, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 4294967296, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: approve, from: f0102, txn: 4294967296, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 4294967297, pending: [{id: 4294967295, to: f06, value: "0", call: {op: remove_verifier, address: f01001}, approved: [f0101]}]}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: second-approval-executes
    about: "Reaching the threshold sends the call from the root and deletes the transaction."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 0, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: approval-under-threshold-waits
    about: "Approvals are listed in the order in which they came."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0103]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0101, txn: 0, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0103, f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: third-approval-executes
    about: "At a threshold of 3 the third approval executes."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101, f0102]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0103, txn: 0, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: proposer-cannot-approve
    about: "The proposal was the approval of the proposer."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0101, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: no-second-approval
    about: "A later approver cannot approve twice either."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101, f0102]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101, f0102]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: stranger-cannot-approve
    about: "Only signers approve."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f01001, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: approve-unknown-id
    about: "An id that has not been given out is not found."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 1, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: executed-transaction-is-gone
    about: "A transaction can be neither approved nor cancelled after it ran."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 0, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
      - {op: approve, from: f0103, txn: 0, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
      - {op: cancel, from: f0101, txn: 0, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: execution-out-of-order
    about: "Calls take effect in the order of their last approvals, not of their ids."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 2
        pending:
          - {id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}
          - {id: 1, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "2097152"}, approved: [f0101]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 1, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
      - {op: approve, from: f0102, txn: 0, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 2, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: approve-with-right-hash
    about: "The hash of the transaction is accepted."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f0102
        txn: 0
        hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: approve-with-wrong-hash
    about: "Another hash is refused."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94a", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: approve-with-hash-of-wrong-length
    about: "The right hash with a byte missing or added is refused."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f9", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
      - {op: approve, from: f0102, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b00", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: approve-signer-before-id
    about: "A stranger is reported before an unknown id."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f01001, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: approve-id-before-hash
    about: "An unknown id is reported before a wrong hash."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: approve-hash-before-repeat
    about: "A wrong hash is reported before a repeated approval."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0101, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94a", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: met-threshold-lets-approver-repeat
    about: "Once the threshold is met, a repeated approval executes."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f080, threshold: 1, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
      - {op: approve, from: f0101, txn: 0, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 1, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: met-threshold-lets-any-signer-execute
    about: "A signer that has not approved executes a transaction with more approvals than it needs."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101, f0102]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0103, txn: 0, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 1, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: met-threshold-still-checks-signer-and-hash
    about: "A stranger or a wrong hash does not execute a transaction that has enough approvals."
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
      - {op: approve, from: f01001, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
      - {op: approve, from: f0102, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94a", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
    post:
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
  - name: met-threshold-and-failing-call
    about: "A repeated approval that executes reports the failure of the call."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: remove_verifier, address: f01001}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f0101
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-VERIFIER-KNOWN, DATACAP-INNER-FAILURE]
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
  - name: failed-call-is-reported-and-deleted
    about: "The approval succeeds and reports the failure, and the transaction cannot be tried again."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048575"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-VERIFIER-MIN-SIZE, DATACAP-INNER-FAILURE]
      - {op: approve, from: f0103, txn: 0, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: failed-call-at-threshold-one
    about: "A proposal whose call fails at once still uses an id."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f080, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-VERIFIER-NOT-ROOT, DATACAP-INNER-FAILURE]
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
  - name: call-comes-from-the-root
    about: "The registry sees the root as the caller, not the verifier that approved."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_client, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {f0101: "1048576", f0102: "1048576"}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: not_found}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-GRANT-BY-VERIFIER, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f0101: "1048576", f0102: "1048576"}
      clients: {}
      counters: {}
  - name: call-that-does-not-decode
    about: "An amount that is too long fails only the inner call."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 1
        pending:
          - id: 0
            to: f06
            value: "0"
            call:
              op: add_verifier
              address: f01001
              allowance: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
            approved: [f0101]
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: serialization}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-AMOUNT-DECODES, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: root-is-not-the-market
    about: "A call to use bytes fails for its caller, or for its method once that is gone."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: use_bytes, address: f01001, size: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {f01001: "1048576"}
      counters: {}
    steps:
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: sys_forbidden}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-MARKET-ONLY, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {f01001: "1048576"}
      counters: {}
  - name: receiver-does-not-exist
    about: "A call to an ID without an actor fails inside."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f01999, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f0102
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: sys_invalid_receiver}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-RECEIVER-EXISTS, DATACAP-INNER-FAILURE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: receiver-before-decoding
    about: "A missing receiver is reported before parameters that do not decode."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f01999
        value: "0"
        call:
          op: add_verifier
          address: f01001
          allowance: "702223880805592151456759840151962786569522257399338504974336254522393264865238137237142489540654437582500444843247630303354647534431314931612685275935445798350655833690880801860555545317367555154113605281582053784524026102900245630757473088050106395169337932361665227499793929447186391815763110662594625536"
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: sys_invalid_receiver}}
        rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-RECEIVER-EXISTS, DATACAP-INNER-FAILURE]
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
  - name: cancelled-id-is-not-reused
    about: "The proposer cancels, and the next proposal gets a new id."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f0101, txn: 0, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0102, txn: 0, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 2, pending: [{id: 1, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: cancel-one-of-three
    about: "Cancelling leaves other transactions as they are."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 3
        pending:
          - {id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}
          - {id: 1, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}
          - {id: 2, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f0101, txn: 1, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 3
        pending:
          - {id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}
          - {id: 2, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: cancel-despite-other-approvals
    about: "Only the first approver can cancel, and needs no consent from the second."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0102, f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f0101, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-CANCEL-BY-PROPOSER]}
      - {op: cancel, from: f0102, txn: 0, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: other-signer-cannot-cancel
    about: "A signer cannot cancel the proposal of another."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f0102, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-CANCEL-BY-PROPOSER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: stranger-cannot-cancel
    about: "Only signers cancel."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f01001, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: cancel-unknown-id
    about: "An id that has not been given out is not found."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f0101, txn: 1, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: cancel-with-wrong-hash
    about: "A wrong hash is an illegal state here, unlike in an approval, and the transaction stays."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f0101, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94a", expect: {outcome: illegal_state}, rules: [DATACAP-CANCEL-HASH]}
      - {op: cancel, from: f0101, txn: 0, hash: "0x00", expect: {outcome: illegal_state}, rules: [DATACAP-CANCEL-HASH]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: cancel-signer-before-id
    about: "A stranger is reported before an unknown id."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f01001, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: cancel-id-before-hash
    about: "An unknown id is reported before a wrong hash."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f0101, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: cancel-proposer-before-hash
    about: "The wrong signer is reported before a wrong hash."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f0102, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94a", expect: {outcome: forbidden}, rules: [DATACAP-CANCEL-BY-PROPOSER]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-of-add-verifier
    about: "The hash covers the method number and CBOR parameters of add_verifier."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f01001, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: cancel, from: f0101, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-of-remove-verifier
    about: "The hash covers the method number and CBOR parameters of remove_verifier."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f01001}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: cancel, from: f0101, txn: 0, hash: "0xe067b2ce3f3e1b50926344cf00d30dbcdeab6bfe330681d40e18333b50d2392e", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-of-add-client
    about: "The hash covers the method number and CBOR parameters of add_client."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_client, address: f01001, allowance: "18446744073709551616"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: cancel, from: f0101, txn: 0, hash: "0x7e36a5d225c5603a4b8dced7897edc8a7fd03e85451b6a1aea5a765c300da191", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-of-use-bytes
    about: "The hash covers the method number and CBOR parameters of use_bytes."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: use_bytes, address: f01001, size: "0"}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: cancel, from: f0101, txn: 0, hash: "0xece70be33f6bf787cc4c7fa7a8b8da847c4a88fcfc04c88ec0012b500914832e", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-of-restore-bytes
    about: "The hash covers the method number and CBOR parameters of restore_bytes."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: restore_bytes, address: f01001, size: "-1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: cancel, from: f0101, txn: 0, hash: "0x14c5fcebc7bbea862bd84ef94259fad371f100f463b25d10e8772c781c41ea4c", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-of-remove-datacap
    about: "The hash covers the method number and CBOR parameters of remove_datacap."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: remove_datacap, client: f01001, amount: "1048576", first: {verifier: f0102, signature: "0x01aa"}, second: {verifier: f0103, signature: "0x02bbcc"}}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: cancel, from: f0101, txn: 0, hash: "0x011ded06b9a32a5c0374d153634556fcf1f926eb9cd9c593ae43841edd4d88be", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-of-add-signer
    about: "The hash covers the method number and CBOR parameters of add_signer."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: add_signer, signer: f01001, increase: true}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: cancel, from: f0101, txn: 0, hash: "0x5cac68a4a70f0c99240bba8be9f22d311d5a09f11090b020f10ced3d4478adcb", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-of-remove-signer
    about: "The hash covers the method number and CBOR parameters of remove_signer."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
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
        call: {op: remove_signer, signer: f0103, decrease: false}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: cancel, from: f0101, txn: 0, hash: "0x7b650e2d4d57b0b01479f3a8d68e7a7bb74f057f395eb28225200f403c82863e", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-of-swap-signer
    about: "The hash covers the method number and CBOR parameters of swap_signer."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: swap_signer, old: f0103, new: f01001}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: cancel, from: f0101, txn: 0, hash: "0xd6921173ca6f25a51f5945ca180cf8bce598007cd1bc333491ef9a49485da791", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-of-change-threshold
    about: "The hash covers the method number and CBOR parameters of change_threshold."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 24}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: cancel, from: f0101, txn: 0, hash: "0xeb76feac4d290b7cdc5a3a77f21429f04022647e1aecd9011ff8e7afd4ee3a06", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-keeps-key-addresses
    about: "A key address in the call is hashed as given, not as its ID."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: f06, value: "0", call: {op: add_verifier, address: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa, allowance: "1048576"}, approved: [f0101]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0102, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
      - op: approve
        from: f0102
        txn: 0
        hash: "0x59764ef28b6c40017218a85f93a5fd2320065feddeb984a941b4eb24f5b82eaa"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: hash-covers-receiver-and-value
    about: "The receiver is hashed as given, and the value as an amount."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig:
        signers: [f0101, f0102, f0103]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa, value: "18446744073709551616", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: cancel, from: f0101, txn: 0, hash: "0x5950fb483f9c2415c684f6f425c1b33010c0d1e77154f76dfe532020a99ed001", expect: {outcome: illegal_state}, rules: [DATACAP-CANCEL-HASH]}
      - {op: cancel, from: f0101, txn: 0, hash: "0x16655b5e30cd7564be0d8c2cb9c4fa4d365f71cc2e179bd3b9526d0f1a939ce7", expect: {outcome: illegal_state}, rules: [DATACAP-CANCEL-HASH]}
      - {op: cancel, from: f0101, txn: 0, hash: "0xe1bc11eaa0269ea1bc2874cb16847f0e60c22e80670655bf19d0fd32321b6668", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: hash-names-the-first-approver
    about: "The hash names neither the latest approver nor the caller."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101, f0102]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: approve, from: f0103, txn: 0, hash: "0x3ec9551ed6235de83442649a3cf8d1ef18d2fde38264be25c3c43d026da9a17b", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
      - {op: approve, from: f0103, txn: 0, hash: "0x4b39a283b8ce1b129dd3a4a6342c2afeaeab44a4d08df06f53543e4283440961", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
      - op: approve
        from: f0103
        txn: 0
        hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
  - name: hash-after-first-approver-is-purged
    about: "When the proposer leaves, the hash names the next approver."
    pre:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: [{id: 0, to: f06, value: "0", call: {op: add_verifier, address: f01001, allowance: "1048576"}, approved: [f0101, f0102]}]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: remove_signer, from: f080, signer: f0101, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER, DATACAP-PURGE-APPROVALS]}
      - {op: approve, from: f0103, txn: 0, hash: "0xefafab1a3ce9e7cde2148a10883bd496aa7922229cdd362d8f17f3776651f94b", expect: {outcome: illegal_argument}, rules: [DATACAP-APPROVE-HASH]}
      - op: approve
        from: f0103
        txn: 0
        hash: "0x3ec9551ed6235de83442649a3cf8d1ef18d2fde38264be25c3c43d026da9a17b"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post:
      next_id: 2000
      accounts:
        f0101: f1znfxukekk2etimnz3pb5cav6yumkyr7lql4kjla
        f0102: f1bg7vhclrwqupb6vaplcqfdol3lbifsphblcq2ca
        f0103: f1ym5rxspuw3mtsmj52e4ps6resluvqycp7rsfcsi
        f01001: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
      root: f080
      multisig: {signers: [f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f01001: "1048576"}
      clients: {}
      counters: {}
