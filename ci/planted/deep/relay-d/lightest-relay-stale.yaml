format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: lightest-relay-stale
    about: The lightest of 81 relays converts, and so puts its equal under the line.
    pre:
      relays:
        "0x$hex20(5001)": 1000
        "0x$hex20(5002)": 1000
        for n from 5003 to 5080: {"0x$hex20(n)": 2025}
        "0x$hex20(5081)": 2050
      targets: {shop: {}}
    steps:
      - {op: call, relay: "0x$hex20(5001)", target: shop, method: buy, args: "0x",
         call_id: "0x$hex32(1)", client: carol, gas_used: 0, gas_price: 0, effect: convert,
         signature: {signed_by: carol}, rule: RELAY-EVICTION}
