format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 3: {key$(n): f0$(1000 + n)}
cases:
  - name: grant-debits-by-byte-index
    about: The last of 257 verifiers pays for its own grant.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 3: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
      verifiers: {key2: 4194304, for n from 1 to 256: {f0$(200 + n): 1048576}}
    steps:
      - {op: add_client, from: key2, address: key3, allowance: 1048576, rule: DATACAP-GRANT}
