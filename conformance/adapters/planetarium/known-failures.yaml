format: 1
failures:
  - reason: "bencodex accepts leading zeros and -0, so one signed transaction verifies under several ids"
    cases:
      mead/ncip-15/wire-bencodex/integer-leading-zero: "decode_bencodex: outcome ok in place of decoding (MEAD-BENCODEX-STRICT) #d30aca5a"
      mead/ncip-15/wire-bencodex/length-leading-zero: "decode_bencodex: outcome ok in place of decoding (MEAD-BENCODEX-STRICT) #faa4ffaf"
      mead/ncip-15/wire-bencodex/negative-zero: "decode_bencodex: outcome ok in place of decoding (MEAD-BENCODEX-STRICT) #fd6c5376"
      mead/ncip-15/wire-transaction/nonce-with-leading-zero: "verify_transaction: outcome ok in place of decoding (MEAD-BENCODEX-STRICT) #fad8e96d"
  - reason: "bencodex orders text keys by UTF-16 code units, not by UTF-8 bytes"
    cases:
      mead/ncip-15/wire-bencodex/utf16-key-order: "decode_bencodex: outcome ok in place of decoding (MEAD-BENCODEX-STRICT) #731206ca"
      mead/ncip-15/wire-bencodex/utf8-key-order-decodes: "decode_bencodex: outcome decoding in place of ok #f6b52a08"
      mead/ncip-15/wire-bencodex/utf8-key-order-encodes: "encode_bencodex: wrong bytes #4e81aa5f"
  - reason: "bencodex decodes text that is not UTF-8, with U+FFFD in place of the bad bytes"
    cases:
      mead/ncip-15/wire-bencodex/utf8-forbidden-forms: "decode_bencodex: outcome ok in place of decoding (MEAD-BENCODEX-STRICT) #80f1a5bd"
      mead/ncip-15/wire-bencodex/utf8-invalid-bytes: "decode_bencodex: outcome ok in place of decoding (MEAD-BENCODEX-STRICT) #983d81c2"
      mead/ncip-15/wire-bencodex/utf8-invalid-key: "decode_bencodex: outcome ok in place of decoding (MEAD-BENCODEX-STRICT) #4ea2148c"
  - reason: "bencodex drops a leading U+FEFF when it decodes text"
    cases:
      mead/ncip-15/wire-bencodex/text-keeps-byte-order-mark: "decode_bencodex: wrong value.value #096612aa"
  - reason: "bencodex keeps text keys in a plain object, which loses the key __proto__"
    cases:
      mead/ncip-15/wire-bencodex/key-named-proto: "decode_bencodex: wrong value.entries #b5924a87"
  - reason: "tx takes a timestamp as a Date, which loses the microseconds"
    cases:
      mead/ncip-15/wire-transaction/timestamp-microseconds: "encode_transaction: wrong bytes #5b8861ba"
  - reason: "tx sorts updated addresses, so it cannot write them in another order"
    cases:
      mead/ncip-15/wire-transaction/updated-addresses-keep-their-order: "encode_transaction: wrong bytes #f3c6af4e"
  - reason: "account's Signature cannot hold malformed DER, so tx throws on encoding the NCIP's example"
    cases:
      mead/ncip-15/wire-transaction/ncip-15-example: "error reply: Error: Invalid signature: incorrect length #4253b001"
  - reason: "account verifies a DER signature whose r lacks its zero byte and so is negative"
    cases:
      mead/ncip-15/wire-transaction/verify-negative-r: "verify_transaction: outcome ok in place of invalid_tx_signature (MEAD-TX-SIGNATURE) #4ae8f858"
