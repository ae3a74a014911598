# A suspicion takes `suspicion_percent`% of a weight, with the loss rounded down.
format: 1
ruleset: relay
names:
  alice: "0x00000000000000000000000000000000000000a1"
  bob: "0x00000000000000000000000000000000000000a2"
  cleo: "0x00000000000000000000000000000000000000a3"
  shop: "0x00000000000000000000000000000000000000b1"
  game: "0x00000000000000000000000000000000000000b2"
  nowhere: "0x00000000000000000000000000000000000000bf"
  carol: null
let:
  once: 1000 - 1000 * suspicion_percent / 100
  twice: once - once * suspicion_percent / 100
  # The lowest weight that loses anything.
  lowest: ceil(100, suspicion_percent)
  share: "'tenth' if suspicion_percent == 10 else 'share'"
defs:
  id1: &id1 "0x0000000000000000000000000000000000000000000000000000000000000001"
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
  - name: suspicion-takes-a-tenth
    about: A suspicion takes a weight of 1000 to $(once), and touches no other.
    pre: *start
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(once)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(once), bob: 1000}, evicted: []}

  - name: fourth-rounds-the-loss-down
    about: >-
      Four suspicions leave $(once), $(twice), $(thrice) and $(last), since the last loss of
      $(hundredths / 100).$(hundredths / 10 % 10)$(hundredths % 10 if hundredths % 10 > 0 else '') is rounded down.
    let:
      thrice: twice - twice * suspicion_percent / 100
      last: thrice - thrice * suspicion_percent / 100
      hundredths: thrice * suspicion_percent
      # Light enough to keep alice in the pool.
      other: min(1000, last * (2 * eviction_divisor - 1))
    pre: {<<: *start, relays: {alice: 1000, bob: $(other)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(once)}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(twice)}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(thrice)}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(last)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(last), bob: $(other)}, evicted: []}

  - name: weight-of-11
    about: A weight of $(lowest + 1) loses 1.
    pre: {<<: *start, relays: {alice: $(lowest + 1)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowest)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(lowest)}, evicted: []}

  - name: weight-of-10
    about: A weight of $(lowest) is the lowest that loses anything.
    pre: {<<: *start, relays: {alice: $(lowest)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowest - 1)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(lowest - 1)}, evicted: []}

  - name: weight-of-9
    about: A weight of $(lowest - 1) loses nothing, and the only relay is never evicted.
    pre: {<<: *start, relays: {alice: $(lowest - 1)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowest - 1)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(lowest - 1)}, evicted: []}

  - name: weight-of-1
    about: A weight of 1 stays 1.
    pre: {<<: *start, relays: {alice: 1}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 1}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 1}, evicted: []}

  - name: loss-of-nearly-two
    about: A loss of $(hundredths / 100).$(hundredths / 10 % 10)$(hundredths % 10 if hundredths % 10 > 0 else '') is 1.
    let: {weight: "ceil(200, suspicion_percent) - 1", hundredths: weight * suspicion_percent}
    pre: {<<: *start, relays: {alice: $(weight)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(weight - 1)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(weight - 1)}, evicted: []}

  - name: loss-with-a-half
    about: >-
      A loss of $(hundredths / 100).$(hundredths / 10 % 10)$(hundredths % 10 if hundredths % 10 > 0 else '') is
      $(hundredths / 100).
    let:
      # An odd loss and a half, or the nearest over it. The hundredths of a loss, modulo 200, are multiples of `step`.
      step: 200 / (least n from 1 to 200 where n * suspicion_percent % 200 == 0)
      weight: least w from 1015 to 1215 where w * suspicion_percent % 200 == ceil(150, step) * step
      hundredths: weight * suspicion_percent
    pre: {<<: *start, relays: {alice: $(weight)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(weight - hundredths / 100)},
         rule: RELAY-SUSPICION}
    post: {relays: {alice: $(weight - hundredths / 100)}, evicted: []}

  - name: weight-past-24-bits
    about: The loss is exact where a 32-bit float is not.
    let:
      # The highest weight that loses 2^24 + 1.
      loss: 2^24 + 1
      weight: ceil(100 * (loss + 1), suspicion_percent) - 1
    pre: {<<: *start, relays: {alice: $(weight)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(weight - loss)},
         rule: RELAY-SUSPICION}
    post: {relays: {alice: $(weight - loss)}, evicted: []}

  - name: product-passes-32-bits
    about: The weight times $(suspicion_percent) does not wrap at 2^32.
    let: {weight: "ceil(2^32, suspicion_percent)", lowered: weight - weight * suspicion_percent / 100}
    pre: {<<: *start, relays: {alice: $(weight)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowered)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(lowered)}, evicted: []}

  - name: largest-weight
    about: A weight of 2^40 - 1 loses its exact $(share), rounded down.
    let: {weight: 2^40 - 1, lowered: weight - weight * suspicion_percent / 100}
    pre: {<<: *start, relays: {alice: $(weight)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowered)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(lowered)}, evicted: []}

  - name: loss-is-of-the-own-weight
    about: The loss is a $(share) of the weight of the suspect, not of the average.
    let: {lowered: 2000 - 2000 * suspicion_percent / 100}
    pre: {<<: *start, relays: {alice: 1000, bob: 2000}}
    steps:
      - {op: suspect, target: shop, relay: bob, expect: {outcome: ok, weight: $(lowered)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 1000, bob: $(lowered)}, evicted: []}

  - name: suspicions-of-two-targets-add-up
    about: All targets act on the one pool, even a target with no funds and no calls.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50}, game: {}}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(once)}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: $(twice)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(twice), bob: 1000}, evicted: []}

  - name: suspicion-takes-no-earnings
    about: A suspicion leaves earnings, records and results alone.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: alice, time: 7000, count: 1}]
          results: {carol: {*id1 : "0xaa"}}
      earnings: {alice: 21050}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(once)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(once), bob: 1000}, evicted: [], earnings: {alice: 21050}}

  - name: conversion-then-suspicion
    about: The loss is taken from the weight with its bonus.
    pre: {<<: *start, relays: {alice: $(1000 - conversion_bonus), bob: 1000}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(once)}, rule: RELAY-SUSPICION}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: $(once), bob: 1000}
      evicted: []

  - name: suspicion-by-an-unknown-target
    about: Only a registered target can suspect.
    pre: *start
    steps:
      - {op: suspect, target: nowhere, relay: alice, expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}
    post: {relays: {alice: 1000, bob: 1000}, evicted: []}

  - name: suspicion-of-an-unknown-relay
    about: A relay outside the pool is neither added nor evicted.
    pre: *start
    steps:
      - {op: suspect, target: shop, relay: cleo, expect: {outcome: unknown_relay}, rule: RELAY-SUSPECT-IN-POOL}
    post: {relays: {alice: 1000, bob: 1000}, evicted: []}

  - name: suspicion-of-an-evicted-relay
    about: An evicted relay is unknown to a suspicion.
    pre: {<<: *start, evicted: [cleo]}
    steps:
      - {op: suspect, target: shop, relay: cleo, expect: {outcome: unknown_relay}, rule: RELAY-SUSPECT-IN-POOL}
    post: {relays: {alice: 1000, bob: 1000}, evicted: [cleo]}

  - name: unknown-target-before-unknown-relay
    about: A suspicion checks the target first, unlike a call.
    pre: *start
    steps:
      - {op: suspect, target: nowhere, relay: cleo, expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}
    post: {relays: {alice: 1000, bob: 1000}, evicted: []}
