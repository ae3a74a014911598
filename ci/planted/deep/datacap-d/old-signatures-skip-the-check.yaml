format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
  bob: f0102
  client: f0200
cases:
  - name: old-signatures-skip-the-check
    about: The first of 65 removals cannot be replayed.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
        bob: bob.key
      root: root
      multisig: {signers: [alice], threshold: 1}
      verifiers: {alice: 1048576, bob: 1048576}
      clients: {client: 104857600}
    steps:
      - for n from 1 to 65:
          - op: remove_datacap
            from: root
            client: client
            amount: 1048576
            first: {verifier: alice, signature: {signed_by: alice}}
            second: {verifier: bob, signature: {signed_by: bob}}
            rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: client
        amount: 1048576
        first: {verifier: alice, signature: {signed_by: alice, counter: 0}}
        second: {verifier: bob, signature: {signed_by: bob, counter: 0}}
        expect: {outcome: illegal_argument}
        rule: DATACAP-REMOVE-FIRST-SIGNATURE
