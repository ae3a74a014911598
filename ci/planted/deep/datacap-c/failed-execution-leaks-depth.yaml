format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 1: {key$(n): f0$(1000 + n)}
cases:
  - name: failed-execution-leaks-depth
    about: A proposal executes after 50 whose calls failed.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 1: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
    steps:
      - for n from 1 to 50:
          - {op: propose, from: key1, to: f06, value: 0, call: {op: remove_verifier, address: key1}}
      - op: propose
        from: key1
        to: f06
        value: 0
        call: {op: add_verifier, address: key1, allowance: 1048576}
        rule: DATACAP-EXECUTE
