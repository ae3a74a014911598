format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 1: {key$(n): f0$(1000 + n)}
cases:
  - name: client-check-reads-one-page
    about: The last of 1001 clients cannot become a verifier.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 1: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
      clients: {for n from 1 to 1001: {f0$(2000 + n): 1048576}}
    steps:
      - op: add_verifier
        from: root
        address: f03001
        allowance: 1048576
        expect: {outcome: illegal_argument}
        rule: DATACAP-VERIFIER-NOT-CLIENT
