format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  for n from 1 to 2: {key$(n): f0$(1000 + n)}
cases:
  - name: client-written-to-outgrown-table
    about: A 385th client gets its grant.
    pre:
      next_id: 9000
      accounts: {for n from 1 to 2: {key$(n): key$(n).key}}
      root: root
      multisig:
        signers: [key1]
        threshold: 1
      verifiers: {key2: 1048576}
      clients: {for n from 1 to 384: {f0$(2000 + n): 1048576}}
    steps:
      - {op: add_client, from: key2, address: f02385, allowance: 1048576, rule: DATACAP-GRANT}
