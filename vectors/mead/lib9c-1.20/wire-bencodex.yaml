# Written by refstep, which replaces it only while this checksum holds: fbce81bae16a959a
format: 1
ruleset: mead
version: lib9c-1.20
params:
  phases: false
  fee_steps: per_transaction
  zero_price: free
  bad_gas_fields: unbuildable
  gas: {transfer_mead: 4, transfer_other: 4, request_pledge: 1, approve_pledge: 1, end_pledge: 1, amend_pledge: 1, create_pledge: 1, prepare_reward_assets: 1, activate_account: 1}
  validator_gas: null
  max_recipients: 100
  pledge_gift: "1000000000000000000"
  unapproved_end: everything
  thresholds: false
  refill_candidates: signers
  refill_amount: top_up
  refill_cycle: undefined
  block_reward: "5000000000000000000"
  proposer_percent: 1
  proposer_bonus_percent: 4
  activation: false
  activation_until: null
  old_admission: everyone
  admission_checks_balance: false
  max_transactions: 200
  max_per_signer: null
  propose_by_price: false
  migration_mint: "1051200000000000000000000000"
  migration_refill: 4
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  mortgage_pool: "0x0000000000000000000000000000000000100000"
  gas_pool: "0x0000000000000000000000000000000000100001"
  reward_pool: "0x0000000000000000000000000000000000000311"
  community_pool: "0x0000000000000000000000000000000000000312"
  nonce_order: any
  rewards_need_proposer: true
  admission_lags: true
  max_per_signer_from: 2800001
  nonempty_blocks: {from: 2173701, until: 3924699}
  max_block_bytes:
    - {from: 0, bytes: 15728640}
    - {from: 2000001, bytes: 10485760}
    - {from: 2800001, bytes: 102400}
    - {from: 2876001, bytes: 10485760}
    - {from: 2926001, bytes: 102400}
    - {from: 3150001, bytes: 512000}
    - {from: 11620001, bytes: 1048576}
  transfer_lock: {currency: CRYSTAL, from: 6220000, senders: ["0xcfcd6565287314ff70e4c4cf309db701c43ea5bd", "0x3ac40802d359a6b51acb0ac0710cc90de19c9b81"]}
  bencodex_reader: dotnet_0_16
  transaction_reader: libplanet_5
  guild_joining: once
  guild_pays_gas: false
  refills: true
  transfer_type: transfer_asset5
  transfers_type: transfer_assets3
  further_migrators: []
  phase_heights: null
names: {}
cases:
  - name: atoms
    about: "Nil and the booleans are one byte each."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x6e", expect: {outcome: ok, value: {type: nil}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: nil}, expect: {outcome: ok, bytes: "0x6e"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x74", expect: {outcome: ok, value: {type: boolean, value: true}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: boolean, value: true}, expect: {outcome: ok, bytes: "0x74"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x66", expect: {outcome: ok, value: {type: boolean, value: false}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: boolean, value: false}, expect: {outcome: ok, bytes: "0x66"}, rules: [MEAD-BENCODEX-ENCODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: small-integers
    about: "Zero, a positive and a negative integer."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x693065", expect: {outcome: ok, value: {type: integer, value: "0"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: integer, value: "0"}, expect: {outcome: ok, bytes: "0x693065"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x69313065", expect: {outcome: ok, value: {type: integer, value: "10"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: integer, value: "10"}, expect: {outcome: ok, bytes: "0x69313065"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x692d313265", expect: {outcome: ok, value: {type: integer, value: "-12"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: integer, value: "-12"}, expect: {outcome: ok, bytes: "0x692d313265"}, rules: [MEAD-BENCODEX-ENCODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: integers-past-machine-words
    about: "Integers stay exact past 53 and 64 bits."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x693930303731393932353437343039393365", expect: {outcome: ok, value: {type: integer, value: "9007199254740993"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: integer, value: "9007199254740993"}, expect: {outcome: ok, bytes: "0x693930303731393932353437343039393365"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x693932323333373230333638353437373538303865", expect: {outcome: ok, value: {type: integer, value: "9223372036854775808"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: integer, value: "9223372036854775808"}, expect: {outcome: ok, bytes: "0x693932323333373230333638353437373538303865"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x692d3932323333373230333638353437373538303965", expect: {outcome: ok, value: {type: integer, value: "-9223372036854775809"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: integer, value: "-9223372036854775809"}, expect: {outcome: ok, bytes: "0x692d3932323333373230333638353437373538303965"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x69313834343637343430373337303935353136313665", expect: {outcome: ok, value: {type: integer, value: "18446744073709551616"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: integer, value: "18446744073709551616"}, expect: {outcome: ok, bytes: "0x69313834343637343430373337303935353136313665"}, rules: [MEAD-BENCODEX-ENCODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: integers-past-256-bits
    about: "An integer has no fixed width."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x6931313537393230383932333733313631393534323335373039383530303836383739303738353332363939383436363536343035363430333934353735383430303739313331323936333939333665"
        expect: {outcome: ok, value: {type: integer, value: "115792089237316195423570985008687907853269984665640564039457584007913129639936"}}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value: {type: integer, value: "115792089237316195423570985008687907853269984665640564039457584007913129639936"}
        expect: {outcome: ok, bytes: "0x6931313537393230383932333733313631393534323335373039383530303836383739303738353332363939383436363536343035363430333934353735383430303739313331323936333939333665"}
        rules: [MEAD-BENCODEX-ENCODE]
      - op: decode_bencodex
        bytes: "0x692d313030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303065"
        expect: {outcome: ok, value: {type: integer, value: "-10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"}}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value: {type: integer, value: "-10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"}
        expect:
          outcome: ok
          bytes: "0x692d313030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303065"
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: binary
    about: "Binary may be empty, and need not be UTF-8."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x303a", expect: {outcome: ok, value: {type: binary, value: "0x"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: binary, value: "0x"}, expect: {outcome: ok, bytes: "0x303a"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x323a6162", expect: {outcome: ok, value: {type: binary, value: "0x6162"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: binary, value: "0x6162"}, expect: {outcome: ok, bytes: "0x323a6162"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x333a00ff80", expect: {outcome: ok, value: {type: binary, value: "0x00ff80"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: binary, value: "0x00ff80"}, expect: {outcome: ok, bytes: "0x333a00ff80"}, rules: [MEAD-BENCODEX-ENCODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: binary-that-looks-like-syntax
    about: "The length alone ends a string."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x6c313a65373a313a616930656565"
        expect: {outcome: ok, value: {type: list, items: [{type: binary, value: "0x65"}, {type: binary, value: "0x313a6169306565"}]}}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value: {type: list, items: [{type: binary, value: "0x65"}, {type: binary, value: "0x313a6169306565"}]}
        expect: {outcome: ok, bytes: "0x6c313a65373a313a616930656565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: text
    about: "Text may be empty, and may hold a zero byte."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x75303a", expect: {outcome: ok, value: {type: text, value: ""}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: text, value: ""}, expect: {outcome: ok, bytes: "0x75303a"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x75323a6162", expect: {outcome: ok, value: {type: text, value: ab}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: text, value: ab}, expect: {outcome: ok, bytes: "0x75323a6162"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x75333a610062", expect: {outcome: ok, value: {type: text, value: "a\u0000b"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: text, value: "a\u0000b"}, expect: {outcome: ok, bytes: "0x75333a610062"}, rules: [MEAD-BENCODEX-ENCODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: text-length-counts-bytes
    about: "Four characters of 1, 2, 3 and 4 bytes have the length 10."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x7531303a61c3a9ed959cf09f9880", expect: {outcome: ok, value: {type: text, value: "a\u00e9\ud55c\U0001f600"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: text, value: "a\u00e9\ud55c\U0001f600"}, expect: {outcome: ok, bytes: "0x7531303a61c3a9ed959cf09f9880"}, rules: [MEAD-BENCODEX-ENCODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: text-is-not-normalized
    about: "A composed and a decomposed letter are different keys."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x6475333a61cc8169326575313a6269336575323ac3a169316565"
        expect:
          outcome: ok
          value:
            type: dictionary
            entries:
              - {key: {type: text, value: "a\u0301"}, value: {type: integer, value: "2"}}
              - {key: {type: text, value: b}, value: {type: integer, value: "3"}}
              - {key: {type: text, value: "\u00e1"}, value: {type: integer, value: "1"}}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value:
          type: dictionary
          entries:
            - {key: {type: text, value: "\u00e1"}, value: {type: integer, value: "1"}}
            - {key: {type: text, value: "a\u0301"}, value: {type: integer, value: "2"}}
            - {key: {type: text, value: b}, value: {type: integer, value: "3"}}
        expect: {outcome: ok, bytes: "0x6475333a61cc8169326575313a6269336575323ac3a169316565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: text-keeps-byte-order-mark
    about: "A leading U+FEFF is part of the text."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x75343aefbbbf61", expect: {outcome: ok, value: {type: text, value: "\ufeffa"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: text, value: "\ufeffa"}, expect: {outcome: ok, bytes: "0x75343aefbbbf61"}, rules: [MEAD-BENCODEX-ENCODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: text-replacement-character
    about: "U+FFFD is valid text, and so is the last code point."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x75373aefbfbdf48fbfbf", expect: {outcome: ok, value: {type: text, value: "\ufffd\U0010ffff"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: text, value: "\ufffd\U0010ffff"}, expect: {outcome: ok, bytes: "0x75373aefbfbdf48fbfbf"}, rules: [MEAD-BENCODEX-ENCODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: empty-containers
    about: "An empty list and an empty dictionary."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x6c65", expect: {outcome: ok, value: {type: list, items: []}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: list, items: []}, expect: {outcome: ok, bytes: "0x6c65"}, rules: [MEAD-BENCODEX-ENCODE]}
      - {op: decode_bencodex, bytes: "0x6465", expect: {outcome: ok, value: {type: dictionary, entries: []}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: encode_bencodex, value: {type: dictionary, entries: []}, expect: {outcome: ok, bytes: "0x6465"}, rules: [MEAD-BENCODEX-ENCODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: list-keeps-order-and-repeats
    about: "A list is not sorted, and holds any kinds."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x6c6932656931656931656e75313a61313a616c666565"
        expect:
          outcome: ok
          value:
            type: list
            items:
              - {type: integer, value: "2"}
              - {type: integer, value: "1"}
              - {type: integer, value: "1"}
              - {type: nil}
              - {type: text, value: a}
              - {type: binary, value: "0x61"}
              - {type: list, items: [{type: boolean, value: false}]}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value:
          type: list
          items:
            - {type: integer, value: "2"}
            - {type: integer, value: "1"}
            - {type: integer, value: "1"}
            - {type: nil}
            - {type: text, value: a}
            - {type: binary, value: "0x61"}
            - {type: list, items: [{type: boolean, value: false}]}
        expect: {outcome: ok, bytes: "0x6c6932656931656931656e75313a61313a616c666565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: nested-16-deep
    about: "Sixteen lists, one inside the other, are the deepest defined value."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c65656565656565656565656565656565"
        expect:
          outcome: ok
          value:
            type: list
            items:
              - type: list
                items:
                  - type: list
                    items:
                      - type: list
                        items:
                          - type: list
                            items:
                              - type: list
                                items:
                                  - type: list
                                    items:
                                      - type: list
                                        items:
                                          - {type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: []}]}]}]}]}]}]}]}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value:
          type: list
          items:
            - type: list
              items:
                - type: list
                  items:
                    - type: list
                      items:
                        - type: list
                          items:
                            - type: list
                              items:
                                - type: list
                                  items:
                                    - type: list
                                      items:
                                        - {type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: []}]}]}]}]}]}]}]}
        expect: {outcome: ok, bytes: "0x6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c65656565656565656565656565656565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: binary-keys-before-text-keys
    about: "Every binary key comes before every text key."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x64313aff69326575313a6169316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0xff"}, value: {type: integer, value: "2"}}, {key: {type: text, value: a}, value: {type: integer, value: "1"}}]}}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: a}, value: {type: integer, value: "1"}}, {key: {type: binary, value: "0xff"}, value: {type: integer, value: "2"}}]}
        expect: {outcome: ok, bytes: "0x64313aff69326575313a6169316565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: same-key-as-binary-and-text
    about: "The same bytes as binary and as text are two keys."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x64313a6169326575313a6169316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x61"}, value: {type: integer, value: "2"}}, {key: {type: text, value: a}, value: {type: integer, value: "1"}}]}}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: a}, value: {type: integer, value: "1"}}, {key: {type: binary, value: "0x61"}, value: {type: integer, value: "2"}}]}
        expect: {outcome: ok, bytes: "0x64313a6169326575313a6169316565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: keys-sort-by-content
    about: "Keys sort by their bytes, not by their length prefix; a prefix comes first."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x64303a693465313a61693365323a6161693265313a6269316565"
        expect:
          outcome: ok
          value:
            type: dictionary
            entries:
              - {key: {type: binary, value: "0x"}, value: {type: integer, value: "4"}}
              - {key: {type: binary, value: "0x61"}, value: {type: integer, value: "3"}}
              - {key: {type: binary, value: "0x6161"}, value: {type: integer, value: "2"}}
              - {key: {type: binary, value: "0x62"}, value: {type: integer, value: "1"}}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value:
          type: dictionary
          entries:
            - {key: {type: binary, value: "0x62"}, value: {type: integer, value: "1"}}
            - {key: {type: binary, value: "0x6161"}, value: {type: integer, value: "2"}}
            - {key: {type: binary, value: "0x61"}, value: {type: integer, value: "3"}}
            - {key: {type: binary, value: "0x"}, value: {type: integer, value: "4"}}
        expect: {outcome: ok, bytes: "0x64303a693465313a61693365323a6161693265313a6269316565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: keys-sort-unsigned
    about: "The byte 0x80 comes after 0x7f."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x64313a7f693265313a8069316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x7f"}, value: {type: integer, value: "2"}}, {key: {type: binary, value: "0x80"}, value: {type: integer, value: "1"}}]}}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: binary, value: "0x80"}, value: {type: integer, value: "1"}}, {key: {type: binary, value: "0x7f"}, value: {type: integer, value: "2"}}]}
        expect: {outcome: ok, bytes: "0x64313a7f693265313a8069316565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: text-keys-sort-without-collation
    about: "Digits sort as text, and capitals come before small letters."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x6475323a313069346575313a3969336575313a4269326575313a6169316565"
        expect:
          outcome: ok
          value:
            type: dictionary
            entries:
              - {key: {type: text, value: "10"}, value: {type: integer, value: "4"}}
              - {key: {type: text, value: "9"}, value: {type: integer, value: "3"}}
              - {key: {type: text, value: B}, value: {type: integer, value: "2"}}
              - {key: {type: text, value: a}, value: {type: integer, value: "1"}}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value:
          type: dictionary
          entries:
            - {key: {type: text, value: a}, value: {type: integer, value: "1"}}
            - {key: {type: text, value: B}, value: {type: integer, value: "2"}}
            - {key: {type: text, value: "9"}, value: {type: integer, value: "3"}}
            - {key: {type: text, value: "10"}, value: {type: integer, value: "4"}}
        expect: {outcome: ok, bytes: "0x6475323a313069346575313a3969336575313a4269326575313a6169316565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: nested-dictionaries-are-sorted
    about: "Each dictionary has its own order, inside a list too."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x6475313a796475313a7a6e6575313a7a6c6475313a6169326575313a62693165656565"
        expect:
          outcome: ok
          value:
            type: dictionary
            entries:
              - {key: {type: text, value: "y"}, value: {type: dictionary, entries: [{key: {type: text, value: z}, value: {type: nil}}]}}
              - key: {type: text, value: z}
                value: {type: list, items: [{type: dictionary, entries: [{key: {type: text, value: a}, value: {type: integer, value: "2"}}, {key: {type: text, value: b}, value: {type: integer, value: "1"}}]}]}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value:
          type: dictionary
          entries:
            - key: {type: text, value: z}
              value: {type: list, items: [{type: dictionary, entries: [{key: {type: text, value: b}, value: {type: integer, value: "1"}}, {key: {type: text, value: a}, value: {type: integer, value: "2"}}]}]}
            - {key: {type: text, value: "y"}, value: {type: dictionary, entries: [{key: {type: text, value: z}, value: {type: nil}}]}}
        expect: {outcome: ok, bytes: "0x6475313a796475313a7a6e6575313a7a6c6475313a6169326575313a62693165656565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: key-named-proto
    about: "A key that is special to JavaScript objects is an ordinary key."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x6475393a5f5f70726f746f5f5f69316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "__proto__"}, value: {type: integer, value: "1"}}]}}
        rules: [MEAD-BENCODEX-DECODE]
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: "__proto__"}, value: {type: integer, value: "1"}}]}
        expect: {outcome: ok, bytes: "0x6475393a5f5f70726f746f5f5f69316565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: utf8-key-order-decodes
    about: "Bencodex.NET wants U+10000 before U+FF5E, as in UTF-16; 0.10 sorts the keys itself."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x6475333aefbd9e69316575343af090808069326565", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: utf8-key-order-encodes
    about: "Bencodex.NET puts U+10000 before U+FF5E, as in UTF-16."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: "\U00010000"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "\uff5e"}, value: {type: integer, value: "1"}}]}
        expect: {outcome: ok, bytes: "0x6475343af090808069326575333aefbd9e69316565"}
        rules: [MEAD-BENCODEX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: utf16-key-order
    about: "To Bencodex.NET, U+10000 before U+FF5E is in order."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x6475343af090808069326575333aefbd9e69316565"
        expect:
          outcome: ok
          value: {type: dictionary, entries: [{key: {type: text, value: "\U00010000"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "\uff5e"}, value: {type: integer, value: "1"}}]}
        rules: [MEAD-BENCODEX-DECODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: unordered-keys
    about: "Keys of one kind must ascend, also after the first pair."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x64313a626e313a616e65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x6475313a626e75313a616e65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x64313a616e313a636e313a626e65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: keys-ordered-by-length
    about: "A shorter key does not come first for being shorter."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x64313a626e323a61616e65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: text-key-before-binary-key
    about: "The kind decides before the bytes do."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x6475313a616e313a626e65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: duplicate-keys
    about: "A key may not repeat, with the same value or another."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x64313a616e313a616e65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x6475313a617475313a616665", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x64303a6e303a6e65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: unordered-keys-in-nested-value
    about: "Order is checked at every depth."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x6c64313a6164313a626e313a616e656565", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: key-of-wrong-kind
    about: "A key is binary or text."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x646931656e65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x646e6e65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x646c656e65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: key-without-value
    about: "A dictionary may not end after a key."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x64313a6165", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: integer-leading-zero
    about: "An integer has no leading zero."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x69303365", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x69303065", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x692d303365", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: negative-zero
    about: "Zero has no sign."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x692d3065", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: length-leading-zero
    about: "Bencodex.NET takes leading zeros in a length."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x30313a61", expect: {outcome: ok, value: {type: binary, value: "0x61"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: decode_bencodex, bytes: "0x30303a", expect: {outcome: ok, value: {type: binary, value: "0x"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: decode_bencodex, bytes: "0x7530313a61", expect: {outcome: ok, value: {type: text, value: a}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: decode_bencodex, bytes: "0x6430313a616e65", expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x61"}, value: {type: nil}}]}}, rules: [MEAD-BENCODEX-DECODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: integer-without-digits
    about: "An integer has at least one digit."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x6965", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x692d65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: integer-with-other-characters
    about: "An integer is decimal digits after at most one minus."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x692b3165", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x692d2d3165", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x69203165", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x69312e3065", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x69315f3065", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x6930783165", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: malformed-length
    about: "Bencodex.NET 0.16 reads a length without digits as 0, but takes no sign."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x3a", expect: {outcome: ok, value: {type: binary, value: "0x"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: decode_bencodex, bytes: "0x753a", expect: {outcome: ok, value: {type: text, value: ""}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: decode_bencodex, bytes: "0x2d313a61", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x752b313a61", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x3161", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: no-bytes
    about: "Empty input is not a value."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: unknown-first-byte
    about: "No value starts with these bytes."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x78", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x4e", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x00", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: truncated-integer
    about: "An integer needs its end."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x69", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x693132", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: truncated-string
    about: "A string needs its colon and all its bytes."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x31", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x75", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x333a6162", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x75333a6162", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: truncated-container
    about: "Each list and dictionary needs its own end."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x6c", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x6c6c65", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x64", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x64313a61", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x64313a616e", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: huge-length
    about: "A length far past the input is refused, not allocated."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x393232333337323033363835343737353830373a61", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x75393939393939393939393939393939393939393939393939393939393939393939393939393939393a61", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: length-that-wraps
    about: "Lengths of 2^32 + 1 and 2^64 + 1 are not 1."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x343239343936373239373a61", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x31383434363734343037333730393535313631373a61", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x7531383434363734343037333730393535313631373a61", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: deep-unterminated-lists
    about: "A run of 1,500 list openings with no end."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c"
        expect: {outcome: decoding}
        rules: [MEAD-BENCODEX-STRICT]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: deep-unterminated-dictionaries
    about: "A run of 200 dictionary openings, each with an empty key, with no end."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_bencodex
        bytes: "0x64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a"
        expect: {outcome: decoding}
        rules: [MEAD-BENCODEX-STRICT]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: trailing-bytes
    about: "Nothing may follow the value: no second value, end or newline."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x6e6e", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x6c6565", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x6931650a", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
      - {op: decode_bencodex, bytes: "0x313a6162", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: utf8-invalid-bytes
    about: "Bencodex.NET puts U+FFFD in place of bytes that are not UTF-8."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x75313a80", expect: {outcome: ok, value: {type: text, value: "\ufffd"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: decode_bencodex, bytes: "0x75323aed95", expect: {outcome: ok, value: {type: text, value: "\ufffd"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: decode_bencodex, bytes: "0x75313aff", expect: {outcome: ok, value: {type: text, value: "\ufffd"}}, rules: [MEAD-BENCODEX-DECODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: utf8-forbidden-forms
    about: "Bencodex.NET puts U+FFFD in place of each byte of an overlong form, a surrogate or a code point past U+10FFFF."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x75323ac080", expect: {outcome: ok, value: {type: text, value: "\ufffd\ufffd"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: decode_bencodex, bytes: "0x75333aeda080", expect: {outcome: ok, value: {type: text, value: "\ufffd\ufffd\ufffd"}}, rules: [MEAD-BENCODEX-DECODE]}
      - {op: decode_bencodex, bytes: "0x75343af4908080", expect: {outcome: ok, value: {type: text, value: "\ufffd\ufffd\ufffd\ufffd"}}, rules: [MEAD-BENCODEX-DECODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: utf8-invalid-key
    about: "Bencodex.NET puts U+FFFD in a key that is not UTF-8."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_bencodex, bytes: "0x6475313aff6e65", expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "\ufffd"}, value: {type: nil}}]}}, rules: [MEAD-BENCODEX-DECODE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
