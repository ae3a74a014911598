# Bencodex values and their one encoding. A comment shows the bytes of the step below it.
format: 1
ruleset: mead
inherited_by: [lib9c-1.36]
defs:
  start: &start {phase: {by_version: {ncip-15: fill_in, else: null}}}
cases:
  # Values, decoded and encoded.
  - name: atoms
    about: Nil and the booleans are one byte each.
    pre: *start
    steps:
      # n
      - {op: decode_bencodex, bytes: "0x6e", expect: {outcome: ok, value: {type: nil}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: nil}, expect: {outcome: ok, bytes: "0x6e"}, rule: MEAD-BENCODEX-ENCODE}
      # t
      - {op: decode_bencodex, bytes: "0x74", expect: {outcome: ok, value: {type: boolean, value: true}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: boolean, value: true}, expect: {outcome: ok, bytes: "0x74"}, rule: MEAD-BENCODEX-ENCODE}
      # f
      - {op: decode_bencodex, bytes: "0x66", expect: {outcome: ok, value: {type: boolean, value: false}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: boolean, value: false}, expect: {outcome: ok, bytes: "0x66"}, rule: MEAD-BENCODEX-ENCODE}
  - name: small-integers
    about: Zero, a positive and a negative integer.
    pre: *start
    steps:
      # i0e
      - {op: decode_bencodex, bytes: "0x693065", expect: {outcome: ok, value: {type: integer, value: "0"}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: integer, value: "0"}, expect: {outcome: ok, bytes: "0x693065"}, rule: MEAD-BENCODEX-ENCODE}
      # i10e
      - {op: decode_bencodex, bytes: "0x69313065", expect: {outcome: ok, value: {type: integer, value: "10"}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: integer, value: "10"}, expect: {outcome: ok, bytes: "0x69313065"}, rule: MEAD-BENCODEX-ENCODE}
      # i-12e
      - {op: decode_bencodex, bytes: "0x692d313265", expect: {outcome: ok, value: {type: integer, value: "-12"}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: integer, value: "-12"}, expect: {outcome: ok, bytes: "0x692d313265"}, rule: MEAD-BENCODEX-ENCODE}
  - name: integers-past-machine-words
    about: Integers stay exact past 53 and 64 bits.
    pre: *start
    steps:
      # i9007199254740993e
      - op: decode_bencodex
        bytes: "0x693930303731393932353437343039393365"
        expect: {outcome: ok, value: {type: integer, value: "9007199254740993"}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: integer, value: "9007199254740993"}
        expect: {outcome: ok, bytes: "0x693930303731393932353437343039393365"}
        rule: MEAD-BENCODEX-ENCODE
      # i9223372036854775808e
      - op: decode_bencodex
        bytes: "0x693932323333373230333638353437373538303865"
        expect: {outcome: ok, value: {type: integer, value: "9223372036854775808"}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: integer, value: "9223372036854775808"}
        expect: {outcome: ok, bytes: "0x693932323333373230333638353437373538303865"}
        rule: MEAD-BENCODEX-ENCODE
      # i-9223372036854775809e
      - op: decode_bencodex
        bytes: "0x692d3932323333373230333638353437373538303965"
        expect: {outcome: ok, value: {type: integer, value: "-9223372036854775809"}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: integer, value: "-9223372036854775809"}
        expect: {outcome: ok, bytes: "0x692d3932323333373230333638353437373538303965"}
        rule: MEAD-BENCODEX-ENCODE
      # i18446744073709551616e
      - op: decode_bencodex
        bytes: "0x69313834343637343430373337303935353136313665"
        expect: {outcome: ok, value: {type: integer, value: "18446744073709551616"}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: integer, value: "18446744073709551616"}
        expect: {outcome: ok, bytes: "0x69313834343637343430373337303935353136313665"}
        rule: MEAD-BENCODEX-ENCODE
  - name: integers-past-256-bits
    about: An integer has no fixed width.
    pre: *start
    steps:
      - op: decode_bencodex
        bytes: "0x6931313537393230383932333733313631393534323335373039383530303836383739303738353332363939383436363536343035363430333934353735383430303739313331323936333939333665"
        expect: {outcome: ok, value: {type: integer, value: "115792089237316195423570985008687907853269984665640564039457584007913129639936"}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: integer, value: "115792089237316195423570985008687907853269984665640564039457584007913129639936"}
        expect: {outcome: ok, bytes: "0x6931313537393230383932333733313631393534323335373039383530303836383739303738353332363939383436363536343035363430333934353735383430303739313331323936333939333665"}
        rule: MEAD-BENCODEX-ENCODE
      - op: decode_bencodex
        bytes: "0x692d313030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303065"
        expect: {outcome: ok, value: {type: integer, value: "-10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: integer, value: "-10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"}
        expect: {outcome: ok, bytes: "0x692d313030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303030303065"}
        rule: MEAD-BENCODEX-ENCODE
  - name: binary
    about: Binary may be empty, and need not be UTF-8.
    pre: *start
    steps:
      # 0:
      - {op: decode_bencodex, bytes: "0x303a", expect: {outcome: ok, value: {type: binary, value: "0x"}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: binary, value: "0x"}, expect: {outcome: ok, bytes: "0x303a"}, rule: MEAD-BENCODEX-ENCODE}
      # 2:ab
      - {op: decode_bencodex, bytes: "0x323a6162", expect: {outcome: ok, value: {type: binary, value: "0x6162"}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: binary, value: "0x6162"}, expect: {outcome: ok, bytes: "0x323a6162"}, rule: MEAD-BENCODEX-ENCODE}
      # 3:\x00\xff\x80
      - {op: decode_bencodex, bytes: "0x333a00ff80", expect: {outcome: ok, value: {type: binary, value: "0x00ff80"}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: binary, value: "0x00ff80"}, expect: {outcome: ok, bytes: "0x333a00ff80"}, rule: MEAD-BENCODEX-ENCODE}
  - name: binary-that-looks-like-syntax
    about: The length alone ends a string.
    pre: *start
    steps:
      # l1:e7:1:ai0eee
      - op: decode_bencodex
        bytes: "0x6c313a65373a313a616930656565"
        expect: {outcome: ok, value: {type: list, items: [{type: binary, value: "0x65"}, {type: binary, value: "0x313a6169306565"}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: list, items: [{type: binary, value: "0x65"}, {type: binary, value: "0x313a6169306565"}]}
        expect: {outcome: ok, bytes: "0x6c313a65373a313a616930656565"}
        rule: MEAD-BENCODEX-ENCODE
  - name: text
    about: Text may be empty, and may hold a zero byte.
    pre: *start
    steps:
      # u0:
      - {op: decode_bencodex, bytes: "0x75303a", expect: {outcome: ok, value: {type: text, value: ""}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: text, value: ""}, expect: {outcome: ok, bytes: "0x75303a"}, rule: MEAD-BENCODEX-ENCODE}
      # u2:ab
      - {op: decode_bencodex, bytes: "0x75323a6162", expect: {outcome: ok, value: {type: text, value: "ab"}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: text, value: "ab"}, expect: {outcome: ok, bytes: "0x75323a6162"}, rule: MEAD-BENCODEX-ENCODE}
      # u3:a\x00b
      - {op: decode_bencodex, bytes: "0x75333a610062", expect: {outcome: ok, value: {type: text, value: "a\u0000b"}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: text, value: "a\u0000b"}, expect: {outcome: ok, bytes: "0x75333a610062"}, rule: MEAD-BENCODEX-ENCODE}
  - name: text-length-counts-bytes
    about: Four characters of 1, 2, 3 and 4 bytes have the length 10.
    pre: *start
    steps:
      # u10:a\xc3\xa9\xed\x95\x9c\xf0\x9f\x98\x80
      - op: decode_bencodex
        bytes: "0x7531303a61c3a9ed959cf09f9880"
        expect: {outcome: ok, value: {type: text, value: "a\u00e9\ud55c\U0001f600"}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: text, value: "a\u00e9\ud55c\U0001f600"}
        expect: {outcome: ok, bytes: "0x7531303a61c3a9ed959cf09f9880"}
        rule: MEAD-BENCODEX-ENCODE
  - name: text-is-not-normalized
    about: A composed and a decomposed letter are different keys.
    pre: *start
    steps:
      # du3:a\xcc\x81i2eu1:bi3eu2:\xc3\xa1i1ee
      - op: decode_bencodex
        bytes: "0x6475333a61cc8169326575313a6269336575323ac3a169316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "a\u0301"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "b"}, value: {type: integer, value: "3"}}, {key: {type: text, value: "\u00e1"}, value: {type: integer, value: "1"}}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: "\u00e1"}, value: {type: integer, value: "1"}}, {key: {type: text, value: "a\u0301"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "b"}, value: {type: integer, value: "3"}}]}
        expect: {outcome: ok, bytes: "0x6475333a61cc8169326575313a6269336575323ac3a169316565"}
        rule: MEAD-BENCODEX-ENCODE
  - name: text-keeps-byte-order-mark
    about: A leading U+FEFF is part of the text.
    pre: *start
    steps:
      # u4:\xef\xbb\xbfa
      - {op: decode_bencodex, bytes: "0x75343aefbbbf61", expect: {outcome: ok, value: {type: text, value: "\ufeffa"}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: text, value: "\ufeffa"}, expect: {outcome: ok, bytes: "0x75343aefbbbf61"}, rule: MEAD-BENCODEX-ENCODE}
  - name: text-replacement-character
    about: U+FFFD is valid text, and so is the last code point.
    pre: *start
    steps:
      # u7:\xef\xbf\xbd\xf4\x8f\xbf\xbf
      - op: decode_bencodex
        bytes: "0x75373aefbfbdf48fbfbf"
        expect: {outcome: ok, value: {type: text, value: "\ufffd\U0010ffff"}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: text, value: "\ufffd\U0010ffff"}
        expect: {outcome: ok, bytes: "0x75373aefbfbdf48fbfbf"}
        rule: MEAD-BENCODEX-ENCODE
  - name: empty-containers
    about: An empty list and an empty dictionary.
    pre: *start
    steps:
      # le
      - {op: decode_bencodex, bytes: "0x6c65", expect: {outcome: ok, value: {type: list, items: []}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: list, items: []}, expect: {outcome: ok, bytes: "0x6c65"}, rule: MEAD-BENCODEX-ENCODE}
      # de
      - {op: decode_bencodex, bytes: "0x6465", expect: {outcome: ok, value: {type: dictionary, entries: []}}, rule: MEAD-BENCODEX-DECODE}
      - {op: encode_bencodex, value: {type: dictionary, entries: []}, expect: {outcome: ok, bytes: "0x6465"}, rule: MEAD-BENCODEX-ENCODE}
  - name: list-keeps-order-and-repeats
    about: A list is not sorted, and holds any kinds.
    pre: *start
    steps:
      # li2ei1ei1enu1:a1:alfee
      - op: decode_bencodex
        bytes: "0x6c6932656931656931656e75313a61313a616c666565"
        expect: {outcome: ok, value: {type: list, items: [{type: integer, value: "2"}, {type: integer, value: "1"}, {type: integer, value: "1"}, {type: nil}, {type: text, value: "a"}, {type: binary, value: "0x61"}, {type: list, items: [{type: boolean, value: false}]}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: list, items: [{type: integer, value: "2"}, {type: integer, value: "1"}, {type: integer, value: "1"}, {type: nil}, {type: text, value: "a"}, {type: binary, value: "0x61"}, {type: list, items: [{type: boolean, value: false}]}]}
        expect: {outcome: ok, bytes: "0x6c6932656931656931656e75313a61313a616c666565"}
        rule: MEAD-BENCODEX-ENCODE
  - name: nested-16-deep
    about: Sixteen lists, one inside the other, are the deepest defined value.
    pre: *start
    steps:
      # lllllllllllllllleeeeeeeeeeeeeeee
      - op: decode_bencodex
        bytes: "0x6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c65656565656565656565656565656565"
        expect: {outcome: ok, value: {type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: []}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: [{type: list, items: []}]}]}]}]}]}]}]}]}]}]}]}]}]}]}]}
        expect: {outcome: ok, bytes: "0x6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c65656565656565656565656565656565"}
        rule: MEAD-BENCODEX-ENCODE

  # Key order. The entries to encode are given out of order.
  - name: binary-keys-before-text-keys
    about: Every binary key comes before every text key.
    pre: *start
    steps:
      # d1:\xffi2eu1:ai1ee
      - op: decode_bencodex
        bytes: "0x64313aff69326575313a6169316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0xff"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "a"}, value: {type: integer, value: "1"}}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: "a"}, value: {type: integer, value: "1"}}, {key: {type: binary, value: "0xff"}, value: {type: integer, value: "2"}}]}
        expect: {outcome: ok, bytes: "0x64313aff69326575313a6169316565"}
        rule: MEAD-BENCODEX-ENCODE
  - name: same-key-as-binary-and-text
    about: The same bytes as binary and as text are two keys.
    pre: *start
    steps:
      # d1:ai2eu1:ai1ee
      - op: decode_bencodex
        bytes: "0x64313a6169326575313a6169316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x61"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "a"}, value: {type: integer, value: "1"}}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: "a"}, value: {type: integer, value: "1"}}, {key: {type: binary, value: "0x61"}, value: {type: integer, value: "2"}}]}
        expect: {outcome: ok, bytes: "0x64313a6169326575313a6169316565"}
        rule: MEAD-BENCODEX-ENCODE
  - name: keys-sort-by-content
    about: Keys sort by their bytes, not by their length prefix; a prefix comes first.
    pre: *start
    steps:
      # d0:i4e1:ai3e2:aai2e1:bi1ee
      - op: decode_bencodex
        bytes: "0x64303a693465313a61693365323a6161693265313a6269316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x"}, value: {type: integer, value: "4"}}, {key: {type: binary, value: "0x61"}, value: {type: integer, value: "3"}}, {key: {type: binary, value: "0x6161"}, value: {type: integer, value: "2"}}, {key: {type: binary, value: "0x62"}, value: {type: integer, value: "1"}}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: binary, value: "0x62"}, value: {type: integer, value: "1"}}, {key: {type: binary, value: "0x6161"}, value: {type: integer, value: "2"}}, {key: {type: binary, value: "0x61"}, value: {type: integer, value: "3"}}, {key: {type: binary, value: "0x"}, value: {type: integer, value: "4"}}]}
        expect: {outcome: ok, bytes: "0x64303a693465313a61693365323a6161693265313a6269316565"}
        rule: MEAD-BENCODEX-ENCODE
  - name: keys-sort-unsigned
    about: The byte 0x80 comes after 0x7f.
    pre: *start
    steps:
      # d1:\x7fi2e1:\x80i1ee
      - op: decode_bencodex
        bytes: "0x64313a7f693265313a8069316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x7f"}, value: {type: integer, value: "2"}}, {key: {type: binary, value: "0x80"}, value: {type: integer, value: "1"}}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: binary, value: "0x80"}, value: {type: integer, value: "1"}}, {key: {type: binary, value: "0x7f"}, value: {type: integer, value: "2"}}]}
        expect: {outcome: ok, bytes: "0x64313a7f693265313a8069316565"}
        rule: MEAD-BENCODEX-ENCODE
  - name: text-keys-sort-without-collation
    about: Digits sort as text, and capitals come before small letters.
    pre: *start
    steps:
      # du2:10i4eu1:9i3eu1:Bi2eu1:ai1ee
      - op: decode_bencodex
        bytes: "0x6475323a313069346575313a3969336575313a4269326575313a6169316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "10"}, value: {type: integer, value: "4"}}, {key: {type: text, value: "9"}, value: {type: integer, value: "3"}}, {key: {type: text, value: "B"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "a"}, value: {type: integer, value: "1"}}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: "a"}, value: {type: integer, value: "1"}}, {key: {type: text, value: "B"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "9"}, value: {type: integer, value: "3"}}, {key: {type: text, value: "10"}, value: {type: integer, value: "4"}}]}
        expect: {outcome: ok, bytes: "0x6475323a313069346575313a3969336575313a4269326575313a6169316565"}
        rule: MEAD-BENCODEX-ENCODE
  - name: nested-dictionaries-are-sorted
    about: Each dictionary has its own order, inside a list too.
    pre: *start
    steps:
      # du1:ydu1:zneu1:zldu1:ai2eu1:bi1eeee
      - op: decode_bencodex
        bytes: "0x6475313a796475313a7a6e6575313a7a6c6475313a6169326575313a62693165656565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "y"}, value: {type: dictionary, entries: [{key: {type: text, value: "z"}, value: {type: nil}}]}}, {key: {type: text, value: "z"}, value: {type: list, items: [{type: dictionary, entries: [{key: {type: text, value: "a"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "b"}, value: {type: integer, value: "1"}}]}]}}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: "z"}, value: {type: list, items: [{type: dictionary, entries: [{key: {type: text, value: "b"}, value: {type: integer, value: "1"}}, {key: {type: text, value: "a"}, value: {type: integer, value: "2"}}]}]}}, {key: {type: text, value: "y"}, value: {type: dictionary, entries: [{key: {type: text, value: "z"}, value: {type: nil}}]}}]}
        expect: {outcome: ok, bytes: "0x6475313a796475313a7a6e6575313a7a6c6475313a6169326575313a62693165656565"}
        rule: MEAD-BENCODEX-ENCODE
  - name: key-named-proto
    about: A key that is special to JavaScript objects is an ordinary key.
    pre: *start
    steps:
      # du9:__proto__i1ee
      - op: decode_bencodex
        bytes: "0x6475393a5f5f70726f746f5f5f69316565"
        expect: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "__proto__"}, value: {type: integer, value: "1"}}]}}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: "__proto__"}, value: {type: integer, value: "1"}}]}
        expect: {outcome: ok, bytes: "0x6475393a5f5f70726f746f5f5f69316565"}
        rule: MEAD-BENCODEX-ENCODE
  - name: utf8-key-order-decodes
    about:
      by_version:
        lib9c-v200030 lib9c-1.20: Bencodex.NET wants U+10000 before U+FF5E, as in UTF-16; 0.10 sorts the keys itself.
        else: U+FF5E comes before U+10000 in UTF-8, and after it in UTF-16.
    pre: *start
    steps:
      # du3:\xef\xbd\x9ei1eu4:\xf0\x90\x80\x80i2ee
      - op: decode_bencodex
        bytes: "0x6475333aefbd9e69316575343af090808069326565"
        expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "\U00010000"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "\uff5e"}, value: {type: integer, value: "1"}}]}}, lib9c-1.20: {outcome: decoding}, else: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "\uff5e"}, value: {type: integer, value: "1"}}, {key: {type: text, value: "\U00010000"}, value: {type: integer, value: "2"}}]}}}}
        rule: {by_version: {lib9c-1.20: MEAD-BENCODEX-STRICT, else: MEAD-BENCODEX-DECODE}}
  - name: utf8-key-order-encodes
    about:
      by_version:
        lib9c-v200030 lib9c-1.20: Bencodex.NET puts U+10000 before U+FF5E, as in UTF-16.
        else: Encoding puts U+FF5E before U+10000.
    pre: *start
    steps:
      - op: encode_bencodex
        value: {type: dictionary, entries: [{key: {type: text, value: "\U00010000"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "\uff5e"}, value: {type: integer, value: "1"}}]}
        expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, bytes: "0x6475343af090808069326575333aefbd9e69316565"}, else: {outcome: ok, bytes: "0x6475333aefbd9e69316575343af090808069326565"}}}
        rule: MEAD-BENCODEX-ENCODE
  - name: utf16-key-order
    about:
      by_version:
        lib9c-v200030 lib9c-1.20: To Bencodex.NET, U+10000 before U+FF5E is in order.
        else: U+10000 before U+FF5E is out of order.
    pre: *start
    steps:
      # du4:\xf0\x90\x80\x80i2eu3:\xef\xbd\x9ei1ee
      - {op: decode_bencodex, bytes: "0x6475343af090808069326575333aefbd9e69316565", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "\U00010000"}, value: {type: integer, value: "2"}}, {key: {type: text, value: "\uff5e"}, value: {type: integer, value: "1"}}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: unordered-keys
    about:
      by_version:
        lib9c-v200030: Bencodex.NET 0.10 takes keys in any order.
        else: Keys of one kind must ascend, also after the first pair.
    pre: *start
    steps:
      # d1:bn1:ane
      - {op: decode_bencodex, bytes: "0x64313a626e313a616e65", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x61"}, value: {type: nil}}, {key: {type: binary, value: "0x62"}, value: {type: nil}}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # du1:bnu1:ane
      - {op: decode_bencodex, bytes: "0x6475313a626e75313a616e65", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "a"}, value: {type: nil}}, {key: {type: text, value: "b"}, value: {type: nil}}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # d1:an1:cn1:bne
      - {op: decode_bencodex, bytes: "0x64313a616e313a636e313a626e65", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x61"}, value: {type: nil}}, {key: {type: binary, value: "0x62"}, value: {type: nil}}, {key: {type: binary, value: "0x63"}, value: {type: nil}}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: keys-ordered-by-length
    about:
      by_version:
        lib9c-v200030: Bencodex.NET 0.10 takes a shorter key first, and sorts by bytes.
        else: A shorter key does not come first for being shorter.
    pre: *start
    steps:
      # d1:bn2:aane
      - {op: decode_bencodex, bytes: "0x64313a626e323a61616e65", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x6161"}, value: {type: nil}}, {key: {type: binary, value: "0x62"}, value: {type: nil}}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: text-key-before-binary-key
    about:
      by_version:
        lib9c-v200030: Bencodex.NET 0.10 takes a text key before a binary one, and sorts them.
        else: The kind decides before the bytes do.
    pre: *start
    steps:
      # du1:an1:bne
      - {op: decode_bencodex, bytes: "0x6475313a616e313a626e65", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x62"}, value: {type: nil}}, {key: {type: text, value: "a"}, value: {type: nil}}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: duplicate-keys
    about:
      by_version:
        lib9c-v200030: Bencodex.NET 0.10 takes a key twice if both values are equal.
        else: A key may not repeat, with the same value or another.
    pre: *start
    steps:
      # d1:an1:ane
      - {op: decode_bencodex, bytes: "0x64313a616e313a616e65", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x61"}, value: {type: nil}}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # du1:atu1:afe
      - {op: decode_bencodex, bytes: "0x6475313a617475313a616665", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # d0:n0:ne
      - {op: decode_bencodex, bytes: "0x64303a6e303a6e65", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x"}, value: {type: nil}}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: unordered-keys-in-nested-value
    about:
      by_version:
        lib9c-v200030: Bencodex.NET 0.10 sorts the keys at any depth.
        else: Order is checked at every depth.
    pre: *start
    steps:
      # ld1:ad1:bn1:aneee
      - {op: decode_bencodex, bytes: "0x6c64313a6164313a626e313a616e656565", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: list, items: [{type: dictionary, entries: [{key: {type: binary, value: "0x61"}, value: {type: dictionary, entries: [{key: {type: binary, value: "0x61"}, value: {type: nil}}, {key: {type: binary, value: "0x62"}, value: {type: nil}}]}}]}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: key-of-wrong-kind
    about: A key is binary or text.
    pre: *start
    steps:
      # di1ene
      - {op: decode_bencodex, bytes: "0x646931656e65", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # dnne
      - {op: decode_bencodex, bytes: "0x646e6e65", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # dlene
      - {op: decode_bencodex, bytes: "0x646c656e65", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
  - name: key-without-value
    about: A dictionary may not end after a key.
    pre: *start
    steps:
      # d1:ae
      - {op: decode_bencodex, bytes: "0x64313a6165", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}

  # Encodings that are not canonical.
  - name: integer-leading-zero
    about:
      by_version:
        lib9c-v200030: Bencodex.NET 0.10 takes leading zeros in an integer.
        else: An integer has no leading zero.
    pre: *start
    steps:
      # i03e
      - {op: decode_bencodex, bytes: "0x69303365", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: integer, value: "3"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # i00e
      - {op: decode_bencodex, bytes: "0x69303065", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: integer, value: "0"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # i-03e
      - {op: decode_bencodex, bytes: "0x692d303365", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: integer, value: "-3"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: negative-zero
    about:
      by_version:
        lib9c-v200030: Bencodex.NET 0.10 reads -0 as 0.
        else: Zero has no sign.
    pre: *start
    steps:
      # i-0e
      - {op: decode_bencodex, bytes: "0x692d3065", expect: {by_version: {lib9c-v200030: {outcome: ok, value: {type: integer, value: "0"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: length-leading-zero
    about:
      by_version:
        lib9c-v200030 lib9c-1.20: Bencodex.NET takes leading zeros in a length.
        else: A length has no leading zero, in a value or in a key.
    pre: *start
    steps:
      # 01:a
      - {op: decode_bencodex, bytes: "0x30313a61", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: binary, value: "0x61"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # 00:
      - {op: decode_bencodex, bytes: "0x30303a", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: binary, value: "0x"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # u01:a
      - {op: decode_bencodex, bytes: "0x7530313a61", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: text, value: "a"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # d01:ane
      - {op: decode_bencodex, bytes: "0x6430313a616e65", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: dictionary, entries: [{key: {type: binary, value: "0x61"}, value: {type: nil}}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: integer-without-digits
    about: An integer has at least one digit.
    pre: *start
    steps:
      # ie
      - {op: decode_bencodex, bytes: "0x6965", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # i-e
      - {op: decode_bencodex, bytes: "0x692d65", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
  - name: integer-with-other-characters
    about: An integer is decimal digits after at most one minus.
    pre: *start
    steps:
      # i+1e
      - {op: decode_bencodex, bytes: "0x692b3165", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # i--1e
      - {op: decode_bencodex, bytes: "0x692d2d3165", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # i 1e
      - {op: decode_bencodex, bytes: "0x69203165", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # i1.0e
      - {op: decode_bencodex, bytes: "0x69312e3065", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # i1_0e
      - {op: decode_bencodex, bytes: "0x69315f3065", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # i0x1e
      - {op: decode_bencodex, bytes: "0x6930783165", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
  - name: malformed-length
    about:
      by_version:
        lib9c-1.20: Bencodex.NET 0.16 reads a length without digits as 0, but takes no sign.
        else: A length is decimal digits and a colon.
    pre: *start
    steps:
      # :
      - {op: decode_bencodex, bytes: "0x3a", expect: {by_version: {lib9c-1.20: {outcome: ok, value: {type: binary, value: "0x"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # u:
      - {op: decode_bencodex, bytes: "0x753a", expect: {by_version: {lib9c-1.20: {outcome: ok, value: {type: text, value: ""}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # -1:a
      - {op: decode_bencodex, bytes: "0x2d313a61", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # u+1:a
      - {op: decode_bencodex, bytes: "0x752b313a61", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # 1a
      - {op: decode_bencodex, bytes: "0x3161", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}

  # Too few bytes, too many, and the wrong ones.
  - name: no-bytes
    about: Empty input is not a value.
    pre: *start
    steps:
      # no bytes
      - {op: decode_bencodex, bytes: "0x", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
  - name: unknown-first-byte
    about: No value starts with these bytes.
    pre: *start
    steps:
      # x
      - {op: decode_bencodex, bytes: "0x78", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # e
      - {op: decode_bencodex, bytes: "0x65", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # N
      - {op: decode_bencodex, bytes: "0x4e", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # \x00
      - {op: decode_bencodex, bytes: "0x00", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
  - name: truncated-integer
    about: An integer needs its end.
    pre: *start
    steps:
      # i
      - {op: decode_bencodex, bytes: "0x69", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # i12
      - {op: decode_bencodex, bytes: "0x693132", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
  - name: truncated-string
    about: A string needs its colon and all its bytes.
    pre: *start
    steps:
      # 1
      - {op: decode_bencodex, bytes: "0x31", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # u
      - {op: decode_bencodex, bytes: "0x75", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # 3:ab
      - {op: decode_bencodex, bytes: "0x333a6162", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # u3:ab
      - {op: decode_bencodex, bytes: "0x75333a6162", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
  - name: truncated-container
    about: Each list and dictionary needs its own end.
    pre: *start
    steps:
      # l
      - {op: decode_bencodex, bytes: "0x6c", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # lle
      - {op: decode_bencodex, bytes: "0x6c6c65", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # d
      - {op: decode_bencodex, bytes: "0x64", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # d1:a
      - {op: decode_bencodex, bytes: "0x64313a61", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # d1:an
      - {op: decode_bencodex, bytes: "0x64313a616e", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
  - name: huge-length
    about: A length far past the input is refused, not allocated.
    pre: *start
    steps:
      # 9223372036854775807:a
      - {op: decode_bencodex, bytes: "0x393232333337323033363835343737353830373a61", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # u9999999999999999999999999999999999999999:a
      - op: decode_bencodex
        bytes: "0x75393939393939393939393939393939393939393939393939393939393939393939393939393939393a61"
        expect: {outcome: decoding}
        rule: MEAD-BENCODEX-STRICT
  - name: length-that-wraps
    about: Lengths of 2^32 + 1 and 2^64 + 1 are not 1.
    pre: *start
    steps:
      # 4294967297:a
      - {op: decode_bencodex, bytes: "0x343239343936373239373a61", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # 18446744073709551617:a
      - {op: decode_bencodex, bytes: "0x31383434363734343037333730393535313631373a61", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # u18446744073709551617:a
      - {op: decode_bencodex, bytes: "0x7531383434363734343037333730393535313631373a61", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
  - name: deep-unterminated-lists
    about: A run of 1,500 list openings with no end.
    pre: *start
    steps:
      - op: decode_bencodex
        bytes: "0x6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c6c"
        expect: {outcome: decoding}
        rule: MEAD-BENCODEX-STRICT
  - name: deep-unterminated-dictionaries
    about: A run of 200 dictionary openings, each with an empty key, with no end.
    pre: *start
    steps:
      - op: decode_bencodex
        bytes: "0x64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a64303a"
        expect: {outcome: decoding}
        rule: MEAD-BENCODEX-STRICT
  - name: trailing-bytes
    about: "Nothing may follow the value: no second value, end or newline."
    pre: *start
    steps:
      # nn
      - {op: decode_bencodex, bytes: "0x6e6e", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # lee
      - {op: decode_bencodex, bytes: "0x6c6565", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # i1e\n
      - {op: decode_bencodex, bytes: "0x6931650a", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
      # 1:ab
      - {op: decode_bencodex, bytes: "0x313a6162", expect: {outcome: decoding}, rule: MEAD-BENCODEX-STRICT}
  - name: utf8-invalid-bytes
    about:
      by_version:
        lib9c-v200030 lib9c-1.20: Bencodex.NET puts U+FFFD in place of bytes that are not UTF-8.
        else: Text has no stray or missing continuation byte, and no 0xff.
    pre: *start
    steps:
      # u1:\x80
      - {op: decode_bencodex, bytes: "0x75313a80", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: text, value: "\ufffd"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # u2:\xed\x95
      - {op: decode_bencodex, bytes: "0x75323aed95", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: text, value: "\ufffd"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # u1:\xff
      - {op: decode_bencodex, bytes: "0x75313aff", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: text, value: "\ufffd"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: utf8-forbidden-forms
    about:
      by_version:
        lib9c-v200030 lib9c-1.20: Bencodex.NET puts U+FFFD in place of each byte of an overlong form, a surrogate or a code point past U+10FFFF.
        else: Text has no overlong form, surrogate or code point past U+10FFFF.
    pre: *start
    steps:
      # u2:\xc0\x80
      - {op: decode_bencodex, bytes: "0x75323ac080", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: text, value: "\ufffd\ufffd"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # u3:\xed\xa0\x80
      - {op: decode_bencodex, bytes: "0x75333aeda080", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: text, value: "\ufffd\ufffd\ufffd"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
      # u4:\xf4\x90\x80\x80
      - {op: decode_bencodex, bytes: "0x75343af4908080", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: text, value: "\ufffd\ufffd\ufffd\ufffd"}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
  - name: utf8-invalid-key
    about:
      by_version:
        lib9c-v200030 lib9c-1.20: Bencodex.NET puts U+FFFD in a key that is not UTF-8.
        else: A text key must be UTF-8 too.
    pre: *start
    steps:
      # du1:\xffne
      - {op: decode_bencodex, bytes: "0x6475313aff6e65", expect: {by_version: {lib9c-v200030 lib9c-1.20: {outcome: ok, value: {type: dictionary, entries: [{key: {type: text, value: "\ufffd"}, value: {type: nil}}]}}, else: {outcome: decoding}}}, rule: {by_version: {lib9c-v200030 lib9c-1.20: MEAD-BENCODEX-DECODE, else: MEAD-BENCODEX-STRICT}}}
