# Longer runs that pass through several operations.
format: 1
ruleset: relay
names:
  alice: "0x00000000000000000000000000000000000000a1"
  bob: "0x00000000000000000000000000000000000000a2"
  cleo: "0x00000000000000000000000000000000000000a3"
  shop: "0x00000000000000000000000000000000000000b1"
  game: "0x00000000000000000000000000000000000000b2"
  carol: null
  chris: null
defs:
  zero_bytes: &zero_bytes "0x0000000000000000000000000000000000000000000000000000000000000000"
  id1: &id1 "0x0000000000000000000000000000000000000000000000000000000000000001"
  id2: &id2 "0x0000000000000000000000000000000000000000000000000000000000000002"
  id3: &id3 "0x0000000000000000000000000000000000000000000000000000000000000003"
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
  - name: from-nothing-to-a-result
    about: A target and two relays register, and a client draws a relay, calls through it and reads the result.
    pre: {}
    steps:
      - {op: register_target, target: shop, reward: 50, rule: RELAY-REGISTER-TARGET}
      - {op: fund, target: shop, amount: 100000, rule: RELAY-FUND}
      - {op: register_relay, relay: alice, expect: {outcome: ok, weight: 1000}, rule: RELAY-FIRST-WEIGHT}
      - {op: advance, seconds: 3600, rule: RELAY-ADVANCE}
      - {op: register_relay, relay: bob, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: *zero_bytes, count: 2, expect: {outcome: ok, relays: [alice, bob]}, rule: RELAY-SELECT}
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x01"}, rule: RELAY-RESULT}
    post:
      targets/shop: {reward: 50, balance: 78950, window: [{relay: alice, time: 3600, count: 1}], results: {carol: {*id1 : "0x01"}}}
      relays: {alice: 1002, bob: 1000}
      last_registration: 3600
      time: 3600
      earnings: {alice: 21050}
      evicted: []

  - name: client-tries-the-next-relay
    about: A call that one relay cannot carry goes through the next, and only once.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: 5500}]}}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: unknown_call}, rule: RELAY-RESULT-KNOWN}
      - {<<: *call, relay: bob, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x01"}, rule: RELAY-RESULT}
      - {<<: *call, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: 5500}, {relay: bob, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {bob: 21050}

  - name: target-runs-dry-and-is-topped-up
    about: A call refused for lack of funds goes through after a top-up.
    pre: {<<: *start, targets: {shop: {balance: 42099, reward: 50}}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, relay: bob, call_id: *id2, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
      - {op: fund, target: shop, amount: 1, rule: RELAY-FUND}
      - {op: advance, seconds: 5, rule: RELAY-ADVANCE}
      - {<<: *call, relay: bob, call_id: *id2, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 0
      targets/shop/window: [{relay: alice, time: 7200, count: 1}, {relay: bob, time: 7205, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01", *id2 : "0x01"}}
      earnings: {alice: 21050, bob: 21050}
      time: 7205

  - name: stranger-evicts-a-relay
    about: Anyone may register a target and evict one of two equal relays with 11 suspicions.
    pre: *start
    steps:
      - {op: register_target, target: game, reward: 0, rule: RELAY-REGISTER-TARGET}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 900}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 810}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 729}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 657}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 592}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 533}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 480}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 432}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 389}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 351}, rule: RELAY-SUSPICION}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: 316}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {<<: *call, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
      - {op: select, seed: *zero_bytes, count: 2, expect: {outcome: ok, relays: [bob]}, rule: RELAY-SELECT}
    post:
      targets/game: {}
      relays: {bob: 1000}
      evicted: [alice]
      targets/shop/balance: 1000000
      targets/shop/window: []
      targets/shop/results: {}
      earnings: {}

  - name: relay-cannot-take-a-call-id
    about: A relay that uses the id of a client, in its own name or by forgery, does not block that client.
    pre: {<<: *start, relays: {alice: 1000, chris: 1000}}
    steps:
      - {<<: *call, relay: chris, args: "0xbad0", client: chris, signature: {signed_by: chris}, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, relay: chris, signature: {signed_by: chris}, expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x01"}, rule: RELAY-RESULT}
    post:
      targets/shop/balance: 957900
      targets/shop/window: [{relay: chris, time: 7200, count: 1}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {chris: {*id1 : "0xbad0"}, carol: {*id1 : "0x01"}}
      earnings: {chris: 21050, alice: 21050}

  - name: relay-is-replaced
    about: A relay earns and is evicted, and a newcomer takes over at the weight of the survivor.
    pre: {<<: *start, relays: {alice: 351, bob: 1000}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: 316}, rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {<<: *call, relay: bob, call_id: *id2, effect: convert, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {op: register_relay, relay: alice, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1002}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: advance, seconds: 60, rule: RELAY-ADVANCE}
      - {<<: *call, relay: cleo, call_id: *id3, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x01"}, rule: RELAY-RESULT}
    post:
      targets/shop/balance: 936850
      targets/shop/window: [{relay: alice, time: 7200, count: 1}, {relay: bob, time: 7200, count: 1}, {relay: cleo, time: 7260, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01", *id2 : "0x01", *id3 : "0x01"}}
      earnings: {alice: 21050, bob: 21050, cleo: 21050}
      relays: {bob: 1002, cleo: 1002}
      evicted: [alice]
      last_registration: 7200
      time: 7260
