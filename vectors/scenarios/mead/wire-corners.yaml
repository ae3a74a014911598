# What Bencodex.NET and Libplanet make of values that the strict wire format leaves undefined.
format: 1
ruleset: mead
versions: [lib9c-v200030, lib9c-1.20]
inherited_by: [lib9c-1.36]
defs:
  key: &key {type: text, value: a}
  one: &one {key: *key, value: {type: integer, value: 1}}
  low: &low "0x3232323232323232323232323232323232323232"
  high: &high "0x8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e8e"
  plain: &plain {ticker: A, decimals: 2, minters: null}
  plain_hash: &plain_hash "0xcfad5365f6650464301f9d39a03c7b5c8e6f1acc"
  refused: &refused {outcome: argument}
  bare: &bare
    actions: []
    nonce: 0
    public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
    signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
    timestamp: "2023-07-01T00:00:00.000000Z"
cases:
  - name: key-twice
    about: Two equal entries are written once, and two values for one key make no dictionary.
    pre: {}
    steps:
      # du1:ai1ee
      - {op: encode_bencodex, value: {type: dictionary, entries: [*one, *one]}, expect: {bytes: "0x6475313a6169316565"}, rule: MEAD-BENCODEX-ENCODE}
      - {op: encode_bencodex, value: {type: dictionary, entries: [*one, {key: *key, value: {type: nil}}]}, expect: *refused, rule: MEAD-BENCODEX-KEYS}

  - name: signed-with-another-key
    about: Only the transaction's own key signs it, and 0 is no key.
    pre: {}
    steps:
      - {op: sign_transaction, transaction: *bare, private_key: "0x0000000000000000000000000000000000000000000000000000000000000002", expect: *refused, rule: MEAD-TX-OWN-KEY}
      - {op: sign_transaction, transaction: *bare, private_key: "0x0000000000000000000000000000000000000000000000000000000000000000", expect: *refused, rule: MEAD-TX-OWN-KEY}

  - name: public-key-off-the-curve
    about: No transaction can be made with a public key that is no point.
    pre: {}
    steps:
      - op: encode_transaction
        transaction: {<<: *bare, public_key: "0x0411111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111"}
        expect: *refused
        rule: MEAD-TX-SHAPE

  - name: updated-address-twice
    about: An updated address that repeats keeps its first place.
    pre: {}
    steps:
      - {op: encode_transaction, transaction: {<<: *bare, updated_addresses: [*high, *low, *high]}, rule: MEAD-TX-ENCODE}

  - name: minters-in-hash-order
    about: A price's minters are written by their hash codes, however they are given. Here the higher address comes first.
    pre: {}
    steps:
      - op: encode_transaction
        transaction: {<<: *bare, gas_limit: 0, max_gas_price: {currency: {<<: *plain, minters: [*low, *high]}, amount: 0}}
        rule: MEAD-TX-ENCODE
      - op: encode_transaction
        transaction: {<<: *bare, gas_limit: 0, max_gas_price: {currency: {<<: *plain, minters: [*high, *low, *high]}, amount: 0}}
        rule: MEAD-TX-ENCODE

  - name: empty-list-of-minters
    about: A currency with an empty list of minters is not the one with none.
    pre: {}
    steps:
      - {op: currency_hash, currency: *plain, expect: {hash: *plain_hash}, rule: MEAD-CURRENCY-HASH}
      - {op: currency_hash, currency: {<<: *plain, minters: []}, expect: {hash: "0x4f51af09d4e4e80b4549072aae27e03cb35295c1"}, rule: MEAD-CURRENCY-HASH}

  - name: ticker-is-trimmed
    about: Spaces around a ticker do not count, and spaces alone are no ticker.
    pre: {}
    steps:
      - {op: currency_hash, currency: {<<: *plain, ticker: " A "}, expect: {hash: *plain_hash}, rule: MEAD-CURRENCY-HASH}
      - {op: currency_hash, currency: {<<: *plain, ticker: " "}, expect: *refused, rule: MEAD-CURRENCY-VALID}
      - op: encode_transaction
        transaction: {<<: *bare, gas_limit: 0, max_gas_price: {currency: {<<: *plain, ticker: " A "}, amount: 0}}
        rule: MEAD-TX-ENCODE

  - name: decoded-ticker-is-not-trimmed
    about: A ticker that is read from bytes keeps its spaces.
    pre: {}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693065313a6d6c647531333a646563696d616c506c61636573313a0275373a6d696e746572736e75363a7469636b657275333a2041206569306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {transaction: {max_gas_price: {currency: {ticker: " A "}}}}
        rule: MEAD-TX-DECODE

  - name: supply
    about: A tracked supply and a maximum are part of the hash. A maximum is not negative, and its minor part is under one major unit.
    pre: {}
    steps:
      - {op: currency_hash, currency: &tracked {<<: *plain, tracked: true}, rule: MEAD-CURRENCY-HASH}
      - {op: currency_hash, currency: {<<: *tracked, maximum_supply: {major: 1000, minor: 99}}, rule: MEAD-CURRENCY-HASH}
      - {op: currency_hash, currency: {<<: *tracked, maximum_supply: {major: 1000, minor: 101}}, expect: *refused, rule: MEAD-CURRENCY-VALID}
      - {op: currency_hash, currency: {<<: *tracked, maximum_supply: {major: -1, minor: 0}}, expect: *refused, rule: MEAD-CURRENCY-VALID}
