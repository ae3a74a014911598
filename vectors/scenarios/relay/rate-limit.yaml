# A call is accepted only if count * w * 100 < w_i * window * (100 + tolerance_percent), with the count taken before the
# call.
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
let:
  allowance: window * (100 + tolerance_percent)
  limit: ceil(allowance, 200)
  # With these weights alice is exactly on her limit at `limit` records. Equal weights do that only if it is whole.
  is_level: allowance % 200 == 0
  own: 1000 if is_level else 100 * limit
  other: 1000 if is_level else allowance - own
  equal: "'equal' if is_level else 'nearly equal'"
  largest: 2^40 - 1
  # What 64-bit floats make of a case is known only for these numbers.
  floats_known: window == 10000 and tolerance_percent == 10
  due: 3600 + registration_interval
defs:
  # Weights that add up to 2000 and give alice `share` of it, or the nearest that put her limit on a whole `count`. A
  # window must have room for that count.
  weighted: &weighted
    count: min(window, ceil(share * allowance, 200000))
    is_exact: count * 200000 == share * allowance
    weight: share if is_exact else 100 * count
    rival: 2000 - share if is_exact else allowance - weight
    percent: (200 * weight / (weight + rival) + 1) / 2
    roughly: "'' if percent * (weight + rival) == 100 * weight else 'about '"
  thirds: &thirds
    # The third weight keeps the limit's fraction between a half and three quarters.
    third: least w from 1000 to 3000 where 40 * allowance / (2000 + w) % 4 == 2
    hundredths: (2000 * allowance / (2000 + third) + 1) / 2
    count: 10 * allowance / (2000 + third)
  scaled_up: &scaled_up
    scale: largest / (100 * limit)
    weight: largest if is_level else scale * 100 * limit
    rival: largest if is_level else scale * (allowance - 100 * limit)
  id1: &id1 "0x0000000000000000000000000000000000000000000000000000000000000001"
  id2: &id2 "0x0000000000000000000000000000000000000000000000000000000000000002"
  start: &start
    time: 7200
    last_registration: 3600
    relays: {alice: $(own), bob: $(other)}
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
    about: One of two $(equal) relays is accepted with $(limit - 1) records, all of one time.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit - 1)}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit - 1)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: on-the-limit
    about: One of two $(equal) relays is refused with $(limit) records.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}]
      targets/shop/results: {}
      earnings: {}

  - name: just-over-the-limit
    about: One of two $(equal) relays is refused with $(limit + 1) records.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit + 1)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit + 1)}]
      targets/shop/results: {}
      earnings: {}

  - name: on-the-limit-over-a-span-of-three
    about: >-
      A relay is refused with $(limit) records over 3 seconds, which the paper's formula
      $('accepts' if floats_known else 'may accept') in 64-bit floats.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: bob, time: 6997, count: $(window - limit)}, {relay: alice, time: 7000, count: $(limit)}]
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window:
        - {relay: bob, time: 6997, count: $(window - limit)}
        - {relay: alice, time: 7000, count: $(limit)}
      targets/shop/results: {}
      earnings: {}

  - name: span-of-zero
    about: A full window whose records all have the present time still accepts a relay under its limit.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window:
            - {relay: bob, time: 7200, count: $(window - limit + 1)}
            - {relay: alice, time: 7200, count: $(limit - 1)}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 978950
      targets/shop/window:
        - {relay: bob, time: 7200, count: $(window - limit)}
        - {relay: alice, time: 7200, count: $(limit)}
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: call-reaches-the-limit
    about: An accepted call counts against the next one.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit - 1)}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, call_id: *id2, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit - 1)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: fractional-limit-is-not-rounded-down
    about: >-
      A limit of $(hundredths / 100).$(hundredths / 10 % 10)$(hundredths % 10) admits a relay with $(count) records.
    let: *thirds
    pre:
      <<: *start
      relays: {alice: 1000, bob: 1000, cleo: $(third)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count)}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(count)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: just-over-a-fractional-limit
    about: >-
      A limit of $(hundredths / 100).$(hundredths / 10 % 10)$(hundredths % 10) refuses a relay with $(count + 1)
      records.
    let: *thirds
    pre:
      <<: *start
      relays: {alice: 1000, bob: 1000, cleo: $(third)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count + 1)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(count + 1)}]
      targets/shop/results: {}
      earnings: {}

  - name: small-fraction-is-not-rounded-away
    about: >-
      A limit of $(hundredths / 100).$(hundredths / 10 % 10)$(hundredths % 10) admits a relay with $(count) records.
    let:
      # The seventh weight keeps the limit's fraction between a quarter and a half.
      seventh: least w from 1000 to 3000 where 40 * allowance / (6000 + w) % 4 == 1
      hundredths: (2000 * allowance / (6000 + seventh) + 1) / 2
      count: 10 * allowance / (6000 + seventh)
    pre:
      <<: *start
      relays: {alice: 1000, bob: 1000, cleo: 1000, dave: 1000, erin: 1000, fred: 1000, gina: $(seventh)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count)}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(count)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: light-relay-under-its-limit
    about: A relay with $(roughly)$(percent)% of the weight is accepted with $(count - 1) records.
    let: {share: 600, <<: *weighted}
    pre:
      <<: *start
      relays: {alice: $(weight), bob: $(rival)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count - 1)}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(count - 1)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: light-relay-on-its-limit
    about: A relay with $(roughly)$(percent)% of the weight is refused with $(count) records.
    let: {share: 600, <<: *weighted}
    pre:
      <<: *start
      relays: {alice: $(weight), bob: $(rival)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(count)}]
      targets/shop/results: {}
      earnings: {}

  - name: heavy-relay-under-its-limit
    about: A relay with $(roughly)$(percent)% of the weight is accepted with $(count - 1) records.
    let: {share: 1400, <<: *weighted}
    pre:
      <<: *start
      relays: {alice: $(weight), bob: $(rival)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count - 1)}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(count - 1)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: heavy-relay-on-its-limit
    about: A relay with $(roughly)$(percent)% of the weight is refused with $(count) records.
    let: {share: 1400, <<: *weighted}
    pre:
      <<: *start
      relays: {alice: $(weight), bob: $(rival)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(count)}]
      targets/shop/results: {}
      earnings: {}

  - name: only-relay-is-never-limited
    about: The only relay is accepted even when it fills the window.
    pre:
      <<: *start
      relays: {alice: 1}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(window)}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(window - 1)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  # What is counted.
  - name: all-runs-count
    about: The records of a relay are summed over all its runs.
    let: {early: limit * 4 / 11}
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window:
            - {relay: alice, time: 1, count: $(early)}
            - {relay: bob, time: 2, count: 1}
            - {relay: alice, time: 3, count: $(limit - early - 1)}
            - {relay: bob, time: 4, count: 1}
            - {relay: alice, time: 5, count: 1}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window:
        - {relay: alice, time: 1, count: $(early)}
        - {relay: bob, time: 2, count: 1}
        - {relay: alice, time: 3, count: $(limit - early - 1)}
        - {relay: bob, time: 4, count: 1}
        - {relay: alice, time: 5, count: 1}
      targets/shop/results: {}
      earnings: {}

  - name: others-are-not-limited
    about: A relay at its limit holds no other back.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}}
    steps:
      - {<<: *call, relay: bob, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}, {relay: bob, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {bob: 21050}

  - name: limit-is-per-target
    about: Records at one target do not count at another.
    pre:
      <<: *start
      targets:
        shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}
        game: {balance: 500000, reward: 7}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
      - {<<: *call, target: game, expect: {outcome: ok, paid: 21007},
         rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}]
      targets/shop/results: {}
      earnings: {alice: 21007}
      targets/game/balance: 478993
      targets/game/window: [{relay: alice, time: 7200, count: 1}]
      targets/game/results: {carol: {*id1 : "0x01"}}

  - name: records-do-not-age
    about: Time alone does not lift the limit.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}}
    steps:
      - {op: advance, seconds: 1000000000, rule: RELAY-ADVANCE}
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      time: 1000007200
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}]
      targets/shop/results: {}
      earnings: {}

  - name: records-of-the-evicted-do-not-change-the-limit
    about: The limit is a share of $(window) records, including those of evicted relays.
    let: {left: "min(window * 2 / 5, window - limit)"}
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: cleo, time: 7000, count: $(left)}, {relay: alice, time: 7000, count: $(limit - 1)}]
      evicted: [cleo]
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, call_id: *id2, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 978950
      targets/shop/window:
        - {relay: cleo, time: 7000, count: $(left)}
        - {relay: alice, time: 7000, count: $(limit - 1)}
        - {relay: alice, time: 7200, count: 1}
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      evicted: [cleo]

  - name: bonus-comes-after-the-check
    about: A conversion is judged by the weight before its bonus.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}]
      targets/shop/results: {}
      earnings: {}
      relays: {alice: $(own), bob: $(other)}
      evicted: []

  - name: conversion-raises-the-limit
    about: A conversion at another target lifts the limit, since the pool is shared.
    pre:
      <<: *start
      targets:
        shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}
        game: {balance: 500000, reward: 7}
    steps:
      - {<<: *call, target: game, effect: convert, expect: {outcome: ok, paid: 21007},
         rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/game/balance: 478993
      targets/game/window: [{relay: alice, time: 7200, count: 1}]
      targets/game/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 42057}
      relays: {alice: $(own + conversion_bonus), bob: $(other)}
      evicted: []
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}

  - name: suspicion-lowers-the-limit
    about: A suspicion can put a relay over its limit.
    let:
      weight: 1000
      lowered: weight - weight * suspicion_percent / 100
      # The suspicion must move the limit across a whole number.
      rival: >-
        least w from 1000 to 2000 where ceil(lowered * allowance, 100 * (lowered + w)) * 100 * (weight + w) < weight *
        allowance
      count: ceil(lowered * allowance, 100 * (lowered + rival))
    pre:
      <<: *start
      relays: {alice: $(weight), bob: $(rival)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count)}]}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowered)}, rule: RELAY-SUSPICION}
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      relays: {alice: $(lowered), bob: $(rival)}
      evicted: []
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(count)}]
      targets/shop/results: {}
      earnings: {}

  - name: newcomer-lowers-the-limit
    about: A new relay takes its share from the others.
    let: {count: "ceil(allowance, 300)"}
    pre:
      <<: *start
      time: $(due)
      relays: {alice: 1000, bob: 1000}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: $(due - 200), count: $(count)}]}}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      relays: {alice: 1000, bob: 1000, cleo: 1000}
      last_registration: $(due)
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: $(due - 200), count: $(count)}]
      targets/shop/results: {}
      earnings: {}

  - name: eviction-raises-the-limit
    about: The weight of an evicted relay leaves the sum.
    let:
      # The lowest weight that is not under the eviction line.
      light: ceil(own + other, 3 * eviction_divisor - 1)
    pre:
      <<: *start
      relays: {alice: $(own), bob: $(other), cleo: $(light)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit - 1)}]}}
    steps:
      - {op: suspect, target: shop, relay: cleo,
         expect: {outcome: ok, weight: $(light - light * suspicion_percent / 100)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      relays: {alice: $(own), bob: $(other)}
      evicted: [cleo]
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit - 1)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  # Arithmetic.
  - name: products-pass-32-bits
    about: A left side past 2^32 does not wrap under the right side.
    let:
      # The right side stays under 2^32, and a window has room for the count that takes the left side past it.
      weight: max(33 * 10^8 / allowance, ceil(2^32, 200 * window))
      count: ceil(2^32, 200 * weight)
    pre:
      <<: *start
      relays: {alice: $(weight), bob: $(weight)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(count)}]
      targets/shop/results: {}
      earnings: {}

  - name: largest-weights-under-the-limit
    about: The limit admits $(limit - 1) records at weights $('of' if is_level else 'near') 2^40 - 1.
    let: *scaled_up
    pre:
      <<: *start
      relays: {alice: $(weight), bob: $(rival)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit - 1)}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit - 1)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: largest-weights-on-the-limit
    about: The limit refuses $(limit) records at weights $('of' if is_level else 'near') 2^40 - 1.
    let: *scaled_up
    pre:
      <<: *start
      relays: {alice: $(weight), bob: $(rival)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}]
      targets/shop/results: {}
      earnings: {}

  - name: margin-too-small-for-floats
    about: >-
      The two sides differ by $(margin) in about 2^$(bits), which 64-bit floats
      $('take' if floats_known else 'may take') for equal.
    let:
      # The least by which the sides can differ: the greatest common divisor of `allowance` and 100.
      margin: 100 / (least n from 1 to 100 where n * allowance % 100 == 0)
      # The first count from 49.35% of the allowance that shares no factor with it or with 10.
      near: ceil(5429 * allowance, 1100000)
      count: >-
        least n from near to near + 100
        where (least d from 2 to n + 1 where d > n or (n % d == 0 and 10 * allowance % d == 0)) > n
      # Solves weight * allowance = margin, first modulo the count and then modulo 100 times the count.
      partial: least w from 1061260042146 to 1061260042146 + count where w * allowance % count == margin % count
      turns: least n from 0 to 99 where (partial + n * count) * allowance % (100 * count) == margin
      weight: partial + turns * count
      rival: weight * allowance / (100 * count) - weight
      bits: least n from 1 to 99 where 2^(n + 1) > weight * allowance
    pre:
      <<: *start
      relays: {alice: $(weight), bob: $(rival)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count)}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-RATE-LIMIT, RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(count)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: on-the-limit-where-floats-accept
    about: >-
      A count of $(count) is exactly on the limit, but $('under' if floats_known else 'may be under') the weight share
      times $(window) times $(factor / 100).$(factor / 10 % 10)$(factor % 10 if factor % 10 > 0 else '') in 64-bit
      floats.
    let: {share: 546, <<: *weighted, factor: 100 + tolerance_percent}
    pre:
      <<: *start
      relays: {alice: $(weight), bob: $(rival)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(count)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(count)}]
      targets/shop/results: {}
      earnings: {}

  - name: product-passes-63-bits
    about: A left side past 2^63 does not turn negative.
    let: {size: "max(2, ceil(2^63, 100 * window * largest))"}
    pre:
      <<: *start
      relays: {alice: $(largest), for n from 1 to size - 1: {"0x$hex20(4096 + n)": $(largest)}}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(window)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(window)}]
      targets/shop/results: {}
      earnings: {}

  - name: product-passes-64-bits
    about: A left side past 2^64 does not wrap under the right side.
    let: {size: "max(2, ceil(2^64, 100 * window * largest))"}
    pre:
      <<: *start
      relays: {alice: $(largest), for n from 1 to size - 1: {"0x$hex20(4096 + n)": $(largest)}}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(window)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(window)}]
      targets/shop/results: {}
      earnings: {}
