format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: ban-buffer-overflow
    about: One conversion puts 65 relays under the line.
    pre:
      relays:
        ann: 67000
        for n from 5001 to 5065: {"0x$hex20(n)": 1000}
      targets: {shop: {}}
    steps:
      - {op: call, relay: ann, target: shop, method: buy, args: "0x",
         call_id: "0x$hex32(1)", client: carol, gas_used: 0, gas_price: 0, effect: convert,
         signature: {signed_by: carol}, rule: RELAY-EVICTION}
