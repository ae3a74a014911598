format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 1: {key$(n): f0$(1000 + n)}
cases:
  - name: counter-page-resumes-at-next-verifier
    about: All of 210 counters are still there after a step.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 1: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
      counters: {for v from 1 to 14: {f0$(2000 + v): {for c from 1 to 15: {f0$(3000 + c): 1}}}}
    steps:
      - {op: add_verifier, from: root, address: key1, allowance: 1048576, rule: DATACAP-ADD-VERIFIER}
