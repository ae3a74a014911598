format: 1
ruleset: datacap
versions: [actors-v8]
names:
  root: f080
  alice: f0101
cases:
  - name: failed-inner-calls-leak-depth
    about: A proposal is carried out after 200 whose calls failed.
    pre:
      next_id: 10000
      accounts:
        alice: alice.key
      root: root
      multisig: {signers: [alice], threshold: 1}
    steps:
      - for n from 1 to 200:
          - op: propose
            from: alice
            to: f06
            value: 0
            call: {op: remove_verifier, address: f0300}
            expect: {outcome: ok, inner: {outcome: illegal_argument}}
            rule: DATACAP-VERIFIER-KNOWN
      - op: propose
        from: alice
        to: f06
        value: 0
        call: {op: add_verifier, address: f0300, allowance: 1048576}
        expect: {outcome: ok, inner: {outcome: ok}}
        rule: DATACAP-EXECUTE
