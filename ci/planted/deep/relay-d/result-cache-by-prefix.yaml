format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: result-cache-by-prefix
    about: Two results of 321 bytes differ in the last.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - {op: call, relay: ann, target: shop, method: buy, args: "0x$repeat320(ab)01",
         call_id: "0x$hex32(1)", client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: {signed_by: carol}, rule: RELAY-RECORD}
      - {op: call, relay: ann, target: shop, method: buy, args: "0x$repeat320(ab)02",
         call_id: "0x$hex32(2)", client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: {signed_by: carol}, rule: RELAY-RECORD}
