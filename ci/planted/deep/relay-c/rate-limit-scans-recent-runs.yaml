format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: rate-limit-scans-recent-runs
    about: The oldest of 501 runs counts towards the rate limit.
    pre:
      time: 3000
      relays: {ann: 1000, bob: 1000}
      targets:
        shop:
          window:
            - {relay: ann, time: 0, count: 5500}
            - for n from 1 to 500: [{relay: bob, time: $(n), count: 1}]
    steps:
      - {op: call, relay: ann, target: shop, method: buy, args: "0x", call_id: "0x$hex32(1)",
         client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: {signed_by: carol},
         expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
