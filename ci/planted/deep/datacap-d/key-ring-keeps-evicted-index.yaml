format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
  client: f0200
  for n from 1 to 26:
    key$(n): f0$(1000 + n)
cases:
  - name: key-ring-keeps-evicted-index
    about: The first of 26 verifiers can sign again after all the others.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
        for n from 1 to 26:
          key$(n): key$(n).key
      root: root
      multisig: {signers: [alice], threshold: 1}
      verifiers:
        for n from 1 to 26:
          key$(n): 1048576
      clients: {client: 104857600}
    steps:
      - for n from 1 to 13:
          - op: remove_datacap
            from: root
            client: client
            amount: 1048576
            first: {verifier: key$(2 * n - 1), signature: {signed_by: key$(2 * n - 1)}}
            second: {verifier: key$(2 * n), signature: {signed_by: key$(2 * n)}}
            rule: DATACAP-REMOVE
      - op: remove_datacap
        from: root
        client: client
        amount: 1048576
        first: {verifier: key1, signature: {signed_by: key1}}
        second: {verifier: key2, signature: {signed_by: key2}}
        rule: DATACAP-REMOVE
