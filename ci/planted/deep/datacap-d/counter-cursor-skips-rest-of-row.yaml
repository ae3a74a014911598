format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
  bob: f0102
  client: f0200
cases:
  - name: counter-cursor-skips-rest-of-row
    about: All of 1,022 counters are listed.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
        bob: bob.key
      root: root
      multisig: {signers: [alice], threshold: 1}
      verifiers: {alice: 1048576, bob: 1048576}
      clients: {client: 2097152}
      counters:
        for v from 1 to 34:
          f0$(1000 + v):
            for n from 1 to 30:
              f0$(2000 + n): 1
    steps:
      - op: remove_datacap
        from: root
        client: client
        amount: 1048576
        first: {verifier: alice, signature: {signed_by: alice}}
        second: {verifier: bob, signature: {signed_by: bob}}
        rule: DATACAP-REMOVE
