format: 1
ruleset: datacap
names: {root: f080, market: f05, registry: f06, ann: f0100, ben: f0101, nora: f01001, nick: f01002, carl: f01000, newcomer: f02000}
defs:
  remove: &remove
    op: remove_datacap
    client: carl
    amount: 1048576
    first: {verifier: nora, signature: {signed_by: nora}}
    second: {verifier: nick, signature: {signed_by: nick}}
cases:
  - name: moves
    about: Two key holders, two notaries, a client and a newcomer, with amounts around the smallest size.
    pre:
      next_id: 2000
      accounts: {ann: ann.key, ben: ben.key, nora: nora.key, nick: nick.key, carl: carl.key}
      root: root
      multisig: {signers: [ann, ben], threshold: 2}
      verifiers: {nora: 2097152, nick: 0}
      clients: {carl: 2097152}
    steps:
      - {op: add_verifier, from: root, address: nick, allowance: 1048576}
      - {op: add_verifier, from: root, address: carl, allowance: 1048576}
      - {op: add_verifier, from: ann, address: newcomer.key, allowance: 1048576}
      - {op: remove_verifier, from: root, address: nick}
      - {op: add_client, from: nora, address: carl, allowance: 1048575}
      - {op: add_client, from: nora, address: carl, allowance: 1048576}
      - {op: add_client, from: nick, address: newcomer.key, allowance: 1048576}
      - {op: add_client, from: nora, address: nick, allowance: 1048577}
      - {op: use_bytes, from: market, address: carl, size: 1048576}
      - {op: use_bytes, from: market, address: carl.key, size: 1048577}
      - {op: restore_bytes, from: market, address: carl, size: 1048576}
      - {<<: *remove, from: root}
      - {<<: *remove, from: root, amount: 2097153}
      - {<<: *remove, from: root, amount: -1}
      - {<<: *remove, from: root, first: {verifier: nora, signature: {signed_by: nora, counter: 0}}}
      - {op: propose, from: ann, to: registry, value: 0, call: *remove}
      - {op: propose, from: ben, to: root, value: 0, call: {op: change_threshold, threshold: 1}}
      - {op: approve, from: ben, txn: 0, hash: {matches: true}}
      - {op: approve, from: ann, txn: 0, hash: "0x"}
      - {op: approve, from: ann, txn: 1, hash: "0x"}
      - {op: cancel, from: ann, txn: 0, hash: {matches: true}}
      - {op: add_signer, from: root, signer: carl, increase: true}
      - {op: remove_signer, from: root, signer: ann, decrease: true}
      - {op: swap_signer, from: root, old: ben, new: carl}
