# After a conversion or a suspicion, every relay with w_i * 2 * n < w is evicted, until none is left under that line.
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
  # The line.
  - name: just-over-the-line
    about: A relay stays when w_i * 2 * n is one more than w.
    pre: {<<: *start, relays: {alice: 1000, bob: 2699}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 900}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 900, bob: 2699}, evicted: []}

  - name: on-the-line
    about: A relay stays when its chance is exactly 1 / (2n) of the sum after the loss.
    pre: {<<: *start, relays: {alice: 1000, bob: 2700}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 900}, rule: RELAY-SUSPICION}
    post: {relays: {alice: 900, bob: 2700}, evicted: []}

  - name: just-under-the-line
    about: A weight of 900 is under a line of 900.25, and the step reports the weight it had left.
    pre: {<<: *start, relays: {alice: 1000, bob: 2701}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 900}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: 2701}, evicted: [alice]}

  - name: conversion-up-to-the-line
    about: A conversion that puts another relay exactly on the line evicts none.
    pre: {<<: *start, relays: {alice: 2998, bob: 1000}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: 3000, bob: 1000}
      evicted: []

  - name: conversion-past-the-line
    about: A conversion that puts another relay just under the line evicts it.
    pre: {<<: *start, relays: {alice: 2999, bob: 1000}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: 3001}
      evicted: [bob]

  - name: return-evicts-none
    about: A call that is no conversion leaves a relay on the line in the pool.
    pre: {<<: *start, relays: {alice: 3000, bob: 1000}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: refused-conversion-evicts-none
    about: A refused conversion leaves a relay on the line in the pool.
    pre: {<<: *start, relays: {alice: 3000, bob: 1000}}
    steps:
      - {<<: *call, signature: {signed_by: chris}, effect: convert, expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: []
      targets/shop/results: {}
      earnings: {}
      relays: {alice: 3000, bob: 1000}
      evicted: []

  - name: registration-evicts-none
    about: A newcomer leaves a relay on the line in the pool.
    pre: {<<: *start, relays: {alice: 3000, bob: 1000}}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 2000}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 3000, bob: 1000, cleo: 2000}, last_registration: 7200}

  - name: evicted-do-not-count
    about: The size of the pool leaves out relays that were evicted before.
    pre: {<<: *start, relays: {alice: 1000, bob: 2701}, evicted: [cleo, dave]}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 900}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: 2701}, evicted: [alice, cleo, dave]}

  - name: weight-of-one-is-evicted
    about: A line of 1.25 is not rounded down to 1.
    pre: {<<: *start, relays: {alice: 2, bob: 1}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: 4}
      evicted: [bob]

  - name: large-weights-on-the-line
    about: A relay exactly on the line stays at weights near 2^40.
    pre: {<<: *start, relays: {alice: 824633720833, bob: 274877906945}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: 824633720835, bob: 274877906945}
      evicted: []

  - name: large-weights-under-the-line
    about: A sum one past the line, and past 2^40, evicts.
    pre: {<<: *start, relays: {alice: 824633720834, bob: 274877906945}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: 824633720836}
      evicted: [bob]

  - name: product-passes-32-bits
    about: A product of 2^32 does not wrap to 0 and evict.
    pre: {<<: *start, relays: {alice: 1073741824, bob: 1073741824}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: 1073741826, bob: 1073741824}
      evicted: []

  # How many suspicions and conversions it takes.
  - name: suspicions-in-a-pool-of-2
    about: Among 2 relays of 1000 the suspect survives 10 suspicions, and the next evicts it at 316.
    pre: {<<: *start, relays: {alice: 389, bob: 1000}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 351}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 316}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: 1000}, evicted: [alice]}

  - name: suspicions-in-a-pool-of-3
    about: Among 3 relays of 1000 the suspect survives 8 suspicions, and the next evicts it at 389.
    pre: {<<: *start, relays: {alice: 480, bob: 1000, cleo: 1000}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 432}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 389}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: 1000, cleo: 1000}, evicted: [alice]}

  - name: suspicions-in-a-pool-of-5
    about: Among 5 relays of 1000 the suspect survives 7 suspicions, and the next evicts it at 432.
    pre: {<<: *start, relays: {alice: 533, bob: 1000, cleo: 1000, dave: 1000, erin: 1000}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 480}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 432}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: 1000, cleo: 1000, dave: 1000, erin: 1000}, evicted: [alice]}

  - name: suspicions-in-a-pool-of-10
    about: Among 10 relays of 1000 the suspect survives 7 suspicions, and the next evicts it at 432.
    pre:
      <<: *start
      relays: {alice: 533, r01: 1000, r02: 1000, r03: 1000, r04: 1000, r05: 1000, r06: 1000, r07: 1000, r08: 1000, r09: 1000}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 480}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 432}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post:
      relays: {r01: 1000, r02: 1000, r03: 1000, r04: 1000, r05: 1000, r06: 1000, r07: 1000, r08: 1000, r09: 1000}
      evicted: [alice]

  - name: suspicions-in-a-pool-of-100
    about: Among 100 relays of 1000 the suspect survives 6 suspicions, and the next evicts it at 480.
    pre:
      <<: *start
      relays: {alice: 592, r01: 1000, r02: 1000, r03: 1000, r04: 1000, r05: 1000, r06: 1000, r07: 1000, r08: 1000, r09: 1000, r10: 1000, r11: 1000, r12: 1000, r13: 1000, r14: 1000, r15: 1000, r16: 1000, r17: 1000, r18: 1000, r19: 1000, r20: 1000, r21: 1000, r22: 1000, r23: 1000, r24: 1000, r25: 1000, r26: 1000, r27: 1000, r28: 1000, r29: 1000, r30: 1000, r31: 1000, r32: 1000, r33: 1000, r34: 1000, r35: 1000, r36: 1000, r37: 1000, r38: 1000, r39: 1000, r40: 1000, r41: 1000, r42: 1000, r43: 1000, r44: 1000, r45: 1000, r46: 1000, r47: 1000, r48: 1000, r49: 1000, r50: 1000, r51: 1000, r52: 1000, r53: 1000, r54: 1000, r55: 1000, r56: 1000, r57: 1000, r58: 1000, r59: 1000, r60: 1000, r61: 1000, r62: 1000, r63: 1000, r64: 1000, r65: 1000, r66: 1000, r67: 1000, r68: 1000, r69: 1000, r70: 1000, r71: 1000, r72: 1000, r73: 1000, r74: 1000, r75: 1000, r76: 1000, r77: 1000, r78: 1000, r79: 1000, r80: 1000, r81: 1000, r82: 1000, r83: 1000, r84: 1000, r85: 1000, r86: 1000, r87: 1000, r88: 1000, r89: 1000, r90: 1000, r91: 1000, r92: 1000, r93: 1000, r94: 1000, r95: 1000, r96: 1000, r97: 1000, r98: 1000, r99: 1000}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 533}, rule: RELAY-SUSPICION}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 480}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post:
      relays: {r01: 1000, r02: 1000, r03: 1000, r04: 1000, r05: 1000, r06: 1000, r07: 1000, r08: 1000, r09: 1000, r10: 1000, r11: 1000, r12: 1000, r13: 1000, r14: 1000, r15: 1000, r16: 1000, r17: 1000, r18: 1000, r19: 1000, r20: 1000, r21: 1000, r22: 1000, r23: 1000, r24: 1000, r25: 1000, r26: 1000, r27: 1000, r28: 1000, r29: 1000, r30: 1000, r31: 1000, r32: 1000, r33: 1000, r34: 1000, r35: 1000, r36: 1000, r37: 1000, r38: 1000, r39: 1000, r40: 1000, r41: 1000, r42: 1000, r43: 1000, r44: 1000, r45: 1000, r46: 1000, r47: 1000, r48: 1000, r49: 1000, r50: 1000, r51: 1000, r52: 1000, r53: 1000, r54: 1000, r55: 1000, r56: 1000, r57: 1000, r58: 1000, r59: 1000, r60: 1000, r61: 1000, r62: 1000, r63: 1000, r64: 1000, r65: 1000, r66: 1000, r67: 1000, r68: 1000, r69: 1000, r70: 1000, r71: 1000, r72: 1000, r73: 1000, r74: 1000, r75: 1000, r76: 1000, r77: 1000, r78: 1000, r79: 1000, r80: 1000, r81: 1000, r82: 1000, r83: 1000, r84: 1000, r85: 1000, r86: 1000, r87: 1000, r88: 1000, r89: 1000, r90: 1000, r91: 1000, r92: 1000, r93: 1000, r94: 1000, r95: 1000, r96: 1000, r97: 1000, r98: 1000, r99: 1000}
      evicted: [alice]

  - name: idle-relay-in-a-pool-of-2
    about: A relay that drops every call survives 1000 conversions by the other, and not 1001.
    pre: {<<: *start, relays: {alice: 2998, bob: 1000}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {<<: *call, call_id: *id2, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 957900
      targets/shop/window: [{relay: alice, time: 7200, count: 2}]
      targets/shop/results: {carol: {*id1 : "0x01", *id2 : "0x01"}}
      earnings: {alice: 42100}
      relays: {alice: 3002}
      evicted: [bob]

  - name: idle-relay-in-a-pool-of-10
    about: A relay that drops every call survives 5000 conversions by nine others, and not 5001.
    pre:
      <<: *start
      relays: {alice: 2110, r01: 2110, r02: 2110, r03: 2110, r04: 2112, r05: 2112, r06: 2112, r07: 2112, r08: 2110, r09: 1000}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {<<: *call, call_id: *id2, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 957900
      targets/shop/window: [{relay: alice, time: 7200, count: 2}]
      targets/shop/results: {carol: {*id1 : "0x01", *id2 : "0x01"}}
      earnings: {alice: 42100}
      relays: {alice: 2114, r01: 2110, r02: 2110, r03: 2110, r04: 2112, r05: 2112, r06: 2112, r07: 2112, r08: 2110}
      evicted: [r09]

  # Several at once.
  - name: two-in-one-round
    about: One conversion evicts both relays that were on the line.
    pre: {<<: *start, relays: {alice: 2000, bob: 500, cleo: 500}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: 2002}
      evicted: [bob, cleo]

  - name: first-and-last-in-one-round
    about: Relays at both ends of the pool and next to each other go in one round.
    pre: {<<: *start, relays: {alice: 500, bob: 500, cleo: 1750, dave: 1750, erin: 1500, fred: 500, gina: 500}}
    steps:
      - {<<: *call, relay: cleo, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: cleo, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {cleo: 21050}
      relays: {cleo: 1752, dave: 1750, erin: 1500}
      evicted: [alice, bob, fred, gina]

  - name: cascade
    about: With weights 350, 1400 and 350, evicting the first puts the third under the line.
    pre: {<<: *start, relays: {alice: 350, bob: 1400, cleo: 350}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 315}, rule: [RELAY-SUSPICION, RELAY-EVICTION, RELAY-CASCADE]}
    post: {relays: {bob: 1400}, evicted: [alice, cleo]}

  - name: cascade-runs-backwards
    about: A cascade reaches a relay with a lower address than the suspect.
    pre: {<<: *start, relays: {alice: 350, bob: 1400, cleo: 350}}
    steps:
      - {op: suspect, target: shop, relay: cleo, expect: {outcome: ok, weight: 315}, rule: [RELAY-SUSPICION, RELAY-EVICTION, RELAY-CASCADE]}
    post: {relays: {bob: 1400}, evicted: [alice, cleo]}

  - name: cascade-stops-on-the-line
    about: The second round uses the new sum and size, and keeps a relay exactly on its line.
    pre: {<<: *start, relays: {alice: 400, bob: 1500, cleo: 500}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 360}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
    post: {relays: {bob: 1500, cleo: 500}, evicted: [alice]}

  - name: cascade-just-under-the-line
    about: The second round evicts a relay that is just under its line.
    pre: {<<: *start, relays: {alice: 401, bob: 1501, cleo: 500}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 361}, rule: [RELAY-SUSPICION, RELAY-EVICTION, RELAY-CASCADE]}
    post: {relays: {bob: 1501}, evicted: [alice, cleo]}

  - name: cascade-of-seven-rounds
    about: One suspicion evicts seven relays in seven rounds, and leaves one.
    pre: {<<: *start, relays: {alice: 1731, bob: 576, cleo: 461, dave: 395, erin: 351, fred: 319, gina: 294, hugo: 276}}
    steps:
      - {op: suspect, target: shop, relay: hugo, expect: {outcome: ok, weight: 249}, rule: [RELAY-SUSPICION, RELAY-EVICTION, RELAY-CASCADE]}
    post: {relays: {alice: 1731}, evicted: [bob, cleo, dave, erin, fred, gina, hugo]}

  - name: cascade-after-a-conversion
    about: One conversion evicts four relays in four rounds, in no order of address.
    pre: {<<: *start, relays: {alice: 886, bob: 2978, cleo: 716, dave: 1033, erin: 2192, fred: 787}}
    steps:
      - {<<: *call, relay: bob, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION, RELAY-CASCADE]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: bob, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {bob: 21050}
      relays: {bob: 2980, erin: 2192}
      evicted: [alice, cleo, dave, fred]

  # What an eviction leaves.
  - name: eviction-keeps-earnings-and-records
    about: An evicted relay keeps its earnings and records, and its results can be read.
    pre:
      <<: *start
      relays: {alice: 351, bob: 1000}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 3}, {relay: bob, time: 7000, count: 1}], results: {carol: {*id1 : "0xaa"}}}}
      earnings: {alice: 63150}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 316}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0xaa"}, rule: RELAY-RESULT}
    post: {relays: {bob: 1000}, evicted: [alice], earnings: {alice: 63150}, targets/shop/window: [{relay: alice, time: 7000, count: 3}, {relay: bob, time: 7000, count: 1}]}

  - name: eviction-is-for-all-targets-and-for-good
    about: A relay evicted through one target can neither call another nor register again.
    pre:
      <<: *start
      relays: {alice: 351, bob: 1000}
      targets: {shop: {balance: 1000000, reward: 50}, game: {balance: 500000, reward: 7}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 316}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {<<: *call, target: game, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
      - {op: register_relay, relay: alice, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
    post:
      relays: {bob: 1000}
      evicted: [alice]
      targets/game/balance: 500000
      targets/game/window: []
      targets/game/results: {}
      earnings: {}
      last_registration: 3600

  - name: eviction-does-not-lift-the-interval
    about: The place of an evicted relay cannot be taken early.
    pre: {<<: *start, time: 7199, relays: {alice: 351, bob: 1000}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 316}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {op: register_relay, relay: cleo, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
    post: {relays: {bob: 1000}, evicted: [alice], last_registration: 3600}

  - name: newcomer-after-an-eviction
    about: A newcomer gets the average of those that are left.
    pre: {<<: *start, relays: {alice: 400, bob: 1500, cleo: 500}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 360}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {op: register_relay, relay: dave, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {bob: 1500, cleo: 500, dave: 1000}, evicted: [alice], last_registration: 7200}
