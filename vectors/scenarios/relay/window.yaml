# Each target keeps its latest `window` calls, oldest first.
format: 1
ruleset: relay
names:
  alice: "0x00000000000000000000000000000000000000a1"
  bob: "0x00000000000000000000000000000000000000a2"
  cleo: "0x00000000000000000000000000000000000000a3"
  shop: "0x00000000000000000000000000000000000000b1"
  game: "0x00000000000000000000000000000000000000b2"
  carol: null
let:
  allowance: window * (100 + tolerance_percent)
  limit: ceil(allowance, 200)
  # With these weights alice is exactly on her limit at `limit` records. Equal weights do that only if it is whole.
  is_level: allowance % 200 == 0
  own: 1000 if is_level else 100 * limit
  other: 1000 if is_level else allowance - own
  half: window / 2
  rest: window - half
defs:
  ordinal: &ordinal
    ending: >-
      'th' if number / 10 % 10 == 1 else 'st' if number % 10 == 1 else 'nd' if number % 10 == 2
      else 'rd' if number % 10 == 3 else 'th'
  id1: &id1 "0x0000000000000000000000000000000000000000000000000000000000000001"
  id2: &id2 "0x0000000000000000000000000000000000000000000000000000000000000002"
  id3: &id3 "0x0000000000000000000000000000000000000000000000000000000000000003"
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
  - name: same-relay-and-time
    about: A call by the same relay at the same time lengthens the last run.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7200, count: 2}]}}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 3}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: same-relay-at-a-later-time
    about: A later call does not change the time of earlier records.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7199, count: 2}]}}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7199, count: 2}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: other-relay-at-the-same-time
    about: Records of one time keep the order of their calls.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: alice, time: 7200, count: 1}, {relay: bob, time: 7200, count: 1}]
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window:
        - {relay: alice, time: 7200, count: 1}
        - {relay: bob, time: 7200, count: 1}
        - {relay: alice, time: 7200, count: 1}
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: split-runs
    about: Equal records given as separate runs all count.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window:
            - {relay: alice, time: 7000, count: $(limit / 2)}
            - {relay: alice, time: 7000, count: $(limit - limit / 2)}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}]
      targets/shop/results: {}
      earnings: {}

  - name: record-at-time-zero
    about: A call at time 0 is recorded like any other.
    pre: {<<: *start, time: 0, last_registration: 0}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 0, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: record-at-the-latest-time
    about: A record holds a time of 2^40 - 1.
    pre:
      <<: *start
      time: 1099511627775
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: bob, time: 4294967296, count: 1}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: bob, time: 4294967296, count: 1}, {relay: alice, time: 1099511627775, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: one-short-of-full
    about: The $(number)$(ending) record drops nothing.
    let: {number: window - 1, <<: *ordinal}
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: bob, time: 6000, count: $(half)}, {relay: alice, time: 7000, count: $(rest - 2)}]
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window:
        - {relay: bob, time: 6000, count: $(half)}
        - {relay: alice, time: 7000, count: $(rest - 2)}
        - {relay: alice, time: 7200, count: 1}
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: window-becomes-full
    about: The $(number)$(ending) record drops nothing.
    let: {number: window, <<: *ordinal}
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: bob, time: 6000, count: $(half)}, {relay: alice, time: 7000, count: $(rest - 1)}]
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window:
        - {relay: bob, time: 6000, count: $(half)}
        - {relay: alice, time: 7000, count: $(rest - 1)}
        - {relay: alice, time: 7200, count: 1}
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: oldest-record-goes
    about: The $(number)$(ending) record drops one record, not the whole of the oldest run.
    let: {number: window + 1, <<: *ordinal}
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: bob, time: 6000, count: $(half)}, {relay: alice, time: 7000, count: $(rest)}]
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 978950
      targets/shop/window:
        - {relay: bob, time: 6000, count: $(half - 1)}
        - {relay: alice, time: 7000, count: $(rest)}
        - {relay: alice, time: 7200, count: 1}
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: oldest-run-ends
    about: A run goes with its last record.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window:
            - {relay: bob, time: 5000, count: 1}
            - {relay: alice, time: 6000, count: $(rest - 1)}
            - {relay: bob, time: 7000, count: $(half)}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 978950
      targets/shop/window:
        - {relay: alice, time: 6000, count: $(rest - 1)}
        - {relay: bob, time: 7000, count: $(half)}
        - {relay: alice, time: 7200, count: 1}
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: oldest-is-by-position
    about: Among records of one time the first goes, whatever its address.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: bob, time: 7200, count: $(half)}, {relay: alice, time: 7200, count: $(rest)}]
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 978950
      targets/shop/window:
        - {relay: bob, time: 7200, count: $(half - 1)}
        - {relay: alice, time: 7200, count: $(rest + 1)}
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: window-of-a-single-run
    about: A full window of equal records is the same after one more of them.
    pre:
      <<: *start
      relays: {alice: 1000}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7200, count: $(window)}]}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: $(window)}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: window-slides-across-runs
    about: Three calls drop the three oldest records in order.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window:
            - {relay: bob, time: 1, count: 1}
            - {relay: alice, time: 2, count: 1}
            - {relay: bob, time: 3, count: $(half - 1)}
            - {relay: alice, time: 4, count: $(rest - 1)}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
      - {<<: *call, relay: bob, call_id: *id2, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
      - {<<: *call, call_id: *id3, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 936850
      targets/shop/window:
        - {relay: bob, time: 3, count: $(half - 2)}
        - {relay: alice, time: 4, count: $(rest - 1)}
        - {relay: alice, time: 7200, count: 1}
        - {relay: bob, time: 7200, count: 1}
        - {relay: alice, time: 7200, count: 1}
      targets/shop/results: {carol: {*id1 : "0x01", *id2 : "0x01", *id3 : "0x01"}}
      earnings: {alice: 42100, bob: 21050}

  - name: own-oldest-record-still-counts
    about: A relay on its limit is refused even if its call would drop its own record.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: alice, time: 6000, count: $(limit)}, {relay: bob, time: 7000, count: $(window - limit)}]
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window:
        - {relay: alice, time: 6000, count: $(limit)}
        - {relay: bob, time: 7000, count: $(window - limit)}
      targets/shop/results: {}
      earnings: {}

  - name: own-oldest-record-is-replaced
    about: A relay whose call drops its own record keeps its count, and may call again.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window:
            - {relay: alice, time: 6000, count: $(limit - 1)}
            - {relay: bob, time: 7000, count: $(window - limit + 1)}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
      - {<<: *call, call_id: *id2, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 957900
      targets/shop/window:
        - {relay: alice, time: 6000, count: $(limit - 3)}
        - {relay: bob, time: 7000, count: $(window - limit + 1)}
        - {relay: alice, time: 7200, count: 2}
      targets/shop/results: {carol: {*id1 : "0x01", *id2 : "0x01"}}
      earnings: {alice: 42100}

  - name: call-by-another-frees-a-place
    about: A relay passes again once another call drops one of its records.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: alice, time: 6000, count: $(limit)}, {relay: bob, time: 7000, count: $(window - limit)}]
    steps:
      - {<<: *call, relay: bob, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
      - {<<: *call, call_id: *id2, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 957900
      targets/shop/window:
        - {relay: alice, time: 6000, count: $(limit - 2)}
        - {relay: bob, time: 7000, count: $(window - limit)}
        - {relay: bob, time: 7200, count: 1}
        - {relay: alice, time: 7200, count: 1}
      targets/shop/results: {carol: {*id1 : "0x01", *id2 : "0x01"}}
      earnings: {bob: 21050, alice: 21050}

  - name: dropped-record-is-not-the-callers
    about: Dropping the record of another relay does not lower the count of the caller.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window:
            - {relay: bob, time: 6000, count: $(window - limit + 1)}
            - {relay: alice, time: 7000, count: $(limit - 1)}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
      - {<<: *call, call_id: *id2, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 978950
      targets/shop/window:
        - {relay: bob, time: 6000, count: $(window - limit)}
        - {relay: alice, time: 7000, count: $(limit - 1)}
        - {relay: alice, time: 7200, count: 1}
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: revert-drops-nothing
    about: A reverted call leaves a full window as it was.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: bob, time: 6000, count: $(half)}, {relay: alice, time: 7000, count: $(rest)}]
    steps:
      - {<<: *call, effect: revert, expect: {outcome: target_reverted}, rule: RELAY-TARGET-RETURNS}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: bob, time: 6000, count: $(half)}, {relay: alice, time: 7000, count: $(rest)}]
      targets/shop/results: {}
      earnings: {}

  - name: record-of-an-evicted-relay-goes
    about: The records of an evicted relay fill the window, and leave one at a time.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: cleo, time: 7000, count: $(window)}]}}
      evicted: [cleo]
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: cleo, time: 7000, count: $(window - 1)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      evicted: [cleo]

  - name: windows-are-per-target
    about: A full window at one target does not make another slide.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: bob, time: 7000, count: $(half)}, {relay: alice, time: 7000, count: $(rest)}]
        game: {balance: 30000, window: [{relay: bob, time: 7000, count: 1}]}
    steps:
      - {<<: *call, target: game, expect: {outcome: ok, paid: 21000}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/game/balance: 9000
      targets/game/window: [{relay: bob, time: 7000, count: 1}, {relay: alice, time: 7200, count: 1}]
      targets/game/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21000}

  - name: result-outlives-its-record
    about: A call id stays used after its record has left the window.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: alice, time: 1, count: 1}, {relay: bob, time: 7000, count: $(window - 1)}]
          results: {carol: {*id1 : "0xaa"}}
    steps:
      - {<<: *call, call_id: *id2, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-WINDOW-SLIDES]}
      - {<<: *call, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0xaa"},
         rule: RELAY-RESULT}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: bob, time: 7000, count: $(window - 1)}, {relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0xaa", *id2 : "0x01"}}
      earnings: {alice: 21050}

  - name: dropped-record-frees-one-place
    about: A relay on its limit whose oldest record goes may call once, and no more.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window:
            - {relay: alice, time: 1, count: 1}
            - {relay: bob, time: 2, count: $(window - limit)}
            - {relay: alice, time: 3, count: $(limit - 1)}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
      - {<<: *call, relay: bob, rule: RELAY-WINDOW-SLIDES}
      - {<<: *call, call_id: *id2, rule: RELAY-WINDOW-SLIDES}
      - {<<: *call, call_id: *id3, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
