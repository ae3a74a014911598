format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 3: {key$(n): f0$(1000 + n)}
cases:
  - name: counter-cache-evicts-unwritten
    about: Removals from 33 clients raise 66 counters.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 3: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
      verifiers: {key2: 1048576, key3: 1048576}
      clients: {for n from 1 to 33: {f0$(2000 + n): 1048576}}
    steps:
      - for n from 1 to 33:
          - op: remove_datacap
            from: root
            client: f0$(2000 + n)
            amount: 1048576
            first: {verifier: key2, signature: {signed_by: key2}}
            second: {verifier: key3, signature: {signed_by: key3}}
            rule: DATACAP-REMOVE-COUNTERS
