format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  market: f05
  alice: f0101
  client: f0200
cases:
  - name: restore-leaves-the-miss-cache
    about: Restored bytes can be used after 16 refused deals.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
      root: root
      multisig: {signers: [alice], threshold: 1}
    steps:
      - for n from 1 to 16:
          - op: use_bytes
            from: market
            address: client
            size: 1048576
            expect: {outcome: not_found}
            rule: DATACAP-USE-CLIENT-KNOWN
      - {op: restore_bytes, from: market, address: client, size: 1048576}
      - {op: use_bytes, from: market, address: client, size: 1048576, rule: DATACAP-USE}
