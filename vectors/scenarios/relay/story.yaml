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
let:
  allowance: window * (100 + tolerance_percent)
  limit: ceil(allowance, 200)
  # With these weights alice is exactly on her limit at `limit` records. Equal weights do that only if it is whole.
  is_level: allowance % 200 == 0
  own: 1000 if is_level else 100 * limit
  other: 1000 if is_level else allowance - own
  # In a pool of two, a relay is on the line when the other has `ratio` times its weight.
  ratio: 2 * eviction_divisor - 1
  # Beside `survivor` the line is at 333.33, and `doomed` is half a suspicion over it.
  survivor: 1000 * ratio / 3
  doomed: 334 + ceil(334 * suspicion_percent, 200)
  fallen: doomed - doomed * suspicion_percent / 100
  due: 3600 + registration_interval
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
    let:
      # keccak256 of 64 zero bytes: the first draw of the zero seed.
      hash: "78338746147236970124700731725183845421594913511827187288591969170390706184117"
      alice_first: hash % (2 * first_weight) < first_weight
      first: "'alice' if alice_first else 'bob'"
      second: "'bob' if alice_first else 'alice'"
    pre: {}
    steps:
      - {op: register_target, target: shop, reward: 50, rule: RELAY-REGISTER-TARGET}
      - {op: fund, target: shop, amount: 100000, rule: RELAY-FUND}
      - {op: register_relay, relay: alice, expect: {outcome: ok, weight: $(first_weight)}, rule: RELAY-FIRST-WEIGHT}
      - {op: advance, seconds: $(registration_interval), rule: RELAY-ADVANCE}
      - {op: register_relay, relay: bob, expect: {outcome: ok, weight: $(first_weight)}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: *zero_bytes, count: 2, expect: {outcome: ok, relays: [$(first), $(second)]},
         rule: RELAY-SELECT}
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x01"},
         rule: RELAY-RESULT}
    post:
      targets/shop:
        reward: 50
        balance: 78950
        window: [{relay: alice, time: $(registration_interval), count: 1}]
        results: {carol: {*id1 : "0x01"}}
      relays: {alice: $(first_weight + conversion_bonus), bob: $(first_weight)}
      last_registration: $(registration_interval)
      time: $(registration_interval)
      earnings: {alice: 21050}
      evicted: []

  - name: client-tries-the-next-relay
    about: A call that one relay cannot carry goes through the next, and only once.
    pre:
      <<: *start
      relays: {alice: $(own), bob: $(other)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: unknown_call},
         rule: RELAY-RESULT-KNOWN}
      - {<<: *call, relay: bob, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x01"},
         rule: RELAY-RESULT}
      - {<<: *call, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}, {relay: bob, time: 7200, count: 1}]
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
    about: >-
      Anyone may register a target and evict one of two equal relays with $(11 if is_known else 'enough') suspicions.
    let: {weight: 1000 - 1000 * suspicion_percent / 100, is_known: suspicion_percent == 10 and eviction_divisor == 2}
    pre: *start
    steps:
      - {op: register_target, target: game, reward: 0, rule: RELAY-REGISTER-TARGET}
      - for n from 1 to 1000:
          - if weight * ratio >= 1000:
              - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: $(weight)},
                 rule: RELAY-SUSPICION}
              - set: {weight: weight - weight * suspicion_percent / 100}
      - {op: suspect, target: game, relay: alice, expect: {outcome: ok, weight: $(weight)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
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
      - {<<: *call, relay: chris, args: "0xbad0", client: chris, signature: {signed_by: chris},
         expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, relay: chris, signature: {signed_by: chris}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x01"},
         rule: RELAY-RESULT}
    post:
      targets/shop/balance: 957900
      targets/shop/window: [{relay: chris, time: 7200, count: 1}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {chris: {*id1 : "0xbad0"}, carol: {*id1 : "0x01"}}
      earnings: {chris: 21050, alice: 21050}

  - name: relay-is-replaced
    about: A relay earns and is evicted, and a newcomer takes over at the weight of the survivor.
    pre: {<<: *start, time: $(due), relays: {alice: $(doomed), bob: $(survivor)}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(fallen)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {<<: *call, relay: bob, call_id: *id2, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
      - {op: register_relay, relay: alice, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: $(survivor + conversion_bonus)},
         rule: RELAY-AVERAGE-WEIGHT}
      - {op: advance, seconds: 60, rule: RELAY-ADVANCE}
      - {<<: *call, relay: cleo, call_id: *id3, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x01"},
         rule: RELAY-RESULT}
    post:
      targets/shop/balance: 936850
      targets/shop/window:
        - {relay: alice, time: $(due), count: 1}
        - {relay: bob, time: $(due), count: 1}
        - {relay: cleo, time: $(due + 60), count: 1}
      targets/shop/results: {carol: {*id1 : "0x01", *id2 : "0x01", *id3 : "0x01"}}
      earnings: {alice: 21050, bob: 21050, cleo: 21050}
      relays: {bob: $(survivor + conversion_bonus), cleo: $(survivor + conversion_bonus)}
      evicted: [alice]
      last_registration: $(due)
      time: $(due + 60)
