format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  alice: f0101
  client: f0200
cases:
  - name: restore-overwrites-archived-client
    about: Bytes that come back after 2,000 steps add to the balance.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
      root: root
      multisig: {signers: [alice], threshold: 1}
      clients: {client: 3145728}
    steps:
      - {op: use_bytes, from: market, address: client, size: 1048576}
      - for n from 1 to 2000:
          - {op: add_verifier, from: root, address: alice, allowance: $(1048576 + n)}
      - {op: restore_bytes, from: market, address: client, size: 1048576, rule: DATACAP-RESTORE}
