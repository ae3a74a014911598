format: 1
ruleset: relay
names: [ann, carol, shop]
cases:
  - name: digest-cuts-long-args
    about: A signature covers all of 1025 bytes.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - {op: call, relay: ann, target: shop, method: buy, args: "0x$repeat1025(ab)", call_id: "0x$hex32(1)",
         client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: {signed_by: carol},
         rule: RELAY-RECORD}
