# Written by refstep, which replaces it only while this checksum holds: 1c3d7e549f1d015c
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
names: {}
cases:
  - name: one-address-in-every-role
    about: "One address may be relay, target and client of a call."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1000}
      evicted: []
      earnings: {}
      targets: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        target: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xb69d6b7052e2debe299318cfbdbe0d73b18915347dfa214a8266fedf58b5ca170d36d82125e5dbfc740501702772480dd72d2c00ecd566173a03e929349bab661b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1000}
      evicted: []
      earnings: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "21050"}
      targets:
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: result-is-read-twice
    about: "Reading a result does not remove it."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0xaa"}
        rules: [RELAY-RESULT]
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
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
  - name: funding-an-empty-target
    about: "A target with no fields can be funded, with no relay in the pool."
    pre: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "0", window: [], results: {}}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "1", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {"0x00000000000000000000000000000000000000b1": {balance: "1", reward: "0", window: [], results: {}}}}
  - name: advance-by-nothing
    about: "An advance of 0 seconds is accepted."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: advance, seconds: 0, expect: {outcome: ok}, rules: [RELAY-ADVANCE]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: first-relay-at-time-zero
    about: "The first relay need not wait, and gets the weight 1000."
    pre: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 1000}, rules: [RELAY-FIRST-WEIGHT]}
    post: {time: 0, last_registration: 0, relays: {"0x00000000000000000000000000000000000000a1": 1000}, evicted: [], earnings: {}, targets: {}}
  - name: target-without-reward
    about: "A target whose fields are all zero exists."
    pre: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {}}
    steps:
      - {op: register_target, target: "0x00000000000000000000000000000000000000b1", reward: "0", expect: {outcome: ok}, rules: [RELAY-REGISTER-TARGET]}
      - {op: register_target, target: "0x00000000000000000000000000000000000000b1", reward: "5", expect: {outcome: already_registered}, rules: [RELAY-NEW-TARGET]}
    post: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "0", window: [], results: {}}}}
  - name: empty-pool
    about: "An empty pool gives an empty list."
    pre: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {}}
    steps:
      - {op: select, seed: "0x0000000000000000000000000000000000000000000000000000000000000000", count: 1, expect: {outcome: ok, relays: []}, rules: [RELAY-SELECT]}
    post: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {}}
  - name: weight-of-1
    about: "A weight of 1 stays 1."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 1}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
