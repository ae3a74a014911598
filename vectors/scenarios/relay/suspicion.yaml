# A suspicion takes a tenth of a weight, with the loss rounded down.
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
    about: A suspicion takes a weight of 1000 to 900, and touches no other.
    pre: *start
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 900}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 900, bob: 1000}, evicted: []}

  - name: fourth-rounds-the-loss-down
    about: Four suspicions leave 900, 810, 729 and 657, since the last loss of 72.9 is rounded down.
    pre: *start
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 900}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 810}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 729}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 657}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 657, bob: 1000}, evicted: []}

  - name: weight-of-11
    about: A weight of 11 loses 1.
    pre: {<<: *start, relays: {alice: 11}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 10}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 10}, evicted: []}

  - name: weight-of-10
    about: A weight of 10 is the lowest that loses anything.
    pre: {<<: *start, relays: {alice: 10}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 9}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 9}, evicted: []}

  - name: weight-of-9
    about: A weight of 9 loses nothing, and the only relay is never evicted.
    pre: {<<: *start, relays: {alice: 9}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 9}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 9}, evicted: []}

  - name: weight-of-1
    about: A weight of 1 stays 1.
    pre: {<<: *start, relays: {alice: 1}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 1}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 1}, evicted: []}

  - name: loss-of-nearly-two
    about: A loss of 1.9 is 1.
    pre: {<<: *start, relays: {alice: 19}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 18}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 18}, evicted: []}

  - name: loss-with-a-half
    about: A loss of 101.5 is 101.
    pre: {<<: *start, relays: {alice: 1015}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 914}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 914}, evicted: []}

  - name: weight-past-24-bits
    about: The loss is exact where a 32-bit float is not.
    pre: {<<: *start, relays: {alice: 167772179}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 150994962}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 150994962}, evicted: []}

  - name: product-passes-32-bits
    about: The weight times 10 does not wrap at 2^32.
    pre: {<<: *start, relays: {alice: 429496730}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 386547057}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 386547057}, evicted: []}

  - name: largest-weight
    about: A weight of 2^40 - 1 loses its exact tenth, rounded down.
    pre: {<<: *start, relays: {alice: 1099511627775}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 989560464998}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 989560464998}, evicted: []}

  - name: loss-is-of-the-own-weight
    about: The loss is a tenth of the weight of the suspect, not of the average.
    pre: {<<: *start, relays: {alice: 1000, bob: 2000}}
    steps:
      - {op: suspect, target: shop, relay: bob, expect: {outcome: ok, weight: 1800}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 1000, bob: 1800}, evicted: []}

  - name: suspicions-of-two-targets-add-up
    about: All targets act on the one pool, even a target with no funds and no calls.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50}, game: {}}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 900}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 810}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 810, bob: 1000}, evicted: []}

  - name: suspicion-takes-no-earnings
    about: A suspicion leaves earnings, records and results alone.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 1}], results: {carol: {*id1 : "0xaa"}}}}
      earnings: {alice: 21050}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 900}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 900, bob: 1000}, evicted: [], earnings: {alice: 21050}}

  - name: conversion-then-suspicion
    about: The loss is taken from the weight with its bonus.
    pre: {<<: *start, relays: {alice: 998, bob: 1000}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 900}, rule: RELAY-SUSPICION}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: 900, bob: 1000}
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
