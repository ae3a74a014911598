# The `activate_account` action, which lib9c 1.20 no longer has.
format: 1
ruleset: mead
versions: [ncip-15, lib9c-v200030]
# Real code needs the key of each account that signs, and a name without an address has one.
names:
  alice: {by_version: {ncip-15: "0x00000000000000000000000000000000000000a1", else: null}}
  bob: {by_version: {ncip-15: "0x00000000000000000000000000000000000000a2", else: null}}
  other: "0x00000000000000000000000000000000000000c1"
  proposer: "0x00000000000000000000000000000000000000d1"
  invite: "0x0000000000000000000000000000000000001001"
  invite2: "0x0000000000000000000000000000000000001002"
let:
  # A version whose activation has no end is tried at the height where lib9c's ends.
  last_height: 7200000 if activation_until == null else activation_until
defs:
  activation: &activation {by_version: {ncip-15: activation, else: null}}
  fill_in: &fill_in {by_version: {ncip-15: fill_in, else: null}}
cases:
  - name: activate
    about: The right code activates the signer for $(gas.activate_account) gas, and is used up.
    pre: {height: 100, phase: *activation, pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}]
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: $(gas.activate_account)}]}
        rule: MEAD-ACTIVATE
    post: {activated: [alice], pending_activations: {invite2: "0xbeef"}}

  - name: code-used-once
    about: A used code activates nobody else.
    pre: {height: 100, phase: *activation, pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}
          - {signer: bob, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: pending_activation_does_not_exists}]}
        rule: [MEAD-ACTIVATE, MEAD-ACTIVATION-PENDING]
    post: {activated: [alice], pending_activations: {invite2: "0xbeef"}}

  - name: unknown-pending
    about: The pending activation must exist, whatever the code.
    pre: {height: 100, phase: *activation, pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: other, code: "0xc0de"}]}]
        expect: {outcome: ok, transactions: [{outcome: pending_activation_does_not_exists}]}
        rule: MEAD-ACTIVATION-PENDING
    post: {activated: [], pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}

  - name: wrong-code
    about: A changed, shorter or longer code, or another activation's, fails and uses only the nonce.
    pre: {height: 100, phase: *activation, pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0df"}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_signature}]}
        rule: MEAD-ACTIVATION-CODE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0"}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_signature}]}
        rule: MEAD-ACTIVATION-CODE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de00"}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_signature}]}
        rule: MEAD-ACTIVATION-CODE
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xbeef"}]}]
        expect: {outcome: ok, transactions: [{outcome: invalid_signature}]}
        rule: MEAD-ACTIVATION-CODE
    post: {activated: [], pending_activations: {invite: "0xc0de", invite2: "0xbeef"}, nonces/alice: 4}

  - name: already-activated
    about: An activated signer fails before its code is looked at, and uses none.
    pre:
      height: 100
      phase: *activation
      pending_activations: {invite: "0xc0de", invite2: "0xbeef"}
      activated: [alice]
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}]
        expect: {outcome: ok, transactions: [{outcome: already_activated}]}
        rule: MEAD-NOT-ACTIVATED-YET
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: other, code: "0xc0de"}]}]
        expect: {outcome: ok, transactions: [{outcome: already_activated}]}
        rule: MEAD-NOT-ACTIVATED-YET
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0x00"}]}]
        expect: {outcome: ok, transactions: [{outcome: already_activated}]}
        rule: MEAD-NOT-ACTIVATED-YET
    post: {activated: [alice], pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}

  - name: listed-can-activate
    about: The older list does not count as activated for this action.
    pre: {height: 100, phase: *activation, pending_activations: {invite: "0xc0de", invite2: "0xbeef"}, listed: [alice]}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-ACTIVATE
    post: {activated: [alice], pending_activations: {invite2: "0xbeef"}, listed: [alice]}

  - name: before-last-height
    about: Activation works at height $('7,199,999' if next_height == 7199999 else next_height).
    let: {next_height: last_height - 1}
    pre: {height: $(last_height - 2), phase: *activation, pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-ACTIVATE
    post: {activated: [alice], pending_activations: {invite2: "0xbeef"}}

  - name: on-last-height
    about: Activation works at height $('7,200,000' if last_height == 7200000 else last_height).
    pre: {height: $(last_height - 1), phase: *activation, pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-ACTIVATE
    post: {activated: [alice], pending_activations: {invite2: "0xbeef"}}

  - name: past-last-height
    about: >-
      At height $('7,200,001' if next_height == 7200001 else next_height) the shipped action is obsolete; the NCIP names
      no height.
    let: {next_height: last_height + 1}
    pre: {height: $(last_height), phase: *activation, pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}]
        expect: {outcome: ok, transactions: [{outcome: {by_version: {lib9c-v200030: action_obsoleted, else: ok}}}]}
        rule: {by_version: {lib9c-v200030: MEAD-ACTIVATION-OPEN, else: MEAD-ACTIVATE}}
    post: {activated: {by_version: {lib9c-v200030: [], else: [alice]}}}

  - name: obsolete-before-activated
    about: Being obsolete is reported before being activated.
    pre:
      height: $(last_height)
      phase: *activation
      pending_activations: {invite: "0xc0de", invite2: "0xbeef"}
      activated: [alice]
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}]
        expect:
          outcome: ok
          transactions: [{outcome: {by_version: {lib9c-v200030: action_obsoleted, else: already_activated}}}]
        rule: {by_version: {lib9c-v200030: MEAD-ACTIVATION-OPEN, else: MEAD-NOT-ACTIVATED-YET}}
    post: {pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}

  - name: gas-before-checks
    about: With $('no' if limit == 0 else 'too little') gas the action fails for that first.
    let: {limit: gas.activate_account - 1}
    pre: {height: $(last_height), phase: *activation, pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, gas_limit: $(limit), actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded}]}
        rule: MEAD-GAS-LIMIT
    post: {activated: [], pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}

  - name: no-op-in-fill-in
    about: In the NCIP's fill-in phase the action costs its gas and does nothing; as shipped it still activates.
    let: {limit: gas.activate_account + 3}
    pre:
      height: 100
      phase: *fill_in
      balances: {alice: $(limit) Mead}
      pending_activations: {invite: "0xc0de", invite2: "0xbeef"}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: 1 Mead
            gas_limit: $(limit)
            actions: [{type: activate_account, pending: invite, code: "0xc0de"}]
        expect: {outcome: ok, transactions: [{outcome: ok, fee: $(gas.activate_account) Mead}]}
        rule: {by_version: {ncip-15: MEAD-ACTIVATION-NO-OP, else: MEAD-ACTIVATE}}
    post:
      balances/alice: 3 Mead
      activated: {by_version: {ncip-15: [], else: [alice]}}
      pending_activations: {by_version: {ncip-15: {invite: "0xc0de", invite2: "0xbeef"}, else: {invite2: "0xbeef"}}}

  - name: unchecked-in-fill-in
    about: After the activation phase the action succeeds whatever its height, signer or code.
    versions: [ncip-15]
    pre:
      height: $(last_height + 5)
      phase: fill_in
      activated: [alice]
      pending_activations: {invite: "0xc0de", invite2: "0xbeef"}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}
          - {signer: bob, actions: [{type: activate_account, pending: other, code: "0xc0de"}]}
          - {signer: bob, actions: [{type: activate_account, pending: invite, code: "0x00"}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}, {outcome: ok}]}
        rule: MEAD-ACTIVATION-NO-OP
    post: {activated: [alice], pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}

  - name: unchecked-in-validator
    about: After the activation phase the action succeeds whatever its height, signer or code.
    versions: [ncip-15]
    pre:
      height: $(last_height + 5)
      phase: validator
      activated: [alice]
      pending_activations: {invite: "0xc0de", invite2: "0xbeef"}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}
          - {signer: bob, actions: [{type: activate_account, pending: other, code: "0xc0de"}]}
          - {signer: bob, actions: [{type: activate_account, pending: invite, code: "0x00"}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}, {outcome: ok}]}
        rule: MEAD-ACTIVATION-NO-OP
    post: {activated: [alice], pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}

  - name: unchecked-in-market
    about: After the activation phase the action succeeds whatever its height, signer or code.
    versions: [ncip-15]
    pre:
      height: $(last_height + 5)
      phase: market
      activated: [alice]
      pending_activations: {invite: "0xc0de", invite2: "0xbeef"}
    steps:
      - op: evaluate
        proposer: proposer
        transactions:
          - {signer: alice, actions: [{type: activate_account, pending: invite, code: "0xc0de"}]}
          - {signer: bob, actions: [{type: activate_account, pending: other, code: "0xc0de"}]}
          - {signer: bob, actions: [{type: activate_account, pending: invite, code: "0x00"}]}
        expect: {outcome: ok, transactions: [{outcome: ok}, {outcome: ok}, {outcome: ok}]}
        rule: MEAD-ACTIVATION-NO-OP
    post: {activated: [alice], pending_activations: {invite: "0xc0de", invite2: "0xbeef"}}
