# Written by refstep, which replaces it only while this checksum holds: 5d3ee0bc0fb47e1e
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
  "0x00000000000000000000000000000000000000bf": nowhere
  "0x00000000000000000000000000000000000000b1": shop
cases:
  - name: suspicion-takes-a-tenth
    about: "A suspicion takes a weight of 1000 to 900, and touches no other."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 900}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 900, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: fourth-rounds-the-loss-down
    about: "Four suspicions leave 900, 810, 729 and 657, since the last loss of 72.9 is rounded down."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 900}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 810}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 729}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 657}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 657, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: weight-of-11
    about: "A weight of 11 loses 1."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 11}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 10}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 10}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: weight-of-10
    about: "A weight of 10 is the lowest that loses anything."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 10}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 9}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 9}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: weight-of-9
    about: "A weight of 9 loses nothing, and the only relay is never evicted."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 9}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 9}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 9}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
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
  - name: loss-of-nearly-two
    about: "A loss of 1.9 is 1."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 19}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 18}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 18}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: loss-with-a-half
    about: "A loss of 101.5 is 101."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1015}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 914}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 914}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: weight-past-24-bits
    about: "The loss is exact where a 32-bit float is not."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 167772179}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 150994962}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 150994962}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: product-passes-32-bits
    about: "The weight times 10 does not wrap at 2^32."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 429496730}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 386547057}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 386547057}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: largest-weight
    about: "A weight of 2^40 - 1 loses its exact tenth, rounded down."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1099511627775}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 989560464998}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 989560464998}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: loss-is-of-the-own-weight
    about: "The loss is a tenth of the weight of the suspect, not of the average."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 2000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a2", expect: {outcome: ok, weight: 1800}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1800}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: suspicions-of-two-targets-add-up
    about: "All targets act on the one pool, even a target with no funds and no calls."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "0", reward: "0", window: [], results: {}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 900}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 810}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 810, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "0", reward: "0", window: [], results: {}}
  - name: suspicion-takes-no-earnings
    about: "A suspicion leaves earnings, records and results alone."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 900}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 900, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}
  - name: conversion-then-suspicion
    about: "The loss is taken from the weight with its bonus."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 998, "0x00000000000000000000000000000000000000a2": 1000}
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
        effect: convert
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 900}, rules: [RELAY-SUSPICION]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 900, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: suspicion-by-an-unknown-target
    about: "Only a registered target can suspect."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000bf", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: unknown_target}, rules: [RELAY-TARGET-KNOWN]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: suspicion-of-an-unknown-relay
    about: "A relay outside the pool is neither added nor evicted."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: unknown_relay}, rules: [RELAY-SUSPECT-IN-POOL]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: suspicion-of-an-evicted-relay
    about: "An evicted relay is unknown to a suspicion."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: unknown_relay}, rules: [RELAY-SUSPECT-IN-POOL]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: unknown-target-before-unknown-relay
    about: "A suspicion checks the target first, unlike a call."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0x00000000000000000000000000000000000000bf", relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: unknown_target}, rules: [RELAY-TARGET-KNOWN]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
