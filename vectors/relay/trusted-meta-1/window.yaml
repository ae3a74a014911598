# Written by refstep, which replaces it only while this checksum holds: 2346a766c86d7483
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
  "0x00000000000000000000000000000000000000b2": game
  "0x00000000000000000000000000000000000000b1": shop
cases:
  - name: same-relay-and-time
    about: "A call by the same relay at the same time lengthens the last run."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 2}], results: {}}}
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 3}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: same-relay-at-a-later-time
    about: "A later call does not change the time of earlier records."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7199, count: 2}], results: {}}}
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7199, count: 2}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: other-relay-at-the-same-time
    about: "Records of one time keep the order of their calls."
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 1}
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: split-runs
    about: "Equal records given as separate runs all count."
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
  - name: record-at-time-zero
    about: "A call at time 0 is recorded like any other."
    pre:
      time: 0
      last_registration: 0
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
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 0
      last_registration: 0
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 0, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: record-at-the-latest-time
    about: "A record holds a time of 2^40 - 1."
    pre:
      time: 1099511627775
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a2", time: 4294967296, count: 1}], results: {}}}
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
      time: 1099511627775
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a2", time: 4294967296, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 1099511627775, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: one-short-of-full
    about: "The 9999th record drops nothing."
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 4998}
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 4998}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: window-becomes-full
    about: "The 10000th record drops nothing."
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 4999}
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 4999}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: oldest-record-goes
    about: "The 10001st record drops one record, not the whole of the oldest run."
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5000}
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6000, count: 4999}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: oldest-run-ends
    about: "A run goes with its last record."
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 5000, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 6000, count: 4999}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 5000}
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 6000, count: 4999}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: oldest-is-by-position
    about: "Among records of one time the first goes, whatever its address."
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 5000}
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 4999}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 5001}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: window-of-a-single-run
    about: "A full window of equal records is the same after one more of them."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 10000}], results: {}}}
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
      relays: {"0x00000000000000000000000000000000000000a1": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 10000}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: window-slides-across-runs
    about: "Three calls drop the three oldest records in order."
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 1, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 2, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 3, count: 4999}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 4, count: 4999}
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
      - op: call
        relay: "0x00000000000000000000000000000000000000a2"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000002"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x9152833b67d222b6f423ade8fc90cbe81f73229104caf787ea09af9543bf795546cfa5aa514e0946d23cd5f3c47db629995bbc00df8844fa6e7d83098d227ee61c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000003"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xa5bfc8bf38ec346ca1461827c5ded4f164864b7eeb0a399006a53bb996acdf3e3d3e6bcdb82efea11aab98bfa60fc38207a2a7368d99a8b44d1d5070acd9cd781c"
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
      earnings: {"0x00000000000000000000000000000000000000a1": "42100", "0x00000000000000000000000000000000000000a2": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "936850"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a2", time: 3, count: 4998}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 4, count: 4999}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results:
            "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45":
              "0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"
              "0x0000000000000000000000000000000000000000000000000000000000000002": "0x01"
              "0x0000000000000000000000000000000000000000000000000000000000000003": "0x01"
  - name: own-oldest-record-still-counts
    about: "A relay on its limit is refused even if its call would drop its own record."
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 6000, count: 5500}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 4500}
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 6000, count: 5500}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 4500}
          results: {}
  - name: own-oldest-record-is-replaced
    about: "A relay whose call drops its own record keeps its count, and may call again."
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 6000, count: 5499}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 4501}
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
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "42100"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "957900"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 6000, count: 5497}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 4501}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 2}
          results:
            "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01", "0x0000000000000000000000000000000000000000000000000000000000000002": "0x01"}
  - name: call-by-another-frees-a-place
    about: "A relay passes again once another call drops one of its records."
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 6000, count: 5500}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 4500}
          results: {}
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
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]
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
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050", "0x00000000000000000000000000000000000000a2": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "957900"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 6000, count: 5498}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 4500}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results:
            "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01", "0x0000000000000000000000000000000000000000000000000000000000000002": "0x01"}
  - name: dropped-record-is-not-the-callers
    about: "Dropping the record of another relay does not lower the count of the caller."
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6000, count: 4501}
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
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6000, count: 4500}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5499}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: revert-drops-nothing
    about: "A reverted call leaves a full window as it was."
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5000}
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
        effect: revert
        expect: {outcome: target_reverted}
        rules: [RELAY-TARGET-RETURNS]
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 6000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5000}
          results: {}
  - name: record-of-an-evicted-relay-goes
    about: "The records of an evicted relay fill the window, and leave one at a time."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a3", time: 7000, count: 10000}], results: {}}}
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
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a3", time: 7000, count: 9999}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: windows-are-per-target
    about: "A full window at one target does not make another slide."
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5000}
          results: {}
        "0x00000000000000000000000000000000000000b2": {balance: "30000", reward: "0", window: [{relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 1}], results: {}}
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
        effect: return
        expect: {outcome: ok, paid: "21000"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21000"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 5000}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5000}
          results: {}
        "0x00000000000000000000000000000000000000b2":
          balance: "9000"
          reward: "0"
          window:
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: result-outlives-its-record
    about: "A call id stays used after its record has left the window."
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 1, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 9999}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}
    steps:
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
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]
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
        expect: {outcome: duplicate_call}
        rules: [RELAY-REPLAY]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0xaa"}
        rules: [RELAY-RESULT]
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
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7000, count: 9999}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results:
            "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa", "0x0000000000000000000000000000000000000000000000000000000000000002": "0x01"}
  - name: dropped-record-frees-one-place
    about: "A relay on its limit whose oldest record goes may call once, and no more."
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 1, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 2, count: 4500}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 3, count: 5499}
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
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]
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
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000003"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xa5bfc8bf38ec346ca1461827c5ded4f164864b7eeb0a399006a53bb996acdf3e3d3e6bcdb82efea11aab98bfa60fc38207a2a7368d99a8b44d1d5070acd9cd781c"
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
      earnings: {"0x00000000000000000000000000000000000000a1": "21050", "0x00000000000000000000000000000000000000a2": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "957900"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a2", time: 2, count: 4499}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 3, count: 5499}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results:
            "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01", "0x0000000000000000000000000000000000000000000000000000000000000002": "0x01"}
