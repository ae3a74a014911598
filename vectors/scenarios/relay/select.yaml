# Draw k takes r = keccak256(seed, k) mod the weight left, and the first relay by address whose running sum exceeds r.
format: 1
ruleset: relay
names:
  alice: "0x00000000000000000000000000000000000000a1"
  bob: "0x00000000000000000000000000000000000000a2"
  cleo: "0x00000000000000000000000000000000000000a3"
  dave: "0x00000000000000000000000000000000000000a4"
  erin: "0x00000000000000000000000000000000000000a5"
  fred: "0x00000000000000000000000000000000000000a6"
  shop: "0x00000000000000000000000000000000000000b1"
  zero: "0x0000000000000000000000000000000000000000"
  one: "0x0000000000000000000000000000000000000001"
  two: "0x0000000000000000000000000000000000000002"
  three: "0x0000000000000000000000000000000000000003"
  low_half: "0x7fffffffffffffffffffffffffffffffffffffff"
  high_half: "0x8000000000000000000000000000000000000000"
  top: "0xffffffffffffffffffffffffffffffffffffffff"
  first_byte: "0x0100000000000000000000000000000000000000"
  last_byte: "0x00000000000000000000000000000000000000ff"
  middle: "0x0000000000000000000000010000000000000000"
  nine: "0x0000000000000000000000000000000000000009"
  ten: "0x000000000000000000000000000000000000000a"
  sixteen: "0x0000000000000000000000000000000000000010"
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
let:
  due: 3600 + registration_interval
defs:
  zero_bytes: &zero_bytes "0x0000000000000000000000000000000000000000000000000000000000000000"
  id1: &id1 "0x0000000000000000000000000000000000000000000000000000000000000001"
  id2: &id2 "0x0000000000000000000000000000000000000000000000000000000000000002"
  start: &start
    time: 7200
    last_registration: 3600
    relays: {alice: 1000, bob: 1000}
    targets: {shop: {balance: 1000000, reward: 50}}
cases:
  # How many.
  - name: three-of-three
    about: The zero seed draws addresses 3, 2 and 1 from weights of 1000, 1400 and 900.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: *zero_bytes, count: 3, expect: {outcome: ok, relays: [three, two, one]}, rule: RELAY-SELECT}

  - name: fewer-than-the-pool
    about: A smaller count gives the start of the same order, and a draw changes nothing.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: *zero_bytes, count: 2, expect: {outcome: ok, relays: [three, two]}, rule: RELAY-SELECT}
      - {op: select, seed: *zero_bytes, count: 1, expect: {outcome: ok, relays: [three]}, rule: RELAY-SELECT}

  - name: count-of-zero
    about: A count of 0 draws none.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: *zero_bytes, count: 0, expect: {outcome: ok, relays: []}, rule: RELAY-SELECT}

  - name: more-than-the-pool
    about: A count over the size of the pool draws each relay once.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: *zero_bytes, count: 4, expect: {outcome: ok, relays: [three, two, one]}, rule: RELAY-SELECT}

  - name: count-of-2-to-the-32
    about: A count of 2^32 is not cut to 0.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: *zero_bytes, count: 4294967296, expect: {outcome: ok, relays: [three, two, one]},
         rule: RELAY-SELECT}

  - name: largest-count
    about: A count of 2^53 - 1 is capped before anything is allocated.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: *zero_bytes, count: 9007199254740991, expect: {outcome: ok, relays: [three, two, one]},
         rule: RELAY-SELECT}

  - name: empty-pool
    about: An empty pool gives an empty list.
    pre: {}
    steps:
      - {op: select, seed: *zero_bytes, count: 1, expect: {outcome: ok, relays: []}, rule: RELAY-SELECT}

  - name: pool-of-one
    about: The only relay is drawn, even with a weight of 1.
    pre: {<<: *start, relays: {alice: 1}}
    steps:
      - {op: select, seed: *id1, count: 2, expect: {outcome: ok, relays: [alice]}, rule: RELAY-SELECT}

  # Where r lands. The running sums are 1000, 2400 and 3300.
  - name: r-of-zero
    about: An r of 0 draws address 1.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: "0x000000000000000000000000000000000000000000000000000000000000070d", count: 1,
         expect: {outcome: ok, relays: [one]}, rule: RELAY-SELECT}

  - name: r-just-under-a-sum
    about: An r of 999 draws address 1.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: "0x0000000000000000000000000000000000000000000000000000000000000177", count: 1,
         expect: {outcome: ok, relays: [one]}, rule: RELAY-SELECT}

  - name: r-on-a-sum
    about: An r of 1000 draws address 2.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: "0x0000000000000000000000000000000000000000000000000000000000001973", count: 1,
         expect: {outcome: ok, relays: [two]}, rule: RELAY-SELECT}

  - name: r-just-over-a-sum
    about: An r of 1001 draws address 2.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: "0x000000000000000000000000000000000000000000000000000000000000001a", count: 1,
         expect: {outcome: ok, relays: [two]}, rule: RELAY-SELECT}

  - name: r-just-under-the-second-sum
    about: An r of 2399 draws address 2.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: "0x0000000000000000000000000000000000000000000000000000000000000586", count: 1,
         expect: {outcome: ok, relays: [two]}, rule: RELAY-SELECT}

  - name: r-on-the-second-sum
    about: An r of 2400 draws address 3.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: "0x00000000000000000000000000000000000000000000000000000000000014ec", count: 1,
         expect: {outcome: ok, relays: [three]}, rule: RELAY-SELECT}

  - name: largest-r
    about: An r of 3299 draws address 3.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: "0x0000000000000000000000000000000000000000000000000000000000001266", count: 1,
         expect: {outcome: ok, relays: [three]}, rule: RELAY-SELECT}

  - name: second-draw-just-under-a-sum
    about: With address 2 drawn, an r of 999 out of the 1900 left draws address 1.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: "0x0000000000000000000000000000000000000000000000000000000000000ce0", count: 2,
         expect: {outcome: ok, relays: [two, one]}, rule: RELAY-SELECT}

  - name: second-draw-on-a-sum
    about: With address 2 drawn, an r of 1000 out of the 1900 left draws address 3.
    pre: {<<: *start, relays: {one: 1000, two: 1400, three: 900}}
    steps:
      - {op: select, seed: "0x0000000000000000000000000000000000000000000000000000000000000fa8", count: 2,
         expect: {outcome: ok, relays: [two, three]}, rule: RELAY-SELECT}

  - name: weights-of-one
    about: With weights of 1 every r is on a running sum.
    pre: {<<: *start, relays: {alice: 1, bob: 1, cleo: 1, dave: 1, erin: 1, fred: 1}}
    steps:
      - {op: select, seed: *id1, count: 6, expect: {outcome: ok, relays: [fred, erin, alice, cleo, dave, bob]},
         rule: RELAY-SELECT}

  # The order of addresses.
  - name: high-bit
    about: Addresses are unsigned, so those with the high bit set come last.
    pre: {<<: *start, relays: {top: 1000, high_half: 1000, low_half: 1000, one: 1000}}
    steps:
      - {op: select, seed: *id1, count: 4, expect: {outcome: ok, relays: [high_half, low_half, top, one]},
         rule: RELAY-SELECT}
      - {op: select, seed: *id2, count: 4, expect: {outcome: ok, relays: [high_half, low_half, top, one]},
         rule: RELAY-SELECT}

  - name: first-byte-outranks-last
    about: Addresses are compared from their first byte, and in full.
    pre: {<<: *start, relays: {first_byte: 1000, last_byte: 1000, middle: 1000}}
    steps:
      - {op: select, seed: *id1, count: 3, expect: {outcome: ok, relays: [last_byte, first_byte, middle]},
         rule: RELAY-SELECT}
      - {op: select, seed: *id2, count: 3, expect: {outcome: ok, relays: [last_byte, middle, first_byte]},
         rule: RELAY-SELECT}

  - name: digits-and-letters
    about: Addresses are in numeric order, with 0x09 before 0x0a before 0x10.
    pre: {<<: *start, relays: {sixteen: 1000, ten: 1000, nine: 1000}}
    steps:
      - {op: select, seed: *id1, count: 3, expect: {outcome: ok, relays: [nine, sixteen, ten]}, rule: RELAY-SELECT}
      - {op: select, seed: *id2, count: 3, expect: {outcome: ok, relays: [nine, ten, sixteen]}, rule: RELAY-SELECT}

  - name: zero-address
    about: The zero address is drawn like any other.
    pre: {<<: *start, relays: {two: 1000, zero: 1000, one: 1000}}
    steps:
      - {op: select, seed: *id1, count: 3, expect: {outcome: ok, relays: [zero, two, one]}, rule: RELAY-SELECT}
      - {op: select, seed: *id2, count: 3, expect: {outcome: ok, relays: [zero, one, two]}, rule: RELAY-SELECT}

  - name: not-in-order-of-registration
    about: A newcomer takes its place by address.
    pre: {<<: *start, time: $(due), relays: {two: 1400, three: 900}}
    steps:
      - {op: register_relay, relay: one, expect: {outcome: ok, weight: 1150}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: *id1, count: 3, expect: {outcome: ok, relays: [two, three, one]}, rule: RELAY-SELECT}
      - {op: select, seed: *id2, count: 3, expect: {outcome: ok, relays: [three, one, two]}, rule: RELAY-SELECT}
    post: {relays: {two: 1400, three: 900, one: 1150}, last_registration: $(due)}

  # What goes into a draw.
  - name: whole-seed-counts
    about: Every byte of the seed goes into the hash, in order.
    pre: {<<: *start, relays: {alice: 1000, bob: 1000, cleo: 1000, dave: 1000, erin: 1000, fred: 1000}}
    steps:
      - {op: select, seed: "0x0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f20", count: 6,
         expect: {outcome: ok, relays: [cleo, bob, alice, fred, erin, dave]}, rule: RELAY-SELECT}
      - {op: select, seed: "0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff", count: 6,
         expect: {outcome: ok, relays: [bob, dave, fred, cleo, erin, alice]}, rule: RELAY-SELECT}

  - name: largest-weights
    about: The whole hash is reduced by a weight sum past 2^40.
    pre:
      <<: *start
      relays: {alice: 1099511627775, bob: 1099511627774, cleo: 549755813888, dave: 1099511615430, erin: 549755813895}
    steps:
      - {op: select, seed: *id1, count: 5, expect: {outcome: ok, relays: [bob, erin, cleo, alice, dave]},
         rule: RELAY-SELECT}

  - name: twenty-draws
    about: The draw number is a 32-byte big-endian word, and each draw uses the first seed.
    pre:
      <<: *start
      relays: {alice: 800, r01: 1059, r02: 1318, r03: 837, r04: 1096, r05: 1355, r06: 874, r07: 1133, r08: 1392,
               r09: 911, r10: 1170, r11: 1429, r12: 948, r13: 1207, r14: 1466, r15: 985, r16: 1244, r17: 1503,
               r18: 1022, r19: 1281}
    steps:
      - {op: select, seed: *id1, count: 20,
         expect: {outcome: ok,
         relays: [r17, r05, r12, r09, r13, alice, r01, r06, r10, r18, r19, r11, r03, r02, r14, r16, r15, r04, r07,
         r08]}, rule: RELAY-SELECT}

  - name: evicted-are-not-drawn
    about: A draw after an eviction walks only those that are left.
    let:
      # alice has the lowest weight that is not under the eviction line, and cleo is on it once alice has gone.
      heavy: 500 * (2 * eviction_divisor - 1)
      light: ceil(heavy + 500, 3 * eviction_divisor - 1)
      # keccak256 of the seed and 0.
      hash: "78541660797044910968829902406342334108369226379826116161446442989268089806461"
      bob_first: hash % (heavy + 500) < heavy
      first: "'bob' if bob_first else 'cleo'"
      second: "'cleo' if bob_first else 'bob'"
    pre: {<<: *start, relays: {alice: $(light), bob: $(heavy), cleo: 500}}
    steps:
      - {op: suspect, target: shop, relay: alice,
         expect: {outcome: ok, weight: $(light - light * suspicion_percent / 100)},
         rule: [RELAY-SUSPICION, RELAY-EVICTION]}
      - {op: select, seed: *id1, count: 3, expect: {outcome: ok, relays: [$(first), $(second)]}, rule: RELAY-SELECT}
    post: {relays: {bob: $(heavy), cleo: 500}, evicted: [alice]}

  - name: rate-limited-are-drawn
    about: A draw takes no notice of windows.
    let: {limit: "ceil(window * (100 + tolerance_percent), 200)"}
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}}
    steps:
      - {op: select, seed: *id1, count: 2, expect: {outcome: ok, relays: [alice, bob]}, rule: RELAY-SELECT}

  - name: draw-follows-the-weights
    about: The same seed draws another relay once a suspicion has changed the weights.
    let:
      # keccak256 of the seed and 0. The weight is the first at which the suspicion changes the draw.
      hash: "37470079394597546017821359402343014298469527652371950473243809108734949064165"
      weight: >-
        least w from 1000 to 9999 where hash % (2 * w) < w and hash % (2 * w - w * suspicion_percent / 100) >= w - w *
        suspicion_percent / 100
      lowered: weight - weight * suspicion_percent / 100
    pre: {<<: *start, relays: {alice: $(weight), bob: $(weight)}}
    steps:
      - {op: select, seed: "0x0000000000000000000000000000000000000000000000000000000000000004", count: 1,
         expect: {outcome: ok, relays: [alice]}, rule: RELAY-SELECT}
      - {op: suspect, target: shop, relay: alice, expect: {outcome: ok, weight: $(lowered)}, rule: RELAY-SUSPICION}
      - {op: select, seed: "0x0000000000000000000000000000000000000000000000000000000000000004", count: 1,
         expect: {outcome: ok, relays: [bob]}, rule: RELAY-SELECT}
    post: {relays: {alice: $(lowered), bob: $(weight)}, evicted: []}
