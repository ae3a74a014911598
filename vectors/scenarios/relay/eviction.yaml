# After a conversion or a suspicion, every relay with w_i * eviction_divisor * n < w is evicted, until none is left
# under that line.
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
  hugo: "0x00000000000000000000000000000000000000a8"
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
  r17: "0x0000000000000000000000000000000000001011"
  r18: "0x0000000000000000000000000000000000001012"
  r19: "0x0000000000000000000000000000000000001013"
  r20: "0x0000000000000000000000000000000000001014"
  r21: "0x0000000000000000000000000000000000001015"
  r22: "0x0000000000000000000000000000000000001016"
  r23: "0x0000000000000000000000000000000000001017"
  r24: "0x0000000000000000000000000000000000001018"
  r25: "0x0000000000000000000000000000000000001019"
  r26: "0x000000000000000000000000000000000000101a"
  r27: "0x000000000000000000000000000000000000101b"
  r28: "0x000000000000000000000000000000000000101c"
  r29: "0x000000000000000000000000000000000000101d"
  r30: "0x000000000000000000000000000000000000101e"
  r31: "0x000000000000000000000000000000000000101f"
  r32: "0x0000000000000000000000000000000000001020"
  r33: "0x0000000000000000000000000000000000001021"
  r34: "0x0000000000000000000000000000000000001022"
  r35: "0x0000000000000000000000000000000000001023"
  r36: "0x0000000000000000000000000000000000001024"
  r37: "0x0000000000000000000000000000000000001025"
  r38: "0x0000000000000000000000000000000000001026"
  r39: "0x0000000000000000000000000000000000001027"
  r40: "0x0000000000000000000000000000000000001028"
  r41: "0x0000000000000000000000000000000000001029"
  r42: "0x000000000000000000000000000000000000102a"
  r43: "0x000000000000000000000000000000000000102b"
  r44: "0x000000000000000000000000000000000000102c"
  r45: "0x000000000000000000000000000000000000102d"
  r46: "0x000000000000000000000000000000000000102e"
  r47: "0x000000000000000000000000000000000000102f"
  r48: "0x0000000000000000000000000000000000001030"
  r49: "0x0000000000000000000000000000000000001031"
  r50: "0x0000000000000000000000000000000000001032"
  r51: "0x0000000000000000000000000000000000001033"
  r52: "0x0000000000000000000000000000000000001034"
  r53: "0x0000000000000000000000000000000000001035"
  r54: "0x0000000000000000000000000000000000001036"
  r55: "0x0000000000000000000000000000000000001037"
  r56: "0x0000000000000000000000000000000000001038"
  r57: "0x0000000000000000000000000000000000001039"
  r58: "0x000000000000000000000000000000000000103a"
  r59: "0x000000000000000000000000000000000000103b"
  r60: "0x000000000000000000000000000000000000103c"
  r61: "0x000000000000000000000000000000000000103d"
  r62: "0x000000000000000000000000000000000000103e"
  r63: "0x000000000000000000000000000000000000103f"
  r64: "0x0000000000000000000000000000000000001040"
  r65: "0x0000000000000000000000000000000000001041"
  r66: "0x0000000000000000000000000000000000001042"
  r67: "0x0000000000000000000000000000000000001043"
  r68: "0x0000000000000000000000000000000000001044"
  r69: "0x0000000000000000000000000000000000001045"
  r70: "0x0000000000000000000000000000000000001046"
  r71: "0x0000000000000000000000000000000000001047"
  r72: "0x0000000000000000000000000000000000001048"
  r73: "0x0000000000000000000000000000000000001049"
  r74: "0x000000000000000000000000000000000000104a"
  r75: "0x000000000000000000000000000000000000104b"
  r76: "0x000000000000000000000000000000000000104c"
  r77: "0x000000000000000000000000000000000000104d"
  r78: "0x000000000000000000000000000000000000104e"
  r79: "0x000000000000000000000000000000000000104f"
  r80: "0x0000000000000000000000000000000000001050"
  r81: "0x0000000000000000000000000000000000001051"
  r82: "0x0000000000000000000000000000000000001052"
  r83: "0x0000000000000000000000000000000000001053"
  r84: "0x0000000000000000000000000000000000001054"
  r85: "0x0000000000000000000000000000000000001055"
  r86: "0x0000000000000000000000000000000000001056"
  r87: "0x0000000000000000000000000000000000001057"
  r88: "0x0000000000000000000000000000000000001058"
  r89: "0x0000000000000000000000000000000000001059"
  r90: "0x000000000000000000000000000000000000105a"
  r91: "0x000000000000000000000000000000000000105b"
  r92: "0x000000000000000000000000000000000000105c"
  r93: "0x000000000000000000000000000000000000105d"
  r94: "0x000000000000000000000000000000000000105e"
  r95: "0x000000000000000000000000000000000000105f"
  r96: "0x0000000000000000000000000000000000001060"
  r97: "0x0000000000000000000000000000000000001061"
  r98: "0x0000000000000000000000000000000000001062"
  r99: "0x0000000000000000000000000000000000001063"
  carol: null
  chris: null
let:
  # In a pool of two, a relay is on the line when the other has `ratio` times its weight.
  ratio: 2 * eviction_divisor - 1
  lowered: 1000 - 1000 * suspicion_percent / 100
  # The decimals of 1 / (2 * eviction_divisor), to two places.
  excess: (100 / eviction_divisor + 1) / 2
  # Beside `survivor` the line is at 333.33, and `doomed` is half a suspicion over it.
  survivor: 1000 * ratio / 3
  doomed: 334 + ceil(334 * suspicion_percent, 200)
  fallen: doomed - doomed * suspicion_percent / 100
  due: 3600 + registration_interval
defs:
  # Suspects one of `size` relays of 1000 unless it is under the line, and keeps its last three weights.
  wear_down: &wear_down
    if last * (size * eviction_divisor - 1) >= 1000 * (size - 1):
      set: {first: second, second: last, last: last - last * suspicion_percent / 100}
  worn: &worn
    first: 0
    second: 0
    last: 1000
    # The number of suspicions has no formula, so `about` gives it only for these numbers.
    is_known: suspicion_percent == 10 and eviction_divisor == 2
  # An idle relay's weight is a multiple of the bonus, so that conversions by its equals put it exactly on the line.
  idle: &idle ceil(1000, conversion_bonus) * conversion_bonus
  # Beside `heavy` and 500, `light` is the lowest weight that is not under the line.
  three: &three {light: "ceil(heavy + 500, 3 * eviction_divisor - 1)"}
  # In a pool of two the sum is just past 2^40.
  large: &large {light: 2^39 / eviction_divisor + 1, heavy: light * ratio}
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
  # The line.
  - name: just-over-the-line
    about: A relay stays when w_i * $(eviction_divisor) * n is one more than w.
    pre: {<<: *start, relays: {alice: 1000, bob: $(lowered * ratio - 1)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowered)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(lowered), bob: $(lowered * ratio - 1)}, evicted: []}

  - name: on-the-line
    about: A relay stays when its chance is exactly 1 / ($(eviction_divisor)n) of the sum after the loss.
    pre: {<<: *start, relays: {alice: 1000, bob: $(lowered * ratio)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowered)}, rule: RELAY-SUSPICION}
    post: {relays: {alice: $(lowered), bob: $(lowered * ratio)}, evicted: []}

  - name: just-under-the-line
    about: >-
      A weight of $(lowered) is under a line of $(lowered).$(excess / 10)$(excess % 10), and the step reports the weight
      it had left.
    pre: {<<: *start, relays: {alice: 1000, bob: $(lowered * ratio + 1)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowered)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: $(lowered * ratio + 1)}, evicted: [alice]}

  - name: conversion-up-to-the-line
    about: A conversion that puts another relay exactly on the line evicts none.
    pre: {<<: *start, relays: {alice: $(1000 * ratio - conversion_bonus), bob: 1000}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: $(1000 * ratio), bob: 1000}
      evicted: []

  - name: conversion-past-the-line
    about: A conversion that puts another relay just under the line evicts it.
    pre: {<<: *start, relays: {alice: $(1000 * ratio - conversion_bonus + 1), bob: 1000}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: $(1000 * ratio + 1)}
      evicted: [bob]

  - name: return-evicts-none
    about: A call that is no conversion leaves a relay on the line in the pool.
    pre: {<<: *start, relays: {alice: $(1000 * ratio), bob: 1000}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: refused-conversion-evicts-none
    about: A refused conversion leaves a relay on the line in the pool.
    pre: {<<: *start, relays: {alice: $(1000 * ratio), bob: 1000}}
    steps:
      - {<<: *call, signature: {signed_by: chris}, effect: convert, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: []
      targets/shop/results: {}
      earnings: {}
      relays: {alice: $(1000 * ratio), bob: 1000}
      evicted: []

  - name: registration-evicts-none
    about: A newcomer leaves a relay on the line in the pool.
    pre: {<<: *start, time: $(due), relays: {alice: $(1000 * ratio), bob: 1000}}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: $(1000 * eviction_divisor)},
         rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: $(1000 * ratio), bob: 1000, cleo: $(1000 * eviction_divisor)}, last_registration: $(due)}

  - name: evicted-do-not-count
    about: The size of the pool leaves out relays that were evicted before.
    pre: {<<: *start, relays: {alice: 1000, bob: $(lowered * ratio + 1)}, evicted: [cleo, dave]}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowered)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: $(lowered * ratio + 1)}, evicted: [alice, cleo, dave]}

  - name: weight-of-one-is-evicted
    about: A line of 1.$(decimals / 10)$(decimals % 10) is not rounded down to 1.
    let:
      # The conversion takes the sum one past the line of a weight of 1. A large bonus needs more relays of that weight.
      size: max(2, ceil(conversion_bonus - 1, eviction_divisor - 1))
      heavy: size * (eviction_divisor - 1) + 2
      decimals: (200 / (size * eviction_divisor) + 1) / 2
    pre:
      <<: *start
      relays: {alice: $(heavy - conversion_bonus), bob: 1, for n from 1 to size - 2: {r$(n / 10)$(n % 10): 1}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: $(heavy)}
      evicted: [bob, {for n from 1 to size - 2: [r$(n / 10)$(n % 10)]}]

  - name: large-weights-on-the-line
    about: A relay exactly on the line stays at weights near 2^40.
    let: *large
    pre: {<<: *start, relays: {alice: $(heavy - conversion_bonus), bob: $(light)}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: $(heavy), bob: $(light)}
      evicted: []

  - name: large-weights-under-the-line
    about: A sum one past the line, and past 2^40, evicts.
    let: *large
    pre: {<<: *start, relays: {alice: $(heavy - conversion_bonus + 1), bob: $(light)}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: $(heavy + 1)}
      evicted: [bob]

  - name: product-passes-32-bits
    about: A product $('of' if wrapped == 0 else 'just past') 2^32 does not wrap to $(wrapped) and evict.
    let: {weight: "ceil(2^31, eviction_divisor)", wrapped: 2 * weight * eviction_divisor - 2^32}
    pre: {<<: *start, relays: {alice: $(weight), bob: $(weight)}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: $(weight + conversion_bonus), bob: $(weight)}
      evicted: []

  # How many suspicions and conversions it takes.
  - name: suspicions-in-a-pool-of-2
    about: >-
      Among 2 relays of 1000 the suspect survives $(10 if is_known else 'some') suspicions, and the next evicts it at
      $(316 if is_known else 'its first weight under the line').
    let: {size: 2, <<: *worn}
    pre:
      <<: *start
      for round from 1 to 1000: *wear_down
      relays: {alice: $(first), bob: 1000}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(second)}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(last)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: 1000}, evicted: [alice]}

  - name: suspicions-in-a-pool-of-3
    about: >-
      Among 3 relays of 1000 the suspect survives $(8 if is_known else 'some') suspicions, and the next evicts it at
      $(389 if is_known else 'its first weight under the line').
    let: {size: 3, <<: *worn}
    pre:
      <<: *start
      for round from 1 to 1000: *wear_down
      relays: {alice: $(first), bob: 1000, cleo: 1000}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(second)}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(last)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: 1000, cleo: 1000}, evicted: [alice]}

  - name: suspicions-in-a-pool-of-5
    about: >-
      Among 5 relays of 1000 the suspect survives $(7 if is_known else 'some') suspicions, and the next evicts it at
      $(432 if is_known else 'its first weight under the line').
    let: {size: 5, <<: *worn}
    pre:
      <<: *start
      for round from 1 to 1000: *wear_down
      relays: {alice: $(first), bob: 1000, cleo: 1000, dave: 1000, erin: 1000}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(second)}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(last)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: 1000, cleo: 1000, dave: 1000, erin: 1000}, evicted: [alice]}

  - name: suspicions-in-a-pool-of-10
    about: >-
      Among 10 relays of 1000 the suspect survives $(7 if is_known else 'some') suspicions, and the next evicts it at
      $(432 if is_known else 'its first weight under the line').
    let: {size: 10, <<: *worn}
    pre:
      <<: *start
      for round from 1 to 1000: *wear_down
      relays: {alice: $(first), for n from 1 to size - 1: {r$(n / 10)$(n % 10): 1000}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(second)}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(last)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {for n from 1 to size - 1: {r$(n / 10)$(n % 10): 1000}}, evicted: [alice]}

  - name: suspicions-in-a-pool-of-100
    about: >-
      Among 100 relays of 1000 the suspect survives $(6 if is_known else 'some') suspicions, and the next evicts it at
      $(480 if is_known else 'its first weight under the line').
    let: {size: 100, <<: *worn}
    pre:
      <<: *start
      for round from 1 to 1000: *wear_down
      relays: {alice: $(first), for n from 1 to size - 1: {r$(n / 10)$(n % 10): 1000}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(second)}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(last)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {for n from 1 to size - 1: {r$(n / 10)$(n % 10): 1000}}, evicted: [alice]}

  - name: idle-relay-in-a-pool-of-2
    about: A relay that drops every call survives $(conversions) conversions by the other, and not $(conversions + 1).
    let: {idle: *idle, conversions: idle * 2 * (eviction_divisor - 1) / conversion_bonus}
    pre: {<<: *start, relays: {alice: $(idle * ratio - conversion_bonus), bob: $(idle)}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {<<: *call, call_id: *id2, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 957900
      targets/shop/window: [{relay: alice, time: 7200, count: 2}]
      targets/shop/results: {carol: {*id1 : "0x01", *id2 : "0x01"}}
      earnings: {alice: 42100}
      relays: {alice: $(idle * ratio + conversion_bonus)}
      evicted: [bob]

  - name: idle-relay-in-a-pool-of-10
    about: A relay that drops every call survives $(conversions) conversions by nine others, and not $(conversions + 1).
    let:
      idle: *idle
      conversions: idle * 10 * (eviction_divisor - 1) / conversion_bonus
      # All conversions but one are shared out evenly, and the spare ones go round from r04.
      busy: idle + (conversions - 1) / 9 * conversion_bonus
      spare: (conversions - 1) % 9
    pre:
      <<: *start
      relays:
        alice: $(busy)
        for n from 1 to 8: &busy
          r0$(n): $(busy + (conversion_bonus if (n + 4) % 8 < spare else 0))
        r09: $(idle)
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {<<: *call, call_id: *id2, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 957900
      targets/shop/window: [{relay: alice, time: 7200, count: 2}]
      targets/shop/results: {carol: {*id1 : "0x01", *id2 : "0x01"}}
      earnings: {alice: 42100}
      relays: {alice: $(busy + 2 * conversion_bonus), for n from 1 to 8: *busy}
      evicted: [r09]

  # Several at once.
  - name: two-in-one-round
    about: One conversion evicts both relays that were on the line.
    let: {heavy: 500 * (3 * eviction_divisor - 2)}
    pre: {<<: *start, relays: {alice: $(heavy), bob: 500, cleo: 500}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: $(heavy + conversion_bonus)}
      evicted: [bob, cleo]

  - name: first-and-last-in-one-round
    about: Relays at both ends of the pool and next to each other go in one round.
    let:
      # A hundredth of the weight that puts four of seven relays on the line at 500.
      part: 5 * (7 * eviction_divisor - 4)
    pre:
      <<: *start
      relays: {alice: 500, bob: 500, cleo: $(35 * part), dave: $(35 * part), erin: $(30 * part), fred: 500, gina: 500}
    steps:
      - {<<: *call, relay: cleo, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: cleo, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {cleo: 21050}
      relays: {cleo: $(35 * part + conversion_bonus), dave: $(35 * part), erin: $(30 * part)}
      evicted: [alice, bob, fred, gina]

  - name: cascade
    about: With weights 350, $(heavy) and 350, evicting the first puts the third under the line.
    let: {heavy: 350 * (3 * eviction_divisor - 2)}
    pre: {<<: *start, relays: {alice: 350, bob: $(heavy), cleo: 350}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(350 - 350 * suspicion_percent / 100)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION, RELAY-CASCADE]}
    post: {relays: {bob: $(heavy)}, evicted: [alice, cleo]}

  - name: cascade-runs-backwards
    about: A cascade reaches a relay with a lower address than the suspect.
    let: {heavy: 350 * (3 * eviction_divisor - 2)}
    pre: {<<: *start, relays: {alice: 350, bob: $(heavy), cleo: 350}}
    steps:
      - {op: suspect, target: shop, relay: cleo, expect: {outcome: ok, weight: $(350 - 350 * suspicion_percent / 100)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION, RELAY-CASCADE]}
    post: {relays: {bob: $(heavy)}, evicted: [alice, cleo]}

  - name: cascade-stops-on-the-line
    about: The second round uses the new sum and size, and keeps a relay exactly on its line.
    let: {heavy: 500 * ratio, <<: *three}
    pre: {<<: *start, relays: {alice: $(light), bob: $(heavy), cleo: 500}}
    steps:
      - {op: suspect, target: shop, relay: alice,
         expect: {outcome: ok, weight: $(light - light * suspicion_percent / 100)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: $(heavy), cleo: 500}, evicted: [alice]}

  - name: cascade-just-under-the-line
    about: The second round evicts a relay that is just under its line.
    let: {heavy: 500 * ratio + 1, <<: *three}
    pre: {<<: *start, relays: {alice: $(light), bob: $(heavy), cleo: 500}}
    steps:
      - {op: suspect, target: shop, relay: alice,
         expect: {outcome: ok, weight: $(light - light * suspicion_percent / 100)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION, RELAY-CASCADE]}
    post: {relays: {bob: $(heavy)}, evicted: [alice, cleo]}

  - name: cascade-of-seven-rounds
    about: One suspicion evicts seven relays in seven rounds, and leaves one.
    let:
      # Each weight is just under the line once those after it have gone. The eighth is the lowest that is not.
      first: 577 * ratio
      second: ceil(first, 2 * eviction_divisor - 1) - 1
      third: ceil(first + second, 3 * eviction_divisor - 1) - 1
      fourth: ceil(first + second + third, 4 * eviction_divisor - 1) - 1
      fifth: ceil(first + second + third + fourth, 5 * eviction_divisor - 1) - 1
      sixth: ceil(first + second + third + fourth + fifth, 6 * eviction_divisor - 1) - 1
      seventh: ceil(first + second + third + fourth + fifth + sixth, 7 * eviction_divisor - 1) - 1
      eighth: ceil(first + second + third + fourth + fifth + sixth + seventh, 8 * eviction_divisor - 1)
    pre:
      <<: *start
      relays: {alice: $(first), bob: $(second), cleo: $(third), dave: $(fourth), erin: $(fifth), fred: $(sixth),
               gina: $(seventh), hugo: $(eighth)}
    steps:
      - {op: suspect, target: shop, relay: hugo,
         expect: {outcome: ok, weight: $(eighth - eighth * suspicion_percent / 100)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION, RELAY-CASCADE]}
    post: {relays: {alice: $(first)}, evicted: [bob, cleo, dave, erin, fred, gina, hugo]}

  - name: cascade-after-a-conversion
    about: One conversion evicts four relays in four rounds, in no order of address.
    let:
      # The third to the fifth weight are just under the line once those after them have gone.
      first: 596 * (3 * eviction_divisor - 1)
      second: 2192 * (3 * eviction_divisor - 1) / 5
      third: ceil(first + second, 3 * eviction_divisor - 1) - 2
      fourth: ceil(first + second + third, 4 * eviction_divisor - 1) - 1
      fifth: ceil(first + second + third + fourth, 5 * eviction_divisor - 1) - 1
      # The first is topped up so that the sixth is exactly on the line before the conversion.
      sum: first + second + third + fourth + fifth - conversion_bonus
      sixth: ceil(sum, 6 * eviction_divisor - 1)
      top_up: sixth * (6 * eviction_divisor - 1) - sum
    pre:
      <<: *start
      relays: {alice: $(fourth), bob: $(first + top_up - conversion_bonus), cleo: $(sixth), dave: $(third),
               erin: $(second), fred: $(fifth)}
    steps:
      - {<<: *call, relay: bob, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION, RELAY-CASCADE]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: bob, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {bob: 21050}
      relays: {bob: $(first + top_up), erin: $(second)}
      evicted: [alice, cleo, dave, fred]

  # What an eviction leaves.
  - name: eviction-keeps-earnings-and-records
    about: An evicted relay keeps its earnings and records, and its results can be read.
    pre:
      <<: *start
      relays: {alice: $(doomed), bob: $(survivor)}
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: alice, time: 7000, count: 3}, {relay: bob, time: 7000, count: 1}]
          results: {carol: {*id1 : "0xaa"}}
      earnings: {alice: 63150}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(fallen)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0xaa"},
         rule: RELAY-RESULT}
    post:
      relays: {bob: $(survivor)}
      evicted: [alice]
      earnings: {alice: 63150}
      targets/shop/window: [{relay: alice, time: 7000, count: 3}, {relay: bob, time: 7000, count: 1}]

  - name: eviction-is-for-all-targets-and-for-good
    about: A relay evicted through one target can neither call another nor register again.
    pre:
      <<: *start
      relays: {alice: $(doomed), bob: $(survivor)}
      targets: {shop: {balance: 1000000, reward: 50}, game: {balance: 500000, reward: 7}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(fallen)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {<<: *call, target: game, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
      - {op: register_relay, relay: alice, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
    post:
      relays: {bob: $(survivor)}
      evicted: [alice]
      targets/game/balance: 500000
      targets/game/window: []
      targets/game/results: {}
      earnings: {}
      last_registration: 3600

  - name: eviction-does-not-lift-the-interval
    about: The place of an evicted relay cannot be taken early.
    pre: {<<: *start, time: $(due - 1), relays: {alice: $(doomed), bob: $(survivor)}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(fallen)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {op: register_relay, relay: cleo, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
    post: {relays: {bob: $(survivor)}, evicted: [alice], last_registration: 3600}

  - name: newcomer-after-an-eviction
    about: A newcomer gets the average of those that are left.
    let: {heavy: 500 * ratio, <<: *three}
    pre: {<<: *start, time: $(due), relays: {alice: $(light), bob: $(heavy), cleo: 500}}
    steps:
      - {op: suspect, target: shop, relay: alice,
         expect: {outcome: ok, weight: $(light - light * suspicion_percent / 100)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {op: register_relay, relay: dave, expect: {outcome: ok, weight: $(500 * eviction_divisor)},
         rule: RELAY-AVERAGE-WEIGHT}
    post:
      relays: {bob: $(heavy), cleo: 500, dave: $(500 * eviction_divisor)}
      evicted: [alice]
      last_registration: $(due)
