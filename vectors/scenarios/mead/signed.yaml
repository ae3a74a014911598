# A transaction from its signed bytes to its fee.
format: 1
ruleset: mead
inherited_by: [lib9c-1.36]
names:
  key1: null
  alice: null
  bob: null
  carol: null
  proposer: null
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
let:
  mead: 10^18
  is_lenient: transaction_reader != 'strict'
defs:
  start: &start
    height: 13000000
    phase: "$('fill_in' if phases else null)"
    balances: {alice: 1000 Mead, bob: 100 Mead, migrator: 100 Mead}
  submit: &submit {op: submit, proposer: proposer}
  paid: &paid {max_gas_price: 1 Mead, gas_limit: 50}
  gift: &gift {type: transfer, sender: alice, recipients: [{recipient: carol, asset: 1 Mead}]}
  gives: &gives {<<: *paid, signed_by: alice, actions: [*gift]}
  succeeds: &succeeds {transactions: [{outcome: ok}]}
  violation: &violation {outcome: tx_policy_violation}
  type_id: &type_id {type: text, value: type_id}
  values: &values {type: text, value: values}
  requesting: &requesting {key: *type_id, value: {type: text, value: request_pledge}}
  approving: &approving {key: *type_id, value: {type: text, value: approve_pledge}}
  agent: &agent {type: binary, value: "0x00000000000000000000000000000000000000a9"}
cases:
  - name: transfer
    about: A signed transfer is verified, admitted and charged, and uses its nonce.
    pre: *start
    steps:
      - <<: *submit
        bytes: *gives
        expect: {signer: alice, transactions: [{outcome: ok, gas_used: $(gas.transfer_mead), fee: $(gas.transfer_mead) Mead}]}
        rule: MEAD-TRANSFER
    post: {height: 13000000, nonces: {alice: 1}, balances/carol: 1 Mead, balances/alice: $(999 - gas.transfer_mead) Mead}

  - name: transfer-to-several
    about: A transfer to a list of recipients has a type of its own, also if the list is empty.
    only_if: max_recipients > 1
    pre: *start
    steps:
      - <<: *submit
        bytes:
          <<: *gives
          actions: [{<<: *gift, recipients: [{recipient: carol, asset: 1 Mead}, {recipient: bob, asset: 2 Mead}]}]
        expect: *succeeds
        rule: MEAD-TRANSFER
      - {<<: *submit, bytes: {<<: *gives, actions: [{<<: *gift, recipients: []}]}, expect: *succeeds}
    post: {balances/carol: 1 Mead, balances/bob: 102 Mead}

  - name: transfer-of-gold
    about: NCG on the wire has two decimals and its minters.
    pre: {<<: *start, currencies: {NCG: {minters: [bob], balances: {alice: 500}}}}
    steps:
      - <<: *submit
        bytes: {<<: *gives, actions: [{<<: *gift, recipients: [{recipient: carol, asset: {currency: NCG, amount: 150}}]}]}
        expect: *succeeds
        rule: MEAD-TRANSFER
    post: {currencies/NCG/balances: {alice: 350, carol: 150}}

  - name: request-approve-end
    about: Each of the three pledge actions runs from its bytes.
    pre: *start
    steps:
      - <<: *submit
        bytes: {<<: *paid, signed_by: alice, actions: [{type: request_pledge, agent: bob, refill: 7}]}
        expect: *succeeds
        rule: MEAD-REQUEST-PLEDGE
      - <<: *submit
        bytes: {<<: *paid, signed_by: bob, actions: [{type: approve_pledge, patron: alice}]}
        rule: MEAD-APPROVE-PLEDGE
        post: {pledges: {bob: {patron: alice, approved: true, refill: 7}}}
      - {<<: *submit, bytes: {<<: *paid, signed_by: alice, actions: [{type: end_pledge, agent: bob}]}, rule: MEAD-END-PLEDGE}
    post: {pledges: {}, balances/bob: null}

  - name: mint-and-create-pledges
    about: The admin's two actions run from their bytes. Those of a pledge also give its address.
    pre: {<<: *start, admin: {address: alice, valid_until: 14000000}}
    steps:
      - <<: *submit
        bytes: {<<: *paid, signed_by: alice, actions: [{type: prepare_reward_assets, recipient: migrator, assets: [5 Mead]}]}
        rule: MEAD-MINT
      - <<: *submit
        bytes: {<<: *paid, signed_by: alice, actions: [{type: create_pledge, patron: bob, agents: [carol, key1], refill: 3}]}
        rule: MEAD-CREATE-PLEDGE
    post: {balances/migrator: 105 Mead, balances/carol: 3 Mead, pledges/key1: {patron: bob, approved: true, refill: 3}}

  - name: failed-action-is-charged
    about: An action that loads and then fails is no refusal. It costs its gas and its nonce.
    pre: *start
    steps:
      - <<: *submit
        bytes: {<<: *paid, signed_by: bob, actions: [{type: approve_pledge, patron: alice}]}
        expect: {transactions: [{outcome: failed_load_state, fee: $(gas.approve_pledge) Mead}]}
        rule: MEAD-PLEDGE-EXISTS
    post: {nonces: {bob: 1}}

  - name: replay
    about: The same bytes do not run twice, and nor does a nonce from the future.
    pre: *start
    steps:
      - {<<: *submit, bytes: {<<: *gives, nonce: 0}}
      - {<<: *submit, bytes: {<<: *gives, nonce: 0}, expect: {outcome: invalid_tx_nonce}, rule: MEAD-NONCE}
      - {<<: *submit, bytes: {<<: *gives, nonce: 2}, expect: {outcome: invalid_tx_nonce}, rule: MEAD-NONCE}
    post: {balances/carol: 1 Mead}

  - name: signature-comes-first
    about: Bytes that are damaged or not signed are refused before their wrong nonce is seen.
    pre: *start
    steps:
      - {<<: *submit, bytes: {<<: *gives, nonce: 9, fault: flipped_bit}, expect: {outcome: invalid_tx_signature}, rule: MEAD-TX-SIGNATURE}
      - {<<: *submit, bytes: {<<: *gives, nonce: 9, fault: truncated}, expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      - <<: *submit
        bytes: {<<: *gives, nonce: 9, fault: unsigned}
        expect: {outcome: "$('decoding' if is_lenient else 'invalid_tx_signature')"}
        rule: "$('MEAD-TX-SHAPE' if is_lenient else 'MEAD-TX-SIGNATURE')"

  - name: not-admitted
    about: A well-signed transaction with two actions is not admitted, and costs nothing.
    pre: *start
    steps:
      - {<<: *submit, bytes: {<<: *gives, actions: [*gift, *gift]}, expect: *violation, rule: MEAD-ADMIT-ONE-ACTION}
    post: {nonces: {}, balances/alice: 1000 Mead}

  - name: memo-of-80
    about: A memo may have 80 UTF-16 units. A character past U+FFFF counts as two.
    pre: *start
    steps:
      - {<<: *submit, bytes: {<<: *gives, memo: "$repeat80(é)"}, expect: *succeeds}
      - {<<: *submit, bytes: {<<: *gives, memo: "$repeat81(m)"}, expect: *violation, rule: MEAD-ADMIT-LOADS}
      - {<<: *submit, bytes: {<<: *gives, memo: "$repeat40(😀)"}, expect: *succeeds}
      - {<<: *submit, bytes: {<<: *gives, memo: "$repeat40(😀)m"}, expect: *violation, rule: MEAD-ADMIT-LOADS}

  - name: action-does-not-load
    about: An action with no type, with no values or with an address of 19 bytes is not admitted.
    pre: *start
    steps:
      - <<: *submit
        bytes: {<<: *paid, signed_by: alice, encoded_actions: [{type: nil}]}
        expect: *violation
        rule: MEAD-ADMIT-LOADS
      - <<: *submit
        bytes: {<<: *paid, signed_by: alice, encoded_actions: [{type: dictionary, entries: [*approving]}]}
        expect: *violation
        rule: MEAD-ADMIT-LOADS
      - <<: *submit
        bytes:
          <<: *paid
          signed_by: alice
          encoded_actions:
            - {type: dictionary, entries: [*approving, {key: *values, value: {type: binary, value: "0x$repeat19(a9)"}}]}
        expect: *violation
        rule: MEAD-ADMIT-LOADS

  - name: refill-is-text
    about: The refill of a request is text, which may have a sign, zeros and spaces. An integer does not load.
    pre: *start
    steps:
      - <<: *submit
        bytes:
          <<: *paid
          signed_by: alice
          encoded_actions:
            - type: dictionary
              entries: [*requesting, {key: *values, value: {type: list, items: [*agent, {type: integer, value: 4}]}}]
        expect: *violation
        rule: MEAD-ADMIT-LOADS
      - <<: *submit
        bytes:
          <<: *paid
          signed_by: alice
          encoded_actions:
            - type: dictionary
              entries: [*requesting, {key: *values, value: {type: list, items: [*agent, {type: text, value: " +06 "}, {type: nil}]}}]
        rule: MEAD-REQUEST-PLEDGE
    post: {pledges/0x00000000000000000000000000000000000000a9/refill: 6}

  - name: signed-by-the-npm-package
    about: An approval that Planetarium's npm package has encoded and signed runs as it is.
    only_if: gas.approve_pledge == 1
    pre: {<<: *start, balances: {key1: 1 Mead, migrator: 100 Mead}, pledges: {key1: {patron: migrator, refill: 4}}}
    steps:
      - <<: *submit
        bytes: "0x64313a5337303a304402205f46b1f8a20dcd40c2675c4592f68cb8467a237ab38e047aa3e27e4d0dcb7ca402202f3b014d12cac67b65dec7d86cfbf2e84fd3737f264e045da27f4703ad179808313a616c6475373a747970655f69647531343a617070726f76655f706c6564676575363a76616c75657332303ac64c7cbf29bf062acc26024d5b9d1648e8f8d2e16565313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693165313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {signer: key1, transactions: [{outcome: ok, fee: 1 Mead}]}
        rule: MEAD-APPROVE-PLEDGE
    post: {pledges/key1/approved: true, balances/key1: null}
