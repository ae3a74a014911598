format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: ring-grows-while-wrapped
    about: A full window drops its first run, and then grows to 131 runs.
    pre:
      relays: {ann: 1000}
      targets:
        shop:
          window: [{relay: bob, time: 0, count: 1}, {relay: ann, time: 0, count: 9999}]
    steps:
      - for n from 1 to 130:
          - {op: advance, seconds: 1}
          - {op: call, relay: ann, target: shop, method: buy, args: "0x",
             call_id: "0x$hex32(n)", client: carol, gas_used: 0, gas_price: 0, effect: return,
             signature: {signed_by: carol}, rule: RELAY-RECORD}
