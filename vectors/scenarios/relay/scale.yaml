# Large tables, long byte strings and long histories. Steps touch the first entry, the last, and those that make a
# table pass a power of two. Which relays a draw gives is left to the vectors; `selection` states that on small pools.
format: 1
ruleset: relay
names:
  shop: "0x00000000000000000000000000000000000b0001"
  carol: null
  for n from 1 to 3300: {key$(n): null}
let:
  plenty: 10^9
  weight: first_weight
  sum: 0
defs:
  call: &call
    op: call
    relay: key1
    target: shop
    method: m
    args: "0x"
    call_id: "0x$hex32(n)"
    client: carol
    signature: {signed_by: carol}
    gas_used: 0
    gas_price: 1
    effect: return
  again: &again {<<: *call, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
  limited: &limited {<<: *call, call_id: "0x$hex32(2^200)", expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
  result: &result {op: result, target: shop, client: carol, call_id: "0x$hex32(n)", rule: RELAY-RESULT}
  suspect: &suspect {op: suspect, target: shop, relay: key1, rule: RELAY-SUSPICION}
  draw: &draw {op: select, seed: "0x$hex32(n)", count: 3, rule: RELAY-SELECT}
  wait: &wait {op: advance, seconds: $(registration_interval)}
  banned: &banned {op: register_relay, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
  lowered: &lowered
    set:
      weight: >-
        weight - weight * suspicion_percent / 100 if suspicion_rounding == 'loss_down'
        else max(1, weight * (100 - suspicion_percent) / 100)
  # Each relay is just under the line once the next has gone, or with `slack: 0` on it.
  staircase: &staircase
    key301: 4294967296
    key302: 4294967296
    set: {sum: 2^33}
    for n from steps down to 1:
      set: {weight: "ceil(sum, eviction_divisor * (steps + 3 - n) - 1) - (slack if n > 1 else 0)", sum: sum + weight}
      key$(n): $(weight)
cases:
  - name: everything-grows-from-nothing
    about: >-
      One relay serves one client 260 times, then 260 relays join and serve 130 targets, and the first still counts.
    pre: {}
    steps:
      - {op: register_relay, relay: key1, expect: {weight: $(weight)}, rule: RELAY-FIRST-WEIGHT}
      - {op: register_target, target: shop, reward: 50}
      - for n from 1 to 260:
          - {op: fund, target: shop, amount: $(51 + n)}
      - for n from 1 to 260:
          - set: {weight: weight + conversion_bonus, sum: sum + 50 + n}
          - {<<: *call, args: "0x$hex2(n)", gas_used: $(n), effect: convert, expect: {paid: $(50 + n)},
             rule: RELAY-CONVERSION, post: {relays/key1: $(weight), earnings/key1: $(sum)}}
      - for n from 1 to 260:
          - if n % 64 < 2 or n == 260: [*again]
      # Refused in a row at each of the last three checks. The id 261 stays free.
      - for n from 261 to 261:
          - for k from 1 to 20:
              - {<<: *call, gas_used: $(210 + k), expect: {outcome: underfunded}, rule: RELAY-FUNDED}
          - for k from 1 to 35:
              - {<<: *call, signature: "0x", effect: convert, expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
          - for k from 1 to 70:
              - {<<: *call, effect: revert, expect: {outcome: target_reverted}, rule: RELAY-TARGET-RETURNS}
          - for k from 1 to 35:
              - {op: direct_call, target: shop, method: m, args: "0x", call_id: "0x$hex32(n)", client: carol,
                 signature: "0x", expect: {outcome: outside_pipeline}, rule: RELAY-THROUGH-PIPELINE}
          - {<<: *result, expect: {outcome: unknown_call}, rule: RELAY-RESULT-KNOWN}
          - {<<: *call, args: "0x$hex2(n)", expect: {paid: 50}, rule: RELAY-PAYMENT}
      - for n from 1 to 261:
          - if n % 4 == 1: [{<<: *result, expect: {returns: "0x$hex2(n)"}}]
      # Each newcomer gets the average of its time. Every sixteenth is suspected, so that the weights differ.
      - set: {sum: weight}
      - {op: fund, target: shop, amount: $(plenty)}
      - for n from 2 to 260:
          - *wait
          - set: {weight: sum / (n - 1), sum: sum + weight}
          - {op: register_relay, relay: key$(n), expect: {weight: $(weight)}, rule: RELAY-AVERAGE-WEIGHT}
          - if n % 16 == 1 and suspicion_percent < 40:
              - set: {sum: sum - weight}
              - *lowered
              - set: {sum: sum + weight}
              - {<<: *suspect, relay: key$(n), expect: {weight: $(weight)}}
          - if n % 16 < 2: [*draw]
      - if registration_interval > 0:
          - {op: advance, seconds: $(registration_interval - 1)}
          - for n from 1 to 70:
              - {op: register_relay, relay: key261, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
          - {op: advance, seconds: 1}
      - {op: register_relay, relay: "0x$hex20(1)", expect: {weight: $(sum / 260)}, rule: RELAY-AVERAGE-WEIGHT}
      - *wait
      - {op: register_relay, relay: "0x$repeat20(ff)", rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: "0x$hex32(1)", count: 262, rule: RELAY-SELECT}
      - for n from 1 to 130:
          - {op: register_target, target: key$(1000 + n), reward: $(n)}
          - {op: fund, target: key$(1000 + n), amount: $(3 * n)}
          - {<<: *call, relay: key$(1 + n), target: key$(1000 + n), call_id: "0x$hex32(1)", expect: {paid: $(n)}}
      - for n from 1 to 130:
          - if n % 32 < 3:
              - {<<: *again, relay: key$(1 + n), target: key$(1000 + n), call_id: "0x$hex32(1)"}
              - {<<: *call, relay: key$(260 - n), target: key$(1000 + n), call_id: "0x$hex32(2)", expect: {paid: $(n)}}
              - {op: register_target, target: key$(1000 + n), reward: 0, expect: {outcome: already_registered},
                 rule: RELAY-NEW-TARGET}
      # The earliest call is still known after 136 years.
      - {op: advance, seconds: 4294967296}
      - {<<: *result, call_id: "0x$hex32(1)", expect: {returns: "0x0001"}}
      - {<<: *again, call_id: "0x$hex32(1)"}
      - {<<: *call, relay: key2, call_id: "0x$hex32(65537)", expect: {paid: 50}}
      - {op: register_relay, relay: key2, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
    post: {evicted: [], earnings/key3: 2}

  - name: a-window-of-many-runs-slides
    about: >-
      A window grows past 1,024 runs and then slides 260 times, under calls for 266 clients, and a limit rests on
      records spread over all of it.
    let:
      runs: min(1021, window / 2)
      all: 20000 + 1000 * 261
      limit: ceil(20000 * window * (100 + tolerance_percent), 100 * all)
      low_limit: ceil(1000 * window * (100 + tolerance_percent), 100 * all)
      held: 0
      is_own: false
    pre:
      time: 2000
      relays: {for n from 2 to 262: {key$(n): 1000}, key1: 20000}
      targets:
        shop:
          balance: $(plenty)
          reward: 50
          # It has room for seven records, and key1 for one. The others' relays have left.
          window:
            - for n from 1 to runs - 2:
                - set: {is_own: n % 3 == 0 and n > 140 and held < limit - 2, held: held + (1 if is_own else 0)}
                - {relay: key$(1 if is_own else 1000 + n), time: $(n), count: 1}
            - {relay: key1, time: 1500, count: $(limit - 1 - held)}
            - {relay: key1000, time: 1500, count: $(window - 4 - runs - limit + held)}
    steps:
      - {<<: *call, call_id: "0x$hex32(1)", expect: {paid: 50}, rule: RELAY-PAYMENT}
      - *limited
      # Each relay makes two calls in a row, at two times. Where its limit is one call, key1 makes the last six.
      - for n from 1 to 266:
          - {op: advance, seconds: 1}
          - {<<: *call, call_id: "0x$hex32(1)",
             relay: key$((n + 3) / 2 if low_limit > 1 else n + 1 if n <= 260 else 1),
             client: key$(3000 + n), signature: {signed_by: key$(3000 + n)}, args: "0x$hex2(n)", gas_used: $(n),
             expect: {paid: $(50 + n)}, rule: "$('RELAY-WINDOW-SLIDES' if n > 6 else 'RELAY-RECORD')"}
          - if n == min(100, runs): [*limited]
      - for n from 1 to 266:
          - if n % 64 < 2 or n == 266:
              - {<<: *result, call_id: "0x$hex32(1)", client: key$(3000 + n), expect: {returns: "0x$hex2(n)"}}
              - {<<: *again, call_id: "0x$hex32(1)", client: key$(3000 + n), signature: {signed_by: key$(3000 + n)}}
      - {<<: *result, call_id: "0x$hex32(1)", client: key3267, expect: {outcome: unknown_call},
         rule: RELAY-RESULT-KNOWN}
      - {<<: *call, call_id: "0x$hex32(2)", relay: key262, client: key3266, signature: {signed_by: key3001},
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
      # key1's oldest records have left. A relay that was not in the window then runs up to its limit.
      - if held > 0: [{<<: *call, call_id: "0x$hex32(2)", expect: {paid: 50}}]
      - if low_limit <= 100:
          - for n from 3 to low_limit + 2: [{<<: *call, relay: key262}]
          - {<<: *limited, relay: key262}

  - name: a-full-window-splits-into-runs
    about: A window whose first runs have left goes from 4 runs to 70, as two relays take turns.
    pre:
      relays: {key1: 1000, key2: 1000}
      targets:
        shop:
          window:
            - for n from 3 to 5: [{relay: key$(n), count: 1}]
            - {relay: key6, count: $(window - 3)}
    steps:
      - for n from 1 to min(70, window / 2):
          - {<<: *call, relay: key$(1 + n % 2), rule: RELAY-WINDOW-SLIDES}
    post: {targets/shop/window/1: {relay: key2, time: 0, count: 1}}

  - name: half-of-a-large-pool-goes-at-once
    about: >-
      Every operation works on a pool that grows past 1,024 relays, until one conversion evicts 510 relays in one pass
      and so takes the evicted past 1,024.
    let:
      light: 5 * 10^11 / eviction_divisor
      average: light * eviction_divisor
      limit: ceil(window * (100 + tolerance_percent), 100 * 1022)
    pre:
      last_registration: 0
      # The light relays are exactly on the line.
      relays:
        key1: $(average)
        key1022: $(average)
        for n from 1 to 510:
          key$(2 * n): $(light)
          key$(2 * n + 1): $(2 * average - light + 1000003 * (2 * n - 511))
      evicted: [{for n from 2001 to 2515: [key$(n)]}]
      earnings: {for n from 1 to 128: {key$(890 + n): $(n), key$(2000 + n): $(n)}}
      targets:
        shop: {balance: 1000, reward: 50, window: [{relay: key1022, count: $(limit)}]}
    steps:
      - {<<: *limited, relay: key1022}
      - for n from 1 to 1022:
          - if n % 256 < 2 or n == 1022 or n == 805 or n == 930:
              - {op: register_relay, relay: key$(n), expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - for n from 1 to 515:
          - if n % 64 == 1 or n == 515: [{<<: *banned, relay: key$(2000 + n)}]
      - for n from 1023 to 1026:
          - *wait
          - {op: register_relay, relay: key$(n), expect: {weight: $(average)}, rule: RELAY-AVERAGE-WEIGHT}
          - *draw
      - *wait
      - {op: register_relay, relay: "0x$hex20(1)", expect: {weight: $(average)}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: "0x$hex32(1)", count: 300, rule: RELAY-SELECT}
      - {<<: *call, call_id: "0x$hex32(1)", relay: key1029, expect: {outcome: unknown_relay},
         rule: RELAY-CALLER-IN-POOL}
      - {<<: *suspect, relay: key1029, expect: {outcome: unknown_relay}, rule: RELAY-SUSPECT-IN-POOL}
      # The balance and all earnings count towards 2^256.
      - {op: fund, target: shop, amount: $(2^256 - 1000 - 128 * 129), expect: {outcome: overflow},
         rule: RELAY-FUNDS-FIT}
      - {op: fund, target: shop, amount: $(2^256 - 1000 - 128 * 129 - 1)}
      - {<<: *call, call_id: "0x$hex32(1)", relay: key1020, expect: {paid: 50}, rule: RELAY-PAYMENT}
      - if conversion_bonus > 0:
          - {<<: *call, call_id: "0x$hex32(2)", relay: key1026, effect: convert, rule: RELAY-EVICTION,
             post: {evicted: [{for n from 1 to 510: [key$(2 * n)]}, {for n from 2001 to 2515: [key$(n)]}]}}
          - for n from 1 to 510:
              - if n % 128 == 1 or n == 465 or n == 510: [{<<: *banned, relay: key$(2 * n)}]
          - {<<: *call, call_id: "0x$hex32(3)", relay: key1020, expect: {outcome: unknown_relay},
             rule: RELAY-CALLER-IN-POOL}
      - {<<: *banned, relay: key2001}
      - {<<: *call, call_id: "0x$hex32(3)", relay: key1021, expect: {paid: 50}, rule: RELAY-PAYMENT}
      - {<<: *suspect, relay: key1021}
      - *wait
      - {op: register_relay, relay: key1029, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: "0x$hex32(2)", count: 20, rule: RELAY-SELECT}
    post: {earnings/key1020: 50, earnings/key1021: 50, earnings/key2001: 1}

  - name: a-cascade-of-300-passes
    about: One suspicion starts a cascade in which each pass evicts one relay and lifts the line over the next.
    let: {steps: 300, slack: 1}
    pre: {relays: *staircase, targets: {shop: {}}}
    steps:
      - {op: select, seed: "0x$hex32(3)", count: 5, rule: RELAY-SELECT}
      - {<<: *suspect, rule: RELAY-CASCADE}
      - for n from 1 to 300:
          - if n % 128 < 2 or n == 300: [{<<: *banned, relay: key$(n)}]
      - {<<: *suspect, relay: key300, expect: {outcome: unknown_relay}, rule: RELAY-SUSPECT-IN-POOL}
      - {op: register_relay, relay: key303, expect: {weight: 4294967296}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: "0x$hex32(3)", count: 65536, rule: RELAY-SELECT}
    post: {evicted: [{for n from 1 to 300: [key$(n)]}]}

  - name: a-pool-shrinks-one-by-one
    about: 260 suspicions evict one relay each, and draws, refusals, newcomers and the average follow the pool down.
    let: {steps: 260, slack: 0}
    pre: {relays: *staircase, targets: {shop: {}}}
    steps:
      - for n from 1 to 260:
          - {<<: *suspect, relay: key$(n), rule: RELAY-EVICTION}
          - if n % 16 == 5: [*draw]
      - for n from 1 to 260:
          - if n % 128 < 2 or n == 260: [{<<: *banned, relay: key$(n)}]
      - {<<: *call, call_id: "0x$hex32(1)", expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
      - for n from 303 to 306:
          - *wait
          - {op: register_relay, relay: key$(n), expect: {weight: 4294967296}, rule: RELAY-AVERAGE-WEIGHT}
          - {<<: *draw, count: 6}
    post: {evicted: [{for n from 1 to 260: [key$(n)]}]}

  - name: one-relay-is-suspected-260-times
    about: A lone relay falls from near 2^40 and is never evicted, and the suspicions after that still count.
    pre: {relays: {key1: 1099511627775}, targets: {shop: {}}}
    steps:
      - set: {weight: 2^40 - 1}
      - for n from 1 to 260:
          - *lowered
          - {<<: *suspect, expect: {weight: $(weight)}}
          - if n > 256:
              - set: {weight: weight + conversion_bonus}
              - {<<: *call, effect: convert, rule: RELAY-CONVERSION}
    post: {relays: {key1: $(weight)}, evicted: []}

  - name: many-draws-in-a-row
    about: A draw depends only on its seed and the pool, however many came before it.
    pre:
      relays: {for n from 1 to 5: {key$(n): $(1000 + 10 * n)}}
      targets: {shop: {}}
    steps:
      - for n from 1 to 130: [{<<: *draw, count: $(1 + n / 129)}]
      - {<<: *suspect, relay: key5}
      - {op: register_relay, relay: key6, rule: RELAY-AVERAGE-WEIGHT}
      - for n from 1 to 130:
          - if n % 32 < 3: [{<<: *draw, count: $(1 + n % 6)}]

  - name: targets-grow-past-256
    about: Steps of each kind reach the newest of 258 targets, and the balance of each counts towards 2^256.
    pre:
      relays: {key1: 1000}
      targets: {for n from 1 to 255: {key$(n): {balance: $(n), reward: $(n % 3)}}}
    steps:
      - for n from 256 to 258:
          - {op: fund, target: key$(n), amount: 1, expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}
          - {op: register_target, target: key$(n), reward: 7}
          - {op: fund, target: key$(n), amount: $(n)}
          - {<<: *call, target: key$(n), expect: {paid: 7}}
          - {<<: *result, target: key$(n)}
          - {<<: *suspect, target: key$(n)}
      - {op: fund, target: key1, amount: $(2^256 - 258 * 259 / 2), expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}
      - {op: fund, target: key258, amount: $(2^256 - 258 * 259 / 2 - 1)}
      - {op: fund, target: key1, amount: 1, expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}

  - name: results-grow-past-1024
    about: One client's results grow past 1,024. The first, the last and the new ones are read and guard against replay.
    pre:
      relays: {key1: 1000}
      targets: {shop: {results: {carol: {for n from 1 to 1022: {"0x$hex32(n)": "0x$hex1(n % 256)"}}}}}
    steps:
      - for n from 1023 to 1026: [{<<: *call, args: "0x$hex1(n % 256)", rule: RELAY-RECORD}]
      - for n from 1 to 1026:
          - if n % 256 == 1 or n > 1021: [*again, {<<: *result, expect: {returns: "0x$hex1(n % 256)"}}]

  - name: long-methods-and-arguments
    about: >-
      Methods and arguments of up to 4,100 bytes are signed and stored to their last byte, and a signature with 256
      bytes too many is refused.
    let: {length: 0}
    pre:
      relays: {key1: 1000}
      targets: {shop: {results: {carol: {"0x$hex32(0)": "0x$repeat343(a1b2c3)09"}}}}
    steps:
      - {<<: *result, call_id: "0x$hex32(0)", expect: {returns: "0x$repeat343(a1b2c3)09"}}
      # The first 65 bytes are the right signature in trusted-meta-1.
      - <<: *call
        call_id: "0x$hex32(1)"
        args: "0x0001"
        signature: "0xe9eb831cf3d8cef098692ab3f20f54964aca1e7845da8790acf8bb29985c7aeb\
          532ff1883b325559b0e8679b718e2647bf91db24d60e4a020ab8bf342aaebb521c$repeat256(00)"
        expect: {outcome: bad_signature}
        rule: RELAY-SIGNATURE
      # Around the ends of keccak256's blocks, at each power of two, and past the last.
      - for n from 1 to 11:
          - set: {length: 134 + n if n < 4 else 272 if n == 4 else 2^(n + 1) if n < 10 else 1000 if n == 10 else 4100}
          - {<<: *call, method: "$repeat(length - 1, m)z", args: "0x$repeat(length - 1, ab)01", rule: RELAY-RECORD}
          - {<<: *result, expect: {returns: "0x$repeat(length - 1, ab)01"}}
      - for n from 12 to 12:
          - {<<: *call, args: "0x$repeat1029(ab)01", signature: {signed_by: carol, args: "0x$repeat1029(ab)02"},
             expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
          - {<<: *call, method: "$repeat1029(m)z", signature: {signed_by: carol, method: "$repeat1029(m)y"},
             expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
          - {<<: *call, args: "0x$repeat1030(ee)", effect: revert, expect: {outcome: target_reverted},
             rule: RELAY-TARGET-RETURNS}
          - {<<: *call, method: "$repeat100(€)", args: "0x$repeat300(00)", rule: RELAY-RECORD}
