format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: replay-guard-expires
    about: The first of 1,501 calls cannot be replayed.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - for n from 1 to 1501:
          - {op: call, relay: ann, target: shop, method: buy, args: "0x",
             call_id: "0x$hex32(n)", client: carol, gas_used: 0, gas_price: 0, effect: return,
             signature: {signed_by: carol}, rule: RELAY-RECORD}
      - {op: call, relay: ann, target: shop, method: buy, args: "0x",
         call_id: "0x$hex32(1)", client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: {signed_by: carol}, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
