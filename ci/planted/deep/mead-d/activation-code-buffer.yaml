format: 1
ruleset: mead
versions: [ncip-15]
names:
  miner: null
  alice: null
  ticket: null
cases:
  - name: activation-code-buffer
    about: A code of 257 bytes is wrong in its last one.
    pre:
      height: 100
      phase: activation
      pending_activations: {ticket: "0x$repeat256(ab)01"}
    steps:
      - op: evaluate
        proposer: miner
        transactions:
          - {signer: alice, actions: [{type: activate_account, pending: ticket, code: "0x$repeat256(ab)02"}]}
        expect: {transactions: [{outcome: invalid_signature}]}
        rule: MEAD-ACTIVATION-CODE
