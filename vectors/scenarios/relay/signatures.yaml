# The client signs a call by EIP-712. Literal signatures are for private key 1, unless the case says otherwise.
format: 1
ruleset: relay
names:
  alice: "0x00000000000000000000000000000000000000a1"
  bob: "0x00000000000000000000000000000000000000a2"
  shop: "0x00000000000000000000000000000000000000b1"
  game: "0x00000000000000000000000000000000000000b2"
  zero: "0x0000000000000000000000000000000000000000"
  carol: null
  chris: null
  key1: null
let:
  # Literal signatures are for this domain. In another, a case that is about the call has it signed anew, and one that
  # is about the bytes of a right signature does not exist.
  is_literal: chain_id == 100 and contract == '0x00000000000000000000000000000000000074d1'
defs:
  id1: &id1 "0x0000000000000000000000000000000000000000000000000000000000000001"
  id2: &id2 "0x0000000000000000000000000000000000000000000000000000000000000002"
  start: &start
    time: 7200
    last_registration: 3600
    relays: {alice: 1000, bob: 1000}
    targets: {shop: {balance: 1000000, reward: 50}}
  call: &call
    op: call
    relay: alice
    target: shop
    method: ping
    args: "0x01"
    call_id: *id1
    client: carol
    signature: {signed_by: carol}
    gas_used: 21000
    gas_price: 1
    effect: return
cases:
  # Right signatures.
  - name: known-digest
    about: >-
      A signature with v = 27 over the digest 0x47dd5652941dce3ea7541eca463225a4b50b04037731193d5218542f3eec0465 is
      accepted.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b1b",
         expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: v-of-28
    about: A signature of the same call with another nonce and v = 28 is accepted.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0x42bcdd7fb73659b58a377314aecf5f778b7d4940733b1684992db29daca1f3df6a9b96684908bf1aeb8697f1ecd194c60b93acb1a24f41d1dd43820c0826669b1c",
         expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: r-with-a-leading-zero
    about: An r whose first byte is 0 is accepted.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0x001db4eb9ef126ca9f38bbf53fa1b5015d56c199bb4662ccbd6f23125cab2e897966d6e8c674158d11bc0af70845947673de23c6aef5767959b51e5488aed5271c",
         expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: s-with-a-leading-zero
    about: An s whose first byte is 0 is accepted.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xca126564abaf40463d2c6ba6df7b8cb2879aeafa4f048eb1084316ec819a0bb2006ebccb50c94807b89de9e4f69429469c7863eab5f2c1e454aad9724724d23d1b",
         expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: s-near-the-top-of-the-lower-half
    about: An s that starts with 0x7fff is still in the lower half.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xdf6caedc8b71a250b54e74a7c2a5886b994d406016f82189f378fdf2218b95ec7fff49d14946f12ff0a2c6214d921450d0371646fec620c340a021f4ac680fe41b",
         expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: empty-method-and-args
    about: An empty method and empty arguments are hashed like any others.
    pre: *start
    steps:
      - if is_literal:
          - &empty_method_and_args
            {<<: *call, method: "", args: "0x", client: key1,
             signature: "0x16387cc56473b280cc67c1fea837e199361d6f08c569017ee61082e2f1fbb4897bfd784cddf58a00b12d028870a50ddf43ac675ca24171c5f9902f7eef23d3921b",
             expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
      - if not is_literal: [{<<: *empty_method_and_args, signature: {signed_by: key1}}]
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x"}}
      earnings: {alice: 21050}

  - name: non-ascii-method
    about: The method is hashed as UTF-8, with characters of two, three and four bytes.
    pre: *start
    steps:
      - if is_literal:
          - &non_ascii_method
            {<<: *call, method: "caf\u00e9\u652f\U0001f600", client: key1,
             signature: "0x2cb6c0c2e2c027dc728968abd93c1a9d66fe52e10ba7b1cd7858e4928c430cbd6542df8652677d857eecf4bab617e9a2c12dd8026858667d2f4e88d901d2688f1c",
             expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
      - if not is_literal: [{<<: *non_ascii_method, signature: {signed_by: key1}}]
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: method-that-looks-like-hex
    about: A method that looks like hex is hashed as text.
    pre: *start
    steps:
      - if is_literal:
          - &method_that_looks_like_hex
            {<<: *call, method: "0x1234", client: key1,
             signature: "0x692f7c1fd77c40a0e2e8ddc61549a6e3ced12b9ad2bd1ad820cdd4f3db13d8447793e9413ee3ed3bdd337a4111720b7802ea6daca574e47bb5df38f394f718501c",
             expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
      - if not is_literal: [{<<: *method_that_looks_like_hex, signature: {signed_by: key1}}]
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: method-with-spaces-and-a-nul
    about: The method is neither trimmed nor cut at a NUL.
    pre: *start
    steps:
      - if is_literal:
          - &method_with_spaces_and_a_nul
            {<<: *call, method: " a\u0000b ", client: key1,
             signature: "0xb554b27a23ebad301e86203b674435a2b563a6623d4d280c2ec29683031250187f0257d364db9d8ed2d9baf9d0de9ca131a4748d7bba7bdee5b1b57c2e00b9961c",
             expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
      - if not is_literal: [{<<: *method_with_spaces_and_a_nul, signature: {signed_by: key1}}]
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: args-of-32-bytes
    about: Arguments of one word are hashed, not used as they are.
    pre: *start
    steps:
      - if is_literal:
          - &args_of_32_bytes
            {<<: *call, args: "0x000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f", client: key1,
             signature: "0x54bdc5afa9944c8011729b2d8bbbeb91072be93af8dc5ceb644c69a805fc153d571ae6b910fa9e8e49d8b9682d074e345e6936e6b77127bddadc82f1df25fbdc1b",
             expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
      - if not is_literal: [{<<: *args_of_32_bytes, signature: {signed_by: key1}}]
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"}}
      earnings: {alice: 21050}

  - name: args-of-one-hash-block
    about: Arguments of 136 bytes, a whole Keccak block, are hashed and stored in full.
    pre: *start
    steps:
      - if is_literal:
          - &args_of_one_hash_block
            {<<: *call,
             args: "0x78797a7b7c7d7e7f808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9fa0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebfc0c1c2c3c4c5c6c7c8c9cacbcccdcecfd0d1d2d3d4d5d6d7d8d9dadbdcdddedfe0e1e2e3e4e5e6e7e8e9eaebecedeeeff0f1f2f3f4f5f6f7f8f9fafbfcfdfeff",
             client: key1,
             signature: "0xf48ebb55075ccd8590acc32d2bb66d09b2bcc9f669c54dc3af068250edda4ef657d7ba876818d32455fe7027c74be23b0d50fe295f737cf0e12b9f7716f04ca11b",
             expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
      - if not is_literal: [{<<: *args_of_one_hash_block, signature: {signed_by: key1}}]
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x78797a7b7c7d7e7f808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9fa0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebfc0c1c2c3c4c5c6c7c8c9cacbcccdcecfd0d1d2d3d4d5d6d7d8d9dadbdcdddedfe0e1e2e3e4e5e6e7e8e9eaebecedeeeff0f1f2f3f4f5f6f7f8f9fafbfcfdfeff"}}
      earnings: {alice: 21050}

  - name: long-method
    about: A method of 135 bytes, one less than a Keccak block, is hashed in full.
    pre: *start
    steps:
      - if is_literal:
          - &long_method
            {<<: *call,
             method: method_method_method_method_method_method_method_method_method_method_method_method_method_method_method_method_method_method_method_xy,
             client: key1,
             signature: "0xa1ae0b511fe911b20766181bf87d4f7d06fdb24849b64407a645835915df90c0013b644bddb8bfb3176f0e08cadb7f30a71f58b1cd7adda487ee45464569f31d1c",
             expect: {outcome: ok, paid: 21050}, rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD]}
      - if not is_literal: [{<<: *long_method, signature: {signed_by: key1}}]
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: relay-and-gas-are-not-signed
    about: One signature serves for any relay, gas and effect.
    pre: *start
    steps:
      - if is_literal:
          - &relay_and_gas_are_not_signed
            {<<: *call, relay: bob, client: key1,
             signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b1b",
             gas_used: 5, gas_price: 7, effect: convert, expect: {outcome: ok, paid: 85},
             rule: [RELAY-SIGNATURE, RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - if not is_literal: [{<<: *relay_and_gas_are_not_signed, signature: {signed_by: key1}}]
    post:
      targets/shop/balance: 999915
      targets/shop/window: [{relay: bob, time: 7200, count: 1}]
      targets/shop/results: {key1: {*id1 : "0x01"}}
      earnings: {bob: 85}
      relays: {alice: 1000, bob: $(1000 + conversion_bonus)}
      evicted: []

  # Signatures of something else.
  - name: signed-by-another-key
    about: A signature by anyone but the client is refused.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: chris}, expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: signed-by-the-relay
    about: A relay cannot sign for a client.
    pre: {<<: *start, relays: {chris: 1000}}
    steps:
      - {<<: *call, relay: chris, signature: {signed_by: chris}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: signed-for-another-target
    about: The signature covers `target`.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, target: game}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: signed-for-another-method
    about: The signature covers `method`.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, method: Ping}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: signed-for-another-argument
    about: The signature covers `args`.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, args: "0x0100"}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: signed-for-another-call-id
    about: The signature covers `call_id`.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, call_id: *id2}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: signed-for-another-client
    about: The signature covers `client`.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, client: chris}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: signed-for-another-chain-id
    about: The signature covers `chain_id`.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, chain_id: $(1 if chain_id != 1 else 2)},
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: signed-for-another-contract
    about: The signature covers `contract`.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, contract: "0x00000000000000000000000000000000000074d2"},
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: method-is-not-normalised
    about: A composed and a decomposed accent are different methods.
    pre: *start
    steps:
      - {<<: *call, method: "cafe\u0301", signature: {signed_by: carol, method: "caf\u00e9"},
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: byte-moves-from-method-to-args
    about: The method and the arguments are hashed apart.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, method: pin, args: "0x6701"}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: signed-as-a-personal-message
    about: A signature of the digest under the personal-message prefix is refused.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0x29a72c9e35c2f2345cc4944c8e72999dbf3978f8214e3fcde66c929c20d530197743a6a7a53f7b2d07b808657793884f6b8c5e169a4f3dab7dd7c9e10190b6241b",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: signed-without-the-domain
    about: A signature of the struct hash alone is refused.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0x25c43ffd38166f32129a96b44a17b00e6118b162b901c9474349b58c5e10e79c4101c61e723e5b1cc3415d583e4b4c89c0fc16125548a20f20c811526a28f1231c",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  # Damaged signatures.
  - name: high-s
    about: The twin signature with s in the upper half is refused, though it recovers to the client.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, fault: high_s}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: v-zero-or-one
    about: A v of 0 or 1 is refused.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, fault: v_zero_or_one}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: flipped-bit
    about: A signature with one bit flipped is refused.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, fault: flipped_bit}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: truncated
    about: A signature cut short is refused.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, fault: truncated}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: extended
    about: A right signature with more after it is refused.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: carol, fault: extended}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: empty-signature
    about: A signature of no bytes is refused.
    pre: *start
    steps:
      - {<<: *call, client: key1, signature: "0x", expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: compact-signature
    about: The 64-byte form of EIP-2098 is refused.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: other-v
    about: The other valid v recovers to another address.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b1c",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: v-of-0
    about: A v of 0 is not read as 27.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b00",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: v-of-1
    about: A v of 1 is not read as 28.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0x42bcdd7fb73659b58a377314aecf5f778b7d4940733b1684992db29daca1f3df6a9b96684908bf1aeb8697f1ecd194c60b93acb1a24f41d1dd43820c0826669b01",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: v-of-26
    about: A v of 26 is not read by its parity as 28.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0x42bcdd7fb73659b58a377314aecf5f778b7d4940733b1684992db29daca1f3df6a9b96684908bf1aeb8697f1ecd194c60b93acb1a24f41d1dd43820c0826669b1a",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: v-of-29
    about: A v of 29 is not read by its parity as 27.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b1d",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: v-with-the-chain-id
    about: The v of EIP-155, 235 on chain 100, is refused.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01beb",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: high-s-with-the-same-v
    about: A high s is not folded into the lower half.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d59f88b1af403948dcf9931b1adb5dd53b3b40183947041735023c7771cab1f71261b",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: s-of-zero
    about: An s of 0 is refused.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d5900000000000000000000000000000000000000000000000000000000000000001b",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: r-of-the-group-order
    about: An r equal to the group order is refused.
    pre: *start
    steps:
      - {<<: *call, client: key1,
         signature: "0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd03641410774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b1b",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  # A failed recovery is not the zero address.
  - name: zero-client-with-zero-bytes
    about: A signature of 65 zero bytes does not sign for the zero address.
    pre: *start
    steps:
      - {<<: *call, client: zero,
         signature: "0x0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: zero-client-with-zero-r
    about: An r of 0 with a valid s and v does not sign for the zero address.
    pre: *start
    steps:
      - {<<: *call, client: zero,
         signature: "0x000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000011b",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: zero-client-with-r-off-the-curve
    about: An r of 5, which is on no point of the curve, does not sign for the zero address.
    pre: *start
    steps:
      - {<<: *call, client: zero,
         signature: "0x000000000000000000000000000000000000000000000000000000000000000500000000000000000000000000000000000000000000000000000000000000011b",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: zero-client-with-no-signature
    about: A signature of no bytes does not sign for the zero address.
    pre: *start
    steps:
      - {<<: *call, client: zero, signature: "0x", expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}
