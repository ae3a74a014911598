# Written by refstep, which replaces it only while this checksum holds: b09fd3bfd71a885f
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
from:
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
  f0101: alice
  f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q: alice.key
  f0102: bob
  f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia: bob.key
  f0105: client
  f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy: client.key
  f0104: nick
  f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q: nick.key
  f0103: nora
  f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa: nora.key
  f06: registry
  f080: root
cases:
  - name: a-pending-proposal-executes
    about: "A proposal from before the upgrade keeps its approval and its hash, and runs under the new rules."
    needs: [upgrades]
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
      next_id: 200
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f0103: "1048576"}
      clients: {}
      counters: {}
  - name: allowances-and-balances-stay
    about: "A grant after the upgrade takes from the same allowance as one before it, and adds to the same balance."
    needs: [upgrades]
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
      next_id: 200
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f0103: "4"}
      clients: {f0105: "2097155"}
      counters: {}
  - name: removal-begins
    about: "A removal that was proposed before its method existed executes after the upgrade, with counters of 0."
    needs: [upgrades]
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
        expect: {outcome: sys_invalid_method}
        rules: [DATACAP-METHOD-EXISTS]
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
      next_id: 200
      accounts:
        f0101: f1c5zshigczulh7mb5in7pc33ygyz5r7uapmmut4q
        f0102: f15blzkcpbfnyau6tdwnaykfdy6ijq64dg5urrwia
        f0103: f1ilihrlj7znstjdepvzvfhx2epbubfwfcgqvrowa
        f0104: f1ey5uonzznjt3kke7w7am4cbh37mjdsxkwqbiw2q
        f0105: f1owvibbfvgegflnymkskfahln5qxhizsqscbmpuy
      root: f080
      multisig: {signers: [f0101, f0102], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f0103: "0", f0104: "0"}
      clients: {f0105: "1048575"}
      counters: {f0103: {f0105: 1}, f0104: {f0105: 1}}
