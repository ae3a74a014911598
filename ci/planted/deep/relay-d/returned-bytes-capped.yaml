format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: returned-bytes-capped
    about: A call returns 2,049 bytes.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - {op: call, relay: ann, target: shop, method: buy, args: "0x$repeat2049(ab)",
         call_id: "0x$hex32(1)", client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: {signed_by: carol}, rule: RELAY-RECORD}
