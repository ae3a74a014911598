# Written by refstep, which replaces it only while this checksum holds: b388c820253997aa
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
  "0x00000000000000000000000000000000000000a3": cleo
  "0x00000000000000000000000000000000000000a4": dave
  "0x00000000000000000000000000000000000000a5": erin
  "0x00000000000000000000000000000000000000a6": fred
  "0x00000000000000000000000000000000000000b2": game
  "0x00000000000000000000000000000000000000a7": gina
  "0x0000000000000000000000000000000000001001": r01
  "0x0000000000000000000000000000000000001002": r02
  "0x0000000000000000000000000000000000001003": r03
  "0x0000000000000000000000000000000000001004": r04
  "0x0000000000000000000000000000000000001005": r05
  "0x0000000000000000000000000000000000001006": r06
  "0x0000000000000000000000000000000000001007": r07
  "0x0000000000000000000000000000000000001008": r08
  "0x0000000000000000000000000000000000001009": r09
  "0x000000000000000000000000000000000000100a": r10
  "0x000000000000000000000000000000000000100b": r11
  "0x000000000000000000000000000000000000100c": r12
  "0x000000000000000000000000000000000000100d": r13
  "0x000000000000000000000000000000000000100e": r14
  "0x000000000000000000000000000000000000100f": r15
  "0x0000000000000000000000000000000000001010": r16
  "0x00000000000000000000000000000000000000b1": shop
cases:
  - name: just-under-the-limit
    about: "One of two equal relays is accepted with 5499 records, all of one time."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: on-the-limit
    about: "One of two equal relays is refused with 5500 records."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
  - name: just-over-the-limit
    about: "One of two equal relays is refused with 5501 records."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5501}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5501}], results: {}}}
  - name: on-the-limit-over-a-span-of-three
    about: "A relay is refused with 5500 records over 3 seconds, which the paper's formula accepts in 64-bit floats."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6997, count: 4500}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}
          results: {}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6997, count: 4500}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}
          results: {}
  - name: span-of-zero
    about: "A full window whose records all have the present time still accepts a relay under its limit."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 4501}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 5499}
          results: {}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 4500}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 5500}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: call-reaches-the-limit
    about: "An accepted call counts against the next one."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000002"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x9152833b67d222b6f423ade8fc90cbe81f73229104caf787ea09af9543bf795546cfa5aa514e0946d23cd5f3c47db629995bbc00df8844fa6e7d83098d227ee61c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: fractional-limit-is-not-rounded-down
    about: "A limit of 3666.67 admits a relay with 3666 records."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3666}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3666}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: just-over-a-fractional-limit
    about: "A limit of 3666.67 refuses a relay with 3667 records."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3667}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3667}], results: {}}}
  - name: small-fraction-is-not-rounded-away
    about: "A limit of 1571.43 admits a relay with 1571 records."
    pre:
      time: 7200
      last_registration: 3600
      relays:
        "0x00000000000000000000000000000000000000a1": 1000
        "0x00000000000000000000000000000000000000a2": 1000
        "0x00000000000000000000000000000000000000a3": 1000
        "0x00000000000000000000000000000000000000a4": 1000
        "0x00000000000000000000000000000000000000a5": 1000
        "0x00000000000000000000000000000000000000a6": 1000
        "0x00000000000000000000000000000000000000a7": 1000
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 1571}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays:
        "0x00000000000000000000000000000000000000a1": 1000
        "0x00000000000000000000000000000000000000a2": 1000
        "0x00000000000000000000000000000000000000a3": 1000
        "0x00000000000000000000000000000000000000a4": 1000
        "0x00000000000000000000000000000000000000a5": 1000
        "0x00000000000000000000000000000000000000a6": 1000
        "0x00000000000000000000000000000000000000a7": 1000
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 1571}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: light-relay-under-its-limit
    about: "A relay with 30% of the weight is accepted with 3299 records."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 600, "0x00000000000000000000000000000000000000a2": 1400}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3299}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 600, "0x00000000000000000000000000000000000000a2": 1400}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3299}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: light-relay-on-its-limit
    about: "A relay with 30% of the weight is refused with 3300 records."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 600, "0x00000000000000000000000000000000000000a2": 1400}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3300}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 600, "0x00000000000000000000000000000000000000a2": 1400}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3300}], results: {}}}
  - name: heavy-relay-under-its-limit
    about: "A relay with 70% of the weight is accepted with 7699 records."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1400, "0x00000000000000000000000000000000000000a2": 600}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 7699}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1400, "0x00000000000000000000000000000000000000a2": 600}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 7699}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: heavy-relay-on-its-limit
    about: "A relay with 70% of the weight is refused with 7700 records."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1400, "0x00000000000000000000000000000000000000a2": 600}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 7700}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1400, "0x00000000000000000000000000000000000000a2": 600}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 7700}], results: {}}}
  - name: only-relay-is-never-limited
    about: "The only relay is accepted even when it fills the window."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 10000}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 9999}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: all-runs-count
    about: "The records of a relay are summed over all its runs."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 1, count: 2000}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 2, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 3, count: 3499}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 4, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 5, count: 1}
          results: {}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 1, count: 2000}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 2, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 3, count: 3499}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 4, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 5, count: 1}
          results: {}
  - name: others-are-not-limited
    about: "A relay at its limit holds no other back."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a2"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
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
      earnings: {"0x00000000000000000000000000000000000000a2": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: limit-is-per-target
    about: "Records at one target do not count at another."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b2"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x20c4a65f308ae5a3430edd2651aaecb107850c283a27d1f2b9d4def88346bd581649705843045fdb4eb6a9936936e628f0eba3cd44d53890e7732d0e6fdb618b1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21007"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21007"}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}
        "0x00000000000000000000000000000000000000b2":
          balance: "478993"
          reward: "7"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: records-do-not-age
    about: "Time alone does not lift the limit."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
    steps:
      - {op: advance, seconds: 1000000000, expect: {outcome: ok}, rules: [RELAY-ADVANCE]}
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 1000007200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
  - name: records-of-the-evicted-do-not-change-the-limit
    about: "The limit is a share of 10000 records, including those of evicted relays."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a3", time: 7000, count: 4000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}
          results: {}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000002"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x9152833b67d222b6f423ade8fc90cbe81f73229104caf787ea09af9543bf795546cfa5aa514e0946d23cd5f3c47db629995bbc00df8844fa6e7d83098d227ee61c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a3", time: 7000, count: 4000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: bonus-comes-after-the-check
    about: "A conversion is judged by the weight before its bonus."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: convert
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
  - name: conversion-raises-the-limit
    about: "A conversion at another target lifts the limit, since the pool is shared."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b2"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x20c4a65f308ae5a3430edd2651aaecb107850c283a27d1f2b9d4def88346bd581649705843045fdb4eb6a9936936e628f0eba3cd44d53890e7732d0e6fdb618b1c"
        gas_used: 21000
        gas_price: "1"
        effect: convert
        expect: {outcome: ok, paid: "21007"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1002, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "42057"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
        "0x00000000000000000000000000000000000000b2":
          balance: "478993"
          reward: "7"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: suspicion-lowers-the-limit
    about: "A suspicion can put a relay over its limit."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5211}], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 900}, rules: [RELAY-SUSPICION]}
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 900, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5211}], results: {}}}
  - name: newcomer-lowers-the-limit
    about: "A new relay takes its share from the others."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3667}], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3667}], results: {}}}
  - name: eviction-raises-the-limit
    about: "The weight of an evicted relay leaves the sum."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 400}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 360}, rules: [RELAY-SUSPICION, RELAY-EVICTION]}
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: products-pass-32-bits
    about: "A left side past 2^32 does not wrap under the right side."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 3000, "0x00000000000000000000000000000000000000a2": 3000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 7159}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 3000, "0x00000000000000000000000000000000000000a2": 3000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 7159}], results: {}}}
  - name: largest-weights-under-the-limit
    about: "The limit admits 5499 records at weights of 2^40 - 1."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1099511627775, "0x00000000000000000000000000000000000000a2": 1099511627775}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1099511627775, "0x00000000000000000000000000000000000000a2": 1099511627775}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: largest-weights-on-the-limit
    about: "The limit refuses 5500 records at weights of 2^40 - 1."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1099511627775, "0x00000000000000000000000000000000000000a2": 1099511627775}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1099511627775, "0x00000000000000000000000000000000000000a2": 1099511627775}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
  - name: margin-too-small-for-floats
    about: "The two sides differ by 100 in about 2^60, which 64-bit floats take for equal."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1061260042146, "0x00000000000000000000000000000000000000a2": 1089018179185}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5429}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1061260042146, "0x00000000000000000000000000000000000000a2": 1089018179185}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5429}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: on-the-limit-where-floats-accept
    about: "A count of 3003 is exactly on the limit, but under the weight share times 10000 times 1.1 in 64-bit floats."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 546, "0x00000000000000000000000000000000000000a2": 1454}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3003}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 546, "0x00000000000000000000000000000000000000a2": 1454}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 3003}], results: {}}}
  - name: product-passes-63-bits
    about: "A left side past 2^63 does not turn negative."
    pre:
      time: 7200
      last_registration: 3600
      relays:
        "0x00000000000000000000000000000000000000a1": 1099511627775
        "0x0000000000000000000000000000000000001001": 1099511627775
        "0x0000000000000000000000000000000000001002": 1099511627775
        "0x0000000000000000000000000000000000001003": 1099511627775
        "0x0000000000000000000000000000000000001004": 1099511627775
        "0x0000000000000000000000000000000000001005": 1099511627775
        "0x0000000000000000000000000000000000001006": 1099511627775
        "0x0000000000000000000000000000000000001007": 1099511627775
        "0x0000000000000000000000000000000000001008": 1099511627775
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 10000}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays:
        "0x00000000000000000000000000000000000000a1": 1099511627775
        "0x0000000000000000000000000000000000001001": 1099511627775
        "0x0000000000000000000000000000000000001002": 1099511627775
        "0x0000000000000000000000000000000000001003": 1099511627775
        "0x0000000000000000000000000000000000001004": 1099511627775
        "0x0000000000000000000000000000000000001005": 1099511627775
        "0x0000000000000000000000000000000000001006": 1099511627775
        "0x0000000000000000000000000000000000001007": 1099511627775
        "0x0000000000000000000000000000000000001008": 1099511627775
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 10000}], results: {}}}
  - name: product-passes-64-bits
    about: "A left side past 2^64 does not wrap under the right side."
    pre:
      time: 7200
      last_registration: 3600
      relays:
        "0x00000000000000000000000000000000000000a1": 1099511627775
        "0x0000000000000000000000000000000000001001": 1099511627775
        "0x0000000000000000000000000000000000001002": 1099511627775
        "0x0000000000000000000000000000000000001003": 1099511627775
        "0x0000000000000000000000000000000000001004": 1099511627775
        "0x0000000000000000000000000000000000001005": 1099511627775
        "0x0000000000000000000000000000000000001006": 1099511627775
        "0x0000000000000000000000000000000000001007": 1099511627775
        "0x0000000000000000000000000000000000001008": 1099511627775
        "0x0000000000000000000000000000000000001009": 1099511627775
        "0x000000000000000000000000000000000000100a": 1099511627775
        "0x000000000000000000000000000000000000100b": 1099511627775
        "0x000000000000000000000000000000000000100c": 1099511627775
        "0x000000000000000000000000000000000000100d": 1099511627775
        "0x000000000000000000000000000000000000100e": 1099511627775
        "0x000000000000000000000000000000000000100f": 1099511627775
        "0x0000000000000000000000000000000000001010": 1099511627775
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 10000}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays:
        "0x00000000000000000000000000000000000000a1": 1099511627775
        "0x0000000000000000000000000000000000001001": 1099511627775
        "0x0000000000000000000000000000000000001002": 1099511627775
        "0x0000000000000000000000000000000000001003": 1099511627775
        "0x0000000000000000000000000000000000001004": 1099511627775
        "0x0000000000000000000000000000000000001005": 1099511627775
        "0x0000000000000000000000000000000000001006": 1099511627775
        "0x0000000000000000000000000000000000001007": 1099511627775
        "0x0000000000000000000000000000000000001008": 1099511627775
        "0x0000000000000000000000000000000000001009": 1099511627775
        "0x000000000000000000000000000000000000100a": 1099511627775
        "0x000000000000000000000000000000000000100b": 1099511627775
        "0x000000000000000000000000000000000000100c": 1099511627775
        "0x000000000000000000000000000000000000100d": 1099511627775
        "0x000000000000000000000000000000000000100e": 1099511627775
        "0x000000000000000000000000000000000000100f": 1099511627775
        "0x0000000000000000000000000000000000001010": 1099511627775
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 10000}], results: {}}}
