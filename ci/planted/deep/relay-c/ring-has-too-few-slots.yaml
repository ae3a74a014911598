format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: ring-has-too-few-slots
    about: A window keeps 2049 runs.
    pre:
      time: 3000
      relays: {ann: 1000}
      targets:
        shop:
          window:
            - for n from 1 to 2048: [{relay: bob, time: $(n), count: 1}]
    steps:
      - {op: call, relay: ann, target: shop, method: buy, args: "0x", call_id: "0x$hex32(1)",
         client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: {signed_by: carol},
         rule: RELAY-RECORD}
