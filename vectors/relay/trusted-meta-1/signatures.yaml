# Written by refstep, which replaces it only while this checksum holds: 08993e2e4f0dba90
format: 1
ruleset: relay
version: trusted-meta-1
params:
  window: 10000
  first_weight: 1000
  tolerance_percent: 10
  conversion_bonus: 2
  suspicion_percent: 10
  eviction_divisor: 2
  registration_interval: 3600
  suspicion_rounding: loss_down
  eviction: cascade
  chain_id: 100
  contract: "0x00000000000000000000000000000000000074d1"
names:
  "0x00000000000000000000000000000000000000a1": alice
  "0x00000000000000000000000000000000000000a2": bob
  "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol
  "0xecd77047ee3caffb0108edb5595d471d48700d46": chris
  "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": key1
  "0x00000000000000000000000000000000000000b1": shop
  "0x0000000000000000000000000000000000000000": zero
cases:
  - name: known-digest
    about: "A signature with v = 27 over the digest 0x47dd5652941dce3ea7541eca463225a4b50b04037731193d5218542f3eec0465 is accepted."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b1b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: v-of-28
    about: "A signature of the same call with another nonce and v = 28 is accepted."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x42bcdd7fb73659b58a377314aecf5f778b7d4940733b1684992db29daca1f3df6a9b96684908bf1aeb8697f1ecd194c60b93acb1a24f41d1dd43820c0826669b1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: r-with-a-leading-zero
    about: "An r whose first byte is 0 is accepted."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x001db4eb9ef126ca9f38bbf53fa1b5015d56c199bb4662ccbd6f23125cab2e897966d6e8c674158d11bc0af70845947673de23c6aef5767959b51e5488aed5271c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: s-with-a-leading-zero
    about: "An s whose first byte is 0 is accepted."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xca126564abaf40463d2c6ba6df7b8cb2879aeafa4f048eb1084316ec819a0bb2006ebccb50c94807b89de9e4f69429469c7863eab5f2c1e454aad9724724d23d1b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: s-near-the-top-of-the-lower-half
    about: "An s that starts with 0x7fff is still in the lower half."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xdf6caedc8b71a250b54e74a7c2a5886b994d406016f82189f378fdf2218b95ec7fff49d14946f12ff0a2c6214d921450d0371646fec620c340a021f4ac680fe41b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: empty-method-and-args
    about: "An empty method and empty arguments are hashed like any others."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ""
        args: "0x"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x16387cc56473b280cc67c1fea837e199361d6f08c569017ee61082e2f1fbb4897bfd784cddf58a00b12d028870a50ddf43ac675ca24171c5f9902f7eef23d3921b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x"}}
  - name: non-ascii-method
    about: "The method is hashed as UTF-8, with characters of two, three and four bytes."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: "caf\u00e9\u652f\U0001f600"
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x2cb6c0c2e2c027dc728968abd93c1a9d66fe52e10ba7b1cd7858e4928c430cbd6542df8652677d857eecf4bab617e9a2c12dd8026858667d2f4e88d901d2688f1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: method-that-looks-like-hex
    about: "A method that looks like hex is hashed as text."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: "0x1234"
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x692f7c1fd77c40a0e2e8ddc61549a6e3ced12b9ad2bd1ad820cdd4f3db13d8447793e9413ee3ed3bdd337a4111720b7802ea6daca574e47bb5df38f394f718501c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: method-with-spaces-and-a-nul
    about: "The method is neither trimmed nor cut at a NUL."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: " a\u0000b "
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xb554b27a23ebad301e86203b674435a2b563a6623d4d280c2ec29683031250187f0257d364db9d8ed2d9baf9d0de9ca131a4748d7bba7bdee5b1b57c2e00b9961c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: args-of-32-bytes
    about: "Arguments of one word are hashed, not used as they are."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x54bdc5afa9944c8011729b2d8bbbeb91072be93af8dc5ceb644c69a805fc153d571ae6b910fa9e8e49d8b9682d074e345e6936e6b77127bddadc82f1df25fbdc1b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"}}
  - name: args-of-one-hash-block
    about: "Arguments of 136 bytes, a whole Keccak block, are hashed and stored in full."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x78797a7b7c7d7e7f808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9fa0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebfc0c1c2c3c4c5c6c7c8c9cacbcccdcecfd0d1d2d3d4d5d6d7d8d9dadbdcdddedfe0e1e2e3e4e5e6e7e8e9eaebecedeeeff0f1f2f3f4f5f6f7f8f9fafbfcfdfeff"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xf48ebb55075ccd8590acc32d2bb66d09b2bcc9f669c54dc3af068250edda4ef657d7ba876818d32455fe7027c74be23b0d50fe295f737cf0e12b9f7716f04ca11b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results:
            "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf":
              "0x0000000000000000000000000000000000000000000000000000000000000001": "0x78797a7b7c7d7e7f808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9fa0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebfc0c1c2c3c4c5c6c7c8c9cacbcccdcecfd0d1d2d3d4d5d6d7d8d9dadbdcdddedfe0e1e2e3e4e5e6e7e8e9eaebecedeeeff0f1f2f3f4f5f6f7f8f9fafbfcfdfeff"
  - name: long-method
    about: "A method of 135 bytes, one less than a Keccak block, is hashed in full."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: method_method_method_method_method_method_method_method_method_method_method_method_method_method_method_method_method_method_method_xy
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xa1ae0b511fe911b20766181bf87d4f7d06fdb24849b64407a645835915df90c0013b644bddb8bfb3176f0e08cadb7f30a71f58b1cd7adda487ee45464569f31d1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: relay-and-gas-are-not-signed
    about: "One signature serves for any relay, gas and effect."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a2"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b1b"
        gas_used: 5
        gas_price: "7"
        effect: convert
        expect: {outcome: ok, paid: "85"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1002}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a2": "85"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "999915"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 1}
          results: {"0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: signed-by-another-key
    about: "A signature by anyone but the client is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x314b0d7562e968939d79559c09fdb4b5ee63e8455c55ed3825f84e2bd022d6e32e69faa194095ae0d3a39fd0d74eef9ec1762ddc99c7690376e96bb7ff9b55761b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: signed-by-the-relay
    about: "A relay cannot sign for a client."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0xecd77047ee3caffb0108edb5595d471d48700d46": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0xecd77047ee3caffb0108edb5595d471d48700d46"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x314b0d7562e968939d79559c09fdb4b5ee63e8455c55ed3825f84e2bd022d6e32e69faa194095ae0d3a39fd0d74eef9ec1762ddc99c7690376e96bb7ff9b55761b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0xecd77047ee3caffb0108edb5595d471d48700d46": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: signed-for-another-target
    about: "The signature covers `target`."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x20c4a65f308ae5a3430edd2651aaecb107850c283a27d1f2b9d4def88346bd581649705843045fdb4eb6a9936936e628f0eba3cd44d53890e7732d0e6fdb618b1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: signed-for-another-method
    about: "The signature covers `method`."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xbae6079b4668804396bc665a6eb5300a47b90d14ab5bf1d9fd2fcfc98539cadc097803d33b88b7f937c6879f630a157e9ec5e59c1b7639638214d283fd39f9591b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: signed-for-another-argument
    about: "The signature covers `args`."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xfc542135d63a3d998127d528b2cee4d61bbe683ca39148c2ecc1509dc805f4114f16977f2ef6e9c92463d16085792ac10783c97ff8f887fd32b5a5dcfdaf1cea1b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: signed-for-another-call-id
    about: "The signature covers `call_id`."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x9152833b67d222b6f423ade8fc90cbe81f73229104caf787ea09af9543bf795546cfa5aa514e0946d23cd5f3c47db629995bbc00df8844fa6e7d83098d227ee61c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: signed-for-another-client
    about: "The signature covers `client`."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x2677e517872db551f35d233669e070cf1378b67e39c56f4af4d3894975e28a315758e03805486f4a928a7bf96fb8c5ec14cc9a182043bbda6523b86419770af81b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: signed-for-another-chain-id
    about: "The signature covers `chain_id`."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x656ff249aab7ffb74e234f54e22aa0279335f44804eb5501057539b698678846273f5eb31b1e854ce52236190c40ffad6ebd00ac53bc6e5abdba942f069d6bbb1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: signed-for-another-contract
    about: "The signature covers `contract`."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xed43e5679caedf161d3d25c0c76dee0d080f5b0478cf98744b1e1d4b4c15e3293177cc414b1d05812baa0146090d11d1246eaf68568d2697a9885f48691ce7e71c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: method-is-not-normalised
    about: "A composed and a decomposed accent are different methods."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: "cafe\u0301"
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xf1dda967c97167ab3c85f97f4ea89979a91942a7e80b3d6353d41d84045ffa82513b6e24f24bc0bab6d3af7a00f335dce91ff1ef7881af9b0e2dd9d4d6e8b52e1b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: byte-moves-from-method-to-args
    about: "The method and the arguments are hashed apart."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xcf6cf721bd4d67c4a8513b6c8e6848aa40e5a2d39c086cf56f6d66f184eb03a462bcacf4b8581c656895ba2b0db3f3ec5bd231955d2c4af058014204ebadb6641b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: signed-as-a-personal-message
    about: "A signature of the digest under the personal-message prefix is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x29a72c9e35c2f2345cc4944c8e72999dbf3978f8214e3fcde66c929c20d530197743a6a7a53f7b2d07b808657793884f6b8c5e169a4f3dab7dd7c9e10190b6241b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: signed-without-the-domain
    about: "A signature of the struct hash alone is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x25c43ffd38166f32129a96b44a17b00e6118b162b901c9474349b58c5e10e79c4101c61e723e5b1cc3415d583e4b4c89c0fc16125548a20f20c811526a28f1231c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: high-s
    about: "The twin signature with s in the upper half is refused, though it recovers to the client."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2ee957d6b5005776bcda6ae893be3f7f92dd7468b7416bbf98bf81c7b552624701b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: v-zero-or-one
    about: "A v of 0 or 1 is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd101"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: flipped-bit
    about: "A signature with one bit flipped is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b5aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: truncated
    about: "A signature cut short is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd1"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: extended
    about: "A right signature with more after it is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c00"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: empty-signature
    about: "A signature of no bytes is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: compact-signature
    about: "The 64-byte form of EIP-2098 is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: other-v
    about: "The other valid v recovers to another address."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: v-of-0
    about: "A v of 0 is not read as 27."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b00"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: v-of-1
    about: "A v of 1 is not read as 28."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x42bcdd7fb73659b58a377314aecf5f778b7d4940733b1684992db29daca1f3df6a9b96684908bf1aeb8697f1ecd194c60b93acb1a24f41d1dd43820c0826669b01"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: v-of-26
    about: "A v of 26 is not read by its parity as 28."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0x42bcdd7fb73659b58a377314aecf5f778b7d4940733b1684992db29daca1f3df6a9b96684908bf1aeb8697f1ecd194c60b93acb1a24f41d1dd43820c0826669b1a"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: v-of-29
    about: "A v of 29 is not read by its parity as 27."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b1d"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: v-with-the-chain-id
    about: "The v of EIP-155, 235 on chain 100, is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d590774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01beb"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: high-s-with-the-same-v
    about: "A high s is not folded into the lower half."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d59f88b1af403948dcf9931b1adb5dd53b3b40183947041735023c7771cab1f71261b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: s-of-zero
    about: "An s of 0 is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xbf01de237e0a22d84540f2338d71b5a93ff74479b8b6e39c0a8e34e551f42d5900000000000000000000000000000000000000000000000000000000000000001b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: r-of-the-group-order
    about: "An r equal to the group order is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
        signature: "0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd03641410774e50bfc6b723066ce4e524a22ac4b06ad59523f072ceb9c0ae7702516d01b1b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: zero-client-with-zero-bytes
    about: "A signature of 65 zero bytes does not sign for the zero address."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x0000000000000000000000000000000000000000"
        signature: "0x0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: zero-client-with-zero-r
    about: "An r of 0 with a valid s and v does not sign for the zero address."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x0000000000000000000000000000000000000000"
        signature: "0x000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000011b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: zero-client-with-r-off-the-curve
    about: "An r of 5, which is on no point of the curve, does not sign for the zero address."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x0000000000000000000000000000000000000000"
        signature: "0x000000000000000000000000000000000000000000000000000000000000000500000000000000000000000000000000000000000000000000000000000000011b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: zero-client-with-no-signature
    about: "A signature of no bytes does not sign for the zero address."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x0000000000000000000000000000000000000000"
        signature: "0x"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
