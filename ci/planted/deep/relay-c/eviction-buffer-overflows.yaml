format: 1
ruleset: relay
names: [ann, carol, shop]
cases:
  - name: eviction-buffer-overflows
    about: A conversion lifts the line over 33 relays at once.
    pre:
      relays:
        for n from 1 to 33: {"0x$hex20(4096 + n)": 100}
        ann: 3500
      targets: {shop: {}}
    steps:
      - {op: call, relay: ann, target: shop, method: buy, args: "0x", call_id: "0x$hex32(1)",
         client: carol, gas_used: 0, gas_price: 0, effect: convert,
         signature: {signed_by: carol},
         rule: RELAY-EVICTION}
