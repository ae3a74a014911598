format: 1
ruleset: relay
names: [ann, carol, shop]
cases:
  - name: replay-guard-forgets
    about: The first of 81 calls cannot be replayed.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - for n from 1 to 81:
          - {op: call, relay: ann, target: shop, method: buy, args: "0x", call_id: "0x$hex32(n)",
             client: carol, gas_used: 0, gas_price: 0, effect: return,
             signature: {signed_by: carol},
             rule: RELAY-RECORD}
      - {op: call, relay: ann, target: shop, method: buy, args: "0x", call_id: "0x$hex32(1)",
         client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: {signed_by: carol},
         expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
