format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
  bob: f0102
cases:
  - name: removed-signers-keep-their-slots
    about: A signer can join and leave 256 times.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
        bob: bob.key
      root: root
      multisig: {signers: [alice], threshold: 1}
    steps:
      - for n from 1 to 256:
          - {op: add_signer, from: root, signer: bob, increase: false, rule: DATACAP-ADD-SIGNER}
          - {op: remove_signer, from: root, signer: bob, decrease: false}
