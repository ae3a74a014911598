# A call is accepted only if count * w * 100 < w_i * 10000 * 110, with the count taken before the call.
format: 1
ruleset: relay
names:
  alice: "0x00000000000000000000000000000000000000a1"
  bob: "0x00000000000000000000000000000000000000a2"
  cleo: "0x00000000000000000000000000000000000000a3"
  dave: "0x00000000000000000000000000000000000000a4"
  erin: "0x00000000000000000000000000000000000000a5"
  fred: "0x00000000000000000000000000000000000000a6"
  gina: "0x00000000000000000000000000000000000000a7"
  shop: "0x00000000000000000000000000000000000000b1"
  game: "0x00000000000000000000000000000000000000b2"
  r01: "0x0000000000000000000000000000000000001001"
  r02: "0x0000000000000000000000000000000000001002"
  r03: "0x0000000000000000000000000000000000001003"
  r04: "0x0000000000000000000000000000000000001004"
  r05: "0x0000000000000000000000000000000000001005"
  r06: "0x0000000000000000000000000000000000001006"
  r07: "0x0000000000000000000000000000000000001007"
  r08: "0x0000000000000000000000000000000000001008"
  r09: "0x0000000000000000000000000000000000001009"
  r10: "0x000000000000000000000000000000000000100a"
  r11: "0x000000000000000000000000000000000000100b"
  r12: "0x000000000000000000000000000000000000100c"
  r13: "0x000000000000000000000000000000000000100d"
  r14: "0x000000000000000000000000000000000000100e"
  r15: "0x000000000000000000000000000000000000100f"
  r16: "0x0000000000000000000000000000000000001010"
  carol: null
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
  # The boundary.
  - name: just-under-the-limit
    about: One of two equal relays is accepted with 5499 records, all of one time.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5499}]}}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 5499}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: on-the-limit
    about: One of two equal relays is refused with 5500 records.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5500}]}}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 5500}]
      targets/shop/results: {}
      earnings: {}

  - name: just-over-the-limit
    about: One of two equal relays is refused with 5501 records.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5501}]}}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 5501}]
      targets/shop/results: {}
      earnings: {}

  - name: on-the-limit-over-a-span-of-three
    about: A relay is refused with 5500 records over 3 seconds, which the paper's formula accepts in 64-bit floats.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: bob, time: 6997, count: 4500}, {relay: alice, time: 7000, count: 5500}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: bob, time: 6997, count: 4500}, {relay: alice, time: 7000, count: 5500}]
      targets/shop/results: {}
      earnings: {}

  - name: span-of-zero
    about: A full window whose records all have the present time still accepts a relay under its limit.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: bob, time: 7200, count: 4501}, {relay: alice, time: 7200, count: 5499}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: bob, time: 7200, count: 4500}, {relay: alice, time: 7200, count: 5500}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: call-reaches-the-limit
    about: An accepted call counts against the next one.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5499}]}}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, call_id: *id2, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 5499}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: fractional-limit-is-not-rounded-down
    about: A limit of 3666.67 admits a relay with 3666 records.
    pre:
      <<: *start
      relays: {alice: 1000, bob: 1000, cleo: 1000}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 3666}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 3666}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: just-over-a-fractional-limit
    about: A limit of 3666.67 refuses a relay with 3667 records.
    pre:
      <<: *start
      relays: {alice: 1000, bob: 1000, cleo: 1000}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 3667}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 3667}]
      targets/shop/results: {}
      earnings: {}

  - name: small-fraction-is-not-rounded-away
    about: A limit of 1571.43 admits a relay with 1571 records.
    pre:
      <<: *start
      relays: {alice: 1000, bob: 1000, cleo: 1000, dave: 1000, erin: 1000, fred: 1000, gina: 1000}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 1571}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 1571}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: light-relay-under-its-limit
    about: A relay with 30% of the weight is accepted with 3299 records.
    pre:
      <<: *start
      relays: {alice: 600, bob: 1400}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 3299}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 3299}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: light-relay-on-its-limit
    about: A relay with 30% of the weight is refused with 3300 records.
    pre:
      <<: *start
      relays: {alice: 600, bob: 1400}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 3300}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 3300}]
      targets/shop/results: {}
      earnings: {}

  - name: heavy-relay-under-its-limit
    about: A relay with 70% of the weight is accepted with 7699 records.
    pre:
      <<: *start
      relays: {alice: 1400, bob: 600}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 7699}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 7699}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: heavy-relay-on-its-limit
    about: A relay with 70% of the weight is refused with 7700 records.
    pre:
      <<: *start
      relays: {alice: 1400, bob: 600}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 7700}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 7700}]
      targets/shop/results: {}
      earnings: {}

  - name: only-relay-is-never-limited
    about: The only relay is accepted even when it fills the window.
    pre:
      <<: *start
      relays: {alice: 1}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 10000}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 9999}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  # What is counted.
  - name: all-runs-count
    about: The records of a relay are summed over all its runs.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 1, count: 2000}, {relay: bob, time: 2, count: 1}, {relay: alice, time: 3, count: 3499}, {relay: bob, time: 4, count: 1}, {relay: alice, time: 5, count: 1}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 1, count: 2000}, {relay: bob, time: 2, count: 1}, {relay: alice, time: 3, count: 3499}, {relay: bob, time: 4, count: 1}, {relay: alice, time: 5, count: 1}]
      targets/shop/results: {}
      earnings: {}

  - name: others-are-not-limited
    about: A relay at its limit holds no other back.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5500}]}}}
    steps:
      - {<<: *call, relay: bob, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 5500}, {relay: bob, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {bob: 21050}

  - name: limit-is-per-target
    about: Records at one target do not count at another.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5500}]}, game: {balance: 500000, reward: 7}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
      - {<<: *call, target: game, expect: {outcome: ok, paid: 21007}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 5500}]
      targets/shop/results: {}
      earnings: {alice: 21007}
      targets/game/balance: 478993
      targets/game/window: [{relay: alice, time: 7200, count: 1}]
      targets/game/results: {carol: {*id1 : "0x01"}}

  - name: records-do-not-age
    about: Time alone does not lift the limit.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5500}]}}}
    steps:
      - {op: advance, seconds: 1000000000, rule: RELAY-ADVANCE}
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      time: 1000007200
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 5500}]
      targets/shop/results: {}
      earnings: {}

  - name: records-of-the-evicted-do-not-change-the-limit
    about: The limit is a share of 10000 records, including those of evicted relays.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: cleo, time: 7000, count: 4000}, {relay: alice, time: 7000, count: 5499}]}}
      evicted: [cleo]
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, call_id: *id2, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: cleo, time: 7000, count: 4000}, {relay: alice, time: 7000, count: 5499}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      evicted: [cleo]

  - name: bonus-comes-after-the-check
    about: A conversion is judged by the weight before its bonus.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5500}]}}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 5500}]
      targets/shop/results: {}
      earnings: {}
      relays: {alice: 1000, bob: 1000}
      evicted: []

  - name: conversion-raises-the-limit
    about: A conversion at another target lifts the limit, since the pool is shared.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5500}]}, game: {balance: 500000, reward: 7}}
    steps:
      - {<<: *call, target: game, effect: convert, expect: {outcome: ok, paid: 21007}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/game/balance: 478993
      targets/game/window: [{relay: alice, time: 7200, count: 1}]
      targets/game/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 42057}
      relays: {alice: 1002, bob: 1000}
      evicted: []
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 5500}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}

  - name: suspicion-lowers-the-limit
    about: A suspicion can put a relay over its limit.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5211}]}}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 900}, rule: RELAY-SUSPICION}
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      relays: {alice: 900, bob: 1000}
      evicted: []
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 5211}]
      targets/shop/results: {}
      earnings: {}

  - name: newcomer-lowers-the-limit
    about: A new relay takes its share from the others.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 3667}]}}}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      relays: {alice: 1000, bob: 1000, cleo: 1000}
      last_registration: 7200
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 3667}]
      targets/shop/results: {}
      earnings: {}

  - name: eviction-raises-the-limit
    about: The weight of an evicted relay leaves the sum.
    pre:
      <<: *start
      relays: {alice: 1000, bob: 1000, cleo: 400}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5499}]}}
    steps:
      - {op: suspect, target: shop, relay: cleo, expect: {outcome: ok, weight: 360}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      relays: {alice: 1000, bob: 1000}
      evicted: [cleo]
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 5499}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  # Arithmetic.
  - name: products-pass-32-bits
    about: A left side past 2^32 does not wrap under the right side.
    pre:
      <<: *start
      relays: {alice: 3000, bob: 3000}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 7159}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 7159}]
      targets/shop/results: {}
      earnings: {}

  - name: largest-weights-under-the-limit
    about: The limit admits 5499 records at weights of 2^40 - 1.
    pre:
      <<: *start
      relays: {alice: 1099511627775, bob: 1099511627775}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5499}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 5499}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: largest-weights-on-the-limit
    about: The limit refuses 5500 records at weights of 2^40 - 1.
    pre:
      <<: *start
      relays: {alice: 1099511627775, bob: 1099511627775}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5500}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 5500}]
      targets/shop/results: {}
      earnings: {}

  - name: margin-too-small-for-floats
    about: The two sides differ by 100 in about 2^60, which 64-bit floats take for equal.
    pre:
      <<: *start
      relays: {alice: 1061260042146, bob: 1089018179185}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5429}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 5429}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: on-the-limit-where-floats-accept
    about: A count of 3003 is exactly on the limit, but under the weight share times 10000 times 1.1 in 64-bit floats.
    pre:
      <<: *start
      relays: {alice: 546, bob: 1454}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 3003}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 3003}]
      targets/shop/results: {}
      earnings: {}

  - name: product-passes-63-bits
    about: A left side past 2^63 does not turn negative.
    pre:
      <<: *start
      relays: {alice: 1099511627775, r01: 1099511627775, r02: 1099511627775, r03: 1099511627775, r04: 1099511627775, r05: 1099511627775, r06: 1099511627775, r07: 1099511627775, r08: 1099511627775}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 10000}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 10000}]
      targets/shop/results: {}
      earnings: {}

  - name: product-passes-64-bits
    about: A left side past 2^64 does not wrap under the right side.
    pre:
      <<: *start
      relays: {alice: 1099511627775, r01: 1099511627775, r02: 1099511627775, r03: 1099511627775, r04: 1099511627775, r05: 1099511627775, r06: 1099511627775, r07: 1099511627775, r08: 1099511627775, r09: 1099511627775, r10: 1099511627775, r11: 1099511627775, r12: 1099511627775, r13: 1099511627775, r14: 1099511627775, r15: 1099511627775, r16: 1099511627775}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 10000}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: 10000}]
      targets/shop/results: {}
      earnings: {}
