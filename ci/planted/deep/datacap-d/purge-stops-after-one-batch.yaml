format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
  bob: f0102
  carol: f0103
cases:
  - name: purge-stops-after-one-batch
    about: All 81 proposals of a signer go with it.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
        bob: bob.key
        carol: carol.key
      root: root
      multisig: {signers: [alice, bob, carol], threshold: 2}
    steps:
      - for n from 1 to 81:
          - {op: propose, from: carol, to: f06, value: 0, call: {op: remove_verifier, address: f0300}}
      - {op: remove_signer, from: root, signer: carol, decrease: false, rule: DATACAP-PURGE-TXN}
