# Relays and targets register, and time passes. A relay may join `registration_interval` seconds after the last one.
format: 1
ruleset: relay
names:
  alice: "0x00000000000000000000000000000000000000a1"
  bob: "0x00000000000000000000000000000000000000a2"
  cleo: "0x00000000000000000000000000000000000000a3"
  dave: "0x00000000000000000000000000000000000000a4"
  erin: "0x00000000000000000000000000000000000000a5"
  shop: "0x00000000000000000000000000000000000000b1"
  game: "0x00000000000000000000000000000000000000b2"
  zero: "0x0000000000000000000000000000000000000000"
  alice_twin: "0x01000000000000000000000000000000000000a1"
  shop_twin: "0x01000000000000000000000000000000000000b1"
  carol: null
let:
  interval: registration_interval
  # The time of `start`, at which the interval has just ended.
  now: 2 * interval
defs:
  id1: &id1 "0x0000000000000000000000000000000000000000000000000000000000000001"
  largest: &largest "115792089237316195423570985008687907853269984665640564039457584007913129639935"  # 2^256 - 1
  start: &start
    time: $(now)
    last_registration: $(interval)
    relays: {alice: 1000, bob: 1000}
    targets: {shop: {balance: 1000000, reward: 50}}
cases:
  # Time.
  - name: time-advances
    about: Advances add up.
    pre: *start
    steps:
      - {op: advance, seconds: 1, rule: RELAY-ADVANCE}
      - {op: advance, seconds: 59, rule: RELAY-ADVANCE}
    post: {time: $(now + 60)}

  - name: advance-by-nothing
    about: An advance of 0 seconds is accepted.
    pre: *start
    steps:
      - {op: advance, seconds: 0, rule: RELAY-ADVANCE}
    post: {time: $(now)}

  - name: time-passes-32-bits
    about: The time does not wrap at 2^32.
    pre: {<<: *start, time: 4294967295}
    steps:
      - {op: advance, seconds: 1, rule: RELAY-ADVANCE}
    post: {time: 4294967296}

  - name: latest-time
    about: One advance may reach 2^40 - 1.
    pre: *start
    steps:
      - {op: advance, seconds: $(2^40 - 1 - now), rule: RELAY-ADVANCE}
    post: {time: 1099511627775}

  # The interval.
  - name: first-relay-at-time-zero
    about: The first relay need not wait, and gets the weight $(first_weight).
    pre: {}
    steps:
      - {op: register_relay, relay: alice, expect: {outcome: ok, weight: $(first_weight)}, rule: RELAY-FIRST-WEIGHT}
    post: {relays: {alice: $(first_weight)}, last_registration: 0}

  - name: first-relay-within-the-first-hour
    about: A null last registration is not a registration at time 0.
    pre: {time: $(interval - 1), last_registration: null}
    steps:
      - {op: register_relay, relay: alice, expect: {outcome: ok, weight: $(first_weight)}, rule: RELAY-FIRST-WEIGHT}
    post: {relays: {alice: $(first_weight)}, last_registration: $(interval - 1)}

  - name: registration-at-time-zero-counts
    about: A last registration of 0 is a time, and holds the next relay back.
    pre: {time: $(interval - 1), last_registration: 0, relays: {alice: 1000}}
    steps:
      - {op: register_relay, relay: bob, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
    post: {relays: {alice: 1000}, last_registration: 0}

  - name: second-relay-at-time-zero
    about: A registration made at time 0 starts the interval.
    pre: {}
    steps:
      - {op: register_relay, relay: alice, expect: {outcome: ok, weight: $(first_weight)}, rule: RELAY-FIRST-WEIGHT}
      - {op: register_relay, relay: bob, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
    post: {relays: {alice: $(first_weight)}, last_registration: 0}

  - name: interval-just-under
    about: A registration one second early is refused.
    pre: {<<: *start, time: $(now - 1)}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
    post: {relays: {alice: 1000, bob: 1000}, last_registration: $(interval)}

  - name: interval-exactly
    about: A registration exactly $(interval) seconds after the last is accepted.
    pre: *start
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 1000, bob: 1000, cleo: 1000}, last_registration: $(now)}

  - name: interval-just-over
    about: A registration $(interval + 1) seconds after the last records its own time.
    pre: {<<: *start, time: $(now + 1)}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 1000, bob: 1000, cleo: 1000}, last_registration: $(now + 1)}

  - name: waiting-earns-no-credit
    about: A long pause allows one registration, not several.
    pre: {<<: *start, time: $(interval * 250 / 9)}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: dave, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
    post: {relays: {alice: 1000, bob: 1000, cleo: 1000}, last_registration: $(interval * 250 / 9)}

  - name: refusal-does-not-restart-the-interval
    about: A refused registration leaves the last registration as it was.
    pre: {<<: *start, time: $(now - 1)}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
      - {op: advance, seconds: 1, rule: RELAY-ADVANCE}
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 1000, bob: 1000, cleo: 1000}, last_registration: $(now), time: $(now)}

  - name: interval-is-not-by-clock-hour
    about: The interval runs from the last registration, not from the start of its hour.
    pre: {<<: *start, last_registration: $(now - 1)}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
    post: {relays: {alice: 1000, bob: 1000}, last_registration: $(now - 1)}

  - name: interval-ends-past-32-bits
    about: The end of the interval does not wrap at 2^32.
    pre: {<<: *start, time: 4294967295, last_registration: 4294967294}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
    post: {relays: {alice: 1000, bob: 1000}, last_registration: 4294967294}

  - name: pause-of-2-to-the-32
    about: The time since the last registration does not wrap at 2^32.
    pre: {<<: *start, time: $(2^32 + interval)}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 1000, bob: 1000, cleo: 1000}, last_registration: $(2^32 + interval)}

  - name: interval-ends-past-40-bits
    about: An interval that ends past 2^40 still holds.
    pre: {<<: *start, time: 1099511627775, last_registration: $(2^40 - interval)}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
    post: {relays: {alice: 1000, bob: 1000}, last_registration: $(2^40 - interval)}

  - name: registration-at-the-latest-time
    about: A relay may register at the time 2^40 - 1.
    pre: {<<: *start, time: 1099511627775, last_registration: $(2^40 - 1 - interval)}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 1000, bob: 1000, cleo: 1000}, last_registration: 1099511627775}

  # Who may register.
  - name: relay-registers-twice
    about: A relay cannot register again to reset its weight.
    pre: {<<: *start, relays: {alice: 700, bob: 1000}}
    steps:
      - {op: register_relay, relay: alice, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
    post: {relays: {alice: 700, bob: 1000}, last_registration: $(interval)}

  - name: evicted-relay-stays-out
    about: An evicted relay cannot return, however long it waits.
    pre: {<<: *start, time: 1000000000, evicted: [cleo]}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
    post: {relays: {alice: 1000, bob: 1000}, last_registration: $(interval), evicted: [cleo]}

  - name: already-registered-before-too-soon
    about: Membership is checked before the interval.
    pre: {<<: *start, time: $(interval)}
    steps:
      - {op: register_relay, relay: alice, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
    post: {relays: {alice: 1000, bob: 1000}, last_registration: $(interval)}

  - name: evicted-before-too-soon
    about: Eviction is checked before the interval.
    pre: {<<: *start, time: $(interval), evicted: [cleo]}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
    post: {relays: {alice: 1000, bob: 1000}, last_registration: $(interval), evicted: [cleo]}

  - name: zero-address-as-relay
    about: The zero address registers like any other, and only once.
    pre: *start
    steps:
      - {op: register_relay, relay: zero, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: zero, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
    post: {relays: {alice: 1000, bob: 1000, zero: 1000}, last_registration: $(now)}

  - name: relay-differs-in-first-byte
    about: All 20 bytes of an address tell relays apart.
    pre: *start
    steps:
      - {op: register_relay, relay: alice_twin, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 1000, bob: 1000, alice_twin: 1000}, last_registration: $(now)}

  - name: one-address-in-both-roles
    about: A target may register as a relay, and a relay as a target.
    pre: *start
    steps:
      - {op: register_relay, relay: shop, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_target, target: alice, reward: 1, rule: RELAY-REGISTER-TARGET}
    post: {relays: {alice: 1000, bob: 1000, shop: 1000}, last_registration: $(now), targets/alice: {reward: 1}}

  # The weight of a new relay.
  - name: second-relay-copies-the-first
    about: In a pool of one the newcomer gets that weight, not $(first_weight).
    pre: {<<: *start, relays: {alice: 9}}
    steps:
      - {op: register_relay, relay: bob, expect: {outcome: ok, weight: 9}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 9, bob: 9}, last_registration: $(now)}

  - name: average-rounds-a-half-down
    about: An average of 1001.5 gives 1001.
    pre: {<<: *start, relays: {alice: 1001, bob: 1002}}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1001}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 1001, bob: 1002, cleo: 1001}, last_registration: $(now)}

  - name: average-rounds-two-thirds-down
    about: An average of 1100.67 gives 1100, which is not the median.
    pre: {<<: *start, relays: {alice: 900, bob: 1000, cleo: 1402}}
    steps:
      - {op: register_relay, relay: dave, expect: {outcome: ok, weight: 1100}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 900, bob: 1000, cleo: 1402, dave: 1100}, last_registration: $(now)}

  - name: average-ignores-the-evicted
    about: Evicted relays do not count towards the size of the pool.
    pre: {<<: *start, relays: {alice: 1200, bob: 1400}, evicted: [dave, erin]}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1300}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 1200, bob: 1400, cleo: 1300}, last_registration: $(now), evicted: [dave, erin]}

  - name: average-of-the-largest-weights
    about: The weight sum may pass 2^40, and the average is still exact.
    pre: {<<: *start, relays: {alice: 1099511627775, bob: 1099511627775, cleo: 1099511627774}}
    steps:
      - {op: register_relay, relay: dave, expect: {outcome: ok, weight: 1099511627774}, rule: RELAY-AVERAGE-WEIGHT}
    post:
      relays: {alice: 1099511627775, bob: 1099511627775, cleo: 1099511627774, dave: 1099511627774}
      last_registration: $(now)

  - name: average-of-the-smallest-weights
    about: A newcomer can get the weight 1.
    pre: {<<: *start, relays: {alice: 1, bob: 2}}
    steps:
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1}, rule: RELAY-AVERAGE-WEIGHT}
    post: {relays: {alice: 1, bob: 2, cleo: 1}, last_registration: $(now)}

  # Targets.
  - name: target-registers
    about: A new target has its reward and nothing else.
    pre: *start
    steps:
      - {op: register_target, target: game, reward: 7, rule: RELAY-REGISTER-TARGET}
    post: {targets/game: {reward: 7}}

  - name: target-without-reward
    about: A target whose fields are all zero exists.
    pre: {}
    steps:
      - {op: register_target, target: shop, reward: 0, rule: RELAY-REGISTER-TARGET}
      - {op: register_target, target: shop, reward: 5, expect: {outcome: already_registered}, rule: RELAY-NEW-TARGET}
    post: {targets/shop: {}}

  - name: target-registers-twice
    about: Registering again resets neither reward, balance, window nor results.
    pre:
      <<: *start
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: alice, time: $(now * 35 / 36), count: 1}]
          results: {carol: {*id1 : "0xaa"}}
    steps:
      - {op: register_target, target: shop, reward: 99, expect: {outcome: already_registered}, rule: RELAY-NEW-TARGET}
    post:
      targets/shop:
        balance: 1000000
        reward: 50
        window: [{relay: alice, time: $(now * 35 / 36), count: 1}]
        results: {carol: {*id1 : "0xaa"}}

  - name: largest-reward
    about: A reward of 2^256 - 1 is accepted, and is not counted as funds.
    pre: *start
    steps:
      - {op: register_target, target: game, reward: *largest, rule: RELAY-REGISTER-TARGET}
      - {op: fund, target: game, amount: 1, rule: RELAY-FUND}
    post: {targets/game: {reward: *largest, balance: 1}}

  - name: targets-do-not-wait
    about: The interval does not hold for targets.
    pre: {<<: *start, time: $(interval)}
    steps:
      - {op: register_target, target: game, reward: 1, rule: RELAY-REGISTER-TARGET}
      - {op: register_target, target: shop_twin, reward: 2, rule: RELAY-REGISTER-TARGET}
    post: {targets/game: {reward: 1}, targets/shop_twin: {reward: 2}}

  - name: target-does-not-delay-relays
    about: Registering a target does not start the interval.
    pre: *start
    steps:
      - {op: register_target, target: game, reward: 1, rule: RELAY-REGISTER-TARGET}
      - {op: register_relay, relay: cleo, expect: {outcome: ok, weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
    post: {targets/game: {reward: 1}, relays: {alice: 1000, bob: 1000, cleo: 1000}, last_registration: $(now)}

  - name: zero-address-as-target
    about: The zero address can be a target.
    pre: *start
    steps:
      - {op: register_target, target: zero, reward: 1, rule: RELAY-REGISTER-TARGET}
      - {op: fund, target: zero, amount: 5, rule: RELAY-FUND}
    post: {targets/zero: {reward: 1, balance: 5}}
