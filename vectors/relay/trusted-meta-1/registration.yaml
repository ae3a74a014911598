# Written by refstep, which replaces it only while this checksum holds: 45b0a0f71e3b659f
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
  "0x01000000000000000000000000000000000000a1": alice_twin
  "0x00000000000000000000000000000000000000a2": bob
  "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol
  "0x00000000000000000000000000000000000000a3": cleo
  "0x00000000000000000000000000000000000000a4": dave
  "0x00000000000000000000000000000000000000a5": erin
  "0x00000000000000000000000000000000000000b2": game
  "0x00000000000000000000000000000000000000b1": shop
  "0x01000000000000000000000000000000000000b1": shop_twin
  "0x0000000000000000000000000000000000000000": zero
cases:
  - name: time-advances
    about: "Advances add up."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: advance, seconds: 1, expect: {outcome: ok}, rules: [RELAY-ADVANCE]}
      - {op: advance, seconds: 59, expect: {outcome: ok}, rules: [RELAY-ADVANCE]}
    post:
      time: 7260
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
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
  - name: time-passes-32-bits
    about: "The time does not wrap at 2^32."
    pre:
      time: 4294967295
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: advance, seconds: 1, expect: {outcome: ok}, rules: [RELAY-ADVANCE]}
    post:
      time: 4294967296
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: latest-time
    about: "One advance may reach 2^40 - 1."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: advance, seconds: 1099511620575, expect: {outcome: ok}, rules: [RELAY-ADVANCE]}
    post:
      time: 1099511627775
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
  - name: first-relay-within-the-first-hour
    about: "A null last registration is not a registration at time 0."
    pre: {time: 3599, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 1000}, rules: [RELAY-FIRST-WEIGHT]}
    post: {time: 3599, last_registration: 3599, relays: {"0x00000000000000000000000000000000000000a1": 1000}, evicted: [], earnings: {}, targets: {}}
  - name: registration-at-time-zero-counts
    about: "A last registration of 0 is a time, and holds the next relay back."
    pre: {time: 3599, last_registration: 0, relays: {"0x00000000000000000000000000000000000000a1": 1000}, evicted: [], earnings: {}, targets: {}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a2", expect: {outcome: too_soon}, rules: [RELAY-REGISTRATION-INTERVAL]}
    post: {time: 3599, last_registration: 0, relays: {"0x00000000000000000000000000000000000000a1": 1000}, evicted: [], earnings: {}, targets: {}}
  - name: second-relay-at-time-zero
    about: "A registration made at time 0 starts the interval."
    pre: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 1000}, rules: [RELAY-FIRST-WEIGHT]}
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a2", expect: {outcome: too_soon}, rules: [RELAY-REGISTRATION-INTERVAL]}
    post: {time: 0, last_registration: 0, relays: {"0x00000000000000000000000000000000000000a1": 1000}, evicted: [], earnings: {}, targets: {}}
  - name: interval-just-under
    about: "A registration one second early is refused."
    pre:
      time: 7199
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: too_soon}, rules: [RELAY-REGISTRATION-INTERVAL]}
    post:
      time: 7199
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: interval-exactly
    about: "A registration exactly 3600 seconds after the last is accepted."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: interval-just-over
    about: "A registration 3601 seconds after the last records its own time."
    pre:
      time: 7201
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7201
      last_registration: 7201
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: waiting-earns-no-credit
    about: "A long pause allows one registration, not several."
    pre:
      time: 100000
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a4", expect: {outcome: too_soon}, rules: [RELAY-REGISTRATION-INTERVAL]}
    post:
      time: 100000
      last_registration: 100000
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: refusal-does-not-restart-the-interval
    about: "A refused registration leaves the last registration as it was."
    pre:
      time: 7199
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: too_soon}, rules: [RELAY-REGISTRATION-INTERVAL]}
      - {op: advance, seconds: 1, expect: {outcome: ok}, rules: [RELAY-ADVANCE]}
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: interval-is-not-by-clock-hour
    about: "The interval runs from the last registration, not from the start of its hour."
    pre:
      time: 7200
      last_registration: 7199
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: too_soon}, rules: [RELAY-REGISTRATION-INTERVAL]}
    post:
      time: 7200
      last_registration: 7199
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: interval-ends-past-32-bits
    about: "The end of the interval does not wrap at 2^32."
    pre:
      time: 4294967295
      last_registration: 4294967294
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: too_soon}, rules: [RELAY-REGISTRATION-INTERVAL]}
    post:
      time: 4294967295
      last_registration: 4294967294
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: pause-of-2-to-the-32
    about: "The time since the last registration does not wrap at 2^32."
    pre:
      time: 4294970896
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 4294970896
      last_registration: 4294970896
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: interval-ends-past-40-bits
    about: "An interval that ends past 2^40 still holds."
    pre:
      time: 1099511627775
      last_registration: 1099511624176
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: too_soon}, rules: [RELAY-REGISTRATION-INTERVAL]}
    post:
      time: 1099511627775
      last_registration: 1099511624176
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: registration-at-the-latest-time
    about: "A relay may register at the time 2^40 - 1."
    pre:
      time: 1099511627775
      last_registration: 1099511624175
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 1099511627775
      last_registration: 1099511627775
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: relay-registers-twice
    about: "A relay cannot register again to reset its weight."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 700, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: already_registered}, rules: [RELAY-NEW-RELAY]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 700, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: evicted-relay-stays-out
    about: "An evicted relay cannot return, however long it waits."
    pre:
      time: 1000000000
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: evicted}, rules: [RELAY-NOT-EVICTED]}
    post:
      time: 1000000000
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: already-registered-before-too-soon
    about: "Membership is checked before the interval."
    pre:
      time: 3600
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: already_registered}, rules: [RELAY-NEW-RELAY]}
    post:
      time: 3600
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: evicted-before-too-soon
    about: "Eviction is checked before the interval."
    pre:
      time: 3600
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: evicted}, rules: [RELAY-NOT-EVICTED]}
    post:
      time: 3600
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: zero-address-as-relay
    about: "The zero address registers like any other, and only once."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x0000000000000000000000000000000000000000", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
      - {op: register_relay, relay: "0x0000000000000000000000000000000000000000", expect: {outcome: already_registered}, rules: [RELAY-NEW-RELAY]}
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x0000000000000000000000000000000000000000": 1000, "0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: relay-differs-in-first-byte
    about: "All 20 bytes of an address tell relays apart."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x01000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x01000000000000000000000000000000000000a1": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: one-address-in-both-roles
    about: "A target may register as a relay, and a relay as a target."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000b1", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
      - {op: register_target, target: "0x00000000000000000000000000000000000000a1", reward: "1", expect: {outcome: ok}, rules: [RELAY-REGISTER-TARGET]}
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000b1": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000a1": {balance: "0", reward: "1", window: [], results: {}}
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
  - name: second-relay-copies-the-first
    about: "In a pool of one the newcomer gets that weight, not 1000."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 9}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a2", expect: {outcome: ok, weight: 9}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a1": 9, "0x00000000000000000000000000000000000000a2": 9}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: average-rounds-a-half-down
    about: "An average of 1001.5 gives 1001."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1001, "0x00000000000000000000000000000000000000a2": 1002}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1001}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a1": 1001, "0x00000000000000000000000000000000000000a2": 1002, "0x00000000000000000000000000000000000000a3": 1001}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: average-rounds-two-thirds-down
    about: "An average of 1100.67 gives 1100, which is not the median."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 900, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1402}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a4", expect: {outcome: ok, weight: 1100}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7200
      last_registration: 7200
      relays:
        "0x00000000000000000000000000000000000000a1": 900
        "0x00000000000000000000000000000000000000a2": 1000
        "0x00000000000000000000000000000000000000a3": 1402
        "0x00000000000000000000000000000000000000a4": 1100
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: average-ignores-the-evicted
    about: "Evicted relays do not count towards the size of the pool."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1200, "0x00000000000000000000000000000000000000a2": 1400}
      evicted: ["0x00000000000000000000000000000000000000a4", "0x00000000000000000000000000000000000000a5"]
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1300}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a1": 1200, "0x00000000000000000000000000000000000000a2": 1400, "0x00000000000000000000000000000000000000a3": 1300}
      evicted: ["0x00000000000000000000000000000000000000a4", "0x00000000000000000000000000000000000000a5"]
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: average-of-the-largest-weights
    about: "The weight sum may pass 2^40, and the average is still exact."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1099511627775, "0x00000000000000000000000000000000000000a2": 1099511627775, "0x00000000000000000000000000000000000000a3": 1099511627774}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a4", expect: {outcome: ok, weight: 1099511627774}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7200
      last_registration: 7200
      relays:
        "0x00000000000000000000000000000000000000a1": 1099511627775
        "0x00000000000000000000000000000000000000a2": 1099511627775
        "0x00000000000000000000000000000000000000a3": 1099511627774
        "0x00000000000000000000000000000000000000a4": 1099511627774
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: average-of-the-smallest-weights
    about: "A newcomer can get the weight 1."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 2}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a1": 1, "0x00000000000000000000000000000000000000a2": 2, "0x00000000000000000000000000000000000000a3": 1}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: target-registers
    about: "A new target has its reward and nothing else."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_target, target: "0x00000000000000000000000000000000000000b2", reward: "7", expect: {outcome: ok}, rules: [RELAY-REGISTER-TARGET]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "0", reward: "7", window: [], results: {}}
  - name: target-without-reward
    about: "A target whose fields are all zero exists."
    pre: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {}}
    steps:
      - {op: register_target, target: "0x00000000000000000000000000000000000000b1", reward: "0", expect: {outcome: ok}, rules: [RELAY-REGISTER-TARGET]}
      - {op: register_target, target: "0x00000000000000000000000000000000000000b1", reward: "5", expect: {outcome: already_registered}, rules: [RELAY-NEW-TARGET]}
    post: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "0", window: [], results: {}}}}
  - name: target-registers-twice
    about: "Registering again resets neither reward, balance, window nor results."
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}
    steps:
      - {op: register_target, target: "0x00000000000000000000000000000000000000b1", reward: "99", expect: {outcome: already_registered}, rules: [RELAY-NEW-TARGET]}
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
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}
  - name: largest-reward
    about: "A reward of 2^256 - 1 is accepted, and is not counted as funds."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: register_target
        target: "0x00000000000000000000000000000000000000b2"
        reward: "115792089237316195423570985008687907853269984665640564039457584007913129639935"
        expect: {outcome: ok}
        rules: [RELAY-REGISTER-TARGET]
      - {op: fund, target: "0x00000000000000000000000000000000000000b2", amount: "1", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "1", reward: "115792089237316195423570985008687907853269984665640564039457584007913129639935", window: [], results: {}}
  - name: targets-do-not-wait
    about: "The interval does not hold for targets."
    pre:
      time: 3600
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_target, target: "0x00000000000000000000000000000000000000b2", reward: "1", expect: {outcome: ok}, rules: [RELAY-REGISTER-TARGET]}
      - {op: register_target, target: "0x01000000000000000000000000000000000000b1", reward: "2", expect: {outcome: ok}, rules: [RELAY-REGISTER-TARGET]}
    post:
      time: 3600
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "0", reward: "1", window: [], results: {}}
        "0x01000000000000000000000000000000000000b1": {balance: "0", reward: "2", window: [], results: {}}
  - name: target-does-not-delay-relays
    about: "Registering a target does not start the interval."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_target, target: "0x00000000000000000000000000000000000000b2", reward: "1", expect: {outcome: ok}, rules: [RELAY-REGISTER-TARGET]}
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
    post:
      time: 7200
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000, "0x00000000000000000000000000000000000000a3": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "0", reward: "1", window: [], results: {}}
  - name: zero-address-as-target
    about: "The zero address can be a target."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_target, target: "0x0000000000000000000000000000000000000000", reward: "1", expect: {outcome: ok}, rules: [RELAY-REGISTER-TARGET]}
      - {op: fund, target: "0x0000000000000000000000000000000000000000", amount: "5", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x0000000000000000000000000000000000000000": {balance: "5", reward: "1", window: [], results: {}}
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
