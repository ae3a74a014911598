format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: client-history-frees-results
    about: A client reads the first of its 161 results.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - for n from 1 to 161:
          - {op: call, relay: ann, target: shop, method: buy, args: "0xab",
             call_id: "0x$hex32(n)", client: carol, gas_used: 0, gas_price: 0, effect: return,
             signature: {signed_by: carol}, rule: RELAY-RECORD}
      - {op: result, target: shop, client: carol, call_id: "0x$hex32(1)", rule: RELAY-RESULT}
