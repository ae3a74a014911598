format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 2: {key$(n): f0$(1000 + n)}
cases:
  - name: removed-verifier-frees-counter-page
    about: All 17 counters of a verifier outlast it.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 2: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
      verifiers: {key2: 1048576}
      counters: {key2: {for n from 1 to 17: {f0$(2000 + n): 1}}}
    steps:
      - {op: remove_verifier, from: root, address: key2, rule: DATACAP-REMOVE-VERIFIER}
