format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: checkpoint-rollover-loses-change
    about: A relay converts 401 times.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - for n from 1 to 401:
          - {op: call, relay: ann, target: shop, method: buy, args: "0x",
             call_id: "0x$hex32(n)", client: carol, gas_used: 0, gas_price: 0, effect: convert,
             signature: {signed_by: carol}, rule: RELAY-CONVERSION}
