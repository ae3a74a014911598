# Written by refstep, which replaces it only while this checksum holds: 049e2671d0c7f81b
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
from:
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
  f0101: alice
  f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q: alice.key
  f0102: bob
  f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia: bob.key
  f0105: client
  f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy: client.key
  f0200: new
  f12rw4s7szvpknbwjtk6gv3wwikk2npmck6jtwbaq: new.key
  f0104: nick
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f0103: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
cases:
  - name: a-pending-proposal-executes
    about: "A proposal from before the upgrade keeps its approval and its hash, and runs under the new rules."
    needs: [actors, upgrades]
    pre:
      next_id: 200
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: add_verifier, address: f0103, allowance: "1048576"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: upgrade, expect: {outcome: ok}, rules: []}
      - op: approve
        from: f0102
        txn: 0
        hash: "0xc0b3461ab80978df658cfba7806dec6a12389693452d711f4160c016e4bd84d7"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-ADD-VERIFIER]
    post:
      next_id: 201
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      actors: {f0200: {kind: eth_account, address: f410faaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaonc6iji}}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f0103: "1048576"}
      clients: {}
      counters: {}
  - name: allowances-and-balances-stay
    about: "A grant after the upgrade takes from the same allowance as one before it, and adds to the same balance."
    needs: [actors, upgrades]
    pre:
      next_id: 200
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f0103: "2097159"}
      clients: {}
      counters: {}
    steps:
      - {op: add_client, from: f0103, address: f0105, allowance: "1048579", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - {op: upgrade, expect: {outcome: ok}, rules: []}
      - {op: add_client, from: f0103, address: f0105, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 201
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      actors: {f0200: {kind: eth_account, address: f410faaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaonc6iji}}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f0103: "4"}
      clients: {f0105: "2097155"}
      counters: {}
  - name: a-signed-removal-waits-in-a-proposal
    about: "Signatures from before the upgrade hold after it only if the counter is encoded in the same way."
    needs: [actors, upgrades]
    pre:
      next_id: 200
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f0103: "0", f0104: "0"}
      clients: {f0105: "1048576"}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f0105
          amount: "1"
          first: {verifier: f0103, signature: "0x015f2d497e0d41c9ba3bfc1d25e12cc512296448fd6e022febcac820107669e8290943d83f8ed9474a2ebd24f9e48672e2a8f81931c6d5ceb54cfeda44b91cd29401"}
          second: {verifier: f0104, signature: "0x01b2017f66772d249e847fe902e4f4387aba0caf94f4eac35ea04c89b476ad15d20b871fc727aebdd95794606d423fefb04c98d0a89feff426c47203382c34dd0e00"}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: upgrade, expect: {outcome: ok}, rules: []}
      - op: approve
        from: f0102
        txn: 0
        hash: "0x92c7447f41c94087227b2d0db9728b86665e226bc77df6cbd9f962a9a40d9d33"
        expect: {outcome: ok, applied: true, inner: {outcome: ok, client: f0105, removed: "1"}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 201
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      actors: {f0200: {kind: eth_account, address: f410faaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaonc6iji}}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f0103: "0", f0104: "0"}
      clients: {f0105: "1048575"}
      counters: {f0103: {f0105: 1}, f0104: {f0105: 1}}
  - name: counters-stay
    about: "A counter that was used before the upgrade stays used."
    needs: [actors, upgrades]
    pre:
      next_id: 200
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f0103: "0", f0104: "0"}
      clients: {f0105: "1048576"}
      counters: {}
    steps:
      - op: remove_datacap
        from: f080
        client: f0105
        amount: "1"
        first: {verifier: f0103, signature: "0x015f2d497e0d41c9ba3bfc1d25e12cc512296448fd6e022febcac820107669e8290943d83f8ed9474a2ebd24f9e48672e2a8f81931c6d5ceb54cfeda44b91cd29401"}
        second: {verifier: f0104, signature: "0x01b2017f66772d249e847fe902e4f4387aba0caf94f4eac35ea04c89b476ad15d20b871fc727aebdd95794606d423fefb04c98d0a89feff426c47203382c34dd0e00"}
        expect: {outcome: ok, client: f0105, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - {op: upgrade, expect: {outcome: ok}, rules: []}
      - op: remove_datacap
        from: f080
        client: f0105
        amount: "1"
        first: {verifier: f0103, signature: "0x015f2d497e0d41c9ba3bfc1d25e12cc512296448fd6e022febcac820107669e8290943d83f8ed9474a2ebd24f9e48672e2a8f81931c6d5ceb54cfeda44b91cd29401"}
        second: {verifier: f0104, signature: "0x0141e433cf9897baa7feffe3056a376ff4d11e5c5d11f5feff81656f3f90a993ec6acc12be84222c44bed522e737bc9edf9793c30ed498d5775c278ea21fc827c200"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f0105
        amount: "1"
        first: {verifier: f0103, signature: "0x01b774a07bf065725ba72a50070b9041eebd4eff872d3f9d014d8429cc3b6c449a224c688bcf10027f6a07f2e966773f18138be0db5977b9f580d6ee47d85433eb00"}
        second: {verifier: f0104, signature: "0x0141e433cf9897baa7feffe3056a376ff4d11e5c5d11f5feff81656f3f90a993ec6acc12be84222c44bed522e737bc9edf9793c30ed498d5775c278ea21fc827c200"}
        expect: {outcome: ok, client: f0105, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
    post:
      next_id: 201
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      actors: {f0200: {kind: eth_account, address: f410faaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaonc6iji}}
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f0103: "0", f0104: "0"}
      clients: {f0105: "1048574"}
      counters: {f0103: {f0105: 2}, f0104: {f0105: 2}}
  - name: the-zero-address-gets-an-account
    about: "The upgrade that brings f4 addresses gives the next ID to Ethereum's zero address."
    needs: [actors, upgrades]
    pre:
      next_id: 200
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: upgrade, expect: {outcome: ok}, rules: []}
      - {op: add_signer, from: f080, signer: f12rw4s7szvpknbwjtk6gv3wwikk2npmck6jtwbaq, increase: false, expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-SIGNER]}
    post:
      next_id: 202
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
        f0201: f12rw4s7szvpknbwjtk6gv3wwikk2npmck6jtwbaq
      actors: {f0200: {kind: eth_account, address: f410faaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaonc6iji}}
      root: f080
      multisig: {signers: [f0101, f0102, f0201], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
