# Targets are funded, and pay gas_used * gas_price + reward for a call. All funds together stay below 2^256.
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
  largest: &largest "115792089237316195423570985008687907853269984665640564039457584007913129639935"  # 2^256 - 1
  largest_less_1: &largest_less_1 "115792089237316195423570985008687907853269984665640564039457584007913129639934"  # 2^256 - 2
  two_to_255: &two_to_255 "57896044618658097711785492504343953926634992332820282019728792003956564819968"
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
  # Funding.
  - name: funding-adds
    about: An amount is added to the balance of its target alone.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 50}, game: {balance: 500000, reward: 7}}}
    steps:
      - {op: fund, target: shop, amount: 234, rule: RELAY-FUND}
    post: {targets/shop/balance: 1000234}

  - name: funding-with-nothing
    about: An amount of 0 is accepted.
    pre: *start
    steps:
      - {op: fund, target: shop, amount: 0, rule: RELAY-FUND}
    post: {targets/shop/balance: 1000000}

  - name: funding-an-empty-target
    about: A target with no fields can be funded, with no relay in the pool.
    pre: {targets: {shop: {}}}
    steps:
      - {op: fund, target: shop, amount: 1, rule: RELAY-FUND}
    post: {targets/shop/balance: 1}

  - name: funding-an-unknown-target
    about: Funding does not register a target.
    pre: *start
    steps:
      - {op: fund, target: nowhere, amount: 1, expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}
    post: {targets/nowhere: null}

  - name: nothing-for-an-unknown-target
    about: The target is checked even for an amount of 0.
    pre: *start
    steps:
      - {op: fund, target: nowhere, amount: 0, expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}
    post: {targets/nowhere: null}

  - name: balance-passes-53-bits
    about: A balance is exact past 2^53.
    pre: {<<: *start, targets: {shop: {balance: 9007199254740991, reward: 50}}}
    steps:
      - {op: fund, target: shop, amount: 2, rule: RELAY-FUND}
    post: {targets/shop/balance: "9007199254740993"}

  - name: balance-passes-64-bits
    about: A balance is exact past 2^64.
    pre: {<<: *start, targets: {shop: {balance: "18446744073709551615", reward: 50}}}
    steps:
      - {op: fund, target: shop, amount: 2, rule: RELAY-FUND}
    post: {targets/shop/balance: "18446744073709551617"}

  - name: balance-passes-128-bits
    about: A balance is exact past 2^128.
    pre: {<<: *start, targets: {shop: {balance: "340282366920938463463374607431768211455", reward: 50}}}
    steps:
      - {op: fund, target: shop, amount: 2, rule: RELAY-FUND}
    post: {targets/shop/balance: "340282366920938463463374607431768211457"}

  - name: largest-amount
    about: An empty system takes 2^256 - 1 at once.
    pre: {<<: *start, targets: {shop: {balance: 0, reward: 50}}}
    steps:
      - {op: fund, target: shop, amount: *largest, rule: RELAY-FUND}
    post: {targets/shop/balance: *largest}

  - name: funds-just-under-the-limit
    about: The funds may reach 2^256 - 1.
    pre: {<<: *start, targets: {shop: {balance: *largest_less_1, reward: 50}}}
    steps:
      - {op: fund, target: shop, amount: 1, rule: RELAY-FUND}
    post: {targets/shop/balance: *largest}

  - name: funds-on-the-limit
    about: The funds may not reach 2^256.
    pre: {<<: *start, targets: {shop: {balance: *largest_less_1, reward: 50}}}
    steps:
      - {op: fund, target: shop, amount: 2, expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}
    post: {targets/shop/balance: *largest_less_1}

  - name: funds-just-over-the-limit
    about: A sum of 2^256 + 1 does not wrap to 1.
    pre: {<<: *start, targets: {shop: {balance: *largest_less_1, reward: 50}}}
    steps:
      - {op: fund, target: shop, amount: 3, expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}
    post: {targets/shop/balance: *largest_less_1}

  - name: nothing-still-fits
    about: An amount of 0 fits in a full system.
    pre: {<<: *start, targets: {shop: {balance: *largest, reward: 50}}}
    steps:
      - {op: fund, target: shop, amount: 0, rule: RELAY-FUND}
    post: {targets/shop/balance: *largest}

  - name: other-balances-count
    about: The limit is on all targets together.
    pre: {<<: *start, targets: {shop: {balance: 0, reward: 50}, game: {balance: *two_to_255}}}
    steps:
      - {op: fund, target: shop, amount: *two_to_255, expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}
      - {op: fund, target: shop, amount: "57896044618658097711785492504343953926634992332820282019728792003956564819967", rule: RELAY-FUND}
    post: {targets/shop/balance: "57896044618658097711785492504343953926634992332820282019728792003956564819967"}

  - name: earnings-count
    about: Earnings count towards the limit.
    pre: {<<: *start, targets: {shop: {balance: 0, reward: 50}}, earnings: {bob: *largest_less_1}}
    steps:
      - {op: fund, target: shop, amount: 2, expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}
      - {op: fund, target: shop, amount: 1, rule: RELAY-FUND}
    post: {targets/shop/balance: 1, earnings: {bob: *largest_less_1}}

  - name: earnings-of-the-evicted-count
    about: The earnings of an evicted relay count towards the limit.
    pre: {<<: *start, targets: {shop: {balance: 0, reward: 50}}, evicted: [cleo], earnings: {cleo: *largest}}
    steps:
      - {op: fund, target: shop, amount: 1, expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}
    post: {targets/shop/balance: 0, earnings: {cleo: *largest}, evicted: [cleo]}

  - name: payment-makes-no-room
    about: A payment moves funds, and frees none of the limit.
    pre: {<<: *start, targets: {shop: {balance: *largest, reward: 50}}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: fund, target: shop, amount: 1, expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}
    post:
      targets/shop/balance: "115792089237316195423570985008687907853269984665640564039457584007913129618885"
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: payment-takes-no-room
    about: A payment is not counted twice towards the limit.
    pre: {<<: *start, targets: {shop: {balance: *largest_less_1, reward: 50}}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {op: fund, target: shop, amount: 1, rule: RELAY-FUND}
    post:
      targets/shop/balance: "115792089237316195423570985008687907853269984665640564039457584007913129618885"
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21050}

  - name: unknown-target-before-overflow
    about: The target is checked before the limit.
    pre: {<<: *start, targets: {shop: {balance: *largest, reward: 50}}}
    steps:
      - {op: fund, target: nowhere, amount: 1, expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}
    post: {targets/nowhere: null}

  # Paying for a call.
  - name: balance-just-under-the-price
    about: A balance that covers the gas but not the whole reward is refused.
    pre: {<<: *start, targets: {shop: {balance: 63049, reward: 50}}}
    steps:
      - {<<: *call, gas_price: 3, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: 63049, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: balance-exactly-the-price
    about: Exactly enough is enough, and the reward is not multiplied by the gas price.
    pre: {<<: *start, targets: {shop: {balance: 63050, reward: 50}}}
    steps:
      - {<<: *call, gas_price: 3, expect: {outcome: ok, paid: 63050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 0
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 63050}

  - name: balance-just-over-the-price
    about: A rest of 1 stays with the target.
    pre: {<<: *start, targets: {shop: {balance: 63051, reward: 50}}}
    steps:
      - {<<: *call, gas_price: 3, expect: {outcome: ok, paid: 63050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 1
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 63050}

  - name: free-call
    about: A call that costs nothing needs no balance, and is recorded all the same.
    pre: {<<: *start, targets: {shop: {}}}
    steps:
      - {<<: *call, gas_price: 0, expect: {outcome: ok, paid: 0}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 0
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {}

  - name: no-gas-at-the-largest-price
    about: With no gas used only the reward is paid, whatever the price.
    pre: *start
    steps:
      - {<<: *call, gas_used: 0, gas_price: *largest, expect: {outcome: ok, paid: 50}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 999950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 50}

  - name: reward-alone-is-unaffordable
    about: Free gas does not waive the reward.
    pre: {<<: *start, targets: {shop: {balance: 49, reward: 50}}}
    steps:
      - {<<: *call, gas_price: 0, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: 49, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: no-reward
    about: A target with no reward pays for gas alone.
    pre: {<<: *start, targets: {shop: {balance: 1000000, reward: 0}}}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21000}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 979000
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 21000}

  - name: earnings-add-up-over-targets
    about: Each target pays its own reward into the same earnings.
    pre:
      <<: *start
      targets: {shop: {balance: 1000000, reward: 50}, game: {balance: 500000, reward: 7}}
      earnings: {alice: 5, bob: 9}
    steps:
      - {<<: *call, expect: {outcome: ok, paid: 21050}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
      - {<<: *call, target: game, expect: {outcome: ok, paid: 21007}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 978950
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: 42062, bob: 9}
      targets/game/balance: 478993
      targets/game/window: [{relay: alice, time: 7200, count: 1}]
      targets/game/results: {carol: {*id1 : "0x01"}}

  - name: no-borrowing-from-other-targets
    about: The balance of another target does not pay for a call.
    pre: {<<: *start, targets: {shop: {balance: 0, reward: 50}, game: {balance: 500000, reward: 7}}}
    steps:
      - {<<: *call, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: 0, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: largest-gas-used
    about: A gas amount of 2^53 - 1 is multiplied exactly.
    pre: {<<: *start, targets: {shop: {balance: "1152921504606846976", reward: 50}}}
    steps:
      - {<<: *call, gas_used: 9007199254740991, gas_price: 3, expect: {outcome: ok, paid: "27021597764223023"}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: "1125899906842623953"
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: "27021597764223023"}

  - name: one-short-past-53-bits
    about: A shortfall of 1 is seen where a 64-bit float would lose it.
    pre: {<<: *start, targets: {shop: {balance: "1152921504606847025", reward: 50}}}
    steps:
      - {<<: *call, gas_used: 1073741824, gas_price: 1073741824, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: "1152921504606847025", targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: payment-passes-64-bits
    about: A payment past 2^64 is exact.
    pre: {<<: *start, targets: {shop: {balance: "36893488147419103232", reward: 50}}}
    steps:
      - {<<: *call, gas_used: 4294967297, gas_price: 4294967297, expect: {outcome: ok, paid: "18446744082299486259"}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: "18446744065119616973"
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: "18446744082299486259"}

  - name: gas-cost-of-2-to-the-64
    about: A gas cost of 2^64 does not wrap to 0.
    pre: *start
    steps:
      - {<<: *call, gas_used: 4294967296, gas_price: 4294967296, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: payment-passes-128-bits
    about: A payment past 2^128 is exact.
    pre: {<<: *start, targets: {shop: {balance: "680564733841876926926749214863536422912", reward: 50}}}
    steps:
      - {<<: *call, gas_used: 4294967297, gas_price: "79228162514264337593543950337", expect: {outcome: ok, paid: "340282367000166625977638945029607129139"}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: "340282366841710300949110269833929293773"
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: "340282367000166625977638945029607129139"}

  - name: gas-cost-of-2-to-the-128
    about: A gas cost of 2^128 does not wrap to 0.
    pre: *start
    steps:
      - {<<: *call, gas_used: 4294967296, gas_price: "79228162514264337593543950336", expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: gas-cost-of-2-to-the-256
    about: A gas cost of 2^256 neither wraps to 0 nor aborts the step.
    pre: *start
    steps:
      - {<<: *call, gas_used: 2, gas_price: *two_to_255, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: 1000000, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: gas-cost-does-not-saturate
    about: A gas cost past 2^256 is more than even the largest balance.
    pre: {<<: *start, targets: {shop: {balance: *largest, reward: 0}}}
    steps:
      - {<<: *call, gas_used: 2, gas_price: *largest, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: *largest, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: reward-takes-the-price-to-2-to-the-256
    about: Adding the reward neither wraps nor saturates.
    pre: {<<: *start, targets: {shop: {balance: *largest, reward: 1}}}
    steps:
      - {<<: *call, gas_used: 1, gas_price: *largest, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
    post: {targets/shop/balance: *largest, targets/shop/window: [], targets/shop/results: {}, earnings: {}}

  - name: largest-payment
    about: A payment of 2^256 - 1 is made in full.
    pre: {<<: *start, targets: {shop: {balance: *largest, reward: 1}}}
    steps:
      - {<<: *call, gas_used: 1, gas_price: *largest_less_1, expect: {outcome: ok, paid: *largest}, rule: [RELAY-PAYMENT, RELAY-RECORD]}
    post:
      targets/shop/balance: 0
      targets/shop/window: [{relay: alice, time: 7200, count: 1}]
      targets/shop/results: {carol: {*id1 : "0x01"}}
      earnings: {alice: *largest}
