format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  alice: f0101
  bob: f0102
  client: f0200
cases:
  - name: busy-client-outlives-removal
    about: What is removed after 50 deals stays removed at the next.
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
      - for n from 1 to 50:
          - {op: use_bytes, from: market, address: client, size: 1048576}
      - op: remove_datacap
        from: root
        client: client
        amount: 1048576
        first: {verifier: alice, signature: {signed_by: alice}}
        second: {verifier: bob, signature: {signed_by: bob}}
        rule: DATACAP-REMOVE
      - {op: use_bytes, from: market, address: client, size: 1048576, rule: DATACAP-USE}
