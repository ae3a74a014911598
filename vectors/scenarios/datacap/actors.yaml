# f2 and f4 addresses, and verifiers, clients and signers that are multisigs, placeholders or Ethereum accounts.
format: 1
ruleset: datacap
inherited_by: [actors-v10]
names:
  registry: f06
  root: f080
  ann: f0101
  ben: f0102
  vault: f0300
  stub: f0301
  wallet: f0302
  carl: f01000
  nora: f01001
  nick: f01002
let:
  # The lowest threshold at which the root may remove DataCap, or 2 where any will do.
  quorum: removal_root_threshold if removal_root_threshold > 0 else 2
  holders: max(2, quorum)
  lowest: max(1, removal_root_threshold)
defs:
  with_removal: &with_removal [fip-0028, actors-v7, actors-v8, actors-v9, actors-v18]
  with_evm: &with_evm [actors-v10, actors-v18]
  unknown_receiver: &unknown_receiver
    by_version: {fip-0028 actors-v6 actors-v7: sys_invalid_receiver, else: unspecified}
  vault_f2: &vault_f2 f2fivcukrkfivcukrkfivcukrkfivcukrkb4j6nqa
  unknown_f2: &unknown_f2 f2fmvswkzlfmvswkzlfmvswkzlfmvswkzlpm5mlpy
  stub_f410: &stub_f410 f410fjjfeusskjjfeusskjjfeusskjjfeusskdz7tbpa
  wallet_f410: &wallet_f410 f410fjnfuws2ljnfuws2ljnfuws2ljnfuws2ldb7aq7q
  unknown_f410: &unknown_f410 f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcm3imrkwi
  nora_signs: &nora_signs {verifier: nora, signature: {signed_by: nora}}
  nick_signs: &nick_signs {verifier: nick, signature: {signed_by: nick}}
  may_remove: &may_remove
    signers: [ann, ben, {for n from 3 to holders: [f0$(200 + n)]}]
    threshold: $(quorum)
  smallest_root: &smallest_root {signers: [ann, {for n from 2 to lowest: [f0$(200 + n)]}], threshold: $(lowest)}
  plain: &plain
    next_id: 2000
    accounts: {ann: ann.key, ben: ben.key, carl: carl.key, nora: nora.key, nick: nick.key}
    root: root
    multisig: {signers: [ann], threshold: 1}
    verifiers: {nora: $(4 * min_size), nick: $(4 * min_size)}
    clients: {carl: $(4 * min_size)}
  with_vault: &with_vault
    <<: *plain
    actors:
      vault: &vault {kind: multisig, address: *vault_f2}
  with_all: &with_all
    <<: *plain
    actors:
      vault: *vault
      stub: {kind: placeholder, address: *stub_f410}
      wallet: {kind: eth_account, address: *wallet_f410}
cases:
  - name: multisig-as-verifier
    about: A multisig becomes a verifier by its f2 address, grants, and is removed again.
    pre: *with_vault
    steps:
      - {op: add_verifier, from: root, address: *vault_f2, allowance: $(2 * min_size),
         rule: [DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]}
      - {op: add_client, from: vault, address: carl, allowance: $(min_size), rule: DATACAP-GRANT}
      - {op: remove_verifier, from: root, address: *vault_f2, rule: DATACAP-REMOVE-VERIFIER}
    post: {next_id: 2000, verifiers: {nora: $(4 * min_size), nick: $(4 * min_size)}, clients/carl: $(5 * min_size)}

  - name: multisig-as-client
    about: A multisig takes a grant.
    pre: *with_vault
    steps:
      - {op: add_client, from: nora, address: *vault_f2, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {next_id: 2000, clients/vault: $(min_size)}

  - name: removal-from-a-multisig
    about: The verifiers sign the client's ID, also where the removal names its f2 address.
    versions: *with_removal
    pre: {<<: *with_vault, multisig: *may_remove, clients: {vault: $(4 * min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: *vault_f2
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {client: {by_version: {actors-v9 actors-v18: vault, else: *vault_f2}}, removed: $(min_size)}
        rule: DATACAP-REMOVE
    post: {clients: {vault: $(3 * min_size)}}

  - name: multisig-cannot-sign-a-removal
    about: A verifier that is a multisig has no key, and does not authenticate.
    versions: *with_removal
    pre: {<<: *with_vault, multisig: *may_remove, verifiers: {nora: $(4 * min_size), vault: $(4 * min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: vault, signature: {signed_by: ann}}
        expect:
          outcome: {by_version: {actors-v10: unhandled_message, actors-v18: assertion_failed, else: illegal_argument}}
        rule:
          by_version: {actors-v10 actors-v18: DATACAP-REMOVE-SIGNER-IS-ACCOUNT, else: DATACAP-REMOVE-SECOND-SIGNATURE}
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: multisig-as-key-holder
    about: Another multisig joins the root's signers, and proposes.
    pre: *with_vault
    steps:
      - {op: add_signer, from: root, signer: *vault_f2, increase: true, rule: DATACAP-ADD-SIGNER}
      - {op: propose, from: vault, to: registry, value: 0, call: {op: remove_verifier, address: nick},
         expect: {applied: false}, rule: DATACAP-PROPOSE}
      - {op: approve, from: ann, txn: 0, hash: {matches: true},
         expect: {applied: true, inner: {outcome: ok}}, rule: DATACAP-EXECUTE}
    post: {multisig/signers: [ann, vault], verifiers: {nora: $(4 * min_size)}}

  - name: unknown-f2
    about: The VM makes no actor for an f2 address, in any role.
    pre: *plain
    steps:
      - {op: add_verifier, from: root, address: *unknown_f2, allowance: $(min_size),
         expect: {outcome: *unknown_receiver}, rule: DATACAP-NEW-ACCOUNT-ADDRESS}
      - {op: remove_verifier, from: root, address: *unknown_f2,
         expect: {outcome: *unknown_receiver}, rule: DATACAP-NEW-ACCOUNT-ADDRESS}
      - {op: add_client, from: nora, address: *unknown_f2, allowance: $(min_size),
         expect: {outcome: *unknown_receiver}, rule: DATACAP-NEW-ACCOUNT-ADDRESS}
      - {op: add_signer, from: root, signer: *unknown_f2, increase: false,
         expect: {outcome: *unknown_receiver}, rule: DATACAP-NEW-ACCOUNT-ADDRESS}
    post: {next_id: 2000}

  - name: f410-before-the-evm
    about: Before there were f4 addresses, parameters that hold one do not decode.
    versions: [fip-0028, actors-v6, actors-v7, actors-v8, actors-v9]
    except: [actors-v10]
    pre: *plain
    steps:
      - {op: add_client, from: nora, address: *unknown_f410, allowance: $(min_size),
         expect: {outcome: serialization}, rule: DATACAP-NEW-ACCOUNT-PROTOCOL}
      - {op: add_signer, from: ann, signer: *unknown_f410, increase: false,
         expect: {outcome: serialization}, rule: DATACAP-NEW-ACCOUNT-PROTOCOL}
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: remove_verifier, address: *unknown_f410}
        expect: {applied: true, inner: {outcome: serialization}}
        rule: DATACAP-NEW-ACCOUNT-PROTOCOL

  - name: new-f410-as-client
    about: A grant to an unknown f410 address makes a placeholder, which a second grant finds.
    versions: *with_evm
    pre: *plain
    steps:
      - {op: add_client, from: nora, address: *unknown_f410, allowance: $(min_size), rule: DATACAP-NEW-PLACEHOLDER}
      - {op: add_client, from: nick, address: *unknown_f410, allowance: $(min_size), rule: DATACAP-RESOLVE-KEY}
    post:
      next_id: 2001
      actors: {f02000: {kind: placeholder, address: *unknown_f410}}
      clients/f02000: $(2 * min_size)

  - name: new-f410-as-verifier
    about: An unknown f410 address becomes a placeholder and a verifier.
    versions: *with_evm
    pre: *plain
    steps:
      - {op: add_verifier, from: root, address: *unknown_f410, allowance: $(min_size), rule: DATACAP-NEW-PLACEHOLDER}
    post: {next_id: 2001, verifiers/f02000: $(min_size)}

  - name: new-f410-as-key-holder
    about: An unknown f410 address becomes a placeholder and a signer.
    versions: *with_evm
    pre: *plain
    steps:
      - {op: add_signer, from: root, signer: *unknown_f410, increase: false, rule: DATACAP-NEW-PLACEHOLDER}
    post: {next_id: 2001, multisig/signers: [ann, f02000]}

  - name: refusal-takes-the-placeholder-back
    about: A refused grant leaves no placeholder, and uses no ID.
    versions: *with_evm
    pre: *plain
    steps:
      - {op: add_client, from: ben, address: *unknown_f410, allowance: $(min_size),
         expect: {outcome: not_found}, rule: DATACAP-GRANT-BY-VERIFIER}
      - {op: add_client, from: nora, address: f410fjvgu2tknjvgu2tknjvgu2tknjvgu2tkny6m4wmy, allowance: $(min_size),
         rule: DATACAP-NEW-PLACEHOLDER}
    post: {next_id: 2001, clients/f02000: $(min_size)}

  - name: f410-of-other-lengths
    about: The VM makes a placeholder whatever the length of the f410 address, here 19 and 54 bytes.
    versions: *with_evm
    pre: *plain
    steps:
      - {op: add_client, from: nora, address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytc4vbh5w, allowance: $(min_size),
         rule: DATACAP-NEW-PLACEHOLDER}
      - op: add_client
        from: nora
        address: f410fjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeytcmjrgeyteagezcq
        allowance: $(min_size)
        rule: DATACAP-NEW-PLACEHOLDER
    post: {next_id: 2002}

  - name: f4-of-another-namespace
    about: Only the namespace 10 gets placeholders.
    versions: *with_evm
    pre: *plain
    steps:
      - op: add_client
        from: nora
        address: f411fjrgeytcmjrgeytcmjrgeytcmjrgeytcmxnl4psa
        allowance: $(min_size)
        expect: {outcome: unspecified}
        rule: DATACAP-NEW-ACCOUNT-ADDRESS

  - name: ethereum-account-as-verifier
    about: An Ethereum account is made a verifier by its f410 address, and grants to a placeholder.
    versions: *with_evm
    pre: *with_all
    steps:
      - {op: add_verifier, from: root, address: *wallet_f410, allowance: $(2 * min_size), rule: DATACAP-ADD-VERIFIER}
      - {op: add_client, from: wallet, address: *stub_f410, allowance: $(min_size), rule: DATACAP-GRANT}
    post: {next_id: 2000, verifiers/wallet: $(min_size), clients/stub: $(min_size)}

  - name: ethereum-account-as-client
    about: An Ethereum account takes a grant, and loses it by a removal.
    versions: *with_evm
    pre: {<<: *with_all, multisig: *smallest_root}
    steps:
      - {op: add_client, from: nora, address: *wallet_f410, allowance: $(min_size), rule: DATACAP-GRANT}
      - op: remove_datacap
        from: root
        client: *wallet_f410
        amount: $(min_size)
        first: *nora_signs
        second: *nick_signs
        expect: {client: wallet, removed: $(min_size)}
        rule: DATACAP-REMOVE-CLIENT
    post: {clients: {carl: $(4 * min_size)}}

  - name: ethereum-account-as-key-holder
    about: An Ethereum account proposes, and cancels.
    versions: *with_evm
    pre: {<<: *with_all, multisig: {signers: [ann, wallet], threshold: 2}}
    steps:
      - {op: propose, from: wallet, to: registry, value: 0, call: {op: remove_verifier, address: nick},
         rule: DATACAP-PROPOSE}
      - {op: cancel, from: wallet, txn: 0, hash: {matches: true}, rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: placeholder-does-not-authenticate
    about: A placeholder takes any call, which is no consent to a removal (builtin-actors#1216).
    versions: *with_evm
    pre: {<<: *with_all, multisig: *smallest_root, verifiers: {nora: $(4 * min_size), stub: $(4 * min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: {verifier: stub, signature: {signed_by: ann}}
        second: *nora_signs
        expect: {outcome: assertion_failed}
        rule: DATACAP-REMOVE-SIGNER-IS-ACCOUNT
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: *stub_f410, signature: {signed_by: ann}}
        expect: {outcome: assertion_failed}
        rule: DATACAP-REMOVE-SIGNER-IS-ACCOUNT
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: ethereum-account-does-not-authenticate
    about: An Ethereum account has no method that checks a signature.
    versions: *with_evm
    pre: {<<: *with_all, multisig: *smallest_root, verifiers: {nora: $(4 * min_size), wallet: $(4 * min_size)}}
    steps:
      - op: remove_datacap
        from: root
        client: carl
        amount: $(min_size)
        first: *nora_signs
        second: {verifier: wallet, signature: {signed_by: ann}}
        expect: {outcome: assertion_failed}
        rule: DATACAP-REMOVE-SIGNER-IS-ACCOUNT
    post: {clients: {carl: $(4 * min_size)}, counters: {}}

  - name: calls-to-another-multisig
    about: Another multisig cannot read the registry's parameters, and takes no orders from the root.
    pre: *with_vault
    steps:
      - {op: propose, from: ann, to: vault, value: 0, call: {op: remove_verifier, address: nick},
         expect: {inner: {outcome: serialization}}, rule: DATACAP-RECEIVER-TAKES-CALL}
      - op: propose
        from: ann
        to: *vault_f2
        value: 0
        call: {op: change_threshold, threshold: 1}
        expect: {inner: {outcome: {by_version: {fip-0028 actors-v6 actors-v7: sys_forbidden, else: forbidden}}}}
        rule: DATACAP-RECEIVER-TAKES-CALL
      - {op: propose, from: ann, to: vault, value: 0, call: {op: approve, txn: 0, hash: "0x"},
         expect: {inner: {outcome: forbidden}}, rule: DATACAP-RECEIVER-TAKES-CALL}
      - op: propose
        from: ann
        to: vault
        value: 0
        call: {op: propose, to: registry, value: -1, call: {op: remove_verifier, address: nick}}
        expect: {inner: {outcome: illegal_argument}}
        rule: DATACAP-RECEIVER-TAKES-CALL

  - name: call-to-an-unknown-f2
    about: A proposal may name an f2 address that no actor has, and its call then finds no receiver.
    pre: *plain
    steps:
      - {op: propose, from: ann, to: *unknown_f2, value: 0, call: {op: remove_verifier, address: nick},
         expect: {inner: {outcome: *unknown_receiver}}, rule: DATACAP-NEW-ACCOUNT-ADDRESS}

  - name: calls-to-a-placeholder
    about: A placeholder, old or new, takes a call and does nothing.
    versions: *with_evm
    pre: *with_all
    steps:
      - {op: propose, from: ann, to: stub, value: 0, call: {op: remove_verifier, address: nick},
         expect: {inner: {outcome: ok}}, rule: DATACAP-PLACEHOLDER-TAKES-ALL}
      - {op: propose, from: ann, to: *unknown_f410, value: 0, call: {op: change_threshold, threshold: 0},
         expect: {inner: {outcome: ok}}, rule: DATACAP-NEW-PLACEHOLDER}
    post: {next_id: 2001, verifiers/nick: $(4 * min_size)}

  - name: call-to-an-ethereum-account
    about: An Ethereum account has none of these methods.
    versions: *with_evm
    pre: *with_all
    steps:
      - op: propose
        from: ann
        to: wallet
        value: 0
        call: {op: add_verifier, address: ben, allowance: $(min_size)}
        expect: {inner: {outcome: unhandled_message}}
        rule: DATACAP-RECEIVER-TAKES-CALL
