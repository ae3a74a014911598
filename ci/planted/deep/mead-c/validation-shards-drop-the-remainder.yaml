format: 1
ruleset: mead
versions: [lib9c-1.20]
names:
  alice: null
  bob: null
cases:
  - name: validation-shards-drop-the-remainder
    about: A block is refused for its 41st transaction.
    pre: {height: 100}
    steps:
      - op: validate_block
        transactions:
          - for n from 0 to 39: [{signer: alice, nonce: $(n), actions: [{type: game}]}]
          - {signer: bob, actions: [{type: game}, {type: game}]}
        expect: {outcome: tx_policy_violation}
        rule: MEAD-ADMIT-ONE-ACTION
