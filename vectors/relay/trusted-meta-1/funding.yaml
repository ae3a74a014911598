# Written by refstep, which replaces it only while this checksum holds: 807672788e6794d6
format: 1
ruleset: relay
version: trusted-meta-1
params:
  window: 10000
  first_weight: 1000
  tolerance_percent: 10
  conversion_bonus: 2
  suspicion_percent: 10
  eviction_divisor: 2
  registration_interval: 3600
  suspicion_rounding: loss_down
  eviction: cascade
  chain_id: 100
  contract: "0x00000000000000000000000000000000000074d1"
names:
  "0x00000000000000000000000000000000000000a1": alice
  "0x00000000000000000000000000000000000000a2": bob
  "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol
  "0x00000000000000000000000000000000000000a3": cleo
  "0x00000000000000000000000000000000000000b2": game
  "0x00000000000000000000000000000000000000bf": nowhere
  "0x00000000000000000000000000000000000000b1": shop
cases:
  - name: funding-adds
    about: "An amount is added to the balance of its target alone."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "234", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000234", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
  - name: funding-with-nothing
    about: "An amount of 0 is accepted."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "0", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: funding-an-empty-target
    about: "A target with no fields can be funded, with no relay in the pool."
    pre: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "0", window: [], results: {}}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "1", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {"0x00000000000000000000000000000000000000b1": {balance: "1", reward: "0", window: [], results: {}}}}
  - name: funding-an-unknown-target
    about: "Funding does not register a target."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000bf", amount: "1", expect: {outcome: unknown_target}, rules: [RELAY-TARGET-KNOWN]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: nothing-for-an-unknown-target
    about: "The target is checked even for an amount of 0."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000bf", amount: "0", expect: {outcome: unknown_target}, rules: [RELAY-TARGET-KNOWN]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: balance-passes-53-bits
    about: "A balance is exact past 2^53."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "9007199254740991", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "2", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "9007199254740993", reward: "50", window: [], results: {}}}
  - name: balance-passes-64-bits
    about: "A balance is exact past 2^64."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "18446744073709551615", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "2", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "18446744073709551617", reward: "50", window: [], results: {}}}
  - name: balance-passes-128-bits
    about: "A balance is exact past 2^128."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "340282366920938463463374607431768211455", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "2", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "340282366920938463463374607431768211457", reward: "50", window: [], results: {}}}
  - name: largest-amount
    about: "An empty system takes 2^256 - 1 at once."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "115792089237316195423570985008687907853269984665640564039457584007913129639935", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "50", window: [], results: {}}}
  - name: funds-just-under-the-limit
    about: "The funds may reach 2^256 - 1."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639934", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "1", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "50", window: [], results: {}}}
  - name: funds-on-the-limit
    about: "The funds may not reach 2^256."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639934", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "2", expect: {outcome: overflow}, rules: [RELAY-FUNDS-FIT]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639934", reward: "50", window: [], results: {}}}
  - name: funds-just-over-the-limit
    about: "A sum of 2^256 + 1 does not wrap to 1."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639934", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "3", expect: {outcome: overflow}, rules: [RELAY-FUNDS-FIT]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639934", reward: "50", window: [], results: {}}}
  - name: nothing-still-fits
    about: "An amount of 0 fits in a full system."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "0", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "50", window: [], results: {}}}
  - name: other-balances-count
    about: "The limit is on all targets together."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "57896044618658097711785492504343953926634992332820282019728792003956564819968", reward: "0", window: [], results: {}}
    steps:
      - op: fund
        target: "0x00000000000000000000000000000000000000b1"
        amount: "57896044618658097711785492504343953926634992332820282019728792003956564819968"
        expect: {outcome: overflow}
        rules: [RELAY-FUNDS-FIT]
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "57896044618658097711785492504343953926634992332820282019728792003956564819967", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "57896044618658097711785492504343953926634992332820282019728792003956564819967", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "57896044618658097711785492504343953926634992332820282019728792003956564819968", reward: "0", window: [], results: {}}
  - name: earnings-count
    about: "Earnings count towards the limit."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a2": "115792089237316195423570985008687907853269984665640564039457584007913129639934"}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "2", expect: {outcome: overflow}, rules: [RELAY-FUNDS-FIT]}
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "1", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a2": "115792089237316195423570985008687907853269984665640564039457584007913129639934"}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1", reward: "50", window: [], results: {}}}
  - name: earnings-of-the-evicted-count
    about: "The earnings of an evicted relay count towards the limit."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {"0x00000000000000000000000000000000000000a3": "115792089237316195423570985008687907853269984665640564039457584007913129639935"}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "1", expect: {outcome: overflow}, rules: [RELAY-FUNDS-FIT]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {"0x00000000000000000000000000000000000000a3": "115792089237316195423570985008687907853269984665640564039457584007913129639935"}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}}
  - name: payment-makes-no-room
    about: "A payment moves funds, and frees none of the limit."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "1", expect: {outcome: overflow}, rules: [RELAY-FUNDS-FIT]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "115792089237316195423570985008687907853269984665640564039457584007913129618885"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: payment-takes-no-room
    about: "A payment is not counted twice towards the limit."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639934", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "1", expect: {outcome: ok}, rules: [RELAY-FUND]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "115792089237316195423570985008687907853269984665640564039457584007913129618885"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: unknown-target-before-overflow
    about: "The target is checked before the limit."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "50", window: [], results: {}}}
    steps:
      - {op: fund, target: "0x00000000000000000000000000000000000000bf", amount: "1", expect: {outcome: unknown_target}, rules: [RELAY-TARGET-KNOWN]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "50", window: [], results: {}}}
  - name: balance-just-under-the-price
    about: "A balance that covers the gas but not the whole reward is refused."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "63049", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "3"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "63049", reward: "50", window: [], results: {}}}
  - name: balance-exactly-the-price
    about: "Exactly enough is enough, and the reward is not multiplied by the gas price."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "63050", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "3"
        effect: return
        expect: {outcome: ok, paid: "63050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "63050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "0"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: balance-just-over-the-price
    about: "A rest of 1 stays with the target."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "63051", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "3"
        effect: return
        expect: {outcome: ok, paid: "63050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "63050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: free-call
    about: "A call that costs nothing needs no balance, and is recorded all the same."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "0", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "0"
        effect: return
        expect: {outcome: ok, paid: "0"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "0"
          reward: "0"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: no-gas-at-the-largest-price
    about: "With no gas used only the reward is paid, whatever the price."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 0
        gas_price: "115792089237316195423570985008687907853269984665640564039457584007913129639935"
        effect: return
        expect: {outcome: ok, paid: "50"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "50"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "999950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: reward-alone-is-unaffordable
    about: "Free gas does not waive the reward."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "49", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "0"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "49", reward: "50", window: [], results: {}}}
  - name: no-reward
    about: "A target with no reward pays for gas alone."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "0", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21000"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21000"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "979000"
          reward: "0"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: earnings-add-up-over-targets
    about: "Each target pays its own reward into the same earnings."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "5", "0x00000000000000000000000000000000000000a2": "9"}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b2"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x20c4a65f308ae5a3430edd2651aaecb107850c283a27d1f2b9d4def88346bd581649705843045fdb4eb6a9936936e628f0eba3cd44d53890e7732d0e6fdb618b1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21007"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "42062", "0x00000000000000000000000000000000000000a2": "9"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
        "0x00000000000000000000000000000000000000b2":
          balance: "478993"
          reward: "7"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: no-borrowing-from-other-targets
    about: "The balance of another target does not pay for a call."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
  - name: largest-gas-used
    about: "A gas amount of 2^53 - 1 is multiplied exactly."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1152921504606846976", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 9007199254740991
        gas_price: "3"
        effect: return
        expect: {outcome: ok, paid: "27021597764223023"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "27021597764223023"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1125899906842623953"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: one-short-past-53-bits
    about: "A shortfall of 1 is seen where a 64-bit float would lose it."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1152921504606847025", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 1073741824
        gas_price: "1073741824"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1152921504606847025", reward: "50", window: [], results: {}}}
  - name: payment-passes-64-bits
    about: "A payment past 2^64 is exact."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "36893488147419103232", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 4294967297
        gas_price: "4294967297"
        effect: return
        expect: {outcome: ok, paid: "18446744082299486259"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "18446744082299486259"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "18446744065119616973"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: gas-cost-of-2-to-the-64
    about: "A gas cost of 2^64 does not wrap to 0."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 4294967296
        gas_price: "4294967296"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: payment-passes-128-bits
    about: "A payment past 2^128 is exact."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "680564733841876926926749214863536422912", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 4294967297
        gas_price: "79228162514264337593543950337"
        effect: return
        expect: {outcome: ok, paid: "340282367000166625977638945029607129139"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "340282367000166625977638945029607129139"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "340282366841710300949110269833929293773"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: gas-cost-of-2-to-the-128
    about: "A gas cost of 2^128 does not wrap to 0."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 4294967296
        gas_price: "79228162514264337593543950336"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: gas-cost-of-2-to-the-256
    about: "A gas cost of 2^256 neither wraps to 0 nor aborts the step."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 2
        gas_price: "57896044618658097711785492504343953926634992332820282019728792003956564819968"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: gas-cost-does-not-saturate
    about: "A gas cost past 2^256 is more than even the largest balance."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "0", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 2
        gas_price: "115792089237316195423570985008687907853269984665640564039457584007913129639935"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "0", window: [], results: {}}}
  - name: reward-takes-the-price-to-2-to-the-256
    about: "Adding the reward neither wraps nor saturates."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "1", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 1
        gas_price: "115792089237316195423570985008687907853269984665640564039457584007913129639935"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "1", window: [], results: {}}}
  - name: largest-payment
    about: "A payment of 2^256 - 1 is made in full."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935", reward: "1", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 1
        gas_price: "115792089237316195423570985008687907853269984665640564039457584007913129639934"
        effect: return
        expect: {outcome: ok, paid: "115792089237316195423570985008687907853269984665640564039457584007913129639935"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "115792089237316195423570985008687907853269984665640564039457584007913129639935"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "0"
          reward: "1"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
