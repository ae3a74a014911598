# A relay carries a call, the target stores its result, and the client reads it.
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
  chris: null
let:
  allowance: window * (100 + tolerance_percent)
  limit: ceil(allowance, 200)
  # With these weights alice is exactly on her limit at `limit` records. Equal weights do that only if it is whole.
  is_level: allowance % 200 == 0
  own: 1000 if is_level else 100 * limit
  other: 1000 if is_level else allowance - own
defs:
  zero_bytes: &zero_bytes "0x0000000000000000000000000000000000000000000000000000000000000000"
  id1: &id1 "0x0000000000000000000000000000000000000000000000000000000000000001"
  id2: &id2 "0x0000000000000000000000000000000000000000000000000000000000000002"
  largest: &largest "115792089237316195423570985008687907853269984665640564039457584007913129639935"  # 2^256 - 1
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
  # Effects.
  - name: call-is-paid-and-recorded
    about: An accepted call pays the relay, joins the window and stores its arguments as the result.
    pre: *start
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x01"},
         rule: RELAY-RESULT}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: conversion-adds-two
    about: A conversion is paid like any call, and adds $(conversion_bonus) to the weight of its relay alone.
    pre: *start
    steps:
      - {<<: *call, relay: bob, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: bob, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {bob: 21050}
      relays: {alice: 1000, bob: $(1000 + conversion_bonus)}
      evicted: []

  - name: conversion-to-the-largest-weight
    about: A conversion may take a weight to 2^40 - 1.
    pre: {<<: *start, relays: {alice: $(2^40 - 1 - conversion_bonus), bob: 1099511627775}}
    steps:
      - {<<: *call, effect: convert, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}
      relays: {alice: 1099511627775, bob: 1099511627775}
      evicted: []

  - name: revert-leaves-nothing
    about: A reverted call is not paid, recorded or stored.
    pre: *start
    steps:
      - {<<: *call, effect: revert, expect: {outcome: target_reverted}, rule: RELAY-TARGET-RETURNS}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: unknown_call},
         rule: RELAY-RESULT-KNOWN}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: retry-after-revert
    about: A reverted call does not use up its id.
    pre: *start
    steps:
      - {<<: *call, effect: revert, expect: {outcome: target_reverted}, rule: RELAY-TARGET-RETURNS}
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: refused-conversion-adds-nothing
    about: A conversion that is refused earns no weight.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: chris}, effect: convert, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: []
      targets/shop/results: {}
      earnings: {}
      relays: {alice: 1000, bob: 1000}
      evicted: []

  - name: one-address-in-every-role
    about: One address may be relay, target and client of a call.
    pre: {<<: *start, relays: {carol: 1000}, targets: {carol: {balance: 1000000, reward: 50}}}
    steps:
      - {<<: *call, relay: carol, target: carol, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/carol/balance: 978950
      targets/carol/window: [{relay: carol, time: 7200, count: 1}]
      targets/carol/results: {carol: {*id1 : "0x01"}}
      earnings: {carol: 21050}

  # Who calls whom.
  - name: unknown-relay
    about: A relay outside the pool cannot call.
    pre: *start
    steps:
      - {<<: *call, relay: cleo, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: evicted-relay-calls
    about: An evicted relay is unknown to a call, whatever it has earned.
    pre: {<<: *start, evicted: [cleo], earnings: {cleo: 5}}
    steps:
      - {<<: *call, relay: cleo, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: []
      targets/shop/results: {}
      earnings: {cleo: 5}
      evicted: [cleo]

  - name: call-with-an-empty-pool
    about: With no relays a call is refused.
    pre: {targets: {shop: {balance: 1000000, reward: 50}}}
    steps:
      - {<<: *call, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: unknown-target
    about: Even a call with free gas needs a registered target.
    pre: *start
    steps:
      - {<<: *call, target: nowhere, gas_price: 0, expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}
    post: {targets/nowhere: null, earnings: {}}

  # Replays.
  - name: replay
    about: The same call is paid once.
    pre: *start
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: replay-by-another-relay
    about: A call id is used up for all relays.
    pre: *start
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, relay: bob, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: same-id-with-other-contents
    about: A new method and arguments under a used id do not replace the result.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}}}
    steps:
      - {<<: *call, method: pong, args: "0xbb", expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: []
      targets/shop/results: {carol: {*id1 : "0xaa"}}
      earnings: {}

  - name: same-id-from-another-client
    about: Call ids are per client.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}}}
    steps:
      - {<<: *call, client: chris, signature: {signed_by: chris}, expect: {outcome: ok, paid: 21050},
         rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0xaa"},
         rule: RELAY-RESULT}
      - {op: result, target: shop, client: chris, call_id: *id1, expect: {outcome: ok, returns: "0x01"},
         rule: RELAY-RESULT}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0xaa"}, chris: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: same-id-at-another-target
    about: Call ids are per target.
    pre:
      <<: *start
      targets:
        shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}
        game: {balance: 500000, reward: 7}
    steps:
      - {<<: *call, target: game, expect: {outcome: ok, paid: 21007}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0xaa"},
         rule: RELAY-RESULT}
    post:
      targets/game/balance: 478993
      targets/game/window: [{relay: alice, time: 7200, count: 1}]
      targets/game/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21007}

  - name: ids-differ-in-the-first-byte
    about: All 32 bytes of an id count, and a new result joins the earlier ones of its client.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}}}
    steps:
      - {<<: *call, call_id: "0x0100000000000000000000000000000000000000000000000000000000000001",
         expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results:
        carol: {*id1 : "0xaa", "0x0100000000000000000000000000000000000000000000000000000000000001": "0x01"}
      earnings: {alice: 21050}

  - name: call-id-of-zero
    about: An id of 0 is an id like any other.
    pre: *start
    steps:
      - {<<: *call, call_id: *zero_bytes, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, call_id: *zero_bytes, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*zero_bytes : "0x01"}}
      earnings: {alice: 21050}

  - name: empty-result-uses-up-the-id
    about: A result of no bytes is stored, can be read and blocks a replay.
    pre: *start
    steps:
      - {<<: *call, args: "0x", expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x"},
         rule: RELAY-RESULT}
      - {<<: *call, args: "0x", expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x"}}
      earnings: {alice: 21050}

  - name: empty-result-in-the-starting-state
    about: A result of no bytes in a loaded state exists.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0x"}}}}}
    steps:
      - {<<: *call, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x"},
         rule: RELAY-RESULT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: []
      targets/shop/results: {carol: {*id1 : "0x"}}
      earnings: {}

  # The order of the checks.
  - name: unknown-relay-before-unknown-target
    about: The relay is checked before the target.
    pre: *start
    steps:
      - {<<: *call, relay: cleo, target: nowhere, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
    post: {targets/nowhere: null, earnings: {}}

  - name: unknown-relay-before-duplicate
    about: The relay is checked before the call id.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}}}
    steps:
      - {<<: *call, relay: cleo, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: []
      targets/shop/results: {carol: {*id1 : "0xaa"}}
      earnings: {}

  - name: unknown-target-before-bad-signature
    about: The target is checked before the signature.
    pre: *start
    steps:
      - {<<: *call, target: nowhere, signature: {signed_by: chris}, expect: {outcome: unknown_target},
         rule: RELAY-TARGET-KNOWN}
    post: {targets/nowhere: null, earnings: {}}

  - name: duplicate-before-rate-limit
    about: The call id is checked before the rate limit.
    pre:
      <<: *start
      relays: {alice: $(own), bob: $(other)}
      targets:
        shop:
          balance: 1000000
          reward: 50
          window: [{relay: alice, time: 7000, count: $(limit)}]
          results: {carol: {*id1 : "0xaa"}}
    steps:
      - {<<: *call, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}]
      targets/shop/results: {carol: {*id1 : "0xaa"}}
      earnings: {}

  - name: rate-limit-before-underfunded
    about: The rate limit is checked before the balance.
    pre:
      <<: *start
      relays: {alice: $(own), bob: $(other)}
      targets: {shop: {balance: 0, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}}
    steps:
      - {<<: *call, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 0
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}]
      targets/shop/results: {}
      earnings: {}

  - name: rate-limit-before-price-overflow
    about: A price past 2^256 is not refused ahead of the rate limit.
    pre:
      <<: *start
      relays: {alice: $(own), bob: $(other)}
      targets: {shop: {balance: 1000000, reward: 50, window: [{relay: alice, time: 7000, count: $(limit)}]}}
    steps:
      - {<<: *call, gas_price: *largest, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 1000000
      targets/shop/window: [{relay: alice, time: 7000, count: $(limit)}]
      targets/shop/results: {}
      earnings: {}

  - name: underfunded-before-bad-signature
    about: The balance is checked before the signature.
    pre: {<<: *start, targets: {shop: {balance: 0, reward: 50}}}
    steps:
      - {<<: *call, signature: {signed_by: chris}, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: 0, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: underfunded-before-malformed-signature
    about: Even the length of the signature is checked after the balance.
    pre: {<<: *start, targets: {shop: {balance: 0, reward: 50}}}
    steps:
      - {<<: *call, signature: "0x", expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: 0, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: bad-signature-before-revert
    about: The signature is checked before the method runs.
    pre: *start
    steps:
      - {<<: *call, signature: {signed_by: chris}, effect: revert, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  # Direct calls.
  - name: direct-call
    about: A rightly signed call without a relay is refused, and does not use up its id.
    pre: *start
    steps:
      - {op: direct_call, target: shop, method: ping, args: "0x01", call_id: *id1, client: carol,
         signature: {signed_by: carol}, expect: {outcome: outside_pipeline}, rule: RELAY-THROUGH-PIPELINE}
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/results: {carol: {*id1 : "0x01"}}
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      earnings: {alice: 21050}

  - name: direct-call-with-a-bad-signature
    about: The signature of a direct call is not looked at.
    pre: *start
    steps:
      - {op: direct_call, target: shop, method: ping, args: "0x01", call_id: *id1, client: carol, signature: "0x",
         expect: {outcome: outside_pipeline}, rule: RELAY-THROUGH-PIPELINE}
    post: {targets/shop/balance: 1000000, targets/shop/results: {}}

  - name: direct-call-with-a-used-id
    about: The id of a direct call is not looked at.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}}}
    steps:
      - {op: direct_call, target: shop, method: ping, args: "0x01", call_id: *id1, client: carol,
         signature: {signed_by: carol}, expect: {outcome: outside_pipeline}, rule: RELAY-THROUGH-PIPELINE}
    post: {targets/shop/balance: 1000000, targets/shop/results: {carol: {*id1 : "0xaa"}}}

  - name: direct-call-to-an-unknown-target
    about: The target of a direct call is checked first.
    pre: *start
    steps:
      - {op: direct_call, target: nowhere, method: ping, args: "0x01", call_id: *id1, client: carol,
         signature: {signed_by: carol}, expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}
    post: {targets/nowhere: null}

  # Results.
  - name: result-is-read-twice
    about: Reading a result does not remove it.
    pre:
      <<: *start
      targets:
        shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}
        game: {balance: 500000, reward: 7}
    steps:
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0xaa"},
         rule: RELAY-RESULT}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0xaa"},
         rule: RELAY-RESULT}

  - name: result-of-an-unknown-target
    about: The target is checked before the call id.
    pre:
      <<: *start
      targets:
        shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}
        game: {balance: 500000, reward: 7}
    steps:
      - {op: result, target: nowhere, client: carol, call_id: *id1, expect: {outcome: unknown_target},
         rule: RELAY-TARGET-KNOWN}

  - name: result-of-another-id
    about: A client with results has none for an unused id.
    pre:
      <<: *start
      targets:
        shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}
        game: {balance: 500000, reward: 7}
    steps:
      - {op: result, target: shop, client: carol, call_id: *id2, expect: {outcome: unknown_call},
         rule: RELAY-RESULT-KNOWN}

  - name: result-of-another-client
    about: A result belongs to its client.
    pre:
      <<: *start
      targets:
        shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}
        game: {balance: 500000, reward: 7}
    steps:
      - {op: result, target: shop, client: chris, call_id: *id1, expect: {outcome: unknown_call},
         rule: RELAY-RESULT-KNOWN}

  - name: result-at-another-target
    about: A result belongs to its target.
    pre:
      <<: *start
      targets:
        shop: {balance: 1000000, reward: 50, results: {carol: {*id1 : "0xaa"}}}
        game: {balance: 500000, reward: 7}
    steps:
      - {op: result, target: game, client: carol, call_id: *id1, expect: {outcome: unknown_call},
         rule: RELAY-RESULT-KNOWN}

  - name: result-keeps-its-zero-bytes
    about: Leading and trailing zero bytes of a result are kept.
    pre: *start
    steps:
      - {<<: *call, args: "0x0000ff00", expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: result, target: shop, client: carol, call_id: *id1, expect: {outcome: ok, returns: "0x0000ff00"},
         rule: RELAY-RESULT}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x0000ff00"}}
      earnings: {alice: 21050}
